"""A set of flows with the subset for each window, judged in plain arithmetic."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from designer.rig.optimiser.arrays import ROUNDING
from designer.rig.optimiser.budget import Budget
from designer.rig.optimiser.problem import Problem
from designer.rig.optimiser.subsets import Subsets


@dataclass(frozen=True)
class Design:
    """`flows` are the new nozzles, rising. Subsets index the owned nozzles, then these."""

    flows: tuple[float, ...]
    subsets: tuple[tuple[int, ...], ...]
    margins: tuple[float, ...]

    @staticmethod
    def of(problem: Problem, flows: Sequence[float], subsets: Sequence[Sequence[int]]) -> "Design":
        """Sorts the new nozzles and drops those that never open."""
        owned = len(problem.owned.flows)
        every = (*problem.owned.flows, *flows)
        used = {index for subset in subsets for index in subset if index >= owned}
        order = [*range(owned), *sorted(used, key=lambda index: (every[index], index))]
        place = {index: position for position, index in enumerate(order)}
        return Design(
            tuple(every[index] for index in order[owned:]),
            tuple(tuple(sorted(place[index] for index in subset)) for subset in subsets),
            tuple(
                window.margin(math.fsum(every[index] for index in subset))
                for window, subset in zip(problem.windows, subsets, strict=True)
            ),
        )

    @staticmethod
    def from_flows(
        problem: Problem,
        flows: Sequence[float],
        budget: Budget,
        known: Sequence[tuple[int, ...]] = (),
    ) -> "Design":
        """Gives each window its best subset.

        Among dozens of nozzles that choice is approximate, so `known` subsets, one a window, are
        kept where they are better.
        """
        every = (*problem.owned.flows, *flows)
        table = Subsets(every, problem.limits.max_open)
        budget.spend(len(every) * (40 + table.rows / 10))
        subsets = []
        for index, window in enumerate(problem.windows):
            rivals = [] if known and budget.job.cancelled else [table.best(window)]
            rivals += known[index : index + 1]
            margins = [window.margin(math.fsum(every[i] for i in rival)) for rival in rivals]
            subsets.append(rivals[-1] if margins[-1] > margins[0] + ROUNDING / 10 else rivals[0])
            budget.spend(60 + 10 * problem.limits.max_open + table.rows / 10)
        return Design.of(problem, flows, subsets)

    @property
    def worst_margin(self) -> float:
        return min(self.margins)

    @property
    def sizes(self) -> int:
        return len(set(self.flows))

    def keeps(self, margin: float) -> bool:
        return self.worst_margin >= margin - 10 * ROUNDING
