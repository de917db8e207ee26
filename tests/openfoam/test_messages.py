"""A wrong case stops with a message that says where, and what to write."""

import re
import unittest

from foam_case import Cavity, HotRoom, kernel

TEMPERATURE = "temperature { law arrhenius; etaRef 2; TRef 300; E 20000; }"
MELT = TEMPERATURE + "shear { law cross; lambda 0.5; m 0.7; } density 2400;"


class WrongCoefficients(unittest.TestCase):
    def message_for(self, coeffs: str) -> str:
        message = Cavity(self, kernel(coeffs)).fatal_error()
        self.assertRegex(message, "constant/transportProperties[./]viscosityKernelCoeffs")
        return message

    def test_a_misspelt_key_is_named_with_its_right_spelling(self) -> None:
        message = self.message_for(MELT.replace("lambda", "lamda"))
        self.assertIn("lamda", message)
        self.assertIn("lambda", message)

    def test_a_misspelt_keyword_of_the_plugin_is_named_with_its_right_spelling(self) -> None:
        for wrong, right in (("relaxtion 0.5", "relaxation"), ("Tname T", "TName"), ("nThreads 2", "threads"),
                             ("liquidFraction fl", "liquidFractionName")):
            with self.subTest(wrong):
                self.assertIn(f"'{wrong.split()[0]}'; did you mean '{right}'?", self.message_for(f"{MELT} {wrong};"))

    def test_a_wrong_use_of_a_keyword_says_what_to_write(self) -> None:
        from_field = "solidFraction { law field; } slurry { law exponential; B 3; }"
        for entries, remedy in (("relaxation 0;", "relaxation 0.5;"), ("relaxation 1.5;", "at most 1"),
                                ("threads -1;", "threads 4;"), ("backend cuda;", "cpu, opencl or auto"),
                                ("TName (T);", "TName T;"), ("device gpu;", "backend opencl;"),
                                ("semiSolid maybe;", "semiSolid true;"), ("semiSolid on;", "needs material"),
                                ("backend opencl; device absent;", "remove backend and device"),
                                ("solidFractionName fs;", "solidFraction { law field; }"),
                                (from_field, "liquidFractionName <field>;"),
                                (from_field + "solidFractionName fs; liquidFractionName fl;", "Remove one")):
            with self.subTest(entries):
                self.assertIn(remedy, self.message_for(MELT + entries))

    def test_a_missing_density_says_what_to_write(self) -> None:
        self.assertIn("kg/m^3, for example density 2400;", self.message_for(TEMPERATURE))

    def test_a_missing_density_in_a_file_says_what_to_write_there(self) -> None:
        case = Cavity(self, kernel('file "melt.json";'))
        case.append("melt.json", '{"temperature": {"law": "constant", "eta": 2}}')
        self.assertRegex(case.fatal_error(), r'"density": 2400 to \S*melt.json')

    def test_a_missing_file_is_named(self) -> None:
        self.assertIn("absent.json", self.message_for('file "absent.json";'))

    def test_a_key_beside_file_is_refused(self) -> None:
        self.assertIn("density cannot stand beside file", self.message_for('file "melt.json"; density 2400;'))
        self.assertIn("semiSolid cannot stand beside file", self.message_for('file "melt.json"; semiSolid yes;'))

    def test_a_value_that_has_no_json_form_is_refused(self) -> None:
        for value in "0.8*T", "List<vector> 1((1 2 3))", "3(1 2)", "":
            with self.subTest(value):
                self.assertIn("density must be one number", self.message_for(f"{TEMPERATURE} density {value};"))

    def test_wrong_dimensions_are_refused(self) -> None:
        kinematic = "temperature { law constant; eta [0 2 -1 0 0 0 0] 1e-6; } density 2400;"
        for coeffs in kinematic, f"{TEMPERATURE} density [1 0 0 0 0 0 0] 2400;":
            with self.subTest(coeffs):
                self.assertRegex(self.message_for(coeffs), r"has the dimensions .*, and needs")
        self.assertIn("write lambda as a number", self.message_for(MELT.replace("0.5", "[0 0 1 0 0 0 0] 0.5")))

    def test_lists_and_special_characters_reach_the_library_as_json(self) -> None:
        message = self.message_for(MELT + 'surplus 2((1 2.5) (word "a \\" and a \t"));')
        self.assertIn("surplus", message)
        self.assertNotIn("must be one number", message)


class BadValues(unittest.TestCase):
    def test_a_bad_cell_is_named_with_its_centre_and_values(self) -> None:
        case = HotRoom(self, kernel(MELT))
        case.set_temperature("boxToCell", "(1 1 1) (1.5 1.5 1.5)", -20)
        self.assertRegex(case.fatal_error(),
                         r"cell 442 at \(1.25 1.25 1.25\), T = -20 K, shear rate = 0 1/s")

    def test_a_bad_cell_has_the_same_shear_rate_on_either_gradient_path(self) -> None:
        case = HotRoom(self, kernel(MELT))
        case.solve()
        case.stop_after(2)
        case.set_temperature("boxToCell", "(0 0 4) (0.5 0.5 4.5)", -20)
        rates = []
        for entry in "", "cache { grad(U); }":
            case.append("system/fvSolution", entry)
            rates += map(float, re.findall(r"shear rate = (\S+) 1/s", case.fatal_error())[:1])
        self.assertAlmostEqual(rates[0] / rates[1], 1, places=8)

    def test_a_bad_face_is_named_with_its_patch(self) -> None:
        case = HotRoom(self, kernel(MELT))
        case.set_temperature("boxToFace", "(1 4.9 1) (1.5 5.1 1.5)", 0)
        self.assertRegex(case.fatal_error(),
                         r"face 42 of patch ceiling at \(1.25 5 1.25\), T = 0 K, shear rate = 0 1/s")

    def test_a_bad_cell_on_one_rank_stops_both(self) -> None:
        case = HotRoom(self, kernel(MELT))
        case.set_temperature("boxToCell", "(9 1 1) (9.5 1.5 1.5)", -20)
        case.decompose()
        self.assertRegex(case.fatal_error(), r"\[1\] viscosityKernel: .* at \(9.25 1.25 1.25\), T = -20 K")
