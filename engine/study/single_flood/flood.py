"""One flood on a DEM, from the user's layers to rasters and gauge series."""

from __future__ import annotations

import math
import os
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ...errors import InputError
from ...flood.problem import FloodProblem, FloodResult, Inflow
from ...flood.solver import prepare, simulate
from ...gis.grid import Grid
from ...gis.raster import Raster
from ...gis.sparse import SparseRaster
from ...language import tr
from ...progress import LOGGED, Part, Progress
from ...table import Table
from .flood_inputs import place_points, read_hydrograph, read_initial_water
from .flood_settings import FloodSettings
from .flood_terrain import GridTerrain

_SERIES_SAMPLES = 300
_MOST_SERIES_ROWS = 2_000_000
# The film that clings to the ground is at most this share of the least depth that the user asks about.
_FILM_SHARE = 0.01


@dataclass(frozen=True)
class FloodLayers:
    """Water comes from an initial depth, from inflow points with their hydrograph, or from both."""

    dem: Raster
    initial_depth: Raster | None = None
    inflows: Table | None = None
    hydrograph: Table | None = None
    gauges: Table | None = None
    roughness: Raster | None = None


@dataclass(frozen=True)
class Flood:
    """The rasters' values are given for `result.cells`, with NaN for nodata."""

    grid: Grid
    result: FloodResult
    settings: FloodSettings
    gauge_names: list[str]

    def depth_m(self) -> NDArray[np.float32]:
        return self._where_flooded(self.result.max_depth_m)

    def speed_ms(self) -> NDArray[np.float32]:
        return self._where_flooded(self.result.max_speed_ms)

    def arrival_s(self) -> NDArray[np.float32]:
        return self.result.arrival_s

    def final_depth_m(self) -> NDArray[np.float32]:
        """Thin water is kept, so that the raster adds up to the volume left."""
        return self.result.final_depth_m

    def write(self, path: Path, values: NDArray[np.float32], progress: Progress = LOGGED) -> None:
        with SparseRaster(self.grid) as raster:
            raster.add(self.result.cells.rows, self.result.cells.columns, values)
            raster.write(path, progress=progress)

    def series(self) -> Table:
        """One row for each gauge and time. A dry gauge's level is its ground."""
        labels = {
            "gauge": tr("Gauge"),
            "time_s": tr("Time (s)"),
            "depth_m": tr("Flood depth (m)"),
            "level_m": tr("Water level (m)"),
            "speed_ms": tr("Speed (m/s)"),
            "east_ms": tr("Eastward velocity (m/s)"),
            "north_ms": tr("Northward velocity (m/s)"),
        }
        rows = []
        if (series := self.result.series) is not None:
            speed_ms = np.hypot(series.east_ms, series.north_ms)
            measures = np.stack(
                [series.depth_m, series.level_m, speed_ms, series.east_ms, series.north_ms], -1
            )
            for gauge, name in enumerate(self.gauge_names):
                samples = np.column_stack([series.time_s, measures[:, gauge]]).round(6) + 0.0
                rows += [dict(zip(labels, [name, *sample])) for sample in samples.tolist()]
        columns = {field: str if field == "gauge" else float for field in labels}
        return Table(tr("Series at the gauges"), columns, rows, aliases=labels)

    def _where_flooded(self, values: NDArray[np.float32]) -> NDArray[np.float32]:
        return np.where(self.result.max_depth_m >= self.settings.min_depth_m, values, np.float32(np.nan))


def run_flood(layers: FloodLayers, settings: FloodSettings, progress: Progress = LOGGED) -> Flood:
    """Check every input, simulate, and tell the user where the water went."""
    _check_layers(layers)
    terrain = GridTerrain(layers.dem, layers.roughness, settings, progress)
    gauges, gauge_names = (None, []) if layers.gauges is None else place_points(layers.gauges, terrain)
    inflows = _inflows(layers, terrain, settings, progress)
    water = None
    if layers.initial_depth is not None:
        water = read_initial_water(layers.initial_depth, terrain, settings.max_cells, Part(progress, 0, 0.05))
    poured_m3 = sum(inflow.released_m3(np.array([settings.duration_s]))[0] for inflow in inflows)
    if poured_m3 <= 0 and (water is None or not len(water[0])):
        raise InputError(
            tr("No water enters in this time. Check the initial depth, hydrograph and duration.")
        )
    cores = os.cpu_count() or 1
    problem = FloodProblem(
        terrain,
        inflows,
        water,
        duration_s=settings.duration_s,
        open_boundary=settings.open_boundary,
        wet_depth_m=settings.min_depth_m,
        arrival_depth_m=settings.arrival_depth_m,
        gauges=gauges,
        gauge_interval_s=_gauge_interval_s(settings, len(gauge_names)),
        threads=min(settings.threads or cores, cores),
        max_cells=settings.max_cells,
        max_steps=settings.max_steps,
        film_m=min(FloodProblem.film_m, _FILM_SHARE * min(settings.min_depth_m, settings.arrival_depth_m)),
        list_films=True,
    )
    prepare(progress)
    flood = Flood(terrain.grid, simulate(problem, Part(progress, 0.05, 1)), settings, gauge_names)
    _summarise(flood, terrain.cell_m, progress)
    return flood


def _check_layers(layers: FloodLayers) -> None:
    if (layers.inflows is None) != (layers.hydrograph is None):
        raise InputError(tr("Inflow points and a hydrograph go together. Give both, or neither."))
    if layers.inflows is None and layers.initial_depth is None:
        raise InputError(tr("There is no water. Give an initial depth, or inflow points and a hydrograph."))
    for raster in (layers.initial_depth, layers.roughness):
        if raster is not None:
            raster.grid = _in_crs_of(layers.dem.grid, raster)


def _in_crs_of(dem: Grid, raster: Raster) -> Grid:
    """Where either raster has no CRS, their coordinates are taken as they stand."""
    return raster.grid if dem.crs and raster.grid.crs else replace(raster.grid, crs=dem.crs)


def _inflows(
    layers: FloodLayers, terrain: GridTerrain, settings: FloodSettings, progress: Progress
) -> tuple[Inflow, ...]:
    if layers.inflows is None or layers.hydrograph is None:
        return ()
    hydrograph = read_hydrograph(layers.hydrograph)
    cells, _ = place_points(layers.inflows, terrain)
    if hydrograph.discharges_m3s[-1] > 0 and hydrograph.end_s < settings.duration_s:
        progress.warn(
            tr("The hydrograph ends at {time:g} s while still flowing. No water enters after that.").format(
                time=hydrograph.end_s
            )
        )
    return (Inflow(cells, lambda times_s: len(cells) * hydrograph.released_m3(times_s), hydrograph.end_s),)


def _gauge_interval_s(settings: FloodSettings, gauges: int) -> float:
    if settings.gauge_interval_s is None:
        longest_s = settings.duration_s / _SERIES_SAMPLES
        decade = 10.0 ** math.floor(math.log10(longest_s))
        steps = (1, 2, 5) if longest_s < 10 else (1, 3, 6)
        return max(step * decade for step in steps if step == 1 or step * decade <= longest_s)
    if gauges * settings.duration_s / settings.gauge_interval_s > _MOST_SERIES_ROWS:
        raise InputError(
            tr("The series would have over {rows:,} rows. Choose a longer gauge interval.").format(
                rows=_MOST_SERIES_ROWS
            )
        )
    return settings.gauge_interval_s


def _summarise(flood: Flood, cell_m: float, progress: Progress) -> None:
    result = flood.result
    progress.info(
        tr(
            "Flooded area: {area:,.6g} ha. Water supplied: {supplied:,.1f} m³, of which {stored:,.1f} m³ "
            "is still on the ground."
        ).format(
            area=np.isfinite(flood.depth_m()).sum() * cell_m**2 / 1e4,
            supplied=result.supplied_m3,
            stored=result.stored_m3,
        )
    )
    if len(result.outlets):
        progress.warn(
            tr(
                "{volume:,.1f} m³ ({share:.1f} %) flowed off the DEM's edge or into its nodata. "
                "The flood beyond is not mapped."
            ).format(volume=result.outflow_m3, share=100 * result.outflow_m3 / result.supplied_m3)
        )
