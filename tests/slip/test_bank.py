"""Meshes of sections, seepage through them, and its coupling to the slip search."""

from dataclasses import replace

import numpy as np
import pytest

from tameike_risk.engine.errors import DamError
from tameike_risk.engine.failure.section import Zone, trapezoid_section
from tameike_risk.engine.failure.seepage.bank import BankSeepage, Loading
from tameike_risk.engine.failure.seepage.mesh import mesh_section
from tameike_risk.engine.failure.slip_method import SlipMethod
from tameike_risk.engine.failure.slip_search import SearchRules, lowest_safety_factor
from tameike_risk.engine.failure.slip_storms import respond_to_storms, slip_return_period_yr
from tameike_risk.engine.failure.soil import CLAY_LOAM, LOAM, SANDY_LOAM, Soil

HOUR_S = 3600.0
BANK = trapezoid_section(
    6, 3, 2, 2, Soil(19, 5, 30, 1e-5)
)  # the crest runs from x = 12 to 15, the toe is at 27


def storm(rain_m, rise_m, pool_m=4.5):
    """Six hours of even rain, then six dry ones."""
    return Loading(
        np.array([0, 6, 12]) * HOUR_S, np.array([0, rain_m, rain_m]), pool_m + np.array([0, rise_m, 0])
    )


def zoned(seed):
    """A bank with a foundation, a core and a toe drain, their corners off by centimetres as in a survey."""
    random = np.random.default_rng(seed)

    def zone(name, corners, least_k, most_k, retention):
        outline = tuple(map(tuple, np.array(corners) + random.normal(0, 0.02, (len(corners), 2))))
        return Zone(name, outline, Soil(19, 5, 30, 10 ** random.uniform(least_k, most_k), retention))

    zones = (
        zone("foundation", [(-20, 0), (50, 0), (50, -9), (-20, -9)], -8, -5, LOAM),
        zone("core", [(11.5, -1), (15.5, -1), (14, 6), (13, 6)], -9, -7, CLAY_LOAM),
        zone("drain", [(23, 0), (27, 0), (24.6, 1.2)], -4.5, -3, SANDY_LOAM),
    )
    return replace(BANK, zones=zones, soil=replace(BANK.soil, k_ms=10 ** random.uniform(-7, -4.5)))


@pytest.mark.parametrize("seed", range(4))
def test_a_mesh_follows_the_zones_and_interpolates_a_plane_exactly(seed):
    section = zoned(seed)
    mesh = mesh_section(section, 9.0)
    areas = np.bincount(mesh.soil_index, mesh.areas_m2())
    assert areas.sum() == pytest.approx(51 * 6 + (27 + 3) / 2 * 6)
    assert areas[1:] == pytest.approx(
        [sum(s.area for s in shapes) for shapes in section.zone_shapes], rel=0.03
    )
    x_m = np.linspace(-11, 38, 99)
    z_m = section.surface_at(x_m) - np.arange(99) % 5
    assert mesh.interpolation(x_m, z_m) @ (2 * mesh.x_m - 3 * mesh.z_m) == pytest.approx(2 * x_m - 3 * z_m)


@pytest.mark.parametrize("seed", range(6))
def test_zoned_banks_converge_and_keep_their_heads_between_ground_and_crest(seed):
    seepage = BankSeepage(zoned(seed), 4.5)
    history = seepage.through(storm(0.25, 1.5), seepage.steady(), np.arange(13) * HOUR_S)
    head_m = history.pressure_head_m + seepage.mesh.z_m
    assert -0.01 < head_m.min() < head_m.max() < 6.01
    assert history.balance_error < 0.01


def test_a_core_lowers_the_water_downstream_of_it():
    core = Zone("core", ((12, -6), (15, -6), (15, 6), (12, 6)), Soil(19, 5, 30, 1e-9))
    at = np.array([18.0]), np.array([0.0])
    plain, cored = (
        BankSeepage(s, 4.5).steady().pressure_head_m(*at) for s in (BANK, replace(BANK, zones=(core,)))
    )
    assert cored < 0.05 < 1 < plain


def test_without_a_storm_nothing_changes():
    seepage = BankSeepage(BANK, 4.5)
    start = seepage.steady()
    history = seepage.through(storm(0, 0), start, np.array([0, 12 * HOUR_S]))
    assert history.pressure_head_m[-1] == pytest.approx(start.nodal_head_m, abs=1e-3)


def test_light_rain_enters_over_the_horizontal_length():
    """On the dry crest and slopes, from the shore at x = 9 to the seepage face."""
    seepage = BankSeepage(BANK, 4.5)
    start, time_s = seepage.steady(), np.array([0, 60.0])
    dry, wet = (seepage.through(storm(rain_m, 0), start, time_s).stored_m2 for rain_m in (0, 0.036))
    surface = seepage.mesh.surface_nodes
    dry_x_m = seepage.mesh.x_m[surface][start.nodal_head_m[surface] < -0.01]
    assert wet - dry == pytest.approx(0.0001 * (dry_x_m.max() - 9), rel=0.04)


@pytest.mark.parametrize("method", [SlipMethod.MODIFIED_FELLENIUS, SlipMethod.BISHOP])
def test_the_history_agrees_with_a_full_search_at_every_time(method):
    seepage, rules, loading = BankSeepage(BANK, 4.5), SearchRules(method), storm(0.3, 1.4)
    start = seepage.steady()
    (response,) = respond_to_storms(seepage, start, [loading], rules, time_fineness=0.25)
    history = seepage.through(loading, start, response.time_s)
    pools_m = np.interp(response.time_s, loading.time_s, loading.pool_m)
    states = [seepage.water(*state) for state in zip(history.pressure_head_m, pools_m)][::3]
    searched = [lowest_safety_factor(BANK, water, rules).value for water in states]
    assert response.safety_factor[::3] == pytest.approx(searched, abs=0.005)
    assert response.lowest == pytest.approx(
        lowest_safety_factor(BANK, response.water, rules).value, abs=0.001
    )
    assert response.lowest < response.safety_factor[0] - 0.05


@pytest.mark.parametrize("pool_m", [-0.5, 0, 6, 7])
def test_the_pond_must_lie_between_bed_and_crest(pool_m):
    with pytest.raises(DamError, match="full water level"):
        BankSeepage(BANK, pool_m)


@pytest.mark.parametrize(
    ("factors", "years"),
    [
        ((1.023, 0.994, 0.949, 0.949, 0.949), 50),  # dam I of Shibata et al. (2021), Tables 7 and 9
        ((1.401, 1.361, 1.343, 1.333, 1.325), None),  # dam B
        ((1.2, 1.1, 1.0, 1.0, 0.999), 400),
        ((0.9,) * 5, 10),
    ],
)
def test_the_first_storm_below_one_sets_the_return_period(factors, years):
    assert slip_return_period_yr((10, 50, 100, 200, 400), factors) == years
