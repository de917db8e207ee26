"""Python's inputs and outputs by name."""
import copy
import dataclasses
import itertools
import pickle
import unittest

import numpy as np
import viscositykernel as vk
from hosts import HERE
from melt import MELT, SLURRY, assert_near, cells, exact

PASTE = vk.Model.load(HERE / "paste.json")
TIME_STEP = 0.25


def paste_cells(*shape, dtype=np.float64):
    random = np.random.default_rng(4)
    ranges = {"temperature": (820, 980), "shear_rate": (0.1, 20), "pressure": (-1e5, 5e7), "structure": (0, 1),
              "cure": (0, 1)}
    return {name: random.uniform(*bounds, shape).astype(dtype) for name, bounds in ranges.items()}


def paste_exact(temperature, shear_rate, pressure, structure, cure):
    """The outputs of paste.json after one time step."""
    temperature, shear_rate, pressure, structure, cure = (
        np.array(value, np.longdouble) for value in (temperature, shear_rate, pressure, structure, cure))
    relaxation = 0.5 + 0.2 * shear_rate
    advanced = 0.5 / relaxation + (structure - 0.5 / relaxation) * np.exp(-relaxation * TIME_STEP)
    viscosity = 2 * np.exp(2e-8 * pressure) * (1 + 3 * advanced) * np.exp(2 * cure)
    solid = (1000 - temperature) / 200
    return {"viscosity": viscosity, "advanced_structure": advanced, "solid_fraction": solid,
            "drag": 1e5 * solid ** 2 / ((1 - solid) ** 3 + 1e-3), "derivative_by_cure": 2 * viscosity}


class Names(unittest.TestCase):
    def test_quantities(self):
        listed = {(each.name, each.role.name): each.unit for each in PASTE.quantities}
        self.assertEqual(vk.Quantity("temperature", "K", vk.QuantityRole.NEEDED_INPUT), PASTE.quantities[0])
        self.assertEqual("Pa", listed["pressure", "NEEDED_INPUT"])
        self.assertEqual("", listed["structure", "OPTIONAL_INPUT"])
        self.assertEqual("kg/(m^3 s)", listed["drag", "OUTPUT"])

    def test_every_listed_output_may_be_asked_for(self):
        names = [each.name for each in PASTE.quantities if each.role == vk.QuantityRole.OUTPUT]
        given = paste_cells(5)
        result = PASTE.evaluate(inputs=given, outputs=dict.fromkeys(names, True), time_step=TIME_STEP)
        self.assertEqual(names, list(result.outputs))
        for name, expected in paste_exact(**given).items():
            assert_near(getattr(result, name), expected)
        assert_near(result.stress, result.viscosity * given["shear_rate"])

    def test_the_polystyrene_of_open_inj_mold_sim(self):
        polystyrene = vk.Model({
            "temperature": {"law": "wlf-pressure", "D1": 4.76e10, "D2": 373.15, "D3": 0.51e-6, "A1": 25.7, "A2": 61.06},
            "shear": {"law": "cross", "tauStar": 30800, "m": 1 - 0.252}})
        result = polystyrene.evaluate(493.15, 1000, pressure=[0, 50e6], liquid_viscosity=True)
        np.testing.assert_allclose(result.liquid_viscosity, [1906.6, 71153], rtol=3e-5)
        np.testing.assert_allclose(result.viscosity, [83.3, 216.2], rtol=6e-4)
        self.assertEqual(("temperature", "shear_rate"), result.copied)

    def test_the_solid_fraction_goes_in_and_comes_out(self):
        temperature, rate = cells(3)
        solid, out = np.array([-0.005, 0.25, 0.5]), np.zeros(6)[::-2]
        result = SLURRY.evaluate(temperature, rate, solid_fraction=solid, outputs={"solid_fraction": out})
        self.assertIs(out, result.solid_fraction)
        self.assertEqual([0, 0.25, 0.5], list(out))
        assert_near(result.viscosity, exact(temperature, rate, out))

    def test_own_inputs_may_have_the_names_of_keywords(self):
        names = "engine", "out", "lambda", "self", "inputs", "Filler_2"
        terms = "+".join(f"{10 ** power}*{name}^2" for power, name in enumerate(names))
        model = vk.Model({"inputs": {name: {"unit": ""} for name in names},
                          "temperature": {"law": "formula", "eta": f"1 + {terms}"}})
        given = dict(zip(names[:-1], (1, 2, 3, 0, 1)))
        result = model.evaluate(inputs=given, filler2=2, derivative_by_lambda=True, derivative_by_filler_2=True)
        assert_near(result.viscosity, 410942)
        assert_near(result.derivative_by_lambda, 600)
        self.assertIs(result.outputs["derivative_by_Filler_2"], result.derivative_by_filler_2)

    def test_none_and_false_ask_for_nothing(self):
        result = MELT.evaluate(900, 1, pressure=None, drag=False, inputs={"cure": None}, outputs={"drag": False})
        self.assertEqual(["viscosity"], list(result.outputs))
        with self.assertRaisesRegex(AttributeError, "no 'drag'.*asked for are: viscosity"):
            result.drag

    def test_a_result_is_still_a_plain_dataclass(self):
        result = PASTE.evaluate(**paste_cells(2), drag=True)
        for twin in pickle.loads(pickle.dumps(result)), copy.copy(result), dataclasses.replace(result, message="new"):
            np.testing.assert_array_equal(twin.drag, result.drag)
        self.assertIsNone(vk.Result(0, None, "", (), np.ones(1)).stress)


class Layouts(unittest.TestCase):
    def test_the_structure_advances_in_place(self):
        views = {"plain": lambda a: a, "every other": lambda a: a[:, ::2], "backwards": lambda a: a[::-1]}
        for (name, view), dtype in itertools.product(views.items(), (np.float64, np.float32)):
            with self.subTest(name, dtype=dtype):
                given = {key: view(values) for key, values in paste_cells(3, 4, dtype=dtype).items()}
                expected = paste_exact(**given)
                result = PASTE.evaluate(**given, time_step=TIME_STEP, drag=True, advanced_structure=given["structure"])
                self.assertEqual((*given, "advanced_structure") if name == "backwards" else (), result.copied)
                self.assertEqual(dtype, result.drag.dtype)
                assert_near(given["structure"], expected["advanced_structure"])
                assert_near(result.viscosity, expected["viscosity"])
                assert_near(result.drag, expected["drag"])

    def test_each_array_has_a_stride_of_its_own(self):
        given = paste_cells(9)
        for width, name in enumerate(given, 2):
            given[name] = np.repeat(given[name], width)[::width]
        drag, nu = np.zeros((9, 7))[:, 0], np.zeros((9, 8))[:, 0]
        PASTE.evaluate(**given, time_step=TIME_STEP, drag=drag, viscosity=nu, kinematic=True, allow_copy=False)
        assert_near(drag, paste_exact(**given)["drag"] / 2400)
        assert_near(nu, paste_exact(**given)["viscosity"] / 2400)

    def test_broadcasting_and_a_bad_cell_on_a_device(self):
        given = {**paste_cells(2, 3), "pressure": 1e7, "cure": np.array([[0.5], [0.25]])}
        expected = paste_exact(**given)["viscosity"]
        given["structure"][1, 2] = 1.5
        with vk.Engine(backend="opencl") as device:
            result = PASTE.evaluate(**given, time_step=TIME_STEP, drag=True, engine=device)
        self.assertEqual((("pressure", "cure"), (1, 2)), (result.copied, result.first_bad_cell))
        self.assertIn("structure = 1.5", result.message)
        self.assertTrue(np.isnan(result.drag[1, 2]))
        assert_near(result.viscosity[:, :2], expected[:, :2])


class Refused(unittest.TestCase):
    def test_the_cause_is_named_and_nothing_is_written(self):
        out = np.full(4, 7.0)
        cases = [(TypeError, "no input or output 'presure'. Did you mean 'pressure'", {"presure": 1e5}),
                 (TypeError, "Did you mean 'advanced_structure'", {"advanced_structur": np.zeros(4)}),
                 (TypeError, "Did you mean 'time_step'", {"timestep": 0.1}),
                 (TypeError, "'colour'. Its inputs are: temperature, .*cure. Its outputs are: ", {"colour": True}),
                 (ValueError, "unknown input 'cur'; did you mean 'cure'", {"inputs": {"cur": 1}}),
                 (ValueError, "unknown output 'dreg'; did you mean 'drag'", {"outputs": {"dreg": True}}),
                 (ValueError, "NUL", {"outputs": {"drag\0": True}}),
                 (TypeError, "is a str, not 3", {"inputs": {3: 1}}),
                 (ValueError, "pressure array is given twice", {"inputs": {"Pressure": 1}}),
                 (ValueError, "temperature array is given twice", {"inputs": {"temperature": 900}}),
                 (ValueError, "viscosity array is given twice", {"viscosity": True}),
                 (ValueError, "pressure array is missing", {"pressure": None}),
                 (ValueError, "structure array is missing", {"structure": None, "time_step": 1}),
                 (ValueError, "time step is -1", {"time_step": -1}),
                 (TypeError, "time_step is one number", {"time_step": np.ones(4)}),
                 (TypeError, "outputs={'solid_fraction': True}", {"solid_fraction": True}),
                 (ValueError, r"cure has \(3,\)", {"cure": np.ones(3)}),
                 (ValueError, "cure would have to be copied", {"cure": 0.5, "allow_copy": False}),
                 (ValueError, "drag array overlaps", {"drag": out[::-1]}),
                 (TypeError, "drag output must be a NumPy array", {"drag": 1})]
        for kind, cause, change in cases:
            with self.subTest(cause), self.assertRaisesRegex(kind, cause):
                PASTE.evaluate(**{**paste_cells(4), "out": out, **change})
        np.testing.assert_array_equal(out, 7)

    def test_what_a_model_lacks(self):
        self.assertRaisesRegex(TypeError, "no input or output 'pressure'. Its", MELT.evaluate, 900, 1, pressure=1e5)
        self.assertRaisesRegex(ValueError, "gives no drag", MELT.evaluate, 900, 1, outputs={"drag": True})
        self.assertRaisesRegex(ValueError, "no thixotropy block", MELT.evaluate, 900, 1, time_step=1)
        self.assertRaisesRegex(ValueError, "pressure", PASTE.evaluate_cell, 900, 1)
