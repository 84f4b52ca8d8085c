"""What one dam's hazard map shows, taken from a study folder."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy import ndimage

from ...errors import DamError, InputError
from ...files import safe_file_name
from ...gis.grid import Bounds, Grid, dense
from ...gis.raster import Raster
from ...gis.sampling import resample
from ...language import tr
from ...messages import name_some
from ...progress import Progress
from ...report.map_classes import ARRIVAL_MINUTES
from ..dam_table import DamTable
from ..store.folder import Study, StudyDam

_SCALES = (2500, 5000, 7500, 10_000, 15_000, 20_000, 25_000, 40_000, 50_000, 75_000, 100_000)
_MARGIN = 1.12
_MOST_RELIEF_CELLS = 1500
_SHORTEST_CONTOUR_CELLS = 1.9


@dataclass(frozen=True)
class HazardSheet:
    dam: StudyDam
    grid: Grid
    # NaN on dry ground.
    depth_m: NDArray[np.float32]
    # Minutes, and a line of x, y points that the water reaches at that time.
    contours: Sequence[tuple[int, NDArray[Any]]]
    duration_s: float

    @property
    def bounds(self) -> Bounds:
        """Around the flood and the pond."""
        (x, y), flood = self.dam.point, self.grid.bounds
        return Bounds(min(flood.west, x), min(flood.south, y), max(flood.east, x), max(flood.north, y))


def chosen_dam_ids(study: Study, dams: DamTable | None, progress: Progress) -> list[str]:
    """Return the ids to print: all of the study's, or those of `dams` that it holds."""
    held = set(study.dam_ids)
    wanted = study.dam_ids if dams is None else [dam.dam_id for dam in dams.dams]
    absent = [dam_id for dam_id in wanted if dam_id not in held]
    if len(absent) == len(wanted):
        raise InputError(
            tr(
                "{folder} holds no flood of these dams. Choose the dams and the study of the same run."
            ).format(folder=study.folder)
        )
    if absent:
        progress.warn(
            tr("The study holds no flood of {count:,} dams, so they get no map: {dams}").format(
                count=len(absent), dams=name_some(absent, 20)
            )
        )
    return [dam_id for dam_id in wanted if dam_id in held]


def hazard_sheet(study: Study, dam_id: str) -> HazardSheet:
    dam = study.dam(dam_id)
    flood = study.flood(dam)
    if not len(flood.cells):
        raise DamError(tr("Its flood wets no ground."))
    rows, columns = flood.cells.rows, flood.cells.columns
    window, depth_m = dense(rows, columns, flood.depth_m, np.float32(np.nan))
    _, arrival_s = dense(rows, columns, flood.arrival_s, np.float32(np.nan))
    grid = study.grid.part(window)
    contours = list(arrival_contours(grid, arrival_s))
    return HazardSheet(dam, grid, depth_m, contours, flood.facts.duration_s)


def arrival_contours(grid: Grid, arrival_s: NDArray[Any]) -> Iterator[tuple[int, NDArray[Any]]]:
    """Yield the flood's front at each legend time. Times are NaN where no water arrives."""
    from matplotlib.figure import Figure

    # A cell takes its earliest neighbour's time. That errs early, and keeps the lines from trailing
    # along the flood's edges, which wet slowly. It also gives the narrowest stream width enough for a line.
    padded = np.pad(np.nan_to_num(arrival_s, nan=np.inf, posinf=np.inf), 1, constant_values=np.inf)
    minutes = np.ma.masked_invalid(ndimage.minimum_filter(padded, 3) / 60)
    levels = [level for level in ARRIVAL_MINUTES if minutes.count() and minutes.min() < level < minutes.max()]
    if not levels:
        return
    x, y = grid.centres(np.arange(-1, grid.height + 1), np.arange(-1, grid.width + 1))
    for level, lines in zip(levels, Figure().add_subplot().contour(x, y, minutes, levels).allsegs):
        for line in lines:
            if np.hypot(*np.diff(line, axis=0).T).sum() >= _SHORTEST_CONTOUR_CELLS * grid.cell_x:
                yield level, line


def framed(bounds: Bounds, width_mm: float, height_mm: float) -> Bounds:
    """Return the ground that a map frame shows, at the largest usual scale at which `bounds` fit."""
    needed = (
        _MARGIN
        * 1000
        * max((bounds.east - bounds.west) / width_mm, (bounds.north - bounds.south) / height_mm)
    )
    scale = next((scale for scale in _SCALES if scale >= needed), 50_000 * math.ceil(needed / 50_000))
    x, y = (bounds.west + bounds.east) / 2, (bounds.south + bounds.north) / 2
    half_width, half_height = scale * width_mm / 2000, scale * height_mm / 2000
    return Bounds(x - half_width, y - half_height, x + half_width, y + half_height)


def relief(dem: Raster, study: Study, bounds: Bounds) -> tuple[Grid, NDArray[np.float32]]:
    """Return the ground in the study's CRS: a hillshade that is reprojected afterwards gets stripes."""
    width_m, height_m = bounds.east - bounds.west, bounds.north - bounds.south
    cell_m = max(study.cell_m, max(width_m, height_m) / _MOST_RELIEF_CELLS)
    west, north = (
        cell_m * (math.floor(bounds.west / cell_m) - 2),
        cell_m * (math.ceil(bounds.north / cell_m) + 2),
    )
    grid = Grid(west, north, cell_m, cell_m, int(width_m / cell_m) + 6, int(height_m / cell_m) + 6, study.crs)
    return grid, resample(dem, grid)


def pdf_name(dam: StudyDam, taken: set[str]) -> str:
    """Return a file name that is not in `taken`, whatever its case, and add it there."""
    stem = name = safe_file_name(dam.label)
    number = 1
    while name.casefold() in taken:
        number += 1
        name = f"{stem} ({number})"
    taken.add(name.casefold())
    return f"{name}.pdf"
