"""What a release has named must keep working: these lists may only grow."""

import inspect

import pytest

import designer

RELEASED_ARGUMENTS = {
    "size": "flow conditions model shape",
    "rate": "throat_diameter conditions model shape",
    "Conditions": "pressure temperature humidity gas",
    "Loss": "pressure flow",
    "Network": "nozzle_flow nozzle_vacuum meter_vacuum test_meter_loss reference_meter_loss "
    "max_ratio ambient_pressure",
    "check_crossflow": "network",
    "load_project": "path",
    "save_project": "project path template",
    "design": "project monitor",
    "export_design": "design folder monitor",
}


@pytest.mark.parametrize(("name", "arguments"), RELEASED_ARGUMENTS.items())
def test_released_arguments_keep_their_names_and_order(name, arguments):
    released = arguments.split()
    parameters = list(inspect.signature(getattr(designer, name)).parameters.values())
    assert [parameter.name for parameter in parameters[: len(released)]] == released
    assert all(added.default is not added.empty for added in parameters[len(released) :])


def test_every_public_name_exists():
    assert [name for name in designer.__all__ if not hasattr(designer, name)] == []
