"""Sixteen numbers that look like a NumPy array, and write LLVM vector instructions as they are used.

Running the scheme on `Lanes` inside a Numba intrinsic compiles it. The code is vectorised by construction,
on every Numba version, and LLVM fits the vectors to the processor at hand.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from llvmlite import ir
from numpy.lib.mixins import NDArrayOperatorsMixin

from ..scheme import Values
from .layout import FIELDS, LANES

_INT = ir.IntType(32)
_FLOATS = ir.VectorType(ir.FloatType(), LANES)
_INTS = ir.VectorType(_INT, LANES)
_FLAGS = ir.VectorType(ir.IntType(1), LANES)
# Fused multiply-add only. Reordering sums would undo the rounding correction of `scheme.add_water`.
_FUSE = ("contract",)
_ARITHMETIC = {np.add: "fadd", np.subtract: "fsub", np.multiply: "fmul", np.true_divide: "fdiv"}
_COMPARISONS = {np.greater: ">", np.greater_equal: ">=", np.less_equal: "<="}
_FUNCTIONS = {np.sqrt: "sqrt", np.absolute: "fabs", np.maximum: "maxnum", np.minimum: "minnum"}


class Lanes(NDArrayOperatorsMixin):
    def __init__(self, builder: ir.IRBuilder, value: ir.Value) -> None:
        self.builder = builder
        self.value = value

    @classmethod
    def filled(cls, builder: ir.IRBuilder, number: ir.Value) -> Lanes:
        """The same float32 in every lane."""
        first = builder.insert_element(ir.Constant(_FLOATS, ir.Undefined), number, _INT(0))
        return cls(builder, first).shuffled(0.0, [0] * LANES)

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Any, **options: Any) -> Lanes:
        if method != "__call__" or options:
            return NotImplemented
        return Lanes(self.builder, self._emit(ufunc, inputs))

    def _emit(self, ufunc: Any, inputs: Sequence[Any]) -> ir.Value:
        builder = self.builder
        if ufunc is np.multiply and _are_flags(inputs[0]):
            return inputs[0].choose(inputs[1], 0.0).value
        values = [self._floats(item) for item in inputs]
        if ufunc in _ARITHMETIC:
            return getattr(builder, _ARITHMETIC[ufunc])(*values, flags=_FUSE)
        if ufunc in _COMPARISONS:
            return builder.fcmp_ordered(_COMPARISONS[ufunc], *values)
        if ufunc is np.negative:
            return builder.fsub(self._floats(-0.0), *values)
        # Unless it may ignore NaN, a maximum takes three instructions.
        function = _declare(
            builder, f"llvm.{_FUNCTIONS[ufunc]}.v{LANES}f32", _FLOATS, [_FLOATS] * len(values)
        )
        return builder.call(function, values, fastmath=("nnan", "nsz"))

    def _floats(self, item: Lanes | float) -> ir.Value:
        if not isinstance(item, Lanes):
            return ir.Constant(_FLOATS, [float(np.float32(item))] * LANES)
        return item.choose(1.0, 0.0).value if _are_flags(item) else item.value

    def zeros(self) -> Lanes:
        return Lanes(self.builder, self._floats(0.0))

    def choose(self, where_true: Lanes | float, where_false: Lanes | float) -> Lanes:
        chosen = self.builder.select(self.value, self._floats(where_true), self._floats(where_false))
        return Lanes(self.builder, chosen)

    def view(self, dtype: type) -> Lanes:
        return Lanes(self.builder, self.builder.bitcast(self.value, _INTS if dtype is np.int32 else _FLOATS))

    def astype(self, dtype: type) -> Lanes:
        if dtype is np.int32:
            return Lanes(self.builder, self.builder.fptosi(self.value, _INTS))
        return Lanes(self.builder, self.builder.sitofp(self.value, _FLOATS))

    def shuffled(self, other: Lanes | float, lanes: Sequence[int]) -> Lanes:
        """Pick lanes by number: from 0 to 15 of this vector, and from 16 to 31 of the other."""
        picks = ir.Constant(_INTS, list(lanes))
        return Lanes(self.builder, self.builder.shuffle_vector(self.value, self._floats(other), picks))

    def bits(self) -> ir.Value:
        """Flags as one 16-bit integer, with lane 0 lowest."""
        return self.builder.bitcast(self.value, ir.IntType(LANES))


class Block:
    """The fields of one block of a float32 array, read and written as `Lanes`."""

    def __init__(self, builder: ir.IRBuilder, data: ir.Value, number: ir.Value) -> None:
        self._builder = builder
        self._start = builder.gep(data, [builder.mul(number, number.type(FIELDS * LANES))])

    def __getitem__(self, field: int) -> Values:
        return Lanes(self._builder, self._builder.load(self._address(field), align=4))

    def __setitem__(self, field: int, lanes: Lanes) -> None:
        self._builder.store(lanes.value, self._address(field), align=4)

    def _address(self, field: int) -> ir.Value:
        return self._builder.bitcast(
            self._builder.gep(self._start, [_INT(field * LANES)]), _FLOATS.as_pointer()
        )


def _are_flags(item: Lanes | float) -> bool:
    return isinstance(item, Lanes) and item.value.type == _FLAGS


def _declare(builder: ir.IRBuilder, name: str, result: ir.Type, arguments: Sequence[ir.Type]) -> ir.Function:
    module = builder.module
    return module.globals.get(name) or ir.Function(module, ir.FunctionType(result, arguments), name)


def spin_hint(builder: ir.IRBuilder) -> None:
    """Tell the processor that this thread is only waiting."""
    if builder.module.triple.startswith("x86_64"):
        builder.call(_declare(builder, "llvm.x86.sse2.pause", ir.VoidType(), []), [])
