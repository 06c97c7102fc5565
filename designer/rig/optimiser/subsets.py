"""Which nozzles of a given set to open."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from designer.rig.optimiser.arrays import ROUNDING, Floats, Indices
from designer.rig.optimiser.sums import SubsetSums
from designer.rig.windows import Window


class Subsets:
    """Pairs the totals of two halves of a set, which squares the number of subsets in reach."""

    def __init__(self, flows: Sequence[float], max_open: int) -> None:
        self._half = len(flows) // 2
        self._left = left = SubsetSums.of(flows[: self._half], max_open)
        self._right = right = SubsetSums.of(flows[self._half :], max_open)
        self._partners = [
            (np.flatnonzero(left.counts == n), np.flatnonzero(right.counts <= max_open - n))
            for n in range(left.counts.max() + 1)
        ]
        self.rows = len(left.totals) + len(right.totals)

    def best(self, window: Window) -> tuple[int, ...]:
        # The margin rises up to the middle and falls after it.
        left, right, totals = self._around(window.middle)
        opened = totals > 0
        if not opened.any():
            return ()
        totals = totals[opened]
        margins = np.minimum(1 - window.low / totals, window.high / totals - 1)
        if margins.max() < 0:
            # A margin never falls under −1 from above, so it would prefer any far too large flow.
            margins = np.minimum(totals / window.low, window.high / totals)
        tied = margins >= margins.max() - ROUNDING / 100
        return self._fewest(left[opened][tied], right[opened][tied])

    def largest(self, ceiling: float) -> tuple[int, ...]:
        ceiling = max(ceiling, 0) * (1 + ROUNDING)
        left, right, totals = self._around(ceiling)
        under = totals <= ceiling
        tied = under & (totals >= totals[under].max() * (1 - ROUNDING / 100))
        return self._fewest(left[tied], right[tied])

    def _around(self, flow: float) -> tuple[Indices, Indices, Floats]:
        """Each left row with the right rows that bring it just below and just above `flow`."""
        lefts, rights = [], []
        for rows, partners in self._partners:
            wanted = flow - self._left.totals[rows]
            above = self._right.totals[partners].searchsorted(wanted, "right")
            lefts += [rows, rows]
            rights += [partners.take(above - 1, mode="clip"), partners.take(above, mode="clip")]
        left, right = np.concatenate(lefts), np.concatenate(rights)
        return left, right, self._left.totals[left] + self._right.totals[right]

    def _fewest(self, left: Indices, right: Indices) -> tuple[int, ...]:
        pair = (self._left.counts[left] + self._right.counts[right]).argmin()
        later = (self._half + index for index in self._right.members(right[pair]))
        return (*self._left.members(left[pair]), *later)


# Callers ask about the same few sets for point after point.
_subsets_of = lru_cache(maxsize=4)(Subsets)


def best_subset(flows: Sequence[float], window: Window, max_open: int) -> tuple[int, ...]:
    """The subset with the largest margin, or else the nearest by ratio; of equals, the smallest.

    >>> best_subset([1.0, 2.0, 4.0], Window(4.8, 5.3), max_open=2)
    (0, 2)
    >>> best_subset([0.0156, 1.2], Window(0.04, 0.042), max_open=2)
    (0,)
    """
    return _subsets_of(tuple(flows), max_open).best(window)


def largest_subset(flows: Sequence[float], ceiling: float, max_open: int) -> tuple[int, ...]:
    """The subset with the largest total that does not pass `ceiling`. It may be empty.

    >>> largest_subset([1.0, 2.0, 4.0], 6.5, max_open=2)
    (1, 2)
    """
    return _subsets_of(tuple(flows), max_open).largest(ceiling)
