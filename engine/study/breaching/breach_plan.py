"""Checking the inputs of a breach run, and turning each dam into a flood task."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...dam import Dam
from ...damage.settings import PricingSettings
from ...errors import DamError, InputError
from ...flood.hydrograph import BreachHydrograph, peak_outflow_m3s
from ...flood.siting import pond_area_m2
from ...gis.crs import LONLAT, METRES_PER_DEGREE, local_plane_crs, transform_bounds, transform_points
from ...gis.grid import Bounds
from ...gis.raster import Raster
from ...language import tr
from ...progress import Progress
from ...table import Table
from ..dam_table import DamTable
from ..ground.landuse import LandUse
from ..ground.terrain import DemTerrain, default_cell_m, working_crs
from ..losses.pricing import Pricer
from .breach_settings import BreachSettings
from .corrections import read_breach_points, read_terrain_edits
from .flood_task import FloodTask

# Statistics begin at the first house, which may be some way below the dams.
_OVERLAP_MARGIN_DEGREES = 3000 / METRES_PER_DEGREE
# This far east or west of the others, the shared map projection stretches a dam's flood by about 0.5 %.
_MAX_SPREAD_DEGREES = 7.0
_TALLEST_DAM_M, _LARGEST_POND_M3 = 200.0, 1e9


@dataclass(frozen=True)
class BreachInputs:
    dem: Raster
    landuse: LandUse | None = None
    # Without it, floods are simulated but not priced.
    pricer: Pricer | None = None
    breach_points: Table | None = None
    terrain_edits: Table | None = None


def require_overlap(dams: DamTable, name: str, bounds_lonlat: Bounds) -> None:
    """Refuse a layer that lies nowhere near any dam."""
    west, south, east, north = bounds_lonlat
    margin = _OVERLAP_MARGIN_DEGREES
    around = Bounds(west - margin, south - margin, east + margin, north + margin)
    if not any(dam.lonlat and around.contains(*dam.lonlat) for dam in dams.dams):
        raise _no_overlap(dams, name)


def open_pricer(
    dams: DamTable,
    landuse: LandUse,
    statistics: Sequence[Table],
    settings: PricingSettings,
    prices: Table | None,
    progress: Progress,
) -> Pricer:
    """Open the prices and statistics, and refuse those that lie nowhere near the dams."""
    dams.require_positions()
    require_overlap(dams, landuse.name, landuse.bounds_lonlat)
    pricer = Pricer.open(landuse, statistics, settings, prices, dams.table, progress)
    require_overlap(dams, ", ".join(table.name for table in statistics), pricer.bounds_lonlat)
    return pricer


def check_breach_inputs(dams: DamTable, inputs: BreachInputs, settings: BreachSettings) -> None:
    dams.require("height_m", "volume_m3")
    dams.require_positions()
    dem = inputs.dem
    if not _lonlat_on_dem(dams, dem).size:
        raise _no_overlap(dams, dem.name)
    if inputs.landuse is not None:
        require_overlap(dams, inputs.landuse.name, inputs.landuse.bounds_lonlat)
        if inputs.landuse.fingerprint == dem.fingerprint:
            raise InputError(
                tr("{layer} is land use, not a DEM. Choose the elevation raster.").format(layer=dem.name)
            )
    elif settings.manning_by_landuse:
        raise InputError(tr("Manning's n by land use needs the land-use layer. Choose it, or use one value."))


def open_terrain(
    dams: DamTable, inputs: BreachInputs, settings: BreachSettings, earlier_crs: str
) -> DemTerrain:
    """A study keeps its CRS while that suits the dams, so that a run on a few of them finds their floods."""
    lon, lat = np.median(_lonlat_on_dem(dams, inputs.dem), axis=0)
    crs = working_crs(inputs.dem, (float(lon), float(lat)))
    if earlier_crs and crs != inputs.dem.grid.crs and _is_true_to_scale(earlier_crs, lon, lat):
        crs = earlier_crs
    cell_m = settings.cell_m or default_cell_m(inputs.dem)
    manning_n = None if settings.manning_by_landuse else settings.manning_n
    arguments = (inputs.dem, crs, float(cell_m), inputs.landuse, manning_n, settings.sea_level_m)
    terrain = DemTerrain(*arguments)
    if inputs.terrain_edits is None:
        return terrain
    return DemTerrain(*arguments, read_terrain_edits(inputs.terrain_edits, terrain))


class BreachPlan:
    """Each dam's place on the study's grid, and its task."""

    def __init__(
        self,
        dams: DamTable,
        inputs: BreachInputs,
        settings: BreachSettings,
        terrain: DemTerrain,
        progress: Progress,
    ) -> None:
        self.dams: Sequence[Dam] = dams.dams
        self._settings, self._grid = settings, terrain.grid
        self._middle_lon = float(np.median(_lonlat_on_dem(dams, inputs.dem)[:, 0]))
        # NaN for a dam without a position.
        self.xy = np.column_stack(transform_points(LONLAT, self._grid.crs, *dams.lonlats().T))
        self._given = {}
        if inputs.breach_points is not None:
            dam_ids = {dam.dam_id for dam in self.dams}
            self._given = read_breach_points(inputs.breach_points, dam_ids, self._grid.crs, progress)

    def task(self, index: int, added_m3: float = 0.0) -> FloodTask:
        """`added_m3` is the water of the ponds above that fail with this one."""
        dam, settings = self.dams[index], self._settings
        if abs(dam.required_lonlat()[0] - self._middle_lon) > _MAX_SPREAD_DEGREES or np.isnan(
            self.xy[index, 0]
        ):
            raise DamError(tr("The dam is far from the others. Check its position, or run its region apart."))
        height_m, volume_m3 = dam.required_size("height_m"), dam.required_size("volume_m3")
        if height_m > _TALLEST_DAM_M or volume_m3 > _LARGEST_POND_M3:
            raise DamError(
                tr("No pond is {height:g} m high with {volume:,.0f} m³. Check the register's units.").format(
                    height=height_m, volume=volume_m3
                )
            )
        released_m3 = volume_m3 + added_m3
        peak_m3s = settings.peak_factor * peak_outflow_m3s(height_m, released_m3, settings.peak_formula)
        given = self._given.get(dam.dam_id)
        return FloodTask(
            crs=self._grid.crs,
            cell_m=self._grid.cell_x,
            point_m=(round(float(self.xy[index, 0]), 1), round(float(self.xy[index, 1]), 1)),
            given_toe=given and self._grid.cell_at(*given),
            height_m=height_m,
            pond_m2=_believable_area_m2(dam, pond_area_m2(height_m, volume_m3)),
            # Rounded, so that the task's key is the same on every computer.
            hydrograph=BreachHydrograph(float(f"{peak_m3s:.9g}"), released_m3, settings.shape),
            duration_s=settings.duration_s and float(settings.duration_s),
            limits={"max_cells": settings.max_cells, "max_steps": settings.max_steps},
        )

    def nearby_order(self, indexes: Sequence[int]) -> list[int]:
        """Return the dams in strips 5 km wide, so that one after another finds its terrain in the cache."""
        x, y = np.nan_to_num(self.xy[list(indexes)]).T
        return [indexes[position] for position in np.lexsort((x, y // 5000))]


def _believable_area_m2(dam: Dam, estimate_m2: float) -> float:
    """The area only guides the search for the pond, so an odd one gives way to the estimate."""
    try:
        area_m2 = dam.size("pond_m2") or estimate_m2
    except DamError:
        return estimate_m2
    return area_m2 if 0.1 <= area_m2 / estimate_m2 <= 10 else estimate_m2


def _lonlat_on_dem(dams: DamTable, dem: Raster) -> np.ndarray:
    west, south, east, north = transform_bounds(dem.require_crs(), LONLAT, dem.grid.bounds)
    lonlat = dams.lonlats()
    return lonlat[((lonlat >= (west, south)) & (lonlat <= (east, north))).all(axis=1)]


def _is_true_to_scale(crs: str, lon: float, lat: float) -> bool:
    # The reference is the local zone, itself true to 0.01 %.
    def length_m(plane: str) -> float:
        x, y = transform_points(LONLAT, plane, [lon, lon], [lat, lat + 0.01])
        return float(np.hypot(x[1] - x[0], y[1] - y[0]))

    return abs(length_m(crs) / length_m(local_plane_crs(lon, lat)) - 1) < 5e-4


def _no_overlap(dams: DamTable, name: str) -> InputError:
    return InputError(
        tr(
            "{layer} does not overlap {dams}. Check that they cover the same area, and the CRS of each."
        ).format(layer=name, dams=dams.table.name)
    )
