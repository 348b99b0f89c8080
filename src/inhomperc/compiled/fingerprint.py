"""A name for a kernel's bitcode that changes with all that the kernel is made of."""

import hashlib
import linecache
import re
from collections.abc import Callable
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np

from inhomperc.compiled.jit import HELPERS, INTRINSICS
from inhomperc.compiled.signature import Array, Group, Kind, signature

PREBUILT = Path(__file__).with_name("prebuilt")
_NAME = re.compile(r"(?<![\w.])([A-Za-z_]\w*)(?:\.(\w+))?", re.ASCII)
_WORDS = re.compile(r'""".*?"""|#[^\n]*', re.DOTALL)


def bitcode_path(function: Callable[..., Any]) -> Path:
    """It holds a hash of the source, the types, and the helpers and constants that it names.

    An edit anywhere else, or in a comment, leaves it alone.
    """
    parts = [_described(kind) for kind in signature(function)]
    _gather(function, parts, set())
    digest = hashlib.sha256("\n".join(parts).encode()).hexdigest()[:12]
    module = function.__module__.removeprefix("inhomperc.")
    return PREBUILT / f"{module}.{function.__name__}.{digest}.bc"


def _described(kind: Kind) -> str:
    if isinstance(kind, Array):
        return f"{kind.dtype.str}{kind.dimensions}{f'x{kind.columns}' if kind.columns else ''}"
    if isinstance(kind, Group):
        return f"{getattr(kind.maker, '_fields', '')}{list(map(_described, kind.members))}"
    return kind.__name__


def _source(function: Callable[..., Any]) -> str:
    """Of a function at the top of its module. `inspect` would take a hundred times as long."""
    code = function.__code__
    text = "".join(linecache.getlines(code.co_filename)[code.co_firstlineno - 1 :])
    text = _WORDS.sub("", text)
    end = re.compile(r"\n[^\s)]").search(text, text.find("def "))
    lines = text[: end.start() if end else None].splitlines()
    return "\n".join(line.rstrip() for line in lines if line.strip())


def _gather(function: Callable[..., Any], parts: list[str], seen: set[Any]) -> None:
    if function in seen:
        return
    seen.add(function)
    parts.append(source := _source(function))
    for name, attribute in sorted(set(_NAME.findall(source))):
        value = function.__globals__.get(name)
        if isinstance(value, ModuleType) and value.__name__.startswith("inhomperc"):
            value = getattr(value, attribute, None)
        if isinstance(value, np.ndarray):  # rounded, as its last digits depend on the machine
            parts.append(f"{name} = {value.astype('<f4').tobytes().hex()}")
        elif isinstance(value, np.generic):
            parts.append(f"{name} = {value.dtype.str} {value}")
        elif isinstance(value, int | float | tuple):
            parts.append(f"{name} = {value!r}")
        elif callable(value) and (value in HELPERS or value in INTRINSICS):
            _gather(INTRINSICS.get(value, value), parts, seen)
