"""A set of flows with the subset for each window, checked in plain arithmetic."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from designer.rig.optimiser.problem import Problem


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
    def from_flows(problem: Problem, flows: Sequence[float]) -> "Design":
        sums = problem.owned.plus(flows)
        return Design.of(problem, flows, [sums.best(window) for window in problem.windows])

    @property
    def worst_margin(self) -> float:
        return min(self.margins)

    @property
    def sizes(self) -> int:
        return len(set(self.flows))
