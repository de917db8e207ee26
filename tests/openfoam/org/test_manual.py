"""The entries that the manual's page prints, in the solvers."""

import re
import unittest
from pathlib import Path

from org_case import STOKES, Cavity, TwoLiquids, warnings

PAGE = (Path(__file__).resolve().parents[3] / "docs/openfoam-org.md").read_text("utf-8")
BLOCKS = dict(re.findall(r"^```\n// (.*?)\n(.*?)^```", PAGE, re.MULTILINE | re.DOTALL))


class Manual(unittest.TestCase):
    def assert_gives_liquid_aluminium(self, case: Cavity, field: str) -> None:
        case.write_temperature(950, 1000)
        case.append("system/functions", BLOCKS["system/functions"])
        case.solve_for_temperature()
        self.assertEqual(warnings(case.solve()), "")
        # About 1 mPa s over 2400 kg/m^3.
        self.assertGreater(case.values(field).min(), 2e-7)
        self.assertLess(case.values(field).max(), 8e-7)

    def test_one_fluid(self) -> None:
        for stress in "laminar", "RAS":
            with self.subTest(stress):
                case = Cavity(self, BLOCKS[f"constant/momentumTransport, {stress}"])
                self.assert_gives_liquid_aluminium(case, "nuKernel")

    def test_one_phase(self) -> None:
        case = TwoLiquids(self, STOKES)
        case.write("constant/physicalProperties.melt", BLOCKS["constant/physicalProperties.melt"])
        self.assert_gives_liquid_aluminium(case, "nu.melt")
