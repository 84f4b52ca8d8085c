import zipfile
from dataclasses import replace

import numpy as np
import pytest
from geodata_cases import census_text, put

from tameike_risk.engine.gis.grid import Grid
from tameike_risk.engine.gis.raster import open_raster, write_raster
from tameike_risk.engine.sample.geodata_downloads import dbf_bytes, gsi_tile_xml, write_l03b_downloads


def test_importdem_takes_a_folder(run_tool, tmp_path):
    put(tmp_path / "標高 データ/tile.xml", gsi_tile_xml("52387400", np.array([[1.5, np.nan, 3]])))
    results = run_tool("importdem", INPUT=[tmp_path / "標高 データ"], OUTPUT=tmp_path / "標高.tif")
    np.testing.assert_array_equal(open_raster(results["OUTPUT"]).read_all(), [[1.5, np.nan, 3]])


def test_importlanduse_asks_for_the_datum_and_then_uses_it(run_tool, tmp_path):
    from qgis.core import QgsProcessingException

    path = put(tmp_path / "old.dbf", dbf_bytes({"L03b_001": ["5339000000"], "L03b_002": ["7"]}))
    with pytest.raises(QgsProcessingException, match="DATUM"):
        run_tool("importlanduse", INPUT=[path], OUTPUT=tmp_path / "land.tif")
    raster = open_raster(
        run_tool("importlanduse", INPUT=[path], DATUM=1, OUTPUT=tmp_path / "land.tif")["OUTPUT"]
    )
    assert (raster.read_all().tolist(), raster.grid.west) == ([[700]], 139)


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_importestat_writes_polygons_with_nulls(run_tool, tmp_path, suffix):
    path = put(tmp_path / "a.txt", census_text({"5238000012": (5, 2)}, "T009999"))
    output = tmp_path / f"estat.{suffix}"
    table = run_tool("importestat", INPUT=[path], MESH_SIZE=1, YEAR=2025, OUTPUT=output).table()
    fields = ("key_code", "mesh_m", "year", "households", "offices")
    assert [table.rows[0][field] for field in fields] == ["5238000012", 250, 2025, 2, None]
    assert (table.crs, table.geometries[0].bounds[0]) == ("EPSG:6668", pytest.approx(138 + 1 / 320))


def test_damage_uses_raw_l03b_and_the_municipal_yield(run_tool, tmp_path):
    grid = Grid(138.0, 34.675, 1 / 800, 1 / 1200, 10, 10, "EPSG:6668")  # the 1 km mesh 52380000
    codes = np.full((10, 10), 100)
    codes[-1, 0] = 700
    zipfile.ZipFile(write_l03b_downloads(tmp_path, grid, codes)[0]).extractall(tmp_path)
    # Only paddy in the uninhabited north of the mesh is flooded.
    write_raster(tmp_path / "depth.tif", replace(grid, height=4), np.full((4, 10), 0.7))
    census = put(tmp_path / "census.txt", census_text({"523800001": (30, 10)}))
    places = put(tmp_path / "22.csv", "市区町村コード,基準メッシュ・コード\n22213,52380000\n")
    totals = []
    for share in (1, 0.25):
        table = put(tmp_path / "rice.csv", f"city,rice_kg10a,rice_share\n22213,500,{share}\n")
        layer = tmp_path / f"estat{share}.gpkg"
        run_tool("importestat", INPUT=[census], MUNICIPAL=[table, places], OUTPUT=layer)
        inputs = {
            "DEPTH": tmp_path / "depth.tif",
            "LANDUSE": tmp_path / "L03-b-21_5238.shp",
            "ESTAT": [layer],
        }
        totals.append(run_tool("damage", **inputs)["TOTAL_JPY"])
    # 40 cells of 92.4 by 114.6 m, at 187 JPY/kg and the damage rate 0.24.
    expected_jpy = 40 * 92.4 * 114.6 * 0.5 * 187 * 0.24
    assert totals == pytest.approx([expected_jpy, expected_jpy / 4], rel=0.005)
