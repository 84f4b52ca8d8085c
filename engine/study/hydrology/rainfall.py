"""The `RAINFALL` table of design rain, the observed `RECORD`, and which station serves each dam."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ...cells import fold, parse_text
from ...dam import Dam
from ...errors import DamError, InputError
from ...formats.rain_table import read_observations
from ...gis.crs import LONLAT, table_points
from ...gis.distance import distances_km
from ...language import tr
from ...messages import name_some
from ...notes import Note, assumed
from ...progress import LOGGED, Progress
from ...rain.design import DAY_H, DesignRain, RainCurve
from ...rain.hyetograph import HOUR_S, LARGE_SCALE_FACTOR, Hyetograph, ObservedStorm, design_storm
from ...rain.record import HourlyRecord, largest_recent_storm
from ...table import Table

FAR_STATION_KM = 30.0
GENTLE_STORM_SHARE = 0.7
_STATIONS_NAMED = 10


@dataclass(frozen=True, eq=False)
class StationRain:
    design: DesignRain
    record: HourlyRecord | None = None

    @property
    def name(self) -> str:
        return self.design.station

    @cached_property
    def observed(self) -> ObservedStorm | None:
        return None if self.record is None else largest_recent_storm(self.record)

    def duration_notes(self, *durations_h: float) -> list[Note]:
        """Say which of these durations the table lacks."""
        sources_h = {hours: self.design.monobe_source_h(hours) for hours in durations_h}
        text = tr("The {hours:.3g}-hour rain is assumed from the {source:.3g}-hour rain (Monobe formula).")
        return [
            assumed(text.format(hours=hours, source=source)) for hours, source in sources_h.items() if source
        ]

    def storm_notes(self, longest_return_yr: float) -> list[Note]:
        """Say where the design storm comes from."""
        observed = self.observed
        if observed is None:
            note = assumed(tr("With no hourly record, a 24-hour storm peaking in its middle is assumed."))
            return [note, *self.duration_notes(1.0, DAY_H)]
        text = tr("The storm observed on {date} is scaled to the design daily rain.")
        notes = [Note(text.format(date=observed.date)), *self.duration_notes(DAY_H)]
        factor = float(self.design.depth_mm(DAY_H, longest_return_yr)) / observed.daily_mm
        if factor > LARGE_SCALE_FACTOR:
            text = tr("The observed storm is enlarged up to {factor:.1f} times, so its shape is doubtful.")
            notes.append(assumed(text.format(factor=factor)))
        share = factor * observed.hourly_mm.max() / float(self.design.depth_mm(1.0, longest_return_yr))
        if share < GENTLE_STORM_SHARE:
            text = tr(
                "The storm's wettest hour is only {share:.0%} of the design hourly rain, so it is mild."
            )
            notes.append(assumed(text.format(share=share)))
        if observed.missing_hours:
            text = tr("Hours missing in or beside the observed storm ({count}) are taken as dry.")
            notes.append(assumed(text.format(count=observed.missing_hours)))
        return notes

    def storm(
        self, return_yr: ArrayLike, notes: list[Note] | None = None, block_s: float = HOUR_S
    ) -> Hyetograph:
        """Return the design storm of each return period, adding to `notes` where it comes from."""
        if notes is not None:
            notes.extend(self.storm_notes(float(np.max(return_yr))))
        return design_storm(self.design, self.observed, return_yr, block_s)


@dataclass(frozen=True)
class Rainfall:
    """Stations are keyed by their folded name. One that is listed without usable rain maps to None."""

    name: str
    stations: Mapping[str, StationRain | None]
    lonlats: Mapping[str, tuple[float, float]]

    @classmethod
    def read(cls, table: Table, record: Table | None = None, progress: Progress = LOGGED) -> Rainfall:
        rows = _rows_by_station(table)
        designs = {key: _design_rain(table, indexes, progress) for key, indexes in rows.items()}
        if not any(designs.values()):
            raise InputError(
                tr(
                    "{table} has no usable design rain. A station needs the rain of two return periods or "
                    "more, for a duration of 24 hours or less."
                ).format(table=table.name)
            )
        records = {} if record is None else _match_records(_hourly_records(record, progress), designs)
        if record is not None and not records:
            text = tr("{record} has no hourly rain for any station of {table}, so it is not used.")
            progress.warn(text.format(record=record.name, table=table.name))
        points = table_points(table, LONLAT)
        return cls(
            table.name,
            {key: StationRain(rain, records.get(key)) if rain else None for key, rain in designs.items()},
            {key: point for key in rows if designs[key] for index in rows[key] if (point := points[index])},
        )

    @property
    def usable(self) -> list[StationRain]:
        return [station for station in self.stations.values() if station]

    def for_dam(self, dam: Dam, notes: list[Note] | None = None) -> StationRain:
        """Return the station that the dam names, else the nearest, else the only one."""
        notes = [] if notes is None else notes
        named = dam.text("station")
        if named and fold(named) in self.stations:
            return self._station(fold(named), named)
        if self.lonlats and dam.lonlat is not None:
            station = self._nearest(dam.lonlat, notes)
        elif len(self.stations) == 1:
            station = self.usable[0]
        else:
            raise self._no_station(named)
        if named:
            text = tr('Station "{named}" is not in {table}, so {station} is used.')
            notes.append(assumed(text.format(named=named, table=self.name, station=station.name)))
        return station

    def _station(self, key: str, name: str) -> StationRain:
        station = self.stations[key]
        if station is None:
            raise DamError(
                tr("Station {station} has no usable design rain in {table}. Name another station.").format(
                    station=name, table=self.name
                )
            )
        return station

    @cached_property
    def _points(self) -> np.ndarray:
        return np.array(list(self.lonlats.values()))

    def _nearest(self, lonlat: tuple[float, float], notes: list[Note]) -> StationRain:
        away_km = distances_km(self._points, lonlat)
        key = list(self.lonlats)[int(away_km.argmin())]
        station, distance_km = self._station(key, key), away_km.min()
        if distance_km > FAR_STATION_KM:
            text = tr("The nearest rain station, {station}, is {distance:.0f} km away.")
            notes.append(assumed(text.format(station=station.name, distance=distance_km)))
        return station

    def _no_station(self, named: str) -> DamError:
        listed = name_some([station.name for station in self.usable], _STATIONS_NAMED)
        if named:
            text = tr(
                'Station "{named}" is not in {table}. Write one of these in the station field: {names}.'
            )
        else:
            text = tr("{table} has several stations. Write one of these in the station field: {names}.")
        return DamError(text.format(named=named, table=self.name, names=listed))


def _hourly_records(table: Table, progress: Progress) -> dict[str, HourlyRecord]:
    records = {}
    for series in read_observations(table, progress):
        if series.duration_h != 1 or np.isnan(series.rain_mm).all():
            continue
        if (np.diff(series.end_times.astype("datetime64[h]")) == np.timedelta64(0)).any():
            raise InputError(
                tr("{table} has hours that overlap at {station}. Keep one row for each hour.").format(
                    table=table.name, station=series.station
                )
            )
        records[fold(series.station)] = HourlyRecord.from_hours(series.end_times, series.rain_mm)
    return records


def _match_records(
    records: dict[str, HourlyRecord], designs: Mapping[str, object]
) -> dict[str, HourlyRecord]:
    if len(records) == len(designs) == 1:
        return dict(zip(designs, records.values()))
    return {key: record for key, record in records.items() if key in designs}


def _station_name(table: Table, index: int) -> str:
    column = table.find("station")
    return parse_text(table.rows[index].get(column)) if column else ""


def _rows_by_station(table: Table) -> dict[str, list[int]]:
    for field in ("duration_h", "return_yr", "rain_mm"):
        table.require(field)
    rows = defaultdict(list)
    for index in table.filled_rows():
        rows[fold(_station_name(table, index))].append(index)
    if "" in rows and len(rows) > 1:
        raise InputError(
            tr("{table}, row {row}: {field} is empty. Fill it in or delete the row.").format(
                table=table.name, row=rows[""][0] + 1, field="station"
            )
        )
    return rows


def _design_rain(table: Table, indexes: list[int], progress: Progress) -> DesignRain | None:
    progress.check_cancelled()
    name = _station_name(table, indexes[0]) or table.name
    duration, period, rain = (table.require(field) for field in ("duration_h", "return_yr", "rain_mm"))
    points = defaultdict(list)
    for index in indexes:
        if table.number(index, rain) is None:
            text = tr("{table}, row {row} has no rain and is left out.")
            progress.warn(text.format(table=table.name, row=index + 1))
            continue
        hours, years, depth_mm = (_positive(table, index, column) for column in (duration, period, rain))
        points[hours].append((years, depth_mm, index))
    curves = {hours: _curve(table, sorted(listed)) for hours, listed in points.items()}
    for hours in [hours for hours, curve in curves.items() if len(curve.return_yr) < 2]:
        text = tr("The {hours:.3g}-hour rain of {station} has only one return period and is left out.")
        progress.warn(text.format(hours=hours, station=name))
        del curves[hours]
    # Durations typed in minutes would otherwise pass for very long, gentle rain.
    return DesignRain(name, curves) if curves and min(curves) <= DAY_H else None


def _positive(table: Table, index: int, column: str) -> float:
    value = table.required_number(index, column)
    if value <= 0:
        raise InputError(
            tr("{table}, row {row}: {field} is {value:g}, but must be above zero. Correct it.").format(
                table=table.name, row=index + 1, field=column, value=value
            )
        )
    return value


def _curve(table: Table, points: list[tuple[float, float, int]]) -> RainCurve:
    """`points` are sorted triples of return period, rain and row. An exact repeat is harmless."""
    for (years, depth_mm, index), (next_years, next_mm, next_index) in zip(points, points[1:]):
        if years == next_years and depth_mm != next_mm:
            text = tr("{table}, rows {first} and {second} give different rain for the same case. Delete one.")
        elif years < next_years and depth_mm >= next_mm:
            text = tr(
                "{table}, rows {first} and {second}: the rain must rise with the return period. Correct it."
            )
        else:
            continue
        raise InputError(text.format(table=table.name, first=index + 1, second=next_index + 1))
    depths_mm = {years: depth_mm for years, depth_mm, _ in points}
    return RainCurve(tuple(depths_mm), tuple(depths_mm.values()))
