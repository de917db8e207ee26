"""The part of viscosity_kernel.h that this package calls. ctypes.CDLL releases the GIL during every call."""
from __future__ import annotations

import ctypes
import weakref
from ctypes import POINTER, c_char, c_char_p, c_double, c_int32, c_int64, c_uint32, c_void_p
from pathlib import Path
from typing import Any

VISC_OK, VISC_BAD_CELLS, VISC_INVALID_MODEL, VISC_INVALID_ARGUMENT, VISC_UNAVAILABLE, VISC_OUT_OF_MEMORY = range(6)
VISC_NEEDS_TEMPERATURE, VISC_NEEDS_SHEAR_RATE, VISC_HAS_DENSITY, VISC_NEEDS_SOLID_FRACTION = 1, 2, 4, 8
VISC_BACKEND_CPU, VISC_BACKEND_OPENCL, VISC_BACKEND_AUTO = range(3)
VISC_SINGLE, VISC_KINEMATIC = 1, 2
VISC_ROLE_NONE = 0
VISC_FINDING_NONE = 0

# Each array of visc_fields, in order, with the member that holds its stride.
STRIDE_OF = {
    "temperature": "temperature_stride",
    "shear_rate": "shear_stride",
    "velocity_gradient": "shear_stride",
    "viscosity": "viscosity_stride",
    "solid_fraction": "fraction_stride",
    "liquid_fraction": "fraction_stride",
    "stress": "stress_stride",
    "derivative_by_shear_rate": "by_shear_rate_stride",
    "derivative_by_temperature": "by_temperature_stride",
    "derivative_by_solid_fraction": "by_solid_fraction_stride",
}


class ModelError(ValueError):
    """The model is wrong, or its file cannot be read."""


class BackendError(RuntimeError):
    """The instruction set, back end or device that was asked for cannot be used."""


class visc_error(ctypes.Structure):
    _fields_ = [("bad_cells", c_int64), ("first_bad_cell", c_int64), ("message", c_char * 496)]


class visc_quantity(ctypes.Structure):
    _fields_ = [("size", c_uint32), ("role", c_int32), ("name", c_char * 64), ("unit", c_char * 64)]


class visc_finding(ctypes.Structure):
    _fields_ = [("size", c_uint32), ("kind", c_int32), ("message", c_char * 1016)]


class visc_range(ctypes.Structure):
    _fields_ = [("size", c_uint32), ("lowest_temperature", c_double), ("highest_temperature", c_double),
                ("highest_shear_rate", c_double)]


class visc_engine_options(ctypes.Structure):
    _fields_ = [("size", c_uint32), ("max_threads", c_int32), ("backend", c_int32), ("device", c_char_p),
                ("max_device_bytes", c_int64), ("queue", c_void_p)]


class visc_input(ctypes.Structure):
    """It serves as visc_output too, which differs only by a const."""
    _fields_ = [("name", c_char_p), ("values", c_void_p), ("stride", c_int64)]


class visc_fields(ctypes.Structure):
    _fields_ = [("size", c_uint32), ("flags", c_uint32), ("count", c_int64),
                *((array, c_void_p) for array in STRIDE_OF),
                *((stride, c_int64) for stride in ("temperature_stride", "shear_stride", "fraction_stride",
                                                   "viscosity_stride", "stress_stride", "by_shear_rate_stride",
                                                   "by_temperature_stride", "by_solid_fraction_stride")),
                ("inputs", POINTER(visc_input)), ("outputs", POINTER(visc_input)),
                ("input_count", c_int32), ("output_count", c_int32), ("time_step", c_double)]


# The arguments before the visc_error.
_ARGUMENTS: dict[str, list[Any]] = {
    "visc_model_create": [c_char_p, POINTER(c_void_p)],
    "visc_model_load": [c_char_p, POINTER(c_void_p)],
    "visc_model_traits": [c_void_p, POINTER(c_uint32)],
    "visc_model_quantity": [c_void_p, c_int32, POINTER(visc_quantity)],
    "visc_model_finding": [c_void_p, POINTER(visc_range), c_int32, POINTER(visc_finding)],
    "visc_evaluate_cell": [c_void_p, c_double, c_double, c_double, POINTER(c_double)],
    "visc_evaluate_fields": [c_void_p, c_void_p, POINTER(visc_fields)],
    "visc_engine_create": [POINTER(visc_engine_options), POINTER(c_void_p)],
    "visc_engine_describe": [c_void_p, c_char_p, c_int64],
}

_EXCEPTIONS: dict[int, type[Exception]] = {
    VISC_INVALID_MODEL: ModelError,
    VISC_INVALID_ARGUMENT: ValueError,
    VISC_UNAVAILABLE: BackendError,
    VISC_OUT_OF_MEMORY: MemoryError,
}


def _open() -> ctypes.CDLL:
    try:
        library = ctypes.CDLL(str(Path(__file__).parent / "lib" / "libviscositykernel.so"))
    except OSError as cause:
        raise ImportError(f"cannot load the C library, which the wheel from build-wheel carries: {cause}") from cause
    for name, arguments in _ARGUMENTS.items():
        getattr(library, name).argtypes = [*arguments, POINTER(visc_error)]
    for destroy in library.visc_model_destroy, library.visc_engine_destroy:
        destroy.argtypes, destroy.restype = [c_void_p], None
    library.visc_version.restype = c_char_p
    return library


_library = _open()


def version() -> str:
    return from_c(_library.visc_version())


def to_c(text: bytes) -> bytes:
    if b"\0" in text:
        raise ValueError("the text holds a NUL character")
    return text


def from_c(text: bytes) -> str:
    return text.decode(errors="replace")


def call(function: str, *arguments: object) -> visc_error:
    """Raises for every failure but bad cells."""
    error = visc_error()
    status = getattr(_library, function)(*arguments, error)
    if status not in (VISC_OK, VISC_BAD_CELLS):
        raise _EXCEPTIONS.get(status, RuntimeError)(from_c(error.message))
    return error


class Handle:
    """Owns a model or an engine. A call that has it as an argument keeps it alive, whatever other threads do."""

    def __init__(self, create: str, source: object, destroy: str) -> None:
        self._as_parameter_ = c_void_p()
        call(create, source, self._as_parameter_)
        # Not at exit, when a daemon thread may still be evaluating.
        weakref.finalize(self, getattr(_library, destroy), self._as_parameter_).atexit = False
