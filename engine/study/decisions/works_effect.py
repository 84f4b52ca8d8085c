"""Each work's cost, and the dam's probability before and after it from one model with no floor."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from ...dam import Dam
from ...errors import DamError, InputError
from ...language import tr
from ...notes import Note, assumed
from ...progress import Part, Progress, tracked
from ..hydrology.overflow import check_overflow_inputs, estimate_overflow
from ..hydrology.overflow_case import Case
from ..hydrology.overflow_settings import Method, OverflowSettings
from ..hydrology.pond import DESIGN_RETURN_YR, Storage
from ..hydrology.rainfall import Rainfall
from ..modes import OVERFLOW, Modes, joined
from .decision_settings import WorksSettings
from .works import Kind, Work

_RECOMPUTED_TOLERANCE = 0.02


@dataclass(frozen=True)
class Change:
    """The overflow probability without and with some works."""

    before: float
    after: float


@dataclass(frozen=True)
class WorksModel:
    """`modes` holds the dams that have a probability and a damage, by index."""

    dams: Sequence[Dam]
    modes: Mapping[int, Modes]
    rainfall: Rainfall | None
    overflow: OverflowSettings
    settings: WorksSettings

    def complete(self, works: Sequence[Work], progress: Progress) -> None:
        """Fill in the works. One that cannot be assessed keeps no `p_before`, and its notes say why."""
        wanting = [work for work in works if work.p_after is None]
        enlarged = self._enlarge(
            {work.index for work in wanting if work.kind in (Kind.SPILLWAY, Kind.REPAIR)},
            Part(progress, 0, 0.45),
        )
        lowered = self._lower(
            {work.index for work in wanting if work.kind is Kind.LOWER}, Part(progress, 0.45, 0.9)
        )
        for work in tracked(works, Part(progress, 0.9, 1)):
            try:
                self._set_probabilities(
                    work, (lowered if work.kind is Kind.LOWER else enlarged).get(work.index)
                )
            except DamError as error:
                text = tr("{option} could not be assessed: {reason}")
                work.notes.append(assumed(text.format(option=work.label, reason=error)))
                continue
            if work.cost_jpy is None:
                work.cost_jpy = self._cost_jpy(work)

    def _enlarge(self, indexes: set[int], progress: Progress) -> dict[int, Change | DamError]:
        def enlarged(case: Case) -> Case:
            return replace(case, capacity_m3s=max(case.capacity_m3s or 0.0, self._design_flow_m3s(case)))

        return self._recompute(indexes, self.overflow, enlarged, progress)

    def _lower(self, indexes: set[int], progress: Progress) -> dict[int, Change | DamError]:
        if indexes and self.rainfall is None:
            raise InputError(
                tr("A lowered water level needs the design rain (RAINFALL), to route the flood.")
            )
        # Only routing can see the room that a lowered level makes, so it gives both before and after.
        method = Method.ROUTED if self.overflow.method is Method.PEAK else self.overflow.method
        routing = replace(self.overflow, method=method, route_storms=True)
        lowered = replace(routing, drawdown_m=routing.drawdown_m + self.settings.lowering_m)
        return self._recompute(indexes, routing, lambda case: replace(case, settings=lowered), progress)

    def _recompute(
        self, indexes: set[int], settings: OverflowSettings, alter: Callable[[Case], Case], progress: Progress
    ) -> dict[int, Change | DamError]:
        if self.rainfall is None or not indexes:
            return {}
        check_overflow_inputs(self.rainfall, settings)
        changes: dict[int, Change | DamError] = {}
        cases, altered = {}, []
        for index in tracked(sorted(indexes), Part(progress, 0, 0.1)):
            try:
                if OVERFLOW in self.modes[index].shown:
                    cases[index] = self._case(index, self.rainfall, settings)
                    altered.append(alter(cases[index]))
            except DamError as error:
                changes[index] = error
        befores = estimate_overflow(list(cases.values()), settings, Part(progress, 0.1, 0.55))
        afters = estimate_overflow(altered, settings, Part(progress, 0.55, 1))
        for index, before, after in zip(cases, befores, afters):
            if isinstance(before, DamError):
                changes[index] = before
            else:
                changes[index] = (
                    after if isinstance(after, DamError) else Change(before.probability, after.probability)
                )
        return changes

    def _case(self, index: int, rainfall: Rainfall, settings: OverflowSettings) -> Case:
        return Case.of(self.dams[index], rainfall.for_dam(self.dams[index]), settings, [])

    def _design_flow_m3s(self, case: Case) -> float:
        return self.settings.design_margin * float(
            case.catchment.peak_inflow_m3s(self.settings.design_return_yr)
        )

    def _set_probabilities(self, work: Work, change: Change | DamError | None) -> None:
        before = dict(self.modes[work.index].unfloored)
        if work.p_after is not None or work.kind is Kind.DECOMMISSION:
            work.p_before, work.p_after = joined(before), work.p_after or 0.0
            return
        if isinstance(change, DamError):
            raise change
        if work.kind is not Kind.REPAIR and OVERFLOW not in before:
            raise DamError(tr("The dam has no overflow probability."))
        improved = self.settings.improved_probability
        dealt_with = set(before) if work.kind is Kind.REPAIR else {OVERFLOW}
        after = {mode: min(p, improved) if mode in dealt_with else p for mode, p in before.items()}
        if change is not None:
            work.notes += _recomputed_notes(before[OVERFLOW], change.before)
            before[OVERFLOW], after[OVERFLOW] = change.before, change.after
            dealt_with.discard(OVERFLOW)
        if any(before[mode] > improved for mode in dealt_with):
            text = tr("A yearly probability of {value:g} after the works is assumed.")
            work.notes.append(assumed(text.format(value=improved)))
        work.p_before, work.p_after = joined(before), joined(after)

    def _cost_jpy(self, work: Work) -> float | None:
        each_jpy, rate_jpy = (None, None) if work.kind is None else work.kind.unit_costs(self.settings)
        if not rate_jpy:
            return rate_jpy if each_jpy is None else each_jpy
        try:
            return float(round((each_jpy or 0.0) + rate_jpy * self._size(work)))
        except DamError as error:
            text = tr("{option} could not be costed: {reason}")
            work.notes.append(assumed(text.format(option=work.label, reason=error)))
            return None

    def _size(self, work: Work) -> float:
        """Return the quantity that the kind's unit cost applies to."""
        dam = self.dams[work.index]
        if work.kind is Kind.REPAIR:
            return dam.required_size("length_m")
        if work.kind is Kind.DECOMMISSION:
            return dam.required_size("volume_m3")
        if work.kind is Kind.LOWER:
            storage, start_m = Storage.of(dam, self.overflow, work.notes), self.overflow.drawdown_m
            return storage.emptied_m3(start_m + self.settings.lowering_m) - storage.emptied_m3(start_m)
        if self.rainfall is not None:
            return self._design_flow_m3s(self._case(work.index, self.rainfall, self.overflow))
        if self.settings.design_return_yr != DESIGN_RETURN_YR:
            raise DamError(tr("A design flood other than the 200-year one needs the design rain (RAINFALL)."))
        return self.settings.design_margin * dam.required_size("q200_m3s")


def _recomputed_notes(in_layer: float, recomputed: float) -> list[Note]:
    if math.isclose(in_layer, recomputed, rel_tol=_RECOMPUTED_TOLERANCE, abs_tol=1e-5):
        return []
    text = tr(
        "The works are judged on a recomputed overflow probability of {new:.2g}, not the layer's {old:.2g}."
    )
    return [assumed(text.format(new=recomputed, old=in_layer))]
