"""A line of text, kept exactly as typed."""

from typing import Any

from PySide6.QtCore import QEvent
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QLineEdit

from designer.gui.theme import set_role
from designer.gui.widgets.field import Field
from designer.gui.widgets.typed_numbers import as_text

_WINDOW_KEYS = (QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo)


class _LineEdit(QLineEdit):
    """Leaves undo, redo and dropped files to the window."""

    def __init__(self, empty: str) -> None:
        super().__init__(placeholderText=empty)
        self.setAcceptDrops(False)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and any(map(event.matches, _WINDOW_KEYS)):
            event.ignore()
            return False
        return super().event(event)


class TextField(Field):
    """An empty line is None. `empty` says what that means, where no default does."""

    editor: QLineEdit

    def __init__(
        self, name: str, tip: str = "", empty: str = "", unit: str = "", wide: bool = True
    ) -> None:
        super().__init__(name, _LineEdit(empty), tip, unit, wide)
        self.editor.textEdited.connect(self._typed)

    def set_default(self, value: Any) -> None:
        if text := as_text(value):
            self.editor.setPlaceholderText(text)

    def is_typing(self) -> bool:
        return self.editor.isModified()

    def show_message(self, text: str) -> None:
        super().show_message(text)
        set_role(self.editor, "invalid" if text else "")

    def _typed(self, text: str) -> None:
        self._commit(text if text.strip() else None)

    def _display(self, value: Any) -> None:
        """Of a text that is too long, the start is shown, unless the user is typing there."""
        self.editor.setText(as_text(value))
        if not self.editor.hasFocus():
            self.editor.setCursorPosition(0)
