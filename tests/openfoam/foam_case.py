"""Scratch copies of OpenFOAM's installed tutorials, and the stock applications run on them."""

import copy
import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from foam_field import Field, read_field
from foam_version import ENVIRONMENT, PLUGIN, TUTORIALS, TWO_LOCAL_RANKS

# Two runs that differ by round-off stay that close only if no linear solver stops early.
EXACT_SOLVERS = """
    #remove solvers
    solvers {
        ".*" { solver PBiCGStab; preconditioner DILU; tolerance 1e-16; relTol 0; }
        "(p|cellMotion).*" { solver PCG; preconditioner DIC; tolerance 1e-16; relTol 0; }
        "rho.*" { solver diagonal; }
        "alpha.*" { nAlphaCorr 1; nAlphaSubCycles 1; cAlpha 1; } }"""


def kernel(coeffs: str) -> str:
    """The transportProperties entries that select the plugin."""
    return f"transportModel viscosityKernel;\nviscosityKernelCoeffs\n{{\n{coeffs}\n}}"


class Case:
    """A meshed tutorial that writes each of its few steps at full precision."""

    tutorial: str
    solver: str
    time_step: float

    def __init__(self, test: unittest.TestCase, transport: str, steps: int = 1) -> None:
        self.path = Path(test.enterContext(tempfile.TemporaryDirectory())) / "case"
        self.parallel = False
        shutil.copytree(TUTORIALS / self.tutorial, self.path)
        if (self.path / "0.orig").exists():
            shutil.copytree(self.path / "0.orig", self.path / "0")
        (self.path / "system/decomposeParDict").unlink(missing_ok=True)
        self.append("constant/transportProperties", transport)
        self.append("system/controlDict", "#remove functions")
        self.append("system/controlDict", "startFrom latestTime; writeInterval 1; writePrecision 17;")
        self.stop_after(steps)
        self.prepare()
        self.append("system/controlDict", f'libs ("{PLUGIN}");')

    def prepare(self) -> None:
        self.run("blockMesh")

    def twin(self) -> "Case":
        """A copy as it stands, in a folder of its own beside this one."""
        other = copy.copy(self)
        other.path = Path(tempfile.mkdtemp(dir=self.path.parent)) / "case"
        shutil.copytree(self.path, other.path, symlinks=True)
        return other

    def append(self, name: str, entries: str) -> None:
        """Overrides entries: in an OpenFOAM dictionary the last one wins."""
        with open(self.path / name, "a") as file:
            file.write(f"\n{entries}\n")

    def create(self, name: str, foam_class: str, entries: str) -> None:
        self.append(name, f"FoamFile {{ version 2.0; format ascii; class {foam_class}; object {Path(name).name}; }}")
        self.append(name, entries)

    def replace(self, name: str, old: str, new: str) -> None:
        text = (self.path / name).read_text()
        if old not in text:
            raise AssertionError(f"{name} does not hold {old}")
        (self.path / name).write_text(text.replace(old, new))

    def edit_during_run(self, name: str, edited: str, step: int) -> None:
        """Has the solver itself overwrite a file in that step."""
        source = f"{Path(name).name}.step{step}"
        (self.path / source).write_text(edited)
        # OpenFOAM ignores an edit made within seconds of the one before.
        os.utime(self.path / name, (1e9, 1e9))
        self.append("system/controlDict", f"""runTimeModifiable true; functions {{ edit{step} {{
            type timeActivatedFileUpdate; libs ("libutilityFunctionObjects.so"); fileToUpdate "<case>/{name}";
            timeVsFile (({(step - 0.25) * self.time_step} "<case>/{source}")); }} }}""")

    def stop_after(self, steps: int) -> None:
        self.append("system/controlDict", f"endTime {self.time(steps)};")

    def time(self, step: int) -> str:
        return f"{step * self.time_step:g}"

    def decompose(self, parts: str = "(2 1 1)") -> None:
        self.create("system/decomposeParDict", "dictionary",
                    f"numberOfSubdomains 2; method simple; coeffs {{ n {parts}; }}")
        self.run("decomposePar")
        self.parallel = True

    def run(self, *command: str, succeeds: bool = True) -> str:
        # Two mpirun at once would race to make and remove one session folder in TMPDIR.
        environment = {**ENVIRONMENT, "PWD": str(self.path), "TMPDIR": str(self.path.parent)}
        result = subprocess.run(command, cwd=self.path, env=environment, text=True,
                                stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=120)
        if result.returncode != (0 if succeeds else 1):
            raise AssertionError(f"{' '.join(command)} ended with status {result.returncode}:\n{result.stdout}")
        return result.stdout

    def solve(self, *options: str, succeeds: bool = True) -> str:
        """Runs the solver and returns its log."""
        command = [*TWO_LOCAL_RANKS, self.solver, "-parallel"] if self.parallel else [self.solver]
        return self.run(*command, *options, succeeds=succeeds)

    def fatal_error(self) -> str:
        """Runs the solver, which must stop without a crash, and returns its log from the error on."""
        log = self.solve(succeeds=False)
        return log[log.index("FOAM FATAL"):]

    def folders(self) -> tuple[str, ...]:
        """Those that hold the time folders."""
        return ("processor0", "processor1") if self.parallel else (".",)

    def field(self, name: str, step: int, folder: str = ".") -> Field:
        return read_field(self.path / folder / self.time(step) / name)


class HotRoom(Case):
    """Buoyant flow over a 600 K spot in a 300 K floor. The solver owns T."""

    tutorial = "heatTransfer/buoyantBoussinesqPimpleFoam/hotRoom"
    solver = "buoyantBoussinesqPimpleFoam"
    time_step = 2
    # Patches whose stored nu no equation reads, and which need not be stock's.
    unused_patch_values: tuple[str, ...] = ()

    def prepare(self) -> None:
        super().prepare()
        if (self.path / "0/T.orig").exists():
            shutil.copy(self.path / "0/T.orig", self.path / "0/T")
        self.run("setFields")
        # In the closed room the pressure equation magnifies round-off a hundredfold more.
        self.append("0/p_rgh", "boundaryField { ceiling { type fixedValue; value uniform 0; } }")

    def set_temperature(self, source: str, box: str, kelvin: float) -> None:
        (self.path / "system/setFieldsDict").unlink()
        self.create("system/setFieldsDict", "dictionary",
                    f"regions ({source} {{ box {box}; fieldValues (volScalarFieldValue T {kelvin}); }});")
        self.run("setFields")


class Cavity(Case):
    """A lid-driven flow with wall functions. The solver has no T."""

    tutorial = "incompressible/pisoFoam/RAS/cavity"
    solver = "pisoFoam"
    time_step = 0.005

    def write_temperature(self, kelvin: float, dimensions: str = "[0 0 0 1 0 0 0]") -> None:
        self.create("0/T", "volScalarField", f"""
            dimensions {dimensions};
            internalField uniform {kelvin};
            boundaryField {{ ".*" {{ type zeroGradient; }} frontAndBack {{ type empty; }} }}""")

    def transport_temperature(self, options: str = "") -> None:
        """Has a function object register T, which happens only when the time loop starts."""
        self.append("system/controlDict", f"""functions {{ temperature {{
            type scalarTransport; libs ("libsolverFunctionObjects.so"); field T; schemesField k; {options} }} }}""")
