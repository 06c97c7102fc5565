"""Nozzle Designer: critical nozzles, and the gas meter proving rigs built from them.

The names in `__all__` are the public API, and keep working in every later release. Values are in
SI units; multiply by `M3_H`, `MM` or `KPA` on the way in and divide on the way out.

>>> import designer
>>> round(designer.size(0.016 * designer.M3_H).throat_diameter / designer.MM, 4)
0.1788
"""

import importlib
from typing import TYPE_CHECKING

from designer.errors import DesignerError, InputError, NoSetError
from designer.units import KPA, M3_H, MM, ZERO_CELSIUS
from designer.version import __version__

if TYPE_CHECKING:
    from designer.export.bundle import export_design
    from designer.gas.inlet import Conditions
    from designer.nozzle.sizing import rate, size
    from designer.project.design import design
    from designer.project.model import Project, load_project, save_project
    from designer.rig.crossflow import Loss, Network, check_crossflow

# Loaded on first use, so that the window can open before numpy has.
_HOMES = {
    "export.bundle": ("export_design",),
    "gas.inlet": ("Conditions",),
    "nozzle.sizing": ("rate", "size"),
    "project.design": ("design",),
    "project.model": ("Project", "load_project", "save_project"),
    "rig.crossflow": ("Loss", "Network", "check_crossflow"),
}

__all__ = [
    "KPA",
    "M3_H",
    "MM",
    "ZERO_CELSIUS",
    "Conditions",
    "DesignerError",
    "InputError",
    "Loss",
    "Network",
    "NoSetError",
    "Project",
    "__version__",
    "check_crossflow",
    "design",
    "export_design",
    "load_project",
    "rate",
    "save_project",
    "size",
]


def __getattr__(name: str) -> object:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(importlib.import_module(f"{__name__}.{module}"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return list(__all__)
