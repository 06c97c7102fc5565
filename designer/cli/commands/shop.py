from pathlib import Path
from typing import Annotated

import typer

from designer.cli import nozzle_options, options
from designer.cli.monitor import terminal_monitor
from designer.cli.output import finish
from designer.errors import InputError
from designer.export.bundle import export_nozzle
from designer.export.results.geometry import dimension_table, geometry_report
from designer.export.results.sizing import sizing_report, sizing_table
from designer.export.results.tolerances import tolerance_report
from designer.language import tr
from designer.nozzle.body_style import BODY_STYLES
from designer.nozzle.sizing import Sizing, rate, size
from designer.project import conditions_table, nozzle_table
from designer.project.model import Project
from designer.project.single_nozzle import single_nozzle
from designer.project.typed import read_si
from designer.quantities import FLOW, LENGTH

_OWN_OPTIONS = {"shape": "--shape", "body": "--body", "material": "--material"}


def register(app: typer.Typer) -> None:
    app.command("shop")(command)


def command(
    out: Annotated[Path, typer.Option(metavar="DIR", help="The folder to write into.")],
    flow: Annotated[
        str | None, typer.Option(metavar="M³/H", help="Actual volume flow at the inlet.")
    ] = None,
    throat: Annotated[
        str | None, typer.Option(metavar="MM", help="Throat diameter, in place of the flow.")
    ] = None,
    name: Annotated[
        str, typer.Option(metavar="TEXT", help="The part's name, and that of its files.")
    ] = "nozzle",
    shape: nozzle_options.Shape = "toroidal",
    body: Annotated[
        str, typer.Option(metavar="NAME", help=f"One of {', '.join(BODY_STYLES)}.")
    ] = "plain",
    material: Annotated[str, typer.Option(metavar="TEXT", help="Printed in the title block.")] = "",
    settings: Annotated[
        list[str] | None,
        typer.Option(
            "--set",
            metavar="KEY=VALUE",
            help="Any key of a project's nozzle table, as in body_diameter_mm=16. Repeatable.",
        ),
    ] = None,
    flow_tolerance: Annotated[
        str, typer.Option(metavar="%", help="How far the flow may be off; it sets the throat's.")
    ] = "2",
    shop_accuracy: Annotated[
        str, typer.Option(metavar="µM", help="The ± that holds 95 % of the shop's throats.")
    ] = "8",
    pressure: options.Pressure = "100",
    temperature: options.Temperature = "20",
    humidity: options.Humidity = "0",
    gas: options.Gas = "air",
    model: options.Model = "auto",
    as_json: options.Json = False,
) -> None:
    """Write one nozzle's drawing (PDF, DXF), lathe coordinates, STEP and STL."""
    given = (pressure, temperature, humidity, gas, model)
    keys = ("pressure_kpa", "temperature_c", "humidity_percent", "gas", "model")
    with options.naming_options(_option_names()):
        nozzle = {"shape": shape, "body": body, "material": material, **_read(settings or [])}
        conditions = dict(zip(keys, given, strict=True))
        tolerances = {"flow_percent": flow_tolerance, "shop_accuracy_um": shop_accuracy}
        project = Project.from_dict(
            {
                "requirements": {},
                "conditions": conditions,
                "nozzle": nozzle,
                "tolerances": tolerances,
            }
        )
        result = single_nozzle(project, _sizing(project, flow, throat), name)
        (made,) = result.nozzles
        with terminal_monitor() as monitor:
            exported = export_nozzle(result, made, out, monitor)
    report = {
        **sizing_report(made.sizing, LENGTH if throat is None else FLOW),
        **geometry_report(made),
        "tolerance": tolerance_report(result.tolerance_of(made)),
        "warnings": [*result.warnings, *exported.warnings],
        "files": [str(path) for path in exported.files],
    }
    written = f"Wrote {', '.join(path.name for path in exported.files)} to {exported.folder}"
    finish(report, as_json, [sizing_table(made.sizing), dimension_table(made), written])


def _read(settings: list[str]) -> dict[str, str]:
    values: dict[str, str] = {}
    for setting in settings:
        key, equals, value = (part.strip() for part in setting.partition("="))
        if not equals:
            message = tr("“{text}” must be a key and a value, as in body_diameter_mm=16.")
            raise InputError(message.format(text=setting[:100]), "--set")
        if option := _OWN_OPTIONS.get(key.lower()):
            message = tr("Give {key} with {option}.")
            raise InputError(message.format(key=key, option=option), "--set")
        if key in values:
            raise InputError(tr("The key “{name}” is given twice.").format(name=key), "--set")
        values[key] = value
    return values


def _sizing(project: Project, flow: str | None, throat: str | None) -> Sizing:
    shape = project.nozzle.to_si()
    setting = project.conditions.to_si(), project.conditions.discharge_model(shape.name), shape
    if flow is not None and throat is None:
        return size(read_si(flow, FLOW, "flow"), *setting)
    if throat is not None and flow is None:
        return rate(read_si(throat, LENGTH, "throat"), *setting)
    raise InputError(tr("Give either --flow or --throat."))


def _option_names() -> dict[str, str]:
    """Errors name a field as a calculation does, or as the project file does."""
    names = {field: f"--{field}" for field in ("flow", "throat", "name", "out")}
    names["tolerances.flow_percent"] = "--flow-tolerance"
    names["tolerances.shop_accuracy_um"] = "--shop-accuracy"
    for field, key in conditions_table.KEYS.items():
        names[field] = names[key] = f"--{field}"
    for key in nozzle_table.NozzleTable.model_fields:
        names[f"nozzle.{key}"] = _OWN_OPTIONS.get(key, f"--set {key}")
    return names | {field: names[key] for field, key in nozzle_table.KEYS.items()}
