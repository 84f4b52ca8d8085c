from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from messages import Messages
from scipy import optimize, stats
from table_cases import save

from tameike_risk.engine.errors import DamError, InputError
from tameike_risk.engine.rain.distributions import Gev, Gumbel, SqrtEt, l_moments
from tameike_risk.engine.rain.frequency import analyse, slsc
from tameike_risk.engine.rain.frequency_settings import FrequencySettings, Rule, SlscScale
from tameike_risk.engine.rain.maxima import annual_maxima
from tameike_risk.engine.study.hydrology.rainfrequency import analyse_rain, parse_return_periods
from tameike_risk.engine.table import Table

# Annual maxima at Uccle, 1938-1972, in mm: the data set "uccle" of the R package evd.
UCCLE = {
    24: [
        33.8, 27.7, 60.0, 24.0, 72.3, 50.7, 18.7, 41.2, 26.6, 27.2, 23.8, 19.8, 34.3, 28.2, 51.1, 37.5,
        34.3, 22.2, 35.6, 34.2, 24.3, 20.3, 48.0, 32.4, 59.6, 60.4, 27.0, 45.8, 39.8, 21.6, 19.7, 54.4,
        29.1, 41.6, 26.0,
    ],
    1: [
        14.0, 12.8, 12.9, 11.9, 20.6, 29.1, 6.2, 21.1, 11.2, 18.0, 15.6, 8.7, 23.8, 12.2, 29.0, 9.9, 12.5,
        9.6, 18.8, 12.0, 12.0, 11.6, 15.3, 19.2, 42.8, 13.0, 15.7, 15.4, 14.3, 13.1, 14.9, 25.8, 17.1, 21.2,
        16.3,
    ],
}  # fmt: skip
DEFAULTS = FrequencySettings()


def maxima_rows(station, duration_h, values, first_year=1938):
    return [
        {"station": station, "year": first_year + n, "duration_h": duration_h, "rain_mm": value}
        for n, value in enumerate(values)
    ]


def table_of(rows):
    return Table("rain", {name: object for row in rows for name in row}, rows)


def study_of(rows, **settings):
    return analyse_rain(table_of(rows), None, FrequencySettings(**settings), Messages())


def test_l_moments_of_uccle():
    assert l_moments(UCCLE[24]) == pytest.approx((35.80571, 7.79092, 0.22458), abs=1e-5)
    assert l_moments(UCCLE[1]) == pytest.approx((16.50286, 3.61244, 0.30337), abs=1e-5)


# Quantiles agree with the packages lmoments3 and sqrt-etmax; the rest were computed apart from this code.
@pytest.mark.parametrize(
    ("hours", "order", "depths_mm", "slscs", "jackknife_mm"),
    [
        (24, 0, (54.61, 81.02, 96.65), (0.0312, 0.0312), (81.02, 7.64)),
        (24, 1, (54.51, 86.93, 109.33), (0.0320, 0.0325), (86.55, 10.01)),
        (24, 2, (53.62, 86.62, 109.52), (0.0347, 0.0358), (87.27, 10.30)),
        (1, 0, (25.22, 37.47, 44.71), (0.0516, 0.0516), (37.47, 5.22)),
        (1, 1, (24.94, 44.51, 61.18), (0.0267, 0.0247), (44.26, 10.39)),
        (1, 2, (25.32, 41.52, 52.81), (0.0300, 0.0328), (42.91, 6.12)),
    ],
)
def test_fits_of_uccle(hours, order, depths_mm, slscs, jackknife_mm):
    fit = analyse(UCCLE[hours], DEFAULTS).fits[order]
    assert fit.distribution.depth_mm([10, 100, 400]) == pytest.approx(depths_mm, abs=0.02)
    assert (fit.slsc, slsc(fit.distribution, UCCLE[hours], SlscScale.LINEAR)) == pytest.approx(
        slscs, abs=2e-4
    )
    assert fit.jackknife_mm(100) == pytest.approx(jackknife_mm, abs=0.02)


@pytest.mark.parametrize(
    ("rule", "day", "hour"),
    [(Rule.LARGEST, Gev, Gev), (Rule.STEADIEST, Gumbel, SqrtEt), (Rule.SQRT_ET, SqrtEt, SqrtEt)],
)
def test_rules_of_choice(rule, day, hour):
    chosen = [
        type(analyse(UCCLE[hours], replace(DEFAULTS, rule=rule)).chosen.distribution) for hours in (24, 1)
    ]
    assert chosen == [day, hour]


def test_without_a_good_fit_the_closest_is_taken_with_a_caution():
    analysis = analyse(UCCLE[24], replace(DEFAULTS, slsc_limit=0.01))
    assert isinstance(analysis.chosen.distribution, Gumbel)
    assert "No distribution fits well" in analysis.notes[0].text


# Shibata et al. (2021), Table 2, with parameters fitted back to it.
@pytest.mark.parametrize(
    ("distribution", "depths_mm", "tolerance_mm"),
    [
        (SqrtEt(174.8, 0.6228), (154, 216, 245, 276, 308), 0.5),
        (SqrtEt(164.6, 0.5836), (161, 229, 260, 291, 325), 1.5),
        (SqrtEt(100.8, 0.3781), (223, 320, 366, 414, 465), 0.5),
        (Gumbel(90.22, 35.52), (170, 229, 254, 278, 303), 0.5),
        (Gumbel(98.85, 32.88), (173, 227, 250, 273, 296), 0.5),
        (SqrtEt(231.4, 0.6464), (158, 219, 248, 278, 310), 0.5),
    ],
)
def test_quantiles_of_the_papers_stations(distribution, depths_mm, tolerance_mm):
    assert distribution.depth_mm([10, 50, 100, 200, 400]) == pytest.approx(depths_mm, abs=tolerance_mm)


@given(st.floats(0.001, 0.99999), st.floats(-0.5, 0.5), st.floats(10, 1e6))
def test_quantiles_agree_with_scipy_and_the_closed_form(probability, shape, a):
    gev = Gev(100, 30, round(shape, 4))
    assert gev.quantile_mm(probability) == pytest.approx(
        stats.genextreme.ppf(probability, gev.shape, 100, 30)
    )
    assert gev.probability(gev.quantile_mm(probability)) == pytest.approx(probability)
    t = np.sqrt(0.6 * SqrtEt(a, 0.6).quantile_mm(probability))
    assert np.exp(-a * (1 + t) * np.exp(-t)) == pytest.approx(probability)


def test_sqrt_et_maximises_the_likelihood():
    def cost(logs):
        a, b = np.exp(logs)
        t = np.sqrt(b * np.array(UCCLE[24]))
        return -np.sum(np.log(a * b / 2) - t - a * (1 + t) * np.exp(-t))

    best = optimize.minimize(cost, [4, 0], method="Nelder-Mead", options={"xatol": 1e-8, "fatol": 1e-12})
    fit = SqrtEt.fit(UCCLE[24])
    assert (fit.a, fit.b_per_mm) == pytest.approx(np.exp(best.x), rel=1e-5)


def test_a_gev_that_rules_out_an_observed_year_is_rejected():
    analysis = analyse([20, 95, 96, 97, 98, 99, 100, 101, 102, 103, 120], DEFAULTS)
    assert "outside the range" in analysis.rejected["GEV"]


@pytest.mark.parametrize(
    ("values", "reason"),
    [(UCCLE[24][:9], "Too few"), ([50] * 12, "all the same"), ([0, *UCCLE[24]], "is 0 mm")],
)
def test_a_series_that_cannot_be_fitted(values, reason):
    with pytest.raises(DamError, match=reason):
        analyse(values, DEFAULTS)


def test_annual_maxima_keep_midnight_in_its_day_and_count_gaps():
    ends = np.arange("2017-01-01T01", "2018-07-01T01", dtype="datetime64[h]").astype("datetime64[m]")
    rain_mm = np.zeros(len(ends))
    rain_mm[8758:8761] = 10, 30, 50  # 23:00, 0:00 and 1:00 around New Year
    rain_mm[:876] = np.nan
    flags = np.zeros(len(ends), bool)
    hours, days = (annual_maxima(ends, rain_mm, flags, 1, by_day) for by_day in (False, True))
    assert [(one.year, one.rain_mm) for one in hours + days] == [
        (2017, 30),
        (2018, 50),
        (2017, 40),
        (2018, 50),
    ]
    assert [one.missing_share for one in hours] == pytest.approx([0.1, 184 / 365])


def test_one_bad_station_gets_a_reason_and_the_others_their_rain():
    rows = maxima_rows("a", 24, UCCLE[24]) + maxima_rows("short", 24, UCCLE[24][:5])
    rows += (
        maxima_rows("coded", 24, [9999, *UCCLE[24]])
        + maxima_rows("twice", 24, UCCLE[24])
        + maxima_rows("twice", 24, [1])
    )
    out = {
        row["station"]: row
        for row in study_of(rows, return_periods_yr=(100,), climate_factor=1.1).rainfall.rows
    }
    assert (out["a"]["rain_mm"], out["a"]["error_mm"]) == pytest.approx((1.1 * 86.93, 1.1 * 10.01), abs=0.02)
    for station, reason in (("short", "Too few"), ("coded", "row 41"), ("twice", "An earlier row")):
        assert (out[station]["rain_mm"], out[station]["status"]) == (None, "failed")
        assert reason in out[station]["notes"]


def test_a_lower_bound_is_left_out_and_a_large_one_is_pointed_out():
    rows = maxima_rows("a", 24, [*UCCLE[24], 300, None])
    rows[-2]["quality"] = "incomplete"
    ten, hundred, far = study_of(rows, return_periods_yr=(10, 100, 200)).rainfall.rows
    assert (ten["years"], hundred["rain_mm"]) == (35, pytest.approx(86.93, abs=0.02))
    assert "1973–1974" in ten["notes"] and "its 300 mm" in ten["notes"]
    assert "above 140 years" in far["notes"] and "above 140 years" not in hundred["notes"]


def test_clock_hours_are_not_mixed_with_yearly_maxima():
    rows = maxima_rows("a", 1, UCCLE[1])
    rows.append({"station": "a", "time": "1990-07-01 10:00", "duration_h": 1, "rain_mm": 99})
    hourly = study_of(rows).series[0]
    assert [one.rain_mm for one in hourly.used] == UCCLE[1] and not hourly.dropped


def test_return_periods_as_typed():
    assert parse_return_periods("２００、10年, 1.5 10") == (1.5, 10, 200)
    for text in ("", "1, 10", "ten", "1,000"):
        with pytest.raises(InputError):
            parse_return_periods(text)


def test_station_names_stay_text_in_the_report(tmp_path, run_tool):
    lines = "".join(f"<b>$a$,{1938 + n},24,{value}\n" for n, value in enumerate(UCCLE[24]))
    path = save(tmp_path, "station,year,duration_h,rain_mm\n" + lines)
    run_tool("rainfrequency", INPUT=path, RULE=1, OUTPUT="TEMPORARY_OUTPUT", REPORT=tmp_path / "報告.html")
    html = (tmp_path / "報告.html").read_text(encoding="utf-8")
    assert "<b>$a$" not in html and "&lt;b&gt;$a$" in html
    assert "<svg" in html and "Gumbel (chosen)" in html and "87.3 ± 10.3" in html


def test_real_downloads_reach_each_dams_nearest_gauge(tmp_path, run_tool, shared_data):
    from tameike_risk.engine.formats.text import read_table
    from tameike_risk.engine.study.dam_table import DamTable
    from tameike_risk.engine.study.hydrology.rainfall import Rainfall

    jma = shared_data / "japan/jma"
    inputs = [jma / "福島県小名浜.csv", jma / "tokyo-daily-1987-2018"]
    rain = run_tool("importrain", INPUT=inputs, STATION="小名浜", OUTPUT=tmp_path / "rain.gpkg")["OUTPUT"]
    stations = save(
        tmp_path,
        "観測所名,緯度(度),緯度(分),経度(度),経度(分)\n東京,35,41.5,139,45.0\n小名浜,36,56.8,140,54.2\n",
    )
    design = run_tool(
        "rainfrequency", INPUT=rain, STATIONS=stations, RULE=2, OUTPUT=tmp_path / "design.gpkg"
    ).table()
    assert {(row["station"], row["duration_h"], row["years"]) for row in design.rows} == {
        ("東京", 24, 32), ("小名浜", 24, 110), ("小名浜", 1, 76),
    }  # fmt: skip
    dams = DamTable(read_table(save(tmp_path, "name,lat,lon\na,35.7,139.6\nb,37.0,140.8\n", "dams.csv"))).dams
    tokyo, onahama = (Rainfall.read(design).for_dam(dam) for dam in dams)
    assert (tokyo.name, onahama.name) == ("東京", "小名浜")
    # A Gumbel fit keeps the sample's mean, 135.14 mm, and has it at the reduced variate 0.5772.
    variates = -np.log(-np.log([0.9, 0.99]))
    slope, intercept = np.polyfit(variates, tokyo.design.depth_mm(24, [10, 100]), 1)
    assert intercept + 0.5772157 * slope == pytest.approx(135.14, abs=0.005)
