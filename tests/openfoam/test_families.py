"""Each family of solvers, against an implicit Euler step across the gap that numpy takes from the solver's last one.

A profile holds the wall's value, those of the cells, and the lid's.
"""

import unittest

import numpy as np

from couette_families import (CELLS, GAP, GAS, LID_SPEED, LID_T, MELT, WALL_T, Boussinesq, Buoyant, CompressibleInter,
                              Inter, MultiRegion, Pimple, laminar)
from foam_case import kernel
from foam_field import assert_same_flow
from thermo_cases import CONSTANT, BuoyantBox, package

THINNING = "shear { law carreau-yasuda; etaInf 0.002; lambda 3; a 2; n 0.4; }"
ISOTHERMAL = f"temperature {{ law constant; eta 2; }} {THINNING}"
MUSHY = f"""
    temperature {{ law arrhenius; etaRef 2; TRef 900; E 20786; }}
    solidFraction {{ law linear; liquidus 887; solidus 840; }}
    slurry {{ law krieger-dougherty; fsMax 0.62; }}
    limits {{ etaMax 1e5; }}
    {THINNING}"""
DENSITY = f"density {MELT[0]};"

WIDTH = GAP / CELLS
FACE_DISTANCES = np.array([0.5, *np.ones(CELLS - 1), 0.5]) * WIDTH
ALL_MELT = np.ones(CELLS + 2)
LOWER_HALF = np.repeat([1.0, 0.0], CELLS // 2 + 1)


def profile(case, name, step):
    """Of a vector, the x component."""
    field = case.field(f"{case.region}/{name}".lstrip("/"), step)
    cells = field["cells"].reshape(CELLS, -1)[:, 0]
    return np.array([field["floor"][0], *cells, field["lid"][0]])


def on_faces(values):
    return np.array([values[0], *(values[1:-2] + values[2:-1]) / 2, values[-1]])


def melt_viscosity(case, step, mushy):
    speed = profile(case, "U", step)
    slope = np.diff(speed) / FACE_DISTANCES
    shear_rate = np.abs([slope[0], *np.diff(on_faces(speed)) / WIDTH, slope[-1]])
    at_rest = 2.0
    if mushy:
        kelvin = profile(case, "T", step)
        solid = np.clip((887 - kelvin) / (887 - 840), 0, 1)
        at_rest *= np.exp(20786 / 8.31446261815324 * (1 / kelvin - 1 / 900)) * (1 - solid / 0.62) ** (-2.5 * 0.62)
    return 0.002 + (at_rest - 0.002) * (1 + (3 * shear_rate) ** 2) ** -0.3


def diffuse(values, density, diffusivity, time_step):
    """One step of density d(values)/dt = d/dy (diffusivity d(values)/dy), with both ends held."""
    conductance = on_faces(diffusivity) / FACE_DISTANCES * time_step / WIDTH
    matrix = np.eye(CELLS + 2)
    for cell in range(1, CELLS + 1):
        below, above = conductance[cell - 1:cell + 1] / density[cell]
        matrix[cell, cell - 1:cell + 2] += [-below, below + above, -above]
    return np.linalg.solve(matrix, values)


class Families(unittest.TestCase):
    def check(self, case, written, unit=1.0, mushy=True, melt=ALL_MELT):
        """The field written, in units of `unit` Pa s, the momentum equation and, if mushy, heat conduction."""
        def mix(of_melt, of_gas):
            return melt * of_melt + (1 - melt) * of_gas

        log = case.solve()
        self.assertNotRegex(log, "Duplicate entry|FOAM Warning")
        if written:
            np.testing.assert_allclose(profile(case, written, 2) * unit, melt_viscosity(case, 2, mushy),
                                       rtol=1e-10, equal_nan=False)

        density = mix(MELT[0], GAS[0])
        viscosity = mix(melt_viscosity(case, 1, mushy), GAS[1])
        speed = diffuse(profile(case, "U", 1), density, viscosity, case.time_step)
        self.assertLess(np.max(np.abs(profile(case, "U", 2) - speed)) / LID_SPEED, 1e-6)

        if mushy:
            conduction = mix(MELT[1] / MELT[2], GAS[1] / GAS[2])
            kelvin = diffuse(profile(case, "T", 1), density, conduction, case.time_step)
            self.assertLess(np.max(np.abs(profile(case, "T", 2) - kelvin)) / (LID_T - WALL_T), 1e-6)

    def test_pimpleFoam(self):
        self.check(Pimple(self, laminar(ISOTHERMAL + DENSITY)), "nuKernel", MELT[0], mushy=False)

    def test_buoyantBoussinesqPimpleFoam(self):
        self.check(Boussinesq(self, laminar(MUSHY + DENSITY)), "nuKernel", MELT[0])

    def test_buoyantPimpleFoam(self):
        self.check(Buoyant(self, laminar(MUSHY)), "muKernel")

    def test_chtMultiRegionFoam(self):
        self.check(MultiRegion(self, laminar(MUSHY)), "muKernel")

    def test_compressibleInterFoam(self):
        self.check(CompressibleInter(self, laminar(f"phase melt; {MUSHY}")), "muKernel", melt=LOWER_HALF)

    def test_interFoam(self):
        case = Inter(self, "simulationType laminar;")
        case.append("constant/transportProperties", f"melt {{ {kernel(ISOTHERMAL + DENSITY)} }}")
        self.check(case, None, mushy=False, melt=LOWER_HALF)

    def test_wall_loads_follow_the_laminar_model_in_a_thermo_based_solver(self):
        # Beside the model, the package's own mu is a hundredth of the right one.
        ours = BuoyantBox(self, package(CONSTANT))
        ours.write("constant/turbulenceProperties", laminar("temperature { law constant; eta 0.2; }"))
        stock = BuoyantBox(self, package({**CONSTANT, "transport": ("const", "mu 0.2; Pr 2;")}))
        for case in ours, stock:
            case.measure_wall_loads()
            case.solve()
        assert_same_flow(ours.viscous_force(), stock.viscous_force())
        assert_same_flow(*(case.field("wallShearStress", 4)["lid"] for case in (ours, stock)))

    def test_two_ranks_give_the_mixture_the_same_viscosity(self):
        serial, parallel = (CompressibleInter(self, laminar(f"phase melt; {MUSHY}")) for _ in range(2))
        serial.solve()
        parallel.decompose()
        parallel.solve()
        parallel.run("reconstructPar")
        for name in "muKernel", "U":
            np.testing.assert_allclose(profile(parallel, name, 2), profile(serial, name, 2),
                                       rtol=1e-6, atol=1e-8, equal_nan=False)

    def test_a_deleted_block_is_gone_after_an_edit(self):
        case = Buoyant(self, laminar(MUSHY))
        name = "constant/turbulenceProperties"
        edited = (case.path / name).read_text().replace(MUSHY, "temperature { law constant; eta 5; }")
        self.check_edit(case, name, edited)

    def test_an_edited_model_file_is_read_again(self):
        model = '{"temperature": {"law": "constant", "eta": %g}}'
        case = CompressibleInter(self, laminar('phase melt; file "melt.json";'))
        case.append("melt.json", model % 2)
        self.check_edit(case, "melt.json", model % 5)

    def check_edit(self, case, name, edited):
        case.edit_during_run(name, edited, step=2)
        case.stop_after(3)
        case.solve()
        self.assertLess(case.field("muKernel", 1)["lid"][0], 2.001)
        np.testing.assert_allclose(case.field("muKernel", 3)["cells"], 5, rtol=1e-13, equal_nan=False)

    def test_a_mixture_needs_the_phase_named(self):
        for entry in ("", "phase metal;"):
            with self.subTest(entry):
                self.assertRegex(CompressibleInter(self, laminar(entry + MUSHY)).fatal_error(),
                                 r"phase gas;\s+phase melt;")

    def test_one_fluid_has_no_phase(self):
        self.assertIn("Remove the entry phase", Buoyant(self, laminar(f"phase melt; {MUSHY}")).fatal_error())

    def test_interFoam_is_sent_to_the_hook_for_one_phase(self):
        self.assertIn("transportModel viscosityKernel;", Inter(self, laminar(ISOTHERMAL + DENSITY)).fatal_error())
