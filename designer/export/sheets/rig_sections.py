"""Sections about the rig: its requirements, its valve table and its cross-flow check."""

import math
from functools import partial

from designer.export.pdf.figures import Plot
from designer.export.pdf.styles import TEXT_WIDTH
from designer.export.pdf.tables import legend, side_by_side, table, titled
from designer.export.pdf.text import Story, bullets, heading, notice, paragraph, subheading
from designer.export.plots.windows import draw_windows
from designer.export.results.rig import crossflow_table, crossflow_verdict, valve_table
from designer.export.tables import TextTable, facts
from designer.language import tr
from designer.project.result import Design
from designer.quantities import FLOW, PRESSURE, SHARE
from designer.rig.bench import Bench

_PLOT_HEIGHT = 190
_LEGEND_HEIGHT = 40
_MOST_ROOM_SKIPPED = 300
# Longer lists are counted here; the nozzle and valve tables give every entry.
_LONGEST_LIST = 200


def requirement_facts(design: Design) -> TextTable:
    rig = design.rig
    if rig is None:
        flows = [FLOW.number(nozzle.flow) for nozzle in design.nozzles]
        return facts(tr("Requirements"), (FLOW.heading(tr("Flows")), _listed(flows)))
    limits = rig.bench.limits
    return facts(
        tr("Requirements"),
        (tr("Meters"), _listed([meter.name for meter in rig.meters])),
        (tr("Test plan"), rig.plan.name),
        (tr("Least margin"), SHARE.text(limits.margin)),
        (tr("Most nozzles open"), str(limits.max_open)),
        (tr("Flow of one nozzle"), _flow_range(limits.min_nozzle_flow, limits.max_nozzle_flow)),
        (tr("Pump vacuum"), PRESSURE.text(rig.bench.nozzle_vacuum)),
    )


def bench_tables(design: Design) -> Story:
    """The inputs that only some benches have."""
    if design.rig is None:
        return []
    bench = design.rig.bench
    meter = bench.reference_meter
    if meter is None:
        limited = math.isfinite(bench.max_nozzle_total)
        return titled(_nozzle_branch(bench), header=False) if limited else []
    reference = facts(
        tr("Reference meter"),
        (tr("Range"), _flow_range(meter.min_flow, meter.max_flow)),
        (tr("Loss at the largest flow"), PRESSURE.text(meter.pressure_loss)),
        (tr("Blower vacuum"), PRESSURE.text(meter.blower_vacuum)),
    )
    return [side_by_side(_nozzle_branch(bench), reference)]


def valves(design: Design) -> Story:
    if design.rig is None:
        return []
    source = valve_table(design)
    rows = table(source)
    # The operator works from this table, so it stays on one page unless it is long.
    room = min(rows.wrap(TEXT_WIDTH, math.inf)[1] + _LEGEND_HEIGHT, _MOST_ROOM_SKIPPED)
    return [*heading(source.title, above=room), legend(source), rows]


def windows(design: Design) -> Story:
    if design.rig is None:
        return []
    return [
        *subheading(tr("Where each flow lies in its window"), above=_PLOT_HEIGHT),
        Plot(partial(draw_windows, design=design), _PLOT_HEIGHT),
    ]


def crossflow(design: Design) -> Story:
    if design.rig is None:
        return []
    source, verdict = crossflow_table(design), crossflow_verdict(design)
    if not source.rows:
        return [*heading(source.title), paragraph(verdict)]
    reverses = any(each.crossflow and not each.crossflow.safe for each in design.settings)
    basis = tr(
        "The verdict takes each choked nozzle as a fixed flow and each meter's loss as quadratic. "
        "The linear criterion published by Ya. V. Bezghachniuk (2013) is given for comparison."
    )
    rules = (
        tr("Start the blower branch before opening any nozzle."),
        tr("Close the reference meter's valve whenever its blower is off."),
    )
    return [
        *heading(source.title, above=170),
        notice(verdict, basis, alarm=reverses),
        *bullets(rules),
        legend(source),
        table(source),
    ]


def _nozzle_branch(bench: Bench) -> TextTable:
    total = bench.max_nozzle_total
    return facts(
        tr("Nozzle branch"),
        (tr("Largest total flow"), FLOW.text(total) if math.isfinite(total) else tr("no limit")),
    )


def _flow_range(low: float, high: float) -> str:
    return f"{FLOW.number(low)} – {FLOW.text(high)}"


def _listed(entries: list[str]) -> str:
    text = "; ".join(entries)
    if len(text) <= _LONGEST_LIST:
        return text
    return tr("{count}, listed below").format(count=len(entries))
