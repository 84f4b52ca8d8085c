import re
from datetime import date, datetime

import numpy as np
import pytest
from messages import Messages
from table_cases import HOURLY, YEARLY, cells_of, daily, save, workbook

from tameike_risk.engine.errors import InputError
from tameike_risk.engine.formats.import_settings import RainImportSettings
from tameike_risk.engine.formats.rain_table import read_observations
from tameike_risk.engine.sample.table_downloads import write_jma_downloads
from tameike_risk.engine.study.hydrology.importrain import import_rain

CLEAN = [
    ("乙", "2018-12-31 22:00", 3.5, "normal"),
    ("乙", "2018-12-31 23:00", None, "missing"),
    ("乙", "2019-01-01 00:00", None, "doubtful"),
    ("乙", "2019-01-01 01:00", 1.5, "incomplete"),
    ("甲", "2018-12-31 22:00", 0, "normal"),
    ("甲", "2018-12-31 23:00", 12.5, "nearly complete"),
    ("甲", "2019-01-01 00:00", 40, "normal"),
    ("甲", "2019-01-01 01:00", None, "missing"),
]
LINES = HOURLY.splitlines(keepends=True)
RESAVED = {
    "untouched": HOURLY,
    "by Excel": HOURLY.replace(":00:00", ":00").replace("49\r\n\r\n", "49,,,,,,,,,,\r\n,,,,,,,,,,\r\n"),
    "24:00": HOURLY.replace("2019/1/1 0:00:00", "2018/12/31 24:00"),
    "in words": re.sub(r"(\d+)/(\d+)/(\d+) (\d+):00:00", r"\1年\2月\3日\4時", HOURLY),
    "unicode text": HOURLY.replace(",", "\t").encode("utf-16"),
    "backwards": "".join(LINES[:5] + LINES[:4:-1]),
    "pasted together": "".join(LINES[:8] + LINES[:5] + LINES[7:]),
    "symbols in four columns": ",,,,甲,乙\n年,月,日,時,降水量(mm),降水量(mm)\n2018,12,31,22,--,3.5\n"
    "2018,12,31,23,12.5 ),×\n2018,12,31,24,40.0,99.0 #\n2019,1,1,1,///,1.5 ]\n",
    "workbook": workbook({"data": cells_of(HOURLY)[:5] + [
        [datetime.strptime(row[0], "%Y/%m/%d %H:%M:%S"), *row[1:]] for row in cells_of(HOURLY)[5:]
    ]}),
}  # fmt: skip


def imported(folder, *texts, progress=None, **settings):
    paths = [save(folder, text, f"data ({number}).csv") for number, text in enumerate(texts)]
    return import_rain(paths, RainImportSettings(**settings), progress or Messages()).rows


def fields(rows, *names):
    return [tuple(row[name] for name in names) for row in rows]


def real(shared_data, name, **settings):
    return import_rain([shared_data / "japan/jma" / name], RainImportSettings(**settings), Messages()).rows


@pytest.mark.parametrize("form", RESAVED)
def test_hourly_downloads_in_every_form(tmp_path, form):
    assert fields(imported(tmp_path, RESAVED[form]), "station", "time", "rain_mm", "quality") == CLEAN


def test_the_hour_stamped_midnight_belongs_to_the_day_before(tmp_path):
    messages = Messages()
    rows = imported(tmp_path, HOURLY, progress=messages)
    assert fields(rows[6:], "date", "year", "duration_h", "kind") == [
        ("2018-12-31", 2018, 1, "observed"),
        ("2019-01-01", 2019, 1, "observed"),
    ]
    assert "At 乙 the site or the method of observation changed on 2019-01-01" in messages


def test_tokyo_downloads(shared_data):
    rows = real(shared_data, "tokyo-daily-1987-2018")
    assert len(rows) == 11_688 and sum(row["rain_mm"] for row in rows) == pytest.approx(50_536.5)
    wettest = max(rows, key=lambda row: row["rain_mm"])
    assert fields([wettest], "rain_mm", "date", "time") == [(259.5, "1996-09-22", "1996-09-23 00:00")]
    assert [row["date"] for row in rows if row["quality"] == "incomplete"] == ["1994-09-17"]


def test_tokyo_with_many_elements_and_hakuba(shared_data):
    rows = real(shared_data, "data20181020-20191019.csv")
    assert len(rows) == 365 and sum(row["rain_mm"] for row in rows) == pytest.approx(1564.0)
    assert max(fields(rows, "rain_mm", "date")) == (209.5, "2019-10-12")
    rows = real(shared_data, "hakuba.csv")
    assert fields(rows, "station", "rain_mm", "quality") == [("白馬", 0, "normal")] * 10
    assert rows[0]["time"] == "2024-11-01 01:00"


def test_onahama_yearly_table(shared_data):
    days = [row for row in real(shared_data, "福島県小名浜.csv") if row["duration_h"] == 24]
    assert [row["year"] for row in days] == list(range(1910, 2022))
    assert max(fields(days, "rain_mm", "year", "kind")) == (227.2, 1966, "yearly maximum")
    assert [row["year"] for row in days if row["quality"] == "incomplete"] == [1910, 2021]


def test_unlabelled_maxima_need_their_duration(shared_data):
    name = "annual_max_1h_fukuyama_takamatsu.csv"
    with pytest.raises(InputError, match="DURATION"):
        real(shared_data, name)
    rows = real(shared_data, name, duration_h=1)
    for station, mean_mm, largest in (("fuku", 31.87, (93.0, 2008)), ("taka", 32.09, (68.5, 1998))):
        values = fields([row for row in rows if row["station"].startswith(station)], "rain_mm", "year")
        assert max(values) == largest and np.mean(values, axis=0)[0] == pytest.approx(mean_mm, abs=0.005)


@pytest.mark.parametrize(
    "text", [YEARLY, re.sub(",+", "\t", YEARLY.replace("\n,", "\n"))], ids=["cells", "text"]
)
def test_a_yearly_table_pasted_from_the_page(tmp_path, text):
    assert fields(imported(tmp_path, text), "station", "year", "duration_h", "rain_mm", "quality") == [
        ("甲", 2018, 1, 61, "normal"),
        ("甲", 2019, 1, 35.5, "normal"),
        ("甲", 2020, 1, None, "missing"),
        ("甲", 2018, 24, 193, "normal"),
        ("甲", 2019, 24, 84.5, "nearly complete"),
        ("甲", 2020, 24, 94.5, "incomplete"),
    ]


def test_the_amedas_page_pasted_as_text_does_not_give_its_totals(tmp_path):
    text = "年\t降水量\t気温\n合計(mm)\t日最大(mm)\t最大\t平均\n"
    text += "1時間(mm)\t10分間(mm)\n2018\t1672\t193\t61\t16.5\t14\n"
    rows = imported(tmp_path, text, station="丙", ten_minutes=True)
    assert fields(rows, "station", "duration_h", "rain_mm") == [
        ("丙", 1 / 6, 16.5),
        ("丙", 1, 61),
        ("丙", 24, 193),
    ]


def test_monthly_maxima_become_yearly_and_monthly_totals_are_not_days(tmp_path):
    text = ",甲,甲,甲\n年月,降水量の合計(mm),日降水量の最大(mm),1時間降水量の最大(mm)\n"
    text += "".join(f"{2018 + n // 12}/{n % 12 + 1},300,{50 + n},{30 - n}\n" for n in range(15))
    assert fields(imported(tmp_path, text), "year", "duration_h", "rain_mm", "quality") == [
        (2018, 1, 30, "normal"),
        (2019, 1, 18, "incomplete"),
        (2018, 24, 61, "normal"),
        (2019, 24, 64, "incomplete"),
    ]


def test_overlapping_files_fill_each_other_but_must_agree(tmp_path):
    first, second = (
        daily("降水量の合計(mm)", date(2018, 7, 5), values) for values in (["1", "×", "3 ]"], [1, 2, 9])
    )
    assert fields(imported(tmp_path, first, second), "rain_mm") == [(1,), (2,), (9,)]
    with pytest.raises(InputError, match=r"data \(0\).csv, row 5 and data \(1\).csv, row 5 give different"):
        imported(tmp_path, second, second.replace(",9", ",8"))


def test_stations_of_one_name_are_told_apart_by_prefecture(tmp_path):
    text = ",東京,広島\n,府中,府中\n年月日,降水量の合計(mm),降水量の合計(mm)\n2018/7/6,1,150\n"
    assert fields(imported(tmp_path, text), "station", "rain_mm") == [
        ("府中 (広島)", 150),
        ("府中 (東京)", 1),
    ]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (HOURLY[:-12], "row 9: the file ends in the middle"),
        (HOURLY.replace("2019/1/1 1", "1/1/2019 1"), "row 9: .* is not a date"),
        (HOURLY.replace("2019/1/1 1:00:00", "########"), "row 9: .* is not a date"),
        (daily("降水量の合計(mm)", date(2018, 7, 1), [1, 999.9]), "row 4: .* not a possible depth"),
        (HOURLY.replace("40.0", "450"), "row 8: .* not a possible depth"),
        (HOURLY.replace("40.0,0,8", "40.0,0,7"), "row 8: .* quality flags"),
        (HOURLY.replace("降水量", "降雪"), "has no hourly or daily rain"),
        ("".join(LINES[:5]), "headings but no data"),
        (HOURLY.replace("23:00:00", "22:10:00"), "one row for each hour"),
        (daily("降水量の合計(mm)", date(2018, 7, 1), [1, 2, 3], step_days=5), "one row for each hour"),
        ("名称,堤高\n甲,5\n", "is not a JMA download"),
    ],
    ids=lambda value: value[:12],
)
def test_a_bad_file_is_named_with_the_place(tmp_path, text, message):
    with pytest.raises(InputError, match=rf"data \(0\).csv.*{message}"):
        imported(tmp_path, text)


def test_synthetic_downloads_read_back_beside_a_stray_file(tmp_path):
    hours_mm = {2017: np.array([0.5, np.nan] * 24), 2018: np.array([7.0])}
    write_jma_downloads(tmp_path, "甲", hours_mm)
    save(tmp_path, "メモ\n", "readme.txt")
    messages = Messages()
    (series,) = read_observations(import_rain([tmp_path], progress=messages))
    np.testing.assert_array_equal(series.rain_mm, np.concatenate(list(hours_mm.values())))
    assert str(series.end_times[23]) == "2017-01-02T00:00"
    assert "readme.txt is not a JMA download" in messages
