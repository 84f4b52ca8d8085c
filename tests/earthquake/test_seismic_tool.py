"""The seismic tool, run as QGIS runs it."""

import math

import numpy as np
import pytest
from csv_tables import read_rows, write_rows
from qgis.core import QgsProcessingException, QgsVectorLayer
from scipy.optimize import brentq
from scipy.special import ndtr

from tameike_risk.engine.failure.liquefaction import SoilLayer, trigger_probability
from tameike_risk.engine.failure.section import trapezoid_section
from tameike_risk.engine.failure.seepage.bank import BankSeepage
from tameike_risk.engine.failure.slip_search import SearchRules, lowest_safety_factor
from tameike_risk.engine.failure.soil import Soil

TEMPORARY = "TEMPORARY_OUTPUT"
DAM = {"dam_id": "A", "height_m": 10, "freeboard": 1.5, "ky_g": 0.1}
RATES = ("rate_minor", "rate_heavy", "rate_fail")


@pytest.fixture
def seismic(run_tool, tmp_path):
    runs = iter(range(100))

    def run(dams, hazard, **parameters):
        tables = {
            key: write_rows(tmp_path / f"{key}{next(runs)}.csv", value) if isinstance(value, list) else value
            for key, value in {"DAMS": dams, "HAZARD": hazard, **parameters}.items()
        }
        return run_tool("seismic", OUTPUT=TEMPORARY, COMPARISON=TEMPORARY, **tables)

    return run


def once_a_year(pga_g, axis="neq", value=10):
    """A hazard whose rates by state are the probabilities of the states in one earthquake."""
    return [{"pga_min_g": pga_g, "pga_max_g": "", f"{axis}_min": value, f"{axis}_max": "", "annual_rate": 1}]


def fields(row, *names):
    return [row[name] for name in names]


def test_yegians_two_options(seismic, published, tmp_path):
    results = seismic(
        [{"dam_id": "A", "loss_jpy": 1e6}],
        published / "seismic_hazard_matrix.csv",
        DAMAGE_MATRIX=published / "seismic_damage_matrix.csv",
        REHABILITATION=[{"option": 1, "cost_jpy": 48_000}, {"option": 2, "cost_jpy": 108_000}],
        REPORT=tmp_path / "report.html",
    )
    first, second = results.rows("COMPARISON")
    names = (*RATES, "p_minor", "p_heavy", "p_failure", "expect_jpy", "total_jpy")
    assert fields(first, *names) == pytest.approx(
        [0.2210589, 1.4961e-5, 1.205155e-3, 0.94082, 7.040e-4, 0.058478, 58_478, 106_478], rel=1e-4
    )
    assert fields(second, *names) == pytest.approx(
        [0.2211742, 4.4368e-5, 1.060383e-3, 0.94626, 2.1015e-3, 0.051638, 51_638, 159_638], rel=1e-4
    )
    assert [1 / first["p_seismic"], 1 / second["p_seismic"]] == pytest.approx([830.27, 943.56], rel=1e-4)
    assert (first["preferred"], second["preferred"]) == (1, 0)
    (dam,) = results.rows()
    assert fields(dam, "p50_minor", "p50_heavy", "p50_fail", "t_seis_yr") == pytest.approx(
        [0.94082, 7.040e-4, 0.058478, 830.27], rel=1e-4
    )
    assert sum(fields(dam, "p_minor", "p_heavy", "p_seismic")) == pytest.approx(1)
    assert dam["seis_opt"] == "1"
    assert "for option 1" in dam["notes"]
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert all(text in report for text in ("5.85 %", "5.16 %", "<svg"))


def test_each_dam_takes_its_own_matrix_and_the_others_are_computed(seismic, published):
    matrix = [
        row | {"dam_id": "AB"[int(row["option"]) - 1], "option": "現況"}
        for row in read_rows(published / "seismic_damage_matrix.csv")
    ]
    dams = [DAM | {"dam_id": name, "ky_g": 0.3} for name in "BAC"]
    rows = seismic(dams, published / "seismic_hazard_matrix.csv", DAMAGE_MATRIX=matrix).rows()
    assert [row["p50_fail"] for row in rows] == pytest.approx([0.051638, 0.058478, 0], rel=1e-4)
    assert [row["seis_ky_g"] for row in rows] == [None, None, 0.3]


def test_yegians_deformation_alone_and_with_liquefaction(seismic):
    spt_n = brentq(lambda n: trigger_probability(SoilLayer(5, 1.5, n, 20), 0.8, 6.75) - 0.6, 5, 40)
    dams = [DAM, DAM | {"spt_n": spt_n, "fs_res": 0.9}, DAM | {"spt_n": spt_n, "settle_m": 2.1}]
    results = seismic(dams, once_a_year(0.4), MOTION_PERIOD=0.5)
    assert "included for 2 of 3 dams only" in results.log
    alone, with_slide, with_chain = results.rows()
    assert fields(alone, *RATES) == pytest.approx([1 - 0.28224, 0.28224 - 0.074292, 0.074292], rel=1e-3)
    assert "Liquefaction is left out" in alone["notes"]
    assert alone["seis_t_s"] == 0.5
    assert fields(with_slide, *RATES) == pytest.approx([0.41594, 0.12051, 0.46355], rel=1e-3)
    assert with_slide["p_deform"] == alone["p_seismic"]
    assert with_chain["rate_fail"] == pytest.approx(1 - (1 - 0.074292) * (1 - 0.6 * 0.25), rel=1e-3)


def test_an_n_value_marked_as_unknown_is_no_soil_data(seismic):
    dams = [DAM | {"spt_n": unknown} for unknown in ("", "不明", "-", 9999)]
    for row in seismic(dams, once_a_year(0.4)).rows():
        assert row["p_seismic"] == row["p_deform"] and "Liquefaction is left out" in row["notes"]


def test_liquefaction_can_be_forced_or_left_out(seismic):
    dams, hazard = [DAM, DAM | {"spt_n": 9}], once_a_year(0.4)
    default, measured = seismic(dams, hazard, AFTER_SHAKING=1).rows()
    assert default["rate_fail"] == measured["rate_fail"] > 0.99
    assert 0.1 < measured["seis_fs"] < 0.6
    assert [row["seis_fs"] for row in seismic(dams, hazard, AFTER_SHAKING=2).rows()] == [None, None]


@pytest.mark.parametrize(("model", "p_metre", "p_moves"), [(1, 0.055222, 0.62320), (2, 0.013599, 0.44857)])
def test_the_models_of_bray(seismic, model, p_metre, p_moves):
    dam = DAM | {"ky_g": 0.14, "freeboard": 1.0, "vs_ms": 26 / 0.33}
    results = seismic([dam], once_a_year(0.47, "mag", 7), DEFORMATION=model)
    assert fields(results.rows()[0], "rate_fail", "seis_t_s") == pytest.approx([p_metre, 0.33], rel=1e-3)
    assert "inland earthquakes" in results.log
    dam = DAM | {"ky_g": 0.2, "freeboard": 1e-7, "vs_ms": 26 / 0.15}
    (row,) = seismic([dam], once_a_year(0.2, "mag", 7), DEFORMATION=model).rows()
    assert row["rate_fail"] == pytest.approx(p_moves, rel=1e-3)


def test_a_power_law_curve_with_a_lognormal_fragility(seismic):
    levels = np.geomspace(0.02, 10, 201)
    curve = [{"pga_g": level, "exceed_rate": 1e-4 * level**-2.5} for level in levels]
    p_failure = ndtr(np.log(np.sqrt(levels[1:] * levels[:-1]) / 0.5) / 0.4)
    matrix = [
        {"pga_min_g": low, "pga_max_g": high, "p_minor": 1 - p, "p_heavy": 0, "p_failure": p}
        for low, high, p in zip(levels, [*levels[1:-1], ""], p_failure)
    ]
    assert seismic([DAM], curve, DAMAGE_MATRIX=matrix).rows()[0]["rate_fail"] == pytest.approx(
        9.3266e-4, rel=1e-3
    )


def test_the_real_curve_of_osaka(seismic, shared_data):
    (row,) = seismic([DAM | {"ky_g": 0.15}], shared_data / "japan" / "jshis_osaka_t30.csv").rows()
    assert row["rate_fail"] == pytest.approx(1.2233e-3, rel=1e-3)
    assert row["seis_src"].endswith("T30")


def test_a_missing_yield_coefficient_is_the_one_that_brings_the_slope_to_failure(seismic):
    soil = {"gamma_knm3": 19, "c_kpa": 15, "phi_deg": 33, "k_ms": 1e-6}
    shape = {"crest_w_m": 4, "slope_up": 2.5, "slope_dn": 2}
    dams = [DAM | soil | shape | {"ky_g": ""}, DAM | shape | {"ky_g": "", "c_kpa": 0.1, "phi_deg": 20}]
    sound, unstable = seismic(dams, once_a_year(0.001)).rows()
    section = trapezoid_section(10, 4, 2.5, 2, Soil(**soil))
    shaken = lowest_safety_factor(
        section, BankSeepage(section, 8.5).steady(), SearchRules(kh=sound["seis_ky_g"])
    )
    assert shaken.value == pytest.approx(1, abs=0.005)
    assert sound["p_seismic"] == 0
    assert unstable["rate_fail"] == 1
    assert "cannot stand even at rest" in unstable["notes"]


def test_a_surveyed_section_gives_what_the_same_standard_one_does(seismic):
    dam = DAM | {"ky_g": "", "spt_n": 15, "crest_w_m": 4, "slope_up": 2, "slope_dn": 2}
    corners = [(100, 50), (120, 60), (124, 60), (144, 50)]
    survey = [{"dam_id": "B", "zone": "", "x_m": x_m, "z_m": z_m} for x_m, z_m in corners]
    dams = [dam, dam | {"dam_id": "B", "slope_dn": 5}]
    standard, surveyed = seismic(dams, once_a_year(0.3), SECTIONS=survey).rows()
    names = ("seis_ky_g", "seis_fs")
    assert fields(surveyed, *names) == pytest.approx(fields(standard, *names), rel=0.02)


def test_options_change_the_dam_and_are_compared_by_total_cost(seismic):
    hazard = [once_a_year(0.4)[0] | {"annual_rate": 0.01}]
    options = [
        {"option": "raise", "cost_jpy": 5e6, "raise_m": 0.89},
        {"option": "berm", "cost_jpy": 2e7, "ky_g": 0.4},
        {"option": "berm", "cost_jpy": 1e6, "ky_g": 0.4, "dam_id": "B"},
        {"option": "paint", "cost_jpy": 1},
    ]
    dam = DAM | {"freeboard": 0.61, "damage_jpy": 1e8}
    dams = [
        dam,
        dam | {"dam_id": "B"},
        dam | {"dam_id": "C", "damage_jpy": 1e6},
        dam | {"dam_id": "D", "damage_jpy": ""},
    ]
    results = seismic(dams, hazard, REHABILITATION=options, MOTION_PERIOD=0.5, SEISMIC_YEARS=100)
    assert [row["seis_opt"] for row in results.rows()] == ["raise", "berm", "existing", None]
    today, raised, berm, paint = results.rows("COMPARISON")[:4]
    expected = [1e8 * (1 - math.exp(-0.28224)), 5e6 + 1e8 * (1 - math.exp(-0.074292)), 2e7]
    assert [row["total_jpy"] for row in (today, raised, berm)] == pytest.approx(expected, rel=1e-3)
    assert paint["total_jpy"] is None
    assert "changes nothing" in paint["notes"]


def test_own_settlements_stand_in_for_the_damage_matrix(seismic, published):
    settlements = [(0, 0.15, 0.1), (0.15, 0.25, 0.9), (0.25, "", 1.8)]
    matrix = [dict(zip(("pga_min_g", "pga_max_g", "settle_m"), row)) for row in settlements]
    options = [{"option": "raise", "cost_jpy": 1, "raise_m": 0.5}]
    results = seismic(
        [DAM], published / "seismic_hazard_matrix.csv", DAMAGE_MATRIX=matrix, REHABILITATION=options
    )
    today, raised = results.rows("COMPARISON")
    assert fields(today, "rate_heavy", "rate_fail") == pytest.approx([831e-6, 297e-6])
    assert fields(raised, "rate_heavy", "rate_fail") == pytest.approx([1128e-6, 0])


def test_the_hazard_may_be_a_layer(seismic, published):
    layer = QgsVectorLayer(str(published / "seismic_hazard_matrix.csv"), "hazard")
    assert sum(fields(seismic([DAM], layer).rows()[0], *RATES)) == pytest.approx(0.222279)


def test_a_bad_damage_matrix_is_refused_by_row_and_a_short_one_fails_the_dam(seismic, published):
    hazard, matrix = (
        published / "seismic_hazard_matrix.csv",
        read_rows(published / "seismic_damage_matrix.csv"),
    )
    with pytest.raises(QgsProcessingException, match=r"row 12: The three probabilities add up to 0\.94"):
        seismic([DAM], hazard, DAMAGE_MATRIX=[*matrix[:11], matrix[11] | {"p_minor": 0.9}])
    (row,) = seismic([DAM], hazard, DAMAGE_MATRIX=matrix[:29]).rows()
    assert (row["status"], row["p_seismic"]) == ("failed", None)
    assert "no row for 0.25 g at magnitude 6.65" in row["notes"]


def test_liquefaction_is_counted_once_in_the_ranking(run_tool, tmp_path):
    dams = write_rows(tmp_path / "dams.csv", [DAM | {"spt_n": 6, "settle_m": 2.3, "damage_jpy": 1e8}])
    hazard = write_rows(tmp_path / "hazard.csv", [once_a_year(0.4)[0] | {"annual_rate": 0.01}])
    for tool in ("liquefaction", "seismic"):
        dams = run_tool(tool, DAMS=dams, HAZARD=hazard, OUTPUT=tmp_path / f"{tool}.gpkg")["OUTPUT"]
    (row,) = run_tool("rank", DAMS=dams, OUTPUT=TEMPORARY).rows()
    assert row["p_liquef"] == pytest.approx(1 - math.exp(-0.00625))
    assert row["p_liquef"] < row["p_seismic"] == row["p_fail"] < row["p_liquef"] + row["p_deform"]
