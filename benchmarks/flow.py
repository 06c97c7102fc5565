"""The flow solver against OpenFOAM's rhoSimpleFoam, and its growth with the number of cells.

Both solve a 2 mm toroid in laminar room air on the default finest mesh, from the same
one-dimensional guess, on one core. Each clock stops once C stays within 0.05 % of that solver's
final value. Ours includes meshing and the two coarser meshes; OpenFOAM's leaves out its meshing,
and neither counts start-up. Times are CPU seconds.

Needs `blockMesh` and `rhoSimpleFoam` (Debian: apt-get install openfoam). Without them, or with
`--scaling`, only the growth is measured.
"""

import os

os.environ["NUMBA_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"

import resource
import shutil
import sys
import time
from unittest import mock

import numpy as np
from flow_openfoam import run_openfoam

from designer import MM, Conditions
from designer.flow.case import build_case
from designer.flow.field import flow_field
from designer.flow.result import FlowField
from designer.flow.scheme import Scheme
from designer.flow.settings import DEFAULT_CELLS, SimulationSettings
from designer.flow.simulation import simulate, tiny_simulation
from designer.flow.solver import meshes_for, physics_for
from designer.flow.start import first_guess
from designer.flow.threads import Threads
from designer.gas.inlet import inlet_state
from designer.nozzle.shapes import Toroidal

TARGET = 20
BAND = 5e-4
THROAT = 2 * MM
OPENFOAM_STEPS = 1000
INLET = inlet_state(Conditions())
CASE = build_case(Toroidal().profile(THROAT), INLET, SimulationSettings())


def starting_field() -> FlowField:
    mesh = meshes_for(CASE, DEFAULT_CELLS)[-1]
    scheme = Scheme(mesh, physics_for(CASE, mesh), Threads())
    state = first_guess(scheme, CASE.boundary_layer)
    return flow_field(mesh, state, np.zeros(scheme.shape), CASE, INLET)


def scaling() -> None:
    print(
        "| Cells | CPU time, s | Peak memory, MB | C | Grid uncertainty, % |\n" + "|---" * 5 + "|"
    )
    for cells in (4_000, 16_000, 64_000, 256_000):
        start = time.process_time()
        run = simulate(THROAT, settings=SimulationSettings(cells=cells))
        seconds = time.process_time() - start
        memory = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
        print(
            f"| {run.meshes[-1].cells:,} | {seconds:.1f} | {memory:.0f} "
            f"| {run.discharge_coefficient:.5f} | {100 * run.grid_uncertainty:.3f} |",
            flush=True,
        )


def our_history() -> tuple[np.ndarray, np.ndarray]:
    """CPU seconds since the call, and C at the inlet, after each step on any of the meshes."""
    rows, mass_flows = [], Scheme.mass_flows

    def noted(scheme: Scheme) -> np.ndarray:
        flows = mass_flows(scheme)
        rows.append((time.process_time() - start, flows[0] / CASE.ideal_flow))
        return flows

    with mock.patch.object(Scheme, "mass_flows", noted):
        start = time.process_time()
        assert simulate(THROAT).converged
    return tuple(np.transpose(rows))


def time_to_band(name: str, seconds: np.ndarray, coefficients: np.ndarray) -> float:
    step = np.flatnonzero(np.abs(coefficients / coefficients[-1] - 1) > BAND)[-1] + 1
    print(f"{name}: C = {coefficients[-1]:.5f}, within 0.05 % after {seconds[step]:.2f} s")
    return seconds[step]


def race() -> float:
    seconds, coefficients = min((our_history() for _ in range(3)), key=lambda each: each[0][-1])
    ours, whole = time_to_band("ours", seconds, coefficients), seconds[-1]
    seconds, coefficients = run_openfoam(starting_field(), INLET, THROAT, OPENFOAM_STEPS)
    assert np.ptp(coefficients[-OPENFOAM_STEPS // 4 :]) < BAND / 5, "OpenFOAM has not settled"
    theirs = time_to_band("OpenFOAM", seconds, coefficients)
    print(
        f"our whole run, three meshes fully converged: {whole:.2f} s ({theirs / whole:.0f} times)"
    )
    return theirs / ours


def main() -> int:
    tiny_simulation()
    if "--scaling" in sys.argv or not shutil.which("rhoSimpleFoam"):
        scaling()
        return 0
    ratio = race()
    print(f"{ratio:.0f} times faster (target: at least {TARGET})")
    return int(ratio < TARGET)


if __name__ == "__main__":
    raise SystemExit(main())
