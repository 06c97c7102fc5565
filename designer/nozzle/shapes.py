"""Nozzle shapes: proportions that give a profile for any throat."""

import math
from dataclasses import dataclass
from typing import ClassVar

from designer.checks import require_within
from designer.language import tr
from designer.nozzle.profile import Arc, Line, Point, Profile
from designer.quantities import ANGLE, NUMBER


@dataclass(frozen=True)
class Toroidal:
    """An arc that runs through the throat and ends tangent to a cone.

    Ratios are multiples of the throat diameter; the half-angle is in radians.

    >>> profile = Toroidal().profile(0.17884)
    >>> round(profile.length, 5), round(profile.exit_diameter, 5)
    (1.55604, 0.35566)
    """

    name: ClassVar[str] = "toroidal"

    inlet_radius_ratio: float = 2.0
    inlet_diameter_ratio: float = 2.5
    diffuser_half_angle: float = math.radians(4)
    diffuser_length_ratio: float = 7.0

    def __post_init__(self) -> None:
        require_within(
            self.inlet_radius_ratio,
            (1.8, 2.2),
            NUMBER,
            tr("The inlet radius in throat diameters"),
            "inlet_radius_ratio",
        )
        require_within(
            self.inlet_diameter_ratio,
            (2.4, 2.6),
            NUMBER,
            tr("The inlet diameter in throat diameters"),
            "inlet_diameter_ratio",
        )
        require_within(
            self.diffuser_half_angle,
            (math.radians(2.5), math.radians(6)),
            ANGLE,
            tr("The diffuser's half-angle"),
            "diffuser_half_angle",
        )
        require_within(
            self.diffuser_length_ratio,
            (1, 12),
            NUMBER,
            tr("The diffuser's length in throat diameters"),
            "diffuser_length_ratio",
        )

    @property
    def warnings(self) -> tuple[str, ...]:
        return ()

    def profile(self, throat_diameter: float) -> Profile:
        radius = self.inlet_radius_ratio * throat_diameter
        rise = (self.inlet_diameter_ratio - 1) * throat_diameter / 2
        inlet_angle = math.acos(1 - rise / radius)
        throat = Point(radius * math.sin(inlet_angle), throat_diameter / 2)
        angle = self.diffuser_half_angle
        arc = Arc(Point(throat.z, throat.r + radius), radius, -inlet_angle, angle)
        length = self.diffuser_length_ratio * throat_diameter
        cone = Line(arc.end, Point(arc.end.z + length, arc.end.r + length * math.tan(angle)))
        return Profile((arc, cone), throat)


Shape = Toroidal
