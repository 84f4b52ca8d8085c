"""Closed forms of the cumulative-work model, on a 1:2 slope."""

import numpy as np
import pytest

from tameike_risk.engine.failure import erosion
from tameike_risk.engine.failure.erosion import AVERAGE_GRASS, BARE_SOIL, GOOD_GRASS, POOR_GRASS

K = erosion.head_factor(2.0)


def work(time_s, head_m, critical_velocity_ms):
    return erosion.cumulative_work(time_s, erosion.unit_discharge_m2s(head_m), 2.0, critical_velocity_ms)


def test_steady_flow_of_thirty_centimetres():
    discharge = erosion.unit_discharge_m2s(0.3)
    velocity = np.cbrt(erosion.velocity_cubed(discharge, 2.0))
    assert [K, discharge, velocity] == pytest.approx([1374.10, 0.51466, 6.0893], rel=1e-4)
    ideal_weir = erosion.head_factor(2.0, discharge_coefficient=0.5443)
    assert erosion.steady_failure_time_s(0.3, ideal_weir, GOOD_GRASS) == pytest.approx(4202.6, rel=1e-4)
    assert erosion.steady_failing_head_m(3600, K, GOOD_GRASS) == pytest.approx(0.22073, rel=1e-4)


@pytest.mark.parametrize(
    ("cover", "seconds", "start_m"),
    [(GOOD_GRASS, 2236.8, 0.026214), (AVERAGE_GRASS, 1024.2, 0.013673), (POOR_GRASS, 457.07, 0.0046732)],
)
def test_each_cover(cover, seconds, start_m):
    time_s, critical = np.linspace(0, 3600, 7), cover.critical_velocity_ms
    assert erosion.steady_failure_time_s(0.3, K, cover) == pytest.approx(seconds, rel=1e-4)
    stepped = erosion.failure_time_s(time_s, work(time_s, np.full(7, 0.3), critical), cover.work_limit_m3s2)
    assert stepped == pytest.approx(seconds, rel=1e-4)
    assert erosion.damaging_head_m(K, critical) == pytest.approx(start_m, rel=1e-4)
    assert work(time_s, np.full(7, 0.999 * start_m), critical)[-1] == 0
    assert erosion.steady_failure_time_s(0.999 * start_m, K, cover) == np.inf


def test_sine_squared_and_triangular_waves():
    time_s = np.arange(0, 7201, 60.0)
    assert work(time_s, 0.3 * np.sin(np.pi * time_s / 7200) ** 2, 0.0)[-1] == pytest.approx(689_957, rel=1e-4)
    assert work(time_s, 0.3 * (1 - abs(time_s - 3600) / 3600), 1.8)[-1] == pytest.approx(610_480, rel=1e-3)


def test_bare_soil_fails_at_the_first_overflow_and_not_without_it():
    time_s = np.arange(4) * 60.0
    heads = np.array([[-1, -1, 0.001, -1], [-1, 0, 0, -1]])
    failure = erosion.failure_time_s(time_s, work(time_s, heads, 0.0), BARE_SOIL.work_limit_m3s2)
    assert failure.tolist() == [60.0, np.inf]


def test_critical_velocity_is_never_negative():
    assert GOOD_GRASS.critical_velocities_ms(np.array([-9.0, 1.0])) == pytest.approx([0.0, 2.18])
