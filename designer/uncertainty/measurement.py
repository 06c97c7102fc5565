"""What a budget is made from: a model, its inputs and their correlations."""

import math
import statistics
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from designer.uncertainty.budget import DEFAULT_COVERAGE, Evaluation

Distribution = Literal["normal", "rectangular", "triangular", "arcsine"]
# The half-width of each bounded distribution, in standard uncertainties.
HALF_WIDTHS: dict[Distribution, float] = {
    "rectangular": math.sqrt(3),
    "triangular": math.sqrt(6),
    "arcsine": math.sqrt(2),
}


@dataclass(frozen=True)
class Input:
    """A normal input with finite `dof` is drawn from Student's t (JCGM 101, 6.4.9)."""

    name: str
    value: float
    standard_uncertainty: float
    dof: float = math.inf
    distribution: Distribution = "normal"
    evaluation: Evaluation = "B"
    unit: str = ""
    readings: tuple[float, ...] = ()

    @classmethod
    def from_readings(cls, name: str, readings: Sequence[float], unit: str = "") -> "Input":
        """The mean of two or more readings, with the standard deviation of that mean."""
        count = len(readings)
        mean, spread = statistics.mean(readings), statistics.stdev(readings) / math.sqrt(count)
        return cls(name, mean, spread, count - 1, "normal", "A", unit, tuple(readings))


@dataclass(frozen=True)
class Correlation:
    """`r` holds for every pair of `names`. None takes it from readings that were made together."""

    names: tuple[str, ...]
    r: float | None = None


@dataclass(frozen=True)
class Measurement:
    model: str
    inputs: tuple[Input, ...]
    correlations: tuple[Correlation, ...] = ()
    name: str = ""
    unit: str = ""
    coverage: float = DEFAULT_COVERAGE
