"""Solver runs against exact solutions of flow between two plates, which are found here by quadrature."""

import tempfile
import unittest
from pathlib import Path

import numpy as np

from foam_case import Case, kernel
from foam_version import PLUGIN

GAP = 0.02
DENSITY = 2400
MESHES = 16, 32, 64
STEPS = 1600
# Mid-gap over wall cell size. Without it the wall cell, whose speed is near 0, has a relative error of 1.5 %.
GRADING = 10
HEIGHTS = np.linspace(0, GAP, 20001)

NUMERICS = {
    "system/fvSchemes": """
        ddtSchemes { default steadyState; }
        gradSchemes { default Gauss linear; }
        divSchemes { default Gauss linear; }
        laplacianSchemes { default Gauss linear orthogonal; }
        interpolationSchemes { default linear; }
        snGradSchemes { default orthogonal; }""",
    "system/fvSolution": """
        solvers
        {
            "p.*" { solver PCG; preconditioner DIC; tolerance 1e-8; maxIter 20; }
            "(U|T).*" { solver PBiCGStab; preconditioner DILU; tolerance 1e-12; }
        }
        SIMPLE { pRefCell 0; pRefValue 0; }
        relaxationFactors { equations { U 0.98; } fields { "p.*" 0.02; } }""",
}


def integral(slope):
    """From the lower plate to each of HEIGHTS, by the trapezoidal rule."""
    return np.concatenate(([0], np.cumsum((slope[1:] + slope[:-1]) / 2 * np.diff(HEIGHTS))))


class Plates(Case):
    """One periodic column of cells, started from rest."""

    solver = "simpleFoam"
    time_step = 1

    def __init__(self, test, cells, upper_speed=0):
        self.path = Path(test.enterContext(tempfile.TemporaryDirectory()))
        self.parallel = False
        half = np.geomspace(1, GRADING, cells // 2)
        sizes = np.concatenate((half, half[::-1])) * GAP / (2 * half.sum())
        self.centres = np.cumsum(sizes) - sizes / 2
        for folder in "0", "constant", "system":
            (self.path / folder).mkdir()
        for name, entries in NUMERICS.items():
            self.create(name, "dictionary", entries)
        self.create("system/controlDict", "dictionary", f"""
            libs ("{PLUGIN}"); startFrom latestTime; endTime {self.time(STEPS)}; deltaT {self.time_step};
            writeControl timeStep; writeInterval {STEPS // 2}; writePrecision 12;""")
        # The column is long, so that the coupling of each cell to itself does not slow the linear solver.
        corners = " ".join(f"(0 0 {z}) (1000 0 {z}) (1000 {GAP} {z}) (0 {GAP} {z})" for z in (0, 1))
        self.create("system/blockMeshDict", "dictionary", f"""
            vertices ({corners});
            blocks (hex (0 1 2 3 4 5 6 7) (1 {cells} 1)
                    simpleGrading (1 ((1 1 {GRADING}) (1 1 {1 / GRADING})) 1));
            boundary
            (
                lower {{ type wall; faces ((0 1 5 4)); }}
                upper {{ type wall; faces ((3 7 6 2)); }}
                front {{ type cyclic; neighbourPatch back; faces ((0 4 7 3)); }}
                back {{ type cyclic; neighbourPatch front; faces ((1 2 6 5)); }}
            );""")
        self.run("blockMesh")
        self.create("constant/turbulenceProperties", "dictionary", "simulationType laminar;")
        self.write_field("U", "[0 1 -1 0 0 0 0]", "(0 0 0)", f"({upper_speed} 0 0)")
        self.write_field("p", "[0 2 -2 0 0 0 0]", 0, 0, "zeroGradient")

    def write_field(self, name, dimensions, lower, upper, condition="fixedValue"):
        self.create(f"0/{name}", "volVectorField" if name == "U" else "volScalarField", f"""
            dimensions {dimensions};
            internalField uniform {lower};
            boundaryField
            {{
                lower {{ type {condition}; value uniform {lower}; }}
                upper {{ type {condition}; value uniform {upper}; }}
                "(front|back)" {{ type cyclic; }}
                defaultFaces {{ type empty; }}
            }}""")

    def steady_speeds(self):
        self.solve()
        half_way, final = (self.field("U", step)["cells"][::3] for step in (STEPS // 2, STEPS))
        np.testing.assert_allclose(half_way, final, rtol=1e-5, equal_nan=False, err_msg="not steady")
        return final


class ExactSolutions(unittest.TestCase):
    def assert_converges(self, name, make_case, exact):
        """Holds the worst cell's relative error to 0.5 % on the finest mesh, and the absolute error to order 2."""
        worst, scaled = [], []
        for cells in MESHES:
            case = make_case(cells)
            expected = np.interp(case.centres, HEIGHTS, exact)
            error = np.abs(case.steady_speeds() - expected)
            worst.append(np.max(error / expected))
            scaled.append(np.max(error) / exact.max())
        print(f"\n{name}, on {MESHES} cells: error over peak speed {', '.join(f'{e:.3%}' for e in scaled)};"
              f" over local speed {', '.join(f'{e:.3%}' for e in worst)}")
        self.assertLess(worst[-1], 0.005)
        for coarse, fine in zip(scaled, scaled[1:]):
            self.assertGreater(np.log2(coarse / fine), 1.7)

    def test_carreau_flow_in_a_channel(self):
        eta0, eta_inf, time_constant, n, pressure_gradient = 10, 0.05, 0.5, 0.5, 6000

        # The stress is linear across the gap whatever the law, and the law's flow curve gives the shear rate.
        stress = pressure_gradient * (GAP / 2 - HEIGHTS)
        rates = np.concatenate(([0], np.geomspace(1e-4, 1e4, 100001)))
        eta = eta_inf + (eta0 - eta_inf) * (1 + (time_constant * rates) ** 2) ** ((n - 1) / 2)
        exact = integral(np.sign(stress) * np.interp(np.abs(stress), eta * rates, rates))
        self.assertGreater(exact.max(), 2 * pressure_gradient * GAP**2 / (8 * eta0), "thinning must matter")

        def channel(cells):
            case = Plates(self, cells)
            case.create("constant/transportProperties", "dictionary", kernel(f"""
                temperature {{ law constant; eta {eta0}; }}
                shear {{ law carreau; etaInf {eta_inf}; lambda {time_constant}; n {n}; }}
                density {DENSITY};"""))
            case.create("constant/fvOptions", "dictionary", f"""drive {{
                type vectorSemiImplicitSource; selectionMode all; volumeMode specific;
                injectionRateSuSp {{ U (({pressure_gradient / DENSITY} 0 0) 0); }} }}""")
            return case

        self.assert_converges("Carreau channel", channel, exact)

    def assert_couette(self, name, set_up):
        cold, hot, energy, speed = 800, 1100, 60000, 0.1

        # Conduction makes T linear. The stress is uniform, so the shear rate goes as 1/eta, which spans a factor of 12.
        profile = integral(np.exp(-energy / (8.314462618 * (cold + (hot - cold) * HEIGHTS / GAP))))

        def couette(cells):
            case = Plates(self, cells, speed)
            case.write_field("T", "[0 0 0 1 0 0 0]", cold, hot)
            set_up(case, f"temperature {{ law arrhenius; etaRef 2; TRef 900; E {energy}; }} density {DENSITY};")
            return case

        self.assert_converges(name, couette, speed * profile / profile[-1])

    def test_couette_flow_across_a_temperature_gradient_with_the_transport_model(self):
        def set_up(case, coeffs):
            case.create("constant/transportProperties", "dictionary", kernel(coeffs))
            case.append("system/controlDict", """functions { temperature {
                type scalarTransport; libs ("libsolverFunctionObjects.so"); field T; D 1e-4; } }""")

        self.assert_couette("Arrhenius Couette, transportModel", set_up)

    def test_couette_flow_across_a_temperature_gradient_with_the_laminar_model(self):
        def set_up(case, coeffs):
            case.solver = "buoyantBoussinesqSimpleFoam"
            case.create("constant/transportProperties", "dictionary",
                        "transportModel Newtonian; nu 1e-4; Pr 1; Prt 1; beta 0; TRef 900;")
            case.append("constant/turbulenceProperties",
                        f"laminar {{ laminarModel viscosityKernel; viscosityKernelCoeffs {{ {coeffs} }} }}")
            case.create("constant/g", "uniformDimensionedVectorField", "dimensions [0 1 -2 0 0 0 0]; value (0 0 0);")
            case.write_field("p_rgh", "[0 2 -2 0 0 0 0]", 0, 0, "zeroGradient")
            case.write_field("alphat", "[0 2 -1 0 0 0 0]", 0, 0, "calculated")

        self.assert_couette("Arrhenius Couette, laminarModel", set_up)
