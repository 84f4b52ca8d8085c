"""The report of `uncertainty`."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..language import tr
from ..study.decisions.uncertainty import Uncertainty
from .charts import COLOURS, chart, plain
from .decision_parts import list_failed_dams, range_labels, state_ranges
from .document import Document
from .numbers import format_jpy, format_percent

_SURE = 0.9
_DAMS_DRAWN = 50
_LABEL_LENGTH = 24


def write_uncertainty_report(path: Path, result: Uncertainty) -> None:
    settings, chance = result.settings, result.intervals.top_chance
    order = np.lexsort((result.portfolio.ranks, -chance)).tolist()
    in_top = np.array(result.portfolio.ranks) <= settings.top_n
    page = Document(tr("How sure is the ranking?"))
    page.facts(
        [
            (tr("Number of dams"), f"{len(chance):,}"),
            (tr("Number of dams in the top group"), settings.top_n),
            (tr("Almost surely in it (90 % or more)"), f"{(chance >= _SURE).sum():,}"),
            (tr("Possibly in it (10 to 90 %)"), f"{((chance >= 0.1) & (chance < _SURE)).sum():,}"),
            (
                tr("Share of the assessed top group expected to belong there"),
                format_percent(chance[in_top].mean()),
            ),
        ]
    )
    if unknown := sum(risk.modes.spillway_unknown for risk in result.portfolio.risks):
        text = tr(
            "Dams with an unknown spillway: {count:,}. The ranking takes their probability as 1, the worst "
            "case. Here their spillways may have any likely size, so they tend to fall."
        )
        page.caution(text.format(count=unknown))
    page.heading(tr("Likely ranks"))
    drawn = order[:_DAMS_DRAWN]
    page.figure(
        chart(partial(_draw_ranks, result, drawn), 8.0, 1.3 + 0.17 * len(drawn)),
        tr("Each bar covers nine trials in ten. The dams most likely to be in the top group come first."),
    )
    _table(page, result, order)
    state_ranges(page, settings, tuple(range_labels()))
    page.paragraph(
        tr("{trials:,} trials, random seed {seed}.").format(trials=settings.trials, seed=settings.seed)
    )
    page.paragraph(tr("Failure modes that were not assessed, such as piping, are outside these intervals."))
    list_failed_dams(page, result.dams, "uncertainty")
    page.write(path)


def _label(result: Uncertainty, place: int) -> str:
    return result.dams.dams[result.portfolio.indexes[place]].label


def _draw_ranks(result: Uncertainty, places: list[int], figure: Any) -> None:
    axes, rows = figure.subplots(), np.arange(len(places))
    low, median, high = result.intervals.rank[:, places]
    unknown = np.array([result.portfolio.risks[place].modes.spillway_unknown for place in places])
    groups = ((~unknown, "#9cc3dd", tr("Probability computed")), (unknown, "#f0b795", tr("Unknown spillway")))
    for members, colour, label in groups:
        if members.any():
            axes.hlines(rows[members], low[members], high[members], colour, linewidth=6, label=label)
    axes.plot(median, rows, "|", color="black", markersize=8, label=tr("Rank, median"))
    assessed = [result.portfolio.ranks[place] for place in places]
    axes.plot(assessed, rows, "o", color=COLOURS[0], markersize=3.5, label=tr("Risk rank"))
    axes.axvline(
        min(result.settings.top_n, len(result.portfolio.ranks)) + 0.5, color=COLOURS[-1], linestyle="--"
    )
    axes.set_xscale("log")
    axes.xaxis.set_major_formatter(lambda rank, _: f"{rank:,g}")
    axes.xaxis.set_minor_formatter(
        lambda rank, _: f"{rank:,g}" if rank > 1 and f"{rank:g}"[0] in "25" else ""
    )
    axes.set_yticks(rows)
    axes.set_yticklabels([plain(_label(result, place)[:_LABEL_LENGTH]) for place in places])
    axes.set_ylim(len(places) - 0.3, -0.7)
    axes.set_xlabel(tr("Rank (the dashed line ends the top group)"))
    axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1.0), ncol=4)


def _table(page: Document, result: Uncertainty, order: list[int]) -> None:
    headings = [
        tr("Dam"),
        tr("Chance of being in the top group"),
        tr("Risk rank"),
        tr("Rank, 5 to 95 %"),
        tr("Risk, a year"),
        tr("Risk, 5 to 95 %"),
        tr("Spillway"),
    ]
    portfolio, intervals = result.portfolio, result.intervals
    rows = [
        [
            _label(result, place),
            format_percent(intervals.top_chance[place]),
            portfolio.ranks[place],
            " – ".join(f"{rank:,}" for rank in intervals.rank[::2, place]),
            format_jpy(portfolio.risks[place].risk_jpy),
            " – ".join(map(format_jpy, intervals.risk_jpy[::2, place].tolist())),
            tr("unknown") if portfolio.risks[place].modes.spillway_unknown else "",
        ]
        for place in order
    ]
    page.table(headings, rows, text_columns=(0, 6))
