"""Each dam's catchment from the DEM: its area, runoff coefficient, concentration time and next pond."""

from __future__ import annotations

import os
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ...dam import Dam
from ...errors import DamError, InputError
from ...failure.inflow import concentration_time_min
from ...flood.catchment import Basin, KnownSize, delineate
from ...flood.siting import pond_area_m2
from ...gis.crs import LONLAT, transform_points
from ...gis.grid import plane_grid
from ...gis.outline import Outlines, packed_outline
from ...gis.raster import Raster
from ...land_classes import values_by_class
from ...language import tr
from ...notes import Note, assumed
from ...progress import LOGGED, Part, Progress
from ...rain.design import DAY_H, MONOBE_EXPONENT
from ...table import Table
from ..batch import run_batch
from ..dam_table import DamResult, DamTable
from ..fields.catchment import step
from ..ground.terrain import DemTerrain, default_cell_m, working_crs
from .catchment_links import Outfall, link_ponds, may_lie_below
from .catchment_settings import CatchmentSettings
from .pond import DESIGN_RETURN_YR

if TYPE_CHECKING:
    from ..ground.landuse import LandUse
    from .rainfall import Rainfall

_LEAST_COVER, _FULL_COVER = 0.5, 0.95
_MISMATCH_FACTOR = 2.0
_NEIGHBOURHOOD_M = 5_000.0
# Each thread may hold the widest window, some 200 MB.
_MOST_THREADS = 4


@dataclass(frozen=True)
class Catchments:
    dams: DamTable
    catchments: Table  # polygons


@dataclass(frozen=True)
class _Found:
    result: DamResult
    outfall: Outfall | None = None


def derive_catchments(
    dams: DamTable,
    dem: Raster,
    landuse: LandUse | None,
    settings: CatchmentSettings,
    progress: Progress = LOGGED,
    rainfall: Rainfall | None = None,
) -> Catchments:
    """`rainfall` serves the concentration time alone."""
    # A dam that an earlier run traced is traced again, or it would lose its runoff and its next pond.
    traced = [bool(dam.text("catch_dem")) for dam in dams.dams]
    dams = dams.before("catchment")
    wanted = np.array([not (settings.only_missing and _has_area(dam)) for dam in dams.dams]) | traced
    lonlats = dams.lonlats()
    if not settings.only_missing:
        dams.require_positions()
        _require_overlap(dams, lonlats, dem)
    terrain = DemTerrain(dem, working_crs(dem), settings.cell_m or default_cell_m(dem), landuse)
    points = np.column_stack(transform_points(LONLAT, terrain.grid.crs, *lonlats.T))
    finder = _Finder(terrain, landuse, rainfall, settings)

    # A dam that needs no catchment may still be the next pond of one that does.
    rows = np.flatnonzero(wanted | may_lie_below(dams.dams, points, wanted))
    # Neighbours share terrain, which the cache then still holds.
    rows = rows[np.lexsort((points[rows, 0], points[rows, 1] // _NEIGHBOURHOOD_M))].tolist()
    threads = min(settings.threads or os.cpu_count() or 1, _MOST_THREADS)
    work = run_batch(
        lambda row, quiet: finder.find(dams.dams[row], points[row], quiet),
        rows,
        threads,
        Part(progress, 0, 0.95),
    )
    found = dict(zip(rows, list(work)))

    outfalls = {row: each.outfall for row, each in found.items() if each.outfall}
    links = link_ponds(dams.dams, outfalls, Part(progress, 0.95, 1))
    results = []
    for row, is_wanted in enumerate(wanted):
        result = found[row].result if is_wanted else DamResult()
        if is_wanted and row in links:
            link = links[row]
            result = replace(
                result, notes=[*result.notes, *link.notes], filled={**result.filled, **link.filled}
            )
        results.append(result)
    done = dams.with_results("catchment", results)
    shown = {row: outfalls[row] for row in sorted(outfalls) if wanted[row]}
    return Catchments(done, _polygons(done, shown, terrain.grid.crs))


def _has_area(dam: Dam) -> bool:
    try:
        return dam.size("catch_km2") is not None
    except DamError:
        return True  # the tools that read it will report it


def _require_overlap(dams: DamTable, lonlats: np.ndarray, dem: Raster) -> None:
    x, y = transform_points(LONLAT, dem.require_crs(), *lonlats.T)
    if not any(map(dem.grid.bounds.contains, x, y)):
        message = tr(
            "No dam of {table} lies on {dem}. Check that they cover the same area, and each one's CRS."
        )
        raise InputError(message.format(table=dams.table.name, dem=dem.name))


@dataclass(frozen=True)
class _Finder:
    terrain: DemTerrain
    landuse: LandUse | None
    rainfall: Rainfall | None
    settings: CatchmentSettings

    def find(self, dam: Dam, point: np.ndarray, progress: Progress) -> _Found:
        try:
            return self._describe(dam, self._basin(dam, point, progress))
        except DamError as error:
            return _Found(DamResult.failure(error))

    def _basin(self, dam: Dam, point: np.ndarray, progress: Progress) -> Basin:
        dam.required_lonlat()
        if not np.isfinite(point).all():
            raise DamError(
                tr("The dam lies in the sea or outside the DEM. Check its position, or extend the DEM.")
            )
        row, column = self.terrain.grid.cell_at(*point)
        stream_m2, largest_m2 = 1e4 * self.settings.stream_ha, 1e6 * self.settings.largest_km2
        return delineate(self.terrain, (row, column), _known_size(dam), stream_m2, largest_m2, progress)

    def _describe(self, dam: Dam, basin: Basin) -> _Found:
        grid = plane_grid(self.terrain.grid.crs, self.terrain.cell_m * basin.coarseness)
        rows, columns = (
            at + start // basin.coarseness for at, start in zip(np.nonzero(basin.mask), basin.corner)
        )
        area_km2 = basin.area_m2 / 1e6
        notes = _area_notes(basin, dam.size("catch_km2"), grid.cell_x)
        runoff, kadoya_c = self._land_means(*grid.centres(rows, columns), notes)

        filled: dict[str, Any] = {}
        if dam.size("catch_km2") is None:
            filled["catch_km2"] = area_km2
        if dam.size("runoff") is None and runoff is not None:
            filled["runoff"] = runoff
            notes.append(assumed(tr("The runoff coefficient is assumed from the land use.")))
        if dam.size("tc_min") is None:
            if kadoya_c is None:
                text = tr("The concentration time assumes a Kadoya's constant of {value:g}.")
                notes.append(assumed(text.format(value=self.settings.kadoya_c)))
            filled["tc_min"] = concentration_time_min(
                kadoya_c or self.settings.kadoya_c,
                dam.size("catch_km2") or area_km2,
                dam.size("runoff") or runoff or self.settings.runoff,
                self._intensity_mm_h(dam, notes),
            )
        values = {"catch_dem": area_km2, "pond_dem": basin.pond_m2, "runoff_lu": runoff}
        x_m, y_m = self.terrain.grid.centres(*basin.outlet)
        outfall = Outfall(float(x_m), float(y_m), basin.area_m2, packed_outline(grid, rows, columns))
        return _Found(DamResult(values, notes, filled), outfall)

    def _land_means(
        self, x_m: np.ndarray, y_m: np.ndarray, notes: list[Note]
    ) -> tuple[float | None, float | None]:
        """Return the area-weighted runoff coefficient and Kadoya's constant."""
        if self.landuse is None:
            return None, None
        codes = self.landuse.codes_at(self.terrain.grid.crs, x_m, y_m)
        runoff, kadoya_c = values_by_class(codes, "peak_runoff"), values_by_class(codes, "kadoya_c")
        cover = np.isfinite(runoff).mean()
        if cover < _FULL_COVER:
            text = tr("The land use covers only {percent:.0f} % of the catchment.")
            notes.append(assumed(text.format(percent=100 * cover)))
        if cover < _LEAST_COVER:
            return None, None
        return float(np.nanmean(runoff)), float(np.nanmean(kadoya_c)) if np.isfinite(kadoya_c).any() else None

    def _intensity_mm_h(self, dam: Dam, notes: list[Note]) -> Callable[[float], float]:
        """Return the design rain's intensity as a function of its duration in minutes."""
        if self.rainfall is not None:
            with suppress(DamError):  # a dam without a station still has a catchment
                design = self.rainfall.for_dam(dam).design
                return lambda minutes: float(design.intensity_mm_h(minutes / 60, DESIGN_RETURN_YR))
        daily_mm = self.settings.daily_rain_mm
        notes.append(
            assumed(tr("The concentration time assumes {rain:g} mm of rain a day.").format(rain=daily_mm))
        )
        return lambda minutes: daily_mm / DAY_H * (60 * DAY_H / minutes) ** (1 - MONOBE_EXPONENT)


def _known_size(dam: Dam) -> KnownSize:
    height_m, volume_m3, area_m2 = dam.size("height_m"), dam.size("volume_m3"), dam.size("pond_m2")
    if area_m2 is None and height_m and volume_m3:
        area_m2 = pond_area_m2(height_m, volume_m3)
    return KnownSize(height_m, area_m2)


def _area_notes(basin: Basin, registered_km2: float | None, cell_m: float) -> list[Note]:
    """Doubts about the area change the status only where that area will be used."""
    texts = []
    if registered_km2 is None:
        texts.append(tr("The catchment area is taken from the DEM."))
    elif not 1 / _MISMATCH_FACTOR <= basin.area_m2 / 1e6 / registered_km2 <= _MISMATCH_FACTOR:
        text = tr("The DEM gives a catchment of {found:.3g} km², but the register's {given:.3g} km² is kept.")
        texts.append(text.format(found=basin.area_m2 / 1e6, given=registered_km2))
    if basin.pond_m2 is None:
        texts.append(tr("The DEM shows no pond, so the catchment is that of the valley at the point."))
    if basin.is_doubtful:
        texts.append(tr("The point lies where valleys meet. Check the catchment on the map."))
    if basin.coarseness > 1:
        texts.append(tr("The catchment is large, so it was traced on {size:g} m cells.").format(size=cell_m))
    notes = [assumed(text) if registered_km2 is None else Note(text) for text in texts]
    if basin.is_cut:
        notes.append(
            assumed(tr("The catchment reaches the edge of the DEM, so it may be larger. Extend the DEM."))
        )
    return notes


def _polygons(dams: DamTable, outfalls: dict[int, Outfall], crs: str) -> Table:
    fields = [*step().fields, *step().fills]
    rows = [
        {"dam_id": dam.dam_id, "name": dam.name}
        | {
            field.name: dam.text(field.name) or None if field.kind is str else dam.number(field.name)
            for field in fields
        }
        for dam in (dams.dams[row] for row in outfalls)
    ]
    return Table(
        tr("Catchments"),
        {"dam_id": str, "name": str} | {field.name: field.kind for field in fields},
        rows,
        Outlines([outfall.outline for outfall in outfalls.values()]),
        crs,
        {field.name: field.alias for field in fields},
    )
