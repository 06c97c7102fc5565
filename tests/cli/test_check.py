import pytest


@pytest.fixture
def table(tmp_path):
    def write(text):
        (tmp_path / "table.csv").write_text(text, encoding="utf-8")
        return tmp_path / "table.csv"

    return write


def test_series_keys_and_statuses(cli, data):
    same, apart = (
        cli("check", "series", data / "nist" / f"{name}.csv", "--json")
        for name in ("SiRstv", "AtmWtAg")
    )
    assert (same.status, same.json["consistent"], same.json["warnings"]) == (0, True, [])
    numbers = [same.json[key] for key in ("f_statistic", "critical_95", "critical_99")]
    assert numbers == pytest.approx([1.180, 2.866, 4.431], abs=1e-3)
    assert (apart.status, apart.json["consistent"]) == (1, False)


def test_bad_input_is_one_message(cli, table):
    outcome = cli("check", "series", table("series,value\nA,1\na,2"), "--json")
    assert (outcome.status, outcome.out) == (2, "")
    assert "At least two series" in outcome.err


@pytest.mark.parametrize(
    ("name", "status", "said"),
    [
        ("series", 0, "No difference between the series"),
        ("line", 1, "holds only from 4 m³/h to 40 m³/h"),
        ("drift", 0, "within its uncertainty at every point"),
        ("en", 1, "|En| is above 1 at: 4 m³/h."),
        ("youden", 1, "Outside the 95 % circle: L6."),
    ],
)
def test_the_examples(cli, examples, tmp_path, name, status, said):
    outcome = cli("check", name, examples / f"check_{name}.csv", "--plot", tmp_path / "plot.svg")
    assert (outcome.status, outcome.err) == (status, "")
    assert said in outcome.out
    assert b"<svg" in (tmp_path / "plot.svg").read_bytes()


def test_relative_uncertainties_and_a_correlation(cli, table):
    path = table(
        "value_1,relative_expanded_uncertainty_1_percent,value_2,expanded_uncertainty_2\n"
        "200,0.1,200.25,0.2"
    )
    outcome = cli("check", "drift", path, "--correlation", "0,5", "--json")
    assert (outcome.status, outcome.json["points"][0]["ratio"]) == (1, pytest.approx(1.25))
    assert "--correlation" in cli("check", "drift", path, "--correlation", "2").err


def test_a_missing_uncertainty_names_its_cell(cli, table):
    outcome = cli("check", "en", table("value_1,value_2,expanded_uncertainty_1\n1,2,3"))
    assert "row 2, column expanded_uncertainty_2" in outcome.err


def test_a_ratio_just_over_one_does_not_read_as_one(cli, table):
    path = table("value_1,expanded_uncertainty_1,value_2,expanded_uncertainty_2\n5.002,3,0,4")
    assert "1.0004" in cli("check", "en", path).out


@pytest.mark.parametrize(
    ("name", "text", "key"),
    [
        ("line", "flow_m3_h,error_percent\n1,0\n2,0\n3,0", "residuals_random"),
        ("youden", "laboratory,value_a,value_b\n$\\x$,1,2\nB,1,2", "consistent"),
    ],
)
def test_cannot_tell_is_null(cli, table, tmp_path, name, text, key):
    outcome = cli("check", name, table(text), "--json", "--plot", tmp_path / "plot.svg")
    assert (outcome.status, outcome.json[key]) == (0, None)
    assert "cannot" in outcome.json["verdict"]
