"""Time to index a synthetic prefecture's statistics and land use, and to price one flood of 5,000 cells.

python benchmarks/pricing.py
"""

from __future__ import annotations

import pickle
import tempfile
import time
import tracemalloc
from pathlib import Path

import numpy as np
from shapely.geometry import box

from tameike_risk.engine import land_classes
from tameike_risk.engine.damage.settings import PricingSettings
from tameike_risk.engine.formats.mesh import MeshSize, cell_bounds
from tameike_risk.engine.gis.crs import LONLAT, plane_zone, transform_points
from tameike_risk.engine.gis.grid import Grid
from tameike_risk.engine.gis.raster import write_raster
from tameike_risk.engine.study.ground.landuse import LandUse
from tameike_risk.engine.study.losses.pricing import Pricer
from tameike_risk.engine.table import Table

SOUTH_ROW, WEST_COLUMN = 4100, 2570
CRS = plane_zone(3)
FLOODS = 200


def mesh_table(km: int, size: MeshSize, row: dict[str, float], rng: np.random.Generator) -> Table:
    """Four cells in ten have a row."""
    parts = size.value // MeshSize.KM.value
    cells = np.argwhere(rng.random((km * parts, km * parts)) < 0.4).tolist()
    boxes = [box(*cell_bounds(SOUTH_ROW * parts + r, WEST_COLUMN * parts + c, size)) for r, c in cells]
    return Table("synthetic", dict.fromkeys(row, float), [row] * len(boxes), boxes, LONLAT)


def measure(km: int, folder: Path) -> float:
    rng = np.random.default_rng(0)
    west, _, _, north = cell_bounds(SOUTH_ROW + km - 1, WEST_COLUMN, MeshSize.KM)
    grid = Grid(west, north, MeshSize.M100.width_deg, MeshSize.M100.height_deg, 10 * km, 10 * km, LONLAT)
    codes = rng.choice(land_classes.CODES[:5], (grid.height, grid.width)).astype(np.uint16)
    write_raster(folder / f"{km}.tif", grid, codes, nodata=0)
    business = {"offices": 5.0, "employees": 48.0} | {f"emp_{letter}": 3.0 for letter in "cdefghijklmnopqr"}
    layers = [
        mesh_table(km, MeshSize.M250, {"households": 20.0, "people": 50.0}, rng),
        mesh_table(km, MeshSize.M500, business, rng),
    ]

    def index() -> Pricer:
        return Pricer.open(LandUse.open(folder / f"{km}.tif"), layers, PricingSettings(prefecture=34))

    started = time.process_time()
    pricer = index()
    index_s = time.process_time() - started
    tracemalloc.start()
    index()
    peak_mb = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()

    along_m, across_m = 10.0 * np.indices((250, 20)).reshape(2, -1)
    starts = grid.centres(*rng.integers(5, 10 * km - 30, (2, FLOODS)))
    depth_m = rng.exponential(0.5, along_m.size) + 0.01
    started = time.process_time()
    for x, y in zip(*transform_points(LONLAT, CRS, *starts)):
        pricer.price(CRS, x + along_m, y - across_m, 100.0, depth_m)
    flood_ms = 1000 * (time.process_time() - started) / FLOODS
    print(
        f"{km} x {km} km, {sum(map(len, layers)):,} rows: indexed in {index_s:.1f} s "
        f"(peak {peak_mb:.0f} MB, kept {len(pickle.dumps(pricer)) / 1e6:.0f} MB); {flood_ms:.1f} ms a flood"
    )
    return flood_ms


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        district_ms, prefecture_ms = (measure(km, Path(scratch)) for km in (10, 100))
    print(f"A flood in an area 100 times larger takes {prefecture_ms / district_ms:.2f} times as long.")
