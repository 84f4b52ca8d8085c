"""The report of `legalscreening`."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

from ..decision.legal import LegalSettings
from ..language import tr
from ..notes import Status
from ..study.residents.legalscreening import TOOL_ID, LegalInputs, LegalResult
from .document import Document
from .map_classes import walking_classes
from .numbers import MISSING

_CRITERIA = ("crit_1", "crit_2", "crit_3", "crit_4")


def write_legal_report(path: Path, inputs: LegalInputs, settings: LegalSettings, result: LegalResult) -> None:
    document, table = Document(tr("Screening for priority ponds (防災重点農業用ため池)")), result.dams.table
    document.caution(
        tr("This is a screening. The governor designates ponds; this report designates nothing.")
    )
    verdicts = [row["meets"] for row in table.rows]
    homes = [
        layer.name for layer in (inputs.buildings, inputs.landuse, inputs.facilities) if layer is not None
    ]
    document.facts(
        [
            (tr("Ponds that meet a criterion"), f"{verdicts.count(1):,}"),
            (tr("Ponds that meet none"), f"{verdicts.count(0):,}"),
            (tr("Ponds that cannot be told"), f"{verdicts.count(None):,}"),
            (tr("Homes are taken from"), ", ".join(homes)),
            (tr("Least depth that counts as flooded (m)"), f"{settings.min_depth_m:g}"),
            (
                tr("Count only homes where walking is difficult"),
                tr("Yes") if settings.hard_walking_only else tr("No"),
            ),
            (tr("Cell size (m)"), f"{inputs.study.cell_m:g}"),
        ]
    )
    if inputs.buildings is None:
        document.paragraph(
            tr(
                "Building land is mapped in 100 m squares. It misses lone houses, so a pond that meets no "
                "criterion here may still meet one. A building layer gives a surer answer."
            )
        )
    counts = [(table.aliases[name], _count_met(row[name] for row in table.rows)) for name in _CRITERIA]
    document.table([tr("Criterion"), tr("Number of dams")], counts)
    if inputs.facilities is not None:
        _add_facilities(document, result)
    for verdict, heading in (
        (None, tr("Ponds that cannot be told")),
        (1, tr("Ponds that meet a criterion")),
        (0, tr("Ponds that meet none")),
    ):
        _add_ponds(document, result, heading, [index for index, met in enumerate(verdicts) if met == verdict])
    document.write(path)


def _count_met(flags: Iterable[int | None]) -> str:
    told = [flag for flag in flags if flag is not None]
    return f"{sum(told):,}" if told else MISSING


def _add_ponds(document: Document, result: LegalResult, heading: str, indexes: list[int]) -> None:
    if not indexes:
        return
    dams, rows = result.dams, []
    for index in indexes:
        row = dams.table.rows[index]
        notes = [
            note.text for tool, note in dams.notes(index) if tool == TOOL_ID and note.status is not Status.OK
        ]
        distance = MISSING if row["home_m"] is None else f"{row['home_m']:,.0f}"
        rows.append((dams.dams[index].label, row["criteria"], distance, " ".join(notes)))
    document.heading(heading)
    headings = [tr("Dam"), tr("Criteria met"), tr("Distance to the nearest flooded home (m)"), tr("Notes")]
    document.table(headings, rows, text_columns=(0, 1, 3))


def _add_facilities(document: Document, result: LegalResult) -> None:
    document.heading(tr("Facilities reached"))
    if not result.reaches:
        document.paragraph(tr("No flood reaches a facility."))
        return
    walking = [each.label for each in walking_classes()]
    rows = [
        (
            reach.dam.label,
            reach.name,
            f"{reach.depth_m:.2f}",
            f"{reach.arrival_s / 60:,.1f}",
            walking[reach.walking - 1],
        )
        for reach in result.reaches
    ]
    headings = [
        tr("Dam"),
        tr("Facility"),
        tr("Greatest depth (m)"),
        tr("Arrival time (min)"),
        tr("Walking difficulty"),
    ]
    document.table(headings, rows, text_columns=(0, 1, 4))
