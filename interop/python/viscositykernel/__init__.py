"""Temperature- and shear-dependent viscosity over NumPy arrays. Units are SI: K, 1/s, Pa s, m^2/s."""
from ._engine import Engine
from ._library import BackendError, ModelError, version as _version
from ._model import Finding, FindingKind, Model, Result
from ._quantities import Quantity, QuantityRole

__all__ = ["BackendError", "Engine", "Finding", "FindingKind", "Model", "ModelError", "Quantity", "QuantityRole",
           "Result"]
__version__ = _version()
