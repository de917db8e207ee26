"""Reads and compares the ASCII fields that OpenFOAM writes."""

import re
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

# The values under "cells", and under the name of each patch that stores any. A uniform part holds one value.
Field = dict[str, NDArray[np.float64]]

TOLERANCE = 1e-10


def read_field(path: Path) -> Field:
    cells, patches = path.read_text().split("boundaryField")
    entries = [("cells", cells.split("internalField")[1].split(";")[0])]
    entries += re.findall(r"(\w+)\s*\{[^{}]*?\bvalue\s([^;]*);", patches)
    parts = {name: parse_values(text) for name, text in entries}
    return {name: values for name, values in parts.items() if values.size}


def parse_values(text: str) -> NDArray[np.float64]:
    numbers = text[text.index("("):] if "nonuniform" in text else text.replace("uniform", "")
    return np.array(re.sub(r"[()]", " ", numbers).split(), dtype=np.float64)


def difference(actual: NDArray[np.float64], expected: NDArray[np.float64]) -> float:
    """The largest, over the largest value: a component of a vector passes through zero."""
    return float(np.max(np.abs(actual - expected)) / np.max(np.abs(expected)))


def assert_same_flow(actual: NDArray[np.float64], expected: NDArray[np.float64], tolerance: float = TOLERANCE) -> float:
    """Holds values that pass through zero, such as a velocity's, relative to the largest. Returns the difference."""
    if actual.shape != expected.shape:
        raise AssertionError(f"{actual.size} values against {expected.size}")
    error = difference(actual, expected)
    if not error <= tolerance:
        raise AssertionError(f"relative difference {error:.3g}")
    return error


def assert_agree(actual: Field, expected: Field, tolerance: float = TOLERANCE) -> float:
    """Holds every value to the relative tolerance, and returns the worst difference."""
    if actual.keys() != expected.keys():
        raise AssertionError(f"the fields have different parts: {list(actual)} and {list(expected)}")
    worst = 0.0
    for part, values in expected.items():
        error = float(np.max(np.abs(actual[part] / values - 1)))
        # Written this way round so that NaN fails.
        if not error <= tolerance:
            raise AssertionError(f"{part}: relative difference {error:.3g}")
        worst = max(worst, error)
    return worst


def assert_close(actual: NDArray[np.float64], expected: NDArray[np.float64], tolerance: float = TOLERANCE) -> float:
    """The same for the values of one part. Either side may be a single value."""
    return assert_agree({"values": actual}, {"values": expected}, tolerance)
