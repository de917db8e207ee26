"""Prints the path of every key that `visc COMMAND --json` writes. [] stands for the items of a list."""
import json
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

MELT = {"temperature": {"law": "arrhenius", "etaRef": 2, "TRef": 900, "E": 20000}, "density": 2400}
# It takes the solid fraction as a field. Its stress falls, which is a finding, and its cells are bad above fs = 0.9.
SLURRY = {
    **MELT,
    "solidFraction": {"law": "field"},
    "slurry": {"law": "formula", "factor": "1 + sqrt(0.9 - fs)"},
    "shear": {"law": "cross", "lambda": 1, "m": 2},
}
# It has the other blocks and inputs, and its cells are bad above a cure of 0.9. An own input's key is its name.
THIXOTROPIC = {
    **MELT,
    "inputs": {"cure": {"unit": "", "range": [0, 1]}},
    "solidFraction": {"law": "linear", "liquidus": 900, "solidus": 800},
    "thixotropy": {"law": "moore", "a": 1, "c": 1},
    "slurry": {"law": "formula", "factor": "1 + fs*structure*exp(1e-8*pressure) + sqrt(0.9 - cure)"},
    "drag": {"law": "carman-kozeny", "C": 1e8},
}
EVERY_OUTPUT = (
    "thixotropic.json --temperature 850 --shear-rate 1 --pressure 0 --structure 1 --set cure=0 --time-step 1 --also "
    "stress solid_fraction solid_fraction_slope liquid_viscosity drag derivative_by_temperature "
    "derivative_by_shear_rate derivative_by_solid_fraction derivative_by_pressure derivative_by_structure "
    "derivative_by_cure"
)
FILES = {
    "melt.json": json.dumps(MELT),
    "slurry.json": json.dumps(SLURRY),
    "thixotropic.json": json.dumps(THIXOTROPIC),
    "cells.csv": "T\n900\n",
    "flow.csv": "T [K],viscosity [Pa s]\n850,2.35\n875,2.15\n900,2.01\n925,1.86\n950,1.74\n975,1.62\n",
    "transportProperties": "transportModel Newtonian; nu 1e-6;",
}

# A form of a command, whose keys are listed together, and the other arguments of a run.
# Between them, the runs fill every list and reach every optional key. A new optional key needs a run that shows it.
RUNS = [
    ("bench", "--model melt.json --cells 1000"),
    ("check", "slurry.json --temperature 850 950 --shear-rate 0 1000"),
    ("check", "thixotropic.json"),
    ("devices", ""),
    ("estimate", "A356"),
    ("eval", "slurry.json --temperature 900 --shear-rate 1 --solid-fraction 0.1"),
    ("eval", "slurry.json --temperature 900 --shear-rate 1 --liquid-fraction 0.9 --kinematic"),
    ("eval", EVERY_OUTPUT),
    ("eval", f"{EVERY_OUTPUT} --kinematic"),
    ("eval --output", "viscosity.csv melt.json --input cells.csv --also liquid_viscosity"),
    ("export --format c", "melt.json"),
    ("export --format openfoam", "melt.json"),
    ("export --format table", "melt.json"),
    ("fit", "flow.csv"),
    ("import", "transportProperties --density 1000"),
    ("list", ""),
    ("list", "cross"),
    ("materials", ""),
    ("materials", "A356"),
    ("plot", "melt.json --output melt.svg"),
]
# This holds a model file, whose keys are those of the law that fits best.
OPAQUE = ["visc fit .model"]
# Also with a finding or a bad cell, the result is whole.
STATUSES_WITH_A_RESULT = 0, 1


def paths(value: object, path: str) -> Iterator[str]:
    if isinstance(value, list):
        for item in value:
            yield from paths(item, f"{path}[]")
    elif isinstance(value, dict) and path not in OPAQUE:
        for key, member in value.items():
            yield f"{path}.{key}"
            yield from paths(member, f"{path}.{key}")


def require_a_run_of_each_command() -> None:
    listed = [line.split() for line in Path(__file__).with_name("command.txt").read_text().splitlines()]
    missing = {words[1] for words in listed if words[2:] == ["--json"]} - {form.split()[0] for form, _ in RUNS}
    if missing:
        sys.exit(f"These commands have --json, so add a run of each to {__file__}: {', '.join(sorted(missing))}")


def main(visc: Path) -> None:
    require_a_run_of_each_command()
    found: set[str] = set()
    with tempfile.TemporaryDirectory() as folder:
        for name, text in FILES.items():
            Path(folder, name).write_text(text)
        for form, arguments in RUNS:
            line = f"{form} {arguments} --json"
            process = subprocess.run([visc, *line.split()], cwd=folder, capture_output=True, encoding="utf-8")
            if process.returncode not in STATUSES_WITH_A_RESULT or not process.stdout:
                sys.exit(f"visc {line} ended with status {process.returncode}: {process.stderr}")
            found.update(paths(json.loads(process.stdout), f"visc {form} "))
    print(*sorted(found), sep="\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
