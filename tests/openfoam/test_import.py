"""visc import and visc export, against the stock models in a running solver."""

import json
import shutil
import unittest

import numpy as np

from foam_case import Case, HotRoom
from foam_field import assert_agree
from foam_version import IS_DEBIAN, VISC

WRITE_NU = 'functions { nu { type writeObjects; libs ("libutilityFunctionObjects.so"); objects (nu); } }'
WARMING = "alpha 0.008; Talpha 310;"
CROSS = "nu0 0.01; nuInf 1e-4; m 2000; n 0.8;"
BULKLEY = "nu0 0.01; tau0 1e-7; k 1e-4; n 0.6;"
CASSON = "m 1e-4; tau0 1e-7; nuMin 5e-4; nuMax 0.01;"
STOCK = {
    "Newtonian": "nu nu [0 2 -1 0 0 0 0] 0.002;",
    "powerLaw": "powerLawCoeffs { k 1e-4; n 0.6; nuMin 2e-3; nuMax 0.01; }",
    "CrossPowerLaw": f"base {{ {CROSS} }} CrossPowerLawCoeffs {{ $base; nuInf 2e-4; }}",
    "BirdCarreau": "nu0 [0 2 -1 0 0 0 0] 0.01; nuInf 1e-4; k 2000; n 0.35;",
    "HerschelBulkley": BULKLEY,
    "Casson": CASSON,
    "ArrheniusBirdCarreau": f"BirdCarreauCoeffs {{ nu0 0.01; nuInf 1e-4; k 2000; n 0.35; a 1.7; }} {WARMING}",
    "ArrheniusCrossPowerLaw": f"{CROSS} {WARMING} Arrhenius<CrossPowerLaw>Coeffs {{ alpha 0.004; Talpha 400; }}",
    "ArrheniusHerschelBulkley": BULKLEY + WARMING,
    "ArrheniusCasson": CASSON + WARMING,
}
FROM_ZERO = "alpha 0.002; Talpha 0;"
STOCK_FROM_ZERO = {"ArrheniusCrossPowerLaw": CROSS + FROM_ZERO, "ArrheniusHerschelBulkley": BULKLEY + FROM_ZERO}

# v1912 has no generalizedNewtonian, and so no tutorial of it.
# The solver ignores the k of powerLaw and HerschelBulkley, and the tauStar of BirdCarreau.
GENERALIZED = {
    "powerLaw": "k 0.02; n 0.6; nuMin 1e-9; nuMax 1;",
    "HerschelBulkley": "k 0.02; n 1.1; tau0 1e-13;",
    "BirdCarreau": "nuInf 1e-8; k 2000; n 0.35; tauStar 1;",
    "CrossPowerLaw": "nuInf 1e-8; m 1; n 0.8; tauStar 1e-9;",
    "Casson": CASSON,
}
THERMO_TYPE = "type heRhoThermo; mixture pureMixture; energy sensibleEnthalpy;"
THERMOS = {
    "water": f"thermoType {{ {THERMO_TYPE} properties liquid; }} mixture {{ H2O; }}",
    "polynomial": f"""
        thermoType {{ {THERMO_TYPE}
            transport polynomial; thermo hPolynomial; equationOfState icoPolynomial; specie specie; }}
        mixture {{
            specie {{ molWeight 18; }}
            equationOfState {{ rhoCoeffs<8> (1100 -0.3 0 0 0 0 0 0); }}
            thermodynamics {{ CpCoeffs<8> (4000 0 0 0 0 0 0 0); Hf 0; Sf 0; }}
            transport {{ muCoeffs<8> (3 -0.005 2e-6 0 0 0 0 0); kappaCoeffs<8> (50 0 0 0 0 0 0 0); }} }}""",
}
WRITE_STOCK = """functions {
    gradient { type grad; libs ("libfieldFunctionObjects.so"); field U; }
    nu { type writeObjects; libs ("libutilityFunctionObjects.so"); objects ("generalizedNewtonian:nu"); } }"""


class LiquidRoom(Case):
    """The hot room, in a solver that takes its viscosity and density from a thermo."""

    tutorial = "heatTransfer/buoyantPimpleFoam/hotRoom"
    solver = "buoyantPimpleFoam"
    time_step = 2

    def prepare(self):
        shutil.copytree(self.path / "0.orig", self.path / "0", dirs_exist_ok=True)
        self.run("blockMesh")
        self.run("setFields")


def solve_with_export(case, model):
    """Runs the plugin on the exported dictionary, and returns its nu."""
    case.run(VISC, "export", model, "--format", "openfoam", "--output", "constant/exported")
    case.append("constant/transportProperties", '#include "exported"')
    if "transport model viscosityKernel" not in case.solve():
        raise AssertionError("the plugin was not selected")
    return case.field("nu", 1)


def select_generalized(case, name):
    (case.path / "constant/turbulenceProperties").unlink()
    case.create("constant/turbulenceProperties", "dictionary", f"""simulationType laminar;
        laminar {{ model generalizedNewtonian; viscosityModel {name}; {GENERALIZED[name]} }}""")


class ImportGeneralizedNewtonian(unittest.TestCase):
    def assert_agrees(self, case, name, *flags):
        """The solver recomputes nu from a solved flow, and visc eval from the same gradient and temperature."""
        select_generalized(case, name)
        case.append("system/controlDict", WRITE_STOCK)
        case.solve("-postProcess")
        stock = case.field("generalizedNewtonian:nu", 1)["cells"]
        self.assertGreater(len(np.unique(stock)), 20, "the limits hide the law")

        np.save(case.path / "T.npy", case.field("T", 1)["cells"])
        np.save(case.path / "gradient.npy", case.field("grad(U)", 1)["cells"].reshape(-1, 9))
        log = case.run(VISC, "import", "constant/turbulenceProperties", "--output", "melt.json", *flags)
        self.assertEqual("k is ignored" in log, name in ("powerLaw", "HerschelBulkley"), log)
        case.run(VISC, "eval", "melt.json", "--kinematic", "--temperature", "T.npy",
                 "--velocity-gradient", "gradient.npy", "--output", "nu.npy")
        assert_agree({"cells": np.load(case.path / "nu.npy")}, {"cells": stock})

    def test_each_law_starts_from_the_transport_model(self):
        case = HotRoom(self, "nu 0.002;")
        case.solve()
        for name in GENERALIZED:
            with self.subTest(name):
                self.assert_agrees(case, name, "--density", "2400")

    def test_a_law_starts_from_the_thermo(self):
        for fluid, entries in THERMOS.items():
            case = LiquidRoom(self, "")
            case.solve()

            # The flow is the tutorial's own, of air. Its density must give way to that of the liquid.
            (case.path / case.time(1) / "rho").unlink(missing_ok=True)
            (case.path / "constant/thermophysicalProperties").unlink()
            case.create("constant/thermophysicalProperties", "dictionary", entries)
            for name in "powerLaw", "CrossPowerLaw":
                with self.subTest(fluid=fluid, law=name):
                    self.assert_agrees(case, name)


# v1912 has no generalizedNewtonian to compare with.
if IS_DEBIAN:
    del ImportGeneralizedNewtonian


class ImportAndExport(unittest.TestCase):
    def test_an_imported_model_agrees_with_the_stock_one(self):
        for name, entries in [*STOCK.items(), *STOCK_FROM_ZERO.items()]:
            with self.subTest(name, entries=entries):
                case = HotRoom(self, f"transportModel {name}; {entries}")
                case.run(VISC, "import", "constant/transportProperties", "--density", "2400", "--output", "melt.json")
                ours = solve_with_export(case, "melt.json")
                if name != "Newtonian":
                    self.assertGreater(len(np.unique(ours["cells"])), 20, "the limits hide the law")

                # The stock model recomputes nu from the same U and T.
                (case.path / case.time(1) / "nu").unlink()
                case.append("constant/transportProperties", f"transportModel {name};")
                case.append("system/controlDict", WRITE_NU)
                self.assertIn(f"transport model {name}", case.solve("-postProcess"))
                assert_agree(ours, case.field("nu", 1))

    def test_lists_long_formulas_and_an_awkward_file_name_reach_the_plugin(self):
        case = HotRoom(self, "")
        name = 'melt\n#include "η"; }\\'
        case.append(name, json.dumps({
            "format": 1,
            "temperature": {"law": "table", "T": [300, 600], "eta": [20, 5]},
            "shear": {"law": "formula", "eta": "eta0*(1\n" + " + 0.001*T/300" * 100 + ")"},
            "limits": {"etaMax": 3000000000},
            "density": "2400 - 0.1*T",
        }))
        nu = solve_with_export(case, name)["cells"]
        t = case.field("T", 1)["cells"]
        assert_agree({"cells": nu}, {"cells": 20 * 0.25 ** (2 - 600 / t) * (1 + t / 3000) / (2400 - 0.1 * t)})

    def test_an_exported_material_is_the_plugins_own(self):
        by_name = HotRoom(self, "transportModel viscosityKernel; viscosityKernelCoeffs { material Sn; }")
        by_name.solve()
        assert_agree(solve_with_export(HotRoom(self, ""), "Sn"), by_name.field("nu", 1))
