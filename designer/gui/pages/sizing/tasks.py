"""The calculator's job."""

from typing import NamedTuple

from designer.errors import DesignerError
from designer.nozzle.sizing import Sizing, rate, size
from designer.progress import Monitor
from designer.project.conditions_table import KEYS, ConditionsTable


class Answer(NamedTuple):
    sizing: Sizing
    from_flow: bool


def size_or_rate(
    given: float, from_flow: bool, conditions: ConditionsTable, _monitor: Monitor
) -> Answer:
    solve = size if from_flow else rate
    try:
        return Answer(solve(given, conditions.to_si(), conditions.model), from_flow)
    except DesignerError as error:
        error.field = KEYS.get(error.field or "", error.field)
        raise
