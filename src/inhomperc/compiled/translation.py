"""Kernels as Numba sees them. Importing this module starts Numba."""

import inspect
import threading
from collections.abc import Callable
from functools import cache
from typing import Any

import numba
from numba.extending import intrinsic, overload, register_jitable

from inhomperc.compiled.jit import HELPERS, INTRINSICS
from inhomperc.compiled.signature import Array, Group, Kind, signature
from inhomperc.progress import COMPILING_EDITED, watcher

NUMBERS = {int: numba.int64, float: numba.float64, bool: numba.boolean}
_INTRODUCING = threading.Lock()


def numba_type(kind: Kind) -> Any:
    if isinstance(kind, Array):
        return numba.types.Array(numba.from_dtype(kind.dtype), kind.dimensions, "C")
    if isinstance(kind, Group):
        return numba.types.BaseTuple.from_types(list(map(numba_type, kind.members)), kind.maker)
    return NUMBERS[kind]


@cache
def _introduce(function: Callable[..., Any]) -> None:
    if function in HELPERS:
        register_jitable(error_model="numpy", forceinline=HELPERS[function])(function)
        return
    instructions = intrinsic(INTRINSICS[function])
    # Numba asks that both functions name the same parameters.
    by_count: dict[int, Callable[..., Any]] = {
        1: lambda a: lambda a: instructions(a),
        2: lambda a, b: lambda a, b: instructions(a, b),
        3: lambda a, b, c: lambda a, b, c: instructions(a, b, c),
    }
    count = len(inspect.signature(function).parameters)
    overload(function, jit_options={"forceinline": True})(by_count[count])


def introduce_helpers() -> None:
    """Tell Numba of every helper and intrinsic that has been imported."""
    with _INTRODUCING:
        for function in [*HELPERS, *INTRINSICS]:
            _introduce(function)


def compile_now(function: Callable[..., Any]) -> Callable[..., Any]:
    """For a kernel that was edited since it was built. It lasts as long as this process."""
    watcher.get()(COMPILING_EDITED, 0, 0)
    introduce_helpers()
    types = tuple(map(numba_type, signature(function)[0].members))
    return numba.njit(types, nogil=True, error_model="numpy")(function)
