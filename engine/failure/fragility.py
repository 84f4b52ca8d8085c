"""Fragility curves of a river bank under overflow, with uncertain water level, crest level and grass.

The erosion work depends on how long the water stands at each level, not on the order. So a flood is
reduced to its duration curve, and the peak head that just strips the cover is found once for each peak
level and a few grass strengths. A trial then costs one comparison and no time stepping.
"""

from __future__ import annotations

import copy
import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.polynomial import chebyshev, legendre
from scipy.special import ndtr

from .erosion import Floats, GrassCover, damaging_head_m

_TAIL_SD = 6.0
_GRASS_NODES = 11
_NODES, _WEIGHTS = legendre.leggauss(12)
_GRASS_SCORES = _TAIL_SD * np.sinh(np.linspace(-2, 2, 241)) / np.sinh(2)
_GRASS_SHARES = np.diff(ndtr(_GRASS_SCORES)) / (1 - 2 * ndtr(-_TAIL_SD))
_COMPARISONS_AT_ONCE = 500_000


@dataclass(frozen=True)
class FloodShape:
    """For `duration_s[i]` the level is within `drop[i]` of its peak; a drop of 1 reaches the base level."""

    duration_s: Floats
    drop: Floats

    @classmethod
    def cosine(cls, duration_s: float) -> FloodShape:
        """The level rises from its base and falls back as sin(pi t / T)^2."""
        share = np.linspace(0.0, 1.0, 1001) ** 2
        return cls(share * duration_s, np.sin(np.pi / 2 * share) ** 2)

    @classmethod
    def from_series(cls, time_s: Floats, height_over_peak: Floats) -> FloodShape:
        """The level is linear between samples, with 0 at the base and 1 at the peak."""
        drops = 1 - height_over_peak
        low, high = np.minimum(drops[:-1], drops[1:]), np.maximum(drops[:-1], drops[1:])
        # A level stretch is a jump in the duration curve, so each drop is read on both of its sides.
        levels = np.unique(np.concatenate([drops, drops + 1e-9]))
        span, step_s = np.maximum(high - low, 1e-9), np.diff(time_s)
        return cls(np.array([np.clip((level - low) / span, 0, 1) @ step_s for level in levels]), levels)


@dataclass(frozen=True)
class Bank:
    """One segment. Errors are normal; `head_factor` is K of the erosion model."""

    crest_m: float
    head_factor: float
    cover: GrassCover
    level_bias_m: float = 0.0
    level_sd_m: float = 0.0
    crest_bias_m: float = 0.0
    crest_sd_m: float = 0.0


@dataclass(frozen=True)
class Draws:
    """Standard normal draws. One set serves every level, so that a curve cannot fall."""

    level: Floats
    crest: Floats
    grass: Floats

    @classmethod
    def seeded(cls, trials: int, seed: int) -> Draws:
        return cls(*np.random.default_rng(seed).standard_normal((3, trials)))


def failing_head_m(
    shape: FloodShape, rise_m: Floats, factor: float, critical_velocity_ms: Floats, work_limit_m3s2: float
) -> Floats:
    """Return the peak head at which the work just reaches its limit, in a flood that rises by `rise_m`."""
    rise, start = np.broadcast_arrays(
        np.maximum(rise_m, 1e-12), damaging_head_m(factor, critical_velocity_ms)
    )
    if work_limit_m3s2 <= 0:
        return np.array(start)
    limit = work_limit_m3s2 / factor
    # The unknown is the head above the start of damage. A flood that stayed at its peak, and one that
    # stayed at its base, bracket it.
    low = (limit / shape.duration_s[-1] + start**1.5) ** (2 / 3) - start
    high = low + rise * shape.drop[-1]
    excess = np.sqrt(low * high)
    for _ in range(60):
        work, slope = _work_over_factor(shape, rise, start, excess)
        misfit = np.log(work / limit)
        unsettled = (np.abs(misfit) > 1e-6) & (high > low * (1 + 1e-6))
        if not unsettled.any():
            break
        low, high = np.where(misfit < 0, excess, low), np.where(misfit > 0, excess, high)
        # The work is close to a power of the head, so Newton's method is taken on logarithms.
        newton = excess * np.exp(-misfit * work / (slope * excess))
        inside = (newton > low * (1 - 1e-7)) & (newton < high * (1 + 1e-7))
        excess = np.where(unsettled, np.where(inside, newton, np.sqrt(low * high)), excess)
    return np.asarray(start + excess)


def _work_over_factor(
    shape: FloodShape, rise: Floats, start: Floats, excess: Floats
) -> tuple[Floats, Floats]:
    """Return W / K and its derivative by the head, by Gauss quadrature over the time that does damage."""
    half_s = np.interp(excess / rise, shape.drop, shape.duration_s) / 2
    drop = np.interp(half_s[..., None] * (1 + _NODES), shape.duration_s, shape.drop)
    head = np.maximum((start + excess)[..., None] - rise[..., None] * drop, start[..., None])
    root = np.sqrt(head)
    return half_s * ((head * root) @ _WEIGHTS - 2 * start**1.5), 1.5 * half_s * (root @ _WEIGHTS)


class Fragility:
    """A bank's probability of failure at each of `peak_m`, in floods of one shape rising from `base_m`."""

    def __init__(self, bank: Bank, shape: FloodShape, peak_m: Floats, base_m: float) -> None:
        self._bank = bank
        cover = bank.cover
        self._weakest, self._strongest = cover.critical_velocities_ms(np.array([-_TAIL_SD, _TAIL_SD]))
        nodes = chebyshev.chebpts1(_GRASS_NODES if self._strongest > self._weakest else 1)
        velocities = self._weakest + (nodes + 1) / 2 * (self._strongest - self._weakest)
        needed = failing_head_m(
            shape, (peak_m - base_m)[:, None], bank.head_factor, velocities, cover.work_limit_m3s2
        )
        head = peak_m + bank.level_bias_m - bank.crest_m - bank.crest_bias_m
        # For each peak, a Chebyshev series in the grass strength: the mean head less the head that fails.
        self._series = chebyshev.chebfit(nodes, (head[:, None] - needed).T, len(nodes) - 1).T

    def at(self, peaks: slice) -> Fragility:
        """Return the same curve at some of its peaks."""
        fewer = copy.copy(self)
        fewer._series = self._series[peaks]
        return fewer

    def _basis(self, velocities_ms: Floats) -> Floats:
        position = 2 * (velocities_ms - self._weakest) / max(self._strongest - self._weakest, 1e-12) - 1
        return np.asarray(chebyshev.chebvander(np.clip(position, -1, 1), self._series.shape[1] - 1).T)

    def monte_carlo(self, draws: Draws) -> Floats:
        """Return the share of trials that fail."""
        bank, trials = self._bank, len(draws.grass)
        failures = np.zeros(len(self._series))
        step = max(_COMPARISONS_AT_ONCE // len(failures), 1)
        for first in range(0, trials, step):
            some = slice(first, first + step)
            relief_m = bank.crest_sd_m * draws.crest[some] - bank.level_sd_m * draws.level[some]
            overload_m = self._series @ self._basis(bank.cover.critical_velocities_ms(draws.grass[some]))
            failures += np.count_nonzero(overload_m > relief_m, axis=1)
        return failures / trials

    def exact(self, level: bool = True, crest: bool = True, grass: bool = True) -> Floats:
        """Integrate over the chosen uncertainties, with the others at their means."""
        bank = self._bank
        sd_m = math.hypot(bank.level_sd_m * level, bank.crest_sd_m * crest)
        cover = bank.cover if grass else replace(bank.cover, critical_velocity_sd_ms=0.0)
        if cover.critical_velocity_sd_ms == 0:
            overload_m = (self._series @ self._basis(np.array([cover.critical_velocity_ms])))[:, 0]
            return np.asarray(ndtr(overload_m / sd_m) if sd_m else overload_m > 0, dtype=float)
        overload_m = self._series @ self._basis(cover.critical_velocities_ms(_GRASS_SCORES))
        return np.asarray(np.clip(_mean_step_probability(overload_m, sd_m) @ _GRASS_SHARES, 0.0, 1.0))


def _mean_step_probability(overload_m: Floats, sd_m: float) -> Floats:
    """Average Phi(overload / sd) over each step between columns, even where sd is too small to resolve."""
    middle, width = (overload_m[:, 1:] + overload_m[:, :-1]) / 2, np.abs(np.diff(overload_m))
    if sd_m > width.max():
        return np.asarray(ndtr(middle / sd_m))
    sd_m = max(sd_m, 1e-9)
    width = np.maximum(width, 1e-3 * sd_m)
    # Phi has the antiderivative u Phi(u) + phi(u). Its lower tail keeps the digits; symmetry gives the upper.
    ends = (-np.abs(middle) + np.array([-0.5, 0.5])[:, None, None] * width) / sd_m
    area = ends * ndtr(ends) + np.exp(-(ends**2) / 2) / math.sqrt(2 * math.pi)
    lower = (area[1] - area[0]) * sd_m / width
    return np.where(middle < 0, lower, 1 - lower)


def standard_error(probability: Floats, trials: int) -> Floats:
    return np.asarray(np.sqrt(probability * (1 - probability) / trials))
