"""A rig's valve table and verdicts."""

from designer.export.reports import Report
from designer.export.tables import NOTHING, Column, TextTable, facts, yes_no
from designer.language import tr
from designer.project.result import Design
from designer.quantities import (
    FLOW,
    PRESSURE,
    RATIO,
    SHARE,
    number_text,
)
from designer.rig.crossflow import Crossflow
from designer.rig.valves import ValveSetting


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


def crossflow_report(crossflow: Crossflow) -> Report:
    return {
        "safe": crossflow.safe,
        "choked": crossflow.choked,
        "reference_flow_m3_h": FLOW.from_si(crossflow.reference_flow),
        "min_meter_vacuum_kpa": PRESSURE.from_si(crossflow.min_meter_vacuum),
        "junction_pressure_kpa": PRESSURE.from_si(crossflow.junction_pressure),
        "back_pressure_ratio": crossflow.back_pressure_ratio,
        "linear_criterion": {
            "met": crossflow.linear_criterion_met,
            "vacuum_ratio": crossflow.vacuum_ratio,
            "limit": crossflow.vacuum_ratio_limit,
        },
    }


def point_report(setting: ValveSetting) -> Report:
    point = setting.point
    return {
        "meter": point.meter.name,
        "point": point.name,
        "target_m3_h": FLOW.from_si(point.target),
        "low_m3_h": FLOW.from_si(point.low),
        "high_m3_h": FLOW.from_si(point.high),
        "open": list(setting.open),
        "nozzle_flow_m3_h": FLOW.from_si(setting.nozzle_flow),
        "reference_flow_m3_h": FLOW.from_si(setting.reference_flow),
        "flow_m3_h": FLOW.from_si(setting.flow),
        "margin_percent": SHARE.from_si(setting.margin),
        "crossflow": crossflow_report(setting.crossflow) if setting.crossflow else None,
        "failures": list(setting.failures),
    }


def rig_report(design: Design) -> Report:
    rig = design.rig
    return {
        "points": [point_report(setting) for setting in design.settings],
        # One nozzle for each listed flow is an order, not the result of a search.
        "proven_minimal": rig.proven_minimal if rig else False,
        "lower_bound": rig.lower_bound if rig else None,
    }
