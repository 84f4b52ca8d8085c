"""The quick search for a slide through the crest, against the full slip search and a dense grid."""

from itertools import product

import numpy as np
import pytest

from tameike_risk.engine.failure.flow_slide import circle_safety_factors, crest_safety_factor, seepage_line
from tameike_risk.engine.failure.section import trapezoid_section
from tameike_risk.engine.failure.slip_search import SearchRules, residual_safety_factor
from tameike_risk.engine.failure.soil import Soil

DENSE = np.array(list(product(np.linspace(0, 1, 15), np.linspace(0.025, 1, 40), np.linspace(0.03, 1, 30))))


@pytest.mark.parametrize("seed", range(12))
def test_the_search_comes_near_a_dense_grid(seed):
    random = np.random.default_rng(seed)
    height = random.uniform(3, 15)
    soil = Soil(19, random.uniform(2, 20), random.uniform(25, 36))
    section = trapezoid_section(height, max(3, 0.2 * height + 2), *random.uniform(1.5, 2.5, 2), soil)
    layer = height * np.array([(0, 1), (-0.4, 1), (0.2, 0.45)][seed % 3])
    case = (
        section,
        seepage_line(section, height - random.uniform(0.8, 2)),
        random.uniform(0.05, 0.4),
        tuple(layer),
    )
    assert crest_safety_factor(*case) == pytest.approx(circle_safety_factors(*case, DENSE).min(), rel=0.03)


def test_the_full_search_agrees_once_it_is_kept_to_deep_slides():
    section = trapezoid_section(4, 3, 2, 1.8, Soil(19, 15, 30))
    water = seepage_line(section, 3)
    full = residual_safety_factor(section, water, 0.15, (-2, 4), SearchRules(least_depth_m=4))
    assert full.circle.entry_x_m <= section.crest_x_m[1]
    assert crest_safety_factor(section, water, 0.15, (-2, 4)) == pytest.approx(full.value, rel=0.05)


def test_the_seepage_line_leaves_the_slope_at_schaffernaks_point():
    section = trapezoid_section(10, 4, 2, 2, Soil(19, 10, 30))
    path, angle = 44 - 16, np.arctan(0.5)
    along = path / np.cos(angle) - np.sqrt((path / np.cos(angle)) ** 2 - (8 / np.sin(angle)) ** 2)
    x = np.array([0, 16, 44 - along * np.cos(angle), 50])
    assert seepage_line(section, 8).level_m(x) == pytest.approx([8, 8, along * np.sin(angle), 0])
