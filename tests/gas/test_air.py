import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from designer import Conditions, InputError
from designer.gas import air
from designer.gas.inlet import inlet_state
from designer.gas.isentropic import subsonic_mach


def test_cipm_check_values():
    vapour = air.vapour_fraction(101325, 293.15, 50)
    assert air.compressibility(101325, 293.15, vapour) == pytest.approx(0.999615, abs=5e-7)
    assert air.density(101325, 293.15, vapour) == pytest.approx(1.199314, abs=5e-7)


def test_default_inlet_has_the_published_properties():
    inlet = inlet_state(Conditions())
    assert inlet.isentropic_exponent == pytest.approx(1.402359, abs=5e-7)
    assert inlet.critical_flow_function == pytest.approx(0.685129, abs=5e-7)
    assert inlet.viscosity == pytest.approx(1.83699e-5, abs=5e-11)
    assert inlet.warnings == ()


@pytest.mark.parametrize(
    ("conditions", "field"),
    [
        (Conditions(pressure=100), "pressure"),
        (Conditions(pressure=np.array([1e5, np.nan])), "pressure"),
        (Conditions(temperature=20), "temperature"),
        (Conditions(humidity=100.1), "humidity"),
        (Conditions(humidity=-1), "humidity"),
        (Conditions(gas="phlogiston"), "gas"),
    ],
)
def test_impossible_conditions_name_their_field(conditions, field):
    with pytest.raises(InputError) as refusal:
        inlet_state(conditions)
    assert refusal.value.field == field


def test_air_outside_the_fitted_range_warns():
    assert "17–23 °C" in inlet_state(Conditions(temperature=303.15)).warnings[0]


@given(st.floats(0.01, 0.99), st.floats(1.1, 1.7))
def test_subsonic_mach_inverts_the_area_relation(mach, gamma):
    exponent = (gamma + 1) / (2 * (gamma - 1))
    area_ratio = ((2 + (gamma - 1) * mach**2) / (gamma + 1)) ** exponent / mach
    assert subsonic_mach(area_ratio, gamma) == pytest.approx(mach, rel=1e-9)
