"""From a register's point to the place where a breach releases its water.

The point lies on the pond, on its bank or some tens of metres off, and the embankment still stands in the
DEM. So we find the pond, take the lowest way out of it and follow that down the embankment's face to its toe.
Where the DEM shows no pond, the toe is the valley floor at the point.
"""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from ..errors import DamError
from ..language import tr

Cell = tuple[int, int]

# How far a register's point may be from its pond or valley floor.
POINT_ERROR_M = 60.0
# Laser surveys of a water surface vary by about this much.
_LEVEL_TOLERANCE_M = 0.12
# A level surface is taken for the pond if its area is within this factor of what the register implies.
_AREA_FACTOR = 8.0
# Gentler ground than this is not an embankment's face, nor a valley's side (which is also
# at least twice as steep as the valley's floor).
_FACE_SLOPE, _HILLSIDE_SLOPE = 0.10, 0.08
# A DEM rounds an embankment off, but shows at least this share of its height.
_VISIBLE_HEIGHT_SHARE = 0.25
# Shallower hollows are the noise of a DEM drawn from contours.
_LEAST_HOLLOW_M = 0.5
_DIRECTION_REACH_M = 40.0
_NEIGHBOURS = ((0, 1), (1, 0), (0, -1), (-1, 0), (1, 1), (1, -1), (-1, 1), (-1, -1))
_EIGHT_WAYS = np.ones((3, 3), bool)


class SiteBasis(Enum):
    EMBANKMENT = "embankment"
    VALLEY_FLOOR = "valley_floor"
    GIVEN = "given"


@dataclass(frozen=True)
class PondSize:
    height_m: float
    area_m2: float
    breach_width_m: float

    @property
    def length_m(self) -> float:
        """The most that a pond of this area is likely to stretch along its valley."""
        return 2 * math.sqrt(self.area_m2)

    @property
    def face_length_m(self) -> float:
        """The most that lies between the crest's upstream edge and the toe."""
        return 4 * self.height_m + 20

    def search_radius_m(self, cell_m: float) -> float:
        """How much ground around the point `locate_breach` must see."""
        return 2 * self.length_m + POINT_ERROR_M + self.face_length_m + _DIRECTION_REACH_M + 4 * cell_m


@dataclass(frozen=True)
class BreachSite:
    """Cells are those of the array that was searched."""

    toe: Cell
    basis: SiteBasis
    inflow: list[Cell]
    # The pond and its embankment, which the released water must not run back into.
    wall: NDArray[np.bool_]


@dataclass(frozen=True)
class _Way:
    """The lowest way from some cells out of the searched ground."""

    cells: list[Cell]
    bed_m: NDArray[Any]
    cell_m: float
    # Every cell that rising water would cover, in the order in which it would.
    covered: list[Cell]

    def distances_m(self, index: int) -> NDArray[Any]:
        return self.cell_m * np.hypot(*(np.array(self.cells) - self.cells[index]).T)

    def within(self, index: int, reach_m: float) -> int:
        """Return the end of the stretch that starts at `index` and stays within reach of it."""
        beyond = np.flatnonzero(self.distances_m(index)[index:] > reach_m)
        return index + int(beyond[0]) if beyond.size else len(self.cells)

    def gradient(self, beyond_m: float) -> float:
        """Return the mean fall of the way, leaving out its first stretch."""
        start = self.within(0, beyond_m) - 1
        return float(self.bed_m[start] - self.bed_m[-1]) / max(self.distances_m(start)[-1], self.cell_m)

    def foot(self, index: int, slope: float, reach_m: float, most_drop_m: float = math.inf) -> int:
        """Return where the way from `index` stops being steeper than `slope`, stepping over berms."""
        end = self.within(index, reach_m)
        drop_m = np.minimum(self.bed_m[index] - self.bed_m[index:end], most_drop_m)
        return index + int(np.argmax(drop_m - slope * self.distances_m(index)[index:end]))


def pond_area_m2(height_m: float, volume_m3: float) -> float:
    """Estimate the water surface of a pond that the register gives none for, as a cone."""
    return 3 * volume_m3 / height_m


def locate_breach(
    bed_m: NDArray[np.float32], cell_m: float, point: Cell, size: PondSize, given_toe: Cell | None = None
) -> BreachSite:
    """Site the breach of the pond registered at `point`. `given_toe` is the user's correction."""
    if given_toe is None:
        return _automatic_site(bed_m, cell_m, point, size)
    pond = None
    if _distances_m(np.isfinite(bed_m), point, cell_m).min() <= POINT_ERROR_M:
        automatic = _automatic_site(bed_m, cell_m, point, size)
        if automatic.basis is SiteBasis.EMBANKMENT or automatic.toe == given_toe:
            pond = automatic.wall
    return site_at(bed_m, cell_m, given_toe, pond, size, SiteBasis.GIVEN)


def site_at(
    bed_m: NDArray[np.float32],
    cell_m: float,
    toe: Cell,
    pond: NDArray[np.bool_] | None,
    size: PondSize,
    basis: SiteBasis,
) -> BreachSite:
    """Site a breach whose toe is known. A `pond` that holds the toe, or shuts it in, is not used."""
    if np.isnan(bed_m[toe]):
        raise DamError(tr("Its breach point lies in the sea or outside the DEM. Move the point."))
    way = _lowest_way(bed_m, cell_m, [toe], pond)
    if len(way.cells) == 1 or (pond is not None and pond[toe]):
        pond, way = None, _lowest_way(bed_m, cell_m, [toe])
    return _site(bed_m, way, 0, size, basis, pond)


def _automatic_site(bed_m: NDArray[np.float32], cell_m: float, point: Cell, size: PondSize) -> BreachSite:
    least_height_m = max(_VISIBLE_HEIGHT_SHARE * size.height_m, 0.5)
    for surface in _level_surfaces(bed_m, cell_m, point, size):
        way = _lowest_way(bed_m, cell_m, [(int(r), int(c)) for r, c in np.argwhere(surface)])
        crest = int(np.argmax(way.bed_m[: way.within(0, size.face_length_m + cell_m)]))
        toe = _toe_below(way, crest, size)
        # A paddy is level too, but has no drop like this beside it.
        if way.bed_m[0] - way.bed_m[toe] >= least_height_m:
            return _embankment_site(bed_m, way, crest, toe, size)

    apart_m = _distances_m(np.isfinite(bed_m), point, cell_m)
    if apart_m.min() > POINT_ERROR_M:
        raise DamError(
            tr("The dam lies in the sea or outside the DEM. Check its position, or extend the DEM.")
        )
    row, column = np.unravel_index(np.argmin(apart_m), bed_m.shape)
    way = _lowest_way(bed_m, cell_m, [(int(row), int(column))])
    floor = way.foot(0, max(_HILLSIDE_SLOPE, 2 * way.gradient(POINT_ERROR_M)), POINT_ERROR_M)

    # A drained or roughly surveyed pond is a hollow behind its embankment.
    end = way.within(floor, size.length_m + POINT_ERROR_M / 2)
    deepest_m = dict(zip(way.covered, np.minimum.accumulate([bed_m[cell] for cell in way.covered])))
    rise_m = way.bed_m[:end] - [deepest_m[cell] for cell in way.cells[:end]]
    crest = int(np.argmax(rise_m))
    toe = _toe_below(way, crest, size)
    has_face = way.bed_m[crest] - way.bed_m[toe] >= max(least_height_m, 1.0)
    reaches_point = way.bed_m[: way.within(0, POINT_ERROR_M)].min() <= way.bed_m[crest]
    is_hollow = rise_m.max() >= _LEAST_HOLLOW_M and reaches_point
    if has_face and is_hollow:
        return _embankment_site(bed_m, way, crest, toe, size)
    return _site(bed_m, way, floor, size, SiteBasis.VALLEY_FLOOR, None)


def _toe_below(way: _Way, crest: int, size: PondSize) -> int:
    return way.foot(crest, _FACE_SLOPE, size.face_length_m + 2 * way.cell_m, size.height_m)


def _distances_m(cells: NDArray[np.bool_], point: Cell, cell_m: float) -> NDArray[Any]:
    """Return each marked cell's distance from the point, and infinity for the others."""
    rows, columns = np.ogrid[: cells.shape[0], : cells.shape[1]]
    return np.where(cells, cell_m * np.hypot(rows - point[0], columns - point[1]), np.inf)


def _level_surfaces(
    bed_m: NDArray[np.float32], cell_m: float, point: Cell, size: PondSize
) -> Iterator[NDArray[np.bool_]]:
    """Yield the level surfaces near the point that have about the pond's area, nearest first."""
    known = np.isfinite(bed_m)
    highest_m = ndimage.maximum_filter(np.where(known, bed_m, np.inf), 3)
    lowest_m = ndimage.minimum_filter(np.where(known, bed_m, -np.inf), 3)
    apart_m = _distances_m(highest_m - lowest_m <= _LEVEL_TOLERANCE_M, point, cell_m)
    # A level cell's neighbours are level too, so the surface begins a cell nearer.
    while apart_m.min() <= POINT_ERROR_M + cell_m:
        seed = np.unravel_index(np.argmin(apart_m), bed_m.shape)
        labels, _ = ndimage.label(np.abs(bed_m - bed_m[seed]) <= _LEVEL_TOLERANCE_M)
        surface = labels == labels[seed]
        apart_m[surface] = np.inf
        runs_out = surface[[0, -1]].any() or surface[:, [0, -1]].any()
        if not runs_out and 1 / _AREA_FACTOR <= surface.sum() * cell_m**2 / size.area_m2 <= _AREA_FACTOR:
            yield surface


def _lowest_way(
    bed_m: NDArray[np.float32], cell_m: float, starts: list[Cell], blocked: NDArray[np.bool_] | None = None
) -> _Way:
    """Let water rise from the starts, always into the lowest cell that it touches, until it gets out."""
    height, width = bed_m.shape
    came_from: dict[Cell, Cell | None] = dict.fromkeys(starts)
    queue = [(-math.inf, order, cell) for order, cell in enumerate(starts)]
    covered: list[Cell] = []
    is_out = False
    while queue and not is_out:
        row, column = cell = heapq.heappop(queue)[2]
        covered.append(cell)
        if row in (0, height - 1) or column in (0, width - 1):
            break
        for row_step, column_step in _NEIGHBOURS:
            neighbour = (row + row_step, column + column_step)
            if neighbour in came_from or (blocked is not None and blocked[neighbour]):
                continue
            level_m = bed_m.item(neighbour)
            is_out = is_out or math.isnan(level_m)
            if not is_out:
                came_from[neighbour] = cell
                heapq.heappush(queue, (level_m, len(came_from), neighbour))
    cells = [covered[-1]]
    while (previous := came_from[cells[-1]]) is not None:
        cells.append(previous)
    cells.reverse()
    return _Way(cells, np.array([bed_m[cell] for cell in cells], np.float64), cell_m, covered)


def _embankment_site(
    bed_m: NDArray[np.float32], way: _Way, crest: int, toe: int, size: PondSize
) -> BreachSite:
    pond = np.zeros(bed_m.shape, bool)
    for cell in (*way.covered[: way.covered.index(way.cells[crest]) + 1], *way.cells[crest:toe]):
        pond[cell] = True
    # The way in may have come down a hillside; the pond is what lies below the crest.
    pond &= bed_m <= way.bed_m[crest] + _LEVEL_TOLERANCE_M
    labels, _ = ndimage.label(np.abs(bed_m - way.bed_m[0]) <= _LEVEL_TOLERANCE_M)
    if pond[labels == labels[way.cells[0]]].mean() > 0.5:
        pond |= labels == labels[way.cells[0]]
    return _site(bed_m, way, toe, size, SiteBasis.EMBANKMENT, pond)


def _site(
    bed_m: NDArray[np.float32],
    way: _Way,
    toe_index: int,
    size: PondSize,
    basis: SiteBasis,
    pond: NDArray[np.bool_] | None,
) -> BreachSite:
    toe, cell_m = way.cells[toe_index], way.cell_m
    ahead = way.cells[way.within(toe_index, max(_DIRECTION_REACH_M, 1.5 * cell_m)) - 1]
    heading = math.atan2(ahead[0] - toe[0], ahead[1] - toe[1])
    downstream = (math.sin(heading), math.cos(heading))

    wall = _pond_behind(bed_m, cell_m, toe, downstream, size) if pond is None else pond.copy()
    onward = np.zeros(bed_m.shape, bool)
    for cell, following in zip(way.cells[toe_index:], [*way.cells[toe_index + 1 :], way.cells[-1]]):
        # Water crosses faces, not corners.
        onward[cell] = onward[cell[0], following[1]] = onward[following[0], cell[1]] = True
    wall &= ~onward

    inflow = [toe]
    for side in (1, -1):
        for step in range(1, int(size.breach_width_m / cell_m / 2 + 0.5) + 1):
            cell = (toe[0] + round(side * step * downstream[1]), toe[1] - round(side * step * downstream[0]))
            inside = 0 <= cell[0] < bed_m.shape[0] and 0 <= cell[1] < bed_m.shape[1]
            if not inside or wall[cell] or not bed_m[cell] < bed_m[toe] + size.height_m / 2:
                break
            inflow.append(cell)
    # A cell that the wall shuts in would keep its share of the water.
    labels, _ = ndimage.label(~wall)
    return BreachSite(
        toe, basis, [cell for cell in dict.fromkeys(inflow) if labels[cell] == labels[toe]], wall
    )


def _pond_behind(
    bed_m: NDArray[np.float32], cell_m: float, toe: Cell, downstream: tuple[float, float], size: PondSize
) -> NDArray[np.bool_]:
    """Return where an unseen pond must be: the nearest ground behind the toe that lies below its crest."""
    rows, columns = np.ogrid[: bed_m.shape[0], : bed_m.shape[1]]
    behind = (rows - toe[0]) * downstream[0] + (columns - toe[1]) * downstream[1] < -0.5
    could_be_pond = behind & (bed_m < bed_m[toe] + size.height_m)
    could_be_pond[toe] = True
    labels, _ = ndimage.label(could_be_pond, _EIGHT_WAYS)
    apart_m = _distances_m(labels == labels[toe], toe, cell_m)
    nearest_m = np.sort(apart_m[np.isfinite(apart_m)])
    radius_m = nearest_m[min(round(size.area_m2 / cell_m**2), len(nearest_m) - 1)]
    return np.asarray(apart_m <= min(radius_m, size.length_m))
