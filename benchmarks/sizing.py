"""Sizing an array of flows, against a scipy `brentq` loop over the same equations.

The loop is given every advantage: plain floats, the air's properties worked out once, and the same
tolerance. It returns throats alone, where `size` also gives Re, C and the back-pressure ratio.
"""

import math
import time

import numpy as np
from scipy.optimize import brentq

from designer import M3_H, Conditions, size
from designer.gas.inlet import inlet_state

TARGET = 100
INLET = inlet_state(Conditions())
REYNOLDS_FACTOR = 4 * INLET.density / (math.pi * INLET.viscosity)
FLOW_FACTOR = math.pi / 4 * INLET.ideal_speed


def refined(reynolds: float) -> float:
    return 1.00036 - 4.94573 / reynolds**0.5 + 316.8535 / reynolds - 14412.41016 / reynolds**1.5


def iso(reynolds: float) -> float:
    return 0.9959 - 2.720 / reynolds**0.5


STEP = refined(56e3) - iso(56e3)


def excess_flow(throat: float, flow: float) -> float:
    reynolds = max(REYNOLDS_FACTOR * flow / throat, 1500)
    if reynolds <= 56e3:
        coefficient = refined(reynolds)
    else:
        coefficient = iso(reynolds) + STEP * max(0, (80e3 - reynolds) / 24e3)
    return coefficient * FLOW_FACTOR * throat**2 - flow


def looped(flows: list[float]) -> list[float]:
    return [brentq(excess_flow, 1e-4, 0.05, args=(flow,), rtol=1e-6) for flow in flows]


def main() -> int:
    flows = 10 ** np.random.default_rng(0).uniform(math.log10(0.016), 2, 100_000) * M3_H
    sample = flows[:5000].tolist()
    array_times, loop_times = [], []
    for _ in range(9):
        start = time.perf_counter()
        throats = size(flows).throat_diameter
        middle = time.perf_counter()
        expected = looped(sample)
        loop_times.append((time.perf_counter() - middle) / len(sample))
        array_times.append((middle - start) / len(flows))
    np.testing.assert_allclose(throats[: len(sample)], expected, rtol=2e-6)
    ratio = min(loop_times) / min(array_times)
    print(f"array: {min(array_times) * 1e6:.3f} µs a flow; loop: {min(loop_times) * 1e6:.1f} µs")
    print(f"{ratio:.0f} times faster (target: at least {TARGET})")
    return int(ratio < TARGET)


if __name__ == "__main__":
    raise SystemExit(main())
