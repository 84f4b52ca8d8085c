"""From JMA's files, in any number and order, to one table of rain."""

from __future__ import annotations

import calendar
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from pathlib import Path, PurePosixPath
from typing import Any, NamedTuple

from ...errors import InputError
from ...formats.archive import Member, describe, walk
from ...formats.import_settings import RainImportSettings
from ...formats.jma_download import is_download, read_download
from ...formats.jma_values import RainColumn, Span, Value
from ...formats.jma_yearly import has_years, read_yearly
from ...formats.rain_table import OBSERVED, YEARLY_MAXIMUM, Quality
from ...formats.text import MAX_FILE_BYTES, SUFFIXES, Sheet, parse_sheets
from ...language import tr
from ...messages import place
from ...progress import LOGGED, Part, Progress, tracked
from ...table import Table
from ..fields import ResultField
from ..result_table import result_table

# JMA too marks a statistic as incomplete when under 80 % of its data exist.
LEAST_YEAR_COVER = 0.8
_BEST_FIRST = {quality: order for order, quality in enumerate(Quality)}
_INSTANT = timedelta(minutes=1)


class _Key(NamedTuple):
    station: str
    duration_h: float
    is_maximum: bool
    span: Span


_Merged = dict[_Key, dict[datetime, tuple[Value, str]]]


def import_rain(
    paths: Sequence[Path | str], settings: RainImportSettings | None = None, progress: Progress = LOGGED
) -> Table:
    """Return a row for each station, duration and period. Missing rain keeps its row, as None."""
    settings = settings or RainImportSettings()
    columns = [
        column
        for member in walk(paths, Part(progress, 0.0, 0.7))
        for column in _read(member, settings, progress)
    ]
    series = _yearly_and_observed(_merge(columns, progress))
    rows: list[dict[str, Any]] = []
    for key in tracked(sorted(series), Part(progress, 0.7, 1.0)):
        values = sorted(series[key], key=lambda value: value.end)
        if all(value.rain_mm is None for value in values) and key[2] == YEARLY_MAXIMUM:
            continue
        _summarise(*key, values, progress)
        rows += _rows(*key, values, progress)
    if not rows:
        raise InputError(
            tr("{name} holds no rain. Download 降水量 or 降水量の合計 from JMA.").format(name=describe(paths))
        )
    _warn_of_changes(columns, progress)
    fields = [
        ResultField("station", str, tr("Rain station")),
        # Text, because a date field is shifted between time zones by some formats, and cut by others.
        ResultField("time", str, tr("End of the period")),
        ResultField("duration_h", float, tr("Duration (h)")),
        ResultField("rain_mm", float, tr("Rain (mm)")),
        ResultField("kind", str, tr("Kind")),
        ResultField("quality", str, tr("Quality")),
        ResultField("year", int, tr("Year")),
        ResultField("date", str, tr("Day that it belongs to")),
    ]
    return result_table(fields, rows, describe(paths))


def _read(member: Member, settings: RainImportSettings, progress: Progress) -> list[RainColumn]:
    if not member.chosen and member.suffix not in (*SUFFIXES, ".xls"):
        return []
    sheets = parse_sheets(member.read(MAX_FILE_BYTES), member.name, progress)
    columns, problems = [], []
    for sheet in sheets:
        station = settings.station or (sheet.title if len(sheets) > 1 else PurePosixPath(member.name).stem)
        if is_download(sheet):
            found = read_download(sheet, station, progress)
        else:
            found = read_yearly(sheet, station, settings.duration_h)
        found = [
            column
            for column in found
            if column.duration_h >= 1 or settings.ten_minutes or settings.duration_h
        ]
        columns += found
        if not found:
            problems.append(_no_rain(sheet))
    if member.chosen and not columns:
        raise InputError(problems[0])
    for problem in problems:
        progress.warn(f"{problem} {tr('It is left out.')}")
    return columns


def _no_rain(sheet: Sheet) -> str:
    if is_download(sheet):
        text = tr("{name} has no hourly or daily rain. Download 降水量 (hourly) or 降水量の合計 (daily).")
    elif has_years(sheet):
        text = tr(
            "{name} has years, but its headings do not say which maxima of rain it holds. If each column is "
            "a station, enter their duration in this tool's options (DURATION)."
        )
    else:
        text = tr("{name} is not a JMA download or yearly table. Check that it is the right file.")
    return text.format(name=sheet.name)


def _merge(columns: list[RainColumn], progress: Progress) -> _Merged:
    """Where files overlap, the better quality wins. Equally good values must agree."""
    prefectures: dict[str, set[str]] = defaultdict(set)
    for column in columns:
        prefectures[column.station].update(filter(None, [column.prefecture[:2]]))
    merged: _Merged = defaultdict(dict)
    for column in columns:
        progress.check_cancelled()
        # Names such as 府中 are used in several prefectures.
        shared = len(prefectures[column.station]) > 1 and column.prefecture
        station = f"{column.station} ({column.prefecture})" if shared else column.station
        series = merged[_Key(station, column.duration_h, column.is_maximum, column.span)]
        for value in column.values:
            known, file = series.setdefault(value.end, (value, column.file))
            if known.quality is value.quality is Quality.NORMAL and known.rain_mm != value.rain_mm:
                raise InputError(
                    tr(
                        "{first} and {second} give different rain for the same time at {station}. Leave out "
                        "the older file, or import two stations of one name separately."
                    ).format(
                        first=place(file, known.row_index),
                        second=place(column.file, value.row_index),
                        station=station,
                    )
                )
            if _merit(value) < _merit(known):
                series[value.end] = (value, column.file)
    return merged


def _merit(value: Value) -> tuple[int, float]:
    """Lower is better. Of two partial totals, the larger is nearer the truth."""
    return _BEST_FIRST[value.quality], -(value.rain_mm or 0)


def _yearly_and_observed(merged: _Merged) -> dict[tuple[str, float, str], list[Value]]:
    """Reduce the maxima of days and months to those of years."""
    series: dict[tuple[str, float, str], dict[datetime, Value]] = defaultdict(dict)
    for key, entries in merged.items():
        values = [value for value, _ in entries.values()]
        if key.is_maximum and key.span is not Span.YEAR:
            values = list(_yearly_maxima(values, key.span))
        target = series[key.station, key.duration_h, YEARLY_MAXIMUM if key.is_maximum else OBSERVED]
        for value in values:
            target[value.end] = min(target.get(value.end, value), value, key=_merit)
    return {key: list(values.values()) for key, values in series.items()}


def _yearly_maxima(values: list[Value], span: Span) -> Iterator[Value]:
    by_year = defaultdict(list)
    for value in values:
        by_year[(value.end - _INSTANT).year].append(value)
    for year, parts in by_year.items():
        days = 365 + calendar.isleap(year)
        expected = {Span.HOUR: 24 * days, Span.DAY: days, Span.MONTH: 12}[span]
        good = sum(part.quality in (Quality.NORMAL, Quality.NEARLY_COMPLETE) for part in parts)
        rain_mm = max((part.rain_mm for part in parts if part.rain_mm is not None), default=None)
        if rain_mm is None:
            quality = Quality.MISSING
        elif good < LEAST_YEAR_COVER * expected:
            quality = Quality.INCOMPLETE
        else:
            quality = Quality.NORMAL if good == expected else Quality.NEARLY_COMPLETE
        yield Value(datetime(year + 1, 1, 1), rain_mm, quality, parts[0].row_index)


def _rows(
    station: str, duration_h: float, kind: str, values: list[Value], progress: Progress
) -> Iterator[dict[str, Any]]:
    for value in values:
        progress.check_cancelled()
        # The hour that ends at 0:00 belongs to the day before.
        day = (value.end - _INSTANT).date()
        yield {
            "station": station,
            "time": value.end.isoformat(" ", "minutes"),
            "duration_h": duration_h,
            "rain_mm": value.rain_mm,
            "kind": kind,
            "quality": value.quality.value,
            "year": day.year,
            "date": day.isoformat() if kind == OBSERVED else None,
        }


def _summarise(station: str, duration_h: float, kind: str, values: list[Value], progress: Progress) -> None:
    first, last = ((value.end - _INSTANT).date() for value in (values[0], values[-1]))
    counts = Counter(value.quality for value in values)
    if kind == OBSERVED:
        expected = round((values[-1].end - values[0].end) / timedelta(hours=duration_h)) + 1
        text = tr(
            "{station}, {hours:.3g}-hour rain, {first} to {last}: {given:,} values, {missing:,} missing."
        )
        span = {"first": str(first), "last": str(last)}
    else:
        expected = last.year - first.year + 1
        text = tr(
            "{station}, yearly maxima of {hours:.3g}-hour rain, {first} to {last}: "
            "{given:,} values, {missing:,} missing."
        )
        span = {"first": str(first.year), "last": str(last.year)}
    given = len(values) - counts[Quality.MISSING] - counts[Quality.DOUBTFUL]
    sentences = [
        text.format(station=station, hours=duration_h, given=given, missing=expected - given, **span)
    ]
    if counts[Quality.DOUBTFUL]:
        sentences.append(tr("Doubtful, and so left empty: {count:,}.").format(count=counts[Quality.DOUBTFUL]))
    if counts[Quality.INCOMPLETE]:
        text = tr("Incomplete, and so only a lower bound: {count:,}.")
        sentences.append(text.format(count=counts[Quality.INCOMPLETE]))
    (progress.info if given == expected else progress.warn)(" ".join(sentences))


def _warn_of_changes(columns: list[RainColumn], progress: Progress) -> None:
    changes = {(column.station, (end - _INSTANT).date()) for column in columns for end in column.changes}
    for station, day in sorted(changes)[:20]:
        text = tr("At {station} the site or the method of observation changed on {date}.")
        progress.warn(text.format(station=station, date=day))
