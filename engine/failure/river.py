"""From the fragility of bank segments to the yearly probability of each breach scenario on a river branch.

Curves are arrays whose last axis is the peak discharge. Everything is joined at a given discharge, and
integrated over the discharge only at the end.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.interpolate import PchipInterpolator

from .erosion import Floats

CLASS_WEIGHTS = (0.2, 0.6, 0.2)
FEWEST_FLOODS = 3
_MOST_TIME_STEPS = 2000


@dataclass(frozen=True)
class BranchCurves:
    sections: Floats
    scenarios: Floats
    """The section breaches and none upstream has. Scenarios exclude each other."""
    fully_dependent: Floats
    independent: Floats

    @property
    def total(self) -> Floats:
        return np.asarray(self.scenarios.sum(axis=0))


def join_segments(sections: Sequence[Floats]) -> BranchCurves:
    """Join each section's segments (rows), given from upstream down.

    Segments of a section fail together, sections independently, and a breach spares all below it.
    """
    weakest = np.array([segments.max(axis=0) for segments in sections])
    holds = np.cumprod(1 - weakest, axis=0)
    scenarios = weakest * np.concatenate([np.ones_like(holds[:1]), holds[:-1]])
    with np.errstate(divide="ignore"):
        independent = -np.expm1(np.log1p(-np.concatenate(sections)).sum(axis=0))
    return BranchCurves(weakest, scenarios, weakest.max(axis=0), independent)


def rating_level_m(discharge_m3s: Floats, a: float, b_m: float) -> Floats:
    """Invert the rating curve Q = a (H + b)^2."""
    return np.asarray(np.sqrt(discharge_m3s / a) - b_m)


@dataclass(frozen=True)
class DischargeStatistics:
    """Rising peak discharges and the yearly probability of exceeding each."""

    discharge_m3s: Floats
    p_exceed: Floats

    def weights(self, grid_m3s: Floats) -> Floats:
        """Return w such that curve @ w is the yearly probability, on a `discharge_grid` of these points.

        Each step acts at its geometric middle, and all larger floods at the largest discharge.
        """
        nodes = np.flatnonzero((grid_m3s >= self.discharge_m3s[0]) & (grid_m3s <= self.discharge_m3s[-1]))[
            ::2
        ]
        log_p = PchipInterpolator(np.log(self.discharge_m3s), np.log(self.p_exceed))
        p_exceed = np.exp(log_p(np.log(grid_m3s[nodes])))
        weights = np.zeros(len(grid_m3s))
        weights[nodes[:-1] + 1] = np.maximum(-np.diff(p_exceed), 0.0)
        weights[nodes[-1]] = p_exceed[-1]
        return weights


def discharge_grid(statistics: Sequence[DischargeStatistics], levels: int) -> Floats:
    """Return nodes at even places and their geometric middles between them.

    The nodes are every tabulated discharge, and enough others that no step is wider than those of
    `levels` nodes spread evenly on a logarithmic axis.
    """
    given = np.unique(np.concatenate([each.discharge_m3s for each in statistics]))
    widest = np.log(given[-1] / given[0]) / (levels - 1)
    steps = np.maximum(np.ceil(np.diff(np.log(given)) / widest - 1e-6), 1).astype(int)
    parts = [
        low * (high / low) ** (np.arange(2 * n) / (2 * n)) for low, high, n in zip(given, given[1:], steps)
    ]
    return np.concatenate([*parts, given[-1:]])


@dataclass(frozen=True)
class HydrographClasses:
    """The mean shape of the shortest 20 %, the middle 60 % and the longest 20 % of floods."""

    time_s: Floats
    """From the peak."""
    discharge_over_peak: Floats
    counts: tuple[int, ...]


def classify_hydrographs(
    floods: Sequence[tuple[Floats, Floats]], overflow_over_peak: float
) -> HydrographClasses:
    """Scale floods (time, discharge) to one peak, align them, sort by time above overflow and average."""
    shapes = [(time_s - time_s[np.argmax(q)], q / q.max()) for time_s, q in floods]
    time_s = np.unique(np.concatenate([times for times, _ in shapes]))
    if len(time_s) > _MOST_TIME_STEPS:
        time_s = np.union1d(np.linspace(time_s[0], time_s[-1], _MOST_TIME_STEPS), [0.0])
    shapes.sort(key=lambda shape: _time_above_s(shape[0], shape[1], overflow_over_peak))
    aligned = np.array([np.interp(time_s, times, q, left=0.0, right=0.0) for times, q in shapes])
    outer = max(round(CLASS_WEIGHTS[0] * len(shapes)), 1)
    classes = np.split(aligned, [outer, len(shapes) - outer])
    means = np.array([members.mean(axis=0) for members in classes])
    return HydrographClasses(time_s, means, tuple(len(members) for members in classes))


def _time_above_s(time_s: Floats, values: Floats, threshold: float) -> float:
    low, high = np.minimum(values[:-1], values[1:]), np.maximum(values[:-1], values[1:])
    return float(np.clip((high - threshold) / np.maximum(high - low, 1e-12), 0, 1) @ np.diff(time_s))
