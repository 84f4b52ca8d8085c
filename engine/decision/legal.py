"""The criteria for a 防災重点農業用ため池 (priority pond), after Cabinet Order No. 277 of 2020."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

# Criteria 1 to 3: at least this storage (m³), with a flooded home at less than this distance (m).
CRITERIA = ((0.0, 100.0), (1000.0, 500.0), (5000.0, math.inf))


@dataclass(frozen=True)
class LegalSettings:
    min_depth_m: float = 0.01
    # Leave out the homes that people could walk away from.
    hard_walking_only: bool = False


def criteria_met(volume_m3: float, home_m: float, unknown_m: float = math.inf) -> list[bool | None]:
    """Return criteria 1 to 3, None where it cannot be told.

    `home_m` is the distance to the nearest flooded home, and `unknown_m` to the nearest flooded ground that
    may hold one unseen. Each is infinite where there is none.
    """

    def met(least_m3: float, within_m: float) -> bool | None:
        if volume_m3 < least_m3:
            return False
        if home_m < within_m:
            return True
        return None if unknown_m < within_m else False

    return [met(*criterion) for criterion in CRITERIA]


def any_met(criteria: Sequence[bool | None]) -> bool | None:
    return True if any(criteria) else None if None in criteria else False
