"""The metal around a bore, as a solid of revolution. `body_style` chooses its sizes."""

from dataclasses import dataclass
from itertools import pairwise

from designer.nozzle.profile import Line, Point, Profile, Segment


@dataclass(frozen=True)
class Flange:
    """A collar from `start` to `end` along the axis, with an O-ring's groove in its front face."""

    diameter: float
    start: float
    end: float
    groove_inner_diameter: float
    groove_outer_diameter: float
    groove_depth: float
    seal_cord: float

    @property
    def thickness(self) -> float:
        return self.end - self.start


@dataclass(frozen=True)
class Body:
    """A bore shorter than the body opens into a wide relief, so the diffuser keeps its length.

    The seat is the part that passes through a plenum plate, from the inlet face to the flange.
    """

    profile: Profile
    seat_diameter: float
    length: float
    relief_diameter: float | None
    flange: Flange | None = None

    @property
    def outer_diameter(self) -> float:
        return self.flange.diameter if self.flange else self.seat_diameter

    @property
    def seat_length(self) -> float:
        return self.flange.start if self.flange else self.length

    @property
    def outline(self) -> tuple[Segment, ...]:
        """The closed half-section: the bore, then round the outside and back to the inlet."""
        bore = self.profile.segments
        corners = [bore[-1].end]
        if self.relief_diameter is not None:
            relief = self.relief_diameter / 2
            corners += [Point(self.profile.length, relief), Point(self.length, relief)]
        corners += [*reversed(self._outside()), bore[0].start]
        return (*bore, *(Line(start, end) for start, end in pairwise(corners)))

    def _outside(self) -> list[Point]:
        seat, flange = self.seat_diameter / 2, self.flange
        if flange is None:
            return [Point(0.0, seat), Point(self.length, seat)]
        face, floor, rim = flange.start, flange.start + flange.groove_depth, flange.diameter / 2
        inner, outer = flange.groove_inner_diameter / 2, flange.groove_outer_diameter / 2
        corners = [(0.0, seat), (face, seat), (face, inner), (floor, inner), (floor, outer)]
        corners += [(face, outer), (face, rim), (flange.end, rim)]
        if flange.end < self.length:
            corners += [(flange.end, seat), (self.length, seat)]
        return [Point(*corner) for corner in corners]
