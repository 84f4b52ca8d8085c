"""Where the water comes from: inflows, and what stands on the ground at the start."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...errors import DamError
from ...language import tr
from .. import scheme
from ..problem import Cells, FloodProblem
from . import clock, layout
from .ground import Ground

# A surface that differs from its neighbours' by less than this is a lake's.
_LEVEL_WITHIN_M = 1e-3


class Sources(NamedTuple):
    """The inflows, with one entry for each cell of each."""

    blocks: NDArray[np.intp]
    lanes: NDArray[np.intp]
    # The entries of inflow k run from `starts[k]` to `starts[k + 1]`.
    starts: NDArray[np.intp]
    # The depth that each inflow has added to each of its cells, at `clock.table_times_s`.
    poured_m: NDArray[np.float64]
    deepest_m: NDArray[np.float64]

    def supplied_m(self, share_of_horizon: float) -> float:
        """The depths poured so far, summed over the cells."""
        poured_m = [clock.look_up(table, share_of_horizon) for table in self.poured_m]
        return float(np.dot(poured_m, np.diff(self.starts)))


def place_inflows(problem: FloodProblem, ground: Ground, horizon_s: float) -> Sources:
    """Share each inflow among those of its cells that water can enter."""
    times_s = clock.table_times_s(horizon_s)
    poured_m = np.zeros((len(problem.inflows), len(times_s)))
    deepest_m = np.zeros(len(times_s))
    entries = [np.zeros(0, dtype=np.intp)]
    for number, inflow in enumerate(problem.inflows):
        blocks, lanes = ground.locate(inflow.cells)
        cells = (blocks * layout.LANES + lanes)[ground.enterable[blocks, lanes]]
        if not len(cells):
            raise DamError(tr("The water is released where the DEM has no ground. Move the point."))
        released_m3 = np.asarray(inflow.released_m3(times_s), dtype=np.float64)
        if not np.isfinite(released_m3).all():
            raise DamError(tr("The hydrograph holds a value that is not a number."))
        poured_m[number] = (released_m3 - released_m3[0]) / (len(cells) * problem.terrain.cell_m**2)
        deepest_m += poured_m[number] * np.unique(cells, return_counts=True)[1].max()
        entries.append(cells)
    blocks, lanes = np.divmod(np.concatenate(entries).astype(np.intp), layout.LANES)
    starts = np.cumsum([len(cells) for cells in entries]).astype(np.intp)
    return Sources(blocks, lanes, starts, poured_m, deepest_m)


def place_initial_water(problem: FloodProblem, ground: Ground) -> float:
    """Put the water on the ground, except on walls and outside the model. Return its fastest wave in m/s."""
    if problem.initial_water is None:
        return 0.0
    cells, depth_m = problem.initial_water
    blocks, lanes = ground.locate(cells)
    depth_m = np.where(ground.enterable[blocks, lanes] & (depth_m > 0), depth_m, 0).astype(np.float32)
    east_ms, north_ms = problem.initial_velocity_ms or (0.0, 0.0)
    east_ms, south_ms = east_ms * (depth_m > problem.film_m), -north_ms * (depth_m > problem.film_m)
    for field, values in (
        (layout.DEPTH, depth_m),
        (layout.EAST_MS, east_ms),
        (layout.SOUTH_MS, south_ms),
        (layout.MAX_DEPTH, depth_m),
        (layout.MAX_SPEED, np.hypot(east_ms, south_ms) * (depth_m >= problem.wet_depth_m)),
        (layout.ARRIVAL, np.where(depth_m >= problem.arrival_depth_m, 0.0, np.inf)),
    ):
        ground.state[blocks, field, lanes] = values
    if problem.open_boundary:
        beside = ground.links[: ground.blocks]
        near_edge = (ground.on_edge[beside] | (beside == layout.UNREAD)).any(axis=1)
        shore = (near_edge[blocks] | ground.on_edge[blocks]) & (depth_m > 0)
        _hold_lakes(ground, Cells(cells.rows[shore], cells.columns[shore]))
    return float(np.max(scheme.wave_speed(depth_m, east_ms, south_ms), initial=0.0))


def _hold_lakes(ground: Ground, wet: Cells) -> None:
    """Where water lies level against an open edge at the start, let the lake go on beyond it."""
    places = ground.locate(wet)
    depth_m = ground.field(layout.DEPTH)[places]
    level = np.ones(len(wet), dtype=np.bool_)
    edges = []
    for rows, columns in layout.OFFSETS:
        beside = ground.locate(Cells(wet.rows + rows, wet.columns + columns))
        beside_m = ground.field(layout.DEPTH)[beside]
        field = layout.RISE_SOUTH if rows else layout.RISE_EAST
        face = places if rows + columns > 0 else beside
        rise_m = (rows + columns) * ground.field(field)[face]
        level &= (beside_m == 0) | (np.abs(rise_m + beside_m - depth_m) < _LEVEL_WITHIN_M)
        edges.append((field, face, ground.field(layout.OUTSIDE)[beside] > 0))
    ground.field(layout.HELD)[places] = depth_m * level
    for field, (blocks, lanes), outside in edges:
        ground.field(field)[blocks[outside & level], lanes[outside & level]] = 0.0
