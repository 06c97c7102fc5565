from typing import Annotated, Any

import typer

from designer.cli import options
from designer.cli.design_output import design_blocks
from designer.cli.monitor import terminal_monitor
from designer.cli.output import finish
from designer.export.results.design import design_report
from designer.project.design import design
from designer.project.model import Project

# Each option is a key of the project file.
_KEYS = {
    "meters": "requirements.meters",
    "flows": "requirements.flows_m3_h",
    "plan": "requirements.plan",
    "margin": "rig.margin_percent",
    "max_open": "rig.max_open",
    "min_nozzle": "rig.min_nozzle_flow_m3_h",
    "max_nozzle": "rig.max_nozzle_flow_m3_h",
    "pressure": "conditions.pressure_kpa",
    "temperature": "conditions.temperature_c",
    "humidity": "conditions.humidity_percent",
    "gas": "conditions.gas",
    "model": "conditions.model",
}


def register(app: typer.Typer) -> None:
    app.command("rig")(command)


def command(
    context: typer.Context,
    meters: Annotated[str, typer.Option(metavar="LIST", help="Meter sizes: G1.6,G4.")] = "",
    flows: Annotated[
        str, typer.Option(metavar="LIST", help='Instead, one nozzle for each flow: "0.5; 4".')
    ] = "",
    plan: Annotated[str, typer.Option(metavar="NAME", help="The test plan.")] = "three-flow",
    margin: Annotated[
        str, typer.Option(metavar="%", help="How far inside its window each flow must lie.")
    ] = "1",
    max_open: Annotated[str, typer.Option(metavar="N", help="Most nozzles open at once.")] = "6",
    min_nozzle: Annotated[str, typer.Option(metavar="M³/H", help="Smallest nozzle.")] = "0.016",
    max_nozzle: Annotated[str, typer.Option(metavar="M³/H", help="Largest nozzle.")] = "10",
    pressure: options.Pressure = "100",
    temperature: options.Temperature = "20",
    humidity: options.Humidity = "0",
    gas: options.Gas = "air",
    model: options.Model = "auto",
    as_json: options.Json = False,
) -> None:
    """Find the smallest set of nozzles that verifies some meters, and its valve table."""
    tables: dict[str, dict[str, Any]] = {}
    for option, dotted in _KEYS.items():
        table, key = dotted.split(".")
        tables.setdefault(table, {})[key] = context.params[option]
    named = {key: "--" + option.replace("_", "-") for option, key in _KEYS.items()}
    with options.naming_options(named), terminal_monitor() as monitor:
        result = design(Project.from_dict(tables), monitor)
    finish(design_report(result), as_json, design_blocks(result), result.failures)
