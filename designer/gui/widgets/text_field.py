"""A line of text, kept exactly as typed."""

from typing import Any

from PySide6.QtWidgets import QLineEdit

from designer.gui.theme import set_role
from designer.gui.widgets.field import Field
from designer.quantities import number_text


class TextField(Field):
    """An empty line is None. `empty` says what that means, where no default does."""

    editor: QLineEdit

    def __init__(
        self, name: str, tip: str = "", empty: str = "", unit: str = "", wide: bool = True
    ) -> None:
        super().__init__(name, QLineEdit(placeholderText=empty), tip, unit, wide)
        self.editor.textEdited.connect(self._typed)

    def set_default(self, value: Any) -> None:
        if text := _as_text(value):
            self.editor.setPlaceholderText(text)

    def show_message(self, text: str) -> None:
        super().show_message(text)
        set_role(self.editor, "invalid" if text else "")

    def _typed(self, text: str) -> None:
        self._commit(text if text.strip() else None)

    def _display(self, value: Any) -> None:
        self.editor.setText(_as_text(value))


def _as_text(value: Any) -> str:
    if isinstance(value, tuple | list):
        return "; ".join(map(_as_text, value))
    if isinstance(value, float):
        return number_text(value, 15)
    return "" if value is None else str(value)
