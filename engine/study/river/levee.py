"""The levee tool: fragility curves of bank segments, joined into breach scenarios and their yearly risk."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...errors import DamError
from ...failure import river
from ...failure.erosion import Floats
from ...failure.fragility import Draws, FloodShape, Fragility
from ...failure.river import BranchCurves, DischargeStatistics, HydrographClasses
from ...language import tr
from ...notes import Note, assumed, failed
from ...progress import LOGGED, Progress
from ...table import Table
from .levee_inputs import (
    Hydraulics,
    Segment,
    for_branch,
    read_discharges,
    read_floods,
    read_section_damage,
    read_segments,
)
from .levee_settings import LeveeSettings

# Which of level, crest and grass are uncertain in each sensitivity curve.
SENSITIVITIES = {
    "p_all": (True, True, True),
    "p_level": (True, False, False),
    "p_crest": (False, True, False),
    "p_grass": (False, False, True),
    "p_none": (False, False, False),
}
_NEGLIGIBLE_FRAGILITY = 1e-4
_MOST_TAIL_SHARE = 0.1
_MOST_SAMPLING_ERROR = 0.2
_MOST_CREST_SD_M = 0.3
_DEFAULT_SETTINGS = LeveeSettings()


@dataclass(frozen=True)
class SegmentCurves:
    """Probabilities of failure at each discharge of the branch's grid."""

    segment: Segment
    peak_level_m: Floats
    p_fail: Floats
    by_class: Floats
    sensitivity: Mapping[str, Floats]
    """Free of sampling error, and at the grid's nodes alone."""


@dataclass(frozen=True)
class BankSection:
    name: str
    segments: tuple[SegmentCurves, ...]
    damage_jpy: float | None


@dataclass(frozen=True)
class Branch:
    name: str
    discharge_m3s: Floats
    statistics: Mapping[str, DischargeStatistics]
    weights: Mapping[str, Floats]
    """For each climate, what turns a curve into a yearly probability."""
    sections: tuple[BankSection, ...]
    """From upstream down."""
    curves: BranchCurves
    classes: HydrographClasses | None
    cautions: tuple[Note, ...]

    def yearly(self, curve: Floats, climate: str) -> float | None:
        return float(curve @ self.weights[climate]) if climate in self.weights else None

    def section_risk_jpy(self, place: int, climate: str) -> float | None:
        probability, damage_jpy = (
            self.yearly(self.curves.scenarios[place], climate),
            self.sections[place].damage_jpy,
        )
        return None if probability is None or damage_jpy is None else probability * damage_jpy

    def risk_jpy(self, climate: str) -> float | None:
        """None unless every section has a damage: a partial sum would pass for the whole."""
        risks = [self.section_risk_jpy(place, climate) for place in range(len(self.sections))]
        return None if None in risks else sum(filter(None, risks), 0.0)

    def weakest(self, segments: Iterable[SegmentCurves]) -> SegmentCurves:
        weights = next(iter(self.weights.values()))
        return max(segments, key=lambda each: (each.p_fail @ weights, each.sensitivity["p_all"].sum()))


@dataclass(frozen=True)
class LeveeResult:
    source: Table
    segments: Sequence[Segment]
    branches: Sequence[Branch]
    climates: Sequence[str]
    settings: LeveeSettings
    damage_from_table: bool


def assess_levee(
    segments: Table,
    discharge: Table,
    settings: LeveeSettings = _DEFAULT_SETTINGS,
    progress: Progress = LOGGED,
    floods: Table | None = None,
    damage: Table | None = None,
) -> LeveeResult:
    """A segment that cannot be read fails alone, and its branch is marked as incomplete."""
    everything = read_segments(segments, settings, floods is not None)
    statistics = read_discharges(discharge)
    classes = {} if floods is None else read_floods(floods, settings)
    if damage is not None:
        _give_damage(everything, read_section_damage(damage), progress)
    by_branch = defaultdict(list)
    for segment in everything:
        by_branch[segment.branch].append(segment)
    builder, branches = _BranchBuilder(settings, progress, len(everything)), []
    for name, members in by_branch.items():
        try:
            own_statistics = for_branch(statistics, name, discharge)
            own_classes = None if floods is None else for_branch(classes, name, floods)
        except DamError as error:
            for segment in members:
                segment.notes.append(failed(str(error)))
            continue
        if any(segment.hydraulics for segment in members):
            branches.append(builder.build(name, members, own_statistics, own_classes))
    climates = list(dict.fromkeys(climate for by_climate in statistics.values() for climate in by_climate))
    return LeveeResult(segments, everything, branches, climates, settings, damage is not None)


def _give_damage(
    segments: Sequence[Segment], damage: Mapping[tuple[str, str], float], progress: Progress
) -> None:
    used = set()
    for segment in segments:
        for key in (("", segment.section), (segment.branch, segment.section)):
            if key in damage:
                segment.damage_jpy = damage[key]
                used.add(key)
    if unused := [section for branch, section in damage if (branch, section) not in used]:
        progress.warn(
            tr("No segment is in these sections of the damage table: {names}.").format(
                names=", ".join(unused)
            )
        )


class _BranchBuilder:
    def __init__(self, settings: LeveeSettings, progress: Progress, segment_count: int) -> None:
        self._settings, self._progress, self._segment_count = settings, progress, segment_count
        self._draws = None if settings.exact else Draws.seeded(settings.trials, settings.seed)
        self._done = 0

    def build(
        self,
        name: str,
        members: Sequence[Segment],
        statistics: Mapping[str, DischargeStatistics],
        classes: HydrographClasses | None,
    ) -> Branch:
        grid = river.discharge_grid(list(statistics.values()), self._settings.levels)
        weights = {climate: each.weights(grid) for climate, each in statistics.items()}
        shapes = None if classes is None else _class_shapes(classes)
        ordered, cautions = _from_upstream(members)
        by_section = defaultdict(list)
        for segment in ordered:
            if segment.hydraulics is not None:
                by_section[segment.section].append(self._curves(segment, segment.hydraulics, grid, shapes))
                self._check_segment(by_section[segment.section][-1], weights)
        sections = tuple(
            BankSection(section, tuple(curves), _section_damage([s for s in members if s.section == section]))
            for section, curves in by_section.items()
        )
        curves = river.join_segments(
            [np.array([each.p_fail for each in section.segments]) for section in sections]
        )
        if left_out := sum(segment.hydraulics is None for segment in members):
            note = tr(
                "{count} segments of this branch could not be assessed, so its probabilities are incomplete."
            )
            cautions.append(assumed(note.format(count=left_out)))
        cautions += _range_cautions(curves.total, grid, statistics, weights)
        for segment in members:
            segment.notes += cautions if segment.hydraulics else []
        return Branch(name, grid, statistics, weights, sections, curves, classes, tuple(cautions))

    def _curves(
        self, segment: Segment, hydraulics: Hydraulics, grid: Floats, shapes: Sequence[FloodShape] | None
    ) -> SegmentCurves:
        self._progress.report(self._done / self._segment_count)
        self._done += 1
        peak_m = hydraulics.peak_level_m(grid)
        shares = np.array(river.CLASS_WEIGHTS if shapes else (1.0,))
        by_class, sensitivity = [], []
        for shape in shapes or [FloodShape.cosine(hydraulics.duration_s)]:
            self._progress.check_cancelled()
            fragility = Fragility(hydraulics.bank, shape, peak_m, hydraulics.base_m)
            by_class.append(fragility.exact() if self._draws is None else fragility.monte_carlo(self._draws))
            at_nodes = fragility.at(slice(None, None, 2))
            sensitivity.append([at_nodes.exact(*uncertain) for uncertain in SENSITIVITIES.values()])
        mixed = dict(zip(SENSITIVITIES, np.minimum(np.tensordot(shares, sensitivity, axes=1), 1.0)))
        return SegmentCurves(segment, peak_m, np.minimum(shares @ by_class, 1.0), np.array(by_class), mixed)

    def _check_segment(self, curves: SegmentCurves, weights: Mapping[str, Floats]) -> None:
        segment = curves.segment
        if segment.hydraulics and segment.hydraulics.bank.crest_sd_m > _MOST_CREST_SD_M:
            note = tr(
                "crest_sd is large. Bridges and other high spots in the survey make the probability too high."
            )
            segment.notes.append(assumed(note))
        if self._draws is None:
            return
        if not curves.p_fail.any():
            note = tr("No trial failed, which means a probability under {bound:.1g} in each flood, not zero.")
            segment.notes.append(assumed(note.format(bound=3 / self._settings.trials)))
        elif any(_is_noisy(curves.p_fail, each, self._settings.trials) for each in weights.values()):
            note = tr("Few trials decide the yearly probability. Use more trials, or the exact method.")
            segment.notes.append(assumed(note))


def _is_noisy(curve: Floats, weights: Floats, trials: int) -> bool:
    """The variance follows from the curve, since a trial that fails at one discharge fails at all above."""
    mean = curve @ weights
    mean_square = np.diff(curve, prepend=0.0) @ np.cumsum(weights[::-1])[::-1] ** 2
    return bool(mean_square - mean**2 > trials * (_MOST_SAMPLING_ERROR * mean) ** 2)


def _class_shapes(classes: HydrographClasses) -> list[FloodShape]:
    # The depth goes with the root of the discharge, which bends each step, so the steps are divided.
    time_s = np.interp(
        np.arange(4 * len(classes.time_s) - 3) / 4, np.arange(len(classes.time_s)), classes.time_s
    )
    return [
        FloodShape.from_series(time_s, np.sqrt(np.interp(time_s, classes.time_s, shape)))
        for shape in classes.discharge_over_peak
    ]


def _from_upstream(segments: Sequence[Segment]) -> tuple[list[Segment], list[Note]]:
    sound = [segment for segment in segments if segment.hydraulics]
    if all(segment.downstream is not None for segment in sound):
        return sorted(sound, key=lambda segment: segment.downstream or 0.0), []
    if len({segment.section for segment in sound}) == 1:
        return sound, []
    return sound, [assumed(tr("order or kp_km is missing, so the layer's rows are taken to run downstream."))]


def _section_damage(segments: Sequence[Segment]) -> float | None:
    values = {segment.damage_jpy for segment in segments if segment.damage_jpy is not None}
    if len(values) > 1:
        for segment in segments:
            segment.notes.append(
                assumed(tr("The section's segments differ in damage_jpy, so the largest is used."))
            )
    return max(values, default=None)


def _range_cautions(
    total: Floats, grid: Floats, statistics: Mapping[str, DischargeStatistics], weights: Mapping[str, Floats]
) -> list[Note]:
    cautions = []
    for climate, each in statistics.items():
        first, last = np.searchsorted(grid, each.discharge_m3s[[0, -1]])
        if total[first] > _NEGLIGIBLE_FRAGILITY and each.p_exceed[0] < 1:
            note = tr("The bank can fail at the smallest discharge, {discharge:g} m³/s. Add smaller floods.")
            cautions.append(assumed(note.format(discharge=grid[first])))
        tail = weights[climate][last] * total[last]
        if tail >= _MOST_TAIL_SHARE * (weights[climate] @ total):
            note = tr(
                "Floods above the largest discharge, {discharge:g} m³/s, matter here. Add larger floods."
            )
            cautions.append(assumed(note.format(discharge=grid[last])))
    return list(dict.fromkeys(cautions))
