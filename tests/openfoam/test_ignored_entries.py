"""An entry for the plugin that the solver will not read draws a warning, with what to write in its place."""

import re
import unittest

from couette_families import Inter, laminar
from foam_case import Cavity, kernel
from thermo_cases import CONSTANT, TURBULENCE, BuoyantBox, CompressibleInterBox, MultiRegionBox, package

MODEL = "temperature { law constant; eta 0.002; } density 2400;"
COEFFS = f"viscosityKernelCoeffs {{ {MODEL} }}"
WARNING = r"the solver will ignore the plugin's entry in \S*/constant/(.*):\n +(.*)"


class IgnoredEntries(unittest.TestCase):
    def assert_warns(self, case, place, remedy):
        [(found_place, reason)] = re.findall(WARNING, case.solve())
        self.assertEqual(found_place, place)
        self.assertIn(remedy, reason)

    def test_a_laminar_block_under_ras_or_les_once_on_two_ranks(self):
        for turbulence in "kEpsilon", "Smagorinsky":
            with self.subTest(turbulence):
                case = BuoyantBox(self, package(CONSTANT), steps=1)
                case.write("constant/turbulenceProperties", laminar(MODEL) + TURBULENCE[turbulence])
                case.decompose()
                self.assert_warns(case, "turbulenceProperties, under laminar", "type kernelRhoThermo;")

    def test_the_other_forks_way_to_write_it(self):
        case = Cavity(self, "")
        case.append("constant/turbulenceProperties", f"RAS {{ viscosityModel viscosityKernel; {COEFFS} }}")
        self.assert_warns(case, "turbulenceProperties, under RAS", "transportModel viscosityKernel;")

    def test_a_laminar_model_outside_its_block(self):
        case = Cavity(self, "")
        case.append("constant/turbulenceProperties", f"simulationType laminar; laminarModel viscosityKernel; {COEFFS}")
        self.assert_warns(case, "turbulenceProperties", "laminar { laminarModel viscosityKernel;")

    def test_coefficients_beside_a_stock_package_in_a_region(self):
        case = MultiRegionBox(self, package(CONSTANT) + COEFFS, steps=1)
        self.assert_warns(case, "melt/thermophysicalProperties", "type kernelRhoThermo;")

    def test_coefficients_in_the_mixtures_file(self):
        case = CompressibleInterBox(self, package(CONSTANT), steps=1)
        case.append("constant/thermophysicalProperties", COEFFS)
        self.assert_warns(case, "thermophysicalProperties", "in the melt's own file")

    def test_a_transport_model_in_a_thermo_based_solver(self):
        case = BuoyantBox(self, package(CONSTANT), steps=1)
        case.write("constant/transportProperties", kernel(MODEL))
        self.assert_warns(case, "transportProperties", "type kernelRhoThermo;")

    def test_a_transport_model_outside_the_phases(self):
        case = Inter(self, "simulationType laminar;")
        case.append("constant/transportProperties", kernel(MODEL))
        self.assert_warns(case, "transportProperties", "into the melt's dictionary")

    def test_included_coefficients_that_nothing_selects(self):
        case = Cavity(self, '#include "melt"')
        case.append("constant/melt", COEFFS)
        self.assert_warns(case, "transportProperties", "Write transportModel viscosityKernel;")

    def test_a_solver_with_one_constant_viscosity(self):
        case = Cavity(self, kernel(MODEL))
        case.solver = "icoFoam"
        case.append("system/fvSchemes", "divSchemes { default Gauss linear; }")
        self.assert_warns(case, "transportProperties", "icoFoam reads one constant nu")

    def test_a_quoted_name_selects_the_plugin_and_draws_none(self):
        log = Cavity(self, f'transportModel "viscosityKernel"; {COEFFS}').solve()
        self.assertIn("transport model viscosityKernel", log)
        self.assertNotIn("Warning", log)

    def test_files_that_the_solver_never_reads_cannot_stop_it_or_run_code(self):
        case = Cavity(self, kernel(MODEL))
        case.create("constant/thermophysicalProperties.gas", "dictionary", '#include "absent"\nunclosed { ( ;')
        case.create("constant/turbulenceProperties.spare", "dictionary", 'rate #calc "1 + 1";')
        self.assertNotRegex(case.solve(), "Warning|FATAL")
        self.assertFalse((case.path / "dynamicCode").exists())
