"""The exclusive outcomes of ponds in series, each with a damage in which no place counts twice."""

from __future__ import annotations

from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from ...dam import Dam
from ...errors import DamError
from ...gis.raster import open_raster
from ...language import tr
from ...progress import Progress, tracked
from ...table import Table
from ..dam_table import DamTable
from ..fields import ResultField
from ..modes import read_damage_jpy
from ..result_table import result_table
from ..store.folder import Study, dam_folder
from ..store.study_dams import entry_of
from .overflow_case import Outcome


def outcome_table(
    outcomes: Sequence[Outcome], dams: DamTable, study: Study | None, progress: Progress
) -> Table:
    """Floods overlap, so the damage of several lies between the largest and the sum; a study tells where."""
    by_id = {dam.dam_id: dam for dam in dams.dams}
    damaged_cells = lru_cache(maxsize=64)(lambda dam_id: _damaged_cells(study, by_id[dam_id]))
    fields, rows = _fields(), []
    for outcome in tracked(sorted(outcomes, key=lambda each: (each.lowest, -each.probability)), progress):
        row: dict[str, Any] = dict.fromkeys(field.name for field in fields)
        row |= {"lowest": outcome.lowest, "failing": ", ".join(outcome.failing) or None}
        row |= {"count": len(outcome.failing), "p_outcome": outcome.probability}
        cells = [part for dam_id in outcome.failing if (part := damaged_cells(dam_id)) is not None]
        if cells and len(cells) == len(outcome.failing):
            each_jpy, row["damage_jpy"] = (
                [float(jpy.sum()) for _, jpy in cells],
                _worst_of_each_cell_jpy(cells),
            )
        else:
            try:
                each_jpy = [read_damage_jpy(by_id[dam_id]) for dam_id in outcome.failing]
            except DamError:
                rows.append(row)
                continue
            row["damage_jpy"] = float(sum(each_jpy)) if len(each_jpy) <= 1 else None
        row |= {"damage_lo": max(each_jpy, default=0.0), "damage_hi": float(sum(each_jpy))}
        if row["damage_jpy"] is not None:
            row["risk_jpy"] = outcome.probability * row["damage_jpy"]
        rows.append(row)
    return result_table(fields, rows, "outcomes")


def _fields() -> list[ResultField]:
    return [
        ResultField("lowest", str, tr("Lowest pond of the series")),
        ResultField("failing", str, tr("Ponds that fail")),
        ResultField("count", int, tr("Number of ponds that fail")),
        ResultField("p_outcome", float, tr("Yearly probability")),
        ResultField("damage_jpy", float, tr("Damage (JPY)")),
        ResultField("damage_lo", float, tr("Damage of the worst single pond (JPY)")),
        ResultField("damage_hi", float, tr("Sum of the ponds' damage (JPY)")),
        ResultField("risk_jpy", float, tr("Risk (JPY a year)")),
    ]


def _damaged_cells(study: Study | None, dam: Dam) -> tuple[np.ndarray, np.ndarray] | None:
    """Return a number for each damaged cell of the study's grid, and its damage."""
    if study is None or dam.dam_id not in study.dam_ids:
        return None
    try:
        entry_of(study, dam)
    except DamError:  # the dam has been edited since, so that flood is no longer its own
        return None
    path = dam_folder(study.folder, dam.dam_id) / "damage.tif"
    if not path.is_file():
        return None
    with open_raster(path) as raster:
        cell_jpy = np.nan_to_num(raster.read_all()).astype(float)
        rows, columns = study.grid.cells_at(*raster.grid.centres(*np.nonzero(cell_jpy)))
    return rows * 2**32 + columns, cell_jpy[cell_jpy != 0]


def _worst_of_each_cell_jpy(floods: Sequence[tuple[np.ndarray, np.ndarray]]) -> float:
    cells, where = np.unique(np.concatenate([cells for cells, _ in floods]), return_inverse=True)
    worst_jpy = np.zeros(len(cells))
    np.maximum.at(worst_jpy, where, np.concatenate([cell_jpy for _, cell_jpy in floods]))
    return float(worst_jpy.sum())
