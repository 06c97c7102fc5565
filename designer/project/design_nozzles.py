"""From flows to named nozzles with their bodies."""

from collections.abc import Iterable

from designer.language import tr
from designer.nozzle.discharge import ISO_CYLINDRICAL
from designer.nozzle.sizing import size
from designer.project.model import Project
from designer.project.result import DesignedNozzle


def design_nozzles(project: Project, flows: Iterable[float]) -> tuple[DesignedNozzle, ...]:
    conditions, shape = project.conditions.to_si(), project.nozzle.to_si()
    nozzles = []
    for number, flow in enumerate(sorted(flows), start=1):
        sizing = size(flow, conditions, project.conditions.model, shape)
        body = project.nozzle.body_for(float(sizing.throat_diameter))
        nozzles.append(DesignedNozzle(f"N{number}", sizing, shape, body))
    return tuple(nozzles)


def nozzle_warnings(nozzles: tuple[DesignedNozzle, ...]) -> tuple[str, ...]:
    """Each warning once, after the names of its nozzles unless it holds for them all."""
    concerned: dict[str, list[str]] = {}
    for nozzle in nozzles:
        for warning in nozzle.sizing.warnings:
            concerned.setdefault(warning, []).append(nozzle.name)
    warnings = [
        warning
        if len(names) == len(nozzles)
        else tr("{subject}: {message}").format(subject=", ".join(names), message=warning)
        for warning, names in concerned.items()
    ]
    if any(nozzle.sizing.model is ISO_CYLINDRICAL for nozzle in nozzles):
        warnings.append(tr("The iso-cylindrical model is not meant for toroidal nozzles."))
    return tuple(warnings)
