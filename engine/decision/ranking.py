"""Joining failure modes into one yearly probability, and ordering dams by risk."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

_TIE_TOLERANCE = 1e-12  # relative: risks that differ only by rounding are equal


def join_causes(rain: ArrayLike, earthquake: ArrayLike) -> np.ndarray:
    """Return the probability that rain or an earthquake breaches the dam, taking them as independent."""
    larger, smaller = np.maximum(rain, earthquake), np.minimum(rain, earthquake)
    return larger + smaller * (1 - larger)  # in this form, a lone mode and a certain one come back exactly


def shared_ranks(values: ArrayLike) -> np.ndarray:
    """Rank from 1 for the largest. Equal values share the better rank and the next ranks are skipped."""
    numbers = np.asarray(values, dtype=float)
    order = np.argsort(-numbers)
    descending = numbers[order]
    leads = np.ones(len(numbers), dtype=bool)
    leads[1:] = descending[:-1] - descending[1:] > _TIE_TOLERANCE * np.abs(descending[1:])
    ranks = np.empty(len(numbers), dtype=np.int64)
    ranks[order] = np.maximum.accumulate(np.where(leads, np.arange(1, len(numbers) + 1), 0))
    return ranks
