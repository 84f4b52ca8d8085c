"""Ponds in series: which ponds a flood reaches, and a chain of them failing together."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...errors import DamError
from ...progress import Progress
from ..ground.terrain import DemTerrain
from ..store.flood_record import FloodRecord
from .breach_plan import BreachPlan
from .flood_source import FloodSource
from .flood_task import without_unmoved_toe

# A register's point may lie on the bank; a film of water threatens no pond.
_REACH_M, _REACH_DEPTH_M = 20.0, 0.1


@dataclass(frozen=True)
class Link:
    """One pond's breach within a chain."""

    index: int
    key: str
    record: FloodRecord
    start_s: float
    # The other ponds that its water reaches, with the seconds from its breach.
    reached_s: dict[int, float]


class PondChains:
    def __init__(self, plan: BreachPlan, source: FloodSource, terrain: DemTerrain) -> None:
        self._plan, self._source, self._terrain, self._grid = plan, source, terrain, terrain.grid
        self._placed = np.flatnonzero(np.isfinite(plan.xy[:, 0]))
        self._tree = cKDTree(plan.xy[self._placed])

    def single(self, index: int, progress: Progress, added_m3: float = 0.0, start_s: float = 0.0) -> Link:
        task = without_unmoved_toe(self._terrain, self._plan.task(index, added_m3))
        record = self._source.get(task, progress)
        return Link(index, task.key, record, start_s, self._reached_s(index, record))

    def cascade(self, index: int, progress: Progress) -> tuple[list[Link], list[int]]:
        """Breach each lower pond that the water reaches, with the storage from above added to its own.

        Return the chain, and the reached ponds that could not be simulated.
        """
        chain, left_out = [self.single(index, progress)], []
        tried = {index}
        while arrivals := [
            (link.start_s + after_s, lower)
            for link in chain
            for lower, after_s in link.reached_s.items()
            if lower not in tried
        ]:
            start_s, lower = min(arrivals)
            tried.add(lower)
            # The latest breach that reaches this pond already carries the water of those above it.
            feeder = next(link for link in reversed(chain) if lower in link.reached_s).record.facts
            try:
                link = self.single(lower, progress, feeder.volume_m3, start_s)
            except DamError:
                left_out.append(lower)
                continue
            # Water that backs up against a higher pond's toe does not fill it.
            if link.record.facts.toe_level_m < feeder.toe_level_m:
                chain.append(link)
        return chain, left_out

    def _reached_s(self, index: int, record: FloodRecord) -> dict[int, float]:
        deep = record.depth_m >= _REACH_DEPTH_M
        if not deep.any():
            return {}
        x, y = self._grid.centres(record.cells.rows[deep], record.cells.columns[deep])
        reach_m = max(_REACH_M, self._grid.cell_x)
        centre = ((x.min() + x.max()) / 2, (y.min() + y.max()) / 2)
        radius_m = max(np.ptp(x), np.ptp(y)) / 2 + reach_m
        arrival_s, reached_s = record.arrival_s[deep], {}
        for other in sorted(self._placed[self._tree.query_ball_point(centre, radius_m, p=np.inf)].tolist()):
            pond_x, pond_y = self._plan.xy[other]
            near = (x - pond_x) ** 2 + (y - pond_y) ** 2 <= reach_m**2
            if other != index and near.any():
                reached_s[other] = float(np.nanmin(arrival_s[near]))
        return dict(sorted(reached_s.items(), key=lambda entry: entry[1]))
