"""The flow that is solved with the plugin, against the flow that is solved with a stock model."""

from collections.abc import Callable

import numpy as np

from org_case import (CARREAU, COLUMNS, DECOY, DENSITY, PERIODIC_MESH, PIPE_MESH, PLATEAU, STOCK_CARREAU, STOKES,
                      THINNING, Cavity, Comparison, HeatedCavity, HeatedLiquids, TwoLiquids, cavity_mesh, constant,
                      k_epsilon, k_omega_sst, kernel, laminar, newtonian, smagorinsky, thermo, warnings)

TURBULENCE = k_epsilon, k_omega_sst, smagorinsky


class Agreement(Comparison):
    def pair(self, case: type[Cavity], stress: Callable[[str], str], **options: str) -> tuple[Cavity, Cavity]:
        """The Carreau fluid through the plugin, and through the stock model."""
        stock = case(self, stress(STOCK_CARREAU), **options)
        stock.set_own_viscosity(PLATEAU)
        return case(self, stress(kernel(CARREAU)), **options), stock

    def compare(self, ours: Cavity, stock: Cavity, thinned: str = "") -> str:
        """thinned names the plugin's field, which must vary. Returns the plugin's log."""
        log = ours.solve()
        stock.solve()
        self.assertEqual(warnings(log), "")
        if thinned:
            self.assertGreater(ours.values(thinned).max(), 1.5 * ours.values(thinned).min())
        self.assert_same_flow(ours, stock)
        return log


class Patches(Agreement):
    def compare_on(self, mesh: str, ranks: int = 1) -> None:
        cases = self.pair(Cavity, laminar, mesh=mesh)
        for case in cases:
            # Uneven, so that the flow varies along a periodic direction too.
            speeds = " ".join(f"({speed} 0 0)" for speed in np.linspace(0.2, 1, COLUMNS))
            case.append("0/U", f"boundaryField {{ lid {{ value nonuniform List<vector> {COLUMNS} ({speeds}); }} }}")
            if ranks > 1:
                case.decompose()
        self.assertIn("mesh path", self.compare(*cases, "nuKernel"))

    def test_walls(self) -> None:
        self.compare_on(cavity_mesh())

    def test_symmetry(self) -> None:
        self.compare_on(cavity_mesh(right="type symmetry;"))

    def test_symmetry_plane(self) -> None:
        self.compare_on(cavity_mesh(right="type symmetryPlane;"))

    def test_wedge(self) -> None:
        self.compare_on(PIPE_MESH)

    def test_cyclic(self) -> None:
        self.compare_on(PERIODIC_MESH)

    def test_processor_and_processor_cyclic(self) -> None:
        self.compare_on(PERIODIC_MESH, ranks=2)

    def test_a_limited_gradient_with_symmetry(self) -> None:
        cases = self.pair(Cavity, laminar, mesh=cavity_mesh(right="type symmetry;"))
        for case in cases:
            case.append("system/fvSchemes", "gradSchemes { grad(U) cellLimited Gauss linear 1; }")
        self.assertIn("fvc::grad", self.compare(*cases, "nuKernel"))


class OneFluid(Agreement):
    def test_incompressible_turbulence(self) -> None:
        for stress in TURBULENCE:
            with self.subTest(stress.__name__):
                self.compare(*self.pair(Cavity, stress), "nuKernel")

    def test_the_thermo_based_solver(self) -> None:
        for stress in laminar, *TURBULENCE:
            with self.subTest(stress.__name__):
                self.compare(*self.pair(HeatedCavity, stress), "muKernel")

    def test_a_density_that_varies(self) -> None:
        ours, stock = self.pair(HeatedCavity, laminar)
        ours.write("constant/physicalProperties", thermo(DECOY, state="Boussinesq"))
        stock.write("constant/physicalProperties", thermo(PLATEAU, state="Boussinesq"))
        self.compare(ours, stock, "muKernel")

    def test_physical_properties_may_select_the_plugin_and_give_it_rho(self) -> None:
        entries = kernel(CARREAU.replace(f"density {DENSITY}", "density $rho"))
        for rho in f"rho {DENSITY};", f"rho [1 -3 0 0 0 0 0] {DENSITY};", f"rho {DENSITY} [kg/m^3];":
            with self.subTest(rho):
                ours, stock = self.pair(Cavity, laminar)
                ours.write("constant/momentumTransport", STOKES)
                ours.write("constant/physicalProperties", rho + entries)
                self.compare(ours, stock, "nu")

    def test_wall_forces_and_shear_stress(self) -> None:
        for case in Cavity, HeatedCavity:
            for stress in laminar, k_omega_sst:
                with self.subTest(case=case.solver, stress=stress.__name__):
                    self.compare_walls(*self.pair(case, stress))

    def compare_walls(self, ours: Cavity, stock: Cavity) -> None:
        density = f"rho rhoInf; rhoInf {DENSITY};" if ours.solver == "incompressibleFluid" else ""
        for case in ours, stock:
            case.append("system/functions", f"""
                drag {{ type forces; libs ("libforces.so"); patches (lid); CofR (0 0 0); {density} }}
                shear {{ type wallShearStress; libs ("libfieldFunctionObjects.so"); }}""")
        self.compare(ours, stock)
        self.assert_close(viscous_force(ours), viscous_force(stock), "viscous force")
        self.assert_close(*(case.values("wallShearStress", part="lid") for case in (ours, stock)), "wallShearStress")


def viscous_force(case: Cavity) -> np.ndarray:
    """At the last time. Its line has the time, then the pressure force, then this."""
    line = (case.path / "postProcessing/drag/0/forces.dat").read_text().splitlines()[-1]
    return np.array(line.replace("(", " ").replace(")", " ").split(), dtype=float)[4:7]


class TwoPhases(Agreement):
    def test_one_thinning_phase_of_incompressible_vof(self) -> None:
        # Only a stress for each phase lets a stock model thin one of them.
        ours, stock = TwoLiquids(self, STOKES), TwoLiquids(self, STOKES)
        ours.give_each_phase_a_stress(STOKES)
        ours.set_phase("melt", kernel(CARREAU))
        stock.give_each_phase_a_stress(laminar(STOCK_CARREAU))
        stock.set_own_viscosity(PLATEAU)
        self.compare(ours, stock, "nu.melt")

    def test_two_thinning_phases_of_incompressible_vof(self) -> None:
        ours, stock = TwoLiquids(self, STOKES), TwoLiquids(self, laminar(STOCK_CARREAU))
        slag = f"temperature {{ law constant; eta {ours.light_eta}; }} {THINNING} density $rho;"
        ours.set_phase("melt", kernel(CARREAU))
        ours.set_phase("slag", kernel(slag), ours.light_density)
        stock.set_own_viscosity(PLATEAU)
        self.compare(ours, stock, "nu.slag")

    def test_a_phase_of_incompressible_vof_under_turbulence(self) -> None:
        ours, stock = TwoLiquids(self, k_epsilon("")), TwoLiquids(self, k_epsilon(""))
        ours.set_phase("melt", kernel(constant(PLATEAU)))
        stock.set_phase("melt", newtonian(PLATEAU))
        self.compare(ours, stock)

    def test_the_mixture_of_compressible_vof(self) -> None:
        for stress in laminar, k_epsilon:
            with self.subTest(stress.__name__):
                ours = HeatedLiquids(self, stress(kernel(constant(PLATEAU) + "phase melt;")))
                stock = HeatedLiquids(self, stress("viscosityModel Newtonian;"))
                stock.set_own_viscosity(PLATEAU)
                self.compare(ours, stock)

    def test_one_thinning_phase_of_compressible_vof(self) -> None:
        ours, stock = HeatedLiquids(self, STOKES), HeatedLiquids(self, STOKES)
        ours.give_each_phase_a_stress(laminar(kernel(CARREAU)))
        stock.give_each_phase_a_stress(laminar(STOCK_CARREAU))
        stock.set_own_viscosity(PLATEAU)
        self.compare(ours, stock, "muKernel.melt")
