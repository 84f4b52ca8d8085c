"""Matching the dams of a layer with their results in a study folder."""

from __future__ import annotations

import math

from shapely.geometry import Point

from ...dam import Dam
from ...errors import DamError
from ...language import tr
from ...progress import Progress, tracked
from ...table import Table
from ..dam_table import DamTable
from .folder import Study, StudyDam


def entry_of(study: Study, dam: Dam) -> StudyDam:
    """Return a dam's result, unless the dam has been edited since or only shares its id."""
    entry = study.dam(dam.dam_id)
    for field, simulated in (("height_m", entry.height_m), ("volume_m3", entry.volume_m3)):
        if not math.isclose(dam.size(field) or simulated, simulated, rel_tol=1e-5):
            raise DamError(
                tr("Its size differs from that in the study folder. Run the breach simulation again.")
            )
    return entry


def dams_of(study: Study, progress: Progress) -> DamTable:
    """Return the dams that a study simulated. One whose result is damaged keeps a row with its id."""
    columns = {"dam_id": str, "name": str, "height_m": float, "volume_m3": float}
    rows, points = [], []
    for dam_id in tracked(study.dam_ids, progress):
        try:
            entry = study.dam(dam_id)
        except DamError:
            entry = None
        rows.append({name: getattr(entry, name, None) or None for name in columns} | {"dam_id": dam_id})
        points.append(entry and Point(entry.point))
    return DamTable(Table(study.folder.name, columns, rows, points, study.crs))
