"""The Couette flow of couette_families with one model in each hook and solver, and the same gap as an open channel."""

import unittest

import numpy as np

from couette_families import (CELLS, GAP, MELT, Boussinesq, Buoyant, CompressibleInter, Couette, Inter, MultiRegion,
                              Pimple, laminar)
from foam_case import kernel

STOKES = "simulationType laminar;"
DENSITY = f"density {MELT[0]};"
NO_DIMENSIONS = "[0 0 0 0 0 0 0]"


def package(coeffs: str) -> str:
    return f"thermoType {{ type kernelRhoThermo; }} viscosityKernelCoeffs {{ {coeffs} }}"


def transport_model(test: unittest.TestCase, coeffs: str) -> Couette:
    case = Pimple(test, STOKES)
    case.append("constant/transportProperties", kernel(coeffs + DENSITY))
    return case


def incompressible_laminar_model(test: unittest.TestCase, coeffs: str) -> Couette:
    return Boussinesq(test, laminar(coeffs + DENSITY))


def thermo_laminar_model(test: unittest.TestCase, coeffs: str) -> Couette:
    return MultiRegion(test, laminar(coeffs))


def thermo_package(test: unittest.TestCase, coeffs: str) -> Couette:
    case = Buoyant(test, STOKES)
    case.append("constant/thermophysicalProperties", package(coeffs))
    return case


def phase_transport_model(test: unittest.TestCase, coeffs: str) -> Couette:
    case = Inter(test, STOKES)
    case.append("constant/transportProperties", f"melt {{ {kernel(coeffs + DENSITY)} }}")
    return case


def phase_laminar_model(test: unittest.TestCase, coeffs: str) -> Couette:
    return CompressibleInter(test, laminar("phase melt;" + coeffs))


def phase_thermo_package(test: unittest.TestCase, coeffs: str) -> Couette:
    case = CompressibleInter(test, STOKES)
    case.append("constant/thermophysicalProperties.melt", package(coeffs))
    return case


ONE_FLUID_HOOKS = transport_model, incompressible_laminar_model, thermo_laminar_model, thermo_package
PHASE_HOOKS = phase_transport_model, phase_laminar_model, phase_thermo_package


def set_steps(case: Couette, time_step: float, steps: int, write_every: int) -> None:
    case.time_step = time_step
    case.append("system/controlDict", f"deltaT {time_step}; writeInterval {write_every};")
    case.stop_after(steps)


def in_region(case: Couette, name: str) -> str:
    folder, file = name.rsplit("/", 1) if "/" in name else (".", name)
    return f"{folder}/{case.region}/{file}"


def cell_values(case: Couette, name: str, step: int) -> np.ndarray:
    """Of all ranks, one after the other."""
    return np.concatenate([case.field(in_region(case, name), step, folder)["cells"] for folder in case.folders()])


def centres(length: float, cells: int) -> np.ndarray:
    return (np.arange(cells) + 0.5) * length / cells


def listed(kind: str, values: list) -> str:
    return f"nonuniform List<{kind}> {len(values)} ({' '.join(map(str, values))})"


def open_ends(case: Couette, length: float, along: int, across: int = CELLS) -> None:
    """Makes left an inlet and right an outlet, at zero gradient but for the pressure on the right."""
    case.append("system/blockMeshDict", f"""
        vertices ((0 0 0) ({length} 0 0) ({length} {GAP} 0) (0 {GAP} 0)
                  (0 0 1) ({length} 0 1) ({length} {GAP} 1) (0 {GAP} 1));
        blocks (hex (0 1 2 3 4 5 6 7) ({along} {across} 1) simpleGrading (1 1 1));
        boundary (floor {{ type wall; faces ((0 1 5 4)); }} lid {{ type wall; faces ((3 7 6 2)); }}
            left {{ type patch; faces ((0 4 7 3)); }} right {{ type patch; faces ((1 2 6 5)); }});""")
    case.run("blockMesh")
    for field in (case.path / "0").iterdir():
        case.replace(f"0/{field.name}", "type cyclic;", "type zeroGradient;")
    for pressure in "p", "p_rgh":
        case.append(f"0/{pressure}", """boundaryField {
            lid { type zeroGradient; } right { type fixedValue; value uniform 0; } }""")
    case.append("system/fvSolution", 'solvers { "p.*" { maxIter 1000; } }')
