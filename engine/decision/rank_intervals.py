"""Monte Carlo intervals of each dam's risk and rank."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..progress import LOGGED, Progress
from .ranges import Ranges
from .ranking import shared_ranks
from .risk_model import RiskModel

QUANTILES = (0.05, 0.5, 0.95)
_DAMS_AT_ONCE = 1000


@dataclass(frozen=True)
class Intervals:
    """`risk_jpy` and `rank` have a row for each of `QUANTILES` and a column a dam."""

    risk_jpy: np.ndarray
    rank: np.ndarray
    top_chance: np.ndarray


def draw_risks_jpy(model: RiskModel, ranges: Ranges, rng: np.random.Generator) -> np.ndarray:
    """Draw one possible world. Rain errs by station, prices everywhere alike, and the rest by dam."""
    runoff, spillway, slip, earthquake, peak, assets = rng.standard_normal((6, len(model)))
    rain = rng.standard_normal(model.station.max() + 1)[model.station]
    probability = model.probability(
        model.drawn_capacity(spillway) / (ranges.rain_factor**rain * ranges.runoff_factor**runoff),
        model.other_rain * ranges.other_modes_factor**slip,
        model.earthquake * ranges.other_modes_factor**earthquake,
    )
    local = ranges.breach_peak_factor ** (ranges.peak_exponent * peak) * ranges.assets_factor**assets
    return probability * model.damage_jpy * local * ranges.price_factor ** rng.standard_normal()


def rank_intervals(
    model: RiskModel, ranges: Ranges, top_n: int, trials: int, seed: int, progress: Progress = LOGGED
) -> Intervals:
    rng = np.random.default_rng(seed)
    risks_jpy, ranks = np.empty((trials, len(model)), np.float32), np.empty((trials, len(model)), np.int32)
    for trial in range(trials):
        progress.report(0.9 * trial / trials)
        risks_jpy[trial] = drawn_jpy = draw_risks_jpy(model, ranges, rng)
        ranks[trial] = shared_ranks(drawn_jpy)
    return Intervals(
        _quantiles(risks_jpy, progress), _quantiles(ranks, progress), (ranks <= top_n).mean(axis=0)
    )


def _quantiles(samples: np.ndarray, progress: Progress) -> np.ndarray:
    """Return values that occurred, so that a rank stays a whole number."""
    rows = np.round(np.array(QUANTILES) * (len(samples) - 1)).astype(int)
    parts = []
    for first in range(0, samples.shape[1], _DAMS_AT_ONCE):
        progress.check_cancelled()
        parts.append(np.sort(samples[:, first : first + _DAMS_AT_ONCE], axis=0)[rows])
    return np.concatenate(parts, axis=1)
