"""What Numba lacks: calls into the vector code of `block_step`, and atomic operations between threads."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

from numba import types
from numba.extending import intrinsic

from . import block_step
from .lanes import Block, Lanes, spin_hint


def _vector_arguments(context: Any, builder: Any, kinds: Sequence[Any], values: Sequence[Any]) -> list[Any]:
    """After an array, integers become its blocks. Floats fill all lanes."""
    arguments: list[Any] = []
    data = None
    for kind, value in zip(kinds, values):
        if isinstance(kind, types.Array):
            data = context.make_array(kind)(context, builder, value).data
        elif isinstance(kind, types.Integer):
            arguments.append(Block(builder, data, context.cast(builder, value, kind, types.intp)))
        else:
            arguments.append(Lanes.filled(builder, context.cast(builder, value, kind, types.float32)))
    return arguments


def _vector_call(function: Callable[..., Lanes | None], on_edge: bool) -> Any:
    """An intrinsic that takes the function's arguments as one tuple, and returns its flags as bits."""

    def typed(typing_context: Any, arguments: Any) -> Any:
        def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            items = [builder.extract_value(values[0], index) for index in range(len(arguments))]
            flags = function(on_edge, *_vector_arguments(context, builder, arguments, items))
            return context.get_constant(types.uint16, 0) if flags is None else flags.bits()

        return types.uint16(arguments), emit

    return intrinsic(typed)


exchange_inland = _vector_call(block_step.exchange, on_edge=False)
exchange_on_edge = _vector_call(block_step.exchange, on_edge=True)
update_inland = _vector_call(block_step.update, on_edge=False)
update_on_edge = _vector_call(block_step.update, on_edge=True)


def _address(context: Any, builder: Any, signature: Any, values: Any) -> Any:
    return builder.gep(context.make_array(signature.args[0])(context, builder, values[0]).data, [values[1]])


def _atomic(operation: str) -> Any:
    """An intrinsic (int64 array, index, value) that applies the operation and returns the former value."""

    def typed(typing_context: Any, array: Any, index: Any, value: Any) -> Any:
        def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
            return builder.atomic_rmw(
                operation, _address(context, builder, signature, values), values[2], "acq_rel"
            )

        return types.int64(array, types.intp, types.int64), emit

    return intrinsic(typed)


atomic_add = _atomic("add")
atomic_max = _atomic("max")


@intrinsic
def atomic_read(typing_context: Any, array: Any, index: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        return builder.load_atomic(_address(context, builder, signature, values), "acquire", 8)

    return types.int64(array, types.intp), emit


@intrinsic
def wait_a_moment(typing_context: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        spin_hint(builder)
        return context.get_dummy_value()

    return types.void(), emit
