"""A design as a whole."""

from designer.export.reports import Report
from designer.export.results.geometry import geometry_report
from designer.export.results.rig import rig_report
from designer.export.results.sizing import re_and_c, sizing_report
from designer.export.tables import Column, TextTable
from designer.language import tr
from designer.project.result import Design, DesignedNozzle
from designer.quantities import (
    COEFFICIENT,
    FLOW,
    LENGTH,
    PRESSURE,
    RATIO,
    REYNOLDS,
    TEMPERATURE,
)
from designer.version import __version__


def nozzle_table(design: Design) -> TextTable:
    columns = (
        Column(tr("Nozzle"), False),
        Column(FLOW.heading(tr("Flow")), meaning=tr("Actual volume flow at the inlet")),
        Column(LENGTH.heading(tr("Throat")), meaning=tr("Throat diameter d")),
        *re_and_c(),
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


def nozzle_report(nozzle: DesignedNozzle) -> Report:
    return {"name": nozzle.name, **sizing_report(nozzle.sizing), **geometry_report(nozzle)}


def design_report(design: Design) -> Report:
    conditions = design.conditions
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
        **rig_report(design),
        "failures": list(design.failures),
        "warnings": list(design.warnings),
    }
