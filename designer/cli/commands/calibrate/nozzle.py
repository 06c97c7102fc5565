from collections.abc import Iterator
from pathlib import Path
from typing import Annotated

import typer

from designer.calibration.nozzle.calibration import NozzleCalibration
from designer.cli import calibration, options
from designer.export.results import nozzle_calibration as shown
from designer.export.results.budget import budget_table
from designer.export.tables import TextTable
from designer.project.calibration.records import calibrate_nozzle_from, read_throat

_OPTIONS = {"runs": "RUNS", "sweep": "--sweep", "throat": "--throat", "out": "--out"}


def register(app: typer.Typer) -> None:
    app.command("nozzle")(command)


def command(
    runs: Annotated[Path, typer.Argument(metavar="RUNS", help="The runs, as CSV or XLSX.")],
    sweep: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Runs at rising back-pressure ratios.")
    ] = None,
    throat: Annotated[
        str | None,
        typer.Option(metavar="MM", help="The throat diameter, or its readings with ; between."),
    ] = None,
    details: calibration.DetailsFile = None,
    settings: calibration.Settings = None,
    out: calibration.Out = None,
    as_json: options.Json = False,
) -> None:
    """Find a nozzle's flow, pressure coefficient and largest back-pressure ratio."""
    with options.naming_options(_OPTIONS):
        given = calibration.read_details(details, settings)
        record = calibrate_nozzle_from(runs, sweep, read_throat(throat), given)
        report, assumptions = shown.nozzle_report(record), shown.nozzle_assumptions(record.result)
        tables = _tables(record.result)
        calibration.finish_calibration(record, report, tables, assumptions, out, as_json)


def _tables(result: NozzleCalibration) -> Iterator[TextTable]:
    yield shown.nozzle_runs_table(result)
    if result.sweep:
        yield shown.sweep_table(result.sweep)
    if result.budget:
        yield budget_table(result.budget)
    yield shown.nozzle_summary(result)
