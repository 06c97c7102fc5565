"""The project file's tables about what must be verified, and the rig that does it."""

import math
from typing import Annotated, Self

from pydantic import BeforeValidator, Field, model_validator

from designer.checks import require_within
from designer.errors import InputError
from designer.language import tr
from designer.project.catalogue import FlowRange
from designer.project.schema import Count, Flow, Percent, Pressure, Table
from designer.project.typed import split_names
from designer.quantities import PRESSURE
from designer.rig.bench import Bench, ReferenceMeter
from designer.rig.optimiser import MAX_POINTS
from designer.rig.windows import SetLimits
from designer.units import KPA, M3_H, PERCENT

# Leaves a back-pressure ratio of 0.35, inside the 0.40 that the smallest throats need.
USUAL_VACUUM_SHARE = 0.65

# The keys of the inputs that the calculations name in their errors.
KEYS = {
    "meters": "requirements.meters",
    "plan": "requirements.plan",
    "margin": "rig.margin_percent",
    "max_open": "rig.max_open",
    "min_nozzle_flow": "rig.min_nozzle_flow_m3_h",
    "max_nozzle_flow": "rig.max_nozzle_flow_m3_h",
    "max_nozzle_total": "rig.max_nozzle_total_m3_h",
    "nozzle_vacuum": "rig.nozzle_vacuum_kpa",
    "reference_meter": "rig.reference_meter.max_flow_m3_h",
    "meter_vacuum": "rig.reference_meter.blower_vacuum_kpa",
}


def _names(typed: object) -> object:
    return split_names(typed) if isinstance(typed, str) else typed


class MeterRequirements(Table):
    """The keys of [requirements] that ask for the smallest set."""

    meters: Annotated[tuple[str, ...], BeforeValidator(_names)] = Field((), max_length=MAX_POINTS)
    plan: str = "three-flow"

    @property
    def asks_for_rig(self) -> bool:
        return bool(self.meters)


class ReferenceMeterTable(FlowRange):
    blower_vacuum_kpa: Pressure = Field(ge=0)

    def to_si(self) -> ReferenceMeter:
        return ReferenceMeter(
            self.min_flow_m3_h * M3_H,
            self.max_flow_m3_h * M3_H,
            self.loss_kpa * KPA,
            self.blower_vacuum_kpa * KPA,
        )


class RigTable(Table):
    margin_percent: Percent = Field(1, ge=0, le=50)
    max_open: Count = Field(6, ge=1, le=50)
    min_nozzle_flow_m3_h: Flow = Field(0.016, ge=1e-4)
    max_nozzle_flow_m3_h: Flow = Field(10, gt=0, le=1e6)
    max_nozzle_total_m3_h: Flow | None = Field(None, gt=0)
    nozzle_vacuum_kpa: Pressure | None = Field(None, gt=0)
    reference_meter: ReferenceMeterTable | None = None

    @model_validator(mode="after")
    def _rises(self) -> Self:
        if self.max_nozzle_flow_m3_h < self.min_nozzle_flow_m3_h:
            message = tr("The largest nozzle cannot be smaller than the smallest.")
            raise InputError(message, "max_nozzle_flow_m3_h")
        return self

    def to_si(self, ambient_pressure: float) -> Bench:
        vacuum = USUAL_VACUUM_SHARE * ambient_pressure
        if self.nozzle_vacuum_kpa is not None:
            vacuum = self.nozzle_vacuum_kpa * KPA
        possible = (0, ambient_pressure)
        require_within(vacuum, possible, PRESSURE, tr("The pump's vacuum"), "nozzle_vacuum")
        meter = self.reference_meter.to_si() if self.reference_meter else None
        if meter:
            name = tr("The blower's vacuum")
            require_within(meter.blower_vacuum, possible, PRESSURE, name, "meter_vacuum")
        limits = SetLimits(
            self.margin_percent * PERCENT,
            self.max_open,
            self.min_nozzle_flow_m3_h * M3_H,
            self.max_nozzle_flow_m3_h * M3_H,
        )
        total = (self.max_nozzle_total_m3_h or math.inf) * M3_H
        return Bench(limits, ambient_pressure, vacuum, total, meter)
