"""The plugin's own keywords, and its summary."""

import math
import re
import shutil
import unittest

import numpy as np

from foam_case import Cavity, HotRoom, kernel
from foam_field import Field, assert_agree
from test_agreement import COEFFS, STOCK, solve_beside_stock


def recomputed_by_stock(case: HotRoom, step: int) -> Field:
    """The nu that the stock model writes from the U and T of a finished run."""
    stock = case.twin()
    stock.append("constant/transportProperties", STOCK)
    stock.append("system/controlDict",
                 'functions { nu { type writeObjects; libs ("libutilityFunctionObjects.so"); objects (nu); } }')
    (stock.path / stock.time(step) / "nu").unlink()
    if "transport model ArrheniusBirdCarreau" not in stock.solve("-postProcess", "-time", stock.time(step)):
        raise AssertionError("the stock model was not selected")
    return stock.field("nu", step)


class Names(unittest.TestCase):
    def test_tname_selects_the_field_and_may_stand_beside_file(self) -> None:
        case = Cavity(self, kernel('file "melt.json"; TName T.melt;'))
        case.append("melt.json", """{"density": 1000,
            "temperature": {"law": "exponential", "etaRef": 0.1, "TRef": 300, "b": 0.02}}""")
        case.write_temperature(400)
        (case.path / "0/T").rename(case.path / "0/T.melt")
        case.write_temperature(300)
        case.transport_temperature("field T.melt;")
        case.solve()
        nu = case.field("nu", 1)
        assert_agree(nu, {part: np.array([1e-4 * math.exp(-2)]) for part in nu})


class Relaxation(unittest.TestCase):
    def test_each_update_takes_its_share_of_the_new_value(self) -> None:
        case = HotRoom(self, kernel(COEFFS + "relaxation 0.25;"), steps=3)
        case.solve()
        before, after = case.field("nu", 2), case.field("nu", 3)
        unrelaxed = recomputed_by_stock(case, 3)
        self.assertGreater(np.max(np.abs(unrelaxed["cells"] / after["cells"] - 1)), 0.01)
        assert_agree(after, {part: 0.75 * before[part] + 0.25 * unrelaxed[part] for part in after})

    def test_a_restart_continues_as_the_unbroken_run_on_one_rank_and_on_two(self) -> None:
        for folders in (".",), ("processor0", "processor1"):
            with self.subTest(folders):
                case = HotRoom(self, kernel(COEFFS + "relaxation 0.25;"), steps=3)
                case.append("constant/turbulenceProperties", "simulationType laminar;")
                if len(folders) == 2:
                    case.decompose()
                case.solve()
                unbroken = {folder: case.field("nu", 3, folder) for folder in folders}
                for folder in folders:
                    shutil.rmtree(case.path / folder / case.time(3))
                self.assertIn("relaxation continues from", case.solve())
                for folder, nu in unbroken.items():
                    assert_agree(case.field("nu", 3, folder), nu)


class Engines(unittest.TestCase):
    def test_threads_and_opencl_agree_with_stock(self) -> None:
        for entries, engine in ("threads 2;", r"cpu, \w+, 2 threads"), ("backend opencl; device 0;", "opencl"):
            with self.subTest(entries):
                case = HotRoom(self, kernel(COEFFS + entries), steps=2)
                log, _ = solve_beside_stock(case, range(2, 3))
                self.assertRegex(log, "runs on +" + engine)


class Summary(unittest.TestCase):
    def test_it_gives_units_inputs_and_samples_once(self) -> None:
        case = HotRoom(self, kernel(COEFFS), steps=2)
        case.decompose()
        log = case.solve()
        self.assertEqual(len(re.findall(r"result +nu, \S+ to 0.010833 m\^2/s \(kinematic\)", log)), 1)
        self.assertRegex(log, r"temperature +T, 300 to 600 K\n +gradient +mesh path")
        [sample] = re.findall(r"sample +T = 450 K: .* (\S+) Pa s at 1 1/s", log)
        expected = math.exp(-0.008 * 140) * (0.24 + 23.76 * (1 + 2000 ** 1.7) ** ((0.35123 - 1) / 1.7))
        self.assertAlmostEqual(float(sample) / expected, 1, places=3)

    def test_it_gives_the_findings_for_the_start_temperatures(self) -> None:
        case = Cavity(self, kernel("material Fe;"))
        case.write_temperature(1600)
        case.transport_temperature()
        self.assertRegex(case.solve(), r"finding .*1600")
