"""A matplotlib figure, drawn by the same function as on the sheets."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QTimer
from PySide6.QtGui import QResizeEvent, QShowEvent
from PySide6.QtWidgets import QFrame, QSizePolicy, QVBoxLayout

from designer.gui.theme import set_role

if TYPE_CHECKING:
    from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
    from matplotlib.figure import Figure


class PlotView(QFrame):
    """Loads matplotlib and draws only when it can be seen, after the rest of the page."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.canvas: FigureCanvasQTAgg | None = None
        self._pending: Callable[[Figure], object] | None = None
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(4, 4, 4, 4)
        self._veil = QFrame(self)
        self._veil.hide()
        set_role(self._veil, "veil")
        self.setAccessibleName(name)
        self.setMinimumSize(280, 160)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        set_role(self, "card")

    def plot(self, draw: Callable[["Figure"], object]) -> None:
        self._pending = draw
        QTimer.singleShot(0, self, self._draw)

    def showEvent(self, event: QShowEvent) -> None:
        QTimer.singleShot(0, self, self._draw)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._veil.setGeometry(self.contentsRect())

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.EnabledChange:
            self._veil.setVisible(not self.isEnabled())
        super().changeEvent(event)

    def _draw(self) -> None:
        if self._pending is None or not self.isVisible():
            return
        if self.canvas is None:
            from matplotlib.backends.backend_qtagg import FigureCanvasQTAgg
            from matplotlib.figure import Figure

            self.canvas = FigureCanvasQTAgg(Figure(layout="constrained"))
            self.canvas.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
            self._layout.addWidget(self.canvas)
            self.canvas.lower()
            self.canvas.show()
            self._layout.activate()
        draw, self._pending = self._pending, None
        self.canvas.figure.clear()
        draw(self.canvas.figure)
        self.canvas.draw_idle()
