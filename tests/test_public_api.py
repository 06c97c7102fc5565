"""What a release has named must keep working: these lists may only grow."""

import inspect
from operator import attrgetter

import pytest

import designer

RELEASED_ARGUMENTS = {
    "Conditions": "pressure temperature humidity gas standard_pressure standard_temperature",
    "Conical": "inlet_half_angle inlet_length_ratio throat_length_ratio diffuser_half_angle "
    "diffuser_length_ratio",
    "Cylindrical": "inlet_radius_ratio throat_length_ratio diffuser_half_angle "
    "diffuser_length_ratio",
    "DesignerError": "message field",
    "InputError": "message field",
    "Laboratory": "reference_low reference_high reference_uncertainty repeatability "
    "throat_uncertainty pressure_uncertainty temperature_uncertainty pump_pressure "
    "wanted_uncertainty",
    "Loss": "pressure flow",
    "Measured": "value expanded_uncertainty",
    "Network": "nozzle_flow nozzle_vacuum meter_vacuum test_meter_loss reference_meter_loss "
    "max_ratio ambient_pressure",
    "NoSetError": "message field",
    "Participant": "name a b uncertainty_a uncertainty_b",
    "Project.from_dict": "tables",
    "SimulationSettings": "flow_model back_pressure_ratio cells",
    "Toroidal": "inlet_radius_ratio inlet_diameter_ratio diffuser_half_angle diffuser_length_ratio",
    "calibrate_meter_from": "runs repeat flow_range interval details",
    "calibrate_nozzle_from": "runs sweep throat details",
    "check_crossflow": "network",
    "check_drift": "points correlation",
    "check_en": "points",
    "check_line": "flows errors",
    "check_series": "series",
    "check_youden": "laboratories",
    "design": "project monitor",
    "evaluate_budget": "file monitor monte_carlo",
    "export_calibration": "record folder monitor",
    "export_design": "design folder monitor shop",
    "export_nozzle": "design nozzle folder monitor",
    "export_simulation": "run folder",
    "fit_model": "reynolds coefficients uncertainties",
    "load_budget": "path",
    "load_details": "path",
    "load_project": "path",
    "plan_transfers": "nozzles laboratory monitor",
    "rate": "throat_diameter conditions model shape",
    "record_calibration": "design nozzle record",
    "record_measurement": "design nozzle values",
    "rig_uncertainty": "design",
    "save_project": "project path template",
    "simulate": "throat_diameter conditions model shape settings monitor",
    "size": "flow conditions model shape kind",
    "verify_run": "design readings",
    "verify_runs": "design runs monitor",
}


@pytest.mark.parametrize(("name", "arguments"), RELEASED_ARGUMENTS.items())
def test_released_arguments_keep_their_names_and_order(name, arguments):
    released = arguments.split()
    parameters = list(inspect.signature(attrgetter(name)(designer)).parameters.values())
    assert [parameter.name for parameter in parameters[: len(released)]] == released
    assert all(added.default is not added.empty for added in parameters[len(released) :])


def test_every_public_callable_is_pinned():
    callables = {name for name in designer.__all__ if callable(getattr(designer, name))}
    assert callables == {name.partition(".")[0] for name in RELEASED_ARGUMENTS}


def test_every_public_name_exists():
    assert [name for name in designer.__all__ if not hasattr(designer, name)] == []
