import numpy as np
import pytest
import valley
from shapely.geometry import LineString, Point, box

from tameike_risk.engine.errors import InputError
from tameike_risk.engine.flood.hydrograph import Shape
from tameike_risk.engine.formats.vector import read_vector
from tameike_risk.engine.gis.grid import Grid
from tameike_risk.engine.gis.raster import open_raster, write_raster
from tameike_risk.engine.study.breaching.breach_maps import FloodMap
from tameike_risk.engine.study.dam_table import DamTable
from tameike_risk.engine.study.ground.landuse import LandUse
from tameike_risk.engine.study.store.folder import Study
from tameike_risk.engine.table import Table


@pytest.fixture
def dem(tmp_path):
    return valley.write_dem(tmp_path / "dem.tif", valley.with_pond(valley.ground(), 1000)[0])


def row(run, index=0):
    return run.dams().table.rows[index]


def lines(*geometries, **fields):
    rows = [dict(fields) for _ in geometries]
    return Table("edits", {name: type(value) for name, value in fields.items()}, rows, geometries, valley.CRS)


def landuse(tmp_path, codes):
    write_raster(tmp_path / "landuse.tif", valley.GRID, codes.astype(np.uint16), 0)
    return LandUse.open(tmp_path / "landuse.tif")


@pytest.mark.parametrize("shape", Shape)
def test_the_whole_pond_runs_down_the_valley_and_none_returns(dem, tmp_path, shape):
    run = valley.breach(dem, valley.dams((950, 5)), tmp_path / "study", shape=shape)
    study = Study(tmp_path / "study")
    flood = study.flood(study.dam("D1"))
    extent = run.extents().geometries[0]
    assert flood.facts.released_m3 == pytest.approx(valley.VOLUME_M3, rel=1e-6)
    assert row(run)["mass_err"] < 1e-4
    assert extent.bounds[0] >= 1000 and extent.bounds[2] == 4000
    assert extent.area == pytest.approx(row(run)["flood_m2"])


def test_a_flood_that_leaves_the_dem_is_marked_partial(dem):
    result = row(valley.breach(dem, valley.dams((950, 5))))
    assert result["status"] == "assumed" and "leaves the DEM" in result["notes"]


@pytest.mark.parametrize("sea", ["nodata", "level", "landuse"])
def test_the_sea_lets_water_out(tmp_path, sea):
    bed_m = np.maximum(valley.with_pond(valley.ground(), 1000)[0] - 60, 0)
    bed_m[valley.X > 2000] = np.nan if sea == "nodata" else 0
    # The land use's sea begins 100 m out, as its coarse squares may.
    inputs = {"landuse": landuse(tmp_path, np.where(valley.X > 2100, 1500, 100))} if sea == "landuse" else {}
    dem = valley.write_dem(tmp_path / "coast.tif", bed_m)
    run = valley.breach(
        dem, valley.dams((950, 5)), inputs=inputs, sea_level_m=0.0 if sea == "level" else None
    )
    assert run.extents().geometries[0].bounds[2] == 2000
    assert row(run)["status"] == "ok" and "reaches the sea" in row(run)["notes"]


def test_a_sea_shown_as_zero_is_suspected(tmp_path):
    bed_m = np.where(valley.X > 2000, 0, valley.with_pond(valley.ground(), 1000)[0] - 60)
    assert (
        "may be the sea"
        in row(valley.breach(valley.write_dem(tmp_path / "d.tif", bed_m), valley.dams((950, 5))))["notes"]
    )


def test_a_road_bank_traps_the_water_until_its_culvert_is_drawn(tmp_path):
    bed_m = valley.with_bank(valley.with_pond(valley.ground(), 1000)[0], 1400, 7)
    dem, dams = valley.write_dem(tmp_path / "road.tif", bed_m), valley.dams((950, 5))
    trapped = valley.breach(dem, dams)
    assert "trapped" in row(trapped)["notes"] and trapped.extents().geometries[0].bounds[2] < 1410
    drained = valley.breach(dem, dams, inputs={"terrain_edits": lines(LineString([(1370, 5), (1430, 5)]))})
    assert "trapped" not in row(drained)["notes"] and drained.extents().geometries[0].bounds[2] > 3000


def test_a_slanting_wall_holds_the_flood(dem):
    wall = LineString([(1900, -200), (2100, 200)])
    run = valley.breach(
        dem, valley.dams((950, 5)), inputs={"terrain_edits": lines(wall, action="嵩上げ", height_m=9.0)}
    )
    assert 1950 < run.extents().geometries[0].bounds[2] < 2050


@pytest.mark.parametrize(
    ("edits", "message"),
    [
        (lines(LineString([(1500, 0), (1600, 0)]), action="raise"), "row 1: a wall needs"),
        (lines(LineString([(1500, 0), (1600, 0)]), action="dig"), 'row 1: the action "dig"'),
        (lines(LineString([(1500, 0), (9000, 0)])), "row 1: the line ends"),
        (lines(box(0, 0, 5, 5)), "row 1: a terrain edit must be a line"),
    ],
)
def test_bad_edits_are_refused_by_row(dem, edits, message):
    with pytest.raises(InputError, match=message):
        valley.breach(dem, valley.dams((950, 5)), inputs={"terrain_edits": edits})


def test_breach_points_can_be_given_back_as_they_are_or_moved(dem):
    dams = valley.dams((950, 5), (2005, 5))
    first = valley.breach(dem, dams)
    points = first.breach_points()
    same = valley.breach(dem, dams, inputs={"breach_points": points})
    assert same.dams().table.rows == first.dams().table.rows
    moved = Table("moved", points.columns, points.rows[:1], [Point(1205, 5)], points.crs)
    corrected = valley.breach(dem, dams, inputs={"breach_points": moved})
    assert corrected.breach_points().geometries[0] == Point(1205, 5)
    assert corrected.extents().geometries[0].bounds[0] > first.extents().geometries[0].bounds[0] + 50


def test_rougher_land_slows_the_flood(dem, tmp_path):
    forest = {"landuse": landuse(tmp_path, np.full(valley.X.shape, 500))}

    def arrival_s(name, **settings):
        path = tmp_path / f"{name}.tif"
        valley.breach(dem, valley.dams((950, 5)), maps={FloodMap.ARRIVAL: path}, inputs=forest, **settings)
        with open_raster(path) as raster:
            return raster.read(*map(int, raster.grid.cells_at(3005, 5)), 1, 1)[0, 0]

    by_landuse_s = arrival_s("forest", manning_by_landuse=True)
    assert by_landuse_s == pytest.approx(arrival_s("rough", manning_n=0.060), rel=1e-3)
    assert by_landuse_s > 1.25 * arrival_s("default")


def test_ponds_in_series(tmp_path):
    bed_m, _ = valley.with_pond(valley.with_pond(valley.ground(), 1600)[0], 1000)
    dem, dams = (
        valley.write_dem(tmp_path / "two.tif", bed_m),
        valley.dams((950, 5), (1550, 5), name=["上池", "下池"]),
    )
    apart = valley.breach(dem, dams)
    assert [row(apart, i)["reaches"] for i in (0, 1)] == ["D2", None]
    assert "D2 下池" in row(apart)["notes"]

    together = valley.breach(dem, dams, tmp_path / "study", cascade=True)
    doubled = valley.breach(dem, valley.dams((1550, 5), volume_m3=[2 * valley.VOLUME_M3]))
    union = apart.extents().geometries[0].union(doubled.extents().geometries[0])
    assert row(together)["flood_m2"] == pytest.approx(union.area)
    assert row(together, 1)["flood_m2"] == row(apart, 1)["flood_m2"]
    study = Study(tmp_path / "study")
    assert len(study.flood(study.dam("D1")).cells) * 100 == pytest.approx(union.area)


def test_bad_dams_keep_their_rows_and_stop_no_other(dem):
    dams = valley.dams(
        (950, 5), (950, 5), (950, 5), None, (90_000, 5), (950, 5),
        height_m=[6, None, "高い", 6, 6, 6], volume_m3=[12_000] * 5 + [5e9],
    )  # fmt: skip
    rows = valley.breach(dem, dams).dams().table.rows
    assert rows[0]["flood_m2"] > 0
    for result, reason in zip(rows[1:], ("height_m", "高い", "no position", "outside the DEM", "units")):
        assert (result["status"], result["flood_m2"]) == ("failed", None) and reason in result["notes"]


@pytest.mark.parametrize("limit", [{"max_steps": 50}, {"max_cells": 5000}])
def test_a_flood_that_outgrows_a_limit_fails_its_dam(dem, limit):
    result = row(valley.breach(dem, valley.dams((950, 5)), **limit))
    assert result["status"] == "failed" and "unexpectedly" not in result["notes"]


def test_unusable_layers_are_refused_by_name(dem, tmp_path):
    with pytest.raises(InputError, match=r"dem\.tif does not overlap dams"):
        valley.breach(dem, valley.dams((90_000, 5)))
    write_raster(tmp_path / "bare.tif", Grid(0, 400, 10, 10, 400, 80), valley.ground())
    with pytest.raises(InputError, match=r"bare\.tif has no coordinate system"):
        valley.breach(tmp_path / "bare.tif", valley.dams((950, 5)))


@pytest.mark.parametrize("cell_m", [20, 25, 40])
def test_large_cells_still_release_each_pond_below_its_own_bank(sample, cell_m):
    dams = DamTable(read_vector(sample / "dams.geojson"))
    fine = valley.breach(sample / "dem.tif", dams, duration_s=1).breach_points().geometries
    run = valley.breach(sample / "dem.tif", dams, cell_m=cell_m)
    assert max(a.distance(b) for a, b in zip(run.breach_points().geometries, fine)) <= cell_m
    for result in run.dams().table.rows:
        # Only a lower pond may hold the water back.
        assert result["reaches"] or "trapped" not in (result["notes"] or ""), result["dam_id"]
