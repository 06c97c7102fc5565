"""The uncertainty to expect at each test point, for a meter that reads true."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from designer.gas.inlet import Conditions
from designer.rig.setting import ValveSetting
from designer.rig.uncertainty.equation import Count, Outcome, Place, Run, evaluate, true_volume
from designer.rig.uncertainty.instruments import FlowStandard, Instruments


@dataclass(frozen=True)
class PointUncertainty:
    """`outcome` is for the planned test time. `time_needed` is None where no time is enough."""

    setting: ValveSetting
    outcome: Outcome
    time_needed: float | None


def plan_points(
    settings: Sequence[ValveSetting],
    standards: Mapping[str, FlowStandard],
    conditions: Conditions,
    instruments: Instruments,
) -> tuple[PointUncertainty, ...]:
    """A point through which the rig draws no air forward has no uncertainty, and is left out."""
    points = []
    for setting in settings:
        if setting.flow > 0 and setting.reference_flow >= 0 and setting.junction_pressure > 0:
            run = _planned_run(setting, standards, conditions, instruments)
            outcome = evaluate(run, instruments)
            points.append(PointUncertainty(setting, outcome, outcome.time_for(instruments.target)))
    return tuple(points)


def _planned_run(
    setting: ValveSetting,
    standards: Mapping[str, FlowStandard],
    conditions: Conditions,
    instruments: Instruments,
) -> Run:
    pressure, temperature = float(conditions.pressure), float(conditions.temperature)
    junction = Place(
        pressure - setting.junction_pressure, None if instruments.one_thermometer else temperature
    )

    def count(flow: float, factor: float) -> Count:
        return Count(flow * instruments.test_time * factor, factor)

    reference = count(setting.reference_flow, instruments.reference_factor), junction
    run = Run(
        time=instruments.test_time,
        pressure=pressure,
        temperature=temperature,
        humidity=float(conditions.humidity),
        meter_drop=0.0,
        meter=count(setting.flow, instruments.meter_factor),
        nozzles=tuple(standards[name] for name in setting.open),
        plenum=junction,
        reference=reference if setting.reference_flow else None,
    )
    return replace(run, meter=count(true_volume(run) / run.time, instruments.meter_factor))
