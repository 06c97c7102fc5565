"""Values as the user gave them, valid or not, addressed by dotted keys."""

import copy
from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import QObject, Signal


class Inputs(QObject):
    """What a `Form` edits. A calculator uses it as it is; the project's is a `Document`."""

    changed = Signal()

    def __init__(self, values: Mapping[str, Any] | None = None) -> None:
        super().__init__()
        self._values: dict[str, Any] = copy.deepcopy(dict(values or {}))

    def values(self) -> dict[str, Any]:
        return copy.deepcopy(self._values)

    def value(self, key: str) -> Any:
        """None when the key is not set."""
        found: Any = self._values
        for part in key.split("."):
            found = found.get(part) if isinstance(found, dict) else None
        return copy.deepcopy(found)

    def default(self, key: str) -> Any:
        """What stands in for the key when it is not set."""
        return None

    def edit(self, changes: Mapping[str, Any]) -> None:
        """The one way to change anything. None removes a key; several keys make one step."""
        values = self.values()
        for key, value in changes.items():
            _put(values, key.split("."), copy.deepcopy(value))
        if values != self._values:
            self._replace(values)

    def _replace(self, values: dict[str, Any]) -> None:
        self._values = values
        self.changed.emit()


def lies_under(key: str | None, parent: str) -> bool:
    return key is not None and f"{key}.".startswith(f"{parent}.")


def _put(table: dict[str, Any], path: list[str], value: Any) -> None:
    first, *rest = path
    if rest:
        if value is not None or first in table:
            _put(table.setdefault(first, {}), rest, value)
    elif value is None:
        table.pop(first, None)
    else:
        table[first] = value
