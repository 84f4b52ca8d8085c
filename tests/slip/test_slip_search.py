"""Limit equilibrium against published benchmarks and closed forms."""

from dataclasses import replace

import numpy as np
import pytest

from tameike_risk.engine.errors import DamError
from tameike_risk.engine.failure.section import Section, Zone, trapezoid_section
from tameike_risk.engine.failure.slices import DRY, WaterLine, cut_slices, loads_of, safety_factors
from tameike_risk.engine.failure.slip_method import SlipMethod
from tameike_risk.engine.failure.slip_search import (
    CircleSearch,
    SearchRules,
    lowest_safety_factor,
    residual_safety_factor,
    safety_objective,
    yield_coefficient,
)
from tameike_risk.engine.failure.soil import Soil

ORDINARY, MODIFIED, BISHOP = SlipMethod.ORDINARY_FELLENIUS, SlipMethod.MODIFIED_FELLENIUS, SlipMethod.BISHOP
FOOT = 0.3048


def feet(*points):
    return tuple((x * FOOT, z * FOOT) for x, z in points)


FREDLUND = Section(feet((0, 60), (60, 60), (140, 20), (180, 20)), 0.0, Soil(18.85, 28.73, 20))
ACADS = Section(((0, 35), (20, 35), (40, 25), (50, 25)), 20, Soil(20, 3, 19.6))
ARAI = Section(((0, 35), (18, 35), (48, 15), (66, 15)), 0, Soil(18.82, 41.65, 15))
ARAI_WATER = WaterLine(((0, 32), (18, 29), (36, 23), (48, 15), (66, 15)))


class QuarterOfOverburden:
    level_m = DRY.level_m

    def pressure_head_m(self, x_m, z_m):
        return 0.25 * 18.85 * (FREDLUND.surface_at(x_m) - z_m) / 9.81


def fredlund_circle(section=FREDLUND):
    """Centre (120, 90) and radius 80, in feet."""
    entry, leave = 120 - np.sqrt(80**2 - 30**2), 120 + np.sqrt(80**2 - 70**2)
    half_angle = np.arcsin(np.hypot(leave - entry, 40) / 160)
    bulge = half_angle / (np.pi / 2 - np.arctan2(40, leave - entry))
    return cut_slices(section, np.array([[entry * FOOT, leave * FOOT, bulge]]), SearchRules().slices)


@pytest.mark.parametrize(
    ("water", "kh", "expected"),
    [
        (DRY, 0, (1.928, 1.928, 2.076)),
        (QuarterOfOverburden(), 0, (1.606, 1.685, 1.759)),
        (WaterLine(feet((0, 40), (140, 20), (180, 20))), 0, (1.693, 1.713, 1.829)),
        (DRY, 0.15, (1.405, 1.405, 1.522)),
    ],
)
def test_fredlund_and_krahn(water, kh, expected):
    slices = fredlund_circle()
    found = [safety_factors(slices, loads_of(slices, water), m, kh)[0] for m in (ORDINARY, MODIFIED, BISHOP)]
    assert found == pytest.approx(expected, abs=0.005)


@pytest.mark.parametrize(
    ("section", "water", "method", "expected"),
    [
        (ACADS, DRY, BISHOP, 0.985),
        (ACADS, DRY, MODIFIED, 0.942),
        (ARAI, DRY, BISHOP, 1.406),
        (ARAI, DRY, MODIFIED, 1.345),
        (ARAI, ARAI_WATER, BISHOP, 1.113),
        (ARAI, ARAI_WATER, MODIFIED, 1.100),
    ],
)
def test_search_finds_the_published_minimum(section, water, method, expected):
    assert lowest_safety_factor(section, water, SearchRules(method)).value == pytest.approx(
        expected, abs=0.01
    )


def test_arai_and_tagyos_slope_fails_through_its_toe():
    circle = lowest_safety_factor(ARAI, DRY, SearchRules(BISHOP)).circle
    assert circle.exit_x_m == pytest.approx(48, abs=0.3)
    assert circle.entry_x_m < 18
    x_m, z_m = circle.arc()
    assert z_m[[0, -1]] == pytest.approx(ARAI.surface_at(x_m[[0, -1]]))


@pytest.mark.parametrize("method", [MODIFIED, BISHOP])
def test_a_drowned_slope_behaves_as_a_dry_one_of_buoyant_weight(method):
    drowned = fredlund_circle()
    buoyant = fredlund_circle(replace(FREDLUND, soil=Soil(18.85 - 9.81, 28.73, 20)))
    assert safety_factors(drowned, loads_of(drowned, WaterLine(((0, 25),))), method) == pytest.approx(
        safety_factors(buoyant, loads_of(buoyant, DRY), method), rel=0.003
    )


def test_sand_fails_as_an_infinite_slope():
    sand = trapezoid_section(20, 5, 2, 2, Soil(19, 0, 35))
    assert lowest_safety_factor(sand).value == pytest.approx(2 * np.tan(np.radians(35)), abs=0.01)
    assert yield_coefficient(sand).value == pytest.approx(np.tan(np.radians(35) - np.arctan(0.5)), abs=0.003)


def test_undrained_slope_has_taylors_stability_number():
    """Taylor (1937): c / (Fs gamma H) = 0.191 for a toe circle in a 60 degree slope."""
    slope = Section(((-30, 10), (0, 10), (10 / np.sqrt(3), 0), (30, 0)), -3, Soil(20, 40, 0))
    assert 40 / (lowest_safety_factor(slope).value * 200) == pytest.approx(0.191, abs=0.002)


@pytest.mark.parametrize("method", [MODIFIED, BISHOP])
def test_the_yield_coefficient_brings_the_safety_factor_to_one(method):
    ky = yield_coefficient(ARAI, ARAI_WATER, SearchRules(method)).value
    assert lowest_safety_factor(ARAI, ARAI_WATER, SearchRules(method, ky)).value == pytest.approx(
        1, abs=0.002
    )


def test_an_unstable_slope_has_a_negative_yield_coefficient():
    assert yield_coefficient(ACADS).value < 0


def test_liquefaction_weakens_only_saturated_soil_of_the_layer():
    intact = lowest_safety_factor(ARAI, ARAI_WATER).value
    assert residual_safety_factor(ARAI, ARAI_WATER, 0.1).value < 0.5 * intact
    assert residual_safety_factor(ARAI, ARAI_WATER, 0.1, (-9, -1)).value == pytest.approx(intact)
    assert residual_safety_factor(ARAI, ARAI_WATER, 99.0).value <= intact * 1.01
    assert residual_safety_factor(ARAI, DRY, 0.1).value == pytest.approx(1.345, abs=0.01)


def test_a_zone_over_the_whole_section_replaces_its_soil():
    everywhere = ((-9, -9), (99, -9), (99, 99), (-9, 99))
    zones = (Zone("hidden", everywhere, Soil(12, 1, 5)), Zone("top", everywhere, ARAI.soil))
    zoned = Section(ARAI.surface, 0, Soil(25, 90, 40), zones)
    rules = SearchRules(BISHOP, kh=0.1)
    assert lowest_safety_factor(zoned, DRY, rules).value == pytest.approx(
        lowest_safety_factor(ARAI, DRY, rules).value
    )


def test_columns_add_up_through_nested_zones():
    shell = Zone("shell", ((2, 10), (16, 10), (16, 30), (2, 30)), Soil(22, 0, 40))
    lens = Zone("lens", ((5, 15), (5, 20), (9, 20), (9, 15)), Soil(15, 9, 0))
    section = Section(ARAI.surface, 0, Soil(18, 5, 30), (shell, lens))
    weight, moment = section.column(np.array([7.0]), np.array([12.0]))
    layers = [(22, 3, 1.5), (15, 5, 5.5), (22, 10, 13), (18, 5, 20.5)]  # unit weight, thickness, arm
    assert weight == pytest.approx(sum(gamma * thick for gamma, thick, _ in layers))
    assert moment == pytest.approx(sum(gamma * thick * arm for gamma, thick, arm in layers))
    assert section.soil_index_at(np.full(5, 7.0), np.array([5, 12, 17, 25, 33])).tolist() == [0, 1, 2, 1, 0]


@pytest.mark.parametrize("seed", range(8))
def test_no_random_circle_beats_the_search(seed):
    random = np.random.default_rng(seed)
    height = random.uniform(2, 20)
    soil = Soil(19, random.choice([0, 2, 10, 30]), random.uniform(15, 38))
    section = trapezoid_section(height, 4, 2, random.uniform(1, 2.5), soil)
    water = WaterLine(
        ((1.6 * height, 0.8 * height), (section.toe_x_m - height / 3, height / 9), (section.toe_x_m, 0))
    )
    rules = SearchRules([MODIFIED, BISHOP][seed % 2], kh=random.choice([0, 0.15]))
    trials = random.uniform((0, section.crest_x_m[1], 0), (section.toe_x_m, section.x_m[-1], 1), (12000, 3))
    scattered = safety_objective(water, rules)(CircleSearch(section, rules).cut(trials)[0])
    assert lowest_safety_factor(section, water, rules).value <= scattered.min() + 0.002


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"surface": ((0, 5), (9, 5), (8, 0))}, "surface must run"),
        ({"base_m": 16}, "base must lie below"),
        ({"zones": (Zone("bow", ((0, 0), (9, 9), (9, 0), (0, 9)), ARAI.soil),)}, "bow needs three"),
        ({"zones": (Zone("sky", ((0, 50), (9, 59), (9, 50)), ARAI.soil),)}, "sky lies outside"),
    ],
)
def test_a_section_that_cannot_exist_is_refused(change, words):
    with pytest.raises(DamError, match=words):
        replace(ARAI, **change)


def test_level_ground_has_no_circle():
    with pytest.raises(DamError, match="No slip circle"):
        lowest_safety_factor(Section(((0, 0), (9, 0)), -5, ARAI.soil))
