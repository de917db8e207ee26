"""How viscosityKernelCoeffs is read, and read again."""

import os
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

    def replace_after_two_steps(self, case: Cavity, name: str, replacement: str) -> None:
        (case.path / "replacement").write_text(replacement)
        # OpenFOAM ignores an edit made within seconds of the one before.
        os.utime(case.path / name, (1e9, 1e9))
        case.append("system/controlDict", f"""functions {{ edit {{
            type timeActivatedFileUpdate; libs ("libutilityFunctionObjects.so"); fileToUpdate "<case>/{name}";
            timeVsFile (({1.75 * case.time_step} "<case>/replacement")); }} }}""")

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

    def test_edited_coefficients_are_read_again(self) -> None:
        case = Cavity(self, kernel(constant(2)), steps=3)
        name = "constant/transportProperties"
        self.replace_after_two_steps(case, name, (case.path / name).read_text().replace(constant(2), constant(5)))
        case.solve()
        self.assert_uniform_nu(case, 1, 2e-3)
        self.assert_uniform_nu(case, 3, 5e-3)

    def test_an_edited_model_file_is_read_again_by_every_rank(self) -> None:
        model = '{"temperature": {"law": "constant", "eta": %g}, "density": 1000}'
        case = Cavity(self, kernel('file "melt.json";'), steps=3)
        case.append("melt.json", model % 2)
        case.decompose()
        self.replace_after_two_steps(case, "melt.json", model % 5)
        case.solve()
        for rank in "processor0", "processor1":
            self.assert_uniform_nu(case, 1, 2e-3, rank)
            self.assert_uniform_nu(case, 3, 5e-3, rank)
