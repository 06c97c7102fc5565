"""Series: a known nozzle feeds a larger unknown one, and both are choked."""

import math
from dataclasses import dataclass

import numpy as np

from designer.calibration.transfers.pair import (
    PRESSURE_UNCERTAINTY,
    TEMPERATURE_UNCERTAINTY,
    Pair,
    Readings,
    gauge_sources,
)
from designer.calibration.transfers.result import (
    STANDARD,
    Check,
    Transfer,
    Transferred,
    air_c_star,
    correlate,
    flow_budget,
    ideal_speed,
    measured,
    measured_flow,
    require_flows,
    require_lengths,
    require_uncertainty,
)
from designer.checks import as_typed, require_within
from designer.errors import InputError
from designer.gas import air
from designer.gas.inlet import Conditions
from designer.language import tr
from designer.nozzle.back_pressure import (
    MEASURED_RATIOS,
    SMALL_THROAT_RATIO,
    early_unchoking_warnings,
)
from designer.nozzle.discharge import LOWEST_REYNOLDS
from designer.nozzle.sizing import Sizing, size
from designer.quantities import BODY_LENGTH, FLOW, NUMBER, PRESSURE, RATIO, REYNOLDS, TEMPERATURE
from designer.units import KPA, ZERO_CELSIUS

PIPE_DIAMETERS = 10
_PRESSURES = (1 * KPA, 200 * KPA)
_TEMPERATURES = (ZERO_CELSIUS - 10, ZERO_CELSIUS + 50)
# Each pass makes the downstream throat's estimate over ten times better.
_PASSES = 6


@dataclass(frozen=True)
class Series:
    """`known` is the upstream nozzle's flow at `upstream_pressure`, with a relative uncertainty.

    The middle is the downstream nozzle's inlet. A missing largest back-pressure ratio is that of
    the standard toroidal nozzle.
    """

    known: float
    known_uncertainty: float
    upstream_pressure: float
    middle_pressure: float
    upstream_temperature: float = float(STANDARD.temperature)
    middle_temperature: float = float(STANDARD.temperature)
    pressure_uncertainty: float = PRESSURE_UNCERTAINTY
    pressure_correlation: float = 0.0
    temperature_uncertainty: float = TEMPERATURE_UNCERTAINTY
    outlet_pressure: float | None = None
    spacing: float | None = None
    pipe: float | None = None
    upstream_max_ratio: float | None = None
    downstream_max_ratio: float | None = None
    use_pressure: float = float(STANDARD.pressure)


def transfer_in_series(series: Series) -> Transfer:
    """K2 = K1 · (P0/P1) · √(T1/T0) · (C*1/C*2): as measured, and corrected to `use_pressure`."""
    _require_usable(series)
    p0, p1 = series.upstream_pressure, series.middle_pressure
    t0, t1 = series.upstream_temperature, series.middle_temperature
    known = measured_flow(tr("Known flow"), series.known, series.known_uncertainty)
    gauges = gauge_sources(
        Readings(p0, p1, t0, t1), series.pressure_uncertainty, series.temperature_uncertainty
    )
    correlate(gauges[0], gauges[1], series.pressure_correlation, "pressure_correlation")
    ratio = Readings(*(each.number for each in gauges)).area_ratio
    area = known.number / ideal_speed(p0) * ratio * air_c_star(p0, t0) / air_c_star(p1, t1)

    sources = (known, *gauges)
    name = tr("As measured, at {pressure}").format(pressure=PRESSURE.text(p1))
    nozzles = [Transferred(flow_budget(name, area * ideal_speed(p1), sources), p1)]
    uncorrected = area * ideal_speed(series.use_pressure)
    pair = _pair(series, FLOW.to_si(uncorrected.x))
    if pair.reynolds >= LOWEST_REYNOLDS:
        correction = measured(
            tr("Reynolds correction"), pair.correction, pair.correction_uncertainty, NUMBER
        )
        name = tr("In use, at {pressure}").format(pressure=PRESSURE.text(series.use_pressure))
        budget = flow_budget(name, uncorrected * correction.number, (*sources, correction))
        nozzles.append(Transferred(budget, series.use_pressure))
    checks = (
        *_check_upstream(series, pair),
        _check_downstream(series, pair),
        _check_spacing(series),
        _check_reynolds(pair),
    )
    return Transfer(tuple(nozzles), checks, _remarks(pair) + _unchoking(series, pair))


def _require_usable(series: Series) -> None:
    require_flows(series, "known")
    require_uncertainty(series.known_uncertainty, "known_uncertainty")
    require_lengths(series, BODY_LENGTH, "spacing", "pipe")
    for limits, quantity, name, fields in (
        (
            _PRESSURES,
            PRESSURE,
            tr("The absolute pressure"),
            ("upstream_pressure", "middle_pressure", "use_pressure"),
        ),
        ((0, _PRESSURES[1]), PRESSURE, tr("The absolute pressure"), ("outlet_pressure",)),
        (
            _TEMPERATURES,
            TEMPERATURE,
            tr("The temperature"),
            ("upstream_temperature", "middle_temperature"),
        ),
        (
            MEASURED_RATIOS,
            NUMBER,
            tr("The largest back-pressure ratio"),
            ("upstream_max_ratio", "downstream_max_ratio"),
        ),
    ):
        for field in fields:
            if (value := getattr(series, field)) is not None:
                require_within(value, limits, quantity, name, field)
    if series.middle_pressure >= series.upstream_pressure:
        message = tr(
            "The middle pressure is {middle}; it must be below the upstream {upstream}. The known "
            "nozzle is the smaller one, and stands upstream."
        ).format(
            middle=as_typed(PRESSURE, series.middle_pressure),
            upstream=as_typed(PRESSURE, series.upstream_pressure),
        )
        raise InputError(message, "middle_pressure")


def _pair(series: Series, uncorrected_flow: float) -> Pair:
    """The throats follow from the flows, and the correction from the throats."""
    t0, t1 = series.upstream_temperature, series.middle_temperature
    flow = series.known * math.sqrt(t0 / STANDARD.temperature)
    upstream = _size(flow, Conditions(series.upstream_pressure, t0), "upstream_pressure")
    warming = float(air.viscosity(t1) / air.viscosity(t0))
    in_use, correction = Conditions(series.use_pressure), 1.0
    for _ in range(_PASSES):
        pair = Pair(upstream, _size(uncorrected_flow * correction, in_use, "use_pressure"), warming)
        correction = pair.correction
    return pair


def _size(flow: float, conditions: Conditions, pressure_field: str) -> Sizing:
    try:
        return size(flow, conditions)
    except InputError as error:
        error.field = pressure_field if error.field == "pressure" else "known"
        raise


def _check_upstream(series: Series, pair: Pair) -> tuple[Check, Check]:
    limit = series.upstream_max_ratio or float(pair.upstream.max_back_pressure_ratio)
    ratio = series.middle_pressure / series.upstream_pressure
    unchoked = tr(
        "The upstream nozzle may not be choked: its back-pressure ratio is {ratio}, above its "
        "largest, {limit}. Use a smaller known nozzle."
    )
    too_close = tr("The throats are too close in size: d1/d2 is {ratio}, above {limit}.")
    return (
        _at_most(tr("Upstream back-pressure ratio"), ratio, limit, unchoked),
        _at_most(tr("Throat ratio d1/d2"), pair.throat_ratio, math.sqrt(limit), too_close),
    )


def _check_downstream(series: Series, pair: Pair) -> Check:
    name = tr("Downstream back-pressure ratio")
    limit = series.downstream_max_ratio or pair.downstream_max_ratio
    if series.outlet_pressure is None:
        unchecked = tr(
            "Not checked: the downstream nozzle is choked only if its outlet was at {pressure} "
            "or less."
        ).format(pressure=PRESSURE.text(limit * series.middle_pressure))
        return Check(name, "", "≤ " + RATIO.text(limit), None, unchecked)
    unchoked = tr(
        "The downstream nozzle may not be choked: its back-pressure ratio is {ratio}, above its "
        "largest, {limit}. Lower the outlet pressure."
    )
    return _at_most(name, series.outlet_pressure / series.middle_pressure, limit, unchoked)


def _at_most(name: str, ratio: float, limit: float, complaint: str) -> Check:
    found, most = RATIO.text(ratio), RATIO.text(limit)
    met = ratio <= limit * (1 + 1e-12)
    return Check(name, found, "≤ " + most, met, complaint.format(ratio=found, limit=most))


def _check_spacing(series: Series) -> Check:
    name, limit = tr("Spacing, in pipe diameters"), f"≥ {PIPE_DIAMETERS}"
    if series.spacing is None or series.pipe is None:
        unchecked = tr("Not checked: the nozzles must be at least ten pipe diameters apart.")
        return Check(name, "", limit, None, unchecked)
    diameters = series.spacing / series.pipe
    complaint = tr("The nozzles are {count} pipe diameters apart; at least ten are needed.")
    found = NUMBER.text(diameters)
    met = diameters >= PIPE_DIAMETERS * (1 - 1e-12)
    return Check(name, found, limit, met, complaint.format(count=found))


def _check_reynolds(pair: Pair) -> Check:
    found = REYNOLDS.text(pair.reynolds)
    complaint = tr(
        "The downstream nozzle worked at Re {reynolds}, where no discharge model holds. Its flow "
        "cannot be corrected to the pressure of use."
    )
    return Check(
        tr("Downstream Re during the transfer"),
        found,
        "≥ " + REYNOLDS.text(LOWEST_REYNOLDS),
        pair.reynolds >= LOWEST_REYNOLDS,
        complaint.format(reynolds=found),
    )


def _remarks(pair: Pair) -> tuple[str, ...]:
    if pair.reynolds < LOWEST_REYNOLDS:
        return ()
    remark = tr(
        "The downstream nozzle was calibrated at Re {during} and will be used at Re {in_use}. Its "
        "flow in use is corrected by a factor of {factor}, which comes from the discharge model "
        "and was not measured."
    ).format(
        during=REYNOLDS.text(pair.reynolds),
        in_use=REYNOLDS.text(float(pair.downstream.reynolds)),
        factor=NUMBER.text(pair.correction),
    )
    return (remark, *pair.downstream.model.warnings(np.array([pair.reynolds])))


def _unchoking(series: Series, pair: Pair) -> tuple[str, ...]:
    """For a nozzle that works above the safe ratio, on a limit that was not measured."""
    inlets = series.upstream_pressure, series.middle_pressure
    outlets = series.middle_pressure, series.outlet_pressure or series.middle_pressure
    nozzles = (
        (series.upstream_max_ratio, pair.upstream.throat_diameter, pair.upstream.reynolds),
        (series.downstream_max_ratio, pair.downstream.throat_diameter, pair.reynolds),
    )
    return tuple(
        warning
        for inlet, outlet, (limit, throat, reynolds) in zip(inlets, outlets, nozzles, strict=True)
        if limit is None and outlet > SMALL_THROAT_RATIO * inlet
        for warning in early_unchoking_warnings(throat, reynolds)
    )
