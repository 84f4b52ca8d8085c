"""The table of rain that `importrain` writes, and tables of annual maxima, read back as series."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import Enum

import numpy as np

from ..cells import fold, is_blank, parse_number, parse_text, parse_time, parse_year
from ..errors import InputError
from ..language import tr
from ..messages import place
from ..progress import LOGGED, Progress, tracked
from ..table import Table

OBSERVED, YEARLY_MAXIMUM = "observed", "yearly maximum"
STATION_HEADINGS = ("station", "観測所名", "観測所", "地点名", "地点")


class Quality(Enum):
    """From best to worst."""

    NORMAL = "normal"
    NEARLY_COMPLETE = "nearly complete"
    # Too few observations: the value is only a lower bound.
    INCOMPLETE = "incomplete"
    DOUBTFUL = "doubtful"
    MISSING = "missing"


@dataclass(frozen=True)
class Series:
    """One station's rain of one duration and kind, in time order. Missing rain is NaN."""

    station: str
    duration_h: float
    # The end of each period, as datetime64[m]. A yearly maximum's period is its calendar year.
    end_times: np.ndarray
    rain_mm: np.ndarray
    lower_bound: np.ndarray
    kind: str = OBSERVED
    # Why the series cannot be used, naming the row. Its arrays then leave that row out.
    fault: str = ""


def is_credible(rain_mm: float, duration_h: float) -> bool:
    """Tell rain from codes for "missing". The bound lies well above any rain measured in Japan."""
    return 0 <= rain_mm <= 400 * duration_h**0.5 and rain_mm not in (999, 999.9)


def read_observations(table: Table, progress: Progress = LOGGED) -> list[Series]:
    """Return the observed series, and refuse a table with a row that cannot be read."""
    observed = [series for series in read_series(table, progress) if series.kind == OBSERVED]
    for series in observed:
        if series.fault:
            raise InputError(series.fault)
    return observed


def read_series(table: Table, progress: Progress = LOGGED) -> list[Series]:
    """Return every series. A table with `year` and no `time` holds annual maxima."""
    columns = _Columns.of(table)
    entries: dict[tuple[str, float, str], dict[datetime, tuple[float, bool]]] = defaultdict(dict)
    faults: dict[tuple[str, float, str], str] = {}
    for index in tracked(table.filled_rows(), progress):
        key = _series_key(table, index, columns)
        series = entries[key]
        try:
            end, entry = _entry(table, index, columns, key[1], key[2])
            known = series.get(end)
            if known is None or np.isnan(known[0]):
                series[end] = entry
            elif known[0] != entry[0] and not np.isnan(entry[0]):
                raise ValueError(tr("An earlier row gives other rain for the same time. Keep only one."))
        except ValueError as error:
            faults.setdefault(key, f"{place(table.name, index)}: {error}")
    return [_series(key, values, faults.get(key, "")) for key, values in entries.items()]


@dataclass(frozen=True)
class _Columns:
    """Headings; empty for a column that the table lacks."""

    rain: str
    duration: str
    station: str
    time: str
    year: str
    kind: str
    quality: str

    @staticmethod
    def of(table: Table) -> _Columns:
        rain, duration = table.require("rain_mm"), table.require("duration_h")
        time, year = table.find("time"), table.find("year", "年")
        if time is None and year is None:
            table.require("year")
        optional = (table.find(*STATION_HEADINGS), time, year, table.find("kind"), table.find("quality"))
        return _Columns(rain, duration, *(heading or "" for heading in optional))


def _series_key(table: Table, index: int, columns: _Columns) -> tuple[str, float, str]:
    row = table.rows[index]
    station = parse_text(row.get(columns.station)) if columns.station else table.name
    duration_h = table.required_number(index, columns.duration)
    stated_kind = fold(parse_text(row.get(columns.kind)))
    if not station:
        problem = tr("The station is empty. Fill it in or delete the row.")
    elif not 0 < duration_h <= 24 * 366:
        problem = tr("duration_h must be above zero and at most a year. Correct it.")
    elif stated_kind not in ("", OBSERVED, "yearlymaximum"):
        problem = tr('kind must be "observed" or "yearly maximum". Correct it.')
    else:
        is_yearly = stated_kind == "yearlymaximum" or (not stated_kind and is_blank(row.get(columns.time)))
        return station, duration_h, YEARLY_MAXIMUM if is_yearly else OBSERVED
    raise InputError(f"{place(table.name, index)}: {problem}")


def _entry(
    table: Table, index: int, columns: _Columns, duration_h: float, kind: str
) -> tuple[datetime, tuple[float, bool]]:
    row = table.rows[index]
    by_year = kind == YEARLY_MAXIMUM and not is_blank(row.get(columns.year))
    stamp = row.get(columns.year if by_year else columns.time)
    try:
        end = datetime(parse_year(stamp) + 1, 1, 1) if by_year else parse_time(stamp)
    except ValueError:
        end = None
    if end is None:
        raise ValueError(not_a_date(parse_text(stamp)))
    if kind == YEARLY_MAXIMUM:
        end = datetime((end - timedelta(minutes=1)).year + 1, 1, 1)
    value = row.get(columns.rain)
    try:
        rain_mm = parse_number(value)
    except ValueError:
        rain_mm = -1.0
    if rain_mm is not None and not is_credible(rain_mm, duration_h):
        raise ValueError(not_rain(value))
    lower_bound = parse_text(row.get(columns.quality)).lower() == Quality.INCOMPLETE.value
    return end, (np.nan if rain_mm is None else rain_mm, lower_bound)


def not_a_date(text: str) -> str:
    return tr('"{value}" is not a date. Write the year first, as in 2018/7/6 13:00.').format(value=text)


def not_rain(value: object) -> str:
    return tr('"{value}" is not a possible depth of rain in mm. Correct it, or leave it empty.').format(
        value=value
    )


def _series(key: tuple[str, float, str], values: dict[datetime, tuple[float, bool]], fault: str) -> Series:
    station, duration_h, kind = key
    ends = sorted(values)
    rain_mm = np.array([values[end][0] for end in ends], dtype=float)
    lower_bound = np.array([values[end][1] for end in ends], dtype=bool)
    return Series(
        station, duration_h, np.array(ends, dtype="datetime64[m]"), rain_mm, lower_bound, kind, fault
    )
