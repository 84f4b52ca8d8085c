"""e-Stat downloads, however many and however mixed, as one polygon layer."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from ..errors import InputError
from ..language import tr
from ..messages import name_some
from ..progress import LOGGED, Part, Progress
from ..table import Table
from . import estat_areas, estat_layer, text
from .archive import Member, describe, walk, with_main_part
from .estat_areas import AreaFile
from .estat_mesh import join_mesh_tables
from .estat_municipal import Figure, parse_figures, parse_mesh_list
from .estat_table import (
    CountTable,
    EstatSettings,
    find_key_row,
    has_count_columns,
    named_as_estat,
    parse_count_table,
)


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
    extra = _read_municipal(municipal, settings, Part(progress, 0.5, 0.6))
    cells = join_mesh_tables([table for table in found.tables if table.size], progress)
    area_tables = [table for table in found.tables if not table.size]
    areas = estat_areas.join_area_files(found.area_files, area_tables, progress)
    features = estat_layer.mesh_features(cells, Part(progress, 0.6, 0.8))
    features += [estat_layer.area_feature(area) for area in areas if area.counts]
    if not features:
        raise _no_statistics(found, paths)
    estat_layer.tell_totals(features, progress)

    outlines = areas + estat_areas.join_area_files(extra.area_files, [], progress)
    city_by_mesh = found.city_by_mesh | extra.city_by_mesh
    estat_layer.place_in_cities(features, outlines, city_by_mesh, Part(progress, 0.8, 0.88))
    if figures := found.figures + extra.figures:
        names = found.city_names | extra.city_names | {area.city: area.city_name for area in outlines}
        features += estat_layer.farmland_features(features, outlines, city_by_mesh, Part(progress, 0.88, 0.9))
        estat_layer.join_figures(features, figures, names, progress)
    return estat_layer.to_table(features, describe(paths), Part(progress, 0.9, 1.0))


def _read_municipal(paths: Sequence[Path | str], settings: EstatSettings, progress: Progress) -> _Downloads:
    if not paths:
        return _Downloads()
    found = _read_files(paths, settings, progress)
    if not (found.figures or found.area_files or found.city_by_mesh):
        raise InputError(
            tr("{name} has no floor area, yield or planted area by municipality.").format(
                name=describe(paths)
            )
        )
    if found.tables:
        progress.warn(
            tr("{name} is not a table by municipality. To use its counts, give it as an e-Stat file.").format(
                name=name_some([table.name for table in found.tables])
            )
        )
    return found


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
