"""The structure of a thixotropic model as a transported field, against its exact history."""

import unittest

import numpy as np

from couette_families import CELLS, GAP
from foam_case import EXACT_SOLVERS, kernel
from foam_field import assert_agree, assert_close
from foam_meshes import CONSTRAINTS, Duct
from hook_cases import (DENSITY, NO_DIMENSIONS, ONE_FLUID_HOOKS, PHASE_HOOKS, cell_values, centres, in_region, listed,
                        open_ends, set_steps, thermo_package, transport_model)
from structure_cases import MOORE, RESTING, THIXOTROPIC, built_up, passive, sheared, thixotropic
from test_changing_meshes import DynamicBox

HALF_A_PERCENT = 5e-3


class StartUpCouette(unittest.TestCase):
    """The lid sets off at once over a melt that is fully built up."""

    SHEAR_RATE = 10
    TIME_STEP = 0.005
    # In Pa s. The exact history has one shear rate throughout, so momentum must cross the gap well within a step.
    ETA = 2400

    def start(self, hook=transport_model, steps=400, name="structure", coeffs=thixotropic(ETA)):
        case = hook(self, coeffs)
        set_steps(case, self.TIME_STEP, steps, write_every=min(steps, 50))
        case.append(in_region(case, "0/U"),
                    f"boundaryField {{ lid {{ value uniform ({self.SHEAR_RATE * GAP} 0 0); }} }}")
        case.write_field(name, NO_DIMENSIONS, "uniform 1", None, None)
        return case

    def check(self, case, steps):
        exact = {step: sheared(1, self.SHEAR_RATE, step * self.TIME_STEP) for step in steps}
        return max(assert_close(cell_values(case, "structure", step), exact[step], HALF_A_PERCENT) for step in steps)

    def test_it_follows_the_exact_history_on_one_rank_on_two_and_across_a_restart(self):
        steps = range(50, 401, 50)
        unbroken = self.start()
        unbroken.append("system/fvSolution", EXACT_SOLVERS)
        parallel, restarted = unbroken.twin(), unbroken.twin()
        self.assertNotIn("Warning", unbroken.solve())
        parallel.decompose("(1 2 1)")
        for case in parallel, restarted:
            case.stop_after(100)
            case.solve()
            case.stop_after(400)
            self.assertIn("read from 0.5/structure", case.solve())

        errors = [self.check(case, steps) for case in (unbroken, parallel, restarted)]
        print("\nstart-up Couette flow: the structure is within %.2g, %.2g on two ranks, %.2g restarted" % (*errors,))
        for case in parallel, restarted:
            assert_close(cell_values(case, "structure", 400), cell_values(unbroken, "structure", 400), 1e-9)

        structure = cell_values(unbroken, "structure", 400)
        nu = unbroken.field("nu", 400)
        assert_close(nu["cells"], 1 / (1 - 0.9 * structure) ** 2)
        assert_close(nu["floor"], nu["cells"][:2])

    def test_every_hook_restarts_it_and_advances_it_once_a_step_under_outer_correctors_and_sub_cycles(self):
        for hook in ONE_FLUID_HOOKS + PHASE_HOOKS:
            with self.subTest(hook.__name__):
                name = "structure.melt" if hook in PHASE_HOOKS else "structure"
                case = self.start(hook, name=name, coeffs=passive(self.ETA))
                if hook in PHASE_HOOKS:
                    case.append("0/alpha.melt", "internalField uniform 1;")
                correctors = "PIMPLE { nOuterCorrectors 3; turbOnFinalIterOnly false; }"
                case.append(in_region(case, "system/fvSolution"),
                            correctors + 'solvers { "alpha.*" { nAlphaSubCycles 2; } }')
                if case.region:
                    case.append("system/fvSolution", correctors)
                log = ""
                for steps in 10, 20:
                    set_steps(case, self.TIME_STEP, steps, write_every=10)
                    log += case.solve()
                self.assertNotIn("Warning", log)
                self.assertGreaterEqual(log.count(f"Solving for {name},"), 3 * 20)
                assert_close(cell_values(case, name, 20), sheared(1, self.SHEAR_RATE, 20 * self.TIME_STEP), 1e-3)

    def test_layers_of_different_structure_flow_the_same_on_two_ranks(self):
        serial = self.start(steps=2, coeffs=thixotropic(2.4))
        serial.append("0/structure", f"internalField {listed('scalar', list(np.repeat(centres(1, CELLS), 2)))};")
        serial.append("system/fvSolution", EXACT_SOLVERS)
        parallel = serial.twin()
        parallel.decompose("(1 2 1)")
        for case in serial, parallel:
            case.solve()
        assert_close(cell_values(parallel, "structure", 2), cell_values(serial, "structure", 2))

    def test_an_edit_of_the_model_keeps_it(self):
        case = self.start(steps=20)
        name = "constant/transportProperties"
        case.edit_during_run(name, (case.path / name).read_text().replace("2400/", "2500/"), step=10)
        self.assertEqual(case.solve().count("result      nu,"), 2)
        self.check(case, [20])

    def test_without_a_file_it_starts_from_equilibrium_and_says_so(self):
        case = self.start(steps=2, coeffs=passive(self.ETA) + "structureName lambda;")
        speeds = np.repeat(self.SHEAR_RATE * centres(GAP, CELLS), 2)
        case.append("0/U", f"internalField {listed('vector', [f'({speed} 0 0)' for speed in speeds])};")
        self.assertIn("lambda, 0.2 to 0.2; it had no file, so it starts from equilibrium", case.solve())
        assert_close(cell_values(case, "lambda", 2), np.array([0.2]), 1e-8)

    def test_it_may_be_left_at_equilibrium(self):
        case = self.start(steps=20, coeffs=passive(self.ETA) + "structure equilibrium; outputs (advancedStructure);")
        self.assertIn("at equilibrium in each cell", case.solve())
        assert_close(cell_values(case, "advancedStructureKernel", 20), np.array([0.2]), 1e-8)
        self.assertFalse((case.path / case.time(20) / "structure").exists())


class Channel(unittest.TestCase):
    """Both walls move, so each layer of melt is sheared at one rate for as long as it takes from the inlet."""

    LENGTH, ALONG, ACROSS = 0.1, 80, 3
    FLOOR_SPEED, SHEAR_RATE = 0.1, 5
    TIME_STEP, STEPS = 0.004, 300
    INLET = 0.9

    def speeds(self):
        return self.FLOOR_SPEED + self.SHEAR_RATE * centres(GAP, self.ACROSS)

    def start(self, hook=transport_model, scheme="Gauss linearUpwind grad(structure)"):
        case = hook(self, passive(0.24))
        set_steps(case, self.TIME_STEP, self.STEPS, self.STEPS)
        case.write_field("structure", NO_DIMENSIONS, "uniform 0.5", None, None)
        open_ends(case, self.LENGTH, self.ALONG, self.ACROSS)
        layers = [f"({speed} 0 0)" for speed in self.speeds()]
        case.append("0/U", f"""internalField {listed("vector", list(np.repeat(layers, self.ALONG)))};
            boundaryField {{ left {{ type fixedValue; value {listed("vector", layers)}; }}
                floor {{ value uniform ({self.FLOOR_SPEED} 0 0); }}
                lid {{ value uniform ({self.FLOOR_SPEED + self.SHEAR_RATE * GAP} 0 0); }} }}""")
        case.append("0/structure", f"boundaryField {{ left {{ type fixedValue; value uniform {self.INLET}; }} }}")
        case.replace("system/fvSchemes", "|phiv),.*", "|phiv),[^s].*")
        if scheme:
            case.append("system/fvSchemes", f"divSchemes {{ div(phi,structure) {scheme}; }}")
        return case

    def check(self, case, tolerance=HALF_A_PERCENT):
        if case.parallel:
            case.run("reconstructPar")
        age = centres(self.LENGTH, self.ALONG) / self.speeds()[:, None]
        exact = sheared(self.INLET, self.SHEAR_RATE, age).ravel()
        return assert_close(case.field("structure", self.STEPS)["cells"], exact, tolerance)

    def test_it_is_advected_by_a_flux_of_volume_or_of_mass_and_between_ranks(self):
        cases = self.start(), self.start(thermo_package), self.start()
        cases[-1].decompose()
        for case in cases:
            self.assertIn("Its scheme is that of div(phi,structure)", case.solve())
        errors = tuple(self.check(case) for case in cases)
        print("\nchannel: the structure is within %.2g, %.2g by a mass flux, %.2g on two ranks" % errors)
        assert_close(cases[0].field("nu", self.STEPS)["left"], np.array([1e-4 * (1 + 1e-9 * self.INLET)]), 1e-13)

    def test_without_a_scheme_and_a_solver_it_says_which_it_takes(self):
        case = self.start(scheme=None)
        case.replace("system/fvSolution", '".*"', '"U.*"')
        log = case.solve()
        self.assertEqual(log.count("It takes Gauss upwind, since fvSchemes has no div(phi,structure)"), 1)
        self.assertIn("relTol 0; }, since fvSolution has no structure", log)
        print(f"\nchannel: upwind is within {self.check(case, 3 * HALF_A_PERCENT):.2g}")

    def test_a_steady_solver_stops_until_the_structure_is_given_a_time_step(self):
        case = self.start(scheme="bounded Gauss linearUpwind grad(structure)")
        case.solver = "simpleFoam"
        case.append("system/fvSchemes", "ddtSchemes { default steadyState; }")
        case.append("system/fvSolution", "SIMPLE { } relaxationFactors { fields { p 0.3; } equations { U 0.7; } }")
        self.assertRegex(case.fatal_error(), r"(?s)steadyState gives it none.*equilibrium;.*ddt\(structure\) Euler;")
        case.append("system/fvSchemes", "ddtSchemes { ddt(structure) Euler; }")
        case.solve()
        self.check(case)

    def test_a_scheme_that_overshoots_leaves_it_within_0_and_1(self):
        case = self.start(scheme="Gauss linear")
        set_steps(case, self.TIME_STEP, 10, write_every=10)
        case.append("0/structure", "internalField uniform 1; boundaryField { left { value uniform 0; } }")
        case.solve()
        structure = cell_values(case, "structure", 10)
        self.assertTrue(0 <= structure.min() < 0.3 and 0.9 < structure.max() <= 1, structure)


class PeriodicDuct(DynamicBox):
    mesh, cells = Duct.mesh, Duct.cells


class RoughMeshes(unittest.TestCase):
    def write_structure(self, case, cells):
        case.create("0/structure", "volScalarField", f"""dimensions {NO_DIMENSIONS}; internalField {cells};
            boundaryField {{ {CONSTRAINTS} ".*" {{ type zeroGradient; }} }}""")

    def test_a_restart_changes_nothing_with_cyclic_symmetry_and_processor_patches(self):
        unbroken = PeriodicDuct(self, kernel(THIXOTROPIC + DENSITY), steps=4)
        self.write_structure(unbroken, listed("scalar", list(np.random.default_rng(3).uniform(0.1, 0.9, Duct.cells))))
        unbroken.append("system/fvSolution", EXACT_SOLVERS)
        unbroken.decompose()
        restarted = unbroken.twin()
        unbroken.solve()
        for steps in 2, 4:
            restarted.stop_after(steps)
            restarted.solve()
        for name in "structure", "nu":
            for folder in unbroken.folders():
                assert_agree(restarted.field(name, 4, folder), unbroken.field(name, 4, folder))

    def test_a_uniform_structure_stays_uniform_on_a_mesh_that_moves_or_is_refined(self):
        moving = """dynamicFvMesh dynamicMotionSolverFvMesh; motionSolverLibs ("libfvMotionSolvers.so");
            motionSolver velocityComponentLaplacian; component x; diffusivity uniform;"""
        refining = """dynamicFvMesh dynamicRefineFvMesh; refineInterval 1; field T;
            lowerRefineLevel 440; upperRefineLevel 500; unrefineLevel 0; nBufferLayers 1; maxRefinement 2;
            maxCells 5000; correctFluxes ((phi none) (phi_0 none)); dumpLevel false;"""
        drag = "solidFraction { law linear; liquidus 500; solidus 250; } drag { law carman-kozeny; C 100; }"
        for change in moving, refining:
            with self.subTest(change.split()[1]):
                case = DynamicBox(self, kernel(RESTING + drag + DENSITY), steps=2)
                self.write_structure(case, "uniform 0.1")
                case.create("constant/dynamicMeshDict", "dictionary", change)
                case.create("constant/fvOptions", "dictionary", "mush { type viscosityKernelDrag; }")
                case.create("0/pointMotionUx", "pointScalarField", """
                    dimensions [0 1 -1 0 0 0 0]; internalField uniform 0;
                    boundaryField { hotWall { type zeroGradient; }
                        inlet { type fixedValue; value uniform 0.3; } outlet { type fixedValue; value uniform 0; } }""")
                case.append("system/fvSolution", EXACT_SOLVERS + """PIMPLE {
                    nOuterCorrectors 2; turbOnFinalIterOnly false; moveMeshOuterCorrectors true; }""")
                case.solve()
                self.assertTrue((case.path / case.time(2) / "polyMesh/points").exists())
                assert_close(case.field("structure", 2)["cells"], built_up(0.1, 2 * case.time_step))


class WrongCases(unittest.TestCase):
    def test_a_file_that_is_no_structure_is_refused(self):
        for dimensions, value in (NO_DIMENSIONS, 1.5), ("[0 0 0 1 0 0 0]", 0.5):
            with self.subTest(value):
                case = transport_model(self, THIXOTROPIC)
                case.write_field("structure", dimensions, f"uniform {value}", None, None)
                self.assertRegex(case.fatal_error(), f"a pure number from 0 to 1, but .*structure.* to {value}")

    def test_a_wrong_keyword_says_what_to_write(self):
        plain = "temperature { law constant; eta 2; }"
        for coeffs, remedy in ((THIXOTROPIC + "structureName p;", "structureName <name>;"),
                               (THIXOTROPIC + "structure steady;", "transported or equilibrium"),
                               (THIXOTROPIC + "flux rhoPhi;", "flux rhoPhi, but this run has no such field"),
                               (THIXOTROPIC + "structure equilibrium; flux phi;", "flux has no effect"),
                               (plain + "structure equilibrium;", "without a thixotropy block"),
                               (plain + MOORE, "structure")):
            with self.subTest(coeffs):
                self.assertIn(remedy, transport_model(self, coeffs).fatal_error())

    def test_local_time_stepping_is_refused(self):
        case = PHASE_HOOKS[0](self, THIXOTROPIC)
        case.append("system/fvSchemes", "ddtSchemes { default localEuler; }")
        self.assertIn("localEuler gives it none", case.fatal_error())
