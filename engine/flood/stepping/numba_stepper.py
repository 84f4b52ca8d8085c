"""Runs the compiled time loop, and reads ground for it. Importing this module compiles or loads the loop."""

from __future__ import annotations

import numba
import numpy as np
from numpy.typing import NDArray

from ...jit import compile_kernel
from .. import scheme
from . import block_step, clock, intrinsics, kernels, lanes, layout, water
from .crew import Crew
from .ground import Ground, enlarged
from .kernels import AWAKE_COUNT, CLAIMS, DISMISSED, SPACING, Work
from .water import Sources

_PARTS_A_THREAD = 16
_LEAST_BLOCKS_A_THREAD = 200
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
        self._crew = Crew(threads - 1) if threads > 1 else None
        self._work = _empty_work(numbers, threads * _PARTS_A_THREAD if threads > 1 else 1)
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
        if self._crew is not None:
            self._crew.close()

    def _advance_together(self) -> bool:
        work = self._work
        if self._crew is None:
            return _advance(work, self._sources, self._ground.blocks)
        helpers = max(int(work.signals[AWAKE_COUNT]) // _LEAST_BLOCKS_A_THREAD - 1, 0)
        threads = 1 + min(helpers, self._crew.helpers)
        work.signals[DISMISSED] = 0
        return self._crew.run(
            lead=lambda: _advance(work, self._sources, self._ground.blocks),
            assist=lambda number: _assist(work, number * len(work.reports) // threads),
            dismiss=lambda: work.signals.put(DISMISSED, 1),
            most=helpers,
        )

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
