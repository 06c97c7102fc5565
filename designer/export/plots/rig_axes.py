"""The frame and legend that several plots share."""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from designer.export.plots.style import TEXT_SIZE, ink

_RIGHT_MARGIN = 12
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def power_of_ten(power: int) -> str:
    return "10" + str(power).translate(_SUPERSCRIPTS)


def add_axes(figure: Figure, left: float, bottom: float, top: float, **options: Any) -> Axes:
    """The margins are in points, as the labels in them are: a larger figure gives a larger plot."""
    width, height = (float(side) * 72 for side in figure.get_size_inches())
    x, y = min(left / width, 0.4), min(bottom / height, 0.5)
    box = x, y, 1 - x - min(_RIGHT_MARGIN / width, 0.1), 1 - y - min(top / height, 0.3)
    return figure.add_axes(box, facecolor="none", **options)


def finish_axes(axes: Axes, legend_columns: int = 4) -> None:
    axes.tick_params(color=ink(0.6), labelcolor=ink(), labelsize=TEXT_SIZE)
    axes.spines[["top", "right"]].set_visible(False)
    axes.spines[["left", "bottom"]].set_color(ink(0.6))
    axes.legend(
        loc="lower center",
        bbox_to_anchor=(0.5, 1),
        ncols=legend_columns,
        frameon=False,
        fontsize=TEXT_SIZE,
        labelcolor=ink(),
        columnspacing=1.2,
    )
