"""A solver of the user's own, built with wmake against the header that Allwmake installs."""

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

from org_case import (CARREAU, DENSITY, PERIODIC_MESH, PLATEAU, STEPS, STOCK_CARREAU, STOKES, Cavity, Comparison,
                      constant, laminar, warnings)


class CustomSolver(Comparison):
    @classmethod
    def setUpClass(cls) -> None:
        folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        source = shutil.copytree(Path(__file__).with_name("customSolver"), folder / "source")
        environment = {**os.environ, "FOAM_USER_APPBIN": str(folder), "PWD": str(source)}
        build = subprocess.run(["wmake"], cwd=source, env=environment, text=True, capture_output=True)
        if build.returncode:
            raise AssertionError(build.stdout + build.stderr)
        cls.solver = str(folder / "shearLayer")

    def couette(self, coeffs: str) -> Cavity:
        case = Cavity(self, STOKES, PERIODIC_MESH)
        case.write("constant/physicalProperties", f"viscosityKernelCoeffs {{ {coeffs} }}")
        # With no convection the matrix is symmetric.
        case.append("system/fvSolution", 'solvers { "U(Final)?" { solver PCG; preconditioner DIC; tolerance 1e-15; } }')
        # The solver is linked to the plugin.
        case.append("system/controlDict", "libs ();")
        return case

    def test_couette_flow_starts_as_in_the_stock_solver(self) -> None:
        ours, stock = self.couette(CARREAU), Cavity(self, laminar(STOCK_CARREAU), PERIODIC_MESH)
        stock.set_own_viscosity(PLATEAU)
        self.assertEqual(warnings(ours.run(self.solver)), "")
        stock.solve()
        self.assertGreater(ours.values("nu").max(), 1.5 * ours.values("nu").min())
        self.assert_same_flow(ours, stock)

    def test_an_edit_applies(self) -> None:
        case = self.couette(constant(2))
        case.edit_after(2, "constant/physicalProperties", "eta 2;", "eta 5;")
        case.run(self.solver)
        self.assert_close(case.values("nu", 2), 2 / DENSITY, "nu")
        self.assert_close(case.values("nu", STEPS), 5 / DENSITY, "nu")
