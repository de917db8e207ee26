"""Each tutorial through its own Allrun, on a copy with a coarse mesh."""

import json
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

import numpy as np

from foam_field import read_field
from foam_version import ENVIRONMENT, IS_DEBIAN, PLUGIN, VISC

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
        """From another folder, and on Debian without WM_PROJECT_DIR, which its package does not set."""
        environment = {**ENVIRONMENT, "LD_LIBRARY_PATH": str(PLUGIN.parent)}
        if IS_DEBIAN:
            del environment["WM_PROJECT_DIR"]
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


# v1912 has no tabulated heat capacity.
if not IS_DEBIAN:
    class TurbulentPour(unittest.TestCase):
        def test_the_metal_enters_turbulently_and_freezes_from_the_walls(self):
            case = Tutorial(self, "turbulentPour")
            case.edit("system/blockMeshDict", "n12 6; n30 15; n78 39; n90 45;", "n12 3; n30 8; n78 20; n90 23;")
            case.run("Allrun")
            log = (case.path / "log.icoReactingMultiphaseInterFoam").read_text()
            self.assertRegex(log, r"gradient +mesh path")
            self.assertNotRegex(log, r"finding|Warning")

            # While it is poured, eddies carry far more momentum than the liquid's own viscosity does.
            share, nut, mu = (case.cells(1.2, name) for name in ("alpha.metal", "nut", "muKernel.metal"))
            self.assertGreater(np.median((2410 * nut / mu)[share > 0.9]), 10)

            # 500 mm/s through 12 mm for 1.2 s, into 10800 mm^2.
            share, T, mu, U = (case.cells(5, name) for name in ("alpha.metal", "T", "muKernel.metal", "U"))
            self.assertAlmostEqual(share.mean() / (500 * 12 * 1.2 / 10800), 1, delta=0.03)

            x, y, _ = 1000 * case.cells(0, "C").T
            shell, core = (y < 4) & (share > 0.5), (abs(x - 60) < 20) & (abs(y - 40) < 10)
            speed = np.linalg.norm(U, axis=1)
            self.assertLess(T[shell].max(), 860)
            self.assertGreater(T[core].min(), 889)
            np.testing.assert_allclose(mu[core], 1.06e-3, rtol=0.03, equal_nan=False)
            self.assertGreater(mu[shell].min(), 1e4 * mu[core].max())
            self.assertLess(speed[shell].max(), 0.01 * speed[core].max())

        def test_its_heat_capacity_follows_the_librarys_freezing_curve(self):
            [alloy] = json.loads(subprocess.check_output([VISC, "materials", "A356", "--json"]))["materials"]
            curve = alloy["freezingCurve"]

            text = (SOURCE / "turbulentPour/constant/thermophysicalProperties.metal").read_text()
            table = re.search(r"^ +Cp$(.*?);", text, re.MULTILINE | re.DOTALL)[1]
            kelvin, capacity = np.array(re.findall(r"\(([\d.]+) +([\d.]+)\)", table), dtype=float).T
            latent = capacity - capacity[0]
            absorbed = np.concatenate(([0], np.cumsum((latent[1:] + latent[:-1]) / 2 * np.diff(kelvin))))

            self.assertAlmostEqual(absorbed[-1] / curve["latentHeat"], 1, delta=0.005)
            solid = 1 - np.interp(curve["temperature"], kelvin, absorbed) / curve["latentHeat"]
            np.testing.assert_allclose(solid, curve["solidFraction"], rtol=0, atol=0.05, equal_nan=False)
