"""The flow that the plugin gives, against that of stock ArrheniusBirdCarreau, on every kind of patch."""

import re
import shutil
import unittest

from couette_families import laminar
from foam_case import EXACT_SOLVERS, kernel
from foam_field import assert_same_flow
from foam_meshes import Duct, MismatchedSector, Nozzle, RoughFlow, Sector, Sheet
from test_agreement import CARREAU, COEFFS, STOCK_CARREAU, solve_beside_stock

MESH_PATH = "mesh path"
FIELD_PATH = "fvc::grad"
STEPS = 3


class AgreementOnSkewedMeshes(unittest.TestCase):
    def start(self, mesh: type[RoughFlow], ranks: int = 1, schemes: str = "") -> RoughFlow:
        case = mesh(self, kernel(COEFFS), STEPS)
        case.append("system/fvSchemes", schemes)
        if ranks == 2:
            case.decompose()
        return case

    def check(self, case: RoughFlow, path: str, parts: str = "") -> None:
        """Solves by the given path. nu must vary in the cells, and in each of the given parts of its file."""
        log, worst = solve_beside_stock(case, range(1, STEPS + 1))
        self.assertEqual([name for name in (MESH_PATH, FIELD_PATH) if name in log], [path], log)
        nu = case.field("nu", STEPS, case.folders()[0])
        for part in "cells", *parts.split():
            self.assertGreater(nu[part].max(), 1.1 * nu[part].min(), part)
        print(f"\n{type(case).__name__} in {case.folders()}: U differs from stock's by {worst:.2g}")

    def test_the_meshes_are_graded_and_skewed(self) -> None:
        for mesh in Duct, Sector, Nozzle, Sheet:
            with self.subTest(mesh.__name__):
                log = self.start(mesh).run("checkMesh")
                smallest, largest, angle, skewness = (
                    float(re.findall(label + r" *(\d+\.\d+(?:e-\d+)?)", log)[0])
                    for label in ("Min volume =", "Max volume =", "non-orthogonality Max:", "Max skewness ="))
                self.assertGreater(largest, 3 * smallest)
                self.assertGreater(angle, 20)
                self.assertGreater(skewness, 0.3)

    def test_wall_symmetry_symmetry_plane_and_cyclic(self) -> None:
        self.check(self.start(Duct), MESH_PATH, "hotWall outlet")

    def test_rotational_cyclic_and_slip(self) -> None:
        self.check(self.start(Sector), MESH_PATH, "hotWall slipWall inlet outlet")

    def test_rotational_cyclic_ami(self) -> None:
        self.check(self.start(MismatchedSector), MESH_PATH, "upstream downstream")
        self.check(self.start(MismatchedSector, ranks=2), MESH_PATH, "downstream")

    def test_wedge(self) -> None:
        self.check(self.start(Nozzle), MESH_PATH, "hotWall")

    def test_empty(self) -> None:
        self.check(self.start(Sheet), MESH_PATH, "slipWall inlet outlet")

    def test_two_ranks_that_share_a_cyclic_pair(self) -> None:
        for mesh, patch in (Duct, "upstream"), (Sector, "downstream"):
            with self.subTest(mesh.__name__):
                self.check(self.start(mesh, ranks=2), MESH_PATH, f"procBoundary0to1 procBoundary0to1through{patch}")

    def test_two_ranks_with_a_wedge(self) -> None:
        self.check(self.start(Nozzle, ranks=2), MESH_PATH, "procBoundary0to1")

    def test_other_schemes(self) -> None:
        for entry in ("grad(U) cellLimited Gauss linear 1", "default faceLimited Gauss linear 1",
                      "grad(U) leastSquares", "grad(U) Gauss midPoint"):
            with self.subTest(entry):
                self.check(self.start(Duct, schemes=f"gradSchemes {{ {entry}; }}"), FIELD_PATH)

    def test_a_limited_scheme_on_two_ranks(self) -> None:
        case = self.start(Sector, ranks=2, schemes="gradSchemes { grad(U) cellLimited Gauss linear 1; }")
        self.check(case, FIELD_PATH, "procBoundary0to1")

    def test_gauss_linear_for_velocity_alone(self) -> None:
        case = self.start(Duct, schemes="gradSchemes { default leastSquares; grad(U) Gauss linear; }")
        self.check(case, MESH_PATH)

    def test_a_cached_gradient(self) -> None:
        case = self.start(Duct)
        case.append("system/fvSolution", "cache { grad(U); }")
        self.check(case, FIELD_PATH)

    def test_the_laminar_model_flows_as_a_stock_transport_model(self) -> None:
        for mesh in Duct, Nozzle:
            with self.subTest(mesh.__name__):
                ours = mesh(self, "", STEPS)
                # T diffuses with a transport model's nu alone, so it must not drive the flow.
                ours.append("constant/transportProperties", "beta 0;")
                ours.append("system/fvSolution", EXACT_SOLVERS)
                stock = ours.twin()
                ours.append("constant/turbulenceProperties", laminar(CARREAU))
                stock.append("constant/transportProperties", STOCK_CARREAU)
                for case in ours, stock:
                    case.solve()
                assert_same_flow(ours.field("U", STEPS)["cells"], stock.field("U", STEPS)["cells"])

    def test_a_restart_on_two_ranks_flows_as_the_unbroken_run(self) -> None:
        unbroken = self.start(Duct, ranks=2)
        unbroken.append("system/fvSolution", EXACT_SOLVERS)
        unbroken.solve()
        restarted = unbroken.twin()
        for rank in restarted.folders():
            shutil.rmtree(restarted.path / rank / restarted.time(STEPS))
        restarted.solve()
        for rank in restarted.folders():
            assert_same_flow(restarted.field("U", STEPS, rank)["cells"], unbroken.field("U", STEPS, rank)["cells"])
