"""What `rig` and `design` print of a design."""

from designer.export import tables
from designer.export.tables import TextTable
from designer.project.result import Design


def design_blocks(design: Design) -> list[TextTable | str]:
    blocks: list[TextTable | str] = [
        tables.nozzle_table(design),
        tables.valve_table(design),
        tables.crossflow_table(design),
        tables.set_verdict(design),
    ]
    if design.rig and design.rig.bench.reference_meter:
        blocks.append(tables.crossflow_verdict(design))
    return blocks
