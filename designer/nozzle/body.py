"""The metal around a bore: a plain cylindrical insert, large enough to hold in a collet."""

import math
from dataclasses import dataclass
from itertools import pairwise

from designer.nozzle.profile import Line, Point, Profile, Segment
from designer.units import MM

LEAST_DIAMETER = 12 * MM
LEAST_LENGTH = 10 * MM
LEAST_WALL = 3 * MM


@dataclass(frozen=True)
class Body:
    """A bore shorter than the body opens into a wide relief, so the diffuser keeps its length."""

    profile: Profile
    outer_diameter: float
    length: float
    relief_diameter: float | None

    @property
    def outline(self) -> tuple[Segment, ...]:
        """The closed half-section: the bore, then round the outside and back to the inlet."""
        bore = self.profile.segments
        corners = [bore[-1].end]
        if self.relief_diameter is not None:
            relief = self.relief_diameter / 2
            corners += [Point(self.profile.length, relief), Point(self.length, relief)]
        outer = self.outer_diameter / 2
        corners += [Point(self.length, outer), Point(0.0, outer), bore[0].start]
        return (*bore, *(Line(start, end) for start, end in pairwise(corners)))


def plain_insert(profile: Profile) -> Body:
    relief = None
    if profile.length < LEAST_LENGTH:
        relief = max(6 * MM, _whole(3 * profile.exit_diameter, MM))
    widest = max(profile.inlet_diameter, profile.exit_diameter, relief or 0)
    outer = _whole(widest + 2 * max(LEAST_WALL, widest / 8), 2 * MM)
    # A relief is at least 2 mm deep: a shallower one is only a nuisance to cut.
    length = max(LEAST_LENGTH, _whole(profile.length + 2 * MM, MM)) if relief else profile.length
    return Body(profile, max(LEAST_DIAMETER, outer), length, relief)


def _whole(length: float, step: float) -> float:
    return math.ceil(length / step - 1e-9) * step
