"""The flows that a set of nozzles can give, and the best subset for a purpose."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from designer.rig.optimiser.arrays import ROUNDING, Floats, Indices
from designer.rig.windows import Window

# Holds every subset of up to six out of 22 nozzles.
_CAPACITY = 120_000


@dataclass(frozen=True)
class SubsetSums:
    """Subsets of `flows` in order of their totals, the empty one first.

    Past `capacity` subsets, one stands for all of its size with nearly the same total, and the
    table is no longer `complete`.
    """

    flows: tuple[float, ...]
    max_open: int
    capacity: int
    complete: bool
    totals: Floats
    counts: Indices
    masks: NDArray[np.object_]

    @staticmethod
    def of(flows: Sequence[float], max_open: int, capacity: int = _CAPACITY) -> "SubsetSums":
        empty = np.zeros(1), np.zeros(1, np.intp), np.zeros(1, object)
        return SubsetSums((), max_open, capacity, True, *empty).plus(flows)

    def plus(self, flows: Sequence[float]) -> "SubsetSums":
        sums = self
        for flow in flows:
            sums = sums._with(flow)
        return sums

    def _with(self, flow: float) -> "SubsetSums":
        room = self.counts < self.max_open
        totals = np.concatenate([self.totals, self.totals[room] + flow])
        counts = np.concatenate([self.counts, self.counts[room] + 1])
        masks = np.concatenate([self.masks, self.masks[room] | 1 << len(self.flows)])
        keep = np.argsort(totals, kind="stable")
        if flow in self.flows or len(keep) > self.capacity:
            keep = np.lexsort((counts, totals))
            keep = keep[np.diff(totals[keep], prepend=-1) > 0]
        fits = len(keep) <= self.capacity
        if not fits:
            keep = keep[_thinned(totals[keep], counts[keep], self.capacity // 2)]
        table = totals[keep], counts[keep], masks[keep]
        complete = self.complete and fits
        return SubsetSums((*self.flows, flow), self.max_open, self.capacity, complete, *table)

    def members(self, row: int) -> tuple[int, ...]:
        mask = self.masks[row]
        return tuple(index for index in range(len(self.flows)) if mask >> index & 1)

    def hits(self, low: Floats, high: Floats) -> NDArray[np.bool_]:
        """Whether some total lies in each range."""
        return np.searchsorted(self.totals, high, "right") > np.searchsorted(self.totals, low)

    def best(self, window: Window) -> tuple[int, ...]:
        if len(self.totals) == 1:
            return ()
        # The margin rises up to the middle and falls after it.
        above = int(np.searchsorted(self.totals, window.middle))
        rows = [row for row in (above - 1, above) if 0 < row < len(self.totals)] or [1]
        margins = [window.margin(self.totals[row]) for row in rows]
        tied = [row for row, m in zip(rows, margins, strict=True) if m >= max(margins) - ROUNDING]
        return min((self._fewest_equal_to(row) for row in tied), key=len)

    def largest(self, ceiling: float) -> tuple[int, ...]:
        row = int(np.searchsorted(self.totals, ceiling * (1 + ROUNDING), "right")) - 1
        return self._fewest_equal_to(row) if row > 0 else ()

    def _fewest_equal_to(self, row: int) -> tuple[int, ...]:
        ends = self.totals[row] * np.array([1 - ROUNDING / 100, 1 + ROUNDING / 100])
        first, last = np.searchsorted(self.totals, ends)
        return self.members(int(first + self.counts[first:last].argmin()))


def _thinned(totals: Floats, counts: Indices, size: int) -> Indices:
    """About `size` rows: one for each count and step of a logarithmic scale."""
    logs = np.log(totals[1:] / totals[1])
    steps = max(size // int(counts.max()), 1)
    cells = (logs / logs[-1] * steps).astype(np.intp) + counts[1:] * (steps + 1)
    return np.concatenate([[0], 1 + np.sort(np.unique(cells, return_index=True)[1])])


def best_subset(flows: Sequence[float], window: Window, max_open: int) -> tuple[int, ...]:
    """The non-empty subset with the largest margin, even if negative; of equals, the smallest.

    >>> best_subset([1.0, 2.0, 4.0], Window(4.8, 5.3), max_open=2)
    (0, 2)
    """
    return _cached_sums(tuple(flows), max_open).best(window)


def largest_subset(flows: Sequence[float], ceiling: float, max_open: int) -> tuple[int, ...]:
    """The subset with the largest total that does not pass `ceiling`. It may be empty.

    >>> largest_subset([1.0, 2.0, 4.0], 6.5, max_open=2)
    (1, 2)
    """
    return _cached_sums(tuple(flows), max_open).largest(ceiling)


# Callers ask about one set for point after point.
_cached_sums = lru_cache(maxsize=1)(SubsetSums.of)
