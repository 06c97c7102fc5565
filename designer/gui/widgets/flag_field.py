"""A check box for a key that is true or false."""

from typing import Any

from PySide6.QtWidgets import QCheckBox

from designer.gui.widgets.field import Field
from designer.gui.widgets.text import caption


class FlagField(Field):
    editor: QCheckBox

    def __init__(self, name: str, tip: str) -> None:
        super().__init__("", QCheckBox(caption(name)), tip, wide=True)
        self.editor.setAccessibleName(name)
        self.editor.clicked.connect(self._commit)

    def _display(self, value: Any) -> None:
        self.editor.setChecked(bool(value))
