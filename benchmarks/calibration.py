"""Calibrating from 10,000 runs against 1,000: time and peak memory, from the CSV file onwards.

Each calibration is measured up to its JSON, and again with its certificate and workbook written.
"""

import tempfile
import time
import tracemalloc
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

from designer.export.certificates import export_calibration
from designer.export.reports import to_json
from designer.export.results.meter_calibration import meter_report
from designer.export.results.nozzle_calibration import nozzle_report
from designer.folders import RESOURCES
from designer.project.calibration.records import calibrate_meter_from, calibrate_nozzle_from

SIZES = (1_000, 10_000)
# Ten times the work, and room for the noise of the clock.
TARGET = 12
KINDS = {
    "nozzle": (calibrate_nozzle_from, nozzle_report),
    "meter": (calibrate_meter_from, meter_report),
}


def write_runs(kind: str, count: int, folder: Path) -> Path:
    """The published runs over and over, each with a slightly different time."""
    header, *lines = (RESOURCES / "examples" / f"{kind}_runs.csv").read_text().split()
    place, random = header.split(",").index("time_s"), np.random.default_rng(0)
    rows = [lines[index % len(lines)].split(",") for index in range(count)]
    for number, row in enumerate(rows, 1):
        row[place] = f"{float(row[place]) * random.normal(1, 1e-4):.5f}"
        if kind == "nozzle":
            row[0] = str(number)
    path = folder / f"{kind}-{count}.csv"
    path.write_text("\n".join([header, *map(",".join, rows)]))
    return path


def to_report(kind: str, path: Path) -> None:
    calibrate, report = KINDS[kind]
    to_json(report(calibrate(path)))


def to_files(kind: str, path: Path) -> None:
    export_calibration(KINDS[kind][0](path), path.with_suffix(""))


def seconds(job: Callable[[], None]) -> float:
    start = time.process_time()
    job()
    return time.process_time() - start


def peak_bytes(job: Callable[[], None]) -> int:
    tracemalloc.start()
    job()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def main() -> int:
    worst = 0.0
    with tempfile.TemporaryDirectory() as folder:
        for kind in KINDS:
            paths = [write_runs(kind, count, Path(folder)) for count in SIZES]
            for work, name, repeats in ((to_report, "JSON", 5), (to_files, "files", 1)):
                jobs = [partial(work, kind, path) for path in paths]
                jobs[0]()
                small, large = (min(seconds(job) for _ in range(repeats)) for job in jobs)
                memory = peak_bytes(jobs[1]) / peak_bytes(jobs[0])
                worst = max(worst, large / small, memory)
                print(
                    f"{kind} to {name}: {small:.2f} s and {large:.2f} s, "
                    f"{large / small:.1f} times the time, {memory:.1f} times the memory"
                )
    print(f"largest ratio: {worst:.1f} (target: about 10, at most {TARGET})")
    return int(worst > TARGET)


if __name__ == "__main__":
    raise SystemExit(main())
