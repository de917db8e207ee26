"""Errors and warnings, and whether their advice works."""

import re

import numpy as np

from org_case import (DENSITY, STOKES, Cavity, Comparison, HeatedCavity, TwoLiquids, constant, k_epsilon, kernel,
                      laminar, smagorinsky, warnings)

GAS_CONSTANT = 8.31446261815324
ARRHENIUS = f"temperature {{ law arrhenius; etaRef 2; TRef 900; E 30000; }} density {DENSITY};"
MUSHY = ARRHENIUS + """solidFraction { law linear; liquidus 890; solidus 840; }
    slurry { law krieger-dougherty; fsMax 0.62; } limits { etaMax 100; }"""


class Errors(Comparison):
    def test_the_advice_on_a_missing_temperature_works(self) -> None:
        case = Cavity(self, laminar(kernel(ARRHENIUS)))
        case.append("system/fvSchemes", "divSchemes { default none; div(phi,U) Gauss linear;"
                                        " div((nuEff*dev2(T(grad(U))))) Gauss linear; }")
        message = case.fatal_error()
        self.assertIn("give the start time a file T", message)

        case.write_temperature(850, 950)
        advice = re.findall(r"to (system/\w+):\n +(.*)", message)
        self.assertEqual(len(advice), 3)
        for file, entries in advice:
            case.append(file, re.sub("<diffusivity.*?>", "1e-2", entries))
        self.assertEqual(warnings(case.solve()), "")

        # The function object has solved for T after step 2, and the viscosity of step 3 comes from that.
        kelvin = case.values("T", 2)
        self.assertGreater(np.max(np.abs(kelvin - case.values("T", 0))), 0.1)
        expected = 2 / DENSITY * np.exp(30000 / GAS_CONSTANT * (1 / kelvin - 1 / 900))
        self.assert_close(case.values("nuKernel", 3), expected, "nuKernel")

    def test_the_advice_on_a_missing_liquid_fraction_works(self) -> None:
        slurry = "solidFraction { law field; } slurry { law exponential; B 2; } liquidFractionName melting:alpha1;"
        case = HeatedCavity(self, laminar(kernel(constant(2) + slurry)))
        self.assertIn("For a solidificationMelting in fvModels", case.fatal_error())

        case.write("constant/fvModels", """melting { type solidificationMelting; cellZone all;
            Tsol 890; Tliq 910; L 4e5; thermoMode thermo; rhoRef 1000; beta 0; }""")
        case.write_field("melting:alpha1", "0 0 0 0 0", "uniform 1", "type zeroGradient;")
        self.assertEqual(warnings(case.solve()), "")
        liquid = case.values("melting:alpha1", 2)
        self.assertGreater(np.ptp(liquid), 0.01)
        self.assert_close(case.values("muKernel", 3), 2 * np.exp(2 * (1 - liquid)), "muKernel")

    def test_incompressible_vof_refuses_the_plugin_in_momentum_transport(self) -> None:
        for stress in laminar, k_epsilon:
            with self.subTest(stress.__name__):
                message = TwoLiquids(self, stress(kernel(constant(2)))).fatal_error()
                self.assertIn("to the melt's physicalProperties file", message)

        case = TwoLiquids(self, STOKES)
        case.give_each_phase_a_stress(laminar(kernel(constant(2))))
        self.assertIn("to the melt's physicalProperties file", case.fatal_error())

    def test_a_misspelt_key_is_named_with_its_dictionary(self) -> None:
        message = Cavity(self, k_epsilon(kernel(constant(2) + "relaxaton 0.5;"))).fatal_error()
        self.assertRegex(message, r"(?s)did you mean 'relaxation'.*momentumTransport.*viscosityKernelCoeffs")


class Traps(Comparison):
    def melt_warnings(self, coeffs: str) -> str:
        case = TwoLiquids(self, STOKES)
        case.set_phase("melt", kernel(coeffs))
        case.write_temperature(300, 900)
        case.transport_temperature()
        return warnings(case.solve())

    def test_a_density_that_is_not_the_phase_s_rho(self) -> None:
        for shear in "", "shear { law cross; lambda 1; m 1; }":
            with self.subTest(shear):
                text = self.melt_warnings(constant(2).replace(str(DENSITY), "2400") + shear)
                self.assertEqual(text.count(f"density {DENSITY};"), 1)

    def test_a_melt_that_freezes_in_the_other_phase(self) -> None:
        self.assertIn("limits { TMin", self.melt_warnings(ARRHENIUS))
        self.assertEqual(self.melt_warnings(ARRHENIUS + "limits { TMin 850; }"), "")

    def conduction_warnings(self, transport: str, diffusivity: str, properties: str = "") -> str:
        case = Cavity(self, transport)
        case.append("constant/physicalProperties", properties)
        case.write_temperature(880, 920)
        case.transport_temperature(diffusivity)
        return warnings(case.solve())

    def test_heat_that_diffuses_with_a_mushy_viscosity(self) -> None:
        mushy = kernel(MUSHY)
        for transport, properties in (k_epsilon(mushy), ""), (smagorinsky(mushy), ""), (STOKES, mushy):
            with self.subTest(transport):
                text = self.conduction_warnings(transport, "diffusivity=viscosity", properties)
                self.assertRegex(text, r"inflates heat conduction.\n.*\n +diffusivity constant; D <")
                self.assertEqual(self.conduction_warnings(transport, "diffusivity=constant, D=1e-3", properties), "")

    def test_generalised_newtonian_leaves_conduction_alone(self) -> None:
        self.assertEqual(self.conduction_warnings(laminar(kernel(MUSHY)), "diffusivity=viscosity"), "")
