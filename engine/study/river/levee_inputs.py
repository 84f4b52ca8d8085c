"""The levee tool's tables: bank segments, discharge statistics, simulated floods and damage by section."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import TypeVar

import numpy as np

from ...bounds import cell_within, field_within, required_rows, rising_cells, row_error
from ...cells import fold, parse_text
from ...dam import Column, Dam
from ...errors import DamError, InputError
from ...failure import erosion, river
from ...failure.erosion import Floats, GrassCover
from ...failure.fragility import Bank
from ...failure.river import DischargeStatistics, HydrographClasses
from ...language import tr
from ...notes import Note, assumed, failed
from ...table import Table
from .levee_settings import LeveeSettings

T = TypeVar("T")
_MOST_M3S = 1e6
_MOST_JPY = 1e15
_HIGHEST_M = 5000.0


@dataclass(frozen=True)
class Hydraulics:
    bank: Bank
    rating_a: float
    rating_b_m: float
    base_m: float
    duration_s: float

    def peak_level_m(self, discharge_m3s: Floats) -> Floats:
        return river.rating_level_m(discharge_m3s, self.rating_a, self.rating_b_m)


@dataclass
class Segment:
    """A segment that cannot be assessed has no `hydraulics`, and its notes say why."""

    row: int
    seg_id: str
    branch: str
    section: str
    hydraulics: Hydraulics | None = None
    downstream: float | None = None
    """Rises in the direction of flow."""
    damage_jpy: float | None = None
    notes: list[Note] = field(default_factory=list)


def read_segments(table: Table, settings: LeveeSettings, has_floods: bool) -> list[Segment]:
    required_rows(table)
    for heading in ("crest_m", "rating_a", "rating_b"):
        table.require(heading)
    columns = {fold(heading): (Column(heading),) for heading in table.columns}
    cells = [Dam("", None, row, columns) for row in table.rows]
    repeats = Counter(each.text("seg_id") for each in cells)
    segments = []
    for row, each in enumerate(cells):
        seg_id = each.text("seg_id")
        if not seg_id or repeats[seg_id] > 1:
            seg_id = f"{seg_id}#{row + 1}"
        segment = Segment(row, seg_id, each.text("branch"), each.text("section") or seg_id)
        try:
            segment.downstream = (
                each.number("order") if "order" in columns else _negated(each.number("kp_km"))
            )
            segment.damage_jpy = field_within(each, "damage_jpy", 0, _MOST_JPY)
            segment.hydraulics = _HydraulicsReader(each, settings, segment.notes).read(has_floods)
        except DamError as error:
            segment.notes.append(failed(str(error)))
        segments.append(segment)
    return segments


def _negated(value: float | None) -> float | None:
    return None if value is None else -value


class _HydraulicsReader:
    def __init__(self, cells: Dam, settings: LeveeSettings, notes: list[Note]) -> None:
        self._cells, self._settings, self._notes = cells, settings, notes
        self._defaults: list[str] = []

    def read(self, has_floods: bool) -> Hydraulics:
        settings = self._settings
        crest_m = self._number("crest_m", -100, _HIGHEST_M)
        rating_a, rating_b_m = self._number("rating_a", 1e-6, 1e6), self._number("rating_b", -_HIGHEST_M, 100)
        if crest_m <= -rating_b_m:
            raise DamError(
                tr(
                    "The crest lies below the river bed of the rating curve. Check crest_m and the sign of "
                    "rating_b."
                )
            )
        slope = self._number("slope_dn", 0.1, 50, settings.slope_h_per_v)
        bank = Bank(
            crest_m,
            float(erosion.head_factor(slope, settings.friction, settings.discharge_coefficient)),
            self._cover(),
            self._number("level_bias", -5, 5, settings.level_bias_m),
            self._number("level_sd", 0, 5, settings.level_sd_m),
            field_within(self._cells, "crest_bias", -5, 5) or 0.0,
            self._number("crest_sd", 0, 5, settings.crest_sd_m),
        )
        # Simulated floods bring their own duration and base flow.
        base_m = -rating_b_m if has_floods else self._number("base_m", -100, _HIGHEST_M, -rating_b_m)
        hours = 0.0 if has_floods else self._number("duration_h", 0.01, 1e4, settings.duration_h)
        if self._defaults:
            self._notes.append(assumed(tr("Assumed: {values}.").format(values=", ".join(self._defaults))))
        return Hydraulics(bank, rating_a, rating_b_m, base_m, 3600 * hours)

    def _number(self, name: str, least: float, most: float, default: float | None = None) -> float:
        if (value := field_within(self._cells, name, least, most)) is not None:
            return value
        if default is None:
            raise DamError(tr("{field} is empty. Fill it in.").format(field=name))
        self._defaults.append(f"{name} {default + 0.0:g}")
        return default

    def _cover(self) -> GrassCover:
        settings, written = self._settings, fold(self._cells.text("cover"))
        name = erosion.COVER_OF_WORD.get(written, written) or settings.cover
        if name not in erosion.COVERS:
            raise DamError(tr('cover is "{value}". Write good, average, poor or bare.').format(value=written))
        if not written:
            self._defaults.append(f"cover {name}")
        cover = erosion.COVERS[name]
        values = []
        for heading, most, setting, tabled in (
            ("uc_ms", 20, settings.critical_velocity_ms, cover.critical_velocity_ms),
            ("uc_sd", 10, settings.critical_velocity_sd_ms, cover.critical_velocity_sd_ms),
            ("work_limit", 1e9, settings.work_limit_m3s2, cover.work_limit_m3s2),
        ):
            # The dialog's values describe the dialog's cover, not a different one that the segment names.
            own = field_within(self._cells, heading, 0, most)
            if own is None and setting is not None and name == settings.cover:
                own = self._number(heading, 0, most, setting)
            values.append(tabled if own is None else own)
        return GrassCover(*values)


def read_discharges(table: Table) -> dict[str, dict[str, DischargeStatistics]]:
    """Return the statistics by branch, then by climate. The branch "" serves those that have none."""
    discharge_column, p_column = table.require("q_m3s"), table.require("p_exceed", "return_yr")
    by_years = fold(p_column) == "return_yr"
    found: dict[str, dict[str, DischargeStatistics]] = defaultdict(dict)
    for (branch, climate), rows in _grouped(table, "branch", "climate").items():
        rows.sort(key=lambda row: table.required_number(row, discharge_column))
        discharges = rising_cells(table, rows, discharge_column, 1e-6, _MOST_M3S)
        p_exceed = [
            1 / cell_within(table, row, p_column, 1, 1e300)
            if by_years
            else cell_within(table, row, p_column, 0, 1)
            for row in rows
        ]
        for row, value, previous in zip(rows[1:], p_exceed[1:], p_exceed):
            if value > previous:
                raise row_error(table, row, tr("A larger flood cannot be more likely. Correct the row."))
        if len(rows) < 2:
            raise row_error(table, rows[0], tr("Each branch and climate needs two or more discharges."))
        found[branch][climate] = DischargeStatistics(np.array(discharges), np.maximum(p_exceed, 1e-300))
    return found


def read_floods(table: Table, settings: LeveeSettings) -> dict[str, HydrographClasses]:
    """Return the hydrograph classes by branch."""
    table.require("flood")
    time_column, discharge_column = table.require("time_h", "time_s"), table.require("q_m3s")
    seconds = 3600.0 if fold(time_column) == "time_h" else 1.0
    floods = defaultdict(list)
    for (branch, _), rows in _grouped(table, "branch", "flood").items():
        time_s = seconds * np.array(rising_cells(table, rows, time_column, -math.inf, math.inf))
        discharge = np.array([cell_within(table, row, discharge_column, 0, _MOST_M3S) for row in rows])
        if len(rows) < 3 or not discharge.any():
            raise row_error(table, rows[0], tr("A flood needs three or more times, and some discharge."))
        floods[branch].append((time_s, discharge))
    return {branch: _classes(table.name, some, settings) for branch, some in floods.items()}


def _classes(name: str, floods: list[tuple[Floats, Floats]], settings: LeveeSettings) -> HydrographClasses:
    target = settings.target_m3s or float(np.median([discharge.max() for _, discharge in floods]))
    if settings.target_m3s:
        floods = [
            flood for flood in floods if abs(flood[1].max() - target) <= settings.target_tolerance * target
        ]
    if len(floods) < river.FEWEST_FLOODS:
        raise InputError(
            tr(
                "{table} has {count} floods near the target peak, but three classes need {least}. "
                "Add floods, or change the target."
            ).format(table=name, count=len(floods), least=river.FEWEST_FLOODS)
        )
    threshold = (settings.overflow_m3s or target / 2) / target
    if threshold >= 1:
        raise InputError(
            tr(
                "The discharge that sorts floods by duration must be below their peak of {peak:g} m³/s."
            ).format(peak=target)
        )
    return river.classify_hydrographs(floods, threshold)


def read_section_damage(table: Table) -> dict[tuple[str, str], float]:
    """Return the damage by branch and section."""
    table.require("section")
    column, damage = table.require("damage_jpy"), {}
    for key, rows in _grouped(table, "branch", "section").items():
        if len(rows) > 1:
            raise row_error(table, rows[1], tr("This section has a damage already. Keep one row for it."))
        if table.number(rows[0], column) is not None:
            damage[key] = cell_within(table, rows[0], column, 0, _MOST_JPY)
    return damage


def for_branch(by_branch: Mapping[str, T], branch: str, table: Table) -> T:
    """A layer without branches also takes the rows of a table that names just one."""
    keys: Iterable[str] = by_branch if not branch and len(by_branch) == 1 else (branch, "")
    for key in keys:
        if key in by_branch:
            return by_branch[key]
    raise DamError(
        tr('{table} has no rows for the branch "{branch}". Add them.').format(table=table.name, branch=branch)
    )


def _grouped(table: Table, first: str, second: str) -> dict[tuple[str, str], list[int]]:
    columns = (table.find(first) or "", table.find(second) or "")
    groups = defaultdict(list)
    for row in required_rows(table):
        cells = table.rows[row]
        groups[parse_text(cells.get(columns[0])), parse_text(cells.get(columns[1]))].append(row)
    return groups
