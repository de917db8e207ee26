#!/usr/bin/env python3
"""Prints the coefficients in src/ViscosityKernel/Expressions/ErrorFunction.cs, and their worst errors. Needs mpmath."""

import textwrap

import mpmath as mp

mp.mp.dps = 50
MIDDLE = mp.mpf("3.75")
TERMS = {"Double": 22, "Single": 10}


def scaled_erfc(t: mp.mpf) -> mp.mpf:
    """(1 + 2z) exp(z^2) erfc(z), with z from 0 to infinity as t goes from -1 to 1."""
    if t == 1:
        return 2 / mp.sqrt(mp.pi)
    z = MIDDLE * (1 + t) / (1 - t)
    return (1 + 2 * z) * mp.exp(z * z) * mp.erfc(z)


def main() -> None:
    for name, terms in TERMS.items():
        coefficients = mp.chebyfit(scaled_erfc, [-1, 1], terms)
        error = max(abs(mp.polyval(coefficients, t) / scaled_erfc(t) - 1) for t in mp.linspace(-1, 1, 2001))
        numbers = ", ".join(repr(float(c)) for c in coefficients) + ","
        print(f"    // The worst relative error is {float(error):.1e}.")
        print(f"    private static readonly double[] For{name} =\n    [")
        print(textwrap.fill(numbers, 130, initial_indent=" " * 8, subsequent_indent=" " * 8))
        print("    ];\n")


if __name__ == "__main__":
    main()
