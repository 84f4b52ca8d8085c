"""The liquefaction tool, run as QGIS runs it."""

import math

import pytest
from csv_tables import read_rows, table_of, write_rows
from qgis.core import QgsProcessingException

from tameike_risk.engine.sample.earthquake import boring_xml
from tameike_risk.engine.study.dam_table import DamTable
from tameike_risk.engine.study.earthquake.liquefaction import assess_liquefaction
from tameike_risk.engine.study.earthquake.quake_settings import LiquefactionSettings

DAM_SR = {"dam_id": "SR", "height_m": 10, "freeboard": 1.6, "pga_g": 0.135}
TEMPORARY = "TEMPORARY_OUTPUT"


@pytest.fixture
def liquefaction(run_tool, tmp_path):
    def run(dams, **parameters):
        tables = {
            key: write_rows(tmp_path / f"{key}.csv", value) if isinstance(value, list) else value
            for key, value in {"DAMS": dams, **parameters}.items()
        }
        return run_tool("liquefaction", OUTPUT=TEMPORARY, **tables)

    return run


def column(rows, name):
    return [float(row[name]) for row in rows]


@pytest.mark.parametrize(
    ("energy", "model", "tolerance"),
    [(1.0, "model_p_liq_ce_1_000", 0.11), (1.057, "model_p_liq_ce_1_057", 0.02)],
)
def test_the_twelve_korean_dams(liquefaction, published, energy, model, tolerance):
    dams = published / "liquefaction_pilot_dams.csv"
    rows = liquefaction(dams, FIELD_NAMES="pga_g=base_pga_g", ENERGY_FACTOR=energy).rows()
    assert len(rows) == 12
    assert column(rows, "p_trigger") == pytest.approx(column(rows, model), abs=1e-5)
    assert column(rows, "p_trigger") == pytest.approx(column(rows, "printed_p_liq"), abs=tolerance)


def test_the_printed_yearly_probabilities_and_ranks_follow_from_the_printed_factors(liquefaction, published):
    dams = read_rows(published / "liquefaction_pilot_dams.csv")
    for dam in dams:
        # The study's settlement curve is lost, so each dam gets the settlement behind its printed factor.
        p_breach = 1.87e-3 if dam["dam"] == "DN" else float(dam["printed_p_fail_given_liq"])
        freeboard_m = float(dam["crest_el_m"]) - float(dam["water_el_m"])
        dam.update(pga_g=dam["base_pga_g"], settle_m=freeboard_m + 0.15 + 1.8 * p_breach)
    rows = liquefaction(dams, ENERGY_FACTOR=1.057).rows()
    assert [row["liq_rank"] for row in rows] == column(rows, "printed_rank")
    with_printed_trigger = [row["p_liquef"] / row["p_trigger"] * float(row["printed_p_liq"]) for row in rows]
    assert with_printed_trigger == pytest.approx(column(rows, "printed_annual_p_fail"), rel=5e-3, abs=1e-15)


@pytest.mark.parametrize(("heading", "scale"), [("sr_ratio", 1), ("sr_kpa", 60.046)])
def test_the_whole_event_tree(liquefaction, heading, scale):
    curve = [{heading: 0.15 * scale, "s_over_h": 0.1}, {heading: 0.05 * scale, "s_over_h": 0.3}]
    (row,) = liquefaction([DAM_SR], SETTLEMENT=curve).rows()
    names = ("p_trigger", "sr_ratio", "liq_set_m", "liq_over_m", "liq_breach", "p_liquef", "fl_min")
    expected = [0.71055, 0.10191, 1.9618, 0.3618, 0.11765, 8.803e-5, 1.274]
    assert [row[name] for name in names] == pytest.approx(expected, rel=1e-3)
    assert "spt_n 9, fines_pct 20, layer_m 5" in row["notes"]


def test_breach_rules(liquefaction):
    dams = [DAM_SR | {"settle_m": 1.6 + depth_m} for depth_m in (-0.1, 0, 0.15, 0.375, 0.8, 1.2)]
    assert column(liquefaction(dams).rows(), "liq_breach") == pytest.approx([0, 0, 0, 0.125, 0.625, 1])
    strict = liquefaction(dams, BREACH_RULE=1).rows()
    assert column(strict, "liq_breach") == [0, 1, 1, 1, 1, 1]
    assert [row["liq_rank"] for row in strict] == [6, 1, 1, 1, 1, 1]
    assert "Any overtopping" in strict[0]["notes"]
    own = [{"overtopping_depth_m": 0, "p_fail": 0.5}, {"overtopping_depth_m": 1.5, "p_fail": 1}]
    assert column(liquefaction(dams, BREACH_RESPONSE=own).rows(), "liq_breach")[:3] == pytest.approx(
        [0, 0.5, 0.55]
    )


def test_without_a_settlement_the_failure_is_empty_and_the_user_is_told(liquefaction, tmp_path):
    results = liquefaction([DAM_SR | {"name": "<b>$池$"}], REPORT=tmp_path / "report.html")
    (row,) = results.rows()
    assert (row["p_liquef"], row["liq_rank"], row["pl"], row["status"]) == (None, None, None, "assumed")
    assert row["p_trig_yr"] == pytest.approx(1.0531e-3 * 0.71055, rel=1e-3)
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert all("settle_m" in text for text in (row["notes"], results.log, report))
    assert "35 % fines" in report
    assert "<b>" not in report


def test_over_a_hazard_every_bin_counts_with_its_own_magnitude(liquefaction):
    bins = [(0, 0.01, 5, 6, 0.3), (0.13, 0.14, 6, 7, 0.002), (0.5, "", 7, 8, 0.0005)]
    hazard = [
        dict(zip(("pga_min_g", "pga_max_g", "mag_min", "mag_max", "annual_rate"), each)) for each in bins
    ]
    (row,) = liquefaction([DAM_SR | {"settle_m": 2.2, "pga_g": ""}], HAZARD=hazard).rows()
    rate = 0.002 * 0.71055 + 0.0005
    assert row["p_trig_yr"] == pytest.approx(1 - math.exp(-rate), rel=1e-4)
    assert row["p_liquef"] == pytest.approx(1 - math.exp(-0.25 * rate), rel=1e-4)
    assert row["liq_pga_g"] == pytest.approx(
        0.13 * (0.5 / 0.13) ** (math.log(2.5 / 1.05366) / math.log(5)), rel=1e-4
    )


def test_fl_of_other_soils_and_motions(liquefaction):
    assert liquefaction([DAM_SR], FL_MOTION=2).rows()[0]["fl_min"] == pytest.approx(0.4306, rel=1e-3)
    loose = DAM_SR | {"spt_n": 4, "fines_pct": 5}
    assert liquefaction([loose]).rows()[0]["fl_min"] == pytest.approx(0.8018, rel=1e-3)
    assert liquefaction([loose], FL_ZONE=4, FL_GROUND=2).rows()[0]["fl_min"] == pytest.approx(
        0.8018 * 0.15 / (0.7 * 0.18), rel=1e-3
    )


def test_a_log_gives_the_layer_fl_and_pl(liquefaction, tmp_path):
    strata = [(1.5, "砂", "S"), (4, "砂質粘土", "CS"), (6, "シルト質砂", "SM"), (8, "砂礫", "GS")]
    tests = [(0.85, 1, 300), (2.85, 2, 300), (4.85, 4, 300)]
    log = tmp_path / "BED0001.XML"
    log.write_bytes(boring_xml("No.1", (135, 35), strata, tests, 1.6).encode("cp932"))
    dams = [DAM_SR | {"height_m": 8, "fines_pct": 5, "boring": name} for name in ("No.1", "bed0001", "No.9")]
    by_name, by_file, unknown = liquefaction(dams, BORINGS=log, REPORT=tmp_path / "report.html").rows()
    for row in (by_name, by_file):
        assert (row["liq_n"], row["liq_z_m"], row["pl_class"]) == (4, 5, "low")
        assert [row["fl_min"], row["pl"]] == pytest.approx([0.8018, (1 - 0.8018) * 7.5 * 2], rel=1e-3)
    assert "leaves out 2.0 m" in by_name["notes"]
    assert unknown["status"] == "failed"
    assert '"No.9"' in unknown["notes"]


def test_both_real_logs_give_their_n_values(liquefaction, shared_data, tmp_path):
    dams = tmp_path / "dams.geojson"
    dams.write_text(
        '{"type": "Feature", "properties": {"dam_id": "Obama", "height_m": 6, "pga_g": 0.2},'
        '"geometry": {"type": "Point", "coordinates": [135.6825, 35.4825]}}',
        encoding="utf-8",
    )
    results = liquefaction(dams, BORINGS=shared_data / "japan" / "boring", LOGS=TEMPORARY)
    tests = results.rows("LOGS")
    assert [test["dam_id"] for test in tests] == ["Obama"] * 7 + [None] * 10
    expected = [5 * 30 / 35, 5, 10, 27, 42, 17, 5, 3, 6, 23, 27, 10, 11, 16, 13, 19, 32]
    assert column(tests, "spt_n") == pytest.approx(expected)
    kinds = ["gravel", "fine", "gravel", "gravel", "gravel", "gravel", "fine", *["rock"] * 10]
    assert [test["soil_kind"] for test in tests] == kinds
    assert "no test in sand or fill" in results.rows()[0]["notes"]
    assert "BED0005" in results.log


def test_a_bad_dam_fails_alone(liquefaction):
    faults = [{"pga_g": 135}, {"pga_g": ""}, {"height_m": ""}, {"freeboard": 11}, {"spt_n": "many"}, {}]
    rows = liquefaction([DAM_SR | fault for fault in faults]).rows()
    assert [row["status"] for row in rows] == ["failed"] * 5 + ["assumed"]
    assert [row["p_trigger"] is None for row in rows] == [True] * 5 + [False]


def test_a_dam_without_shaking_may_be_passed_over_instead():
    dams = DamTable(table_of([DAM_SR, DAM_SR | {"pga_g": None}]))
    rows = assess_liquefaction(dams, None, LiquefactionSettings(skip_without_shaking=True)).dams.table.rows
    assert [(row["status"], row["p_trigger"] is None) for row in rows] == [("assumed", False), ("ok", True)]


def test_refusals(liquefaction):
    with pytest.raises(QgsProcessingException, match="No earthquake is given"):
        liquefaction([{"dam_id": "A", "height_m": 5}])
    with pytest.raises(QgsProcessingException, match="row 2: A stronger soil"):
        liquefaction(
            [DAM_SR], SETTLEMENT=[{"sr_ratio": 0.1, "s_over_h": 0.1}, {"sr_ratio": 0.2, "s_over_h": 0.3}]
        )
    with pytest.raises(QgsProcessingException, match="row 1: s_over_h is 30"):
        liquefaction([DAM_SR], SETTLEMENT=[{"sr_ratio": 0.1, "s_over_h": 30}])
