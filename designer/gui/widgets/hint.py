"""What stands in place of results that do not exist yet."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel

from designer.gui.theme import set_role


class Hint(QLabel):
    """Its text says what to do next."""

    def __init__(self, text: str = "") -> None:
        super().__init__(alignment=Qt.AlignmentFlag.AlignCenter, wordWrap=True, margin=40)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setText(text)
        set_role(self, "muted")
