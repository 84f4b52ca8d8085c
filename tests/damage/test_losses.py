"""Prices against the worked example and hand calculations. Expected amounts are in thousands of yen."""

import pickle

import numpy as np
import pytest
from damage_cases import open_pricer, plane, price_grid, table, worked_example
from shapely.geometry import Point, box

EXPECTED = {
    "2005": (21801.34, 10342.27, 4710.31, 2770.68, 991.61, 530.80, 118.93, 13.80, 0, 41279.75),
    "2025": (32380.35, 17059.13, 5072.09, 3991.53, 1842.14, 530.80, 118.93, 13.80, 0, 61008.77),
}
TERMS = ["house", "furniture", "depreciable", "stock", "stoppage", "emergency", "rice", "soy", "golf"]
HOUSE = 256.2 * 93


@pytest.fixture
def example(tmp_path):
    grid, codes, depth_m, layer = worked_example()

    def price(depth=depth_m, row=None, sediment=None, **settings):
        statistics = table([{**layer.rows[0], **(row or {})}], layer.geometries)
        pricer = open_pricer(tmp_path, grid, codes, [statistics], **settings)
        return price_grid(pricer, grid, depth, sediment_m=sediment)

    return price


def thousands(flood, *terms):
    return [flood.terms_jpy[term] / 1000 for term in terms]


def text(flood):
    return " ".join(note.text for note in flood.notes)


def one_cell(row, depth_m):
    depths = np.zeros((20, 20), np.float32)
    depths[row, 0] = depth_m
    return depths


@pytest.mark.parametrize("edition", EXPECTED)
def test_worked_example(example, edition):
    flood = example(edition=edition)
    assert list(flood.terms_jpy) == TERMS
    assert [*thousands(flood, *TERMS), flood.total_jpy / 1000] == pytest.approx(EXPECTED[edition], abs=0.01)
    assert (flood.households, flood.hh_floor, flood.people) == pytest.approx((9, 3, 22.5))
    assert flood.cell_jpy.sum() == pytest.approx(flood.total_jpy)
    assert flood.group_cell_jpy["farm"].sum() / 1000 == pytest.approx(118.93 + 13.80, abs=0.01)
    assert not flood.notes and not flood.partial


def test_optional_items(example):
    flood = example(cars=True, household_response=True, farm_assets=True, row={"farms": 40})
    farm_assets = 0.5 * 2 * (3110 * 0.237 + 981 * 0.370)
    assert thousands(flood, "cars", "response", "farm_assets") == pytest.approx(
        [12607.2, 1817.4, farm_assets]
    )


def test_farm_assets_without_a_count_are_missing(example):
    flood = example(farm_assets=True)
    assert flood.terms_jpy["farm_assets"] is None and flood.partial and "farms" in text(flood)


@pytest.mark.parametrize(
    ("depth_m", "rate"),
    [(0.0099, 0), (0.01, 0.05), (0.449, 0.05), (0.45, 0.144), (0.95, 0.205), (1.45, 0.382), (2.45, 0.681),
     (3.449, 0.681), (3.45, 0.888), (np.nan, 0), (-1, 0)],
)  # fmt: skip
def test_lower_bounds_are_inclusive_in_single_precision(example, depth_m, rate):
    assert thousands(example(one_cell(0, depth_m)), "house") == pytest.approx([1.5 * HOUSE * rate])


def test_sediment_raises_rates_and_never_lowers_them(example):
    thin, thick = example(sediment_m=0.2), example(sediment=0.5)
    assert thousands(thin, "house", "rice", "emergency") == pytest.approx(
        [9 * HOUSE * 0.43, 0.53 * 0.187 * 5000 * 0.7, 530.8]
    )
    assert thousands(thick, "furniture") == pytest.approx([9 * 9368 * 0.845])
    assert thousands(example(one_cell(0, 4), sediment_m=0.2), "house") == pytest.approx([1.5 * HOUSE * 0.888])


def test_golf_is_unpriced_until_its_cost_is_given(example):
    unpriced = example(one_cell(8, 0.6))
    assert unpriced.terms_jpy["golf"] is None and "625 m² of golf" in text(unpriced)
    assert example(one_cell(8, 0.6), golf_jpy_m2=4000).total_jpy == pytest.approx(4000 * 625 * 0.35)


def test_slope_group_duration_and_storeys(example):
    assert thousands(example(slope_group="A", edition="2025"), "house") == pytest.approx(
        [1.5 * HOUSE * (4 * 0.047 + 2 * 0.253)]
    )
    assert thousands(example(flood_days=7), "rice", "soy") == pytest.approx(
        [0.53 * 0.187 * 5000 * 0.71, 0.16 * 0.15 * 2500 * 0.67]
    )
    assert thousands(example(storeys=4), "house", "stoppage") == pytest.approx(
        [21801.34 / 2, 991.61], abs=0.01
    )
    assert thousands(example(storeys=2.9), "house") == pytest.approx([21801.34], abs=0.01)


def test_local_figures_replace_the_defaults(example):
    flood = example(row={"floor_m2": 186, "rice_kg10a": 265, "rice_share": 0.5, "soy_share": 0})
    assert thousands(flood, "house", "rice", "soy") == pytest.approx([2 * 21801.34, 118.93 / 4, 0], abs=0.01)


def test_employees_without_an_industry_are_priced_as_other_services(example):
    flood = example(row={"emp_e": None, "emp_i": None})
    assert thousands(flood, "depreciable") == pytest.approx([0.75 * 1208 * (4 * 0.099 + 2 * 0.453)])
    assert "4.5 employees" in text(flood)


def test_no_economic_census_is_missing_not_zero(example):
    flood = example(row=dict.fromkeys(("offices", "employees", "emp_e", "emp_i")))
    assert [flood.terms_jpy[term] for term in TERMS[2:6]] == [None] * 4
    assert flood.total_jpy / 1000 == pytest.approx(21801.34 + 10342.27 + 118.93 + 13.80, abs=0.02)
    assert flood.partial and "economic census" in text(flood)
    assert np.isnan(flood.group_cell_jpy["business"][0])


def test_shallow_share_and_least_depth(example):
    depths = one_cell(0, 0.05) + one_cell(1, 0.2)
    assert example(depths).shallow == pytest.approx(0.5)
    assert example(depths, min_depth_m=0.1).households == pytest.approx(1.5)


@pytest.mark.parametrize("row", [{"pref": "13"}, {"PREF": 13.0}, {"都道府県": "東京都"}, {"city": "13208"}])
def test_prefecture_is_read_from_the_statistics(example, row):
    assert thousands(example(prefecture=0, row=row), "house") == pytest.approx(
        [21801.34 * 369.9 / 256.2], abs=0.01
    )
    assert thousands(example(prefecture=34, row=row), "house") == pytest.approx([21801.34], abs=0.01)


def test_prefecture_of_the_nearest_dam_else_the_national_mean(example):
    dams = table([{"都道府県": "岡山県"}, {"都道府県": "広島県"}], [Point(90_000, 0), Point(100, 0)])
    assert thousands(example(prefecture=0, dams=dams), "house") == pytest.approx([21801.34], abs=0.01)
    assert "national mean" in text(example(prefecture=0))


def test_a_flood_across_a_border_takes_each_prefectures_price(tmp_path):
    rows = [{"households": 1, "pref": 13}, {"households": 1, "pref": 34}]
    layer = table(rows, [box(0, -100, 100, 0), box(100, -100, 200, 0)])
    grid = plane(100, (1, 2))
    pricer = open_pricer(tmp_path, grid, [[700, 700]], [layer], prefecture=0)
    flood = price_grid(pickle.loads(pickle.dumps(pricer)), grid, 0.2)
    assert thousands(flood, "house") == pytest.approx([(369.9 + 256.2) * 93 * 0.05])
    assert "Tokyo" in dict(pricer.basis())["Prefecture"]
