import math
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from designer import MM, Conditions, InputError, rate, size
from designer.nozzle.body_style import FlangedInsert, PlainInsert
from designer.nozzle.profile import polyline
from designer.nozzle.shapes import SHAPES, Conical, Cylindrical, Toroidal, find_shape

throats = st.floats(0.15 * MM, 50 * MM)
angles = st.floats(1, 30).map(math.radians)
ratios = st.floats(1.1, 12)
shapes = st.one_of(
    st.builds(Toroidal, st.floats(1, 5), st.floats(1.1, 3), angles, ratios),
    st.builds(Cylindrical, ratios, ratios, angles, ratios),
    st.builds(Conical, angles, st.floats(1, 5), ratios, angles, ratios | st.just(0)),
)


def heading(segment, share):
    """The wall's direction from two nearby points, without the segment's own angle."""
    before, after = segment.at(share - 1e-6), segment.at(share + 1e-6)
    return math.atan2(after.r - before.r, after.z - before.z)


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


@pytest.mark.parametrize(
    ("shape", "inlet", "length", "exit_diameter"),
    [
        (Cylindrical(), 3, 9, 1.978975),
        (Conical(), 2.732051, 9.5, 1.978975),
        (Conical(math.radians(45), 2, 0.5, diffuser_length_ratio=0), 5, 2.5, 1),
    ],
)
def test_the_other_shapes_by_hand(shape, inlet, length, exit_diameter):
    profile = shape.profile(1)
    found = profile.inlet_diameter, profile.length, profile.exit_diameter
    assert found == pytest.approx((inlet, length, exit_diameter), abs=1e-6)


@given(shapes, throats)
def test_the_profile_is_joined_tangent_and_narrowest_at_the_throat(shape, d):
    profile = shape.profile(d)
    assert profile.segments[0].start.z == pytest.approx(0, abs=1e-12 * d)
    for before, after in pairwise(profile.segments):
        assert before.end == pytest.approx(after.start, abs=1e-12 * d)
    first, second, *_ = profile.segments
    if not isinstance(shape, Conical):
        assert heading(first, 1) == pytest.approx(heading(second, 0), abs=1e-6)
    if isinstance(shape, Cylindrical):
        assert heading(first, 0) == pytest.approx(-math.pi / 2, abs=1e-6)
    z, r = polyline(profile.segments, 2000).T
    assert (z[1:] > z[:-1]).all()
    assert d * (1 - 1e-12) <= 2 * r.min() <= d * (1 + 1e-5)
    assert profile.throat_diameter == d


@given(shapes, throats)
def test_sizing_and_rating_invert_each_other(shape, d):
    # At 100 kPa, the very smallest throat is below the range of every discharge model.
    conditions = Conditions(pressure=106e3)
    flow = rate(d, conditions, shape=shape).flow
    assert size(flow, conditions, shape=shape).throat_diameter == pytest.approx(d, rel=3e-6)


@given(shapes, throats, st.sampled_from([PlainInsert(), FlangedInsert()]))
def test_the_body_is_closed_and_can_be_held(shape, d, style):
    body = style.around(shape.profile(d))
    outline = body.outline
    for first, second in pairwise((*outline, outline[0])):
        assert first.end == pytest.approx(second.start, abs=1e-12)
    widest = max(body.profile.inlet_diameter, body.profile.exit_diameter, body.relief_diameter or 0)
    assert body.seat_diameter - widest >= 5.999 * MM
    assert body.length >= max(9.999 * MM, body.profile.length)
    assert 2 * polyline(outline)[:, 1].max() == pytest.approx(body.outer_diameter)


def test_a_flange_stands_behind_the_plate_and_squeezes_its_ring():
    style = FlangedInsert(16 * MM, plate_thickness=8 * MM, seal_cord=3 * MM)
    body = style.around(Toroidal().profile(2 * MM))
    flange = body.flange
    assert (body.seat_diameter, body.seat_length) == (16 * MM, 8 * MM)
    assert flange.groove_depth == pytest.approx(2.25 * MM)
    width = (flange.groove_outer_diameter - flange.groove_inner_diameter) / 2
    assert 0.7 < (math.pi / 4 * (3 * MM) ** 2) / (width * flange.groove_depth) < 0.85
    assert 16 * MM < flange.groove_inner_diameter < flange.groove_outer_diameter < flange.diameter


def test_default_shapes_warn_only_of_the_conical_estimate():
    assert find_shape(" Toroidal ").warnings == find_shape("cylindrical").warnings == ()
    (warning,) = SHAPES["conical"].warnings
    assert "estimate until" in warning
    with pytest.raises(InputError, match="Did you mean conical"):
        find_shape("conic")


@pytest.mark.parametrize(
    ("shape", "words"),
    [
        (Toroidal(inlet_radius_ratio=2.3), "is 2.3, outside the recommended 1.8 to 2.2"),
        (Toroidal(diffuser_half_angle=math.radians(7)), "7°, outside the recommended 2.5° to 6°"),
        (Toroidal(diffuser_length_ratio=13), "1 to 12"),
        (Cylindrical(diffuser_half_angle=math.radians(5)), "3° to 4°"),
        (Cylindrical(throat_length_ratio=2), "should have 1"),
    ],
)
def test_outside_the_recommended_range_is_a_warning(shape, words):
    (warning,) = shape.warnings
    assert words in warning


@pytest.mark.parametrize(
    ("kind", "name", "value"),
    [
        (Toroidal, "inlet_diameter_ratio", 5.1),
        (Toroidal, "inlet_diameter_ratio", 1),
        (Toroidal, "diffuser_length_ratio", 0),
        (Cylindrical, "inlet_radius_ratio", math.nan),
        (Cylindrical, "throat_length_ratio", -1),
        (Conical, "inlet_half_angle", math.pi / 2),
        (Conical, "diffuser_length_ratio", 1e-9),
        (PlainInsert, "body_diameter", 0),
        (FlangedInsert, "seal_cord", math.inf),
    ],
)
def test_impossible_geometry_names_its_parameter(kind, name, value):
    with pytest.raises(InputError) as caught:
        kind(**{name: value})
    assert caught.value.field == name


@pytest.mark.parametrize(
    ("kind", "name", "least"),
    [
        (PlainInsert, "body_diameter", 7),  # The 5 mm inlet and two walls.
        (PlainInsert, "body_length", 17.41),
        (FlangedInsert, "flange_thickness", 2.5),  # The 1.5 mm groove and a wall.
        (FlangedInsert, "flange_diameter", 22.6),
    ],
)
def test_a_thin_wall_is_refused_with_the_least_size_that_will_do(kind, name, least):
    profile = Toroidal().profile(2 * MM)
    with pytest.raises(InputError, match=f"at least {least} mm") as caught:
        kind(**{name: (least - 0.1) * MM}).around(profile)
    assert caught.value.field == name
    assert kind(**{name: least * MM}).around(profile).profile is profile


def test_a_slim_body_gets_a_narrower_relief():
    body = PlainInsert(body_diameter=5 * MM).around(Toroidal().profile(0.18 * MM))
    assert body.relief_diameter == pytest.approx(3 * MM)


def test_a_bore_as_thin_as_foil_is_refused():
    shape = Conical(inlet_length_ratio=0.5, throat_length_ratio=0.5, diffuser_length_ratio=0)
    with pytest.raises(InputError, match=r"thinner than 0\.2 mm"):
        PlainInsert().around(shape.profile(0.15 * MM))
