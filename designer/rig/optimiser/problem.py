"""What a set must do, in the form that the searches share."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from designer.rig.optimiser.arrays import ROUNDING, Floats
from designer.rig.optimiser.sums import SubsetSums
from designer.rig.windows import SetLimits, Window


@dataclass(frozen=True)
class Problem:
    """Distinct windows in rising order, the limits, and the nozzles that are already there."""

    windows: tuple[Window, ...]
    limits: SetLimits
    owned: SubsetSums

    @staticmethod
    def of(windows: Sequence[Window], limits: SetLimits, owned: Sequence[float]) -> "Problem":
        ends = sorted({(window.high, window.low) for window in windows})
        distinct = tuple(Window(low, high) for high, low in ends)
        # A nozzle above every window is of no use, and this keeps an unlimited size finite.
        largest = max(min(limits.max_nozzle_flow, ends[-1][0]), limits.min_nozzle_flow)
        limits = SetLimits(
            limits.margin, limits.max_open, float(limits.min_nozzle_flow), float(largest)
        )
        return Problem(distinct, limits, SubsetSums.of(sorted(owned), limits.max_open))

    def with_margin(self, margin: float) -> "Problem":
        return replace(self, limits=replace(self.limits, margin=margin))

    def targets(self) -> tuple[Floats, Floats]:
        """The ranges that totals must hit to keep the margin; both ends rise.

        Left out are windows that the owned nozzles meet, and windows that contain another.
        """
        low, high = shrunk(self.windows, self.limits.margin)
        needed = ~self.owned.hits(low, high)
        low, high = low[needed], high[needed]
        innermost = low > np.maximum.accumulate(np.concatenate([[0], low]))[:-1]
        return low[innermost], high[innermost]


def shrunk(windows: Sequence[Window], margin: float) -> tuple[Floats, Floats]:
    """The least and greatest flow that keep `margin` in each window."""
    low, high = np.array([(window.low, window.high) for window in windows]).T
    return low / (1 - margin) * (1 - ROUNDING), high / (1 + margin) * (1 + ROUNDING)


def equal_nozzles(
    low: float, high: float, sums: SubsetSums, limits: SetLimits
) -> tuple[tuple[int, ...], list[float]] | None:
    """A subset, and the fewest new nozzles, all alike, that bring it into the range."""
    smallest, largest = limits.min_nozzle_flow, limits.max_nozzle_flow
    fewest = np.maximum(np.ceil((low - sums.totals) / largest), 1)
    fits = (fewest + sums.counts <= limits.max_open) & (sums.totals + fewest * smallest <= high)
    if not fits.any():
        return None
    row = int(np.where(fits, fewest, np.inf).argmin())
    flow = ((low + high) / 2 - sums.totals[row]) / fewest[row]
    return sums.members(row), [float(np.clip(flow, smallest, largest))] * int(fewest[row])
