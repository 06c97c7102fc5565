"""The parts of a rig other than its nozzles, and which of them serves each flow."""

from dataclasses import dataclass

from designer.errors import NoSetError
from designer.language import tr
from designer.quantities import FLOW
from designer.rig.crossflow import Loss
from designer.rig.requirements import FlowPoint
from designer.rig.windows import SetLimits, Window


@dataclass(frozen=True)
class ReferenceMeter:
    """A meter in parallel with the nozzles. `pressure_loss` is in Pa at `max_flow`."""

    min_flow: float
    max_flow: float
    pressure_loss: float
    blower_vacuum: float

    @property
    def loss(self) -> Loss:
        return Loss(self.pressure_loss, self.max_flow)


@dataclass(frozen=True)
class Bench:
    """Flows are in m³/s and pressures in Pa. `max_nozzle_total` is infinite when unlimited."""

    limits: SetLimits
    ambient_pressure: float
    nozzle_vacuum: float
    max_nozzle_total: float
    reference_meter: ReferenceMeter | None = None


def nozzles_alone_serve(point: FlowPoint, bench: Bench) -> bool:
    """Nozzles are the better standard, so they take every point that they can reach."""
    limits = bench.limits
    most = min(
        bench.max_nozzle_total / (1 + limits.margin), limits.max_open * limits.max_nozzle_flow
    )
    return point.low / (1 - limits.margin) <= most


def nozzle_window(point: FlowPoint, bench: Bench) -> Window | None:
    """What the nozzles must give at a point; None when the reference meter can do without them."""
    meter, limit = bench.reference_meter, bench.max_nozzle_total
    if nozzles_alone_serve(point, bench):
        return Window(point.low, min(point.high, limit), point.label)
    if meter is None:
        if point.high <= limit:
            # Some other limit is in the way, and the optimiser names it.
            return point.window
        message = tr(
            "{point} is above the limit of {limit} on total nozzle flow. Raise the limit, or add a "
            "reference meter."
        )
        raise NoSetError(
            message.format(point=point.label, limit=FLOW.text(limit)), "max_nozzle_total"
        )
    least_total = point.low / (1 - bench.limits.margin)
    most_total = point.high / (1 + bench.limits.margin)
    low, high = least_total - meter.max_flow, min(limit, most_total - meter.min_flow)
    if high < max(low, 0):
        message = tr(
            "{point} is out of reach: the nozzles give at most {limit}, and the reference meter "
            "measures from {low} to {high}."
        )
        raise NoSetError(
            message.format(
                point=point.label,
                limit=FLOW.text(min(limit, bench.limits.max_open * bench.limits.max_nozzle_flow)),
                low=FLOW.text(meter.min_flow),
                high=FLOW.text(meter.max_flow),
            ),
            "reference_meter",
        )
    return Window(low, high, point.label) if low > 0 else None
