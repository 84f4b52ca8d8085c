"""The `legalscreening` step: the priority criteria that each dam meets, and the facilities it floods."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from shapely.geometry import Point

from ...cells import fold
from ...dam import Dam
from ...damage.losses import round_depth
from ...decision.legal import LegalSettings, any_met, criteria_met
from ...errors import DamError, InputError
from ...flood.problem import Cells
from ...flood.walking import DIFFICULT, walking_difficulty
from ...gis.crs import LONLAT, transform_bounds
from ...gis.grid import Bounds
from ...language import tr
from ...notes import Note, assumed
from ...progress import LOGGED, Part, Progress
from ...table import Table
from ..breaching.breach_plan import require_overlap
from ..breaching.breach_settings import BreachSettings
from ..dam_table import DamResult, DamTable, for_each_dam
from ..ground.landuse import LandUse
from ..store.flood_record import NOTICEABLE_SHARE, FloodRecord
from ..store.folder import Study, StudyDam
from ..store.study_dams import dams_of, entry_of
from .facilities import Reach, reaches_in, reaches_table
from .feature_cells import FeatureCells
from .flooded_homes import FloodedHomes, HomeFinder
from .pond_outlines import PondOutlines

TOOL_ID = "legalscreening"
SPECIAL_FIELD = "special"
_YES = ("1", "true", "yes", "y", "○", "〇", "有", "あり", "該当")
_NO = ("0", "false", "no", "n", "×", "-", "無", "なし", "非該当")


@dataclass(frozen=True)
class LegalInputs:
    study: Study
    # Without it, the study's own dams are screened.
    dams: DamTable | None = None
    landuse: LandUse | None = None
    buildings: Table | None = None
    facilities: Table | None = None
    outlines: Table | None = None


@dataclass(frozen=True)
class LegalResult:
    dams: DamTable
    # By dam, and for each in the order in which the water arrives.
    reaches: Sequence[Reach]
    reached: Table


def screen_legally(inputs: LegalInputs, settings: LegalSettings, progress: Progress = LOGGED) -> LegalResult:
    if inputs.landuse is None and inputs.buildings is None:
        raise InputError(tr("Choose the land use or a building layer, to show where the homes are."))
    studied = dams_of(inputs.study, Part(progress, 0, 0.05))
    dams = (inputs.dams or studied).before(TOOL_ID)
    if not {dam.dam_id for dam in dams.dams} & set(inputs.study.dam_ids):
        text = tr("No dam of {table} is in the study folder. Choose the layer that was simulated.")
        raise InputError(text.format(table=dams.table.name))
    screener = _Screener(inputs, studied, settings, Part(progress, 0.05, 0.3))
    results = for_each_dam(dams.dams, screener.screen, Part(progress, 0.3, 1))
    reached = reaches_table(screener.reaches, inputs.facilities)
    return LegalResult(dams.with_results(TOOL_ID, results), screener.reaches, reached)


def _outline_layers(inputs: LegalInputs) -> Iterator[Table]:
    """Yield the layers that may hold a pond's outline: the one given, then the dams if they are polygons."""
    if inputs.outlines is not None:
        yield inputs.outlines
    dams = inputs.dams
    if dams and any(shape is not None and shape.area > 0 for shape in dams.table.geometries or ()):
        yield replace(dams.table, columns={"dam_id": str}, rows=[{"dam_id": dam.dam_id} for dam in dams.dams])


class _Screener:
    def __init__(
        self, inputs: LegalInputs, studied: DamTable, settings: LegalSettings, progress: Progress
    ) -> None:
        self._study, self._settings = inputs.study, settings
        self._simulated = set(inputs.study.dam_ids)
        self._walking_limits_ms = tuple(
            inputs.study.settings.get(name, getattr(BreachSettings, name))
            for name in ("walking_slow_ms", "walking_fast_ms")
        )
        if inputs.landuse is not None:
            require_overlap(studied, inputs.landuse.name, inputs.landuse.bounds_lonlat)
        buildings = self._index(inputs.buildings, studied, Part(progress, 0, 0.8))
        self._facilities = self._index(inputs.facilities, studied, Part(progress, 0.8, 0.9))
        self._finder = HomeFinder(inputs.study.grid, inputs.landuse, buildings, self._facilities)
        self._outlines = [
            PondOutlines(table, inputs.study.crs, Part(progress, 0.9, 1)) for table in _outline_layers(inputs)
        ]
        self.reaches: list[Reach] = []

    def screen(self, dam: Dam) -> DamResult:
        if dam.dam_id not in self._simulated:
            raise DamError(tr("The dam has no flood in the study folder. Simulate its breach first."))
        entry, special = entry_of(self._study, dam), _special(dam)
        flood = self._study.flood(entry)
        walking = walking_difficulty(flood.depth_m, flood.speed_ms, self._walking_limits_ms)
        wet = round_depth(flood.depth_m) >= self._settings.min_depth_m
        counted = wet & (walking >= DIFFICULT) if self._settings.hard_walking_only else wet
        homes = self._finder.homes_in(Cells(flood.cells.rows[counted], flood.cells.columns[counted]))
        values, notes = self._judge(entry, homes, self._unseen_beyond_m(flood, entry), special)
        values["home_walk"] = int(walking[counted][homes.has_home].max(initial=0)) or None
        if self._facilities is not None:
            reaches = reaches_in(dam, flood, wet, walking, self._facilities)
            self.reaches += reaches
            values["n_facility"] = len(reaches)
        return DamResult(values, notes)

    def _judge(
        self, entry: StudyDam, homes: FloodedHomes, unseen_m: float, special: bool | None
    ) -> tuple[dict[str, Any], list[Note]]:
        point = Point(entry.point)
        found = (layer.find(entry.dam_id, point) for layer in self._outlines)
        pond = next((shape for shape in found if shape is not None), point)
        home_m = homes.nearest_home_m(pond)
        met = criteria_met(entry.volume_m3, home_m, min(homes.nearest_unknown_m(pond), unseen_m))
        notes = list(_notes(entry, met))
        if pond is point and not any(met):
            from_toe_m = homes.nearest_home_m(Point(entry.breach_point))
            if any(criteria_met(entry.volume_m3, from_toe_m)):
                text = tr("Measured from the embankment, a criterion would be met. Give the pond's outline.")
                notes.append(assumed(text))
        numbered = list(enumerate([*met, special], 1))
        return {
            **{f"crit_{number}": _as_int(is_met) for number, is_met in numbered},
            "meets": _as_int(any_met([*met, bool(special)])),
            "criteria": ", ".join(str(number) for number, is_met in numbered if is_met) or None,
            "home_m": home_m if math.isfinite(home_m) else None,
            "home_from": "point" if pond is point else "outline",
        }, notes

    def _unseen_beyond_m(self, flood: FloodRecord, entry: StudyDam) -> float:
        """Return from what distance on the flood may go further than was simulated."""
        facts = flood.facts
        goes_on = facts.off_dem_m3 >= NOTICEABLE_SHARE * facts.volume_m3 or facts.cut_short
        if facts.has_emptied and not goes_on:
            return math.inf
        x, y = self._study.grid.centres(flood.cells.rows, flood.cells.columns)
        return float(np.hypot(x - entry.point[0], y - entry.point[1]).max(initial=0))

    def _index(self, table: Table | None, studied: DamTable, progress: Progress) -> FeatureCells | None:
        if table is None:
            return None
        cells = FeatureCells(table, self._study.grid, progress)
        extent = Bounds(*np.nanmin(cells.bounds[:, :2], axis=0), *np.nanmax(cells.bounds[:, 2:], axis=0))
        require_overlap(studied, table.name, transform_bounds(self._study.crs, LONLAT, extent))
        return cells


def _special(dam: Dam) -> bool | None:
    text = fold(dam.text(SPECIAL_FIELD))
    if text and text not in (*_YES, *_NO):
        problem = tr('{field} is "{value}". Write 1 or 0, or leave it empty.')
        raise DamError(problem.format(field=SPECIAL_FIELD, value=dam.text(SPECIAL_FIELD)))
    return text in _YES if text else None


def _notes(entry: StudyDam, met: Sequence[bool | None]) -> Iterator[Note]:
    if unsettled := [str(number) for number, is_met in enumerate(met, 1) if is_met is None]:
        text = tr(
            "Criteria {numbers} cannot be told: the flood goes beyond the simulation or the data on homes."
        )
        yield assumed(text.format(numbers=", ".join(unsettled)))
    if len(entry.floods) > 1:
        yield assumed(tr("Its flood includes those of the ponds that fail with it."))


def _as_int(is_met: bool | None) -> int | None:
    return None if is_met is None else int(is_met)
