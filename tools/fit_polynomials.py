#!/usr/bin/env python3
"""Reproduces src/ViscosityKernel/Expressions/Polynomials.cs on standard output. Needs mpmath."""

import struct
import textwrap
from collections.abc import Callable, Iterable

import mpmath as mp

mp.mp.dps = 50
Function = Callable[[mp.mpf], mp.mpf]


def exp2_slope(r: mp.mpf) -> mp.mpf:
    return mp.expm1(r * mp.ln2) / r if r else +mp.ln2


def log2_slope(r: mp.mpf) -> mp.mpf:
    return (mp.log1p(r) / r if r else 1) / mp.ln2


def atanh_slope(z: mp.mpf) -> mp.mpf:
    return (2 * mp.atanh(mp.sqrt(z)) / mp.sqrt(z) if z else 2) / mp.ln2


def to_single(value: mp.mpf) -> float:
    return float(struct.unpack("f", struct.pack("f", float(value)))[0])


def table(name: str, summary: str, values: Iterable[mp.mpf], single: bool) -> str:
    """One function for each register that the table fills."""
    items = [f"{to_single(v):.9g}f" if single else repr(float(v)) for v in values]
    lanes, members = 16 if single else 8, []
    for part, start in zip(("Low", "High") if len(items) > lanes else ("",), (0, lanes)):
        body = textwrap.fill(", ".join(items[start:start + lanes]), 120,
                             initial_indent=" " * 8, subsequent_indent=" " * 8)
        members.append(f"    /// <summary>{summary} For i from {start}.</summary>\n    [MethodImpl(Inline.Always)]\n"
                       f"    public static Vector512<{'float' if single else 'double'}> {name}{part}() => "
                       f"Vector512.Create(\n{body});\n")
    return "\n".join(members)


def horner(coefficients: list[float]) -> list[str]:
    return [f"V sum = V.Of({coefficients[0]!r});", *(f"sum = V.MulAdd(sum, x, V.Of({c!r}));" for c in coefficients[1:])]


def horner_in_pairs(coefficients: list[float]) -> list[str]:
    """One more multiplication, for a chain half as long: narrow vectors wait for latency, not for a free unit."""
    head = len(coefficients) % 2
    pairs = [f"V.MulAdd(V.Of({high!r}), x, V.Of({low!r}))"
             for high, low in zip(coefficients[head::2], coefficients[head + 1::2])]
    first, *rest = [f"V.Of({c!r})" for c in coefficients[:head]] + pairs
    return [f"V square = x * x, sum = {first};", *(f"sum = V.MulAdd(sum, square, {pair});" for pair in rest)]


def fit(name: str, equation: str, function: Function, low: mp.mpf, high: mp.mpf, terms: int) -> str:
    """Chebyshev interpolation, which is within a small factor of the minimax polynomial."""
    coefficients = mp.chebyfit(function, [low, high], terms)
    error, where = max((abs(mp.polyval(coefficients, x) / function(x) - 1), x) for x in mp.linspace(low, high, 2001))
    summary = (f"{equation} on [{float(low):.4g}, {float(high):.4g}]. "
               f"P's worst relative error is {float(error):.1e}, at {float(where):.4g}.")
    scheme = horner if "Narrow" in name or terms < 5 else horner_in_pairs
    steps = "".join(f"        {step}\n" for step in scheme([float(c) for c in coefficients]))
    return (f"    /// <summary>{summary}</summary>\n    [MethodImpl(Inline.Always)]\n"
            f"    public static V {name}<V>(V x)\n        where V : struct, IMulAdd<V>\n    {{\n"
            f"{steps}        return sum;\n    }}\n")


def main() -> None:
    half, z_max = mp.mpf(1) / 2, ((mp.sqrt(2) - 1) / (mp.sqrt(2) + 1)) ** 2
    exp2, log2, atanh = "2^r = 1 + r P(r)", "log2(1 + r) = r P(r)", "log2((1 + s)/(1 - s)) = s P(s^2), s^2"
    members = []
    for suffix, terms in (("Double", (10, 7, 6, 8)), ("Fast", (6, 4, 4, 4)), ("Single", (5, 3, 2, 4))):
        single = suffix == "Single"
        inverses = [to_single(15 / mp.mpf(15 + i)) if single else 15 / (15 + i) for i in range(16)]
        steps = 32 if single else 16
        members += [
            fit(f"Exp2{suffix}", exp2, exp2_slope, -half, half, terms[0]),
            fit(f"Log2{suffix}", atanh, atanh_slope, 0, z_max, terms[1]),
            fit(f"Exp2Narrow{suffix}", exp2, exp2_slope, -half / steps, half / steps, terms[2]),
            fit(f"Log2Narrow{suffix}", log2, log2_slope, -half / 15, half / 15, terms[3]),
        ]
        members += [] if suffix == "Fast" else [
            table(f"Powers{suffix}", f"2^(i/{steps}).", (2 ** (mp.mpf(i) / steps) for i in range(steps)), single),
            table(f"Inverses{suffix}", "1/(1 + i/15), rounded.", inverses, single),
            table(f"Logarithms{suffix}", "-log2 of the rounded inverse.", (-mp.log(v, 2) for v in inverses), single),
        ]
    print("using System.Runtime.CompilerServices;\nusing System.Runtime.Intrinsics;\nusing ViscosityKernel.Basics;\n")
    print("namespace ViscosityKernel.Expressions;\n")
    print("/// <summary>The constants of exp2 and log2, as literals, which the compiler keeps in registers. "
          "Written by tools/fit_polynomials.py.</summary>")
    print("internal static class Polynomials\n{\n" + "\n".join(members) + "}")


if __name__ == "__main__":
    main()
