"""The shift between the old Tokyo datum and JGD, about 450 m.

The usual linear approximation is used. It needs no PROJ grid, so it cannot fall back to no shift unnoticed.
"""

from __future__ import annotations

import numpy as np


def tokyo_to_jgd(lon: np.ndarray, lat: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return (
        lon - 0.000046038 * lat - 0.000083043 * lon + 0.010040,
        lat - 0.00010695 * lat + 0.000017464 * lon + 0.0046017,
    )


def jgd_to_tokyo(lon: np.ndarray, lat: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    # The shift changes by under 0.1 m over its own length, so one step inverts it.
    shifted_lon, shifted_lat = tokyo_to_jgd(lon, lat)
    return 2 * lon - shifted_lon, 2 * lat - shifted_lat
