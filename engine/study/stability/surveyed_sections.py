"""The `SECTIONS` table: surveyed cross-sections, one row a point."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...cells import fold, parse_text
from ...dam import Dam
from ...errors import DamError, InputError
from ...failure.section import Points
from ...failure.soil import CLAY_LOAM, LOAM, SANDY_LOAM, Retention
from ...language import tr
from ...messages import name_some
from ...progress import Progress
from ...table import Table

SOIL_FIELDS = ("gamma_knm3", "c_kpa", "phi_deg", "k_ms")
_SURFACE_NAMES = ("", "surface", "地表面")
_BASE_NAMES = ("base", "基盤")
_RETENTIONS = {
    **dict.fromkeys((fold("loam"), "壌土"), LOAM),
    **dict.fromkeys((fold("sandy loam"), "砂壌土"), SANDY_LOAM),
    **dict.fromkeys((fold("clay loam"), "埴壌土"), CLAY_LOAM),
}
# Elements need the surface to have one level at each x, so a wall is given this lean.
_WALL_LEAN = 0.02
_IDS_NAMED = 10


@dataclass(frozen=True)
class SurveyedPart:
    """The surface or a zone, with whichever soil values its rows give."""

    name: str
    points: Points
    soil_values: Mapping[str, float]
    retention: Retention | None


@dataclass(frozen=True)
class Survey:
    """x grows downstream, whichever way it grew in the table."""

    surface: SurveyedPart
    zones: tuple[SurveyedPart, ...]
    base_m: float | None


class Surveys:
    """A dam's rows are parsed when it is asked for, so that a bad section fails that dam alone."""

    def __init__(self, table: Table) -> None:
        self._table = table
        id_column = table.require("dam_id")
        self._x, self._z = table.require("x_m"), table.require("z_m")
        self._zone, self._retention = table.find("zone"), table.find("retention")
        self._soil_columns = {field: column for field in SOIL_FIELDS if (column := table.find(field))}
        self._rows: dict[str, list[int]] = defaultdict(list)
        for index in table.filled_rows():
            dam_id = parse_text(table.rows[index].get(id_column))
            if not dam_id:
                message = tr("{table}, row {row}: {field} is empty. Fill it in or delete the row.")
                raise InputError(message.format(table=table.name, row=index + 1, field=id_column))
            self._rows[dam_id].append(index)

    def warn_of_unused(self, dams: Sequence[Dam], progress: Progress) -> None:
        unused = sorted(self._rows.keys() - {dam.dam_id for dam in dams})
        if unused:
            message = tr("{table} has sections for ids that are not among the dams: {ids}")
            progress.warn(message.format(table=self._table.name, ids=name_some(unused, _IDS_NAMED)))

    def of(self, dam: Dam) -> Survey | None:
        if dam.dam_id not in self._rows:
            return None
        try:
            return self._survey(self._rows[dam.dam_id])
        except InputError as error:
            raise DamError(str(error)) from None

    def _survey(self, indexes: Sequence[int]) -> Survey:
        table = self._table
        surface: list[int] = []
        base: list[int] = []
        zones: dict[str, list[int]] = defaultdict(list)
        for index in indexes:
            name = self._text(index, self._zone)
            rows = (
                surface
                if fold(name) in _SURFACE_NAMES
                else base
                if fold(name) in _BASE_NAMES
                else zones[name]
            )
            rows.append(index)
        if len(surface) < 3:
            message = tr("{table} needs three or more surface points for this dam.")
            raise DamError(message.format(table=table.name))
        x_m = [table.required_number(index, self._x) for index in surface]
        direction = 1 if x_m[-1] > x_m[0] else -1
        turned = np.flatnonzero(direction * np.diff(x_m) < 0)
        if len(turned):
            message = tr(
                "{table}, row {row}: the surface turns back. List its points from the pond to downstream."
            )
            raise DamError(message.format(table=table.name, row=surface[turned[0] + 1] + 1))
        return Survey(
            self._part("", surface, direction),
            tuple(self._part(name, rows, direction) for name, rows in zones.items()),
            min((table.required_number(index, self._z) for index in base), default=None),
        )

    def _part(self, name: str, indexes: Sequence[int], direction: int) -> SurveyedPart:
        table = self._table
        points = [
            (direction * table.required_number(i, self._x), table.required_number(i, self._z))
            for i in indexes
        ]
        values: dict[str, float] = {}
        retention = None
        for index in indexes:
            for field, column in self._soil_columns.items():
                value = table.number(index, column)
                if value is not None and values.setdefault(field, value) != value:
                    message = tr("{table}, row {row}: {field} differs from an earlier row of the same zone.")
                    raise DamError(message.format(table=table.name, row=index + 1, field=column))
            retention = self._retention_at(index) or retention
        return SurveyedPart(name, tuple(points) if name else _without_walls(points), values, retention)

    def _retention_at(self, index: int) -> Retention | None:
        name = fold(self._text(index, self._retention).replace("_", " "))
        if name and name not in _RETENTIONS:
            message = tr("{table}, row {row}: retention must be loam, sandy loam or clay loam.")
            raise DamError(message.format(table=self._table.name, row=index + 1))
        return _RETENTIONS.get(name)

    def _text(self, index: int, column: str | None) -> str:
        return parse_text(self._table.rows[index].get(column)) if column else ""


def _without_walls(points: Sequence[tuple[float, float]]) -> Points:
    leaning = [points[0]]
    for previous, (x_m, z_m) in zip(points, points[1:]):
        if (x_m, z_m) != previous:
            least_step_m = max(_WALL_LEAN * abs(z_m - previous[1]), 1e-3)
            leaning.append((max(x_m, leaning[-1][0] + least_step_m), z_m))
    return tuple(leaning)
