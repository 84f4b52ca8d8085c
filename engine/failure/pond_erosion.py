"""Many storms through one pond whose bank erodes when it is overtopped."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..progress import LOGGED, Progress
from .erosion import work_rate
from .routing import Pool, advance

NEVER = np.iinfo(np.int32).max


@dataclass(frozen=True)
class Bank:
    overflow_length_m: float
    slope_h_per_v: float
    # One for each trial.
    critical_velocity_ms: np.ndarray
    work_limit_m3s2: float


@dataclass(frozen=True)
class Erosion:
    """For each trial: whether water crossed the crest, and the step and level at which the bank failed.

    `held_outflow_m3s` (steps x trials) is what the pond lets through for as long as it holds.
    """

    overtopped: np.ndarray
    failure_step: np.ndarray
    failure_level_m: np.ndarray
    held_outflow_m3s: np.ndarray


def erode(
    pool: Pool, bank: Bank, inflow_m3s: np.ndarray, step_s: float, progress: Progress = LOGGED
) -> Erosion:
    """Route each step's mean inflow (steps x trials), adding up the work of the flow over the crest."""
    trials = inflow_m3s.shape[1]
    level_m = np.zeros(trials) + pool.start_m
    work_m3s2, failure_level_m = np.zeros((2, trials))
    overtopped, failure_step = np.zeros(trials, dtype=bool), np.full(trials, NEVER)
    outflow_m3s = np.empty_like(inflow_m3s)
    for index, mean_m3s in enumerate(inflow_m3s if trials else ()):
        progress.check_cancelled()
        step = advance(pool, level_m, mean_m3s, step_s)
        level_m, outflow_m3s[index] = step.level_m, step.spillway_m3s + step.crest_m3s
        if not step.crest_m3s.any():
            continue
        overtopped |= step.crest_m3s > 0
        discharge_m2s = step.crest_m3s / bank.overflow_length_m
        work_m3s2 += step_s * work_rate(discharge_m2s, bank.slope_h_per_v, bank.critical_velocity_ms)
        failing = (work_m3s2 > bank.work_limit_m3s2) & (failure_step == NEVER)
        failure_step[failing], failure_level_m[failing] = index, level_m[failing]
    return Erosion(overtopped, failure_step, failure_level_m, outflow_m3s)


def outflow_with_breach_m3s(
    erosion: Erosion,
    inflow_m3s: np.ndarray,
    step_s: float,
    stored_m3: np.ndarray,
    released_share: Callable[[np.ndarray], np.ndarray],
) -> np.ndarray:
    """Return the outflow (steps x trials) when a failed pond empties and then holds nothing back.

    `stored_m3` is each trial's water at its failure; `released_share` the share gone by a time after it.
    """
    steps = np.arange(len(inflow_m3s))
    share_per_s = np.diff(released_share(np.arange(len(steps) + 1) * step_s)) / step_s
    since = steps[:, None] - erosion.failure_step - 1
    emptying_m3s = stored_m3 * share_per_s[np.maximum(since, 0)]
    return np.where(since >= 0, inflow_m3s + emptying_m3s, erosion.held_outflow_m3s)
