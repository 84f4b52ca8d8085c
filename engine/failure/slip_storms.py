"""The safety factor through design storms: transient seepage coupled to the slip search."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..progress import LOGGED, Progress
from .seepage.bank import BankSeepage, Loading, SeepageWater
from .slices import Circle, Slices, safety_factors, water_loads
from .slip_search import CircleSearch, SearchRules, safety_objective

HOUR_S = 3600.0
# A step holds at most these shares of the storm's rain and of the bank's height in change of pond level.
_RAIN_SHARE = 1 / 100
_POOL_SHARE = 1 / 60
_MOST_STEPS_AN_HOUR = 12
_SAMPLED_EVERY = 4
_KEPT_CIRCLES = 12


@dataclass(frozen=True)
class StormResponse:
    time_s: np.ndarray
    safety_factor: np.ndarray  # the lowest of any circle, at each time
    circle: Circle  # at the worst time
    water: SeepageWater  # at the worst time
    balance_error: float

    @property
    def lowest(self) -> float:
        return float(self.safety_factor.min())

    @property
    def worst_time_s(self) -> float:
        return float(self.time_s[self.safety_factor.argmin()])


def slip_return_period_yr(return_yr: Sequence[float], lowest_factors: Sequence[float]) -> float | None:
    """Return the shortest return period whose storm makes the slope slide; None if it stands them all."""
    return min((years for years, factor in zip(return_yr, lowest_factors) if factor < 1), default=None)


def respond_to_storms(
    seepage: BankSeepage,
    start: SeepageWater,
    loadings: Sequence[Loading],
    rules: SearchRules,
    time_fineness: float = 1.0,
    progress: Progress = LOGGED,
) -> list[StormResponse]:
    """All storms share their time steps and their circles, so that they differ only by their water."""
    time_s = step_times_s(loadings, seepage.section.height_m, time_fineness)
    storms, balance_errors = [], []
    for loading in loadings:
        history = seepage.through(loading, start, time_s, progress)
        pools_m = np.interp(time_s, loading.time_s, loading.pool_m)
        storms.append([seepage.water(*state) for state in zip(history.pressure_head_m, pools_m)])
        balance_errors.append(history.balance_error)

    circles = _telling_circles(seepage, storms, rules, progress)
    responses = []
    for states, balance_error in zip(storms, balance_errors):
        factors = circles.table(states)
        worst, critical = np.unravel_index(factors.argmin(), factors.shape)
        circle = circles.slices.circle(int(critical))
        responses.append(StormResponse(time_s, factors.min(axis=1), circle, states[worst], balance_error))
    return responses


def step_times_s(loadings: Sequence[Loading], height_m: float, fineness: float) -> np.ndarray:
    """Divide each hour by how much happens in it."""
    hours_s = HOUR_S * np.arange(np.ceil(max(loading.time_s[-1] for loading in loadings) / HOUR_S) + 1)
    steps = np.ones(len(hours_s) - 1)
    for loading in loadings:
        rain_m = np.diff(np.interp(hours_s, loading.time_s, loading.fallen_m))
        travelled_m = np.append(0, np.cumsum(np.abs(np.diff(loading.pool_m))))
        pool_m = np.diff(np.interp(hours_s, loading.time_s, travelled_m))
        steps = np.maximum(steps, rain_m / max(_RAIN_SHARE * rain_m.sum(), 1e-9))
        steps = np.maximum(steps, pool_m / (_POOL_SHARE * height_m))
    # The bank drains fastest just after a burst.
    steps[1:] = np.maximum(steps[1:], steps[:-1] / 2)
    counts = np.ceil(np.minimum(steps, _MOST_STEPS_AN_HOUR) * fineness).astype(int)
    within = [hour_s + HOUR_S * np.arange(count) / count for hour_s, count in zip(hours_s, counts)]
    return np.concatenate([*within, hours_s[-1:]])


class _Circles:
    """Fixed circles, tied to the mesh once so that each new state of the water costs little."""

    def __init__(self, seepage: BankSeepage, slices: Slices, rules: SearchRules, progress: Progress) -> None:
        self.slices, self._rules, self._progress = slices, rules, progress
        self._at_bases = seepage.mesh.interpolation(slices.x_m, slices.base_m)

    def safety_factors(self, water: SeepageWater) -> np.ndarray:
        self._progress.check_cancelled()
        head_m = (self._at_bases @ water.nodal_head_m).reshape(self.slices.x_m.shape)
        loads = water_loads(self.slices, head_m, water.level_m(self.slices.x_m))
        return safety_factors(self.slices, loads, self._rules.method, self._rules.kh)

    def table(self, states: Sequence[SeepageWater]) -> np.ndarray:
        """Return the safety factors by (state, circle)."""
        return np.array([self.safety_factors(water) for water in states])


def _telling_circles(
    seepage: BankSeepage, storms: Sequence[Sequence[SeepageWater]], rules: SearchRules, progress: Progress
) -> _Circles:
    """Gather the grid's circles that are ever near critical, and the exact ones of each worst moment."""
    search = CircleSearch(seepage.section, rules)
    grid = _Circles(seepage, search.grid, rules, progress)

    def refined(water: SeepageWater) -> np.ndarray:
        return search.refine(safety_objective(water, rules), grid.safety_factors(water))

    def tied(trials: Sequence[np.ndarray]) -> _Circles:
        return _Circles(seepage, search.cut(np.unique(np.vstack(trials), axis=0))[0], rules, progress)

    trials = [refined(storms[0][0])]
    for water in (water for states in storms for water in states[::_SAMPLED_EVERY]):
        trials.append(search.grid.trials[np.argsort(grid.safety_factors(water))[:_KEPT_CIRCLES]])
    for states in storms:
        worst = tied(trials).table(states).min(axis=1).argmin()
        trials.append(refined(states[worst]))
    return tied(trials)
