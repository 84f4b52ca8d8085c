"""Level-pool routing through a pond, its spillway and its crest.

Levels are heights above the spillway's crest, which is the full water level. Every quantity of a pool may
be an array, so that many ponds or many storms are routed in one pass.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields
from typing import Union

import numpy as np

from ..progress import LOGGED, Progress

Values = Union[float, np.ndarray]

CREST_COEFFICIENT = 1.7  # m^0.5/s, a broad-crested weir
_LEVEL_TOLERANCE_M = 1e-5  # on Newton's last correction; the error left is of the order of its square
_MOST_ITERATIONS = 60


def weir_flow_m3s(coefficient: float, width_m: float, head_m: float) -> float:
    return coefficient * width_m * max(head_m, 0.0) ** 1.5


@dataclass(frozen=True)
class Pool:
    """A pond of constant surface area. A weir's rating is its coefficient times its width, in m^1.5/s."""

    area_m2: Values
    spillway_rating: Values
    crest_m: Values = np.inf
    crest_rating: Values = 0.0
    start_m: Values = 0.0  # negative for a pond drawn down before the storm

    @classmethod
    def stack(cls, pools: Sequence[Pool]) -> Pool:
        return cls(*(np.array([getattr(pool, field.name) for pool in pools]) for field in fields(cls)))


@dataclass(frozen=True)
class Step:
    """The level after a time step, and the mean flows during it."""

    level_m: np.ndarray
    spillway_m3s: np.ndarray
    crest_m3s: np.ndarray


@dataclass(frozen=True)
class Routed:
    """Level at each time, and mean flows between one time and the next. The last axis is time."""

    time_s: np.ndarray
    level_m: np.ndarray
    spillway_m3s: np.ndarray
    crest_m3s: np.ndarray


def _flows(pool: Pool, level_m: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the flow over the spillway, the flow over the crest, and their sum's rise per metre."""
    head_m, over_m = np.maximum(level_m, 0.0), np.maximum(level_m - pool.crest_m, 0.0)
    spillway, crest = pool.spillway_rating * np.sqrt(head_m), pool.crest_rating * np.sqrt(over_m)
    return spillway * head_m, crest * over_m, 1.5 * (spillway + crest)


def advance(pool: Pool, level_m: np.ndarray, inflow_m3s: np.ndarray, step_s: float) -> Step:
    """Take one implicit step under the step's mean inflow. Volume is conserved."""
    storage_m2s = pool.area_m2 / step_s
    spillway_before, crest_before, slope = _flows(pool, level_m)
    # The trapezoidal rule rings in a pond that answers faster than the step: lean to the step's end there.
    old_share = storage_m2s / np.maximum(slope, 2 * storage_m2s)
    new_share = 1 - old_share
    supply_m3s = inflow_m3s + storage_m2s * level_m - old_share * (spillway_before + crest_before)
    spillway, crest = spillway_before, crest_before
    for _ in range(_MOST_ITERATIONS):  # outflow is convex in level, so Newton's method always converges
        excess_m3s = storage_m2s * level_m + new_share * (spillway + crest) - supply_m3s
        correction_m = excess_m3s / (storage_m2s + new_share * slope)
        level_m = level_m - correction_m
        spillway, crest, slope = _flows(pool, level_m)
        if np.abs(correction_m).max() < _LEVEL_TOLERANCE_M:
            break
    return Step(
        level_m,
        old_share * spillway_before + new_share * spillway,
        old_share * crest_before + new_share * crest,
    )


def step_means(inflow_m3s: np.ndarray) -> np.ndarray:
    """Turn flows at times (the last axis) into means between them, with time as the first axis."""
    return np.ascontiguousarray(np.moveaxis((inflow_m3s[..., :-1] + inflow_m3s[..., 1:]) / 2, -1, 0))


def route(pool: Pool, time_s: np.ndarray, inflow_m3s: np.ndarray, progress: Progress = LOGGED) -> Routed:
    """Route the inflow given at each of `time_s`. The last axis is time; the others match the pool's."""
    means_m3s = step_means(inflow_m3s)
    levels_m = [np.zeros(means_m3s.shape[1:]) + pool.start_m]
    spillway_m3s, crest_m3s = [], []
    for mean_m3s, step_s in zip(means_m3s, np.diff(time_s)):
        progress.check_cancelled()
        step = advance(pool, levels_m[-1], mean_m3s, step_s)
        levels_m.append(step.level_m)
        spillway_m3s.append(step.spillway_m3s)
        crest_m3s.append(step.crest_m3s)
    series = (np.moveaxis(np.array(values), 0, -1) for values in (levels_m, spillway_m3s, crest_m3s))
    return Routed(time_s, *series)
