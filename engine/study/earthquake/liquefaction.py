"""The liquefaction tool: each dam's event tree, at one acceleration or over a hazard, with FL and PL."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...bounds import field_within
from ...dam import Dam
from ...errors import DamError, InputError
from ...failure import shaking
from ...failure.liquefaction_index import Grading, Motion, potential_class
from ...language import tr
from ...messages import name_some
from ...notes import Note, assumed
from ...progress import LOGGED, Progress
from ...table import Table
from ..dam_table import DamResult, DamTable, for_each_dam
from ..fields import ResultField
from ..result_table import result_table
from .boring_check import LogCheck, check_log, resistance_factors
from .hazard import Hazard, SiteHazard
from .liquefiable import NO_EVIDENCE, Liquefiable, SoilEvidence, SoilReader
from .quake_settings import LiquefactionSettings, motion_labels

TOOL_ID = "liquefaction"
FL_FIELDS = {
    Motion.LEVEL_1: "fl_l1",
    Motion.LEVEL_2_PLATE_BOUNDARY: "fl_l2_1",
    Motion.LEVEL_2_INLAND: "fl_l2_2",
}
_STRONGEST_PGA_G = 3.0
_DEFAULT_SETTINGS = LiquefactionSettings()


@dataclass(frozen=True)
class Earthquake:
    """The design earthquake. One that is read from a hazard may have several magnitudes."""

    pga_g: float
    magnitudes: tuple[float, ...]
    weights: tuple[float, ...] = (1.0,)

    def p_trigger(self, soil: Liquefiable, pga_g: Any = None) -> Any:
        """At this earthquake's acceleration, or at each of `pga_g`."""
        shaking_g = np.asarray(self.pga_g if pga_g is None else pga_g)[..., None]
        return soil.p_trigger(shaking_g, np.array(self.magnitudes)) @ self.weights


@dataclass(frozen=True)
class LiquefactionCase:
    dam: Dam
    soil: Liquefiable
    earthquake: Earthquake
    values: dict[str, Any]


@dataclass(frozen=True)
class LiquefactionResult:
    dams: DamTable
    cases: Sequence[LiquefactionCase]
    """The assessed dams, worst first."""
    logs: Sequence[tuple[Dam | None, LogCheck]]
    settings: LiquefactionSettings
    hazard: Hazard | None


def assess_liquefaction(
    dams: DamTable,
    hazard: Hazard | None = None,
    settings: LiquefactionSettings = _DEFAULT_SETTINGS,
    progress: Progress = LOGGED,
    evidence: SoilEvidence = NO_EVIDENCE,
) -> LiquefactionResult:
    dams = dams.before(TOOL_ID)
    dams.require("height_m")
    if hazard is None and not (settings.pga_g or dams.has("pga_g") or settings.skip_without_shaking):
        raise InputError(
            tr(
                "No earthquake is given. Choose a seismic hazard, enter an acceleration, or add the field "
                "pga_g."
            )
        )
    assessor = _Assessor(dams.dams, hazard, settings, evidence)
    results = for_each_dam(dams.dams, assessor.assess, progress)
    cases = sorted(assessor.cases, key=lambda case: severity(case.values), reverse=True)
    ranked = [case.values for case in cases if case.values["p_liquef"] is not None]
    for place, values in enumerate(ranked):
        is_tie = place and severity(values) == severity(ranked[place - 1])
        values["liq_rank"] = ranked[place - 1]["liq_rank"] if is_tie else place + 1

    used = {id(check.log) for _, check in assessor.logs}
    spare = [log for log in evidence.logs if id(log) not in used]
    if spare:
        message = tr("No dam uses these boring logs: {names}. Name them in the dams' field boring.")
        progress.warn(message.format(names=name_some([log.file_name for log in spare])))
    if len(ranked) < len(cases):
        progress.warn(needs_settlement())
    logs = assessor.logs + [
        (None, check_log(log, None, Grading(settings.fines_pct), settings)) for log in spare
    ]
    return LiquefactionResult(dams.with_results(TOOL_ID, results), cases, logs, settings, hazard)


def severity(values: dict[str, Any]) -> tuple[float, ...]:
    """Failure first; among equals, the probability of liquefaction."""
    p_liquef = values["p_liquef"]
    return (-1.0 if p_liquef is None else p_liquef, values["p_trig_yr"])


def needs_settlement() -> str:
    return tr("p_liquef needs the crest settlement. Give a settlement curve, or the field settle_m.")


class _Assessor:
    def __init__(
        self,
        dams: Sequence[Dam],
        hazard: Hazard | None,
        settings: LiquefactionSettings,
        evidence: SoilEvidence,
    ) -> None:
        self._hazard, self._settings = hazard, settings
        self._soils = SoilReader(dams, settings, evidence)
        self.cases: list[LiquefactionCase] = []
        self.logs: list[tuple[Dam | None, LogCheck]] = []

    def assess(self, dam: Dam) -> DamResult:
        has_shaking = self._hazard is not None or self._settings.pga_g or dam.number("pga_g")
        if self._settings.skip_without_shaking and not has_shaking:
            return DamResult(notes=(Note(tr("Liquefaction was not assessed, since pga_g is unknown.")),))
        soil = self._soils.read(dam)
        site = None if self._hazard is None else self._hazard.for_dam(dam)
        notes = [*soil.notes, *(site.notes if site else ())]
        earthquake = self._earthquake(dam, site, notes)
        p_trigger, p_breach = float(earthquake.p_trigger(soil)), soil.p_breach()
        if site is None:
            p_yearly = self._settings.p_design_earthquake * p_trigger
            p_liquef = None if p_breach is None else p_yearly * p_breach
        else:
            by_bin = soil.p_trigger(site.bins.pga_g, site.bins.magnitude)
            rate = float(site.bins.rate_per_yr @ by_bin)
            notes += site.truncation_notes(by_bin)
            p_yearly = shaking.poisson_probability(rate)
            p_liquef = None if p_breach is None else shaking.poisson_probability(rate * p_breach)
        if p_breach is None:
            notes.append(assumed(needs_settlement()))
        elif self._settings.breach_at_any_overtopping:
            notes.append(Note(tr("Any overtopping counts as a breach.")))
        values = {
            "p_liquef": p_liquef,
            "p_trigger": p_trigger,
            "p_trig_yr": p_yearly,
            "liq_pga_g": earthquake.pga_g,
            "liq_n": soil.layer.spt_n,
            "liq_z_m": soil.layer.depth_m,
            "sr_ratio": soil.strength_ratio,
            "liq_set_m": soil.settlement_m,
            "liq_over_m": soil.overtopping_m(),
            "liq_breach": p_breach,
            **self._indexes(dam, soil, notes),
        }
        self.cases.append(LiquefactionCase(dam, soil, earthquake, values))
        return DamResult(values, notes)

    def _earthquake(self, dam: Dam, site: SiteHazard | None, notes: list[Note]) -> Earthquake:
        settings = self._settings
        own_pga_g = field_within(dam, "pga_g", 0, _STRONGEST_PGA_G)
        pga_g, magnitude = own_pga_g or settings.pga_g, field_within(dam, "magnitude", 4, 9.5)
        if site is not None:
            earthquake = _design_earthquake(site, pga_g, settings.p_design_earthquake, notes)
            return replace(earthquake, magnitudes=(magnitude,), weights=(1.0,)) if magnitude else earthquake
        if not pga_g:
            raise DamError(tr("{field} is unknown. Enter it in the register.").format(field="pga_g"))
        if not own_pga_g:
            notes.append(assumed(tr("Assumed: {values}.").format(values=f"pga_g {pga_g:g}")))
        if not magnitude:
            notes.append(
                assumed(tr("Magnitude {magnitude} is assumed.").format(magnitude=settings.magnitude))
            )
        note = tr("Only the {years:,.0f}-year earthquake is counted. Smaller ones may also liquefy the dam.")
        notes.append(Note(note.format(years=1 / settings.p_design_earthquake)))
        return Earthquake(pga_g, (magnitude or settings.magnitude,))

    def _indexes(self, dam: Dam, soil: Liquefiable, notes: list[Note]) -> dict[str, Any]:
        """FL and PL of the dam's worst log. Without a log there is one FL, of the layer used, and no PL."""
        settings, motion = self._settings, self._settings.motion
        grading = Grading(
            soil.layer.fines_pct,
            field_within(dam, "d50_mm", 0, 1000) or None,
            field_within(dam, "d10_mm", 0, 1000),
            field_within(dam, "plasticity", 0, 500),
        )
        if not soil.logs:
            return {"fl_min": resistance_factors(soil.layer, grading, settings).get(motion)}
        checks = [check_log(log, soil.layer.water_depth_m, grading, settings) for log in soil.logs]
        self.logs += [(dam, check) for check in checks]
        if untested_m := max(check.untested_m for check in checks):
            note = tr("PL leaves out {thickness:.1f} m of wet sand, gravel or fill that has no test.")
            notes.append(assumed(note.format(thickness=untested_m)))
        potential = max((check.potential[motion] for check in checks if check.potential), default=None)
        return {
            "fl_min": min(filter(None, (check.lowest_factor(motion) for check in checks)), default=None),
            "pl": potential,
            "pl_class": None if potential is None else potential_class(potential),
            "liq_boring": "; ".join(log.file_name for log in soil.logs),
        }


def _design_earthquake(
    site: SiteHazard, pga_g: float | None, p_yearly: float, notes: list[Note]
) -> Earthquake:
    """The hazard's level at the design probability, with the magnitudes of the earthquakes that reach it."""
    bins = site.bins
    if not pga_g:
        levels, rates = bins.exceedance()
        if not len(levels):
            raise DamError(tr("{field} is unknown. Enter it in the register.").format(field="pga_g"))
        rate = float(shaking.poisson_rate(p_yearly, 1))
        pga_g = shaking.level_at_rate(levels, rates, rate)
        if not rates[-1] <= rate <= rates[0]:
            note = tr(
                "The design earthquake lies beyond the hazard's range, so p_trigger is for {pga:.2f} g."
            )
            notes.append(assumed(note.format(pga=pga_g)))
    occurs = bins.rate_per_yr > 0
    reaching = occurs & (bins.pga_g >= min(pga_g, bins.pga_g[occurs].max()))
    magnitudes, which = np.unique(bins.magnitude[reaching], return_inverse=True)
    weights = np.bincount(which, bins.rate_per_yr[reaching])
    return Earthquake(pga_g, tuple(magnitudes.tolist()), tuple((weights / weights.sum()).tolist()))


def logs_table(result: LiquefactionResult) -> Table:
    """One row for each penetration test of each log, whether or not a dam uses it."""
    fields = [
        ResultField("dam_id", str, tr("Dam ID")),
        ResultField("file", str, tr("File")),
        ResultField("boring", str, tr("Boring")),
        ResultField("start_m", float, tr("Depth at which the test starts (m)")),
        ResultField("blows", float, tr("Blows")),
        ResultField("penet_cm", float, tr("Penetration (cm)")),
        ResultField("spt_n", float, tr("N value")),
        ResultField("soil", str, tr("Soil")),
        ResultField("soil_kind", str, tr("Kind of soil")),
        ResultField("water_m", float, tr("Depth of the water table (m)")),
        *(ResultField(FL_FIELDS[motion], float, f"FL: {label}") for motion, label in motion_labels().items()),
    ]
    rows = [
        {
            "dam_id": dam.dam_id if dam else None,
            "file": check.log.file_name,
            "boring": check.log.name,
            "start_m": each.test.start_m,
            "blows": each.test.blows,
            "penet_cm": each.test.penetration_cm,
            "spt_n": each.test.spt_n,
            "soil": each.stratum.name if each.stratum else None,
            "soil_kind": each.stratum.kind if each.stratum else "unknown",
            "water_m": check.water_depth_m,
            **{FL_FIELDS[motion]: factor for motion, factor in each.factors.items()},
        }
        for dam, check in result.logs
        for each in check.tests
    ]
    return result_table(fields, rows)
