"""The checks. They are named, not imported, so a broken library cannot stop the list loading."""

from typing import NamedTuple


class Check(NamedTuple):
    """`target` is "module:function". The function takes an empty folder and says what it found."""

    name: str
    title: str
    target: str


def _check(name: str, title: str, target: str) -> Check:
    return Check(name, title, f"{__package__}.{target}")


CHECKS = (
    _check("sizing", "Size a nozzle, with a typed unit", "calculations:sizing"),
    _check("set", "Solve a nozzle set", "calculations:nozzle_set"),
    _check("uncertainty", "Propagate an uncertainty", "calculations:uncertainty"),
    _check("gas-first", "Real gas, then the CAD kernel", "calculations:gas_then_cad"),
    _check("cad-first", "The CAD kernel, then real gas", "calculations:cad_then_gas"),
    _check("export", "Write and reread STEP, DXF and PDF", "files:export"),
    _check("plot", "Draw a plot as PNG, SVG and PDF", "files:plot"),
    _check("workbook", "Write and reread a workbook", "files:workbook"),
    _check("flow", "Compile and run the flow solver", "calculations:flow"),
    _check("qt", "Load Qt's plug-ins and translations", "window:qt_parts"),
    _check("window", "Open the window and design in a worker", "window:window"),
)
