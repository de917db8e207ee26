"""The plugin as one phase's model in the VoF solvers."""

import unittest

import numpy as np

from foam_case import Case, kernel
from foam_field import assert_agree

MELT = "temperature { law arrhenius; etaRef 2; TRef 900; E 60000; }"


class Pour(Case):
    """A column of melt at 900 K collapses in air at 300 K. T stays as it starts."""

    tutorial = "multiphase/interFoam/laminar/damBreak/damBreak"
    solver = "interFoam"
    time_step = 0.001

    def prepare(self) -> None:
        super().prepare()
        self.create("0/T", "volScalarField", """
            dimensions [0 0 0 1 0 0 0]; internalField uniform 300;
            boundaryField { ".*" { type zeroGradient; } defaultFaces { type empty; } }""")
        self.append("system/setFieldsDict", """regions (boxToCell { box (0 0 -1) (0.1461 0.292 1);
            fieldValues (volScalarFieldValue alpha.water 1 volScalarFieldValue T 900); });""")
        self.run("setFields")
        self.append("system/controlDict", """writeControl timeStep; adjustTimeStep no;
            functions { T { type readFields; libs ("libfieldFunctionObjects.so"); fields (T); } }""")
        self.append("system/fvSolution", "PIMPLE { nOuterCorrectors 2; }")


class FourLayers(Case):
    """A dam break of four fluids."""

    tutorial = "multiphase/multiphaseInterFoam/laminar/damBreak4phase"
    solver = "multiphaseInterFoam"
    time_step = 0.001

    def prepare(self) -> None:
        super().prepare()
        self.run("setFields")
        self.append("system/controlDict", "writeControl timeStep; adjustTimeStep no;")


def phase(name: str, coeffs: str) -> str:
    return f"{name} {{ {kernel(coeffs)} }}"


class Phases(unittest.TestCase):
    def test_two_thinning_phases_flow_as_under_the_stock_model(self) -> None:
        coeffs = "temperature { law constant; eta %g; } shear { law carreau-yasuda; lambda 3; a 2; n 0.4; } density %g;"
        stock = "%s { transportModel BirdCarreau; nu0 %g; nuInf 0; k 3; n 0.4; }"
        ours = Pour(self, phase("water", coeffs % (50, 1000)) + phase("air", coeffs % (0.01, 1)), steps=3)
        reference = Pour(self, stock % ("water", 0.05) + stock % ("air", 0.01), steps=3)
        self.assertNotIn("Warning", ours.solve())
        reference.solve()
        for name in "nu1", "nu2":
            nu, expected = ours.field(name, 3)["cells"], reference.field(name, 3)["cells"]
            self.assertGreater(nu.max(), 2 * nu.min())
            # Two runs: the solver amplifies round-off.
            np.testing.assert_allclose(nu, expected, rtol=1e-7, equal_nan=False)

    def test_two_of_four_phases_each_have_their_own_model(self) -> None:
        entries = [kernel(f"temperature {{ law constant; eta {eta}; }} density {rho};") + f"rho {rho};"
                   for eta, rho in ((2, 1000), (3, 500))]
        case = FourLayers(self, """phases (water { %s } oil { %s }
            mercury { transportModel Newtonian; nu 1e-7; rho 13529; }
            air { transportModel Newtonian; nu 1e-5; rho 1; });""" % tuple(entries))
        case.solve()
        for name, expected in ("nu.water", 2e-3), ("nu.oil", 6e-3):
            assert_agree({"cells": case.field(name, 1)["cells"]}, {"cells": np.array([expected])})

    def test_tmin_holds_the_melt_model_in_cold_air(self) -> None:
        case = Pour(self, phase("water", MELT + "limits { TMin 850; } density 1000;"))
        self.assertNotIn("Warning", case.solve())
        temperature = np.maximum(case.field("T", 0)["cells"], 850)
        expected = 2e-3 * np.exp(60000 / 8.31446261815324 * (1 / temperature - 1 / 900))
        assert_agree({"cells": case.field("nu1", 1)["cells"]}, {"cells": expected})

    def test_cold_air_and_a_density_that_is_not_rho_draw_warnings(self) -> None:
        log = Pour(self, phase("water", MELT.replace("60000", "30000") + "density 2400;")).solve()
        self.assertIn("limits { TMin", log)
        self.assertRegex(log, r"density is 2400 kg/m\^3.*\n.*\n +density 1000;")

    def test_a_missing_density_suggests_the_phase_s_own(self) -> None:
        self.assertIn("for example density 1000;", Pour(self, phase("water", MELT)).fatal_error())
