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


def _flattened(group: Group, values: Sequence[Any]) -> list[Any]:
    found = []
    for member, value in zip(group.members, values, strict=True):
        found += _flattened(member, value) if isinstance(member, Group) else [value]
    return found


class _Block:
    """Memory that a kernel allocated. It is given back with the last array that views it."""

    __slots__ = ("__array_interface__", "_owner", "_release")

    def __init__(self, dtype: str, words: Sequence[int], release: Callable[[int], None]) -> None:
        self._release, self._owner = release, words[0]
        data, shape = (words[1], False), tuple(words[2:])
        self.__array_interface__ = {"version": 3, "shape": shape, "typestr": dtype, "data": data}

    def __del__(self) -> None:
        self._release(self._owner)


def _reader(leaf: Array | type, place: int, release: Callable[[int], None]) -> Callable[[Any], Any]:
    """What takes one part of a result from its place in the buffer."""
    if isinstance(leaf, Array):
        dtype, own = leaf.dtype.str, slice(place, place + _width(leaf))
        return lambda buffer: np.asarray(_Block(dtype, buffer[own], release))
    if leaf is float:
        return lambda buffer: ctypes.c_double.from_buffer(buffer, 8 * place).value
    return lambda buffer: leaf(buffer[place])


def _width(leaf: Array | type) -> int:
    return 2 + leaf.dimensions if isinstance(leaf, Array) else 1


def _c_types(leaf: Array | type) -> list[Any]:
    if isinstance(leaf, Array):
        return [ctypes.c_void_p, *[ctypes.c_int64] * leaf.dimensions]
    return [_NUMBERS[leaf]]


def caller(function: Callable[..., Any], entry: int, release: int) -> Callable[..., Any]:
    """A function that calls a kernel's machine code, given the addresses of its two symbols.

    The paper takes a million calls, so all that can be is worked out beforehand.
    """
    arguments, result = signature(function)
    types = [each for leaf in leaves(arguments) for each in _c_types(leaf)]
    run = ctypes.CFUNCTYPE(ctypes.c_int64, *types, ctypes.c_void_p, ctypes.c_void_p)(entry)
    wanted: list[tuple[Any, int, int | None]] = [
        (leaf.dtype, leaf.dimensions, leaf.columns) if isinstance(leaf, Array) else (leaf, 0, None)
        for leaf in leaves(arguments)
    ]
    is_nested = any(isinstance(member, Group) for member in arguments.members)
    give_back = ctypes.PYFUNCTYPE(None, ctypes.c_void_p)(release)
    *places, width = accumulate(map(_width, leaves(result)), initial=0)
    readers = [_reader(*each, give_back) for each in zip(leaves(result), places, strict=True)]
    new_buffer, is_one = ctypes.c_int64 * width, not isinstance(result, Group)

    def call(*values: Any) -> Any:
        words: list[Any] = []
        given = _flattened(arguments, values) if is_nested else values
        for (dtype, dimensions, columns), value in zip(wanted, given, strict=True):
            if not dimensions:
                words.append(dtype(value))
                continue
            shape = value.shape
            has_shape = len(shape) == dimensions and (not columns or shape[1] == columns)
            if value.dtype != dtype or not has_shape:
                raise TypeError(f"{function.__name__} cannot take {value.dtype}{shape}")
            words.append(_start_of(value))
            words += shape
        if run(*words, buffer := new_buffer(), buffer):  # kernels raise nothing else
            raise MemoryError(f"no memory is left for {function.__name__}")
        return readers[0](buffer) if is_one else tuple(read(buffer) for read in readers) or None

    return call
