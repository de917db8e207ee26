"""One plane Couette flow between a cold wall and a hot, moving lid, set up for each family of solvers."""

import tempfile
import unittest
from pathlib import Path

from foam_case import Case
from foam_version import PLUGIN

CELLS = 20
GAP = 0.02
LID_SPEED = 0.01
WALL_T, START_T, LID_T = 865.0, 880.0, 900.0
# Density, molecular viscosity and Prandtl number.
MELT = (2400.0, 0.002, 0.02)
GAS = (100.0, 0.05, 0.7)

MESH = f"""
    vertices ((0 0 0) (1 0 0) (1 {GAP} 0) (0 {GAP} 0) (0 0 1) (1 0 1) (1 {GAP} 1) (0 {GAP} 1));
    blocks (hex (0 1 2 3 4 5 6 7) (2 {CELLS} 1) simpleGrading (1 1 1));
    boundary (floor {{ type wall; faces ((0 1 5 4)); }} lid {{ type wall; faces ((3 7 6 2)); }}
        left {{ type cyclic; neighbourPatch right; faces ((0 4 7 3)); }}
        right {{ type cyclic; neighbourPatch left; faces ((1 2 6 5)); }});"""
# The stress has no default, so a hook that misnames nuEff fails as it would in a user's case.
SCHEMES = """
    ddtSchemes { default Euler; } gradSchemes { default Gauss linear; }
    divSchemes { default none; "div.(phi|rhoPhi|phirb|phiv),.*" Gauss linear;
        div((nuEff*dev2(T(grad(U))))) Gauss linear; div(((rho*nuEff)*dev2(T(grad(U))))) Gauss linear; }
    laplacianSchemes { default Gauss linear uncorrected; }
    interpolationSchemes { default linear; } snGradSchemes { default uncorrected; }"""
SOLUTION = """
    solvers {
        ".*" { solver PBiCGStab; preconditioner DILU; tolerance 1e-14; relTol 0; }
        "p.*" { solver PCG; preconditioner DIC; tolerance 1e-10; relTol 0; maxIter 50; }
        "rho.*" { solver diagonal; }
        "alpha.*" { nAlphaCorr 1; nAlphaSubCycles 1; cAlpha 0; } }
    PIMPLE { momentumPredictor yes; nOuterCorrectors 1; nCorrectors 2; }"""


def thermo(density: float, viscosity: float, prandtl: float) -> str:
    return f"""
        thermoType {{ type heRhoThermo; mixture pureMixture; transport const; thermo hConst;
            equationOfState rhoConst; specie specie; energy sensibleEnthalpy; }}
        dpdt off;
        mixture {{ specie {{ molWeight 27; }} equationOfState {{ rho {density}; }}
            thermodynamics {{ Cp 1000; Hf 0; }} transport {{ mu {viscosity}; Pr {prandtl}; }} }}"""


def laminar(coeffs: str) -> str:
    """The turbulenceProperties entries that select the plugin."""
    return f"simulationType laminar; laminar {{ laminarModel viscosityKernel; viscosityKernelCoeffs {{ {coeffs} }} }}"


class Couette(Case):
    """The flow stays parallel to the walls, so momentum and heat each obey a diffusion equation across the gap."""

    time_step = 0.05
    region = ""
    pressure_dimensions = "[1 -1 -2 0 0 0 0]"

    def __init__(self, test: unittest.TestCase, turbulence: str) -> None:
        self.path = Path(test.enterContext(tempfile.TemporaryDirectory())) / "case"
        self.parallel = False
        for folder in ("0", "constant", "system"):
            (self.path / folder / self.region).mkdir(parents=True)
        self.create("system/controlDict", "dictionary", f"""
            libs ("{PLUGIN}"); startFrom latestTime; stopAt endTime; deltaT {self.time_step};
            writeControl timeStep; writeInterval 1; writePrecision 17;
            runTimeModifiable true; maxCo 1; maxAlphaCo 1;""")
        self.stop_after(2)
        self.write("system", "blockMeshDict", MESH)
        self.write("system", "fvSchemes", SCHEMES)
        self.write("system", "fvSolution", SOLUTION)
        self.write("constant", "turbulenceProperties", turbulence)
        self.create("constant/g", "uniformDimensionedVectorField", "dimensions [0 1 -2 0 0 0 0]; value (0 0 0);")
        self.write_field("U", "[0 1 -1 0 0 0 0]", "uniform (0 0 0)", "(0 0 0)", f"({LID_SPEED} 0 0)")
        self.write_field("T", "[0 0 0 1 0 0 0]", f"uniform {START_T}", str(WALL_T), str(LID_T))
        for pressure in ("p", "p_rgh"):
            self.write_field(pressure, self.pressure_dimensions, "uniform 0", None, "0")
        self.prepare()
        self.run("blockMesh", *(("-region", self.region) if self.region else ()))

    def write(self, folder: str, name: str, entries: str) -> None:
        self.create(str(Path(folder, self.region, name)), "dictionary", entries)

    def write_field(self, name: str, dimensions: str, cells: str, wall: str | None, lid: str | None) -> None:
        """A wall without a value has zero gradient."""
        wall_entry, lid_entry = (f"type fixedValue; value uniform {value};" if value else "type zeroGradient;"
                                 for value in (wall, lid))
        self.create(str(Path("0", self.region, name)), "volVectorField" if name == "U" else "volScalarField", f"""
            dimensions {dimensions}; internalField {cells};
            boundaryField {{ floor {{ {wall_entry} }} lid {{ {lid_entry} }}
                "left|right" {{ type cyclic; }} defaultFaces {{ type empty; }} }}""")

    def fill_lower_half(self) -> None:
        fractions = "1 " * CELLS + "0 " * CELLS
        self.write_field("alpha.melt", "[0 0 0 0 0 0 0]", f"nonuniform List<scalar> ({fractions})", None, None)


class Pimple(Couette):
    solver = "pimpleFoam"
    pressure_dimensions = "[0 2 -2 0 0 0 0]"

    def prepare(self) -> None:
        self.write("constant", "transportProperties",
                   f"transportModel Newtonian; nu {MELT[1] / MELT[0]}; Pr {MELT[2]}; Prt 1; beta 0; TRef {START_T};")


class Boussinesq(Pimple):
    solver = "buoyantBoussinesqPimpleFoam"

    def prepare(self) -> None:
        super().prepare()
        self.write_field("alphat", "[0 2 -1 0 0 0 0]", "uniform 0", None, None)


class Inter(Couette):
    solver = "interFoam"

    def prepare(self) -> None:
        self.fill_lower_half()
        self.write("constant", "transportProperties", "phases (melt gas); sigma 0;" + "".join(
            f"{name} {{ transportModel Newtonian; nu {viscosity / density}; rho {density}; }}"
            for name, (density, viscosity, _) in (("melt", MELT), ("gas", GAS))))


class Buoyant(Couette):
    solver = "buoyantPimpleFoam"

    def prepare(self) -> None:
        self.write("constant", "thermophysicalProperties", thermo(*MELT))


class MultiRegion(Buoyant):
    solver = "chtMultiRegionFoam"
    region = "melt"

    def prepare(self) -> None:
        super().prepare()
        self.create("constant/regionProperties", "dictionary", "regions (fluid (melt) solid ());")
        self.create("system/fvSchemes", "dictionary", SCHEMES)
        self.create("system/fvSolution", "dictionary", SOLUTION)


class CompressibleInter(Couette):
    solver = "compressibleInterFoam"

    def prepare(self) -> None:
        self.fill_lower_half()
        self.write("constant", "thermophysicalProperties", "phases (melt gas); pMin 0; sigma 0;")
        self.write("constant", "thermophysicalProperties.melt", thermo(*MELT))
        self.write("constant", "thermophysicalProperties.gas", thermo(*GAS))
