"""The seismic tool: each dam's hazard times its damage matrix, as it stands and after each rehabilitation."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from ...bounds import field_within
from ...dam import Dam
from ...errors import DamError
from ...failure.damage_states import StateRates, state_rates
from ...failure.erosion import Floats
from ...failure.shaking import HazardBins
from ...language import tr
from ...messages import name_some
from ...notes import Note, assumed
from ...progress import LOGGED, Progress
from ..dam_table import DamResult, DamTable, for_each_dam
from ..stability.surveyed_sections import Surveys
from .bin_tables import AS_IT_STANDS, DamageMatrices, DamageMatrix
from .dam_response import ResponseReader, crustal_caution, model_cautions
from .hazard import Hazard
from .liquefiable import NO_EVIDENCE, SoilEvidence, freeboard_of
from .quake_settings import DeformationModel, RehabilitationSettings, SeismicSettings
from .rehabilitation import EXISTING, Comparison, Option, Options, Outcome, rate_values

TOOL_ID = "seismic"
REPORTED_YEARS = 50
_DRAWN_DAMS = 4
_DEFAULT_SETTINGS = SeismicSettings()


@dataclass(frozen=True)
class SeismicInputs:
    """Everything optional."""

    evidence: SoilEvidence = NO_EVIDENCE
    surveys: Surveys | None = None
    matrices: DamageMatrices | None = None
    options: Options | None = None
    rehabilitation: RehabilitationSettings = field(default_factory=RehabilitationSettings)


_NO_INPUTS = SeismicInputs()


@dataclass(frozen=True)
class DamMatrices:
    dam: Dam
    bins: HazardBins
    damage: Floats
    rates: StateRates


@dataclass(frozen=True)
class SeismicResult:
    dams: DamTable
    worst: Sequence[DamMatrices]
    """The few dams that are most likely to fail, for the report to draw."""
    comparisons: Sequence[Comparison]
    settings: SeismicSettings
    hazard: Hazard
    computed_dams: int
    """How many have a computed damage matrix and not the user's."""
    cautions: Sequence[str]


def assess_seismic(
    dams: DamTable,
    hazard: Hazard,
    settings: SeismicSettings = _DEFAULT_SETTINGS,
    progress: Progress = LOGGED,
    inputs: SeismicInputs = _NO_INPUTS,
) -> SeismicResult:
    dams = dams.before(TOOL_ID)
    known = {dam.dam_id for dam in dams.dams}
    for tables in (inputs.matrices, inputs.options):
        if tables is not None and (strangers := sorted(tables.dam_ids - known)):
            message = tr("These dam_id values match no dam, so their rows are not used: {names}.")
            progress.warn(message.format(names=name_some(strangers)))
    assessor = _Assessor(dams.dams, hazard, settings, inputs, progress)
    results = for_each_dam(dams.dams, assessor.assess, progress)
    cautions = assessor.cautions()
    for caution in cautions:
        progress.warn(caution)
    done = dams.with_results(TOOL_ID, results)
    return SeismicResult(
        done, assessor.worst, assessor.comparisons, settings, hazard, assessor.computed_dams, cautions
    )


class _Assessor:
    def __init__(
        self,
        dams: Sequence[Dam],
        hazard: Hazard,
        settings: SeismicSettings,
        inputs: SeismicInputs,
        progress: Progress,
    ) -> None:
        self._hazard, self._settings, self._inputs, self._progress = hazard, settings, inputs, progress
        self._responses = ResponseReader(dams, settings, inputs.evidence, inputs.surveys, progress)
        self.worst: list[DamMatrices] = []
        self.comparisons: list[Comparison] = []
        self.computed_dams = self._liquefiable_dams = 0

    def cautions(self) -> list[str]:
        cautions = []
        if self.computed_dams and self._settings.model is not DeformationModel.YEGIAN:
            cautions.append(crustal_caution())
        if 0 < self._liquefiable_dams < self.computed_dams:
            caution = tr(
                "Liquefaction is included for {included:,} of {total:,} dams only. It often outweighs "
                "deformation, so the others may look safer only because their soil is unknown. p_deform "
                "compares all dams on one basis."
            )
            cautions.append(caution.format(included=self._liquefiable_dams, total=self.computed_dams))
        return cautions

    def assess(self, dam: Dam) -> DamResult:
        site = self._hazard.for_dam(dam)
        bins, notes = site.bins, list(site.notes)
        values: dict[str, Any] = {"seis_src": site.source}
        matrices = self._inputs.matrices.for_dam(dam.dam_id) if self._inputs.matrices else {}
        if matrices:
            today = AS_IT_STANDS if AS_IT_STANDS in matrices else next(iter(matrices))
            damage = self._looked_up(dam, matrices[today], bins, notes)
            notes.append(Note(tr("The damage matrix is the user's.")))
            if today != AS_IT_STANDS:
                note = tr(
                    "The damage matrix has no option called existing, so the dam's fields are for option "
                    "{name}."
                )
                notes.append(assumed(note.format(name=today)))
        else:
            today, damage = AS_IT_STANDS, self._computed(dam, bins, values, notes)
        rates = state_rates(bins.rate_per_yr, damage)
        notes += site.truncation_notes(damage[:, 2])
        values |= _probabilities(rates) | self._compare(dam, bins, matrices, today, rates, notes)
        self.worst.append(DamMatrices(dam, bins, damage, rates))
        self.worst = sorted(self.worst, key=lambda each: -each.rates.failure)[:_DRAWN_DAMS]
        return DamResult(values, list(dict.fromkeys(notes)))

    def _computed(self, dam: Dam, bins: HazardBins, values: dict[str, Any], notes: list[Note]) -> Floats:
        response = self._responses.read(dam)
        during_shaking = response.during_shaking(bins)
        notes += [*response.notes, *model_cautions(self._settings, bins)]
        values["p_deform"] = state_rates(bins.rate_per_yr, during_shaking).failure_probability()
        values.update(seis_ky_g=response.ky_g, seis_t_s=response.period_s, seis_fs=response.residual_safety)
        self.computed_dams += 1
        self._liquefiable_dams += response.soil is not None
        return response.with_liquefaction(during_shaking, bins)

    def _looked_up(
        self, dam: Dam, matrix: DamageMatrix, bins: HazardBins, notes: list[Note], raise_m: float = 0.0
    ) -> Floats:
        freeboard_m = freeboard_of(dam, notes) + raise_m if matrix.holds_settlements else 0.0
        return matrix.at(bins, freeboard_m, self._settings.heavy_damage_m)

    def _compare(
        self,
        dam: Dam,
        bins: HazardBins,
        matrices: dict[str, DamageMatrix],
        today: str,
        rates: StateRates,
        notes: list[Note],
    ) -> dict[str, str]:
        options = self._inputs.options.for_dam(dam.dam_id) if self._inputs.options else {}
        outcomes = [
            Outcome(today, 0.0 if today == AS_IT_STANDS else options.get(today, Option()).cost_jpy, rates)
        ]
        for name in dict.fromkeys([*matrices, *options]):
            if name != today:
                outcomes.append(self._outcome(dam, bins, matrices, name, options.get(name, Option())))
        losses_jpy = (field_within(dam, name, 0, 1e15) for name in ("loss_jpy", "damage_jpy"))
        settings = self._inputs.rehabilitation
        loss_jpy = next((loss for loss in losses_jpy if loss is not None), settings.loss_jpy)
        comparison = Comparison(dam, outcomes, loss_jpy, settings.horizon_yr)
        self.comparisons.append(comparison)
        if (preferred := comparison.preferred) is not None:
            return {"seis_opt": preferred.name or EXISTING}
        if len(outcomes) > 1:
            notes.append(Note(tr("Comparing options needs their costs, and loss_jpy or damage_jpy.")))
        return {}

    def _outcome(
        self, dam: Dam, bins: HazardBins, matrices: dict[str, DamageMatrix], name: str, option: Option
    ) -> Outcome:
        self._progress.check_cancelled()
        try:
            damage = self._after(dam, bins, matrices, name, option)
        except DamError as error:
            return Outcome(name, option.cost_jpy, None, str(error))
        return Outcome(name, option.cost_jpy, state_rates(bins.rate_per_yr, damage))

    def _after(
        self, dam: Dam, bins: HazardBins, matrices: dict[str, DamageMatrix], name: str, option: Option
    ) -> Floats:
        if name in matrices:
            return self._looked_up(dam, matrices[name], bins, [], option.raise_m)
        today = matrices.get(AS_IT_STANDS)
        if today is not None and today.holds_settlements and option.raise_m and not option.changes:
            return self._looked_up(dam, today, bins, [], option.raise_m)
        if matrices:
            raise DamError(tr("The damage matrix has no rows for this option."))
        if not (option.raise_m or option.changes):
            raise DamError(
                tr("The option changes nothing. Give it raise_m, ky_g, spt_n, fs_res or settle_m.")
            )
        response = self._responses.read(dam, option.raise_m, option.changes)
        return response.with_liquefaction(response.during_shaking(bins), bins)


def _probabilities(rates: StateRates) -> dict[str, float | None]:
    p_minor, p_heavy, p_failure = rates.worst_state_probabilities(1)
    return {
        **rate_values(rates),
        "p_minor": p_minor,
        "p_heavy": p_heavy,
        "t_seis_yr": 1 / p_failure if p_failure > 1e-300 else None,
        **dict(zip(("p50_minor", "p50_heavy", "p50_fail"), rates.worst_state_probabilities(REPORTED_YEARS))),
    }
