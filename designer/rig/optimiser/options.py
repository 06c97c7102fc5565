"""Every way in which new nozzles, of flows not yet known, could meet each window."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import combinations
from math import comb

import numpy as np
from numpy.typing import NDArray

from designer.rig.optimiser.arrays import Flags, Floats, Indices
from designer.rig.optimiser.budget import Budget
from designer.rig.optimiser.problem import Problem

# Bounds memory, and the time between two polls of the monitor.
_MAX_OPTIONS = 1_500_000
_MAX_SUBSETS = 120_000
_MAX_SIZES = 60


@dataclass(frozen=True)
class Patterns:
    """The non-empty subsets of the new nozzles, whose sizes are numbered from 1 in rising order.

    Column s of `members` lists the sizes in subset s from the largest down, padded with 0, and
    the columns are in dictionary order. Row s of `uses` counts the nozzles of each size.
    """

    members: NDArray[np.int16]
    uses: Floats


@lru_cache(maxsize=2)
def patterns_of(copies: tuple[int, ...], max_open: int) -> Patterns:
    sizes = [size for size in range(len(copies), 0, -1) for _ in range(copies[size - 1])]
    most = min(max_open, len(sizes))
    subsets = {
        subset + (0,) * (most - count)
        for count in range(1, most + 1)
        for subset in combinations(sizes, count)
    }
    members = np.array(sorted(subsets), np.int16).T.copy()
    return Patterns(members, uses_of(members, len(copies)))


def uses_of(members: NDArray[np.int16], sizes: int) -> Floats:
    count = members.shape[1]
    cells = members + np.arange(count) * (sizes + 1)
    uses = np.bincount(cells.ravel(), minlength=count * (sizes + 1))
    return uses.reshape(count, sizes + 1)[:, 1:].astype(float)


@dataclass(frozen=True)
class Options:
    """Option i meets window `window[i]` when subset `pattern[i]` totals `low[i]` to `high[i]`.

    Owned nozzles appear only as shifts of that range. Options are sorted by window and pattern.
    """

    window: Indices
    pattern: Indices
    low: Floats
    high: Floats

    def only(self, keep: Flags) -> "Options":
        rows = keep.nonzero()[0]
        return Options(self.window[rows], self.pattern[rows], self.low[rows], self.high[rows])


def list_options(
    problem: Problem, copies: Sequence[int], budget: Budget
) -> tuple[Patterns, Options] | None:
    """All options for `copies[j]` nozzles of the j-th size, unless there are too many to list."""
    max_open, owned = problem.limits.max_open, problem.owned
    subsets = sum(comb(sum(copies), count) for count in range(1, max_open + 1))
    if subsets > _MAX_SUBSETS or len(copies) > _MAX_SIZES:
        return None
    patterns = patterns_of(tuple(copies), max_open)
    budget.spend(200 + patterns.members.size / 4)
    opened = np.count_nonzero(patterns.members, axis=0)
    counts = range(1, len(patterns.members) + 1)
    bases = [owned.totals[owned.counts <= max_open - count] for count in counts]
    parts, listed = [], 0
    for window, (low, high) in enumerate(zip(*problem.targets(), strict=True)):
        ranges = [_shifted(low, high, base) for base in bases]
        lengths = np.array([0] + [each.shape[1] for each in ranges])
        repeats = lengths[opened]
        listed += repeats.sum()
        budget.spend(20 * len(bases) + sum(map(len, bases)) / 200 + repeats.sum() / 20)
        if listed > _MAX_OPTIONS or budget.exhausted:
            return None
        pattern = np.repeat(np.arange(len(opened)), repeats)
        within = np.arange(len(pattern)) - (repeats.cumsum() - repeats)[pattern]
        ends = np.hstack(ranges)[:, lengths.cumsum()[opened[pattern] - 1] + within]
        parts.append((np.full(len(pattern), window), pattern, *ends))
    return patterns, Options(*map(np.concatenate, zip(*parts, strict=True)))


def _shifted(low: float, high: float, bases: Floats) -> Floats:
    """The disjoint ranges, as two rows, of what must be added to some base to reach low…high."""
    bases = bases[: np.searchsorted(bases, high)]
    gaps = np.flatnonzero(np.diff(bases) > high - low)
    return np.array([low - bases[np.append(gaps, -1)], high - bases[np.append(0, gaps + 1)]])
