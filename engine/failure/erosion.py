"""Erosion of a grassed landward slope by overflow: the cumulative-work model of Dean et al. (2010).

The cover fails once the work W = integral of max(u^3 - uc^3, 0) dt exceeds its limit E, where u is the
terminal velocity on the slope and uc the velocity that the grass bears indefinitely. Arguments broadcast.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Union

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Values = Union[float, Floats]

GRAVITY_M_S2 = 9.81
FRICTION_FACTOR = 0.08
# The head is taken as the flow depth on the crest. An ideal broad-crested weir has 0.5443.
DISCHARGE_COEFFICIENT = 1.0


@dataclass(frozen=True)
class GrassCover:
    critical_velocity_ms: float
    critical_velocity_sd_ms: float
    work_limit_m3s2: float

    def critical_velocities_ms(self, standard_normal: Values) -> Floats:
        """Turn standard normal draws into critical velocities, which cannot be negative."""
        return np.maximum(
            self.critical_velocity_ms + self.critical_velocity_sd_ms * np.asarray(standard_normal), 0.0
        )


GOOD_GRASS = GrassCover(1.80, 0.38, 0.492e6)
# These two work limits are recalled from Dean et al., not checked: every tool lets the user replace them.
AVERAGE_GRASS = GrassCover(1.30, 0.12, 0.229e6)
POOR_GRASS = GrassCover(0.76, 0.04, 0.103e6)
# Nothing is published for bare soil, so it fails at the first overflow.
BARE_SOIL = GrassCover(0.0, 0.0, 0.0)
COVERS = {"good": GOOD_GRASS, "average": AVERAGE_GRASS, "poor": POOR_GRASS, "bare": BARE_SOIL}
# The words for them in Japanese inspection sheets.
COVER_OF_WORD = {"良": "good", "良好": "good", "普通": "average", "不良": "poor", "裸地": "bare"}


def unit_discharge_m2s(head_m: Values, discharge_coefficient: float = DISCHARGE_COEFFICIENT) -> Floats:
    """Return the flow over one metre of crest; `head_m` is the water level less the crest level."""
    return np.asarray(discharge_coefficient * np.sqrt(GRAVITY_M_S2) * np.maximum(head_m, 0.0) ** 1.5)


def velocity_cubed(discharge_m2s: Values, slope_h_per_v: Values, friction: float = FRICTION_FACTOR) -> Floats:
    """Return u^3 in m3/s3, for the terminal velocity u on a slope of 1 vertical to `slope_h_per_v`."""
    return np.asarray(8.0 * GRAVITY_M_S2 * discharge_m2s / (np.hypot(1.0, slope_h_per_v) * friction))


def head_factor(
    slope_h_per_v: Values,
    friction: float = FRICTION_FACTOR,
    discharge_coefficient: float = DISCHARGE_COEFFICIENT,
) -> Floats:
    """Return K in u^3 = K h^1.5."""
    return velocity_cubed(unit_discharge_m2s(1.0, discharge_coefficient), slope_h_per_v, friction)


def work_rate(
    discharge_m2s: Values,
    slope_h_per_v: Values,
    critical_velocity_ms: Values,
    friction: float = FRICTION_FACTOR,
) -> Floats:
    """Return dW/dt in m3/s3, for a caller that adds up the work inside its own time loop."""
    return np.maximum(velocity_cubed(discharge_m2s, slope_h_per_v, friction) - critical_velocity_ms**3, 0.0)


def cumulative_work(
    time_s: Floats,
    discharge_m2s: Floats,
    slope_h_per_v: Values,
    critical_velocity_ms: Values,
    friction: float = FRICTION_FACTOR,
) -> Floats:
    """Return W in m3/s2 up to each time, by the trapezoidal rule along the last axis."""
    rate = work_rate(discharge_m2s, slope_h_per_v, critical_velocity_ms, friction)
    work = np.zeros(rate.shape)
    np.cumsum(0.5 * (rate[..., 1:] + rate[..., :-1]) * np.diff(time_s), axis=-1, out=work[..., 1:])
    return work


def failure_time_s(time_s: Floats, work_m3s2: Floats, work_limit_m3s2: Values) -> Floats:
    """Return when `cumulative_work` first exceeds the limit, linear within the step; inf if it never does."""
    limit = np.asarray(work_limit_m3s2)[..., None]
    after = np.maximum(np.argmax(work_m3s2 > limit, axis=-1), 1)[..., None]
    start, end = (np.take_along_axis(work_m3s2, index, axis=-1) for index in (after - 1, after))
    fails = work_m3s2[..., -1:] > limit
    share = (limit - start) / np.where(fails, end - start, 1.0)
    return np.where(fails, time_s[after - 1] + share * (time_s[after] - time_s[after - 1]), np.inf)[..., 0]


def damaging_head_m(factor: Values, critical_velocity_ms: Values) -> Floats:
    """Return the head at which damage starts; `factor` is `head_factor`."""
    return np.asarray((critical_velocity_ms**3 / factor) ** (2 / 3))


def steady_failure_time_s(head_m: Values, factor: Values, cover: GrassCover) -> Floats:
    """Return how long a steady head takes to strip a cover of mean strength; inf if it never does."""
    excess = factor * np.maximum(head_m, 0.0) ** 1.5 - cover.critical_velocity_ms**3
    return np.where(excess > 0, cover.work_limit_m3s2 / np.where(excess > 0, excess, 1.0), np.inf)


def steady_failing_head_m(duration_s: Values, factor: Values, cover: GrassCover) -> Floats:
    """Return the steady head that strips a cover of mean strength in just `duration_s`."""
    return np.asarray(
        ((cover.work_limit_m3s2 / duration_s + cover.critical_velocity_ms**3) / factor) ** (2 / 3)
    )
