"""Distances over the earth, for finding the nearest station, mesh or dam."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

_EARTH_RADIUS_KM = 6371.0


def distances_km(lonlats: NDArray[np.float64], lonlat: tuple[float, float]) -> NDArray[np.float64]:
    """Return the great-circle distance to one point from each row of longitude and latitude."""
    (lons, lats), (lon, lat) = np.radians(lonlats).T, np.radians(lonlat)
    haversine = np.sin((lats - lat) / 2) ** 2 + np.cos(lat) * np.cos(lats) * np.sin((lons - lon) / 2) ** 2
    return np.asarray(2 * _EARTH_RADIUS_KM * np.arcsin(np.sqrt(np.minimum(haversine, 1.0))))
