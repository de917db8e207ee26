"""The example channel and variations of it, through "code_saturne run"."""
import json
import subprocess
import tempfile
import unittest
from pathlib import Path

import numpy as np

import exact_channel

PREPARE = Path(__file__).resolve().parents[2] / "interop/code_saturne/channel/prepare"
CARREAU = {"law": "carreau-yasuda", "etaInf": 0.002, "lambda": 0.8, "a": 2, "n": 0.5}
MUSH = {"temperature": {"law": "constant", "eta": 2}, "solidFraction": {"law": "field"},
        "slurry": {"law": "exponential", "B": 3}}
CURING = {"inputs": {"cure": {"unit": ""}}, "temperature": {"law": "constant", "eta": 2, "barus": 1e-5},
          "solidFraction": {"law": "linear", "liquidus": 500, "solidus": 400},
          "thixotropy": {"law": "moore", "a": 1, "c": 0}, "drag": {"law": "carman-kozeny", "C": 1e5},
          "shear": {"law": "formula", "eta": "eta0*(1 + cure)*(1 + structure)"}}
THERMAL_MODEL = "itherm = CS_THERMAL_MODEL_TEMPERATURE"


class Channel(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.case = Path(folder.name) / "channel"
        self.model = self.case / "DATA/viscosity.json"
        subprocess.run([PREPARE, self.case], check=True)

    def edit(self, old, new, file="SRC/channel.c"):
        text = (self.case / file).read_text()
        self.assertIn(old, text)
        (self.case / file).write_text(text.replace(old, new))

    def launch(self, name, ranks):
        """The exit status, and all that the solver and its launcher said of errors."""
        run = subprocess.run(["code_saturne", "run", "--id", name, "-n", str(ranks)], cwd=self.case, timeout=300,
                             text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        result = self.case / "RESU" / name
        self.assertNotRegex((result / "compile.log").read_text(), "(warning|error):")
        return run.returncode, run.stdout + "".join(path.read_text() for path in result.glob("error*"))

    def solve(self, name="run", ranks=1):
        """Height, velocity and viscosity of every cell, from the lowest."""
        status, said = self.launch(name, ranks)
        self.assertEqual(status, 0, said)
        parts = [np.loadtxt(self.case / f"RESU/{name}/profile-{rank}.dat") for rank in range(ranks)]
        cells = np.concatenate(parts)
        self.assertEqual(cells.shape, (120, 3))
        return cells[cells[:, 0].argsort()].T

    def assert_exact(self, solved, law):
        height, velocity, viscosity = solved
        exact_velocity, exact_viscosity = exact_channel.profile(law, height)
        errors = abs(velocity - exact_velocity).max() / exact_velocity.max(), abs(viscosity / exact_viscosity - 1).max()
        print("velocity is within %.2g of its peak, and viscosity within %.2g" % errors)
        self.assertLess(errors[0], 3e-3)
        self.assertLess(errors[1], 1.5e-2)

    def assert_stops(self, words, ranks=1):
        status, said = self.launch("run", ranks)
        self.assertNotEqual(status, 0)
        self.assertRegex(said, "(?s)ViscosityKernel: .*" + words)

    def test_the_example_has_the_exact_profile_also_on_two_ranks_and_after_a_restart(self):
        serial = self.solve("serial")
        self.assert_exact(serial, exact_channel.heated)
        np.testing.assert_allclose(self.solve("parallel", ranks=2), serial, rtol=1e-5, equal_nan=False)

        self.edit("nt_max = 60", "nt_max = 61")
        self.edit("    domain.meshes", "    domain.restart_input = 'RESU/serial/checkpoint'\n    domain.meshes",
                  "DATA/cs_user_scripts.py")
        np.testing.assert_allclose(self.solve("restart"), serial, rtol=1e-5, equal_nan=False)
        self.assertEqual((self.case / "RESU/restart/listing").read_text().count("TIME STEP NUMBER"), 1)

    def test_kelvin(self):
        self.edit("SCALE_CELSIUS", "SCALE_KELVIN")
        self.edit("COLD_WALL = 580, HOT_WALL = 680", "COLD_WALL = 853.15, HOT_WALL = 953.15")
        self.assert_exact(self.solve(), exact_channel.heated)

    def test_a_model_without_temperature_needs_no_thermal_scalar(self):
        self.edit(THERMAL_MODEL, "itherm = CS_THERMAL_MODEL_NONE")
        self.model.write_text(json.dumps({"temperature": {"law": "constant", "eta": 2}, "shear": CARREAU}))
        self.assert_exact(self.solve(), exact_channel.isothermal)

    def test_the_solid_fraction_comes_from_its_field(self):
        self.edit("->iturb = 0;", '->iturb = 0; cs_parameters_add_property("solid_fraction", 1, 1);')
        self.edit("    if (cs_thermal_model_field() &&",
                  '    cs_field_set_values(cs_field_by_name("solid_fraction"), 0.25);\n'
                  "    if (cs_thermal_model_field() &&")
        self.model.write_text(json.dumps(MUSH))
        np.testing.assert_allclose(self.solve()[2], 2 * np.exp(0.75), rtol=1e-13)

    def test_the_pressure_and_an_own_input_come_from_their_fields_and_what_is_left_out_is_said(self):
        self.edit("->iturb = 0;", '->iturb = 0; cs_parameters_add_property("cure", 1, 1);')
        self.edit("    if (cs_thermal_model_field() &&",
                  '    cs_field_set_values(cs_field_by_name("cure"), 0.25);\n    if (cs_thermal_model_field() &&')
        self.edit("fluid->ro0 = 2400;", "fluid->ro0 = 2400; fluid->p0 = 2e5;")
        self.model.write_text(json.dumps(CURING))
        np.testing.assert_allclose(self.solve()[2], 2 * np.exp(2) * 1.25 * 2, rtol=1e-6, equal_nan=False)
        self.assertRegex((self.case / "RESU/run/listing").read_text(), "(?s)not transported.*drag block has no effect")

    def test_a_missing_own_input_stops(self):
        self.model.write_text(json.dumps(CURING))
        self.assert_stops("takes cure from the solver, but no scalar field on cells is named cure")

    def test_a_missing_solid_fraction_stops(self):
        self.model.write_text(json.dumps(MUSH))
        self.assert_stops("no scalar field on cells is named solid_fraction")

    def test_a_constant_viscosity_stops(self):
        self.edit("ivivar = 1", "ivivar = 0")
        self.assert_stops("not set as variable.*ivivar = 1")

    def test_a_missing_thermal_scalar_stops(self):
        self.edit(THERMAL_MODEL, "itherm = CS_THERMAL_MODEL_NONE")
        self.assert_stops("depends on temperature, but the case has no thermal scalar")

    def test_enthalpy_is_not_taken_for_temperature(self):
        self.edit(THERMAL_MODEL, "itherm = CS_THERMAL_MODEL_ENTHALPY")
        self.assert_stops("is an enthalpy")

    def test_volume_of_fluid_stops(self):
        self.edit("->iturb = 0;", "->iturb = 0; cs_get_glob_vof_parameters()->vof_model = CS_VOF_ENABLED;")
        self.assert_stops("volume-of-fluid")

    def test_a_missing_model_stops(self):
        self.model.unlink()
        self.assert_stops("viscosity.json.*DATA/viscosity.json")

    def test_a_misspelt_key_stops(self):
        self.edit("etaInf", "etaInff", "DATA/viscosity.json")
        self.assert_stops("etaInff")

    def test_a_bad_cell_stops_every_rank_and_is_located(self):
        self.edit("cs_field_set_values(cs_thermal_model_field(), COLD_WALL);",
                  "cs_field_set_values(cs_thermal_model_field(), cs_glob_rank_id == 1 ? -300 : COLD_WALL);")
        self.assert_stops(r"temperature.*centre is \(0\.0\d, .*time step is 1\.", ranks=2)
