"""A finished flood, and its file in the study folder."""

from __future__ import annotations

import json
import zipfile
import zlib
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ...files import replacing
from ...flood.problem import Cells
from ...gis.grid import Window

# Less of the water than this is a trickle.
NOTICEABLE_SHARE = 0.001


@dataclass(frozen=True)
class FloodFacts:
    """Figures, not sentences, so that a stored flood's notes come out in whichever language is in use."""

    toe: tuple[int, int]
    toe_level_m: float
    site_basis: str
    peak_m3s: float
    volume_m3: float
    released_m3: float
    to_sea_m3: float
    off_dem_m3: float
    trapped_m3: float
    # Flooded ground at a height of exactly 0, which is how some DEMs show the sea.
    at_zero_m2: float
    duration_s: float
    cut_short: bool
    mass_error: float
    terrain_digest: str

    @property
    def has_emptied(self) -> bool:
        return self.released_m3 >= 0.99 * self.volume_m3


@dataclass(frozen=True)
class FloodRecord:
    """One entry for each cell that was ever wet."""

    facts: FloodFacts
    cells: Cells
    depth_m: NDArray[np.float32]
    speed_ms: NDArray[np.float32]
    arrival_s: NDArray[np.float32]
    # The ground that `facts.terrain_digest` is the hash of.
    terrain_windows: Sequence[Window]

    def save(self, path: Path) -> None:
        with replacing(path) as partial:
            np.savez_compressed(
                partial,
                facts=np.frombuffer(json.dumps(asdict(self.facts)).encode(), np.uint8),
                row_steps=np.diff(self.cells.rows, prepend=0).astype(np.int32),
                column_steps=np.diff(self.cells.columns, prepend=0).astype(np.int32),
                depth_m=self.depth_m,
                speed_ms=self.speed_ms,
                arrival_s=self.arrival_s,
                terrain_windows=np.array(self.terrain_windows, np.int32),
            )

    @staticmethod
    def load(path: Path) -> FloodRecord | None:
        """Return None for a file that is missing or damaged; the ZIP's checksums show damage."""
        try:
            with path.open("rb") as stream, np.load(stream, allow_pickle=False) as stored:
                facts = json.loads(stored["facts"].tobytes())
                return FloodRecord(
                    FloodFacts(**{**facts, "toe": tuple(facts["toe"])}),
                    Cells(
                        *(np.cumsum(stored[name], dtype=np.int32) for name in ("row_steps", "column_steps"))
                    ),
                    stored["depth_m"],
                    stored["speed_ms"],
                    stored["arrival_s"],
                    [Window(*window) for window in stored["terrain_windows"].tolist()],
                )
        except _DAMAGE:
            return None


_DAMAGE = (OSError, EOFError, ValueError, KeyError, TypeError, RuntimeError, zipfile.BadZipFile, zlib.error)


def joint_flood(chain: Sequence[tuple[FloodRecord, float]]) -> FloodRecord:
    """Join the floods of ponds that fail together, each cell once. Each comes with its start in seconds."""
    first = chain[0][0]
    if len(chain) == 1:
        return first
    records = [record for record, _ in chain]
    pairs = np.concatenate([np.column_stack([record.cells.rows, record.cells.columns]) for record in records])
    cells, where = np.unique(pairs, axis=0, return_inverse=True)

    def joined(combine: np.ufunc, parts: list[NDArray[np.float32]]) -> NDArray[np.float32]:
        values = np.full(len(cells), np.nan, np.float32)
        combine.at(values, where.ravel(), np.concatenate(parts))
        return values

    return FloodRecord(
        first.facts,
        Cells(cells[:, 0], cells[:, 1]),
        joined(np.fmax, [record.depth_m for record in records]),
        joined(np.fmax, [record.speed_ms for record in records]),
        joined(np.fmin, [record.arrival_s + np.float32(start_s) for record, start_s in chain]),
        (),
    )
