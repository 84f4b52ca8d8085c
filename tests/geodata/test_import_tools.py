import numpy as np
import pytest
from geodata_cases import census_text, put

from tameike_risk.engine.gis.raster import open_raster
from tameike_risk.engine.sample.geodata_downloads import dbf_bytes, gsi_tile_xml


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
