"""Finding each dam's pond in a layer of water surfaces."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...cells import parse_text
from ...errors import InputError
from ...flood.siting import POINT_ERROR_M
from ...gis.crs import require_crs, transform_geometry
from ...language import tr
from ...progress import Progress, tracked
from ...table import Table

# An outline with the right id but this far from the dam belongs to another register.
_SAME_ID_REACH_M = 1000.0


class PondOutlines:
    """An outline is matched by `dam_id` where it has one, else by lying at the dam's point."""

    def __init__(self, table: Table, crs: str, progress: Progress) -> None:
        id_column = table.find("dam_id")
        self._shapes, self._ids = [], []
        for row, geometry in zip(tracked(table.rows, progress), table.geometries or ()):
            if geometry is not None and geometry.area > 0:
                self._shapes.append(transform_geometry(require_crs(table.crs, table.name), crs, geometry))
                self._ids.append(parse_text(row.get(id_column)) if id_column else "")
        if not self._shapes:
            raise InputError(
                tr("{layer} has no polygons. Choose the ponds' outlines.").format(layer=table.name)
            )
        self._bounds = np.array([shape.bounds for shape in self._shapes])

    def find(self, dam_id: str, point: Any) -> Any | None:
        xy = np.array([point.x, point.y])
        near = (
            (self._bounds[:, :2] - _SAME_ID_REACH_M <= xy) & (xy <= self._bounds[:, 2:] + _SAME_ID_REACH_M)
        ).all(axis=1)
        for wanted_id, reach_m in ((dam_id, _SAME_ID_REACH_M), ("", POINT_ERROR_M)):
            shapes = [self._shapes[index] for index in np.flatnonzero(near) if self._ids[index] == wanted_id]
            nearest = min(shapes, key=point.distance, default=None)
            if nearest is not None and point.distance(nearest) <= reach_m:
                return nearest
        return None
