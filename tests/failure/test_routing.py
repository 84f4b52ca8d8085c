import numpy as np
import pytest
from scipy.integrate import solve_ivp

from tameike_risk.engine.failure.hourly_routing import level_after, overtops, peak_levels
from tameike_risk.engine.failure.inflow import concentration_time_min, rational_inflow_m3s
from tameike_risk.engine.failure.routing import Pool, route, step_means, weir_flow_m3s

TIME_S = np.arange(0, 4 * 3600 + 1, 60.0)
TRIANGLE_M3S = np.interp(TIME_S, [0, 3600, 10800], [0, 10, 0])


def test_weir_flow():
    assert weir_flow_m3s(2.0, 3, 1.2) == pytest.approx(7.887, abs=1e-3)
    assert weir_flow_m3s(2.0, 3, -1) == 0


def test_concentration_time_and_its_peak_inflow():
    def monobe_mm_h(minutes):
        return 245 / 24 * (1440 / minutes) ** (2 / 3)

    minutes = concentration_time_min(290, 0.5, 0.7, monobe_mm_h)
    assert minutes == pytest.approx(59.47, rel=1e-3)
    assert rational_inflow_m3s(0.7, monobe_mm_h(minutes), 0.5) == pytest.approx(8.307, rel=1e-3)
    assert concentration_time_min(70, 0.01, 0.8, monobe_mm_h) == 10


def test_a_pond_drains_as_the_closed_form_says():
    routed = route(Pool(10_000, 6.0, start_m=1.0), TIME_S, np.zeros_like(TIME_S))
    assert routed.level_m == pytest.approx((1 + 6 * TIME_S / 20_000) ** -2, rel=2e-3)


def test_storage_lowers_and_delays_a_triangular_flood():
    routed = route(Pool(10_000, 6.0), TIME_S, TRIANGLE_M3S)
    assert routed.level_m.max() == pytest.approx(1.234, rel=5e-3)
    assert routed.spillway_m3s.max() == pytest.approx(8.224, rel=5e-3)
    assert TIME_S[routed.level_m.argmax()] == pytest.approx(4880, abs=60)


@pytest.mark.parametrize("area_m2", [5.0, 300.0, 1e4, 1e6])
@pytest.mark.parametrize("start_m", [0.0, -1.0])
def test_volume_is_conserved_over_spillway_and_crest(area_m2, start_m):
    routed = route(Pool(area_m2, 2.0, 0.5, 85.0, start_m), TIME_S, TRIANGLE_M3S)
    stored_m3 = area_m2 * (routed.level_m[-1] - start_m)
    passed_m3 = 60 * (routed.spillway_m3s + routed.crest_m3s).sum()
    assert stored_m3 + passed_m3 == pytest.approx(60 * step_means(TRIANGLE_M3S).sum(), rel=1e-6)


def test_a_tiny_pond_follows_its_inflow_without_ringing():
    level_m = route(Pool(5.0, 6.0), TIME_S, TRIANGLE_M3S).level_m
    assert level_m.max() == pytest.approx((10 / 6) ** (2 / 3), rel=5e-3)
    assert (np.diff(level_m[62:]) <= 1e-9).all()
    assert level_m.min() >= 0


def test_ponds_routed_together_match_ponds_routed_alone():
    pools = [Pool(500, 3.0, 1.0, 40.0), Pool(20_000, 6.0, start_m=-0.5)]
    together = route(Pool.stack(pools), TIME_S, np.stack([TRIANGLE_M3S, 2 * TRIANGLE_M3S]))
    assert together.level_m[1] == pytest.approx(route(pools[1], TIME_S, 2 * TRIANGLE_M3S).level_m, abs=1e-6)


@pytest.mark.parametrize("level", [0.0, 0.01, 0.7, 1.0, 3.0])
@pytest.mark.parametrize("inflow", [0.0, 0.05, 1.0, 6.0])
@pytest.mark.parametrize("duration", [0.02, 1.0, 50.0])
def test_the_exact_step_matches_a_numerical_integration(level, inflow, duration):
    solved = solve_ivp(lambda _, x: inflow - np.abs(x) ** 1.5, (0, duration), [level], rtol=1e-9, atol=1e-12)
    after = level_after(np.array([level]), np.array([inflow]), duration)
    assert after == pytest.approx(solved.y[:, -1], rel=1e-4, abs=1e-6)


@pytest.mark.parametrize("start", [0.0, -2.0])
@pytest.mark.parametrize("hour", [0.3, 3.0])
def test_hourly_storms_overtop_as_fine_routing_says(hour, start):
    inflow = np.random.default_rng(3).lognormal(-0.3 if hour < 1 else -0.9, 0.8, (300, 12))
    fine = np.repeat(inflow, 200, axis=1)
    routed = route(Pool(1.0, 1.0, start_m=start), np.arange(fine.shape[1]) * hour / 200, fine)
    expected = np.maximum(routed.level_m.max(axis=1), 0)
    peaks = peak_levels(inflow.T, hour, start)
    assert peaks == pytest.approx(expected, rel=0.01, abs=0.01)
    assert 0.1 < (peaks > 1).mean() < 0.9
    assert overtops(inflow, hour, start).tolist() == (peaks > 1).tolist()
