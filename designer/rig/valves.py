"""The valve table: what is open at each test point, and whether the point is safe."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from designer.language import tr
from designer.quantities import FLOW, PRESSURE, SHARE
from designer.rig.bench import Bench, ReferenceMeter, nozzle_window, nozzles_alone_serve
from designer.rig.crossflow import (
    Crossflow,
    Network,
    check_crossflow,
    stays_choked,
    unchoked_message,
)
from designer.rig.optimiser import best_subset, largest_subset
from designer.rig.requirements import FlowPoint


class RigNozzle(NamedTuple):
    """What the valve table needs to know of a nozzle."""

    name: str
    flow: float
    max_back_pressure_ratio: float


@dataclass(frozen=True)
class ValveSetting:
    """`crossflow` is None where the reference meter's valve stays shut."""

    point: FlowPoint
    open: tuple[str, ...]
    nozzle_flow: float
    reference_flow: float
    crossflow: Crossflow | None
    failures: tuple[str, ...]

    @property
    def flow(self) -> float:
        return self.nozzle_flow + self.reference_flow

    @property
    def margin(self) -> float:
        return self.point.window.margin(self.flow) if self.flow > 0 else -1.0

    @property
    def deviation(self) -> float:
        """How far the flow lies from the target, as a fraction of it."""
        return self.flow / self.point.target - 1


def valve_table(
    points: Sequence[FlowPoint], nozzles: Sequence[RigNozzle], bench: Bench
) -> tuple[ValveSetting, ...]:
    """The best setting of the given nozzles for each point."""
    return tuple(
        _nozzles_alone(point, nozzles, bench)
        if bench.reference_meter is None or nozzles_alone_serve(point, bench)
        else _with_reference(point, nozzles, bench, bench.reference_meter)
        for point in points
    )


def _nozzles_alone(point: FlowPoint, nozzles: Sequence[RigNozzle], bench: Bench) -> ValveSetting:
    flows = [nozzle.flow for nozzle in nozzles]
    window = nozzle_window(point, bench) or point.window
    chosen = [nozzles[i] for i in sorted(best_subset(flows, window, bench.limits.max_open))]
    flow = sum(nozzle.flow for nozzle in chosen)
    failures = _window_failures(point, flow, bench)
    inlet = bench.ambient_pressure - point.meter.loss.at(flow)
    ratio = (bench.ambient_pressure - bench.nozzle_vacuum) / inlet if inlet > 0 else math.inf
    max_ratio = min(nozzle.max_back_pressure_ratio for nozzle in chosen)
    if not stays_choked(ratio, max_ratio):
        failures += (unchoked_message(bench.ambient_pressure, inlet, ratio, max_ratio),)
    return ValveSetting(point, tuple(n.name for n in chosen), flow, 0.0, None, failures)


def _with_reference(
    point: FlowPoint, nozzles: Sequence[RigNozzle], bench: Bench, meter: ReferenceMeter
) -> ValveSetting:
    """The nozzles carry all they can; the reference branch is throttled to give the rest."""
    margin = bench.limits.margin
    ceiling = min(bench.max_nozzle_total, point.high / (1 + margin) - meter.min_flow)
    flows = [nozzle.flow for nozzle in nozzles]
    chosen = [nozzles[i] for i in sorted(largest_subset(flows, ceiling, bench.limits.max_open))]
    nozzle_flow = sum(nozzle.flow for nozzle in chosen)
    wanted = min(max(point.window.middle - nozzle_flow, meter.min_flow), meter.max_flow)
    crossflow = check_crossflow(
        Network(
            nozzle_flow,
            bench.nozzle_vacuum,
            meter.blower_vacuum,
            point.meter.loss,
            meter.loss,
            min((n.max_back_pressure_ratio for n in chosen), default=Network.max_ratio),
            bench.ambient_pressure,
        )
    )
    reference_flow = min(wanted, crossflow.reference_flow)
    missed = _window_failures(point, nozzle_flow + reference_flow, bench)
    if reference_flow < wanted and (missed or reference_flow < meter.min_flow):
        needed = point.meter.loss.at(nozzle_flow + wanted) + meter.loss.at(wanted)
        message = tr(
            "The blower cannot draw {flow} through the reference meter: that takes a vacuum of "
            "{vacuum}."
        )
        missed = (message.format(flow=FLOW.text(wanted), vacuum=PRESSURE.text(needed)),)
    names = tuple(nozzle.name for nozzle in chosen)
    failures = crossflow.failures + missed
    return ValveSetting(point, names, nozzle_flow, reference_flow, crossflow, failures)


def _window_failures(point: FlowPoint, flow: float, bench: Bench) -> tuple[str, ...]:
    if flow > 0 and point.window.margin(flow) >= bench.limits.margin - 1e-9:
        return ()
    message = tr("The flow of {flow} does not lie between {low} and {high} with {margin} to spare.")
    return (
        message.format(
            flow=FLOW.text(flow),
            low=FLOW.text(point.low),
            high=FLOW.text(point.high),
            margin=SHARE.text(bench.limits.margin),
        ),
    )
