"""Prints the public declarations of a C++ header, as libclang reads them. What lies in a namespace `detail` is private.

Parameters have no names here, since they may be renamed.
"""
import re
import sys
from collections.abc import Iterator

from clang.cindex import AccessSpecifier, Cursor, CursorKind, Diagnostic, Index, Type

CLASSES = CursorKind.CLASS_DECL, CursorKind.STRUCT_DECL, CursorKind.CLASS_TEMPLATE
FUNCTIONS = (CursorKind.FUNCTION_DECL, CursorKind.FUNCTION_TEMPLATE, CursorKind.CXX_METHOD, CursorKind.CONSTRUCTOR,
             CursorKind.DESTRUCTOR, CursorKind.CONVERSION_FUNCTION)
TEMPLATE_PARAMETERS = CursorKind.TEMPLATE_TYPE_PARAMETER, CursorKind.TEMPLATE_NON_TYPE_PARAMETER
NOT_MEMBERS = (*TEMPLATE_PARAMETERS, CursorKind.CXX_ACCESS_SPEC_DECL, CursorKind.STATIC_ASSERT, CursorKind.FRIEND_DECL)


def children(parent: Cursor, *kinds: CursorKind) -> list[Cursor]:
    return [child for child in parent.get_children() if child.kind in kinds]


def words(declaration: Cursor) -> list[str]:
    return [token.spelling for token in declaration.get_tokens()]


def as_written(tokens: list[str]) -> str:
    """With a space only between two words."""
    return re.sub(r"(?<!\w) | (?!\w)", "", " ".join(tokens))


def spelling(type_: Type) -> str:
    """Only some versions of clang add the namespace."""
    return str(type_.spelling).replace("visc::", "")


def default(declaration: Cursor) -> str:
    tokens = words(declaration)
    return f" = {as_written(tokens[tokens.index('=') + 1:])}" if "=" in tokens else ""


def template(declaration: Cursor) -> str:
    parameters = [as_written(words(parameter)) for parameter in children(declaration, *TEMPLATE_PARAMETERS)]
    return f" template <{', '.join(parameters)}>" if parameters else ""


def function(name: str, declaration: Cursor) -> str:
    parameters = [spelling(each.type) + default(each) for each in children(declaration, CursorKind.PARM_DECL)]
    has_body = children(declaration, CursorKind.COMPOUND_STMT) or declaration.is_default_method()
    traits = {
        "static": declaration.is_static_method(),
        "explicit": "explicit" in words(declaration),
        "const": declaration.is_const_method(),
        "noexcept": declaration.type.spelling.endswith("noexcept"),
        "deleted": not has_body,
    }
    held = "".join(f" {trait}" for trait, holds in traits.items() if holds)
    result = spelling(declaration.result_type)
    return f"function {name}({', '.join(parameters)}){held}" + ("" if result == "void" else f" -> {result}")


def describe(declaration: Cursor, scope: str = "") -> Iterator[str]:
    kind = declaration.kind
    # Only some versions of clang add a class template's parameters to the name of its constructor.
    name = scope + re.sub(r"(?<=\w)<.+>$", "", declaration.spelling)
    if declaration.access_specifier == AccessSpecifier.PRIVATE or declaration.spelling == "detail":
        return
    if kind in FUNCTIONS:
        yield function(name, declaration) + template(declaration)
    elif kind == CursorKind.FIELD_DECL:
        # Braces and structured bindings take the fields by position.
        position = children(declaration.semantic_parent, kind).index(declaration) + 1
        yield f"field {position} {name} {spelling(declaration.type)}{default(declaration)}"
    elif kind == CursorKind.CXX_BASE_SPECIFIER:
        yield f"base {scope.rstrip(':')} {spelling(declaration.type)}"
    elif kind in CLASSES or kind == CursorKind.NAMESPACE:
        yield f"{'class' if kind in CLASSES else 'namespace'} {name}{template(declaration)}"
        for member in declaration.get_children():
            yield from describe(member, f"{name}::")
    elif kind.is_declaration() and kind not in NOT_MEMBERS:
        yield f"declaration {name} {as_written(words(declaration))}"


def main(header: str) -> None:
    unit = Index.create().parse(header, ["-x", "c++", "-std=c++11"])
    errors = [str(diagnostic) for diagnostic in unit.diagnostics if diagnostic.severity >= Diagnostic.Error]
    if errors:
        sys.exit("\n".join(errors))
    for declaration in unit.cursor.get_children():
        if declaration.location.file.name == header:
            for line in describe(declaration):
                print(line)


if __name__ == "__main__":
    main(sys.argv[1])
