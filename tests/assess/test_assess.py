"""The main job, on the synthetic sample district."""

import csv
import threading
import time
from pathlib import Path

import geopandas
import numpy as np
import pandas
import pytest
from qgis.core import QgsApplication, QgsProcessingException, QgsRasterLayer
from qgis_tools import Feedback

import tameike_risk
from tameike_risk.engine.gis.raster import open_raster
from tameike_risk.engine.study.store.folder import dam_folder

TEMPORARY = "TEMPORARY_OUTPUT"
RESULTS = (
    "p_overflow",
    "p_fail",
    "flood_m2",
    "households",
    "damage_jpy",
    "risk_jpy",
    "rank",
    "status",
    "notes",
)
MARKUP = "=1+1<b>池</b>"


def read(path):
    with open_raster(path) as raster:
        return raster.grid, raster.read_all()


def figures(rows, names=RESULTS):
    return [[row[name] for name in names] for row in rows]


@pytest.fixture(scope="module")
def quick(inputs, plain_dams, tmp_path_factory):
    def edit(features):
        features[0]["properties"]["name"] = MARKUP
        features[3]["properties"]["height_m"] = None

    return inputs | {"DAMS": plain_dams(edit), "STUDY": tmp_path_factory.mktemp("study"), "OUTPUT": TEMPORARY}


@pytest.fixture(scope="module")
def assessed(run_tool, quick):
    outputs = dict.fromkeys(
        ("DEPTH", "DAMAGE", "RISK", "WALKING", "REPORT", "CSV", "XLSX", "EXTENTS"), TEMPORARY
    )
    return run_tool("assess", **quick, **outputs)


def test_risk_is_probability_times_damage_and_sets_the_rank(assessed):
    rows = assessed.rows()
    failed = rows.pop(3)
    assert (failed["status"], failed["damage_jpy"], failed["rank"]) == ("failed", None, None)
    assert "height_m" in failed["notes"]
    for row in rows:
        assert row["risk_jpy"] == pytest.approx(row["p_fail"] * row["damage_jpy"])
        assert row["rank"] == 1 + sum(other["risk_jpy"] > row["risk_jpy"] for other in rows)
        assert row["p_slip"] is row["p_liquef"] is row["p_seismic"] is None


def test_the_maps_agree_with_each_dams_own(assessed, quick):
    rows = [row for row in assessed.rows() if row["rank"]]
    grid, worst_jpy = read(assessed["DAMAGE"])
    expected_jpy = np.full(worst_jpy.shape, np.nan, np.float32)
    for row in rows:
        own_grid, own_jpy = read(dam_folder(quick["STUDY"], row["dam_id"]) / "damage.tif")
        assert np.nansum(own_jpy) == pytest.approx(row["damage_jpy"], rel=1e-5)
        top, left = grid.cells_at(*own_grid.centres(0, 0))
        place = expected_jpy[top : top + own_grid.height, left : left + own_grid.width]
        place[:] = np.fmax(place, own_jpy)
    np.testing.assert_array_equal(worst_jpy, expected_jpy)
    assert np.nansum(read(assessed["RISK"])[1]) == pytest.approx(
        sum(row["risk_jpy"] for row in rows), rel=1e-5
    )
    depth_m = read(assessed["DEPTH"])[1]
    assert np.nanmax(depth_m) == pytest.approx(max(row["depth_m"] for row in rows))
    assert (read(assessed["WALKING"])[1][depth_m >= 1] >= 2).all()
    assert QgsRasterLayer(assessed["DEPTH"]).crs().authid().startswith("EPSG:66")
    assert figures(assessed.rows("EXTENTS"), ["dam_id", "flood_m2"]) == figures(rows, ["dam_id", "flood_m2"])


def test_the_report_keeps_unknown_spillways_apart_and_says_what_is_left_out(assessed):
    with open(assessed["REPORT"], encoding="utf-8") as report:  # noqa: PTH123
        html = report.read()
    computed, rest = html.split("<h2>Dams with a computed probability")[1].split(
        "<h2>Dams with an unknown spillway"
    )
    unknown = rest.split("<h2>")[0]
    for row in assessed.rows():
        is_unknown = row["p_basis"] == "unknown"
        assert (f">{row['dam_id']} " in unknown) == (is_unknown and bool(row["rank"]))
        assert (f">{row['dam_id']} " in computed) == (not is_unknown and bool(row["rank"]))
    assert all(words in html for words in ("not a forecast", "Loss of life", "Piping", "height_m is unknown"))
    assert "<b>池" not in html and "=1+1&lt;b&gt;池" in html
    assert 'src="http' not in html and 'href="http' not in html


def test_the_spreadsheet_is_in_rank_order_and_holds_no_formula(assessed):
    with open(assessed["CSV"], encoding="utf-8-sig", newline="") as stream:  # noqa: PTH123
        _, *lines = csv.reader(stream)
    assert [line[0] for line in lines] == [*map(str, range(1, 12)), ""]
    assert any(MARKUP in line[2] for line in lines) and not any(line[2].startswith("=") for line in lines)


def test_a_chain_of_single_tools_gives_the_same(run_tool, assessed, quick, tmp_path):
    run_tool("overflow", DAMS=quick["DAMS"], RAINFALL=quick["RAINFALL"], OUTPUT=tmp_path / "1.gpkg")
    shared = {key: quick[key] for key in ("DEM", "LANDUSE", "ESTAT", "CELL_SIZE")}
    run_tool("breach", DAMS=tmp_path / "1.gpkg", OUTPUT=tmp_path / "2.shp", **shared)
    chained = run_tool("rank", DAMS=tmp_path / "2.shp", OUTPUT=TEMPORARY).rows()
    for row, expected in zip(figures(chained, RESULTS[:-1]), figures(assessed.rows(), RESULTS[:-1])):
        assert row == pytest.approx(expected)


def test_new_prices_cost_no_flood(run_tool, assessed, quick):
    newer = run_tool("assess", **quick, EDITION=1)
    assert "Floods: 0 simulated, 11 taken" in newer.log
    assert newer.rows()[0]["damage_jpy"] > 1.1 * assessed.rows()[0]["damage_jpy"]


def test_assessing_its_own_output_changes_nothing(run_tool, assessed, quick, tmp_path):
    first = run_tool("assess", **quick | {"OUTPUT": tmp_path / "first.gpkg"})
    second = run_tool("assess", **quick | {"DAMS": tmp_path / "first.gpkg"})
    assert second.rows() == first.rows()


def test_python_gets_the_same_from_paths_and_from_frames(assessed, quick):
    paths = {key.lower(): quick[key] for key in ("DAMS", "DEM", "LANDUSE", "ESTAT", "RAINFALL", "STUDY")}
    frames = paths | {
        "dams": geopandas.read_file(quick["DAMS"]).to_crs(3857).set_axis(list("abcdefghijkl")),
        "estat": geopandas.read_file(quick["ESTAT"][0]),
        "rainfall": pandas.read_csv(quick["RAINFALL"]),
    }
    expected = np.array(figures(assessed.rows(), ["risk_jpy", "rank"]), float)
    for arguments in (paths, frames):
        frame = tameike_risk.assess(**arguments, cell_size=10)
        np.testing.assert_allclose(frame[["risk_jpy", "rank"]], expected, rtol=1e-6)
    assert frame.crs.to_epsg() == 3857 and frame.geometry.equals(frames["dams"].geometry)


def test_each_mode_runs_where_the_data_allows(run_tool, inputs, quick, plain_dams, tmp_path):
    def edit(features):
        del features[3:]
        features[0]["properties"] |= {"c_kpa": 1.0, "phi_deg": 20.0, "gamma_knm3": 19.0, "k_ms": 1e-7}
        features[1]["properties"]["catch_km2"] = None
        for feature in features:
            feature["properties"]["ky_g"] = 0.1

    hazard = tmp_path / "hazard.csv"
    hazard.write_text("pga_min_g,pga_max_g,mag_min,mag_max,annual_rate\n0.6,0.8,7,8,0.01\n", encoding="utf-8")
    rows = run_tool("assess", **inputs | {"DAMS": plain_dams(edit)}, HAZARD=[hazard], OUTPUT=TEMPORARY).rows()
    # A 1:1.8 slope (29°) of 20° soil cannot stand.
    assert [row["p_slip"] and row["p_slip"] >= 0.1 for row in rows] == [True, None, None]
    assert rows[1]["catch_km2"] > 0 and rows[1]["p_overflow"] > 0
    for row in rows:
        rain = max(row["p_overflow"], row["p_slip"] or 0)
        assert 0 < row["p_seismic"] <= 0.01
        assert row["p_fail"] == pytest.approx(1 - (1 - rain) * (1 - row["p_seismic"]))


def test_an_earlier_catchment_run_is_not_forgotten(run_tool, inputs, plain_dams, tmp_path):
    def edit(features):
        del features[3:]

    layers = {"DAMS": plain_dams(edit), "DEM": inputs["DEM"], "LANDUSE": inputs["LANDUSE"]}
    traced = run_tool("catchment", **layers, CATCHMENT_CELL=10, OUTPUT=tmp_path / "traced.gpkg")
    alone = run_tool("overflow", DAMS=traced["OUTPUT"], RAINFALL=inputs["RAINFALL"], OUTPUT=TEMPORARY).rows()
    rows = run_tool(
        "assess", **inputs | {"DAMS": traced["OUTPUT"]}, CATCHMENT_CELL=10, OUTPUT=TEMPORARY
    ).rows()
    assert all(row["runoff"] for row in rows) and rows[1]["next_dam"] == "S03"
    assert [row["p_overflow"] for row in rows] == pytest.approx([row["p_overflow"] for row in alone])


def test_a_users_own_safety_factor_may_be_text(run_tool, inputs, plain_dams):
    def edit(features):
        del features[1:]
        features[0]["properties"]["fs_min"] = "1.2以上"

    results = run_tool("assess", **inputs | {"DAMS": plain_dams(edit)}, OUTPUT=TEMPORARY, REPORT=TEMPORARY)
    assert "1.2以上" in Path(results["REPORT"]).read_text(encoding="utf-8")


def test_screening_simulates_the_top_and_predicts_the_rest(run_tool, inputs, plain_dams):
    def edit(features):
        features[:] = [
            {
                **feature,
                "properties": feature["properties"] | {"dam_id": f"{number}-{volume}", "volume_m3": volume},
            }
            for number, feature in enumerate(features)
            for volume in (2000, 6000, 15_000)
        ]

    options = {"DAMS": plain_dams(edit), "CELL_SIZE": 20, "SCREENING_SAMPLE": 16, "SCREENING_TOP": 4}
    rows = run_tool(
        "assess", **inputs | options, SCREENING=True, OUTPUT=TEMPORARY, REPORT=TEMPORARY, REPORT_SHEETS=5
    ).rows()
    predicted = [row for row in rows if row["dmg_basis"] == "response surface"]
    assert 0 < len(predicted) <= 20 and all(row["rank"] for row in rows)
    assert all(
        row["rank"] > 4 and row["flood_m2"] is None and "predicted" in row["notes"] for row in predicted
    )


@pytest.mark.parametrize(
    ("key", "wrong", "message"),
    [
        ("DAMS", "RAINFALL", "rainfall has no"),
        ("DEM", "LANDUSE", "landuse is land use, not a DEM"),
        ("LANDUSE", "DEM", "dem"),
        ("RAINFALL", "DAMS", "has no field duration_h"),
    ],
)
def test_a_wrong_layer_is_refused_before_any_flood(run_tool, quick, tmp_path, key, wrong, message):
    with pytest.raises(QgsProcessingException, match=message):
        run_tool("assess", **quick | {key: quick[wrong], "STUDY": tmp_path})
    assert not (tmp_path / "floods").exists()


def test_cancel_stops_the_floods(run_tool, inputs, plain_dams, tmp_path):
    feedback = Feedback()

    def cancel_at_the_first_flood():
        deadline = time.monotonic() + 120
        while not any(tmp_path.glob("floods/*")) and time.monotonic() < deadline:
            time.sleep(0.005)
        feedback.cancel()

    threading.Thread(target=cancel_at_the_first_flood, daemon=True).start()
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run_tool(
            "assess",
            feedback,
            **inputs | {"DAMS": plain_dams(), "CELL_SIZE": 5},
            STUDY=tmp_path,
            OUTPUT=TEMPORARY,
        )
    assert len(list(tmp_path.glob("floods/*"))) < 12


def test_assess_offers_each_tools_options_with_that_tools_default(qgis_app):
    def defaults(tool_id):
        tool = QgsApplication.processingRegistry().createAlgorithmById(f"tameike:{tool_id}")
        kinds = ("number", "enum", "boolean")
        return {p.name(): p.defaultValue() for p in tool.parameterDefinitions() if p.type() in kinds}

    offered = defaults("assess")
    for tool_id in ("catchment", "overflow", "slip", "liquefaction", "seismic", "breach", "rank"):
        own = defaults(tool_id)
        differing = {key for key in own if key not in offered or offered[key] != own[key]}
        assert differing <= {"DEFAULT_SOIL", "ONLY_MISSING", "DRAWN_DAMS", "LOSS"}, tool_id


def test_a_users_own_slip_probability_counts_where_there_is_no_soil_data(run_tool, quick, plain_dams):
    def edit(features):
        del features[1:]
        features[0]["properties"] |= {"p_slip": "0.5", "p_overflow": 0.9, "spill_m3s": 500}

    results = run_tool("assess", **quick | {"DAMS": plain_dams(edit), "STUDY": None}, REPORT=TEMPORARY)
    assert figures(results.rows(), ["p_overflow", "p_fail", "mode"]) == [[1 / 400, 0.5, "slip"]]
    assert "p_overflow is kept as u_p_overfl" in results.log and "p_slip is kept" not in results.log
