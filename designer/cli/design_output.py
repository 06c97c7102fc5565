"""What `rig` and `design` print of a design."""

from designer.export.results.design import nozzle_table
from designer.export.results.rig import crossflow_table, crossflow_verdict, set_verdict, valve_table
from designer.export.tables import TextTable
from designer.project.result import Design


def design_blocks(design: Design) -> list[TextTable | str]:
    blocks: list[TextTable | str] = [
        nozzle_table(design),
        valve_table(design),
        crossflow_table(design),
        set_verdict(design),
    ]
    if design.rig and design.rig.bench.reference_meter:
        blocks.append(crossflow_verdict(design))
    return blocks
