"""visc eval on .npy fields of pressure, structure and a model's own input, with several outputs."""
import json
from pathlib import Path

import numpy as np
from installed import InstalledCase

MODEL = """{"inputs": {"cure": {"unit": "", "range": [0, 1]}},
    "temperature": {"law": "constant", "eta": "0.002*(1 + cure)", "barus": 1e-8},
    "solidFraction": {"law": "field"}, "thixotropy": {"law": "moore", "a": 0.5, "c": 0.2},
    "slurry": {"law": "formula", "factor": "1 + 50*fs*structure"}, "drag": {"law": "carman-kozeny", "C": 1e8}}"""
RANGES = {"fl": (0.1, 0.9), "rate": (0, 50), "p": (-1e5, 1e8), "s": (0, 1), "cure": (0, 1)}
STEP = ("eval slurry.json --liquid-fraction fl.npy --shear-rate rate.npy --pressure p.npy --structure s.npy "
        "--set cure=cure.npy --time-step 0.3 --output eta.npy")
RANDOM = np.random.default_rng(14)


def save_fields(shape, dtype="f8"):
    """Returns the outputs of a step, written out."""
    Path("slurry.json").write_text(MODEL)
    for name, (low, high) in RANGES.items():
        np.save(name, RANDOM.uniform(low, high, shape).astype(dtype))
    fl, rate, p, s, cure = (np.load(f"{name}.npy").astype(float) for name in RANGES)
    decay = 0.5 + 0.2 * rate
    structure = 0.5 / decay + (s - 0.5 / decay) * np.exp(-0.3 * decay)
    eta = 0.002 * (1 + cure) * np.exp(1e-8 * p) * (1 + 50 * (1 - fl) * structure)
    return eta, structure, 1e8 * (1 - fl) ** 2 / (fl ** 3 + 1e-3)


class QuantityTests(InstalledCase):
    def test_each_output_has_a_file_on_every_back_end(self):
        # PoCL needs a linker on the path.
        runs = [("cpu", "f8", 1e-13, {}), ("cpu", "f4", 2e-5, {}), ("opencl", "f8", 1e-13, {"PATH": "/usr/bin"})]
        for backend, dtype, tolerance, path in runs:
            with self.subTest(backend, dtype=dtype):
                expected = save_fields((600, 500), dtype)
                output, _ = self.visc(f"{STEP} --also drag --backend {backend} --json", environment=path)
                named = [one["output"] for one in json.loads(output)["also"]]
                self.assertEqual(named, ["eta.drag.npy", "eta.advanced_structure.npy"])
                for name, values in zip(["eta.npy", "eta.advanced_structure.npy", "eta.drag.npy"], expected):
                    self.assertEqual(np.load(name).dtype, dtype)
                    self.assert_close(np.load(name), values, tolerance)

    def test_the_structure_is_advanced_in_place(self):
        _, structure, _ = save_fields(300_000)
        self.visc(f"{STEP} --also advanced_structure=s.npy")
        self.assert_close(np.load("s.npy"), structure)

    def test_a_bad_cell_is_named_and_is_bad_in_every_output(self):
        save_fields(5)
        np.save("cure.npy", [0, 0, 0, 1.5, 0])
        self.assertIn("the first is cell [3]: its cure", self.visc(STEP, status=1)[1])
        for name in ["eta.npy", "eta.advanced_structure.npy"]:
            self.assertEqual(np.isnan(np.load(name)).tolist(), [False, False, False, True, False])

    def test_a_refusal_leaves_no_file(self):
        save_fields(5)
        before = set(Path().iterdir())
        refusals = [("drag=eta.npy", "two outputs"), ("drag=d.csv", ".npy"), ("drag=absent/d.npy", "no folder")]
        for also, cause in refusals:
            with self.subTest(also):
                self.assertIn(cause, self.visc(f"{STEP} --also {also}", status=3)[1])
                self.assertEqual(set(Path().iterdir()), before)
