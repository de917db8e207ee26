"""Models, their findings and their results."""
from __future__ import annotations

import ctypes
import enum
import json
import os
from dataclasses import dataclass, field
from typing import Any, Iterator, Mapping

import numpy as np
from numpy.typing import ArrayLike

from . import _library as c
from ._arrays import Array, Call
from ._engine import Engine, resolve
from ._quantities import Quantities, Quantity, Slot, folded

# The arrays of visc_fields itself.
_OUTPUT_MEMBERS = ("viscosity", "stress", "derivative_by_shear_rate", "derivative_by_temperature",
                   "derivative_by_solid_fraction")
_MEMBERS = {name: Slot(name, name in _OUTPUT_MEMBERS, is_member=True) for name in c.STRIDE_OF}


class FindingKind(enum.IntEnum):
    FALLING_STRESS = 1
    LOOKS_LIKE_CELSIUS = 2
    LOOKS_LIKE_MILLIPASCAL_SECONDS = 3
    OUTSIDE_RANGE = 4
    IMPLAUSIBLE = 5


@dataclass(frozen=True)
class Finding:
    """A doubt about a valid model. It does not stop evaluation."""
    kind: FindingKind
    message: str


@dataclass(frozen=True, eq=False)
class Result:
    """Each output that was asked for is an attribute, such as `drag`. Every output of a bad cell is NaN.

    The stress and the three derivatives below are None if they were not asked for.
    """
    bad_cells: int
    first_bad_cell: tuple[int, ...] | None  # an index into the outputs; `message` counts cells in memory order
    message: str
    copied: tuple[str, ...]  # the names of the arrays that could not be used where they lie
    viscosity: Array
    stress: Array | None = None
    derivative_by_shear_rate: Array | None = None
    derivative_by_temperature: Array | None = None
    derivative_by_solid_fraction: Array | None = None
    outputs: Mapping[str, Array] = field(default_factory=dict)  # all that were computed, by name

    def __getattr__(self, name: str) -> Array:
        # Not self.outputs, which would come back here while a copy or a pickle is being rebuilt.
        outputs: Mapping[str, Array] = vars(self).get("outputs", {})
        for output, array in outputs.items():
            if folded(output) == folded(name):
                return array
        raise AttributeError(f"the result has no {name!r}; the outputs that were asked for are: {', '.join(outputs)}")


class Model:
    """A model, from the text of a model file or a dict of the same form. It is immutable, so threads may share it."""

    def __init__(self, definition: str | Mapping[str, Any]) -> None:
        text = definition if isinstance(definition, str) else json.dumps(definition, default=_plain, allow_nan=False)
        self._make("visc_model_create", text.encode())

    @classmethod
    def load(cls, path: str | os.PathLike[str]) -> Model:
        model = cls.__new__(cls)
        model._make("visc_model_load", os.fsencode(path))
        return model

    def _make(self, function: str, source: bytes) -> None:
        self._handle = c.Handle(function, c.to_c(source), "visc_model_destroy")
        traits = ctypes.c_uint32()
        c.call("visc_model_traits", self._handle, traits)
        self._traits = traits.value
        self._quantities = Quantities(self._handle)

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        """What the model reads and can give, the inputs first."""
        return self._quantities.listed

    @property
    def needs_temperature(self) -> bool:
        return bool(self._traits & c.VISC_NEEDS_TEMPERATURE)

    @property
    def needs_shear_rate(self) -> bool:
        return bool(self._traits & c.VISC_NEEDS_SHEAR_RATE)

    @property
    def needs_solid_fraction(self) -> bool:
        return bool(self._traits & c.VISC_NEEDS_SOLID_FRACTION)

    @property
    def has_density(self) -> bool:
        return bool(self._traits & c.VISC_HAS_DENSITY)

    def findings(self, lowest_temperature: float | None = None, highest_temperature: float | None = None,
                 highest_shear_rate: float | None = None) -> list[Finding]:
        """Doubts about the model, over a range of use or, without one, around the temperatures that it names."""
        bounds = lowest_temperature, highest_temperature, highest_shear_rate
        if bounds.count(None) not in (0, 3):
            raise ValueError("give all three bounds of the range of use, or none")
        use = None if None in bounds else c.visc_range(ctypes.sizeof(c.visc_range), *bounds)
        finding = c.visc_finding(ctypes.sizeof(c.visc_finding))
        found: list[Finding] = []
        while True:
            c.call("visc_model_finding", self._handle, use, len(found), finding)
            if finding.kind == c.VISC_FINDING_NONE:
                return found
            found.append(Finding(FindingKind(finding.kind), c.from_c(finding.message)))

    def evaluate(self, temperature: ArrayLike | None = None, shear_rate: ArrayLike | None = None, *,
                 velocity_gradient: ArrayLike | None = None,
                 solid_fraction: ArrayLike | None = None,
                 liquid_fraction: ArrayLike | None = None,
                 out: Array | None = None,
                 stress: bool | Array = False,
                 derivative_by_shear_rate: bool | Array = False,
                 derivative_by_temperature: bool | Array = False,
                 derivative_by_solid_fraction: bool | Array = False,
                 kinematic: bool = False,
                 engine: Engine | None = None,
                 allow_copy: bool = True,
                 time_step: float = 0.0,
                 inputs: Mapping[str, ArrayLike | None] | None = None,
                 outputs: Mapping[str, bool | Array | None] | None = None,
                 **named: ArrayLike | None) -> Result:
        """Evaluates every cell, with the GIL released. Bad cells do not raise: they are in the result.

        Inputs broadcast as in NumPy. `velocity_gradient`, of shape (..., 3, 3), stands in for `shear_rate`, and
        `liquid_fraction` for `solid_fraction`. `out` takes the viscosity, and may be one of the inputs. Each other
        output is computed if it is True, or an array to fill.

        Each of `quantities` is a keyword too, as in `pressure=p, drag=True`. The mappings `inputs` and `outputs` take
        the same names, and serve where the keyword means something else: `outputs={"solid_fraction": True}`, or
        `inputs={"engine": values}` for a model's own input of that name.

        With a `time_step` above 0, in s, the input `structure` is advanced first, and every output is that after the
        step. `structure=s, advanced_structure=s` advances it in place.

        The precision is single if all the given outputs are float32 or, without any, if all the input arrays are.

        An array is used where it lies if it has that precision and its cells follow at one positive stride, a multiple
        of the item size, in the same order as in the other arrays. Off the CPU they must be consecutive. Any other
        array, and a broadcast scalar, passes through a copy and is named in `Result.copied`; with `allow_copy=False`
        it raises ValueError instead.
        """
        members = {"temperature": temperature, "shear_rate": shear_rate, "velocity_gradient": velocity_gradient,
                   "solid_fraction": solid_fraction, "liquid_fraction": liquid_fraction, "viscosity": out,
                   "stress": stress, "derivative_by_shear_rate": derivative_by_shear_rate,
                   "derivative_by_temperature": derivative_by_temperature,
                   "derivative_by_solid_fraction": derivative_by_solid_fraction}
        arrays: list[tuple[Slot, object]] = [(_MEMBERS[name], value) for name, value in members.items()]
        arrays += self._named_arrays(inputs or {}, outputs or {}, named)
        read, written = _by_direction(arrays)

        runner, takes_strides = resolve(engine)
        call = Call(read, written, takes_strides=takes_strides, allow_copy=allow_copy)
        call.fields.flags |= c.VISC_KINEMATIC if kinematic else 0
        try:
            call.fields.time_step = time_step
        except TypeError:
            raise TypeError(f"time_step is one number for all cells, not {type(time_step).__name__}") from None
        report = c.call("visc_evaluate_fields", runner, self._handle, call.fields)
        call.copy_back()
        computed = {slot.name: array for slot, array in call.outputs.items()}
        return Result(report.bad_cells, call.index_of(report.first_bad_cell) if report.bad_cells else None,
                      c.from_c(report.message), tuple(slot.name for slot in call.copied), outputs=computed,
                      **{name: array for name, array in computed.items() if name in _OUTPUT_MEMBERS})

    def _named_arrays(self, inputs: Mapping[str, object], outputs: Mapping[str, object],
                      keywords: Mapping[str, object]) -> Iterator[tuple[Slot, object]]:
        for name, value in inputs.items():
            yield self._quantities.slot(name, is_output=False), value
        for name, value in outputs.items():
            yield self._quantities.slot(name, is_output=True), value
        for name, value in keywords.items():
            slot = self._quantities.find(name)
            if slot is not None:
                yield slot, value
            # `pressure=None` and `drag=False` ask nothing of a model, so one call may serve many models.
            elif value is not None and value is not False:
                raise self._quantities.unknown(name, Model.evaluate.__kwdefaults__)

    def evaluate_cell(self, temperature: float | None = None, shear_rate: float | None = None,
                      solid_fraction: float | None = None) -> float:
        """The dynamic viscosity of one cell, or NaN if it is bad. For any other input, use `evaluate`."""
        viscosity = ctypes.c_double()
        c.call("visc_evaluate_cell", self._handle, _scalar("temperature", temperature, self.needs_temperature),
               _scalar("shear_rate", shear_rate, self.needs_shear_rate),
               _scalar("solid_fraction", solid_fraction, self.needs_solid_fraction), viscosity)
        return viscosity.value


def _by_direction(arrays: list[tuple[Slot, Any]]) -> tuple[dict[Slot, ArrayLike], dict[Slot, Array | None]]:
    """The inputs that are given, and the outputs that are asked for, with None for one that needs a new array."""
    read: dict[Slot, ArrayLike] = {}
    written: dict[Slot, Array | None] = {}
    for slot, value in arrays:
        if value is None or (slot.is_output and value is False):
            continue
        if slot in read or slot in written:
            raise ValueError(f"the {slot.name} array is given twice")
        if slot.is_output:
            written[slot] = None if value is True else value
        else:
            read[slot] = value
    if not any(slot.name == "viscosity" for slot in written):
        written = {_MEMBERS["viscosity"]: None, **written}
    return read, written


def _scalar(name: str, value: float | None, needed: bool) -> ctypes.c_double:
    if value is None and needed:
        raise ValueError(f"{name} is missing, and this model needs it")
    return ctypes.c_double(0 if value is None else value)


def _plain(value: object) -> Any:
    """Lets a model's dict hold NumPy tables and numbers."""
    if isinstance(value, (np.ndarray, np.generic)):
        return value.tolist()
    if isinstance(value, Mapping):
        return dict(value)
    raise TypeError(f"a model is text, or a dict of numbers, strings, lists and dicts, not {type(value).__name__}")
