"""What was assumed, summed up over many dams or segments."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence

from ..language import tr
from ..notes import Note, Status
from ..study.dam_table import DamTable
from .document import Document

_NUMBER = re.compile(r"\d+(\.\d+)?")
_MOST_ROWS = 40


def add_assumptions(document: Document, notes: Iterable[Sequence[Note]], counted: str) -> None:
    """Sentences that differ only in their numbers count as one, and are shown by an example."""
    alike = defaultdict(list)
    for own in notes:
        for text in dict.fromkeys(note.text for note in own if note.status is Status.ASSUMED):
            alike[_NUMBER.sub("", text)].append(text)
    rows = [
        [
            texts[0] if len(set(texts)) == 1 else tr("For example: {text}").format(text=texts[0]),
            f"{len(texts):,}",
        ]
        for texts in sorted(alike.values(), key=len, reverse=True)
    ]
    if rows:
        document.heading(tr("What was assumed"), 3)
        document.table([tr("Assumption"), counted], rows, max_rows=_MOST_ROWS)


def add_dam_notes(document: Document, dams: DamTable, tool_id: str) -> None:
    """List one tool's assumptions, and the dams that it could not assess."""
    notes = [[note for tool, note in dams.notes(row) if tool == tool_id] for row in range(len(dams.table))]
    add_assumptions(document, notes, tr("Number of dams"))
    failures = [
        [dams.dams[row].label, note.text]
        for row, own in enumerate(notes)
        for note in own
        if note.status is Status.FAILED
    ]
    if failures:
        document.heading(tr("Not assessed"), 3)
        document.table([tr("Dam"), tr("Reason")], failures, text_columns=(0, 1), max_rows=_MOST_ROWS)
