"""A time step in NumPy, on flat arrays of the cells of some blocks.

Arrays of faces have two rows, the east faces and the south faces, so that one call serves both.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from .. import scheme
from . import clock, layout
from .ground import Ground
from .layout import DEPTH, EAST_MS, GONE, LANES, OWED, SOUTH_MS
from .water import Sources

# For each side and lane: whether the neighbouring cell is in the next block, and its lane.
_BEYOND, _NEXT_LANES = np.divmod(np.array([layout.shifted_lanes(*step) for step in layout.OFFSETS]), LANES)
_CHANGING = (DEPTH, EAST_MS, SOUTH_MS, OWED, layout.MAX_DEPTH, layout.MAX_SPEED, layout.ARRIVAL, GONE)
_FIXED = (layout.RISE_EAST, layout.RISE_SOUTH, layout.ROUGHNESS, layout.OUTSIDE, layout.HELD)

Floats = NDArray[np.float32]


def _take(values: Floats, indices: NDArray[np.intp]) -> Floats:
    return values.take(indices, mode="wrap")  # The fastest mode. No index is out of range.


class AwakeCells:
    """The first of the blocks is the dry one, which stands for every block that is not among them."""

    def __init__(
        self, ground: Ground, blocks: NDArray[np.intp], sources: Sources, numbers: NDArray[np.float64]
    ) -> None:
        self.blocks = blocks
        self._ground, self._sources, self._clock = ground, sources, numbers
        count = len(blocks) * LANES
        self._fields = np.empty((layout.FIELDS, count), dtype=np.float32)
        for field in _CHANGING + _FIXED:
            self._fields[field] = ground.state[blocks, field].ravel()
        first_cells = np.zeros(ground.blocks, dtype=np.intp)
        first_cells[blocks] = np.arange(0, count, LANES)
        self._poured = first_cells[sources.blocks] + sources.lanes
        self._link(first_cells[blocks], first_cells[ground.links[blocks]].T)
        self._floors = scheme.Floors.like(np.zeros((2, count), np.float32), float(numbers[clock.FILM_M]))
        self._cell_floors = scheme.Floors(*(rows[0] for rows in self._floors))

        outside, held_m = self._fields[layout.OUTSIDE], self._fields[layout.HELD]
        self._outside = np.flatnonzero(outside)
        self._edges = np.flatnonzero(outside != _take(outside, self._next_cell))
        self._held_m = held_m[self._edges % count] + held_m[self._next_cell.take(self._edges)]

    def _link(self, own: NDArray[np.intp], beside: NDArray[np.intp]) -> None:
        """Index the neighbouring cells and faces, from the first cell of each block and its neighbours."""
        cells = np.where(_BEYOND[:, None], beside[:, :, None], own[:, None]) + _NEXT_LANES[:, None]
        cells = cells.reshape(4, -1)
        self._rim = LANES + np.flatnonzero((cells[:, LANES:] < LANES).any(axis=0))
        row_starts = np.array([[0], [cells.shape[1]]])
        self._next_cell = cells[[layout.EAST, layout.SOUTH]]
        self._next = self._next_cell + row_starts
        self._next_crossed = self._next_cell + row_starts[::-1]
        self._previous = cells[[layout.WEST, layout.NORTH]] + row_starts

    def store(self) -> None:
        for field in _CHANGING:
            self._ground.state[self.blocks, field] = self._fields[field].reshape(-1, LANES)

    def water_at_rim(self) -> bool:
        """Whether more than a film lies beside a block that is not here."""
        return bool(_take(self._fields[DEPTH], self._rim).max(initial=0.0) > self._floors.film_m[0, 0])

    def pour(self, end_s: float) -> None:
        start, end = (
            self._clock[clock.TIME] / self._clock[clock.HORIZON_S],
            end_s / self._clock[clock.HORIZON_S],
        )
        starts = self._sources.starts
        for inflow, table in enumerate(self._sources.poured_m):
            if added_m := clock.look_up(table, end) - clock.look_up(table, start):
                np.add.at(self._fields[OWED], self._poured[starts[inflow] : starts[inflow + 1]], added_m)

    def step(self) -> None:
        fields, step_s = self._fields, float(self._clock[clock.STEP_S])
        step_per_cell = step_s / float(self._clock[clock.CELL_M])
        flux, tilt = self._flux()
        water = _take(flux.water, self._previous) - flux.water
        across = _take(flux.push_right, self._previous) - flux.push_left
        along = _take(flux.drift, self._previous) - flux.drift
        flow = fields[DEPTH] * fields[EAST_MS : SOUTH_MS + 1] + step_per_cell * (across + along[::-1])
        depth = self._add_water(step_per_cell * (water[0] + water[1]))
        flow = scheme.pull_downhill(flow, depth, tilt, step_per_cell)
        drag = step_s * fields[layout.ROUGHNESS]
        east, south, speed = scheme.velocities(depth, flow[0], flow[1], drag, self._cell_floors)
        fields[DEPTH], fields[EAST_MS], fields[SOUTH_MS] = depth, east, south
        self._record(depth, speed)
        self._clock[clock.WAVE_MS] = scheme.wave_speed(depth, east, south).max()

    def _flux(self) -> tuple[scheme.Flux, Floats]:
        depth, velocity = self._fields[DEPTH], self._fields[EAST_MS : SOUTH_MS + 1]
        rise = self._fields[layout.RISE_EAST : layout.RISE_SOUTH + 1]
        left = scheme.Side(self._floors.zero + depth, velocity, velocity[::-1].copy())
        right = scheme.Side(
            _take(depth, self._next_cell), _take(velocity, self._next), _take(velocity, self._next_crossed)
        )
        bounds = scheme.rise_bounds(rise, left.h, right.h)
        tilt = scheme.cell_tilt([_take(bound, self._previous) for bound in bounds], bounds, self._floors)
        flux = scheme.face_flux(left, right, rise, tilt, _take(tilt, self._next), self._floors)
        if len(self._edges):
            self._let_out(flux, left, right, rise)
        return flux, tilt

    def _let_out(self, flux: scheme.Flux, left: scheme.Side, right: scheme.Side, rise: Floats) -> None:
        edges = self._edges
        h_before, h_after = _take(left.h, self._previous.take(edges)), _take(right.h, self._next.take(edges))
        left, right = (scheme.Side(*(_take(part, edges) for part in side)) for side in (left, right))
        leaving = scheme.edge_flux(left, right, _take(rise, edges), h_before, h_after, self._held_m)
        for inner, outer in zip(flux, leaving):
            inner.put(edges, outer)

    def _add_water(self, gain: Floats) -> Floats:
        """Return the new depth. What outside cells gain is added to what they have swallowed."""
        fields, outside = self._fields, self._outside
        if len(outside):
            fields[DEPTH][outside] = fields[GONE][outside]
        depth, fields[OWED] = scheme.add_water(fields[DEPTH], fields[OWED], gain, self._cell_floors)
        if len(outside):
            fields[GONE][outside], depth[outside] = depth[outside], 0.0
        return depth

    def _record(self, depth: Floats, speed: Floats) -> None:
        deepest, fastest = self._fields[layout.MAX_DEPTH], self._fields[layout.MAX_SPEED]
        arrival_m = np.float32(self._clock[clock.ARRIVAL_M])
        self._fields[layout.ARRIVAL][(depth >= arrival_m) & (deepest < arrival_m)] = self._clock[clock.TIME]
        np.maximum(deepest, depth, out=deepest)
        np.maximum(fastest, (depth >= np.float32(self._clock[clock.WET_M])) * speed, out=fastest)
