"""Sizing one nozzle for a real gas, against one CoolProp update from pressure and temperature.

Every call has a new pressure, so that nothing comes from a cache.
"""

import statistics
import time
from collections.abc import Callable
from functools import partial

import numpy as np
from CoolProp import CoolProp

from designer import M3_H, Conditions, size

TARGET_SECONDS = 0.05
PRESSURES = np.geomspace(3e5, 1e7, 60).tolist()


def seconds(call: Callable[[float], object]) -> float:
    call(2e5)
    times = []
    for pressure in PRESSURES:
        start = time.perf_counter()
        call(pressure)
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def size_one(gas: str, pressure: float) -> None:
    size(10 * M3_H, Conditions(pressure, 300, gas=gas))


def update_seconds(fluid: str) -> float:
    state = CoolProp.AbstractState("HEOS", fluid)
    return seconds(lambda pressure: state.update(CoolProp.PT_INPUTS, pressure, 300))


def main() -> int:
    slowest = 0.0
    for gas in ("Air", "Nitrogen", "Argon", "Methane"):
        sizing, update = seconds(partial(size_one, gas)), update_seconds(gas)
        print(
            f"{gas}: {sizing * 1e3:.1f} ms, {sizing / update:.0f} updates of {update * 1e6:.1f} µs"
        )
        slowest = max(slowest, sizing)
    print(f"natural gas: {seconds(partial(size_one, 'natural-gas')) * 1e3:.0f} ms")
    print(f"target for a pure gas: at most {TARGET_SECONDS * 1e3:.0f} ms")
    return int(slowest > TARGET_SECONDS)


if __name__ == "__main__":
    raise SystemExit(main())
