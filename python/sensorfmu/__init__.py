"""Sensor models for driving simulation: on a recording, step by step, or in a closed loop.

`sense`, `fit` and `compare` are the program's commands of those names. `Sensor` is one model that
you step, and `Simulation` a whole scenario. Units are SI and radians.
"""

import importlib
from typing import TYPE_CHECKING

from ._messages import SensorWarning
from ._native import InputError, RunError, __version__

if TYPE_CHECKING:
    from ._recordings import Comparison, Fit, compare, fit, sense
    from ._results import Report, Result
    from ._sensor import Sensor
    from ._simulation import Simulation

__all__ = [
    "Comparison",
    "Fit",
    "InputError",
    "Report",
    "Result",
    "RunError",
    "Sensor",
    "SensorWarning",
    "Simulation",
    "__version__",
    "compare",
    "fit",
    "sense",
]

# Each child process of the command imports this package, and would wait for NumPy and pandas.
_HOMES = {
    **dict.fromkeys(["Comparison", "Fit", "compare", "fit", "sense"], "._recordings"),
    **dict.fromkeys(["Report", "Result"], "._results"),
    "Sensor": "._sensor",
    "Simulation": "._simulation",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'sensorfmu' has no attribute {name!r}")
        return getattr(importlib.import_module(_HOMES[name], __name__), name)


def __dir__() -> list[str]:
    return __all__
