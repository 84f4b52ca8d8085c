"""Counts are conserved, never added across layers, and never zero for want of data."""

from dataclasses import replace

import numpy as np
import pytest
from damage_cases import PLANE, mesh_grid, mesh_layer, open_pricer, plane, price_grid, table
from hypothesis import given
from hypothesis import strategies as st
from messages import Messages
from shapely.geometry import MultiPoint, MultiPolygon, Point, box

from tameike_risk.engine.damage.lattice import Outlines, scan
from tameike_risk.engine.errors import InputError
from tameike_risk.engine.formats.mesh import MeshSize
from tameike_risk.engine.gis.crs import LONLAT, transform_bounds, transform_geometry
from tameike_risk.engine.gis.grid import Window

BUILT = np.full((10, 10), 700)


def text(flood):
    return " ".join(note.text for note in flood.notes)


def patchwork(shape):
    return np.random.default_rng(1).choice([100, 200, 500, 700, 1100], shape)


def flood_km(pricer, km, row, column):
    """Flood one 1 km cell of `mesh_grid(km)`, counted from the south-west."""
    return price_grid(pricer, mesh_grid(km).part(Window(10 * (km - 1 - row), 10 * column, 10, 10)), 1, 1e4)


@given(st.lists(st.tuples(st.integers(-200, 200), st.integers(-200, 200)), min_size=3, max_size=9))
def test_scan_finds_the_centres_that_shapely_finds(points):
    shape = MultiPoint(np.array(points) / 31.7).buffer(1.3, 2).union(Point(0, 0).buffer(4.1, 3))
    shape = shape.difference(Point(0.2, 0.1).buffer(1.7, 2))
    rings = [
        np.asarray(ring.coords)
        for part in getattr(shape, "geoms", [shape])
        for ring in (part.exterior, *part.interiors)
    ]
    numbers = np.repeat(np.arange(len(rings)), [len(ring) for ring in rings])
    runs = scan(Outlines(*np.concatenate(rings).T, numbers, 0 * numbers))
    found = {(r, c) for r, start, stop in zip(runs.row, runs.start, runs.stop) for c in range(start, stop)}
    assert found == {
        (r, c) for r in range(-8, 8) for c in range(-8, 8) if shape.contains(Point(c + 0.5, r + 0.5))
    }


@pytest.mark.parametrize("size", [MeshSize.KM, MeshSize.M500, MeshSize.M250, MeshSize.M125])
def test_damage_does_not_depend_on_the_cell_size(tmp_path, size):
    parts = 2 * size.value // 80
    cells = {(r, c): {"households": 1 + (7 * r + 3 * c) % 5} for r in range(parts) for c in range(parts)}
    grid, codes = mesh_grid(2), patchwork((20, 20))
    pricer = open_pricer(tmp_path, grid, codes, [mesh_layer(cells, size)])
    west, _, _, north = transform_bounds(LONLAT, PLANE, grid.bounds)
    everything, part = [], []
    for cell_m in (5, 10, 25, 70, 175):
        everything.append(
            price_grid(pricer, plane(cell_m, (2450 // cell_m,) * 2, west - 33, north + 41), 0.6)
        )
        part.append(price_grid(pricer, plane(cell_m, (700 // cell_m,) * 2, west + 333, north - 241), 0.6))
    households = sum(row["households"] for row in cells.values())
    assert [flood.households for flood in everything] == pytest.approx([households] * 5, rel=1e-3)
    assert [flood.total_jpy for flood in part] == pytest.approx([part[0].total_jpy] * 5, rel=3e-3)


def test_counts_of_odd_tiny_and_split_polygons_are_conserved(tmp_path):
    disc = Point(400, -400).buffer(333)
    specks = [box(901 + x, -902, 902 + x, -901) for x in (0, 2)]
    shapes = [
        disc.difference(Point(400, -400).buffer(100)),
        Point(400, -400).buffer(100),
        MultiPolygon([box(800, -90, 870, -10), box(10, -990, 90, -900)]),
        box(880, -950, 950, -880).difference(MultiPolygon(specks)),
        *specks,
    ]
    layer = table([{"households": 10**power} for power in range(6)], shapes)
    pricer = open_pricer(tmp_path, plane(100, (10, 10)), patchwork((10, 10)), [layer])
    assert price_grid(pricer, plane(20, (50, 50)), 1).households == pytest.approx(111111)


@pytest.mark.parametrize(
    ("codes", "expected"),
    [([700, 100, 700, 1100], 6), ([100, 700, 700, 700], 0), ([100, 500, 1100, 1500], 6), ([1100] * 4, 3)],
)
def test_counts_go_on_building_land_else_dry_land_else_water(tmp_path, codes, expected):
    layer = table([{"households": 12}], [box(0, -100, 400, 0)])
    pricer = open_pricer(tmp_path, plane(100, (1, 4)), [codes], [layer])
    assert price_grid(pricer, plane(100, (1, 1)), 1).households == pytest.approx(expected)


def test_a_clipped_land_use_does_not_crowd_a_zone_into_a_corner(tmp_path):
    layer = table([{"households": 100}], [box(0, -100, 1000, 0)])
    pricer = open_pricer(tmp_path, plane(100, (1, 2)), [[700, 100]], [layer])
    assert price_grid(pricer, plane(100, (1, 2)), 1).households == pytest.approx(20)
    whole = price_grid(pricer, plane(100, (1, 10)), 1)
    assert whole.households == pytest.approx(100)
    assert "80,000 m² of the flood lie outside the cover of the land use" in text(whole)
    assert "100.0 households are placed roughly" in text(whole)


def test_a_flood_beyond_the_statistics_is_partial_or_unknown(tmp_path):
    layer = table([{"households": 50}], [box(0, -1000, 500, 0)])
    pricer = open_pricer(tmp_path, plane(100, (10, 10)), BUILT, [layer])
    half = price_grid(pricer, plane(100, (1, 10)), 1)
    assert half.households == pytest.approx(5) and "50,000 m² of the flood lie outside" in text(half)
    beyond = price_grid(pricer, plane(100, (1, 2), west=700), 1)
    assert (beyond.households, beyond.terms_jpy["house"], beyond.terms_jpy["rice"]) == (None, None, 0)
    nowhere = price_grid(pricer, plane(100, (1, 2), west=5000), 1)
    assert nowhere.total_jpy is None and np.isnan(nowhere.cell_jpy).all()


def test_people_with_less_cover_than_households_are_noted(tmp_path):
    rows = [{"households": 5, "people": 9}, {"households": 5, "people": None}]
    layer = table(rows, [box(0, -100, 100, 0), box(100, -100, 200, 0)])
    flood = price_grid(open_pricer(tmp_path, plane(100, (10, 10)), BUILT, [layer]), plane(100, (1, 2)), 1)
    assert flood.people == pytest.approx(9) and "people is partial: it is unknown for 10,000" in text(flood)


@pytest.mark.parametrize("crs", [LONLAT, PLANE])
def test_a_mesh_cell_without_a_row_is_zero_only_within_the_tables_reach(tmp_path, crs):
    codes = np.full((90, 90), 500)
    codes[-20:, :] = 700
    cells = {cell: {"households": 10} for cell in ((0, 0), (0, 2), (2, 0), (2, 2))} | {
        (2, 1): {"households": "*"}
    }
    layer = mesh_layer(cells)
    layer = replace(layer, geometries=[transform_geometry(LONLAT, crs, g) for g in layer.geometries], crs=crs)
    pricer = open_pricer(tmp_path, mesh_grid(9), codes, [layer])
    between = flood_km(pricer, 9, 1, 1)
    assert between.households == 0 and "uninhabited" in text(between) and "cover" not in text(between)
    assert flood_km(pricer, 9, 3, 1).households == 0  # forest just beyond the last row
    assert flood_km(pricer, 9, 0, 3).households is None  # building land there: the layer was clipped
    assert flood_km(pricer, 9, 8, 8).households is None
    assert flood_km(pricer, 9, 2, 1).households is None  # withheld


def test_census_and_business_rows_of_one_layer(tmp_path):
    census = mesh_layer({(0, 0): {"households": 10}, (1, 1): {"households": 20}}, year=2020)
    business = mesh_layer({(0, 0): {"offices": 3, "employees": 9}}, year=2016)
    layer = table([*census.rows, *business.rows], census.geometries + business.geometries, LONLAT)
    pricer = open_pricer(tmp_path, mesh_grid(2), np.full((20, 20), 700), [layer])
    both, homes = flood_km(pricer, 2, 0, 0), flood_km(pricer, 2, 1, 1)
    assert (both.households, both.employees, both.offices) == pytest.approx((10, 9, 3))
    assert (homes.households, homes.terms_jpy["stock"], homes.partial) == (pytest.approx(20), 0, False)


@pytest.mark.parametrize("arrange", ["in order", "reversed", "one layer"])
def test_the_finest_then_the_newest_is_used(tmp_path, arrange):
    layers = [
        mesh_layer({(0, 0): {"households": 1000, "people": 77}}, name="coarse", year=2020),
        mesh_layer(
            {(0, 0): {"households": 100}, (1, 1): {"households": 200}}, MeshSize.M500, "old", year=2010
        ),
        mesh_layer({(0, 0): {"households": 1}, (0, 1): {"households": 2}}, MeshSize.M500, "new", year=2015),
    ]
    if arrange == "one layer":
        rows = [row for layer in layers for row in layer.rows]
        layers = [table(rows, [shape for layer in layers for shape in layer.geometries], LONLAT)]
    messages = Messages()
    pricer = open_pricer(
        tmp_path, mesh_grid(1), BUILT, layers[:: -1 if arrange == "reversed" else 1], progress=messages
    )
    flood = flood_km(pricer, 1, 0, 0)
    assert (flood.households, flood.people) == pytest.approx((3, 77))
    assert "(500 m mesh, 2015) is used in place of" in messages and "(1,000 m mesh, 2020) where" in messages


def test_neighbouring_layers_join_and_a_repeated_one_is_not_added(tmp_path):
    west = mesh_layer({(0, 0): {"households": 5}}, year=2020)
    east = mesh_layer({(0, 1): {"households": 7}}, year=2015)
    messages = Messages()
    pricer = open_pricer(
        tmp_path, mesh_grid(2), np.full((20, 20), 700), [west, east, west], progress=messages
    )
    assert price_grid(pricer, mesh_grid(2), 1, 1e4).households == pytest.approx(12)
    assert "not added" in messages


def test_a_total_given_beside_its_parts_is_not_added(tmp_path):
    shapes = [box(0, -1000, 1000, 0), box(0, -1000, 400, 0), box(400, -1000, 1000, 0)]
    layer = table([{"SETAI": 30}, {"SETAI": 10}, {"SETAI": 20}], shapes)
    pricer = open_pricer(tmp_path, plane(100, (10, 10)), BUILT, [layer])
    assert price_grid(pricer, plane(100, (10, 10)), 1).households == pytest.approx(30)


@pytest.mark.parametrize(
    ("layer", "message"),
    [
        (table([{"name": "a"}], [box(0, -9, 9, 0)]), "stats has no households"),
        (table([{"households": 1}], [Point(5, -5)]), "stats has no polygons"),
        (table([{"households": 1}]), "stats has no polygons"),
        (table([{"households": 1}], [box(0, -9, 9, 0)], crs=""), "no coordinate system"),
        (table([{"households": 1}], [box(0, -900, 900, 0)], crs=LONLAT), "do not fit"),
        (table([{"households": "many"}], [box(0, -9, 9, 0)]), "row 1: households"),
        (table([{"households": -9999}], [box(0, -9, 9, 0)]), "not possible"),
        (table([{"households": 1, "rice_share": 80}], [box(0, -9, 9, 0)]), "rice_share is 80"),
        (table([{"households": 1}], [box(9000, -9, 9009, 0)]), "within the land use"),
    ],
)
def test_wrong_layers_are_refused_by_name(tmp_path, layer, message):
    with pytest.raises(InputError, match=message):
        open_pricer(tmp_path, plane(100, (10, 10)), BUILT, [layer])
