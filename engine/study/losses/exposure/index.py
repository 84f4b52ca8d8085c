"""The index itself: which zone counts at each spot, and how much of it stands there."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....damage.lattice import Outlines, Pieces, Runs, cut_cells, scan
from ....damage.spreading import Ground, count_ground, ground_of
from ....errors import InputError
from ....gis.crs import LONLAT, ground_cell_size_m, transform_nearby, transform_points
from ....gis.grid import Bounds, Grid
from ....language import tr
from ....progress import Part, Progress
from ....table import Table
from ...ground.landuse import LandUse
from .columns import COUNTS, PREFECTURE
from .quantity import DrawnZones, Quantity, settle
from .zones import Zones, read_zones

# Zones that do not follow the land-use grid are drawn on cells of about this size.
_FINEST_CELL_M = 12.5
_ON_LATTICE_M = 0.5
# Zones this far from the land use are not indexed.
_REACH_DEGREES = 0.2
_ZONES_AT_ONCE = 5000
_STRIP_ROWS, _STRIP_COLUMNS = 256, 4096


@dataclass(frozen=True)
class Exposure:
    landuse: LandUse
    # The land-use grid with each cell divided; it has no edge.
    lattice: Grid
    quantities: dict[str, Quantity]
    # Longitude, latitude and code of the zones that name their prefecture.
    prefecture_points: np.ndarray
    bounds_lonlat: Bounds

    @staticmethod
    def build(landuse: LandUse, statistics: Sequence[Table], progress: Progress) -> Exposure:
        if not statistics:
            raise InputError(tr("Choose at least one layer of households and business (e-Stat)."))
        zones = read_zones(statistics, progress)
        bounds = _common_bounds(landuse, statistics, zones)
        near = _overlapping(zones.bounds, landuse.bounds_lonlat, _REACH_DEGREES)
        subdivisions, outlines = _on_lattice(
            zones.outlines.select(near[zones.outlines.zone]), zones, landuse.grid
        )
        runs, is_tiny = _scan_all(outlines, len(near), Part(progress, 0.3, 0.5))
        of_rows = runs.select(runs.zone < zones.row_count)
        cells = _ground_cells(of_rows, len(near), landuse, subdivisions, Part(progress, 0.5, 0.9))
        drawn = DrawnZones(zones, runs, is_tiny, cells)
        quantities = {name: settle(name, drawn, progress) for name in zones.claims}
        grid = landuse.grid
        lattice = replace(grid, cell_x=grid.cell_x / subdivisions, cell_y=grid.cell_y / subdivisions)
        named = [
            np.hstack([zones.centres[claim.zones], claim.values])
            for claim in zones.claims.get(PREFECTURE, ())
        ]
        return Exposure(landuse, lattice, quantities, np.vstack([np.empty((0, 3)), *named]), bounds)

    def footprint(self, crs: str, x: float, y: float, cell_size: tuple[float, float]) -> tuple[float, float]:
        """Return the width and height, in lattice cells, of a flood cell near this point.

        The two grids are turned against each other by a degree or so, which is ignored; the area is kept.
        """
        half_x, half_y = cell_size[0] / 2, cell_size[1] / 2
        xs, ys = [x - half_x, x + half_x, x, x], [y, y, y - half_y, y + half_y]
        u, v = _in_cells(self.lattice, *transform_points(crs, self.lattice.crs, xs, ys))
        (du_x, du_y), (dv_x, dv_y) = u[1::2] - u[::2], v[1::2] - v[::2]
        width = float(np.hypot(du_x, du_y))
        return width, float(abs(du_x * dv_y - du_y * dv_x)) / width

    def reach(self, crs: str, x: np.ndarray, y: np.ndarray, footprint: tuple[float, float]) -> Reached:
        pieces = cut_cells(
            *_in_cells(self.lattice, *transform_nearby(crs, self.lattice.crs, x, y)), *footprint
        )
        codes = self.landuse.codes_at(self.lattice.crs, *self.lattice.centres(pieces.row, pieces.column))
        return Reached(self, pieces, pieces.cover / (footprint[0] * footprint[1]), codes, ground_of(codes))


@dataclass(frozen=True)
class Reached:
    """What lies under some flood cells, piece by piece."""

    exposure: Exposure
    pieces: Pieces
    # The part of its flood cell that each piece is.
    part_of_cell: np.ndarray
    codes: np.ndarray
    ground: np.ndarray

    def locate(self, name: str) -> tuple[np.ndarray, np.ndarray]:
        """Return each piece's zone for a count, and the share of that zone on it: NaN where unknown."""
        quantity = self.exposure.quantities[name]
        zones = quantity.map.at(self.pieces.row, self.pieces.column)
        return zones, quantity.shares[zones, self.ground] * self.pieces.cover

    def count(self, name: str) -> np.ndarray:
        """Return how many stand on each piece, NaN where unknown."""
        if name not in self.exposure.quantities:
            return np.full(len(self.codes), np.nan)
        zones, shares = self.locate(name)
        return self.exposure.quantities[name].totals[zones] * shares

    def doubts(self, name: str) -> tuple[np.ndarray, np.ndarray]:
        """Return two masks: building land in a mesh cell without a row, and zones that lack some land use."""
        if name not in self.exposure.quantities:
            return np.zeros(len(self.codes), bool), np.zeros(len(self.codes), bool)
        quantity = self.exposure.quantities[name]
        zones = quantity.map.at(self.pieces.row, self.pieces.column)
        return quantity.is_empty[zones] & (self.ground == Ground.BUILDING), quantity.lacks_landuse[zones]

    def figure(self, name: str, default: np.ndarray | float) -> np.ndarray | float:
        """Return a local figure for each piece, or the default where the statistics give none."""
        quantity = self.exposure.quantities.get(name)
        if quantity is None:
            return default
        local = quantity.values[quantity.map.at(self.pieces.row, self.pieces.column), 0]
        return np.where(np.isnan(local), default, local)


def _in_cells(grid: Grid, x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return (x - grid.west) / grid.cell_x, (grid.north - y) / grid.cell_y


def _overlapping(bounds: np.ndarray, other: Sequence[float], margin: float = 0.0) -> np.ndarray:
    starts_before = bounds[:, :2] < np.add(other[2:], margin)
    return np.asarray((starts_before & (bounds[:, 2:] > np.subtract(other[:2], margin))).all(axis=1))


def _common_bounds(landuse: LandUse, statistics: Sequence[Table], zones: Zones) -> Bounds:
    land = tuple(landuse.bounds_lonlat)
    overlaps = _overlapping(zones.bounds, land)
    claims = [claim for name in COUNTS for claim in zones.claims.get(name, ())]
    shared = np.concatenate([np.empty(0, np.intp), *(claim.zones[overlaps[claim.zones]] for claim in claims)])
    if not shared.size:
        raise InputError(
            tr(
                "{layers} has no households or business within the land use {landuse}. "
                "Choose layers of the same area, and check each layer's CRS."
            ).format(layers=", ".join(table.name for table in statistics), landuse=landuse.name)
        )
    low, high = zones.bounds[shared, :2].min(axis=0), zones.bounds[shared, 2:].max(axis=0)
    return Bounds(*np.maximum(low, land[:2]).tolist(), *np.minimum(high, land[2:]).tolist())


def _on_lattice(outlines: Outlines, zones: Zones, grid: Grid) -> tuple[int, Outlines]:
    """Divide the land-use cells just enough for the zones' borders to follow the lines, if they ever do."""
    u, v = _in_cells(grid, *transform_points(LONLAT, grid.crs, outlines.u, outlines.v))
    cell_m = float(np.mean(ground_cell_size_m(grid)))
    finest = max(1, round(cell_m / _FINEST_CELL_M))
    corners = np.r_[u, v][np.tile(outlines.zone < zones.row_count, 2)]

    def follows(parts: int) -> bool:
        return bool(
            np.abs(corners - np.round(corners * parts) / parts).max(initial=0) * cell_m < _ON_LATTICE_M
        )

    subdivisions = next((parts for parts in range(1, min(finest, 10)) if follows(parts)), finest)
    return subdivisions, replace(outlines, u=u * subdivisions, v=v * subdivisions)


def _scan_all(outlines: Outlines, zone_count: int, progress: Progress) -> tuple[Runs, np.ndarray]:
    """Return every zone's cells, and which zones hold no cell's centre and so got the cell they lie in."""
    parts = []
    for first in range(0, zone_count, _ZONES_AT_ONCE):
        progress.report(first / zone_count)
        vertices = slice(*np.searchsorted(outlines.zone, [first, first + _ZONES_AT_ONCE]))
        parts.append(Runs.join([scan(outlines.select(vertices))]))
    vertex_counts = np.bincount(outlines.zone, minlength=zone_count)
    is_tiny = vertex_counts > 0
    for part in parts:
        is_tiny[part.zone] = False
    tiny = np.flatnonzero(is_tiny)
    rows, columns = (
        np.floor(np.bincount(outlines.zone, axis, zone_count)[tiny] / vertex_counts[tiny]).astype(np.int64)
        for axis in (outlines.v, outlines.u)
    )
    return Runs.join([*parts, Runs(tiny, rows, columns, columns + 1)]), is_tiny


def _ground_cells(
    runs: Runs, zone_count: int, landuse: LandUse, subdivisions: int, progress: Progress
) -> np.ndarray:
    """Return each zone's number of lattice cells of each `Ground`, reading the land use strip by strip."""
    cells = np.zeros((zone_count, len(Ground)))
    runs, grid = runs.select(np.argsort(runs.row, kind="stable")), landuse.grid
    for top in range(0, grid.height, _STRIP_ROWS):
        rows = np.array([top, min(top + _STRIP_ROWS, grid.height)]) * subdivisions
        strip = runs.select(np.arange(*np.searchsorted(runs.row, rows)))
        if not len(strip.row):
            continue
        west = max(int(strip.start.min()) // subdivisions, 0)
        east = min(int(strip.stop.max()) // subdivisions + 1, grid.width)
        for left in range(west, east, _STRIP_COLUMNS):
            progress.report(top / grid.height)
            codes = landuse.read(top, left, _STRIP_ROWS, min(_STRIP_COLUMNS, east - left))
            shift = left * subdivisions
            local = Runs(strip.zone, strip.row - rows[0], strip.start - shift, strip.stop - shift)
            for ground, counts in enumerate(count_ground(local, codes, subdivisions).T):
                cells[:, ground] += np.bincount(strip.zone, counts, zone_count)
    cells[:, Ground.UNKNOWN] = np.bincount(runs.zone, runs.stop - runs.start, zone_count) - cells.sum(axis=1)
    return cells
