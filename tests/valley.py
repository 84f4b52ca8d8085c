"""A synthetic valley whose right answers can be read off its formula. It falls eastward at 2 %."""

import numpy as np
from shapely.geometry import Point

from tameike_risk.engine.gis.grid import Grid
from tameike_risk.engine.gis.raster import open_raster, write_raster
from tameike_risk.engine.progress import LOGGED
from tameike_risk.engine.study.breaching.breach import BreachOutputs, breach_dams
from tameike_risk.engine.study.breaching.breach_plan import BreachInputs
from tameike_risk.engine.study.breaching.breach_settings import BreachSettings
from tameike_risk.engine.study.dam_table import DamTable
from tameike_risk.engine.table import Table

CRS = "EPSG:6671"
CELL_M = 10.0
GRID = Grid(0.0, 400.0, CELL_M, CELL_M, 400, 80, CRS)
X, Y = np.meshgrid(*GRID.centres(np.arange(GRID.height), np.arange(GRID.width)))
HEIGHT_M, VOLUME_M3 = 6.0, 12_000.0


def floor_m(x):
    return 100 - 0.02 * x


def ground(x=X, y=Y):
    return (floor_m(x) + 0.15 * np.abs(y - 5)).astype(np.float32)


def with_bank(bed_m, crest_x, height_m, x=X):
    """Add a bank across the valley, with 1:2 faces and a crest 10 m wide."""
    return np.maximum(bed_m, floor_m(crest_x) + height_m - np.maximum(np.abs(x - crest_x) - 5, 0) / 2)


def with_pond(bed_m, crest_x, surface="level"):
    """Add a dam and its pond, shown as a "level" surface, a nodata "hole" or a "dry" bed."""
    bed_m = with_bank(bed_m, crest_x, HEIGHT_M).astype(np.float32)
    level_m = floor_m(crest_x) + HEIGHT_M - 1.5
    pond = (crest_x > X) & (bed_m < level_m)
    if surface != "dry":
        bed_m[pond] = level_m if surface == "level" else np.nan
    return bed_m, pond


def dams(*points, **fields):
    rows = [
        {"dam_id": f"D{number}", "height_m": HEIGHT_M, "volume_m3": VOLUME_M3}
        | {name: values[number - 1] for name, values in fields.items()}
        for number in range(1, len(points) + 1)
    ]
    columns = {name: str if name in ("dam_id", "name") else float for name in rows[0]}
    return DamTable(Table("dams", columns, rows, [point and Point(point) for point in points], CRS))


def write_dem(path, bed_m):
    write_raster(path, GRID, bed_m)
    return path


def breach(dem_path, table, study=None, maps=None, progress=LOGGED, inputs=None, **settings):
    with open_raster(dem_path) as dem:
        outputs = BreachOutputs(study, maps or {}, True)
        return breach_dams(
            table, BreachInputs(dem, **(inputs or {})), BreachSettings(**settings), outputs, progress
        )
