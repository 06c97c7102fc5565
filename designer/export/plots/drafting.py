"""The marks of an engineering drawing.

Positions are in the view's own units; gaps are in points, so a drawing stays legible when resized.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import ConnectionPatch, Polygon
from matplotlib.transforms import Affine2D, ScaledTranslation, Transform

from designer.checks import Array
from designer.export.plots.style import ink, lettering

Place = tuple[float, float]
_THIN = 0.5
_OVERSHOOT = 3


@dataclass(frozen=True)
class View:
    """A true-to-scale part of a figure. Real axes would take a third of the drawing's time."""

    figure: Figure
    transform: Transform


def add_view(figure: Figure, box: tuple[float, float, float, float], half_section: Array) -> View:
    """A half-section and its mirror image, hatched, with the axis, in the middle of `box`."""
    (left, _), (right, top) = half_section.min(axis=0), half_section.max(axis=0)
    x, y, width, height = np.tile(figure.get_size_inches(), 2) * box
    to_inches = Affine2D().translate(-(left + right) / 2, 0)
    to_inches.scale(min(width / (right - left), height / (2 * top)))
    to_inches.translate(x + width / 2, y + height / 2)
    view = View(figure, to_inches + figure.dpi_scale_trans)
    for side in (1, -1):
        points = half_section * (1, side)
        figure.add_artist(
            Polygon(points, fc=ink(0.06), ec=ink(0.4), hatch="////", lw=0, transform=view.transform)
        )
    start, end = _shifted(view, -6, 0), _shifted(view, 6, 0)
    _line(view, (left, 0), start, (right, 0), end, "-", linestyle=(0, (16, 4, 2, 4)))
    return view


def edge(view: View, points: Array, colour: Any, width: float = 1.0) -> None:
    """A visible edge on both sides of the axis."""
    for side in (1, -1):
        view.figure.add_artist(
            Line2D(
                points[:, 0], side * points[:, 1], color=colour, lw=width, transform=view.transform
            )
        )


def diameter(view: View, z: float, radius: float, gap: float, text: str) -> None:
    """A diameter of the face at `z`, written `gap` points to its right (left when negative)."""
    outward = 1 if gap > 0 else -1
    beside, beyond = _shifted(view, gap, 0), _shifted(view, gap + outward * _OVERSHOOT, 0)
    for r in (radius, -radius):
        _line(view, (z, r), view.transform, (z, r), beyond, "-")
    _line(view, (z, -radius), beside, (z, radius), beside, "<|-|>")
    style = lettering(rotation=90, ha="left" if gap > 0 else "right", va="center")
    view.figure.text(z, 0, text, transform=_shifted(view, gap + outward * 3, 0), **style)


def length(view: View, start: Place, end: Place, level: float, gap: float, text: str) -> None:
    """A length along the axis, written `gap` points above `level` (below when negative)."""
    outward = 1 if gap > 0 else -1
    beside, beyond = _shifted(view, 0, gap), _shifted(view, 0, gap + outward * _OVERSHOOT)
    for place in (start, end):
        _line(view, place, view.transform, (place[0], level), beyond, "-")
    _line(view, (start[0], level), beside, (end[0], level), beside, "<|-|>")
    style = lettering(ha="center", va="bottom" if gap > 0 else "top")
    middle = (start[0] + end[0]) / 2
    view.figure.text(middle, level, text, transform=_shifted(view, 0, gap + outward * 3), **style)


def leader(view: View, tip: Place, tail: Place, gap: float, text: str, align: str = "left") -> None:
    """A note `gap` points above `tail` (below when negative), with an arrow to `tip`."""
    _line(view, tail, _shifted(view, 0, gap), tip, view.transform, "-|>")
    style = lettering(ha=align, va="bottom" if gap > 0 else "top")
    nudge = {"left": -4, "center": 0, "right": 4}[align]
    view.figure.text(*tail, text, transform=_shifted(view, nudge, gap * 1.15), **style)


def arrow(view: View, start: Place, end: Place, heads: str = "-|>", **style: Any) -> None:
    _line(view, start, view.transform, end, view.transform, heads, **style)


def _shifted(view: View, right: float, up: float) -> Transform:
    return view.transform + ScaledTranslation(right / 72, up / 72, view.figure.dpi_scale_trans)


def _line(
    view: View, start: Place, at: Transform, end: Place, to: Transform, heads: str, **style: Any
) -> None:
    arrowstyle = heads if heads == "-" else f"{heads},head_length=0.5,head_width=0.14"
    style = {"color": ink(), "lw": _THIN, "mutation_scale": 10, "zorder": 3, **style}
    view.figure.add_artist(ConnectionPatch(start, end, at, to, arrowstyle=arrowstyle, **style))
