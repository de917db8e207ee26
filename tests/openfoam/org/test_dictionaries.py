"""Entries as people write them, which this fork's own tokeniser reads."""

import signal
import unittest

import numpy as np

from foam_field import assert_agree
from org_case import Cavity, kernel, laminar

KELVIN = 1800


class Spellings(unittest.TestCase):
    def viscosity(self, coeffs: str, macros: str = "") -> dict:
        case = Cavity(self, macros + laminar(kernel(coeffs)))
        case.write_temperature(KELVIN, KELVIN)
        case.transport_temperature()
        case.solve(until=1)
        return {"cells": case.values("nuKernel", 1)}

    def test_a_material_that_starts_with_a_digit_needs_no_quotes(self) -> None:
        for name in "316L", "304L", "6061":
            with self.subTest(name):
                assert_agree(self.viscosity(f"material {name};"), self.viscosity(f'material "{name}";'))

    def test_a_list_may_name_its_type_and_a_density_may_have_dimensions(self) -> None:
        table = f"temperature {{ law table; T List<scalar> 2({KELVIN} 1900); eta List<scalar> 2(4 2); }}"
        nu = self.viscosity(table + "density $rho;", "rho [1 -3 0 0 0 0 0] 1000;")
        assert_agree(nu, {"cells": np.array([4e-3])})

    def test_a_kinematic_value_is_refused_as_a_viscosity(self) -> None:
        coeffs = "temperature { law constant; eta [0 2 -1 0 0 0 0] 1e-6; } density 1000;"
        # The check is OpenFOAM's own, which aborts.
        log = Cavity(self, laminar(kernel(coeffs))).run("foamRun", status=-signal.SIGABRT)
        self.assertRegex(log, r"do not match the required units.*\s+file: \S*/eta")
