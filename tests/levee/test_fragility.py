"""Fragility curves against closed forms, a separate calculation and plain time stepping."""

import csv
from pathlib import Path

import numpy as np
import pytest
from scipy.special import ndtr

from tameike_risk.engine.failure import erosion, river
from tameike_risk.engine.failure.erosion import BARE_SOIL, GOOD_GRASS, GrassCover
from tameike_risk.engine.failure.fragility import Bank, Draws, FloodShape, Fragility, failing_head_m

K = float(erosion.head_factor(2.0))
DRAWS = Draws.seeded(5000, 1)
SURE_GRASS = GrassCover(1.8, 0.0, 0.492e6)
CASE = Path(__file__).parent / "data" / "levee_fragility_case.csv"


def assert_within_sampling_error(estimate, expected):
    expected = np.asarray(expected)
    assert (abs(estimate - expected) <= 4 * np.sqrt(expected * (1 - expected) / 5000) + 1 / 5000).all()


def steady(bank, duration_s, heads_m):
    return Fragility(bank, FloodShape.cosine(duration_s), np.array(heads_m), base_m=np.inf)


def test_steady_flow_with_uncertain_levels():
    curve = steady(Bank(0.0, K, SURE_GRASS, level_sd_m=0.29, crest_sd_m=0.05), 3600, [0, 0.2, 0.5])
    assert curve.exact() == pytest.approx([0.22661, 0.47192, 0.82869], rel=1e-4)
    assert_within_sampling_error(curve.monte_carlo(DRAWS), [0.22661, 0.47192, 0.82869])


def test_steady_flow_with_uncertain_grass():
    curve = steady(Bank(0.0, K, GOOD_GRASS), 36_000, [0.06])
    assert curve.exact() == pytest.approx([0.57201], rel=1e-4)
    assert_within_sampling_error(curve.monte_carlo(DRAWS), [0.57201])


def test_biases_act_through_their_difference():
    bank = Bank(0.0, K, SURE_GRASS, level_bias_m=-0.16, level_sd_m=0.29, crest_bias_m=0.1, crest_sd_m=0.05)
    assert steady(bank, 3600, [0.46]).exact() == pytest.approx([0.47192], rel=1e-4)


def test_the_five_sensitivity_curves():
    with CASE.open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    case = {name: np.array([float(row[name]) for row in rows]) for name in rows[0]}
    bank = Bank(10.0, K, GOOD_GRASS, level_sd_m=0.29, crest_sd_m=0.05)
    curve = Fragility(bank, FloodShape.cosine(30 * 3600), case["peak_level_m"], 5.0)
    assert curve.exact() == pytest.approx(case["p_all"], abs=2e-3)
    assert curve.exact(crest=False, grass=False) == pytest.approx(case["p_level_only"], abs=2e-3)
    assert curve.exact(level=False, grass=False) == pytest.approx(case["p_crest_only"], abs=2e-3)
    assert curve.exact(level=False, crest=False) == pytest.approx(case["p_grass_only"], abs=2e-3)
    assert curve.exact(False, False, False).tolist() == case["p_none"].tolist()
    assert_within_sampling_error(curve.monte_carlo(DRAWS), case["p_all"])


def test_monte_carlo_counts_the_same_trials_as_time_stepping():
    draws, time_s = Draws.seeded(300, 5), np.arange(0, 30 * 3600 + 1, 60.0)
    peaks = np.array([9.8, 10.15, 10.5])
    bank = Bank(10.0, K, GOOD_GRASS, level_sd_m=0.29, crest_sd_m=0.05)
    stepped = []
    for peak in peaks:
        level = 5 + (peak - 5) * np.sin(np.pi * time_s / time_s[-1]) ** 2
        head = level + (0.29 * draws.level - 10 - 0.05 * draws.crest)[:, None]
        grass = GOOD_GRASS.critical_velocities_ms(draws.grass)[:, None]
        work = erosion.cumulative_work(time_s, erosion.unit_discharge_m2s(head), 2.0, grass)[:, -1]
        stepped.append(np.mean(work > GOOD_GRASS.work_limit_m3s2))
    assert Fragility(bank, FloodShape.cosine(time_s[-1]), peaks, 5.0).monte_carlo(draws).tolist() == stepped


@pytest.mark.parametrize("heights", [[0, 1, 0], [0, 1, 0.5, 0.98, 0], [0, 0.97, 0.97, 0.97, 1, 0], [1, 1]])
def test_any_flood_shape_does_just_the_limit_of_work_at_its_failing_head(heights):
    time_s, heights = np.linspace(0, 108_000, len(heights)), np.array(heights, dtype=float)
    head = failing_head_m(
        FloodShape.from_series(time_s, heights), np.array([3.0]), K, np.array([1.8]), 0.492e6
    )
    fine_s = np.linspace(0, 108_000, 50_001)
    works = [
        erosion.cumulative_work(
            fine_s, erosion.unit_discharge_m2s(peak - 3 * (1 - np.interp(fine_s, time_s, heights))), 2.0, 1.8
        )[-1]
        for peak in (head - 0.001, head + 0.001)
    ]
    assert works[0] < 0.492e6 < works[1]


def test_curves_never_fall_and_bare_soil_fails_whenever_it_is_overtopped():
    peaks, shape = np.linspace(8, 12, 300), FloodShape.cosine(108_000)
    grassed = Fragility(Bank(10.0, K, GOOD_GRASS, level_sd_m=0.3), shape, peaks, 5.0)
    bare = Fragility(Bank(10.0, K, BARE_SOIL, level_sd_m=0.3), shape, peaks, 5.0)
    assert (np.diff(grassed.monte_carlo(DRAWS)) >= 0).all()
    assert bare.exact() == pytest.approx(ndtr((peaks - 10) / 0.3))
    assert (grassed.exact() <= bare.exact()).all()


def test_sections_scenarios_and_bounds():
    sections = [np.array(segments)[:, None] for segments in ([0.05, 0.10], [0.20, 0.15], [0.30])]
    branch = river.join_segments(sections)
    assert branch.scenarios[:, 0] == pytest.approx([0.1, 0.18, 0.216])
    totals = [branch.total[0], branch.fully_dependent[0], branch.independent[0]]
    assert totals == pytest.approx([0.496, 0.3, 0.59302], rel=1e-4)


@pytest.mark.parametrize("rows", [401, 25])
def test_yearly_probability_of_lognormal_load_and_strength(rows):
    discharge = np.geomspace(100, 20_000, rows)
    statistics = river.DischargeStatistics(discharge, ndtr(-np.log(discharge / 1000) / 0.5))
    grid = river.discharge_grid([statistics], 401)
    assert ndtr(np.log(grid / 4000) / 0.1) @ statistics.weights(grid) == pytest.approx(3.2765e-3, rel=1e-3)


def test_statistics_with_different_ranges_share_a_grid():
    short = river.DischargeStatistics(np.array([150.0, 300.0]), np.array([0.5, 0.1]))
    long = river.DischargeStatistics(np.array([100.0, 900.0]), np.array([0.9, 0.001]))
    grid = river.discharge_grid([short, long], 20)
    weights = short.weights(grid)
    assert weights.sum() == pytest.approx(0.5)
    assert weights[grid == 300] == pytest.approx([0.1])
    assert not weights[(grid < 150) | (grid > 300)].any()


def test_floods_are_scaled_aligned_and_split_by_duration():
    half_widths_h = [7, 2, 10, 5, 1, 9, 3, 8, 4, 6]
    floods = [
        (3600.0 * (start + np.array([0, half, 2 * half])), np.array([0, 3500.0 + 100 * start, 0]))
        for start, half in enumerate(half_widths_h)
    ]
    classes = river.classify_hydrographs(floods, 0.5)
    assert classes.counts == (2, 6, 2)
    an_hour_later = classes.discharge_over_peak[:, classes.time_s == 3600][:, 0]
    groups = ([1, 2], range(3, 9), [9, 10])
    assert an_hour_later == pytest.approx([np.mean([1 - 1 / half for half in group]) for group in groups])
