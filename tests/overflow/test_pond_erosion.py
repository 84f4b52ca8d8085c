import json
from datetime import datetime, timedelta

import numpy as np
import pytest
from rain_cases import dam_table, rain_rows, rainfall, write_csv

from tameike_risk.engine.errors import InputError
from tameike_risk.engine.failure.pond_erosion import NEVER, Bank, erode, outflow_with_breach_m3s
from tameike_risk.engine.failure.routing import Pool
from tameike_risk.engine.flood.hydrograph import breach_hydrograph
from tameike_risk.engine.gis.grid import Window, plane_grid
from tameike_risk.engine.gis.raster import write_raster
from tameike_risk.engine.study.hydrology.overflow import overflow_with_outcomes
from tameike_risk.engine.study.hydrology.overflow_settings import Method, OverflowSettings
from tameike_risk.engine.study.store.folder import StudyDam, dam_folder

# One mm/h of rain on this catchment is 0.1 m3/s.
POND = {"catch_km2": 0.45, "runoff": 0.8, "spill_m3s": 4.0, "pond_m2": 2000, "freeboard": 1.0, "length_m": 10}
UPPER = POND | {
    "dam_id": "A",
    "next_dam": "B",
    "height_m": 8,
    "volume_m3": 40_000,
    "cover": "bare",
    "spill_m3s": 6,
}
LOWER = POND | {"dam_id": "B", "catch_km2": 0.9, "spill_m3s": 16, "cover": "poor"}
CERTAIN = {"runoff_spread": 0, "crest_sd_m": 0}


def eroded(*rows, record=None, **settings):
    chosen = OverflowSettings(method=Method.EROSION, **settings)
    return overflow_with_outcomes(dam_table(*rows), rainfall(record=record), chosen)


def rows_of(*rows, **settings):
    return eroded(*rows, **settings).dams.table.rows


def test_steady_overflow_strips_good_grass_in_the_closed_form_time():
    inflow_m3s = np.tile([0.51466 * 20, 0.01], (400, 1))
    erosion = erode(Pool(1e-3, 0.0, 0.0, 34.0), Bank(20, 2.0, np.full(2, 1.8), 0.492e6), inflow_m3s, 10.0)
    assert erosion.failure_step.tolist() == [2236.8 // 10, NEVER]
    assert erosion.overtopped.tolist() == [True, True]


def test_a_breach_passes_on_the_whole_pond_and_the_whole_flood():
    inflow_m3s, breach = np.tile([5.0, 0.1], (300, 1)), breach_hydrograph(8, 40_000)
    erosion = erode(Pool(9000, 1.0, 1.0, 17.0), Bank(10, 2.0, np.full(2, 0.76), 0.103e6), inflow_m3s, 60.0)
    stored_m3 = 40_000 + 9000 * erosion.failure_level_m
    outflow_m3s = outflow_with_breach_m3s(
        erosion, inflow_m3s, 60.0, stored_m3, lambda s: breach.released_m3(s) / 40_000
    )
    assert 60 * outflow_m3s[:, 0].sum() == pytest.approx(40_000 + 5 * 18_000)
    assert outflow_m3s[:, 0].argmax() == erosion.failure_step[0] + 1
    assert outflow_m3s[:, 1].max() < 0.1


def test_a_steady_day_of_rain_gives_the_closed_form_probability():
    """With no storage, the work is the volume over the crest; the day's rain is 80 + 80 log10(T) mm."""
    start = datetime(2018, 7, 6)
    record = [{"time": start + timedelta(hours=hour), "duration_h": 1, "rain_mm": 9} for hour in range(1, 25)]
    dam = POND | {"spill_m3s": 1e-9, "pond_m2": 1, "length_m": 200, "slope_dn": 2, "cover": "poor"}
    work_per_m2 = 8 * 9.81 / 5**0.5 / 0.08
    failing_mm = (0.103e6 + 0.76**3 * 25 * 3600) / work_per_m2 * 200 / 360
    (row,) = rows_of(dam, record=record, **CERTAIN)
    assert row["p_overflow"] == pytest.approx(10 ** (1 - failing_mm / 80), rel=0.05)


def test_bare_soil_fails_when_the_routed_pond_overflows_and_better_grass_holds_longer():
    covers = rows_of(*(POND | {"cover": cover} for cover in ("bare", "poor", "average", "良好")), **CERTAIN)
    routed = overflow_with_outcomes(dam_table(POND), rainfall(), OverflowSettings(method=Method.ROUTED))
    assert covers[0]["p_overflow"] == pytest.approx(routed.dams.table.rows[0]["p_overflow"], rel=0.05)
    assert {row["p_crest"] for row in covers} == {covers[0]["p_overflow"]}
    assert np.all(np.diff([row["p_over_raw"] for row in covers]) < 0)


def test_the_standard_error_covers_the_scatter_between_seeds():
    rows = [rows_of(POND | {"cover": "poor"}, seed=seed, erosion_trials=512)[0] for seed in range(8)]
    scatter = np.std([row["p_overflow"] for row in rows], ddof=1)
    assert 0 < scatter < 1.5 * np.mean([row["p_over_se"] for row in rows])


def test_a_breach_upstream_brings_down_the_pond_below():
    upper, lower = rows_of(UPPER, LOWER)
    assert rows_of(LOWER)[0]["p_overflow"] < upper["p_overflow"] / 100
    assert lower["p_overflow"] == lower["p_cascade"] == pytest.approx(upper["p_overflow"])
    assert upper["p_cascade"] == 0


def test_a_pond_that_holds_shelters_the_one_below():
    lower = LOWER | {"cover": "bare", "spill_m3s": 6}
    sheltered = rows_of(UPPER | {"pond_m2": 1e7}, lower, **CERTAIN)[1]
    own_catchment_only = rows_of(lower | {"catch_km2": 0.45}, **CERTAIN)[0]
    assert sheltered["p_overflow"] == pytest.approx(own_catchment_only["p_overflow"], rel=0.03)


def test_outcomes_exclude_each_other_and_add_up_to_each_ponds_probability():
    result = eroded(LOWER | {"cover": "bare", "spill_m3s": 12}, UPPER | {"volume_m3": 300}, crest_sd_m=0.2)
    lower, upper = result.dams.table.rows
    chance = {outcome.failing: outcome.probability for outcome in result.outcomes}
    assert set(chance) == {(), ("A",), ("B",), ("A", "B")}
    assert sum(chance.values()) == pytest.approx(1)
    assert chance["A",] + chance["A", "B"] == pytest.approx(upper["p_overflow"])
    assert chance["B",] + chance["A", "B"] == pytest.approx(lower["p_overflow"])


def test_row_order_changes_nothing():
    assert rows_of(UPPER, LOWER) == rows_of(LOWER, UPPER)[::-1]


def test_a_bad_or_unknown_pond_upstream_is_named_below():
    bad, below = rows_of(UPPER | {"cover": "moss"}, LOWER)
    assert (bad["status"], "A, could not be assessed" in below["notes"]) == ("failed", True)
    assert below["p_overflow"] == rows_of(LOWER)[0]["p_overflow"]
    unknown, below = rows_of(UPPER | {"spill_m3s": None}, LOWER)
    assert (unknown["p_overflow"], unknown["p_basis"], "unknown spillway" in below["notes"]) == (
        1,
        "unknown",
        True,
    )


def test_a_loop_is_refused_with_its_row():
    with pytest.raises(InputError, match=r"row 2: .*A → B → A"):
        eroded(UPPER | {"dam_id": "Z", "next_dam": "A"}, UPPER, LOWER | {"next_dam": "A"})


def test_outcomes_get_their_damage_from_a_study_through_the_tools(run_tool, tmp_path):
    pair = [UPPER | {"dam_id": "S02", "next_dam": "S03"}, LOWER | {"dam_id": "S03"}]
    inputs = {
        "DAMS": write_csv(tmp_path / "pair.csv", [pair[0] | {"damage_jpy": 5}, pair[1] | {"damage_jpy": 7}]),
        "RAINFALL": write_csv(tmp_path / "rain.csv", rain_rows()),
        "METHOD": 3,
        "OUTPUT": "TEMPORARY_OUTPUT",
        "OUTCOMES": "TEMPORARY_OUTPUT",
    }
    none, both = run_tool("overflow", **inputs).rows("OUTCOMES")
    assert (none["count"], none["risk_jpy"]) == (0, 0)
    assert (both["failing"], both["damage_lo"], both["damage_jpy"], both["damage_hi"]) == (
        "S02, S03",
        7,
        None,
        12,
    )

    (tmp_path / "study").mkdir()
    manifest = {
        "format_version": 1,
        "complete": True,
        "crs": "EPSG:6676",
        "cell_m": 10,
        "dams": ["S02", "S03"],
    }
    (tmp_path / "study" / "study.json").write_text(json.dumps(manifest), encoding="utf-8")
    for dam, column, cell_jpy in ((pair[0], -1, [1, 4]), (pair[1], 0, [2, np.nan, 5])):
        folder = dam_folder(tmp_path / "study", dam["dam_id"])
        folder.mkdir(parents=True)
        size = (dam.get("height_m", 1), dam.get("volume_m3", 1))
        entry = StudyDam(dam["dam_id"], "", [0, 0], [0, 0], *size, [], {}, {}, [], {})
        (folder / "result.json").write_text(json.dumps(vars(entry)), encoding="utf-8")
        grid = plane_grid("EPSG:6676", 10).part(Window(7, column, 1, len(cell_jpy)))
        write_raster(folder / "damage.tif", grid, np.array([cell_jpy], np.float32))
    _, both = run_tool("overflow", STUDY=tmp_path / "study", **inputs).rows("OUTCOMES")
    assert (both["damage_jpy"], both["risk_jpy"]) == pytest.approx((1 + 4 + 5, 10 * both["p_outcome"]))

    resized = [pair[0] | {"volume_m3": 2 * pair[0]["volume_m3"]}, pair[1]]
    inputs["DAMS"] = write_csv(tmp_path / "resized.csv", resized)
    assert run_tool("overflow", STUDY=tmp_path / "study", **inputs).rows("OUTCOMES")[-1]["damage_jpy"] is None
