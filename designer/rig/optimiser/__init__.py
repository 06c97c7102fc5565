"""The smallest set of parallel nozzles that hits every flow window. See docs/optimiser.md."""

from designer.rig.optimiser.checks import MAX_POINTS
from designer.rig.optimiser.solve import NozzleSet, smallest_set
from designer.rig.optimiser.subsets import best_subset, largest_subset

__all__ = ["MAX_POINTS", "NozzleSet", "best_subset", "largest_subset", "smallest_set"]
