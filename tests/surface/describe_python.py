"""Prints the public names and signatures of the Python package, run on the library of an installation.

Each parameter, and each type that it takes, has its own line, so that a signature can grow.
"""
import ast
import dataclasses
import enum
import importlib
import inspect
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

PACKAGE = Path(__file__).resolve().parents[2] / "interop/python/viscositykernel"


def alternatives(annotation: ast.expr) -> list[str]:
    """The members of a union or a Literal."""
    match annotation:
        case ast.BinOp(left, ast.BitOr(), right):
            return alternatives(left) + alternatives(right)
        case ast.Subscript(ast.Name("Literal"), ast.Tuple(values)):
            return [ast.unparse(value) for value in values]
    return [ast.unparse(annotation)]


def function(name: str, member: Callable[..., object]) -> Iterator[str]:
    signature = inspect.signature(member)
    parameters = [parameter for parameter in signature.parameters.values() if parameter.name != "self"]
    required = [str(each.replace(annotation=each.empty)) for each in parameters
                if each.default is each.empty and each.kind != each.VAR_KEYWORD]
    yield f"{name}({', '.join(required)}) -> {signature.return_annotation}"
    for position, parameter in enumerate(parameters, 1):
        label = f"{name} parameter {parameter.name}"
        place = "" if parameter.kind in (parameter.KEYWORD_ONLY, parameter.VAR_KEYWORD) else f" {position}"
        default = "" if parameter.default is parameter.empty else f", by default {parameter.default!r}"
        yield f"{label} is {parameter.kind.description}{place}{default}"
        if parameter.annotation is not parameter.empty:
            for alternative in alternatives(ast.parse(parameter.annotation, mode="eval").body):
                yield f"{label} takes {alternative}"


def is_public(name: str, member: object) -> bool:
    """A special method counts if the package defines it. Those that Python generates vary with its version."""
    if not name.startswith("_") or name == "__init__":
        return True
    is_special = name.endswith("__")
    return is_special and inspect.isfunction(member) and PACKAGE.name in Path(member.__code__.co_filename).parts


def members(name: str, owner: Any) -> Iterator[str]:
    if issubclass(owner, enum.Enum):
        yield from (f"{name}.{key} = {member.value!r}" for key, member in owner.__members__.items())
        return
    fields = {field.name: field.type for field in dataclasses.fields(owner)} if dataclasses.is_dataclass(owner) else {}
    yield from (f"{name}.{key} field -> {annotation}" for key, annotation in fields.items())
    for key, member in vars(owner).items():
        if key not in fields and is_public(key, member):
            yield from describe(f"{name}.{key}", getattr(owner, key))


def describe(name: str, member: object) -> Iterator[str]:
    if inspect.isclass(member):
        yield f"class {name}({', '.join(base.__name__ for base in member.__bases__)})"
        yield from members(name, member)
    elif isinstance(member, property) and member.fget:
        yield f"{name} property -> {inspect.signature(member.fget).return_annotation}"
        if member.fset:
            yield f"{name} may be set"
    elif callable(member):
        if inspect.ismethod(member):
            yield f"{name} is a class method"
        yield from function(name, member)
    else:
        yield f"{name} value -> {type(member).__name__}"


def main(prefix: Path) -> None:
    with tempfile.TemporaryDirectory() as folder:
        # As in the wheel, the library lies inside the package.
        copy = shutil.copytree(PACKAGE, Path(folder) / PACKAGE.name)
        Path(copy, "lib").symlink_to(prefix / "lib")
        sys.path.insert(0, folder)
        package = importlib.import_module(PACKAGE.name)
    for name in [*package.__all__, "__version__"]:
        print(*describe(name, getattr(package, name)), sep="\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
