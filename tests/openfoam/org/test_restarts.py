"""A run in two parts, against the run in one."""

from collections.abc import Callable

from foam_field import difference
from org_case import (CARREAU, PLATEAU, STEPS, STOCK_CARREAU, STOKES, Cavity, Comparison, HeatedCavity, HeatedLiquids,
                      TwoLiquids, k_omega_sst, kernel, laminar, newtonian)

RELAXED = CARREAU + "relaxation 0.3;"
BREAK = STEPS // 2


class Restarts(Comparison):
    def compare(self, make: Callable[[str], Cavity]) -> None:
        flows = []
        for coeffs in CARREAU, RELAXED:
            unbroken, restarted = make(coeffs), make(coeffs)
            unbroken.solve()
            restarted.solve(until=BREAK)
            restarted.solve()
            flows.append(unbroken.values("U"))
            with self.subTest(coeffs):
                self.assert_same_flow(restarted, unbroken)
        self.assertGreater(difference(*flows), 1e-3, "relaxation has no effect, so its loss would not show")

    def liquids(self, coeffs: str) -> TwoLiquids:
        case = TwoLiquids(self, STOKES)
        # With unequal densities the solver's own first step after a restart differs, under any viscosity model.
        case.set_phase("slag", newtonian(case.light_eta))
        case.set_phase("melt", kernel(coeffs))
        return case

    def test_laminar(self) -> None:
        self.compare(lambda coeffs: Cavity(self, laminar(kernel(coeffs))))

    def test_turbulent(self) -> None:
        self.compare(lambda coeffs: Cavity(self, k_omega_sst(kernel(coeffs))))

    def test_thermo_based(self) -> None:
        def heated(coeffs: str) -> Cavity:
            case = HeatedCavity(self, laminar(kernel(coeffs)))
            # The predictor uses a force that the solver estimates afresh at a restart.
            case.append("system/fvSolution", "PIMPLE { momentumPredictor no; }")
            return case

        self.compare(heated)

    def test_incompressible_vof(self) -> None:
        self.compare(self.liquids)

    # compressibleVoF does not repeat its unbroken run under any viscosity model, so it has two narrower tests.

    def test_compressible_vof_restarts_as_under_the_stock_model(self) -> None:
        ours, stock = HeatedLiquids(self, STOKES), HeatedLiquids(self, STOKES)
        ours.give_each_phase_a_stress(laminar(kernel(CARREAU)))
        stock.give_each_phase_a_stress(laminar(STOCK_CARREAU))
        stock.set_own_viscosity(PLATEAU)
        for case in ours, stock:
            case.solve(until=BREAK)
            case.solve()
        self.assert_same_flow(ours, stock)

    def test_compressible_vof_goes_on_relaxing(self) -> None:
        unbroken, restarted = (HeatedLiquids(self, laminar(kernel(RELAXED + "phase melt;"))) for _ in range(2))
        restarted.solve(until=BREAK)
        for case in unbroken, restarted:
            case.solve()
        self.assert_close(restarted.values("muKernel", BREAK + 1), unbroken.values("muKernel", BREAK + 1), "muKernel")

    def test_a_rerun_ignores_the_later_times_of_an_old_run(self) -> None:
        fresh, rerun = self.liquids(RELAXED), self.liquids(RELAXED.replace("eta 10", "eta 40"))
        fresh.solve()
        rerun.solve()
        rerun.set_phase("melt", kernel(RELAXED))
        rerun.append("system/controlDict", "startFrom startTime; startTime 0;")
        self.assertNotIn("continues from", rerun.solve())
        self.assert_same_flow(rerun, fresh)
