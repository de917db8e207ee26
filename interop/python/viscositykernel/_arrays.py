"""Fits NumPy arrays to visc_fields, where an array is a first cell and one stride."""
from __future__ import annotations

import ctypes
import itertools
import math
from typing import Any, Mapping

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _library as c
from ._quantities import Slot

Array = NDArray[Any]
_GRADIENT = Slot("velocity_gradient", is_output=False, is_member=True)


class Call:
    """The arrays of one evaluation. In `outputs`, None asks for a new array."""

    def __init__(self, inputs: Mapping[Slot, ArrayLike], outputs: Mapping[Slot, Array | None], *, takes_strides: bool,
                 allow_copy: bool) -> None:
        read = {slot: _input(slot, value) for slot, value in inputs.items()}
        written = {slot: _output(slot.name, value) for slot, value in outputs.items() if value is not None}
        self._shape = _common_shape(read, written)
        self._dtype = _precision(read, written)
        self._order = _axis_order(self._shape, {**written, **read})
        self._takes_strides, self._allow_copy = takes_strides, allow_copy
        self._passed: dict[Slot, Array] = {}
        self._named_inputs: list[c.visc_input] = []
        self._named_outputs: list[c.visc_input] = []
        self.copied: list[Slot] = []
        self.outputs = {slot: written[slot] if slot in written else self._new(slot) for slot in outputs}
        self.fields = c.visc_fields(ctypes.sizeof(c.visc_fields), c.VISC_SINGLE if self._dtype == np.float32 else 0,
                                    math.prod(self._shape))
        for slot, array in {**read, **self.outputs}.items():
            self._pass(slot, array)
        if self._named_inputs:
            self.fields.inputs, self.fields.input_count = _c_list(self._named_inputs)
        if self._named_outputs:
            self.fields.outputs, self.fields.output_count = _c_list(self._named_outputs)

        # The library looks for overlaps, but it sees only the stand-in of a copied output.
        for (one, first), (other, second) in itertools.combinations(written.items(), 2):
            if (one in self.copied or other in self.copied) and np.shares_memory(first, second):
                raise ValueError(f"the {other.name} array overlaps the {one.name} array")

    def copy_back(self) -> None:
        for slot in self.copied:
            if slot.is_output:
                self.outputs[slot][...] = self._passed[slot]

    def index_of(self, cell: int) -> tuple[int, ...]:
        """The NumPy index of the library's cell number."""
        index = [0] * len(self._shape)
        for axis in reversed(self._order):
            cell, index[axis] = divmod(cell, self._shape[axis])
        return tuple(index)

    def _pass(self, slot: Slot, array: Array) -> None:
        obstacle = self._obstacle(slot, array) if self.fields.count else None
        if obstacle is not None:
            if not self._allow_copy:
                raise ValueError(f"{slot.name} would have to be copied: {obstacle}")
            self.copied.append(slot)
            original, array = array, self._new(slot)
            if not slot.is_output:
                array[...] = original
        self._passed[slot] = array
        stride = self._stride(slot, array) or 0
        if slot.is_member:
            setattr(self.fields, slot.name, array.ctypes.data)
            setattr(self.fields, c.STRIDE_OF[slot.name], stride)
        else:
            named = self._named_outputs if slot.is_output else self._named_inputs
            named.append(c.visc_input(c.to_c(slot.name.encode()), array.ctypes.data, stride))

    def _obstacle(self, slot: Slot, array: Array) -> str | None:
        if array.dtype != self._dtype:
            return f"it holds {array.dtype}, and the evaluation is in {self._dtype}"
        if array.size != self.fields.count * math.prod(_value_shape(slot)):
            return f"its shape {array.shape} is broadcast to {self._shape}"
        if slot == _GRADIENT and sorted(array.strides[-2:]) != [array.itemsize, 3 * array.itemsize]:
            return "the nine values of a cell are not consecutive"
        stride, width = self._stride(slot, array), self._width(slot)
        if stride is None or stride < width:
            return "its cells do not follow at one positive stride, in the order of the other arrays"
        if stride % array.itemsize:
            return f"its stride of {stride} bytes is not a multiple of {array.itemsize}"
        if stride != width and not self._takes_strides:
            return "only the CPU back end takes strides"
        return None

    def _stride(self, slot: Slot, array: Array) -> int | None:
        """Bytes from one cell to the next, or None if that varies."""
        missing_axes = len(self._shape) - len(_cell_shape(slot, array))
        strides = (0,) * missing_axes + array.strides
        axes = [axis for axis in self._order if self._shape[axis] > 1]
        if any(strides[outer] != strides[inner] * self._shape[inner] for outer, inner in zip(axes, axes[1:])):
            return None
        return strides[axes[-1]] if axes else self._width(slot)

    def _width(self, slot: Slot) -> int:
        return self._dtype.itemsize * math.prod(_value_shape(slot))

    def _new(self, slot: Slot) -> Array:
        """An array whose cells are consecutive in the order of this call."""
        array = np.empty(tuple(self._shape[axis] for axis in self._order) + _value_shape(slot), self._dtype)
        return array.transpose([self._order.index(axis) if axis in self._order else axis for axis in range(array.ndim)])


def _c_list(items: list[c.visc_input]) -> tuple[ctypes.Array[c.visc_input], int]:
    return (c.visc_input * len(items))(*items), len(items)


def _value_shape(slot: Slot) -> tuple[int, ...]:
    return (3, 3) if slot == _GRADIENT else ()


def _cell_shape(slot: Slot, array: Array) -> tuple[int, ...]:
    return array.shape[:-2] if slot == _GRADIENT else array.shape


def _input(slot: Slot, value: ArrayLike) -> Array:
    if isinstance(value, np.ma.MaskedArray):
        raise TypeError(f"{slot.name} is a masked array, whose mask would be lost; give its filled(numpy.nan)")
    if value is True:
        raise TypeError(f"{slot.name} is an input here, so it takes numbers; "
                        f"to ask for an output of that name, give outputs={{{slot.name!r}: True}}")
    array = np.asarray(value)
    if array.dtype.kind not in "fiu":
        raise TypeError(f"{slot.name} holds {array.dtype}, not real numbers")
    if slot == _GRADIENT and array.shape[-2:] != (3, 3):
        raise ValueError(f"{slot.name} has the shape {array.shape}, which must end in (3, 3)")
    return array


def _output(name: str, value: object) -> Array:
    if not isinstance(value, np.ndarray) or value.dtype not in (np.float64, np.float32):
        raise TypeError(f"the {name} output must be a NumPy array of float64 or float32")
    if not value.flags.writeable:
        raise ValueError(f"the {name} output is read-only")
    return value


def _common_shape(read: Mapping[Slot, Array], written: Mapping[Slot, Array]) -> tuple[int, ...]:
    shapes = {slot: _cell_shape(slot, array) for slot, array in {**read, **written}.items()}
    try:
        shape = np.broadcast_shapes(*shapes.values())
        if all(array.shape == shape for array in written.values()):
            return shape
    except ValueError:
        pass
    each = ", ".join(f"{slot.name} has {cells}" for slot, cells in shapes.items())
    raise ValueError(f"the cells do not match: {each}")


def _precision(read: Mapping[Slot, Array], written: Mapping[Slot, Array]) -> np.dtype[Any]:
    """As in NumPy's own arithmetic, a scalar does not widen float32 arrays."""
    deciding = list(written.values()) or [array for array in read.values() if array.ndim] or list(read.values())
    single = bool(deciding) and all(array.dtype == np.float32 for array in deciding)
    return np.dtype("float32" if single else "float64")


def _axis_order(shape: tuple[int, ...], arrays: Mapping[Slot, Array]) -> list[int]:
    """Slowest axis first, as the first whole array lies in memory, so that Fortran order needs no copy."""
    whole = (array for slot, array in arrays.items() if _cell_shape(slot, array) == shape and 0 not in array.strides)
    leader = next(whole, None)
    return sorted(range(len(shape)), key=lambda axis: 0 if leader is None else -abs(leader.strides[axis]))
