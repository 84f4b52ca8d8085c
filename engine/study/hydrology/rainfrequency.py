"""From a table of observed rain or annual maxima to a `RAINFALL` table of design rain."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from typing import Any

from shapely.geometry import Point

from ...cells import fold, narrow, parse_number, parse_text
from ...errors import DamError, InputError
from ...formats.rain_table import STATION_HEADINGS, YEARLY_MAXIMUM, Series, read_series
from ...formats.register_positions import with_points
from ...gis.crs import LONLAT, table_points
from ...language import tr
from ...messages import name_some
from ...notes import Note, Status, assumed, failed
from ...progress import LOGGED, Part, Progress, tracked
from ...rain.design import DAY_H, HOUR_H
from ...rain.frequency import Analysis, analyse, reach_caution
from ...rain.frequency_settings import FrequencySettings
from ...rain.maxima import YearMaximum, annual_maxima, stated_maxima
from ...table import Table
from ..fields import ResultField
from ..result_table import result_table

# One station's instruments can stand a few kilometres apart; two stations of one name stand much further.
_SAME_SITE_DEGREES = 0.1


class Source(Enum):
    STATED = "stated"
    OBSERVED = "observed"
    SUMMED_HOURS = "summed"


@dataclass(frozen=True)
class StationSeries:
    """One station's annual maxima of one duration, and what came of fitting them."""

    station: str
    duration_h: float
    used: tuple[YearMaximum, ...]
    dropped: tuple[YearMaximum, ...]
    # None where the series cannot be fitted; a note then says why.
    analysis: Analysis | None
    notes: tuple[Note, ...]

    def notes_at(self, return_yr: float) -> list[Note]:
        return [*self.notes, *(reach_caution(len(self.used), return_yr) if self.analysis else ())]


@dataclass(frozen=True)
class FrequencyStudy:
    rainfall: Table
    series: tuple[StationSeries, ...]
    settings: FrequencySettings


def parse_return_periods(text: str) -> tuple[float, ...]:
    try:
        years = {parse_number(part) or 0 for part in re.split(r"[,;、\s年]+", narrow(text)) if part}
    except ValueError:
        years = set()
    if not years or min(years) <= 1 or max(years) > 100_000:
        raise InputError(
            tr('"{text}" is not a list of return periods above 1 year, such as 10, 50, 100, 1000.').format(
                text=text
            )
        )
    return tuple(sorted(years))


def analyse_rain(
    table: Table,
    stations: Table | None = None,
    settings: FrequencySettings | None = None,
    progress: Progress = LOGGED,
) -> FrequencyStudy:
    """Fit each station and duration. One that cannot be fitted keeps its rows, with a reason and no rain."""
    settings = settings or FrequencySettings()
    records: dict[tuple[str, float], dict[Source, Series]] = defaultdict(dict)
    for record in read_series(table, Part(progress, 0.0, 0.5)):
        source = Source.STATED if record.kind == YEARLY_MAXIMUM else Source.OBSERVED
        records[record.station, record.duration_h][source] = record
        if source is Source.OBSERVED and record.duration_h == HOUR_H:
            records[record.station, DAY_H][Source.SUMMED_HOURS] = record
    if not records:
        raise InputError(tr("{table} has no rain. Check its filter and selection.").format(table=table.name))
    names = list(dict.fromkeys(station for station, _ in records))
    lonlats = None if stations is None else _station_points(stations, names, progress)
    keys = sorted(records, key=lambda key: (names.index(key[0]), key[1]))
    series = [
        _analyse(*key, records[key], settings, progress) for key in tracked(keys, Part(progress, 0.5, 1.0))
    ]
    for one in series:
        _tell(one, settings, progress)
    return FrequencyStudy(_rainfall_table(table.name, series, lonlats, settings), tuple(series), settings)


def _analyse(
    station: str,
    duration_h: float,
    records: dict[Source, Series],
    settings: FrequencySettings,
    progress: Progress,
) -> StationSeries:
    def is_usable(maximum: YearMaximum) -> bool:
        return maximum.missing_share < 1 and 100 * maximum.missing_share <= settings.most_missing_pct + 1e-9

    for record in records.values():
        if record.fault:
            return StationSeries(station, duration_h, (), (), None, (failed(record.fault),))
    maxima, notes = _one_series(duration_h, records, is_usable)
    used = tuple(filter(is_usable, maxima))
    dropped = tuple(maximum for maximum in maxima if not is_usable(maximum))
    notes += _dropped_notes(used, dropped)
    try:
        analysis = analyse([maximum.rain_mm for maximum in used], settings, progress)
    except DamError as error:
        return StationSeries(station, duration_h, used, dropped, None, (failed(str(error)), *notes))
    if settings.climate_factor != 1:
        text = tr("The rain is multiplied by a climate factor of {factor:g}.")
        notes.append(Note(text.format(factor=settings.climate_factor)))
    return StationSeries(station, duration_h, used, dropped, analysis, (*analysis.notes, *notes))


def _one_series(
    duration_h: float, records: dict[Source, Series], is_usable: Callable[[YearMaximum], bool]
) -> tuple[list[YearMaximum], list[Note]]:
    """Join a station's sources where they measure the same thing, and else take the longer."""
    sources = [_maxima(source, records[source]) for source in Source if source in records]
    if duration_h == DAY_H or len(sources) == 1:
        # JMA's daily maxima, daily totals and summed hours all run from midnight to midnight.
        by_year: dict[int, YearMaximum] = {}
        for maximum in (maximum for maxima in sources for maximum in maxima):
            known = by_year.setdefault(maximum.year, maximum)
            if maximum.missing_share < known.missing_share or not known.rain_mm >= 0:
                by_year[maximum.year] = maximum
        return [by_year[year] for year in sorted(by_year)], []
    longer = max(sources, key=lambda maxima: sum(map(is_usable, maxima)))
    if longer is sources[0]:
        text = tr(
            "Only the yearly maxima are used. Maxima of clock hours are smaller, so they are not mixed in."
        )
    else:
        text = tr("Only the observed record is used. The yearly maxima are fewer, and of another kind.")
    return longer, [Note(text)]


def _maxima(source: Source, record: Series) -> list[YearMaximum]:
    arrays = (record.end_times, record.rain_mm, record.lower_bound)
    if source is Source.STATED:
        return stated_maxima(*arrays)
    return annual_maxima(*arrays, record.duration_h, by_day=source is Source.SUMMED_HOURS)


def _dropped_notes(used: Sequence[YearMaximum], dropped: Sequence[YearMaximum]) -> list[Note]:
    if not dropped:
        return []
    years = year_ranges([maximum.year for maximum in dropped])
    notes = [Note(tr("Years left out because too much is missing: {years}.").format(years=years))]
    largest_mm = max((maximum.rain_mm for maximum in used), default=float("inf"))
    for maximum in dropped:
        if maximum.rain_mm > largest_mm:
            text = tr(
                "{year} is left out, but its {rain:g} mm exceeds every year used. Design rain may be low."
            )
            notes.append(assumed(text.format(year=maximum.year, rain=maximum.rain_mm)))
    return notes


def year_ranges(years: Sequence[int]) -> str:
    """Return sorted years as "1910–1912, 1920"."""
    starts = [year for year in years if year - 1 not in years]
    ends = [year for year in years if year + 1 not in years]
    return ", ".join(str(start) if start == end else f"{start}–{end}" for start, end in zip(starts, ends))


def _station_points(stations: Table, names: list[str], progress: Progress) -> dict[str, tuple[float, float]]:
    column = stations.require(*STATION_HEADINGS, "name", "名称")
    places = defaultdict(list)
    for row, point in zip(stations.rows, table_points(with_points(stations, {}), LONLAT)):
        if point:
            places[fold(parse_text(row.get(column)))].append(point)
    found: dict[str, tuple[float, float]] = {}
    for name in names:
        for lon, lat in places[fold(name)]:
            first_lon, first_lat = found.setdefault(name, (lon, lat))
            if max(abs(lon - first_lon), abs(lat - first_lat)) > _SAME_SITE_DEGREES:
                raise InputError(
                    tr(
                        "{table} has {station} in two places. Select the right one, or delete the other."
                    ).format(table=stations.name, station=name)
                )
    lacking = name_some([name for name in names if name not in found], most=10)
    if not found:
        text = tr("{table} has no point for {stations}. Write the same names in its field {field}.")
        raise InputError(text.format(table=stations.name, stations=lacking, field=column))
    if lacking:
        text = tr("{table} has no point for {stations}, so only dams that name such a station will use it.")
        progress.warn(text.format(table=stations.name, stations=lacking))
    return found


def series_title(series: StationSeries) -> str:
    return tr("{station}, {hours:.3g}-hour rain").format(station=series.station, hours=series.duration_h)


def _tell(series: StationSeries, settings: FrequencySettings, progress: Progress) -> None:
    if series.analysis:
        progress.info(
            tr("{series}: {distribution} is fitted to {count} years.").format(
                series=series_title(series),
                distribution=series.analysis.chosen.distribution.name,
                count=len(series.used),
            )
        )
    for note in series.notes_at(max(settings.return_periods_yr)):
        (progress.info if note.status is Status.OK else progress.warn)(f"{series_title(series)}: {note.text}")


def _rainfall_table(
    name: str,
    series: list[StationSeries],
    lonlats: dict[str, tuple[float, float]] | None,
    settings: FrequencySettings,
) -> Table:
    fields = [
        ResultField("station", str, tr("Rain station")),
        ResultField("duration_h", float, tr("Duration (h)")),
        ResultField("return_yr", float, tr("Return period (years)")),
        ResultField("rain_mm", float, tr("Design rain (mm)")),
        ResultField("dist", str, tr("Distribution")),
        ResultField("slsc", float, "SLSC"),
        ResultField("slsc_scale", str, tr("Scale of the SLSC")),
        ResultField("jack_mm", float, tr("Jackknife estimate (mm)")),
        ResultField("error_mm", float, tr("Jackknife error (mm)")),
        ResultField("years", int, tr("Years used")),
        ResultField("climate", float, tr("Climate factor")),
        ResultField("status", str, tr("Status")),
        ResultField("notes", str, tr("Notes")),
    ]
    blank = dict.fromkeys(field.name for field in fields)
    table = result_table(fields, [blank | row for one in series for row in _rows(one, settings)], name)
    if lonlats is None:
        return table
    places = (lonlats.get(row["station"]) for row in table.rows)
    return replace(table, geometries=[place and Point(place) for place in places], crs=LONLAT)


def _rows(series: StationSeries, settings: FrequencySettings) -> Iterator[dict[str, Any]]:
    factor = settings.climate_factor
    for return_yr in settings.return_periods_yr:
        notes = series.notes_at(return_yr)
        row: dict[str, Any] = {
            "station": series.station,
            "duration_h": series.duration_h,
            "return_yr": return_yr,
            "years": len(series.used),
            "status": max((note.status for note in notes), default=Status.OK).name.lower(),
            "notes": " ".join(note.text for note in notes) or None,
        }
        if series.analysis:
            fit = series.analysis.chosen
            row["rain_mm"] = factor * float(fit.distribution.depth_mm(return_yr))
            row.update(
                dist=fit.distribution.name,
                slsc=fit.slsc,
                slsc_scale=settings.slsc_scale.value,
                climate=factor,
            )
            if jackknife_mm := fit.jackknife_mm(return_yr):
                row["jack_mm"], row["error_mm"] = (factor * depth_mm for depth_mm in jackknife_mm)
        yield row
