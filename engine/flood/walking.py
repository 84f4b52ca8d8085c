"""Whether people can walk out of a flood (歩行困難度), in the classes of Hyogo Prefecture's pond maps."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

POSSIBLE, DIFFICULT, IMPOSSIBLE = 1, 2, 3
_DEPTH_LIMITS_M = (0.5, 1.0)
# Rows by speed, columns by depth.
_CLASSES = np.array(
    [[POSSIBLE, POSSIBLE, DIFFICULT], [POSSIBLE, DIFFICULT, IMPOSSIBLE], [DIFFICULT, IMPOSSIBLE, IMPOSSIBLE]],
    np.uint8,
)


def walking_difficulty(
    depth_m: NDArray[Any], speed_ms: NDArray[Any], speed_limits_ms: tuple[float, float] = (0.5, 1.0)
) -> NDArray[np.uint8]:
    """Class each cell by its greatest depth and greatest speed. Lower bounds are inclusive."""
    return _CLASSES[np.digitize(speed_ms, sorted(speed_limits_ms)), np.digitize(depth_m, _DEPTH_LIMITS_M)]
