"""What one tool writes must mean the same to the tool that reads it."""

import json

import numpy as np
import pytest
from damage_cases import mesh_grid, mesh_layer, open_pricer, price_grid
from geodata_cases import census_text, put
from rain_cases import dam_table

from tameike_risk.engine.formats.estat import read_estat
from tameike_risk.engine.study.dam_table import DamTable
from tameike_risk.engine.study.decisions.countermeasures import plan_works
from tameike_risk.engine.study.decisions.decision_settings import WorksSettings
from tameike_risk.engine.study.decisions.rank import rank_dams
from tameike_risk.engine.study.losses.exposure.columns import read_prefectures

# The first two 1 km cells from the west along the south edge of `mesh_grid`.
WEST, EAST = "51325400", "51325401"


def comparable(value):
    try:
        return pytest.approx(float(value), rel=1e-6, abs=1e-12)
    except (TypeError, ValueError):
        return value or None


@pytest.fixture(scope="module")
def chain(run_tool, sample, tmp_path_factory):
    """Run tools one after another through files of one format, and return each step's rows."""
    folder = tmp_path_factory.mktemp("chain")
    layer = json.loads((sample / "dams.geojson").read_text(encoding="utf-8"))
    for number, dam in enumerate(layer["features"], start=1):
        dam["properties"] |= {"damage_jpy": 1.234567e9 * number**2, "settle_m": 2, "pga_g": 0.2}
    (folder / "dams.geojson").write_text(json.dumps(layer), encoding="utf-8")
    rain = {"RAINFALL": sample / "rainfall.csv"}
    steps = (
        ("overflow", rain),
        ("liquefaction", {}),
        ("rank", {}),
        ("countermeasures", rain | {"REPAIR_JPY": 5e7, "BUDGET": 2e8}),
        ("uncertainty", {"TRIALS": 100, "TOP_N": 3}),
        ("survey", {"TOP_N": 3}),
        ("overflow", rain | {"USE_TC": True}),
        ("rank", {}),
    )

    def run(suffix):
        path, rows = folder / "dams.geojson", []
        for number, (tool, options) in enumerate(steps):
            results = run_tool(tool, DAMS=path, OUTPUT=folder / f"{number}.{suffix}", **options)
            path = results["OUTPUT"]
            rows += results.rows()
        return rows

    return run


@pytest.fixture(scope="module")
def through_geopackages(chain):
    return chain("gpkg")


@pytest.mark.parametrize("suffix", ["shp", "csv", "xlsx"])
def test_a_chain_gives_the_same_results_through_any_format(chain, through_geopackages, suffix):
    for row, expected in zip(chain(suffix), through_geopackages):
        # A Shapefile cuts the notes, and only a GeoPackage has a fid.
        names = expected.keys() - {"notes", "fid"}
        assert row.keys() - {"notes"} == names
        for name in names:
            value = row[name]
            is_number = isinstance(expected[name], (int, float))
            assert (float(value) if is_number else value or None) == comparable(expected[name]), name


def test_a_slip_probability_typed_over_the_floor_is_a_real_risk():
    dams = dam_table({"dam_id": "P", "p_slip": 0.02, "basis_slip": "floor", "damage_jpy": 1e9})
    assert rank_dams(dams).table.rows[0]["p_basis"] == "computed"
    assert plan_works(dams, None, WorksSettings()).dams.table.rows[0]["p_before"] == 0.02


def test_a_hamlet_named_like_a_prefecture_does_not_set_the_prices():
    places = ("山口", "12", "山口県萩市山田")
    codes = read_prefectures(dam_table(*({"所在地": place} for place in places)).table)
    np.testing.assert_array_equal(codes, [np.nan, np.nan, 35])
    assert read_prefectures(dam_table({"都道府県": "山口"}).table).tolist() == [35]


def priced_import(tmp_path, census, municipal=""):
    """Import a 1 km census beside an economic census, and flood all the building land of `EAST`."""
    files = [
        put(tmp_path / "census.txt", census_text(census, "T001100")),
        put(tmp_path / "business.txt", f"KEY_CODE,T001157002,T001157023\r\n,,\r\n{EAST},3,40\r\n"),
    ]
    cities = f"市区町村コード,市区町村名,基準メッシュ・コード\n34212,東広島市,{WEST}\n34212,東広島市,{EAST}\n"
    tables = [put(tmp_path / "34.csv", cities), put(tmp_path / "t.csv", municipal)] if municipal else []
    codes, grid = np.full((20, 20), 500), mesh_grid(2)
    codes[15, 5] = codes[15, 15] = 700
    pricer = open_pricer(tmp_path, grid, codes, [read_estat(files, municipal=tables)])
    return price_grid(pricer, grid, np.where(np.indices(codes.shape)[1] == 15, codes == 700, 0), 1e4)


def test_one_imported_layer_gives_both_censuses_and_the_municipal_floor_area(tmp_path):
    census = {WEST: (30, 10), EAST: (50, 20)}
    small, large = (priced_import(tmp_path, census, f"city,floor_m2\n34212,{m2}\n") for m2 in (80, 120))
    assert (large.households, large.people, large.offices, large.employees) == pytest.approx((20, 50, 3, 40))
    assert large.terms_jpy["house"] == pytest.approx(1.5 * small.terms_jpy["house"])
    assert not large.partial


@pytest.mark.parametrize("municipal", ["", "city,floor_m2\n34212,120\n"], ids=["alone", "joined"])
def test_a_withheld_count_is_unknown_whatever_is_joined_to_its_row(tmp_path, municipal):
    flood = priced_import(tmp_path, {WEST: (30, 10), EAST: ("*", "*")}, municipal)
    assert (flood.households, flood.partial, flood.employees) == (None, True, pytest.approx(40))


@pytest.mark.parametrize(
    ("register", "options"),
    [
        ("緯度,経度\n甲,5,35.61,139.71", {"CRS": "EPSG:4301"}),
        ("緯度,経度\n甲,5,34.2839,133.1213", {"PACKED_DMS": True}),
        ("X,Y\n甲,5,-170000,30000", {"CRS": "EPSG:6671", "X_AXIS": 1}),
    ],
    ids=["tokyo", "packed", "plane"],
)
def test_imported_dams_keep_their_place_in_a_file_without_geometry(run_tool, tmp_path, register, options):
    path = put(tmp_path / "register.csv", f"名称,堤高(m),{register}\n")
    layer, sheet = (
        DamTable(run_tool("importdams", INPUT=[path], OUTPUT=tmp_path / name, **options).table())
        for name in ("dams.gpkg", "dams.csv")
    )
    assert sheet.table.geometries is None
    assert sheet.dams[0].lonlat == pytest.approx(layer.dams[0].lonlat, abs=1e-7)


def test_a_study_can_tell_other_statistics_from_the_same_ones(tmp_path):
    def stamp(households):
        layer = mesh_layer({(0, 0): {"households": households}})
        return open_pricer(tmp_path, mesh_grid(1), np.full((10, 10), 700), [layer]).stamp()

    assert stamp(10) == stamp(10) != stamp(11)
