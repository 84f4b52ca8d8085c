import numpy as np
import pytest

from tameike_risk.engine.rain.design import DesignRain, RainCurve
from tameike_risk.engine.rain.hyetograph import Hyetograph, ObservedStorm, centre_peaked_storm, scaled_storm
from tameike_risk.engine.rain.record import HourlyRecord, largest_recent_storm, yearly_storms

HOURLY = RainCurve((10, 100, 400), (50, 80, 90))
DAILY = RainCurve((10, 100, 400), (154, 245, 308))
BOTH = DesignRain("both", {1.0: HOURLY, 24.0: DAILY})


def test_rain_is_linear_in_the_logarithm_of_the_return_period():
    assert HOURLY.depth_mm([1, 10, 1000**0.5, 200, 1600]) == pytest.approx([20, 50, 65, 85, 100])


@pytest.mark.parametrize(("rain_mm", "years"), [(20, 1), (5, 10**-0.5), (85, 200), (100, 1600)])
def test_the_return_period_of_a_depth(rain_mm, years):
    assert np.exp(BOTH.log_return_period(1.0, rain_mm)) == pytest.approx(years)


def test_missing_hourly_rain_follows_monobe():
    daily_only = DesignRain("daily", {24.0: DAILY})
    assert daily_only.intensity_mm_h(1.0, 100) == pytest.approx(245 / 24 * 24 ** (2 / 3))
    assert np.exp(daily_only.log_return_period(1.0, 245 / 24 ** (1 / 3))) == pytest.approx(100)
    assert (daily_only.monobe_source_h(1.0), BOTH.monobe_source_h(1.0)) == (24.0, None)


def test_depth_is_a_power_of_duration_between_tabulated_durations():
    assert BOTH.depth_mm(24**0.5, 100) == pytest.approx((80 * 245) ** 0.5)


@pytest.mark.parametrize("block_s", [600.0, 3600.0])
def test_a_centre_peaked_storm_holds_the_hourly_and_the_daily_rain(block_s):
    storm = centre_peaked_storm(BOTH, [10, 100], block_s)
    time_s = np.arange(0, 86_401, 600.0)
    assert storm.rain_mm.sum(axis=1) == pytest.approx([154, 245])
    assert storm.mean_intensity_mm_h(time_s, 3600).max(axis=1) == pytest.approx([50, 80])
    assert storm.rain_mm.argmax(axis=1).tolist() == [43_200 / block_s] * 2


def test_an_observed_storm_is_scaled_by_its_daily_total():
    storm = scaled_storm(ObservedStorm(np.array([5.0, 40.0, 200.0]), daily_mm=190), 245)
    assert storm.rain_mm[1] == pytest.approx(51.58, abs=0.01)


def test_fallen_rain_is_flat_before_and_after_the_storm():
    assert Hyetograph(100.0, np.array([2.0, 4.0])).fallen_mm([-50, 50, 150, 900]).tolist() == [0, 1, 4, 6]


def record_of(first_day, years, rain_by_end_time):
    ends = np.datetime64(first_day, "h") + np.arange(1, round(years * 8766))
    rain_mm = np.zeros(len(ends))
    for end, depth_mm in rain_by_end_time.items():
        rain_mm[ends == np.datetime64(end)] = depth_mm
    return HourlyRecord.from_hours(ends, rain_mm)


def test_the_design_storm_surrounds_the_wettest_day_of_the_last_five_years():
    rain = {
        "2010-07-01T10": 300,  # too long ago
        "2018-07-05T10": 9,  # a separate shower
        "2018-07-05T22": 7,
        "2018-07-06T03": 30,
        "2018-07-07T00": 50,  # stamped at midnight, so it fell on the 6th
        "2018-07-07T02": 60,
    }
    storm = largest_recent_storm(record_of("2010-01-01", 10, rain))
    assert (storm.date, storm.daily_mm, storm.hourly_mm.sum()) == ("2018-07-06", 80, 147)
    assert len(storm.hourly_mm) == 29


def test_a_dry_record_has_no_storm():
    assert largest_recent_storm(record_of("2010-01-01", 1, {})) is None


def test_each_complete_year_gives_its_wettest_72_hours():
    rain = {
        "2010-03-01T01": 50,
        "2010-07-01T01": 30,
        "2010-07-04T00": 40,
        "2011-05-05T05": 9,
        "2012-02-01T01": 80,
    }
    storms = yearly_storms(record_of("2010-01-01", 2.5, rain))
    assert (storms.years, storms.dropped_years) == ((2010, 2011), (2012,))
    assert storms.hourly_mm.sum(axis=1).tolist() == [70, 9]
