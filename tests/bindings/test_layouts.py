"""Every struct member and constant that Fortran and Python declare, against the C compiler's reading of the header."""
import ctypes
import re
import unittest
from pathlib import Path

from hosts import INCLUDE, c_program, fortran_program, run
from viscositykernel import FindingKind, QuantityRole, _library


def expressions(struct, members):
    yield f"sizeof({struct})"
    for member in members:
        yield f"offsetof({struct}, {member})"
        yield f"sizeof((({struct} *)0)->{member})"


class Layouts(unittest.TestCase):
    def assert_as_in_c(self, names, values):
        # One struct stands for both visc_input and visc_output.
        expected = dict(zip(names, values, strict=True))
        expected |= {name.replace("visc_input", "visc_output"): value for name, value in expected.items()}
        names = list(expected)
        self.assertEqual(8, sum(name.startswith("sizeof(visc_") for name in names))
        self.assertIn("VISC_KINEMATIC", names)
        prints = "".join(f'printf("%d\\n", (int){name});\n' for name in names)
        Path("layout.c").write_text("#include <stddef.h>\n#include <stdio.h>\n#include <viscosity_kernel.h>\n"
                                    f"int main(void) {{\n{prints}}}\n")
        self.assertEqual(dict(zip(names, map(int, run(c_program("layout.c")).split()))), expected)

    def test_fortran(self):
        source = (INCLUDE / "viscosity_kernel_c.f90").read_text()
        terms = re.findall(r"(visc_\w+) = \d", source)
        names, variables = [term.upper() for term in terms], ""
        for name, body in re.findall(r"type, bind\(c\) :: c_(\w+)(.*?)end type", source, re.DOTALL):
            members = re.findall(r"(?:::|,) (\w+)", body)
            names += expressions(f"visc_{name}", members)
            variables += f"type(c_{name}), target :: a_{name}\n"
            terms.append(f"c_sizeof(a_{name})")
            for member in members:
                terms.append(f"transfer(c_loc(a_{name}%{member}), 0_c_intptr_t) &\n"
                             f"- transfer(c_loc(a_{name}), 0_c_intptr_t)")
                terms.append(f"sizeof(a_{name}%{member})")
        prints = "".join(f"print *, {term}\n" for term in terms)
        Path("layout.f90").write_text(f"use viscosity_kernel_c\nimplicit none\n{variables}{prints}end\n")
        self.assert_as_in_c(names, map(int, run(fortran_program("layout.f90", "-std=gnu")).split()))

    def test_python(self):
        constants = {name: value for name, value in vars(_library).items() if name.startswith("VISC_")}
        constants |= {f"VISC_FINDING_{kind.name}": kind.value for kind in FindingKind}
        constants |= {f"VISC_ROLE_{role.name}": role.value for role in QuantityRole}
        names, values = list(constants), list(constants.values())
        for name, struct in vars(_library).items():
            if name.startswith("visc_"):
                members = [member for member, _ in struct._fields_]
                names += expressions(name, members)
                values.append(ctypes.sizeof(struct))
                for member in members:
                    values += getattr(struct, member).offset, getattr(struct, member).size
        self.assert_as_in_c(names, values)

    def test_python_knows_every_kind_of_finding_and_every_role(self):
        header = (INCLUDE / "viscosity_kernel.h").read_text()
        self.assertEqual(re.findall(r"VISC_FINDING_(\w+) =", header), ["NONE", *FindingKind.__members__])
        self.assertEqual(re.findall(r"VISC_ROLE_(\w+) =", header), ["NONE", *QuantityRole.__members__])
