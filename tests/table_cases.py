"""Synthetic registers, JMA files and workbooks for the tests of the table readers."""

import io
import zipfile
from datetime import date, timedelta
from xml.sax.saxutils import escape

REGISTER = (
    "名称,市区町村,緯度,分,秒,経度,分2,秒2,堤高(m),総貯水量(千m3),満水面積(ha)\r\n"
    "能登池,甲市,34,28,39,133,12,13.8,6.0,12.333,0.45\r\n"
    "新池,甲市,34,29,1.5,133,13,20,3.4,0.41,\r\n"
    "髙表池,乙町,34,30,12,133,14,5,19.9,1433,15\r\n"
)
HOURLY = (
    "ダウンロードした時刻：2025/01/19 15:57:49\r\n\r\n"
    ",甲,甲,甲,甲,甲,甲,甲,乙,乙,乙\r\n"
    "年月日時,気温(℃),気温(℃),気温(℃),降水量(mm),降水量(mm),降水量(mm),降水量(mm),降水量(mm),降水量(mm),降水量(mm)\r\n"
    ",,品質情報,均質番号,,現象なし情報,品質情報,均質番号,,品質情報,均質番号\r\n"
    "2018/12/31 22:00:00,5.1,8,1,0,1,8,1,3.5,8,1\r\n"
    "2018/12/31 23:00:00,5.0,8,1,12.5,0,5,1,,1,1\r\n"
    "2019/1/1 0:00:00,4.8,8,1,40.0,0,8,1,99.0,2,1\r\n"
    "2019/1/1 1:00:00,4.7,8,1,,0,0,1,1.5,4,2\r\n"
)
YEARLY = (
    "甲（福島県)　年ごとの値\r\n"
    "年,気圧(hPa),,降水量(mm),,,,気温(℃),雪(寒候年・cm)\r\n"
    ",現地,海面,合計,最大,,,平均,降雪\r\n"
    ",平均,平均,,日,1時間,10分間,日平均,日合計の最大\r\n"
    "2018,1013.9,1014.5,1672.0,193.0,61.0,16.5,14.5,3\r\n"
    "2019,1013.7,1014.3,1384.5,84.5 ),35.5,13.5,14.6,--\r\n"
    "2020,1016.3 ],1016.9 ],598.5 ],94.5 ],×,16.5 ],8.3 ],0\r\n"
)
_MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def save(folder, text, name="data.csv", encoding="cp932"):
    path = folder / name
    path.write_bytes(text if isinstance(text, bytes) else text.encode(encoding))
    return path


def cells_of(text):
    return [line.split(",") for line in text.splitlines()]


def daily(label, first, values, station="甲", step_days=1):
    days = (first + timedelta(step_days * n) for n in range(len(values)))
    lines = [f"{day.year}/{day.month}/{day.day},{value}" for day, value in zip(days, values)]
    return "\r\n".join([f",{station}", f"年月日,{label}", *lines, ""])


def workbook_parts(sheets):
    """Return the parts of a workbook as Japanese Excel saves it: typed text keeps its furigana."""
    strings, parts = [], {}
    for number, rows in enumerate(sheets.values(), start=1):
        body = "".join(
            f'<row r="{r}">'
            + "".join(
                _cell(f"{chr(65 + c)}{r}", value, strings) for c, value in enumerate(row) if value != ""
            )
            + "</row>"
            for r, row in enumerate(rows, start=1)
        )
        parts[f"xl/worksheets/sheet{number}.xml"] = (
            f"<worksheet {_MAIN}><sheetData>{body}</sheetData></worksheet>"
        )
    numbers = range(1, len(sheets) + 1)
    listed = "".join(
        f'<sheet name="{title}" sheetId="{n}" r:id="rId{n}"/>' for n, title in zip(numbers, sheets)
    )
    links = "".join(
        f'<Relationship Id="rId{n}" Type="{_RELATIONS}/worksheet" Target="worksheets/sheet{n}.xml"/>'
        for n in numbers
    )
    shared = "".join(
        f'<si><t>{escape(text)}</t><rPh sb="0" eb="1"><t>ヨミ</t></rPh></si>' for text in strings
    )
    sheet_type = "application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml"
    return parts | {
        "[Content_Types].xml": f'<Types><Override ContentType="{sheet_type}"/></Types>',
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATIONS}"><sheets>{listed}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": f"<Relationships>{links}</Relationships>",
        "xl/sharedStrings.xml": f"<sst {_MAIN}>{shared}</sst>",
        "xl/styles.xml": f'<styleSheet {_MAIN}><numFmts><numFmt numFmtId="176" formatCode="0.0;[Red]0.0"/>'
        '</numFmts><cellXfs><xf numFmtId="176"/><xf numFmtId="22"/></cellXfs></styleSheet>',
    }


def _cell(reference, value, strings):
    if isinstance(value, date):
        days = (value - type(value)(1899, 12, 30)) / timedelta(1)
        return f'<c r="{reference}" s="1"><v>{days!r}</v></c>'
    try:
        return f'<c r="{reference}" s="0"><v>{float(value):.17g}</v></c>'
    except ValueError:
        strings.append(value)
        return f'<c r="{reference}" t="s"><v>{len(strings) - 1}</v></c>'


def zipped(parts):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in parts.items():
            archive.writestr(zipfile.ZipInfo(name), text, zipfile.ZIP_DEFLATED)
    return data.getvalue()


def workbook(sheets):
    return zipped(workbook_parts(sheets))
