"""Exporting a design: every file is made in memory, then all are published together."""

import os
from dataclasses import dataclass
from pathlib import Path

from designer.errors import CancelledError
from designer.export.output.publish import Layout, publish, require_writable
from designer.export.parts import PARTS
from designer.language import tr
from designer.progress import SILENT, Monitor
from designer.project.result import Design

DESIGN_LAYOUT = Layout(".nozzle-designer-design", tuple(part.kind for part in PARTS))


@dataclass(frozen=True)
class Exported:
    """`warnings` are about the export alone; the design has its own."""

    folder: Path
    files: tuple[Path, ...]
    warnings: tuple[str, ...]


def export_design(
    design: Design, folder: str | os.PathLike[str], monitor: Monitor = SILENT
) -> Exported:
    """Write design.json, both sheets and a STEP file for each nozzle.

    After InputError (the folder cannot be written) or CancelledError, the folder is as it was.
    """

    def checkpoint() -> None:
        if monitor.cancelled():
            raise CancelledError(tr("The export was stopped. Nothing was written."))

    folder = Path(folder)
    require_writable(folder, DESIGN_LAYOUT)
    planned = [file for part in PARTS for file in part.plan(design)]
    contents: dict[str, bytes] = {}
    for file in planned:
        monitor.report(tr("Making {file}").format(file=file.path), len(contents) / len(planned))
        checkpoint()
        contents[file.path] = file.make(checkpoint)
    monitor.report(tr("Writing the files"), 1.0)
    checkpoint()
    warnings = _font_warnings(design) + publish(folder, contents, DESIGN_LAYOUT)
    return Exported(folder, tuple(folder / path for path in contents), warnings)


def _font_warnings(design: Design) -> tuple[str, ...]:
    from designer.export.pdf.fonts import MISSING, printable

    names = [
        design.project.name,
        *(meter.name for meter in (design.rig.meters if design.rig else ())),
    ]
    message = tr("The sheets cannot show every character of “{name}”, and print it as “{shown}”.")
    return tuple(
        message.format(name=name, shown=printable(name))
        for name in names
        if printable(name).count(MISSING) > name.count(MISSING)
    )
