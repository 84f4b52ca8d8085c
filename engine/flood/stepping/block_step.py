"""The two passes of a time step over one block, as vector code.

A block owns the east and south faces of its cells. The first pass reads the water of its neighbours and
writes only fluxes; the second reads only fluxes and writes its own water. So within a pass the blocks may
be taken in any order, by any thread, with the same result.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .. import scheme
from . import layout
from .lanes import Block, Lanes
from .layout import DEPTH, EAST_MS, GAIN, LANES, SIDE, SOUTH_MS


class _Axis(NamedTuple):
    rows: int
    columns: int
    rise: int
    across: int
    along: int
    handover: int
    tilt: int

    def shift(self, own: Lanes, neighbour: Lanes | float, cells: int) -> Lanes:
        """The values so many cells further along the axis."""
        return own.shuffled(neighbour, layout.shifted_lanes(self.rows * cells, self.columns * cells))

    def line(self, position: int) -> list[int]:
        """The lanes of the column or row at this position along the axis."""
        return [lane for lane in range(LANES) if (lane // SIDE if self.rows else lane % SIDE) == position]


_EASTWARD = _Axis(0, 1, layout.RISE_EAST, EAST_MS, SOUTH_MS, layout.TO_EAST, layout.TILT_EAST)
_SOUTHWARD = _Axis(1, 0, layout.RISE_SOUTH, SOUTH_MS, EAST_MS, layout.TO_SOUTH, layout.TILT_SOUTH)


def exchange(
    on_edge: bool, own: Block, west: Block, east: Block, north: Block, south: Block, film_m: Lanes
) -> None:
    """The first pass: what each cell gains through the block's faces, and what passes to the next blocks."""
    floors = scheme.Floors.like(film_m.zeros(), film_m)
    eastward = _flux(_EASTWARD, west, own, east, floors, on_edge)
    southward = _flux(_SOUTHWARD, north, own, south, floors, on_edge)
    water_x, across_x, along_x = _gains(_EASTWARD, own, eastward)
    water_y, across_y, along_y = _gains(_SOUTHWARD, own, southward)
    own[GAIN] = water_x + water_y
    own[GAIN + 1] = across_x + along_y
    own[GAIN + 2] = along_x + across_y


def _flux(
    axis: _Axis, before: Block, own: Block, after: Block, floors: scheme.Floors, on_edge: bool
) -> scheme.Flux:
    def at(field: int, cells: int) -> Lanes:
        return axis.shift(own[field], (after if cells > 0 else before)[field], cells)

    left = scheme.Side(own[DEPTH], own[axis.across], own[axis.along])
    right = scheme.Side(at(DEPTH, 1), at(axis.across, 1), at(axis.along, 1))
    bounds = scheme.rise_bounds(own[axis.rise], left.h, right.h)
    tilt_left = scheme.cell_tilt(scheme.rise_bounds(at(axis.rise, -1), at(DEPTH, -1), left.h), bounds, floors)
    tilt_right = scheme.cell_tilt(bounds, scheme.rise_bounds(at(axis.rise, 1), right.h, at(DEPTH, 2)), floors)
    flux = scheme.face_flux(left, right, own[axis.rise], tilt_left, tilt_right, floors)
    own[axis.tilt] = tilt_left
    if not on_edge:
        return flux
    held_m = own[layout.HELD] + at(layout.HELD, 1)
    leaving = scheme.edge_flux(left, right, own[axis.rise], at(DEPTH, -1), at(DEPTH, 2), held_m)
    is_edge = own[layout.OUTSIDE] + at(layout.OUTSIDE, 1) > 0.0
    return scheme.Flux(*(is_edge.choose(outer, inner) for outer, inner in zip(leaving, flux)))


def _gains(axis: _Axis, own: Block, flux: scheme.Flux) -> tuple[Lanes, Lanes, Lanes]:
    """Return the net gains from one axis, and pack its last four faces into one vector for the neighbour."""
    last = axis.line(SIDE - 1)
    beside = [LANES + lane for lane in last]
    packed = flux.water.shuffled(flux.push_right, last + beside + last + last)
    own[axis.handover] = packed.shuffled(flux.drift, [*range(2 * SIDE), *beside, *beside])
    return (
        axis.shift(flux.water, 0.0, -1) - flux.water,
        axis.shift(flux.push_right, 0.0, -1) - flux.push_left,
        axis.shift(flux.drift, 0.0, -1) - flux.drift,
    )


def _received(axis: _Axis, before: Block) -> list[Lanes]:
    """Unpack what `_gains` handed over, onto the first line of cells."""
    first = axis.line(0)
    return [
        before[axis.handover].shuffled(
            0.0, [part * SIDE + first.index(lane) if lane in first else LANES + lane for lane in range(LANES)]
        )
        for part in range(3)
    ]


def update(
    on_edge: bool,
    own: Block,
    west: Block,
    north: Block,
    fastest: Block,
    step_s: Lanes,
    step_per_cell: Lanes,
    time_s: Lanes,
    film_m: Lanes,
    wet_m: Lanes,
    arrival_m: Lanes,
) -> Lanes:
    """The second pass: move the water and keep the records. Return which cells hold more than a film.

    `fastest` gathers the wave speeds in its first field.
    """
    water_x, across_x, along_x = _received(_EASTWARD, west)
    water_y, across_y, along_y = _received(_SOUTHWARD, north)
    before = own[DEPTH]
    floors = scheme.Floors.like(film_m.zeros(), film_m)
    gain = step_per_cell * (own[GAIN] + (water_x + water_y))
    east_flow = before * own[EAST_MS] + step_per_cell * (own[GAIN + 1] + (across_x + along_y))
    south_flow = before * own[SOUTH_MS] + step_per_cell * (own[GAIN + 2] + (along_x + across_y))
    if on_edge:
        total, own[layout.OWED] = scheme.add_water(before + own[layout.GONE], own[layout.OWED], gain, floors)
        outside = own[layout.OUTSIDE] > 0.0
        own[layout.GONE], depth = outside * total, outside.choose(0.0, total)
    else:
        depth, own[layout.OWED] = scheme.add_water(before, own[layout.OWED], gain, floors)
    east_flow = scheme.pull_downhill(east_flow, depth, own[layout.TILT_EAST], step_per_cell)
    south_flow = scheme.pull_downhill(south_flow, depth, own[layout.TILT_SOUTH], step_per_cell)
    east, south, speed = scheme.velocities(
        depth, east_flow, south_flow, step_s * own[layout.ROUGHNESS], floors
    )
    own[DEPTH], own[EAST_MS], own[SOUTH_MS] = depth, east, south

    own[layout.MAX_DEPTH] = np.maximum(own[layout.MAX_DEPTH], depth)
    own[layout.MAX_SPEED] = np.maximum(own[layout.MAX_SPEED], (depth >= wet_m) * speed)
    own[layout.ARRIVAL] = np.minimum(own[layout.ARRIVAL], (depth >= arrival_m).choose(time_s, np.inf))
    fastest[0] = np.maximum(fastest[0], scheme.wave_speed(depth, east, south))
    return depth > film_m
