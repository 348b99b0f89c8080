"""Compile the kernels ahead of time, to LLVM's bitcode for any 64-bit processor.

    ./run python -m inhomperc.compiled.build [--all]

It builds those that were edited, and removes what is outdated. The bitcode needs neither Numba
nor Python: only the C library.
"""

import importlib
import itertools
import os
import subprocess
import sys
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np
from llvmlite import binding as llvm

from inhomperc.compiled.fingerprint import PREBUILT, bitcode_path
from inhomperc.compiled.jit import HELPERS, KERNELS
from inhomperc.compiled.machine_code import ENTRY, RELEASE
from inhomperc.compiled.signature import Array, Group, Kind, leaves, signature

_PACKAGE = Path(__file__).parents[1]
_C_LIBRARY = {"malloc", "calloc", "realloc", "free", "exp", "expm1", "log", "log1p", "pow", "sqrt"}
# Numba only translates: its own optimising would fit the code to this processor.
_SETTINGS = {
    "NUMBA_CPU_NAME": "generic",
    "NUMBA_OPT": "0",
    "NUMBA_DISABLE_JIT": "0",
    "PYTHONHASHSEED": "0",  # so that the same source gives the same bytes
}


def all_kernels() -> list[Callable[..., Any]]:
    for path in sorted(_PACKAGE.rglob("*.py")):
        if "\n@kernel\n" in path.read_text(encoding="utf-8"):
            importlib.import_module(
                ".".join(path.relative_to(_PACKAGE.parent).with_suffix("").parts)
            )
    return [function for function in KERNELS if function.__module__.startswith("inhomperc.")]


def bitcode(function: Callable[..., Any]) -> bytes:
    """From a process of its own, since Numba's output depends on what it compiled before."""
    script = (
        "import sys; from inhomperc.compiled.build import _translated; "
        f"from {function.__module__} import {function.__name__} as kernel; "
        "sys.stdout.buffer.write(_translated(kernel.__wrapped__))"
    )
    return subprocess.check_output([sys.executable, "-c", script], env=os.environ | _SETTINGS)


def _owner(typing: Any, array: Any) -> Any:
    """The address of the block that holds an array, which now has one more reference."""
    from numba import types

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        context.nrt.incref(builder, array, arguments[0])
        block = context.make_array(array)(context, builder, arguments[0]).meminfo
        return builder.ptrtoint(block, context.get_value_type(types.int64))

    return types.int64(array), emit


def _entry(function: Callable[..., Any]) -> Any:
    """The kernel behind the convention of `signature.py`. It returns whether it failed."""
    import numba
    from numba.extending import intrinsic, register_jitable

    from inhomperc.compiled.translation import introduce_helpers, numba_type

    introduce_helpers()
    arguments, result = signature(function)
    known = {
        "kernel": register_jitable(error_model="numpy", forceinline=True)(function),
        "carray": numba.carray,
        "owner": intrinsic(_owner),
        "np": np,
    }
    types: list[Any] = []

    def parameter(of_type: Any) -> str:
        types.append(of_type)
        return f"p{len(types) - 1}"

    def rebuilt(kind: Kind) -> str:
        if isinstance(kind, Array):
            address = parameter(numba.types.CPointer(numba_type(kind).dtype))
            shape = [parameter(numba.int64) for _ in range(kind.dimensions)]
            shape[-1] = str(kind.columns or shape[-1])
            return f"carray({address}, ({', '.join(shape)},))"
        if isinstance(kind, Group):
            known[kind.maker.__name__] = kind.maker
            return f"{kind.maker.__name__}({', '.join(map(rebuilt, kind.members))})"
        return f"{kind.__name__}({parameter(numba.float64 if kind is float else numba.int64)})"

    call = f"kernel({', '.join(map(rebuilt, arguments.members))})"
    source = f"""
def entry({", ".join(f"p{n}" for n in range(len(types)))}, words, reals):
    try:
        result = {call}
        {"; ".join(_stores(result))}
    except Exception:
        return 1
    return 0
"""
    exec(source, known)
    buffers = map(numba.types.CPointer, (numba.int64, numba.float64))
    return numba.cfunc(numba.int64(*types, *buffers), error_model="numpy")(known["entry"])


def _stores(result: Kind) -> Iterator[str]:
    places = itertools.count()
    for n, leaf in enumerate(leaves(result)):
        value = f"result[{n}]" if isinstance(result, Group) else "result"
        if isinstance(leaf, Array):
            shape = [f"{value}.shape[{axis}]" for axis in range(leaf.dimensions)]
            for word in (f"owner({value})", f"{value}.ctypes.data", *shape):
                yield f"words[{next(places)}] = {word}"
        else:
            yield f"{'reals' if leaf is float else 'words'}[{next(places)}] = {value}"


def _optimise(module: llvm.ModuleRef, exported: set[str]) -> None:
    """Vectors and unrolling are left to the user's processor."""
    for symbol in [*module.functions, *module.global_variables]:
        if not symbol.is_declaration and symbol.name not in exported:
            symbol.linkage = "internal"
    tuning = llvm.create_pipeline_tuning_options(speed_level=2)
    tuning.loop_vectorization = tuning.slp_vectorization = tuning.loop_unrolling = False
    target = llvm.Target.from_triple(module.triple).create_target_machine()
    builder = llvm.create_pass_builder(target, tuning)
    passes = builder.getModulePassManager()
    passes.add_refprune_pass()
    passes.run(module, builder)


def _translated(function: Callable[..., Any]) -> bytes:
    entry = _entry(function)
    module = llvm.parse_assembly(entry.inspect_llvm().replace(" noinline }", " nounwind }"))
    module.get_function(entry.native_name).name = ENTRY
    counting = {"NRT_incref", "NRT_decref"}  # calls to these are pruned before they are copied in
    # Numba's symbols hold each part of a name behind its length.
    routines = [f"{len(f.__name__)}{f.__name__}B" for f, inlined in HELPERS.items() if not inlined]
    for symbol in module.functions:
        if symbol.name in counting:
            symbol.linkage = "weak_any"
        elif any(name in symbol.name for name in routines):
            symbol.add_function_attribute("noinline")
    _optimise(module, {ENTRY, *counting})
    memory = llvm.parse_assembly(Path(__file__).with_name("memory.ll").read_text())
    memory.triple, memory.data_layout = module.triple, module.data_layout
    module.link_in(memory)
    _optimise(module, {ENTRY, RELEASE})
    symbols = [*module.functions, *module.global_variables]
    needed = {s.name for s in symbols if s.is_declaration and not s.name.startswith("llvm.")}
    if foreign := sorted(needed - _C_LIBRARY):
        sys.exit(f"{function.__name__} needs Python or Numba when it runs: {', '.join(foreign)}")
    return module.as_bitcode()


def main() -> None:
    wanted = {bitcode_path(function): function for function in all_kernels()}

    def built(path: Path) -> bool:
        try:
            path.write_bytes(bitcode(wanted[path]))
        except subprocess.CalledProcessError:  # it has said why
            return False
        print(f"Built {path.name}", flush=True)
        return True

    missing = [path for path in wanted if "--all" in sys.argv or not path.exists()]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        if not all(list(pool.map(built, missing))):
            sys.exit("Some kernels were not built.")
    for outdated in set(PREBUILT.glob("*.bc")) - set(wanted):
        outdated.unlink()


if __name__ == "__main__":
    main()
