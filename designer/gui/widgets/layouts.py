"""Rows, columns, cards and scrolling, each in one call."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QBoxLayout, QFrame, QScrollArea, QVBoxLayout, QWidget

from designer.gui.theme import set_role

GAP = 10
FORM_WIDTH = 400


def row(*parts: QWidget | None, grow: QWidget | None = None, spacing: int = GAP) -> QWidget:
    """None stands for stretching space; `grow` is the part that takes the spare room."""
    return _box(QWidget(), QBoxLayout.Direction.LeftToRight, parts, grow, spacing)


def column(*parts: QWidget | None, grow: QWidget | None = None, spacing: int = GAP) -> QWidget:
    return _box(QWidget(), QBoxLayout.Direction.TopToBottom, parts, grow, spacing)


def card(*parts: QWidget | None, spacing: int = 6) -> QWidget:
    frame = _box(QFrame(), QBoxLayout.Direction.TopToBottom, parts, None, spacing)
    set_role(frame, "card")
    frame.setContentsMargins(12, 9, 12, 10)
    return frame


def scrolling(content: QWidget) -> QScrollArea:
    area = QScrollArea(widgetResizable=True)
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
    area.setWidget(content)
    return area


def form_beside(form: QWidget, results: QWidget) -> QWidget:
    """The usual page: inputs on the left, and what follows from them on the right."""
    inputs = scrolling(column(form, None))
    inputs.setFixedWidth(FORM_WIDTH)
    return row(inputs, results, grow=results, spacing=14)


def fill(widget: QWidget, content: QWidget) -> QVBoxLayout:
    layout = QVBoxLayout(widget)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.addWidget(content)
    return layout


def _box(
    box: QWidget,
    direction: QBoxLayout.Direction,
    parts: tuple[QWidget | None, ...],
    grow: QWidget | None,
    spacing: int,
) -> QWidget:
    layout = QBoxLayout(direction, box)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(spacing)
    for part in parts:
        if part is None:
            layout.addStretch(1)
        else:
            layout.addWidget(part, 1 if part is grow else 0)
    return box
