"""The report of `damage`."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from ..damage.losses import GROUPS, TERM_GROUPS
from ..land_classes import land_classes
from ..language import tr
from ..study.losses.priced_flood import PricedFlood, group_labels, term_labels
from .charts import COLOURS, chart
from .document import Document
from .numbers import format_jpy, format_number, format_percent


def write_damage_report(
    path: Path, depth_name: str, flood: PricedFlood, basis: Sequence[tuple[str, str]]
) -> None:
    document = Document(tr("Flood damage"))
    document.facts(
        [
            (tr("Flood depth (m)"), depth_name),
            (tr("Damage (partial)") if flood.partial else tr("Damage"), format_jpy(flood.total_jpy)),
            (tr("Flooded area (m²)"), format_number(flood.tally.flooded_m2)),
            (tr("Households flooded"), format_number(flood.households)),
            (tr("Households flooded above floor level"), format_number(flood.hh_floor)),
            (tr("People in the flood"), format_number(flood.people)),
            (tr("Offices flooded"), format_number(flood.offices)),
            (tr("Employees in the flood"), format_number(flood.employees)),
            (tr("Share of damage from water under 0.1 m"), format_percent(flood.shallow)),
        ]
    )
    for note in flood.notes:
        document.caution(note.text)
    _add_terms(document, flood)
    _add_land(document, flood)
    document.heading(tr("What the prices rest on"))
    document.facts(basis)
    document.paragraph(tr("Loss of life, roads, railways and the dam itself are not counted."))
    document.write(path)


def _add_terms(document: Document, flood: PricedFlood) -> None:
    labels, groups, total = term_labels(), group_labels(), flood.total_jpy
    priced = {term: jpy for term, jpy in flood.terms_jpy.items() if jpy}

    def draw(figure: Any) -> None:
        axes = figure.subplots()
        colours = [COLOURS[GROUPS.index(TERM_GROUPS[term])] for term in priced]
        axes.barh([labels[term] for term in priced], [jpy / 1e6 for jpy in priced.values()], color=colours)
        axes.invert_yaxis()
        axes.grid(False, axis="y")
        axes.xaxis.set_major_formatter("{x:,.10g}")
        axes.set_xlabel(tr("Damage (million JPY)"))

    document.heading(tr("Damage by term"))
    if priced:
        document.figure(chart(draw, height_in=0.9 + 0.28 * len(priced)))
    rows = [
        (
            groups[TERM_GROUPS[term]],
            labels[term],
            None if jpy is None else f"{jpy:,.0f}",
            format_percent(jpy / total if total and jpy is not None else None, 1),
            flood.remark(term),
        )
        for term, jpy in flood.terms_jpy.items()
    ]
    document.table(
        ["", tr("Term"), tr("Damage (JPY)"), tr("Share"), tr("Notes")], rows, text_columns=(0, 1, 4)
    )


def _add_land(document: Document, flood: PricedFlood) -> None:
    classes = land_classes()
    rows = [
        (classes[code].name if code in classes else tr("unknown"), f"{area_m2:,.0f}")
        for code, area_m2 in sorted(flood.tally.land_m2.items(), key=lambda entry: -entry[1])
        if area_m2 >= 0.5
    ]
    if rows:
        document.heading(tr("Flooded land"))
        document.table([tr("Land use"), tr("Flooded area (m²)")], rows)
