"""Results as JSON objects. Keys end in their unit, and scripts depend on them."""

import json
import math
from typing import Any

from designer.nozzle.sizing import Sizing
from designer.project.result import Design, DesignedNozzle
from designer.quantities import ANGLE, FLOW, LENGTH, PRESSURE, SHARE, TEMPERATURE, Quantity
from designer.rig.crossflow import Crossflow
from designer.rig.valves import ValveSetting
from designer.version import __version__

Report = dict[str, Any]


def to_json(report: Report, ascii_only: bool = False) -> str:
    """Strict JSON: a number that is not finite becomes null."""
    return json.dumps(_finite(report), indent=2, ensure_ascii=ascii_only, allow_nan=False)


def _finite(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _finite(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_finite(item) for item in value]
    return None if isinstance(value, float) and not math.isfinite(value) else value


def sizing_report(sizing: Sizing, estimate: Quantity = LENGTH) -> Report:
    """`estimate` is LENGTH after sizing and FLOW after rating."""
    estimate_key = "throat_diameter_mm" if estimate is LENGTH else "flow_m3_h"
    return {
        "throat_diameter_mm": LENGTH.from_si(float(sizing.throat_diameter)),
        "flow_m3_h": FLOW.from_si(float(sizing.flow)),
        "reynolds": sizing.reynolds,
        "discharge_coefficient": sizing.discharge_coefficient,
        "critical_flow_function": sizing.critical_flow_function,
        "iterations": sizing.iterations,
        "max_back_pressure_ratio": sizing.max_back_pressure_ratio,
        "model": sizing.model.name,
        "trace": [
            {
                "reynolds": step.reynolds,
                "discharge_coefficient": step.discharge_coefficient,
                estimate_key: estimate.from_si(step.estimate),
                "relative_change": step.change,
            }
            for step in sizing.trace
        ],
        "warnings": list(sizing.warnings),
    }


def nozzle_report(nozzle: DesignedNozzle) -> Report:
    profile, shape, body = nozzle.profile, nozzle.shape, nozzle.body
    lengths = {
        "inlet_diameter_mm": profile.inlet_diameter,
        "inlet_radius_mm": shape.inlet_radius_ratio * nozzle.throat_diameter,
        "throat_position_mm": profile.throat.z,
        "diffuser_length_mm": shape.diffuser_length_ratio * nozzle.throat_diameter,
        "exit_diameter_mm": profile.exit_diameter,
        "length_mm": profile.length,
        "body_diameter_mm": body.outer_diameter,
        "body_length_mm": body.length,
        "relief_diameter_mm": body.relief_diameter,
    }
    return {
        "name": nozzle.name,
        **sizing_report(nozzle.sizing),
        **{key: None if si is None else LENGTH.from_si(si) for key, si in lengths.items()},
        "diffuser_half_angle_deg": ANGLE.from_si(shape.diffuser_half_angle),
    }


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


def design_report(design: Design) -> Report:
    conditions, rig = design.conditions, design.rig
    return {
        "name": design.project.name,
        "version": __version__,
        "conditions": {
            "pressure_kpa": PRESSURE.from_si(float(conditions.pressure)),
            "temperature_c": round(TEMPERATURE.from_si(float(conditions.temperature)), 10),
            "humidity_percent": conditions.humidity,
            "gas": conditions.gas,
        },
        "nozzles": [nozzle_report(nozzle) for nozzle in design.nozzles],
        "points": [point_report(setting) for setting in design.settings],
        # One nozzle for each listed flow is an order, not the result of a search.
        "proven_minimal": rig.proven_minimal if rig else False,
        "lower_bound": rig.lower_bound if rig else None,
        "failures": list(design.failures),
        "warnings": list(design.warnings),
    }
