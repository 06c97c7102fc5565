"""Time and peak memory of `design` on the household bench, against a bare `import cadquery`.

Run `python benchmarks/design.py [ROUNDS]` on Linux or macOS. Exits 1 when a target is missed.
"""

import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).parent.parent
PROJECT = ROOT / "resources" / "examples" / "household_bench.toml"
TARGETS = {"seconds": 2.0, "processor_seconds": None, "megabytes": 1.5}
MAXRSS_PER_MEGABYTE = 1e6 if sys.platform == "darwin" else 1e6 / 1024


class Cost(NamedTuple):
    seconds: float
    processor_seconds: float
    megabytes: float


def measure(*arguments: str) -> Cost:
    """One fresh Python. `design` starts no other process, so this one's peak is all of it."""
    start = time.perf_counter()
    process = subprocess.Popen([sys.executable, *arguments], cwd=ROOT, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = time.perf_counter() - start
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, process.args)
    return Cost(seconds, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / MAXRSS_PER_MEGABYTE)


def measure_pair() -> tuple[Cost, Cost]:
    """Back to back, so that a busy machine slows both alike."""
    with tempfile.TemporaryDirectory() as folder:
        design = measure("-m", "designer", "design", str(PROJECT), "--out", folder)
    return design, measure("-c", "import cadquery")


def main(rounds: int) -> int:
    measure_pair()  # Fills the disk and font caches.
    pairs = [measure_pair() for _ in range(rounds)]
    missed = False
    print(f"{f'median of {rounds}':<18}{'design':>9}{'cadquery':>10}{'ratio':>7}{'target':>8}")
    for name, target in TARGETS.items():
        values = [(getattr(design, name), getattr(bare, name)) for design, bare in pairs]
        design, bare = map(statistics.median, zip(*values, strict=True))
        ratio = statistics.median(ours / theirs for ours, theirs in values)
        print(f"{name:<18}{design:>9.2f}{bare:>10.2f}{ratio:>7.2f}{target or '':>8}")
        missed |= target is not None and ratio > target
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if len(sys.argv) > 1 else 5))
