import re

import pytest

from designer.cli import output

HYBRID = (
    *("rig", "--meters", "G16", "--max-total", 16),
    *("--reference-meter", "4..40", "--reference-loss", "0,3"),
)


def test_a_real_shop(cli, tmp_path):
    table = tmp_path / "Клапани.CSV"
    outcome = cli(
        *("rig", "--own-meter", "У2=0,03..3@0,15", "--point", "Leak=300 L/h:0:6", "--point", "2:3"),
        *("--owned", "Old=0,6; 2", "--room-temperature", "-1..25", "--margin", 0),
        *("--room-pressure", "0,99-1,01 bar", "--valve-table", table, "--json"),
    )
    result = outcome.json
    assert outcome.status == 0
    flows = {n["name"]: n["flow_m3_h"] for n in result["nozzles"] + result["owned_nozzles"]}
    assert (flows["Old"], flows["A1"]) == (0.6, 2)
    windows = [(point["low_m3_h"], point["high_m3_h"]) for point in result["points"]]
    assert windows == [(0.03, 0.0315), (0.57, 0.63), (2.85, 3), (0.3, 0.318), (1.94, 2.06)]
    for point in result["points"]:
        assert point["flow_m3_h"] == pytest.approx(sum(map(flows.get, point["open"])))
        assert point["low_m3_h"] <= point["min_flow_m3_h"] < point["max_flow_m3_h"]
        assert point["max_flow_m3_h"] <= point["high_m3_h"]
    assert list(result["room"].values()) == [-1, 25, 99, 101, 0, 0]
    assert len(table.read_text("utf-8-sig").splitlines()) == 6


def test_a_hybrid_rig_prints_its_order_and_exits_1_when_unsafe(cli):
    status, out, _ = cli(*HYBRID, "--meter-vacuum", 5)
    assert status == 0
    order = ("start the blower", "Open the nozzles", "Close every nozzle", "Stop the blower")
    assert sorted(order, key=out.index) == list(order)
    assert all(words in out for words in ("Suction flow", "Binary", "Junction", "Linear criterion"))
    unsafe = cli(*HYBRID, "--meter-vacuum", 0.001, "--json")
    assert unsafe.status == 1
    assert unsafe.json["points"][-1]["reference_flow_m3_h"] < 0


def test_little_effort_gives_the_best_set_and_its_bound(cli):
    result = cli("rig", "--meters", "G1.6,G2.5,G4,G6", "--effort", "1e-5", "--json").json
    assert result["proven_minimal"] is False
    assert result["lower_bound"] <= 8 <= len(result["nozzles"])


@pytest.mark.parametrize(
    ("option", "text"),
    [
        ("--room-temperature", "17.."),
        ("--room-pressure", "103..97"),
        ("--room-humidity", "0..120"),
        ("--owned", "A=much"),
        ("--owned", "A=1; a=2"),
        ("--point", "1:2:3:4"),
        ("--own-meter", "X=5..1"),
        ("--valve-table", "table.txt"),
        ("--effort", "-1"),
    ],
)
def test_bad_input_names_its_option(cli, option, text):
    status, out, err = cli("rig", "--meters", "G4", option, text)
    assert (status, out) == (2, "")
    assert err.startswith(f"Error: {option}: ")


def test_a_list_of_flows_does_not_silently_ignore_owned_nozzles(cli):
    status, _, err = cli("rig", "--flows", 1, "--owned", 1)
    assert status == 2
    assert err.startswith("Error: --owned: ")


@pytest.mark.parametrize("owned", ["A=0.5, B=4", "A=0,5,B=4", "0.5, B=4"])
def test_no_owned_nozzle_is_lost_to_a_comma(cli, owned):
    outcome = cli("rig", "--meters", "G4", "--owned", owned)
    assert outcome.status == 2
    assert "semicolons" in outcome.err


def test_errors_name_the_option_to_mend(cli, tmp_path):
    assert cli(*HYBRID).err.startswith("Error: --meter-vacuum: A reference meter needs")
    unwritable = "--valve-table", tmp_path / "none" / "valves.csv"
    assert cli("rig", "--point", 1, *unwritable).err.startswith("Error: --valve-table: ")
    assert cli("rig", "--point", 0.005, "--min-nozzle", 0.001).err.startswith("Error: --point: ")


def test_a_room_that_is_far_from_the_design_conditions_says_so(cli):
    cold = "rig", "--meters", "G4", "--room-temperature", "-5..-1"
    assert "design conditions lie outside" in cli(*cold).err
    assert cli(*cold, "--temperature", -3).status == 0


@pytest.mark.parametrize("columns", [50, 80, 120])
def test_no_number_is_broken_on_a_narrow_terminal(cli, monkeypatch, columns):
    arguments = *HYBRID, "--meter-vacuum", 5, "--room-temperature", "19..21"
    numbers = sorted(re.findall(r"\d+\.\d+", cli(*arguments).out))
    monkeypatch.setattr(output, "_UNLIMITED_WIDTH", columns)
    printed = cli(*arguments).out
    assert sorted(re.findall(r"\d+\.\d+", printed)) == numbers
    assert max(map(len, re.findall("─+", printed))) <= max(columns, 80)
