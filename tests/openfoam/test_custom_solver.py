"""A solver that has no hook, built against the installed header and run."""

import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

import numpy as np

from couette_families import CELLS, LID_SPEED, LID_T, MELT, WALL_T, Pimple
from foam_field import assert_agree, assert_close
from foam_version import ENVIRONMENT, IS_DEBIAN
from hook_cases import NO_DIMENSIONS
from structure_cases import RESTING, built_up
from test_families import ALL_MELT, DENSITY, MUSHY, diffuse, melt_viscosity, profile

SOURCE = Path(__file__).resolve().parent / "custom_solver"
# What any solver needs under conda-forge's wmake, which knows neither its headers nor its libPstream.
CONDA_OPTIONS = """
LIB_SRC = $(WM_PROJECT_DIR)/include/OpenFOAM-2412/src
EXE_LIBS += -L$(FOAM_LIBBIN)/dummy -Wl,-rpath,$(FOAM_LIBBIN)/dummy -lPstream
"""


def build_commands(folder):
    if IS_DEBIAN:
        return ["cmake", "-S", SOURCE, "-B", folder], ["cmake", "--build", folder]
    shutil.copytree(SOURCE, folder, dirs_exist_ok=True)
    with open(folder / "Make/options", "a") as options:
        options.write(CONDA_OPTIONS)
    return ["env", "GXX=g++", "FOAM_EXTRA_CXXFLAGS=-Werror", "wmake", folder],


class CustomSolver(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = Path(cls.enterClassContext(tempfile.TemporaryDirectory()))
        for command in build_commands(folder):
            result = subprocess.run(command, env=ENVIRONMENT, text=True,
                                    stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
            if result.returncode:
                raise AssertionError(f"the solver was not built:\n{result.stdout}")
        cls.program = str(folder / "couetteFoam")

    def start(self, entries=""):
        case = Pimple(self, "")
        case.solver = self.program
        temperatures = " ".join(map(str, np.repeat(np.linspace(WALL_T, LID_T, CELLS), 2)))
        case.append("0/T", f"internalField nonuniform List<scalar> ({temperatures});")
        case.append("system/fvSolution", "solvers { U { solver PCG; preconditioner DIC; tolerance 1e-15; } }")
        case.append("constant/transportProperties", f"viscosityKernelCoeffs {{ {MUSHY} {DENSITY} }} {entries}")
        return case

    def test_its_flow_is_an_euler_step_with_the_models_viscosity_on_one_rank_and_on_two(self):
        for ranks in 1, 2:
            with self.subTest(ranks):
                case = self.start()
                if ranks == 2:
                    case.decompose()
                self.assertNotIn("Warning", case.solve())
                if ranks == 2:
                    case.run("reconstructPar")

                eta = melt_viscosity(case, 1, mushy=True)
                assert_agree({"nu": profile(case, "nu", 2), "mu": profile(case, "mu.other", 2)},
                             {"nu": eta / MELT[0], "mu": eta})
                speed = diffuse(profile(case, "U", 1), MELT[0] * ALL_MELT, eta, case.time_step)
                self.assertLess(np.max(np.abs(profile(case, "U", 2) - speed)) / LID_SPEED, 1e-10)

    def test_a_structure_advances_without_a_flux_only_if_the_case_says_so(self):
        case = self.start("#remove viscosityKernelCoeffs\n" + f"viscosityKernelCoeffs {{ {RESTING} {DENSITY} }}")
        case.write_field("structure", NO_DIMENSIONS, "uniform 0.1", None, None)
        self.assertIn("flux none;", case.fatal_error())
        case.append("constant/transportProperties", "viscosityKernelCoeffs { flux none; }")
        case.solve()
        assert_close(case.field("structure", 2)["cells"], built_up(0.1, 2 * case.time_step))

    def test_an_edit_of_the_dictionary_applies(self):
        case = self.start()
        name = "constant/transportProperties"
        edited = (case.path / name).read_text().replace(MUSHY, "temperature { law constant; eta 5; }")
        case.edit_during_run(name, edited, step=2)
        case.stop_after(4)
        self.assertEqual(case.solve().count("result      nu,"), 2)
        assert_agree({"cells": case.field("mu.other", 3)["cells"]}, {"cells": np.array([5.0])})

    def test_dimensions_that_are_no_viscositys_are_refused(self):
        self.assertIn("dimArea/dimTime (kinematic)", self.start("otherDimensions [0 1 0 0 0 0 0];").fatal_error())
