"""The report of `countermeasures`."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..decision.budget import spending_order
from ..language import tr
from ..study.decisions.countermeasures import Appraisal, Plan, costed_arrays, doubt_text
from ..study.decisions.works import Kind
from ..study.hydrology.overflow_settings import method_labels
from .charts import COLOURS, chart
from .decision_parts import label_money_axis, list_failed_dams, unbroken
from .document import Document
from .numbers import format_jpy, format_number, format_probability

_MOST_POINTS = 400


def write_countermeasures_report(path: Path, plan: Plan) -> None:
    page = Document(tr("Countermeasures and budget"))
    _summary(page, plan)
    _spending(page, plan)
    _priorities(page, plan)
    _basis(page, plan)
    list_failed_dams(page, plan.dams, "countermeasures")
    page.write(path)


def _summary(page: Document, plan: Plan) -> None:
    budget_jpy, funded = plan.settings.budget_jpy, plan.funded
    paying = [each for each in plan.chosen.values() if (each.effect_jpy or 0.0) > 0]
    facts: list[tuple[str, object]] = [(tr("Dams with works assessed"), f"{len(plan.chosen):,}")]
    if any(each.effect_jpy is not None for each in plan.appraisals):
        facts.append((tr("Dams where works pay"), f"{len(paying):,}"))
    if budget_jpy is not None:
        facts += [
            (tr("Budget"), format_jpy(budget_jpy)),
            (tr("Dams funded"), f"{len(funded):,}"),
            (tr("Cost of the funded works"), format_jpy(plan.spent_jpy)),
            (tr("Risk removed, a year"), format_jpy(sum(each.risk_removed_jpy for each in funded))),
            (tr("Damage avoided over the service life"), format_jpy(plan.effect_jpy + plan.spent_jpy)),
            (tr("Fall in expected total cost"), format_jpy(plan.effect_jpy)),
        ]
    page.facts(facts)
    unknown = [each for each in (paying if budget_jpy is None else funded) if each.rests_on_unknown]
    if unknown:
        text = tr(
            "Works whose benefit rests on an unknown spillway: {count:,}, costing {cost}. Their probability "
            "is taken as 1, so their benefit is an upper limit. Survey these spillways first."
        )
        cost_jpy = sum(each.work.cost_jpy or 0.0 for each in unknown)
        page.caution(text.format(count=len(unknown), cost=format_jpy(cost_jpy)))
    if uncosted := sum(each.effect_jpy is None for each in plan.appraisals):
        text = tr("Works without a cost: {count:,}. Only their avoided damage is given, and none is funded.")
        page.caution(text.format(count=uncosted))
    if plan.doubt_jpy:
        page.caution(doubt_text(plan.doubt_jpy))


def _spending(page: Document, plan: Plan) -> None:
    if not any((each.effect_jpy or 0.0) > 0 for each in plan.appraisals):
        return
    page.heading(tr("What the money buys"))
    page.figure(
        chart(partial(_draw_spending, plan), 8.5),
        tr(
            "Only works that pay are drawn. The choice makes the most of the fall in total cost (right), "
            "which need not remove the most yearly risk (left)."
        ),
    )


def _totals(works: Sequence[Appraisal]) -> np.ndarray:
    """Return a row for each work, and a last one for no work: cost, yearly risk removed, and effect."""
    rows = [(each.work.cost_jpy or 0.0, each.risk_removed_jpy, each.effect_jpy or 0.0) for each in works]
    return np.array([*rows, (0.0, 0.0, 0.0)])


def _running(steps: np.ndarray, reach_jpy: float) -> np.ndarray:
    totals = np.vstack([np.zeros(3), np.cumsum(steps, axis=0)])
    count = min(int(np.searchsorted(totals[:, 0], reach_jpy)) + 1, len(totals))
    return totals[np.unique(np.linspace(0, count - 1, _MOST_POINTS).round().astype(int))]


def _draw_spending(plan: Plan, figure: Any) -> None:
    budget_jpy, totals = plan.settings.budget_jpy, _totals(plan.appraisals)
    taken, replaced = spending_order(*costed_arrays(plan.appraisals))
    best_of_dam = {plan.appraisals[work].work.index: work for work in taken.tolist()}
    by_rank = [best_of_dam[index] for index in sorted(best_of_dam, key=plan.risk_ranks.__getitem__)]
    reach_jpy = 4 * budget_jpy if budget_jpy else np.inf
    best, ranked = _running(totals[taken] - totals[replaced], reach_jpy), _running(totals[by_rank], reach_jpy)
    funded = _totals(plan.funded).sum(axis=0)
    titles = (tr("Risk removed, a year"), tr("Fall in expected total cost"))
    for column, (axes, title) in enumerate(zip(figure.subplots(1, 2), titles), start=1):
        axes.plot(best[:, 0], best[:, column], label=tr("Best value first"))
        axes.plot(ranked[:, 0], ranked[:, column], "--", label=tr("In order of risk rank"))
        if budget_jpy is not None:
            axes.axvline(budget_jpy, color=COLOURS[-1], linewidth=1, label=tr("Budget"))
            axes.plot(funded[0], funded[column], "o", color=COLOURS[2], label=tr("Funded works"))
        axes.set_xlim(left=0)
        axes.set_ylim(bottom=0)
        label_money_axis(axes.xaxis, tr("Money spent"))
        label_money_axis(axes.yaxis, title)
    axes.legend(loc="lower right")


def _priorities(page: Document, plan: Plan) -> None:
    page.heading(tr("Priority and risk rank"))
    page.paragraph(
        tr(
            "The risk rank orders the dams by yearly risk. The priority orders them by how much the works "
            "lower the expected total cost. They differ because works have a cost, and because a dam that "
            "breaches is rebuilt."
        )
    )
    order = sorted(plan.chosen, key=lambda index: plan.priorities.get(index, np.inf))
    if plan.funded:
        page.heading(tr("Funded works"), 3)
        _works_table(page, plan, [index for index in order if plan.chosen[index].funded])
        order = [index for index in order if not plan.chosen[index].funded]
        if order:
            page.heading(tr("Works not funded"), 3)
    if order:
        _works_table(page, plan, order)


def _works_table(page: Document, plan: Plan, indexes: Sequence[int]) -> None:
    headings = [
        tr("Priority"),
        tr("Risk rank"),
        tr("Dam"),
        tr("Countermeasure"),
        tr("Probability before"),
        tr("Probability after"),
        tr("Cost"),
        tr("Damage avoided"),
        tr("Fall in expected total cost"),
        tr("Benefit over cost"),
    ]
    rows = []
    for index in indexes:
        each = plan.chosen[index]
        rows.append(
            [
                plan.priorities.get(index),
                plan.risk_ranks[index],
                unbroken(plan.dams.dams[index].label),
                each.work.label,
                tr("unknown") if each.rests_on_unknown else format_probability(each.p_before),
                format_probability(each.p_after),
                *map(format_jpy, (each.work.cost_jpy, each.avoided_jpy, each.effect_jpy)),
                format_number(each.values()["bc_ratio"], 2),
            ]
        )
    page.table(headings, rows, text_columns=(2, 3))


def _basis(page: Document, plan: Plan) -> None:
    settings, kinds = plan.settings, {each.work.kind for each in plan.appraisals}
    page.heading(tr("Assumptions"))
    rebuilt = (
        tr("Rebuilt as it was") if settings.rebuilt_as_it_was else tr("Rebuilt to the improved standard")
    )
    page.facts(
        [
            (tr("Service life (years)"), str(settings.years)),
            (tr("Discount rate (%)"), f"{settings.discount_pct:g}"),
            (tr("After a breach"), rebuilt),
            *_standard_works(plan, kinds),
        ]
    )
    limits = [
        tr("Probabilities before and after the works carry no floor, so a safe dam shows no benefit."),
        tr("Loss of life, the value of the water and upkeep are not counted."),
        tr("The notes field gives what was assumed for each dam."),
    ]
    if Kind.LOWER in kinds and plan.method is not None:
        limits.append(tr("A lowered level is judged by routing the flood, both before and after."))
    page.bullets(limits)


def _standard_works(plan: Plan, kinds: set[Kind | None]) -> Iterator[tuple[str, str]]:
    settings = plan.settings
    for kind in Kind:
        each_jpy, rate_jpy = kind.unit_costs(settings)
        if each_jpy is not None or rate_jpy is not None:
            text = tr("{each} a dam, plus {rate} for each {unit}") if rate_jpy else tr("{each} a dam")
            yield (
                kind.label(),
                text.format(each=format_jpy(each_jpy or 0), rate=format_jpy(rate_jpy), unit=kind.unit()),
            )
    if plan.method is not None:
        yield tr("Overflow method"), dict(method_labels())[plan.method]
        text = tr("{margin:g} times the {years:g}-year flood")
        yield tr("New spillway"), text.format(margin=settings.design_margin, years=settings.design_return_yr)
        if Kind.LOWER in kinds:
            yield tr("Lowering of the water level (m)"), f"{settings.lowering_m:g}"
    if kinds & {Kind.SPILLWAY, Kind.REPAIR}:
        label = tr("Yearly probability after the works, where it is not recomputed")
        yield label, format_probability(settings.improved_probability)
