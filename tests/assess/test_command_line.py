"""Through the real `qgis_process`."""

import os

import pytest

from tameike_risk.engine.formats.vector import read_vector

BLOCKED = ("numba", "rasterio", "dask", "distributed", "pandas", "geopandas", "pyproj")


def test_the_sample_ranks_the_same_with_the_optional_packages_blocked(qgis_process, inputs, tmp_path):
    for name in BLOCKED:
        (tmp_path / f"{name}.py").write_text(f"raise ModuleNotFoundError(name='{name}')", encoding="utf-8")
    blocked = {"PYTHONPATH": f"{tmp_path}{os.pathsep}{os.environ['PYTHONPATH']}"}
    outputs = dict.fromkeys(("DEPTH", "REPORT", "XLSX", "EXTENTS"), "TEMPORARY_OUTPUT")
    qgis_process("assess", **inputs, OUTPUT=tmp_path / "full.gpkg")
    qgis_process("assess", blocked, **inputs, **outputs, OUTPUT=tmp_path / "stock.gpkg")
    full, stock = (read_vector(tmp_path / name).rows for name in ("full.gpkg", "stock.gpkg"))
    assert sorted(row["rank"] for row in full) == list(range(1, 13))
    assert [row["rank"] for row in stock] == [row["rank"] for row in full]
    assert [row["damage_jpy"] for row in stock] == pytest.approx(
        [row["damage_jpy"] for row in full], rel=0.01
    )
    # The two solver paths round differently, so identical errors would mean that Numba was not blocked.
    assert [row["mass_err"] for row in stock] != [row["mass_err"] for row in full]


def test_every_kakegawa_pond_is_ranked_and_keeps_its_water(qgis_process, shared_data, tmp_path):
    area = shared_data / "japan" / "study-kakegawa"
    qgis_process("importestat", INPUT=area / "tblT001100S5238.zip", OUTPUT=tmp_path / "estat.gpkg")
    qgis_process(
        "assess",
        DAMS=area / "ponds.geojson",
        DEM=area / "dem10b_5238-00-01-10-11.tif",
        LANDUSE=area / "landuse_100m.tif",
        ESTAT=tmp_path / "estat.gpkg",
        RAINFALL=area / "rainfall.csv",
        OUTPUT=tmp_path / "ranked.gpkg",
    )
    rows = read_vector(tmp_path / "ranked.gpkg").rows
    assert len(rows) == 300 and all(row["rank"] and row["mass_err"] < 1e-4 for row in rows)
    assert sum(row["p_basis"] == "unknown" for row in rows) == 33
