"""What the solver is asked, and what it answers.

Cells are squares addressed by (row, column). Rows run south and columns east; either may be negative.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

import numpy as np
from numpy.typing import NDArray


@dataclass(frozen=True)
class TerrainPatch:
    """A rectangle of ground. A NaN bed is outside the model: the sea, or beyond the DEM."""

    bed_m: NDArray[np.float32]
    manning_n: NDArray[np.float32] | float
    # Cells that water cannot enter, such as the breached pond and its embankment.
    wall: NDArray[np.bool_] | None = None


class Terrain(Protocol):
    """Ground without bounds, read piece by piece as the flood reaches it."""

    @property
    def cell_m(self) -> float: ...

    def read(self, row: int, column: int, height: int, width: int) -> TerrainPatch: ...


@dataclass(frozen=True)
class Cells:
    rows: NDArray[np.int32]
    columns: NDArray[np.int32]

    def __len__(self) -> int:
        return len(self.rows)


@dataclass(frozen=True)
class Inflow:
    """Water added without momentum, shared equally by the cells."""

    cells: Cells
    # Volume released from the start up to each time in seconds; takes and returns arrays.
    released_m3: Callable[[NDArray[np.float64]], NDArray[np.float64]]
    # When the source counts as empty, for the stopping rule.
    end_s: float


@dataclass(frozen=True)
class FloodProblem:
    terrain: Terrain
    inflows: tuple[Inflow, ...] = ()
    # Water at rest at the start: cells and their depths in metres.
    initial_water: tuple[Cells, NDArray[np.float32]] | None = None
    # None applies the stopping rule for breaches.
    duration_s: float | None = None
    # Whether cells outside the model let water out, or are walls.
    open_boundary: bool = True
    # Shallower water is kept, but does not count as wet.
    wet_depth_m: float = 0.01
    arrival_depth_m: float = 0.01
    gauges: Cells | None = None
    gauge_interval_s: float = 10.0
    threads: int = 1
    # A flood that outgrows either limit raises `DamError`.
    max_cells: int = 8_000_000
    max_steps: int = 1_000_000
    # East and north velocities of the cells of `initial_water`, if it is not at rest.
    initial_velocity_ms: tuple[NDArray[np.float32], NDArray[np.float32]] | None = None
    # Water this thin clings to the ground, so drained land costs nothing. It stays in the volume balance.
    film_m: float = 1e-4
    # The share of a cell that the waves of both directions together may cross in a step.
    courant: float = 0.9
    # Whether the result also lists the cells that never held `wet_depth_m`, but did hold some water.
    list_films: bool = False


@dataclass(frozen=True)
class GaugeSeries:
    """Arrays of shape (times, gauges)."""

    time_s: NDArray[np.float64]
    depth_m: NDArray[np.float32]
    level_m: NDArray[np.float64]
    east_ms: NDArray[np.float32]
    north_ms: NDArray[np.float32]


@dataclass(frozen=True)
class FloodResult:
    """One entry for each cell that was ever wet, row by row."""

    cells: Cells
    max_depth_m: NDArray[np.float32]
    max_speed_ms: NDArray[np.float32]
    # NaN where the water never reached the arrival depth.
    arrival_s: NDArray[np.float32]
    final_depth_m: NDArray[np.float32]
    supplied_m3: float
    stored_m3: float
    outflow_m3: float
    # The outside cells that water left through, and how much each took.
    outlets: Cells
    outlet_m3: NDArray[np.float64]
    duration_s: float
    # The stopping rule ran into its time limit while the flood was still growing.
    cut_short: bool
    steps: int
    cell_updates: int
    solver_seconds: float
    series: GaugeSeries | None = None

    @property
    def mass_error(self) -> float:
        """Water gained or lost by the numerics, as a share of all that was supplied."""
        if self.supplied_m3 <= 0:
            return 0.0
        return abs(self.stored_m3 + self.outflow_m3 - self.supplied_m3) / self.supplied_m3
