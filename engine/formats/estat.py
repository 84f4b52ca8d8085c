"""e-Stat downloads, however many and however mixed, as one polygon layer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from ..errors import InputError
from ..gis.crs import LONLAT
from ..language import tr
from ..progress import LOGGED, Part, Progress, tracked
from ..table import Table
from . import estat_areas, text
from .archive import Member, describe, name_some, walk, with_main_part
from .estat_areas import Area, AreaFile, AreaIndex
from .estat_cities import city_values
from .estat_columns import COUNT_FIELDS, DIVISIONS
from .estat_mesh import MeshCell, join_mesh_tables
from .estat_municipal import MUNICIPAL_FIELDS, Figure, parse_figures, parse_mesh_list
from .estat_table import (
    CountTable,
    EstatSettings,
    find_key_row,
    has_count_columns,
    named_as_estat,
    parse_count_table,
)
from .mesh import MeshSize, cell_bounds, cells_of

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

Feature = tuple[dict[str, Any], "BaseGeometry"]
_TOTALS = ("households", "people", "offices", "employees")


@dataclass
class _Downloads:
    """What the files turned out to be."""

    tables: list[CountTable] = field(default_factory=list)
    area_files: list[AreaFile] = field(default_factory=list)
    figures: list[Figure] = field(default_factory=list)
    city_by_mesh: dict[str, str] = field(default_factory=dict)
    city_names: dict[str, str] = field(default_factory=dict)
    mesh_outlines: list[str] = field(default_factory=list)
    ignored: list[str] = field(default_factory=list)


def read_estat(
    paths: Sequence[Path | str],
    progress: Progress = LOGGED,
    settings: EstatSettings = EstatSettings(),  # noqa: B008 (frozen)
    municipal: Sequence[Path | str] = (),
) -> Table:
    """Return a row for each mesh cell or small area, with None for what its source does not give.

    `municipal` holds tables by municipality, and boundaries that serve only to place them.
    """
    found = _read_files(paths, settings, Part(progress, 0.0, 0.5))
    extra = _read_files(municipal, settings, Part(progress, 0.5, 0.6)) if municipal else _Downloads()
    cells = join_mesh_tables([table for table in found.tables if table.size], progress)
    area_tables = [table for table in found.tables if not table.size]
    areas = estat_areas.join_area_files(found.area_files, area_tables, progress)
    counted = [area for area in areas if area.counts]
    if not cells and not counted:
        raise _no_statistics(found, paths)
    if municipal and not extra.figures and not (extra.area_files or extra.city_by_mesh):
        raise InputError(
            tr("{name} has no floor area, yield or planted area by municipality.").format(
                name=describe(municipal)
            )
        )
    features = _mesh_features(cells, Part(progress, 0.6, 0.8)) + [_area_feature(area) for area in counted]
    boundaries = areas + estat_areas.join_area_files(extra.area_files, [], progress)
    city_by_mesh = found.city_by_mesh | extra.city_by_mesh
    _place_in_cities(features, boundaries, city_by_mesh, Part(progress, 0.8, 1.0))
    _tell_totals(features, progress)
    if figures := found.figures + extra.figures:
        names = found.city_names | extra.city_names | {a.city: a.city_name for a in boundaries if a.city}
        features += _farmland_features(features, boundaries, city_by_mesh, Part(progress, 1.0, 1.0))
        _join_figures(features, figures, names, progress)
    return _table(features, describe(paths))


def _read_files(paths: Sequence[Path | str], settings: EstatSettings, progress: Progress) -> _Downloads:
    found = _Downloads()
    for member in walk(with_main_part(paths, ".shp"), progress):
        if member.suffix in estat_areas.VECTOR_SUFFIXES:
            _read_layer(member, settings, found, progress)
        elif member.suffix in text.SUFFIXES or member.chosen:
            _read_sheets(member, settings, found, progress)
    if found.ignored:
        progress.warn(
            tr("These files are not e-Stat statistics and were left out: {names}.").format(
                names=name_some(found.ignored, 10)
            )
        )
    return found


def _read_layer(member: Member, settings: EstatSettings, found: _Downloads, progress: Progress) -> None:
    if not member.chosen and not estat_areas.looks_like_areas(member):
        found.ignored.append(member.name)
        return
    layer = estat_areas.read_layer(member, progress)
    if estat_areas.is_mesh_outline(layer):
        found.mesh_outlines.append(member.name)
    elif file := estat_areas.parse_areas(layer, settings.year, progress):
        found.area_files.append(file)
    else:
        found.ignored.append(member.name)


def _read_sheets(member: Member, settings: EstatSettings, found: _Downloads, progress: Progress) -> None:
    """A file must be readable if the user chose it or e-Stat named it. A folder can hold anything else."""
    expected = member.chosen or named_as_estat(member.name)
    data = member.read(text.MAX_FILE_BYTES)
    try:
        sheets = text.parse_sheets(data, member.name, progress)
    except InputError:
        if expected or b"KEY_CODE" in data[:4096]:
            raise
        sheets = []
    used = False
    for sheet in sheets:
        if mesh_list := parse_mesh_list(sheet):
            found.city_by_mesh |= mesh_list.cities
            found.city_names |= mesh_list.names
        elif find_key_row(sheet.rows) and (expected or has_count_columns(sheet.rows, sheet.name)):
            found.tables.append(parse_count_table(sheet.rows, sheet.name, settings, progress))
            _warn_if_cut(data, sheet, progress)
        elif figures := parse_figures(sheet, progress):
            found.figures += figures
        else:
            continue
        used = True
    if expected and not used:
        raise InputError(
            tr(
                "{name} has no KEY_CODE column, and no floor area, yield or planted area by municipality. "
                "Download a table from e-Stat's 統計GIS pages."
            ).format(name=member.name)
        )
    if not used:
        found.ignored.append(member.name)


def _warn_if_cut(data: bytes, sheet: text.Sheet, progress: Progress) -> None:
    """A download that stops inside its last number leaves no other trace."""
    if data.rstrip(b"\0")[-1:].isdigit():
        progress.warn(
            tr("{name} ends without a line break. If it was cut short, download it again.").format(
                name=sheet.name
            )
        )


def _no_statistics(found: _Downloads, paths: Sequence[Path | str]) -> InputError:
    if outlines := found.mesh_outlines + [file.name for file in found.area_files]:
        return InputError(
            tr(
                "{name} has boundaries (境界データ) but no statistics. Download the table (統計データ) too."
            ).format(name=name_some(outlines))
        )
    return InputError(
        tr(
            "{name} has no mesh or small-area statistics. Download a table from e-Stat's 統計GIS pages."
        ).format(name=describe(paths))
    )


def _squares(codes: Sequence[str], size: MeshSize, progress: Progress) -> list[BaseGeometry]:
    from shapely.geometry import box

    rows, columns, _ = cells_of(np.array([int(code) for code in codes]), size)
    return [
        box(*cell_bounds(*cell, size))
        for cell in tracked(list(zip(rows.tolist(), columns.tolist())), progress)
    ]


def _mesh_features(cells: Sequence[MeshCell], progress: Progress) -> list[Feature]:
    features: list[Feature] = []
    for size in dict.fromkeys(cell.size for cell in cells):
        group = [cell for cell in cells if cell.size is size]
        part = Part(progress, len(features) / len(cells), (len(features) + len(group)) / len(cells))
        for cell, square in zip(group, _squares([cell.code for cell in group], size, part)):
            row = {"key_code": cell.code, "mesh_m": size.nominal_m, "year": cell.year, **cell.counts}
            features.append(({**row, "pref": cell.prefecture or None}, square))
    return features


def _area_feature(area: Area, with_counts: bool = True) -> Feature:
    row: dict[str, Any] = {"key_code": area.key_code or None, "name": area.name or None}
    row |= {"pref": area.city[:2] or None, "city": area.city or None}
    return row | ({"year": area.year, **area.counts} if with_counts else {}), area.shape


def _place_in_cities(
    features: Sequence[Feature], boundaries: Sequence[Area], city_by_mesh: dict[str, str], progress: Progress
) -> None:
    """Give each mesh cell the municipality at its centre, or failing that, one that it touches."""
    cells = [(row, square) for row, square in features if row.get("mesh_m")]
    if not cells or not (boundaries or city_by_mesh):
        return
    index = AreaIndex(area for area in boundaries if area.city)
    for row, square in tracked(cells, progress):
        area = (index.touching(square.centroid) or index.touching(square)) if boundaries else None
        if city := area.city if area else city_by_mesh.get(row["key_code"][: MeshSize.KM.digits]):
            row.update(city=city, pref=city[:2])


def _farmland_features(
    features: Sequence[Feature], boundaries: Sequence[Area], city_by_mesh: dict[str, str], progress: Progress
) -> list[Feature]:
    """Return rows without counts that carry the municipal values to land where nobody lives."""
    with_cells = {row.get("city") for row, _ in features if row.get("mesh_m")}
    cities = with_cells - {row.get("city") for row, _ in features if not row.get("mesh_m")}
    outlines = [area for area in boundaries if area.city in cities]
    cities -= {area.city for area in outlines}
    codes = sorted(code for code, city in city_by_mesh.items() if city in cities)
    added = [_area_feature(area, with_counts=False) for area in outlines]
    for code, square in zip(codes, _squares(codes, MeshSize.KM, progress)):
        city = city_by_mesh[code]
        added.append(
            ({"key_code": code, "mesh_m": MeshSize.KM.nominal_m, "pref": city[:2], "city": city}, square)
        )
    return added


def _join_figures(
    features: Sequence[Feature], figures: Sequence[Figure], names: dict[str, str], progress: Progress
) -> None:
    cities = {row["city"]: names.get(row["city"], "") for row, _ in features if row.get("city")}
    if not cities:
        raise InputError(
            tr(
                "Tables by municipality need to know which municipality each mesh cell is in. Add the "
                "small-area or municipal boundaries, or the list 市区町村別メッシュ・コード一覧."
            )
        )
    values = city_values(figures, cities, progress)
    if not any(values.values()):
        raise InputError(
            tr(
                "The tables by municipality give no usable value for {cities}. Check their area and columns."
            ).format(cities=name_some([name or code for code, name in cities.items()]))
        )
    for row, _ in features:
        row.update(values.get(row.get("city", ""), {}))
    for name in MUNICIPAL_FIELDS:
        progress.info(
            tr(
                "{field} was joined for {count} of {total} municipalities. The others keep the default."
            ).format(field=name, count=sum(name in known for known in values.values()), total=len(cities))
        )


def _tell_totals(features: Sequence[Feature], progress: Progress) -> None:
    labels = _aliases()
    for name in _TOTALS:
        given = [(row[name], bool(row.get("mesh_m"))) for row, _ in features if name in row]
        kinds = {on_mesh for _, on_mesh in given}
        if len(kinds) > 1:
            progress.warn(
                tr(
                    "Both mesh cells and small areas give {field}. The tools use one; do not add them up."
                ).format(field=name)
            )
        for kind in kinds:
            counts = [count for count, on_mesh in given if on_mesh == kind]
            progress.info(
                tr("{quantity}: {total:,.0f} in {rows:,} cells or areas.").format(
                    quantity=labels[name], total=sum(filter(None, counts)), rows=len(counts)
                )
            )
        if hidden := sum(count is None for count, _ in given):
            progress.warn(
                tr("{field} is hidden or blank in {count:,} rows. It is left empty there, not zero.").format(
                    field=name, count=hidden
                )
            )


def _table(features: Sequence[Feature], name: str) -> Table:
    whole = all((row.get(key) or 0.0) % 1 == 0 for row, _ in features for key in COUNT_FIELDS if key in row)
    columns: dict[str, type] = {
        "key_code": str,
        "name": str,
        "mesh_m": int,
        "year": int,
        "pref": str,
        "city": str,
    }
    columns |= dict.fromkeys(COUNT_FIELDS, int if whole else float) | dict.fromkeys(MUNICIPAL_FIELDS, float)
    given = {key for row, _ in features for key, value in row.items() if value is not None}
    columns = {
        key: kind for key, kind in columns.items() if key in given or key in ("key_code", "year", *_TOTALS)
    }
    rows = [
        {key: None if row.get(key) is None else kind(row[key]) for key, kind in columns.items()}
        for row, _ in features
    ]
    aliases = {key: label for key, label in _aliases().items() if key in columns}
    return Table(name, columns, rows, [shape for _, shape in features], LONLAT, aliases)


def _aliases() -> dict[str, str]:
    return {
        "key_code": tr("Mesh or area code"),
        "name": tr("Name"),
        "mesh_m": tr("Mesh size (m)"),
        "year": tr("Year"),
        "pref": tr("Prefecture code"),
        "city": tr("Municipality code"),
        "households": tr("Households"),
        "people": tr("People"),
        "offices": tr("Offices"),
        "employees": tr("Employees"),
        **{f"emp_{key}": tr("Employees, industry {letter}").format(letter=key.upper()) for key in DIVISIONS},
        "floor_m2": tr("Floor area per household (m²)"),
        "rice_kg10a": tr("Rice yield (kg per 10 a)"),
        "soy_kg10a": tr("Soy yield (kg per 10 a)"),
        "rice_share": tr("Planted share of paddy"),
        "soy_share": tr("Planted share of other farmland"),
    }
