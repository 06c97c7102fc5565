"""How closely the drawing asks for a nozzle's throat."""

from dataclasses import dataclass

from designer.language import tr
from designer.project.result import Design, DesignedNozzle
from designer.quantities import MICRONS, SHARE, number_text
from designer.units import UM

# What makers hold on the smallest throats.
DEFAULT_TOLERANCE = 8 * UM


@dataclass(frozen=True)
class ThroatLimits:
    """Signed deviations from the designed throat, in m, and notes for the drawing."""

    lower: float
    upper: float
    notes: tuple[str, ...] = ()


def throat_limits(design: Design, nozzle: DesignedNozzle) -> ThroatLimits:
    given = design.project.nozzle.throat_tolerance_um
    tolerance = DEFAULT_TOLERANCE if given is None else MICRONS.to_si(given)
    share = number_text(SHARE.from_si(2 * tolerance / nozzle.throat_diameter), 2)
    note = tr("The throat's tolerance is ±{share} of its area, and about as much of the flow.")
    note = note.format(share=SHARE.with_unit(share))
    return ThroatLimits(-tolerance, tolerance, (note,))
