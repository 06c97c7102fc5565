"""The project file's table about the gas at the nozzles' inlet."""

from designer.gas.inlet import Conditions
from designer.project.schema import Percent, Pressure, Table, Temperature
from designer.quantities import PRESSURE, TEMPERATURE

# The keys of the inputs that the calculations name in their errors.
KEYS = {
    "pressure": "conditions.pressure_kpa",
    "temperature": "conditions.temperature_c",
    "humidity": "conditions.humidity_percent",
    "gas": "conditions.gas",
    "model": "conditions.model",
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
