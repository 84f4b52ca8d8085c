"""Series at the gauges, interpolated between steps so that measuring does not change the flood."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import NDArray

from ..problem import Cells, FloodProblem, GaugeSeries
from . import layout
from .ground import Ground


class GaugeRecorder:
    def __init__(self, problem: FloodProblem, gauges: Cells, ground: Ground) -> None:
        self._ground = ground
        self._interval_s = problem.gauge_interval_s
        self._blocks, self._lanes = ground.locate(gauges)
        cells = zip(gauges.rows.tolist(), gauges.columns.tolist())
        self._bed_m = np.array([problem.terrain.read(*cell, 1, 1).bed_m[0, 0] for cell in cells], dtype=float)
        self._seen_s = 0.0
        self._seen = self._read()
        self._samples = [self._seen]

    @property
    def next_s(self) -> float:
        """When the next sample is due. Observe the steps just before and just after it."""
        return len(self._samples) * self._interval_s

    def observe(self, time_s: float) -> None:
        now = self._read()
        while self.next_s <= time_s:
            share = (self.next_s - self._seen_s) / (time_s - self._seen_s)
            self._samples.append(self._seen + np.float32(share) * (now - self._seen))
        self._seen_s, self._seen = time_s, now

    def series(self) -> GaugeSeries:
        """The samples so far, closed by the last state observed."""
        times_s = [number * self._interval_s for number in range(len(self._samples))]
        samples = list(self._samples)
        if not math.isclose(times_s[-1], self._seen_s):
            times_s.append(self._seen_s)
            samples.append(self._seen)
        depth_m, east_ms, south_ms = np.array(samples, dtype=np.float32).transpose(2, 0, 1)
        return GaugeSeries(np.array(times_s), depth_m, self._bed_m + depth_m, east_ms, 0 - south_ms)

    def _read(self) -> NDArray[np.float32]:
        return self._ground.state[self._blocks, layout.DEPTH : layout.SOUTH_MS + 1, self._lanes]
