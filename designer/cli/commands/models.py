from pathlib import Path
from typing import Annotated

import typer

from designer.cli import nozzle_options, options
from designer.cli.output import finish
from designer.errors import InputError
from designer.export.results.discharge import model_report, models_table, points_table
from designer.language import tr
from designer.nozzle.discharge import PUBLISHED, DischargeModel
from designer.project.files import write_atomically

_FORMATS = ("png", "pdf", "svg")


def register(app: typer.Typer) -> None:
    app.command("models")(command)


def command(
    calibration_points: nozzle_options.CalibrationPoints = None,
    plot: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Plot C against Re: .png, .pdf or .svg.")
    ] = None,
    as_json: options.Json = False,
) -> None:
    """List the discharge models, and fit one of your own."""
    with options.naming_options():
        model, warnings = nozzle_options.read_model("auto", calibration_points)
        if plot:
            write_atomically(plot, _picture(model, plot))
    models = (*PUBLISHED, model) if model.points else PUBLISHED
    report = {"models": list(map(model_report, models)), "warnings": list(warnings)}
    finish(report, as_json, [models_table(models), points_table(model)])


def _picture(model: DischargeModel, path: Path) -> bytes:
    kind = path.suffix.lower().removeprefix(".")
    if kind not in _FORMATS:
        message = tr("The name “{name}” must end in .png, .pdf or .svg.")
        raise InputError(message.format(name=path.name), "plot")
    from designer.export.plots.discharge import discharge_picture

    return discharge_picture(model, kind)
