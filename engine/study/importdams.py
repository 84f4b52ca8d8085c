"""From the files of a pond register to a point layer that the other tools read."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from shapely.geometry import Point

from ..cells import fold, parse_text
from ..dam import Column, Dam
from ..errors import DamError, InputError
from ..formats.archive import describe
from ..formats.coordinates import could_be_packed
from ..formats.import_settings import RegisterSettings
from ..formats.register import RegisterSheet, read_registers
from ..formats.register_checks import Entry, Flag, assign_ids, check_entry, check_positions
from ..formats.register_fields import FIELDS, field_aliases
from ..formats.register_headings import IMPORT_FLAGS, made_id, recognise_columns
from ..formats.register_positions import POSITION_KEYS, Position, find_position_columns, read_positions
from ..formats.text import slipped_cells, unique_names
from ..gis.crs import LONLAT
from ..language import tr
from ..messages import place
from ..progress import LOGGED, Part, Progress, tracked
from ..table import Row, Table
from ..units import unit_factor
from .dam_table import STEPS, DamResult, DamTable

_ALWAYS_WRITTEN = ("dam_id", "name", "height_m", "volume_m3")
# A GeoPackage keeps these for itself.
_RESERVED = ("fid", "geom", "geometry")
# Later tools take the first columns that name a longitude and a latitude.
_DEGREE_FIELDS = ("lon_jgd", "lat_jgd")
_ROWS_A_BATCH = 5000
# So many positions pass for minutes and seconds by chance about once in five million.
_PACKED_EVIDENCE = 15
_Columns = Mapping[str, tuple[Column, ...]]


def import_dams(
    paths: Sequence[Path | str], settings: RegisterSettings | None = None, progress: Progress = LOGGED
) -> DamTable:
    """Return every row of the registers, with our fields before the register's own columns."""
    settings = settings or RegisterSettings()
    for name in settings.chosen_columns:
        if name not in (*FIELDS, *POSITION_KEYS):
            raise InputError(
                tr("{field} under Other field names is not a field. Use one of these: {fields}").format(
                    field=name, fields=", ".join((*FIELDS, *POSITION_KEYS))
                )
            )
    registers = read_registers(paths, list(settings.chosen_columns.values()), Part(progress, 0.0, 0.3))
    total = sum(len(register.table) for register in registers)
    entries: list[Entry] = []
    for register in registers:
        start, end = (0.3 + 0.5 * done / total for done in (len(entries), len(entries) + len(register.table)))
        entries += _read_entries(register, settings, Part(progress, start, end))
    check_positions(entries, Part(progress, 0.8, 0.82))
    assign_ids(entries, Part(progress, 0.82, 0.85))
    headings = list(dict.fromkeys(heading for register in registers for heading in register.table.columns))
    if settings.crs or settings.packed_decimals:
        # A CSV or XLSX output has no geometry, and later tools do not know these options.
        for entry in entries:
            entry.values.update(zip(_DEGREE_FIELDS, entry.lonlat or (None, None)))
    dams = _dam_table(describe(paths), entries, headings, Part(progress, 0.85, 1.0))
    _summarise(entries, progress)
    return dams


def _read_entries(register: RegisterSheet, settings: RegisterSettings, progress: Progress) -> list[Entry]:
    table = register.table
    columns = _field_columns(table, settings)
    names = [name for name in FIELDS if name in columns or name in _ALWAYS_WRITTEN]
    _describe_columns(table, columns, progress)
    positions = _positions(table, settings, Part(progress, 0.0, 0.3))
    entries = []
    for index in tracked(range(len(table)), Part(progress, 0.3, 1.0)):
        slipped = index in register.slipped
        position = Position() if slipped else positions[index]
        dam = Dam("", position.lonlat, table.rows[index], columns)
        town = dam.text("city") and dam.text("prefecture") + dam.text("city")
        origin = place(table.name, register.indexes[index])
        entry = Entry(origin, dam.row, dict.fromkeys(names), position.lonlat, made_id(dam), town)
        entry.values.update({name: dam.text(name) or None for name in names if not FIELDS[name].dimension})
        if slipped:
            entry.flag(Flag.BAD_VALUE, slipped_cells())
        else:
            _read_numbers(dam, entry)
        if position.fault:
            entry.flag(Flag.BAD_POSITION, position.fault)
        elif position.lonlat is None:
            entry.flag(Flag.NO_POSITION, tr("The register gives no position."))
        check_entry(entry)
        entries.append(entry)
    return entries


def _field_columns(table: Table, settings: RegisterSettings) -> _Columns:
    columns = recognise_columns(table, settings.chosen_columns)
    units = {
        "volume_m3": (settings.volume_unit, "VOLUME_UNIT"),
        "pond_m2": (settings.pond_unit, "POND_UNIT"),
        "catch_km2": (settings.catchment_unit, "CATCHMENT_UNIT"),
    }
    for name, (unit, key) in units.items():
        if name in columns:
            columns[name] = tuple(_with_unit(table, column, unit, key) for column in columns[name])
    return columns


def _with_unit(table: Table, column: Column, unit: str, key: str) -> Column:
    """Apply the unit that the user gave to a column whose heading states none."""
    if column.dimension is None or column.states_unit:
        return column
    if unit:
        return replace(column, factor=unit_factor(unit, column.dimension), unclear="")
    if column.unclear:
        text = tr("{table}: the unit of {heading} is unclear. Choose it in this tool's options ({key}).")
        return replace(column, unclear=text.format(table=table.name, heading=column.heading, key=key))
    return column


def _read_numbers(dam: Dam, entry: Entry) -> None:
    for name in entry.values:
        if FIELDS[name].dimension:
            try:
                size = dam.size(name)
                entry.values[name] = dam.number(name) if FIELDS[name].may_be_zero else size
            except DamError as error:
                entry.flag(Flag.BAD_VALUE, str(error))
    if entry.values["height_m"] is None or entry.values["volume_m3"] is None:
        entry.flag(Flag.NO_SIZE, tr("The register gives no height or no storage."))


def _positions(table: Table, settings: RegisterSettings, progress: Progress) -> list[Position]:
    columns = find_position_columns(table, settings)
    if columns is None:
        text = tr("{table} has no coordinates. If it should, name them under Other field names: lat=B; lon=L")
        progress.warn(text.format(table=table.name))
        return [Position()] * len(table)
    progress.info(
        tr("{table}: positions are read from {columns}, in {crs}.").format(
            table=table.name, columns=", ".join(columns.headings), crs=columns.crs[:40] or columns.zone
        )
    )
    positions = read_positions(table, columns, progress)
    if columns.in_degrees and len(columns.east) == 1 and not columns.packed_decimals:
        _warn_if_packed(table, (*columns.east, *columns.north), progress)
    return positions


def _warn_if_packed(table: Table, headings: tuple[str, ...], progress: Progress) -> None:
    cells = {fold(parse_text(row[heading])) for row in table.rows[:1000] for heading in headings}
    angles = [float(cell) for cell in cells if _is_fine_decimal(cell)]
    stated = any("分秒" in heading for heading in headings)
    if len(angles) >= (1 if stated else 2 * _PACKED_EVIDENCE) and all(map(could_be_packed, angles)):
        progress.warn(
            tr(
                "{table}: the coordinates are read as decimal degrees, but look like minutes and seconds "
                "(34.2839 for 34°28′39″). If they are, tick that option (PACKED_DMS)."
            ).format(table=table.name)
        )


def _is_fine_decimal(text: str) -> bool:
    whole, _, decimals = text.partition(".")
    return len(whole) <= 3 and len(decimals) >= 3 and (whole + decimals).isdecimal()


def _describe_columns(table: Table, columns: _Columns, progress: Progress) -> None:
    def source(column: Column) -> str:
        return column.heading + (f" × {column.factor:g}" if column.factor not in (1, None) else "")

    pairs = [f"{name} = {source(columns[name][0])}" for name in FIELDS if name in columns]
    progress.info(
        tr("{table}: columns are read as {pairs}.").format(table=table.name, pairs="; ".join(pairs))
    )
    for name in ("height_m", "volume_m3"):
        if name not in columns:
            text = tr("{table} has no column for {field}. If it should, name it under Other field names.")
            progress.warn(text.format(table=table.name, field=name))


def _dam_table(name: str, entries: list[Entry], headings: list[str], progress: Progress) -> DamTable:
    written = {field for entry in entries for field in entry.values}
    ours = {field: float if FIELDS[field].dimension else str for field in FIELDS if field in written}
    ours |= {field: float for field in _DEGREE_FIELDS if field in written}
    kept = _kept_columns(entries, headings, list(ours))
    columns = {**ours, **dict.fromkeys(kept.values(), str)}
    aliases = {field: alias for field, alias in field_aliases().items() if field in ours}
    rows: list[Row] = []
    points = []
    # In batches, so that Cancel is heard.
    for start in tracked(range(0, len(entries), _ROWS_A_BATCH), progress):
        batch = entries[start : start + _ROWS_A_BATCH]
        plain = [
            dict.fromkeys(ours) | entry.values | {new: entry.cells.get(old) for old, new in kept.items()}
            for entry in batch
        ]
        results = [
            DamResult({IMPORT_FLAGS: _flag_list(entry) or None}, [note for _, note in entry.findings])
            for entry in batch
        ]
        done = DamTable(Table(name, columns, plain, aliases=aliases)).with_results("importdams", results)
        rows += done.table.rows
        points += [entry.lonlat and Point(entry.lonlat) for entry in batch]
    return DamTable(replace(done.table, rows=rows, geometries=points, crs=LONLAT))


def _kept_columns(entries: list[Entry], headings: list[str], ours: list[str]) -> dict[str, str]:
    """Map the register's columns to their names in the output.

    One that bears a name of ours is renamed `u_…`, unless our field says all that it did.
    """

    def is_repeated_by_ours(heading: str) -> bool:
        name = heading.casefold()
        cells = ((entry.cells.get(heading), entry.values.get(name)) for entry in entries)
        return name in ours and all(cell is None or _says_the_same(str(cell), value) for cell, value in cells)

    kept = [heading for heading in headings if not is_repeated_by_ours(heading)]
    # Results of an earlier run arrive as text, so they become the user's columns.
    in_the_way = (*ours, *_RESERVED, IMPORT_FLAGS, STEPS)
    names = (f"u_{heading}"[:10] if heading.casefold() in in_the_way else heading for heading in kept)
    return dict(zip(kept, unique_names(names)))


def _says_the_same(cell: str, value: str | float | None) -> bool:
    try:
        return cell == value or float(cell) == value
    except ValueError:
        return False


def _flag_list(entry: Entry) -> str:
    return " ".join(dict.fromkeys(flag.value for flag, _ in entry.findings))


def _summarise(entries: list[Entry], progress: Progress) -> None:
    counts: Counter[Flag] = Counter()
    examples: dict[Flag, str] = {}
    for entry in entries:
        for flag, note in dict(entry.findings).items():
            counts[flag] += 1
            examples.setdefault(flag, f"{entry.place}: {note.text}")
    progress.info(
        tr("{count:,} dams were read; {flagged:,} are flagged in the imp_flags field.").format(
            count=len(entries), flagged=sum(bool(entry.findings) for entry in entries)
        )
    )
    for flag in Flag:
        if counts[flag]:
            text = tr("{label} ({flag}): {count:,}. First at {example}")
            progress.warn(
                text.format(label=flag.label(), flag=flag.value, count=counts[flag], example=examples[flag])
            )
    sized = sum(
        entry.size("height_m") is not None and entry.size("volume_m3") is not None for entry in entries
    )
    if counts[Flag.DOUBTFUL_SIZE] > max(2, sized / 3):
        progress.warn(tr("Many heights do not fit their storage. Check the units in the headings."))
