from datetime import datetime, timedelta

import numpy as np
import pytest
from rain_cases import dam_table, rain_rows, rainfall, write_csv
from scipy.integrate import solve_ivp

from tameike_risk.engine.errors import InputError
from tameike_risk.engine.study.hydrology.overflow import assess_overflow
from tameike_risk.engine.study.hydrology.overflow_settings import Method, OverflowSettings

# One mm/h of rain on this catchment is 0.1 m3/s.
POND = {"catch_km2": 0.45, "runoff": 0.8, "spill_m3s": 5.0, "pond_m2": 8000, "freeboard": 1.0}


def assessed(method, *rows, record=None, **settings):
    chosen = OverflowSettings(method=method, **settings)
    return assess_overflow(dam_table(*rows), rainfall(record=record), chosen).table.rows


def hours(start, depths_mm):
    return [
        {"station": "Gauge", "time": start + timedelta(hours=hour), "duration_h": 1, "rain_mm": depth_mm}
        for hour, depth_mm in enumerate(depths_mm, start=1)
    ]


@pytest.mark.parametrize("drawdown_m", [0.0, 0.8])
def test_the_routed_storm_of_the_return_period_just_reaches_the_crest(drawdown_m):
    shape_mm = np.array([10, 20, 50, 30, 10])
    record = hours(datetime(2018, 7, 6), shape_mm.tolist())
    (row,) = assessed(Method.ROUTED, POND, record=record, drawdown_m=drawdown_m)
    hourly_m3s = 0.1 * shape_mm / 120 * (80 + 80 * np.log10(row["t_over_yr"]))

    def rise_ms(time_s, level_m):
        inflow_m3s = np.interp(time_s / 3600, range(7), [0, *hourly_m3s, 0])
        return (inflow_m3s - 5 * np.maximum(level_m, 0) ** 1.5) / 8000

    solved = solve_ivp(rise_ms, (0, 6 * 3600), [-drawdown_m], max_step=20)
    assert row["p_basis"] == "computed"
    assert solved.y.max() == pytest.approx(1.0, rel=1e-3)


def test_storage_lengthens_the_return_period_from_that_of_the_peak_inflow():
    rows = assessed(Method.ROUTED, *(POND | {"spill_m3s": 6, "pond_m2": area} for area in (1, 8000, 1e7)))
    tiny, middling, vast = (row["t_over_yr"] for row in rows)
    assert 4 + 2 * np.log10(tiny) == pytest.approx(6, rel=1 / 120)  # a step's mean misses the peak by 30 s
    assert 20 < middling < 400
    assert (vast, rows[2]["p_basis"]) == (400, "floor")
    assert assessed(Method.ROUTED, POND | {"spill_m3s": 0.01, "pond_m2": 10})[0]["p_overflow"] == 1


def test_routing_assumes_a_pond_from_height_and_volume_or_says_what_it_lacks():
    plain = {"catch_km2": 0.45, "runoff": 0.8, "spill_m3s": 5.0}
    stated = plain | {"freeboard": 2.0, "pond_m2": 3000}
    assumed, given, lacking = assessed(
        Method.ROUTED, plain | {"height_m": 10, "volume_m3": 8000}, stated, plain
    )
    assert assumed["p_overflow"] == pytest.approx(given["p_overflow"])
    assert "2.00 m" in assumed["notes"]
    assert "3,000 m²" in assumed["notes"]
    assert (lacking["status"], lacking["p_overflow"], lacking["q10_m3s"]) == (
        "failed",
        None,
        pytest.approx(6),
    )


def alike_storms(years=45):
    """Every year has a fifth of its 72-hour total in one hour, and the rest spread evenly."""
    shape = np.where(np.arange(72) == 30, 0.2, 0.8 / 71)
    totals_mm = np.random.default_rng(4).gumbel(150, 50, years)
    return [
        row
        for n, mm in enumerate(totals_mm)
        for row in hours(datetime(1975 + n, 7, 1), (mm * shape).tolist())
    ]


FORCED = {"gumbel_location_mm": 150, "gumbel_scale_mm": 50}
PLAIN = {"catch_km2": 0.5, "spill_m3s": 6}


def test_the_monte_carlo_closed_form_through_the_tool(run_tool, tmp_path):
    dams = [PLAIN, PLAIN | {"spill_m3s": 600}, PLAIN | {"spill_m3s": None}]
    usual, safe, unknown = run_tool(
        "overflow",
        DAMS=write_csv(tmp_path / "dams.csv", dams),
        RAINFALL=write_csv(tmp_path / "rain.csv", rain_rows()),
        RECORD=write_csv(tmp_path / "record.csv", alike_storms()),
        METHOD=2,
        GUMBEL_LOCATION=150,
        GUMBEL_SCALE=50,
        OUTPUT="TEMPORARY_OUTPUT",
    ).rows()
    assert usual["p_overflow"] == pytest.approx(0.06219, abs=0.003)
    assert usual["p_over_se"] == pytest.approx((0.06219 * (1 - 0.06219) / 1e5) ** 0.5, rel=0.03)
    assert (safe["p_overflow"], safe["p_over_raw"], "upper limit" in safe["notes"]) == (3e-5, 0, True)
    assert (unknown["p_overflow"], unknown["p_basis"]) == (1, "unknown")


def test_the_fitted_totals_follow_the_record():
    record = alike_storms()
    totals_mm = np.array([row["rain_mm"] for row in record]).reshape(45, 72).sum(axis=1)
    scale_mm = np.abs(np.subtract.outer(totals_mm, totals_mm)).sum() / (45 * 44) / 2 / np.log(2)
    location_mm = totals_mm.mean() - 0.5772 * scale_mm
    expected = 1 - np.exp(-np.exp(-(3.6 * 6 / (0.2 * 0.75 * 0.5) - location_mm) / scale_mm))
    (row,) = assessed(Method.MONTE_CARLO, PLAIN, record=record, runoff_spread=0, storms=30_000)
    assert row["p_overflow"] == pytest.approx(expected, abs=4 * row["p_over_se"])


def test_the_seed_fixes_the_result_whatever_the_other_dams():
    def probability(*others, seed):
        rows = assessed(Method.MONTE_CARLO, *others, PLAIN, record=alike_storms(12), storms=5000, seed=seed)
        return rows[-1]["p_overflow"]

    assert probability(seed=1) == probability(POND, seed=1) != probability(seed=2)


def test_routed_storms_overflow_beyond_the_total_that_fills_the_pond():
    def peak_m(total_mm):
        def rise_ms(time_s, level_m):
            share = 0.2 if 30 <= time_s / 3600 < 31 else 0.8 / 71
            return (0.1 * share * total_mm - 5 * np.maximum(level_m, 0) ** 1.5) / 8000

        return solve_ivp(rise_ms, (0, 32 * 3600), [0.0], max_step=120, rtol=1e-6).y.max()

    totals_mm = [250, 275, 300]
    filling_mm = np.interp(1.0, [peak_m(total_mm) for total_mm in totals_mm], totals_mm)
    assert 250 < filling_mm < 300
    (row,) = assessed(
        Method.MONTE_CARLO,
        POND,
        record=alike_storms(),
        route_storms=True,
        runoff_spread=0,
        storms=40_000,
        **FORCED,
    )
    assert row["p_overflow"] == pytest.approx(
        1 - np.exp(-np.exp(-(filling_mm - 150) / 50)), abs=4 * row["p_over_se"]
    )


def test_a_short_record_gives_a_reason_and_no_number():
    (row,) = assessed(Method.MONTE_CARLO, PLAIN, record=alike_storms(9))
    assert (row["p_overflow"], row["status"], "9 usable years" in row["notes"]) == (None, "failed", True)


def test_monte_carlo_is_refused_without_a_record_or_with_half_a_gumbel():
    with pytest.raises(InputError, match="RECORD"):
        assessed(Method.MONTE_CARLO, PLAIN)
    with pytest.raises(InputError, match="both"):
        assessed(Method.MONTE_CARLO, PLAIN, record=alike_storms(10), gumbel_scale_mm=50)
