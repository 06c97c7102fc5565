import io

import pytest
from pypdf import PdfReader

from designer import Project, design, load_project
from designer.export.pdf.document import Letterhead, build_pdf
from designer.export.sheets.simulation_sections import simulations
from designer.project import toml_file
from designer.project.model import parse_project
from designer.project.simulations import outdated_count, stored_simulations


@pytest.fixture
def project(data):
    return load_project(data / "formats" / "project-1-simulations.toml")


def changed(project, **tables):
    return Project.from_dict(project.model_dump() | tables)


def test_a_stored_result_opens_whole_and_is_written_back(project):
    (record,) = project.simulations
    assert record.model_fields_set == set(type(record).model_fields)
    assert (record.discharge_coefficient, record.cells) == (0.98012, 15872)
    assert parse_project(toml_file.render(project), "saved") == project


def test_a_result_follows_its_nozzle_when_the_names_shift(project):
    result = design(changed(project, requirements={"flows_m3_h": [1, 4]}))
    assert [nozzle.name for nozzle, _ in stored_simulations(result)] == ["N2"]


@pytest.mark.parametrize(
    "tables",
    [
        {"requirements": {"flows_m3_h": [4.001]}},
        {"nozzle": {"diffuser_half_angle_deg": 4.01}},
        {"nozzle": {"inlet_radius_ratio": 2.01}},
        {"nozzle": {"shape": "conical"}},
    ],
)
def test_a_result_is_never_shown_against_a_changed_nozzle(project, tables):
    result = design(changed(project, **tables))
    assert (simulations(result), outdated_count(result)) == ([], 1)


@pytest.mark.parametrize(
    "keys",
    [{"gas": "argon"}, {"pressure_kpa": 100.01}, {"temperature_c": 20.1}, {"humidity_percent": 1}],
)
def test_a_result_is_never_shown_against_other_conditions(project, keys):
    record = project.simulations[0].model_dump() | keys
    assert stored_simulations(design(changed(project, simulations=[record]))) == []


def test_the_sheet_shows_the_result_and_counts_what_is_left_out(project):
    record = project.simulations[0].model_dump()
    stale = record | {"pressure_kpa": 96, "discharge_coefficient": 0.91234}
    story = simulations(design(changed(project, simulations=[stale, record])))
    text = PdfReader(io.BytesIO(build_pdf(Letterhead("Test"), story))).pages[0].extract_text()
    assert "0.98012" in text
    assert "0.91234" not in text
    assert "have changed: 1" in text
