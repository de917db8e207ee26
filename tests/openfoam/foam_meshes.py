"""Small graded, skewed meshes that have every kind of patch between them, with rough fields to start from."""

import math
import shutil

import numpy as np

from foam_case import HotRoom
from foam_version import IS_DEBIAN

CONSTRAINTS = " ".join(f"{kind} {{ type {kind}; }}"
                       for kind in ("cyclic", "cyclicAMI", "cyclicSlip", "empty", "symmetry", "symmetryPlane", "wedge"))


def points(*corners: tuple[float, float, float]) -> str:
    return " ".join(f"({x!r} {y!r} {z!r})" for x, y, z in corners)


def polar(radius: float, degrees: float, z: float) -> tuple[float, float, float]:
    return radius * math.cos(math.radians(degrees)), radius * math.sin(math.radians(degrees)), z


class RoughFlow(HotRoom):
    """Laminar flow from random U and T, so that every term of the gradient counts in every cell."""

    time_step = 0.125
    # The blockMeshDict, and its number of cells.
    mesh: str
    cells: int

    def prepare(self) -> None:
        shutil.rmtree(self.path / "0")
        (self.path / "0").mkdir()
        (self.path / "system/blockMeshDict").unlink()
        self.create("system/blockMeshDict", "dictionary", self.mesh)
        self.run("blockMesh")
        self.append("system/controlDict", f"deltaT {self.time_step};")
        self.append("constant/turbulenceProperties", "simulationType laminar;")
        self.append("constant/transportProperties", "beta 1e-5;")
        self.append("system/fvSolution", "PIMPLE { momentumPredictor yes; }")
        self.write_fields()

    def write_fields(self) -> None:
        random = np.random.default_rng(1)
        velocities = points(*random.uniform(-0.02, 0.02, (self.cells, 3)).tolist())
        temperatures = " ".join(map(str, random.uniform(290, 450, self.cells)))
        self.create("0/U", "volVectorField", f"""
            dimensions [0 1 -1 0 0 0 0]; internalField nonuniform List<vector> {self.cells} ({velocities});
            boundaryField {{ {CONSTRAINTS}
                wall {{ type noSlip; }} slipWall {{ type slip; }}
                inlet {{ type fixedValue; value uniform (0.004 0.003 0.005); }}
                outlet {{ type mixed; valueFraction uniform 0.3; refValue uniform (0.002 0 -0.001);
                          refGradient uniform (0.01 -0.02 0.03); }} }}""")
        self.create("0/T", "volScalarField", f"""
            dimensions [0 0 0 1 0 0 0]; internalField nonuniform List<scalar> {self.cells} ({temperatures});
            boundaryField {{ {CONSTRAINTS}
                ".*" {{ type zeroGradient; }} "inlet|hotWall" {{ type fixedValue; value uniform 480; }} }}""")
        self.create("0/p_rgh", "volScalarField", f"""
            dimensions [0 2 -2 0 0 0 0]; internalField uniform 0;
            boundaryField {{ {CONSTRAINTS}
                ".*" {{ type fixedFluxPressure; rho rhok; }} outlet {{ type fixedValue; value uniform 0; }} }}""")
        self.create("0/alphat", "volScalarField", f"""
            dimensions [0 2 -1 0 0 0 0]; internalField uniform 0;
            boundaryField {{ {CONSTRAINTS} ".*" {{ type calculated; value uniform 0; }} }}""")


class Duct(RoughFlow):
    """Periodic along x, between a wall, an outlet, a tilted symmetry plane and a curved symmetry patch."""

    cells = 8 * 7 * 6
    section = (0, 0, 0), (0.3, 1, 0.1), (0.5, 1.2, 0.9), (0.1, -0.2, 1)
    a, b, c, d = section
    e, f, g, h = [(x + 1, y, z) for x, y, z in section]
    mesh = f"""
        vertices ({points(a, e, f, b, d, h, g, c)});
        edges (arc 4 5 (0.6 -0.2 1.15));
        blocks (hex (0 1 2 3 4 5 6 7) (8 7 6) edgeGrading (4 0.5 2 0.4  3 3 0.5 0.5  2 2 0.3 0.3));
        boundary (
            upstream {{ type cyclic; neighbourPatch downstream; faces ((0 4 7 3)); }}
            downstream {{ type cyclic; neighbourPatch upstream; faces ((1 2 6 5)); }}
            hotWall {{ type wall; faces ((0 1 5 4)); }}
            outlet {{ type patch; faces ((3 7 6 2)); }}
            plane {{ type symmetryPlane; faces ((0 3 2 1)); }}
            curved {{ type symmetry; faces ((4 5 6 7)); }});"""


class Sector(RoughFlow):
    """A twisted sixth of a conical annulus, periodic about z."""

    cells = 6 * 8 * 5
    rotation = "type cyclic; transform rotational; rotationAxis (0 0 1); rotationCentre (0 0 0);"
    mesh = f"""
        vertices ({points(polar(0.5, 60, 0), polar(1.5, 65, 0), polar(1.5, 125, 0), polar(0.5, 120, 0),
                          polar(0.6, 55, 1), polar(1.3, 62, 0.8), polar(1.3, 122, 0.8), polar(0.6, 115, 1))});
        edges (arc 0 3 {points(polar(0.5, 90, 0))} arc 1 2 {points(polar(1.5, 90, 0))});
        blocks (hex (0 1 2 3 4 5 6 7) (6 8 5) edgeGrading (3 3 0.5 0.5  2 0.5 3 0.6  2 0.4 0.4 2));
        boundary (
            upstream {{ {rotation} neighbourPatch downstream; faces ((0 1 5 4)); }}
            downstream {{ {rotation} neighbourPatch upstream; faces ((3 7 6 2)); }}
            hotWall {{ type wall; faces ((0 4 7 3)); }}
            slipWall {{ type wall; faces ((1 2 6 5)); }}
            inlet {{ type patch; faces ((0 3 2 1)); }}
            outlet {{ type patch; faces ((4 5 6 7)); }});"""


class MismatchedSector(Sector):
    """The sector with its periodic sides graded differently, and joined by cyclicAMI."""

    # v2412 stores the mean of both sides here, but stock's Arrhenius factor is applied after that mean.
    unused_patch_values = () if IS_DEBIAN else ("upstream", "downstream")
    mesh = Sector.mesh.replace("type cyclic;", "type cyclicAMI;").replace("(3 3 0.5 0.5", "(3 2 0.8 0.5")


class Nozzle(RoughFlow):
    """Axisymmetric about x, with swirl, and with prisms along the axis."""

    cells = 9 * 8
    mesh = """
        vertices ((0 0 0) (1 0 0) (1.2 0.5 -0.02) (0.2 1 -0.04) (1.2 0.5 0.02) (0.2 1 0.04));
        blocks (hex (0 1 2 3 0 1 4 5) (9 8 1) edgeGrading (3 0.5 0.5 3  0.3 2 2 0.3  1 1 1 1));
        boundary (
            front { type wedge; faces ((0 1 4 5)); }
            back { type wedge; faces ((0 3 2 1)); }
            axis { type empty; faces ((0 1 1 0)); }
            hotWall { type wall; faces ((3 5 4 2)); }
            inlet { type patch; faces ((0 0 5 3)); }
            outlet { type patch; faces ((1 2 4 1)); });"""


class Sheet(RoughFlow):
    """Two-dimensional. Its empty patch comes first, so that the later ones start beyond faces that hold no values."""

    cells = 9 * 8
    mesh = """
        vertices ((0 0 0) (1 0.2 0) (1.3 0.9 0) (0.2 1 0) (0 0 0.1) (1 0.2 0.1) (1.3 0.9 0.1) (0.2 1 0.1));
        blocks (hex (0 1 2 3 4 5 6 7) (9 8 1) edgeGrading (5 0.7 0.7 5  4 1.5 1.5 4  1 1 1 1));
        boundary (
            sides { type empty; faces ((0 3 2 1) (4 5 6 7)); }
            hotWall { type wall; faces ((0 1 5 4)); }
            slipWall { type wall; faces ((3 7 6 2)); }
            inlet { type patch; faces ((0 4 7 3)); }
            outlet { type patch; faces ((1 2 6 5)); });"""
