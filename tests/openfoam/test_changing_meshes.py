"""The mesh path against stock BirdCarreau where geometry, topology or coupling is not plain."""

import unittest

from foam_case import kernel
from foam_meshes import CONSTRAINTS, Duct, RoughFlow
from test_agreement import CARREAU, STOCK_CARREAU, solve_beside_stock

STEPS = 2


class SlipDuct(Duct):
    """Has a constraint that the mesh path does not know."""

    mesh = Duct.mesh.replace("type cyclic;", "type cyclicSlip;")


class DynamicBox(RoughFlow):
    """In a solver that can change its mesh. T only marks the cells to refine."""

    solver = "pimpleFoam"
    cells = 6 * 5 * 4
    mesh = """
        vertices ((0 0 0) (1 0 0) (1.2 1 0) (0.1 1 0) (0 0 1) (1 0 1) (1.2 1 1) (0.1 1 1));
        blocks (hex (0 1 2 3 4 5 6 7) (6 5 4) simpleGrading (2 0.5 3));
        boundary (
            inlet { type patch; faces ((0 4 7 3)); }
            outlet { type patch; faces ((1 2 6 5)); }
            hotWall { type wall; faces ((0 1 5 4) (3 7 6 2) (0 3 2 1) (4 5 6 7)); });"""

    def prepare(self) -> None:
        super().prepare()
        self.create("0/p", "volScalarField", f"""
            dimensions [0 2 -2 0 0 0 0]; internalField uniform 0;
            boundaryField {{ {CONSTRAINTS}
                ".*" {{ type zeroGradient; }} outlet {{ type fixedValue; value uniform 0; }} }}""")
        self.append("system/controlDict", """functions {
            T { type readFields; libs ("libfieldFunctionObjects.so"); fields (T); } }""")


class ChangingMeshes(unittest.TestCase):
    def check(self, case: RoughFlow, path: str = "mesh path") -> None:
        log, _ = solve_beside_stock(case, range(1, STEPS + 1), STOCK_CARREAU)
        self.assertRegex(log, "gradient +" + path)

    def test_an_unknown_constraint_takes_the_tensor_field(self) -> None:
        self.check(SlipDuct(self, kernel(CARREAU), STEPS), "fvc::grad, since patch upstream is of type cyclicSlip")

    def test_a_mesh_that_deforms(self) -> None:
        case = DynamicBox(self, kernel(CARREAU), STEPS)
        case.create("constant/dynamicMeshDict", "dictionary", """
            dynamicFvMesh dynamicMotionSolverFvMesh; motionSolverLibs ("libfvMotionSolvers.so");
            motionSolver velocityComponentLaplacian; component x; diffusivity uniform;""")
        case.create("0/pointMotionUx", "pointScalarField", """
            dimensions [0 1 -1 0 0 0 0]; internalField uniform 0;
            boundaryField { hotWall { type zeroGradient; }
                inlet { type fixedValue; value uniform 0.3; } outlet { type fixedValue; value uniform 0; } }""")
        self.check(case)
        corner = (case.path / case.time(STEPS) / "polyMesh/points").read_text().split("(")[2]
        self.assertAlmostEqual(float(corner.split()[0]), 0.3 * STEPS * case.time_step)

    def test_a_mesh_that_is_refined_on_one_rank_and_on_two(self) -> None:
        for ranks in 1, 2:
            with self.subTest(ranks):
                case = DynamicBox(self, kernel(CARREAU), STEPS)
                case.create("constant/dynamicMeshDict", "dictionary", """
                    dynamicFvMesh dynamicRefineFvMesh; refineInterval 1; field T;
                    lowerRefineLevel 440; upperRefineLevel 500; unrefineLevel 0; nBufferLayers 1; maxRefinement 2;
                    maxCells 5000; correctFluxes ((phi none) (phi_0 none)); dumpLevel false;""")
                if ranks == 2:
                    case.decompose()
                self.check(case)
                first, last = (sum(case.field("nu", step, folder)["cells"].size for folder in case.folders())
                               for step in (1, STEPS))
                self.assertGreater(last, first)
