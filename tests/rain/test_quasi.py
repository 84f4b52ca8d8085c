import numpy as np
import pytest
from scipy.stats import norm, spearmanr

from tameike_risk.engine.rain.quasi import correlation_factor, draw_shapes, quasi_storms

YEARLY_MM = np.random.default_rng(0).exponential(2.0, (45, 72))


def test_draws_have_the_singular_correlation_matrix_of_the_normal_scores():
    scores = norm.ppf((YEARLY_MM[None, :, :] <= YEARLY_MM[:, None, :]).sum(axis=1) / 46)
    expected = np.corrcoef(scores, rowvar=False)
    assert np.linalg.matrix_rank(expected) == 44
    draws = np.random.default_rng(1).standard_normal((100_000, 45)) @ correlation_factor(YEARLY_MM)
    assert np.abs(np.cov(draws, rowvar=False) - expected).max() < 0.02


def test_shapes_keep_each_hours_range_median_and_dependence():
    yearly_mm = YEARLY_MM.copy()
    yearly_mm[:, 1], yearly_mm[:, 2] = 3 * yearly_mm[:, 0], 0.0
    shapes_mm = draw_shapes(yearly_mm, 20_000, np.random.default_rng(2))
    assert shapes_mm.max(axis=0) == pytest.approx(yearly_mm.max(axis=0))
    assert shapes_mm.min(axis=0) == pytest.approx(yearly_mm.min(axis=0))
    assert np.median(shapes_mm, axis=0) == pytest.approx(np.median(yearly_mm, axis=0), rel=0.1)
    assert spearmanr(shapes_mm[:, 0], shapes_mm[:, 1])[0] > 0.999


def test_every_storm_sums_to_its_total_and_totals_below_zero_are_redrawn():
    storms_mm = quasi_storms(
        YEARLY_MM, lambda p: np.where(p < 0.5, -1.0, 150.0), 500, np.random.default_rng(3)
    )
    assert storms_mm.sum(axis=1) == pytest.approx(np.full(500, 150.0), rel=1e-9)
