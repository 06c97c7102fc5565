"""The main job: from a project to its design."""

from designer.errors import DesignerError, InputError
from designer.gas.inlet import inlet_state
from designer.language import tr
from designer.nozzle.discharge import find_model
from designer.progress import SILENT, Monitor
from designer.project import conditions_table, nozzle_table, rig_tables
from designer.project.design_nozzles import design_nozzles, nozzle_warnings
from designer.project.design_rig import design_rig, rig_warnings
from designer.project.model import Project
from designer.project.result import Design
from designer.units import M3_H


def design(project: Project, monitor: Monitor = SILENT) -> Design:
    """Size the project's nozzles and, for meters, find the smallest set and check every point.

    Raises InputError or NoSetError, whose `field` is the project key at fault. A design that is
    unsafe is still returned, and says why in `failures`.
    """
    try:
        return _design(project, monitor)
    except DesignerError as error:
        asked = "flows_m3_h" if project.requirements.flows_m3_h else "meters"
        keys = {**conditions_table.KEYS, **nozzle_table.KEYS, **rig_tables.KEYS}
        error.field = keys.get(error.field or "", f"requirements.{asked}")
        raise


def _design(project: Project, monitor: Monitor) -> Design:
    requirements = project.requirements
    conditions, model = project.conditions.to_si(), find_model(project.conditions.model)
    # Bad conditions or a bad shape are refused before a search that may be long.
    inlet_state(conditions)
    project.nozzle.to_si()
    if requirements.asks_for_rig:
        nozzles, rig = design_rig(project, monitor)
    elif requirements.asks_for_flows:
        nozzles, rig = design_nozzles(project, [q * M3_H for q in requirements.flows_m3_h]), None
    else:
        raise InputError(tr("Name at least one meter, or give at least one flow."))
    warnings = nozzle_warnings(nozzles) + (rig_warnings(rig) if rig else ())
    return Design(project, conditions, model, nozzles, rig, warnings)
