"""A check box for an optional table of the project."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtWidgets import QCheckBox

from designer.gui.widgets.field import Field
from designer.gui.widgets.text import caption


class SwitchField(Field):
    """Ticking brings back what the table last held, or else `initial`."""

    editor: QCheckBox

    def __init__(self, name: str, initial: Mapping[str, Any], tip: str = "") -> None:
        super().__init__("", QCheckBox(caption(name)), tip, wide=True)
        self.editor.setAccessibleName(name)
        self._initial = dict(initial)
        self._kept: Any = self._initial
        self.editor.clicked.connect(self._clicked)

    def forget(self) -> None:
        self._kept = self._initial

    def _clicked(self, on: bool) -> None:
        if not on:
            self._kept = self._value
        self._commit(self._kept if on else None)

    def _display(self, value: Any) -> None:
        self.editor.setChecked(value is not None)
