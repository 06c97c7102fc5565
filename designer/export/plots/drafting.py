"""The marks of an engineering drawing.

Positions are in the axes' data units; gaps are in points, so a drawing stays legible when resized.
"""

from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import ConnectionPatch, Polygon
from matplotlib.transforms import ScaledTranslation, Transform

from designer.checks import Array
from designer.export.plots.style import ink, lettering

Place = tuple[float, float]
_THIN = 0.5
_OVERSHOOT = 3


def add_view(figure: Figure, box: tuple[float, float, float, float], half_section: Array) -> Axes:
    """True-to-scale axes that show a half-section and its mirror image, hatched, with the axis."""
    axes = figure.add_axes(box, aspect="equal")
    axes.set_axis_off()
    (left, _), (right, top) = half_section.min(axis=0), half_section.max(axis=0)
    axes.set(xlim=(left, right), ylim=(-top, top))
    for side in (1, -1):
        points = half_section * (1, side)
        axes.add_artist(
            Polygon(points, fc=ink(0.06), ec=ink(0.4), hatch="////", lw=0, clip_on=False)
        )
    start, end = _shifted(axes, -6, 0), _shifted(axes, 6, 0)
    _line(axes, (left, 0), start, (right, 0), end, "-", linestyle=(0, (16, 4, 2, 4)))
    return axes


def edge(axes: Axes, points: Array, colour: Any, width: float = 1.0) -> None:
    """A visible edge on both sides of the axis."""
    for side in (1, -1):
        axes.add_artist(
            Line2D(points[:, 0], side * points[:, 1], color=colour, lw=width, clip_on=False)
        )


def diameter(axes: Axes, z: float, radius: float, gap: float, text: str) -> None:
    """A diameter of the face at `z`, written `gap` points to its right (left when negative)."""
    outward = 1 if gap > 0 else -1
    beside, beyond = _shifted(axes, gap, 0), _shifted(axes, gap + outward * _OVERSHOOT, 0)
    for r in (radius, -radius):
        _line(axes, (z, r), axes.transData, (z, r), beyond, "-")
    _line(axes, (z, -radius), beside, (z, radius), beside, "<|-|>")
    style = lettering(rotation=90, ha="left" if gap > 0 else "right", va="center")
    axes.text(z, 0, text, transform=_shifted(axes, gap + outward * 3, 0), **style)


def length(axes: Axes, start: Place, end: Place, level: float, gap: float, text: str) -> None:
    """A length along the axis, written `gap` points above `level` (below when negative)."""
    outward = 1 if gap > 0 else -1
    beside, beyond = _shifted(axes, 0, gap), _shifted(axes, 0, gap + outward * _OVERSHOOT)
    for place in (start, end):
        _line(axes, place, axes.transData, (place[0], level), beyond, "-")
    _line(axes, (start[0], level), beside, (end[0], level), beside, "<|-|>")
    style = lettering(ha="center", va="bottom" if gap > 0 else "top")
    middle = (start[0] + end[0]) / 2
    axes.text(middle, level, text, transform=_shifted(axes, 0, gap + outward * 3), **style)


def leader(axes: Axes, tip: Place, tail: Place, gap: float, text: str, align: str = "left") -> None:
    """A note `gap` points above `tail` (below when negative), with an arrow to `tip`."""
    _line(axes, tail, _shifted(axes, 0, gap), tip, axes.transData, "-|>")
    style = lettering(ha=align, va="bottom" if gap > 0 else "top")
    nudge = {"left": -4, "center": 0, "right": 4}[align]
    axes.text(*tail, text, transform=_shifted(axes, nudge, gap * 1.15), **style)


def arrow(axes: Axes, start: Place, end: Place, heads: str = "-|>", **style: Any) -> None:
    _line(axes, start, axes.transData, end, axes.transData, heads, **style)


def _shifted(axes: Axes, right: float, up: float) -> Transform:
    return axes.transData + ScaledTranslation(right / 72, up / 72, axes.figure.dpi_scale_trans)


def _line(
    axes: Axes, start: Place, at: Transform, end: Place, to: Transform, heads: str, **style: Any
) -> None:
    arrowstyle = heads if heads == "-" else f"{heads},head_length=0.5,head_width=0.14"
    style = {"color": ink(), "lw": _THIN, "mutation_scale": 10, "zorder": 3, **style}
    axes.add_artist(ConnectionPatch(start, end, at, to, arrowstyle=arrowstyle, **style))
