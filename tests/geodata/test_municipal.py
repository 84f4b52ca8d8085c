"""All tables here are synthetic: no real table by municipality was at hand."""

import pytest
from geodata_cases import Listener, census_text, geojson_bytes, put, total

from tameike_risk.engine.errors import InputError
from tameike_risk.engine.formats.estat import read_estat

MESH_LIST = (
    "都道府県市区町村コード,市区町村名,基準メッシュ・コード\n"
    "22213,掛川市,52380000\n22213,掛川市,52380001\n22138,浜松市中央区,52380009\n"
)
RICE = "令和5年産 水稲 市町村別\n市町村コード,市町村名,作付面積,10a当たり収量,収穫量\n,,ha,kg,t\n"


@pytest.fixture
def join(tmp_path):
    def run(*tables, places=MESH_LIST, progress=None):
        census = put(tmp_path / "census.txt", census_text({"523800001": (30, 10), "523800091": (8, 4)}))
        paths = [put(tmp_path / f"table{n}.csv", text) for n, text in enumerate(tables)]
        if places:
            paths.append(put(tmp_path / ("N03.geojson" if isinstance(places, bytes) else "22.csv"), places))
        table = read_estat([census], progress or Listener(), municipal=paths)
        assert total(table, "households") == 14
        return table.rows

    return run


def test_our_own_headings_and_codes_with_a_check_digit(join):
    rows = join("city,floor_m2,soy_kg10a,soy_share\n222135,120.5,140,0.05\n11002,80,200,0.5\n")
    assert [rows[0][field] for field in ("pref", "city", "floor_m2", "soy_share")] == [
        "22",
        "22213",
        120.5,
        0.05,
    ]
    assert rows[1]["floor_m2"] is None


def test_yield_and_planted_share_reach_wards_and_empty_farmland(join):
    rows = join(
        RICE + '22213,掛川市,"1,500",520,7800\n22130,浜松市,900,505,4545\n22100,静岡市,x,x,x\n',
        "耕地面積\n市町村名,耕地面積(ha),田耕地面積(ha),田本地面積(ha),畑耕地面積(ha)\n掛川市,5000,2000,1900,3000\n",
    )
    assert (rows[0]["rice_kg10a"], rows[0]["rice_share"]) == (520, 0.75)
    assert (rows[1]["rice_kg10a"], rows[1]["rice_share"]) == (505, None)
    (empty,) = (row for row in rows if row["key_code"] == "52380001")
    assert (empty["rice_kg10a"], empty["households"]) == (520, None)


def test_acreage_without_farmland_area_is_reported(join):
    listener = Listener()
    join(RICE + "22213,掛川市,1500,520,7800\n22130,浜松市,900,505,4545\n", progress=listener)
    assert "No planted share is known for 掛川市, 浜松市中央区" in listener.warned


def test_floor_area_is_weighted_by_households_of_each_dwelling_type(join):
    floors = (
        "表章項目,cat01_code,建て方,cat02_code,所有の関係,area_code,地域,時間軸（年次）,unit,value\n"
        "１住宅当たり延べ面積,1,一戸建,0,総数,22213,掛川市,2023年,m2,130\n"
        "１住宅当たり延べ面積,1,一戸建,1,持ち家,22213,掛川市,2023年,m2,135\n"
        "１住宅当たり延べ面積,1,一戸建,0,総数,22213,掛川市,2018年,m2,140\n"
        "１住宅当たり延べ面積,3,共同住宅,0,総数,22213,掛川市,2023年,m2,50\n"
        "１住宅当たり居住室数,3,共同住宅,0,総数,22213,掛川市,2023年,室,2.5\n"
    )
    households = (
        "地域 コード,地域,一戸建 世帯数,共同住宅 世帯数,共同住宅 1・2階建 世帯数\n22213,掛川市,300,100,60\n"
    )
    assert join(floors, households)[0]["floor_m2"] == pytest.approx((300 * 130 + 100 * 50) / 400)


def test_boundaries_place_the_cells_and_carry_the_values(join):
    outlines = geojson_bytes([({"N03_004": "掛川市", "N03_007": "22213"}, (137.9, 34.6, 138.05, 34.7))])
    rows = join(
        "調査年,地域 コード,地域,/項目,H2130_1住宅当たり延べ面積【m2】\n2023年度,22213,掛川市,,118\n",
        places=outlines,
    )
    assert [(row["households"], row["floor_m2"]) for row in rows] == [(10, 118), (4, None), (None, 118)]


@pytest.mark.parametrize(
    ("table", "places", "message"),
    [
        ("city,floor_m2\n22213,120\n", None, "which municipality each mesh cell is in"),
        ("city,floor_m2\n34207,120\n", MESH_LIST, "no usable value for 掛川市"),
        ("city,floor_m2\n22213,12o\n", MESH_LIST, r"table0\.csv, row 2: floor_m2"),
        ("city,rice_share\n22213,75\n", MESH_LIST, "row 2: rice_share is 75, but must be from 0 to 1"),
        ("city,floor_m2\n22213,120\n22213,90\n", MESH_LIST, "row 2 and .*row 3 give two values"),
        ("市町村コード,10a当たり収量\n22213,520\n", MESH_LIST, r"table0\.csv.*which crop"),
    ],
    ids=range(6),
)
def test_unclear_tables_are_refused(join, table, places, message):
    with pytest.raises(InputError, match=message):
        join(table, places=places)
