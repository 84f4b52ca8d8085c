"""The liquefaction equations against worked values, calculated separately."""

import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tameike_risk.engine.failure import liquefaction as liq
from tameike_risk.engine.failure import liquefaction_index as index
from tameike_risk.engine.failure.liquefaction_index import Grading, GroundClass, Motion, Zone

DAM_SR = liq.SoilLayer(depth_m=5, water_depth_m=1.6, spt_n=9, fines_pct=20)


def test_every_step_of_triggering():
    steps = [
        DAM_SR.total_stress_kpa,
        DAM_SR.effective_stress_kpa,
        DAM_SR.normalised_blow_count,
        DAM_SR.clean_sand_blow_count,
        liq.stress_reduction(5, 6.5),
        liq.magnitude_scaling(6.5),
        liq.overburden_correction(DAM_SR),
        liq.cyclic_stress_ratio(DAM_SR, 0.27, 6.5),
        liq.cyclic_resistance_ratio(DAM_SR),
        liq.trigger_probability(DAM_SR, 0.27, 6.5),
    ]
    expected = [93.40, 60.046, 9.9375, 14.415, 0.93229, 1.3007, 1.0568, 0.25450, 0.17227, 0.71055]
    assert list(map(float, steps)) == pytest.approx(expected, rel=1e-3)


def test_residual_strength_settlement_and_breach():
    ratio = liq.residual_strength_ratio(DAM_SR, 32)
    settlement_m = liq.SettlementCurve((0.05, 0.15), (0.30, 0.10)).settlement_m(10, ratio, 60.046)
    p_breach = liq.BreachResponse().at(settlement_m - 1.6)
    assert [ratio, settlement_m, p_breach] == pytest.approx([0.10191, 1.9618, 0.11765], rel=1e-3)
    upper = liq.residual_strength_ratio(DAM_SR, 32, void_redistribution=False)
    assert upper == pytest.approx(0.10191 * (1 + math.exp(11.604 / 2.4 - 6.6)), rel=1e-3)
    assert liq.residual_strength_ratio(replace(DAM_SR, spt_n=300), 45) == pytest.approx(1.0)


def test_breach_rules():
    assert [liq.BreachResponse().at(d) for d in (0.15, 0.375, 0.8, 1.2)] == pytest.approx(
        [0, 0.125, 0.625, 1]
    )
    assert [liq.ANY_OVERTOPPING.at(d) for d in (-0.001, 0.0, 0.1)] == [0, 1, 1]


def test_dry_and_very_dense_layers_do_not_liquefy():
    assert liq.trigger_probability(replace(DAM_SR, water_depth_m=5), 2.0, 8.0) == 0
    assert liq.trigger_probability(replace(DAM_SR, spt_n=1500), 2.0, 8.0) < 1e-12


@given(st.floats(1.7, 15), st.floats(0, 80), st.floats(0.05, 1.0))
def test_probability_follows_shaking_and_density(depth_m, fines_pct, pga_g):
    layer = replace(DAM_SR, depth_m=depth_m, fines_pct=fines_pct)
    assert (np.diff(liq.trigger_probability(layer, np.linspace(0, 2, 50), 7.0)) >= 0).all()
    assert (np.diff(liq.trigger_probability(layer, pga_g, np.linspace(5, 9, 20))) >= 0).all()
    by_density = [liq.trigger_probability(replace(layer, spt_n=n), pga_g, 7.0) for n in range(1, 31)]
    assert (np.diff(by_density) <= 0).all()


@pytest.mark.parametrize(
    ("spt_n", "fines_pct", "motion", "strength", "factor"),
    [
        (9, 20, Motion.LEVEL_1, 0.2750, 1.274),
        (9, 20, Motion.LEVEL_2_INLAND, 0.2750, 0.4306),
        (4, 5, Motion.LEVEL_1, 0.1731, 0.8018),
    ],
)
def test_resistance_factor(spt_n, fines_pct, motion, strength, factor):
    rl = index.cyclic_strength(index.corrected_blow_count(spt_n, 60.046, Grading(fines_pct)))
    coefficient = index.seismic_coefficient(motion, GroundClass.MEDIUM, Zone.A2)
    assert rl == pytest.approx(strength, rel=1e-3)
    assert index.resistance_factor(5, 93.40 / 60.046, rl, motion, coefficient) == pytest.approx(
        factor, rel=1e-3
    )


def test_gravel_and_fine_soil_corrections():
    assert index.corrected_blow_count(10, 100, Grading(0, d50_mm=20)) == pytest.approx(6.4)
    assert index.corrected_blow_count(10, 100, Grading(52)) == pytest.approx(3 * 12.47 - 2.47)


def test_which_layers_are_checked():
    sand = Grading(20)
    assert index.is_checked(20, 10, sand)
    assert index.is_checked(5, 1, Grading(50, plasticity_index=15))
    assert not any(index.is_checked(depth, water, sand) for depth, water in [(1, 2), (21, 2), (15, 11)])
    excused = [Grading(50, plasticity_index=16), Grading(5, d50_mm=11), Grading(5, d10_mm=1.1)]
    assert not any(index.is_checked(5, 1, grading) for grading in excused)


def test_potential_index():
    assert index.potential_index([(2, 6, 0.8), (6, 9, 1.3)]) == pytest.approx(6.4)
    assert index.potential_index([(0, 25, 0.0)]) == pytest.approx(100)
    assert [index.potential_class(pl) for pl in (0, 5, 15, 15.1)] == ["very_low", "low", "high", "very_high"]
