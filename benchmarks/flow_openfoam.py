"""The baseline of `flow.py`: OpenFOAM's steady compressible solver, on a field of ours."""

import os
import re
import subprocess
import tempfile
from pathlib import Path

import numpy as np

from designer.flow.result import FlowField
from designer.gas.inlet import InletState

HALF_WEDGE = np.radians(1)
ENVIRONMENT = {"WM_PROJECT_DIR": "/usr/share/openfoam", **os.environ}

BLOCK = """
vertices ((0 0 0) ({along} 0 0) ({along} {across} -1) (0 {across} -1)
          ({along} {across} 1) (0 {across} 1));
blocks (hex (0 1 2 3 0 1 4 5) ({along} {across} 1) simpleGrading (1 1 1));
boundary (inlet {{type patch; faces ((0 0 5 3));}} outlet {{type patch; faces ((1 2 4 1));}}
          wall {{type wall; faces ((3 5 4 2));}} axis {{type empty; faces ((0 1 1 0));}}
          back {{type wedge; faces ((0 3 2 1));}} front {{type wedge; faces ((0 1 4 5));}});
"""
CONTROL = """
startFrom startTime; startTime 0; stopAt endTime; endTime {steps}; deltaT 1;
writeControl timeStep; writeInterval 1000000; writePrecision 14;
functions {{flow {{type surfaceFieldValue; libs (fieldFunctionObjects); regionType patch;
                 name inlet; operation sum; fields (phi); writeFields false;}}}}
"""
GAS = """
thermoType {{type hePsiThermo; mixture pureMixture; transport sutherland; thermo hConst;
            equationOfState perfectGas; specie specie; energy sensibleEnthalpy;}}
mixture {{specie {{molWeight {molar_mass};}} thermodynamics {{Cp {heat_capacity}; Hf 0;}}
         transport {{As 1.5121e-6; Ts 120;}}}}
"""
# Second order throughout. With an upwind div(phid,p), C comes out too high.
SCHEMES = r"""
ddtSchemes {default steadyState;}
gradSchemes {default Gauss linear; limited cellLimited Gauss linear 1;}
divSchemes {default Gauss linear; div(phid,p) Gauss limitedLinear 1;
            "div\(phi,(U|h|K)\)" bounded Gauss linearUpwind limited;}
laplacianSchemes {default Gauss linear corrected;}
interpolationSchemes {default linear;} snGradSchemes {default corrected;}
"""
# The boldest relaxation found to settle on this mesh: with 0.7 for U and h, C keeps swinging.
SOLUTION = """
solvers {p {solver GAMG; smoother GaussSeidel; tolerance 1e-12; relTol 0.1; maxIter 20;}
         "(U|h)" {solver PBiCGStab; preconditioner DILU; tolerance 1e-12; relTol 0.1;}}
SIMPLE {transonic yes; pMinFactor 0.1; pMaxFactor 2;}
relaxationFactors {fields {p 0.7; rho 1;} equations {p 1; U 0.5; h 0.5;}}
"""


def write(path: Path, body: str, kind: str = "dictionary") -> None:
    path.parent.mkdir(exist_ok=True)
    header = f"FoamFile {{version 2.0; format ascii; class {kind}; object {path.name};}}\n"
    path.write_text(header + body)


def listed(values: np.ndarray) -> str:
    rows = (
        f"({' '.join(map(repr, row))})" if values.ndim > 1 else repr(row) for row in values.tolist()
    )
    return f"{len(values)}\n(\n" + "\n".join(rows) + "\n)"


def write_mesh(case: Path, field: FlowField) -> None:
    """blockMesh makes a wedge whose coordinates are node numbers; the nodes are then moved."""
    along, across = field.mach.shape
    write(case / "system/blockMeshDict", BLOCK.format(along=along, across=across))
    subprocess.run(["blockMesh"], cwd=case, env=ENVIRONMENT, check=True, capture_output=True)
    file = case / "constant/polyMesh/points"
    numbered = np.array(re.findall(r"\((\S+) (\S+) (\S+)\)", file.read_text()), dtype=float)
    node = tuple(numbered[:, :2].round().astype(int).T)
    r, side = field.r[node], np.sign(numbered[:, 2])
    points = np.column_stack([field.z[node], r * np.cos(HALF_WEDGE), side * r * np.sin(HALF_WEDGE)])
    write(file, listed(points), "vectorField")


def write_field(case: Path, name: str, units: str, values: np.ndarray, **patches: str) -> None:
    cells = values.swapaxes(0, 1).reshape(-1, *values.shape[2:])
    kind = "vector" if cells.ndim > 1 else "scalar"
    patches |= {"front": "wedge", "back": "wedge", "axis": "empty"}
    boundary = "\n".join(f"{patch} {{type {text};}}" for patch, text in patches.items())
    inside = f"internalField nonuniform List<{kind}> {listed(cells)};"
    body = f"dimensions [{units} 0 0 0];\n{inside}\nboundaryField {{{boundary}}}"
    write(case / "0" / name, body, f"vol{kind.title()}Field")


def write_case(case: Path, start: FlowField, inlet: InletState, steps: int) -> None:
    gamma, p0, t0 = (
        inlet.isentropic_exponent,
        inlet.conditions.pressure,
        inlet.conditions.temperature,
    )
    constant = p0 / (inlet.density * t0)
    gas = GAS.format(molar_mass=8314.47 / constant, heat_capacity=gamma * constant / (gamma - 1))
    write(case / "system/controlDict", CONTROL.format(steps=steps))
    write(case / "system/fvSchemes", SCHEMES)
    write(case / "system/fvSolution", SOLUTION)
    write(case / "constant/thermophysicalProperties", gas)
    write(case / "constant/turbulenceProperties", "simulationType laminar;")
    write_mesh(case, start)
    free = {"outlet": "zeroGradient", "wall": "zeroGradient"}
    pressure = f"totalPressure; p0 uniform {p0}; psi thermo:psi; gamma {gamma}; value uniform {p0}"
    write_field(case, "p", "1 -1 -2 0", start.pressure, inlet=pressure, **free)
    temperature = f"totalTemperature; T0 uniform {t0}; gamma {gamma}; value uniform {t0}"
    write_field(case, "T", "0 0 0 1", start.temperature, inlet=temperature, **free)
    velocity = np.stack([start.axial_velocity, start.radial_velocity, 0 * start.mach], axis=-1)
    entering = "pressureInletOutletVelocity; value uniform (0 0 0)"
    write_field(case, "U", "0 1 -1 0", velocity, inlet=entering, **free | {"wall": "noSlip"})


def run_openfoam(
    start: FlowField, inlet: InletState, throat: float, steps: int
) -> tuple[np.ndarray, np.ndarray]:
    """CPU seconds since the end of its first step, and C, after each step."""
    with tempfile.TemporaryDirectory() as folder:
        write_case(Path(folder), start, inlet, steps)
        log = subprocess.run(
            ["rhoSimpleFoam"],
            cwd=folder,
            env=ENVIRONMENT,
            check=True,
            capture_output=True,
            text=True,
        ).stdout
    seconds = np.array(re.findall(r"ExecutionTime = (\S+)", log), dtype=float)
    flows = -np.array(re.findall(r"of phi = (\S+)", log), dtype=float)
    ideal = inlet.density * inlet.ideal_speed * throat**2 / 8 * np.sin(2 * HALF_WEDGE)
    return seconds - seconds[0], flows / ideal
