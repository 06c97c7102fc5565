import math
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from designer import MM
from designer.nozzle.body_style import PlainInsert
from designer.nozzle.shapes import Toroidal

throats = st.floats(0.15 * MM, 50 * MM)


@given(throats, st.floats(2.5, 6), st.floats(1, 12))
def test_the_toroid_has_the_closed_form_dimensions(d, degrees, ratio):
    angle, rc, length = math.radians(degrees), 2 * d, ratio * d
    profile = Toroidal(diffuser_half_angle=angle, diffuser_length_ratio=ratio).profile(d)
    inlet = math.sqrt(rc**2 - (rc - 0.75 * d) ** 2)
    assert profile.length == pytest.approx(inlet + rc * math.sin(angle) + length)
    assert profile.inlet_diameter == pytest.approx(2.5 * d)
    assert profile.exit_diameter == pytest.approx(
        d + 2 * rc * (1 - math.cos(angle)) + 2 * length * math.tan(angle)
    )


@given(throats)
def test_the_body_is_closed_and_can_be_held(d):
    body = PlainInsert().around(Toroidal().profile(d))
    outline = body.outline
    for first, second in pairwise((*outline, outline[0])):
        assert first.end == pytest.approx(second.start, abs=1e-12)
    widest = max(body.profile.inlet_diameter, body.relief_diameter or 0)
    assert body.outer_diameter - widest >= 5.999 * MM
    assert body.length >= max(9.999 * MM, body.profile.length)
