import pickle
import random

import numpy as np
import pytest
from CoolProp import CoolProp

from designer import KPA, M3_H, MM, Conditions, InputError, rate, size
from designer.gas import air
from designer.gas.composition import find_gas
from designer.gas.fluid import Fluid
from designer.gas.inlet import inlet_state
from designer.gas.phases import Phases

MPA = 1e6


@pytest.mark.parametrize(
    ("gas", "published"),
    [
        ("air", [0.68509, 0.69008, 0.70984]),
        ("nitrogen", [0.68492, 0.68948, 0.70703]),
        ("Ar", [0.72660, 0.73468, 0.76961]),
        ("CH4", [0.66992, 0.68189, 0.74413]),
    ],
)
def test_critical_flow_function_has_the_check_values(gas, published):
    inlet = inlet_state(Conditions(np.array([0.1, 2, 10]) * MPA, 300, gas=gas))
    assert inlet.critical_flow_function == pytest.approx(published, abs=2e-5)


def test_the_mass_flow_follows_from_the_check_value():
    nozzle = rate(5 * MM, Conditions(10 * MPA, 300, gas="methane"))
    ideal = np.pi / 4 * 0.005**2 * 0.74413 * 10 * MPA / np.sqrt(8.31451 / 0.0160428 * 300)
    density, viscosity = CoolProp.PropsSI(["D", "V"], "P", 10 * MPA, "T", 300, "Methane")
    reynolds = 4 * nozzle.mass_flow / (np.pi * 0.005 * viscosity)
    assert nozzle.mass_flow == pytest.approx((0.9959 - 2.72 / reynolds**0.5) * ideal, rel=1e-5)
    assert nozzle.flow == pytest.approx(nozzle.mass_flow / density, rel=1e-9)


def test_a_mixture_has_the_greatest_mass_flux_of_its_isentrope():
    state = CoolProp.AbstractState("HEOS", "Methane&Ethane&Nitrogen")
    state.set_mole_fractions([0.9, 0.06, 0.04])
    state.specify_phase(CoolProp.iphase_gas)
    state.update(CoolProp.PT_INPUTS, 5 * MPA, 300)
    entropy, enthalpy, density = state.smass(), state.hmass(), state.rhomass()
    fluxes = []
    for ratio in np.linspace(0.52, 0.56, 21):
        temperature = 260
        for _ in range(6):
            state.update(CoolProp.PT_INPUTS, ratio * 5 * MPA, temperature)
            temperature *= np.exp((entropy - state.smass()) / state.cpmass())
        fluxes.append(state.rhomass() * np.sqrt(2 * (enthalpy - state.hmass())))
    inlet = inlet_state(Conditions(5 * MPA, 300, gas="CH4 90, ethane 6, N2 4"))
    assert inlet.density == pytest.approx(density, rel=1e-8)
    assert inlet.density * inlet.ideal_speed == pytest.approx(max(fluxes), rel=1e-5)


def test_air_mixed_from_its_parts_is_air():
    mixed = inlet_state(Conditions(5 * MPA, 300, gas="N2 78.12; O2 20.96; Ar 0.92"))
    density, viscosity = CoolProp.PropsSI(["D", "V"], "P", 5 * MPA, "T", 300, "Air")
    assert mixed.density == pytest.approx(density, rel=1e-3)
    assert mixed.viscosity == pytest.approx(viscosity, rel=0.01)


def test_a_missing_viscosity_is_estimated_and_says_so():
    inlet = inlet_state(Conditions(gas="CO", temperature=300))
    # Carbon monoxide is as viscous as nitrogen, to about 1 %.
    assert inlet.viscosity == pytest.approx(17.8e-6, rel=0.05)
    assert "estimated" in inlet.warnings[0]


@pytest.mark.parametrize("humidity", [0, 40])
@pytest.mark.parametrize(
    "sweep",
    [
        {"pressure": np.geomspace(25, 250, 150) * KPA},
        {"temperature": np.linspace(235, 350, 150)},
    ],
)
def test_nothing_jumps_at_the_handover(sweep, humidity):
    nozzle = rate(1 * MM, Conditions(humidity=humidity, **sweep))
    inlet = nozzle.inlet
    assert {0, 1} < set(inlet.real_share)
    # The two sources differ by 4e-4 in flow; a step would stand out in the second difference.
    for values in (nozzle.flow, inlet.density, inlet.viscosity):
        assert np.abs(np.diff(np.log(np.broadcast_to(values, 150)), 3)).max() < 1e-4


def test_compressed_air_keeps_the_viscosity_of_the_refined_model():
    viscosity = inlet_state(Conditions(250 * KPA)).viscosity
    assert viscosity == pytest.approx(air.viscosity(293.15), rel=0.003)


def test_arrays_may_span_both_sources():
    pressures, flows = np.array([[100], [160], [900]]) * KPA, np.array([1, 5]) * M3_H
    alone = [[size(q, Conditions(p)).throat_diameter for q in flows] for (p,) in pressures]
    np.testing.assert_allclose(size(flows, Conditions(pressures)).throat_diameter, alone)


@pytest.mark.parametrize(
    ("gas", "kpa", "kelvin", "words"),
    [
        ("water", 100, 293, "water is liquid"),
        ("propane", 1000, 293, "propane is liquid"),
        ("air", 100, 75, "air is liquid"),
        ("propane 50; butane 50", 400, 293, "partly liquid"),
        ("propane 50; butane 50", 5000, 293, "partly liquid"),
        ("methane 99; water 1", 5000, 293, "partly liquid"),
        ("water", 100, 380, "water would condense"),
        ("CO2", 5000, 293, "carbon dioxide would condense"),
        ("CO2", 10000, 310, "carbon dioxide would condense"),
        ("CO2", 100, 240, "may condense or freeze"),
    ],
)
def test_liquid_and_condensation_are_refused_by_name(gas, kpa, kelvin, words):
    with pytest.raises(InputError, match=words):
        size(10 * M3_H, Conditions(kpa * KPA, kelvin, gas=gas))


def test_condensation_that_leaves_a_gas_is_flagged():
    rich = Conditions(5 * MPA, 300, gas="methane 99.5; hexane 0.5")
    assert "may condense" in inlet_state(rich).warnings[0]
    assert "Water vapour may condense" in inlet_state(Conditions(MPA, humidity=50)).warnings[0]
    assert inlet_state(Conditions(humidity=100)).warnings == ()
    assert inlet_state(Conditions(MPA)).warnings == ()


def test_the_phase_test_agrees_with_coolprops_flash():
    gas = find_gas("methane 80; propane 15; pentane 5")
    fluid = Fluid(gas.fluids, gas.fractions)
    flash = CoolProp.AbstractState("HEOS", "&".join(gas.fluids))
    flash.set_mole_fractions(gas.fractions)
    # Far enough from the dew line for any release of CoolProp.
    for kpa, kelvin, wet in ((100, 293, False), (3000, 280, True), (3000, 360, False)):
        density = fluid.gas_density(kpa * KPA, kelvin)
        flash.update(CoolProp.PT_INPUTS, kpa * KPA, kelvin)
        assert Phases(fluid).holds_liquid(density, kelvin) == (0 < flash.Q() < 1) == wet


def test_any_state_gives_a_sound_answer_or_a_refusal():
    chance, answers = random.Random(4), 0
    gases = "helium", "H2", "CO2", "butane", "R134a", "CH4 70; CO2 30", "H2 50; propane 50"
    for _ in range(120):
        state = 10 ** chance.uniform(4, 7), chance.uniform(80, 620), 0, chance.choice(gases)
        try:
            throat = size(50 * M3_H, Conditions(*state))
        except InputError:
            continue
        answers += 1
        assert 0.55 < throat.critical_flow_function < 1.5
        assert 0.4 <= throat.max_back_pressure_ratio < 0.95
        back = rate(throat.throat_diameter, Conditions(*state))
        assert back.flow == pytest.approx(50 * M3_H, rel=1e-6)
    assert answers > 50


def test_humidity_belongs_to_air():
    with pytest.raises(InputError, match="air alone") as refusal:
        inlet_state(Conditions(humidity=50, gas="methane"))
    assert refusal.value.field == "humidity"


def test_room_air_and_stored_results_need_no_coolprop(python, tmp_path):
    stored = tmp_path / "result"
    stored.write_bytes(pickle.dumps(size(M3_H, Conditions(MPA, gas="natural gas"))))
    script = f"""
import pickle, sys, designer
for pressure in (50e3, 130e3):
    for temperature in (263.15, 323.15):
        designer.size(1e-3, designer.Conditions(pressure, temperature, 80))
print(pickle.load(open({str(stored)!r}, "rb")).warnings, "CoolProp" in sys.modules)
"""
    printed = python("-c", script).out
    assert "only an example" in printed
    assert printed.endswith("False\n")


@pytest.mark.parametrize("order", [1, -1])
def test_coolprop_and_cadquery_load_in_either_order(python, order):
    steps = (
        "import cadquery; volume = cadquery.Workplane().box(1, 2, 3).val().Volume()",
        "c = designer.size(1e-3, designer.Conditions(2e6, 300, 0, 'N2')).critical_flow_function",
    )
    script = "\n".join(("import designer", *steps[::order], "print(round(volume), round(c, 5))"))
    assert python("-c", script).out == "6 0.68948\n"
