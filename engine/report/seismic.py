"""The seismic tool's report."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..language import tr
from ..progress import LOGGED, Progress
from ..study.earthquake.quake_settings import DeformationModel, model_labels
from ..study.earthquake.rehabilitation import Comparison, Outcome
from ..study.earthquake.seismic import TOOL_ID, DamMatrices, SeismicResult
from .charts import COLOURS, chart, plain
from .decision_parts import unbroken
from .document import Document
from .hazard import acceleration_axis, hazard_facts
from .note_counts import add_dam_notes
from .numbers import format_jpy, format_number, format_percent, format_probability

_STATE_COLOURS = ("#dfe8df", "#f0c060", "#c8452c")
_LISTED_DAMS = 100
_DRAWN_COMPARISONS = 3


def write_seismic_report(result: SeismicResult, path: Path, progress: Progress = LOGGED) -> None:
    document = Document(tr("Earthquake failure probability"))
    document.paragraph(
        tr(
            "How often each strength of shaking comes is multiplied by the damage it would do. Damage is "
            "heavy from {heavy:g} m of deformation, and the dam fails when its crest sinks to the water."
        ).format(heavy=result.settings.heavy_damage_m)
    )
    for caution in result.cautions:
        document.caution(caution)
    _ranking(document, result)
    _options(document, result)
    if result.worst:
        document.heading(tr("Hazard and damage of the worst dams"), new_page=True)
        document.paragraph(
            tr(
                "Left: how often each acceleration is exceeded. Middle: the damage it does. "
                "Right: the share of failures that come at or below it."
            )
        )
    for matrices in result.worst:
        progress.check_cancelled()
        document.figure(chart(partial(_draw_dam, matrices), 9.0, 2.8), matrices.dam.label)
    _basis(document, result)
    add_dam_notes(document, result.dams, TOOL_ID)
    document.write(path)


def _ranking(document: Document, result: SeismicResult) -> None:
    assessed = [
        (dam, row)
        for dam, row in zip(result.dams.dams, result.dams.table.rows)
        if row["p_seismic"] is not None
    ]
    assessed.sort(key=lambda entry: -entry[1]["p_seismic"])
    rows = [
        [
            unbroken(dam.label),
            *(format_number(row[name], 2) for name in ("seis_ky_g", "seis_t_s", "seis_fs")),
            *(format_probability(row[name]) for name in ("p_heavy", "p_seismic", "p_deform")),
            *(format_percent(row[name], 2) for name in ("p50_minor", "p50_heavy", "p50_fail")),
        ]
        for dam, row in assessed
    ]
    headings = [tr("Dam"), "ky (g)", tr("Period (s)"), tr("Safety factor after liquefaction")]
    headings += [tr("Heavy, a year"), tr("Fails, a year"), tr("By deformation alone")]
    headings += [tr("Minor or none, 50 years"), tr("Heavy, 50 years"), tr("Fails, 50 years")]
    document.heading(tr("Dams, worst first"))
    document.table(headings, rows, max_rows=_LISTED_DAMS)


def _option_label(outcome: Outcome) -> str:
    return outcome.name or tr("As it stands")


def _options(document: Document, result: SeismicResult) -> None:
    comparisons = [each for each in result.comparisons if len(each.outcomes) > 1]
    if not comparisons:
        return
    comparisons.sort(key=lambda each: -(each.expected_loss_jpy(each.outcomes[0]) or 0.0))
    years = comparisons[0].horizon_yr
    document.heading(tr("Rehabilitation options"))
    document.paragraph(
        tr(
            "The expected loss is the loss on failure times its probability in {years:g} years, without "
            "discounting. The option with the lowest total is preferred."
        ).format(years=years)
    )
    rows = [
        [
            unbroken(each.dam.label) if outcome is each.outcomes[0] else "",
            _option_label(outcome),
            format_percent(outcome.rates.failure_probability(years) if outcome.rates else None, 2),
            *map(format_jpy, (outcome.cost_jpy, each.expected_loss_jpy(outcome), each.total_jpy(outcome))),
            tr("Preferred") if outcome is each.preferred else outcome.problem,
        ]
        for each in comparisons
        for outcome in each.outcomes
    ]
    headings = [
        tr("Dam"),
        tr("Option"),
        tr("Probability of failure"),
        tr("Cost"),
        tr("Expected loss"),
        tr("Total"),
        "",
    ]
    document.table(headings, rows, text_columns=(0, 1, 6), max_rows=_LISTED_DAMS)
    if drawn := [each for each in comparisons if each.preferred][:_DRAWN_COMPARISONS]:
        document.figure(chart(partial(_draw_options, drawn), 9.0, 2.6))


def _draw_options(comparisons: list[Comparison], figure: Any) -> None:
    for axes, each in zip(figure.subplots(1, len(comparisons), squeeze=False)[0], comparisons):
        outcomes = [outcome for outcome in each.outcomes if each.total_jpy(outcome) is not None]
        costs, losses = (
            np.array([[o.cost_jpy, each.expected_loss_jpy(o)] for o in outcomes], dtype=float).T / 1e6
        )
        places = range(len(outcomes))
        bars = [
            axes.barh(places, costs, color=COLOURS[0]),
            axes.barh(places, losses, left=costs, color=COLOURS[1]),
        ]
        axes.set(
            yticks=places,
            yticklabels=[plain(_option_label(o)[:16]) for o in outcomes],
            xlabel=tr("Million JPY"),
        )
        axes.set_title(plain(each.dam.label), fontsize=10)
        axes.invert_yaxis()
    axes.legend(bars, [tr("Cost"), tr("Expected loss")], loc="upper left", bbox_to_anchor=(1, 1), fontsize=8)


def _draw_dam(matrices: DamMatrices, figure: Any) -> None:
    hazard, damage, share = figure.subplots(1, 3, sharex=True)
    bins = matrices.bins
    hazard.semilogy(*bins.exceedance(), ".-")
    hazard.set_ylabel(tr("Times a year"))

    pga_g, which = np.unique(bins.pga_g, return_inverse=True)
    rates = np.array([np.bincount(which, bins.rate_per_yr * state) for state in matrices.damage.T])
    occurs = rates.sum(axis=0) > 0
    labels = (tr("Minor or none"), tr("Heavy"), tr("Failure"))
    states = rates[:, occurs] / rates[:, occurs].sum(axis=0)
    damage.stackplot(pga_g[occurs], states[::-1], colors=_STATE_COLOURS[::-1], labels=labels[::-1])
    damage.set(ylabel=tr("Probability"), ylim=(0, 1))
    damage.legend(loc="upper left", fontsize=7, frameon=True)

    if matrices.rates.failure > 0:
        share.plot(pga_g, np.cumsum(rates[2]) / matrices.rates.failure, ".-", color=_STATE_COLOURS[2])
    share.set(ylabel=tr("Share of failures"), ylim=(0, 1.03))
    for axes in (hazard, damage, share):
        acceleration_axis(axes, max(pga_g[0], 0.02), max(pga_g[-1], 0.1))


def _basis(document: Document, result: SeismicResult) -> None:
    settings, facts = result.settings, hazard_facts(result.hazard)
    if result.computed_dams:
        facts.append((tr("Deformation model"), model_labels()[settings.model]))
        facts.append((tr("Crest settlement / sliding deformation"), f"{settings.settlement_factor:g}"))
        if settings.model is not DeformationModel.YEGIAN:
            facts.append(
                (tr("Bray: spectral acceleration / peak acceleration"), f"{settings.spectral_over_pga:g}")
            )
    if own := len(result.comparisons) - result.computed_dams:
        facts.append((tr("Dams with your own damage matrix"), f"{own:,}"))
    document.heading(tr("Basis"))
    document.facts(facts)
    document.paragraph(
        tr(
            "The deformation models assume that the soil keeps its strength during shaking. "
            "Use the results to compare dams, not for design."
        )
    )
