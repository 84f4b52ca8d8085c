import pytest
from rain_cases import SHIBATA, dam_table, rain_rows, rainfall, shibata_dams, shibata_rain, write_csv

from tameike_risk.engine.errors import InputError
from tameike_risk.engine.study.decisions.rank import RankSettings, rank_dams
from tameike_risk.engine.study.hydrology.overflow import assess_overflow
from tameike_risk.engine.study.hydrology.overflow_settings import Method, OverflowSettings

# One mm/h of rain on this catchment is 0.1 m3/s.
DAM = {"catch_km2": 0.45, "runoff": 0.8, "spill_m3s": 8.0}


def overflow(*rows, rain=None, **settings):
    return assess_overflow(dam_table(*rows), rainfall(rain), OverflowSettings(**settings))


def first(dams):
    return dams.table.rows[0]


def test_the_ten_dams_of_shibata_through_the_tools(run_tool, tmp_path):
    flooded = run_tool(
        "overflow",
        DAMS=write_csv(tmp_path / "ため池.csv", shibata_dams()),
        RAINFALL=write_csv(tmp_path / "rain.csv", shibata_rain()),
        OUTPUT=tmp_path / "overflow.gpkg",
    )
    rows = run_tool("rank", DAMS=flooded["OUTPUT"], OUTPUT=tmp_path / "rank.gpkg").rows()
    years = [1, 31.98, 5.28, 1, 19.16, 1, 400, 400, 400, 400]
    assert [1 / row["p_overflow"] for row in rows] == pytest.approx(years, abs=0.02)
    assert [row["rank"] for row in rows] == [dam[-1] for dam in SHIBATA.values()]
    assert [row["q200_m3s"] for row in rows] == pytest.approx([dam[2][3] for dam in SHIBATA.values()])
    by_id = {row["dam_id"]: (row["mode"], row["p_basis"]) for row in rows}
    assert (by_id["A"], by_id["D"]) == (("overflow", "computed"), ("overflow", "unknown"))
    assert by_id["I"] == ("slip", "computed")


def test_a_fully_known_dam_assumes_nothing():
    row = first(overflow(DAM))
    assert (row["t_over_yr"], row["q10_m3s"]) == pytest.approx((100, 6))
    assert (row["p_basis"], row["status"], row["notes"]) == ("computed", "ok", None)


def test_the_floor_hides_nothing():
    row = first(overflow(DAM | {"spill_m3s": 12}))
    assert (row["p_overflow"], row["p_basis"], row["p_over_raw"]) == (1 / 400, "floor", pytest.approx(1e-4))
    assert first(overflow(DAM | {"spill_m3s": 12}, floor_yr=1000))["p_overflow"] == 0.001


@pytest.mark.parametrize("method", [Method.PEAK, Method.ROUTED])
@pytest.mark.parametrize("capacity", [None, 0])
def test_an_unknown_spillway_gives_one_and_still_gets_its_design_flood(capacity, method):
    row = first(overflow(DAM | {"spill_m3s": capacity}, method=method))
    assert (row["p_overflow"], row["p_basis"], row["status"]) == (1, "unknown", "assumed")
    assert row["q200_m3s"] == pytest.approx(8.602, abs=1e-3)


def test_capacity_comes_from_the_width_where_the_register_has_none():
    dam = DAM | {"spill_m3s": None, "spill_w_m": 3, "freeboard": 1.5}
    row = first(overflow(dam, spillway_coefficient=2.0, reserve_m=0.3))
    assert row["cap_m3s"] == pytest.approx(7.887, abs=1e-3)
    assert "from its width" in row["notes"]


def test_daily_rain_alone_serves_by_monobe_and_says_so():
    row = first(overflow(DAM, rain=rain_rows(hourly=())))
    assert row["q10_m3s"] == pytest.approx(0.1 * 160 / 24 * 24 ** (2 / 3))
    assert (row["status"], "Monobe" in row["notes"]) == ("assumed", True)


def test_the_concentration_time_sets_the_intensity():
    rain = rain_rows(hourly=(), daily=(154, 245), periods=(10, 200))
    dam = {"catch_km2": 0.5, "runoff": 0.7, "spill_m3s": 5}
    derived, given = overflow(dam, dam | {"tc_min": 180}, rain=rain, use_concentration_time=True).table.rows
    assert derived["q200_m3s"] == pytest.approx(8.307, rel=1e-3)
    assert given["q200_m3s"] == pytest.approx(0.7 * 0.5 / 3.6 * 245 / 24 * 4)


@pytest.mark.parametrize(
    ("fault", "named"),
    [
        ({"catch_km2": None}, "catch_km2"),
        ({"catch_km2": "wide"}, "wide"),
        ({"spill_m3s": -1}, "spill_m3s"),
        ({"runoff": 75}, "runoff"),
        ({"spill_m3s": None, "spill_w_m": 2}, "height_m"),
    ],
)
def test_one_bad_dam_fails_alone(fault, named):
    bad, good = overflow(DAM | fault, DAM).table.rows
    assert (bad["status"], bad["p_overflow"], named in bad["notes"]) == ("failed", None, True)
    assert good["p_overflow"] == pytest.approx(0.01)


def test_a_drawdown_that_the_method_cannot_see_is_pointed_out(caplog):
    assert first(overflow(DAM, drawdown_m=1))["p_overflow"] == pytest.approx(0.01)
    assert "no effect" in caplog.text


def test_a_layer_without_catchments_is_refused():
    with pytest.raises(InputError, match="catch_km2"):
        overflow({"spill_m3s": 1})


def test_rain_and_earthquake_join_and_no_cause_counts_twice():
    modes = {"p_overflow": 0.1, "p_slip": 0.02, "p_liquef": 0.15, "p_seismic": 0.2}
    row = first(rank_dams(dam_table(modes | {"p_fail": 0.9, "damage_jpy": 1000})))
    assert (row["p_fail"], row["risk_jpy"]) == pytest.approx((0.28, 280))
    assert (row["mode"], row["u_p_fail"]) == ("seismic", 0.9)


def test_a_given_probability_serves_where_there_is_no_mode_and_survives_a_second_run():
    dams = dam_table({"p_fail": "0.5", "damage_jpy": "1,000"}, {"p_slip": 0.1, "damage_jpy": 1000})
    rows = rank_dams(rank_dams(dams)).table.rows
    assert [(row["risk_jpy"], row["mode"], row["rank"]) for row in rows] == [
        (500, "given", 1),
        (100, "slip", 2),
    ]


def test_missing_is_not_zero():
    faults = [
        {"damage_jpy": None},
        {"p_slip": None},
        {"p_slip": 50},
        {"damage_jpy": -1},
        {"damage_jpy": 0},
        {},
    ]
    rows = rank_dams(dam_table(*({"p_slip": 0.1, "damage_jpy": 10} | fault for fault in faults))).table.rows
    assert [row["rank"] for row in rows] == [None, None, None, None, 2, 1]
    assert [row["status"] for row in rows] == ["failed"] * 4 + ["ok"] * 2


def test_a_dam_with_a_failed_mode_is_ranked_on_the_rest_and_says_so():
    row = first(rank_dams(overflow(DAM | {"catch_km2": None, "p_slip": 0.02, "damage_jpy": 100})))
    assert (row["rank"], row["risk_jpy"], row["status"]) == (1, 2, "failed")
    assert "could not be assessed: Overflow" in row["notes"]


def test_a_new_probability_empties_the_old_rank():
    ranked = rank_dams(overflow(DAM | {"damage_jpy": 100}))
    row = first(assess_overflow(ranked, rainfall(), OverflowSettings()))
    assert (row["rank"], row["risk_jpy"], row["p_fail"], row["p_basis"]) == (None, None, None, "computed")


def test_unknown_spillways_can_be_kept_out_of_the_ranking():
    dams = overflow(DAM | {"spill_m3s": None, "damage_jpy": 100}, DAM | {"damage_jpy": 100})
    rows = rank_dams(dams, RankSettings(rank_unknown=False)).table.rows
    assert [(row["rank"], round(row["risk_jpy"])) for row in rows] == [(None, 100), (1, 1)]


@pytest.mark.parametrize(("row", "named"), [({"damage_jpy": 1}, "p_fail"), ({"p_slip": 0.1}, "damage_jpy")])
def test_rank_names_what_a_layer_lacks(row, named):
    with pytest.raises(InputError, match=named):
        rank_dams(dam_table(row))
