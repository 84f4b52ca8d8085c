"""Synthetic 72-hour storms with the shapes of a gauge's yearly storms (Nishimura, Shuku & Shibata)."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from scipy.special import ndtr, ndtri
from scipy.stats import rankdata

from ..progress import LOGGED, Progress

_CHUNK = 20_000


def correlation_factor(yearly_mm: np.ndarray) -> np.ndarray:
    """Return F (years x hours) such that F'F is the correlation matrix of the hours' normal scores.

    The paper takes the matrix's Cholesky factor, which does not exist with fewer years than hours.
    """
    years = len(yearly_mm)
    scores = ndtri(rankdata(yearly_mm, method="max", axis=0) / (years + 1))
    varies = np.ptp(yearly_mm, axis=0) > 0
    spread = np.where(varies, scores.std(axis=0, ddof=1), np.inf)
    return (scores - scores.mean(axis=0)) / (spread * np.sqrt(years - 1))


def draw_shapes(yearly_mm: np.ndarray, count: int, rng: np.random.Generator) -> np.ndarray:
    """Draw hourly rain (count x hours) with each hour's observed distribution, and their correlation."""
    years = len(yearly_mm)
    scores = rng.standard_normal((count, years)) @ correlation_factor(yearly_mm)
    place = np.clip(ndtr(scores) * (years + 1) - 1, 0, years - 1)
    below = np.minimum(place.astype(np.intp), years - 2)
    ordered_mm = np.sort(yearly_mm, axis=0)
    hours = np.arange(yearly_mm.shape[1])
    return ordered_mm[below, hours] + (place - below) * np.diff(ordered_mm, axis=0)[below, hours]


def quasi_storms(
    yearly_mm: np.ndarray,
    total_quantile_mm: Callable[[np.ndarray], np.ndarray],
    count: int,
    rng: np.random.Generator,
    progress: Progress = LOGGED,
) -> np.ndarray:
    """Return `count` storms (count x hours), each a drawn shape scaled to a drawn total.

    `total_quantile_mm` gives the total at a non-exceedance probability. Every year must hold some rain.
    """
    storms_mm = np.empty((count, yearly_mm.shape[1]))
    done = 0
    while done < count:
        progress.check_cancelled()
        size = min(_CHUNK, count - done)
        shapes_mm = draw_shapes(yearly_mm, size, rng)
        totals_mm = total_quantile_mm(rng.uniform(np.finfo(float).tiny, 1.0, size))
        sums_mm = shapes_mm.sum(axis=1)
        usable = (sums_mm > 0) & (totals_mm > 0)
        kept = int(usable.sum())
        storms_mm[done : done + kept] = shapes_mm[usable] * (totals_mm[usable] / sums_mm[usable])[:, None]
        done += kept
    return storms_mm
