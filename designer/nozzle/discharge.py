"""Discharge coefficient C against throat Reynolds number."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from designer.checks import Array, Values, as_array, plain
from designer.language import tr
from designer.names import pick
from designer.quantities import REYNOLDS

# Below this the refined polynomial collapses, and no other model has been tested at all.
LOWEST_REYNOLDS = 1_500.0
_HANDOVER_START = 56_000.0
_HANDOVER_END = 80_000.0


def refined(reynolds: Values) -> Values:
    """C = 1.00036 − 4.94573/√Re + 316.8535/Re − 14412.41016/Re^1.5, for Re 2,000–56,000.

    From Bezghachniuk's thesis (2013).

    >>> round(refined(1500), 3)
    0.836
    """
    root = 1 / np.sqrt(reynolds)
    return plain(1.00036 + root * (-4.94573 + root * (316.8535 - 14412.41016 * root)))


def iso_toroidal(reynolds: Values) -> Values:
    """C = 0.9959 − 2.720/√Re, for Re 2.1e4–3.2e7 (ISO 9300).

    >>> round(iso_toroidal(1e6), 5)
    0.99318
    """
    return plain(0.9959 - 2.720 / np.sqrt(reynolds))


def iso_precision(reynolds: Values) -> Values:
    """C = 0.9985 − 3.412/√Re, for accurately machined toroids at Re 2.1e4–1.4e6 (unconfirmed)."""
    return plain(0.9985 - 3.412 / np.sqrt(reynolds))


def iso_cylindrical(reynolds: Values) -> Values:
    """C = 0.9976 − 0.1388 Re^−0.2, for cylindrical throats at Re 3.5e5–1.1e7 (unconfirmed)."""
    return plain(0.9976 - 0.1388 * as_array(reynolds) ** -0.2)


def automatic(reynolds: Values) -> Values:
    """`refined` up to Re 56,000, then `iso_toroidal`, with their step faded out by Re 80,000."""
    numbers = np.atleast_1d(as_array(reynolds))
    coefficient = as_array(refined(numbers))
    high = numbers > _HANDOVER_START
    if high.any():
        step = refined(_HANDOVER_START) - iso_toroidal(_HANDOVER_START)
        fade = np.interp(numbers[high], (_HANDOVER_START, _HANDOVER_END), (1.0, 0.0))
        coefficient[high] = iso_toroidal(numbers[high]) + step * fade
    return plain(coefficient.reshape(np.shape(reynolds)))


@dataclass(frozen=True)
class DischargeModel:
    """A correlation, the Reynolds numbers it was made for, and its stated relative uncertainty."""

    name: str
    coefficient: Callable[[Values], Values]
    reynolds_range: tuple[float, float]
    uncertainty: Callable[[Values], Values]
    formula: str
    confirmed: bool = True

    def warnings(self, reynolds: Array) -> tuple[str, ...]:
        low, high = self.reynolds_range
        outside = reynolds[(reynolds < low) | (reynolds > high)]
        found = []
        if outside.size:
            message = tr(
                "Re {reynolds} is outside the range of the {model} model, {low} to {high}. "
                "The discharge coefficient is extrapolated: calibrate the nozzle before use."
            )
            found.append(
                message.format(
                    reynolds=REYNOLDS.text(outside[0]),
                    model=self.name,
                    low=REYNOLDS.text(low),
                    high=REYNOLDS.text(high),
                )
            )
        if not self.confirmed:
            message = tr("The {model} model has not been checked against the text of ISO 9300.")
            found.append(message.format(model=self.name))
        return tuple(found)


@dataclass(frozen=True)
class _Stated:
    """One uncertainty for a model's whole range."""

    value: float

    def __call__(self, reynolds: Values) -> Values:
        return plain(np.full(np.shape(reynolds), self.value))


def _automatic_uncertainty(reynolds: Values) -> Values:
    return plain(
        np.where(
            as_array(reynolds) <= _HANDOVER_START,
            REFINED.uncertainty(reynolds),
            ISO_TOROIDAL.uncertainty(reynolds),
        )
    )


REFINED = DischargeModel(
    "refined",
    refined,
    (2_000, _HANDOVER_START),
    _Stated(0.0025),
    "C = 1.00036 − 4.94573/√Re + 316.8535/Re − 14412.41016/Re^1.5",
)
ISO_TOROIDAL = DischargeModel(
    "iso-toroidal", iso_toroidal, (2.1e4, 3.2e7), _Stated(0.003), "C = 0.9959 − 2.720/√Re"
)
ISO_PRECISION = DischargeModel(
    "iso-precision",
    iso_precision,
    (2.1e4, 1.4e6),
    _Stated(0.002),
    "C = 0.9985 − 3.412/√Re",
    confirmed=False,
)
ISO_CYLINDRICAL = DischargeModel(
    "iso-cylindrical",
    iso_cylindrical,
    (3.5e5, 1.1e7),
    _Stated(0.003),
    "C = 0.9976 − 0.1388·Re^−0.2",
    confirmed=False,
)
AUTO = DischargeModel(
    "auto",
    automatic,
    (REFINED.reynolds_range[0], ISO_TOROIDAL.reynolds_range[1]),
    _automatic_uncertainty,
    f"Re ≤ 56000: {REFINED.formula}\nRe ≥ 80000: {ISO_TOROIDAL.formula}",
)
MODELS = {
    model.name: model for model in (AUTO, REFINED, ISO_TOROIDAL, ISO_PRECISION, ISO_CYLINDRICAL)
}


def find_model(model: str | DischargeModel) -> DischargeModel:
    if isinstance(model, DischargeModel):
        return model
    return MODELS[pick(model, MODELS, tr("Unknown discharge model “{name}”."), "model")]
