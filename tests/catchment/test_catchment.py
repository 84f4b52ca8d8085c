"""Catchments of synthetic valleys whose areas can be read off their formula, and of real terrain."""

import json

import numpy as np
import pytest
from shapely.geometry import Point

from tameike_risk.engine.errors import InputError
from tameike_risk.engine.flood import catchment as tracing
from tameike_risk.engine.flood.drainage import route_drainage
from tameike_risk.engine.flood.holes import fill_enclosed_holes
from tameike_risk.engine.gis.grid import Grid
from tameike_risk.engine.gis.raster import open_raster, write_raster
from tameike_risk.engine.progress import LOGGED
from tameike_risk.engine.sample.district import build_district
from tameike_risk.engine.study.dam_table import DamTable
from tameike_risk.engine.study.ground.landuse import LandUse
from tameike_risk.engine.study.hydrology.catchment import derive_catchments
from tameike_risk.engine.study.hydrology.catchment_settings import CatchmentSettings
from tameike_risk.engine.table import Table

CRS = "EPSG:6671"
GRID = Grid(0.0, 500.0, 10.0, 10.0, 400, 100, CRS)
X, Y = np.meshgrid(*GRID.centres(np.arange(GRID.height), np.arange(GRID.width)))
HEAD_X, WIDTH_M = 200.0, 500.0


def floor_m(x):
    return 100 - 0.02 * x


def valley():
    """It runs east along y = 5 from its head, between ridges 250 m to either side."""
    return floor_m(HEAD_X + np.abs(X - HEAD_X)) + 0.15 * (WIDTH_M / 2 - np.abs(np.abs(Y - 5) - WIDTH_M / 2))


def above_km2(x):
    return (x - HEAD_X) * WIDTH_M / 1e6


def with_pond(bed_m, crest_x, surface="level"):
    """A dam 6 m high, whose pond is 225 m long."""
    inside = np.abs(Y - 5) < 100
    bank_m = floor_m(crest_x) + 6 - np.maximum(np.abs(X - crest_x) - 5, 0) / 2
    bed_m = np.where(inside, np.maximum(bed_m, bank_m), bed_m)
    level_m = floor_m(crest_x) + 4.5
    pond = inside & (crest_x > X) & (crest_x - 300 < X) & (bed_m < level_m)
    return bed_m if surface == "dry" else np.where(pond, level_m if surface == "level" else np.nan, bed_m)


@pytest.fixture
def derive(tmp_path):
    def run(bed_m, *dams, codes=None, **settings):
        """Each dam is its point, or its point and some fields."""
        dams = [dam if dam and isinstance(dam[1], dict) else (dam, {}) for dam in dams]
        rows = [
            {"dam_id": f"D{i}", "height_m": 6, "volume_m3": 12_000} | dam[1] for i, dam in enumerate(dams)
        ]
        columns = {column: object for row in rows for column in row}
        points = [point and Point(point) for point, _ in dams]
        table = Table("dams", columns, [dict.fromkeys(columns) | row for row in rows], points, CRS)
        write_raster(tmp_path / "dem.tif", GRID, bed_m)
        landuse = None
        if codes is not None:
            write_raster(tmp_path / "landuse.tif", GRID, codes.astype(np.uint16), 0)
            landuse = LandUse.open(tmp_path / "landuse.tif")
        with open_raster(tmp_path / "dem.tif") as dem:
            return derive_catchments(DamTable(table), dem, landuse, CatchmentSettings(**settings))

    return run


def column(found, field):
    return [row[field] for row in found.dams.table.rows]


@pytest.mark.parametrize("surface", ["level", "hole", "dry"])
@pytest.mark.parametrize("sizes", [{}, {"height_m": None, "volume_m3": None}])
def test_the_whole_pond_is_found_wherever_its_point_lies(derive, surface, sizes):
    tail, middle, shore, crest, hillside = (810, 5), (900, 5), (960, 25), (1000, 5), (950, -55)
    points = [(point, sizes) for point in (tail, middle, shore, crest, hillside)]
    found = derive(with_pond(valley(), 1000, surface), *points)
    assert column(found, "catch_km2") == pytest.approx([above_km2(1000)] * 5, rel=0.03)
    assert all(column(found, "pond_dem"))


def test_a_wrong_volume_does_not_hide_the_pond_under_the_point(derive):
    found = derive(with_pond(valley(), 1000), ((900, 5), {"volume_m3": 12}))
    assert column(found, "catch_km2") == pytest.approx([above_km2(1000)], rel=0.03)


def test_an_unseen_pond_takes_the_valley_at_its_point_from_either_side(derive):
    found = derive(valley(), (1005, 5), (1005, 45), (2005, -35))
    assert column(found, "catch_km2") == pytest.approx([above_km2(x) for x in (1010, 1010, 2010)], rel=0.03)
    assert "shows no pond" in column(found, "notes")[0]
    assert "D1 has the same catchment" in column(found, "notes")[0]


def test_a_pond_beside_a_river_does_not_take_the_rivers_catchment(derive):
    gully = np.where(Y > 20, 0.1 * np.maximum(60 - np.abs(X - 2005), 0) * np.clip((250 - Y) / 100, 0, 1), 0)
    bed_m = valley() - np.minimum(gully, 0.14 * np.abs(Y - 5))
    assert 0.01 < column(derive(bed_m, (2005, 55)), "catch_km2")[0] < 0.05


def test_ponds_in_series_are_linked_and_hold_each_others_catchments(derive):
    bed_m = with_pond(with_pond(with_pond(valley(), 1000), 2000), 3500)
    found = derive(bed_m, (1900, 5), (3400, 5), (900, 5))
    assert column(found, "next_dam") == ["D1", None, "D0"]
    assert column(found, "catch_km2") == pytest.approx([above_km2(x) for x in (2000, 3500, 1000)], rel=0.03)
    assert [shape.area / 1e6 for shape in found.catchments.geometries] == pytest.approx(
        column(found, "catch_dem")
    )
    assert found.catchments.rows[2]["next_dam"] == "D0"
    assert found.catchments.geometries[0].contains(found.catchments.geometries[2])


def test_a_link_never_closes_a_loop_with_the_registers_own(derive):
    found = derive(valley(), (1005, 5), ((2005, 5), {"next_dam": "D0"}))
    assert column(found, "next_dam") == [None, "D0"]
    assert "upstream of it" in column(found, "notes")[0]


def test_the_registers_values_are_kept(derive):
    given = {"catch_km2": 0.05, "runoff": 0.9, "tc_min": 20}
    (row,) = derive(valley(), ((1005, 5), given), codes=np.full(X.shape, 500)).dams.table.rows
    assert {field: row[field] for field in given} == given
    assert (row["catch_dem"], row["runoff_lu"]) == pytest.approx((above_km2(1010), 0.7), rel=0.03)
    assert "register's 0.05 km² is kept" in row["notes"]
    assert row["status"] == "ok"


def test_only_missing_leaves_the_others_alone_but_still_links_to_them(derive):
    found = derive(valley(), (1005, 5), ((1505, 5), {"catch_km2": 0.6}), (3005, 5), only_missing=True)
    assert column(found, "next_dam") == ["D1", None, None]
    assert [area is None for area in column(found, "catch_dem")] == [False, True, False]
    assert column(found, "status")[1] == "ok"
    assert len(found.catchments) == 2


def test_runoff_is_weighted_by_area(derive):
    """A quarter building land at 0.8, the rest forest at 0.7."""
    found = derive(valley(), (995, 5), codes=np.where(X < 400, 700, 500))
    assert column(found, "runoff") == pytest.approx([0.725], abs=0.003)


def test_land_use_that_misses_most_of_the_catchment_gives_no_runoff(derive):
    found = derive(valley(), (995, 5), codes=np.where(X > 800, 700, 0))
    assert column(found, "runoff") == [None]
    assert "land use covers only 2" in column(found, "notes")[0]


def test_concentration_time_follows_kadoya(derive):
    """C 290, 0.5 km², runoff 0.7 and 245 mm a day solve tp = C A^0.22 (fp r(tp))^-0.35 at 59.47 minutes."""
    found = derive(valley(), ((1205, 5), {"catch_km2": 0.5}), codes=np.full(X.shape, 500), daily_rain_mm=245)
    assert column(found, "tc_min") == pytest.approx([59.47], rel=0.001)


def test_a_catchment_cut_by_the_dems_edge_says_so(derive):
    assert (
        "[catchment*] The catchment reaches the edge"
        in column(derive(np.where(X < 600, np.nan, valley()), (1005, 5)), "notes")[0]
    )


def test_a_catchment_wider_than_the_widest_window_is_traced_on_coarser_cells(derive, monkeypatch):
    monkeypatch.setattr(tracing, "LARGEST_SIDE_CELLS", 256)
    found = derive(valley(), (3505, 5))
    assert column(found, "catch_km2") == pytest.approx([above_km2(3510)], rel=0.05)
    assert "it was traced on" in column(found, "notes")[0]
    assert found.catchments.geometries[0].bounds == pytest.approx((HEAD_X, -245, 3510, 255), abs=80)


def test_a_level_valley_floor_is_followed_beyond_the_first_window(derive):
    """A window's edge would drain the far half of the floor, and hide that the valley goes on."""
    sides_m = valley() - floor_m(HEAD_X + np.abs(X - HEAD_X))
    bed_m = sides_m + floor_m(np.maximum(X, 2900)) + 0.1 * np.maximum(100 - np.abs(X - HEAD_X), 0)
    assert column(derive(bed_m, (3005, 5)), "catch_km2") == pytest.approx([above_km2(3010)], rel=0.03)


def test_bad_dams_fail_alone(derive):
    dams = [(1005, 5), None, (90_000, 5), (3505, 5), ((805, 5), {"height_m": "high"})]
    found = derive(valley(), *dams, largest_km2=1)
    assert column(found, "status") == ["assumed", *["failed"] * 4]
    for words, notes in zip(
        ["no position", "outside the DEM", "too large", "not a number"], column(found, "notes")[1:]
    ):
        assert words in notes
    assert column(found, "catch_km2")[1:] == [None] * 4


def test_a_dem_of_another_place_is_refused(derive):
    with pytest.raises(InputError, match="No dam of dams lies on dem"):
        derive(valley(), (90_000, 5))


def test_the_sample_districts_ponds_get_all_that_drains_to_their_water(run_tool, sample):
    inputs = {
        "DEM": sample / "dem.tif",
        "LANDUSE": sample / "landuse.tif",
        "RAINFALL": sample / "rainfall.csv",
    }
    results = run_tool(
        "catchment",
        DAMS=sample / "dams.geojson",
        OUTPUT="TEMPORARY_OUTPUT",
        CATCHMENTS="TEMPORARY_OUTPUT",
        **inputs,
    )
    district = build_district(LOGGED)
    whole = route_drainage(fill_enclosed_holes(district.elevation_m), district.grid.cell_x)
    expected_km2 = []
    for pond in district.ponds:
        water = np.zeros(district.elevation_m.shape, bool)
        water[pond.water] = True
        expected_km2.append(whole.upstream(water).sum() * district.grid.cell_x**2 / 1e6)
    assert [row["catch_dem"] for row in results.rows()] == pytest.approx(expected_km2, rel=0.05)
    assert len(results.rows("CATCHMENTS")) == len(expected_km2)
    assert not any("mm of rain a day" in (row["notes"] or "") for row in results.rows())


def test_eight_in_ten_kakegawa_ponds_are_within_a_fifth(run_tool, shared_data, tmp_path):
    folder = shared_data / "japan" / "study-kakegawa"
    ponds = json.loads((folder / "ponds.geojson").read_text(encoding="utf-8"))
    known_km2 = np.array([pond["properties"].pop("catch_km2") for pond in ponds["features"]])
    (tmp_path / "ponds.geojson").write_text(json.dumps(ponds), encoding="utf-8")
    dem = folder / "dem10b_5238-00-01-10-11.tif"
    rows = run_tool("catchment", DAMS=tmp_path / "ponds.geojson", DEM=dem, OUTPUT="TEMPORARY_OUTPUT").rows()
    assert (np.abs([row["catch_km2"] for row in rows] / known_km2 - 1) <= 0.2).mean() >= 0.8
