"""Siting a breach on a study's terrain, whatever its cell size."""

from __future__ import annotations

import math

import numpy as np

from ...errors import DamError
from ...flood.siting import BreachSite, Cell, PondSize, SiteBasis, locate_breach, site_at
from ...gis.grid import Window
from ...language import tr
from ..ground.terrain import DemTerrain

_MAX_SEARCH_CELLS = 1000
_MAX_CORRECTION_M = 2000.0


def site_breach(
    terrain: DemTerrain, point_m: tuple[float, float], size: PondSize, given_toe: Cell | None = None
) -> tuple[Window, BreachSite]:
    """Return the ground that was searched, and the site in its cells."""
    point = terrain.grid.cell_at(*point_m)
    apart_m = math.dist(given_toe or point, point) * terrain.cell_m
    if apart_m > _MAX_CORRECTION_M + size.length_m:
        text = tr("Its breach point is {distance:,.0f} m from the dam. Check the point's dam_id.")
        raise DamError(text.format(distance=apart_m))
    radius = min(math.ceil(size.search_radius_m(terrain.cell_m) / terrain.cell_m), _MAX_SEARCH_CELLS)
    (top, bottom), (left, right) = (sorted(pair) for pair in zip(point, given_toe or point))
    window = Window(top - radius, left - radius, bottom - top + 2 * radius + 1, right - left + 2 * radius + 1)
    bed_m = terrain.read(*window).bed_m

    def local(cell: Cell) -> Cell:
        return cell[0] - window.row, cell[1] - window.column

    # Large cells average a small pond away but keep enough of its bank to trap the water behind it.
    if terrain.finest is not terrain and (found := _embankment(terrain, point_m, size, window)):
        toe, pond = found
        basis = SiteBasis.EMBANKMENT if given_toe is None else SiteBasis.GIVEN
        if given_toe is not None or np.isfinite(bed_m[toe]):
            toe = toe if given_toe is None else local(given_toe)
            return window, site_at(bed_m, terrain.cell_m, toe, pond, size, basis)
    return window, locate_breach(bed_m, terrain.cell_m, local(point), size, given_toe and local(given_toe))


def _embankment(
    terrain: DemTerrain, point_m: tuple[float, float], size: PondSize, window: Window
) -> tuple[Cell, np.ndarray] | None:
    """Return the toe and pond that the DEM's own resolution shows, in the cells of `window`."""
    try:
        searched, site = site_breach(terrain.finest, point_m, size)
    except DamError:
        return None
    if site.basis is not SiteBasis.EMBANKMENT:
        return None
    fine, coarse = terrain.finest.grid.part(searched), terrain.grid.part(window)
    pond = np.zeros((window.height, window.width), bool)
    pond[coarse.cells_at(*fine.centres(*np.nonzero(site.wall)))] = True
    toe = coarse.cell_at(*map(float, fine.centres(*site.toe)))
    pond[toe] = False
    return toe, pond
