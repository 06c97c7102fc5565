import math

import numpy as np
import pytest
from PySide6.QtCore import QPoint, Qt

import designer
from designer.gui.cutaway.canvas import HOME
from designer.gui.cutaway.solid import HalfSolid, rotation
from designer.gui.cutaway.view import CutawayView
from designer.nozzle.body_style import BODY_STYLES
from designer.nozzle.shapes import SHAPES


def body_of(flow, **nozzle):
    project = designer.Project.from_dict({"requirements": {"flows_m3_h": [flow]}, "nozzle": nozzle})
    return designer.design(project).nozzles[0].body


def cross(a, b):
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


def depths_under(corners, spot):
    """Where a ray through the spot meets each face, in the order of painting."""
    sides = cross(np.roll(corners, -1, axis=1) - corners, spot - corners)
    hit = corners[(sides > 0).all(axis=1) | (sides < 0).all(axis=1)]
    normals = np.cross(hit[:, 2] - hit[:, 0], hit[:, 3] - hit[:, 1])
    return spot[2] + ((hit[:, 0] - spot) * normals).sum(axis=1) / normals[:, 2]


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("style", BODY_STYLES)
@pytest.mark.parametrize("flow", [0.016, 60])
def test_nearer_faces_are_painted_later_from_every_side(shape, style, flow):
    body = body_of(flow, shape=shape, body=style)
    solid, random, overlaps = HalfSolid(body), np.random.default_rng(1), 0
    for turn, tilt in random.uniform(-1, 1, (12, 2)) * (math.pi, math.pi / 2):
        view = rotation(turn, tilt)
        corners = solid.faces(view).corners @ view.T
        for face in random.choice(corners, 20):
            depths = depths_under(corners, random.dirichlet(np.ones(4)) @ face)
            assert (np.diff(depths) > -1e-9).all()
            overlaps += len(depths) > 1
    assert overlaps > 0


def test_only_faces_turned_to_the_viewer_are_kept_and_the_lit_side_is_brighter():
    body = body_of(60)
    inside = HalfSolid(body).faces(rotation(0, 0))
    bore = inside.corners[inside.in_bore]
    assert np.hypot(bore[..., 1], bore[..., 2]).min() == pytest.approx(body.profile.throat.r)
    # The lamp is above: it lights the floor of the bore, and the top of the outside.
    light, height = inside.light[inside.in_bore], bore[..., 1].mean(axis=1)
    assert light[height < 0].mean() > 1.5 * light[height > 0].mean()
    outside = HalfSolid(body).faces(rotation(math.pi, 0))
    assert not outside.in_bore.any()
    height = outside.corners[..., 1].mean(axis=1)
    assert outside.light[height > 0].mean() > 1.5 * outside.light[height < 0].mean()


def test_it_turns_with_the_mouse_and_keys_and_zooms_to_the_throat(qtbot):
    body, view = body_of(0.016), CutawayView()
    qtbot.addWidget(view)
    view.resize(600, 400)
    view.show()
    canvas = view.canvas
    canvas.show_body(body)
    before = canvas.grab().toImage()
    qtbot.mousePress(canvas, Qt.LeftButton, pos=QPoint(100, 100))
    qtbot.mouseMove(canvas, QPoint(160, 120))
    qtbot.mouseRelease(canvas, Qt.LeftButton, pos=QPoint(160, 120))
    assert canvas.turn > HOME[0]
    assert canvas.tilt > HOME[1]
    assert canvas.grab().toImage() != before
    qtbot.keyClick(canvas, Qt.Key_Home)
    qtbot.keyClick(canvas, Qt.Key_Left)
    assert canvas.turn == pytest.approx(HOME[0] - math.radians(7.5))

    qtbot.mouseClick(view.throat, Qt.LeftButton)
    z, r = body.profile.throat
    top, bottom = canvas.camera(body).project(np.array([(z, r, 0), (z, -r, 0)]))
    assert (top + bottom) / 2 == pytest.approx([canvas.width() / 2, canvas.height() / 2])
    assert bottom[1] - top[1] > canvas.height() / 6
    image = canvas.grab().toImage()
    bore = image.pixelColor(canvas.width() // 2 + 20, canvas.height() // 2)
    metal = image.pixelColor(canvas.width() // 2 + 20, canvas.height() - 30)
    assert bore.blue() > bore.red()
    assert metal.red() > metal.blue()
