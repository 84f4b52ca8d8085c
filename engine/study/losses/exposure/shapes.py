"""The outlines of statistics zones, and the ground for which a mesh table speaks."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from shapely.geometry import MultiPoint, Polygon

from ....damage.lattice import Outlines, scan, spread_ranges
from ....errors import InputError
from ....formats.mesh import ORIGIN_LON, MeshSize
from ....gis.crs import LONLAT, METRES_PER_DEGREE, transform_points
from ....language import tr
from ....progress import Progress
from ....table import Table

_MESH_SIZES = (MeshSize.KM, MeshSize.M500, MeshSize.M250, MeshSize.M125, MeshSize.M100)
_MESH_TOLERANCE_CELLS = 0.03
# A flood this far beyond a table's outermost rows is still taken to be inside the download.
_MARGIN_KM = 2


@dataclass(frozen=True)
class Shapes:
    """Zones numbered from 0. One without a polygon has no vertices and NaN bounds."""

    # u is longitude and v latitude.
    outlines: Outlines
    # West, south, east and north.
    bounds: np.ndarray
    area_m2: np.ndarray

    @staticmethod
    def of(outlines: Outlines, zones: int) -> Shapes:
        lon, lat = outlines.u, outlines.v
        present, firsts = np.unique(outlines.zone, return_index=True)
        bounds = np.full((zones, 4), np.nan)
        if present.size:
            extremes = (
                ufunc.reduceat(axis, firsts) for ufunc in (np.minimum, np.maximum) for axis in (lon, lat)
            )
            bounds[present] = np.column_stack(list(extremes))
        # By the shoelace formula. Only used to tell fine zones from coarse ones, so holes may count as area.
        above = lat - bounds[outlines.zone, 1]
        strips = np.diff(lon) * (above[1:] + above[:-1]) / 2 * (np.diff(outlines.ring) == 0)
        rings = np.abs(np.bincount(outlines.ring[1:], strips))
        ring_zones = outlines.zone[np.searchsorted(outlines.ring, np.arange(len(rings)))]
        degrees2 = np.bincount(ring_zones, rings, zones)
        return Shapes(outlines, bounds, degrees2 * METRES_PER_DEGREE**2 * np.cos(np.radians(bounds[:, 1])))

    @property
    def centres(self) -> np.ndarray:
        return (self.bounds[:, :2] + self.bounds[:, 2:]) / 2

    def mesh_sizes_m(self) -> np.ndarray:
        """Return the nominal size of each zone that is a cell of the standard mesh, and 0 for the others."""
        sizes = np.zeros(len(self.bounds))
        for size in _MESH_SIZES:
            cells = _in_cells(self.bounds, size)
            corner = np.round(cells[:, :2])
            fits = (np.abs(cells - np.hstack([corner, corner + 1])) < _MESH_TOLERANCE_CELLS).all(axis=1)
            sizes[fits] = size.nominal_m
        return sizes


def read_shapes(table: Table, progress: Progress) -> Shapes:
    rings, zones = [], []
    for index, geometry in enumerate(table.geometries or ()):
        progress.check_cancelled()
        for part in getattr(geometry, "geoms", [geometry]):
            if part is not None and part.geom_type == "Polygon" and not part.is_empty:
                for ring in (part.exterior, *part.interiors):
                    rings.append(np.asarray(ring.coords)[:, :2])
                    zones.append(index)
    if not rings:
        raise InputError(
            tr("{layer} has no polygons. Choose a polygon layer, or import the e-Stat files first.").format(
                layer=table.name
            )
        )
    if not table.crs:
        raise InputError(
            tr("{layer} has no coordinate system. Set its CRS in the layer's properties.").format(
                layer=table.name
            )
        )
    lon, lat = transform_points(table.crs, LONLAT, *np.concatenate(rings).T)
    if not (np.abs(lat) <= 90).all():
        raise InputError(
            tr("The coordinates of {layer} do not fit its coordinate system. Set the layer's CRS.").format(
                layer=table.name
            )
        )
    ring_numbers = np.repeat(np.arange(len(rings)), [len(ring) for ring in rings])
    return Shapes.of(Outlines(lon, lat, ring_numbers, np.array(zones)[ring_numbers]), len(table))


def mesh_cover(layer_centres: np.ndarray, row_centres: np.ndarray) -> tuple[Shapes, np.ndarray]:
    """Return the 1 km cells in which having no row means having nobody, and which of them are only a margin.

    e-Stat lists a whole first-level mesh, but a layer may be clipped or hold one prefecture. So the cover is
    the convex hull of the layer, within the first-level meshes in which the table has rows.
    """
    cells = np.unique(np.floor(_in_cells(layer_centres, MeshSize.KM)), axis=0)
    # Sorted by column, so the two ends of each column span the hull.
    turns = np.diff(cells[:, 0]) != 0
    ends = cells[np.r_[True, turns] | np.r_[turns, True]]
    hull = MultiPoint([tuple(end) for end in ends + 0.5]).convex_hull
    inner, outer = (_cells_within(hull.buffer(0.5 + margin)) for margin in (0, _MARGIN_KM))
    sheets = np.floor(_in_cells(row_centres, MeshSize.SHEET))
    outer = outer[np.isin(_as_keys(outer // MeshSize.KM.value), _as_keys(sheets))]
    return _squares(outer), ~np.isin(_as_keys(outer), _as_keys(inner))


def join_outlines(parts: list[Shapes]) -> Outlines:
    """Return the outlines of several sets of zones, numbered on from one set to the next."""
    shifted, rings, zones = [], 0, 0
    for part in parts:
        shifted.append(
            replace(part.outlines, ring=part.outlines.ring + rings, zone=part.outlines.zone + zones)
        )
        rings, zones = rings + len(part.outlines.ring), zones + len(part.bounds)
    names = ("u", "v", "ring", "zone")
    return Outlines(*(np.concatenate([getattr(part, name) for part in shifted]) for name in names))


def _in_cells(lonlat: np.ndarray, size: MeshSize) -> np.ndarray:
    pairs = lonlat.shape[1] // 2
    return (lonlat - [ORIGIN_LON, 0] * pairs) / ([size.width_deg, size.height_deg] * pairs)


def _as_keys(cells: np.ndarray) -> np.ndarray:
    return cells[:, 0] * 1e6 + cells[:, 1]


def _cells_within(polygon: Polygon) -> np.ndarray:
    u, v = np.asarray(polygon.exterior.coords).T
    one = np.zeros(len(u), np.int64)
    runs = scan(Outlines(u, v, one, one))
    run, columns = spread_ranges(runs.start, runs.stop - runs.start)
    return np.column_stack([columns, runs.row[run]])


def _squares(cells: np.ndarray) -> Shapes:
    lon = ORIGIN_LON + (cells[:, :1] + [0, 1, 1, 0, 0]) * MeshSize.KM.width_deg
    lat = (cells[:, 1:] + [0, 0, 1, 1, 0]) * MeshSize.KM.height_deg
    numbers = np.repeat(np.arange(len(cells)), 5)
    return Shapes.of(Outlines(lon.ravel(), lat.ravel(), numbers, numbers), len(cells))
