"""GTC, without the wait for scipy.

Nearly all of GTC's import is that of scipy.special and scipy.optimize, which it needs only for
coverage factors. Propagation uses neither, so they are left to load when first used.
"""

import functools
import importlib
from typing import Any


class _LoadedOnUse:
    def __init__(self, module: str) -> None:
        self._module = module

    def __getattr__(self, name: str) -> Any:
        return getattr(importlib.import_module(self._module), name)


@functools.cache
def gtc() -> Any:
    names = vars(importlib.import_module("scipy"))
    absent = [name for name in ("special", "optimize") if name not in names]
    names.update({name: _LoadedOnUse(f"scipy.{name}") for name in absent})
    try:
        return importlib.import_module("GTC")
    finally:
        for name in absent:
            if isinstance(names[name], _LoadedOnUse):
                del names[name]
