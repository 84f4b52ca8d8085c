"""The levee tool's report."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..failure.river import HydrographClasses
from ..language import tr
from ..notes import Status
from ..study.river.levee import Branch, LeveeResult, SegmentCurves
from ..study.river.levee_tables import class_labels, section_rows, sensitivity_labels
from .charts import chart, plain
from .document import Document
from .note_counts import add_assumptions
from .numbers import format_jpy, format_number, format_probability

_MOST_BRANCHES_DRAWN = 8
_MOST_SECTIONS_DRAWN = 6
_DASHES = ("-", "--", "-.", (0, (4, 1, 1, 1, 1, 1)), ":")


def write_levee_report(result: LeveeResult, path: Path) -> None:
    document = Document(tr("River bank failure by overflow"))
    document.paragraph(
        tr(
            "A bank fails here when overflow wears through the grass on its landward slope. "
            "Seepage, waves and scour are not assessed."
        )
    )
    _summary(document, result)
    for climate in result.climates:
        _sections(document, result, climate)
    for branch in result.branches[:_MOST_BRANCHES_DRAWN]:
        _branch(document, branch)
    if len(result.branches) > _MOST_BRANCHES_DRAWN:
        document.paragraph(tr("The first {count} branches are drawn.").format(count=_MOST_BRANCHES_DRAWN))
    _basis(document, result)
    document.write(path)


def _summary(document: Document, result: LeveeResult) -> None:
    document.heading(tr("Yearly probability of a breach"))
    headings = [
        tr("Branch"),
        tr("Climate"),
        tr("Probability"),
        tr("Lower bound"),
        tr("Upper bound"),
        tr("Risk a year"),
    ]
    rows = [
        [
            branch.name or None,
            climate or None,
            *(
                format_probability(branch.yearly(curve, climate))
                for curve in (branch.curves.total, branch.curves.fully_dependent, branch.curves.independent)
            ),
            format_jpy(branch.risk_jpy(climate)),
        ]
        for branch in result.branches
        for climate in branch.weights
    ]
    document.table(headings, rows, text_columns=(0, 1))
    document.paragraph(
        tr(
            "The lower bound holds if all segments fail together, the upper if each fails by itself. "
            "Risk is shown where every section has a damage."
        )
    )
    for branch in result.branches:
        for caution in branch.cautions:
            document.caution(f"{branch.name}: {caution.text}" if branch.name else caution.text)
    failures = [
        [segment.seg_id, note.text]
        for segment in result.segments
        for note in segment.notes
        if note.status is Status.FAILED
    ]
    if failures:
        document.heading(tr("Not assessed"), 3)
        document.table([tr("Segment"), tr("Reason")], failures, text_columns=(0, 1), max_rows=50)


def _sections(document: Document, result: LeveeResult, climate: str) -> None:
    document.heading(tr("Sections ({name})").format(name=climate) if climate else tr("Sections"))
    headings = [tr("Branch"), tr("Section"), tr("Weakest segment"), tr("By itself"), tr("With none upstream")]
    rows = [
        [
            *(row[name] for name in ("branch", "section", "seg_id")),
            *(format_probability(row[name]) for name in ("p_section", "p_fail")),
            *(format_jpy(row[name]) for name in ("damage_jpy", "risk_jpy")),
            row["rank"],
        ]
        for row in section_rows(result, climate)
    ]
    document.table([*headings, tr("Damage"), tr("Risk a year"), tr("Rank")], rows, text_columns=(0, 1, 2))


def _branch(document: Document, branch: Branch) -> None:
    document.heading(
        tr("Curves ({name})").format(name=branch.name) if branch.name else tr("Curves"), new_page=True
    )
    document.figure(
        chart(partial(_draw_sections, branch), 8.5),
        tr(
            "Left: each section by itself. Right: the section breaches and none upstream has. "
            "In large floods an upstream breach comes first and spares the sections below."
        ),
    )
    weakest = branch.weakest(curves for section in branch.sections for curves in section.segments)
    document.figure(
        chart(partial(_draw_sensitivity, branch, weakest), 8.5),
        tr(
            "Left: which uncertainty matters at the weakest segment, {name}. Right: the discharge statistics."
        ).format(name=weakest.segment.seg_id),
    )
    if branch.classes is not None:
        document.figure(
            chart(partial(_draw_classes, branch, branch.classes, weakest), 8.5),
            tr(
                "The mean shapes of {count} floods, and the weakest segment's curve for each. "
                "Averaging smooths away second peaks."
            ).format(count=sum(branch.classes.counts)),
        )


def _probability_axes(axes: Any, discharge_m3s: np.ndarray, curve: np.ndarray) -> None:
    """Show the stretch of discharge over which `curve` rises."""
    rising = np.flatnonzero((curve > 0.002 * curve.max()) & (curve < 0.998))
    if len(rising) > 1:
        low, high = discharge_m3s[rising[[0, -1]]]
        axes.set_xlim(low - 0.1 * (high - low), min(high + 0.1 * (high - low), discharge_m3s[-1]))
    axes.set(xlabel=tr("Peak discharge (m³/s)"), ylabel=tr("Probability of a breach"), ylim=(-0.02, 1.02))


def _draw_sections(branch: Branch, figure: Any) -> None:
    alone, first = figure.subplots(1, 2)
    curves, discharge = branch.curves, branch.discharge_m3s
    shown = sorted(np.argsort(-curves.scenarios @ next(iter(branch.weights.values())))[:_MOST_SECTIONS_DRAWN])
    lines = [alone.plot(discharge, curves.sections[place])[0] for place in shown]
    first.plot(discharge, curves.scenarios[shown].T)
    lines += first.plot(discharge, curves.total, color="black", linewidth=1)
    lines.append(first.fill_between(discharge, curves.fully_dependent, curves.independent, color="0.85"))
    labels = [*(plain(branch.sections[place].name) for place in shown), tr("Whole branch"), tr("Bounds")]
    first.legend(lines, labels, loc="upper left", bbox_to_anchor=(1, 1))
    for axes in (alone, first):
        _probability_axes(axes, discharge, (curves.total + curves.sections[shown].min(axis=0)) / 2)


def _draw_sensitivity(branch: Branch, weakest: SegmentCurves, figure: Any) -> None:
    sensitivity, statistics = figure.subplots(1, 2, gridspec_kw={"width_ratios": (3, 2)})
    discharge = branch.discharge_m3s[::2]
    for (name, label), dashes in zip(sensitivity_labels().items(), _DASHES):
        sensitivity.plot(discharge, weakest.sensitivity[name], linestyle=dashes, label=label)
    _probability_axes(sensitivity, discharge, weakest.sensitivity["p_all"])
    sensitivity.legend(loc="upper left", fontsize=8)
    lines = [statistics.semilogy(each.discharge_m3s, each.p_exceed)[0] for each in branch.statistics.values()]
    statistics.set(xlabel=tr("Peak discharge (m³/s)"), ylabel=tr("Yearly probability of exceedance"))
    statistics.set_ylim(bottom=max(statistics.get_ylim()[0], 1e-8), top=1.5)
    if any(branch.statistics):
        statistics.legend(lines, [plain(climate) for climate in branch.statistics])


def _draw_classes(branch: Branch, classes: HydrographClasses, weakest: SegmentCurves, figure: Any) -> None:
    shapes, curves = figure.subplots(1, 2)
    for label, shape, curve in zip(class_labels(), classes.discharge_over_peak, weakest.by_class):
        shapes.plot(classes.time_s / 3600, shape)
        curves.plot(branch.discharge_m3s, curve, label=label)
    shapes.set(xlabel=tr("Time from the peak (h)"), ylabel=tr("Discharge / peak discharge"))
    _probability_axes(curves, branch.discharge_m3s, weakest.p_fail)
    curves.legend(loc="upper left", fontsize=8)


def _basis(document: Document, result: LeveeResult) -> None:
    settings = result.settings
    sampled = tr("Monte Carlo, {trials:,} trials, seed {seed}").format(
        trials=settings.trials, seed=settings.seed
    )
    document.heading(tr("Basis"))
    document.facts(
        [
            (tr("Erosion model"), tr("Cumulative work (Dean et al. 2010)")),
            (tr("Fragility curves"), tr("Exact integration") if settings.exact else sampled),
            (tr("Friction factor of the slope"), format_number(settings.friction, 2)),
            (tr("Discharge coefficient of the crest"), format_number(settings.discharge_coefficient)),
        ]
    )
    document.paragraph(
        tr(
            "The work limits of average and poor grass were not checked against their source. You can "
            "replace them."
        )
    )
    add_assumptions(document, [segment.notes for segment in result.segments], tr("Segments"))
