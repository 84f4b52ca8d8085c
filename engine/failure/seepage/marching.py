"""Steady flow, and flow through time, with steps that shorten wherever Newton's method struggles."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ...errors import DamError
from ...language import tr
from ...progress import LOGGED, Progress
from .richards import Boundary, Richards, Step

WORST_BALANCE_ERROR = 0.01
_SHORTEST_STEP_S = 0.01
_MOST_SETBACKS = 400


@dataclass(frozen=True)
class History:
    time_s: np.ndarray
    pressure_head_m: np.ndarray  # (time, node)
    inflow_m2: float
    outflow_m2: float
    stored_m2: float

    @property
    def balance_error(self) -> float:
        """The water unaccounted for, as a share of what crossed the outline one way."""
        lost_m2 = self.inflow_m2 - self.outflow_m2 - self.stored_m2
        return abs(lost_m2) / max(self.inflow_m2, self.outflow_m2, 1e-300)


def steady_flow(
    model: Richards, guess_m: np.ndarray, boundary: Boundary, progress: Progress = LOGGED
) -> Step:
    """Get close by relaxation, then take ever longer steps in time until an endless one converges."""
    psi = model.relax(guess_m, boundary, rounds=12)
    step_s = 1e6
    for _ in range(_MOST_SETBACKS):
        progress.check_cancelled()
        step = model.step(psi, step_s, boundary)
        if step is None:
            step_s = min(step_s, 1e16) / 8
        elif np.isinf(step_s):
            return step
        else:
            psi = step.pressure_head_m
            step_s = np.inf if step_s > 1e13 else step_s * (30 if step.iterations <= 6 else 3)
    raise _no_convergence()


def march(
    model: Richards,
    start_m: np.ndarray,
    time_s: np.ndarray,
    boundary_between: Callable[[float, float], Boundary],
    progress: Progress = LOGGED,
) -> History:
    """Return the pressure heads at each of `time_s`, whose gaps are also the longest steps."""
    states, psi, now_s = [start_m], start_m, time_s[0]
    inflow_m2 = outflow_m2 = stored_m2 = 0.0
    longest_s, setbacks = np.inf, 0
    for until_s in time_s[1:]:
        while now_s < until_s:
            progress.check_cancelled()
            parts = max(np.ceil((until_s - now_s) / longest_s - 1e-9), 1)
            then_s = until_s if parts == 1 else now_s + (until_s - now_s) / parts
            step_s = then_s - now_s
            step = model.step(psi, step_s, boundary_between(now_s, then_s))
            if step is None:
                longest_s, setbacks = step_s / 3, setbacks + 1
                if longest_s < _SHORTEST_STEP_S or setbacks > _MOST_SETBACKS:
                    raise _no_convergence()
                continue
            longest_s *= 2 if step.iterations <= 8 else 1.1
            inflow_m2 += step_s * step.inflow_m2s.clip(min=0).sum()
            outflow_m2 -= step_s * step.inflow_m2s.clip(max=0).sum()
            stored_m2 += step.stored_m2
            psi, now_s = step.pressure_head_m, then_s
        states.append(psi)
    history = History(time_s, np.array(states), inflow_m2, outflow_m2, stored_m2)
    if history.balance_error > WORST_BALANCE_ERROR:
        raise _no_convergence()
    return history


def _no_convergence() -> DamError:
    return DamError(tr("The seepage analysis did not converge. Check the soils, or use a finer mesh."))
