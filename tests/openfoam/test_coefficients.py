"""How viscosityKernelCoeffs is read, and read again."""

import unittest

import numpy as np

from foam_case import Cavity, kernel
from foam_field import assert_agree


def constant(eta: float) -> str:
    return f"temperature {{ law constant; eta {eta}; }} density 1000;"


class Coefficients(unittest.TestCase):
    def assert_uniform_nu(self, case: Cavity, step: int, expected: float, folder: str = ".") -> None:
        nu = case.field("nu", step, folder)
        assert_agree(nu, {part: np.array([expected]) for part in nu})

    def test_a_bare_word_is_a_formula(self) -> None:
        case = Cavity(self, kernel(constant(2) + "shear { law cross; etaInf etaT; lambda 10; m 1; }"))
        case.solve()
        self.assert_uniform_nu(case, 1, 2e-3)

    def test_lists_make_a_table_law_and_a_table_of_a_parameter(self) -> None:
        case = Cavity(self, kernel("""
            temperature { law table; T (850 900); eta 2(4 2); }
            solidFraction { law linear; liquidus 900; solidus 800; }
            slurry { law exponential; B { T (850 900); values (0.3 1); } }
            density 1000;"""))
        case.write_temperature(860)
        case.transport_temperature()
        case.solve()
        melt = 4 * 0.5 ** ((1 / 860 - 1 / 850) / (1 / 900 - 1 / 850))
        self.assert_uniform_nu(case, 1, melt * np.exp(0.44 * 0.4) / 1000)

    def test_a_sub_dictionary_is_a_composition(self) -> None:
        steel = "law mkh3; composition { P 0.015; }"
        written_out = 'law formula; eta "(6.792*0.015 - 0.04884)/max(1 - 0.01767*gammaDot, 1e-9)";'
        cases = [Cavity(self, kernel(f"shear {{ {law} }} limits {{ etaMax 1; }} density 1000;"))
                 for law in (steel, written_out)]
        for case in cases:
            case.solve()
        assert_agree(cases[0].field("nu", 1), cases[1].field("nu", 1))

    def test_a_material_and_an_estimate_need_no_constants(self) -> None:
        estimate = "temperature { law estimate; method hirai; %s }"
        models = ("material Fe;" + estimate % "" + "density 7000;",
                  estimate % "composition { Fe bal; C 0; }" + "density 7000;",
                  "material Fe;" + estimate % "")
        for model in models:
            case = Cavity(self, kernel(model))
            case.write_temperature(1811)
            case.transport_temperature()
            case.solve()
            # Hirai's Table 1 has 4.63 mPa s, and liquid iron about 7000 kg/m^3.
            for values in case.field("nu", 1).values():
                np.testing.assert_allclose(values, 4.63e-3 / 7000, rtol=0.02, equal_nan=False)

    def test_semi_solid_takes_each_of_openfoams_words_for_a_switch(self) -> None:
        # At 800 K the alloy is frozen, at 1e5 Pa s. Its liquid, extrapolated, has 1.33 mPa s.
        for words, eta in (("true", "yes", "on"), 1e5), (("false", "no", "off"), 1.33e-3):
            for word in words:
                with self.subTest(word):
                    case = Cavity(self, kernel(f"material A356; semiSolid {word}; density 1e6;"))
                    case.write_temperature(800)
                    case.transport_temperature()
                    case.solve()
                    np.testing.assert_allclose(case.field("nu", 1)["cells"], eta / 1e6, rtol=0.01, equal_nan=False)

    def test_a_value_may_have_its_dimensions(self) -> None:
        for rho in "[1 -3 0 0 0 0 0] 1000", "rho [1 -3 0 0 0 0 0] 1000", "[kg m^-3] 1000":
            with self.subTest(rho):
                coeffs = "temperature { law exponential; etaRef $mu; TRef $Tm; b 0.01; } density $rho;"
                case = Cavity(self, f"rho {rho}; mu [1 -1 -1 0 0 0 0] 2; Tm [0 0 0 1 0 0 0] 300; {kernel(coeffs)}")
                case.write_temperature(400)
                case.transport_temperature()
                case.solve()
                self.assert_uniform_nu(case, 1, 2e-3 / np.e)

    def test_a_list_may_name_its_type(self) -> None:
        case = Cavity(self, kernel("""
            temperature { law table; T List<label> 2(850 900); eta List<scalar> 2(4.000000001234 2); }
            density 1000;"""))
        case.write_temperature(850)
        case.transport_temperature()
        case.solve()
        self.assert_uniform_nu(case, 1, 4.000000001234e-3)

    def test_a_material_that_starts_with_a_digit_needs_no_quotes(self) -> None:
        for name, kelvin in ("316L", 1800), ("6061", 950):
            with self.subTest(name):
                cases = [Cavity(self, kernel(f"material {spelling};")) for spelling in (name, f'"{name}"')]
                for case in cases:
                    case.write_temperature(kelvin)
                    case.transport_temperature()
                    case.solve()
                assert_agree(cases[0].field("nu", 1), cases[1].field("nu", 1))

    def test_an_edit_that_spoils_the_model_file_draws_one_warning_and_a_later_edit_applies(self) -> None:
        model = '{"temperature": {"law": "constant", "eta": %g}, "density": 1000}'
        without_density = '{"temperature": {"law": "constant", "eta": 3}}'
        for spoilt, cause in (model[:30], "not valid JSON"), (without_density, "density"):
            with self.subTest(cause):
                case = Cavity(self, kernel('file "melt.json";'), steps=5)
                case.append("melt.json", model % 2)
                case.edit_during_run("melt.json", spoilt, step=2)
                case.edit_during_run("melt.json", model % 5, step=4)
                log = case.solve()
                self.assertEqual(log.count('the edit of "melt.json" is refused'), 1)
                self.assertRegex(log, "(?s)keeps the model that it has.{0,300}" + cause)
                self.assert_uniform_nu(case, 4, 2e-3)
                self.assert_uniform_nu(case, 5, 5e-3)

    def test_without_run_time_modifiable_an_edit_is_left_alone(self) -> None:
        model = '{"temperature": {"law": "constant", "eta": %g}, "density": 1000}'
        case = Cavity(self, kernel('file "melt.json";'), steps=3)
        case.append("melt.json", model % 2)
        case.edit_during_run("melt.json", model % 5, step=2)
        case.append("system/controlDict", "runTimeModifiable false;")
        case.solve()
        self.assert_uniform_nu(case, 3, 2e-3)

    def test_edited_coefficients_are_read_again(self) -> None:
        case = Cavity(self, kernel(constant(2)), steps=3)
        name = "constant/transportProperties"
        case.edit_during_run(name, (case.path / name).read_text().replace(constant(2), constant(5)), step=2)
        case.solve()
        self.assert_uniform_nu(case, 1, 2e-3)
        self.assert_uniform_nu(case, 3, 5e-3)

    def test_an_edited_model_file_is_read_again_by_every_rank(self) -> None:
        model = '{"temperature": {"law": "constant", "eta": %g}, "density": 1000}'
        case = Cavity(self, kernel('file "melt.json";'), steps=3)
        case.append("melt.json", model % 2)
        case.decompose()
        case.edit_during_run("melt.json", model % 5, step=2)
        case.solve()
        for rank in "processor0", "processor1":
            self.assert_uniform_nu(case, 1, 2e-3, rank)
            self.assert_uniform_nu(case, 3, 5e-3, rank)
