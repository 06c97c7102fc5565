"""The viscosity of a real gas, in Pa·s."""

import math
from typing import NamedTuple

import numpy as np

from designer.gas.fluid import Fluid

_THIN = 1e-3


class Viscosity(NamedTuple):
    """`thickening` is the ratio of `value` to the viscosity of the same gas when it is thin."""

    value: float
    thickening: float
    estimated: bool


def viscosity(fluid: Fluid, density: float, temperature: float) -> Viscosity:
    """CoolProp's for a pure gas, and Wilke's rule for a mixture.

    CoolProp's own rule for mixtures asks each component at a state where it may be no gas. Here
    a mixture thickens with density as its main component does at the corresponding state.
    """
    parts = [Fluid([name]) for name in fluid.names] if len(fluid.names) > 1 else [fluid]
    fractions = np.array(fluid.fractions)
    thin = np.array(
        [_known(part, _THIN, temperature) or _chung(part, temperature) for part in parts]
    )
    masses = np.array([part.state.molar_mass() for part in parts])
    mass_ratios = masses[:, None] / masses
    weights = (1 + np.sqrt(thin[:, None] / thin) * mass_ratios**-0.25) ** 2
    mixed = float(np.sum(fractions * thin / (weights / np.sqrt(8 + 8 * mass_ratios) @ fractions)))

    main = parts[int(fractions.argmax())]
    like_density = density * main.state.rhomolar_reducing() / fluid.state.rhomolar_reducing()
    like_temperature = temperature * main.state.T_reducing() / fluid.state.T_reducing()
    thick, base = (_known(main, each, like_temperature) for each in (like_density, _THIN))
    if thick is None or base is None:
        return Viscosity(mixed, 1.0, estimated=True)
    return Viscosity(mixed * thick / base, thick / base, estimated=False)


def _known(pure: Fluid, density: float, temperature: float) -> float | None:
    try:
        value = float(pure.at(density, temperature).viscosity())
    except ValueError:
        return None
    return value if 0 < value < math.inf else None


def _chung(pure: Fluid, temperature: float) -> float:
    """Chung's estimate for a thin gas, from its critical point."""
    state = pure.state
    reduced = 1.2593 * temperature / state.T_critical()
    collisions = (
        1.16145 * reduced**-0.14874
        + 0.52487 * math.exp(-0.77320 * reduced)
        + 2.16178 * math.exp(-2.43787 * reduced)
    )
    grams, cubic_centimetres = 1e3 * state.molar_mass(), 1e6 / state.rhomolar_critical()
    spherical = 4.0785e-6 * math.sqrt(grams * temperature) / cubic_centimetres ** (2 / 3)
    return float(spherical * (1 - 0.2756 * state.acentric_factor()) / collisions)
