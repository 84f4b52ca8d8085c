"""Positions given in a table's columns: degrees in one, two or three cells, or plane coordinates."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace

from ..cells import fold, is_blank, parse_number, parse_text
from ..errors import InputError
from ..gis.crs import LONLAT, is_geographic, plane_zone, transform_points
from ..language import tr
from ..progress import LOGGED, Progress, tracked
from ..table import Row, Table
from ..units import is_unknown_number, means_unknown
from .coordinates import parse_angle, parse_split_angle
from .import_settings import RegisterSettings
from .register_fields import plain_heading

TOKYO_DATUM = "EPSG:4301"
_PREFIX = "(?:ため池の?|位置情報|位置|所在地|座標|平面直角座標系?)?"
_REMARK = (
    r"(?:十?進[数法]?|度分秒|度|°|deg|dd|dms|m|北緯|東経|"
    r"世界測地系|日本測地系|jgd|wgs|[(),\d])*"
)
_AXES = {
    axis: re.compile(f"{_PREFIX}(?:{names}){_REMARK}")
    for axis, names in {
        "lat": "緯度|北緯|latitude|lat",
        "lon": "経度|東経|longitude|long|lon|lng",
        "north": "northing|north",
        "east": "easting|east",
        "x": "x座標|x|xcoord|pointx",
        "y": "y座標|y|ycoord|pointy",
        "zone": "系|系番号|座標系|座標系番号|zone",
    }.items()
}
POSITION_KEYS = tuple(_AXES)
_SUBDIVISIONS = tuple(
    re.compile(rf"{_PREFIX}(?:緯度|経度|北緯|東経|lat|lon)?\(?(?:{names})\)?\.?\(?\d*\)?")
    for names in ("分|min|′|'", '秒|sec|′′|"')
)
_UNNAMED = re.compile(r"field_?\d+", re.IGNORECASE)
_ROMAN_ZONES = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix"


@dataclass(frozen=True)
class PositionColumns:
    east: tuple[str, ...]
    north: tuple[str, ...]
    # Empty where the `zone` column names each row's plane rectangular zone.
    crs: str
    in_degrees: bool
    zone: str = ""
    packed_decimals: bool = False

    @property
    def headings(self) -> tuple[str, ...]:
        return (*self.north, *self.east, *filter(None, [self.zone]))


@dataclass(frozen=True)
class Position:
    lonlat: tuple[float, float] | None = None
    # Why cells that are filled in give no position.
    fault: str = ""


def position_axis(heading: str) -> str | None:
    text = plain_heading(heading)
    return next((axis for axis, pattern in _AXES.items() if pattern.fullmatch(text)), None)


def is_subdivision(heading: str) -> bool:
    """Tell a heading of minutes or seconds."""
    return any(pattern.fullmatch(plain_heading(heading)) for pattern in _SUBDIVISIONS)


def find_position_columns(table: Table, settings: RegisterSettings) -> PositionColumns | None:
    """Return None for a table without coordinates. Refuse plane coordinates that can be read in two ways."""
    chosen = settings.chosen_columns
    found: dict[str, str] = {}
    for heading in table.columns:
        if axis := position_axis(heading):
            found.setdefault(axis, heading)
    found.update({axis: table.require(chosen[axis]) for axis in POSITION_KEYS if axis in chosen})
    pairs = [pair for pair in (("lon", "lat"), ("east", "north"), ("x", "y")) if set(pair) <= found.keys()]
    if not pairs:
        return None

    def merit(pair: tuple[str, str]) -> tuple[bool, bool]:
        return pair[0] in chosen, any(not is_blank(row.get(found[pair[0]])) for row in table.rows)

    axes = max(pairs, key=merit)
    east, north = (found[axis] for axis in axes)
    if axes[0] == "lon" or _hold_degrees(table, east, north):
        return _degree_columns(table, east, north, settings)
    if _hold_degrees(table, north, east):
        return _degree_columns(table, north, east, settings)
    zone = "" if settings.crs else found.get("zone", "")
    if not zone and (not settings.crs or is_geographic(settings.crs)):
        raise InputError(
            tr(
                "{table}: {x} and {y} are plane coordinates, but their zone is not stated. "
                "Choose it under Coordinate system (CRS)."
            ).format(table=table.name, x=east, y=north)
        )
    if axes[0] == "x" and settings.x_is_north is None:
        raise InputError(
            tr(
                "{table}: {x} may point north, as in surveys, or east, as in GIS programs. "
                "Say which under Direction of X (X_AXIS)."
            ).format(table=table.name, x=east)
        )
    if axes[0] == "x" and settings.x_is_north:
        east, north = north, east
    return PositionColumns((east,), (north,), settings.crs, False, zone)


def read_positions(table: Table, columns: PositionColumns, progress: Progress = LOGGED) -> list[Position]:
    positions = [Position()] * len(table)
    by_crs: dict[str, list[tuple[int, float, float]]] = defaultdict(list)
    for index, row in enumerate(tracked(table.rows, progress)):
        try:
            east, north = (_coordinate(row, axis, columns) for axis in (columns.east, columns.north))
            if east is None and north is None:
                continue
            if east is None or north is None or (columns.in_degrees and (abs(north) > 90 or abs(east) > 180)):
                raise ValueError(row)
            if east or north:
                by_crs[columns.crs or _zone_crs(row.get(columns.zone))].append((index, east, north))
        except ValueError:
            positions[index] = _unreadable(row, columns)
    for crs, points in by_crs.items():
        indexes, x, y = zip(*points)
        lons, lats = transform_points(crs, LONLAT, x, y)
        for index, lon, lat in zip(indexes, lons.tolist(), lats.tolist()):
            positions[index] = (
                Position((lon, lat)) if abs(lat) <= 90 else _unreadable(table.rows[index], columns)
            )
    return positions


def column_positions(table: Table, chosen: Mapping[str, str]) -> list[Position]:
    """Return the positions in a table without geometry. Plane coordinates need the importer's settings."""
    for axis in POSITION_KEYS:
        if axis in chosen:
            table.require(chosen[axis])
    try:
        columns = find_position_columns(table, RegisterSettings(chosen, crs=table.crs))
    except InputError:
        fault = tr("The coordinates are unclear as they stand. Import the register first.")
        return [Position(fault=fault)] * len(table)
    return read_positions(table, columns) if columns else [Position()] * len(table)


def with_points(table: Table, chosen: Mapping[str, str]) -> Table:
    """Give a table without geometry the points that its columns describe, if they describe any."""
    from shapely.geometry import Point

    if table.geometries is not None:
        return table
    places = [position.lonlat for position in column_positions(table, chosen)]
    if not any(places):
        return table
    return replace(table, geometries=[place and Point(place) for place in places], crs=LONLAT)


def _degree_columns(table: Table, lon: str, lat: str, settings: RegisterSettings) -> PositionColumns:
    if settings.crs and is_geographic(settings.crs):
        crs = settings.crs
    else:
        crs = TOKYO_DATUM if "日本測地系" in fold(lat) else LONLAT
    east, north = _with_subdivisions(table, lon), _with_subdivisions(table, lat)
    stray = [name for name in table.columns if is_subdivision(name) and name not in (*east, *north)]
    if stray and len(east) + len(north) < 6:
        raise InputError(
            tr(
                "{table}: it is unclear which coordinate {heading} belongs to. "
                "Put the columns of minutes and seconds right after their degrees."
            ).format(table=table.name, heading=stray[0])
        )
    return PositionColumns(east, north, crs, True, packed_decimals=settings.packed_decimals)


def _with_subdivisions(table: Table, degrees: str) -> tuple[str, ...]:
    """Minutes and seconds are known by their place, since both coordinates head them alike."""
    headings = list(table.columns)
    following = headings[headings.index(degrees) + 1 :][:2]
    named = [
        name for name, pattern in zip(following, _SUBDIVISIONS) if pattern.fullmatch(plain_heading(name))
    ]
    if named and named[0] == following[0]:
        return (degrees, *named)
    # One heading merged over three cells leaves two without a name.
    merged = len(following) == 2 and all(map(_UNNAMED.fullmatch, following))
    cells = (text for row in table.rows[:200] if (text := fold(parse_text(row.get(degrees)))))
    return (degrees, *following) if merged and all(cell.isdigit() for cell in cells) else (degrees,)


def _hold_degrees(table: Table, east: str, north: str) -> bool:
    """Whether most rows read as a longitude and a latitude in Japan."""
    votes = []
    for row in table.rows[:1000]:
        try:
            lon, lat = (parse_number(row.get(heading)) for heading in (east, north))
        except ValueError:
            continue
        if lon and lat:
            votes.append(122 <= lon <= 155 and 20 <= lat <= 46)
    return 2 * sum(votes) > len(votes)


def _coordinate(row: Row, headings: tuple[str, ...], columns: PositionColumns) -> float | None:
    if len(headings) > 1:
        return parse_split_angle(*(row.get(heading) for heading in headings))
    value = row.get(headings[0])
    if columns.in_degrees:
        return parse_angle(value, columns.packed_decimals)
    metres = None if means_unknown(value) else parse_number(value)
    return None if metres is None or is_unknown_number(metres) else metres


def _zone_crs(value: object) -> str:
    text = fold(parse_text(value)).removeprefix("第").removesuffix("系")
    zone = int(text) if text.isdigit() else _ROMAN_ZONES.split().index(text) + 1
    if not 1 <= zone <= 19:
        raise ValueError(value)
    return plane_zone(zone)


def _unreadable(row: Row, columns: PositionColumns) -> Position:
    cells = ", ".join(parse_text(row.get(heading)) or "-" for heading in columns.headings)
    return Position(
        fault=tr('The coordinates "{cells}" are not a position. Correct them in the register.').format(
            cells=cells
        )
    )
