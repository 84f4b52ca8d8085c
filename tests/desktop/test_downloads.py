"""From the sample's downloads to a ranking: by the single tools, and by the example model."""

import csv
import json

import numpy as np
import pytest
from qgis.core import QgsProcessingModelAlgorithm, QgsVectorLayer

from tameike_risk.engine.progress import LOGGED
from tameike_risk.engine.sample.folder import write_sample_folder
from tameike_risk.plugin.menu import EXAMPLE_MODEL

CELL_M = 15


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("ダウンロード files")
    write_sample_folder(folder, LOGGED)
    return folder


@pytest.fixture(scope="module")
def imported(run_tool, folder):
    def bring(tool, download, name):
        return run_tool(tool, INPUT=[folder / "downloads" / download], OUTPUT=folder / "imported" / name)[
            "OUTPUT"
        ]

    (folder / "imported").mkdir()
    rain = run_tool(
        "rainfrequency", INPUT=bring("importrain", "rain", "record.gpkg"), OUTPUT=folder / "design.gpkg"
    )
    return {
        "DAMS": bring("importdams", "register.csv", "dams.gpkg"),
        "DEM": bring("importdem", "dem", "dem.tif"),
        "LANDUSE": bring("importlanduse", "landuse", "landuse.tif"),
        "ESTAT": [bring("importestat", "estat", "estat.gpkg")],
        "RAINFALL": rain["OUTPUT"],
    }


@pytest.fixture(scope="module")
def assessed(run_tool, imported, folder):
    rows = run_tool("assess", **imported, CELL_SIZE=CELL_M, OUTPUT=folder / "ranked.gpkg").rows()
    return {row["dam_id"]: row for row in rows}


def test_the_register_comes_back_as_it_was_made(imported, folder):
    made = json.loads((folder / "dams.geojson").read_text(encoding="utf-8"))["features"]
    layer = QgsVectorLayer(imported["DAMS"])
    assert layer.featureCount() == len(made)
    for original, dam in zip(made, layer.getFeatures()):
        assert tuple(dam.geometry().asPoint()) == pytest.approx(original["geometry"]["coordinates"], abs=2e-5)
        for field in ("height_m", "volume_m3", "pond_m2", "catch_km2"):
            assert dam[field] == pytest.approx(original["properties"][field])


def test_the_rain_record_gives_the_design_rain_that_it_was_drawn_from(imported, folder):
    fitted = {
        (f["duration_h"], f["return_yr"]): f["rain_mm"]
        for f in QgsVectorLayer(imported["RAINFALL"]).getFeatures()
    }
    with (folder / "rainfall.csv").open(encoding="utf-8-sig") as stream:
        true = {
            (float(r["duration_h"]), float(r["return_yr"])): float(r["rain_mm"])
            for r in csv.DictReader(stream)
        }
    # Well within the record. Beyond it, a fitted law other than Gumbel's drifts away.
    for key in ((1, 10), (24, 10)):
        assert fitted[key] == pytest.approx(true[key], rel=0.08)


def test_the_downloads_give_the_damage_and_leading_dams_of_the_ready_layers(run_tool, assessed, folder):
    ready = {
        "DEM": folder / "dem.tif",
        "LANDUSE": folder / "landuse.tif",
        "ESTAT": [folder / "estat.geojson"],
    }
    direct = run_tool(
        "breach", DAMS=folder / "dams.geojson", **ready, CELL_SIZE=CELL_M, OUTPUT="TEMPORARY_OUTPUT"
    )
    damage_jpy = np.array(
        [(row["damage_jpy"], assessed[row["dam_id"]]["damage_jpy"]) for row in direct.rows()]
    )
    assert all(row["rank"] for row in assessed.values()) and len(assessed) == 12
    # The downloaded DEM has been resampled twice, so the floods differ a little.
    assert np.abs(np.diff(damage_jpy)).sum() < 0.1 * damage_jpy[:, 0].sum()
    assert np.array_equal(*np.argsort(-damage_jpy, axis=0)[:3].T)


def test_the_model_gets_what_assess_gets(qgis_process, assessed, folder):
    downloads = folder / "downloads"
    files = {f"{name.upper()}_FILES": downloads / name for name in ("dem", "landuse", "estat", "rain")}
    # How a model names its outputs depends on the QGIS version.
    model = QgsProcessingModelAlgorithm()
    model.fromFile(str(EXAMPLE_MODEL))
    (key,) = (d.name() for d in model.destinationParameterDefinitions() if d.description() == "RANKING")
    output = {key: folder / "model.gpkg"}
    qgis_process(EXAMPLE_MODEL, REGISTER=downloads / "register.csv", **files, CELL_SIZE=CELL_M, **output)
    ranked = {dam["dam_id"]: dam for dam in QgsVectorLayer(str(folder / "model.gpkg")).getFeatures()}
    assert ranked.keys() == assessed.keys()
    for field in ("rank", "p_fail", "damage_jpy", "risk_jpy"):
        assert [ranked[i][field] for i in assessed] == pytest.approx(
            [row[field] for row in assessed.values()]
        )


def test_the_model_is_valid_in_the_designer_and_holds_todays_defaults(qgis_app):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(EXAMPLE_MODEL))
    assert model.validate() == (True, []), "run scripts/write_model.py"
    not_default = set()
    for child in model.childAlgorithms().values():
        for key, (source,) in child.parameterSources().items():
            definition = child.algorithm().parameterDefinition(key)
            is_static = not (source.parameterName() or source.outputName())
            if definition is None or (is_static and source.staticValue() != definition.defaultValue()):
                not_default.add(key)
    assert not_default == {"ONLY_MISSING", "DEFAULT_SOIL"}, "run scripts/write_model.py"


def test_the_other_inputs_run_in_their_tools(run_tool, folder, small_study):
    output = {"OUTPUT": "TEMPORARY_OUTPUT"}
    inflow = {"INFLOWS": folder / "flood/inflow.geojson", "HYDROGRAPH": folder / "flood/hydrograph.csv"}
    gauges = {"GAUGES": folder / "flood/gauges.geojson", "SERIES": "TEMPORARY_OUTPUT"}
    flood = run_tool("flood", DEM=folder / "dem.tif", **inflow, **gauges, DURATION=900)
    assert flood["SUPPLIED_M3"] == pytest.approx(60 * 40 + 240 * 60 + 600 * 20)
    assert all(row["depth_m"] > 0 for row in flood.rows("SERIES") if row["time_s"] == 900)

    facilities = {"FACILITIES": folder / "decisions/facilities.geojson", "REACHED": "TEMPORARY_OUTPUT"}
    screened = run_tool(
        "legalscreening", STUDY=small_study, LANDUSE=folder / "landuse.tif", **facilities, **output
    )
    reached = {value for row in screened.rows("REACHED") for value in row.values()}
    assert "見本小学校" in reached and "高台中学校" not in reached


def test_the_options_can_be_funded(run_tool, assessed, folder):
    ranked = folder / "ranked.gpkg"
    options = folder / "decisions" / "options.csv"
    works = run_tool("countermeasures", DAMS=ranked, OPTIONS=options, BUDGET=1e8, OUTPUT="TEMPORARY_OUTPUT")
    assert 0 < works["SPENT_JPY"] <= 1e8
