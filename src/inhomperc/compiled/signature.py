"""What a kernel takes and gives, and how that passes between Python and machine code.

Each kernel has an entry with the calling convention of C. It takes a number as it is, an array as
its address and shape, and a named tuple field by field. Last comes a buffer for the result, once as
whole numbers and once as reals. A resulting array is there as its owner, address and shape.
"""

import ctypes
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate
from typing import Any, get_args, get_origin, get_type_hints

import numpy as np

_NUMBERS: dict[type, Any] = {int: ctypes.c_int64, bool: ctypes.c_int64, float: ctypes.c_double}
_start_of = (ctypes.c_char * 0).from_buffer  # it refuses an array that is read-only or has gaps


@dataclass(frozen=True)
class Array:
    """A writable array in C's order."""

    dtype: np.dtype[Any]
    dimensions: int = 1
    columns: int | None = None  # if they are known, a row is found without a multiplication

    def fits(self, array: np.ndarray) -> bool:
        return (
            array.dtype == self.dtype
            and array.ndim == self.dimensions
            and (self.columns is None or array.shape[1] == self.columns)
        )


@dataclass(frozen=True)
class Group:
    """A tuple, with or without names."""

    maker: type
    members: tuple["Kind", ...]


Kind = Array | Group | type  # the type is int, float or bool


def kind_of(hint: Any) -> Kind:
    if hint in _NUMBERS:
        return hint
    if hint is type(None):
        return Group(tuple, ())
    if get_origin(hint) is tuple:
        return Group(tuple, tuple(map(kind_of, get_args(hint))))
    if isinstance(hint, type):
        return Group(hint, tuple(map(kind_of, get_type_hints(hint, include_extras=True).values())))
    return hint.__metadata__[0]


def signature(function: Callable[..., Any]) -> tuple[Group, Kind]:
    """The kinds of its arguments, and of its result."""
    hints = get_type_hints(function, include_extras=True)
    result = kind_of(hints.pop("return"))
    return Group(tuple, tuple(map(kind_of, hints.values()))), result


def leaves(kind: Kind) -> Iterator[Array | type]:
    """The arrays and numbers in it, in order."""
    if isinstance(kind, Group):
        for member in kind.members:
            yield from leaves(member)
    else:
        yield kind


def _flattened(group: Group, values: Sequence[Any]) -> Iterator[Any]:
    for member, value in zip(group.members, values, strict=True):
        if isinstance(member, Group):
            yield from _flattened(member, value)
        else:
            yield value


class _Block:
    """Memory that a kernel allocated. It is given back with the last array that views it."""

    def __init__(self, kind: Array, words: Sequence[int], release: Callable[[int], None]) -> None:
        self._release, (self._owner, address, *shape) = release, words
        self.__array_interface__ = {
            "version": 3,
            "shape": tuple(shape),
            "typestr": kind.dtype.str,
            "data": (address, False),
        }

    def __del__(self) -> None:
        self._release(self._owner)


def _result_reader(result: Kind, release: int) -> tuple[Any, Callable[[Any], Any]]:
    """The type of the buffer, and what turns a filled one into the result."""
    give_back, found = ctypes.PYFUNCTYPE(None, ctypes.c_void_p)(release), list(leaves(result))
    widths = [2 + leaf.dimensions if isinstance(leaf, Array) else 1 for leaf in found]
    places = list(zip(found, accumulate(widths, initial=0), widths, strict=False))

    def read(buffer: Any) -> Any:
        values = [
            np.asarray(_Block(leaf, buffer[place : place + width], give_back))
            if isinstance(leaf, Array)
            else leaf(_NUMBERS[leaf].from_buffer(buffer, 8 * place).value)
            for leaf, place, width in places
        ]
        return (tuple(values) or None) if isinstance(result, Group) else values[0]

    return ctypes.c_int64 * sum(widths), read


def caller(function: Callable[..., Any], entry: int, release: int) -> Callable[..., Any]:
    """A function that calls a kernel's machine code, given the addresses of its two symbols."""
    arguments, result = signature(function)
    wanted, types = list(leaves(arguments)), list[Any]()
    for leaf in wanted:
        if isinstance(leaf, Array):
            types += [ctypes.c_void_p, *[ctypes.c_int64] * leaf.dimensions]
        else:
            types.append(_NUMBERS[leaf])
    run = ctypes.CFUNCTYPE(ctypes.c_int64, *types, ctypes.c_void_p, ctypes.c_void_p)(entry)
    new_buffer, read = _result_reader(result, release)
    nested = any(isinstance(member, Group) for member in arguments.members)

    def call(*values: Any) -> Any:
        words: list[Any] = []
        given = _flattened(arguments, values) if nested else values
        for leaf, value in zip(wanted, given, strict=True):
            if not isinstance(leaf, Array):
                words.append(leaf(value))
            elif leaf.fits(value):
                words.append(_start_of(value))
                words += value.shape
            else:
                raise TypeError(f"{function.__name__} needs {leaf}, not {value.dtype}{value.shape}")
        if run(*words, buffer := new_buffer(), buffer):  # kernels raise nothing else
            raise MemoryError(f"no memory is left for {function.__name__}")
        return read(buffer)

    return call
