"""A model's inputs and outputs, and the names that a caller gives them by."""
from __future__ import annotations

import ctypes
import difflib
import enum
import functools
from dataclasses import dataclass
from typing import Iterable, NamedTuple

from . import _library as c

# On difflib's scale, where 1 is equal. Its default would offer "stress" for "pressure".
_LEAST_LIKENESS = 0.8


class QuantityRole(enum.IntEnum):
    NEEDED_INPUT = 1
    OPTIONAL_INPUT = 2
    OUTPUT = 3


@dataclass(frozen=True)
class Quantity:
    """A value for each cell that a model reads or can give. The unit is that of an evaluation that is not kinematic."""
    name: str
    unit: str
    role: QuantityRole


class Slot(NamedTuple):
    """Where an array goes in visc_fields. The name alone does not say: solid_fraction is an input and an output."""
    name: str
    is_output: bool
    is_member: bool  # of the struct itself, and not an item of its lists


def folded(name: str) -> str:
    """As in the library, letter case and underscores do not count."""
    return name.replace("_", "").lower()


class Quantities:
    """Those of one model. They are listed at first use, since most calls name none."""

    def __init__(self, model: c.Handle) -> None:
        self._model = model

    @functools.cached_property
    def listed(self) -> tuple[Quantity, ...]:
        quantity = c.visc_quantity(ctypes.sizeof(c.visc_quantity))
        found: list[Quantity] = []
        while True:
            c.call("visc_model_quantity", self._model, len(found), quantity)
            if quantity.role == c.VISC_ROLE_NONE:
                return tuple(found)
            found.append(Quantity(c.from_c(quantity.name), c.from_c(quantity.unit), QuantityRole(quantity.role)))

    def slot(self, name: str, *, is_output: bool) -> Slot:
        """A name that is not listed goes to the library as it is, which says what is wrong with it."""
        if not isinstance(name, str):
            raise TypeError(f"the name of an input or output is a str, not {name!r}")
        return self._slots.get((folded(name), is_output), Slot(name, is_output, is_member=False))

    def find(self, keyword: str) -> Slot | None:
        """The input of this name or, failing that, the output."""
        return self._slots.get((folded(keyword), False)) or self._slots.get((folded(keyword), True))

    def unknown(self, keyword: str, other_keywords: Iterable[str]) -> TypeError:
        inputs = [slot.name for slot in self._slots.values() if not slot.is_output]
        outputs = [slot.name for slot in self._slots.values() if slot.is_output]
        close = difflib.get_close_matches(keyword, [*inputs, *outputs, *other_keywords], n=1, cutoff=_LEAST_LIKENESS)
        hint = f" Did you mean {close[0]!r}?" if close else ""
        return TypeError(f"this model has no input or output {keyword!r}.{hint} "
                         f"Its inputs are: {', '.join(inputs) or 'none'}. Its outputs are: {', '.join(outputs)}.")

    @functools.cached_property
    def _slots(self) -> dict[tuple[str, bool], Slot]:
        slots = [Slot(each.name, each.role == QuantityRole.OUTPUT, is_member=False) for each in self.listed]
        return {(folded(slot.name), slot.is_output): slot for slot in slots}
