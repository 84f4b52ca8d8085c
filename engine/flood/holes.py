"""Filling the gaps that ponds and rivers leave in a DEM."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage


def fill_enclosed_holes(bed_m: NDArray[np.float32]) -> NDArray[np.float32]:
    """Return a copy in which each hole of NaN lies level with the lowest cell of its rim.

    NaN joined to the array's edge stays NaN. Cells are joined by their sides, as water flows.
    """
    filled = np.array(bed_m)
    missing = np.isnan(filled)
    if not missing.any():
        return filled
    labels, count = ndimage.label(missing)
    rim_m = np.full(count + 1, np.inf, dtype=filled.dtype)
    for holes, banks in ((labels, filled), (labels.T, filled.T)):
        for hole, bank in ((holes[1:], banks[:-1]), (holes[:-1], banks[1:])):
            beside = (hole > 0) & ~np.isnan(bank)
            np.minimum.at(rim_m, hole[beside], bank[beside])
    rim_m[np.concatenate([labels[0], labels[-1], labels[:, 0], labels[:, -1]])] = np.nan
    filled[missing] = rim_m[labels[missing]]
    return filled
