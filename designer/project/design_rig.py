"""From meters to the smallest set of nozzles and its valve table."""

from designer.errors import InputError
from designer.language import tr
from designer.progress import Monitor
from designer.project.catalogue import load_catalogue
from designer.project.design_nozzles import design_nozzles
from designer.project.model import Project
from designer.project.result import DesignedNozzle, RigDesign
from designer.quantities import PRESSURE
from designer.rig.bench import nozzle_window
from designer.rig.optimiser import MAX_POINTS, smallest_set
from designer.rig.requirements import flow_points
from designer.rig.valves import RigNozzle, valve_table


def design_rig(project: Project, monitor: Monitor) -> tuple[tuple[DesignedNozzle, ...], RigDesign]:
    catalogue = load_catalogue()
    plan = catalogue.plan(project.requirements.plan)
    points = flow_points(map(catalogue.meter, project.requirements.meters), plan)
    if len(points) > MAX_POINTS:
        message = tr("These meters have {count} test points; the limit is {limit}.")
        raise InputError(message.format(count=len(points), limit=MAX_POINTS), "meters")
    bench = project.rig.to_si(PRESSURE.to_si(project.conditions.pressure_kpa))
    windows = [window for point in points if (window := nozzle_window(point, bench))]
    chosen = smallest_set(windows, bench.limits, monitor=monitor)
    nozzles = design_nozzles(project, chosen.new_flows)
    fitted = [RigNozzle(n.name, n.flow, n.max_back_pressure_ratio) for n in nozzles]
    return nozzles, RigDesign(
        meters=tuple(dict.fromkeys(point.meter for point in points)),
        plan=plan,
        bench=bench,
        settings=valve_table(points, fitted, bench),
        proven_minimal=chosen.proven_minimal,
        lower_bound=chosen.lower_bound,
    )


def rig_warnings(rig: RigDesign) -> tuple[str, ...]:
    warnings = []
    if not rig.proven_minimal:
        message = tr(
            "This is the best set found, not a proven minimum. No set has fewer than {count} "
            "nozzles."
        )
        warnings.append(message.format(count=rig.lower_bound))
    unconfirmed = [meter.name for meter in rig.meters if not meter.confirmed]
    if not rig.plan.confirmed:
        unconfirmed.append(rig.plan.name)
    if unconfirmed:
        message = tr(
            "The figures for {names} have not been checked against a standard's text. Compare "
            "them with the regulation that you work to."
        )
        warnings.append(message.format(names=", ".join(unconfirmed)))
    return tuple(warnings)
