"""kernelRhoThermo under turbulence, against the stock package on the flow that each of them gives."""

import shutil
import unittest

import numpy as np

from foam_case import Case
from foam_field import assert_agree, assert_same_flow
from foam_version import IS_DEBIAN
from thermo_cases import CONSTANT, SOLVERS, BuoyantBox, CompressibleInterBox, MeltingBox, MultiRegionBox, package

STEPS = 4
TOLERANCE = 1e-6

# mu falls from 0.0098 Pa s at 860 K to 0.0026 Pa s at 920 K.
MU_COEFFS = "0.9042 -1.9e-3 1e-6"
MU_POLYNOMIAL = "0.9042 - 1.9e-3*T + 1e-6*T^2"
THINNING = """
    temperature { law arrhenius; etaRef 2; TRef 900; E 20786; }
    shear { law carreau-yasuda; etaInf 0.002; lambda 3; a 2; n 0.4; }"""


def formula(eta):
    return f'temperature {{ law formula; eta "{eta}"; }}'


def polynomial(mu_coeffs):
    return {
        "transport": ("polynomial", f"muCoeffs<8> ({mu_coeffs} 0 0 0 0 0); kappaCoeffs<8> (50 0.02 0 0 0 0 0 0);"),
        "thermo": ("hPolynomial", "CpCoeffs<8> (900 0.2 0 0 0 0 0 0); Hf 0; Sf 0;"),
        "equationOfState": ("icoPolynomial", "rhoCoeffs<8> (2650 -0.28 0 0 0 0 0 0);"),
    }


# Its own mu is wrong, so a solver that used it would show.
WITHOUT_MU = polynomial("0.5 0 0")
MU_FORMULA = formula(MU_POLYNOMIAL)


def thinning_viscosity(kelvin, shear_rate):
    at_rest = 2 * np.exp(20786 / 8.31446261815324 * (1 / kelvin - 1 / 900))
    return 0.002 + (at_rest - 0.002) * (1 + (3 * shear_rate) ** 2) ** -0.3


def shear_rates(gradients):
    gradient = gradients.reshape(-1, 3, 3)
    strain = (gradient + gradient.transpose(0, 2, 1)) / 2
    return np.sqrt(2 * (strain ** 2).sum(axis=(1, 2)))


class BubbleColumn(Case):
    """Each phase has its own velocity. The water's package is the plugin's."""

    tutorial = "multiphase/twoPhaseEulerFoam/laminar/bubbleColumn"
    solver = "twoPhaseEulerFoam"
    time_step = 0.005

    def prepare(self):
        super().prepare()
        self.run("setFields")
        self.append("system/controlDict", "writeControl timeStep; writeFormat ascii; adjustTimeStep no;")
        self.append("system/fvSolution", "PIMPLE { nOuterCorrectors 1; }")
        self.append("constant/thermophysicalProperties.water",
                    f"thermoType {{ type kernelRhoThermo; }} viscosityKernelCoeffs {{ {THINNING} }}")


class AgreementWithStockTransport(unittest.TestCase):
    def check(self, box, turbulence, energy="sensibleEnthalpy", ranks=1):
        ours = box(self, package(WITHOUT_MU, energy, MU_FORMULA), turbulence)
        stock = box(self, package(polynomial(MU_COEFFS), energy), turbulence)
        # The function objects do not know icoReactingMultiphaseInterFoam's turbulence models.
        has_loads = box is not MeltingBox
        for case in ours, stock:
            if has_loads:
                case.measure_wall_loads()
            if ranks == 2:
                case.decompose()
            self.assertNotIn("viscosityKernel: ", case.solve())

        differences = {name: assert_same_flow(ours.cells(name, STEPS), stock.cells(name, STEPS), TOLERANCE)
                       for name in ("U", "T")}
        if has_loads:
            differences["force"] = assert_same_flow(ours.viscous_force(), stock.viscous_force(), TOLERANCE)
            stresses = (case.field(f"{box.region}/wallShearStress".lstrip("/"), STEPS, case.folders()[0])["lid"]
                        for case in (ours, stock))
            differences["stress"] = assert_same_flow(*stresses, TOLERANCE)
        print(f"\n{box.solver}, {turbulence}, differs from stock by",
              ", ".join(f"{value:.1g} in {name}" for name, value in differences.items()))

    def test_in_each_solver_under_each_turbulence_model(self):
        for box in SOLVERS:
            # v1912's melting solver has no k-omega SST.
            lacks_sst = IS_DEBIAN and box is MeltingBox
            for turbulence in ("kEpsilon", "Smagorinsky") if lacks_sst else ("kEpsilon", "kOmegaSST", "Smagorinsky"):
                with self.subTest(box.solver, turbulence=turbulence):
                    self.check(box, turbulence)

    def test_laminar(self):
        self.check(BuoyantBox, "laminar")

    def test_with_a_turbulence_model_for_each_phase(self):
        cases = [CompressibleInterBox(self, melt)
                 for melt in (package(WITHOUT_MU, coeffs=MU_FORMULA), package(polynomial(MU_COEFFS)))]
        for case in cases:
            case.write("constant/turbulenceProperties", "simulationType twoPhaseTransport;")
            for phase in "melt", "gas":
                case.write(f"constant/turbulenceProperties.{phase}", "simulationType laminar;")
            case.solve()
        assert_same_flow(*(case.cells("U", STEPS) for case in cases), TOLERANCE)

    def test_with_internal_energy_on_two_ranks(self):
        for box in BuoyantBox, CompressibleInterBox:
            with self.subTest(box.solver):
                self.check(box, "kOmegaSST", "sensibleInternalEnergy", ranks=2)

    def test_the_comparison_would_notice_a_viscosity_that_is_a_tenth_too_high(self):
        for box in SOLVERS:
            with self.subTest(box.solver):
                ours = box(self, package(WITHOUT_MU, coeffs=formula(f"1.1*({MU_POLYNOMIAL})")), "kEpsilon")
                stock = box(self, package(polynomial(MU_COEFFS)), "kEpsilon")
                for case in ours, stock:
                    case.solve()
                with self.assertRaisesRegex(AssertionError, "relative difference"):
                    assert_same_flow(ours.cells("U", STEPS), stock.cells("U", STEPS), 10 * TOLERANCE)


class ShearThinning(unittest.TestCase):
    def restarted(self, unbroken):
        """A copy that has been run again from its second step."""
        case = unbroken.twin()
        for folder in case.folders():
            for step in range(3, STEPS + 1):
                shutil.rmtree(case.path / folder / case.time(step))
        if case.solver == "compressibleInterFoam":
            # With any package, this solver loses the old density in its first step unless it finds this file.
            shutil.copy(case.path / case.time(2) / "rho", case.path / case.time(2) / "rho_0")
        return case

    def test_each_solver_runs_and_restarts_as_the_unbroken_run(self):
        for box, ranks in [(box, 1) for box in SOLVERS] + [(BuoyantBox, 2)]:
            with self.subTest(box.solver, ranks=ranks):
                unbroken = box(self, package(CONSTANT, coeffs=THINNING), "kEpsilon")
                if ranks == 2:
                    unbroken.decompose()
                self.assertRegex(unbroken.solve(), "gradient +mesh path")
                mu = unbroken.cells(box.written, STEPS)
                self.assertLess(mu.max(), 0.5 * thinning_viscosity(900, 0))
                self.assertGreater(mu.max(), 2 * mu.min())

                restarted = self.restarted(unbroken)
                self.assertIn("the viscosity continues from", restarted.solve())
                # With the stock package too, v1912's melting solver restarts only to 1e-5.
                tolerance = 1e-4 if IS_DEBIAN and box is MeltingBox else TOLERANCE
                worst = max(assert_same_flow(restarted.cells(name, STEPS), unbroken.cells(name, STEPS), tolerance)
                            for name in ("U", "T", box.written))
                print(f"\n{box.solver} on {ranks} rank(s): a restart differs by {worst:.1g}")

    def test_a_restart_would_differ_without_the_written_viscosity(self):
        unbroken = BuoyantBox(self, package(CONSTANT, coeffs=THINNING), "kEpsilon")
        unbroken.solve()
        restarted = self.restarted(unbroken)
        (restarted.path / restarted.time(2) / "muKernel").unlink()
        restarted.solve()
        with self.assertRaisesRegex(AssertionError, "relative difference"):
            assert_same_flow(restarted.cells("U", STEPS), unbroken.cells("U", STEPS), 100 * TOLERANCE)

    def test_a_run_that_is_decomposed_at_its_restart_continues_too(self):
        unbroken = MultiRegionBox(self, package(CONSTANT, coeffs=THINNING), "kEpsilon")
        unbroken.solve()
        restarted = self.restarted(unbroken)
        for folder in "system", "system/melt":
            restarted.create(f"{folder}/decomposeParDict", "dictionary",
                             "numberOfSubdomains 2; method simple; coeffs { n (2 1 1); }")
        restarted.run("decomposePar", "-allRegions", "-latestTime")
        restarted.parallel = True
        self.assertIn("the viscosity continues from", restarted.solve())

    def test_mu_is_the_models_at_the_shear_rate_and_temperature_of_the_solver(self):
        for box in SOLVERS:
            with self.subTest(box.solver):
                # Without a predictor, the package is corrected while U is still that of the step before.
                case = box(self, package(CONSTANT, coeffs=THINNING), "kEpsilon")
                case.append(case.in_region("system/fvSolution"), "PIMPLE { momentumPredictor no; }")
                case.solve()
                case.run("postProcess", "-func", "grad(U)", *case.region_option())
                shear_rate = shear_rates(case.cells("grad(U)", STEPS - 1))
                assert_agree({"cells": case.cells(box.written, STEPS)},
                             {"cells": thinning_viscosity(case.cells("T", STEPS), shear_rate)})

    def test_a_phase_with_its_own_velocity_is_sheared_by_that(self):
        case = BubbleColumn(self, "", STEPS)
        case.solve()
        case.run("postProcess", "-func", "grad(U.water)")
        shear_rate = shear_rates(case.field("grad(U.water)", STEPS - 1)["cells"])
        assert_agree({"cells": case.field("muKernel.water", STEPS)["cells"]},
                     {"cells": thinning_viscosity(case.field("T.water", STEPS)["cells"], shear_rate)}, TOLERANCE)

    def test_a_restart_with_another_model_does_not_start_from_the_old_viscosity(self):
        case = BuoyantBox(self, package(CONSTANT, coeffs=THINNING), steps=2)
        case.solve()
        case.stop_after(3)
        forgetful = case.twin()
        (forgetful.path / forgetful.time(2) / "muKernel").unlink()
        for run in case, forgetful:
            run.replace("constant/thermophysicalProperties", "etaRef 2;", "etaRef 20;")
            self.assertNotIn("continues from", run.solve())
        assert_same_flow(case.cells("U", 3), forgetful.cells("U", 3))


class Edits(unittest.TestCase):
    def assert_applies_from_the_next_step(self, case):
        case.solve()
        for step, eta in (2, 2.0), (3, 5.0):
            assert_agree({"cells": case.cells(case.written, step)}, {"cells": np.array([eta])})

    def test_of_the_dictionary(self):
        for box in SOLVERS:
            with self.subTest(box.solver):
                case = box(self, package(CONSTANT, coeffs="temperature { law constant; eta 2; }"), steps=3)
                name = case.in_region(f"constant/{box.thermo_file}")
                case.edit_during_run(name, (case.path / name).read_text().replace("eta 2;", "eta 5;"), step=2)
                self.assert_applies_from_the_next_step(case)

    def test_of_the_model_file(self):
        model = '{"temperature": {"law": "constant", "eta": %g}}'
        for box in SOLVERS:
            with self.subTest(box.solver):
                case = box(self, package(CONSTANT, coeffs='file "melt.json";'), steps=3)
                case.append("melt.json", model % 2)
                case.edit_during_run("melt.json", model % 5, step=2)
                self.assert_applies_from_the_next_step(case)


class Undershoot(unittest.TestCase):
    def test_a_negative_fraction_of_a_frozen_melt_leaves_the_gas_a_positive_viscosity(self):
        case = CompressibleInterBox(self, package(CONSTANT, coeffs="temperature { law constant; eta 1e5; }"), steps=1)
        case.write_fraction("melt", 1, -1e-6)
        case.append("system/controlDict", """functions { mu {
            type writeObjects; libs ("libutilityFunctionObjects.so"); objects ("thermo:mu"); } }""")
        case.solve()
        self.assertLess(case.cells("alpha.melt", 1).min(), -5e-7)
        self.assertGreater(case.cells("thermo:mu", 1).min(), 0.99e-3)
        self.assertGreater(case.cells("thermo:mu", 1).max(), 0.99e5)
