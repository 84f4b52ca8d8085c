from datetime import datetime

import pytest
from rain_cases import dam_table, rain_rows, rainfall, table

from tameike_risk.engine.errors import DamError, InputError
from tameike_risk.engine.study.hydrology.rainfall import Rainfall

TWO = rain_rows("呉") + rain_rows("Kure East")
# At 35 N a degree of longitude is shorter than one of latitude, so the second gauge is nearer to (133, 35).
GAUGES = [(133.0, 35.1)] * 4 + [(133.11, 35.0)] * 4


def station_of(rain, name=None, lonlat=None):
    notes = []
    dam = dam_table({"station": name}, lonlats=lonlat and [lonlat]).dams[0]
    return rain.for_dam(dam, notes).name, " ".join(note.text for note in notes)


def test_a_dam_takes_the_named_station_else_the_nearest_else_the_only_one():
    located = Rainfall.read(table(TWO, lonlats=GAUGES))
    assert station_of(located, " 呉", (133.0, 35.0)) == ("呉", "")
    assert station_of(located, None, (133.0, 35.0)) == ("Kure East", "")
    assert station_of(rainfall()) == ("Gauge", "")


def test_a_distant_or_substituted_station_is_noted():
    assert "100 km" in station_of(Rainfall.read(table(TWO, lonlats=GAUGES)), None, (133.0, 36.0))[1]
    assert '"Kobe" is not in' in station_of(rainfall(), "Kobe")[1]


@pytest.mark.parametrize("name", [None, "Kobe"])
def test_a_dam_that_cannot_choose_is_told_the_stations(name):
    with pytest.raises(DamError, match="呉, Kure East"):
        station_of(rainfall(TWO), name)


def test_a_station_without_rain_fails_only_the_dams_that_name_it():
    rain = rainfall(rain_rows() + rain_rows("Short", (None, None), (None, None)))
    assert station_of(rain, "Gauge")[0] == "Gauge"
    with pytest.raises(DamError, match="Short has no usable"):
        station_of(rain, "Short")


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"rain_mm": 50}, "rows 1 and 2: the rain must rise"),
        ({"return_yr": 10}, "rows 1 and 2 give different"),
        ({"rain_mm": -80}, "row 2: rain_mm"),
        ({"duration_h": "1h"}, "row 2: duration_h"),
        ({"station": ""}, "row 2: station"),
    ],
)
def test_a_bad_row_is_named(change, message):
    rows = rain_rows()
    rows[1] |= change
    with pytest.raises(InputError, match=message):
        rainfall(rows)


def test_durations_in_minutes_are_not_taken_for_hours():
    with pytest.raises(InputError, match="24 hours or less"):
        rainfall([row | {"duration_h": 60 * row["duration_h"]} for row in rain_rows()])


def observation(time, rain_mm, **others):
    return {
        "station": "Gauge",
        "time": time,
        "duration_h": 1,
        "rain_mm": rain_mm,
        "kind": "observed",
    } | others


def test_the_record_gives_the_storm_its_shape():
    record = [
        observation(datetime(2018, 7, 6, 22), 30),
        observation("2018/7/6 23:00", None),
        observation("2018-07-07T00:00:00", 90),
        observation("2018-07-07 00:00", 120, duration_h=24),
        observation("2019-01-01 00:00", 95, kind="yearly maximum"),
    ]
    notes = []
    storm = rainfall(record=record).usable[0].storm(100, notes)
    assert storm.rain_mm == pytest.approx([60, 0, 180])
    assert "2018-07-06" in notes[0].text
    assert "taken as dry" in notes[-1].text


def test_a_storm_that_is_stretched_far_or_lacks_a_peak_is_flagged():
    drizzle = [observation(datetime(2018, 7, 6, hour), 8) for hour in range(1, 11)]
    notes = " ".join(note.text for note in rainfall(record=drizzle).usable[0].storm_notes(100))
    assert "3.0 times" in notes
    assert "only 30%" in notes


@pytest.mark.parametrize("row", [observation("yesterday", 1), observation("2018-07-06 02:00", 999)])
def test_a_bad_observation_is_named(row):
    with pytest.raises(InputError, match="record, row 2"):
        rainfall(record=[observation("2018-07-06 01:00", 1), row])
