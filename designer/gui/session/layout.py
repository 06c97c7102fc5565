"""The window's place and size."""

from PySide6.QtCore import QByteArray, QSize
from PySide6.QtWidgets import QWidget

from designer.gui.session.store import settings_store

_FIRST_SIZE = QSize(1340, 700)


def restore_layout(window: QWidget) -> None:
    """Qt brings the window back onto a screen that still exists."""
    stored = str(settings_store("layout").read().get("geometry", ""))
    if not window.restoreGeometry(QByteArray.fromHex(stored.encode(errors="replace"))):
        window.resize(_FIRST_SIZE.boundedTo(window.screen().availableSize()))


def remember_layout(window: QWidget) -> None:
    settings_store("layout").remember("geometry", bytes(window.saveGeometry().data()).hex())
