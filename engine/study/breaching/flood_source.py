"""Getting a task's flood: from the study folder if it is there and still true, else by simulating it."""

from __future__ import annotations

import threading
from pathlib import Path

from ...flood.solver import prepare
from ...progress import Progress
from ..ground.terrain import DemTerrain
from ..store.flood_record import FloodRecord
from ..store.folder import flood_path
from .cluster import Cluster
from .flood_task import FloodTask, run_flood


class FloodSource:
    """Threads may share it."""

    def __init__(self, folder: Path, terrain: DemTerrain, cluster: Cluster | None) -> None:
        self._folder, self._terrain, self._cluster = folder, terrain, cluster
        self._lock = threading.Lock()
        self._is_prepared = False
        self.simulated = self.reused = 0

    def get(self, task: FloodTask, progress: Progress) -> FloodRecord:
        path = flood_path(self._folder, task.key)
        record = FloodRecord.load(path)
        # Comparing the ground itself, not file dates, spares the floods that a change does not touch.
        if record is not None and record.facts.terrain_digest == self._terrain.digest(record.terrain_windows):
            with self._lock:
                self.reused += 1
            return record
        if self._cluster is not None:
            record = self._cluster.run_flood(task, progress)
        else:
            self._prepare(progress)
            record = run_flood(self._terrain, task, progress)
        record.save(path)
        with self._lock:
            self.simulated += 1
        return record

    def _prepare(self, progress: Progress) -> None:
        """Load the solver only once a flood needs it: a finished study reruns without."""
        with self._lock:
            if not self._is_prepared:
                prepare(progress)
                self._is_prepared = True
