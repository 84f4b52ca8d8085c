"""The dams on their way through a chain of tools, and the rules by which each tool adds its results.

Three fields carry the chain's memory. In `notes` each sentence follows its tool's id: `[overflow]`,
`[overflow*]` for an assumption, `[overflow!]` for a failure. `status` is the worst of these. `tk_steps` lists
the tools that have run, which tells our columns from the user's: `catchment*+runoff:9c1e overflow`. Each has
its worst mark, in case the notes are cut, and the blanks it filled, with a checksum that shows a later edit.
"""

from __future__ import annotations

import re
import zlib
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from ..cells import is_blank, parse_number, parse_text
from ..dam import Dam
from ..errors import DamError, InputError
from ..formats.register_headings import read_dams
from ..language import tr
from ..notes import Note, Status, failed
from ..progress import Progress, tracked
from ..table import Row, Table
from .fields import ResultField, Step, all_steps

STEPS, STATUS, NOTES = "tk_steps", "status", "notes"
_MARKS = {Status.OK: "", Status.ASSUMED: "*", Status.FAILED: "!"}
_STATUS_OF_MARK = {mark: status for status, mark in _MARKS.items()}
_TAG = re.compile(r"(?:^| )\[([a-z]+)([*!]?)\] ")
_MARKED_STEP = re.compile(r"([a-z]+)([*!])")
_MAX_NAME_LENGTH = 10


@dataclass(frozen=True)
class DamResult:
    """What one tool found for one dam. Fields that `values` leaves out are NULL."""

    values: Mapping[str, Any] = field(default_factory=dict)
    notes: Sequence[Note] = ()
    # Values for fields in `Step.fills` that this dam lacks.
    filled: Mapping[str, Any] = field(default_factory=dict)

    @staticmethod
    def failure(reason: object) -> DamResult:
        return DamResult(notes=(failed(str(reason)),))


def for_each_dam(
    dams: Sequence[Dam], assess: Callable[[Dam], DamResult], progress: Progress
) -> list[DamResult]:
    """Run `assess` on each dam; a `DamError` fails that dam alone."""
    results = []
    for dam in tracked(dams, progress):
        try:
            results.append(assess(dam))
        except DamError as error:
            results.append(DamResult.failure(error))
    return results


@dataclass(frozen=True)
class DamTable:
    """A tool calls `before` with its id, works on the `dams` of that, and ends with its `with_results`."""

    table: Table
    # Columns that the user named for some fields, such as {"height_m": "H"}.
    chosen_columns: Mapping[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        if not len(self.table):
            raise InputError(
                tr("{table} has no dams. Check its filter and selection.").format(table=self.table.name)
            )

    @cached_property
    def dams(self) -> list[Dam]:
        return read_dams(self.table, self.chosen_columns)

    def lonlats(self) -> np.ndarray:
        """Return a row of degrees east and north for each dam; NaN for one without a position."""
        return np.array([dam.lonlat or (np.nan, np.nan) for dam in self.dams])

    def has(self, field_name: str) -> bool:
        """Whether some column gives this field, even if its cells are empty."""
        return field_name in self.dams[0].columns

    def require(self, *field_names: str) -> None:
        """Refuse a layer that lacks one of these fields altogether."""
        for name in field_names:
            if not self.has(name):
                self.table.require(name)
            # A column whose unit is unclear refuses the whole layer, and should do so before any long work.
            for dam in self.dams:
                with suppress(DamError):
                    dam.number(name)

    def require_positions(self) -> None:
        if all(dam.lonlat is None for dam in self.dams):
            raise InputError(
                tr("{table} has no positions. Choose a point layer, or import the register first.").format(
                    table=self.table.name
                )
            )

    def notes(self, index: int) -> list[tuple[str, Note]]:
        """Return a dam's notes so far, each with the id of the tool that wrote it."""
        return _notes_of(self.table.rows[index]) if STEPS in self.table.columns else []

    def status(self, index: int) -> Status:
        return _worst(self.notes(index))

    def users_column(self, field_name: str) -> str | None:
        """Return the user's own column of a result field's name, even if it has been renamed since."""
        if field_name in self._our_fields():
            return self.table.find(_renamed(field_name))
        return self.table.find(field_name)

    def before(self, tool_id: str) -> DamTable:
        """Return the dams without this tool's earlier results, nor those that depend on them."""
        stale = _with_dependents(tool_id) & self._steps_run()
        if not stale:
            return self
        steps = all_steps()
        names = [result.name for stale_id in stale for result in steps[stale_id].fields]
        names += [name for name, result in self._our_fields().items() if stale.intersection(result.reads)]
        emptied = dict.fromkeys(name for name in names if name in self.table.columns)
        rows = []
        for row in self.table.rows:
            fills = _parse_steps(row)
            new = {**row, **emptied}
            for stale_id in stale & fills.keys():
                # A filled value that the user has since corrected is theirs, and stays.
                for name in (fill.partition(":")[0] for fill in fills[stale_id]):
                    if name in row and _fill_entry(name, row[name]) in fills[stale_id]:
                        new[name] = None
                fills[stale_id] = []
            notes = [entry for entry in _notes_of(row) if entry[0] not in stale]
            rows.append(new | _memory(fills, notes))
        return replace(self, table=replace(self.table, rows=rows))

    def with_results(self, tool_id: str, results: Sequence[DamResult]) -> DamTable:
        """Add one result for each dam. A user's column that is in the way is kept, renamed `u_…`."""
        if len(results) != len(self.table):
            raise ValueError("one result is needed for each dam")
        step = all_steps()[tool_id]
        table = self.before(tool_id)._with_room_for(step)
        fill_columns = {result.name: table.find(result.name) or result.name for result in step.fills}
        rows = []
        for row, result in zip(table.rows, results):
            filled = {fill_columns[name]: value for name, value in result.filled.items()}
            values = {result_field.name: result.values.get(result_field.name) for result_field in step.fields}
            notes = _notes_of(row) + [(tool_id, note) for note in result.notes]
            fills = [_fill_entry(name, value) for name, value in filled.items()]
            memory = _memory(_parse_steps(row) | {tool_id: fills}, notes)
            rows.append({**dict.fromkeys(fill_columns.values()), **row, **filled, **values, **memory})

        columns, aliases = dict(table.columns), dict(table.aliases)
        for fill in step.fills:
            # A register's whole-number column must not round what is filled in.
            column = fill_columns[fill.name]
            if column not in columns or (columns[column], fill.kind) == (int, float):
                columns[column] = fill.kind
        for result_field in (*step.fields, *_memory_fields()):
            columns[result_field.name] = result_field.kind
        for name in (STATUS, NOTES, STEPS):
            columns[name] = columns.pop(name)
        done = replace(self, table=replace(table, columns=columns, rows=rows))
        aliases.update({name: ours.alias for name, ours in done._our_fields().items()})
        aliases.update({fill.name: fill.alias for fill in step.fills})
        return replace(done, table=replace(done.table, aliases=aliases))

    def _steps_run(self) -> set[str]:
        lists = {parse_text(row.get(STEPS)) for row in self.table.rows}
        return {tool_id for text in lists for tool_id in _parse_steps({STEPS: text})} & all_steps().keys()

    def _our_fields(self) -> dict[str, ResultField]:
        steps = all_steps()
        fields = [result for tool_id in self._steps_run() for result in steps[tool_id].fields]
        if STEPS in self.table.columns:
            fields += _memory_fields()
        return {result.name: result for result in fields}

    def _with_room_for(self, step: Step) -> Table:
        steps, ours, table = all_steps(), self._our_fields(), self.table
        wanted = [*step.fields, *_memory_fields()]
        # A rank from elsewhere would pass for one that follows from the new results.
        if "rank" in _with_dependents(step.tool_id):
            wanted += [result for result in steps["rank"].fields if not result.user_may_give]
        taken = {column.casefold() for column in table.columns}
        renames = {}
        for name in dict.fromkeys(result.name for result in wanted if result.name not in ours):
            for column in table.columns:
                is_empty_place = column == name and all(is_blank(row.get(name)) for row in table.rows)
                if column.casefold() == name and not is_empty_place:
                    renames[column] = _unused(_renamed(name), taken)
                    taken.add(renames[column])
        if not renames:
            return table
        return replace(
            table,
            columns={renames.get(name, name): kind for name, kind in table.columns.items()},
            rows=[{renames.get(name, name): value for name, value in row.items()} for row in table.rows],
            aliases={renames.get(name, name): alias for name, alias in table.aliases.items()},
        )


def _memory_fields() -> tuple[ResultField, ...]:
    return (
        ResultField(STATUS, str, tr("Status")),
        ResultField(NOTES, str, tr("Notes")),
        ResultField(STEPS, str, tr("Tools applied")),
    )


def _with_dependents(tool_id: str) -> set[str]:
    steps, found = all_steps().values(), {tool_id}
    while more := {step.tool_id for step in steps if found.intersection(step.reads)} - found:
        found |= more
    return found


def _renamed(name: str) -> str:
    return f"u_{name}"[:_MAX_NAME_LENGTH]


def _unused(name: str, taken: set[str]) -> str:
    candidate, number = name, 1
    while candidate in taken:
        number += 1
        candidate = name[: _MAX_NAME_LENGTH - len(str(number))] + str(number)
    return candidate


def _parse_steps(row: Row) -> dict[str, list[str]]:
    entries = (entry.split("+") for entry in parse_text(row.get(STEPS)).split())
    return {marked_id.rstrip("*!"): filled for marked_id, *filled in entries}


def _fill_entry(column: str, value: Any) -> str:
    """The checksum is the same whether a file keeps a number as a number or as text."""
    text = parse_text(value)
    with suppress(ValueError):
        if (number := parse_number(value)) is not None:
            text = f"{number:.9g}"
    return f"{column}:{zlib.crc32(text.encode()) % 0x10000:04x}"


def _notes_of(row: Row) -> list[tuple[str, Note]]:
    """An ellipsis stands for a tool's assumptions or failure where a Shapefile has cut them off."""
    notes = _parse_notes(row.get(NOTES))
    for tool_id, mark in _MARKED_STEP.findall(parse_text(row.get(STEPS))):
        if _worst(notes, tool_id) < _STATUS_OF_MARK[mark]:
            notes.append((tool_id, Note("…", _STATUS_OF_MARK[mark])))
    return notes


def _parse_notes(value: Any) -> list[tuple[str, Note]]:
    if is_blank(value):
        return []
    untagged, *parts = _TAG.split(str(value))
    notes = [("", Note(untagged))] if untagged else []
    for tool_id, mark, text in zip(parts[::3], parts[1::3], parts[2::3]):
        notes.append((tool_id, Note(text, _STATUS_OF_MARK[mark])))
    return notes


def _worst(notes: Iterable[tuple[str, Note]], tool_id: str | None = None) -> Status:
    return max((note.status for tool, note in notes if tool_id in (None, tool)), default=Status.OK)


def _memory(fills: Mapping[str, list[str]], notes: list[tuple[str, Note]]) -> dict[str, str | None]:
    # Worst first, because a Shapefile cuts text at 254 bytes. What the user typed in front stays there.
    ordered = sorted(notes, key=lambda entry: (entry[0] != "", -entry[1].status))
    sentences = (
        f"[{tool}{_MARKS[note.status]}] {note.text}" if tool else note.text for tool, note in ordered
    )
    return {
        STATUS: _worst(notes).name.lower(),
        NOTES: " ".join(sentences) or None,
        STEPS: " ".join(
            "+".join([tool_id + _MARKS[_worst(notes, tool_id)], *filled]) for tool_id, filled in fills.items()
        ),
    }
