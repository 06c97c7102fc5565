"""What `size`, `rate` and `models` share beyond the conditions."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import typer

from designer.cli.output import finish
from designer.errors import InputError
from designer.export.results.gas import gas_table
from designer.export.results.sizing import sizing_report, sizing_table, trace_table
from designer.gas.inlet import Conditions
from designer.language import tr
from designer.nozzle.discharge import FITTED, DischargeModel, find_model, model_name
from designer.nozzle.shapes import SHAPES
from designer.nozzle.sizing import Sizing
from designer.project.typed import read_si
from designer.quantities import PRESSURE, RATIO, TEMPERATURE, Quantity

Shape = Annotated[str, typer.Option(metavar="NAME", help=f"One of {', '.join(SHAPES)}.")]
StandardPressure = Annotated[
    str, typer.Option(metavar="KPA", help="The pressure that standard flows refer to.")
]
StandardTemperature = Annotated[
    str | None,
    typer.Option(
        metavar="°C", help="The temperature that standard flows refer to: 20, or 0 for Nm3/h."
    ),
]
CalibrationPoints = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Fit the model to these points (CSV or XLSX).")
]
MeasuredRatio = Annotated[
    str | None,
    typer.Option(metavar="RATIO", help="A measured back-pressure ratio, in place of the rules."),
]


def with_standard(conditions: Conditions, pressure: str, temperature: str | None) -> Conditions:
    return replace(
        conditions,
        standard_pressure=read_si(pressure, PRESSURE, "standard_pressure"),
        standard_temperature=read_si(temperature or "20", TEMPERATURE, "standard_temperature"),
    )


def read_model(name: str, points_file: Path | None) -> tuple[DischargeModel, tuple[str, ...]]:
    """The model, and any warnings about its file."""
    if points_file is None:
        return find_model(name), ()
    if model_name(name) not in ("auto", FITTED):
        message = tr("Calibration points give the fitted model, not {model}. Leave one out.")
        raise InputError(message.format(model=name), "model")
    from designer.project.calibration_points import read_points
    from designer.project.conditions_table import fit_points

    points, warnings = read_points(points_file)
    return fit_points(points), warnings


def print_nozzle(
    sizing: Sizing,
    estimate: Quantity,
    measured_ratio: str | None,
    warnings: tuple[str, ...],
    as_json: bool,
) -> None:
    if measured_ratio is not None:
        sizing = sizing.with_measured_ratio(read_si(measured_ratio, RATIO, "measured_ratio"))
    report = sizing_report(sizing, estimate)
    report["warnings"] += warnings
    tables = sizing_table(sizing), gas_table(sizing.inlet), trace_table(sizing, estimate)
    finish(report, as_json, tables)
