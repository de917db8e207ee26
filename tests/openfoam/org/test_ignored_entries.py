"""Entries for the plugin in each place that a user may choose: the solver reads them, or there is a warning."""

import shutil
import unittest

from org_case import (STOKES, Cavity, HeatedCavity, TwoLiquids, constant, k_epsilon, k_omega_sst, kernel, laminar,
                      newtonian, smagorinsky, warnings)

PLUGIN = kernel(constant(2))
COEFFS = f"viscosityKernelCoeffs {{ {constant(2)} }}"


class IgnoredEntries(unittest.TestCase):
    def assert_ignored(self, case: Cavity, advice: str) -> None:
        log = case.solve(until=1)
        self.assertNotIn("    result  ", log, "the solver did build the model")
        self.assertEqual(warnings(log).count("will ignore"), 1)
        self.assertIn(advice, warnings(log))

    def assert_read(self, case: Cavity) -> None:
        log = case.solve(until=1)
        self.assertIn("    result  ", log)
        self.assertEqual(warnings(log), "")

    def test_in_a_solver_with_one_constant_viscosity(self) -> None:
        case = Cavity(self, STOKES)
        case.append("constant/physicalProperties", PLUGIN)
        case.append("system/controlDict", f"endTime {case.time(1)};")
        # The warning goes by the program's name, so a build without the legacy solvers will do.
        shutil.copy(shutil.which("foamRun"), case.path / "icoFoam")
        self.assertIn("icoFoam reads one constant nu", warnings(case.run("./icoFoam")))

    def test_in_momentum_transport(self) -> None:
        for transport, advice in (
            (k_omega_sst(f"kOmegaSSTCoeffs {{ {PLUGIN} }}"), "directly under RAS"),
            (smagorinsky(f"SmagorinskyCoeffs {{ {PLUGIN} }}"), "directly under LES"),
            (k_epsilon(PLUGIN + "RASCoeffs {}"), "in RASCoeffs"),
            (laminar(PLUGIN) + k_epsilon(""), "simulationType is RAS"),
            (k_epsilon(PLUGIN) + STOKES, "simulationType is laminar"),
            (k_epsilon("") + PLUGIN, "simulationType is RAS"),
            (laminar(PLUGIN + "model Stokes;"), "Write model generalisedNewtonian;"),
            (laminar(PLUGIN + "generalisedNewtonianCoeffs { viscosityModel Newtonian; }"), "once that exists"),
            (k_epsilon(COEFFS), "Write viscosityModel viscosityKernel;"),
        ):
            with self.subTest(transport):
                self.assert_ignored(Cavity(self, transport), advice)

    def test_places_in_momentum_transport_that_are_read(self) -> None:
        for transport in (
            k_omega_sst(PLUGIN + "kOmegaSSTCoeffs { a1 0.3; }"),
            k_epsilon(f"RASCoeffs {{ {PLUGIN} }}"),
            laminar(f"generalisedNewtonianCoeffs {{ {PLUGIN} }}"),
            laminar(PLUGIN).replace("model general", "laminarModel general"),
        ):
            with self.subTest(transport):
                self.assert_read(Cavity(self, transport))

    def test_in_the_other_files(self) -> None:
        for family, file, entries, advice in (
            (Cavity, "physicalProperties", COEFFS, "Write viscosityModel viscosityKernel;"),
            (Cavity, "physicalProperties", f"melt {{ {PLUGIN} }}", "only at the top"),
            (Cavity, "transportProperties", PLUGIN, "physicalProperties is read in place"),
            (Cavity, "turbulenceProperties", laminar(PLUGIN), "momentumTransport is read in place"),
            (HeatedCavity, "physicalProperties", PLUGIN, "from momentumTransport only"),
            (TwoLiquids, "physicalProperties", PLUGIN, "each phase has its own model"),
        ):
            with self.subTest(solver=family.solver, file=file, advice=advice):
                case = family(self, STOKES)
                case.append(f"constant/{file}", entries)
                self.assert_ignored(case, advice)

    def test_the_mixture_s_file_when_each_phase_has_a_stress(self) -> None:
        case = TwoLiquids(self, STOKES)
        case.give_each_phase_a_stress(STOKES)
        case.append("constant/momentumTransport", f"laminar {{ {PLUGIN} }}")
        self.assert_ignored(case, "each phase has its own files")

    def test_an_older_case_that_the_solver_converts(self) -> None:
        case = TwoLiquids(self, STOKES)
        for file in "phaseProperties", "physicalProperties.melt", "physicalProperties.slag":
            (case.path / "constant" / file).unlink()
        case.write("constant/transportProperties", f"""phases (melt slag); sigma 0;
            melt {{ transportModel viscosityKernel; {COEFFS} rho 1000; }} slag {{ {newtonian(1)} rho 1000; }}""")
        self.assert_read(case)
