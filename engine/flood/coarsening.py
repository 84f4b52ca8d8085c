"""The bed of a cell that is larger than the DEM's."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

# A cell's relief over its size, from which its bed moves from the mean toward its lowest ground, and at
# which it gets there.
_GENTLE, _STEEP = 0.1, 0.3


def coarsen_bed(fine_m: NDArray[np.float32], factor: int, cell_m: float) -> NDArray[np.float32]:
    """Join `factor` × `factor` samples into each cell of `cell_m`. NaN where most of them are.

    Gentle ground takes its mean, which keeps a plain's storage. Steep ground takes its lowest sample: means
    would turn a narrow valley into a chain of pits, in which a whole flood can stay.
    """
    if factor == 1:
        return fine_m
    samples_m = fine_m.reshape(fine_m.shape[0] // factor, factor, -1, factor).transpose(1, 3, 0, 2)
    samples_m = samples_m.reshape(factor**2, *samples_m.shape[2:])
    known = (~np.isnan(samples_m)).sum(axis=0)
    mean_m = np.nansum(samples_m, axis=0, dtype=np.float64) / np.maximum(known, 1)
    lowest_m, highest_m = np.fmin.reduce(samples_m), np.fmax.reduce(samples_m)
    steepness = np.clip(((highest_m - lowest_m) / cell_m - _GENTLE) / (_STEEP - _GENTLE), 0, 1)
    return np.where(2 * known >= factor**2, mean_m + steepness * (lowest_m - mean_m), np.nan).astype(
        np.float32
    )
