"""Which pond lies next downstream: the one with the smallest catchment that holds this pond's outlet."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree
from shapely.geometry import Point
from shapely.prepared import prep

from ...dam import Dam
from ...errors import DamError
from ...gis.outline import Outlines
from ...language import tr
from ...notes import Note, assumed
from ...progress import Progress, tracked
from ..dam_table import DamResult

# No catchment is longer than this many times the square root of its area.
_LONGEST_SHAPE = 5.0
_POND_LENGTH_M = 500.0


@dataclass(frozen=True)
class Outfall:
    """Where a pond's water leaves it, and the catchment above that."""

    x_m: float
    y_m: float
    area_m2: float
    outline: bytes  # packed


def may_lie_below(dams: Sequence[Dam], points_m: np.ndarray, upper: np.ndarray) -> np.ndarray:
    """Return the mask of the dams whose registered catchment could reach one of the `upper` dams."""
    placed = np.isfinite(points_m).all(axis=1)
    near = np.zeros(len(dams), bool)
    if (placed & upper).any() and (placed & ~upper).any():
        others = np.flatnonzero(placed & ~upper)
        distance_m = cKDTree(points_m[placed & upper]).query(points_m[others])[0]
        near[others] = distance_m <= [_reach_m(dams[row]) for row in others]
    return near


def _reach_m(dam: Dam) -> float:
    try:
        return _POND_LENGTH_M + _LONGEST_SHAPE * 1000 * (dam.size("catch_km2") or 0) ** 0.5
    except DamError:
        return 0.0


def link_ponds(
    dams: Sequence[Dam], outfalls: Mapping[int, Outfall], progress: Progress
) -> dict[int, DamResult]:
    """Return, by row, the `next_dam` to fill in and what there is to say. A register's own link is kept."""
    below, twins = _containing(outfalls, progress)
    next_ids = {dam.dam_id: dam.text("next_dam") for dam in dams}
    links = {}
    for row in sorted(outfalls):
        dam_id, filled = dams[row].dam_id, {}
        notes: list[Note] = []
        if row in twins:
            text = tr("{other} has the same catchment. Check both positions.")
            notes.append(assumed(text.format(other=dams[twins[row]].label)))
        if row in below and not next_ids[dam_id]:
            lower = dams[below[row]]
            if _leads_to(next_ids, lower.dam_id, dam_id):
                text = tr("In the DEM it drains to {other}, which next_dam puts upstream of it.")
                notes.append(assumed(text.format(other=lower.label)))
            else:
                filled["next_dam"] = next_ids[dam_id] = lower.dam_id
        links[row] = DamResult(notes=notes, filled=filled)
    return links


def _containing(outfalls: Mapping[int, Outfall], progress: Progress) -> tuple[dict[int, int], dict[int, int]]:
    """Return, by row, the next pond downstream, and another dam that has the very same outlet."""
    rows = sorted(outfalls, key=lambda row: (outfalls[row].area_m2, row))
    outlets = np.array([(outfalls[row].x_m, outfalls[row].y_m) for row in rows]).reshape(-1, 2)
    shapes = Outlines([outfalls[row].outline for row in rows])
    below: dict[int, int] = {}
    twins: dict[int, int] = {}
    for place in tracked(range(len(rows)), progress):
        shape, smaller = shapes[place], outlets[:place]
        in_box = ((smaller >= shape.bounds[:2]) & (smaller <= shape.bounds[2:])).all(axis=1)
        prepared = prep(shape)
        for upper in np.flatnonzero(in_box):
            if (outlets[upper] == outlets[place]).all():
                twins[rows[upper]], twins[rows[place]] = rows[place], rows[upper]
            elif rows[upper] not in below and prepared.intersects(Point(outlets[upper])):
                below[rows[upper]] = rows[place]
    return below, twins


def _leads_to(next_ids: Mapping[str, str], start: str, end: str) -> bool:
    seen = set()
    while start and start != end and start not in seen:
        seen.add(start)
        start = next_ids.get(start, "")
    return start == end
