"""A dam's section and soil, from its register row or its survey."""

import numpy as np
import pytest
from rain_cases import dam_table, table

from tameike_risk.engine.errors import DamError, InputError
from tameike_risk.engine.failure.slip_search import lowest_safety_factor
from tameike_risk.engine.failure.soil import CLAY_LOAM, Soil
from tameike_risk.engine.notes import Status
from tameike_risk.engine.study.stability.embankment import read_embankment
from tameike_risk.engine.study.stability.slip_settings import EmbankmentSettings
from tameike_risk.engine.study.stability.surveyed_sections import Surveys

SOIL = {"gamma_knm3": 18, "c_kpa": 6, "phi_deg": 28, "k_ms": 1e-6}
SHAPE = {"height_m": 6, "crest_w_m": 3, "slope_up": 2, "slope_dn": 1.5, "freeboard": 1}
SURFACE = [(0, 0), (12, 6), (15, 6), (24, 0)]


def points(corners, zone=None, **first):
    rows = [{"dam_id": "A", "zone": zone, "x_m": x, "z_m": z} for x, z in corners]
    return [rows[0] | first, *rows[1:]]


def read(fields, survey=None):
    dam = dam_table({"dam_id": "A"} | fields).dams[0]
    return read_embankment(dam, EmbankmentSettings(), survey and Surveys(table(survey, "sections")))


def safety_factor(embankment):
    return lowest_safety_factor(embankment.section, embankment.steady_water()).value


def test_a_height_alone_gives_the_standard_section_and_says_so():
    embankment = read({"height_m": 10})
    assert embankment.section.surface == ((-20, 0), (0, 0), (20, 10), (24, 10), (42, 0), (62, 0))
    assert (embankment.section.base_m, embankment.full_pool_m) == (-10, 8)
    assert embankment.section.soil == Soil(19.35, 12.3, 32.25, 1.8e-7)
    assert [note.status for note in embankment.notes] == [Status.ASSUMED] * 3
    assert not embankment.has_soil_data


def test_a_full_register_row_needs_no_assumption():
    embankment = read(SHAPE | SOIL)
    assert list(embankment.section.surface[1:-1]) == SURFACE
    assert (embankment.section.soil, embankment.full_pool_m) == (Soil(18, 6, 28, 1e-6), 5)
    assert embankment.notes == ()


def test_no_cohesion_is_data_but_zeros_throughout_are_not():
    assert read(SHAPE | SOIL | {"c_kpa": 0}).section.soil.c_kpa == 0
    assert not read(SHAPE | dict.fromkeys(SOIL, 0)).has_soil_data


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"gamma_knm3": 1.9}, "gamma_knm3 is 1.9"),
        ({"phi_deg": 90}, "phi_deg is 90"),
        ({"c_kpa": -1}, "c_kpa is -1"),
        ({"k_ms": 5}, "k_ms is 5"),
        ({"slope_dn": 0.01}, "slope_dn is 0.01"),
        ({"freeboard": 6}, "freeboard"),
        ({"height_m": None}, "height_m is unknown"),
    ],
)
def test_impossible_values_are_named(change, words):
    with pytest.raises(DamError, match=words):
        read(SHAPE | SOIL | change)


@pytest.mark.parametrize("direction", [1, -1])
def test_a_survey_of_the_same_bank_gives_the_same_answer_from_any_origin(direction):
    survey = points([(500 + direction * x, 120 + z) for x, z in SURFACE], **SOIL)
    surveyed = read({"freeboard": 1}, survey)
    assert surveyed.is_surveyed
    assert surveyed.full_pool_m == 125
    assert safety_factor(surveyed) == pytest.approx(safety_factor(read(SHAPE | SOIL)), abs=0.002)


def test_a_layer_goes_on_beyond_the_ends_of_the_survey():
    clay = points(
        [(0, 0), (24, 0), (24, -2), (0, -2), (0, 0)], "粘土", c_kpa=4, phi_deg=10, retention="Clay loam"
    )
    embankment = read(SHAPE | SOIL, points(SURFACE) + clay + points([(0, -4)], "base"))
    section = embankment.section
    assert section.soil_index_at(
        np.array([-9, 12, 33, 12, 12.0]), np.array([-1, -1, -1, 1, -3])
    ).tolist() == [1, 1, 1, 0, 0]
    assert (section.base_m, section.zones[0].soil.retention) == (-4, CLAY_LOAM)
    assert embankment.defaulted == {"gamma_knm3", "k_ms"}
    assert "zone 粘土" in embankment.notes[0].text
    assert safety_factor(embankment) < 0.75 * safety_factor(read(SHAPE | SOIL))


def test_zones_that_cover_everything_leave_no_default_soil():
    everything = points([(-99, -99), (99, -99), (99, 99), (-99, 99)], "all", **SOIL)
    assert not read(SHAPE, points(SURFACE) + everything).defaulted


def test_a_vertical_wall_is_the_weak_spot():
    walled = read(SHAPE | SOIL, points([(0, 0), (12, 6), (15, 6), (21, 2), (21, 0)]))
    circle = lowest_safety_factor(walled.section, walled.steady_water()).circle
    assert circle.exit_x_m == pytest.approx(21, abs=0.1)
    assert safety_factor(walled) < safety_factor(read(SHAPE | SOIL))


def test_a_survey_that_disagrees_with_the_register_is_noted():
    assert "register says 12.0 m" in read(SHAPE | SOIL | {"height_m": 12}, points(SURFACE)).notes[-1].text


@pytest.mark.parametrize(
    ("survey", "words"),
    [
        (points(SURFACE[:2]), "three or more surface points"),
        (points([(0, 0), (12, 6), (11, 6), (24, 0)]), "sections, row 3: the surface turns back"),
        (points([(0, 6), (12, 6), (24, 0)]), "must rise"),
        (points([(0, 0), (12, "six"), (24, 0)]), "sections, row 2: z_m"),
        (points(SURFACE) + points([(0, 3)], "base"), "base must lie below"),
        (points(SURFACE) + points([(1, 0), (5, 0)], "thin"), "Zone thin needs three"),
        (points(SURFACE, c_kpa=5) + points([(30, 0)], c_kpa=6), "row 5: c_kpa differs"),
        (points(SURFACE, retention="peat"), "row 1: retention"),
    ],
)
def test_a_bad_survey_fails_its_dam_with_the_reason(survey, words):
    with pytest.raises(DamError, match=words):
        read(SHAPE | SOIL, survey)


def test_a_table_that_is_no_survey_is_refused():
    with pytest.raises(InputError, match="no field x_m"):
        Surveys(table([{"dam_id": "A"}]))
