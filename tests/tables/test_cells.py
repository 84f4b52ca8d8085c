from datetime import date, datetime, timezone

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tameike_risk.engine import units
from tameike_risk.engine.cells import parse_number, parse_time, parse_year
from tameike_risk.engine.formats.coordinates import parse_angle, parse_split_angle

WIDE = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}
ANGLES = st.tuples(st.integers(20, 154), st.integers(0, 59), st.integers(0, 5999).map(lambda n: n / 100))


@given(
    st.integers(-(10**12), 10**12),
    st.sampled_from(["{:.3f}", "{:,.3f}", " {:+.3f}\u3000", "{:.14e}"]),
    st.booleans(),
)
def test_a_number_reads_back_however_it_is_typed(thousandths, spelling, wide):
    text = spelling.format(thousandths / 1000)
    assert parse_number(text.translate(WIDE) if wide else text) == thousandths / 1000


@pytest.mark.parametrize(
    "text", ["6,5", "0,123", "1,23,456", "34 28", "10³", "5①", "1.2.3", "inf", "1e999", ".", "1_0"]
)
def test_what_only_resembles_a_number_is_refused(text):
    with pytest.raises(ValueError):
        parse_number(text)


@given(st.text("0123456789０５.,-+e:/°′″度分秒年月日 千m3²NS", max_size=14))
def test_cell_parsers_raise_only_value_errors(text):
    for parse in (
        parse_number,
        parse_time,
        parse_year,
        parse_angle,
        lambda cell: parse_split_angle(34, cell, cell),
    ):
        try:
            value = parse(text)
        except ValueError:
            continue
        assert value is None or isinstance(value, (int, float, datetime))


@given(
    ANGLES,
    st.sampled_from(
        [
            "{}°{}′{}″",
            "{}°{}'{}\"",
            "{}度{}分{}秒",
            "{} {} {}",
            "{}:{}:{}",
            "N{}° {}’ {}”",
            "北緯{}度{}分{}秒",
            "{}-{}-{}",
            "{}.{:02d}.{:05.2f}",
            "{}{:02d}{:05.2f}",
            "{}d{}m{}s",
            "{}°{}'{}''E",
        ]
    ),
    st.booleans(),
)
def test_degrees_minutes_and_seconds_in_one_cell(parts, spelling, wide):
    text = spelling.format(*parts)
    expected = parts[0] + parts[1] / 60 + parts[2] / 3600
    assert parse_angle(text.translate(WIDE) if wide else text) == pytest.approx(expected, abs=1e-10)


@given(ANGLES)
def test_three_cells_and_packed_decimals_agree(parts):
    degrees, minutes, seconds = parts
    expected = pytest.approx(degrees + minutes / 60 + seconds / 3600, abs=1e-10)
    assert parse_split_angle(*map(str, parts)) == expected
    assert parse_split_angle(f"{degrees}度", f"{minutes}分", f"{seconds}秒") == expected
    assert parse_angle(f"{degrees}.{minutes:02d}{round(100 * seconds):04d}", packed_decimals=True) == expected


def test_angles_at_the_edges():
    assert parse_split_angle(34, 59, 60) == parse_split_angle(34, 60, 0) == pytest.approx(35)
    assert parse_split_angle(34, 30.6, None) == parse_split_angle(34.51, None, None) == pytest.approx(34.51)
    assert parse_angle("34°30′36″5") == pytest.approx(34 + 30 / 60 + 36.5 / 3600)
    assert parse_angle("34°30′S") == -34.5
    assert [parse_angle(cell) for cell in ("", "0", "9999", "不明", "－")] == [None] * 5
    for cells in ((34, 61, 0), (34, 5, -1), (34, None, 10), (34, 10, None), (34.5, 10, 0)):
        with pytest.raises(ValueError):
            parse_split_angle(*cells)


@pytest.mark.parametrize(
    "value",
    [
        "2018/7/7",
        "2018/7/6 24:00",
        "2018-07-07T00:00:00",
        "２０１８年７月６日２４時",
        "H30.7.7",
        "平成30年7月7日(土)",
        "20180707",
        "2018/7/7 12:00 AM",
        "2018-07-06T15:00:00Z",
        "2018/07/07 00:00:00+09",
        date(2018, 7, 7),
        datetime(2018, 7, 6, 15, tzinfo=timezone.utc),
    ],
)
def test_spellings_of_one_midnight(value):
    assert parse_time(value) == datetime(2018, 7, 7)


@pytest.mark.parametrize("text", ["7/6/2018", "18/7/6", "2018/2/30", "2018/7/6 24:30", "43287", "2018/7/123"])
def test_ambiguous_or_impossible_times_are_refused(text):
    with pytest.raises(ValueError):
        parse_time(text)


@pytest.mark.parametrize(
    ("cell", "dimension", "expected"),
    [
        ("１２．５千㎥", units.VOLUME_M3, 12_500),
        ("1,200 m³", units.VOLUME_M3, 1200),
        ("約3万トン", units.VOLUME_M3, 30_000),
        ("45ha", units.AREA_KM2, 0.45),
        ("0.2平方キロメートル", units.AREA_M2, 200_000),
        ("1：1.8", units.SLOPE, 1.8),
        ("1e-4cm/sec", units.SPEED_MS, 1e-6),
        ("2tf/㎡", units.STRESS_KPA, 19.6133),
        ("490.3325gal", units.ACCELERATION_G, 0.5),
    ],
)
def test_a_cell_may_carry_its_unit(cell, dimension, expected):
    number, factor = units.parse_quantity(cell, dimension)
    assert number * factor == pytest.approx(expected)


@pytest.mark.parametrize("cell", ["5ha", "5～6m", "5m以上", "6,5m"])
def test_a_wrong_unit_or_a_range_is_not_a_length(cell):
    with pytest.raises(ValueError):
        units.parse_quantity(cell, units.LENGTH_M)
