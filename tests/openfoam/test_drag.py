"""The drag as a momentum source, against exact Darcy-Brinkman profiles and OpenFOAM's own drag."""

import shutil
import unittest

import numpy as np

from couette_families import CELLS, GAP, GAS, LID_SPEED, MELT
from foam_case import EXACT_SOLVERS, kernel
from foam_field import assert_same_flow
from foam_meshes import CONSTRAINTS, Duct
from hook_cases import (DENSITY, NO_DIMENSIONS, ONE_FLUID_HOOKS, PHASE_HOOKS, cell_values, centres, in_region, listed,
                        open_ends, set_steps, thermo_package, transport_model)

HALF_A_PERCENT = 5e-3
SOURCE = "mush { type viscosityKernelDrag; }"

# The gas's, so that a VoF case has one viscosity throughout.
ETA = GAS[1]
SOLID, MUSH_CONSTANT = 0.4, 1500
DRAG = MUSH_CONSTANT * SOLID**2 / ((1 - SOLID) ** 3 + 1e-3)
BRINKMAN_LENGTH = np.sqrt(ETA / DRAG)
MUSH = f"""
    temperature {{ law constant; eta {ETA}; }} solidFraction {{ law field; }} solidFractionName fs;
    drag {{ law carman-kozeny; C {MUSH_CONSTANT}; }}"""
STEPS = 30


def fill_with_mush(case, sources=SOURCE):
    set_steps(case, 5, STEPS, STEPS)
    case.write_field("fs", NO_DIMENSIONS, f"uniform {SOLID}", None, None)
    region = f"region {case.region};" if case.region else ""
    case.append("system/controlDict", f"""functions {{
        fs {{ type readFields; libs ("libfieldFunctionObjects.so"); {region} fields (fs); }} }}""")
    case.create(in_region(case, "constant/fvOptions"), "dictionary", sources)
    return case


def speeds(case, across=CELLS):
    """Along the first column of cells."""
    return cell_values(case, "U", STEPS).reshape(across, -1)[:, 0]


class DarcyBrinkman(unittest.TestCase):
    def test_a_pressure_drives_the_exact_profile_through_a_uniform_mush(self):
        length, along, across, drop = 1, 4, 40, 12.0
        height = centres(GAP, across) - GAP / 2
        exact = drop / length / DRAG * (1 - np.cosh(height / BRINKMAN_LENGTH) / np.cosh(GAP / 2 / BRINKMAN_LENGTH))
        for hook, value in (transport_model, drop / MELT[0]), (thermo_package, drop):
            with self.subTest(hook.__name__):
                case = fill_with_mush(hook(self, MUSH))
                set_steps(case, 0.5, STEPS, STEPS)
                open_ends(case, length, along, across)
                case.append("0/U", "boundaryField { lid { value uniform (0 0 0); } }")
                falling = listed("scalar", list(value * (1 - centres(length, along) / length)) * across)
                for pressure in "0/p", "0/p_rgh":
                    case.append(pressure, f"""internalField {falling};
                        boundaryField {{ left {{ type fixedValue; value uniform {value}; }} }}""")
                self.assertNotIn("Warning", case.solve())
                error = assert_same_flow(speeds(case, across), exact, HALF_A_PERCENT)
                print(f"\nDarcy-Brinkman channel, {case.solver}: within {error:.2g} of the peak")

    def test_a_lid_drags_the_exact_profile_in_every_hook_and_only_the_melt_is_held_back(self):
        height = centres(GAP, CELLS)
        for hook in ONE_FLUID_HOOKS + PHASE_HOOKS:
            with self.subTest(hook.__name__):
                depth = GAP / 2 if hook in PHASE_HOOKS else GAP
                # Above the mush the profile goes on straight.
                in_mush = np.minimum([*height, GAP], depth) / BRINKMAN_LENGTH
                above = np.maximum(np.array([*height, GAP]) - depth, 0) / BRINKMAN_LENGTH
                shape = np.sinh(in_mush) + above * np.cosh(in_mush)

                case = fill_with_mush(hook(self, MUSH))
                self.assertNotIn("Warning", case.solve())
                error = assert_same_flow(speeds(case), LID_SPEED * shape[:-1] / shape[-1], HALF_A_PERCENT)
                print(f"\nDarcy-Brinkman under a lid, {hook.__name__}: within {error:.2g} of the peak")

    def test_a_restored_viscosity_does_not_cost_the_first_step_its_drag(self):
        thinning = "shear { law cross; lambda 0.1; m 0.5; } relaxation 0.5;"
        unbroken = fill_with_mush(thermo_package(self, MUSH + thinning))
        set_steps(unbroken, 0.5, 3, write_every=1)
        restarted = unbroken.twin()
        unbroken.solve()
        restarted.stop_after(2)
        restarted.solve()
        shutil.copy(restarted.path / "0/fs", restarted.path / restarted.time(2))
        restarted.stop_after(3)
        self.assertIn("relaxation continues", restarted.solve())
        assert_same_flow(cell_values(restarted, "U", 3), cell_values(unbroken, "U", 3), 1e-8)


class BesideStock(unittest.TestCase):
    MODEL = """
        temperature { law constant; eta 24; } solidFraction { law field; } liquidFractionName melting:alpha1;
        drag { law carman-kozeny; C 48000; q 0.002; }""" + DENSITY
    # With so little relaxation the liquid fraction stays as it starts. This Cu is kinematic.
    MELTING = """melting { type solidificationMeltingSource; selectionMode all; Tmelt 305; L 1; relax 1e-100;
        thermoMode lookup; Cp CpRef; CpRef 1000; beta 0; rhoRef 1; q 0.002; Cu %g; }"""

    def start(self, sources):
        case = Duct(self, kernel(self.MODEL), steps=3)
        case.append("system/fvSolution", EXACT_SOLVERS)
        case.create("constant/fvOptions", "dictionary", sources)
        liquid = listed("scalar", list(np.random.default_rng(4).uniform(0, 1, Duct.cells)))
        case.create("0/melting:alpha1", "volScalarField", f"""dimensions {NO_DIMENSIONS}; internalField {liquid};
            boundaryField {{ {CONSTRAINTS} ".*" {{ type zeroGradient; }} }}""")
        return case

    def test_it_is_the_drag_of_a_melting_source(self):
        ours, stock = self.start(self.MELTING % 0 + SOURCE), self.start(self.MELTING % 20)
        self.assertNotIn("Warning", ours.solve())
        self.assertEqual(stock.solve().count("the model has a drag block, but no source applies it"), 1)
        error = assert_same_flow(*(case.field("U", 3)["cells"] for case in (ours, stock)))
        print(f"\nU differs from that under solidificationMeltingSource by {error:.2g}")

    def test_both_at_once_draw_a_warning(self):
        self.assertRegex(self.start(self.MELTING % 20 + SOURCE).solve(), r"a drag of its own.*\n.*\n +Cu 0;")


class WrongSources(unittest.TestCase):
    def test_each_says_what_is_wrong(self):
        plain = "temperature { law constant; eta 2; }"
        for coeffs, sources, cause in ((plain, SOURCE, "finds no model with a drag"),
                                       (MUSH, SOURCE + SOURCE.replace("mush", "again"), "would each apply the drag"),
                                       (MUSH, SOURCE.replace("}", "Cu 1e5; }"), "Cu has no effect")):
            with self.subTest(cause):
                self.assertIn(cause, fill_with_mush(transport_model(self, coeffs), sources).fatal_error())

    def test_a_source_that_is_switched_off_draws_the_warning(self):
        case = fill_with_mush(transport_model(self, MUSH), SOURCE.replace("}", "active no; selectionMode all; }"))
        self.assertIn("mush { type viscosityKernelDrag; }", case.solve())
