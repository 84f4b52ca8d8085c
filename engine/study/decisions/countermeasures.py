"""Which works lower the expected total cost most, and which of them a budget should pay for."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...decision.budget import choose_works
from ...decision.ranking import shared_ranks
from ...errors import InputError
from ...language import tr
from ...notes import Note, assumed, failed
from ...progress import LOGGED, Part, Progress, tracked
from ...table import Table
from ..dam_table import DamResult, DamTable
from ..fields import ResultField
from ..fields.countermeasures import work_fields
from ..hydrology.overflow_settings import Method, OverflowSettings
from ..hydrology.rainfall import Rainfall
from ..modes import Basis, DamRisk, read_risks
from ..result_table import result_table
from .decision_settings import WorksSettings
from .works import Work, list_works
from .works_effect import WorksModel


@dataclass(frozen=True)
class Appraisal:
    """A work's worth over the service life. Without a cost, the fields that need one are None."""

    work: Work
    risk: DamRisk
    p_before: float
    p_after: float
    avoided_jpy: float
    # The expected total cost of leaving the dam as it is.
    as_it_is_jpy: float
    funded: bool = False

    @property
    def effect_jpy(self) -> float | None:
        return None if self.work.cost_jpy is None else self.avoided_jpy - self.work.cost_jpy

    @property
    def risk_removed_jpy(self) -> float:
        """A year."""
        return self.risk.damage_jpy * (self.p_before - self.p_after)

    @property
    def rests_on_unknown(self) -> bool:
        return self.risk.modes.spillway_unknown and self.avoided_jpy > 0

    def values(self) -> dict[str, Any]:
        cost_jpy, effect_jpy = self.work.cost_jpy, self.effect_jpy
        return {
            "option": self.work.name,
            "cost_jpy": cost_jpy,
            "avoid_jpy": self.avoided_jpy,
            "effect_jpy": effect_jpy,
            "bc_ratio": self.avoided_jpy / cost_jpy if cost_jpy else None,
            "p_before": self.p_before,
            "p_after": self.p_after,
            "ct_before": self.as_it_is_jpy,
            "ct_after": None if effect_jpy is None else self.as_it_is_jpy - effect_jpy,
            "on_unknown": int(self.rests_on_unknown),
        }


@dataclass(frozen=True)
class Plan:
    """The mappings go by the dam's index. `chosen` is its funded work, or else its best."""

    dams: DamTable
    settings: WorksSettings
    appraisals: Sequence[Appraisal]
    chosen: Mapping[int, Appraisal]
    priorities: Mapping[int, int]
    risk_ranks: Mapping[int, int]
    # The most effect that a better set of works could add; zero once the set is proven best.
    doubt_jpy: float
    # The method that recomputes overflow for the standard works; None without design rain.
    method: Method | None

    @property
    def funded(self) -> list[Appraisal]:
        return [each for each in self.chosen.values() if each.funded]

    @property
    def spent_jpy(self) -> float:
        return sum(each.work.cost_jpy or 0.0 for each in self.funded)

    @property
    def effect_jpy(self) -> float:
        return sum(each.effect_jpy or 0.0 for each in self.funded)

    def works_table(self) -> Table:
        """Return every option of every dam."""
        fields = [
            ResultField("dam_id", str, tr("Dam ID")),
            *work_fields(),
            ResultField("notes", str, tr("Notes")),
        ]
        rows = [
            {
                "dam_id": self.dams.dams[each.work.index].dam_id,
                **each.values(),
                "funded": None if self.settings.budget_jpy is None else int(each.funded),
                "notes": " ".join(note.text for note in _work_notes(each)) or None,
            }
            for each in sorted(self.appraisals, key=lambda each: each.work.index)
        ]
        return result_table(fields, rows, "works")


def plan_works(
    dams: DamTable,
    options: Table | None,
    settings: WorksSettings,
    rainfall: Rainfall | None = None,
    overflow: OverflowSettings | None = None,
    progress: Progress = LOGGED,
) -> Plan:
    dams = dams.before("countermeasures")
    risks, errors = read_risks(dams, Part(progress, 0, 0.1))
    works = [
        work
        for work in list_works(dams.dams, options, settings, Part(progress, 0.1, 0.2))
        if work.index in risks
    ]
    modes = {index: risk.modes for index, risk in risks.items()}
    model = WorksModel(dams.dams, modes, rainfall, overflow or OverflowSettings(), settings)
    method = None if rainfall is None else model.overflow.method
    if method and {dam.text("over_meth") for dam in dams.dams} - {"", method.value}:
        progress.warn(tr("The dams were assessed by another overflow method. Choose the same one here."))
    model.complete(works, Part(progress, 0.2, 0.8))
    appraisals, doubt_jpy = _fund(_appraise(works, risks, settings), settings.budget_jpy, progress)

    offered, assessed = defaultdict(list), defaultdict(list)
    for work in works:
        offered[work.index].append(work)
    for appraisal in appraisals:
        assessed[appraisal.work.index].append(appraisal)
    chosen = {
        index: max(each, key=lambda one: (one.funded, *_worth(one))) for index, each in assessed.items()
    }
    priorities = _priorities(chosen)
    results = [
        DamResult.failure(errors[index])
        if index in errors
        else _result(offered[index], assessed[index], chosen.get(index), priorities.get(index), settings)
        for index in tracked(range(len(dams.table)), Part(progress, 0.9, 1))
    ]
    risk_ranks = dict(zip(risks, shared_ranks([risk.risk_jpy for risk in risks.values()]).tolist()))
    done = dams.with_results("countermeasures", results)
    return Plan(done, settings, appraisals, chosen, priorities, risk_ranks, doubt_jpy, method)


def _appraise(
    works: Sequence[Work], risks: Mapping[int, DamRisk], settings: WorksSettings
) -> list[Appraisal]:
    works = [work for work in works if work.p_before is not None]
    before = np.array([work.p_before for work in works], dtype=float)
    after = np.minimum(np.array([work.p_after for work in works], dtype=float), before)
    damage_jpy = np.array([risks[work.index].damage_jpy for work in works])
    avoided_jpy = damage_jpy * settings.breaches_avoided(before, after)
    as_it_is_jpy = damage_jpy * settings.breaches_before(before, after)
    numbers = np.column_stack([before, after, avoided_jpy, as_it_is_jpy]).tolist()
    return [Appraisal(work, risks[work.index], *each) for work, each in zip(works, numbers)]


def costed_arrays(appraisals: Sequence[Appraisal]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return each work's dam, cost and effect. One without a cost gets no effect, so it is never taken."""
    return (
        np.array([each.work.index for each in appraisals], dtype=int),
        np.array([each.work.cost_jpy or 0.0 for each in appraisals]),
        np.array([each.effect_jpy or 0.0 for each in appraisals]),
    )


def _fund(
    appraisals: list[Appraisal], budget_jpy: float | None, progress: Progress
) -> tuple[list[Appraisal], float]:
    if all(each.work.cost_jpy is None for each in appraisals):
        progress.warn(
            tr("No work has a cost, so the priority follows the avoided damage and nothing is funded.")
        )
    if budget_jpy is None:
        return appraisals, 0.0
    if budget_jpy < 0:
        raise InputError(tr("The budget cannot be negative."))
    selection = choose_works(*costed_arrays(appraisals), budget_jpy, progress)
    if selection.doubt:
        progress.warn(doubt_text(selection.doubt))
    funded = [
        replace(each, funded=True) if paid else each for each, paid in zip(appraisals, selection.funded)
    ]
    return funded, selection.doubt


def doubt_text(doubt_jpy: float) -> str:
    return tr(
        "So many sets of works are nearly equal that the best could not be proven. "
        "Another set may have up to JPY {amount:,.0f} more effect."
    ).format(amount=doubt_jpy)


def _worth(appraisal: Appraisal) -> tuple[bool, float]:
    """Avoided damage is compared only where no cost is known."""
    effect_jpy = appraisal.effect_jpy
    return (False, appraisal.avoided_jpy) if effect_jpy is None else (True, effect_jpy)


def _priorities(chosen: Mapping[int, Appraisal]) -> dict[int, int]:
    worths = {index: _worth(each) for index, each in chosen.items()}
    any_costed = any(costed for costed, _ in worths.values())
    comparable = {index: jpy for index, (costed, jpy) in worths.items() if costed == any_costed}
    return dict(zip(comparable, shared_ranks(list(comparable.values())).tolist()))


def _result(
    offered: Sequence[Work],
    assessed: Sequence[Appraisal],
    chosen: Appraisal | None,
    priority: int | None,
    settings: WorksSettings,
) -> DamResult:
    funded = None if settings.budget_jpy is None else int(chosen is not None and chosen.funded)
    left_out = [note for work in offered if work.p_before is None for note in work.notes]
    if chosen is None:
        notes = [failed(note.text) for note in left_out] or [Note(tr("No works are listed for this dam."))]
        return DamResult({"funded": funded}, notes)
    notes = _work_notes(chosen) + left_out
    text = tr("{option} has no cost, so it was not compared.")
    if chosen.work.cost_jpy is not None:
        notes += [
            assumed(text.format(option=each.work.label)) for each in assessed if each.effect_jpy is None
        ]
    best = max(assessed, key=_worth)
    if _worth(best) > _worth(chosen):
        text = tr("{option} would do more for this dam, but the budget does more elsewhere.")
        notes.append(Note(text.format(option=best.work.label)))
    life = {
        "life_yr": settings.years,
        "disc_pct": settings.discount_pct,
        "as_it_was": int(settings.rebuilt_as_it_was),
    }
    return DamResult({**chosen.values(), "priority": priority, "funded": funded, **life}, notes)


def _work_notes(appraisal: Appraisal) -> list[Note]:
    notes, effect_jpy = list(appraisal.work.notes), appraisal.effect_jpy
    if effect_jpy is None:
        notes.append(assumed(tr("The cost is missing, so only the avoided damage is given.")))
    elif effect_jpy <= 0:
        notes.append(Note(tr("The works do not pay on the counted damage alone.")))
    if appraisal.rests_on_unknown:
        notes.append(assumed(tr("The benefit rests on an unknown spillway. Survey it before funding.")))
    if (appraisal.work.p_after or 0.0) > appraisal.p_before:
        notes.append(
            assumed(tr("The dam is already safer than the works would make it, so no benefit is counted."))
        )
    modes = appraisal.risk.modes
    if modes.bases[modes.dominant] is Basis.FLOOR:
        notes.append(
            Note(tr("The floor on the probability is not counted as a risk that works could remove."))
        )
    return notes
