"""Processor instructions that Numba has no word for, each with its twin in plain Python."""

from collections.abc import Callable
from typing import Any

import numpy as np

from inhomperc.compiled.jit import INTRINSICS, Function, Index


def emitted_by(instructions: Callable[..., Any]) -> Callable[[Function], Function]:
    """In a kernel, these instructions take the place of the function.

    They are given as Numba asks of an intrinsic: from the arguments' types, a signature and a
    function that writes LLVM's code.
    """

    def register(twin: Function) -> Function:
        INTRINSICS[twin] = instructions
        return twin

    return register


def _prefetch(typing: Any, array: Any, index: Any) -> Any:
    from llvmlite import ir
    from numba import types

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        data = context.make_array(array)(context, builder, arguments[0]).data
        offset = context.cast(builder, arguments[1], index, types.int64)
        pointer, word = ir.IntType(8).as_pointer(), ir.IntType(32)
        shape = ir.FunctionType(ir.VoidType(), [pointer, word, word, word])
        function = builder.module.declare_intrinsic("llvm.prefetch", [pointer], shape)
        address = builder.bitcast(builder.gep(data, [offset]), pointer)
        builder.call(function, [address, word(0), word(3), word(1)])  # read, keep, data
        return context.get_dummy_value()

    return types.void(array, index), emit


@emitted_by(_prefetch)
def prefetch(array: np.ndarray, index: Index) -> None:
    """Ask the processor to start loading array[index], which will be needed soon."""


def _high_product(typing: Any, a: Any, b: Any) -> Any:
    from llvmlite import ir
    from numba import types

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        wide = ir.IntType(128)
        product = builder.mul(*(builder.zext(factor, wide) for factor in arguments))
        return builder.trunc(builder.lshr(product, wide(64)), ir.IntType(64))

    return types.uint64(types.uint64, types.uint64), emit


@emitted_by(_high_product)
def high_product(a: Index, b: Index) -> Index:
    """The upper 64 bits of a 128-bit product."""
    return np.uint64(int(a) * int(b) >> 64)


def _trailing_zeros(typing: Any, bits: Any) -> Any:
    from llvmlite import ir
    from numba import types

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.cttz(arguments[0], ir.IntType(1)(1))

    return types.uint64(types.uint64), emit


@emitted_by(_trailing_zeros)
def trailing_zeros(bits: Index) -> Index:
    """The place of the lowest set bit. There must be one."""
    return np.uint64((int(bits) & -int(bits)).bit_length() - 1)


def _count_ones(typing: Any, bits: Any) -> Any:
    from numba import types

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.ctpop(arguments[0])

    return types.int64(types.uint64), emit


@emitted_by(_count_ones)
def count_ones(bits: Index) -> int:
    """How many bits are set."""
    return int(bits).bit_count()


def _choose(typing: Any, condition: Any, yes: Any, no: Any) -> Any:
    from numba import types

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        choice = builder.select(*arguments)
        choice.set_metadata("unpredictable", builder.module.add_metadata([]))
        return choice

    return no(types.boolean, no, no), emit


@emitted_by(_choose)
def choose(condition: Any, yes: Any, no: Any) -> Any:
    """`yes if condition else no`, as a conditional move: for conditions that defy prediction."""
    return yes if condition else no


def _seldom(typing: Any, condition: Any) -> Any:
    from llvmlite import ir
    from numba import types

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        truth = ir.IntType(1)
        shape = ir.FunctionType(truth, [truth, truth])
        expect = builder.module.declare_intrinsic("llvm.expect", [truth], shape)
        return builder.call(expect, [arguments[0], truth(0)])

    return types.boolean(types.boolean), emit


@emitted_by(_seldom)
def seldom(condition: Any) -> Any:
    """A condition that is nearly always false. The other branch then gets the registers."""
    return condition


def _flat(typing: Any, array: Any) -> Any:
    from numba.np.arrayobj import populate_array

    result = array.copy(ndim=1)

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        given = context.make_array(array)(context, builder, arguments[0])
        view = context.make_array(result)(context, builder)
        size = given.itemsize
        populate_array(view, given.data, [given.nitems], [size], size, meminfo=None)
        return view._getvalue()

    return result(array), emit


@emitted_by(_flat)
def flat(array: np.ndarray) -> np.ndarray:
    """An argument of a kernel as one row. Numba's `ravel` would call into Numba's own library."""
    return array.reshape(-1)
