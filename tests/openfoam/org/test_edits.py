"""Dictionaries and model files that change during a run."""

from foam_field import difference
from org_case import (DENSITY, STOKES, Cavity, Comparison, HeatedCavity, HeatedLiquids, TwoLiquids, constant,
                      k_epsilon, kernel, laminar, smagorinsky)

BEFORE, AFTER = 10, 25
EDIT_STEP = 2
# OpenFOAM looks at its files before it runs the function object that makes the edit.
LAST_OLD_STEP = EDIT_STEP + 1
SUMMARY = "    result  "
MODEL_FILE = '{"temperature": {"law": "constant", "eta": %s}, "density": %s}' % (BEFORE, DENSITY)


class Edits(Comparison):
    def assert_applies_once(self, case: Cavity, field: str, scale: float = 1 / DENSITY) -> None:
        self.assertEqual(case.solve().count(SUMMARY), 2)
        for step, eta in (LAST_OLD_STEP, BEFORE), (LAST_OLD_STEP + 1, AFTER):
            self.assert_close(case.values(field, step), eta * scale, field)

    def edit(self, case: Cavity, name: str) -> None:
        case.edit_after(EDIT_STEP, name, f"eta {BEFORE};", f"eta {AFTER};")

    def test_the_flow_follows_an_edit_of_momentum_transport_from_the_next_step(self) -> None:
        for stress in laminar, k_epsilon, smagorinsky:
            with self.subTest(stress.__name__):
                edited, unedited = (Cavity(self, stress(kernel(constant(BEFORE)))) for _ in range(2))
                self.edit(edited, "constant/momentumTransport")
                self.assert_applies_once(edited, "nuKernel")
                unedited.solve()
                self.assert_same_flow(edited, unedited, LAST_OLD_STEP)
                flows = (case.values("U", LAST_OLD_STEP + 1) for case in (edited, unedited))
                self.assertGreater(difference(*flows), 1e-3)

    def test_in_the_thermo_based_solver(self) -> None:
        case = HeatedCavity(self, laminar(kernel(constant(BEFORE))))
        self.edit(case, "constant/momentumTransport")
        self.assert_applies_once(case, "muKernel", scale=1)

    def test_inside_the_laminar_model_s_own_sub_dictionary(self) -> None:
        case = Cavity(self, laminar(f"generalisedNewtonianCoeffs {{ {kernel(constant(BEFORE))} }}"))
        self.edit(case, "constant/momentumTransport")
        self.assert_applies_once(case, "nuKernel")

    def test_of_a_phase(self) -> None:
        case = TwoLiquids(self, STOKES)
        case.set_phase("melt", kernel(constant(BEFORE)))
        self.edit(case, "constant/physicalProperties.melt")
        self.assert_applies_once(case, "nu.melt")

    def test_of_a_phase_s_own_stress(self) -> None:
        case = HeatedLiquids(self, STOKES)
        case.give_each_phase_a_stress(laminar(kernel(constant(BEFORE))))
        self.edit(case, "constant/momentumTransport.melt")
        self.assert_applies_once(case, "muKernel.melt", scale=1)

    def test_on_two_ranks(self) -> None:
        for stress in laminar, k_epsilon:
            with self.subTest(stress.__name__):
                case = Cavity(self, stress(kernel(constant(BEFORE))))
                case.decompose()
                self.edit(case, "constant/momentumTransport")
                self.assert_applies_once(case, "nuKernel")

    def test_an_edit_of_something_else_leaves_the_model_alone(self) -> None:
        case = Cavity(self, laminar("note 1;" + kernel(constant(BEFORE))))
        case.edit_after(EDIT_STEP, "constant/momentumTransport", "note 1;", "note 2;")
        log = case.solve()
        self.assertEqual(log.count("Re-reading object momentumTransport"), 1)
        self.assertEqual(log.count(SUMMARY), 1)

    def test_a_model_file(self) -> None:
        entries = kernel('file "constant/melt.json";')
        liquids = TwoLiquids(self, STOKES)
        liquids.set_phase("melt", entries)
        ranks = Cavity(self, k_epsilon(entries))
        ranks.decompose()
        for case, field in (Cavity(self, laminar(entries)), "nuKernel"), (ranks, "nuKernel"), (liquids, "nu.melt"):
            with self.subTest(solver=case.solver, ranks=len(case.ranks)):
                (case.path / "constant/melt.json").write_text(MODEL_FILE)
                case.edit_after(EDIT_STEP, "constant/melt.json", f'"eta": {BEFORE}', f'"eta": {AFTER}')
                self.assert_applies_once(case, field)
