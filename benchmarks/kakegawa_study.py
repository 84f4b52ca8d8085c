"""The Kakegawa study area, and synthetic regions made by repeating it, for the benchmarks of `assess`."""

from __future__ import annotations

import json
import os
import resource
import subprocess
import sys
import time
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import Any

from osgeo import gdal
from real_data import DATA
from shapely.affinity import translate

from tameike_risk.engine.formats.estat import read_estat
from tameike_risk.engine.formats.text import read_table
from tameike_risk.engine.formats.vector import read_vector
from tameike_risk.engine.gis.raster import open_raster
from tameike_risk.engine.progress import LOGGED, Silent
from tameike_risk.engine.study.assess import AssessInputs, assess_dams
from tameike_risk.engine.study.assess_settings import AssessSettings
from tameike_risk.engine.study.breaching.breach import BreachOutputs
from tameike_risk.engine.study.breaching.breach_maps import FloodMap
from tameike_risk.engine.study.breaching.breach_settings import BreachSettings
from tameike_risk.engine.study.dam_table import DamTable
from tameike_risk.engine.study.ground.landuse import LandUse
from tameike_risk.engine.study.hydrology.rainfall import Rainfall
from tameike_risk.engine.table import Table

AREA = DATA / "japan" / "study-kakegawa"
DEM, LANDUSE = AREA / "dem10b_5238-00-01-10-11.tif", AREA / "landuse_100m.tif"
# The area is 2 × 2 second-level meshes, so its copies keep to the statistics' mesh.
WIDTH_DEGREES, HEIGHT_DEGREES = 1 / 4, 1 / 6
_BOUNDS = (138.0, 34 + 2 / 3, 138.25, 34 + 5 / 6)
_FIGURES = (
    "dam_id",
    "damage_jpy",
    "flood_m2",
    "depth_m",
    "households",
    "hh_floor",
    "mass_err",
    "rank",
    "shallow",
)


def offsets(copies: int) -> list[tuple[float, float]]:
    """Return the shifts in degrees of copies laid around the original, which comes first."""
    side = range(-20, 21)
    places = sorted(
        ((east, north) for east in side for north in side), key=lambda at: (max(map(abs, at)), at)
    )
    return [(east * WIDTH_DEGREES, north * HEIGHT_DEGREES) for east, north in places[:copies]]


def repeated_raster(source: Path, copies: int, folder: Path) -> Path:
    """Return a VRT mosaic of copies of a raster."""
    mosaic = folder / f"{source.stem}-{copies}.vrt"
    if copies > 1 and not mosaic.exists():
        west, south, east, north = _BOUNDS
        pieces = [str(folder / f"{source.stem}-piece-{number}.vrt") for number in range(copies)]
        for piece, (x, y) in zip(pieces, offsets(copies)):
            gdal.Translate(piece, str(source), outputBounds=(west + x, north + y, east + x, south + y))
        gdal.BuildVRT(str(mosaic), pieces, VRTNodata=-9999 if source == DEM else 0).FlushCache()
    return mosaic if copies > 1 else source


def repeated_table(table: Table, copies: int, renamed: str = "", dropped: str = "") -> Table:
    west, south, east, north = _BOUNDS
    inside = [
        (row, shape)
        for row, shape in zip(table.rows, table.geometries or ())
        if shape and west < shape.centroid.x < east and south < shape.centroid.y < north
    ]
    rows, shapes = [], []
    for number, shift in enumerate(offsets(copies)):
        for row, shape in inside:
            rows.append({**row, renamed: f"{row[renamed]}-{number}"} if renamed else row)
            shapes.append(translate(shape, *shift))
    columns = {name: kind for name, kind in table.columns.items() if name != dropped}
    return replace(table, columns=columns, rows=rows, geometries=shapes)


def run(
    folder: str, study: str, cell_m: float, threads: int, ponds: int = 300, dem_copies: int = 1
) -> dict[str, Any]:
    """Run the whole of `assess`, with its study folder, rasters and report, and measure it."""
    scratch, progress, copies = Path(folder), Silent(LOGGED), -(-ponds // 300)
    dem, landuse = (
        repeated_raster(DEM, max(copies, dem_copies), scratch),
        repeated_raster(LANDUSE, copies, scratch),
    )
    dams, statistics = (
        read_vector(AREA / "ponds.geojson"),
        read_estat([AREA / "tblT001100S5238.zip"], progress),
    )
    if copies > 1:
        dams = repeated_table(dams, copies, renamed="dam_id")
        statistics = repeated_table(statistics, copies, dropped="key_code")
    dams = replace(dams, rows=dams.rows[:ponds], geometries=(dams.geometries or ())[:ponds])

    started_s, started_cpu_s = time.perf_counter(), time.process_time()
    rainfall = Rainfall.read(read_table(AREA / "rainfall.csv"))
    inputs = AssessInputs(DamTable(dams), open_raster(dem), LandUse.open(landuse), [statistics], rainfall)
    maps = {kind: scratch / f"{kind.value}.tif" for kind in (FloodMap.DEPTH, FloodMap.DAMAGE, FloodMap.RISK)}
    settings = AssessSettings(breach=BreachSettings(cell_m=cell_m, threads=threads))
    result = assess_dams(
        inputs, settings, BreachOutputs(scratch / study, maps), scratch / "report.html", progress
    )
    return {
        "seconds": time.perf_counter() - started_s,
        "cpu_seconds": time.process_time() - started_cpu_s,
        "peak_mb": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024,
        "report_mb": (scratch / "report.html").stat().st_size / 1e6,
        "study_mb": sum(path.stat().st_size for path in (scratch / study).rglob("*.*")) / 1e6,
        "rows": [{name: row[name] for name in _FIGURES} for row in result.dams.table.rows],
    }


def measured(label: str, numba: bool = True, **arguments: Any) -> dict[str, Any]:
    """Call `run` in a fresh process, so that its memory and caches are its own, and print one line."""
    environment = os.environ | {"TAMEIKE_NUMBA": str(int(numba))}
    command = [sys.executable, __file__, json.dumps(arguments)]
    result = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True, env=environment).stdout)
    rows = result["rows"]
    print(
        f"{label:<34} {result['seconds']:7.1f} s  CPU {result['cpu_seconds'] / len(rows):.3f} s a pond  "
        f"{result['peak_mb']:5.0f} MB  ranked {sum(row['rank'] is not None for row in rows)} of {len(rows)}  "
        f"study {result['study_mb']:.0f} MB  report {result['report_mb']:.1f} MB",
        flush=True,
    )
    return result


def total(rows: Iterable[dict[str, Any]], name: str) -> float:
    return sum(row[name] or 0.0 for row in rows)


if __name__ == "__main__":
    print(json.dumps(run(**json.loads(sys.argv[1]))))
