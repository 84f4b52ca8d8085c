"""Measures `catchment`: its agreement with the Kakegawa ponds, and its memory on a prefecture's DEM.

source scripts/environment.sh; python benchmarks/catchment_scale.py [--data ../shared/data]
"""

from __future__ import annotations

import argparse
import os
import resource
import tempfile
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
from real_data import DATA
from shapely.geometry import Point

from tameike_risk.engine.formats.vector import read_vector
from tameike_risk.engine.gis.grid import Grid
from tameike_risk.engine.gis.raster import create_raster, open_raster
from tameike_risk.engine.study.dam_table import DamTable
from tameike_risk.engine.study.hydrology.catchment import derive_catchments
from tameike_risk.engine.study.hydrology.catchment_settings import CatchmentSettings
from tameike_risk.engine.table import Table

ONE_THREAD = CatchmentSettings(threads=1)
# 100 x 80 km at 10 m: about the area of Hiroshima Prefecture.
PREFECTURE = Grid(-50_000.0, 40_000.0, 10.0, 10.0, 10_000, 8_000, "EPSG:6671")
VALLEY_M = (2_000.0, 500.0)
DAMS = 400


def derive(dams: Table, dem_path: Path, settings: CatchmentSettings = ONE_THREAD) -> tuple[np.ndarray, float]:
    """Return the areas, and the CPU time for each dam in ms."""
    started_s = time.process_time()
    with open_raster(dem_path) as dem:
        rows = derive_catchments(DamTable(dams), dem, None, settings).dams.table.rows
    areas_km2 = np.array([row["catch_dem"] or np.nan for row in rows])
    return areas_km2, 1000 * (time.process_time() - started_s) / len(rows)


def show(name: str, ratios: np.ndarray, dam_ms: float) -> None:
    within, gross = np.abs(ratios - 1) <= 0.2, ~(np.abs(np.log2(ratios)) <= 1)
    print(
        f"{name}: {within.mean():.1%} within 20 %, {gross.mean():.1%} off by over twice, "
        f"median ratio {np.nanmedian(ratios):.3f}, {dam_ms:.0f} ms a dam, peak memory {peak_mb():.0f} MB",
        flush=True,
    )


def peak_mb() -> float:
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def kakegawa(folder: Path) -> None:
    ponds = read_vector(folder / "ponds.geojson")
    known_km2 = np.array([row["catch_km2"] for row in ponds.rows])
    lonlats = np.array([dam.lonlat for dam in DamTable(ponds).dams])
    for error_m in (0, 20):
        shifts = np.random.default_rng(0).normal(0, error_m, (len(ponds), 2)) / (91_400, 111_000)
        points = [Point(lonlat) for lonlat in lonlats + shifts]
        areas_km2, dam_ms = derive(replace(ponds, geometries=points), folder / "dem10b_5238-00-01-10-11.tif")
        show(f"Kakegawa, points moved by {error_m} m (s.d.)", areas_km2 / known_km2, dam_ms)


def prefecture(path: Path) -> None:
    """Synthetic valleys that run east for 2 km between ridges 500 m apart, each into a river of its own."""
    length_m, width_m = VALLEY_M
    with create_raster(path, PREFECTURE) as raster:
        for window in PREFECTURE.windows(1024):
            x, y = PREFECTURE.part(window).centres(np.arange(window.height)[:, None], np.arange(window.width))
            along_m, across_m = x % length_m, np.abs(y % width_m - width_m / 2 - 5)
            sides_m = 0.15 * across_m * (along_m < length_m - 100)
            raster.write(window.row, window.column, 500 - 0.02 * along_m + sides_m - 0.004 * y)
    random = np.random.default_rng(0)
    along_m = random.integers(30, 150, DAMS) * 10.0 + 5
    x = length_m * random.integers(-24, 24, DAMS) + along_m
    y = width_m * (random.integers(-78, 78, DAMS) + 0.5) + 5
    rows = [{"dam_id": str(number), "height_m": 6, "volume_m3": 10_000} for number in range(DAMS)]
    dams = Table("dams", dict.fromkeys(rows[0], object), rows, list(map(Point, zip(x, y))), PREFECTURE.crs)
    areas_km2, dam_ms = derive(dams, path)
    show("80 million cells", areas_km2 / (along_m * width_m / 1e6), dam_ms)

    # The worst case: a point on a river, whose window grows to the limit.
    river = replace(dams, rows=rows[:1], geometries=[Point(length_m - 5, -15_000)])
    areas_km2, dam_ms = derive(river, path)
    print(
        f"A point on a river: {areas_km2[0]:.0f} km², {dam_ms / 1000:.0f} s, peak memory {peak_mb():.0f} MB"
    )


def main() -> None:
    # GDAL otherwise keeps raster blocks in up to 5 % of the machine's memory, which would hide ours.
    os.environ.setdefault("GDAL_CACHEMAX", "64")
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--data", type=Path, default=DATA)
    folder = parser.parse_args().data / "japan" / "study-kakegawa"
    if folder.is_dir():
        kakegawa(folder)
    with tempfile.TemporaryDirectory() as scratch:
        prefecture(Path(scratch) / "dem.tif")


if __name__ == "__main__":
    main()
