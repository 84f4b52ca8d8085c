"""Find the critical slip circle of the downstream slope: a grid of circles, then a pattern search."""

from __future__ import annotations

import itertools
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..errors import DamError
from ..language import tr
from .section import Section
from .slices import DRY, Circle, Slices, Water, cut_slices, loads_of, safety_factors, yield_coefficients
from .slip_method import SlipMethod

Objective = Callable[[Slices], np.ndarray]

_BULGES = np.linspace(0.1, 1.0, 8)
_LEAST_BULGE = 0.02
_PATTERN = np.array(list(itertools.product((0, -1, 1), repeat=3)), dtype=float)
_STARTS = 4
_HALVINGS = 7
_MOST_MOVES = 60
_MOST_CORNERS = 8


@dataclass(frozen=True)
class SearchRules:
    method: SlipMethod = SlipMethod.MODIFIED_FELLENIUS
    kh: float = 0.0  # the horizontal seismic coefficient
    least_depth_m: float = 0.5
    slices: int = 50


DEFAULT_RULES = SearchRules()


@dataclass(frozen=True)
class Critical:
    """The lowest value that a search found, and the circle that has it."""

    value: float
    circle: Circle


def lowest_safety_factor(
    section: Section, water: Water = DRY, rules: SearchRules = DEFAULT_RULES
) -> Critical:
    return CircleSearch(section, rules).lowest(safety_objective(water, rules))


def yield_coefficient(section: Section, water: Water = DRY, rules: SearchRules = DEFAULT_RULES) -> Critical:
    """Return ky, the seismic coefficient at which the slope slides. It is negative if it slides at rest."""
    return CircleSearch(section, rules).lowest(
        lambda slices: yield_coefficients(slices, loads_of(slices, water), rules.method)
    )


def residual_safety_factor(
    section: Section,
    water: Water,
    strength_ratio: float,
    layer_m: tuple[float, float] = (-np.inf, np.inf),
    rules: SearchRules = DEFAULT_RULES,
) -> Critical:
    """Return the safety factor once the saturated soil between the two levels of `layer_m` has liquefied.

    There the strength is `strength_ratio` x the effective vertical stress before the earthquake, but no
    more than the drained strength.
    """

    def objective(slices: Slices) -> np.ndarray:
        loads = loads_of(slices, water)
        stress_kpa = np.maximum(loads.weight_kn / slices.width_m - loads.pore_kpa, 0)
        residual_kpa = strength_ratio * stress_kpa
        liquefied = (loads.pore_kpa > 0) & (slices.base_m >= layer_m[0]) & (slices.base_m <= layer_m[1])
        liquefied &= residual_kpa < slices.c_kpa + stress_kpa * slices.tan_phi
        return safety_factors(slices.with_strength(liquefied, residual_kpa), loads, rules.method, rules.kh)

    return CircleSearch(section, rules).lowest(objective)


def safety_objective(water: Water, rules: SearchRules) -> Objective:
    return lambda slices: safety_factors(slices, loads_of(slices, water), rules.method, rules.kh)


class CircleSearch:
    """The admissible circles of one section. The grid is cut once and serves any number of searches."""

    def __init__(self, section: Section, rules: SearchRules) -> None:
        self._section = section
        self._rules = rules
        self._spacing = np.array([section.height_m / 4, section.height_m / 4, _BULGES[1] - _BULGES[0]])
        self.grid = self.cut(self._grid_trials())[0]
        if not len(self.grid.trials):
            raise _no_circle(rules)

    def cut(self, trials: np.ndarray) -> tuple[Slices, np.ndarray]:
        """Return the slices of the admissible circles among `trials`, and the rows they came from."""
        section = self._section
        entry_x, exit_x, bulge = trials.T
        rows = np.flatnonzero(
            (entry_x >= section.x_m[0])
            & (entry_x < np.minimum(exit_x, section.toe_x_m))
            & (exit_x > section.crest_x_m[1])
            & (exit_x <= section.x_m[-1])
            & (section.surface_at(entry_x) > section.surface_at(exit_x))
            & (bulge >= _LEAST_BULGE)
            & (bulge <= 1)
        )
        slices = cut_slices(section, trials[rows], self._rules.slices)
        depth_m = slices.top_m - slices.base_m
        sound = (
            (depth_m.min(axis=1) >= 0)
            & (depth_m.max(axis=1) >= self._rules.least_depth_m)
            & (slices.base_m.min(axis=1) >= section.base_m)
        )
        return slices.select(sound), rows[sound]

    def lowest(self, objective: Objective) -> Critical:
        slices = self.cut(self.refine(objective, objective(self.grid)))[0]
        values = objective(slices)
        return Critical(float(values.min()), slices.circle(int(values.argmin())))

    def refine(self, objective: Objective, grid_values: np.ndarray) -> np.ndarray:
        """Walk downhill from the best few circles of the grid, side by side, and return where they end."""
        best = self._starts(grid_values)
        halvings = np.ones(len(best))
        for _ in range(_MOST_MOVES):
            walking = np.flatnonzero(halvings <= _HALVINGS)
            if not len(walking):
                break
            steps = self._spacing * 0.5 ** halvings[walking, None]
            trials = best[walking, None] + _PATTERN * steps[:, None]
            slices, rows = self.cut(trials.reshape(-1, 3))
            values = np.full(trials.shape[:2], np.inf)
            values.flat[rows] = objective(slices)
            values[:, 0] -= 1e-5  # a move must be worth making
            moves = values.argmin(axis=1)
            best[walking] = trials[np.arange(len(walking)), moves]
            halvings[walking] += moves == 0
        return best

    def _starts(self, grid_values: np.ndarray) -> np.ndarray:
        """The best circles that are not neighbours, so that a toe slide and a deep one are both followed."""
        values = grid_values.copy()
        starts: list[np.ndarray] = []
        while len(starts) < _STARTS and np.isfinite(values.min()):
            starts.append(self.grid.trials[values.argmin()])
            values[(np.abs(self.grid.trials - starts[-1]) <= 2.5 * self._spacing).all(axis=1)] = np.inf
        if not starts:
            raise _no_circle(self._rules)
        return np.array(starts)

    def _grid_trials(self) -> np.ndarray:
        section = self._section
        height, toe, (crest_start, crest_end) = section.height_m, section.toe_x_m, section.crest_x_m
        upstream = max(crest_start, crest_end - 2 * height)
        behind = np.append(np.linspace(upstream, crest_end, 5), upstream - height * np.array([0.4, 0.8, 1.4]))
        # Small slides start at the wet toe, so the points crowd towards it.
        face = toe - (toe - crest_end) * np.linspace(0, 1, 11) ** 1.5
        beyond = toe + height * np.array([0.08, 0.2, 0.4, 0.7, 1.1, 1.6])
        corners = self._sharpest_corners()
        entries = np.unique(np.concatenate([behind, face, corners]).clip(section.x_m[0]))
        exits = np.unique(np.concatenate([face, beyond, corners]).clip(None, section.x_m[-1]))
        return np.stack(np.meshgrid(entries, exits, _BULGES), axis=-1).reshape(-1, 3)

    def _sharpest_corners(self) -> np.ndarray:
        """Berms and walls fail by themselves, between their own corners."""
        section = self._section
        turn = np.abs(np.diff(np.arctan2(np.diff(section.z_m), np.diff(section.x_m))))
        corners = section.x_m[1:-1][np.argsort(-turn)]
        return corners[corners >= section.crest_x_m[1]][:_MOST_CORNERS]


def _no_circle(rules: SearchRules) -> DamError:
    message = tr("No slip circle {depth:g} m deep fits the downstream slope. Check the section.")
    return DamError(message.format(depth=rules.least_depth_m))
