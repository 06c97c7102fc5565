"""A good set without proof: add nozzles one by one, and keep the most promising partial sets."""

import math
from dataclasses import dataclass

import numpy as np

from designer.rig.optimiser.arrays import Floats
from designer.rig.optimiser.budget import Budget
from designer.rig.optimiser.design import Design
from designer.rig.optimiser.problem import Problem, equal_nozzles, shrunk
from designer.rig.optimiser.sums import SubsetSums

_CAPACITY = 4000
_BASES = 48
_LOOKAHEAD = 64
_BRANCHES = 6

# A subset of the nozzles so far, and new flows that join it to meet the lowest range left.
_Move = tuple[tuple[int, ...], list[float]]


@dataclass(frozen=True)
class _Partial:
    """The totals of the nozzles so far, the ranges left, and subsets that meet the others."""

    sums: SubsetSums
    low: Floats
    high: Floats
    subsets: tuple[tuple[int, ...], ...] = ()

    def after(self, move: _Move) -> "_Partial":
        base, flows = move
        sums = self.sums.plus(flows)
        met = sums.hits(self.low, self.high)
        # A thinned table may forget these subsets, so they are written down now.
        found = [sums.members(row) for row in sums.first_from(self.low[met])]
        found.append((*base, *range(len(self.sums.flows), len(sums.flows))))
        met[0] = True
        return _Partial(sums, self.low[~met], self.high[~met], (*self.subsets, *found))

    @property
    def rank(self) -> tuple[float, ...]:
        """Best is the set whose first miss is highest, then the one with fewest misses."""
        if not len(self.low):
            return (-math.inf,)
        return -self.low[0], len(self.low), -self.sums.totals[-1]


def beam_search(problem: Problem, width: int, budget: Budget) -> Design:
    """A design that meets every window. Out of budget, the beam narrows to one and finishes."""
    sums = SubsetSums.of(problem.owned.flows, problem.limits.max_open, _CAPACITY)
    beams = {len(sums.flows): [_Partial(sums, *problem.targets())]}
    while True:
        beam = sorted(beams.pop(min(beams)), key=lambda partial: partial.rank)[:width]
        if not len(beam[0].low):
            return _design(problem, beam[0], budget)
        for partial in beam:
            for move in _moves(partial, problem, 1 if budget.exhausted else _BRANCHES):
                child = partial.after(move)
                beams.setdefault(len(child.sums.flows), []).append(child)
                budget.spend(len(move[1]) * (90 + len(child.sums.totals) / 5))
            budget.spend(300 + 15 * min(len(partial.low), _LOOKAHEAD))
            if budget.exhausted:
                break


def _moves(partial: _Partial, problem: Problem, count: int) -> list[_Move]:
    """The best single nozzles that meet the lowest range left, or else several at once."""
    limits, sums = problem.limits, partial.sums
    low, high = partial.low[:_LOOKAHEAD], partial.high[:_LOOKAHEAD]
    base_rows = np.flatnonzero(sums.counts < limits.max_open)
    bases = sums.totals[base_rows]
    least = np.maximum(low[0] - bases, limits.min_nozzle_flow)
    most = np.minimum(high[0] - bases, limits.max_nozzle_flow)
    rows = np.flatnonzero(least <= most)
    if not len(rows):
        tables = sums, problem.owned
        return [next(filter(None, (equal_nozzles(low[0], high[0], t, limits) for t in tables)))]
    rows = rows[:: math.ceil(len(rows) / _BASES)].repeat(3)
    flows = least[rows] + np.resize([0.02, 0.5, 0.98], len(rows)) * (most - least)[rows]
    first = bases.searchsorted(low - flows[:, None])
    hits = bases.searchsorted(high - flows[:, None], "right") > first
    # Of flows that meet the same ranges, the largest reaches furthest later.
    unlike: dict[bytes, int] = {}
    for i in np.lexsort((-flows, -hits.sum(axis=1), -hits.cumprod(axis=1).sum(axis=1))):
        unlike.setdefault(hits[i].tobytes(), i)
    chosen = list(unlike.values())[:count]
    return [(sums.members(base_rows[rows[i]]), [float(flows[i])]) for i in chosen]


def _design(problem: Problem, partial: _Partial, budget: Budget) -> Design:
    """Give each window the best of the subsets written down, or of the owned nozzles alone."""
    owned, every = problem.owned, partial.sums.flows
    low, high = shrunk(problem.windows, problem.limits.margin)
    pool = [*partial.subsets, *map(owned.members, owned.first_from(low[owned.hits(low, high)]))]
    totals = np.array([math.fsum(every[index] for index in subset) for subset in pool])
    known = [
        pool[np.minimum(1 - window.low / totals, window.high / totals - 1).argmax()]
        for window in problem.windows
    ]
    return Design.from_flows(problem, every[len(owned.flows) :], budget, known)
