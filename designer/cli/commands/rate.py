from typing import Annotated

import typer

from designer.cli import options
from designer.cli.output import finish
from designer.export.results.sizing import sizing_report, sizing_table, trace_table
from designer.nozzle.sizing import rate
from designer.project.typed import read_si
from designer.quantities import FLOW, LENGTH


def register(app: typer.Typer) -> None:
    app.command("rate")(command)


def command(
    throat: Annotated[str, typer.Option(metavar="MM", help="Throat diameter.")],
    pressure: options.Pressure = "100",
    temperature: options.Temperature = "20",
    humidity: options.Humidity = "0",
    gas: options.Gas = "air",
    model: options.Model = "auto",
    as_json: options.Json = False,
) -> None:
    """Find the flow of a throat."""
    with options.naming_options():
        conditions = options.read_conditions(pressure, temperature, humidity, gas)
        sizing = rate(read_si(throat, LENGTH, "throat"), conditions, model)
    finish(sizing_report(sizing, FLOW), as_json, [sizing_table(sizing), trace_table(sizing, FLOW)])
