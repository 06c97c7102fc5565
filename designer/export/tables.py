"""Results as rows of plain text, the same for the terminal, the window and the sheets."""

from dataclasses import dataclass

from designer.language import tr
from designer.nozzle.sizing import Sizing
from designer.project.result import Design, DesignedNozzle
from designer.quantities import (
    ANGLE,
    BODY_LENGTH,
    COEFFICIENT,
    FLOW,
    LENGTH,
    PRESSURE,
    RATIO,
    REYNOLDS,
    SHARE,
    Quantity,
    fixed_text,
    number_text,
)
from designer.rig.crossflow import Crossflow
from designer.rig.valves import ValveSetting

NOTHING = "–"


@dataclass(frozen=True)
class Column:
    """`meaning` explains a short heading, as in a tooltip."""

    heading: str
    numeric: bool = True
    meaning: str = ""


@dataclass(frozen=True)
class TextTable:
    """`failed` holds the indices of the rows whose check has failed."""

    title: str
    columns: tuple[Column, ...]
    rows: tuple[tuple[str, ...], ...]
    failed: frozenset[int] = frozenset()


def facts(title: str, *rows: tuple[str, str]) -> TextTable:
    """A list of named values."""
    return TextTable(title, (Column(tr("Quantity"), False), Column(tr("Value"), False)), rows)


def yes_no(answer: bool) -> str:
    return tr("yes") if answer else tr("NO")


def sizing_table(sizing: Sizing) -> TextTable:
    return facts(
        tr("Nozzle"),
        (tr("Throat diameter d"), LENGTH.text(float(sizing.throat_diameter))),
        (tr("Actual flow at the inlet q"), FLOW.text(float(sizing.flow))),
        (tr("Reynolds number Re"), REYNOLDS.text(float(sizing.reynolds))),
        (tr("Discharge coefficient C"), COEFFICIENT.text(float(sizing.discharge_coefficient))),
        (tr("Critical flow function C*"), COEFFICIENT.text(float(sizing.critical_flow_function))),
        (tr("Largest back-pressure ratio"), RATIO.text(float(sizing.max_back_pressure_ratio))),
        (tr("Discharge model"), sizing.model.name),
        (tr("Stated uncertainty of C"), model_uncertainty_text(sizing)),
    )


def model_uncertainty_text(sizing: Sizing) -> str:
    low, high = sizing.model.reynolds_range
    if low <= float(sizing.reynolds) <= high:
        return SHARE.text(float(sizing.model.uncertainty(sizing.reynolds)))
    return tr("unknown outside the model's range")


def trace_table(sizing: Sizing, estimate: Quantity = LENGTH) -> TextTable:
    """`estimate` is LENGTH after sizing and FLOW after rating."""
    name = tr("Throat") if estimate is LENGTH else tr("Flow")
    columns = (
        Column(tr("Step")),
        *_re_and_c(),
        Column(estimate.heading(name)),
        Column(tr("Change"), meaning=tr("Relative change from the step before")),
    )
    rows = tuple(
        (
            str(number),
            fixed_text(step.reynolds, 1),
            fixed_text(step.discharge_coefficient, 6),
            fixed_text(estimate.from_si(step.estimate), 6),
            number_text(step.change, 2),
        )
        for number, step in enumerate(sizing.trace, start=1)
    )
    return TextTable(tr("Iteration trace"), columns, rows)


def _re_and_c() -> tuple[Column, Column]:
    return (
        Column("Re", meaning=tr("Reynolds number at the throat; no unit")),
        Column("C", meaning=tr("Discharge coefficient: real flow over ideal flow; no unit")),
    )


def nozzle_table(design: Design) -> TextTable:
    columns = (
        Column(tr("Nozzle"), False),
        Column(FLOW.heading(tr("Flow")), meaning=tr("Actual volume flow at the inlet")),
        Column(LENGTH.heading(tr("Throat")), meaning=tr("Throat diameter d")),
        *_re_and_c(),
        Column(
            tr("Max. p₂/p₀"),
            meaning=tr("Largest ratio of outlet to inlet pressure that keeps the nozzle choked"),
        ),
    )
    rows = tuple(
        (
            nozzle.name,
            FLOW.number(nozzle.flow),
            LENGTH.number(nozzle.throat_diameter),
            REYNOLDS.number(nozzle.reynolds),
            COEFFICIENT.number(nozzle.discharge_coefficient),
            RATIO.number(nozzle.max_back_pressure_ratio),
        )
        for nozzle in design.nozzles
    )
    return TextTable(tr("Nozzles"), columns, rows)


def dimension_table(nozzle: DesignedNozzle) -> TextTable:
    profile, shape, body = nozzle.profile, nozzle.shape, nozzle.body
    throat = nozzle.throat_diameter
    relief = body.relief_diameter
    return facts(
        tr("Dimensions"),
        (tr("Throat diameter d"), LENGTH.text(throat)),
        (tr("Inlet diameter d₁"), LENGTH.text(profile.inlet_diameter)),
        (tr("Inlet radius rc"), LENGTH.text(shape.inlet_radius_ratio * throat)),
        (tr("Inlet face to throat"), LENGTH.text(profile.throat.z)),
        (tr("Diffuser half-angle θ"), ANGLE.text(shape.diffuser_half_angle)),
        (tr("Diffuser length"), LENGTH.text(shape.diffuser_length_ratio * throat)),
        (tr("Exit diameter d₂"), LENGTH.text(profile.exit_diameter)),
        (tr("Bore length L"), LENGTH.text(profile.length)),
        (tr("Body diameter"), BODY_LENGTH.text(body.outer_diameter)),
        (tr("Body length"), BODY_LENGTH.text(body.length)),
        *([(tr("Relief diameter"), BODY_LENGTH.text(relief))] if relief else []),
    )


def _point_cells(setting: ValveSetting) -> tuple[str, str]:
    return setting.point.meter.name, setting.point.name


def _failed(settings: tuple[ValveSetting, ...]) -> frozenset[int]:
    return frozenset(row for row, setting in enumerate(settings) if setting.failures)


def valve_table(design: Design) -> TextTable:
    hybrid = any(setting.crossflow for setting in design.settings)
    reference = Column(
        FLOW.heading(tr("Reference")), meaning=tr("Flow through the reference meter")
    )
    columns = (
        Column(tr("Meter"), False),
        Column(tr("Point"), False),
        Column(FLOW.heading(tr("Window")), meaning=tr("The flows that the test plan accepts")),
        Column(tr("Open nozzles"), False),
        *([reference] if hybrid else []),
        Column(FLOW.heading(tr("Flow")), meaning=tr("Total flow through the meter under test")),
        Column(
            SHARE.heading(tr("Margin")),
            meaning=tr("How far the flow may drift either way and stay in its window"),
        ),
        Column(tr("Check"), False),
    )
    rows = tuple(
        (
            *_point_cells(setting),
            f"{FLOW.number(setting.point.low)} – {FLOW.number(setting.point.high)}",
            " + ".join(setting.open) or NOTHING,
            *([FLOW.number(setting.reference_flow) if setting.crossflow else NOTHING] * hybrid),
            FLOW.number(setting.flow),
            SHARE.number(setting.margin),
            tr("FAILS") if setting.failures else tr("ok"),
        )
        for setting in design.settings
    )
    return TextTable(tr("Valve table"), columns, rows, _failed(design.settings))


def linear_criterion_text(crossflow: Crossflow) -> str:
    message = tr("met: {ratio} < {limit}")
    if not crossflow.linear_criterion_met:
        message = tr("not met: {ratio} ≥ {limit}")
    return message.format(
        ratio=number_text(crossflow.vacuum_ratio, 4).replace("inf", "∞"),
        limit=number_text(crossflow.vacuum_ratio_limit, 4).replace("inf", "∞"),
    )


def crossflow_table(design: Design) -> TextTable:
    """One row for each point that uses the reference meter."""
    columns = (
        Column(tr("Meter"), False),
        Column(tr("Point"), False),
        Column(FLOW.heading(tr("Nozzles")), meaning=tr("Flow through the open nozzles")),
        Column(FLOW.heading(tr("Reference")), meaning=tr("Negative when the air runs backwards")),
        Column(
            PRESSURE.heading(tr("Least vacuum")),
            meaning=tr("The blower's vacuum must be above this for forward flow"),
        ),
        Column(tr("Forward"), False),
        Column(tr("Choked"), False),
        Column(tr("Linear criterion"), False, tr("The published criterion, UA/UB < 1 + 1/a")),
    )
    settings = tuple(setting for setting in design.settings if setting.crossflow)
    rows = tuple(
        (
            *_point_cells(setting),
            FLOW.number(setting.nozzle_flow),
            FLOW.number(setting.reference_flow),
            PRESSURE.number(setting.crossflow.min_meter_vacuum),
            yes_no(setting.crossflow.safe),
            yes_no(setting.crossflow.choked),
            linear_criterion_text(setting.crossflow),
        )
        for setting in settings
        if setting.crossflow
    )
    return TextTable(tr("Cross-flow"), columns, rows, _failed(settings))


def network_table(crossflow: Crossflow) -> TextTable:
    return facts(
        tr("Cross-flow"),
        (tr("Forward flow in the reference meter"), yes_no(crossflow.safe)),
        (tr("Nozzles stay choked"), yes_no(crossflow.choked)),
        (tr("Reference flow, valve wide open"), FLOW.text(crossflow.reference_flow)),
        (tr("Least blower vacuum"), PRESSURE.text(crossflow.min_meter_vacuum)),
        (tr("Junction pressure"), PRESSURE.text(crossflow.junction_pressure)),
        (tr("Back-pressure ratio"), RATIO.text(crossflow.back_pressure_ratio)),
        (tr("Published linear criterion"), linear_criterion_text(crossflow)),
    )


def set_verdict(design: Design) -> str:
    count = len(design.nozzles)
    if design.rig is None:
        return tr("Nozzles: {count}, one for each flow.").format(count=count)
    if design.rig.proven_minimal:
        return tr("Nozzles: {count}, proven to be the fewest possible.").format(count=count)
    message = tr("Nozzles: {count}, the best set found. No set has fewer than {bound}.")
    return message.format(count=count, bound=design.rig.lower_bound)


def crossflow_verdict(design: Design) -> str:
    checks = [setting.crossflow for setting in design.settings if setting.crossflow]
    if not checks:
        return tr("No point uses a reference meter, so there can be no cross-flow.")
    if all(check.safe for check in checks):
        return tr("No cross-flow: air runs forward through the reference meter at every point.")
    return tr("CROSS-FLOW: air does not run forward through the reference meter at every point.")
