"""Small cases for openfoam.org's foamRun, written from nothing, and the comparison of what they solve."""

import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from foam_field import TOLERANCE, difference, read_field

DENSITY = 1000
STEPS = 6
COLUMNS, ROWS = 10, 8
CELLS = COLUMNS * ROWS
CONSTRAINTS = '#includeEtc "caseDicts/setConstraintTypes"'

# One Carreau fluid, as the plugin and as OpenFOAM spell it. The stock model takes its plateau from the fluid's own nu.
PLATEAU = 10
THINNING = "shear { law carreau-yasuda; lambda 2; a 2; n 0.4; }"
CARREAU = f"temperature {{ law constant; eta {PLATEAU}; }} {THINNING} density {DENSITY};"
STOCK_CARREAU = "viscosityModel BirdCarreau; nuInf 0; k 2; n 0.4;"
# The fluid's own viscosity in the plugin's cases. A solver that fell back on it would not agree with the stock model.
DECOY = 3

STOKES = "simulationType laminar;"


def kernel(coeffs: str) -> str:
    return f"viscosityModel viscosityKernel; viscosityKernelCoeffs {{ {coeffs} }}"


def constant(eta: float) -> str:
    return f"temperature {{ law constant; eta {eta}; }} density {DENSITY};"


def newtonian(eta: float, density: float = DENSITY) -> str:
    return f"viscosityModel constant; nu {eta / density};"


def laminar(entries: str) -> str:
    return f"{STOKES} laminar {{ model generalisedNewtonian; {entries} }}"


def k_epsilon(entries: str) -> str:
    return f"simulationType RAS; RAS {{ model kEpsilon; {entries} }}"


def k_omega_sst(entries: str) -> str:
    return f"simulationType RAS; RAS {{ model kOmegaSST; {entries} }}"


def smagorinsky(entries: str) -> str:
    return f"simulationType LES; LES {{ model Smagorinsky; delta cubeRootVol; {entries} }}"


def cavity_mesh(left: str = "type wall;", right: str = "type wall;") -> str:
    """Graded, and sheared so that it is not orthogonal."""
    return f"""
        vertices ((0 0 0) (1 0 0) (1.2 1 0) (0.2 1 0) (0 0 0.1) (1 0 0.1) (1.2 1 0.1) (0.2 1 0.1));
        blocks (hex (0 1 2 3 4 5 6 7) ({COLUMNS} {ROWS} 1) simpleGrading (2 0.4 1));
        boundary (
            lid {{ type wall; faces ((3 7 6 2)); }}
            floor {{ type wall; faces ((0 1 5 4)); }}
            left {{ {left} faces ((0 4 7 3)); }}
            right {{ {right} faces ((1 2 6 5)); }}
            sides {{ type empty; faces ((0 3 2 1) (4 5 6 7)); }});"""


PERIODIC_MESH = cavity_mesh("type cyclic; neighbourPatch right;", "type cyclic; neighbourPatch left;")

# A closed pipe whose wall slides along the axis.
PIPE_MESH = f"""
    vertices ((0 0 0) (1 0 0) (1 1 -0.04) (0 1 -0.04) (1 1 0.04) (0 1 0.04));
    blocks (hex (0 1 2 3 0 1 4 5) ({COLUMNS} {ROWS} 1) simpleGrading (2 0.4 1));
    boundary (
        lid {{ type wall; faces ((3 5 4 2)); }}
        ends {{ type wall; faces ((0 0 5 3) (1 2 4 1)); }}
        front {{ type wedge; faces ((0 1 4 5)); }}
        back {{ type wedge; faces ((0 3 2 1)); }});"""

SCHEMES = r"""
    ddtSchemes { default Euler; }
    gradSchemes { default Gauss linear; }
    divSchemes { default Gauss linear; "div\((rho)?[pP]hi,(k|epsilon|omega)\)" Gauss upwind;
                 div(phi,alpha) Gauss interfaceCompression vanLeer 1; }
    laplacianSchemes { default Gauss linear corrected; }
    interpolationSchemes { default linear; }
    snGradSchemes { default corrected; }
    wallDist { method meshWave; }"""

# Converged to round-off, so that two runs differ only as their viscosities do.
SOLUTION = """
    solvers
    {
        "(p|p_rgh|pcorr)(Final)?" { solver PCG; preconditioner DIC; tolerance 1e-15; relTol 0; }
        "(U|k|epsilon|omega|e|h)(Final)?" { solver PBiCGStab; preconditioner DILU; tolerance 1e-15; relTol 0; }
        "rho.*" { solver diagonal; }
        "alpha.*" { nCorrectors 1; nSubCycles 1; }
    }
    PIMPLE { nCorrectors 2; pRefCell 0; pRefValue 0; }"""


def listed(values: NDArray[np.float64]) -> str:
    return f"nonuniform List<scalar> {len(values)} ({' '.join(map(str, values))})"


class Cavity:
    """A lid-driven flow in incompressibleFluid, which writes every step at full precision."""

    solver = "incompressibleFluid"
    time_step = 0.03125

    def __init__(self, test: unittest.TestCase, transport: str, mesh: str = cavity_mesh()) -> None:
        self.path = Path(test.enterContext(tempfile.TemporaryDirectory())) / "case"
        self.ranks = ["."]
        self.write("system/controlDict", f"""
            solver {self.solver}; libs ("libviscosityKernelFoam.so"); runTimeModifiable true;
            startFrom latestTime; stopAt endTime; endTime {self.time(STEPS)}; deltaT {self.time_step};
            writeControl timeStep; writeInterval 1; writePrecision 17; timePrecision 10;""")
        self.write("system/blockMeshDict", mesh)
        self.write("system/fvSchemes", SCHEMES)
        self.write("system/fvSolution", SOLUTION)
        self.write("constant/momentumTransport", transport)
        self.write_field("U", "0 1 -1 0 0", "uniform (0 0 0)", "type noSlip;",
                         lid="type fixedValue; value uniform (1 0 0);")
        self.write_field("k", "0 2 -2 0 0", "uniform 0.05", "type kqRWallFunction; value $internalField;")
        self.write_field("epsilon", "0 2 -3 0 0", "uniform 0.02", "type epsilonWallFunction; value $internalField;")
        self.write_field("omega", "0 0 -1 0 0", "uniform 4", "type omegaWallFunction; value $internalField;")
        self.write_field("nut", "0 2 -1 0 0", "uniform 0", "type nutkWallFunction; value $internalField;")
        self.prepare()
        self.run("blockMesh")

    def prepare(self) -> None:
        self.write_field("p", "0 2 -2 0 0", "uniform 0", "type zeroGradient;")
        self.set_own_viscosity(DECOY)

    def set_own_viscosity(self, eta: float) -> None:
        self.write("constant/physicalProperties", newtonian(eta))

    def write(self, name: str, entries: str, foam_class: str = "dictionary") -> None:
        file = self.path / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(f"FoamFile {{ format ascii; class {foam_class}; object {file.name}; }}\n{entries}\n")

    def append(self, name: str, entries: str) -> None:
        """Overrides entries: in an OpenFOAM dictionary the last one wins."""
        if not (self.path / name).exists():
            self.write(name, "")
        with open(self.path / name, "a") as file:
            file.write(f"{entries}\n")

    def write_field(self, name: str, dimensions: str, cells: str, walls: str, lid: str = "") -> None:
        self.write(f"0/{name}", f"""
            dimensions [{dimensions} 0 0]; internalField {cells};
            boundaryField {{\n{CONSTRAINTS}\n wall {{ {walls} }} lid {{ {lid or walls} }} }}""",
                   "volVectorField" if name == "U" else "volScalarField")

    def write_temperature(self, coldest: float, hottest: float) -> None:
        """It rises from the floor to the lid."""
        self.write_field("T", "0 0 0 1 0", listed(np.linspace(coldest, hottest, CELLS)), "type zeroGradient;")

    def transport_temperature(self, diffusivity: str = "diffusivity=constant, D=1e-3") -> None:
        self.append("system/functions", f"#includeFunc scalarTransport(T, {diffusivity})")
        self.solve_for_temperature()

    def solve_for_temperature(self) -> None:
        self.append("system/fvSolution",
                    'solvers { "T.*" { solver PBiCGStab; preconditioner DILU; tolerance 1e-15; } }')

    def edit_after(self, step: int, name: str, old: str, new: str) -> None:
        """The edit is made once that step is over, and OpenFOAM sees it a step later."""
        file = self.path / name
        text = file.read_text()
        if old not in text:
            raise AssertionError(f"{name} has no {old}")
        edited = file.with_name(f"edited-{file.name}")
        edited.write_text(text.replace(old, new))
        # OpenFOAM ignores an edit made within seconds of the one before.
        long_ago = 1e9
        os.utime(file, (long_ago, long_ago))
        self.append("system/functions", f"""edit-{file.name} {{
            type timeActivatedFileUpdate; libs ("libutilityFunctionObjects.so");
            fileToUpdate "{file}"; fileVsTime (({self.time(step)} "{edited}")); }}""")

    def decompose(self) -> None:
        self.write("system/decomposeParDict", "numberOfSubdomains 2; method simple; simpleCoeffs { n (2 1 1); }")
        self.run("decomposePar")
        self.ranks = ["processor0", "processor1"]

    def time(self, step: int) -> str:
        return f"{step * self.time_step:.10g}"

    def run(self, *command: str, status: int = 0) -> str:
        environment = {**os.environ, "PWD": str(self.path), "FOAM_SIGFPE": "true", "FOAM_SETNAN": "true"}
        result = subprocess.run(command, cwd=self.path, env=environment, text=True, timeout=300,
                                stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        if result.returncode != status:
            raise AssertionError(f"{' '.join(command)} ended with status {result.returncode}:\n{result.stdout}")
        return result.stdout

    def solve(self, until: int = STEPS) -> str:
        """Continues from the latest time, and returns the log."""
        self.append("system/controlDict", f"endTime {self.time(until)};")
        if len(self.ranks) > 1:
            return self.run("mpirun", "-np", str(len(self.ranks)), "foamRun", "-parallel")
        return self.run("foamRun")

    def fatal_error(self) -> str:
        log = self.run("foamRun", status=1)
        return log[log.index("FOAM FATAL"):]

    def values(self, name: str, step: int = STEPS, part: str = "cells") -> NDArray[np.float64]:
        return np.concatenate([read_field(self.path / rank / self.time(step) / name)[part] for rank in self.ranks])


def thermo(eta: float, density: float = DENSITY, state: str = "rhoConst") -> str:
    """Conduction does not depend on eta, so a decoy leaves the temperature as it is."""
    conductivity, heat_capacity = 5000, 1000
    return f"""
        thermoType {{ type heRhoThermo; mixture pureMixture; transport const; thermo eConst;
                      equationOfState {state}; specie specie; energy sensibleInternalEnergy; }}
        mixture
        {{
            specie {{ molWeight 27; }}
            equationOfState {{ rho {density}; rho0 {density}; T0 900; beta 1e-3; }}
            thermodynamics {{ Cv {heat_capacity}; hf 0; }}
            transport {{ mu {eta}; kappa {conductivity}; }}
        }}"""


class HeatedCavity(Cavity):
    """The same flow in the thermo-based solver, with a temperature gradient and buoyancy."""

    solver = "fluid"
    pressure = "1 -1 -2 0 0"

    def prepare(self) -> None:
        self.write("constant/g", "dimensions [0 1 -2 0 0 0 0]; value (0 -1 0);", "uniformDimensionedVectorField")
        self.write_field("p", self.pressure, "uniform 100", "type calculated; value $internalField;")
        self.write_field("p_rgh", self.pressure, "uniform 100", "type fixedFluxPressure; value $internalField;")
        self.write_field("alphat", "1 -1 -1 0 0", "uniform 0", "type calculated; value $internalField;")
        self.append("system/fvSolution", "PIMPLE { pRefValue 100; }")
        self.write_temperature(880, 920)
        self.set_own_viscosity(DECOY)

    def set_own_viscosity(self, eta: float) -> None:
        self.write("constant/physicalProperties", thermo(eta))


class TwoLiquids(HeatedCavity):
    """The melt fills the left half, and slumps under a lighter slag, in incompressibleVoF."""

    solver = "incompressibleVoF"
    light_density = 400
    light_eta = 2

    def prepare(self) -> None:
        super().prepare()
        self.write("constant/phaseProperties", "phases (melt slag); sigma 0;")
        is_melt = np.arange(CELLS) % COLUMNS < COLUMNS / 2
        self.write_field("alpha.melt", "0 0 0 0 0", listed(is_melt.astype(float)), "type zeroGradient;")
        self.solve_for_temperature()
        self.prepare_slag()

    def prepare_slag(self) -> None:
        self.set_phase("slag", newtonian(self.light_eta, self.light_density), self.light_density)

    def set_own_viscosity(self, eta: float) -> None:
        self.set_phase("melt", newtonian(eta))

    def set_phase(self, phase: str, entries: str, density: float = DENSITY) -> None:
        self.write(f"constant/physicalProperties.{phase}", f"rho {density}; {entries}")

    def give_each_phase_a_stress(self, melt: str) -> None:
        self.write("constant/momentumTransport", "simulationType twoPhaseTransport;")
        self.write("constant/momentumTransport.melt", melt)
        self.write("constant/momentumTransport.slag", STOKES)


class HeatedLiquids(TwoLiquids):
    """The two liquids in compressibleVoF."""

    solver = "compressibleVoF"

    def prepare(self) -> None:
        super().prepare()
        # This solver has no reference cell for the pressure.
        self.append("0/p_rgh", "boundaryField { lid { type fixedValue; } }")

    def prepare_slag(self) -> None:
        self.write("constant/physicalProperties.slag", thermo(self.light_eta, self.light_density))

    def set_own_viscosity(self, eta: float) -> None:
        self.write("constant/physicalProperties.melt", thermo(eta))


def warnings(log: str) -> str:
    """The plugin's, each up to its blank line."""
    return "\n".join(re.findall(r"FOAM Warning(?:.*\n){1,5}? *(viscosityKernel: (?:.+\n)+)", log))


class Comparison(unittest.TestCase):
    def assert_close(self, actual: NDArray[np.float64], expected: NDArray[np.float64], what: str) -> None:
        error = difference(actual, expected)
        if "VISC_SHOW_ERRORS" in os.environ:
            print(f"{error:8.1e} {what}: {self.id().split('.')[-1]}")
        # NaN is not less than anything.
        self.assertLess(error, TOLERANCE, what)

    def assert_same_flow(self, ours: Cavity, reference: Cavity, step: int = STEPS) -> None:
        self.assert_close(ours.values("U", step), reference.values("U", step), "U")
