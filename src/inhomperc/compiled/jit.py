"""Kernels: functions that run as machine code, and the helpers that they call.

Numba needs seconds to start and to compile, so it does that ahead of time (`build.py`), and is not
imported here. Only a kernel that was edited since is compiled when it is first called.
"""

import os
import threading
import time
from collections import defaultdict
from collections.abc import Callable, Iterable
from functools import wraps
from typing import Annotated, Any, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from inhomperc.compiled.signature import Array

# A kernel's annotations are its compiled signature. Node numbers are unsigned because Numba
# then leaves out the test for a negative index.
Pairs = Annotated[NDArray[np.uint32], Array(np.dtype("uint32"), 2, columns=2)]
LinkPairs = Annotated[NDArray[np.int32], Array(np.dtype("int32"), 2, columns=2)]
RealPairs = Annotated[NDArray[np.float64], Array(np.dtype("float64"), 2, columns=2)]
Nodes = Annotated[NDArray[np.uint32], Array(np.dtype("uint32"))]
Labels = Annotated[NDArray[np.uint16], Array(np.dtype("uint16"))]
Bytes = Annotated[NDArray[np.uint8], Array(np.dtype("uint8"))]
Marks = Annotated[NDArray[np.uint8], Array(np.dtype("uint8"), 2, columns=2)]
Links = Annotated[NDArray[np.int32], Array(np.dtype("int32"))]
LinkRows = Annotated[NDArray[np.int32], Array(np.dtype("int32"), 2)]
Counts = Annotated[NDArray[np.int64], Array(np.dtype("int64"))]
CountRows = Annotated[NDArray[np.int64], Array(np.dtype("int64"), 2)]
Reals = Annotated[NDArray[np.float64], Array(np.dtype("float64"))]
RealRows = Annotated[NDArray[np.float64], Array(np.dtype("float64"), 2)]
RealFours = Annotated[NDArray[np.float64], Array(np.dtype("float64"), 2, columns=4)]
Singles = Annotated[NDArray[np.float32], Array(np.dtype("float32"))]
Switches = Annotated[NDArray[np.bool_], Array(np.dtype("bool"))]
Words = Annotated[NDArray[np.uint64], Array(np.dtype("uint64"))]
WordPairs = Annotated[NDArray[np.uint64], Array(np.dtype("uint64"), 2, columns=2)]
Seed = Words
Index = Any  # a whole number, of whichever width the caller has

# A number for each of so many nodes fits the second-level cache, or the third.
NEAR_NODES, CACHED_NODES = 2**17, 2**21
IN_PYTHON = os.environ.get("NUMBA_DISABLE_JIT", "0") not in ("", "0")  # for debugging

Function = TypeVar("Function", bound=Callable[..., Any])

# What Numba is told of when it is needed.
KERNELS: list[Callable[..., Any]] = []
HELPERS: dict[Callable[..., Any], bool] = {}  # whether each is copied into its callers
INTRINSICS: dict[Callable[..., Any], Callable[..., Any]] = {}  # each plain twin's instructions

_SECONDS: dict[str, float] = defaultdict(float)


def kernel(function: Function) -> Function:
    """Compile a function for its annotated types. It runs on one thread, without the GIL."""
    KERNELS.append(function)
    if IN_PYTHON:
        return np.errstate(all="ignore")(function)  # whole numbers wrap around on purpose
    compiled, loading = None, threading.Lock()

    @wraps(function)
    def call(*arguments: Any) -> Any:
        nonlocal compiled
        if compiled is None:  # on first use, so that a job loads only what it runs
            with loading:
                compiled = compiled or _loaded(function)
        started = time.perf_counter()
        result = compiled(*arguments)
        _SECONDS[function.__name__] += time.perf_counter() - started
        return result

    return cast(Function, call)


def _loaded(function: Callable[..., Any]) -> Callable[..., Any]:
    from inhomperc.compiled.machine_code import load

    if prebuilt := load(function):
        return prebuilt
    from inhomperc.compiled.translation import compile_now

    return compile_now(function)


def helper(function: Function) -> Function:
    """Mark a function that only kernels call. It is copied into them."""
    HELPERS[function] = True
    return function


def routine(function: Function) -> Function:
    """The same for a long one, which is called and not copied in."""
    HELPERS[function] = False
    return function


def profile() -> str:
    """The time that this process has spent in each kernel, for a job's log."""
    each = ", ".join(f"{name} {seconds:.2f}" for name, seconds in _SECONDS.items())
    return f"{sum(_SECONDS.values()):.2f} s in kernels: {each}"


@helper
def span(first: Index, last: Index) -> Iterable[Index]:
    """A range of unsigned indices."""
    return range(np.uint64(first), np.uint64(last))


@helper
def copy_into(target: np.ndarray, source: np.ndarray) -> None:
    """`target[:] = source`, which would take seconds to compile for the text of its error."""
    for n in span(0, len(source)):
        target[n] = source[n]


@helper
def ahead(i: Index, edges: Pairs) -> Index:
    """The edge whose ends to prefetch while edge i is handled."""
    return min(np.uint64(i) + np.uint64(32), np.uint64(len(edges) - 1))
