"""Colours and text that suit both light and dark backgrounds."""

from typing import Any

from matplotlib import rcParams
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure

ACCENT = "#2b83d6"
GOOD = "#2e9e5b"
BAD = "#e5484d"
TEXT_SIZE = 8


def ink(opacity: float = 1.0) -> tuple[float, float, float, float]:
    """The foreground colour of the current theme."""
    return to_rgba(rcParams["text.color"], opacity)


def lettering(**changes: Any) -> dict[str, Any]:
    """Text properties under which dollar signs stay dollar signs."""
    return {"fontsize": TEXT_SIZE, "color": ink(), "parse_math": False, **changes}


def start_afresh(figure: Figure) -> None:
    """The plots place their own axes, which is much quicker than a layout engine."""
    figure.clear()
    figure.set_layout_engine("none")
