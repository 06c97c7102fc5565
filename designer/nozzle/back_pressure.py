"""The largest ratio of outlet to inlet pressure at which a nozzle stays choked."""

import numpy as np

from designer.checks import Values, as_array, plain
from designer.gas.isentropic import pressure_ratio, subsonic_mach
from designer.units import MM

SMALL_THROAT = 2 * MM
SMALL_THROAT_RATIO = 0.40
LOW_REYNOLDS = 2e5
LOW_REYNOLDS_RATIO = 0.75


def diffuser_ratio(exit_area_ratio: float, gamma: Values) -> Values:
    """0.8 · (r_ideal − r*) + r*, which holds for Re above 2e5.

    >>> round(diffuser_ratio(2, 1.4), 5)
    0.85539
    """
    critical = pressure_ratio(1.0, gamma)
    ideal = pressure_ratio(subsonic_mach(exit_area_ratio, gamma), gamma)
    return 0.8 * (ideal - critical) + critical


def max_back_pressure_ratio(
    throat_diameter: Values, reynolds: Values, exit_area_ratio: float, gamma: Values
) -> Values:
    """The diffuser's ratio, capped where a nozzle can unchoke early.

    Throats under 2 mm were seen to lose up to 0.3 % of their flow at ratios from 0.40 up.
    """
    cap = np.where(as_array(reynolds) > LOW_REYNOLDS, 1.0, LOW_REYNOLDS_RATIO)
    cap = np.where(as_array(throat_diameter) < SMALL_THROAT, SMALL_THROAT_RATIO, cap)
    return plain(np.minimum(cap, diffuser_ratio(exit_area_ratio, gamma)))
