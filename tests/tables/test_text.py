import zipfile
from datetime import date, datetime

import pytest
from table_cases import REGISTER, cells_of, save, workbook, workbook_parts, zipped

from tameike_risk.engine.errors import Cancelled, InputError
from tameike_risk.engine.formats import xlsx
from tameike_risk.engine.formats.spreadsheet import write_excel_csv, write_xlsx
from tameike_risk.engine.formats.text import parse_rows, read_rows, read_table
from tameike_risk.engine.progress import LoggedProgress
from tameike_risk.engine.table import Table

TEXT = REGISTER.replace("髙", "高")


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "cp932", "euc_jp", "iso2022_jp", "utf-16", "utf-16-le", "utf-16-be", "utf-32"],
)
@pytest.mark.parametrize(
    ("delimiter", "line_end"), [(",", "\r\n"), ("\t", "\n"), (";", "\r"), (" , ", "\n"), ("，", "\n")]
)
def test_encodings_delimiters_and_line_ends(encoding, delimiter, line_end):
    data = TEXT.replace(",", delimiter).replace("\r\n", line_end).encode(encoding)
    assert parse_rows(data, "a.csv") == cells_of(TEXT)


def test_columns_aligned_with_spaces():
    assert parse_rows("名称　 堤高\n 新池   1,200 \n下池 3\n".encode(), "a.txt") == [
        ["名称", "堤高"],
        ["新池", "1,200"],
        ["下池", "3"],
    ]


def test_a_table_under_a_title_with_repeated_and_missing_headings(tmp_path):
    table = read_table(save(tmp_path, 'sep=,\n一覧,,,\n\na,A,,"b\nc"\n1,,3,"4,5"\n,,,\n'))
    assert table.rows == [{"a": "1", "A_2": None, "field_3": "3", "b c": "4,5"}]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "is empty"),
        (b"%PDF-1.7", "is a PDF"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "old Excel file"),
        (b"II*\0" + bytes(range(256)), "not a text file"),
        (TEXT.encode()[: TEXT.encode().index("新".encode()) + 2], "line 3: the text is damaged"),
        (TEXT[:-12].encode(), "row 4: the file ends in the middle"),
        (b'a,b,c\n1,"2,3\n4,5,6\n', "row 2: a quotation mark"),
        (b'a,b,c\n1,",3\n4,",6\n', "row 2: a quotation mark"),
        (b"a;b\n6,5;12,333\n", 'row 2: "6,5" has a decimal comma'),
        (b"a,b\n1,2\n3,12,333\n", "row 3: The row has more cells"),
        (workbook({"a": [["x"]]})[:-30], "damaged or incomplete"),
        (b"," * 10_000 + b"a\n" * 5001, "far larger"),
        (zipped({"word/document.xml": ""}), "not an Excel workbook"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_bad_file_is_named_with_the_cause(tmp_path, data, message):
    with pytest.raises(InputError, match=f"台帳.csv.*{message}"):
        read_table(save(tmp_path, data, "台帳.csv"))


def test_a_workbook_gives_what_excel_shows():
    rows = [[], ["", "堤高"], [datetime(2018, 7, 6, 1), 5.4, date(2018, 7, 7), 372010006]]
    assert parse_rows(workbook({"表紙": [], "一覧": rows}), "a.xlsx") == [
        [],
        ["", "堤高"],
        ["2018-07-06 01:00:00", "5.4", "2018-07-07", "372010006"],
    ]


@pytest.mark.parametrize(
    "damage", [lambda xml: xml[:-30], lambda xml: '<!DOCTYPE a [<!ENTITY b "c">]>' + xml]
)
def test_a_cut_sheet_and_entities_are_refused(damage):
    parts = workbook_parts({"a": cells_of(TEXT)})
    parts["xl/worksheets/sheet1.xml"] = damage(parts["xl/worksheets/sheet1.xml"])
    with pytest.raises(InputError, match="damaged"):
        parse_rows(zipped(parts), "a.xlsx")


@pytest.mark.parametrize("limit", ["MAX_UNPACKED_BYTES", "MAX_CELLS"])
def test_a_workbook_past_a_limit_is_refused(monkeypatch, limit):
    monkeypatch.setattr(xlsx, limit, 20)
    with pytest.raises(InputError, match="far larger"):
        parse_rows(workbook({"a": cells_of(TEXT)}), "a.xlsx")


RANKING = Table(
    "順位 [1/2]",
    {"name": str, "risk": float, "rank": int},
    [
        {"name": "=1+1", "risk": -1.5, "rank": 1},
        {"name": "＠𠮷池\x07<&>", "risk": float("nan"), "rank": None},
    ],
    aliases={"name": "名称"},
)


def test_csv_for_excel_has_a_mark_and_no_formulas(tmp_path):
    write_excel_csv(tmp_path / "順位.csv", RANKING)
    expected = "\ufeff名称,risk,rank\r\n'=1+1,-1.5,1\r\n'＠𠮷池 <&>,,\r\n"
    assert (tmp_path / "順位.csv").read_bytes() == expected.encode()


def test_xlsx_keeps_text_as_text_and_numbers_as_numbers(tmp_path):
    path = tmp_path / "順位 表.xlsx"
    write_xlsx(path, RANKING)
    assert read_rows(path) == [["名称", "risk", "rank"], ["=1+1", "-1.5", "1"], ["＠𠮷池 <&>"]]
    with zipfile.ZipFile(path) as archive:
        sheet = archive.read("xl/worksheets/sheet1.xml").decode()
    assert "<f>" not in sheet and '<c r="A2" t="s">' in sheet and '<c r="B2">' in sheet


@pytest.mark.parametrize(("write", "name"), [(write_xlsx, "a.xlsx"), (write_excel_csv, "a.csv")])
def test_cancel_leaves_the_old_file_alone(tmp_path, write, name):
    class Cancelling(LoggedProgress):
        def check_cancelled(self):
            raise Cancelled

    path = save(tmp_path, "old", name)
    with pytest.raises(Cancelled):
        write(path, RANKING, Cancelling())
    assert list(tmp_path.iterdir()) == [path] and path.read_bytes() == b"old"
