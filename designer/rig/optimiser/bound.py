"""A quick lower bound on the number of new nozzles."""

from math import comb

from designer.rig.optimiser.arrays import ROUNDING
from designer.rig.optimiser.problem import Problem


def least_count(problem: Problem) -> int:
    """Walk up the windows, adding a nozzle whenever those so far cannot be enough.

    They cannot when their largest total is below the window, or when they have fewer subsets
    than there are disjoint windows so far. The next nozzle in order of size must then serve one
    of these windows, so it is no larger than the top of this one.
    """
    limits, owned = problem.limits, problem.owned.flows
    ceilings: list[float] = []
    disjoint, last_top = 0, 0.0
    for low, high in zip(*problem.targets(), strict=True):
        # Counting needs the certainty that the owned nozzles alone miss the window.
        if low > last_top and problem.owned.complete:
            disjoint, last_top = disjoint + 1, high
        usable = [flow for flow in owned if flow <= high]
        while (
            sum(sorted(usable + ceilings)[-limits.max_open :]) * (1 + ROUNDING) < low
            or _subsets_with_a_new_nozzle(len(ceilings), len(usable), limits.max_open) < disjoint
        ):
            ceilings.append(min(high, limits.max_nozzle_flow))
    return len(ceilings)


def _subsets_with_a_new_nozzle(new: int, owned: int, max_open: int) -> int:
    return sum(comb(new + owned, size) - comb(owned, size) for size in range(1, max_open + 1))
