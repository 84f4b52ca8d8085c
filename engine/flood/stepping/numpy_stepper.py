"""The time loop without Numba. It steps a flat copy of the blocks near water, renewed as they change."""

from __future__ import annotations

import threading

import numpy as np
from numpy.typing import NDArray

from . import clock, layout
from .awake_cells import AwakeCells
from .ground import Ground
from .water import Sources

_STEPS_BETWEEN_SLEEPS = 64
# The lanes within two cells of each side. Blocks wake a cell early, since a new copy costs about a step.
_NEAR_SIDES = np.array([layout.shifted_lanes(2 * rows, 2 * columns) for rows, columns in layout.OFFSETS])
_NEAR_SIDE_BITS = layout.lane_bits(_NEAR_SIDES >= layout.LANES)
# NumPy lets go of the GIL in every call. Threads that make short calls then spend longer handing it over than
# computing, so small floods take turns. Only large ones gain from running side by side, and only a few.
_LARGE_CELLS = 20_000
_SMALL_TURNS, _LARGE_TURNS = threading.Semaphore(1), threading.Semaphore(3)
_LONGEST_WAIT_S = 0.5


class NumpyStepper:
    cell_updates_a_call = 3_000_000

    def __init__(self, ground: Ground, sources: Sources, numbers: NDArray[np.float64], threads: int) -> None:
        """It uses one thread: the GIL leaves nothing to gain from more."""
        self._ground = ground
        self._sources = sources
        self._clock = numbers
        blocks = self._blocks_near_water(np.arange(ground.blocks))
        self._awake = AwakeCells(ground, blocks, sources, numbers)

    @property
    def awake_cells(self) -> int:
        return len(self._awake.blocks) * layout.LANES

    def advance(self) -> None:
        """It may return without a step, so that a flood that is waiting for its turn can be cancelled."""
        turns = _LARGE_TURNS if self.awake_cells >= _LARGE_CELLS else _SMALL_TURNS
        if turns.acquire(timeout=_LONGEST_WAIT_S):
            try:
                self._advance()
            finally:
                turns.release()

    def _advance(self) -> None:
        numbers = self._clock
        # An overflow shows in the wave speed, which ends the run.
        with np.errstate(all="ignore"):
            while clock.may_step(numbers):
                end_s = clock.step_end_s(numbers, self._sources.deepest_m)
                if end_s > numbers[clock.PAUSE_S]:
                    numbers[clock.PAUSED] = 1.0
                    break
                self._awake.pour(end_s)
                clock.count_step(numbers, end_s, self.awake_cells)
                self._awake.step()
                if numbers[clock.STEPS] % _STEPS_BETWEEN_SLEEPS == 0 or self._awake.water_at_rim():
                    self._renew()
        self._awake.store()

    def close(self) -> None:
        pass

    def _renew(self) -> None:
        self._awake.store()
        blocks = self._blocks_near_water(self._awake.blocks)
        if not np.array_equal(blocks, self._awake.blocks):
            self._awake = AwakeCells(self._ground, blocks, self._sources, self._clock)

    def _blocks_near_water(self, candidates: NDArray[np.intp]) -> NDArray[np.intp]:
        ground = self._ground
        live = layout.lane_bits(
            ground.state[candidates, layout.DEPTH] > np.float32(self._clock[clock.FILM_M])
        )
        near = live[:, None] & _NEAR_SIDE_BITS > 0
        ground.read_beside(candidates, near)
        awake = np.zeros(ground.blocks, dtype=np.bool_)
        awake[candidates[live > 0]] = True
        awake[ground.links[candidates][near]] = True
        awake[self._sources.blocks] = True
        awake[layout.UNREAD] = True
        return np.flatnonzero(awake)
