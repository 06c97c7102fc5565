"""The project file's tables about the gas and the nozzles."""

from typing import Annotated

from designer.gas.inlet import Conditions
from designer.nozzle.shapes import Toroidal
from designer.project.schema import Number, Percent, Pressure, Table, Temperature, typed_in
from designer.quantities import ANGLE, PRESSURE, TEMPERATURE

# The keys of the inputs that the calculations name in their errors.
KEYS = {
    "pressure": "conditions.pressure_kpa",
    "temperature": "conditions.temperature_c",
    "humidity": "conditions.humidity_percent",
    "gas": "conditions.gas",
    "model": "conditions.model",
    "diffuser_half_angle": "nozzle.diffuser_half_angle_deg",
    "diffuser_length_ratio": "nozzle.diffuser_length_ratio",
}


class ConditionsTable(Table):
    pressure_kpa: Pressure = 100
    temperature_c: Temperature = 20
    humidity_percent: Percent = 0
    gas: str = "air"
    model: str = "auto"

    def to_si(self) -> Conditions:
        return Conditions(
            PRESSURE.to_si(self.pressure_kpa),
            TEMPERATURE.to_si(self.temperature_c),
            self.humidity_percent,
            self.gas,
        )


class NozzleTable(Table):
    diffuser_half_angle_deg: Annotated[float, typed_in(ANGLE)] = 4
    diffuser_length_ratio: Number = 7

    def to_si(self) -> Toroidal:
        return Toroidal(
            diffuser_half_angle=ANGLE.to_si(self.diffuser_half_angle_deg),
            diffuser_length_ratio=self.diffuser_length_ratio,
        )
