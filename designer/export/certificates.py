"""Exporting a calibration: its certificate, its JSON and its tables, all together or not at all."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import Any

from designer.calibration.nozzle.calibration import NozzleCalibration
from designer.errors import CancelledError
from designer.export.bundle import Exported
from designer.export.output.ownership import FileKind
from designer.export.output.publish import Layout, publish, require_writable
from designer.export.pdf.fonts import MISSING, printable
from designer.export.reports import Report, to_json
from designer.export.results.meter_calibration import meter_report
from designer.export.results.nozzle_calibration import nozzle_report
from designer.export.results.procedure import detail_labels, verdict_text
from designer.export.sheets.meter_certificate import meter_certificate
from designer.export.sheets.nozzle_certificate import nozzle_certificate
from designer.export.spreadsheet import Sheet, xlsx_bytes
from designer.language import tr
from designer.progress import SILENT, Monitor
from designer.project.calibration.details import Details
from designer.project.calibration.records import Record

_TABLES = ("points", "runs", "sweep", "second_cycle", "rules")


def export_calibration(
    record: Record[Any], folder: str | os.PathLike[str], monitor: Monitor = SILENT
) -> Exported:
    """Write KIND-certificate.pdf, KIND-calibration.json and KIND-results.xlsx.

    KIND is `nozzle` or `meter`. After InputError or CancelledError, the folder is as it was.
    """

    def checkpoint() -> None:
        if monitor.cancelled():
            raise CancelledError(tr("The export was stopped. Nothing was written."))

    make: Callable[[Record[Any], Callable[[], None]], bytes]
    if isinstance(record.result, NozzleCalibration):
        kind, make, report = "nozzle", nozzle_certificate, nozzle_report(record)
    else:
        kind, make, report = "meter", meter_certificate, meter_report(record)
    names = rf"{kind}-(certificate\.pdf|calibration\.json|results\.xlsx)"
    folder, layout = Path(folder), Layout(f".nozzle-designer-{kind}", (FileKind("", names),))
    require_writable(folder, layout)
    monitor.report(tr("Making the certificate"), None)
    files = {
        f"{kind}-certificate.pdf": make(record, checkpoint),
        f"{kind}-calibration.json": to_json(report).encode(),
        f"{kind}-results.xlsx": _workbook(report, verdict_text(record.result.verdict)),
    }
    checkpoint()
    warnings = _font_warnings(record.details) + publish(folder, files, layout)
    return Exported(folder, tuple(folder / name for name in files), warnings)


def _workbook(report: Report, verdict: str) -> bytes:
    """The JSON's numbers, unrounded, under the same names."""
    single = [(key, value) for key, value in report.items() if isinstance(value, float)]
    coefficients = enumerate(report.get("coefficients") or (), -2)
    single += [(f"coefficient_{power}", value) for power, value in coefficients]
    notes = [*report["failures"], *report["warnings"]]
    if report["assumed"]:
        notes.append(tr("Assumed, not given: {keys}.").format(keys=", ".join(report["assumed"])))
    sheets = [Sheet("result", ("name", "value"), single, verdict, notes)]
    for name in _TABLES:
        if rows := report.get(name):
            cells = [[str(v) if isinstance(v, bool) else v for v in row.values()] for row in rows]
            sheets.append(Sheet(name, list(rows[0]), cells))
    return xlsx_bytes(*sheets)


def _font_warnings(details: Details) -> tuple[str, ...]:
    message = tr("The sheets cannot show every character of “{name}”, and print it as “{shown}”.")
    return tuple(
        message.format(name=text, shown=printable(text))
        for text in map(details.text, detail_labels())
        if printable(text).count(MISSING) > text.count(MISSING)
    )
