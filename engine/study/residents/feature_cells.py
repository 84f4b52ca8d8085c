"""Buildings or facilities, indexed once by the cells of a study's grid that they touch."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from shapely.geometry import MultiPoint

from ...damage.lattice import Outlines, cell_keys, scan, spread_ranges
from ...errors import InputError
from ...flood.problem import Cells
from ...gis.crs import require_crs, transform_geometry, transform_points
from ...gis.grid import Grid
from ...language import tr
from ...progress import Progress
from ...table import Table

_FEATURES_AT_ONCE = 5000
_STEPS_PER_CELL = 4
# A feature larger than this is a district or a misplaced vertex, not a building or a site.
_LARGEST_M = 5000.0


class FeatureCells:
    def __init__(self, table: Table, grid: Grid, progress: Progress) -> None:
        self.table, self._grid = table, grid
        # West, south, east and north on the grid; NaN for a feature that cannot be placed.
        self.bounds = np.full((len(table), 4), np.nan)
        keys, features = [np.empty(0, np.int64)], [np.empty(0, np.int64)]
        for first in range(0, len(table) if table.geometries is not None else 0, _FEATURES_AT_ONCE):
            progress.report(first / len(table))
            touched = self._touched(range(first, min(first + _FEATURES_AT_ONCE, len(table))))
            keys.append(touched[:, 0])
            features.append(touched[:, 1])
        self._report_unplaced(progress)
        order = np.argsort(np.concatenate(keys), kind="stable")
        self._keys, self._features = np.concatenate(keys)[order], np.concatenate(features)[order]

    def on(self, cells: Cells) -> tuple[np.ndarray, np.ndarray]:
        """Return the pairs of a cell's index and a feature that touches it."""
        keys = cell_keys(cells.rows, cells.columns)
        first = np.searchsorted(self._keys, keys)
        cell, entries = spread_ranges(first, np.searchsorted(self._keys, keys, side="right") - first)
        return cell, self._features[entries]

    def shape(self, feature: int) -> Any:
        """Return a feature in the grid's CRS."""
        return transform_geometry(self.table.crs, self._grid.crs, (self.table.geometries or [])[feature])

    def hull(self) -> Any:
        """Return the convex hull of the features, to the nearest 100 m."""
        corners = np.unique(np.round(self.bounds[np.isfinite(self.bounds[:, 0]), :2], -2), axis=0)
        turns = np.diff(corners[:, 0]) != 0
        return MultiPoint(
            [tuple(end) for end in corners[np.r_[True, turns] | np.r_[turns, True]]]
        ).convex_hull

    def _touched(self, features: range) -> np.ndarray:
        """Return the cells' keys and the features, as two columns."""
        geometries, grid = self.table.geometries or [], self._grid
        lines = [(feature, *line) for feature in features for line in _lines(geometries[feature])]
        if not lines:
            return np.empty((0, 2), np.int64)
        owners, vertices, is_ring = zip(*lines)
        line = np.repeat(np.arange(len(lines)), [len(each) for each in vertices])
        owner = np.array(owners)[line]
        x, y = transform_points(
            require_crs(self.table.crs, self.table.name), grid.crs, *np.vstack(vertices).T
        )
        present, firsts = np.unique(owner, return_index=True)
        bounds = np.column_stack(
            [ufunc.reduceat(axis, firsts) for ufunc in (np.minimum, np.maximum) for axis in (x, y)]
        )
        fits = (bounds[:, 2:] - bounds[:, :2] <= _LARGEST_M).all(axis=1)
        self.bounds[present[fits]] = bounds[fits]

        kept = np.isfinite(self.bounds[owner, 0])
        outlines = Outlines((x - grid.west) / grid.cell_x, (grid.north - y) / grid.cell_y, line, owner)
        runs = scan(outlines.select(kept & np.array(is_ring)[line]))
        run, columns = spread_ranges(runs.start, runs.stop - runs.start)
        inside = np.column_stack([cell_keys(runs.row[run], columns), runs.zone[run]])
        return np.unique(np.vstack([inside, _along(outlines.select(kept))]), axis=0)

    def _report_unplaced(self, progress: Progress) -> None:
        unplaced = np.flatnonzero(np.isnan(self.bounds[:, 0]))
        if len(unplaced) == len(self.table):
            text = tr("{layer} has no buildings or sites with a position. Choose a point or polygon layer.")
            raise InputError(text.format(layer=self.table.name))
        if unplaced.size:
            progress.warn(
                tr(
                    "{layer}: {count:,} rows without a position or over 5 km across are left out: {rows}"
                ).format(
                    layer=self.table.name, count=len(unplaced), rows=", ".join(map(str, unplaced[:10] + 1))
                )
            )


def nearest_m(origin: Any, bounds: np.ndarray, shape_of: Callable[[int], Any]) -> float:
    """Return the distance to the nearest of some shapes, building only those whose bounds could win."""
    west, south, east, north = origin.bounds
    gaps = np.maximum(np.maximum(bounds[:, :2] - (east, north), (west, south) - bounds[:, 2:]), 0)
    at_least_m, best_m = np.hypot(*gaps.T), np.inf
    for index in np.argsort(at_least_m):
        if at_least_m[index] >= best_m:
            break
        best_m = min(best_m, origin.distance(shape_of(index)))
    return float(best_m)


def _lines(geometry: Any) -> Iterator[tuple[np.ndarray, bool]]:
    """Yield the vertices of each point, line and ring, and whether it is a ring."""
    if geometry is None or geometry.is_empty:
        return
    if hasattr(geometry, "geoms"):
        for part in geometry.geoms:
            yield from _lines(part)
    elif geometry.geom_type == "Polygon":
        for ring in (geometry.exterior, *geometry.interiors):
            yield np.asarray(ring.coords)[:, :2], True
    else:
        yield np.asarray(geometry.coords)[:, :2], False


def _along(outlines: Outlines) -> np.ndarray:
    """Return the cells under the vertices and along the edges, each with its feature."""
    continues = np.r_[np.diff(outlines.ring) == 0, False][: len(outlines.ring)]
    du, dv = (np.where(continues, np.roll(axis, -1) - axis, 0) for axis in (outlines.u, outlines.v))
    steps = np.maximum(np.ceil(np.hypot(du, dv) * _STEPS_PER_CELL), 1).astype(np.int64)
    edge, step = spread_ranges(np.zeros_like(steps), steps)
    share = step / steps[edge]
    rows, columns = np.floor(
        [outlines.v[edge] + share * dv[edge], outlines.u[edge] + share * du[edge]]
    ).astype(np.int64)
    return np.column_stack([cell_keys(rows, columns), outlines.zone[edge]])
