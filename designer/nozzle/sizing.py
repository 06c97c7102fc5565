"""Sizing (flow to throat) and rating (throat to flow), for single values or arrays.

Both solve q = C(Re) · π d²/4 · v with Re = 4 q ρ / (π d μ), where v is the inlet's ideal speed.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from designer.checks import Array, Values, as_array, as_typed, first_where, plain, require_positive
from designer.errors import InputError
from designer.gas.inlet import Conditions, InletState, inlet_state
from designer.language import tr
from designer.nozzle.back_pressure import max_back_pressure_ratio
from designer.nozzle.discharge import LOWEST_REYNOLDS, DischargeModel, find_model
from designer.nozzle.shapes import Shape, Toroidal
from designer.quantities import FLOW, LENGTH, REYNOLDS, Quantity, round_up
from designer.units import M3_H, MM

LARGEST_THROAT = 1000 * MM
SIZING_TOLERANCE = 1e-6
# Tighter than sizing, so that rating adds nothing to the error of a round trip.
RATING_TOLERANCE = 1e-10
_MOST_ITERATIONS = 100
_ROOM_AIR = Conditions()
_STANDARD_SHAPE = Toroidal()


class Iteration(NamedTuple):
    """Re and C at the last estimate, the new estimate from them, and its relative change."""

    reynolds: float
    discharge_coefficient: float
    estimate: float
    change: float


@dataclass(frozen=True)
class Sizing:
    """A throat (m) and its actual volume flow at the inlet (m³/s).

    The estimates in `trace` are throats after `size` and flows after `rate`. An array has no
    trace, and its `iterations` counts those of its slowest element.
    """

    throat_diameter: Values
    flow: Values
    reynolds: Values
    discharge_coefficient: Values
    max_back_pressure_ratio: Values
    inlet: InletState
    model: DischargeModel
    iterations: int
    trace: tuple[Iteration, ...]
    warnings: tuple[str, ...]

    @property
    def critical_flow_function(self) -> Values:
        return self.inlet.critical_flow_function

    @property
    def mass_flow(self) -> Values:
        """In kg/s."""
        return self.flow * self.inlet.density


def size(
    flow: ArrayLike,
    conditions: Conditions = _ROOM_AIR,
    model: str | DischargeModel = "auto",
    shape: Shape = _STANDARD_SHAPE,
) -> Sizing:
    """Find the throat that passes `flow`, the actual volume flow at the inlet in m³/s.

    >>> round(size(4 * M3_H).throat_diameter / MM, 5)
    2.69434
    """
    flows, inlet, discharge = as_array(flow), inlet_state(conditions), find_model(model)
    require_positive(flows, FLOW, tr("The flow"), "flow")
    (_, least), (_, most) = _reach(inlet, discharge)
    _require_reachable(
        flows,
        (least, most),
        FLOW,
        tr(
            "A flow of {value} is too small: its Reynolds number would be under {reynolds}, where "
            "no discharge model holds. The smallest flow that can be sized at these conditions "
            "is {limit}."
        ),
        tr("A flow of {value} is too large for one nozzle; the limit is about {limit}."),
        "flow",
    )
    reynolds_times_throat = flows * (4 / np.pi * inlet.density / inlet.viscosity)
    ideal_throat = np.sqrt(flows * (4 / np.pi / inlet.ideal_speed))
    throat, count, trace = _iterate(
        1.358 * MM * (flows / M3_H) ** 0.497,
        reynolds_of=lambda throat, product: product / throat,
        estimate_of=lambda coefficient, ideal: ideal / np.sqrt(coefficient),
        constants=(reynolds_times_throat, ideal_throat),
        model=discharge,
        tolerance=SIZING_TOLERANCE,
    )
    return _result(throat, flows, inlet, discharge, shape, count, trace)


def rate(
    throat_diameter: ArrayLike,
    conditions: Conditions = _ROOM_AIR,
    model: str | DischargeModel = "auto",
    shape: Shape = _STANDARD_SHAPE,
) -> Sizing:
    """Find the flow of a throat whose diameter is given in m.

    >>> round(rate(2.694342 * MM).flow / M3_H, 5)
    4.0
    """
    throats, inlet = as_array(throat_diameter), inlet_state(conditions)
    discharge = find_model(model)
    require_positive(throats, LENGTH, tr("The throat diameter"), "throat")
    (least, _), (most, _) = _reach(inlet, discharge)
    _require_reachable(
        throats,
        (least, most),
        LENGTH,
        tr(
            "A throat of {value} is too small: its Reynolds number would be under {reynolds}, "
            "where no discharge model holds. The smallest throat that can be rated at these "
            "conditions is {limit}."
        ),
        tr("A throat of {value} is too large; the limit is {limit}."),
        "throat",
    )
    ideal_flow = np.pi / 4 * throats**2 * inlet.ideal_speed
    flow, count, trace = _iterate(
        ideal_flow,
        reynolds_of=np.multiply,
        estimate_of=np.multiply,
        constants=(4 / np.pi * inlet.density / inlet.viscosity / throats, ideal_flow),
        model=discharge,
        tolerance=RATING_TOLERANCE,
    )
    return _result(throats, flow, inlet, discharge, shape, count, trace)


def _reach(
    inlet: InletState, model: DischargeModel
) -> tuple[tuple[Values, Values], tuple[Values, Values]]:
    """Throat and flow of the smallest nozzle that a model covers, and of the largest."""
    ideal_reynolds_per_metre = inlet.density * inlet.ideal_speed / inlet.viscosity

    def nozzle(throat: Values, reynolds: Values) -> tuple[Values, Values]:
        return throat, model.coefficient(reynolds) * np.pi / 4 * throat**2 * inlet.ideal_speed

    smallest = LOWEST_REYNOLDS / model.coefficient(LOWEST_REYNOLDS) / ideal_reynolds_per_metre
    return (
        nozzle(smallest, LOWEST_REYNOLDS),
        nozzle(LARGEST_THROAT, LARGEST_THROAT * ideal_reynolds_per_metre),
    )


def _require_reachable(
    values: Array,
    limits: tuple[Values, Values],
    quantity: Quantity,
    too_small: str,
    too_large: str,
    field: str,
) -> None:
    least, most = limits
    # The slack lets a nozzle sized at the very limit be rated again.
    for bad, limit, message in (
        (values < least * (1 - SIZING_TOLERANCE), least, too_small),
        (values > most * (1 + SIZING_TOLERANCE), most, too_large),
    ):
        if bad.any():
            bound = quantity.from_si(first_where(limit, bad))
            quoted = round_up(bound) if limit is least else bound
            raise InputError(
                message.format(
                    value=as_typed(quantity, first_where(values, bad)),
                    reynolds=REYNOLDS.text(LOWEST_REYNOLDS),
                    limit=quantity.text(quantity.to_si(quoted)),
                ),
                field,
            )


def _iterate(
    start: Values,
    reynolds_of: Callable[[Array, Array], Array],
    estimate_of: Callable[[Array, Array], Array],
    constants: tuple[Values, Values],
    model: DischargeModel,
    tolerance: float,
) -> tuple[Array, int, tuple[Iteration, ...]]:
    """Repeat estimate → Re → C → estimate. Each of the two steps takes one of the `constants`.

    An element leaves the loop once it has settled, so an array gives exactly what its elements
    give alone.
    """
    spread = np.broadcast_arrays(start, *constants)
    estimate, for_reynolds, for_estimate = (as_array(each).ravel() for each in spread)
    solution = np.empty_like(estimate)
    moving = np.arange(estimate.size)
    trace = []
    for count in range(1, _MOST_ITERATIONS + 1):
        # A first guess may fall where the model has collapsed; the solution never does.
        reynolds = np.maximum(reynolds_of(estimate, for_reynolds), LOWEST_REYNOLDS)
        coefficient = as_array(model.coefficient(reynolds))
        last, estimate = estimate, estimate_of(coefficient, for_estimate)
        change = np.abs(1 - last / estimate)
        if spread[0].ndim == 0:
            trace.append(Iteration(*(x.item() for x in (reynolds, coefficient, estimate, change))))
        unsettled = ~(change <= tolerance)
        if not unsettled.all() or not unsettled.size:
            solution[moving] = estimate
            keep = np.flatnonzero(unsettled)
            if not keep.size:
                return solution.reshape(spread[0].shape), count, tuple(trace)
            moving, estimate = moving[keep], estimate[keep]
            for_reynolds, for_estimate = for_reynolds[keep], for_estimate[keep]
    message = tr("The {model} model does not settle on a discharge coefficient for this nozzle.")
    raise InputError(message.format(model=model.name), "model")


def _result(
    throat: Array,
    flow: Array,
    inlet: InletState,
    model: DischargeModel,
    shape: Shape,
    iterations: int,
    trace: tuple[Iteration, ...],
) -> Sizing:
    throat, flow = (np.array(each) for each in np.broadcast_arrays(throat, flow))
    reynolds = flow / throat * (4 / np.pi * inlet.density / inlet.viscosity)
    exit_area_ratio = shape.profile(1.0).exit_diameter ** 2
    return Sizing(
        throat_diameter=plain(throat),
        flow=plain(flow),
        reynolds=plain(reynolds),
        discharge_coefficient=model.coefficient(reynolds),
        max_back_pressure_ratio=max_back_pressure_ratio(
            throat, reynolds, exit_area_ratio, inlet.isentropic_exponent
        ),
        inlet=inlet,
        model=model,
        iterations=iterations,
        trace=trace,
        warnings=inlet.warnings + model.warnings(np.atleast_1d(reynolds)),
    )
