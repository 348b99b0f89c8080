"""Inhomogeneous percolation on networks. Only these names are public; see docs/api.md."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from inhomperc.api import experiment, network, predict, simulate, threshold
    from inhomperc.errors import InputError
    from inhomperc.files.tables import read_table
    from inhomperc.model.model import Model

__all__ = [
    "InputError",
    "Model",
    "experiment",
    "network",
    "predict",
    "read_table",
    "simulate",
    "threshold",
]

_HOMES = {"InputError": "errors", "Model": "model.model", "read_table": "files.tables"}


def __getattr__(name: str) -> Any:
    """Import on first use, so that a job or `--help` pays only for what it needs."""
    if name not in __all__:
        raise AttributeError(f"module 'inhomperc' has no attribute {name!r}")
    return getattr(import_module(f"inhomperc.{_HOMES.get(name, 'api')}"), name)


def __dir__() -> list[str]:
    return __all__
