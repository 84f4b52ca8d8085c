import re

import pytest
from messages import Messages
from table_cases import REGISTER, cells_of, save, workbook

from tameike_risk.engine.errors import InputError
from tameike_risk.engine.formats.import_settings import RegisterSettings
from tameike_risk.engine.formats.text import read_table
from tameike_risk.engine.sample.table_downloads import write_register
from tameike_risk.engine.study.dam_table import DamTable
from tameike_risk.engine.study.importdams import import_dams

HEADER, BODY = REGISTER.split("\r\n", 1)
CLEAN = [
    ("能登池", 6.0, 12333.0, 4500.0, pytest.approx((133 + 12 / 60 + 13.8 / 3600, 34 + 28 / 60 + 39 / 3600))),
    ("新池", 3.4, 410.0, None, pytest.approx((133 + 13 / 60 + 20 / 3600, 34 + 29 / 60 + 1.5 / 3600))),
    (
        "髙表池",
        19.9,
        1_433_000.0,
        150_000.0,
        pytest.approx((133 + 14 / 60 + 5 / 3600, 34 + 30 / 60 + 12 / 3600)),
    ),
]
RESAVED = {
    "title": "ため池一覧,,令和8年3月\r\n（単位に注意）\r\n\r\n"
    + REGISTER
    + ",,,\r\n" * 50
    + "※ 数値は概数\r\n",
    "full width": REGISTER.translate({code: code + 0xFEE0 for code in b"0123456789.()mha"}),
    "signs": REGISTER.replace("(千m3)", "【千㎥】")
    .replace("堤高(m)", "堤　高 H [M]※1")
    .replace("1433", '"1,433"'),
    "line breaks": REGISTER.replace("総貯水量(千m3)", '"総貯水量\n（千m³）"'),
    "units below": "名称,市区町村,緯度,,,経度,,,堤高,総貯水量,満水面積\n,,度,分,秒,度,分,秒,(m),(千m3),(ha)\n"
    + BODY,
    "groups above": "名称,所在地,緯度,,,経度,,,諸元,,\n"
    ",市区町村,度,分,秒,度,分,秒,堤高(m),総貯水量(千m3),満水面積(ha)\n" + BODY,
    "three rows": "名称,市区町村,位置,,,,,,諸元,,\n,,緯度,,,経度,,,堤高,総貯水量,満水面積\n"
    ",,度,分,秒,度,分,秒,m,千m3,ha\n" + BODY,
    "units repeated": f"{HEADER}\n,,,,,,,,m,千m3,ha\n{BODY}",
    "merged": REGISTER.replace("分,秒", ",").replace("分2,秒2", ","),
    "named parts": REGISTER.replace(
        "緯度,分,秒,経度,分2,秒2", "緯度(度),緯度(分),緯度(秒),経度_度,経度_分,経度_秒"
    ),
    "units in cells": REGISTER.replace("(千m3)", "")
    .replace("12.333", "12333m3")
    .replace("0.41", "0.41千㎥")
    .replace("1433", "143.3万m3"),
    "repeated heading and total": REGISTER.replace("\r\n新池", f"\r\n{HEADER}\r\n新池")
    + "合計,,,,,,,,,1445.743,\r\n",
    "margin": "".join(f",{line}\n" for line in REGISTER.splitlines()),
    "workbook": workbook({"表紙": [["ため池台帳"]], "一覧": [["一覧"], [], *cells_of(REGISTER)]}),
    "a sheet a town": workbook({"甲": cells_of(REGISTER)[:3], "乙": cells_of(REGISTER)[::3]}),
}


def imported(folder, text, progress=None, **settings):
    path = save(folder, text, "台帳.csv", "utf-8")
    return import_dams([path], RegisterSettings(**settings), progress or Messages())


def essentials(dams):
    sizes = ("height_m", "volume_m3", "pond_m2")
    return [(dam.name, *map(dam.size, sizes), dam.lonlat) for dam in dams.dams]


def column(dams, name):
    return [row[name] for row in dams.table.rows]


@pytest.mark.parametrize("form", RESAVED)
def test_a_resaved_register_gives_the_same_dams_and_ids(tmp_path, form):
    dams = imported(tmp_path, RESAVED[form])
    assert essentials(dams) == CLEAN
    assert column(dams, "imp_flags") == [None] * 3
    assert column(dams, "dam_id") == column(imported(tmp_path, REGISTER), "dam_id")


def test_the_main_tools_read_a_register_as_the_importer_does(tmp_path):
    direct = DamTable(read_table(save(tmp_path, REGISTER)))
    assert essentials(direct) == CLEAN
    assert [dam.dam_id for dam in direct.dams] == column(imported(tmp_path, REGISTER), "dam_id")


def test_national_list_excerpt(shared_data):
    dams = import_dams([shared_data / "japan/ponds/maff_list_excerpt.csv"], progress=Messages())
    rows = dams.table.rows
    assert len(rows) == len(set(column(dams, "dam_id"))) == 44
    assert sum(row["volume_m3"] or 0 for row in rows) == pytest.approx(901_692)
    largest = max(rows, key=lambda row: row["volume_m3"] or 0)
    assert (largest["name"], largest["volume_m3"], largest["height_m"]) == ("光林寺池", 433_000, 19.9)
    assert rows[1]["imp_flags"] == "doubtful_size"
    assert [row["imp_flags"].replace("no_size", "").strip() for row in rows[-4:]] == [
        "bad_position", "doubtful_position", "doubtful_position", "abandoned",
    ]  # fmt: skip
    assert "may lack its 100" in rows[-4]["notes"] and dams.table.geometries[-4] is None
    assert rows[0]["総貯水量(千m3)"] == "12.333"


def test_takamatsu_list(shared_data):
    dams = import_dams([shared_data / "japan/ponds/takamatsu"], progress=Messages())
    assert column(dams, "dam_id") == column(dams, "code") and len(set(column(dams, "code"))) == 841
    assert column(dams, "name").count("新池") == 26
    lons, lats = zip(*(dam.lonlat for dam in dams.dams))
    assert (min(lons), max(lons), min(lats), max(lats)) == pytest.approx(
        (133.934, 134.158, 34.155, 34.397), abs=6e-4
    )
    assert set(column(dams, "volume_m3")) == {None}


def test_unknown_and_bad_cells_keep_their_rows(tmp_path):
    cells = ["", "0", "9999", "9999.9", "不明", "－", "五", "-3", "1,234", "2"]
    dams = imported(
        tmp_path, "名称,総貯水量(千m3),堤高(m)\n" + "".join(f"池{n},{c},5\n" for n, c in enumerate(cells))
    )
    assert column(dams, "volume_m3") == [None] * 9 + [2000]
    assert ["bad_value" in flags for flags in column(dams, "imp_flags")] == [False] * 6 + [True] * 3 + [False]
    assert "more cells" in dams.table.rows[8]["notes"]
    # Later tools must not go back to the register's own column.
    assert [dam.size("volume_m3") for dam in dams.dams] == [None] * 9 + [2000]


def test_a_converted_9999_is_a_value(tmp_path):
    assert imported(tmp_path, "名称,総貯水量(千m3)\n甲,9.999\n").dams[0].size("volume_m3") == 9999


def test_a_volume_without_a_unit_names_the_option_that_settles_it(tmp_path):
    text = REGISTER.replace("(千m3)", "")
    with pytest.raises(InputError, match=r"台帳.csv: the unit of 総貯水量 is unclear.*VOLUME_UNIT"):
        imported(tmp_path, text)
    assert essentials(imported(tmp_path, text, volume_unit="千m3")) == CLEAN
    assert essentials(imported(tmp_path, REGISTER, volume_unit="m3")) == CLEAN
    table = read_table(save(tmp_path, text))
    assert DamTable(table).dams[0].size("height_m") == 6
    with pytest.raises(InputError, match=re.escape("volume_m3=総貯水量(千m3)")):
        DamTable(table).dams[0].size("volume_m3")
    assert essentials(DamTable(table, {"volume_m3": "総貯水量(千m3)"})) == CLEAN


@pytest.mark.parametrize("headings", ["堤高(ft),堤頂長", "堤高(m),堤高(m)", "堤高(改修前),堤高(改修後)"])
def test_an_unknown_unit_or_two_candidates_are_not_guessed(tmp_path, headings):
    with pytest.raises(InputError, match="FIELD_NAMES"):
        imported(tmp_path, f"名称,{headings}\n甲,5,6\n")


def test_columns_named_by_the_user(tmp_path):
    chosen = {"height_m": "h", "volume_m3": "V(千m3)", "pond_m2": "area_ha", "lat": "B", "lon": "L"}
    dam = imported(tmp_path, "H,V,area_ha,B,L\n5,12,0.5,34.51,133.21\n", chosen_columns=chosen).dams[0]
    assert (dam.size("height_m"), dam.size("volume_m3"), dam.size("pond_m2")) == (5, 12_000, 5000)
    assert dam.lonlat == (133.21, 34.51)


def test_plane_coordinates_need_their_zone_and_their_axes(tmp_path):
    # 10 km north of zone III's origin, 36° N 132°10′ E, where a degree is 110.96 km and the scale 0.9999.
    expected = pytest.approx((132 + 1 / 6, 36 + 10 / 110.96 / 0.9999), abs=2e-6)
    text = "名称,X座標,Y座標\n甲,10000,0\n"
    with pytest.raises(InputError, match=r"\(CRS\)"):
        imported(tmp_path, text)
    with pytest.raises(InputError, match="X_AXIS"):
        imported(tmp_path, text, crs="EPSG:6671")
    assert imported(tmp_path, text, crs="EPSG:6671", x_is_north=True).dams[0].lonlat == expected
    assert imported(tmp_path, "名称,Y,X,系\n甲,10000,0,第Ⅲ系\n", x_is_north=False).dams[0].lonlat == expected


def test_minutes_apart_from_their_degrees_are_not_dropped(tmp_path):
    with pytest.raises(InputError, match="unclear which coordinate 分 belongs to"):
        imported(tmp_path, "名称,緯度,経度,堤高,分,秒,分2,秒2\n甲,34,133,5,28,39,12,13\n")


def test_degrees_under_x_and_y_and_on_the_tokyo_datum(tmp_path):
    for text in ("名称,X,Y\n甲,139.71,35.61\n", "名称,X,Y\n甲,35.61,139.71\n"):
        assert imported(tmp_path, text).dams[0].lonlat == (139.71, 35.61)
    # Around Tokyo the old datum lies about 12″ south and 12″ east of today's.
    lonlat = imported(tmp_path, "名称,緯度(日本測地系),経度(日本測地系)\n甲,35.61,139.71\n").dams[0].lonlat
    assert lonlat == pytest.approx((139.71 - 11.6 / 3600, 35.61 + 11.7 / 3600), abs=0.4 / 3600)


def test_packed_decimals_are_noticed(tmp_path):
    text = "名称,緯度,経度\n" + "".join(f"池{n},34.28{n}1,133.12{n}1\n" for n in range(30, 50))
    messages = Messages()
    imported(tmp_path, text, messages)
    assert "PACKED_DMS" in messages
    assert imported(tmp_path, text, packed_decimals=True).dams[0].lonlat[1] == pytest.approx(
        34 + 28 / 60 + 30.1 / 3600
    )


def test_ids_outlast_sorting_and_corrected_sizes(tmp_path):
    lines = BODY.splitlines()
    lines.append(lines[1].replace("3.4", "3.9"))

    def ids(rows):
        dams = imported(tmp_path, "\n".join([HEADER, *rows, ""]))
        return {row["height_m"]: (row["dam_id"], row["imp_flags"]) for row in dams.table.rows}

    forwards = ids(lines)
    assert forwards == ids(lines[::-1])
    assert forwards[3.9] == (forwards[3.4][0] + "#2", "duplicate")
    assert ids([lines[0].replace("6.0", "6.5")])[6.5] == forwards[6.0]


def test_flags_that_need_the_other_rows(tmp_path):
    rows = [f"{n},池{n},甲市,34.5{n}1,133.211" for n in range(5)]
    rows += ["5,遠池,甲市,35.511,133.211", "6,池0,甲市,34.501,133.211", "1,別池,甲市,34.551,133.251"]
    rows += [f"1{n},役場{n},乙町,34.611,133.311" for n in range(3)]
    text = "コード,名称,市町村,緯度,経度,堤高,貯水量(m3)\n" + "".join(f"{row},5,9000\n" for row in rows)
    flags = column(imported(tmp_path, text), "imp_flags")
    assert [flags[n] for n in (0, 2, 5, 6)] == [None, None, "doubtful_position", "duplicate"]
    assert {flags[1], flags[7]} == {None, "duplicate"}
    assert flags[8:] == ["doubtful_position"] * 3


def test_the_users_columns_survive_a_clash_of_names(tmp_path):
    row = imported(tmp_path, "fid,Name,height_m,status,notes\n007,甲,高い,調査済,メモ\n").table.rows[0]
    kept = {
        "u_fid": "007",
        "name": "甲",
        "height_m": None,
        "u_height_m": "高い",
        "u_status": "調査済",
        "u_notes": "メモ",
    }
    assert kept.items() <= row.items()


def test_a_file_given_twice_counts_once_and_a_wrong_one_is_refused(tmp_path):
    paths = [save(tmp_path, REGISTER, name) for name in ("a.csv", "a (1).csv")]
    assert len(import_dams(paths, progress=Messages()).table) == 3
    with pytest.raises(InputError, match=r"台帳.csv has none of a register's headings.*KEY_CODE"):
        imported(tmp_path, "KEY_CODE,T001\n5238,12\n")


@pytest.mark.parametrize("name", ["一覧.csv", "一覧.xlsx"])
def test_the_synthetic_register_reads_back(tmp_path, name):
    fields = {
        "dam_id": "A1",
        "name": "甲",
        "height_m": 5.5,
        "volume_m3": 12345,
        "catch_km2": 0.37,
        "pond_m2": 4100,
    }
    write_register(tmp_path / name, [((133.212, 34.512), fields)])
    dams = import_dams([tmp_path / name], progress=Messages())
    assert fields.items() <= dams.table.rows[0].items()
    assert dams.dams[0].lonlat == pytest.approx((133.212, 34.512))


def test_the_tool_writes_points_or_nothing(tmp_path, run_tool):
    from qgis.core import QgsProcessingException

    path = save(tmp_path, "名称,X,Y,堤高,貯水量\n=甲,10000,0,5,12\n乙,,,4,3\n", "台帳 1.csv")
    output = tmp_path / "ため池.gpkg"
    with pytest.raises(QgsProcessingException, match="zone is not stated"):
        run_tool("importdams", INPUT=[path], OUTPUT=output)
    assert not output.exists()
    table = run_tool(
        "importdams", INPUT=[path], VOLUME_UNIT=1, CRS="EPSG:6671", X_AXIS=1, OUTPUT=output
    ).table()
    assert [(row["name"], row["volume_m3"]) for row in table.rows] == [("=甲", 12_000), ("乙", 3000)]
    assert table.crs == "EPSG:6668" and table.geometries[1] is None
    assert table.geometries[0].x == pytest.approx(132 + 1 / 6)
