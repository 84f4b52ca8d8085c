"""e-Stat's small areas (小地域), and municipal boundaries of any source."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import product
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..cells import fold, parse_text
from ..errors import InputError
from ..gis.crs import LONLAT, transform_geometry
from ..language import tr
from ..messages import place
from ..progress import Progress
from ..table import Row, Table
from .archive import SHAPEFILE_PARTS, Member, scratch_folder
from .estat_columns import (
    CENSUS_FIELDS,
    COUNT_FIELDS,
    Counts,
    read_counts,
    small_area_year,
    with_standard_fields,
)
from .estat_table import CountTable
from .vector import read_vector

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

_SIGNATURES = {".shp": b"\0\0\x27\x0a", ".geojson": b"{", ".json": b"{", ".gpkg": b"SQLite"}
VECTOR_SUFFIXES = tuple(_SIGNATURES)
_SAME_AS_LONLAT = ("EPSG:4612", "EPSG:4326", LONLAT)
_OWN_FIELDS = re.compile(rb"KEY_CODE|JINKO|SETAI|N03_007")
_BUCKET_DEG = 0.02


@dataclass(frozen=True)
class Area:
    key_code: str
    name: str
    city: str  # five digits, the prefecture's two first; "" if unknown
    city_name: str
    year: int | None
    counts: Counts
    is_main_part: bool  # of an area in several polygons, the one that carries the counts
    shape: BaseGeometry  # in LONLAT


@dataclass(frozen=True)
class AreaFile:
    name: str
    areas: list[Area]

    @property
    def year(self) -> int | None:
        return self.areas[0].year


class AreaIndex:
    """Finds the areas at a place. It works alike on shapely 1.8 and 2, whose own trees differ."""

    def __init__(self, areas: Iterable[Area]) -> None:
        from shapely.prepared import prep

        self._buckets: dict[tuple[int, int], list[tuple[Area, Any]]] = {}
        for area in areas:
            prepared = prep(area.shape)
            for bucket in _buckets(area.shape):
                self._buckets.setdefault(bucket, []).append((area, prepared))

    def touching(self, shape: BaseGeometry) -> Area | None:
        near = (pair for bucket in _buckets(shape) for pair in self._buckets.get(bucket, ()))
        return next((area for area, prepared in near if prepared.intersects(shape)), None)


def looks_like_areas(member: Member) -> bool:
    """Tell e-Stat's layers from others in a folder by their field names, without reading them."""
    fields = member.sibling(".dbf") if member.suffix == ".shp" else member
    named = re.match(r"[hr][0-9]{1,2}ka|mesh[0-9]|n03", member.file_name.lower())
    return bool(named or (fields and _OWN_FIELDS.search(fields.head())))


def read_layer(member: Member, progress: Progress) -> Table:
    """Read a vector file. One in a ZIP is copied out first, under a name of our own."""
    if member.suffix == ".shp" and not (member.sibling(".dbf") and member.sibling(".shx")):
        raise InputError(
            tr("{name} lacks its .dbf or .shx file. Choose the ZIP as it was downloaded.").format(
                name=member.name
            )
        )
    # GDAL goes by content, and some of its formats point to other files.
    if not member.head().lstrip(b"\xef\xbb\xbf \t\r\n").startswith(_SIGNATURES[member.suffix]):
        raise InputError(tr("{name} is damaged or incomplete. Download it again.").format(name=member.name))
    if member.path:
        return read_vector(member.path, member.name, progress)
    with scratch_folder() as folder:
        parts = list(map(member.sibling, SHAPEFILE_PARTS)) if member.suffix == ".shp" else [member]
        for part in filter(None, parts):
            part.copy_to(Path(folder, f"layer{part.suffix}"))
        return read_vector(Path(folder, f"layer{member.suffix}"), member.name, progress)


def is_mesh_outline(layer: Table) -> bool:
    """Tell e-Stat's mesh boundaries, which hold no statistics."""
    return bool(layer.find("MESH1_ID")) and not with_standard_fields(layer).find(*COUNT_FIELDS)


def parse_areas(layer: Table, default_year: int | None, progress: Progress) -> AreaFile | None:
    """Return a layer's polygons, or None if it has neither counts nor municipality codes."""
    layer = with_standard_fields(layer)
    counts = {field: column for field in COUNT_FIELDS if (column := layer.find(field))}
    key, main, year = layer.find("KEY_CODE"), layer.find("AREA_MAX_F"), layer.find("year")
    name, city_name = layer.find("S_NAME", "MOJI", "name"), layer.find("CITY_NAME", "N03_004")
    pref, city = layer.find("PREF", "KEN"), layer.find("N03_007", "CITY")
    if not (counts or city):
        return None
    file_year = small_area_year(layer) or default_year
    areas = []
    for index, shape in _lonlat_polygons(layer, progress):
        row = layer.rows[index]
        areas.append(
            Area(
                _text(row, key),
                _text(row, name),
                _city_code(_text(row, pref), _text(row, city)),
                _text(row, city_name),
                int(_text(row, year)) if re.fullmatch("[0-9]{4}", _text(row, year)) else file_year,
                read_counts(
                    {field: row.get(column) for field, column in counts.items()}, place(layer.name, index)
                ),
                main is None or fold(_text(row, main)) == "m",
                shape,
            )
        )
    return AreaFile(layer.name, areas) if areas else None


def join_area_files(
    files: Sequence[AreaFile], tables: Sequence[CountTable], progress: Progress
) -> list[Area]:
    """Return each place once, from the newest file, with the counts of the tables that belong to it."""
    areas: list[Area] = []
    for file in sorted(files, key=lambda file: (-(file.year or 0), -len(file.areas))):
        kept = _not_yet_given(file, areas, progress)
        if len(kept) < len(file.areas):
            progress.warn(
                tr("{count:,} areas of {name} were left out: a newer or equal file covers them.").format(
                    count=len(file.areas) - len(kept), name=file.name
                )
            )
        areas += kept
    for table in sorted(tables, key=lambda table: table.year or 0):
        areas = _with_table(areas, table, progress)
    return areas


def _not_yet_given(file: AreaFile, given: Sequence[Area], progress: Progress) -> list[Area]:
    """Codes change when towns merge, so position decides. Files of other quantities do not compete."""
    fields = set(file.areas[0].counts)
    index = AreaIndex(area for area in given if not fields or fields.intersection(area.counts))
    keys = {(area.key_code, area.year) for area in given if area.key_code and fields == set(area.counts)}
    kept = []
    for area in file.areas:
        progress.check_cancelled()
        if (area.key_code, area.year) not in keys and not index.touching(area.shape.representative_point()):
            kept.append(area)
    return kept


def _with_table(areas: list[Area], table: CountTable, progress: Progress) -> list[Area]:
    # A spreadsheet drops the zero that starts the codes of the first nine prefectures.
    waiting = {key.lstrip("0"): counts for key, counts in table.rows.items()}
    listed, fields = set(waiting), next(iter(table.rows.values())).keys()
    is_census = bool(fields & set(CENSUS_FIELDS))
    joined = list(areas)
    for index, area in sorted(enumerate(areas), key=lambda pair: not pair[1].is_main_part):
        key = area.key_code.lstrip("0")
        if key in listed:
            if table.year and area.year and table.year != area.year and is_census:
                raise InputError(
                    tr(
                        "{name} is of {year}, but its boundaries are of {other}. Download both for one year."
                    ).format(name=table.name, year=table.year, other=area.year)
                )
            counts = waiting.pop(key, None) or dict.fromkeys(fields, 0.0)
            # The boundary file's own totals are never hidden or moved, as a table's can be.
            own = {field: count for field, count in area.counts.items() if count is not None}
            joined[index] = replace(
                area, counts={**area.counts, **counts, **own}, year=area.year or table.year
            )
    if len(waiting) == len(listed):
        raise InputError(
            tr(
                "{name} is a small-area table, and none of the files has its boundaries. "
                "Add the 境界データ shapefile of the same census and area."
            ).format(name=table.name)
        )
    if lost := sum(any(counts.values()) for counts in waiting.values()):
        progress.warn(
            tr("{count:,} rows of {name} have no boundary, so their counts are left out.").format(
                count=lost, name=table.name
            )
        )
    return joined


def _lonlat_polygons(layer: Table, progress: Progress) -> Iterator[tuple[int, BaseGeometry]]:
    if not layer.crs:
        raise InputError(
            tr(
                "{name} has no coordinate system. Choose the ZIP as it was downloaded, with its .prj file."
            ).format(name=layer.name)
        )
    for index, shape in enumerate(layer.geometries or [None] * len(layer)):
        progress.check_cancelled()
        if shape is not None and layer.crs not in _SAME_AS_LONLAT:
            shape = transform_geometry(layer.crs, LONLAT, shape)
        if shape is None or not shape.geom_type.endswith("Polygon") or not _near_japan(shape):
            raise InputError(
                tr("{name}, row {row}: the shape is not a polygon in Japan. Get the file again.").format(
                    name=layer.name, row=index + 1
                )
            )
        yield index, shape


def _near_japan(shape: BaseGeometry) -> bool:
    west, south, east, north = shape.bounds
    return bool(120 < west <= east < 156 and 19 < south <= north < 47 and shape.area >= 0)


def _buckets(shape: BaseGeometry) -> Iterator[tuple[int, int]]:
    west, south, east, north = (int(edge // _BUCKET_DEG) for edge in shape.bounds)
    return product(range(west, east + 1), range(south, north + 1))


def _text(row: Row, column: str | None) -> str:
    return parse_text(row.get(column)) if column else ""


def _city_code(pref: str, city: str) -> str:
    code = city.zfill(5) if len(city) > 3 else pref.zfill(2) + city.zfill(3)
    return code if city and re.fullmatch("(?!00)[0-9]{5}", code) else ""
