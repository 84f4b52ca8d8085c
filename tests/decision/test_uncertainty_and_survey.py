from dataclasses import fields

import numpy as np
import pytest
from rain_cases import dam_table, rain_rows, rainfall, shibata_dams, shibata_rain, table, write_csv
from scipy.stats import norm

from tameike_risk.engine.decision.budget import choose_works
from tameike_risk.engine.decision.ranges import Ranges
from tameike_risk.engine.study.decisions.countermeasures import plan_works
from tameike_risk.engine.study.decisions.decision_settings import (
    SurveySettings,
    UncertaintySettings,
    WorksSettings,
)
from tameike_risk.engine.study.decisions.rank import rank_dams
from tameike_risk.engine.study.decisions.survey import list_surveys
from tameike_risk.engine.study.decisions.uncertainty import assess_uncertainty
from tameike_risk.engine.study.hydrology.overflow import assess_overflow
from tameike_risk.engine.study.hydrology.overflow_settings import Method, OverflowSettings

NO_ERROR = {field.name: 1.0 for field in fields(Ranges) if field.name.endswith("_factor")}
# The peak inflow of this catchment is 4 + 2 log10(T) m3/s.
POND = {"catch_km2": 0.45, "runoff": 0.8, "spill_m3s": 7.0, "damage_jpy": 1e9, "c_kpa": 10, "phi_deg": 30}
Q200_M3S = 4 + 2 * np.log10(200)
Z95 = norm.ppf(0.95)


def ranked(*rows, rain=None):
    return rank_dams(assess_overflow(dam_table(*rows), rainfall(rain), OverflowSettings()))


def intervals(dams, trials=4000, **settings):
    return assess_uncertainty(dams, UncertaintySettings(trials=trials, **NO_ERROR | settings)).dams.table.rows


def surveys(dams, **settings):
    return list_surveys(dams, SurveySettings(**{"top_n": 1} | settings)).dams.table.rows


def test_with_no_error_every_interval_is_the_assessed_value():
    dams = [dam | {"p_seismic": 1e-3} for dam in shibata_dams() if dam["spill_m3s"]]
    for row in intervals(ranked(*dams, rain=shibata_rain()), trials=100, top_n=3):
        assert (row["risk_p05"], row["risk_p95"]) == pytest.approx((row["risk_jpy"],) * 2, rel=1e-6)
        assert (row["rank_p05"], row["rank_p95"], row["p_top"]) == (
            row["rank"],
            row["rank"],
            row["rank"] <= 3,
        )


@pytest.mark.parametrize("source", ["rain_factor", "runoff_factor"])
def test_an_error_of_the_flood_moves_the_risk_along_the_frequency_curve(source):
    (row,) = intervals(ranked(POND), **{source: 1.1})
    expected_jpy = [1e9 * 10 ** (2 - 7 / 1.1**score / 2) for score in (-Z95, 0, Z95)]
    assert [row["risk_p05"], row["risk_p50"], row["risk_p95"]] == pytest.approx(expected_jpy, rel=0.08)


def test_the_interval_of_a_routed_dam_is_close_to_routing_it_again():
    pond = POND | {"spill_m3s": 5, "pond_m2": 8000, "freeboard": 1.0}
    ponds = dam_table(*(pond | {"runoff": 0.8 * 1.1**score} for score in (-Z95, 0, Z95)))
    routed = rank_dams(assess_overflow(ponds, rainfall(), OverflowSettings(method=Method.ROUTED)))
    low, _, high = (row["risk_jpy"] for row in routed.table.rows)
    row = intervals(routed, runoff_factor=1.1)[1]
    assert high > 4 * low
    assert (row["risk_p05"], row["risk_p95"]) == pytest.approx((low, high), rel=0.15)


def test_errors_of_the_damage_add_in_their_logarithms():
    (row,) = intervals(
        ranked(POND), breach_peak_factor=2.2, peak_exponent=0.5, price_factor=1.2, assets_factor=1.3
    )
    log_sd = np.linalg.norm([0.5 * np.log(2.2), np.log(1.2), np.log(1.3)])
    assert np.log(row["risk_p95"] / row["risk_p05"]) == pytest.approx(2 * Z95 * log_sd, rel=0.04)


def test_an_error_that_dams_share_moves_their_risk_but_not_their_order():
    rain = rain_rows("East") + rain_rows("West")
    east, lesser = POND | {"station": "East"}, POND | {"damage_jpy": 0.9e9}
    shared = intervals(
        ranked(east, lesser | {"station": "East"}, rain=rain), top_n=1, rain_factor=1.1, price_factor=2
    )
    apart = intervals(ranked(east, lesser | {"station": "West"}, rain=rain), top_n=1, rain_factor=1.1)
    assert [row["p_top"] for row in shared] == [1, 0]
    assert 0.5 < apart[0]["p_top"] < 0.6


def test_the_chance_of_the_top_is_that_of_two_lognormals():
    dams = dam_table(
        {"p_fail": 0.01, "damage_jpy": 2e9}, {"p_fail": 0.01, "damage_jpy": 1e9}, {"p_fail": 0.01}
    )
    first, second, without = intervals(dams, top_n=1, assets_factor=2.0)
    assert first["p_top"] == pytest.approx(norm.cdf(1 / np.sqrt(2)), abs=0.025)
    assert first["p_top"] + second["p_top"] == pytest.approx(1)
    assert (without["p_top"], without["status"]) == (None, "failed")


# A dam with an unknown spillway, and a rival that it falls behind if its capacity exceeds 7 m3/s.
RIVALS = (POND | {"dam_id": "unknown", "spill_m3s": None}, POND | {"dam_id": "known"})
FALLS_BEHIND = norm.sf(np.log(7 / (0.7 * Q200_M3S)) / np.log(3))


def test_an_unknown_spillway_ranges_from_the_floor_to_certainty():
    unknown, _ = intervals(ranked(*RIVALS), top_n=1, unknown_spillway_factor=3.0)
    assert (unknown["risk_p05"], unknown["risk_p95"]) == pytest.approx((1e9 / 400, 1e9))
    assert unknown["p_top"] == pytest.approx(1 - FALLS_BEHIND, abs=0.025)


def test_the_seed_and_not_the_row_order_fixes_the_result():
    def risks(dams, seed):
        rows = intervals(ranked(*dams), trials=200, seed=seed, assets_factor=2.0)
        return {row["dam_id"]: row["risk_p95"] for row in rows}

    assert risks(RIVALS, 1) == risks(RIVALS[::-1], 1) != risks(RIVALS, 2)


def test_only_a_spillway_that_could_change_the_top_is_listed():
    unknown, known, harmless = surveys(ranked(*RIVALS, RIVALS[0] | {"dam_id": "harmless", "damage_jpy": 1e4}))
    assert (unknown["survey_no"], unknown["measure"], unknown["p_chg_fund"]) == (1, "spillway", None)
    assert unknown["p_chg_top"] == pytest.approx(FALLS_BEHIND, abs=0.005)
    assert (known["survey_no"], harmless["survey_no"]) == (None, None)


def test_a_dam_with_an_unknown_spillway_is_sent_for_nothing_else():
    _, just_outside = surveys(ranked(RIVALS[0], RIVALS[0] | {"dam_id": "next", "damage_jpy": 0.99e9}))
    assert just_outside["measure"] is None


def test_untested_soil_is_listed_where_a_slip_would_matter():
    safe = POND | {"spill_m3s": 50, "damage_jpy": 2e9}  # passes the leader if it slips at 10 or 50 years
    _, untested, tested = surveys(ranked(POND, safe | {"c_kpa": None}, safe), weak_soil_pct=20)
    assert (untested["measure"], untested["p_chg_top"], tested["measure"]) == (
        "soil",
        pytest.approx(0.1),
        None,
    )


@pytest.mark.parametrize("unknown", [0, "不明", 9999])
def test_soil_that_a_register_marks_as_unknown_is_untested(unknown):
    safe = POND | {"spill_m3s": 50, "damage_jpy": 2e9, "c_kpa": unknown, "phi_deg": unknown}
    assert surveys(ranked(POND, safe), weak_soil_pct=20)[1]["measure"] == "soil"


def test_the_closest_call_comes_first():
    dams = dam_table(*({"p_fail": 0.1, "damage_jpy": jpy} for jpy in (70, 100, 95, 1)))
    rows = surveys(dams)
    assert [row["survey_no"] for row in rows] == [3, 1, 2, None]
    assert rows[0]["p_chg_top"] == pytest.approx(norm.sf(np.log(100 / 70) / np.log(1.3)), abs=0.005)


def test_a_measurement_that_could_undo_a_funded_work_is_listed():
    """Over one year the works pay while the probability is above 0.1: a capacity under 6 m3/s."""
    options = table([{"dam_id": "unknown", "option": "works", "cost_jpy": 1e8, "p_after": 0}])
    plan = plan_works(ranked(*RIVALS), options, WorksSettings(years=1, budget_jpy=1e9))
    unknown, known = surveys(plan.dams, top_n=5)
    assert unknown["p_chg_fund"] == pytest.approx(
        norm.sf(np.log(6 / (0.7 * Q200_M3S)) / np.log(3)), abs=0.005
    )
    assert (unknown["p_chg_top"], known["survey_no"]) == (0, None)


def test_the_chance_of_changing_a_tight_budget_is_close_to_choosing_again():
    rng = np.random.default_rng(6)
    damage_jpy, cost_jpy = rng.lognormal(20, 1, 60), rng.uniform(2e7, 6e7, 60).round()
    dams = ranked(
        *(RIVALS[0] | {"dam_id": f"D{n:02}", "damage_jpy": jpy} for n, jpy in enumerate(damage_jpy))
    )
    options = [
        {"dam_id": f"D{n:02}", "option": "works", "cost_jpy": jpy, "p_after": 0}
        for n, jpy in enumerate(cost_jpy)
    ]
    plan = plan_works(dams, table(options), WorksSettings(budget_jpy=8e8))
    listed = [(n, row) for n, row in enumerate(surveys(plan.dams, top_n=60)) if row["funded"]]
    capacities_m3s = 0.7 * Q200_M3S * 3 ** norm.ppf((np.arange(20) + 0.5) / 20)
    breaches = 1 - (1 - np.minimum(10 ** (2 - capacities_m3s / 2), 1)) ** 50
    for dam, row in listed[:3]:
        effects_jpy = [np.where(np.arange(60) == dam, count, 1) * damage_jpy - cost_jpy for count in breaches]
        stays = [choose_works(np.arange(60), cost_jpy, jpy, 8e8).funded[dam] for jpy in effects_jpy]
        assert row["p_chg_fund"] == pytest.approx(1 - np.mean(stays), abs=0.075)
    assert len(listed) > 10


def test_the_tools_chain_and_a_new_probability_empties_their_results(run_tool, tmp_path):
    rain = write_csv(tmp_path / "rain.csv", shibata_rain())
    dams = write_csv(tmp_path / "dams.csv", [dam | {"name": "$<i>池$"} for dam in shibata_dams()])
    dams = run_tool("overflow", DAMS=dams, RAINFALL=rain, OUTPUT=tmp_path / "overflow.gpkg")["OUTPUT"]
    for tool, options in [
        ("countermeasures", {"RAINFALL": rain, "SPILLWAY_JPY": 1e8, "BUDGET": 4e8}),
        ("uncertainty", {"TOP_N": 3}),
        ("survey", {"TOP_N": 3}),
    ]:
        report = tmp_path / f"{tool}.html"
        result = run_tool(tool, DAMS=dams, OUTPUT=tmp_path / f"{tool}.gpkg", REPORT=report, **options)
        dams = result["OUTPUT"]
        assert "D $&lt;i&gt;池$" in report.read_text(encoding="utf-8")
    rows = result.rows()
    assert sum(row["p_top"] for row in rows) == pytest.approx(3)
    assert (rows[3]["funded"], rows[3]["measure"]) == (1, "spillway")
    for row in run_tool("overflow", DAMS=dams, RAINFALL=rain, OUTPUT="TEMPORARY_OUTPUT").rows():
        assert (row["funded"], row["p_top"], row["survey_no"]) == (None, None, None)
