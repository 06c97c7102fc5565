from typing import Annotated

import typer

from designer.cli import nozzle_options, options
from designer.errors import InputError
from designer.gas.flows import FlowKind, flow_quantity
from designer.language import tr
from designer.nozzle.shapes import find_shape
from designer.nozzle.sizing import size
from designer.project.typed import read_si, unit_basis, without_basis
from designer.quantities import LENGTH

_OPTIONS: dict[FlowKind, str] = {"actual": "flow", "standard": "standard_flow", "mass": "mass_flow"}


def register(app: typer.Typer) -> None:
    app.command("size")(command)


def command(
    flow: Annotated[
        str | None,
        typer.Option(
            metavar="M³/H",
            help="Actual volume flow at the inlet, unless its unit says otherwise: kg/h, Nm3/h.",
        ),
    ] = None,
    standard_flow: Annotated[
        str | None, typer.Option(metavar="M³/H", help="Instead, a flow at standard conditions.")
    ] = None,
    mass_flow: Annotated[
        str | None, typer.Option(metavar="KG/H", help="Instead, a mass flow.")
    ] = None,
    pressure: options.Pressure = "100",
    temperature: options.Temperature = "20",
    humidity: options.Humidity = "0",
    gas: options.Gas = "air",
    standard_pressure: nozzle_options.StandardPressure = "101.325",
    standard_temperature: nozzle_options.StandardTemperature = None,
    model: options.Model = "auto",
    calibration_points: nozzle_options.CalibrationPoints = None,
    shape: nozzle_options.Shape = "toroidal",
    measured_ratio: nozzle_options.MeasuredRatio = None,
    as_json: options.Json = False,
) -> None:
    """Find the throat that passes a flow."""
    with options.naming_options():
        kind, typed = _only({"actual": flow, "standard": standard_flow, "mass": mass_flow})
        option, basis = _OPTIONS[kind], unit_basis(typed)
        if basis == "mass" and kind == "actual":
            kind = "mass"
        elif basis in ("normal", "standard") and kind != "mass":
            standard_temperature = standard_temperature or _implied_temperature(typed)
            kind, typed = "standard", without_basis(typed)
        inlet = options.read_conditions(pressure, temperature, humidity, gas)
        conditions = nozzle_options.with_standard(inlet, standard_pressure, standard_temperature)
        discharge, warnings = nozzle_options.read_model(model, calibration_points)
        try:
            given = read_si(typed, flow_quantity(kind), "flow")
            sizing = size(given, conditions, discharge, find_shape(shape), kind)
        except InputError as error:
            error.field = option if error.field == "flow" else error.field
            raise
        nozzle_options.print_nozzle(sizing, LENGTH, measured_ratio, warnings, as_json)


def _only(flows: dict[FlowKind, str | None]) -> tuple[FlowKind, str]:
    given = [(kind, typed) for kind, typed in flows.items() if typed is not None]
    if len(given) != 1:
        raise InputError(tr("Give exactly one of --flow, --standard-flow and --mass-flow."))
    return given[0]


def _implied_temperature(typed: str) -> str:
    if unit_basis(typed) == "normal":
        return "0"
    message = tr("“{text}” may refer to 0 °C, 15 °C, 20 °C or 60 °F. State which.")
    raise InputError(message.format(text=typed[:60]), "standard_temperature")
