"""What staff correct after a site visit: where a dam would breach, and what the DEM misses."""

from __future__ import annotations

import math
from collections.abc import Collection
from typing import Any

import numpy as np

from ...cells import fold, parse_text
from ...errors import InputError
from ...flood.terrain_edit import TerrainEdit
from ...gis.crs import require_crs, table_points, transform_points
from ...language import tr
from ...messages import name_some
from ...progress import Progress
from ...table import Table
from ..ground.terrain import DemTerrain

_RAISES = {
    **dict.fromkeys(("cut", "culvert", "lower", "channel", "切下げ", "切土", "暗渠", "水路"), False),
    **dict.fromkeys(("raise", "wall", "bank", "嵩上げ", "盛土", "壁", "堤防"), True),
}


def read_breach_points(
    table: Table, dam_ids: Collection[str], crs: str, progress: Progress
) -> dict[str, tuple[float, float]]:
    """Return each corrected dam's breach point in `crs`."""
    column = table.require("dam_id")
    points: dict[str, tuple[float, float]] = {}
    for index, (row, point) in enumerate(zip(table.rows, table_points(table, crs))):
        dam_id = parse_text(row[column])
        if point is None or not dam_id or dam_id in points:
            raise InputError(
                tr("{table}, row {row}: each breach point needs a position and a dam_id of its own.").format(
                    table=table.name, row=index + 1
                )
            )
        points[dam_id] = point
    if unknown := [dam_id for dam_id in points if dam_id not in dam_ids]:
        progress.warn(
            tr("{table}: {count} breach points match none of the dams and are not used: {ids}").format(
                table=table.name, count=len(unknown), ids=name_some(unknown, 10)
            )
        )
    return points


def read_terrain_edits(table: Table, terrain: DemTerrain) -> list[TerrainEdit]:
    """Read lines with the optional fields `action`, `width_m`, and `level_m` or `height_m`.

    A bare line is a culvert: the ground along it is cut to a straight grade between its ends.
    """
    columns = {name: table.find(name) for name in ("width_m", "level_m", "height_m")}
    action_column = table.find("action", "kind", "type", "種別")
    edits = []
    for index, row in enumerate(table.rows):
        place = tr("{table}, row {row}").format(table=table.name, row=index + 1)
        numbers = {name: table.number(index, column) if column else None for name, column in columns.items()}
        action = fold(parse_text(row[action_column])) if action_column else ""
        if action and action not in _RAISES:
            raise InputError(
                tr('{place}: the action "{action}" is not known. Write cut or raise.').format(
                    place=place, action=action
                )
            )
        raises = _RAISES[action] if action else (numbers["height_m"] or 0) > 0
        geometry = table.geometries[index] if table.geometries is not None else None
        if geometry is None or not geometry.geom_type.endswith("LineString"):
            raise InputError(tr("{place}: a terrain edit must be a line.").format(place=place))
        for part in getattr(geometry, "geoms", [geometry]):
            x, y = np.array(part.coords)[:, :2].T
            line = np.column_stack(
                transform_points(require_crs(table.crs, table.name), terrain.grid.crs, x, y)
            )
            if not action and numbers["level_m"] is not None:
                # With no action named, the ground is set to the level from above and below alike.
                edits.append(_edit(place, line, not raises, numbers, terrain))
            edits.append(_edit(place, line, raises, numbers, terrain))
    return edits


def _edit(
    place: str, line: Any, raises: bool, numbers: dict[str, float | None], terrain: DemTerrain
) -> TerrainEdit:
    ends_m = [_ground_m(terrain, *end) for end in (line[0], line[-1])]
    width_m, level_m, height_m = numbers["width_m"] or 0.0, numbers["level_m"], numbers["height_m"]
    if level_m is not None:
        return TerrainEdit(line, raises, width_m, (level_m, level_m))
    if height_m is not None:
        return TerrainEdit(line, raises, width_m, None, abs(height_m))
    if raises:
        raise InputError(tr("{place}: a wall needs height_m or level_m.").format(place=place))
    if any(map(math.isnan, ends_m)):
        raise InputError(
            tr("{place}: the line ends in the sea or outside the DEM. Shorten it, or give level_m.").format(
                place=place
            )
        )
    return TerrainEdit(line, raises, width_m, (ends_m[0], ends_m[1]))


def _ground_m(terrain: DemTerrain, x: float, y: float) -> float:
    if math.isnan(x):
        return math.nan
    return float(terrain.read(*terrain.grid.cell_at(x, y), 1, 1).bed_m[0, 0])
