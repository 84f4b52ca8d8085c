"""The hourly rain in a table of observations, as `importrain` writes it."""

from __future__ import annotations

import re
from collections import defaultdict
from datetime import datetime, timedelta
from typing import Any

import numpy as np

from ..cells import fold, parse_text
from ..errors import InputError
from ..language import tr
from ..progress import Progress
from ..rain.record import HourlyRecord
from ..table import Table

_TIME = re.compile(r"(\d{4})[-/](\d{1,2})[-/](\d{1,2})(?:[ T]+(\d{1,2}):(\d{2}).*)?")
_EPOCH = datetime(1970, 1, 1)
_YEARS = range(1800, 2300)
_MOST_RAIN_MM = 400.0  # above any hour ever measured: a code for "missing" such as 999


def read_hourly_records(table: Table, progress: Progress) -> dict[str, HourlyRecord]:
    """Return each station's record by its folded name. Other durations and yearly maxima are passed over."""
    time, duration, rain = (table.require(field) for field in ("time", "duration_h", "rain_mm"))
    station, kind = table.find("station") or "", table.find("kind") or ""
    by_name: dict[str, dict[int, float]] = defaultdict(dict)
    for index, row in enumerate(table.rows):
        if index % 10_000 == 0:
            progress.check_cancelled()
        if table.number(index, duration) != 1 or "max" in parse_text(row.get(kind)).lower():
            continue
        rain_mm = table.number(index, rain)
        if rain_mm is None:
            continue
        hour = _hours_since_1970(row.get(time))
        if hour is None:
            text = tr('{table}, row {row}: the time "{time}" is not a whole hour such as 2018-07-06 19:00.')
        elif not 0 <= rain_mm <= _MOST_RAIN_MM:
            text = tr("{table}, row {row}: {rain:g} mm cannot fall in an hour. Leave missing rain empty.")
        elif by_name[parse_text(row.get(station))].setdefault(hour, rain_mm) != rain_mm:
            text = tr("{table}, row {row}: an earlier row gives different rain for {time}. Delete one.")
        else:
            continue
        raise InputError(text.format(table=table.name, row=index + 1, time=row.get(time), rain=rain_mm))
    by_key: dict[str, dict[int, float]] = defaultdict(dict)
    for name, hours in by_name.items():
        by_key[fold(name)].update(hours)
    return {
        key: HourlyRecord.from_hours(np.array(list(hours), "datetime64[h]"), np.array(list(hours.values())))
        for key, hours in by_key.items()
    }


def _hours_since_1970(value: Any) -> int | None:
    """Count by the clock as written, whatever its time zone; None for anything but a whole hour."""
    if not isinstance(value, datetime):
        match = _TIME.fullmatch(parse_text(value))
        if match is None:
            return None
        year, month, day, hour, minute = (int(part) for part in match.groups("0"))
        try:
            value = datetime(year, month, day) + timedelta(hours=hour, minutes=minute)  # allows 24:00
        except (ValueError, OverflowError):
            return None
    if value.minute or value.year not in _YEARS:
        return None
    return (value.toordinal() - _EPOCH.toordinal()) * 24 + value.hour
