"""Runs the compiled time loop, and reads ground for it. Importing this module compiles or loads the loop."""

from __future__ import annotations

from concurrent.futures import ThreadPoolExecutor

import numba
import numpy as np
from numpy.typing import NDArray

from ...jit import compile_kernel
from .. import scheme
from . import block_step, clock, intrinsics, kernels, lanes, layout, water
from .ground import Ground, enlarged
from .kernels import AWAKE_COUNT, CLAIMS, DISMISSED, SPACING, Work
from .water import Sources

_PARTS_A_THREAD = 8
_SIDE_LANES = np.array(layout.SIDE_LANES, dtype=np.uint16)


def _empty_work(numbers: NDArray[np.float64], parts: int) -> Work:
    no_blocks = np.zeros((0, layout.FIELDS, layout.LANES), dtype=np.float32)
    return Work(
        state=no_blocks,
        links=np.zeros((0, 4), dtype=np.int32),
        on_edge=np.zeros(0, dtype=np.bool_),
        live=np.zeros(0, dtype=np.uint16),
        awake=np.zeros(0, dtype=np.bool_),
        awake_blocks=np.zeros(0, dtype=np.int32),
        clock=numbers,
        signals=enlarged(np.zeros(0, dtype=np.int64), CLAIMS + parts * SPACING),
        reports=enlarged(no_blocks, parts),
    )


_MODULES = (scheme, block_step, clock, intrinsics, lanes, layout, water)
_INDICES = np.zeros(0, dtype=np.intp)
_WORK = numba.typeof(_empty_work(np.zeros(0), 1))
_SOURCES = numba.typeof(Sources(_INDICES, _INDICES, _INDICES, np.zeros((0, 0)), np.zeros(0)))
_advance = compile_kernel(kernels.advance, (_WORK, _SOURCES, numba.intp), _MODULES, **kernels.OPTIONS)
_assist = compile_kernel(kernels.assist, (_WORK, numba.intp), _MODULES, **kernels.OPTIONS)


class NumbaStepper:
    # Work for about a tenth of a second on a slow machine, between looks at Cancel.
    cell_updates_a_call = 20_000_000

    def __init__(self, ground: Ground, sources: Sources, numbers: NDArray[np.float64], threads: int) -> None:
        self._ground = ground
        self._sources = sources
        self._helpers = threads - 1
        self._pool = ThreadPoolExecutor(self._helpers, "tameike-flood") if self._helpers else None
        self._work = _empty_work(numbers, threads * _PARTS_A_THREAD if self._helpers else 1)
        self._follow_ground()
        work = self._work
        film_m = np.float32(numbers[clock.FILM_M])
        work.live[: ground.blocks] = layout.lane_bits(ground.field(layout.DEPTH) > film_m)
        work.awake[work.live > 0] = True
        work.awake[sources.blocks] = True
        awake = np.flatnonzero(work.awake)
        work.awake_blocks[: len(awake)] = awake
        work.signals[AWAKE_COUNT] = len(awake)

    @property
    def awake_cells(self) -> int:
        return int(self._work.signals[AWAKE_COUNT]) * layout.LANES

    def advance(self) -> None:
        while not self._advance_together():
            work = self._work
            awake = work.awake_blocks[: work.signals[AWAKE_COUNT]]
            self._ground.read_beside(awake, work.live[awake, None] & _SIDE_LANES > 0)
            self._follow_ground()

    def close(self) -> None:
        if self._pool is not None:
            self._pool.shutdown()

    def _advance_together(self) -> bool:
        work = self._work
        if self._pool is None:
            return _advance(work, self._sources, self._ground.blocks)
        work.signals[DISMISSED] = 0
        try:
            helping = [
                self._pool.submit(_assist, work, (k + 1) * _PARTS_A_THREAD) for k in range(self._helpers)
            ]
            all_read = _advance(work, self._sources, self._ground.blocks)
        finally:
            work.signals[DISMISSED] = 1
        for helper in helping:
            helper.result()
        return all_read

    def _follow_ground(self) -> None:
        ground, work = self._ground, self._work
        if work.state is not ground.state:
            capacity = len(ground.state)
            self._work = work._replace(
                state=ground.state,
                links=ground.links,
                on_edge=ground.on_edge,
                live=enlarged(work.live, capacity),
                awake=enlarged(work.awake, capacity),
                awake_blocks=enlarged(work.awake_blocks, capacity),
            )
