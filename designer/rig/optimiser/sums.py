"""The table of flows that a set of nozzles can give."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from designer.rig.optimiser.arrays import ROUNDING, Flags, Floats, Indices

# Holds every subset of up to six out of 22 nozzles.
_CAPACITY = 120_000
_NOZZLES_AT_CAPACITY = 22
_LEAST_CAPACITY = 2000


@dataclass(frozen=True)
class SubsetSums:
    """The distinct totals of subsets of `flows`, rising from 0, each by its smallest subset.

    Past `capacity` rows, one subset stands for all of its size with nearly the same total, and
    the table is no longer `complete`.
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
        if len(flows) > _NOZZLES_AT_CAPACITY:
            # More nozzles get fewer rows, so that no table takes long to build.
            affordable = _CAPACITY * _NOZZLES_AT_CAPACITY**2 // len(flows) ** 2
            capacity = min(capacity, max(affordable, _LEAST_CAPACITY))
        empty = np.zeros(1), np.zeros(1, np.intp), np.zeros(1, object)
        return SubsetSums((), max_open, capacity, True, *empty).plus(flows)

    def plus(self, flows: Sequence[float]) -> "SubsetSums":
        sums = self
        for flow in flows:
            sums = sums._with(flow)
        return sums

    def _with(self, flow: float) -> "SubsetSums":
        parents = np.flatnonzero(self.counts < self.max_open)
        totals = np.concatenate([self.totals, self.totals[parents] + flow])
        counts = np.concatenate([self.counts, self.counts[parents] + 1])
        keep = np.argsort(totals, kind="stable")
        keep = keep[_distinct(totals[keep], counts[keep])]
        fits = len(keep) <= self.capacity
        if not fits:
            keep = keep[_thinned(totals[keep], counts[keep], self.capacity // 2)]
        masks = np.concatenate([self.masks, self.masks[parents] | 1 << len(self.flows)])
        table = totals[keep], counts[keep], masks[keep]
        complete = self.complete and fits
        return SubsetSums((*self.flows, flow), self.max_open, self.capacity, complete, *table)

    def members(self, row: int) -> tuple[int, ...]:
        mask = self.masks[row]
        return tuple(index for index in range(len(self.flows)) if mask >> index & 1)

    def first_from(self, low: Floats) -> Indices:
        """The row of the least total that reaches each flow."""
        return self.totals.searchsorted(low)

    def hits(self, low: Floats, high: Floats) -> Flags:
        """Whether some total lies in each range."""
        return self.totals.searchsorted(high, "right") > self.first_from(low)


def _distinct(totals: Floats, counts: Indices) -> Indices:
    starts = np.append(True, totals[1:] > totals[:-1] * (1 + ROUNDING / 1000))
    if starts.all():
        return np.arange(len(totals))
    fewest_first: Indices = np.lexsort((counts, starts.cumsum()))
    return fewest_first.compress(starts)


def _thinned(totals: Floats, counts: Indices, size: int) -> Indices:
    """About `size` rows: both ends, and one for each count and step of a logarithmic scale."""
    logs = np.log(totals[1:] / totals[1])
    steps = max(size // int(counts.max()), 1)
    cells = (logs / logs[-1] * steps).astype(np.intp) + counts[1:] * (steps + 1)
    return np.append(0, 1 + np.sort(np.unique(cells, return_index=True)[1]))
