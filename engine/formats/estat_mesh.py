"""Joining many mesh tables so that no household is lost and none is counted twice."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from ..errors import InputError
from ..language import tr
from ..messages import name_some
from ..progress import Progress
from .estat_columns import BUSINESS_FIELDS, CENSUS_FIELDS, Counts
from .estat_table import CountTable, add_counts
from .mesh import MeshSize

_SHEET, _KM = slice(MeshSize.SHEET.digits), slice(MeshSize.KM.digits)
# Two prefectures share a thin line of cells. Tables that share more than this are of one area.
_BORDER_CELLS, _BORDER_SHARE = 20, 0.5


@dataclass(frozen=True)
class MeshCell:
    code: str
    size: MeshSize
    year: int | None
    prefecture: str  # "" unless the file's name gives it
    counts: Counts


def join_mesh_tables(tables: Sequence[CountTable], progress: Progress) -> list[MeshCell]:
    """Return cells that do not overlap within the census, nor within the economic census."""
    cells = []
    for fields in (CENSUS_FIELDS, BUSINESS_FIELDS):
        editions: dict[tuple[int, int, str], list[CountTable]] = {}
        for table in filter(None, (_only(table, fields) for table in tables)):
            rank = (table.year or 0, table.size.value if table.size else 0, table.table_id)
            editions.setdefault(rank, []).append(table)
        better: list[CountTable] = []
        for rank in sorted(editions, reverse=True):
            kept = [_outside(table, better, progress) for table in editions[rank]]
            cells += _join_edition([table for table in kept if table.rows], progress)
            better += [table for table in kept if table.rows]
    return cells


def _only(table: CountTable, fields: Iterable[str]) -> CountTable | None:
    given = {field for counts in table.rows.values() for field in counts}
    wanted = given.intersection(fields)
    if wanted == given:
        return table
    rows = {code: {field: counts.get(field) for field in wanted} for code, counts in table.rows.items()}
    return replace(table, rows=rows) if wanted else None


def _is_prefecture(table: CountTable) -> bool:
    return len(table.area) == 2


def _outside(table: CountTable, better: Sequence[CountTable], progress: Progress) -> CountTable:
    """Drop what a better edition covers. That includes cells it has no row for: they have emptied."""
    rows = table.rows
    for other in better:
        progress.check_cancelled()
        reach = _KM if _is_prefecture(other) else _SHEET
        covered = {code[reach] for code in other.rows}
        same_prefecture = _is_prefecture(other) and other.area == table.area
        kept = {} if same_prefecture else {code: n for code, n in rows.items() if code[reach] not in covered}
        if len(kept) < len(rows):
            _tell_replaced(table, other, progress)
        rows = kept
    return replace(table, rows=rows)


def _tell_replaced(table: CountTable, better: CountTable, progress: Progress) -> None:
    names = {"used": better.name, "other": table.name}
    if (table.year is None) != (better.year is None) or (table.year is None and table.size is better.size):
        raise InputError(
            tr(
                "{used} and {other} cover the same area, and it is not known which is newer. "
                'Leave one out, or fill in "Year of tables that do not state it" (YEAR).'
            ).format(**names)
        )
    if table.year != better.year:
        text = tr("{used} ({new}) is newer than {other} ({old}), so it is used where both apply.")
    elif table.size is not better.size:
        text = tr("{used} has finer cells than {other}, so it is used where both apply.")
    else:
        text = tr("{used} and {other} hold the same counts. The first is used where both apply.")
    progress.warn(text.format(new=better.year, old=table.year, **names))


def _join_edition(tables: list[CountTable], progress: Progress) -> list[MeshCell]:
    # A table by first-level mesh holds whole cells, so it goes before tables by prefecture.
    tables = sorted(tables, key=lambda table: (_is_prefecture(table), -len(table.rows)))
    repeated: list[set[str]] = [set() for _ in tables]
    for (_, first), (index, second) in combinations(enumerate(tables), 2):
        progress.check_cancelled()
        shared = first.rows.keys() & second.rows.keys()
        if shared and _same_area(first, second, shared, progress):
            repeated[index] |= shared
    cells: dict[str, MeshCell] = {}
    largest_part: dict[str, float] = {}
    split = set()
    for table, skipped in zip(tables, repeated):
        for code in table.rows.keys() - skipped:
            progress.check_cancelled()
            counts = table.rows[code]
            prefecture, part = table.area if _is_prefecture(table) else "", sum(filter(None, counts.values()))
            if code in cells:
                split.add(code)
                counts = add_counts(cells[code].counts, counts)
                prefecture = prefecture if part > largest_part[code] else cells[code].prefecture
            largest_part[code] = max(part, largest_part.get(code, 0.0))
            cells[code] = MeshCell(code, table.size or MeshSize.KM, table.year, prefecture, counts)
    if split:
        progress.info(
            tr("{count:,} cells are split between files ({codes}). Their parts were added up.").format(
                count=len(split), codes=name_some(sorted(split))
            )
        )
    return [cells[code] for code in sorted(cells)]


def _same_area(first: CountTable, second: CountTable, shared: set[str], progress: Progress) -> bool:
    """Tell a second copy of the shared cells from the other prefecture's part of them."""
    names = {"used": first.name, "other": second.name}
    if _is_prefecture(first) and _is_prefecture(second):
        same = first.area == second.area
    elif first.area and second.area and first.area != second.area:
        same = True
    else:
        same = 2 * sum(first.rows[code] == second.rows[code] for code in shared) > len(shared)
        if not same and len(shared) > max(
            _BORDER_CELLS, _BORDER_SHARE * min(len(first.rows), len(second.rows))
        ):
            raise InputError(
                tr("{used} and {other} give different counts for the same area. Leave one out.").format(
                    **names
                )
            )
    if same:
        progress.warn(
            tr("{other} repeats {count:,} cells of {used}. They were counted once, from the latter.").format(
                count=len(shared), **names
            )
        )
    return same
