"""Coordinate systems: moving points between them, and Japan's plane rectangular zones."""

from __future__ import annotations

import math
import re
from functools import lru_cache
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import InputError
from ..language import tr
from .backend import BackendError, backend
from .grid import Bounds, Grid

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

    from ..table import Table

# JGD2011. JGD2000, JGD2024 and WGS 84 differ from it by less than matters here.
LONLAT = "EPSG:6668"
METRES_PER_DEGREE = 111_000.0

# Origins (east, north) of zones I to XIX, which are EPSG:6669 to 6687.
_ZONE_ORIGINS = (
    (129.5, 33), (131, 33), (132 + 1 / 6, 36), (133.5, 33), (134 + 1 / 3, 36), (136, 36), (137 + 1 / 6, 36),
    (138.5, 36), (139 + 5 / 6, 36), (140 + 5 / 6, 40), (140.25, 44), (142.25, 44), (144.25, 44), (142, 26),
    (127.5, 26), (124, 26), (131, 26), (136, 20), (154, 26),
)  # fmt: skip
_FIRST_ZONE_EPSG = 6669
# Up to this far from its central meridian, a zone's scale is right to 0.1 %.
_ZONE_REACH_DEGREES = 2.5
_JAPAN = Bounds(122.0, 20.0, 155.0, 46.0)


def plane_zone(zone: int) -> str:
    """Return the CRS of plane rectangular zone 1 to 19."""
    return f"EPSG:{_FIRST_ZONE_EPSG + zone - 1}"


def local_plane_crs(lon: float, lat: float) -> str:
    """Return the nearest plane rectangular zone, or the UTM zone outside Japan.

    The legal zones follow prefecture borders, so near one this may be the neighbour's. Distances are
    as true in either.
    """

    def remoteness(index: int) -> float:
        # Only the distance from the central meridian distorts; latitude just keeps the choice regional.
        east, north = _ZONE_ORIGINS[index]
        return abs(lon - east) + 0.4 * abs(lat - north)

    index = min(range(len(_ZONE_ORIGINS)), key=remoteness)
    if _JAPAN.contains(lon, lat) and abs(lon - _ZONE_ORIGINS[index][0]) <= _ZONE_REACH_DEGREES:
        return plane_zone(index + 1)
    return f"EPSG:{(32601 if lat >= 0 else 32701) + int((lon + 180) // 6) % 60}"


@lru_cache(maxsize=64)
def to_wkt(crs: str) -> str:
    try:
        return backend().to_wkt(crs)
    except BackendError as error:
        raise InputError(
            tr("The coordinate system {crs} is not understood. Set the layer's CRS.").format(crs=crs[:60])
        ) from error


def require_crs(crs: str, layer_name: str) -> str:
    if not crs:
        raise InputError(
            tr("{layer} has no coordinate system. Set its CRS in the layer's properties.").format(
                layer=layer_name
            )
        )
    return crs


def is_geographic(crs: str) -> bool:
    return bool(crs) and re.match(r'(COMPD_CS\["[^"]*",)?GEOGCS', to_wkt(crs)) is not None


def transform_points(
    source_crs: str, target_crs: str, x: ArrayLike, y: ArrayLike
) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """Move points, east first whatever the CRS's official axis order. NaN marks any that cannot be moved."""
    x, y = np.broadcast_arrays(np.asarray(x, np.float64), np.asarray(y, np.float64))
    if source_crs == target_crs:
        return x, y
    new_x, new_y = np.full(x.shape, np.nan), np.full(x.shape, np.nan)
    valid = np.isfinite(x) & np.isfinite(y)
    if is_geographic(source_crs):
        valid &= (np.abs(y) <= 90) & (np.abs(x) <= 360)
    if valid.any():
        try:
            new_x[valid], new_y[valid] = backend().transform(source_crs, target_crs, x[valid], y[valid])
        except BackendError as error:
            raise InputError(
                tr("Coordinates could not be converted ({reason}). Check each layer's CRS.").format(
                    reason=error
                )
            ) from error
    lost = ~(np.isfinite(new_x) & np.isfinite(new_y))
    new_x[lost] = new_y[lost] = np.nan
    return new_x, new_y


def transform_nearby(
    source_crs: str, target_crs: str, x: NDArray[Any], y: NDArray[Any]
) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """`transform_points` for many points within some tens of kilometres: far faster, true to millimetres.

    It fits a cubic to a lattice of exact points, and falls back on them all where the fit is not that good.
    """
    if source_crs == target_crs or x.size < 200:
        return transform_points(source_crs, target_crs, x, y)
    west, south = x.min(), y.min()
    span = max(x.max() - west, y.max() - south)
    if not span > 0:
        return transform_points(source_crs, target_crs, x, y)
    exact = np.column_stack(transform_points(source_crs, target_crs, west + _U * span, south + _V * span))
    coefficients = _CUBIC_FIT @ exact
    misfit = np.abs(_LATTICE_TERMS @ coefficients - exact).max()
    if not misfit < (0.005 / METRES_PER_DEGREE if is_geographic(target_crs) else 0.005):
        return transform_points(source_crs, target_crs, x, y)
    u, v = (x - west) / span, (y - south) / span
    return _cubic(coefficients[:, 0], u, v), _cubic(coefficients[:, 1], u, v)


def _cubic(c: NDArray[Any], u: NDArray[Any], v: NDArray[Any]) -> NDArray[Any]:
    in_u = (c[4] + v * (c[5] + v * c[6])) + u * (c[7] + v * c[8] + u * c[9])
    return c[0] + v * (c[1] + v * (c[2] + v * c[3])) + u * in_u


_U, _V = (axis.ravel() for axis in np.meshgrid(np.linspace(0, 1, 5), np.linspace(0, 1, 5)))
_LATTICE_TERMS = np.column_stack([_cubic(unit, _U, _V) for unit in np.eye(10)])
_CUBIC_FIT = np.linalg.pinv(_LATTICE_TERMS)


def transform_bounds(source_crs: str, target_crs: str, bounds: Bounds) -> Bounds:
    x = bounds.west + _U * (bounds.east - bounds.west)
    y = bounds.south + _V * (bounds.north - bounds.south)
    x, y = transform_points(source_crs, target_crs, x, y)
    return Bounds(float(x.min()), float(y.min()), float(x.max()), float(y.max()))


def transform_geometry(source_crs: str, target_crs: str, geometry: BaseGeometry) -> BaseGeometry:
    """Return the geometry in the target CRS, without heights."""
    from shapely.ops import transform

    return transform(lambda x, y, z=None: transform_points(source_crs, target_crs, x, y), geometry)


def ground_cell_size_m(grid: Grid) -> tuple[float, float]:
    """Return a cell's width and height on the ground, at the raster's centre."""
    if not grid.crs:
        return grid.cell_x, grid.cell_y
    row, column = grid.height // 2, grid.width // 2
    x, y = grid.centres([row, row, row + 1], [column, column + 1, column])
    lon, lat = transform_points(grid.crs, LONLAT, x, y)
    if np.isnan(lon).any():
        raise InputError(tr("A raster's coordinates do not fit its coordinate system. Set the layer's CRS."))
    x, y = transform_points(LONLAT, local_plane_crs(lon[0], lat[0]), lon, lat)
    return math.hypot(x[1] - x[0], y[1] - y[0]), math.hypot(x[2] - x[0], y[2] - y[0])


def table_points(table: Table, crs: str) -> list[tuple[float, float] | None]:
    """Return a point for each row, in `crs`: its own, or one inside its line or polygon. None without one."""
    if table.geometries is None:
        return [None] * len(table)
    xy = np.full((len(table), 2), np.nan)
    for index, geometry in enumerate(table.geometries):
        if geometry is not None and not geometry.is_empty:
            point = geometry if geometry.geom_type == "Point" else geometry.representative_point()
            xy[index] = point.coords[0][:2]
    if crs and not np.isnan(xy).all():
        require_crs(table.crs, table.name)
    x, y = transform_points(table.crs, crs or table.crs, xy[:, 0], xy[:, 1])
    return [None if math.isnan(east) else (east, north) for east, north in zip(x.tolist(), y.tolist())]
