"""The window's colours and style. Widgets name a `role`; only this file says how it looks."""

from dataclasses import asdict, dataclass
from string import Template

from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication, QWidget


@dataclass(frozen=True)
class Colours:
    window: str = "#f3f5f8"
    surface: str = "#ffffff"
    veil: str = "rgba(255, 255, 255, 170)"
    stripe: str = "#f7f9fb"
    line: str = "#d3d9e0"
    text: str = "#1c2530"
    muted: str = "#5b6775"
    disabled: str = "#98a2ae"
    accent: str = "#1b5e9e"
    on_accent: str = "#ffffff"
    side: str = "#1d2b3a"
    on_side: str = "#e4eaf1"
    side_muted: str = "#93a4b7"
    info_fill: str = "#e6f0fa"
    good: str = "#1d7339"
    good_fill: str = "#e5f4ea"
    warning: str = "#8a5a00"
    warning_fill: str = "#fff5dc"
    error: str = "#b3261e"
    error_fill: str = "#fdeceb"


LIGHT = Colours()

_STYLE = Template("""
*[role="title"] { font-size: 15pt; font-weight: 600; }
*[role="figure"] { font-size: 20pt; font-weight: 600; color: $accent; }
*[role="subtitle"] { font-size: 12pt; color: $accent; }
*[role="heading"] { font-weight: 600; }
*[role="muted"] { color: $muted; }
*[role="problem"] { color: $error; }
*[role="card"] { background: $surface; border: 1px solid $line; border-radius: 5px; }
*[role="veil"] { background: $veil; }
*[role="info"] { background: $info_fill; border-left: 4px solid $accent; }
*[role="good"] { background: $good_fill; border-left: 4px solid $good; }
*[role="warning"] { background: $warning_fill; border-left: 4px solid $warning; }
*[role="error"] { background: $error_fill; border-left: 4px solid $error; }
*[role="figure"]:disabled, QHeaderView::section:disabled { color: $disabled; }
*[role="good"]:disabled { background: $stripe; border-color: $disabled; }
QStatusBar { border-top: 1px solid $line; }
QStatusBar QLabel { padding: 0 6px; }
QLineEdit { background: $surface; border: 1px solid $line; border-radius: 3px; padding: 3px; }
QLineEdit:focus { border-color: $accent; }
QLineEdit[role="invalid"] { border-color: $error; background: $error_fill; }
QPushButton { padding: 5px 14px; }
QPushButton[role="primary"] {
    background: $accent; color: $on_accent; font-weight: 600;
    border: 1px solid $accent; border-radius: 3px;
}
QPushButton[role="primary"]:focus, QPushButton[role="primary"]:hover { border-color: $text; }
QPushButton[role="primary"]:disabled { background: $line; border-color: $line; color: $muted; }
QStatusBar QPushButton { padding: 1px 10px; }
QTableView { border: 1px solid $line; }
QTableView::item { padding: 0 9px; }
QHeaderView::section {
    background: $stripe; color: $muted; font-weight: 600;
    border: 0; border-bottom: 1px solid $line; padding: 4px 11px;
}
QListWidget[role="navigation"] { background: $side; color: $on_side; border: 0; outline: 0; }
QListWidget[role="navigation"]::item { padding: 5px 14px; }
QListWidget[role="navigation"]::item:selected { background: $accent; color: $on_accent; }
QListWidget[role="navigation"]::item:disabled { color: $side_muted; padding: 12px 14px 2px; }
""")


def apply_theme(app: QApplication, colours: Colours = LIGHT) -> None:
    app.setStyle("Fusion")
    palette, role = QPalette(QColor(colours.window)), QPalette.ColorRole
    for part, colour in (
        (role.Base, colours.surface),
        (role.AlternateBase, colours.stripe),
        (role.PlaceholderText, colours.disabled),
        (role.Highlight, colours.accent),
        (role.HighlightedText, colours.on_accent),
        (role.BrightText, colours.error),
    ):
        palette.setColor(part, QColor(colour))
    for part in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(part, QColor(colours.text))
        palette.setColor(QPalette.ColorGroup.Disabled, part, QColor(colours.disabled))
    palette.setColor(QPalette.ColorGroup.Disabled, role.Highlight, QColor(colours.disabled))
    app.setPalette(palette)
    app.setStyleSheet(_STYLE.substitute(asdict(colours)))


def set_role(widget: QWidget, role: str) -> None:
    if (widget.property("role") or "") != role:
        widget.setProperty("role", role)
        widget.style().unpolish(widget)
        widget.style().polish(widget)
