"""The `flood` tool, as QGIS runs it."""

import json
from dataclasses import replace

import numpy as np
import pytest
from flood.floods import normal_depth_m, relative_error, ritter_depth_m
from qgis.core import QgsProcessingException
from qgis_tools import Feedback

from tameike_risk.engine.gis.crs import transform_points
from tameike_risk.engine.gis.grid import Grid
from tameike_risk.engine.gis.raster import open_raster, write_raster

PLANE = "EPSG:6676"
SLOPE_GRID = Grid(-40_000, -130_000, 25, 25, 40, 2, PLANE)
SLOPE_M = np.tile(900 - 2.5 * np.arange(40), (2, 1))


class Files:
    def __init__(self, folder):
        self.folder = folder / "浸水 試験"
        self.folder.mkdir()

    def raster(self, name, grid, values):
        path = self.folder / f"{name}.tif"
        write_raster(path, grid, np.broadcast_to(values, (grid.height, grid.width)).astype(float))
        return path

    def points(self, name, grid, cells, ids=None):
        """In degrees, whatever the grid's CRS."""
        lon, lat = transform_points(grid.crs, "EPSG:4326", *grid.centres(*zip(*cells)))
        features = [
            {"type": "Feature", "properties": {"name": id}, "geometry": {"type": "Point", "coordinates": xy}}
            for id, xy in zip(ids or [None] * len(cells), zip(lon, lat))
        ]
        path = self.folder / f"{name}.geojson"
        path.write_text(json.dumps({"type": "FeatureCollection", "features": features}), encoding="utf-8")
        return path

    def hydrograph(self, discharge_m3s, end_s):
        path = self.folder / "流入.csv"
        path.write_text(
            f"time_s,q_m3s,備考\n0,{discharge_m3s},開始\n{end_s},{discharge_m3s},\n", encoding="cp932"
        )
        return path

    def outputs(self, *keys):
        return {key: self.folder / f"{key}.tif" for key in keys}


@pytest.fixture
def files(tmp_path):
    return Files(tmp_path)


@pytest.fixture
def slope(files):
    """0.1 m2/s down a 10 % slope."""
    return {
        "DEM": files.raster("dem", SLOPE_GRID, SLOPE_M),
        "INFLOWS": files.points("inflows", SLOPE_GRID, [(0, 0), (1, 0)]),
        "HYDROGRAPH": files.hydrograph(2.5, 1200),
        "DURATION": 1200,
    }


def read(path):
    with open_raster(path) as raster:
        return raster.read_all(), raster.grid


def test_ritter_through_qgis_process_on_a_dem_with_no_crs(qgis_process, files):
    grid, x_m = Grid(-500, 6, 2, 2, 500, 3), np.arange(-499, 500, 2)
    results = qgis_process(
        "flood",
        DEM=files.raster("dem", grid, 0),
        INITIAL_DEPTH=files.raster("start", grid, np.where(x_m < 0, 5, np.nan)),
        MANNING=0,
        DURATION=20,
        BOUNDARY=1,
        **files.outputs("FINAL_DEPTH", "DEPTH"),
    )
    final_m, written = read(results["FINAL_DEPTH"])
    assert written == grid
    assert relative_error(np.nan_to_num(final_m[1]), ritter_depth_m(x_m, 20)) < 0.01
    assert np.nansum(final_m, dtype=float) == pytest.approx(5 * 250 * 3, rel=1e-6)
    assert np.isnan(read(results["DEPTH"])[0][:, x_m > 280]).all()
    assert results["MASS_ERROR"] < 1e-6
    assert results["CELL_UPDATES"] > 0
    assert results["SOLVER_SECONDS"] > 0


def test_each_inflow_point_gets_the_hydrograph_and_the_outputs_agree(run_tool, files, slope):
    gauges = files.points("gauges", SLOPE_GRID, [(0, 20), (1, 39)], ["橋", None])
    outputs = files.outputs("DEPTH", "VELOCITY", "ARRIVAL")
    results = run_tool("flood", GAUGES=gauges, SERIES="TEMPORARY_OUTPUT", **slope, **outputs)
    normal_m = normal_depth_m(0.1, 0.1)
    depth_m, grid = read(results["DEPTH"])
    assert (grid.bounds, grid.cell_x) == (SLOPE_GRID.bounds, 25)
    assert "6676" in grid.crs
    assert depth_m[:, 5:] == pytest.approx(normal_m, rel=0.01)
    assert read(results["VELOCITY"])[0][:, 5:] == pytest.approx(0.1 / normal_m, rel=0.01)
    # A kinematic front runs at the speed of the water behind it.
    assert read(results["ARRIVAL"])[0][0, 39] == pytest.approx(975 * normal_m / 0.1, rel=0.05)
    assert results["SUPPLIED_M3"] == pytest.approx(6000)
    assert results["OUTFLOW_M3"] == pytest.approx(6000 - normal_m * 50_000, rel=0.01)
    assert "flowed off the DEM" in results.log
    last = [row for row in results.rows("SERIES") if row["time_s"] == 1200]
    assert [row["gauge"] for row in last] == ["橋", "2"]
    assert last[0]["level_m"] == pytest.approx(850 + normal_m, abs=1e-3)
    assert last[0]["east_ms"] == pytest.approx(0.1 / normal_m, rel=0.01)


def test_a_roughness_raster_applies_where_it_has_values(run_tool, files, slope):
    coarse = replace(SLOPE_GRID, cell_x=500, cell_y=50, width=2, height=1)
    roughness = files.raster("n", coarse, np.array([0.07, np.nan]))
    results = run_tool("flood", ROUGHNESS=roughness, **slope, **files.outputs("DEPTH"))
    expected_m = normal_depth_m(0.1, 0.1, np.array([0.07, 0.035]))
    assert read(results["DEPTH"])[0][0, [10, 30]] == pytest.approx(expected_m, rel=0.01)


@pytest.mark.parametrize(("boundary", "keeps_all"), [(0, False), (1, True)])
def test_the_boundary_is_the_edge_and_its_nodata_but_not_a_hole(run_tool, files, boundary, keeps_all):
    grid = replace(SLOPE_GRID, width=9, height=9)
    bed_m = np.pad(np.zeros((7, 7)), 1, constant_values=9)
    bed_m[2, 2] = bed_m[6, 7:] = np.nan
    results = run_tool(
        "flood",
        DEM=files.raster("dem", grid, bed_m),
        INFLOWS=files.points("inflows", grid, [(2, 2)]),
        HYDROGRAPH=files.hydrograph(20, 600),
        BOUNDARY=boundary,
        **files.outputs("FINAL_DEPTH"),
    )
    final_m = read(results["FINAL_DEPTH"])[0]
    assert final_m[2, 2] == pytest.approx(final_m[2, 3], rel=0.05)
    assert np.isnan(final_m[6, 7:]).all()
    assert (float(np.nansum(final_m)) * 625 == pytest.approx(12_000)) is keeps_all
    assert "ends at 600 s" in results.log


@pytest.mark.parametrize(
    ("grid", "area_m2", "keeps_grid"),
    [
        # At 34.8 N a second of arc is 25.42 m by 30.82 m, and a Web Mercator metre 0.8220 m by 0.8184 m.
        (Grid(138.0, 34.8, 0.4 / 3600, 0.4 / 3600, 60, 50, "EPSG:6668"), 24 * 25.42 * 20 * 30.82, False),
        (Grid(15_362_000, 4_136_700, 10, 10, 60, 50, "EPSG:3857"), 600 * 0.8220 * 500 * 0.8184, True),
        (replace(SLOPE_GRID, cell_x=10, cell_y=20, width=60, height=25), 600 * 500, False),
    ],
    ids=["degrees", "web mercator", "oblong cells"],
)
def test_volumes_are_true_on_any_grid(run_tool, files, grid, area_m2, keeps_grid):
    results = run_tool(
        "flood",
        DEM=files.raster("dem", grid, 10),
        INITIAL_DEPTH=files.raster("start", grid, 2),
        DURATION=10,
        **files.outputs("DEPTH"),
    )
    assert results["SUPPLIED_M3"] == pytest.approx(2 * area_m2, rel=0.02)
    depth_m, written = read(results["DEPTH"])
    assert np.nanmax(depth_m) == pytest.approx(2)
    assert (replace(written, crs=grid.crs) == grid) is keeps_grid
    centres = [each.centres(each.height / 2, each.width / 2) for each in (grid, written)]
    assert np.ravel(transform_points(grid.crs, written.crs, *centres[0])) == pytest.approx(
        np.ravel(centres[1]), abs=20
    )


def test_bad_inputs_are_refused_by_name(run_tool, files, slope):
    far = replace(SLOPE_GRID, west=0)
    changes = {
        "There is no water": {"INFLOWS": None, "HYDROGRAPH": None},
        "go together": {"HYDROGRAPH": None},
        "has no field time_s": {"HYDROGRAPH": slope["INFLOWS"]},
        "away, row 2 lies where the DEM has no ground": {
            "GAUGES": files.points("away", SLOPE_GRID, [(0, 1), (5, 1)])
        },
        "far does not overlap": {"INITIAL_DEPTH": files.raster("far", far, 1)},
        "minus holds negative depths": {"INITIAL_DEPTH": files.raster("minus", SLOPE_GRID, -3)},
        "not Manning's n": {"ROUGHNESS": slope["DEM"]},
        "is in degrees": {"DEM": files.raster("bare", Grid(138, 35, 1e-4, 1e-4, 5, 5), 0)},
        "limit of 5 time steps": {"MAX_STEPS": 5},
    }
    for message, change in changes.items():
        with pytest.raises(QgsProcessingException, match=message):
            run_tool("flood", **slope | change, **files.outputs("DEPTH"))
    assert not files.outputs("DEPTH")["DEPTH"].exists()


def test_cancel_leaves_no_output(run_tool, files, slope):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: percent > 6 and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run_tool("flood", feedback, **slope | {"DURATION": 1e5}, **files.outputs("DEPTH"))
    assert not files.outputs("DEPTH")["DEPTH"].exists()
