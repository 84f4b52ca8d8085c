"""`damage` and `pricetemplate`, run as QGIS runs them."""

from dataclasses import replace

import numpy as np
import pytest
from damage_cases import mesh_grid, mesh_layer, plane, polygon_file, raster_file, worked_example
from qgis.core import QgsProcessingException

from tameike_risk.engine.gis.crs import LONLAT, transform_bounds
from tameike_risk.engine.gis.grid import Grid
from tameike_risk.engine.gis.raster import open_raster


@pytest.fixture
def inputs(tmp_path):
    grid, codes, depth_m, layer = worked_example()
    return {
        "DEPTH": raster_file(tmp_path, grid, depth_m),
        "LANDUSE": raster_file(tmp_path, grid, codes),
        "ESTAT": [polygon_file(tmp_path / "国勢 &調査.geojson", layer)],
        "PREFECTURE": 34,
    }


def values(path):
    with open_raster(path) as raster:
        return raster.read_all()


def test_worked_example_with_every_output(run_tool, inputs, tmp_path):
    maps = {key: tmp_path / f"{key}.tif" for key in ("DAMAGE", "RESIDENTIAL", "BUSINESS", "FARM")}
    report = tmp_path / "報告.html"
    results = run_tool("damage", **inputs, **maps, BREAKDOWN="TEMPORARY_OUTPUT", REPORT=report)
    assert (results["TOTAL_JPY"], results["HOUSEHOLDS"], results["PARTIAL"]) == pytest.approx(
        (41_279_750, 9, 0)
    )
    sums = [np.nansum(values(path)) / 1000 for path in maps.values()]
    assert sums == pytest.approx([41279.75, 32143.61, 9003.40, 132.73], abs=0.02)
    assert np.isfinite(values(maps["DAMAGE"])).sum() == 18
    assert sum(row["damage_jpy"] for row in results.rows("BREAKDOWN")) == pytest.approx(results["TOTAL_JPY"])
    page = report.read_text(encoding="utf-8")
    assert all(text in page for text in ("JPY 41.3 million", "Hiroshima", "2023", "国勢 &amp;調査", "<svg"))
    assert run_tool("damage", **inputs, EDITION=1)["TOTAL_JPY"] == pytest.approx(61_008_770)


def test_sediment_map_on_another_grid(run_tool, inputs, tmp_path):
    deposit = raster_file(tmp_path, plane(50, (1, 1), north=-100), np.float32([[0.1]]))
    added_jpy = 2 * 625 * 0.53 * 187 * (0.70 - 0.24)
    assert run_tool("damage", **inputs, SEDIMENT=deposit)["TOTAL_JPY"] == pytest.approx(
        41_279_750 + added_jpy
    )


@pytest.mark.parametrize("crs", [LONLAT, "EPSG:3857"])
def test_cells_are_priced_by_their_area_on_the_ground(run_tool, tmp_path, crs):
    land = mesh_grid(1)
    west, south, east, north = transform_bounds(LONLAT, crs, land.bounds)
    grid = Grid(west, north, (east - west) / 300, (north - south) / 290, 300, 290, crs)
    codes = np.full((10, 10), 100, np.uint16)
    results = run_tool(
        "damage",
        DEPTH=raster_file(tmp_path, grid, np.full((290, 300), 0.2, np.float32)),
        LANDUSE=raster_file(tmp_path, land, codes),
        ESTAT=[polygon_file(tmp_path / "mesh.geojson", mesh_layer({(0, 0): {"households": 40}}))],
        BREAKDOWN="TEMPORARY_OUTPUT",
    )
    terms = {row["term"]: row["damage_jpy"] for row in results.rows("BREAKDOWN")}
    # On the GRS80 ellipsoid at 34.42 degrees north, 30" by 45" is 924.4 m by 1149.1 m.
    assert terms["rice"] == pytest.approx(924.4 * 1149.1 * 0.53 * 187 * 0.21, rel=1e-3)
    assert results["HOUSEHOLDS"] == pytest.approx(40, rel=1e-3)
    assert terms["stock"] is None and results["PARTIAL"] == 1 and "national mean" in results.log


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
def test_the_template_comes_back_unchanged(run_tool, inputs, tmp_path, suffix):
    template = run_tool("pricetemplate", OUTPUT=tmp_path / f"単価.{suffix}")["OUTPUT"]
    results = run_tool("damage", **inputs, PRICES=template)
    assert results["TOTAL_JPY"] == pytest.approx(41_279_750) and "単価: 0." in results.log


def test_an_edited_template_saved_by_japanese_excel(run_tool, inputs, tmp_path):
    template = tmp_path / "prices.csv"
    run_tool("pricetemplate", OUTPUT=template)
    text = (
        template.read_text(encoding="utf-8-sig")
        .replace("256200.0", "256200")
        .replace(",34,,256200", ",広島県,,0")
    )
    template.write_text(text, encoding="cp932")
    assert run_tool("damage", **inputs, PRICES=template)["TOTAL_JPY"] == pytest.approx(
        41_279_750 - 21_801_340
    )


@pytest.mark.parametrize(
    ("grid", "depth_m", "message"),
    [
        (plane(25, (2, 2)), 250, "cannot be a depth"),
        (plane(25, (2, 2), west=9000), 1, "lies outside"),
        (replace(plane(25, (2, 2)), crs=""), 1, "no coordinate system"),
    ],
)
def test_a_wrong_depth_layer_leaves_no_output(run_tool, inputs, tmp_path, grid, depth_m, message):
    inputs["DEPTH"] = raster_file(tmp_path, grid, np.full((2, 2), depth_m, np.float32))
    with pytest.raises(QgsProcessingException, match=f"{inputs['DEPTH'].stem}.*{message}"):
        run_tool("damage", **inputs, DAMAGE=tmp_path / "out" / "damage.tif")
    assert not list(tmp_path.glob("out/*"))


def test_a_dry_raster_costs_nothing(run_tool, inputs):
    results = run_tool("damage", **inputs, MIN_DEPTH=5, REPORT="TEMPORARY_OUTPUT")
    assert (results["TOTAL_JPY"], results["HOUSEHOLDS"]) == (0, 0) and "no cell as deep as 5 m" in results.log


def test_all_of_kakegawas_households_are_found_once(run_tool, shared_data, tmp_path):
    folder = shared_data / "japan" / "study-kakegawa"
    layers = [
        run_tool("importestat", INPUT=[folder / name], OUTPUT=tmp_path / f"{name}.gpkg")["OUTPUT"]
        for name in ("tblT000846S5238.zip", "tblT001100S5238.zip")
    ]
    grid = Grid(138, 34 + 5 / 6, 0.25 / 333, 1 / 6 / 271, 333, 271, LONLAT)
    depth = raster_file(tmp_path, grid, np.ones((271, 333), np.float32))
    results = run_tool("damage", DEPTH=depth, LANDUSE=folder / "landuse_100m.tif", ESTAT=layers)
    assert (results["HOUSEHOLDS"], results["PEOPLE"]) == pytest.approx((79_769, 211_884), abs=0.5)
    assert "2020) is used in place of" in results.log and "cover" not in results.log


def test_small_areas_as_they_come_conserve_their_households(run_tool, shared_data, tmp_path):
    grid = Grid(139.5, 35.7, 0.00125, 1 / 1200, 96, 96, LONLAT)
    codes = np.random.default_rng(0).choice([100, 700, 1100], (96, 96)).astype(np.uint16)
    results = run_tool(
        "damage",
        DEPTH=raster_file(tmp_path, grid, np.ones((96, 96), np.float32)),
        LANDUSE=raster_file(tmp_path, grid, codes),
        ESTAT=[shared_data / "japan" / "estat-small-area" / "r2ka13208.geojson"],
    )
    assert (results["HOUSEHOLDS"], results["PEOPLE"]) == pytest.approx((120_945, 242_614))
    assert "Tokyo" in results.log and "outside the cover of the census" in results.log
    assert "overlap" not in results.log
