"""visc import on every installed tutorial that selects a stock non-Newtonian model.

The search, the reading of coefficients and the formulas are this file's own, so they share no fault with the command.
"""

import gzip
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

import numpy as np

from foam_version import TUTORIALS, VISC
from foam_field import assert_agree


# Within the range of the tutorials' tables, and from rest to far beyond each law's bend.
T, RATE = (axis.ravel() for axis in np.meshgrid(np.linspace(280, 390, 12), [0, *np.logspace(-9, 9, 37)]))
GIVEN_DENSITY, GIVEN_NU = 1200.0, 3e-4
SMALL_RATE = 1e-15

# Words after a model's key that select no rheology, or only stand in a template.
NEWTONIAN = {"Newtonian", "Stokes", "LAMINAR_MODEL"}
# The cause that the command must give for each model that no model file can stand for.
REFUSED = {"Maxwell": "viscoelastic", "BinghamPlastic": "dispersed phase"}


def text_of(path):
    data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    return re.sub(r"/\*.*?\*/|//[^\n]*", "", data.decode(), flags=re.DOTALL)


def selected_models(text):
    laminar = re.findall(r"\blaminar\s*\{[^{}]*?\b(?:laminarModel|model)\s+(\w+)\s*;", text)
    if laminar == ["generalizedNewtonian"]:
        laminar = re.findall(r"\bviscosityModel\s+(\w+)\s*;", text)
    return {*laminar, *re.findall(r"\btransportModel\s+(\w+)\s*;", text)} - NEWTONIAN


def find_tutorials():
    """Each dictionary that selects a non-Newtonian model, with that model's name."""
    paths = (path for path in TUTORIALS.rglob("t*Properties*") if path.name.startswith(("transport", "turbulence")))
    return [(path, name) for path in sorted(paths) for name in selected_models(text_of(path))]


def numbers_in(text):
    return {key: float(value) for key, value in re.findall(r"\b(\w+)\s+([-+.\d][-+.\deE]*)\s*;", text)}


def coefficients(text, name):
    own = re.search(rf"\b{name}Coeffs\s*\{{([^{{}}]*)\}}", text)
    return numbers_in(own[1] if own else re.sub(r"\w+Coeffs\s*\{[^{}]*\}", "", text))


def cross(c):
    return c["nuInf"] + (c["nu0"] - c["nuInf"]) / (1 + (c["m"] * RATE) ** c["n"])


def arrhenius_carreau(c):
    a = c.get("a", 2)
    carreau = c["nuInf"] + (c["nu0"] - c["nuInf"]) * (1 + (c["k"] * RATE) ** a) ** ((c["n"] - 1) / a)
    return carreau * np.exp(-c["alpha"] * (T - c["Talpha"]))


def laminar_power_law(c, nu0):
    return np.clip(nu0 * np.maximum(RATE, SMALL_RATE) ** (c["n"] - 1), c["nuMin"], c["nuMax"])


TRANSPORT_LAWS = {"CrossPowerLaw": cross, "ArrheniusBirdCarreau": arrhenius_carreau}
LAMINAR_LAWS = {"powerLaw": laminar_power_law}


def thermo_property(text, key):
    table = re.search(rf"\b{key}\s*\((.*?)\)\s*;", text, flags=re.DOTALL)
    if table is None:
        return numbers_in(text)[key]
    points = np.array(re.sub(r"[()]", " ", table[1]).split(), dtype=float).reshape(-1, 2)
    return np.interp(T, *points.T)


def fluids_beside(path):
    """For each thermo of a case: the flags that choose it, its kinematic viscosity and its density."""
    for thermo in sorted(path.parent.glob("thermophysicalProperties*")):
        text = text_of(thermo)
        phase = ["--phase", thermo.suffix[1:]] if thermo.suffix else []
        if "pureMixture" not in text:
            yield [*phase, "--nu", str(GIVEN_NU), "--density", str(GIVEN_DENSITY)], GIVEN_NU, GIVEN_DENSITY
            continue
        if re.search(r"\bH2O\s*;", text):
            mu = np.exp(-51.964 + 3670.6 / T - 5.3495e-29 * T ** 10) * T ** 5.7331
            rho = 98.343885 * 0.30542 ** (-1 - (1 - T / 647.13) ** 0.081)
        else:
            mu, rho = thermo_property(text, "mu"), thermo_property(text, "rho")
        yield phase, mu / rho, rho


def visc(*arguments):
    return subprocess.run([VISC, *map(str, arguments)], capture_output=True, text=True, timeout=60)


class ImportTutorials(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.tutorials = find_tutorials()

    def assert_imports(self, path, flags, nu, rho):
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        np.save(folder / "T.npy", T)
        np.save(folder / "rate.npy", RATE)
        imported = visc("import", path, *flags, "--output", folder / "model.json")
        self.assertEqual(imported.returncode, 0, imported.stderr)
        for form, expected in ([], nu * rho), (["--kinematic"], nu):
            evaluated = visc("eval", folder / "model.json", "--temperature", folder / "T.npy",
                             "--shear-rate", folder / "rate.npy", "--output", folder / "result.npy", *form)
            self.assertEqual(evaluated.returncode, 0, evaluated.stderr)
            assert_agree({"cells": np.load(folder / "result.npy")}, {"cells": expected})

    def test_the_search_finds_the_models_that_every_version_has(self):
        self.assertLessEqual({*TRANSPORT_LAWS, *REFUSED}, {name for _, name in self.tutorials})

    def test_a_viscosity_law_is_imported_with_its_stock_formula(self):
        for path, name in self.tutorials:
            if name in REFUSED:
                continue
            with self.subTest(str(path.relative_to(TUTORIALS))):
                c = coefficients(text_of(path), name)
                if path.name.startswith("transport"):
                    self.assert_imports(path, ["--density", GIVEN_DENSITY], TRANSPORT_LAWS[name](c), GIVEN_DENSITY)
                    continue
                fluids = list(fluids_beside(path))
                self.assertTrue(fluids, "the case has no thermo")
                for flags, nu0, rho in fluids:
                    self.assert_imports(path, flags, LAMINAR_LAWS[name](c, nu0), rho)

    def test_another_model_is_refused_by_name_and_so_is_its_newtonian_part(self):
        for path, name in self.tutorials:
            if name not in REFUSED:
                continue
            listed = re.search(r"\bphases\s*\((.*?)\)", text_of(path))
            choices = [["--phase", phase] for phase in listed[1].split()] if listed else [[]]
            for dictionary in {path, *path.parent.glob(f"t*Properties{path.suffix}")}:
                for flags in choices:
                    with self.subTest(str(dictionary.relative_to(TUTORIALS)), flags=flags):
                        result = visc("import", dictionary, "--density", GIVEN_DENSITY, *flags)
                        self.assertEqual((result.returncode, result.stdout), (2, ""))
                        self.assertRegex(result.stderr, f"{name} .*{REFUSED[name]}")
