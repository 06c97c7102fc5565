"""The time to export 100 nozzles against the time for 10, with the libraries already loaded.

Run `python benchmarks/export_scaling.py [ROUNDS]`. Exits 1 when the target is missed.
"""

import statistics
import sys
import tempfile
import time
from itertools import pairwise

import numpy as np

import designer
from designer.progress import Monitor
from designer.project.result import Design

TARGET = 12


def order_of(count: int) -> Design:
    flows = np.geomspace(0.016, 100, count).tolist()
    return designer.design(designer.Project.from_dict({"requirements": {"flows_m3_h": flows}}))


def measure(design: Design, shop: bool) -> tuple[float, float]:
    """The seconds in all, and the longest wait for a report of progress."""
    with tempfile.TemporaryDirectory() as folder:
        moments = [time.perf_counter()]
        monitor = Monitor(lambda _text, _share: moments.append(time.perf_counter()))
        designer.export_design(design, folder, monitor, shop)
        moments.append(time.perf_counter())
    return moments[-1] - moments[0], max(after - before for before, after in pairwise(moments))


def main(rounds: int) -> int:
    ten, hundred = order_of(10), order_of(100)
    measure(order_of(1), shop=True)  # Loads the libraries, which would flatter the ratio.
    print(
        f"{f'median of {rounds}':<18}{'10, s':>8}{'100, s':>8}{'ratio':>7}{'longest wait, s':>17}"
    )
    missed = False
    for name, shop in (("usual files", False), ("with shop files", True)):
        runs = [(measure(ten, shop)[0], *measure(hundred, shop)) for _ in range(rounds)]
        few, many, wait = map(statistics.median, zip(*runs, strict=True))
        ratio = statistics.median(run[1] / run[0] for run in runs)
        print(f"{name:<18}{few:>8.2f}{many:>8.2f}{ratio:>7.2f}{wait:>17.2f}")
        missed |= ratio > TARGET
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if len(sys.argv) > 1 else 3))
