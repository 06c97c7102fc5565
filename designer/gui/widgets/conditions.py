"""The inlet conditions, as the project and the calculators both ask for them."""

from designer.gas.inlet import GASES
from designer.gui.widgets.form import Form
from designer.language import tr
from designer.nozzle.discharge import MODELS
from designer.quantities import HUMIDITY, PRESSURE, TEMPERATURE


def add_conditions(form: Form) -> None:
    """Binds the keys of the project's `conditions` table."""
    form.section(tr("Conditions at the inlet"))
    form.choice("conditions.gas", tr("Gas"), {gas: gas for gas in GASES}, tr("The gas that flows."))
    form.quantity(
        "conditions.pressure_kpa",
        tr("Absolute pressure p₀"),
        PRESSURE,
        tr("Stagnation pressure before the nozzle: absolute, not gauge."),
    )
    form.quantity(
        "conditions.temperature_c",
        tr("Temperature T₀"),
        TEMPERATURE,
        tr("Stagnation temperature before the nozzle."),
    )
    form.quantity(
        "conditions.humidity_percent",
        tr("Relative humidity"),
        HUMIDITY,
        tr("Relative humidity of the air; 0 is dry air."),
    )
    form.choice(
        "conditions.model",
        tr("Discharge model"),
        {name: name for name in MODELS},
        tr("The formula for the discharge coefficient C. “auto” follows the Reynolds number."),
    )
