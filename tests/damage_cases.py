"""Synthetic land use and statistics for the damage tests."""

import json
import uuid
from dataclasses import fields

import numpy as np
from messages import Messages
from shapely.geometry import box, mapping

from tameike_risk.engine.damage.settings import PricingSettings
from tameike_risk.engine.flood.problem import Cells
from tameike_risk.engine.formats.mesh import MeshSize, cell_bounds
from tameike_risk.engine.gis.crs import LONLAT
from tameike_risk.engine.gis.grid import Grid, plane_grid
from tameike_risk.engine.gis.raster import write_raster
from tameike_risk.engine.study.ground.landuse import LandUse
from tameike_risk.engine.study.losses.pricing import Pricer
from tameike_risk.engine.study.store.flood_record import FloodFacts, FloodRecord
from tameike_risk.engine.study.store.folder import StudyDam, flood_path
from tameike_risk.engine.study.store.folder_writer import writing_study
from tameike_risk.engine.table import Table

PLANE = "EPSG:6671"
# The south-west 1 km cell of the synthetic mesh area, near Hiroshima.
MESH_ROW, MESH_COLUMN = 4130, 2600


def table(rows, geometries=None, crs=PLANE, name="stats"):
    columns = {key: object for row in rows for key in row}
    return Table(name, columns, rows, geometries, crs if geometries else "")


def plane(cell_m, shape, west=0.0, north=0.0):
    return Grid(west, north, cell_m, cell_m, shape[1], shape[0], PLANE)


def raster_file(folder, grid, values):
    path = folder / f"{uuid.uuid4().hex[:8]}.tif"
    write_raster(path, grid, values, nodata=-9999.0 if values.dtype.kind == "f" else 0)
    return path


def polygon_file(path, layer):
    features = [
        {"type": "Feature", "properties": dict(row), "geometry": mapping(geometry)}
        for row, geometry in zip(layer.rows, layer.geometries)
    ]
    crs = {"type": "name", "properties": {"name": layer.crs}}
    path.write_text(
        json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}), encoding="utf-8"
    )
    return path


def mesh_grid(km):
    """The 100 m mesh over a square of `km` 1 km cells."""
    west, _, _, north = cell_bounds(MESH_ROW + km - 1, MESH_COLUMN, MeshSize.KM)
    return Grid(west, north, MeshSize.M100.width_deg, MeshSize.M100.height_deg, 10 * km, 10 * km, LONLAT)


def mesh_layer(cells, size=MeshSize.KM, name="mesh", **common):
    """`cells` maps (row from the south, column) to a row of values."""
    parts = size.value // MeshSize.KM.value
    boxes = [box(*cell_bounds(MESH_ROW * parts + r, MESH_COLUMN * parts + c, size)) for r, c in cells]
    return table([{**common, **row} for row in cells.values()], boxes, LONLAT, name)


def open_pricer(folder, grid, codes, layers, prices=None, dams=None, progress=None, **settings):
    landuse = LandUse.open(raster_file(folder, grid, np.asarray(codes, np.uint16)))
    settings = PricingSettings(**{"prefecture": 34, **settings})
    return Pricer.open(landuse, layers, settings, prices, dams, progress or Messages())


def price_grid(pricer, grid, depth_m, area_m2=None, **more):
    depth_m = np.broadcast_to(np.float32(depth_m), (grid.height, grid.width))
    x, y = grid.centres(*np.indices(depth_m.shape).reshape(2, -1))
    size = (grid.cell_x, grid.cell_y)
    return pricer.price(grid.crs, x, y, area_m2 or size[0] * size[1], depth_m.ravel(), cell_size=size, **more)


def worked_example():
    """Return the grid, land use, depths and statistics of the example in docs/methods/damage.md."""
    codes = np.full((20, 20), 500, np.uint16)
    codes[:4], codes[4:6], codes[6:8], codes[8] = 700, 100, 200, 1600
    depth_m = np.zeros((20, 20), np.float32)
    depth_m[0, :4], depth_m[1, :2], depth_m[4, :8], depth_m[6, :4] = 0.3, 1.2, 0.7, 0.3
    row = {"households": 120, "people": 300, "offices": 8, "employees": 60, "emp_e": 40, "emp_i": 20}
    return plane(25, codes.shape), codes, depth_m, table([row], [box(0, -500, 500, 0)])


def write_study(folder, dams):
    """Write a study whose dams stand at (0, 0), with a breach at (30, 0) and a flood to the east.

    The flood is 40 m wide and `length_m` long. It is 2 m deep for 200 m, then 0.2 m, and travels at 1 m/s.
    """
    grid = plane_grid(PLANE, 10.0)
    with writing_study(folder) as writer:
        writer.begin({"crs": PLANE, "cell_m": 10.0})
        for dam_id, dam in dams.items():
            rows, columns = (
                np.mgrid[-2:2, 3 : dam.get("length_m", 1000) // 10].reshape(2, -1).astype(np.int32)
            )
            x, volume_m3 = np.float32(grid.centres(rows, columns)[0]), dam["volume_m3"]
            facts = dict.fromkeys((field.name for field in fields(FloodFacts)), 0) | {
                "toe": (0, 3),
                "volume_m3": volume_m3,
                "released_m3": volume_m3,
                "off_dem_m3": dam.get("off_dem_m3", 0),
            }
            depth_m, cells = np.float32(np.where(x < 200, 2, 0.2)), Cells(rows, columns)
            FloodRecord(FloodFacts(**facts), cells, depth_m, depth_m / 2, x, []).save(
                flood_path(folder, dam_id)
            )
            values = {"damage_jpy": dam.get("damage_jpy")}
            entry = StudyDam(dam_id, "", [0, 0], [30, 0], 6.0, volume_m3, [(dam_id, 0)], values, {}, [], {})
            writer.write_dam(entry, grid, cells, {})
        writer.finish(list(dams), [])
    return folder
