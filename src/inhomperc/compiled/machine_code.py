"""From a kernel's bitcode to machine code for this processor, with a cache that jobs can share."""

import hashlib
import os
import threading
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import llvmlite
from llvmlite import binding as llvm

from inhomperc.compiled.fingerprint import bitcode_path
from inhomperc.compiled.signature import caller
from inhomperc.progress import COMPILING, NOT_KEPT, watcher

ENTRY, RELEASE = "entry", "release"  # the two symbols of each kernel
_CHECKSUM_BYTES = 32
_WORTH_SAYING = 60_000  # bytes of bitcode, which take about half a second

_ENGINES: list[llvm.ExecutionEngine] = []  # each holds a kernel's code
_LINKING = threading.Lock()

llvm.initialize_native_target()
llvm.initialize_native_asmprinter()


def load(function: Callable[..., Any]) -> Callable[..., Any] | None:
    """The kernel, if it was built from this very source."""
    try:
        bitcode = bitcode_path(function).read_bytes()
    except FileNotFoundError:
        return None
    processor = llvm.get_host_cpu_name(), _features()
    key = repr((llvmlite.__version__, llvm.get_process_triple(), processor)).encode() + bitcode
    cached = cache_folder() / f"{function.__name__}.{hashlib.sha256(key).hexdigest()[:16]}.o"
    with _LINKING:
        if not (code := _read(cached)):
            if len(bitcode) > _WORTH_SAYING:
                watcher.get()(COMPILING, 0, 0)
            _write(cached, code := _compiled(bitcode, _target(*processor)))
        engine = llvm.create_mcjit_compiler(llvm.parse_assembly(""), _target(*processor))
        engine.add_object_file(llvm.ObjectFileRef.from_data(code))
        engine.finalize_object()
        _ENGINES.append(engine)
        return caller(function, *map(engine.get_function_address, (ENTRY, RELEASE)))


def cache_folder() -> Path:
    user_cache = os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")  # noqa: PTH111
    return Path(os.environ.get("INHOMPERC_CACHE") or Path(user_cache, "inhomperc"))


def _features() -> str:
    try:
        return llvm.get_host_cpu_features().flatten()
    except RuntimeError:  # some systems do not tell
        return ""


def _target(name: str, features: str) -> llvm.TargetMachine:
    target = llvm.Target.from_triple(llvm.get_process_triple())
    reloc = "static" if target.name.startswith("x86") else "default"
    return target.create_target_machine(
        name, features, opt=3, reloc=reloc, codemodel="jitdefault", jit=True
    )


def _compiled(bitcode: bytes, target: llvm.TargetMachine) -> bytes:
    module = llvm.parse_bitcode(bitcode)
    module.triple, module.data_layout = llvm.get_process_triple(), str(target.target_data)
    tuning = llvm.create_pipeline_tuning_options(speed_level=3)
    tuning.slp_vectorization = False
    passes = llvm.create_pass_builder(target, tuning)
    passes.getModulePassManager().run(module, passes)
    return target.emit_object(module)


def _read(path: Path) -> bytes | None:
    """Damaged machine code would crash, so a file begins with its checksum."""
    with suppress(OSError):
        content = path.read_bytes()
        checksum, code = content[:_CHECKSUM_BYTES], content[_CHECKSUM_BYTES:]
        if hashlib.sha256(code).digest() == checksum:
            return code
    return None


def _write(path: Path, code: bytes) -> None:
    """Jobs that race rename the same content into place. A full disk costs only time."""
    scratch = path.with_suffix(f".{os.urandom(6).hex()}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        scratch.write_bytes(hashlib.sha256(code).digest() + code)
        scratch.replace(path)
    except OSError:
        watcher.get()(NOT_KEPT, 0, 0)
        with suppress(OSError):
            scratch.unlink()
