"""Prints what a program gets from `use viscosity_kernel`: constants, types, and procedures with their arguments.

It reads gfortran's dump of its symbol tables, and keeps only what the language defines.
"""
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

MODULE = "viscosity_kernel"
ATTRIBUTES = "ALLOCATABLE", "POINTER", "CONTIGUOUS", "VALUE", "OPTIONAL", "PURE", "ELEMENTAL"

# For each symbol's name, its lines in the dump. A derived type's name starts with a capital.
Scope = dict[str, list[str]]


def read_scopes(source: Path, folder: str) -> dict[str, Scope]:
    """The program or module, and each procedure that it contains."""
    dump = subprocess.check_output(["gfortran", "-fsyntax-only", "-fdump-fortran-original", source],
                                   cwd=folder, text=True)
    scopes: dict[str, Scope] = {}
    scope: Scope = {}
    symbol: list[str] = []
    for line in dump.splitlines():
        text = line.strip()
        if text.startswith("procedure name = "):
            scope = {}
            is_internal = line.startswith("    ")
            if not is_internal:
                scopes[text.split()[-1]] = scope
        elif text.startswith("symtree: "):
            symbol = scope[text.split("'")[1]] = []
        elif text == "code:":
            symbol = []
        else:
            symbol.append(text)
    return scopes


def entry(symbol: list[str], label: str) -> str:
    return next((line.removeprefix(label).strip() for line in symbol if line.startswith(label)), "")


def type_in(text: str) -> str:
    """Such as real(8), from (REAL 8 C_INTEROP)."""
    base, detail = text.strip("(").lower().split()[:2]
    detail = detail.rstrip(")")
    if base == "character":
        length = ":" if "DEFERRED" in text else "*" if detail == "(" else detail.split("_")[0]
        return f"character({length})"
    if base == "class":
        detail = detail.removeprefix(f"__class_{MODULE}_").removesuffix("_t")
    return f"{'type' if base == 'derived' else base}({detail})"


def attributes_in(text: str) -> list[str]:
    ranks = re.findall(r"\((\d+) \[\d+\] AS_(\w+)", text)
    intents = re.findall(r"DUMMY\((\w+)\)", text)
    held = [attribute for attribute in ATTRIBUTES if attribute in re.split(r"[ ()]", text)]
    return [word.lower() for word in [*(f"rank {rank} {shape}" for rank, shape in ranks), *intents, *held]]


def type_of(symbol: list[str]) -> str:
    return type_in(entry(symbol, "type spec :"))


def attributes_of(symbol: list[str]) -> list[str]:
    return attributes_in(entry(symbol, "attributes:") + entry(symbol, "Array spec:"))


def procedure(name: str, specific: str, scopes: dict[str, Scope]) -> Iterator[str]:
    """The types of its required arguments tell it from the others of a generic name. Optional ones may be appended."""
    symbol = scopes[MODULE][specific]
    arguments = {argument: scopes[specific][argument] for argument in entry(symbol, "Formal arglist:").split()}
    required = [type_of(argument) for argument in arguments.values() if "optional" not in attributes_of(argument)]
    label = f"{name}({', '.join(required)})"
    is_function = "FUNCTION" in entry(symbol, "attributes:")
    yield " ".join([label, *attributes_of(symbol), f"function {type_of(symbol)}" if is_function else "subroutine"])
    for position, (keyword, argument) in enumerate(arguments.items(), 1):
        yield " ".join([label, str(position), keyword, type_of(argument), *attributes_of(argument)])


def derived_type(name: str, symbol: list[str], scopes: dict[str, Scope]) -> Iterator[str]:
    yield f"type {name}"
    components = [line.strip("(").split(" ", 1) for line in symbol if line.startswith("(") and "PRIVATE" not in line]
    for position, (component, text) in enumerate(components, 1):
        yield " ".join([f"{name}%{component} component {position}", type_in(text), *attributes_in(text)])

    # Such as "GENERIC, PUBLIC :: evaluate => evaluate_single, evaluate_double".
    bindings = [re.split(" :: | => ", line) for line in symbol if line.startswith(("PROCEDURE", "GENERIC"))]
    targets = {binding: target for _, binding, target in bindings}
    for access, binding, target in bindings:
        if "PRIVATE" in access:
            continue
        specifics = [targets[each] for each in target.split(", ")] if "GENERIC" in access else [target]
        for specific in sorted(specifics):
            yield from procedure(f"{name}%{binding}", specific, scopes)


def describe(name: str, scopes: dict[str, Scope]) -> Iterator[str]:
    symbol = scopes[MODULE][name]
    attributes = entry(symbol, "attributes:")
    if attributes.startswith("(DERIVED"):
        yield from derived_type(name.lower(), symbol, scopes)
    elif attributes.startswith("(PROCEDURE"):
        # A derived type's constructor is a generic of the same name, without a body.
        for specific in entry(symbol, "Generic interfaces:").split() or [name]:
            if specific in scopes:
                yield from procedure(name, specific, scopes)
    elif attributes.startswith("(PARAMETER"):
        yield f"constant {name} {type_of(symbol)} {entry(symbol, 'value:')}"
    else:
        yield " ".join(["variable", name, type_of(symbol), *attributes_of(symbol)])


def main(include: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        host = Path(folder) / "host.f90"
        host.write_text(f"program host\nuse {MODULE}\nend program\n")
        subprocess.run(["gfortran", "-fsyntax-only", include / f"{MODULE}_c.f90"], cwd=folder, check=True)
        scopes = read_scopes(include / f"{MODULE}.f90", folder)
        visible = read_scopes(host, folder)["host"]
    for name in visible:
        # The compiler's own symbols start with @ or _.
        if name[0].isalpha() and name not in ("host", MODULE):
            for line in describe(name, scopes):
                print(line)


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
