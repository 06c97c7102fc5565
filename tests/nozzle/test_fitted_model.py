import pickle

import numpy as np
import pytest

from designer import M3_H, MM, InputError, rate, size
from designer.nozzle.discharge import refined
from designer.nozzle.fitted_model import fit_model

REYNOLDS = np.geomspace(3000, 40000, 8)


def test_points_on_the_refined_curve_give_it_back():
    model = pickle.loads(pickle.dumps(fit_model(REYNOLDS, refined(REYNOLDS))))
    assert model.formula == "C = 1.00036 − 4.94573/√Re + 316.8535/Re − 14412.41/Re^1.5"
    assert size(0.04 * M3_H, model=model).throat_diameter == pytest.approx(0.275983 * MM, rel=1e-5)


def test_it_is_not_trusted_outside_its_points():
    model = fit_model(REYNOLDS, refined(REYNOLDS), np.full(8, 0.002))
    assert rate(1 * MM, model=model).model_uncertainty == pytest.approx(0.002)
    just_past = rate(3.25 * MM, model=model)
    assert "outside the range of the fitted model" in just_past.warnings[0]
    assert np.isnan(just_past.model_uncertainty)
    for solve, value in ((size, 0.02 * M3_H), (size, 9 * M3_H), (rate, 0.2 * MM), (rate, 4 * MM)):
        with pytest.raises(InputError, match="outside the calibration points"):
            solve(value, model=model)


def test_points_below_every_published_model_extend_the_reach():
    reynolds = np.array([600, 900, 1400, 2000])
    nozzle = size(0.004 * M3_H, model=fit_model(reynolds, 1 - 4 / reynolds**0.5))
    assert nozzle.reynolds < 1500
    assert nozzle.discharge_coefficient == pytest.approx(1 - 4 / nozzle.reynolds**0.5)


def test_the_band_covers_about_95_percent_of_new_nozzles():
    chance, covered = np.random.default_rng(2), []
    for _ in range(200):
        measured = 1 - 3 / REYNOLDS**0.5 + chance.normal(0, 0.002, 8)
        model = fit_model(REYNOLDS, measured)
        new = 0.97 + chance.normal(0, 0.002)
        covered.append(abs(new / model.coefficient(1e4) - 1) < model.uncertainty(1e4))
    assert 0.89 < np.mean(covered) < 0.99


@pytest.mark.parametrize(
    ("reynolds", "coefficients", "words"),
    [
        ([1e4, 2e4], [0.97, 0.98], "has 2"),
        ([1e4, 1e4, 2e4], [0.97, 0.971, 0.98], "different Reynolds"),
        ([1e4, 2e4, 3e4], [97, 98, 98.5], "coefficient is 97"),
        ([1e4, np.nan, 3e4], [0.97, 0.98, 0.985], "Reynolds number is nan"),
        ([1e4, 1.1e4, 1.2e4], [0.6, 0.8, 0.98], "too steeply"),
        ([1e4, 2e4, 3e4], [0.97, 0.98], "every point"),
    ],
)
def test_unusable_points_are_refused(reynolds, coefficients, words):
    with pytest.raises(InputError, match=words):
        fit_model(reynolds, coefficients)
