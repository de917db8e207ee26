"""Inputs and outputs by name: the pressure, a model's own fields, and what is written on request."""

import re
import unittest

import numpy as np

from couette_families import CELLS, GAP, LID_T, WALL_T, laminar
from foam_case import Cavity, kernel
from foam_field import assert_agree, assert_close
from foam_meshes import Duct
from hook_cases import NO_DIMENSIONS, listed, phase_transport_model, thermo_package, transport_model
from test_families import profile
from thermo_cases import CONSTANT, BuoyantBox, package

GAS_CONSTANT = 8.31446261815324


def barus(coefficient):
    return f"temperature {{ law constant; eta 2; barus {coefficient}; }}"


def read_fields(case, names):
    case.append("system/controlDict", f"""functions {{
        inputs {{ type readFields; libs ("libfieldFunctionObjects.so"); fields ({names}); }} }}""")


class Pressure(unittest.TestCase):
    def test_a_kinematic_pressure_is_multiplied_by_each_cells_density_and_the_log_says_so(self):
        # This solver makes p after the viscosity model, and has no file of it.
        case = Duct(self, kernel(barus(1e-4) + 'density "2800 - T";'), steps=2)
        case.append("0/p_rgh", "internalField uniform 3; boundaryField { outlet { value uniform 3; } }")
        case.decompose()
        log = case.solve()
        self.assertRegex(log, r"pressure +p, 6960 to 75\d\d.* Pa; the field is kinematic, so it is multiplied by the "
                              r"model's density; p_rgh stands in until")
        for folder in case.folders():
            nu, kelvin, kinematic = (case.field(name, 2, folder) for name in ("nu", "T", "p"))
            for part in "cells", "hotWall":
                density = 2800 - kelvin[part]
                assert_close(nu[part], 2 * np.exp(1e-4 * density * kinematic[part]) / density)

    def test_a_static_pressure_is_taken_as_it_is(self):
        for name in "p", "p_rgh":
            with self.subTest(name):
                case = BuoyantBox(self, package(CONSTANT), steps=2)
                entry = "" if name == "p" else f"pName {name};"
                case.write("constant/turbulenceProperties", laminar(barus(1e-5) + entry))
                self.assertRegex(case.solve(), rf"pressure +{name}, \S+ to \S+ Pa\n")
                assert_close(case.cells("muKernel", 2), 2 * np.exp(1e-5 * case.cells(name, 2)))

    def test_the_package_and_a_vof_phase_read_it_too(self):
        for hook, written, unit in (thermo_package, "muKernel", 1), (phase_transport_model, "nu1", 2400):
            with self.subTest(hook.__name__):
                case = hook(self, barus(1e-8))
                for name in "p", "p_rgh":
                    case.append(f"0/{name}", "internalField uniform 5e7; boundaryField { lid { value uniform 5e7; } }")
                case.solve()
                assert_close(case.field(written, 2)["cells"] * unit, np.array([2 * np.exp(0.5)]), 1e-8)

    def test_a_wrong_field_says_what_to_write(self):
        for coeffs, remedy in ((barus(1e-8) + "pName epsilon;", r"(?s)those of a kinematic pressure.*pName <field>;"),
                               (barus(1e-8) + "pName P;", r"(?s)no field P\..* p\. .*pName <field>;"),
                               (barus(1e-8) + "pname p;", "did you mean 'pName'"),
                               ("temperature { law constant; eta 2; } cureName p;", "that this model does not have")):
            with self.subTest(coeffs):
                self.assertRegex(Cavity(self, kernel(coeffs + "density 1000;")).fatal_error(), remedy)


class OwnInputs(unittest.TestCase):
    MODEL = """
        inputs { cure { unit ""; range (0 1); } solute { unit "mol/m^3"; } }
        temperature { law constant; eta 2; } shear { law formula; eta "eta0*exp(3*cure)*(1 + solute/100)"; }"""
    CONCENTRATION = "[0 -3 0 0 1 0 0]"

    def start(self, coeffs=MODEL + "soluteName c;", cure=0.25, dimensions=CONCENTRATION):
        case = transport_model(self, coeffs)
        case.write_field("cure", NO_DIMENSIONS, listed("scalar", list(np.linspace(0, cure, 40))), "0.5", "1")
        case.write_field("c", dimensions, "uniform 30", "10", "20")
        read_fields(case, "cure c")
        return case

    def test_they_are_found_by_their_names_or_by_a_keyword(self):
        case = self.start(self.MODEL + "soluteName c; outputs (derivative_by_solute);")
        log = case.solve()
        self.assertRegex(log, r"cure +cure, 0 to 1\n +solute +c, 10 to 30 mol/m\^3\n")
        self.assertRegex(log, r"sample +cure = 1: solute = 30 mol/m\^3: 52.222 Pa s")
        cure, solute = case.field("cure", 0), case.field("c", 0)
        assert_agree(case.field("nu", 2),
                     {part: 2 * np.exp(3 * cure[part]) * (1 + solute[part] / 100) / 2400 for part in cure})
        assert_agree(case.field("derivativeBySoluteKernel", 2), {part: 0.02 * np.exp(3 * cure[part]) for part in cure})
        self.assertEqual(dimensions_of(case, "derivativeBySoluteKernel"), "1 2 -1 0 -1 0 0")

    def test_a_unit_that_is_not_si_is_said_to_be_unchecked_and_has_no_derivative(self):
        model = self.MODEL.replace("mol/m^3", "wt%") + "soluteName c;"
        self.assertIn("wt%; its dimensions are not checked", self.start(model).solve())
        self.assertIn("OpenFOAM has no dimensions", self.start(model + "outputs (derivativeBySolute);").fatal_error())

    def test_a_wrong_one_says_what_to_write(self):
        self.assertRegex(self.start(self.MODEL).fatal_error(),
                         r"(?s)no field solute.*soluteName <field>;.*field solute;")
        self.assertIn("it takes cureName, soluteName", self.start(self.MODEL + "solutName c;").fatal_error())
        self.assertIn(f"dimensions {self.CONCENTRATION}, but the field c has {NO_DIMENSIONS}",
                      self.start(dimensions=NO_DIMENSIONS).fatal_error())
        self.assertRegex(self.start(cure=1.95).fatal_error(), r"cell 21 at .*, cure = 1.05, solute = 30")


def dimensions_of(case, name):
    return re.search(r"dimensions +\[(.*)\]", (case.path / case.time(2) / name).read_text())[1]


class Outputs(unittest.TestCase):
    MODEL = """
        temperature { law arrhenius; etaRef 2; TRef 900; E 20000; }
        solidFraction { law linear; liquidus 950; solidus 850; } slurry { law exponential; B 3; }
        drag { law carman-kozeny; spacing 0.1; }"""

    def test_each_has_its_values_and_dimensions_and_none_is_kinematic(self):
        names = "viscosity stress solidFraction solidFractionSlope liquidViscosity drag derivativeByTemperature"
        case = transport_model(self, self.MODEL + f"outputs ({names});")
        kelvin = np.linspace(WALL_T, LID_T, CELLS + 2)
        case.append("0/T", f"internalField {listed('scalar', list(np.repeat(kelvin[1:-1], 2)))};")
        read_fields(case, "T")
        self.assertRegex(case.solve(), "outputs .*solidFractionKernel")

        solid = (950 - kelvin) / 100
        liquid = 2 * np.exp(20000 / GAS_CONSTANT * (1 / kelvin - 1 / 900))
        eta = liquid * np.exp(3 * solid)
        expected = {
            "nu": (eta / 2400, "0 2 -1 0"),
            "viscosityKernel": (eta, "1 -1 -1 0"),
            "solidFractionKernel": (solid, "0 0 0 0"),
            "liquidViscosityKernel": (liquid, "1 -1 -1 0"),
            "dragKernel": (180 * liquid / 0.1**2 * solid**2 / ((1 - solid) ** 3 + 1e-3), "1 -3 -1 0"),
            "derivativeByTemperatureKernel": (-eta * (20000 / GAS_CONSTANT / kelvin**2 + 0.03), "1 -1 -1 -1"),
        }
        for name, (values, dimensions) in expected.items():
            with self.subTest(name):
                assert_close(profile(case, name, 2), values)
                self.assertEqual(dimensions_of(case, name), dimensions + " 0 0 0")

        assert_close(case.field("solidFractionSlopeKernel", 2)["cells"], np.array([-0.01]))
        self.assertEqual(dimensions_of(case, "solidFractionSlopeKernel"), "0 0 0 -1 0 0 0")
        half_a_cell = GAP / CELLS / 2
        assert_close(profile(case, "stressKernel", 2)[:1], eta[:1] * profile(case, "U", 2)[1] / half_a_cell)
        self.assertEqual(dimensions_of(case, "stressKernel"), "1 -1 -2 0 0 0 0")

    def test_those_of_a_phase_carry_its_name(self):
        case = phase_transport_model(self, "temperature { law constant; eta 2; } outputs 1(viscosity);")
        case.solve()
        assert_close(case.field("viscosityKernel.melt", 2)["cells"], np.array([2.0]))

    def test_a_wrong_request_lists_the_right_ones(self):
        self.assertRegex(transport_model(self, self.MODEL + "outputs (darg);").fatal_error(),
                         "has no output darg. It has .*solidFractionSlope.*drag")
        self.assertIn("must be a list of names", transport_model(self, self.MODEL + "outputs drag;").fatal_error())
