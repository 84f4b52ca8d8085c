"""Giving a bed to the ponds and rivers that a DEM leaves as nodata, from nearby ground alone.

A prefecture's DEM is never seen whole, so width tells inland water from the sea and from ground that the DEM
does not cover. A cell's result depends only on the cells within `REACH_M`, so pieces join without seams.
"""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

# Nodata that could hold a square of this side lets water out.
OPEN_WATER_M = 400.0
REACH_M = 500.0
_BANK_SEARCH_M = 15.0
_EIGHT_WAYS = np.ones((3, 3), bool)


def margin_cells(cell_m: float) -> int:
    """Return how many cells around a piece `fill_inland_water` must see."""
    return math.ceil(REACH_M / cell_m) + 2


def fill_inland_water(bed_m: NDArray[np.float32], cell_m: float) -> NDArray[np.float32]:
    """Fill a pond level with its lowest rim, and a river with the lowest bank nearby. The sea stays NaN."""
    missing = np.isnan(bed_m)
    if missing.all() or not missing.any():
        return bed_m
    side = 2 * math.ceil(OPEN_WATER_M / cell_m / 2) + 1
    inland = missing & ~ndimage.maximum_filter(ndimage.minimum_filter(missing, side), side)
    if not inland.any():
        return bed_m

    ground_m = np.where(missing, np.inf, bed_m)
    filled_m = bed_m.copy()
    bank_side = 2 * math.ceil(_BANK_SEARCH_M / cell_m) + 1
    nearest = ndimage.distance_transform_edt(missing, return_distances=False, return_indices=True)
    bank_m = ndimage.minimum_filter(ground_m, bank_side)[tuple(nearest)]
    # Lets the lower bank's level cross the midline.
    filled_m[inland] = ndimage.minimum_filter(np.where(inland, bank_m, np.inf), bank_side)[inland]

    rim_m = ndimage.minimum_filter(ground_m, 3)
    labels, _ = ndimage.label(missing, _EIGHT_WAYS)
    for label, box in enumerate(ndimage.find_objects(labels), start=1):
        is_small = all((span.stop - span.start) * cell_m <= REACH_M for span in box)
        is_enclosed = all(span.start > 0 and span.stop < size for span, size in zip(box, bed_m.shape))
        if is_small and is_enclosed:
            pond = labels[box] == label
            filled_m[box][pond] = rim_m[box][pond].min()
    return filled_m
