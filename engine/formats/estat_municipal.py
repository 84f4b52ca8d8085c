"""Tables by municipality: floor area, households by dwelling type, and crop acreage and yield.

Their layouts vary, so each number is understood from its column's heading and its row's words.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..cells import fold, parse_number, parse_year
from ..errors import InputError
from ..language import tr
from ..messages import place
from ..progress import Progress
from .text import Sheet, padded

# The fields that replace the damage model's defaults, with the least and greatest value that can be right.
MUNICIPAL_FIELDS = {
    "floor_m2": (5.0, 1000.0),
    "rice_kg10a": (1.0, 1500.0),
    "soy_kg10a": (1.0, 1500.0),
    "rice_share": (0.0, 1.0),
    "soy_share": (0.0, 1.0),
}
_OWN_HEADINGS = (*MUNICIPAL_FIELDS, "rice_ha", "soy_ha", "paddy_ha", "field_ha")
_UNKNOWN_CROP = "?"
_CITY_CODE = re.compile(r"(.*(市区?町村|地域|団体).*コード|area_code|city|city_code)")
_CITY_NAME = re.compile(r"(市区?町村名?|地域名?|city_name)")
_NOT_A_FIGURE = re.compile(r"コード|code|地域|市区?町村|都道府県|municipalit|name|注[記釈]|annotation|^/")
_TIME = re.compile(r"時間軸|調査年|年次|^年[産度]?$|^year$")
_DERIVED = re.compile(r"前年|平年|平均収量|比|割合|増減|%|1人当|けい畔|子実|飼料")
_CROP = re.compile("水稲|大豆|麦|そば|なたね|陸稲")
_DWELLING = re.compile(r"一戸建|長屋建|共同住宅(?!.*階)")
_NO_FIGURE = re.compile(r"[-−‐―ー*x.・]*|nc")
_HECTARES_PER_UNIT = {"ha": 1.0, "a": 0.01, "m2": 1e-4, "km2": 100.0, "千ha": 1000.0, "100ha": 100.0}
_AREA_UNIT = re.compile(r"(?<![a-z0-9])(千ha|100ha|ha|km2|m2|a)(?![a-z])")
_KM_CODE = re.compile("[3-6][0-9](2[2-9]|[34][0-9]|5[0-4])[0-7]{2}[0-9]{2}")
_MESH_LIST_HEADING = re.compile(r"基準メッシュ・?コード")


@dataclass(frozen=True)
class Figure:
    city: str  # five digits, or the name where a table has no codes
    quantity: str  # one of _OWN_HEADINGS, or "households"
    dwelling: str  # the type of dwelling; "" for all
    year: int
    breakdowns: int  # how many of its row's words narrow it down; the total has fewest
    value: float
    place: str


@dataclass(frozen=True)
class MeshList:
    """The Statistics Bureau's list of each municipality's 1 km cells (市区町村別メッシュ・コード一覧)."""

    cities: dict[str, str]  # by mesh code; a border cell goes to the first municipality listed
    names: dict[str, str]  # by municipality code


@dataclass(frozen=True)
class _Layout:
    headings: list[str]  # folded, with all their lines joined
    context: str  # the file's name and the titles above the headings
    rows: list[tuple[int, str, list[str]]]  # index, municipality and cells


def parse_mesh_list(sheet: Sheet) -> MeshList | None:
    layout = _layout(sheet)
    column = _column(layout.headings, _MESH_LIST_HEADING) if layout else None
    if layout is None or column is None or _column(layout.headings, _CITY_CODE) is None:
        return None
    name = _column(layout.headings, _CITY_NAME)
    cities, names = {}, {}
    for index, city, row in reversed(layout.rows):
        code = fold(row[column])
        if not _KM_CODE.fullmatch(code):
            raise InputError(
                tr('{place}: "{code}" is not a 1 km mesh code. Download the file again.').format(
                    place=place(sheet.name, index), code=code[:20]
                )
            )
        cities[code], names[city] = city, "" if name is None else row[name]
    return MeshList(cities, names)


def parse_figures(sheet: Sheet, progress: Progress) -> list[Figure]:
    """Return the figures that matter to damage; none if this is not such a table."""
    layout = _layout(sheet)
    if layout is None:
        return []
    figures: list[Figure] = []
    for index, city, row in layout.rows:
        progress.check_cancelled()
        figures += _row_figures(layout, city, row, place(sheet.name, index))
    return figures


def _layout(sheet: Sheet) -> _Layout | None:
    for pattern in (_CITY_CODE, _CITY_NAME):
        for header in sheet.first_filled():
            column = _column([fold(cell) for cell in sheet.rows[header]], pattern)
            if column is not None and sum(map(bool, sheet.rows[header])) > 1:
                layout = _layout_below(sheet, header, column, pattern is _CITY_CODE)
                if layout:
                    return layout
    return None


def _layout_below(sheet: Sheet, header: int, column: int, by_code: bool) -> _Layout | None:
    width = max(map(len, sheet.rows[header:]))
    rows = {index: padded(row, width) for index, row in enumerate(sheet.rows) if index > header and any(row)}
    keys = {index: fold(row[column]) for index, row in rows.items()}
    if by_code:
        keys = _city_codes(keys, rows, [fold(cell) for cell in sheet.rows[header]])
    else:
        keys = {index: key for index, key in keys.items() if key.endswith(tuple("市区町村"))}
    if not keys:
        return None
    first = next(index for index, row in rows.items() if index in keys or any(map(_is_number, row)))
    lines = [padded(row, width) for row in sheet.rows[header:first]]
    headings = [fold("".join(line[position] for line in lines)) for position in range(width)]
    context = fold(
        sheet.name.rpartition("/")[2] + "".join(cell for row in sheet.rows[:header] for cell in row)
    )
    return _Layout(headings, context, [(index, key, rows[index]) for index, key in keys.items()])


def _city_codes(keys: dict[int, str], rows: dict[int, list[str]], headings: list[str]) -> dict[int, str]:
    """Restore lost leading zeros, drop the check digit, and add the prefecture to three-digit codes."""
    keys = {index: key for index, key in keys.items() if re.fullmatch("[0-9]{1,6}", key)}
    digits = max(map(len, keys.values()), default=0)
    prefecture = _column(headings, re.compile("都道府県(コード|番号)"))
    if digits <= 3 and prefecture is not None:
        return {index: fold(rows[index][prefecture]).zfill(2) + key.zfill(3) for index, key in keys.items()}
    return {index: key.zfill(max(digits, 5))[:5] for index, key in keys.items()} if digits > 3 else {}


def _column(headings: Sequence[str], pattern: re.Pattern[str]) -> int | None:
    return next((index for index, heading in enumerate(headings) if pattern.fullmatch(heading)), None)


def _is_number(cell: str) -> bool:
    try:
        return parse_number(cell) is not None
    except ValueError:
        return False


def _row_figures(layout: _Layout, city: str, row: list[str], where: str) -> Iterator[Figure]:
    year, words, numbers = 0, [], []
    for heading, cell in zip(layout.headings, row):
        if _TIME.search(heading):
            year = max(year, _year(fold(cell)))
        elif _NOT_A_FIGURE.search(heading) or _NO_FIGURE.fullmatch(fold(cell)):
            continue
        elif _is_number(cell):
            numbers.append((heading, parse_number(cell) or 0.0))
        elif heading == "value" or _quantity(heading, layout.context):
            raise InputError(
                tr('{place}: {field} is "{value}", which is not a number. Correct it.').format(
                    place=where, field=heading, value=cell[:20]
                )
            )
        else:
            words.append(fold(cell))
    for heading, value in numbers:
        parts = [heading, *words]
        text = "|".join(parts)
        quantity = heading if heading in _OWN_HEADINGS else _quantity(text, layout.context)
        if quantity == _UNKNOWN_CROP:
            raise InputError(
                tr(
                    "{place}: it is not clear which crop {field} is of. Add 水稲 or 大豆 to the heading."
                ).format(place=where, field=heading)
            )
        if quantity:
            if quantity.endswith("_ha") and (unit := _AREA_UNIT.search(text)):
                value *= _HECTARES_PER_UNIT[unit[1]]
            dwelling = _DWELLING.search(text)
            breakdowns = sum(not re.search("総数|^合?計$", part) for part in parts) + ("本地" in text)
            yield Figure(city, quantity, dwelling[0] if dwelling else "", year, breakdowns, value, where)


def _year(text: str) -> int:
    if era := re.search("(平成|令和)(元|[0-9]{1,2})", text):
        return parse_year(era[0])
    western = re.search("(19|20)[0-9]{2}", text)
    return int(western[0]) if western else 0


def _quantity(text: str, context: str) -> str:
    if text in _OWN_HEADINGS:
        return text
    if _DERIVED.search(text):
        return ""
    if re.search("(住宅|世帯)(当た?|あた)りの?延べ?床?面積", text):
        return "floor_m2"
    if re.search("世帯数|住宅数", text) and _DWELLING.search(text):
        return "households"
    # A crop's name is often only in the title. A row or column that names another crop overrules that.
    crops = set(_CROP.findall(text)) or set(_CROP.findall(context))
    named = len(crops) == 1
    crop = {"水稲": "rice", "大豆": "soy"}.get(crops.pop(), "") if named else ""
    if re.search("10a(当た?|あた)り収量|単収", text):
        return f"{crop}_kg10a" if crop else "" if named else _UNKNOWN_CROP
    if "作付面積" in text:
        return f"{crop}_ha" if crop else "" if named else _UNKNOWN_CROP
    land = re.search(r"(?:^|[|_(]|面積)(田|畑)(?:$|[|_()【]|耕地|本地|面積|ha)", text)
    if land and "耕地" in text + context:
        return "paddy_ha" if land[1] == "田" else "field_ha"
    return ""
