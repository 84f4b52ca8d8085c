"""Deformation, damage states and hazard conversion against worked and published values."""

import numpy as np
import pytest
from scipy.special import ndtr

from tameike_risk.engine.failure import damage_states as states
from tameike_risk.engine.failure import shaking
from tameike_risk.engine.failure.deformation import bray_macedo, bray_travasarou, yegian


def near(expected):
    return pytest.approx(expected, rel=1e-3)


def test_yegian_and_the_two_modes_joined():
    deformation = yegian(0.1, 0.4, 10, 0.5)
    assert deformation.median_m == near(0.33577)
    assert [deformation.exceeds(0.61), deformation.exceeds(1.5)] == near([0.28224, 0.074292])
    later = 0.6 * states.instability_probability(0.9)
    assert later == near(0.42050)
    joined = states.with_later_failure(states.matrix_from_deformation(deformation, 1.5), later)
    assert joined == near([0.41594, 0.12051, 0.46355])


def test_no_sliding_below_the_yield_acceleration_and_no_heavy_state_under_a_small_freeboard():
    matrix = states.matrix_from_deformation(yegian(0.2, np.array([0.0, 0.2, 0.9]), 15, 0.4), 0.5)
    assert matrix[:2].tolist() == [[1, 0, 0], [1, 0, 0]]
    assert matrix[2, 1] == 0
    assert matrix[2, 2] > 0.5


@pytest.mark.parametrize(
    ("model", "large_cm", "p_metre", "p_moves", "small_cm"),
    [(bray_travasarou, 34.872, 0.055222, 0.62320, 1.9376), (bray_macedo, 20.388, 0.013599, 0.44857, 1.0717)],
)
def test_the_models_of_bray(model, large_cm, p_metre, p_moves, small_cm):
    large, small = model(0.14, 0.94, 7, 0.33), model(0.2, 0.4, 7, 0.15)
    assert [100 * large.median_m, large.exceeds(1.0)] == near([large_cm, p_metre])
    assert [small.p_moves, 100 * small.median_m] == near([p_moves, small_cm])


@pytest.mark.parametrize(
    ("ky", "period", "sa", "p_still"),
    [(0.35, 0.45, 0.43, 0.85), (0.08, 0, 0.24, 0.10), (0.14, 0.33, 0.94, 0)],
)
def test_the_published_cases_of_bray_and_travasarou(ky, period, sa, p_still):
    assert 1 - bray_travasarou(ky, sa, 7, period).p_moves == pytest.approx(p_still, abs=0.03)


@pytest.mark.parametrize("model", [bray_travasarou, bray_macedo])
@pytest.mark.parametrize("period_s", [0.02, 0.2, 0.9])
def test_a_weaker_slope_never_moves_less(model, period_s):
    p_metre = [model(ky, 0.8, 7.5, period_s).exceeds(1.0) for ky in np.geomspace(1e-5, 0.5, 60)]
    assert (np.diff(p_metre) <= 0).all()


def test_probability_to_rate_and_velocity_to_acceleration():
    assert shaking.poisson_rate(0.1, 50) == near(2.1072e-3)
    assert [shaking.jma_intensity(50), shaking.pga_from_pgv(50)] == near([5.8096, 0.58887])
    assert shaking.pga_from_pgv(50, gal_per_cms=11) == near(550 / 981)
    assert shaking.equivalent_cycles(np.array([4, 6.375, 7.5, 9])) == near([2.5, 7.75, 15, 26])


def test_a_power_law_hazard_with_a_lognormal_fragility():
    levels = np.geomspace(0.02, 10, 201)
    pga_g, rates = shaking.curve_bins(levels, 1e-4 * levels**-2.5)
    assert rates @ ndtr(np.log(pga_g / 0.5) / 0.4) == near(9.3266e-4)


def test_own_settlements_become_states():
    matrix = states.matrix_from_settlement(np.array([0.0, 0.6, 0.61, 1.5]), 1.5)
    assert matrix.argmax(axis=1).tolist() == [0, 0, 1, 2]
