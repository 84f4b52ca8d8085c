import zipfile

import pytest
from geodata_cases import CENSUS_HEAD, Listener, census_text, geojson_bytes, put, total

from tameike_risk.engine.errors import InputError
from tameike_risk.engine.formats.estat import read_estat
from tameike_risk.engine.formats.estat_columns import with_standard_fields
from tameike_risk.engine.formats.estat_table import EstatSettings, parse_count_table
from tameike_risk.engine.formats.mesh import MeshSize
from tameike_risk.engine.formats.text import parse_rows
from tameike_risk.engine.formats.vector import read_vector
from tameike_risk.engine.sample.geodata_downloads import write_economic_downloads, write_zip
from tameike_risk.engine.table import Table

CELLS = {"523800001": (30, 10), "523800002": (1500, 1200), "523801001": (7, 3)}
CLEAN = census_text(CELLS)


def households(*paths, progress=None, **settings):
    table = read_estat(paths, progress or Listener(), EstatSettings(**settings))
    assert len({row["key_code"] for row in table.rows}) == len(table)
    return {row["key_code"]: row["households"] for row in table.rows}


@pytest.mark.parametrize(
    ("name", "rows", "year", "totals"),
    [
        ("study-kakegawa/tblT001100S5238.zip", 2447, 2020, {"people": 2296684, "households": 940762}),
        ("study-kakegawa/tblT000846S5238.zip", 2464, 2015, {"people": 2344502, "households": 906177}),
        ("estat-mesh/tblT000608S5238.zip", 2453, 2010, {"people": 2392847, "households": 887558}),
        ("estat-mesh/tblT001101H5030.txt", 9496, 2020, {"people": 4685631, "households": 2143951}),
        ("estat-mesh/tblT000918H3928.txt", 157, 2016, {"offices": 681, "employees": 5460}),
        ("estat-small-area/2000-31.zip", 2481, 2000, {"people": 613289, "households": 201067}),
        ("estat-small-area/r2ka13208.geojson", 105, 2020, {"people": 242614, "households": 120945}),
    ],
)
def test_real_files_give_their_check_values(shared_data, name, rows, year, totals):
    listener = Listener()
    table = read_estat([shared_data / "japan" / name], listener)
    assert (len(table), {row["year"] for row in table.rows}) == (rows, {year})
    assert {field: total(table, field) for field in totals} == totals
    assert all(row[field] is None for row in table.rows for field in {"households", "offices"} - set(totals))
    assert not listener.warnings


def test_the_newer_census_of_the_study_area_is_used(shared_data):
    listener = Listener()
    table = read_estat([shared_data / "japan/study-kakegawa"], listener)
    inside = [row for row in table.rows if row["key_code"][4:6] in ("00", "01", "10", "11")]
    assert (len(table), total(table, "households")) == (2447, 940762)
    assert (len(inside), sum(row["households"] for row in inside)) == (359, 79769)
    assert "(2020) is newer than" in listener.warned


def test_real_industries_add_up_to_all_employees(shared_data):
    table = read_estat([shared_data / "japan/estat-mesh/tblT000918H3928.txt"])
    assert sum(total(table, field) for field in table.columns if field.startswith("emp_")) == 5460
    assert [table.rows[1][field] for field in ("offices", "emp_e", "emp_g", "emp_r")] == [10, 7, 15, 202]


def test_the_real_small_area_table_drops_its_subtotals_and_asks_for_boundaries(shared_data):
    path = shared_data / "japan/estat-small-area/tblT001081C12.zip"
    rows = parse_rows(zipfile.ZipFile(path).read("tblT001081C12.txt"), "table")
    counts = parse_count_table(rows, "table", EstatSettings(), Listener()).rows.values()
    assert [sum(row[field] for row in counts) for field in ("people", "households")] == [6284480, 2773840]
    with pytest.raises(InputError, match="境界データ"):
        read_estat([path])


def test_real_mesh_boundaries_alone_are_explained(shared_data):
    with pytest.raises(InputError, match=r"MESH05240\.shp has boundaries .* but no statistics"):
        read_estat([shared_data / "japan/estat-mesh/SDDSWS5240.zip"])


def reorder(text):
    return "".join(",".join(line.split(",")[::-1]) + "\r\n" for line in text.splitlines())


RESAVED = {
    "utf-8 bom": CLEAN.encode("utf-8-sig"),
    "utf-16 tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "old mac": CLEAN.replace("\r\n", "\r"),
    "lower case": CLEAN.lower(),
    "spaces": CLEAN.replace(",", " , "),
    "empty rows": CLEAN.replace("\r\n", "\r\n,,,,,\r\n\r\n"),
    "title": "令和2年国勢調査\r\n\r\n" + CLEAN,
    "separators": CLEAN.replace("1200", '"1,200"').replace("523800001", "523800001.0"),
    "full width": CLEAN.replace("1200", "１２００"),
    "no labels": CLEAN.replace(CLEAN.splitlines()[1], ""),
    "no ids": CLEAN.replace("T001101001,T001101034\r\n,,,,", ""),
    "reordered": reorder(CLEAN),
    "pasted twice": CLEAN + CLEAN,
}


@pytest.mark.parametrize("form", RESAVED)
def test_resaved_tables_read_alike(tmp_path, form):
    assert households(put(tmp_path / "世帯.csv", RESAVED[form])) == {
        code: n for code, (_, n) in CELLS.items()
    }


def test_a_cell_has_its_own_square(tmp_path):
    table = read_estat([put(tmp_path / "a.txt", CLEAN)])
    assert table.geometries[1].bounds == pytest.approx(
        (138.00625, 34 + 2 / 3, 138.0125, 34 + 2 / 3 + 1 / 240)
    )


def test_suppressed_cells_neither_lose_nor_double_a_household(tmp_path):
    rows = "523800001,1,,523800002;523800003,30,10\r\n"
    rows += "523800002,2,523800001,,2,1\r\n523800003,2,523800001,,*,*\r\n"
    listener = Listener()
    found = households(put(tmp_path / "a.txt", CENSUS_HEAD.format("T001101") + rows), progress=listener)
    assert list(found.values()) == [10, 1, None]
    assert "hidden or blank in 1 rows" in listener.warned


def test_a_cell_split_between_prefectures_is_added_even_if_its_parts_are_equal(tmp_path):
    west = put(tmp_path / "tblT001101H23.txt", census_text({"523700001": (9, 4), "523700002": (2, 1)}))
    east = put(tmp_path / "tblT001101H22.txt", census_text({"523700002": (2, 1), "523700003": (8, 5)}))
    again = put(tmp_path / "tblT001101H22 (1).txt", east.read_bytes())
    assert list(households(west, east, again).values()) == [4, 2, 5]
    assert [row["pref"] for row in read_estat([west, east]).rows][::2] == ["23", "22"]


def test_renamed_parts_are_added_and_renamed_copies_are_not(tmp_path):
    west = put(tmp_path / "a.txt", census_text({"523700001": (9, 4), "523700002": (2, 1)}))
    east = put(tmp_path / "b.txt", census_text({"523700002": (5, 2), "523700003": (8, 5)}))
    copy = write_zip(tmp_path / "c.zip", {"c.csv": east.read_bytes().decode("cp932").encode("utf-8")})
    listener = Listener()
    assert list(households(west, east, copy, progress=listener).values()) == [4, 3, 5]
    assert "counted once" in listener.warned


def test_a_whole_sheet_overrules_a_prefectures_part(tmp_path):
    part = put(tmp_path / "tblT001101H22.txt", census_text({"523700002": (2, 1), "523800001": (3, 3)}))
    whole = put(tmp_path / "tblT001101H5237.txt", census_text({"523700002": (7, 4)}))
    assert households(part, whole) == {"523700002": 4, "523800001": 3}


def test_two_versions_of_one_area_are_refused(tmp_path):
    paths = [
        put(tmp_path / f"{n}.txt", census_text({f"523800{k:02d}1": (n, n) for k in range(50)}))
        for n in (1, 2)
    ]
    with pytest.raises(InputError, match="different counts for the same area"):
        households(*paths)


def test_the_newest_then_the_finest_is_used_and_older_tables_cover_the_rest(tmp_path):
    old = census_text({"523800001": (9, 9), "523877001": (1, 1), "523900001": (6, 6)}, "T000847")
    paths = [
        put(tmp_path / "old.txt", old),
        put(tmp_path / "km.txt", census_text({"52380000": (8, 8)}, "T001100")),
        put(tmp_path / "jgd2000.txt", census_text({"523800002": (8, 8)}, "T001101")),
        put(tmp_path / "jgd2011.txt", census_text({"523800002": (8, 8)}, "T001141")),
    ]
    assert households(*paths) == households(*paths[::-1]) == {"523800002": 8, "523900001": 6}


def test_a_table_of_unknown_year_must_be_dated_to_compete(tmp_path):
    paths = (
        put(tmp_path / "a.txt", CLEAN),
        put(tmp_path / "b.txt", census_text({"523800001": (2, 2)}, "T009999")),
    )
    with pytest.raises(InputError, match=r"which is newer.*YEAR"):
        households(*paths)
    assert households(*paths, year=2025) == {"523800001": 2}


def test_ten_digit_codes_need_their_size(tmp_path):
    text = census_text({"5238000012": (2, 1)}, "T009999")
    with pytest.raises(InputError, match=r"a\.txt could be 250 m or 100 m.*MESH_SIZE"):
        read_estat([put(tmp_path / "a.txt", text)])
    told = read_estat([tmp_path / "a.txt"], settings=EstatSettings(MeshSize.M100))
    named = read_estat([put(tmp_path / "tblT009999Q5238.txt", text)])
    known = read_estat([put(tmp_path / "b.txt", text.replace("T009999", "T001142"))])
    wests = [table.geometries[0].bounds[0] for table in (told, named, known)]
    assert wests == pytest.approx([138 + 2 / 800, 138 + 1 / 320, 138 + 1 / 320])


def test_census_and_business_share_a_layer_and_farming_is_the_remainder(tmp_path):
    write_economic_downloads(tmp_path, {"523800001": ({"a": 1, "e": 2}, {"a": 4, "e": 30})})
    put(tmp_path / "census.txt", CLEAN)
    table = read_estat([tmp_path])
    expected = {"households": 1213, "offices": 3, "employees": 34, "emp_a": 4, "emp_e": 30, "emp_i": 0}
    assert {field: total(table, field) for field in expected} == expected


@pytest.mark.parametrize(
    "prefix", [("", "", "男-", "女-"), ("事業所数_", "従業者数_", "従業者数_男_", "従業者数_女_")]
)
def test_a_table_with_middle_classes_and_employees_by_sex(tmp_path, prefix):
    industries = [
        "Ａ～Ｓ全産業",
        "Ａ～Ｒ全産業（Ｓ公務を除く）",
        "Ｉ卸売業，小売業",
        "Ｉ２小売業",
        "58飲食料品小売業",
    ]
    labels = [prefix[0] + name for name in industries] + [p + name for name in industries for p in prefix[1:]]
    labels = [label.replace("従業者数_男_", "従業者数(男)") for label in labels]
    ids = [f"T009998{n:03d}" for n in range(1, 21)]
    lines = [["KEY_CODE", *ids], ["", *labels], ["523800001", *map(str, range(1, 21))]]
    (row,) = read_estat([put(tmp_path / "a.txt", "\n".join(map(",".join, lines)) + "\n")]).rows
    assert [row[field] for field in ("offices", "employees", "emp_i")] == [2, 9, 12]


@pytest.mark.parametrize("labelled", [True, False])
def test_the_2021_table_counts_government_among_the_services(tmp_path, labelled):
    divisions = [f"{letter}業" for letter in "ＣＤＥＦＧＨＩＪＫＬＭＮＯＰＱＲ"]
    block = ["Ａ～Ｓ全産業", "Ａ～Ｒ全産業（Ｓ公務を除く）", "Ｃ～Ｅ第２次産業", *divisions[:3]]
    block += ["Ｆ～Ｓ第３次産業", *divisions[3:], "Ｓ公務"]
    # 7 farmers, 2 employees in each other division and 50 in government.
    employees = [89, 39, 6, 2, 2, 2, 76, *[2] * 13, 50]
    lines = [
        ["KEY_CODE", *(f"T001162{n:03d}" for n in range(1, 43))],
        ["", *block, *block] if labelled else [],
        ["523800001", "18", "17", *["1"] * 19, *map(str, employees)],
    ]
    (row,) = read_estat([put(tmp_path / "a.txt", "\n".join(map(",".join, lines)) + "\n")]).rows
    assert [row[field] for field in ("year", "offices", "employees", "emp_a")] == [2021, 17, 39, 7]
    assert {row[f"emp_{letter}"] for letter in "cdefghijklmnopqr"} == {2}


def area(key, west, **fields):
    return {"KEY_CODE": key, "PREF": key[:2], "CITY": key[2:5], **fields}, (west, 35, west + 0.01, 35.01)


def test_a_small_area_table_goes_to_the_main_part_of_each_area(tmp_path):
    parts = [area("012010010", 139, AREA_MAX_F=None), area("012010010", 139.1, AREA_MAX_F="M")]
    boundaries = put(tmp_path / "r2ka01201.geojson", geojson_bytes(parts))
    rows = "KEY_CODE,HYOSYO,T001081001,T001081004\n,,人口総数,世帯総数\n"
    rows += "1201,1,30,12\n12010010,2,20,8\n12010020,2,10,4\n"
    listener = Listener()
    table = read_estat([boundaries, put(tmp_path / "table.txt", rows)], listener)
    assert [(row["households"], row["city"]) for row in table.rows] == [(0, "01201"), (8, "01201")]
    assert "1 rows of table.txt have no boundary" in listener.warned
    with pytest.raises(InputError, match="is of 2020, but its boundaries are of 2015"):
        read_estat([boundaries.rename(tmp_path / "h27ka01201.geojson"), tmp_path / "table.txt"])


def test_small_areas_count_once_from_the_newest_file(tmp_path):
    old = [area("133010010", 139, SETAI=5), area("133020010", 139.1, SETAI=7)]
    put(tmp_path / "h27ka13.geojson", geojson_bytes(old))
    for name in ("r2ka13201", "r2ka13201 (1)"):
        put(tmp_path / f"{name}.geojson", geojson_bytes([area("132010010", 139, SETAI=6)]))
    assert households(tmp_path) == {"132010010": 6, "133020010": 7}


def test_zipped_layers_are_never_unpacked_under_their_own_names(tmp_path):
    outside = tmp_path / "outside.geojson"
    data = geojson_bytes([area("132010010", 139, SETAI=6)])
    path = write_zip(tmp_path / "in/a.zip", {f"../../..{outside.as_posix()}": data})
    assert households(path) == {"132010010": 6}
    assert not outside.exists()


def test_a_cut_shapefile_is_refused(shared_data, tmp_path):
    for suffix in (".shp", ".dbf"):
        zipfile.ZipFile(shared_data / "japan/estat-small-area/2000-31.zip").extractall(tmp_path)
        part = tmp_path / f"h12ka31{suffix}"
        part.write_bytes(part.read_bytes()[:100_000])
        with pytest.raises(InputError, match=r"h12ka31\.shp"):
            read_estat([part])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (CLEAN[:-7], "row 5"),
        (CLEAN.replace(",1200", ""), "row 4 has fewer cells"),
        (CLEAN.replace("1200", "1,200"), "row 4: The row has more cells"),
        (CLEAN.replace("1200", "12OO"), 'row 4: households is "12oo"'),
        (CLEAN.replace("1200", "-5"), "row 4: households"),
        (CLEAN.replace("523800002", "5.238E+08"), "row 4.*not a mesh code"),
        (CLEAN.replace("523800002", "52380000"), "row 4.*not a mesh code"),
        (CLEAN + "合計,,,,1537,1213\r\n", "row 6.*a total"),
        (CENSUS_HEAD.format("T001101"), "no rows"),
        ("KEY_CODE,T009999001\n,０～１４歳人口\n523800001,3\n", "no column of people"),
        ("KEY_CODE,T009999001\n,Ａ～Ｒ全産業\n523800001,3\n", "offices or employees"),
        ("名称,堤高\n新池,5\n", "no KEY_CODE"),
        ("", "empty"),
    ],
    ids=lambda value: str(len(value)),
)
def test_a_bad_table_is_named_with_the_place(tmp_path, text, message):
    with pytest.raises(InputError, match=rf"bad\.txt.*{message}"):
        read_estat([put(tmp_path / "bad.txt", text)])


def test_a_table_that_may_end_inside_a_number_is_reported(tmp_path):
    listener = Listener()
    read_estat([put(tmp_path / "a.txt", CLEAN.rstrip())], listener)
    assert "without a line break" in listener.warned


def test_layers_loaded_without_the_importer(shared_data):
    chofu = with_standard_fields(read_vector(shared_data / "japan/estat-small-area/r2ka13208.geojson"))
    assert (total(chofu, "households"), chofu.rows[0]["year"]) == (120945, 2020)
    assert with_standard_fields(chofu) is chofu


def test_joined_columns_are_recognised_by_their_ids():
    row = {"T000847025": "5", "tblT001101H5238_T001101034": "6", "T001101001": "*", "T001101025": "9"}
    (found,) = with_standard_fields(Table("joined", dict.fromkeys(row, str), [row])).rows
    assert (found["households"], found["people"], found["year"]) == (6, None, 2020)
