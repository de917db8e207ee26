"""Each tutorial through its own Allrun, on a copy with a coarse mesh."""

import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

import numpy as np

from foam_case import ENVIRONMENT, PLUGIN
from foam_field import read_field

SOURCE = Path(__file__).resolve().parents[2] / "interop/openfoam/tutorials"


class Tutorial:
    def __init__(self, test, name):
        self.path = Path(test.enterContext(tempfile.TemporaryDirectory())) / name
        results = shutil.ignore_patterns("[0-9]", "[0-9][0-9]*", "[0-9].[0-9]*", "polyMesh", "log.*")
        shutil.copytree(SOURCE / name, self.path, ignore=results)

    def edit(self, name, old, new):
        text = (self.path / name).read_text()
        if text.count(old) != 1:
            raise AssertionError(f"{name} does not hold {old} once")
        (self.path / name).write_text(text.replace(old, new))

    def run(self, script, status=0):
        """From another folder and without WM_PROJECT_DIR, as on a fresh Debian machine."""
        environment = {name: value for name, value in ENVIRONMENT.items() if name != "WM_PROJECT_DIR"}
        environment["LD_LIBRARY_PATH"] = str(PLUGIN.parent)
        result = subprocess.run([self.path / script], env=environment, text=True,
                                stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=300)
        if result.returncode != status:
            raise AssertionError(f"{script} ended with status {result.returncode}:\n{result.stdout}")
        return result.stdout

    def cells(self, time, name):
        values = read_field(self.path / str(time) / name)["cells"]
        return values.reshape(-1, 3) if name in ("U", "C") else values

    def contents(self):
        return sorted(self.path.rglob("*"))


class Tutorials(unittest.TestCase):
    def coarse_mould(self):
        case = Tutorial(self, "mouldFilling")
        case.edit("system/blockMeshDict", "n10 10; n20 20; n40 40;", "n10 3; n20 6; n40 12;")
        case.edit("0.orig/T", "uniform 0.08;", "uniform 0.22;")
        case.edit("system/controlDict", "endTime        3.5;", "endTime 2;")
        return case

    def coarse_cavity(self):
        case = Tutorial(self, "mushyCavity")
        case.edit("system/blockMeshDict", "cellsPerSide 64;", "cellsPerSide 24;")
        case.edit("system/controlDict", "endTime        60;", "endTime 30;")
        return case

    def test_the_mould_fills_and_its_metal_thickens_at_the_wall_and_thins_in_the_gate(self):
        case = self.coarse_mould()
        case.run("Allrun")
        y = 1000 * case.cells(0, "C")[:, 1]
        share, T, nu = (case.cells(2, name) for name in ("alpha.metal", "T", "nu1"))

        # 100 mm/s through 20 mm for 2 s, into 7800 mm^2.
        self.assertAlmostEqual(share.mean() / (100 * 20 * 2 / 7800), 1, delta=1e-3)
        self.assertLess(share[y > 55].max(), 0.01)
        self.assertGreater(T.min(), 850 - 0.01)
        self.assertLess(T.max(), 871 + 0.01)

        metal = np.flatnonzero(share > 0.9)
        gate, coldest = metal[y[metal] < 0], metal[T[metal].argmin()]
        self.assertLess(T[coldest], T[gate].min() - 3)
        self.assertGreater(nu[coldest], 10 * np.median(nu[gate]))

        log = (case.path / "log.interFoam").read_text()
        self.assertRegex(log, r"gradient +mesh path")
        self.assertNotRegex(log, r"finding|viscosityKernel: ")

        # The gate shears the metal, 30 % solid, at a few 1/s to 30 1/s. Zhang's fit for A356 gives this much there.
        def published(rate):
            return 2.79 * np.exp(6.27 * 0.3) * rate ** -0.7
        self.assertTrue(published(30) < 2410 * np.median(nu[gate]) < published(3))

    def test_the_cavity_freezes_from_the_chill_and_viscosity_holds_the_solid_still(self):
        case = self.coarse_cavity()
        case.run("Allrun")
        x, y, _ = 1000 * case.cells(0, "C").T
        frozen = [1 - case.cells(time, "freezing:alpha1") for time in (10, 20, 30)]
        self.assertTrue(0 < frozen[0].mean() < frozen[1].mean() < frozen[2].mean())

        fs, U, nu, T = frozen[-1], *(case.cells(30, name) for name in ("U", "nuKernel", "T"))
        solid, mushy, liquid = fs > 0.6, (fs > 0.05) & (fs < 0.45), fs == 0
        self.assertTrue(solid[x < 2].all() and liquid[x > 48].all())
        self.assertGreater(mushy.sum(), 24)
        self.assertGreater(T.min(), 780)
        self.assertLess(T.max(), 920 + 0.01)

        # Melt rises at the hot wall and carries heat to the top, which therefore freezes last.
        speed = np.linalg.norm(U, axis=1)
        self.assertGreater(U[x > 46, 1].mean(), 1e-3)
        self.assertGreater(fs[y < 25].mean(), 1.05 * fs[y > 25].mean())
        self.assertLess(speed[solid].max(), 0.01 * speed[liquid].max())

        # Krieger and Dougherty's factor on the liquid's nu, which varies by less than a quarter here.
        np.testing.assert_allclose(nu[mushy] * (1 - fs[mushy] / 0.5) ** 5, nu[liquid].max(), rtol=0.25, equal_nan=False)
        self.assertGreater(nu[solid].min(), 1e4 * nu[liquid].max())

    def test_a_failed_run_says_why_and_is_kept_until_allclean(self):
        for case in self.coarse_mould(), self.coarse_cavity():
            with self.subTest(case.path.name):
                before = case.contents()
                case.edit("system/controlDict", "libviscosityKernelFoam.so", "libabsent.so")
                self.assertIn("to LD_LIBRARY_PATH", case.run("Allrun", status=1))
                self.assertIn("Allclean removes it", case.run("Allrun", status=1))
                case.run("Allclean")
                self.assertEqual(case.contents(), before)
