"""The shallow-water scheme: first-order finite volumes with the HLL flux, written once.

Every function is branch-free float32 arithmetic. NumPy runs it on arrays of cells, and `stepping.lanes`
turns the same lines into vector instructions for Numba.

A face has a left cell (west or north) and a right cell. `u` is the velocity from left to right and `v` the
one along the face. Only differences of the bed appear, so altitude costs no precision.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

# A float32 array, or the `Lanes` that stand for one while a kernel is compiled.
Values = Any

GRAVITY = 9.81
_HALF_GRAVITY = GRAVITY / 2
# A little under all of it, so that an open edge never pulls water toward itself.
_THINNING_CARRIED_ON = 0.9
# Adding and taking away this much rounds a dying flow to zero before it turns denormal, which is slow.
_FLUSH_M2S = 1e-7


class Side(NamedTuple):
    """The water in the cell on one side of a face."""

    h: Values
    u: Values
    v: Values


class Flux(NamedTuple):
    """What crosses a metre of face in a second, from left to right."""

    water: Values
    # Momentum across the face. The two cells feel different amounts, because the bed takes the rest.
    push_left: Values
    push_right: Values
    # Momentum along the face.
    drift: Values


class Floors(NamedTuple):
    """Three constants, shaped like the values: NumPy takes a maximum with a scalar several times slower."""

    zero: Values
    # Keeps a division between two dry cells finite.
    tiny: Values
    film_m: Values

    @staticmethod
    def like(zero: Values, film_m: Values) -> Floors:
        return Floors(zero, zero + 1e-12, zero + film_m)


def rise_bounds(bed_rise: Values, h_left: Values, h_right: Values) -> tuple[Values, Values]:
    """The lesser and the greater of the bed's rise and the water surface's across a face."""
    surface_rise = bed_rise + (h_right - h_left)
    return np.minimum(bed_rise, surface_rise), np.maximum(bed_rise, surface_rise)


def cell_tilt(before: Sequence[Values], after: Sequence[Values], floors: Floors) -> Values:
    """The bed's rise inside a cell, in metres, from the `rise_bounds` of its two faces.

    It is the minmod of four differences, so it vanishes on a flat bed and in a still lake. On a uniform
    slope it takes up the whole fall, which is what keeps thin, steep flow at its normal depth.
    """
    least, greatest = np.minimum(before[0], after[0]), np.maximum(before[1], after[1])
    return np.maximum(least, np.minimum(greatest, floors.zero))


def face_flux(
    left: Side, right: Side, bed_rise: Values, tilt_left: Values, tilt_right: Values, floors: Floors
) -> Flux:
    """The HLL flux over the subcell reconstruction of Chen and Noelle (2017).

    Momentum along the face goes with the water, as in HLLC: averaging it too would smear every jet and eddy.
    Nothing passes between two films.
    """
    step = bed_rise - 0.5 * (tilt_left + tilt_right)
    step_up = np.maximum(step, floors.zero)
    blocked_left = np.minimum(step_up, left.h)
    blocked_right = np.minimum(step_up - step, right.h)
    h_left = left.h - blocked_left
    h_right = right.h - blocked_right

    c_left = np.sqrt(GRAVITY * h_left)
    c_right = np.sqrt(GRAVITY * h_right)
    slowest = np.minimum(np.minimum(left.u - c_left, right.u - c_right), floors.zero)
    fastest = np.maximum(np.maximum(left.u + c_left, right.u + c_right), floors.tiny)
    scale = (np.maximum(left.h, right.h) > floors.film_m) / (fastest - slowest)
    # HLL, regrouped as the water that each side sends and the share of each side's pressure.
    share_left = fastest * scale * h_left
    share_right = slowest * scale * h_right
    from_left = share_left * (left.u - slowest)
    from_right = share_right * (fastest - right.u)
    push = from_left * left.u + from_right * right.u
    pressure = share_left * h_left - share_right * h_right

    bed_left = (left.h + h_left) * np.minimum(blocked_left, right.h + step)
    bed_right = (right.h + h_right) * np.minimum(blocked_right, left.h - step)
    water = from_left + from_right
    forward = np.maximum(water, floors.zero)
    return Flux(
        water=water,
        push_left=push + _HALF_GRAVITY * (pressure + bed_left),
        push_right=push + _HALF_GRAVITY * (pressure + bed_right),
        drift=forward * left.v + (water - forward) * right.v,
    )


def edge_flux(
    left: Side, right: Side, bed_rise: Values, h_before: Values, h_after: Values, held_m: Values
) -> Flux:
    """The flux between a cell and the outside, whose side is dry and at rest.

    Water leaves as if the same flow went on beyond the edge, and none comes in. Where it thins toward the
    edge, judged by the cell before the left or after the right, it goes on thinning; else flat ground would
    back up. A lake that stood `held_m` deep goes on beyond the edge: waves pass out, but it does not drain.
    """
    h = left.h + right.h
    outward = (left.h > 0.0) * 2.0 - 1.0
    speed_out = outward * (left.u + right.u)
    celerity = np.sqrt(GRAVITY * h)
    h_inner = (left.h > 0.0) * h_before + (right.h > 0.0) * h_after
    thinning = np.maximum(h_inner - h - np.maximum(outward * bed_rise, 0.0), 0.0)
    thinning = (held_m <= 0.0) * _THINNING_CARRIED_ON * np.minimum(thinning, h)
    leaving = h * np.maximum(speed_out, 0.0) + 0.5 * thinning * np.maximum(celerity - np.abs(speed_out), 0.0)
    leaving = np.minimum(leaving, np.maximum(h - held_m, 0.0) * (np.abs(speed_out) + celerity))
    push = leaving * speed_out + _HALF_GRAVITY * h * (h - thinning)
    water = outward * leaving
    return Flux(water, push, push, water * (left.v + right.v))


def add_water(h: Values, owed: Values, gain: Values, floors: Floors) -> tuple[Values, Values]:
    """Return the new depth, never negative, and what float32 could not add, to be added next time."""
    due = owed + gain
    deeper = np.maximum(h + due, floors.zero)
    return deeper, due - (deeper - h)


def pull_downhill(flow: Values, h: Values, tilt: Values, step_per_cell: Values) -> Values:
    """Add the weight of the water on its cell's tilt.

    `h` is the new depth. With the old one, a cell just wetted would stand still for a step, and a front
    running down a steep slope would pile up well over its true depth.
    """
    return flow - GRAVITY * step_per_cell * h * tilt


def velocities(
    h: Values, east_flow: Values, south_flow: Values, drag: Values, floors: Floors
) -> tuple[Values, Values, Values]:
    """Return both velocities and the speed after Manning friction. `drag` is dt g n^2.

    Friction is solved implicitly and exactly, so steady flow does not depend on the time step.
    """
    depth = np.maximum(h, floors.film_m)
    per_depth = 1.0 / depth
    east_flow = east_flow + _FLUSH_M2S - _FLUSH_M2S
    south_flow = south_flow + _FLUSH_M2S - _FLUSH_M2S
    flow = np.sqrt(east_flow * east_flow + south_flow * south_flow)
    resistance = drag * flow * per_depth * per_depth * _inverse_cube_root(depth)
    scale = (h > floors.film_m) * per_depth / (0.5 + np.sqrt(0.25 + resistance))
    return east_flow * scale, south_flow * scale, flow * scale


def wave_speed(h: Values, east: Values, south: Values) -> Values:
    """The fastest waves of the two directions added, which bounds the time step."""
    return np.abs(east) + np.abs(south) + np.sqrt(4.0 * GRAVITY * h)


def _inverse_cube_root(x: Values) -> Values:
    """Good to 0.08 %: a guess from the float's bits, and one Newton-like step. A power would not vectorise.

    The three constants minimise the greatest relative error.
    """
    bits = 1415806976.0 - x.view(np.int32).astype(np.float32) * (1 / 3)
    root = bits.astype(np.int32).view(np.float32)
    return root * (1.8701485 - 1.28702 * (x * root) * (root * root))
