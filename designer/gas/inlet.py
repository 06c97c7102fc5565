"""From the conditions at a nozzle's inlet to the properties that its flow depends on."""

from dataclasses import dataclass

import numpy as np

from designer.checks import Values, as_array, plain, require_within
from designer.gas import air
from designer.gas.isentropic import critical_flow_function
from designer.language import tr
from designer.names import pick
from designer.quantities import HUMIDITY, PRESSURE, TEMPERATURE
from designer.units import KPA, ZERO_CELSIUS

GASES = ("air",)
PRESSURES = (50 * KPA, 200 * KPA)
TEMPERATURES = (ZERO_CELSIUS - 10, ZERO_CELSIUS + 50)


@dataclass(frozen=True)
class Conditions:
    """The stagnation state at the inlet: absolute pressure in Pa, temperature in K, humidity in %.

    Each number may be an array; they broadcast against each other and against the flows.
    """

    pressure: Values = 100 * KPA
    temperature: Values = ZERO_CELSIUS + 20
    humidity: Values = 0.0
    gas: str = "air"


@dataclass(frozen=True)
class InletState:
    """`ideal_speed` is the inlet volume flow per unit of throat area when C = 1, in m/s."""

    density: Values
    viscosity: Values
    isentropic_exponent: Values
    critical_flow_function: Values
    vapour_fraction: Values
    ideal_speed: Values
    warnings: tuple[str, ...]


def inlet_state(conditions: Conditions) -> InletState:
    pick(conditions.gas, GASES, tr("Unknown gas “{name}”."), "gas")
    pressure, temperature = plain(conditions.pressure), plain(conditions.temperature)
    humidity = plain(conditions.humidity)
    require_within(pressure, PRESSURES, PRESSURE, tr("The absolute inlet pressure"), "pressure")
    require_within(temperature, TEMPERATURES, TEMPERATURE, tr("The temperature"), "temperature")
    require_within(humidity, (0, 100), HUMIDITY, tr("The relative humidity"), "humidity")

    vapour = air.vapour_fraction(pressure, temperature, humidity)
    gamma = air.isentropic_exponent(pressure, temperature)
    c_star = critical_flow_function(gamma)
    speed = c_star * np.sqrt(air.GAS_CONSTANT * temperature) * air.humidity_factor(vapour)
    return InletState(
        density=air.density(pressure, temperature, vapour),
        viscosity=air.viscosity(temperature),
        isentropic_exponent=gamma,
        critical_flow_function=c_star,
        vapour_fraction=vapour,
        ideal_speed=plain(speed),
        warnings=_fit_warnings(pressure, temperature),
    )


def _fit_warnings(pressure: Values, temperature: Values) -> tuple[str, ...]:
    def inside(values: Values, limits: tuple[float, float]) -> bool:
        return bool(np.all((as_array(values) >= limits[0]) & (as_array(values) <= limits[1])))

    if inside(pressure, air.FITTED_PRESSURES) and inside(temperature, air.FITTED_TEMPERATURES):
        return ()
    return (
        tr(
            "The air formulas were fitted for 86–106 kPa and 17–23 °C, and are extrapolated to "
            "these conditions."
        ),
    )
