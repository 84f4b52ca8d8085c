"""The synthetic district, and the five inputs that `assess` needs from it."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..formats.mesh import MeshSize, cell_bounds
from ..gis.crs import LONLAT, transform_points
from ..gis.grid import Grid
from ..gis.raster import write_raster
from ..land_classes import UNKNOWN
from ..progress import LOGGED, Progress, tracked
from . import climate, plan
from .ponds import Pond, build_pond
from .settlement import LandUseMap, MeshStatistics, build_landuse, build_statistics
from .terrain import build_terrain
from .writing import rectangle, write_csv, write_geojson


@dataclass(frozen=True)
class District:
    grid: Grid
    # NaN on the sea and on one pond.
    elevation_m: NDArray[Any]
    ponds: list[Pond]
    landuse: LandUseMap
    statistics: list[MeshStatistics]


def build_district(progress: Progress = LOGGED) -> District:
    """Always the same district."""
    terrain = build_terrain()
    ponds = [build_pond(terrain, pond) for pond in tracked(plan.PONDS, progress)]
    landuse = build_landuse(terrain, ponds)
    elevation_m = np.where(terrain.is_sea, np.nan, np.round(terrain.elevation_m, 2))
    return District(terrain.grid, elevation_m, ponds, landuse, build_statistics(landuse))


def lonlat(x: float, y: float) -> tuple[float, float]:
    lon, lat = transform_points(plan.CRS, LONLAT, [x], [y])
    return round(float(lon[0]), 7), round(float(lat[0]), 7)


def write_sample(folder: Path, progress: Progress = LOGGED) -> District:
    """Write dams.geojson, dem.tif, landuse.tif, estat.geojson and rainfall.csv."""
    district = build_district(progress)
    write_raster(folder / "dem.tif", district.grid, district.elevation_m)
    write_raster(folder / "landuse.tif", district.landuse.grid, district.landuse.codes, UNKNOWN)
    write_geojson(
        folder / "dams.geojson", "Point", [(lonlat(pond.x, pond.y), pond.fields) for pond in district.ponds]
    )
    write_geojson(folder / "estat.geojson", "Polygon", map(_mesh_feature, district.statistics))
    design_rain = [
        (plan.STATION, duration_h, years, round(climate.rain_mm(duration_h, 1 - 1 / years), 1))
        for duration_h in climate.GUMBEL_MM
        for years in climate.RETURN_PERIODS_YR
    ]
    write_csv(folder / "rainfall.csv", [("station", "duration_h", "return_yr", "rain_mm"), *design_rain])
    return district


def _mesh_feature(mesh: MeshStatistics) -> tuple[Any, dict[str, Any]]:
    return rectangle(*cell_bounds(mesh.row, mesh.column, MeshSize.M500)), {
        "mesh": mesh.code,
        "households": mesh.households,
        "people": mesh.people,
        "offices": sum(mesh.offices.values()),
        "employees": sum(mesh.employees.values()),
        **{f"emp_{division}": count for division, count in mesh.employees.items()},
    }
