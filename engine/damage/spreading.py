"""Where within a statistics zone its households and workplaces stand."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from .. import land_classes
from .lattice import Runs


class Ground(IntEnum):
    UNKNOWN = 0
    WATER = 1
    BUILDING = 2
    OTHER = 3


_GROUND_BY_CODE = np.full(max(land_classes.CODES) + 2, Ground.UNKNOWN, np.uint8)
_GROUND_BY_CODE[list(land_classes.CODES)] = Ground.OTHER
_GROUND_BY_CODE[list(land_classes.WATER)] = Ground.WATER
_GROUND_BY_CODE[land_classes.BUILDING] = Ground.BUILDING


def ground_of(codes: np.ndarray) -> np.ndarray:
    return _GROUND_BY_CODE.take(codes, mode="clip")


def count_ground(runs: Runs, codes: np.ndarray, subdivisions: int) -> np.ndarray:
    """Return how many lattice cells of each `Ground` each run has within a window of land use.

    The runs count from the window's corner and lie within its rows. Unknown ground is left at 0.
    """
    ground = np.pad(ground_of(codes), ((0, 0), (0, 1)))
    rows = runs.row // subdivisions
    whole, part = np.divmod(np.clip([runs.start, runs.stop], 0, codes.shape[1] * subdivisions), subdivisions)
    counts = np.zeros((len(rows), len(Ground)))
    for kind in (Ground.WATER, Ground.BUILDING, Ground.OTHER):
        is_kind = ground == kind
        up_to_and_with = np.cumsum(is_kind, axis=1, dtype=np.int32)[rows, whole]
        before = up_to_and_with * subdivisions - (subdivisions - part) * is_kind[rows, whole]
        counts[:, kind] = before[1] - before[0]
    return counts


def shares_per_cell(cells: np.ndarray) -> np.ndarray:
    """From each zone's number of cells of each `Ground`, return the share of its counts on one such cell.

    Ground without land use keeps its share by area, or a clipped land-use layer would crowd a whole zone into
    a corner. The rest goes on building land; failing that on other land; failing that on water.
    """
    zones, total = np.arange(len(cells)), np.maximum(cells.sum(axis=1), 1)
    preferred = np.array([Ground.BUILDING, Ground.OTHER, Ground.WATER])
    settled = preferred[np.argmax(cells[:, preferred] > 0, axis=1)]
    shares = np.zeros(cells.shape)
    shares[:, Ground.UNKNOWN] = 1 / total
    shares[zones, settled] = (1 - cells[:, Ground.UNKNOWN] / total) / np.maximum(cells[zones, settled], 1)
    return shares
