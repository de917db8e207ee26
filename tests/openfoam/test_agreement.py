"""The plugin against OpenFOAM's own ArrheniusBirdCarreau, on the flow that each of them gives."""

import json
import unittest

import numpy as np

from foam_case import EXACT_SOLVERS, HotRoom, kernel
from foam_field import assert_agree, assert_same_flow

# All its digits matter, so a number that is rounded on its way to the library shows.
FLOW_INDEX = 0.3512345678901234
STOCK = f"""
    transportModel ArrheniusBirdCarreau;
    nu0 0.01; nuInf 1e-4; k 2000; a 1.7; n {FLOW_INDEX}; alpha 0.008; Talpha 310;"""
COEFFS = f"""
    temperature {{ law exponential; etaRef 24; TRef 310; b 0.008; }}
    shear {{ law carreau-yasuda; etaInf "0.24*aT"; lambda 2000; a 1.7; n {FLOW_INDEX}; }}
    density 2400;"""
MODEL_FILE = json.dumps({
    "temperature": {"law": "exponential", "etaRef": 24, "TRef": 310, "b": 0.008},
    "shear": {"law": "carreau-yasuda", "etaInf": "0.24*aT", "lambda": 2000, "a": 1.7, "n": FLOW_INDEX},
    "density": 2400,
})
# The same without temperature.
STOCK_CARREAU = "transportModel BirdCarreau; nu0 0.01; nuInf 1e-4; k 2000; a 1.7; n 0.35;"
CARREAU = """
    temperature { law constant; eta 24; } shear { law carreau-yasuda; etaInf 0.24; lambda 2000; a 1.7; n 0.35; }
    density 2400;"""


def solve_beside_stock(case: HotRoom, steps: range, stock_model: str = STOCK) -> tuple[str, float]:
    """Solves the case with the plugin and with a stock model, and holds U and nu of each step to stock's.

    Returns the plugin's log, and the worst difference in U.
    """
    case.append("system/fvSolution", EXACT_SOLVERS)
    stock = case.twin()
    stock.append("constant/transportProperties", stock_model)
    log = case.solve()
    if "transport model viscosityKernel" not in log or "transport model viscosityKernel" in stock.solve():
        raise AssertionError("the two runs do not have the two models")

    worst = 0.0
    for step in steps:
        for folder in case.folders():
            worst = max(worst, assert_same_flow(*(run.field("U", step, folder)["cells"] for run in (case, stock))))
            ours, expected = ({part: values for part, values in run.field("nu", step, folder).items()
                               if part not in case.unused_patch_values} for run in (case, stock))
            assert_agree(ours, expected)
    return log, worst


class AgreementWithStock(unittest.TestCase):
    def test_under_k_epsilon_in_cells_and_on_patches_at_every_step(self) -> None:
        steps = 10
        case = HotRoom(self, kernel(COEFFS), steps)
        log, worst = solve_beside_stock(case, range(1, steps + 1))
        self.assertIn("Floating point exception trapping enabled", log)

        nu = case.field("nu", steps)
        self.assertEqual(list(nu), ["cells", "floor", "ceiling", "fixedWalls"])
        self.assertGreater(nu["cells"].max(), 2 * nu["cells"].min())
        self.assertGreater(nu["floor"].max(), 2 * nu["floor"].min())
        print(f"\nunder k-epsilon, U differs from stock's by {worst:.2g}")

    def test_in_the_first_step_after_a_restart_with_another_model(self) -> None:
        case = HotRoom(self, kernel("temperature { law constant; eta 1; } density 2400;"), 2)
        case.solve()
        case.append("constant/transportProperties", "#remove viscosityKernelCoeffs\n" + kernel(COEFFS))
        case.stop_after(3)
        log, _ = solve_beside_stock(case, range(3, 4))
        self.assertIn("Create mesh for time = 4", log)

    def test_on_two_ranks_from_the_dictionary_and_from_a_file(self) -> None:
        for coeffs in COEFFS, 'file "melt.json";':
            with self.subTest(coeffs):
                case = HotRoom(self, kernel(coeffs), 2)
                case.append("melt.json", MODEL_FILE)
                case.decompose()
                solve_beside_stock(case, range(1, 3))
                self.assertIn("procBoundary0to1", case.field("nu", 2, "processor0"))

    def test_from_a_file_when_started_outside_the_case(self) -> None:
        case, spelt_out = HotRoom(self, kernel('file "constant/melt.json";')), HotRoom(self, kernel(COEFFS))
        case.append("constant/melt.json", MODEL_FILE)
        case.run("env", "--chdir=..", f"PWD={case.path.parent}", case.solver, "-case", case.path.name)
        spelt_out.solve()
        assert_agree(case.field("nu", 1), spelt_out.field("nu", 1))

    def test_the_comparison_fails_on_nan_and_on_a_small_error(self) -> None:
        for wrong in np.nan, 1 + 2e-10:
            with self.subTest(wrong), self.assertRaises(AssertionError):
                assert_agree({"cells": np.array([1, wrong, 1])}, {"cells": np.ones(3)})
            with self.subTest(wrong), self.assertRaises(AssertionError):
                assert_same_flow(np.array([1, wrong, 1]), np.ones(3))
