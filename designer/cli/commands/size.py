from typing import Annotated

import typer

from designer.cli import options
from designer.cli.output import finish
from designer.export.results.sizing import sizing_report, sizing_table, trace_table
from designer.nozzle.sizing import size
from designer.project.typed import read_si
from designer.quantities import FLOW


def register(app: typer.Typer) -> None:
    app.command("size")(command)


def command(
    flow: Annotated[str, typer.Option(metavar="M³/H", help="Actual volume flow at the inlet.")],
    pressure: options.Pressure = "100",
    temperature: options.Temperature = "20",
    humidity: options.Humidity = "0",
    gas: options.Gas = "air",
    model: options.Model = "auto",
    as_json: options.Json = False,
) -> None:
    """Find the throat that passes a flow."""
    with options.naming_options():
        conditions = options.read_conditions(pressure, temperature, humidity, gas)
        sizing = size(read_si(flow, FLOW, "flow"), conditions, model)
    finish(sizing_report(sizing), as_json, [sizing_table(sizing), trace_table(sizing)])
