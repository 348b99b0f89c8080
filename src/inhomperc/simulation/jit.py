"""Compiling kernels, with a cache that is never stale and that many jobs can share."""

import hashlib
import os
import sys
import tempfile
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Annotated, Any, TypeVar, cast, get_type_hints

import numba
import numpy as np
from llvmlite import binding, ir
from numba.extending import intrinsic
from numpy.typing import NDArray

# A kernel's annotations are its compiled signature. Node numbers are unsigned because Numba
# then leaves out the test for a negative index.
Pairs = Annotated[NDArray[np.uint32], numba.uint32[:, ::1]]
Nodes = Annotated[NDArray[np.uint32], numba.uint32[::1]]
Labels = Annotated[NDArray[np.uint16], numba.uint16[::1]]
Links = Annotated[NDArray[np.int32], numba.int32[::1]]
LinkRows = Annotated[NDArray[np.int32], numba.int32[:, ::1]]
Counts = Annotated[NDArray[np.int64], numba.int64[::1]]
CountRows = Annotated[NDArray[np.int64], numba.int64[:, ::1]]
Reals = Annotated[NDArray[np.float64], numba.float64[::1]]
RealRows = Annotated[NDArray[np.float64], numba.float64[:, ::1]]
Seed = Annotated[NDArray[np.uint64], numba.uint64[::1]]
_SCALARS = {int: numba.int64, float: numba.float64, bool: numba.boolean}

Function = TypeVar("Function", bound=Callable[..., Any])


@cache
def cache_folder() -> Path | None:
    """A writable folder for this exact source, compiler and processor, if there is one.

    Numba notices an edit only in the file that defines a kernel, not in one that it calls.
    Naming the folder after all the sources closes that gap. Within a folder each kernel has
    one signature, so jobs that race write the same files, and Numba renames them into place.
    """
    digest = hashlib.sha256()
    package = Path(__file__).parents[1]
    for source in sorted([*package.glob("simulation/*.py"), *package.glob("networks/*.py")]):
        if b"simulation.jit import" in (code := source.read_bytes()) or source.name == "jit.py":
            digest.update(code)
    machine = binding.get_host_cpu_name(), binding.get_host_cpu_features().flatten()
    digest.update(repr((numba.__version__, np.__version__, sys.version, machine)).encode())
    user_cache = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")  # noqa: PTH111
    root = os.environ.get("INHOMPERC_CACHE") or Path(user_cache, "inhomperc")
    folder = Path(root, digest.hexdigest()[:16]).absolute()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=folder).close()
    except OSError:
        return None
    return folder


def kernel(function: Function) -> Function:
    """Compile a function for its annotated types. It runs on one thread, without the GIL."""
    hints = get_type_hints(function, include_extras=True)
    hints.pop("return")
    signature = tuple(_SCALARS.get(hint) or hint.__metadata__[0] for hint in hints.values())
    folder, previous = cache_folder(), numba.config.CACHE_DIR
    numba.config.CACHE_DIR = str(folder or previous)
    try:
        compiled = numba.njit(nogil=True, cache=bool(folder), error_model="numpy")(function)
    finally:
        numba.config.CACHE_DIR = previous

    def call(*arguments: Any) -> Any:
        if not compiled.signatures:  # on first use, so that a job loads only what it runs
            with numba.core.compiler_lock.global_compiler_lock:
                if not compiled.signatures:
                    compiled.compile(signature)
                    compiled.disable_compile()
        return compiled(*arguments)

    call.__doc__, call.__name__ = function.__doc__, function.__name__
    return cast(Function, call)


def helper(function: Function) -> Function:
    """Compile a function that only kernels call."""
    return cast(Function, numba.njit(error_model="numpy", forceinline=True)(function))


@intrinsic
def prefetch(context: Any, array: Any, index: Any) -> Any:
    """Ask the processor to start loading array[index], which will be needed soon."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        data = context.make_array(array)(context, builder, arguments[0]).data
        offset = context.cast(builder, arguments[1], index, numba.int64)
        pointer, word = ir.IntType(8).as_pointer(), ir.IntType(32)
        shape = ir.FunctionType(ir.VoidType(), [pointer, word, word, word])
        function = builder.module.declare_intrinsic("llvm.prefetch", [pointer], shape)
        address = builder.bitcast(builder.gep(data, [offset]), pointer)
        builder.call(function, [address, word(0), word(3), word(1)])  # read, keep, data
        return context.get_dummy_value()

    return numba.void(array, index), emit


@intrinsic
def high_product(context: Any, a: Any, b: Any) -> Any:
    """The upper 64 bits of a 128-bit product."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        wide = ir.IntType(128)
        product = builder.mul(*(builder.zext(factor, wide) for factor in arguments))
        return builder.trunc(builder.lshr(product, wide(64)), ir.IntType(64))

    return numba.uint64(numba.uint64, numba.uint64), emit
