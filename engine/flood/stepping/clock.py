"""The time step and the inflow that it brings. Plain scalar code, which Numba compiles as it stands."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray

from ..scheme import GRAVITY

# The numbers that a run keeps between calls, in one float64 array.
TIME = 0
WAVE_MS = 1
STEPS = 2
CELL_UPDATES = 3
STEP_S = 4
# Its constants. `REACH_M` is how far a wave may travel in a step; the inflow tables end at `HORIZON_S`.
CELL_M = 5
REACH_M = 6
HORIZON_S = 7
FILM_M = 8
WET_M = 9
ARRIVAL_M = 10
# Where the present call must return. A step is shortened to land on `STOP_S`; none may pass `PAUSE_S`.
STOP_S = 11
PAUSE_S = 12
LAST_STEP = 13
# Whether it returned because the next step would pass `PAUSE_S`.
PAUSED = 14
SIZE = 15

LONGEST_STEP_S = 10.0
# Far beyond any real wave. A run stops here, before its numbers overflow.
WILDEST_WAVE_MS = 1e4
_TABLE_INTERVALS = 16384


def table_times_s(horizon_s: float) -> NDArray[np.float64]:
    """The times at which inflows are tabulated: closest at the start, where a breach changes fastest."""
    return horizon_s * np.linspace(0.0, 1.0, _TABLE_INTERVALS + 1) ** 2


def look_up(table: NDArray[np.float64], share_of_horizon: float) -> float:
    """Interpolate a table made at `table_times_s`, linearly in time."""
    position = min(share_of_horizon, 1.0) * _TABLE_INTERVALS**2
    row = min(int(math.sqrt(position)), _TABLE_INTERVALS - 1)
    return table[row] + (table[row + 1] - table[row]) * (position - row * row) / (2 * row + 1)


def may_step(clock: NDArray[np.float64]) -> bool:
    return (
        clock[TIME] < clock[STOP_S] and clock[STEPS] < clock[LAST_STEP] and clock[WAVE_MS] < WILDEST_WAVE_MS
    )


def count_step(clock: NDArray[np.float64], end_s: float, cells: int) -> None:
    clock[STEP_S] = end_s - clock[TIME]
    clock[TIME] = end_s
    clock[STEPS] += 1
    clock[CELL_UPDATES] += cells


def step_end_s(clock: NDArray[np.float64], deepest_m: NDArray[np.float64]) -> float:
    """When the next step ends. `deepest_m` tabulates the most that inflow has added to any cell.

    The waves of the water that a step pours must obey the limit too, or the first step onto dry ground
    would pour a tower.
    """
    now_s = clock[TIME]
    step_s = clock[REACH_M] / max(clock[WAVE_MS], clock[REACH_M] / LONGEST_STEP_S)
    poured_m = look_up(deepest_m, now_s / clock[HORIZON_S])
    while True:
        added_m = look_up(deepest_m, (now_s + step_s) / clock[HORIZON_S]) - poured_m
        if not 4 * GRAVITY * added_m * step_s**2 > clock[REACH_M] ** 2:
            return min(now_s + step_s, clock[STOP_S])
        step_s *= 0.8
