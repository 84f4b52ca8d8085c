"""The ground that drains to a pond, found in a window of terrain that grows until it holds it all."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import ndimage

from ..errors import DamError
from ..language import tr
from ..progress import LOGGED, Progress
from .drainage import AROUND, Drainage, route_drainage
from .problem import Terrain
from .siting import POINT_ERROR_M, Cell, PondSize, SiteBasis, locate_breach

_FIRST_SIDE_CELLS = 160
# This bounds the memory. A catchment that needs a wider window is routed on coarser cells.
LARGEST_SIDE_CELLS = 1024
_COARSEST = 8
_MARGIN_SHARE = 1 / 8
_BELOW_POND_M = 0.3
_LEVEL_M = 0.05
# What to look for where the register gives no size: a usual pond, then a large one.
_USUAL_HEIGHT_M, _USUAL_AREAS_M2 = 4.0, (2_000.0, 60_000.0)
_STRIP_CELLS = 128
# Another valley line this near, draining this many times more or less, could as well be the pond's.
_RIVALS_WITHIN_M, _RIVAL_FACTOR = 20.0, 2.0


@dataclass(frozen=True)
class KnownSize:
    """What the register tells of the pond."""

    height_m: float | None
    area_m2: float | None


@dataclass(frozen=True)
class Basin:
    """`mask` is on cells of `coarseness` x `coarseness` terrain cells. Other cells are the terrain's own."""

    corner: Cell
    coarseness: int
    mask: np.ndarray
    area_m2: float
    outlet: Cell
    # The bottom of a hollow just upstream of the outlet, if there is one.
    hollow: Cell | None
    # None where the terrain shows no pond, so that the basin is that of the valley at the point.
    pond_m2: float | None
    # The point lies where valleys meet.
    is_doubtful: bool
    # It borders ground that the terrain does not cover, so the true basin may be larger.
    is_cut: bool


@dataclass(frozen=True)
class _View:
    """A square window: its centre in terrain cells, and its side in its own."""

    centre: Cell
    side: int
    coarseness: int = 1

    @property
    def corner(self) -> Cell:
        row, column = ((at // self.coarseness - self.side // 2) * self.coarseness for at in self.centre)
        return row, column

    def local(self, cells: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        rows, columns = ((cells - self.corner) // self.coarseness).T
        return rows, columns

    def cells_from(self, cell: Cell) -> np.ndarray:
        """Return every cell's distance from a terrain cell."""
        rows, columns = np.ogrid[: self.side, : self.side]
        row, column = self.local(np.array(cell))
        return np.hypot(rows - row, columns - column)

    def cell_of(self, mask: np.ndarray) -> Cell:
        """Return the terrain cell at the first marked cell."""
        row, column = np.argwhere(mask)[0] * self.coarseness + self.corner
        return int(row), int(column)

    def read(self, terrain: Terrain, progress: Progress) -> np.ndarray:
        """A coarse cell takes its lowest ground, which keeps narrow valleys open."""
        (top, left), step, span = self.corner, self.coarseness, self.side * self.coarseness
        ground_m = np.empty((self.side, self.side))
        for row in range(0, span, _STRIP_CELLS):
            for column in range(0, span, LARGEST_SIDE_CELLS):
                progress.check_cancelled()
                height, width = min(_STRIP_CELLS, span - row), min(LARGEST_SIDE_CELLS, span - column)
                fine = terrain.read(top + row, left + column, height, width).bed_m
                lowest = np.fmin.reduce(fine.reshape(height // step, step, width // step, step), axis=(1, 3))
                ground_m[row // step :, column // step :][: height // step, : width // step] = lowest
        return ground_m

    def grown_around(self, mask: np.ndarray) -> _View | None:
        row, column = (
            start + self.coarseness * int(at.min() + at.max()) // 2
            for start, at in zip(self.corner, np.nonzero(mask))
        )
        if self.side < LARGEST_SIDE_CELLS:
            return _View((row, column), min(2 * self.side, LARGEST_SIDE_CELLS))
        return _View((row, column), self.side, 2 * self.coarseness) if self.coarseness < _COARSEST else None


@dataclass(frozen=True)
class _Outfall:
    """What the basin drains to: the mask of a view, and the terrain cell through which the most flows."""

    target: np.ndarray
    outlet: Cell
    pond_m2: float | None = None
    is_doubtful: bool = False


def delineate(
    terrain: Terrain,
    point: Cell,
    size: KnownSize,
    stream_m2: float,
    largest_m2: float,
    progress: Progress = LOGGED,
) -> Basin:
    """Return the basin of the pond at or near `point`.

    Where no pond shows, take the nearest valley line: one that drains `stream_m2` or more.
    """
    pond = _pond_cells(terrain, point, size)
    basin = _trace(terrain, point, pond, stream_m2, largest_m2, progress)
    # A point on the crest of a drained pond leads down the wrong side, so try again from behind it.
    if pond is None and basin.hollow is not None:
        pond = _pond_cells(terrain, basin.hollow, size)
        if pond is not None:
            return _trace(terrain, basin.hollow, pond, stream_m2, largest_m2, progress)
    return basin


def _trace(
    terrain: Terrain,
    point: Cell,
    pond: np.ndarray | None,
    stream_m2: float,
    largest_m2: float,
    progress: Progress,
) -> Basin:
    extent = 0 if pond is None else 3 * int(np.abs(pond - point).max())
    view: _View | None = _View(point, min(max(_FIRST_SIDE_CELLS, extent), LARGEST_SIDE_CELLS))
    outfall = None
    while view is not None:
        ground_m = view.read(terrain, progress)
        drainage = route_drainage(ground_m, terrain.cell_m * view.coarseness)
        progress.check_cancelled()
        if outfall is not None and view.coarseness > 1:
            outfall = _carried_over(view, drainage, outfall)
        elif pond is not None:
            outfall = _water_surface(view, drainage, pond)
        else:
            outfall = _nearest_stream(view, drainage, point, stream_m2)
        progress.check_cancelled()
        mask = drainage.upstream(outfall.target)
        area_m2 = float(mask.sum() * np.prod(drainage.cell_m))
        if area_m2 > largest_m2:
            break
        bordered = ndimage.binary_dilation(mask, AROUND)
        if not _may_go_on(drainage, bordered, mask & ~outfall.target):
            is_cut = bool(np.isnan(drainage.filled_m[bordered]).any())
            hollow = _hollow_behind(view, drainage, ground_m, mask, outfall.outlet)
            found = (outfall.outlet, hollow, outfall.pond_m2, outfall.is_doubtful)
            return Basin(view.corner, view.coarseness, mask, area_m2, *found, is_cut)
        view = view.grown_around(mask)
    raise DamError(
        tr("The catchment is too large. If the point lies on a river, move it; else enter catch_km2.")
    )


def _pond_cells(terrain: Terrain, point: Cell, known: KnownSize) -> np.ndarray | None:
    """Find the pond as the breach does, so that both mean the same water. Returns (cell, row and column)."""
    areas_m2 = [known.area_m2] if known.area_m2 else []
    # A point on level water is on its pond, whatever size the register gives it.
    if not areas_m2 or np.ptp(terrain.read(point[0] - 1, point[1] - 1, 3, 3).bed_m) < _LEVEL_M:
        areas_m2 += _USUAL_AREAS_M2
    for area_m2 in areas_m2:
        size = PondSize(known.height_m or _USUAL_HEIGHT_M, area_m2, 0.0)
        reach = min(math.ceil(size.search_radius_m(terrain.cell_m) / terrain.cell_m), LARGEST_SIDE_CELLS // 3)
        bed_m = terrain.read(point[0] - reach, point[1] - reach, 2 * reach + 1, 2 * reach + 1).bed_m
        site = locate_breach(bed_m, terrain.cell_m, (reach, reach), size)
        if site.basis is SiteBasis.EMBANKMENT and site.wall.any():
            return np.argwhere(site.wall) + point - reach
    return None


def _water_surface(view: _View, drainage: Drainage, pond: np.ndarray) -> _Outfall:
    """Leave out the embankment's face, whose foot may touch a stream that passes the pond by."""
    target = np.zeros(drainage.filled_m.shape, bool)
    target[view.local(pond)] = True
    target &= drainage.filled_m >= np.nanmedian(drainage.filled_m[target]) - _BELOW_POND_M
    outlet = view.cell_of(_greatest(drainage.area_m2(), target))
    return _Outfall(target, outlet, float(target.sum() * np.prod(drainage.cell_m)))


def _nearest_stream(view: _View, drainage: Drainage, point: Cell, stream_m2: float) -> _Outfall:
    """The nearest, not the largest (Jenson 1991): the largest would jump to the river beside the pond."""
    cell_m = drainage.cell_m[0]
    distance_m = cell_m * view.cells_from(point)
    nearby_m2 = np.where(distance_m <= max(POINT_ERROR_M, 1.5 * cell_m), drainage.area_m2(), 0)
    is_stream = nearby_m2 >= min(stream_m2, nearby_m2.max() / 2)
    least_m = distance_m[is_stream].min()
    target = _greatest(nearby_m2, is_stream & (distance_m == least_m))
    rivals = nearby_m2[is_stream & (distance_m <= least_m + _RIVALS_WITHIN_M)] / nearby_m2[target]
    is_doubtful = max(rivals.max(), 1 / rivals.min()) > _RIVAL_FACTOR
    return _Outfall(target, view.cell_of(target), is_doubtful=bool(is_doubtful))


def _carried_over(view: _View, drainage: Drainage, outfall: _Outfall) -> _Outfall:
    """On coarser cells the stream may pass a cell to the side of the outlet."""
    around = np.zeros(drainage.filled_m.shape, bool)
    around[view.local(np.array(outfall.outlet))] = True
    return replace(outfall, target=_greatest(drainage.area_m2(), ndimage.binary_dilation(around, AROUND)))


def _hollow_behind(
    view: _View, drainage: Drainage, ground_m: np.ndarray, basin: np.ndarray, outlet: Cell
) -> Cell | None:
    depth_m = drainage.filled_m - ground_m
    near = drainage.cell_m[0] * view.cells_from(outlet) <= POINT_ERROR_M / 2
    deep = basin & near & (depth_m > _BELOW_POND_M)
    return view.cell_of(_greatest(depth_m, deep)) if deep.any() else None


def _greatest(values: np.ndarray, among: np.ndarray) -> np.ndarray:
    """Return the mask of the one cell with the greatest value."""
    chosen = np.zeros(among.shape, bool)
    chosen.flat[np.argmax(np.where(among, values, -1))] = True
    return chosen


def _may_go_on(drainage: Drainage, bordered: np.ndarray, upstream: np.ndarray) -> bool:
    """Whether the basin nears the window's edge, or shares level ground with it.

    The edge takes water off level ground that would have come to us in a wider window.
    """
    margin = math.ceil(_MARGIN_SHARE * len(bordered) / 2)
    inner = (slice(margin, -margin),) * 2
    if bordered.sum() > bordered[inner].sum():
        return True
    level_m, receiver = drainage.filled_m.ravel(), drainage.receiver
    is_flat = (level_m[receiver] == level_m) & (receiver != np.arange(receiver.size))
    flats, _ = ndimage.label(is_flat.reshape(bordered.shape), AROUND)
    at_edge = np.union1d(flats[[1, -2]], flats[:, [1, -2]])
    return bool(np.isin(flats[upstream], at_edge[at_edge > 0]).any())
