"""Cutting or raising the ground along a line: culverts, channels and walls that a DEM does not show."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray


@dataclass(frozen=True)
class TerrainEdit:
    """A cut never raises the ground and a wall never lowers it."""

    # Vertices as rows of x, y in metres.
    line: NDArray[np.float64]
    raises: bool
    width_m: float
    # The new ground at the line's start and end, straight between; None moves the ground by `shift_m`.
    levels_m: tuple[float, float] | None
    shift_m: float = 0.0

    def half_width_m(self, cell_m: float) -> float:
        # Any narrower, and a slanting line would be a chain of cells that touch only at their corners.
        return max(self.width_m / 2, cell_m / math.sqrt(2) * 1.001)

    def apply(
        self, bed_m: NDArray[np.float32], x: NDArray[Any], y: NDArray[Any], cell_m: float
    ) -> NDArray[np.float32]:
        """Return the edited bed of the cells centred on x, y."""
        distance_m, along = self._nearest(x, y)
        if self.levels_m is None:
            target_m = bed_m + (self.shift_m if self.raises else -self.shift_m)
        else:
            target_m = self.levels_m[0] + along * (self.levels_m[1] - self.levels_m[0])
        edited_m = (np.maximum if self.raises else np.minimum)(bed_m, target_m)
        return np.where(distance_m <= self.half_width_m(cell_m), edited_m, bed_m).astype(np.float32)

    def _nearest(self, x: NDArray[Any], y: NDArray[Any]) -> tuple[NDArray[Any], NDArray[Any]]:
        """Return each point's distance from the line, and how far along it (0 to 1) the nearest point is."""
        distance_m, along_m, passed_m = np.full(x.shape, np.inf), np.zeros(x.shape), 0.0
        for (start_x, start_y), (step_x, step_y) in zip(self.line, np.diff(self.line, axis=0)):
            length_m = math.hypot(step_x, step_y)
            if length_m > 0:
                share = np.clip(((x - start_x) * step_x + (y - start_y) * step_y) / length_m**2, 0, 1)
                apart_m = np.hypot(x - start_x - share * step_x, y - start_y - share * step_y)
                along_m = np.where(apart_m < distance_m, passed_m + share * length_m, along_m)
                distance_m = np.minimum(distance_m, apart_m)
                passed_m += length_m
        return distance_m, along_m / max(passed_m, 1e-9)
