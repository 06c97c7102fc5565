"""A nozzle's dimensioned section: the whole body, and its bore enlarged."""

import numpy as np
from matplotlib.figure import Figure

from designer.export.plots import drafting
from designer.export.plots.style import ACCENT, ink, lettering, start_afresh
from designer.language import tr
from designer.nozzle.body import Body
from designer.nozzle.profile import Arc, Point, Profile, polyline
from designer.project.result import DesignedNozzle
from designer.quantities import ANGLE, BODY_LENGTH, LENGTH

_BODY_BOX = (0.07, 0.24, 0.19, 0.54)
_BORE_BOX = (0.40, 0.26, 0.52, 0.50)
_ARC_STEPS = 24
_GAP = 12


def draw_section(figure: Figure, nozzle: DesignedNozzle) -> None:
    """Replace what the figure shows. Both views are true to scale."""
    start_afresh(figure)
    _draw_body(figure, nozzle.body)
    _draw_bore(figure, nozzle.profile)
    titles = (
        (_BODY_BOX, LENGTH.heading(tr("{nozzle}: body").format(nozzle=nozzle.name))),
        (_BORE_BOX, LENGTH.heading(tr("Bore enlarged"))),
    )
    for (left, _, width, _), title in titles:
        figure.text(left + width / 2, 0.97, title, lettering(ha="center", va="top", weight="bold"))


def _draw_body(figure: Figure, body: Body) -> None:
    outline = polyline(body.outline, _ARC_STEPS)
    view = drafting.add_view(figure, _BODY_BOX, outline)
    outer, seat = body.outer_diameter / 2, body.seat_diameter / 2
    drafting.edge(view, outline, ink())
    for z in (0, body.length):
        drafting.edge(view, np.array([(z, 0), (z, seat)]), ink())
    drafting.edge(view, polyline(body.profile.segments, _ARC_STEPS), ACCENT)
    drafting.diameter(view, 0, seat, -_GAP, f"Ø{BODY_LENGTH.number(body.seat_diameter)}")
    ends = (0, -seat), (body.length, -seat)
    drafting.length(view, *ends, -outer, -_GAP, BODY_LENGTH.number(body.length))
    if body.relief_diameter is not None:
        text = f"Ø{BODY_LENGTH.number(body.relief_diameter)}"
        drafting.diameter(view, body.length, body.relief_diameter / 2, _GAP, text)
    if flange := body.flange:
        rim = ((flange.start + flange.end) / 2, outer)
        text = f"Ø{BODY_LENGTH.number(flange.diameter)} × {BODY_LENGTH.number(flange.thickness)}"
        drafting.leader(view, rim, rim, _GAP, text, "center")


def _draw_bore(figure: Figure, profile: Profile) -> None:
    wall = polyline(profile.segments, _ARC_STEPS)
    top = wall[:, 1].max() + 0.4 * profile.throat_diameter
    metal = np.vstack([wall, [(profile.length, top), (0, top)]])
    view = drafting.add_view(figure, _BORE_BOX, metal)
    for z in (0, profile.length):
        drafting.edge(view, np.array([(z, 0), (z, top)]), ink())
    drafting.edge(view, wall, ACCENT, 1.5)
    _dimension_bore(view, profile, top)
    _show_flow(view, profile.throat, profile.length)


def _dimension_bore(view: drafting.View, profile: Profile, top: float) -> None:
    throat, end = profile.throat, profile.length
    for name, z, size, gap in (
        ("d₁", 0, profile.inlet_diameter, -_GAP),
        ("d₂", end, profile.exit_diameter, _GAP),
    ):
        drafting.diameter(view, z, size / 2, gap, f"{name} = {LENGTH.number(size)}")
    drafting.length(view, (0, -top), (end, -top), -top, -2 * _GAP, f"L = {LENGTH.number(end)}")

    drafting.arrow(view, (throat.z, -throat.r), throat, "<|-|>")
    text = f"d = {LENGTH.number(profile.throat_diameter)}"
    drafting.leader(view, throat, (throat.z, top), 8, text, "right")

    if isinstance(profile.inlet, Arc):
        text = f"rc = {LENGTH.number(profile.inlet.radius)}"
    else:
        text = tr("α = {angle}° per side").format(angle=ANGLE.number(-profile.inlet.angle_at(0)))
    inlet = profile.inlet.at(0.35)
    drafting.leader(view, (inlet.z, -inlet.r), (inlet.z * 1.3, -top), -6, text)

    if diffuser := profile.diffuser:
        cone = diffuser.at(0.55)
        text = tr("θ = {angle}° per side").format(angle=ANGLE.number(diffuser.angle_at(0)))
        drafting.leader(view, cone, (cone.z, top), 8, text)


def _show_flow(view: drafting.View, throat: Point, end: float) -> None:
    start, stop = (throat.z + share * (end - throat.z) for share in (0.45, 0.85))
    drafting.arrow(view, (start, 0), (stop, 0), color=ACCENT, lw=1.4, mutation_scale=14)
    style = lettering(ha="center", va="bottom", color=ACCENT)
    view.figure.text((start + stop) / 2, throat.r / 8, tr("flow"), style, transform=view.transform)
