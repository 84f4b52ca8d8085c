"""The district's rain: Gumbel distributions of the size found around the Seto Inland Sea."""

from __future__ import annotations

import math

RETURN_PERIODS_YR = (2, 5, 10, 20, 50, 100, 200, 400)
# Location and scale of the yearly maximum in mm, by duration in hours.
GUMBEL_MM = {1: (31.0, 9.5), 24: (92.0, 33.0)}


def rain_mm(duration_h: int, not_exceeded: float) -> float:
    """Return the yearly maximum that is not exceeded with the given probability."""
    location, scale = GUMBEL_MM[duration_h]
    return location - scale * math.log(-math.log(not_exceeded))
