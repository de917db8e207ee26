"""The entries that the README and the manual print, in a stock solver."""

import re
import unittest
from pathlib import Path

from foam_case import Cavity
from thermo_cases import CONSTANT, BuoyantBox, package

ROOT = Path(__file__).resolve().parents[2]


def first_block(page: str, comment: str) -> str:
    """From the comment to the end of its code block."""
    return re.search(f"^// {comment}.*?(?=^```)", (ROOT / page).read_text("utf-8"), re.MULTILINE | re.DOTALL)[0]


class Manual(unittest.TestCase):
    def test_the_file_and_the_dictionary_give_the_summary_that_is_shown(self) -> None:
        sample = re.search(r"^    sample .*", (ROOT / "docs/openfoam.md").read_text("utf-8"), re.MULTILINE)[0]
        for page in ["README.md", "docs/openfoam.md"]:
            with self.subTest(page):
                case = Cavity(self, first_block(page, "constant/transportProperties"))
                (case.path / "constant/melt.json").write_text(first_block("README.md", "melt.json"))
                case.write_temperature(950)
                case.transport_temperature()
                self.assertIn(sample, case.solve())

    def test_the_example_of_further_quantities_runs_without_a_warning(self) -> None:
        page = "docs/openfoam-quantities.md"
        case = Cavity(self, first_block(page, "constant/transportProperties"), steps=2)
        case.create("constant/fvOptions", "dictionary", first_block(page, "constant/fvOptions"))
        case.write_temperature(880)
        case.transport_temperature("D 1e-5;")
        self.assertNotIn("Warning", case.solve())
        self.assertAlmostEqual(case.field("solidFractionKernel", 2)["cells"].mean(), 7 / 47, places=5)

    def test_the_thermo_package_gives_the_alloys_viscosity(self) -> None:
        entries = first_block("docs/openfoam.md", "constant/thermophysicalProperties")
        log = BuoyantBox(self, package(CONSTANT) + entries, "kOmegaSST", steps=1).solve()
        self.assertRegex(log, r"sample +T = 920 K: 0.00102\d* Pa s")
