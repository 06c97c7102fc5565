"""What the commands about tolerances and measurements share."""

from designer.cli.monitor import terminal_monitor
from designer.export.results.as_built import as_built_table, basis_lines
from designer.export.results.tolerances import tolerance_cautions, tolerance_notes, tolerance_table
from designer.export.tables import TextTable
from designer.project.design import design
from designer.project.model import Project
from designer.project.result import Design


def designed(project: Project) -> Design:
    with terminal_monitor() as monitor:
        return design(project, monitor)


def tolerance_blocks(result: Design) -> list[TextTable | str]:
    if not result.nozzles:
        return []
    return ["", tolerance_table(result), *tolerance_cautions(result), *tolerance_notes(result), ""]


def as_built_blocks(result: Design) -> list[TextTable | str]:
    if not result.built:
        return []
    return [as_built_table(result), *basis_lines(result), ""]
