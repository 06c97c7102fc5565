"""The project file's table about what is asked for."""

from typing import Annotated, Self

from pydantic import BeforeValidator, Field, model_validator

from designer.errors import InputError
from designer.language import tr
from designer.project.rig_tables import MeterRequirements
from designer.project.schema import Flow
from designer.project.typed import split_numbers
from designer.rig.optimiser import MAX_POINTS


def _numbers(typed: object) -> object:
    return split_numbers(str(typed)) if isinstance(typed, str | int | float) else typed


class RequirementsTable(MeterRequirements):
    """Either meters, for the smallest set, or flows, for one nozzle at each."""

    flows_m3_h: Annotated[tuple[Flow, ...], BeforeValidator(_numbers)] = Field(
        (), max_length=MAX_POINTS
    )

    @property
    def asks_for_flows(self) -> bool:
        return bool(self.flows_m3_h)

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if self.asks_for_rig and self.asks_for_flows:
            raise InputError(tr("Give either meters or flows, not both."), "flows_m3_h")
        return self
