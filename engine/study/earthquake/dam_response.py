"""A dam's damage matrix, computed from its deformation during shaking and its stability afterwards."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np

from ...bounds import field_within
from ...dam import Column, Dam
from ...errors import DamError
from ...failure import damage_states, deformation
from ...failure.erosion import Floats
from ...failure.flow_slide import crest_safety_factor, seepage_line
from ...failure.section import Section
from ...failure.seepage.bank import BankSeepage
from ...failure.shaking import HazardBins
from ...failure.slip_search import yield_coefficient
from ...language import tr
from ...notes import Note, assumed
from ...progress import Progress
from ..stability.embankment import read_embankment
from ..stability.surveyed_sections import Surveys
from .liquefiable import Liquefiable, SoilEvidence, SoilReader, freeboard_of
from .quake_settings import AfterShaking, DeformationModel, SeismicSettings

_LARGEST_CRUSTAL_MAGNITUDE = 7.9
# At this normal score a slide is 99.98 % certain, so a still lower safety factor would change nothing.
_SURE_SCORE = 3.5


@dataclass(frozen=True)
class DamResponse:
    """What decides a dam's damage in any earthquake."""

    settings: SeismicSettings
    ky_g: float
    period_s: float
    freeboard_m: float
    soil: Liquefiable | None
    """None where liquefaction is not assessed."""
    p_collapse: float
    """The probability of failure once the soil has liquefied."""
    residual_safety: float | None
    notes: Sequence[Note]

    def during_shaking(self, bins: HazardBins) -> Floats:
        if self.ky_g <= 0:
            certain = np.ones(len(bins.pga_g))
            return damage_states.matrix_from_exceedance(certain, certain)
        return damage_states.matrix_from_deformation(
            self._deformation(bins),
            self.freeboard_m,
            self.settings.heavy_damage_m,
            self.settings.settlement_factor,
        )

    def with_liquefaction(self, during_shaking: Floats, bins: HazardBins) -> Floats:
        if self.soil is None:
            return during_shaking
        p_later = self.p_collapse * self.soil.p_trigger(bins.pga_g, bins.magnitude)
        return damage_states.with_later_failure(during_shaking, p_later)

    def _deformation(self, bins: HazardBins) -> deformation.Deformation:
        model, spectral_g = self.settings.model, self.settings.spectral_over_pga * bins.pga_g
        if model is DeformationModel.YEGIAN:
            return deformation.yegian(self.ky_g, bins.pga_g, bins.cycles, self.period_s)
        if model is DeformationModel.BRAY_MACEDO:
            return deformation.bray_macedo(self.ky_g, spectral_g, bins.magnitude, self.period_s)
        is_rigid = self.period_s < deformation.RIGID_PERIOD_S
        return deformation.bray_travasarou(
            self.ky_g, bins.pga_g if is_rigid else spectral_g, bins.magnitude, self.period_s
        )


def model_cautions(settings: SeismicSettings, bins: HazardBins) -> list[Note]:
    if settings.model is DeformationModel.YEGIAN or bins.magnitude.max() <= _LARGEST_CRUSTAL_MAGNITUDE:
        return []
    return [assumed(crustal_caution())]


def crustal_caution() -> str:
    return tr("Bray's models were fitted to inland earthquakes. They may not hold for plate-boundary ones.")


class ResponseReader:
    def __init__(
        self,
        dams: Sequence[Dam],
        settings: SeismicSettings,
        evidence: SoilEvidence,
        surveys: Surveys | None,
        progress: Progress,
    ) -> None:
        self._settings, self._surveys = settings, surveys
        self._soils = SoilReader(dams, settings.liquefaction, evidence)
        # A register repeats a few heights, and a dam's options repeat its section.
        self._search_ky: Callable[[Section, float], float] = cache(partial(_yield_coefficient, progress))

    def read(self, dam: Dam, raise_m: float = 0.0, changes: Mapping[str, float] | None = None) -> DamResponse:
        """`raise_m` adds freeboard and alters nothing else; `changes` replace fields of the dam."""
        notes: list[Note] = []
        # Decided before the changes, so that no option is charged with a mode that today's dam is spared.
        may_liquefy = self._may_liquefy(dam, notes)
        if changes:
            dam = _with_fields(dam, changes)
        freeboard_m = freeboard_of(dam, notes)
        ky_g = self._ky_g(dam, freeboard_m, notes)
        period_s = self._period_s(dam, notes)
        soil, p_collapse, safety = None, 0.0, None
        if may_liquefy:
            soil = self._soils.read(dam)
            notes += soil.notes
            safety = field_within(dam, "fs_res", 0, 100) or None
            p_breach = soil.p_breach(raise_m)
            if safety is None and p_breach is not None:
                p_collapse = p_breach
            else:
                safety = safety or self._residual_safety(dam, soil, notes)
                p_collapse = damage_states.instability_probability(safety, self._settings.stability_scatter)
        return DamResponse(
            self._settings, ky_g, period_s, freeboard_m + raise_m, soil, p_collapse, safety, notes
        )

    def _ky_g(self, dam: Dam, freeboard_m: float, notes: list[Note]) -> float:
        ky_g = field_within(dam, "ky_g", -1, 2)
        if ky_g is None:
            section = self._section(dam, notes)
            ky_g = self._search_ky(section, section.crest_m - freeboard_m)
            notes.append(Note(tr("ky_g was found by the slip search, at full water.")))
        if ky_g <= 0:
            note = tr(
                "ky_g is {value:.2g}: the slope cannot stand even at rest, so every earthquake counts as "
                "failure. If ky_g is unknown, leave it empty."
            )
            notes.append(assumed(note.format(value=ky_g)))
        return ky_g

    def _section(self, dam: Dam, notes: list[Note]) -> Section:
        if dam.size("freeboard") is None:
            dam = _with_fields(dam, {"freeboard": freeboard_of(dam, notes)})
        embankment = read_embankment(dam, self._settings.embankment, self._surveys)
        notes += embankment.notes
        return embankment.section

    def _period_s(self, dam: Dam, notes: list[Note]) -> float:
        settings = self._settings
        if settings.model is DeformationModel.YEGIAN:
            field, default, own = "period_s", settings.motion_period_s, field_within(dam, "period_s", 0, 5)
            period_s = own or default
        else:
            field, default, own = "vs_ms", settings.shear_velocity_ms, field_within(dam, "vs_ms", 0, 3000)
            period_s = deformation.sliding_period_s(dam.required_size("height_m"), own or default)
        if not own:
            notes.append(assumed(tr("Assumed: {values}.").format(values=f"{field} {default:g}")))
        return period_s

    def _may_liquefy(self, dam: Dam, notes: list[Note]) -> bool:
        scope = self._settings.after_shaking
        if scope is AfterShaking.NO_DAM:
            notes.append(Note(tr("Liquefaction is left out, as the settings ask.")))
            return False
        if scope is AfterShaking.WITH_SOIL_DATA and not self._soils.has_data_for(dam):
            notes.append(assumed(tr("Liquefaction is left out, since no N value of sand or fill is known.")))
            return False
        return True

    def _residual_safety(self, dam: Dam, soil: Liquefiable, notes: list[Note]) -> float:
        section, (top_m, bottom_m) = self._section(dam, notes), soil.span_m
        water = seepage_line(section, section.crest_m - soil.layer.water_depth_m)
        layer_m = (section.crest_m - bottom_m, section.crest_m - top_m)
        sure_to_fail = math.exp(-_SURE_SCORE * self._settings.stability_scatter)
        safety = crest_safety_factor(section, water, soil.strength_ratio, layer_m, sure_to_fail)
        if not math.isfinite(safety):
            raise DamError(
                tr("No slip circle through the crest fits this section. Enter fs_res in the register.")
            )
        return safety


def _yield_coefficient(progress: Progress, section: Section, pool_m: float) -> float:
    return yield_coefficient(section, BankSeepage(section, pool_m).steady(progress)).value


def _with_fields(dam: Dam, values: Mapping[str, float]) -> Dam:
    columns = {field: (Column(field),) for field in values}
    return replace(dam, row={**dam.row, **values}, columns={**dam.columns, **columns})
