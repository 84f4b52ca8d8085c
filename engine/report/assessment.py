"""The report of `assess`, for a section head: the ranking, how far to trust it, and the leading dams."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from ..gis.crs import LONLAT, transform_points
from ..gis.raster import Raster
from ..language import tr
from ..notes import Status
from ..progress import Part, Progress, tracked
from ..study.assess_settings import AssessSettings
from ..study.dam_table import DamTable
from ..study.decisions.ranking_table import by_rank
from ..study.modes import MODE_FIELDS, Basis, mode_label
from ..study.prediction.responsesurface import PREDICTED
from ..study.store.folder import Study
from ..table import Row
from .assessment_method import add_method
from .dam_sheet import add_dam_sheet, anchor, simulated_flood
from .document import Document, link
from .flood_maps import overview_map
from .note_counts import add_assumptions
from .numbers import format_jpy, format_number, format_probability
from .risk_charts import leading_chart, mode_risks_jpy, probability_damage_chart

if TYPE_CHECKING:
    from ..study.assess import AssessInputs

_CHARTED_DAMS = 15
_LISTED_DAMS = 300


def write_assessment_report(
    path: Path,
    dams: DamTable,
    study: Study,
    inputs: AssessInputs,
    settings: AssessSettings,
    cautions: Sequence[str],
    progress: Progress,
) -> None:
    rows, order = dams.table.rows, by_rank(dams)
    assessed = [index for index in order if rows[index]["risk_jpy"] is not None]
    unknown = [index for index in assessed if rows[index]["p_basis"] == Basis.UNKNOWN.value]
    computed = [index for index in assessed if rows[index]["p_basis"] != Basis.UNKNOWN.value]
    count = settings.report_sheets
    with_sheet = {*assessed[:count], *computed[:count]}
    leading = [index for index in assessed if index in with_sheet]

    document = Document(tr("Risk ranking of irrigation ponds"))
    _add_summary(document, rows, computed, unknown)
    for caution in cautions:
        document.caution(caution)
    if assessed:
        _add_map(document, dams, assessed, leading, study, inputs.dem)
    progress.report(0.1)
    _add_computed(document, dams, computed, with_sheet)
    if unknown:
        _add_unknown(document, dams, unknown, with_sheet)
    if risky := [rows[index] for index in assessed if rows[index]["risk_jpy"] > 0]:
        document.heading(tr("Probability and damage"))
        caption = tr("Dams on one dotted line have the same risk. Each line up is ten times more.")
        document.figure(probability_damage_chart(risky), caption)
    _add_reservations(document, dams, order[len(assessed) :])
    if leading:
        document.heading(tr("The leading dams"), new_page=True)
    for index in tracked(leading, Part(progress, 0.2, 1)):
        add_dam_sheet(document, dams, index, study, inputs.dem, new_page=index != leading[0])
    add_method(document, study, inputs, settings)
    document.write(path)


def _add_summary(
    document: Document, rows: Sequence[Row], computed: Sequence[int], unknown: Sequence[int]
) -> None:
    counts = {mode: sum(mode in mode_risks_jpy(row) for row in rows) for mode in MODE_FIELDS}
    modes = "; ".join(f"{mode_label(mode)} {count:,}" for mode, count in counts.items())
    total_jpy = sum(rows[index]["risk_jpy"] for index in computed) if computed else None
    document.facts(
        [
            (tr("Date"), date.today().isoformat()),
            (tr("Dams with a computed probability"), f"{len(computed):,}"),
            (tr("Their total risk a year"), format_jpy(total_jpy)),
            (tr("Dams with an unknown spillway"), f"{len(unknown):,}"),
            (tr("Dams that could not be ranked"), f"{len(rows) - len(computed) - len(unknown):,}"),
            (tr("Dams assessed for each failure mode"), modes),
        ]
    )
    document.caution(
        tr(
            "The probabilities are an index for ranking, not a forecast: 1/1 does not mean that a dam fails "
            "every year. Loss of life is not counted, nor are roads, railways or the dam itself. Piping "
            "(internal erosion) is not assessed. A low rank does not show that a dam is safe."
        )
    )
    if predicted := sum(row.get("dmg_basis") == PREDICTED for row in rows):
        text = tr("Screening: the damage of {count:,} dams (marked *) is predicted, not simulated.")
        document.caution(text.format(count=predicted))


def _add_map(
    document: Document,
    dams: DamTable,
    assessed: Sequence[int],
    leading: Sequence[int],
    study: Study,
    dem: Raster,
) -> None:
    rows = [dams.table.rows[index] for index in assessed]
    lonlat = np.array([dams.dams[index].required_lonlat() for index in assessed])
    picture = overview_map(
        dem,
        study.grid,
        np.column_stack(transform_points(LONLAT, study.crs, *lonlat.T)),
        np.array([row["risk_jpy"] for row in rows]),
        np.array([row["p_basis"] == Basis.UNKNOWN.value for row in rows]),
        [(assessed.index(index), str(dams.table.rows[index]["rank"] or "")) for index in leading],
        [found[1] for index in leading if (found := simulated_flood(study, dams, index))],
    )
    caption = tr(
        "A circle's area follows the dam's risk. The leading dams show their rank, and their flood in blue."
    )
    document.figure(picture, caption)


def _name(dams: DamTable, index: int, with_sheet: Collection[int]) -> str:
    label = dams.dams[index].label
    return link(label, anchor(index)) if index in with_sheet else label


def _damage(row: Row) -> str:
    return format_jpy(row["damage_jpy"]) + (" *" if row.get("dmg_basis") == PREDICTED else "")


def _add_computed(
    document: Document, dams: DamTable, indexes: Sequence[int], with_sheet: Collection[int]
) -> None:
    document.heading(tr("Dams with a computed probability"))
    if not indexes:
        document.paragraph(tr("There are none. Add spillway capacities or widths to the register."))
        return
    rows = [dams.table.rows[index] for index in indexes]
    labels = [f"{row['rank']}  {dams.dams[index].label}" for index, row in zip(indexes[:_CHARTED_DAMS], rows)]
    document.figure(leading_chart(labels, rows[:_CHARTED_DAMS]))
    if rows[-1]["rank"] > len(rows):
        document.paragraph(
            tr("Ranks are those of the output layer, so the dams of the next list leave gaps.")
        )
    lines = [
        [
            row["rank"],
            _name(dams, index, with_sheet),
            format_jpy(row["risk_jpy"]),
            format_probability(row["p_fail"]),
            tr("Safe at the longest return period")
            if row["p_basis"] == Basis.FLOOR.value
            else mode_label(row["mode"]),
            _damage(row),
            format_number(row["households"], 2),
        ]
        for index, row in zip(indexes, rows)
    ]
    headings = [
        tr("Rank"),
        tr("Dam"),
        tr("Risk a year"),
        tr("Yearly probability"),
        tr("Dominant failure mode"),
    ]
    document.table([*headings, tr("Damage"), tr("Households flooded")], lines, (1, 4), _LISTED_DAMS)
    _add_risk_by_mode(document, dams, indexes)


def _add_risk_by_mode(document: Document, dams: DamTable, indexes: Sequence[int]) -> None:
    risks_jpy = [mode_risks_jpy(dams.table.rows[index]) for index in indexes]
    modes = [mode for mode in MODE_FIELDS if any(mode in risks for risks in risks_jpy)]
    if len(modes) < 2:
        return
    document.heading(tr("Risk by failure mode"), 3)
    document.paragraph(
        tr("Each figure is the risk a year from that mode alone. They overlap, so do not add them.")
    )
    lines = [
        [
            dams.table.rows[index]["rank"],
            dams.dams[index].label,
            *(format_jpy(risks.get(mode)) for mode in modes),
        ]
        for index, risks in zip(indexes, risks_jpy)
    ]
    document.table([tr("Rank"), tr("Dam"), *map(mode_label, modes)], lines, (1,), _LISTED_DAMS)


def _add_unknown(
    document: Document, dams: DamTable, indexes: Sequence[int], with_sheet: Collection[int]
) -> None:
    document.heading(tr("Dams with an unknown spillway"))
    document.paragraph(
        tr(
            "Their probability is taken as 1, so their risk is an upper limit and their rank says only how "
            "large the damage is. Measure these spillways from the top, and compare them with the "
            "capacity shown."
        )
    )
    lines = [
        [
            row["rank"],
            _name(dams, index, with_sheet),
            _damage(row),
            format_number(row["households"], 2),
            format_number(row["q200_m3s"]),
        ]
        for index in indexes
        for row in [dams.table.rows[index]]
    ]
    headings = [tr("Rank"), tr("Dam"), tr("Damage"), tr("Households flooded"), dams.table.aliases["q200_m3s"]]
    document.table(headings, lines, (1,), _LISTED_DAMS)


def _add_reservations(document: Document, dams: DamTable, unranked: Sequence[int]) -> None:
    document.heading(tr("Limits of these figures"))
    notes = [[note for _, note in dams.notes(index)] for index in range(len(dams.table))]
    document.paragraph(tr("The notes field of the output layer has each dam's own assumptions."))
    add_assumptions(document, notes, tr("Number of dams"))
    troubled = [index for index, own in enumerate(notes) if any(note.status is Status.FAILED for note in own)]
    if failures := list(dict.fromkeys([*unranked, *troubled])):
        document.heading(tr("Dams that were not fully assessed"), 3)
        lines = [
            [
                dams.dams[index].label,
                " ".join(dict.fromkeys(n.text for n in notes[index] if n.status is Status.FAILED)),
            ]
            for index in failures
        ]
        document.table([tr("Dam"), tr("Reason")], lines, (0, 1), _LISTED_DAMS)
