"""Takes the place of a module that the installer of Nozzle Designer leaves out.

CadQuery imports it for its viewer or its constraint solvers, which the product never calls.
"""

from typing import NoReturn


def __getattr__(name: str) -> type:
    if name.startswith("__"):
        raise AttributeError(name)

    def refuse(*_arguments: object, **_keywords: object) -> NoReturn:
        raise ImportError(f"{__name__}.{name} is left out of this installation.")

    # A class, because CadQuery names these in its annotations.
    return type(name, (), {"__new__": refuse})
