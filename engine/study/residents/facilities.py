"""The schools, hospitals, shelters and other facilities that each flood reaches."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...cells import parse_text
from ...dam import Dam
from ...flood.problem import Cells
from ...language import tr
from ...table import Table
from ..fields import ResultField
from ..result_table import result_table
from ..store.flood_record import FloodRecord
from .feature_cells import FeatureCells

# With those of the national data on public facilities, hospitals, shelters and schools.
_NAME_HEADINGS = (
    "name",
    "名称",
    "施設名",
    "施設名称",
    "施設・場所名",
    "P02_005",
    "P04_002",
    "P20_002",
    "P29_004",
)


@dataclass(frozen=True)
class Reach:
    """One flood at one facility: the worst of the cells that the facility touches."""

    dam: Dam
    row: int
    name: str
    depth_m: float
    speed_ms: float
    arrival_s: float
    walking: int


def reaches_in(
    dam: Dam, flood: FloodRecord, wet: np.ndarray, walking: np.ndarray, facilities: FeatureCells
) -> list[Reach]:
    touched, features = facilities.on(Cells(flood.cells.rows[wet], flood.cells.columns[wet]))
    touched = np.flatnonzero(wet)[touched]
    name_column = facilities.table.find(*_NAME_HEADINGS)
    reaches = []
    for row in np.unique(features).tolist():
        cells = touched[features == row]
        name = parse_text(facilities.table.rows[row].get(name_column)) if name_column else ""
        reaches.append(
            Reach(
                dam,
                row,
                name or tr("Row {row}").format(row=row + 1),
                depth_m=round(float(flood.depth_m[cells].max()), 3),
                speed_ms=round(float(flood.speed_ms[cells].max()), 3),
                arrival_s=round(float(np.fmin.reduce(flood.arrival_s[cells])), 1),
                walking=int(walking[cells].max()),
            )
        )
    return sorted(reaches, key=lambda reach: reach.arrival_s)


def reaches_table(reaches: Sequence[Reach], facilities: Table | None) -> Table:
    """Return a row for each dam and facility, with the facility's shape and its own fields."""
    ours = [
        ResultField("dam_id", str, tr("Dam id")),
        ResultField("dam_name", str, tr("Dam")),
        ResultField("facility", str, tr("Facility")),
        ResultField("depth_m", float, tr("Greatest depth (m)")),
        ResultField("speed_ms", float, tr("Greatest speed (m/s)")),
        ResultField("arrival_s", float, tr("Arrival time (s)")),
        ResultField("walking", int, tr("Walking difficulty")),
    ]
    facilities = facilities or Table("", {}, [], [])
    # A facility that two floods reach would repeat its fid, which a GeoPackage refuses.
    taken, renamed = {*(field.name for field in ours), "fid"}, {}
    for column in facilities.columns:
        name = column
        while name.casefold() in taken:
            name = f"u_{name}"
        renamed[column] = name
        taken.add(name.casefold())
    rows = [
        {
            "dam_id": reach.dam.dam_id,
            "dam_name": reach.dam.name or None,
            "facility": reach.name,
            "depth_m": reach.depth_m,
            "speed_ms": reach.speed_ms,
            "arrival_s": reach.arrival_s,
            "walking": reach.walking,
        }
        | {name: facilities.rows[reach.row].get(column) for column, name in renamed.items()}
        for reach in reaches
    ]
    table = result_table(ours, rows, tr("Facilities reached"))
    return replace(
        table,
        columns={**table.columns, **{renamed[column]: kind for column, kind in facilities.columns.items()}},
        geometries=[(facilities.geometries or [])[reach.row] for reach in reaches],
        crs=facilities.crs,
    )
