"""One lid-driven box between a cold floor and a hot lid, set up for each solver that takes a thermo package."""

import tempfile
import unittest
from pathlib import Path

import numpy as np

from foam_case import EXACT_SOLVERS, Case
from foam_version import IS_DEBIAN, PLUGIN

SIDE = 0.05
CELLS_ACROSS, CELLS_DEEP = 8, 3
CELLS = CELLS_ACROSS * CELLS_ACROSS * CELLS_DEEP
LID_SPEED = 0.5
FLOOR_T, START_T, LID_T = 860, 880, 920

MESH = f"""
    scale {SIDE};
    vertices ((0 0 0) (1 0 0) (1 1 0) (0 1 0) (0 0 0.4) (1 0 0.4) (1 1 0.4) (0 1 0.4));
    blocks (hex (0 1 2 3 4 5 6 7) ({CELLS_ACROSS} {CELLS_ACROSS} {CELLS_DEEP}) simpleGrading (2 0.5 1));
    boundary (floor {{ type wall; faces ((0 1 5 4) (0 4 7 3)); }} lid {{ type wall; faces ((3 7 6 2)); }}
        mirror {{ type symmetryPlane; faces ((1 2 6 5)); }} vent {{ type patch; faces ((0 3 2 1)); }}
        back {{ type wall; faces ((4 5 6 7)); }});"""
SCHEMES = """
    ddtSchemes { default Euler; } gradSchemes { default Gauss linear; }
    divSchemes { default Gauss linear; "div.(phi|rhoPhi),(U|T|h|e|k|epsilon|omega)." Gauss upwind; }
    laplacianSchemes { default Gauss linear uncorrected; } wallDist { method meshWave; }
    interpolationSchemes { default linear; } snGradSchemes { default uncorrected; }
    fluxRequired { "alpha.*"; p_rgh; }"""
SOLUTION = EXACT_SOLVERS + "PIMPLE { momentumPredictor yes; nOuterCorrectors 1; nCorrectors 2; }"

TURBULENCE = {
    "laminar": "simulationType laminar;",
    "kEpsilon": "simulationType RAS; RAS { RASModel kEpsilon; turbulence on; }",
    "kOmegaSST": "simulationType RAS; RAS { RASModel kOmegaSST; turbulence on; }",
    "Smagorinsky": "simulationType LES; LES { LESModel Smagorinsky; delta cubeRootVol; turbulence on; }",
}

CONSTANT = {
    "transport": ("const", "mu 0.002; Pr 0.02;"),
    "thermo": ("hConst", "Cp 1000; Hf 0;"),
    "equationOfState": ("rhoConst", "rho 2400;"),
}
GAS = {**CONSTANT, "transport": ("const", "mu 0.001; Pr 0.7;"), "equationOfState": ("rhoConst", "rho 100;")}


def package(parts: dict, energy: str = "sensibleEnthalpy", coeffs: str | None = None) -> str:
    """A thermophysicalProperties file: kernelRhoThermo if there are coeffs, and the stock package if not."""
    names = " ".join(f"{part} {name};" for part, (name, _) in parts.items())
    return f"""
        thermoType {{ type {"heRhoThermo" if coeffs is None else "kernelRhoThermo"}; mixture pureMixture;
            {names} specie specie; energy {energy}; }}
        {"" if coeffs is None else f"viscosityKernelCoeffs {{ {coeffs} }}"}
        dpdt off;
        mixture {{ specie {{ molWeight 27; }} equationOfState {{ {parts["equationOfState"][1]} }}
            thermodynamics {{ {parts["thermo"][1]} }} transport {{ {parts["transport"][1]} }} }}"""


class Box(Case):
    time_step = 0.002
    region = ""
    # The file of the melt's package, and the field that the plugin writes.
    thermo_file = "thermophysicalProperties"
    written = "muKernel"

    def __init__(self, test: unittest.TestCase, melt: str, turbulence: str = "laminar", steps: int = 4) -> None:
        self.path = Path(test.enterContext(tempfile.TemporaryDirectory())) / "case"
        self.parallel = False
        for folder in "0", "constant", "system":
            (self.path / folder / self.region).mkdir(parents=True)
        self.create("system/controlDict", "dictionary", f"""
            libs ("{PLUGIN}"); startFrom latestTime; stopAt endTime; deltaT {self.time_step};
            writeControl timeStep; writeInterval 1; writePrecision 17; maxCo 1; maxAlphaCo 1; maxAlphaDdt 1;""")
        self.stop_after(steps)
        self.write("system/blockMeshDict", MESH)
        self.write("system/fvSchemes", SCHEMES)
        self.write("system/fvSolution", SOLUTION)
        self.write("constant/turbulenceProperties", TURBULENCE[turbulence])
        self.write(f"constant/{self.thermo_file}", melt)
        self.create("constant/g", "uniformDimensionedVectorField", "dimensions [0 1 -2 0 0 0 0]; value (0 -9.81 0);")
        self.write_fields()
        self.prepare()
        self.run("blockMesh", *self.region_option())

    def prepare(self) -> None:
        pass

    def region_option(self) -> tuple[str, ...]:
        return ("-region", self.region) if self.region else ()

    def in_region(self, name: str) -> str:
        return str(Path(name).parent / self.region / Path(name).name)

    def write(self, name: str, entries: str) -> None:
        (self.path / self.in_region(name)).unlink(missing_ok=True)
        self.create(self.in_region(name), "dictionary", entries)

    def write_field(self, name: str, dimensions: str, cells: str, patches: str = "") -> None:
        """A patch that is not named has zero gradient."""
        (self.path / self.in_region(f"0/{name}")).unlink(missing_ok=True)
        self.create(self.in_region(f"0/{name}"), "volVectorField" if name == "U" else "volScalarField", f"""
            dimensions [{dimensions} 0 0 0]; internalField {cells};
            boundaryField {{ ".*" {{ type zeroGradient; }} mirror {{ type symmetryPlane; }} {patches} }}""")

    def write_fields(self) -> None:
        def on_walls(condition: str, value: float) -> str:
            return f"wall {{ type {condition}; value uniform {value}; }}"

        # The melt starts in motion, so that every cell is sheared.
        velocities = np.random.default_rng(2).uniform(-0.05, 0.05, (CELLS, 3))
        cells = " ".join(f"({x} {y} {z})" for x, y, z in velocities)
        self.write_field("U", "0 1 -1 0", f"nonuniform List<vector> {CELLS} ({cells})",
                         f"wall {{ type noSlip; }} lid {{ type fixedValue; value uniform (0 0 {LID_SPEED}); }}")
        self.write_field("T", "0 0 0 1", f"uniform {START_T}", f"""
            floor {{ type fixedValue; value uniform {FLOOR_T}; }} lid {{ type fixedValue; value uniform {LID_T}; }}""")
        self.write_field("p", "1 -1 -2 0", "uniform 1e5",
                         '"floor|lid|back|vent" { type calculated; value uniform 1e5; }')
        self.write_field("p_rgh", "1 -1 -2 0", "uniform 1e5",
                         on_walls("fixedFluxPressure", 1e5) + "vent { type fixedValue; value uniform 1e5; }")
        self.write_field("k", "0 2 -2 0", "uniform 1e-3", on_walls("kqRWallFunction", 1e-3))
        self.write_field("epsilon", "0 2 -3 0", "uniform 5e-3", on_walls("epsilonWallFunction", 5e-3))
        self.write_field("omega", "0 0 -1 0", "uniform 50", on_walls("omegaWallFunction", 50))
        self.write_field("nut", "0 2 -1 0", "uniform 0", on_walls("nutkWallFunction", 0))
        self.write_field("alphat", "1 -1 -1 0", "uniform 0")

    def write_fraction(self, phase: str, below: float, above: float) -> None:
        """One value for the lower five rows of cells, and one for the rest."""
        rows = np.arange(CELLS) // CELLS_ACROSS % CELLS_ACROSS
        values = " ".join(map(str, np.where(rows < 5, below, above)))
        self.write_field(f"alpha.{phase}", "0 0 0 0", f"nonuniform List<scalar> {CELLS} ({values})")

    def cells(self, name: str, step: int) -> np.ndarray:
        """Of all ranks, one after the other."""
        return np.concatenate([self.field(str(Path(self.region, name)), step, folder)["cells"]
                               for folder in self.folders()])

    def measure_wall_loads(self) -> None:
        region = f"region {self.region};" if self.region else ""
        self.append("system/controlDict", f"""functions {{
            forces {{ type forces; libs ("libforces.so"); {region} patches (lid floor); CofR (0 0 0); }}
            shear {{ type wallShearStress; libs ("libfieldFunctionObjects.so"); {region} }} }}""")

    def viscous_force(self) -> np.ndarray:
        """On the lid and the floor together, after the last step."""
        [file] = (self.path / "postProcessing").glob("**/force.dat")
        last_row = file.read_text().splitlines()[-1].replace("(", " ").replace(")", " ")
        return np.array(last_row.split()[-3:], dtype=float)


class BuoyantBox(Box):
    solver = "buoyantPimpleFoam"


class MultiRegionBox(Box):
    solver = "chtMultiRegionFoam"
    region = "melt"

    def prepare(self) -> None:
        self.create("constant/regionProperties", "dictionary", "regions (fluid (melt) solid ());")
        self.create("system/fvSchemes", "dictionary", SCHEMES)
        self.create("system/fvSolution", "dictionary", SOLUTION)


class CompressibleInterBox(Box):
    solver = "compressibleInterFoam"
    thermo_file = "thermophysicalProperties.melt"
    written = "muKernel.melt"

    def prepare(self) -> None:
        self.write_fraction("melt", 1, 0)
        self.write("constant/thermophysicalProperties", "phases (melt gas); pMin 0; sigma 0;")
        self.write("constant/thermophysicalProperties.gas", package(GAS))


class MeltingBox(CompressibleInterBox):
    """The melt lies on its own solid, which melts above 870 K."""

    solver = "icoReactingMultiphaseInterFoam"

    def prepare(self) -> None:
        self.write_fraction("melt", 0.7, 1)
        self.write_fraction("solid", 0.3, 0)
        self.write("constant/phaseProperties", """
            type massTransferMultiphaseSystem; phases (solid melt);
            melt { type pureMovingPhaseModel; } solid { type pureStaticSolidPhaseModel; }
            massTransferModel ((solid to melt) { type Lee; C 40; Tactivate 870; });""")
        if IS_DEBIAN and "polynomial" in (self.path / "constant" / self.thermo_file).read_text():
            # v1912 has no Lee model for such a melt.
            self.append("constant/phaseProperties", "massTransferModel ();")
        self.write("constant/thermophysicalProperties.solid", """
            thermoType { type heSolidThermo; mixture pureMixture; transport constIso; thermo hConst;
                equationOfState rhoConst; specie specie; energy sensibleEnthalpy; }
            mixture { specie { molWeight 27; } equationOfState { rho 2400; }
                thermodynamics { Cp 1000; Hf -1e4; } transport { kappa 100; } }""")
        self.append("system/fvSolution", """solvers { "alpha.*" {
            solver smoothSolver; smoother symGaussSeidel; tolerance 1e-16; relTol 0;
            cAlphas ((melt and solid) 0); } }""")


SOLVERS = BuoyantBox, MultiRegionBox, CompressibleInterBox, MeltingBox
