import pytest

from designer import load_project

ORDER = "format = 1\n# Замовлення 17\n[requirements]\nflows_m3_h = [0.5, 4]  # two spares\n"


@pytest.fixture
def project(tmp_path):
    path = tmp_path / "сопла.toml"
    path.write_text(ORDER, encoding="utf-8")
    return path


def test_tolerances_take_options_and_leave_the_file_alone(cli, project):
    report = cli("tolerances", project, "--flow-tolerance", "0,5", "--json").json
    # Half a per cent of the flow is a quarter of a per cent of 2.694 mm.
    assert report["nozzles"][1]["tolerance"]["upper_um"] == pytest.approx(6.7, abs=0.11)
    assert "--shop-accuracy" in cli("tolerances", project, "--shop-accuracy", "-1").err
    assert project.read_text(encoding="utf-8") == ORDER


def test_from_first_cut_to_acceptance(cli, project):
    first = cli("as-built", project, "--nozzle", "n2", "--throat", "2,65", "--json")
    assert first.status == 1
    assert first.json["nozzles"][1]["as_built"]["open_out_um"] == pytest.approx(44.34, abs=0.01)
    assert cli("as-built", project, "--nozzle", "N2", "--throat", "2690 um").status == 0
    assert project.read_text(encoding="utf-8").startswith(ORDER)
    assert "accept" in cli("as-built", project).out
    assert cli("as-built", project, "--remove", "N2").status == 0
    assert load_project(project).as_built == {}


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        (["--throat", "2.69"], "--nozzle"),
        (["--nozzle", "N7", "--throat", "2.69"], "N1, N2"),
        (["--nozzle", "N1", "--q100", "4"], "--q100"),
        (["--nozzle", "N2", "--throat", "2.69", "--remove", "N1"], "either"),
    ],
)
def test_bad_input_leaves_the_project_alone(cli, project, arguments, named):
    refused = cli("as-built", project, *arguments)
    assert (refused.status, named in refused.err) == (2, True)
    assert project.read_text(encoding="utf-8") == ORDER


def test_a_rig_that_misses_a_window_as_built_exits_1(cli, examples):
    outcome = cli("as-built", examples / "as_built_bench.toml")
    assert (outcome.status, outcome.out.count("FAILED")) == (1, 3)


def test_a_calibration_goes_into_the_project_unless_it_failed(cli, project, examples, tmp_path):
    runs, into = examples / "nozzle_runs.csv", ["--project", project, "--nozzle", "N2"]
    header, *rows = runs.read_text(encoding="utf-8").splitlines()
    cells, column = rows[-1].split(","), header.split(",").index("time_s")
    cells[column] = str(float(cells[column]) * 1.002)
    drifted = tmp_path / "drifted.csv"
    drifted.write_text("\n".join([header, *rows[:-1], ",".join(cells)]), encoding="utf-8")
    assert cli("calibrate", "nozzle", drifted, *into).status == 1
    assert cli("calibrate", "nozzle", runs, *into[:3], "N1").status == 2
    assert cli("calibrate", "nozzle", runs, *into, "--out", drifted).status == 2
    assert project.read_text(encoding="utf-8") == ORDER

    extra = ["--sweep", examples / "nozzle_sweep.csv", "--set", "reference.description=Bell"]
    report = cli("calibrate", "nozzle", runs, *into, *extra, "--json").json
    assert report["project"]["as_built"]["verdict"] == "accept"
    entry = load_project(project).as_built["N2"]
    assert entry.q100_m3_h == pytest.approx(3.99848, rel=1e-5)
    assert entry.kp_per_pa == pytest.approx(1.24e-7, rel=0.01)
    assert (entry.max_back_pressure_ratio, entry.reference) == (0.81, "Bell")


def test_an_entry_typed_in_lower_case_counts_and_keeps_its_comment(cli, project):
    entry = '[AS_BUILT.n2]\n# by pins\ndesign_throat_mm = "2,6943"\nthroat_mm = 2.69\n'
    project.write_text(ORDER + entry, encoding="cp1251")
    report = cli("as-built", project, "--nozzle", "N1", "--throat", "0.958", "--json").json
    assert [each["flow_basis"] for each in report["nozzles"]] == ["measured", "measured"]
    assert "# by pins\ndesign_throat_mm" in project.read_text(encoding="utf-8")


def test_a_saved_throat_keeps_the_scatter_of_its_readings(cli, project, examples):
    throat = ["--throat", "2.685; 2.688; 2.691", "--set", "uncertainty.throat_gauge_um=2"]
    into = ["--project", project, "--nozzle", "N2"]
    assert cli("calibrate", "nozzle", examples / "nozzle_runs.csv", *throat, *into).status == 0
    # s = 3 µm over three readings, and u = 1 µm from the gauge: 2·√(3²/3 + 1²).
    assert load_project(project).as_built["N2"].throat_uncertainty_um == pytest.approx(4)
