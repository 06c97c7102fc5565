"""The files that a design is exported as. To add a kind, add its maker and a row of PARTS.

Each maker imports its own heavy library, so that importing this module loads none.
"""

import contextlib
import gc
from collections.abc import Iterator

from designer.export.part_kinds import Checkpoint, file_per_nozzle, one_file
from designer.export.reports import to_json
from designer.export.results.design import design_report
from designer.project.result import Design, DesignedNozzle


@contextlib.contextmanager
def _collector_paused() -> Iterator[None]:
    """A large import makes no garbage, yet spends a fifth of its time searching for some."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            gc.enable()


def _json(design: Design, _checkpoint: Checkpoint) -> bytes:
    return (to_json(design_report(design)) + "\n").encode()


def _design_sheet(design: Design, checkpoint: Checkpoint) -> bytes:
    with _collector_paused():
        from designer.export.sheets.design_sheet import design_sheet

    return design_sheet(design, checkpoint)


def _calibration_sheet(design: Design, checkpoint: Checkpoint) -> bytes:
    from designer.export.sheets.calibration_sheet import calibration_sheet

    return calibration_sheet(design, checkpoint)


def _step(design: Design, nozzle: DesignedNozzle, path: str) -> bytes:
    with _collector_paused():
        from designer.export.step import step_file

    return step_file(nozzle, design.project.name, path)


PARTS = (
    one_file("design.json", _json),
    one_file("design-sheet.pdf", _design_sheet),
    one_file("calibration-sheet.pdf", _calibration_sheet),
    file_per_nozzle("step", "step", _step, sealed=True, lookalikes=r".*\.(step|stp)"),
)
