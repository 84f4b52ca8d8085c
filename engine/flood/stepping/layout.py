"""How the solver's state lies in memory.

Cells are kept in blocks of 4 x 4: one field of one block is one cache line and one 16-lane vector. Blocks
come in pages of 16 x 16, the unit in which terrain is read. Block 0 stands for all ground not yet read.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

SIDE = 4
LANES = SIDE * SIDE
PAGE_BLOCKS = 16
PAGE_CELLS = PAGE_BLOCKS * SIDE
UNREAD = 0

# The fields of a block.
DEPTH = 0
EAST_MS = 1
SOUTH_MS = 2
# The bed's rise from a cell to the next.
RISE_EAST = 3
RISE_SOUTH = 4
# Water due to a cell: the last rounding error, and inflow.
OWED = 5
# g n^2
ROUGHNESS = 6
MAX_DEPTH = 7
MAX_SPEED = 8
ARRIVAL = 9
# Between the two passes of a step: the net gain of water and of both momenta from the block's own faces,
# what it hands to the blocks east and south of it, and its cells' tilts.
GAIN = 10
TO_EAST = 13
TO_SOUTH = 14
TILT_EAST = 15
TILT_SOUTH = 16
# Used only along an open boundary: 1 outside the model, the depth that an outside cell has swallowed,
# and the depth of a lake that goes on beyond the edge.
OUTSIDE = 17
GONE = 18
HELD = 19
FIELDS = 20

# A block's neighbours, in the order of `Ground.links`.
WEST, EAST, NORTH, SOUTH = range(4)
OFFSETS = ((0, -1), (0, 1), (-1, 0), (1, 0))
# The lanes along each of those sides, as bits.
SIDE_LANES = (0x1111, 0x8888, 0x000F, 0xF000)


def lane_bits(flags: NDArray[np.bool_]) -> NDArray[np.uint16]:
    """Pack flags of shape (blocks, lanes) into a number for each block, with lane 0 lowest."""
    return np.packbits(flags.ravel(), bitorder="little").view("<u2")


def shifted_lanes(rows: int, columns: int) -> list[int]:
    """For each lane, the lane so many cells away along one axis; from 16 up, in the neighbouring block."""
    lanes = []
    for lane in range(LANES):
        row, column = lane // SIDE + rows, lane % SIDE + columns
        beyond = not (0 <= row < SIDE and 0 <= column < SIDE)
        lanes.append(LANES * beyond + row % SIDE * SIDE + column % SIDE)
    return lanes
