import numpy as np
import pytest
from rain_cases import SHIBATA, dam_table, rainfall, shibata_dams, shibata_rain, table, write_csv

from tameike_risk.engine.decision.budget import choose_works, spending_order
from tameike_risk.engine.errors import InputError
from tameike_risk.engine.study.decisions.countermeasures import plan_works
from tameike_risk.engine.study.decisions.decision_settings import WorksSettings
from tameike_risk.engine.study.decisions.rank import rank_dams
from tameike_risk.engine.study.hydrology.overflow import assess_overflow
from tameike_risk.engine.study.hydrology.overflow_settings import Method, OverflowSettings

PRINTED_YR = dict(zip("ABCDEFGHIJ", (1, 45, 5, 1, 30, 1, 400, 400, 50, 400)))
# One mm/h of rain on this catchment is 0.1 m3/s, so the spillway passes the 10-year flood.
POND = {"dam_id": "P", "catch_km2": 0.45, "runoff": 0.8, "spill_m3s": 6.0, "damage_jpy": 1e9}
DESIGN_M3S = 1.2 * 0.1 * (40 + 20 * np.log10(200))
DESIGN_P = 10 ** (2 - DESIGN_M3S / 2)


def option(dam_id, cost_jpy, p_after=0.0, name="works"):
    return {"dam_id": dam_id, "option": name, "cost_jpy": cost_jpy, "p_after": p_after}


def planned(dams, options=None, rain=None, **settings):
    return plan_works(dams, options and table(options, "options"), WorksSettings(**settings), rain)


def overflowed(*rows, **settings):
    return rank_dams(assess_overflow(dam_table(*rows), rainfall(), OverflowSettings(**settings)))


def certain(**damages_jpy):
    """Dams sure to breach once, so that works to zero avoid exactly their damage."""
    return dam_table(*({"dam_id": name, "p_fail": 1, "damage_jpy": jpy} for name, jpy in damages_jpy.items()))


def column(plan, field):
    return [row[field] for row in plan.dams.table.rows]


def test_the_priority_table_through_the_tool(run_tool, tmp_path):
    dams = [
        {"dam_id": name, "p_fail": 1 / years, "damage_jpy": SHIBATA[name][4] * 1e6}
        for name, years in PRINTED_YR.items()
    ]
    options = [option(name, 1e8, 0.001, "<b>改修</b>") for name in PRINTED_YR]
    result = run_tool(
        "countermeasures",
        DAMS=write_csv(tmp_path / "dams.csv", dams),
        OPTIONS=write_csv(tmp_path / "options.csv", options, "cp932"),
        BUDGET=3.5e8,
        OUTPUT=tmp_path / "out.gpkg",
        WORKS="TEMPORARY_OUTPUT",
        REPORT=tmp_path / "report.html",
    )
    rows = sorted(result.rows(), key=lambda row: row["priority"])
    assert "".join(row["dam_id"] for row in rows) == "CBAHDJGFIE"
    effects = [18302.3, 11915.4, 11558.3, 3743.8, 3372.5, 1515.7, 551.7, 237.7, -90.3, -92.1]
    assert [row["effect_jpy"] / 1e6 for row in rows] == pytest.approx(effects, abs=0.1)
    assert [row["funded"] for row in rows] == [1] * 3 + [0] * 7
    assert (rows[0]["bc_ratio"], rows[2]["ct_before"]) == pytest.approx((184.023, 11670e6 * 1.049), rel=1e-5)
    assert (result["SPENT_JPY"], result["EFFECT_JPY"] / 1e6) == pytest.approx(
        (3e8, sum(effects[:3])), abs=0.3
    )
    assert len(result.rows("WORKS")) == 10
    report = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert ("&lt;b&gt;改修" in report, "<b>改修" in report, "<svg" in report) == (True, False, True)


def test_dams_at_the_floor_show_no_benefit_and_unknown_spillways_are_marked():
    dams = [dam | {"p_slip": None} for dam in shibata_dams()]
    ranked = rank_dams(assess_overflow(dam_table(*dams), rainfall(shibata_rain()), OverflowSettings()))
    plan = planned(ranked, [option(name, 1e8, 0.002) for name in SHIBATA])
    assert column(plan, "effect_jpy")[6:] == [-1e8] * 4
    assert column(plan, "on_unknown") == [int(name == "D") for name in SHIBATA]
    assert "unknown spillway" in column(plan, "notes")[3]


def test_a_floor_of_slip_is_no_risk_either():
    dams = dam_table({"dam_id": "P", "p_slip": 1 / 400, "basis_slip": "floor", "damage_jpy": 1e12})
    assert column(planned(dams, [option("P", 5)]), "effect_jpy") == [-5]


def test_a_probability_typed_over_the_tools_is_believed():
    row = dict(overflowed(POND | {"spill_m3s": 50}).table.rows[0], p_overflow=0.5)
    assert column(planned(dam_table(row), [option("P", 0)]), "p_before") == [0.5]


def test_the_budget_may_fund_a_dams_second_best_option():
    options = [option("A", 90, name="large"), option("A", 10, 0.3, "small"), option("B", 90)]
    plan = planned(certain(A=1000, B=500), options, budget_jpy=100, years=1)
    assert (column(plan, "option"), column(plan, "funded")) == (["small", "works"], [1, 1])
    assert column(plan, "effect_jpy") == pytest.approx([690, 410])
    assert "large would do more" in column(plan, "notes")[0]


def test_a_missing_cost_gives_avoided_damage_alone():
    plan = planned(certain(A=1000, B=500, C=7), [option("A", None), option("B", 100)], budget_jpy=1e6)
    assert column(plan, "avoid_jpy") == [1000, 500, None]
    assert (column(plan, "effect_jpy"), column(plan, "priority")) == ([None, 400, None], [None, 1, None])
    assert (column(plan, "funded"), column(plan, "status")) == ([0, 1, 0], ["assumed", "ok", "ok"])


def test_with_dams_alone_the_avoided_damage_sets_the_priority():
    plan = planned(certain(A=500, B=1000))
    assert column(plan, "avoid_jpy") == pytest.approx([499.5, 999])
    assert (column(plan, "priority"), column(plan, "funded")) == ([2, 1], [None, None])


def test_each_standard_work_changes_only_the_modes_it_deals_with():
    dams = overflowed(POND | {"p_slip": 0.02, "p_seismic": 0.01, "length_m": 50, "volume_m3": 9000})
    costs = {
        "spillway_jpy": 1e6,
        "spillway_jpy_per_m3s": 1e6,
        "repair_jpy_per_m": 2e6,
        "decommission_jpy_per_m3": 5e3,
    }
    works = planned(dams, rain=rainfall(), improved_probability=1e-4, **costs).works_table().rows
    assert [row["option"] for row in works] == ["spillway", "repair", "decommission"]
    assert [row["p_before"] for row in works] == pytest.approx([1 - 0.9 * 0.99] * 3)
    assert [row["p_after"] for row in works] == pytest.approx(
        [1 - 0.98 * 0.99, 1 - (1 - DESIGN_P) * 0.9999, 0]
    )
    assert [row["cost_jpy"] for row in works] == pytest.approx([1e6 * (1 + DESIGN_M3S), 1e8, 4.5e7])


def test_a_spillway_already_large_enough_gains_nothing():
    plan = planned(overflowed(POND | {"spill_m3s": 11}), rain=rainfall(), spillway_jpy=1)
    assert column(plan, "avoid_jpy") == [0]


def test_a_method_other_than_the_layers_is_pointed_out(caplog):
    row = dict(overflowed(POND).table.rows[0], over_meth="routed")
    planned(dam_table(row), rain=rainfall(), spillway_jpy=1)
    assert "another overflow method" in caplog.text


def test_a_lowered_level_is_judged_by_routing_before_and_after():
    pond = POND | {"spill_m3s": 1, "pond_m2": 30_000, "freeboard": 1.0}
    full, lowered = (
        overflowed(pond, method=Method.ROUTED, drawdown_m=m).table.rows[0]["p_over_raw"] for m in (0, 0.5)
    )
    (row,) = planned(overflowed(pond), rain=rainfall(), lower_jpy_per_m3=10, lowering_m=0.5).dams.table.rows
    assert (row["p_before"], row["p_after"], row["cost_jpy"]) == pytest.approx((full, lowered, 150_000))
    assert lowered < full / 2
    assert "recomputed overflow probability" in row["notes"]
    with pytest.raises(InputError, match="RAINFALL"):
        planned(overflowed(pond), lower_jpy=1)


def test_one_dam_that_cannot_be_assessed_or_costed_stops_no_other():
    dams = overflowed(
        POND | {"length_m": 50}, POND | {"dam_id": "Q"}, POND | {"dam_id": "R", "damage_jpy": None}
    )
    plan = planned(dams, rain=rainfall(), repair_jpy_per_m=1e6, budget_jpy=1e9)
    assert (column(plan, "funded"), column(plan, "status")) == ([1, 0, None], ["ok", "assumed", "failed"])
    assert "length_m" in column(plan, "notes")[1]


@pytest.mark.parametrize(
    ("bad", "message"),
    [
        (option("A", -1), "row 2: cost_jpy"),
        (option("A", "many"), "row 2: cost_jpy"),
        (option("A", 1, 200), "row 2: p_after"),
        (option("A", 1, None), "row 2: p_after is empty"),
    ],
)
def test_a_bad_option_is_refused_by_row(bad, message):
    with pytest.raises(InputError, match=message):
        planned(certain(A=10), [option("A", 1), bad])


def test_options_for_other_dams_are_reported(caplog):
    planned(certain(A=10), [option("A", 1), option("Z", 1)])
    assert "left out (2)" in caplog.text
    with pytest.raises(InputError, match="same ids"):
        planned(certain(A=10), [option("Z", 1)])


def test_every_point_of_the_spending_curve_is_the_best_plan_for_its_cost():
    rng = np.random.default_rng(5)
    dam, cost, effect = np.repeat(np.arange(8), 3), rng.integers(0, 99, 24) * 1.0, rng.normal(40, 40, 24)
    taken, replaced = spending_order(dam, cost, effect)
    spent, gained = (np.cumsum(values[taken] - np.append(values, 0)[replaced]) for values in (cost, effect))
    assert (replaced >= 0).any()
    assert gained[-1] == pytest.approx(np.maximum(effect.reshape(8, 3).max(axis=1), 0).sum())
    for money, total in zip(spent[spent > 0], gained[spent > 0]):
        assert effect[choose_works(dam, cost, effect, money).funded].sum() == pytest.approx(total)
