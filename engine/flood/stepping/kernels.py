"""The compiled time loop. Importing this module needs Numba.

Only awake blocks are stepped: those that hold more than a film, or lie beside a cell that does.

One thread leads. It announces each pass, which is cut into parts that any thread may claim. So a helper
that the system has not scheduled holds nobody up, and who takes a part has no effect on the result.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numba.extending import register_jitable
from numpy.typing import NDArray

from .clock import (
    ARRIVAL_M,
    CELL_M,
    FILM_M,
    HORIZON_S,
    PAUSE_S,
    PAUSED,
    STEP_S,
    STEPS,
    TIME,
    WAVE_MS,
    WET_M,
    count_step,
    look_up,
    may_step,
    step_end_s,
)
from .intrinsics import (
    atomic_add,
    atomic_max,
    atomic_read,
    exchange_inland,
    exchange_on_edge,
    update_inland,
    update_on_edge,
    wait_a_moment,
)
from .layout import EAST, LANES, NORTH, OWED, SIDE_LANES, SOUTH, TO_EAST, TO_SOUTH, UNREAD, WEST
from .water import Sources

# Slots of `Work.signals`, a cache line apart. From `CLAIMS` on there is one for each part.
SPACING = 8
PASS, DONE, DISMISSED, AWAKE_COUNT, CLAIMS = range(0, 5 * SPACING, SPACING)
_STEPS_BETWEEN_SLEEPS = 32
# Fewer blocks than this are stepped faster than threads can agree on them.
_LEAST_SHARED_BLOCKS = 256
# The kernels allocate nothing, so Numba need not count references.
OPTIONS = {"_nrt": False, "error_model": "numpy"}
_kernel = register_jitable(**OPTIONS)
for _shared in (count_step, look_up, may_step, step_end_s):
    _kernel(_shared)


class Work(NamedTuple):
    """The arrays that the threads share."""

    state: NDArray[np.float32]
    links: NDArray[np.int32]
    on_edge: NDArray[np.bool_]
    # By block: the lanes that hold more than a film, as bits, and whether it is in `awake_blocks`.
    live: NDArray[np.uint16]
    awake: NDArray[np.bool_]
    awake_blocks: NDArray[np.int32]
    clock: NDArray[np.float64]
    signals: NDArray[np.int64]
    # By part, shaped like blocks: the fastest waves, and then whether water has come beside a sleeping block.
    reports: NDArray[np.float32]


def advance(work: Work, sources: Sources, blocks: int) -> bool:
    """Step until the clock says to return (True), or the water comes beside unread ground (False)."""
    clock = work.clock
    all_read = _wake_beside(work, 0, work.signals[AWAKE_COUNT])
    while all_read and may_step(clock):
        end_s = step_end_s(clock, sources.deepest_m)
        if end_s > clock[PAUSE_S]:
            clock[PAUSED] = 1.0
            break
        _pour(work, sources, end_s)
        count_step(clock, end_s, LANES * work.signals[AWAKE_COUNT])
        all_read = _step(work)
        if all_read and int(clock[STEPS]) % _STEPS_BETWEEN_SLEEPS == 0:
            _put_to_sleep(work, sources, blocks)
    return all_read


def assist(work: Work, first_part: int) -> None:
    """Take parts of each pass that the leader announces, until dismissed."""
    seen = 0
    while atomic_read(work.signals, DISMISSED) == 0:
        number = atomic_read(work.signals, PASS)
        if number == seen:
            wait_a_moment()
        else:
            _take_parts(work, number, first_part)
            seen = number


@_kernel
def _pour(work: Work, sources: Sources, end_s: float) -> None:
    horizon_s = work.clock[HORIZON_S]
    for inflow in range(len(sources.poured_m)):
        table = sources.poured_m[inflow]
        added_m = look_up(table, end_s / horizon_s) - look_up(table, work.clock[TIME] / horizon_s)
        for entry in range(sources.starts[inflow], sources.starts[inflow + 1]):
            work.state[sources.blocks[entry], OWED, sources.lanes[entry]] += added_m


@_kernel
def _step(work: Work) -> bool:
    count = work.signals[AWAKE_COUNT]
    parts = len(work.reports) if count >= _LEAST_SHARED_BLOCKS else 1
    for half in range(2):
        if parts == 1:
            _run(work, half == 0, parts - 1, parts)
        else:
            number = atomic_add(work.signals, PASS, 1) + 1
            _take_parts(work, number, parts - parts)
            while atomic_read(work.signals, DONE) < number * parts:
                wait_a_moment()
    all_read = True
    wave_ms = np.float32(0.0)
    for part in range(parts):
        for lane in range(LANES):
            wave_ms = max(wave_ms, work.reports[part, 0, lane])
        if work.reports[part, 1, 0]:
            all_read &= _wake_beside(work, count * part // parts, count * (part + 1) // parts)
    work.clock[WAVE_MS] = wave_ms
    return all_read


@_kernel
def _take_parts(work: Work, number: int, first_part: int) -> None:
    """Run the unclaimed parts of a pass: this thread's own first, then the others' from their far end."""
    parts = len(work.reports)
    taken = 0
    for direction in (1, -1):
        for offset in range(parts):
            part = (first_part + (offset if direction > 0 else parts - 1 - offset)) % parts
            if atomic_max(work.signals, CLAIMS + part * SPACING, number) < number:
                _run(work, number % 2 == 1, part, parts)
                taken += 1
            elif direction > 0:
                break
    atomic_add(work.signals, DONE, taken)


@_kernel
def _run(work: Work, exchanging: bool, part: int, parts: int) -> None:
    count = work.signals[AWAKE_COUNT]
    blocks = work.awake_blocks[count * part // parts : count * (part + 1) // parts]
    if exchanging:
        _exchange(work, blocks)
    else:
        _update(work, blocks, part)


@_kernel
def _exchange(work: Work, blocks: NDArray[np.int32]) -> None:
    state, links, on_edge = work.state, work.links, work.on_edge
    film_m = work.clock[FILM_M]
    for index in range(len(blocks)):
        block = np.uintp(blocks[index])
        beside = (links[block, WEST], links[block, EAST], links[block, NORTH], links[block, SOUTH])
        arguments = (state, block, beside[0], beside[1], beside[2], beside[3], film_m)
        if on_edge[block]:
            exchange_on_edge(arguments)
        else:
            exchange_inland(arguments)


@_kernel
def _update(work: Work, blocks: NDArray[np.int32], part: int) -> None:
    state, links, on_edge, reports, clock = work.state, work.links, work.on_edge, work.reports, work.clock
    step_s, step_per_cell, time_s = clock[STEP_S], clock[STEP_S] / clock[CELL_M], clock[TIME]
    film_m, wet_m, arrival_m = clock[FILM_M], clock[WET_M], clock[ARRIVAL_M]
    for lane in range(LANES):
        reports[part, 0, lane] = 0.0
    knocking = 0
    for index in range(len(blocks)):
        block = np.uintp(blocks[index])
        west, north = links[block, WEST], links[block, NORTH]
        arguments = (
            state,
            block,
            west,
            north,
            reports,
            part,
            step_s,
            step_per_cell,
            time_s,
            film_m,
            wet_m,
            arrival_m,
        )
        live: Any = update_on_edge(arguments) if on_edge[block] else update_inland(arguments)
        work.live[block] = live
        for side in range(4):
            knocking |= live & SIDE_LANES[side] * (not work.awake[np.uint32(links[block, side])])
    reports[part, 1, 0] = knocking


@_kernel
def _wake_beside(work: Work, start: int, stop: int) -> bool:
    """Wake the blocks that water has come beside. Return False if some are not read yet."""
    all_read = True
    for index in range(start, stop):
        block = np.uintp(work.awake_blocks[index])
        for side in range(4):
            neighbour = np.uint32(work.links[block, side])
            if (work.live[block] & SIDE_LANES[side] != 0) & (not work.awake[neighbour]):
                if neighbour == UNREAD:
                    all_read = False
                else:
                    work.awake[neighbour] = True
                    work.awake_blocks[work.signals[AWAKE_COUNT]] = neighbour
                    work.signals[AWAKE_COUNT] += 1
    return all_read


@_kernel
def _put_to_sleep(work: Work, sources: Sources, blocks: int) -> None:
    """Drop the blocks that have drained, and list the rest in the order of memory."""
    for index in range(work.signals[AWAKE_COUNT]):
        block = np.uintp(work.awake_blocks[index])
        near = np.int64(work.live[block])
        for side in range(4):
            near |= work.live[np.uint32(work.links[block, side])] & SIDE_LANES[side ^ 1]
        if near == 0:
            work.awake[block] = False
            for lane in range(LANES):
                work.state[block, TO_EAST, lane] = 0.0
                work.state[block, TO_SOUTH, lane] = 0.0
    for entry in range(len(sources.blocks)):
        work.awake[sources.blocks[entry]] = True
    count = 0
    for number in range(1, blocks):
        work.awake_blocks[count] = number
        count += work.awake[number]
    work.signals[AWAKE_COUNT] = count
