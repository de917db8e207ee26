"""Every combination of kernelRhoThermo, and the messages for a package that is set up wrongly."""

import itertools
import re
import unittest

from couette_families import laminar
from foam_field import assert_same_flow
from foam_version import IS_DEBIAN
from thermo_cases import CONSTANT, BuoyantBox, CompressibleInterBox, MeltingBox, package

MODEL = "temperature { law constant; eta 0.002; }"
ENERGIES = "sensibleEnthalpy", "sensibleInternalEnergy"


def coefficients(first):
    return f"({first} 0 0 0 0 0 0 0)"


def table(value):
    return f"((200 {value}) (1500 {value}))"


# Each gives the properties of CONSTANT. Only the transports' own mu differs from it, so that the model's must be used.
TRANSPORTS = {
    "const": "mu 0.2; Pr 2;",
    "polynomial": f"muCoeffs<8> {coefficients(0.2)}; kappaCoeffs<8> {coefficients(100)};",
    "tabulated": f"mu {table(0.2)}; kappa {table(100)};",
}
THERMOS = {
    "hConst": "Cp 1000; Hf 0;",
    "eConst": "Cv 1000; Hf 0;",
    "hPolynomial": f"CpCoeffs<8> {coefficients(1000)}; Hf 0; Sf 0;",
    "hTabulated": f"Cp {table(1000)}; Hf 0; Sf 0;",
}
DENSITIES = {
    "rhoConst": "rho 2400;",
    "Boussinesq": "rho0 2400; T0 880; beta 0;",
    "icoPolynomial": f"rhoCoeffs<8> {coefficients(2400)};",
    "icoTabulated": f"rho {table(2400)};",
    "perfectFluid": "rho0 2400; R 1e12;",
}


def in_this_version(models):
    return [(name, entries) for name, entries in models.items() if not (IS_DEBIAN and "abulated" in name)]


COMBINATIONS = [dict(zip(CONSTANT, parts))
                for parts in itertools.product(*map(in_this_version, (TRANSPORTS, THERMOS, DENSITIES)))]


class Combinations(unittest.TestCase):
    def solve(self, meshed, melt):
        case = meshed.twin()
        case.write(f"constant/{case.thermo_file}", melt)
        case.solve()
        return case

    def test_each_gives_the_flow_of_the_stock_package_with_the_same_properties(self):
        meshed = CompressibleInterBox(self, "", steps=2)
        for energy in ENERGIES:
            stock = self.solve(meshed, package(CONSTANT, energy))
            for parts in COMBINATIONS:
                with self.subTest([name for name, _ in parts.values()], energy=energy):
                    ours = self.solve(meshed, package(parts, energy, MODEL))
                    for name in "U", "T":
                        assert_same_flow(ours.cells(name, 2), stock.cells(name, 2), 1e-6)

    def test_varying_properties_are_those_of_the_stock_package(self):
        varying = [
            {**CONSTANT, "equationOfState": ("Boussinesq", "rho0 2400; T0 880; beta 1e-4;")},
            {**CONSTANT, "equationOfState": ("perfectFluid", "rho0 2400; R 3000;")},
        ]
        if not IS_DEBIAN:
            varying.append({"transport": ("tabulated", f"mu {table(0.002)}; kappa ((200 40) (1500 140));"),
                            "thermo": ("hTabulated", "Cp ((200 900) (870 1000) (890 4000) (1500 1100)); Hf 0; Sf 0;"),
                            "equationOfState": ("icoTabulated", "rho ((200 2600) (1500 2300));")})
        meshed = BuoyantBox(self, "", "kEpsilon", steps=2)
        for parts, energy in itertools.product(varying, ENERGIES):
            with self.subTest(parts["equationOfState"][0], energy=energy):
                ours, stock = (self.solve(meshed, package(parts, energy, coeffs)) for coeffs in (MODEL, None))
                for name in "U", "T":
                    assert_same_flow(ours.cells(name, 2), stock.cells(name, 2))

    def test_the_melting_solver_takes_a_boussinesq_melt(self):
        parts = {**CONSTANT, "equationOfState": ("Boussinesq", "rho0 2400; T0 880; beta 1e-4;")}
        meshed = MeltingBox(self, "", steps=2)
        ours, stock = (self.solve(meshed, package(parts, coeffs=coeffs)) for coeffs in (MODEL, None))
        for name in "U", "alpha.solid":
            assert_same_flow(ours.cells(name, 2), stock.cells(name, 2))

    def test_a_combination_may_be_one_word(self):
        name = "kernelRhoThermo<pureMixture<const<hConst<rhoConst<specie>>,sensibleInternalEnergy>>>"
        meshed = BuoyantBox(self, "", steps=1)
        in_parts = package(CONSTANT, "sensibleInternalEnergy", MODEL)
        ours, stock = (self.solve(meshed, melt) for melt in (f"{in_parts} thermoType {name};", in_parts))
        assert_same_flow(ours.cells("U", 1), stock.cells("U", 1))


class Messages(unittest.TestCase):
    def test_another_combination_gets_a_list_of_those_there_are(self):
        parts = {**CONSTANT, "transport": ("sutherland", "As 1e-6; Ts 100;")}
        message = BuoyantBox(self, package(parts, coeffs=MODEL)).fatal_error()
        listed = re.findall(r"^kernelRhoThermo +pureMixture +(\w+) +(\w+) +(\w+) +specie +(\w+)", message, re.MULTILINE)
        expected = [(*(name for name, _ in parts.values()), energy) for parts in COMBINATIONS for energy in ENERGIES]
        self.assertCountEqual(listed, expected)

    def test_a_package_without_a_model_says_what_to_write(self):
        melt = package(CONSTANT).replace("heRhoThermo", "kernelRhoThermo")
        self.assertIn("viscosityKernelCoeffs { material A356; }", BuoyantBox(self, melt).fatal_error())

    def test_the_keyword_phase_is_refused(self):
        case = CompressibleInterBox(self, package(CONSTANT, coeffs=f"phase melt; {MODEL}"))
        self.assertIn("Remove the entry phase", case.fatal_error())

    def test_a_laminar_model_on_top_of_the_package_is_refused(self):
        for box, entry in (BuoyantBox, ""), (CompressibleInterBox, "phase melt;"):
            with self.subTest(box.solver):
                case = box(self, package(CONSTANT, coeffs=MODEL))
                case.write("constant/turbulenceProperties", laminar(entry + MODEL))
                self.assertIn("kernelRhoThermo already gives this fluid its viscosity", case.fatal_error())
