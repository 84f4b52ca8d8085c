"""The time loop without Numba: the same scheme, on flat arrays of the blocks near water.

The two axes are stacked, so that one NumPy call serves the east faces and the south faces.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from .. import scheme
from . import clock, layout
from .ground import Ground
from .layout import LANES
from .water import Sources

_STEPS_BETWEEN_SLEEPS = 64
_SHIFTS = np.array([layout.shifted_lanes(*offset) for offset in layout.OFFSETS])
_SIDES = _SHIFTS >= LANES
# Blocks wake while the water is still a cell away, since each change of the set costs about a step.
_NEAR_SIDES = (
    np.array([layout.shifted_lanes(2 * rows, 2 * columns) for rows, columns in layout.OFFSETS]) >= LANES
)
_CHANGING = [
    layout.DEPTH,
    layout.EAST_MS,
    layout.SOUTH_MS,
    layout.OWED,
    layout.MAX_DEPTH,
    layout.MAX_SPEED,
    layout.ARRIVAL,
    layout.GONE,
]


class NumpyStepper:
    cell_updates_a_call = 3_000_000

    def __init__(self, ground: Ground, sources: Sources, numbers: NDArray[np.float64], threads: int) -> None:
        self._ground = ground
        self._sources = sources
        self._clock = numbers
        self._film_m = float(numbers[clock.FILM_M])
        self._awake = self._gather(np.arange(ground.blocks))

    @property
    def awake_cells(self) -> int:
        return len(self._awake.blocks) * LANES

    def advance(self) -> None:
        numbers = self._clock
        while clock.may_step(numbers):
            end_s = clock.step_end_s(numbers, self._sources.deepest_m)
            if end_s > numbers[clock.PAUSE_S]:
                break
            self._awake.pour(
                self._sources,
                numbers[clock.TIME] / numbers[clock.HORIZON_S],
                end_s / numbers[clock.HORIZON_S],
            )
            clock.count_step(numbers, end_s, self.awake_cells)
            with np.errstate(all="ignore"):  # An overflow shows in the wave speed, which ends the run.
                self._awake.step(numbers)
            if numbers[clock.STEPS] % _STEPS_BETWEEN_SLEEPS == 0 or self._awake.water_at_rim(self._film_m):
                self._awake.store(self._ground)
                self._awake = self._gather(self._awake.blocks)
        self._awake.store(self._ground)

    def close(self) -> None:
        pass

    def _gather(self, candidates: NDArray[np.intp]) -> _AwakeCells:
        ground = self._ground
        live = ground.state[candidates, layout.DEPTH] > self._film_m
        near = live.astype(np.float32) @ _NEAR_SIDES.T.astype(np.float32) > 0
        entries, sides = np.nonzero(near & (ground.links[candidates] == layout.UNREAD))
        if len(entries):
            ground.read_beside(candidates[entries], sides)
        awake = np.zeros(ground.blocks, dtype=np.bool_)
        awake[candidates[live.any(axis=1)]] = True
        awake[ground.links[candidates][near]] = True
        awake[self._sources.blocks] = True
        awake[layout.UNREAD] = True
        return _AwakeCells(ground, np.flatnonzero(awake), self._sources)


class _AwakeCells:
    """A working copy of some blocks. The first is the dry block that stands for all the others."""

    def __init__(self, ground: Ground, blocks: NDArray[np.intp], sources: Sources) -> None:
        self.blocks = blocks
        count = len(blocks) * LANES
        self._fields = np.ascontiguousarray(ground.state[blocks].swapaxes(0, 1)).reshape(layout.FIELDS, count)
        slots = np.zeros(ground.blocks, dtype=np.intp)
        slots[blocks] = np.arange(0, count, LANES)
        self._poured = slots[sources.blocks] + sources.lanes
        beside = slots[ground.links[blocks]].T[:, :, None]
        cells = np.where(_SIDES[:, None], beside, slots[blocks, None]) + _SHIFTS[:, None] % LANES
        cells = cells.reshape(4, count)
        self._rim = np.flatnonzero((cells[:, LANES:] < LANES).any(axis=0)) + LANES
        axis_start = np.array([[0], [count]])
        self._next_cell = cells[[layout.EAST, layout.SOUTH]]
        self._next = self._next_cell + axis_start
        self._next_crossed = self._next_cell + axis_start[::-1]
        self._previous = cells[[layout.WEST, layout.NORTH]] + axis_start
        outside = self._fields[layout.OUTSIDE]
        self._outside = np.flatnonzero(outside)
        self._edges = np.nonzero(outside != outside.take(self._next_cell))
        held = self._fields[layout.HELD]
        self._held_m = held[self._edges[1]] + held[self._next_cell[self._edges]]

    def store(self, ground: Ground) -> None:
        for field in _CHANGING:
            ground.state[self.blocks, field] = self._fields[field].reshape(-1, LANES)

    def water_at_rim(self, film_m: float) -> bool:
        return bool(self._fields[layout.DEPTH].take(self._rim).max(initial=0.0) > film_m)

    def pour(self, sources: Sources, start: float, end: float) -> None:
        for inflow, table in enumerate(sources.poured_m):
            added_m = clock.look_up(table, end) - clock.look_up(table, start)
            if added_m:
                cells = self._poured[sources.starts[inflow] : sources.starts[inflow + 1]]
                np.add.at(self._fields[layout.OWED], cells, added_m)

    def step(self, numbers: NDArray[np.float64]) -> None:
        fields = self._fields
        step_s, film_m = float(numbers[clock.STEP_S]), float(numbers[clock.FILM_M])
        step_per_cell = step_s / float(numbers[clock.CELL_M])
        before, velocity = fields[layout.DEPTH], fields[layout.EAST_MS : layout.SOUTH_MS + 1]
        flux, tilt = self._flux(before, velocity, film_m)
        water = flux.water.take(self._previous, mode="wrap") - flux.water
        across = flux.push_right.take(self._previous, mode="wrap") - flux.push_left
        along = flux.drift.take(self._previous, mode="wrap") - flux.drift
        flow = before * velocity + step_per_cell * (across + along[::-1])
        before[self._outside] = fields[layout.GONE, self._outside]
        depth, fields[layout.OWED] = scheme.add_water(
            before, fields[layout.OWED], step_per_cell * (water[0] + water[1])
        )
        fields[layout.GONE, self._outside] = depth[self._outside]
        depth[self._outside] = 0.0
        flow = scheme.pull_downhill(flow, depth, tilt, step_per_cell)
        east, south, speed = scheme.velocities(
            depth, flow[0], flow[1], step_s * fields[layout.ROUGHNESS], film_m
        )
        fields[layout.DEPTH], fields[layout.EAST_MS], fields[layout.SOUTH_MS] = depth, east, south

        np.maximum(fields[layout.MAX_DEPTH], depth, out=fields[layout.MAX_DEPTH])
        np.maximum(
            fields[layout.MAX_SPEED],
            (depth >= float(numbers[clock.WET_M])) * speed,
            out=fields[layout.MAX_SPEED],
        )
        arrived = (depth >= float(numbers[clock.ARRIVAL_M])) & (fields[layout.ARRIVAL] == np.inf)
        fields[layout.ARRIVAL][arrived] = numbers[clock.TIME]
        numbers[clock.WAVE_MS] = scheme.wave_speed(depth, east, south).max()

    def _flux(
        self, depth: NDArray[np.float32], velocity: NDArray[np.float32], film_m: float
    ) -> tuple[scheme.Flux, NDArray[np.float32]]:
        rise = self._fields[layout.RISE_EAST : layout.RISE_SOUTH + 1]
        left = scheme.Side(np.stack([depth, depth]), velocity, velocity[::-1].copy())
        right = scheme.Side(
            depth.take(self._next_cell, mode="wrap"),
            velocity.take(self._next, mode="wrap"),
            velocity.take(self._next_crossed, mode="wrap"),
        )
        bounds = scheme.rise_bounds(rise, left.h, right.h)
        tilt = scheme.cell_tilt(
            (bounds[0].take(self._previous, mode="wrap"), bounds[1].take(self._previous, mode="wrap")), bounds
        )
        flux = scheme.face_flux(left, right, rise, tilt, tilt.take(self._next, mode="wrap"), film_m)
        if len(self._held_m):
            edges = self._edges
            sides = [scheme.Side(*(values[edges] for values in side)) for side in (left, right)]
            for inner, outer in zip(flux, scheme.edge_flux(sides[0], sides[1], self._held_m)):
                inner[edges] = outer
        return flux, tilt
