"""The icon and the welcome picture, drawn from the product's SVG so that no binary is kept."""

from pathlib import Path

from PIL import Image
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from installer.common import ROOT

_SOURCE = ROOT / "resources" / "icons" / "app.svg"
_ICON_SIDES = (256, 64, 48, 32, 24, 16)
# Twice the size of the panel in NSIS's welcome page, for dense screens.
_PANEL = (328, 628)


def write_icon(path: Path) -> None:
    largest, *smaller = map(_drawn, _ICON_SIDES)
    sizes = [(side, side) for side in _ICON_SIDES]
    largest.save(path, sizes=sizes, append_images=smaller, bitmap_format="bmp")


def write_panel(path: Path) -> None:
    side = 240
    icon = _drawn(side)
    panel = Image.new("RGBA", _PANEL, icon.getpixel((side // 2, 4)))
    panel.alpha_composite(icon, ((_PANEL[0] - side) // 2, 110))
    panel.convert("RGB").save(path)


def _drawn(side: int) -> Image.Image:
    image = QImage(side, side, QImage.Format.Format_RGBA8888)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(str(_SOURCE)).render(painter)
    return Image.frombytes("RGBA", (side, side), bytes(image.constBits()))
