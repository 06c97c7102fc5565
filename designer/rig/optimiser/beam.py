"""A good set without proof: add nozzles one by one, and keep the most promising partial sets."""

from dataclasses import dataclass

import numpy as np

from designer.rig.optimiser.arrays import Floats
from designer.rig.optimiser.budget import Budget
from designer.rig.optimiser.problem import Problem, equal_nozzles
from designer.rig.optimiser.subsets import SubsetSums

_CAPACITY = 4000
_BASES = 48
_LOOKAHEAD = 64


@dataclass(frozen=True)
class _Partial:
    """Some new nozzles, the totals that they give with the owned ones, and the ranges left."""

    flows: tuple[float, ...]
    sums: SubsetSums
    low: Floats
    high: Floats

    def plus(self, flows: list[float]) -> "_Partial":
        sums = self.sums.plus(flows)
        left = ~sums.hits(self.low, self.high)
        return _Partial((*self.flows, *flows), sums, self.low[left], self.high[left])


def beam_search(problem: Problem, width: int, budget: Budget) -> tuple[float, ...]:
    """New flows that meet every window. Out of budget, the beam narrows to one and finishes."""
    sums = SubsetSums.of(problem.owned.flows, problem.limits.max_open, _CAPACITY)
    beams = {0: [_Partial((), sums, *problem.targets())]}
    while True:
        beam = sorted(beams.pop(min(beams)), key=_rank)[:width]
        if not len(beam[0].low):
            return beam[0].flows
        for partial in beam:
            for flows in _moves(partial, problem, 1 if budget.exhausted else min(width, 6)):
                child = partial.plus(flows) if flows else _own_nozzles(partial, problem)
                beams.setdefault(len(child.flows), []).append(child)
                budget.spend(60 + len(child.sums.totals) / 5)
            budget.spend(300 + 6 * min(len(partial.low), _LOOKAHEAD) * 5)
            if budget.exhausted:
                break


def _rank(partial: _Partial) -> tuple[float, ...]:
    """Best is the set whose first miss is highest, then the one with fewest misses."""
    if not len(partial.low):
        return (-np.inf,)
    return -partial.low[0], len(partial.low), -partial.sums.totals[-1]


def _moves(partial: _Partial, problem: Problem, count: int) -> list[list[float]]:
    """The best single nozzles that meet the lowest range left; one empty move if there is none."""
    limits = problem.limits
    low, high = partial.low[:_LOOKAHEAD], partial.high[:_LOOKAHEAD]
    bases = partial.sums.totals[partial.sums.counts < limits.max_open]
    least = np.maximum(low[0] - bases, limits.min_nozzle_flow)
    most = np.minimum(high[0] - bases, limits.max_nozzle_flow)
    rows = np.flatnonzero(least <= most)
    if not len(rows):
        return [[]]
    rows = rows[:: -(-len(rows) // _BASES)]
    flows = np.unique(least[rows] + np.outer([0.02, 0.5, 0.98], (most - least)[rows]))[::-1]
    first = np.searchsorted(bases, low - flows[:, None])
    hits = np.searchsorted(bases, high - flows[:, None], "right") > first
    order = np.lexsort((-hits.sum(axis=1), -hits.cumprod(axis=1).sum(axis=1)))
    # Of flows that meet the same ranges, the largest reaches furthest later.
    unlike: dict[bytes, float] = {}
    for row in order:
        unlike.setdefault(hits[row].tobytes(), float(flows[row]))
    return [[flow] for flow in unlike.values()][:count]


def _own_nozzles(partial: _Partial, problem: Problem) -> _Partial:
    """Meet the lowest range left with several nozzles at once."""
    low, high = partial.low[0], partial.high[0]
    flows = equal_nozzles(low, high, partial.sums, problem.limits) or equal_nozzles(
        low, high, problem.owned, problem.limits
    )
    return _Partial(partial.flows, partial.sums, partial.low[1:], partial.high[1:]).plus(flows)
