"""Runs the examples of the README and the manual as they are printed, with the installation at ~/visc."""
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

import numpy as np

from pages import PAGES, README, ROOT, blocks, readme_files

NUMBER = re.compile(r"\d+(?:\.\d+)?(?:e[-+]?\d+)?")
STOCK_MODEL = "transportModel CrossPowerLaw; CrossPowerLawCoeffs { nu0 1e-3; nuInf 1e-6; m 0.5; n 0.7; }"
STOCK_MIXTURE = {
    "momentumTransport": "simulationType RAS; RAS { model kEpsilon; viscosityModel BirdCarreau; nuInf 0; k 2; n 0.4; }",
    "phaseProperties": "phases (melt air);",
    "physicalProperties.melt": "viscosityModel constant; nu 1e-3; rho 2400;",
    "physicalProperties.air": "viscosityModel constant; nu 1e-5; rho 1;",
}
# What the C fragments take as given.
SURROUNDINGS = """
    #include <stdio.h>
    #include <viscosity_kernel.h>
    typedef struct _cl_event *cl_event;
    extern visc_model *model;
    extern visc_engine *engine;
    extern visc_pending *pending;
    extern visc_error error;
    extern int64_t cells;
    extern double *T, *grad_U, *nu, *slope, *rate, *eta, *p, *s, *drag, dt;
    extern void *queue, *T_mem, *rate_mem, *eta_mem, *rate_written;
"""


def melt(temperature, rate):
    """The README's model, written out."""
    shift = np.exp(20786 / 8.314462618 * (1 / temperature - 1 / 900))
    return shift * (0.002 + 1.998 * (1 + (0.8 * shift * rate) ** 1.7) ** (-0.65 / 1.7))


def numbers(text):
    return [float(number) for number in NUMBER.findall(text)]


class Examples(unittest.TestCase):
    def setUp(self):
        self.home = Path(self.enterContext(tempfile.TemporaryDirectory()))
        (self.home / "visc").symlink_to(Path(os.environ["VISC_PREFIX"]).resolve())
        shutil.copytree(ROOT / "docs", self.home / "docs")
        self.write_readme_files()

    def write_readme_files(self):
        for name, text in readme_files().items():
            (self.home / name).write_text(text)

    def shell(self, line, status=0):
        """Runs the line with the PATH that the README sets, and returns standard output."""
        export, = re.findall(r"^export PATH=.*", README.read_text("utf-8"), re.MULTILINE)
        result = subprocess.run(["bash", "-c", f"{export}\n{line}"], cwd=self.home, capture_output=True, timeout=120,
                                encoding="utf-8", env={"HOME": str(self.home), "PATH": os.environ["PATH"]})
        self.assertEqual(result.returncode, status, f"{line}\n{result.stdout}{result.stderr}")
        return result.stdout

    def run_transcript(self, words):
        """Runs the README's one command that holds the words. It must print what is shown, up to any `...`."""
        (line, shown), = [text[2:].split("\n", 1) for text in blocks(README, "console") if words in text]
        printed = self.shell(line)
        if shown.endswith("...\n"):
            shown = shown.removesuffix("...\n")
            printed = "".join(printed.splitlines(keepends=True)[:shown.count("\n")])
        self.assertEqual(NUMBER.sub("#", printed).split(), NUMBER.sub("#", shown).split())
        np.testing.assert_allclose(numbers(printed), numbers(shown), rtol=1e-6)
        return printed

    def test_the_readme_prints_what_it_shows(self):
        transcripts = blocks(README, "console")
        self.assertTrue(transcripts)
        for text in transcripts:
            with self.subTest(text):
                self.run_transcript(text)

    def test_the_c_program_follows_the_formula(self):
        np.testing.assert_allclose(numbers(self.run_transcript("$ cc")), [melt(900, 1), melt(950, 100)], rtol=1e-6)

    def test_the_c_program_fails_without_its_model(self):
        self.run_transcript("$ cc")
        self.assertIn("melt.json", self.shell("rm melt.json && ./a.out 2>&1", status=1))

    def test_the_fit_finds_the_model_behind_the_sample(self):
        self.run_transcript("$ visc fit")
        table = self.shell("visc eval fitted.json --temperature 880 960 --shear-rate 0.05 2 500")
        temperature, rate, viscosity = np.loadtxt(table.splitlines()[1:]).T
        # The sample has 1 % of noise.
        np.testing.assert_allclose(viscosity, melt(temperature, rate), rtol=0.01)
        self.assertIn("<svg", (self.home / "fitted.svg").read_text("utf-8"))

    def test_every_model_is_accepted(self):
        models = [(page, text) for page in PAGES for text in blocks(page, "json", "jsonc")]
        self.assertGreater(len(models), 5)
        for page, text in models:
            with self.subTest(page=page, model=text):
                (self.home / "model.json").write_text(text)
                self.assertIn("transportModel", self.shell("visc export model.json --format openfoam"))

    def test_every_command_line_succeeds(self):
        shutil.copytree(ROOT / "docs/command", self.home, dirs_exist_ok=True)
        np.save(self.home / "T.npy", [900.0, 950.0])
        (self.home / "cells.csv").write_text("T,shear rate\n900,1\n")
        (self.home / "constant").mkdir()
        (self.home / "constant/transportProperties").write_text(STOCK_MODEL)
        for name, text in STOCK_MIXTURE.items():
            (self.home / "constant" / name).write_text(text)
        # visc bench takes seconds to compile its kernels, and has tests of its own.
        examples = [re.findall(r"(?m)^visc (?!bench).*", text) for page in PAGES for text in blocks(page, "sh")]
        self.assertGreater(sum(map(len, examples)), 10)
        for lines in examples:
            self.write_readme_files()
            for line in lines:
                with self.subTest(line):
                    self.shell(line)

    def test_every_c_fragment_compiles(self):
        fragments = [text for page in PAGES if page != README for text in blocks(page, "c")]
        self.assertTrue(fragments)
        for text in fragments:
            with self.subTest(text):
                (self.home / "fragment.c").write_text(f"{SURROUNDINGS}void fragment(void) {{\n{text}}}\n")
                self.shell("cc -std=c99 -pedantic -Werror -fsyntax-only -I ~/visc/include fragment.c")
