"""Mesh cells and small areas as the rows of the statistics layer, with their municipal values."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ..errors import InputError
from ..gis.crs import LONLAT
from ..language import tr
from ..messages import name_some
from ..progress import Part, Progress, tracked
from ..table import Table
from .estat_areas import Area, AreaIndex
from .estat_cities import city_values
from .estat_columns import COUNT_FIELDS, DIVISIONS
from .estat_mesh import MeshCell
from .estat_municipal import MUNICIPAL_FIELDS, Figure
from .mesh import MeshSize, cell_bounds, cells_of

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

Feature = tuple[dict[str, Any], "BaseGeometry"]
_TOTALS = ("households", "people", "offices", "employees")


def _squares(codes: Sequence[str], size: MeshSize, progress: Progress) -> list[BaseGeometry]:
    from shapely.geometry import box

    rows, columns, _ = cells_of(np.array([int(code) for code in codes]), size)
    return [
        box(*cell_bounds(*cell, size))
        for cell in tracked(list(zip(rows.tolist(), columns.tolist())), progress)
    ]


def mesh_features(cells: Sequence[MeshCell], progress: Progress) -> list[Feature]:
    features: list[Feature] = []
    for size in dict.fromkeys(cell.size for cell in cells):
        group = [cell for cell in cells if cell.size is size]
        part = Part(progress, len(features) / len(cells), (len(features) + len(group)) / len(cells))
        for cell, square in zip(group, _squares([cell.code for cell in group], size, part)):
            row = {"key_code": cell.code, "mesh_m": size.nominal_m, "year": cell.year, **cell.counts}
            features.append(({**row, "pref": cell.prefecture or None}, square))
    return features


def area_feature(area: Area, with_counts: bool = True) -> Feature:
    row: dict[str, Any] = {"key_code": area.key_code or None, "name": area.name or None}
    row |= {"pref": area.city[:2] or None, "city": area.city or None}
    return row | ({"year": area.year, **area.counts} if with_counts else {}), area.shape


def place_in_cities(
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


def farmland_features(
    features: Sequence[Feature], boundaries: Sequence[Area], city_by_mesh: dict[str, str], progress: Progress
) -> list[Feature]:
    """Return rows without counts that carry the municipal values to land where nobody lives."""
    with_cells = {row.get("city") for row, _ in features if row.get("mesh_m")}
    cities = with_cells - {row.get("city") for row, _ in features if not row.get("mesh_m")}
    outlines = [area for area in boundaries if area.city in cities]
    cities -= {area.city for area in outlines}
    codes = sorted(code for code, city in city_by_mesh.items() if city in cities)
    added = [area_feature(area, with_counts=False) for area in outlines]
    for code, square in zip(codes, _squares(codes, MeshSize.KM, progress)):
        city = city_by_mesh[code]
        added.append(
            ({"key_code": code, "mesh_m": MeshSize.KM.nominal_m, "pref": city[:2], "city": city}, square)
        )
    return added


def join_figures(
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


def tell_totals(features: Sequence[Feature], progress: Progress) -> None:
    labels = field_aliases()
    for name in _TOTALS:
        progress.check_cancelled()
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


def to_table(features: Sequence[Feature], name: str, progress: Progress) -> Table:
    """Leave out optional fields that no row gives. Counts are whole numbers if the source's are."""
    given, whole = {"key_code", "year", *_TOTALS}, True
    for row, _ in tracked(features, Part(progress, 0.0, 0.5)):
        given.update(key for key, value in row.items() if value is not None)
        whole = whole and not any(row[key] % 1 for key in row if key in COUNT_FIELDS and row[key])
    kinds: dict[str, type] = {
        "key_code": str,
        "name": str,
        "mesh_m": int,
        "year": int,
        "pref": str,
        "city": str,
    }
    kinds |= dict.fromkeys(COUNT_FIELDS, int if whole else float) | dict.fromkeys(MUNICIPAL_FIELDS, float)
    columns = {key: kind for key, kind in kinds.items() if key in given}
    rows = [
        {key: None if row.get(key) is None else kind(row[key]) for key, kind in columns.items()}
        for row, _ in tracked(features, Part(progress, 0.5, 1.0))
    ]
    aliases = {key: label for key, label in field_aliases().items() if key in columns}
    return Table(name, columns, rows, [shape for _, shape in features], LONLAT, aliases)


def field_aliases() -> dict[str, str]:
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
