"""Which of e-Stat's columns hold households, people, offices and employees."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Optional

from ..cells import fold, parse_number, parse_text, parse_year
from ..errors import InputError
from ..language import tr
from ..messages import place
from ..table import Table
from .mesh import MeshSize

Counts = dict[str, Optional[float]]

DIVISIONS = "abcdefghijklmnopqr"
CENSUS_FIELDS = ("households", "people")
BUSINESS_FIELDS = ("offices", "employees", *(f"emp_{letter}" for letter in DIVISIONS))
COUNT_FIELDS = CENSUS_FIELDS + BUSINESS_FIELDS
# Read only to work out farming and fishing, which some tables leave out. Division S is government.
_SUBTOTALS = {"c~e": "secondary", "f~r": "tertiary", "f~s": "tertiary_with_s", "a~s": "all_with_s"}


@dataclass(frozen=True)
class KnownTable:
    year: int
    size: MeshSize | None  # None for small areas
    # Column numbers, for a table that has lost its row of labels.
    numbers: Mapping[str, int]


def _census(year: int, households: int, **sizes: MeshSize | None) -> dict[str, KnownTable]:
    return {
        key: KnownTable(year, size, {"people": 1, "households": households}) for key, size in sizes.items()
    }


_ECONOMIC_2016 = {
    "offices": 1,
    "employees": 20,
    "secondary": 21,
    "tertiary": 25,
    **{f"emp_{letter}": number for number, letter in enumerate("cde", 22)},
    **{f"emp_{letter}": number for number, letter in enumerate("fghijklmnopqr", 26)},
}
_ECONOMIC_2021 = {
    "offices": 2,
    "all_with_s": 22,
    "employees": 23,
    "secondary": 24,
    "tertiary_with_s": 28,
    **{f"emp_{letter}": number for number, letter in enumerate("cde", 25)},
    **{f"emp_{letter}": number for number, letter in enumerate("fghijklmnopqr", 29)},
}
KNOWN_TABLES = {
    **_census(2010, 4, T000608=MeshSize.KM, T000609=MeshSize.M500, T000649=MeshSize.M250),
    **_census(2015, 25, T000846=MeshSize.KM, T000847=MeshSize.M500, T000876=MeshSize.M250),
    **_census(2020, 34, T001100=MeshSize.KM, T001101=MeshSize.M500, T001102=MeshSize.M250),
    **_census(2020, 34, T001140=MeshSize.KM, T001141=MeshSize.M500, T001142=MeshSize.M250),
    **_census(2020, 34, T001231=MeshSize.M125),
    **_census(2020, 4, T001081=None),
    "T000616": KnownTable(2009, MeshSize.KM, {}),
    "T000842": KnownTable(2014, MeshSize.M500, {}),
    "T000917": KnownTable(2016, MeshSize.KM, {}),
    "T000918": KnownTable(2016, MeshSize.M500, _ECONOMIC_2016),
    "T001146": KnownTable(2021, MeshSize.KM, {}),
    "T001147": KnownTable(2021, MeshSize.M500, {}),
    "T001157": KnownTable(2021, MeshSize.KM, _ECONOMIC_2021),
    "T001162": KnownTable(2021, MeshSize.M500, _ECONOMIC_2021),
    "T001163": KnownTable(2021, MeshSize.M500, {"offices": 1, "employees": 108}),
    "T001164": KnownTable(2021, MeshSize.M500, {"offices": 1, "employees": 71}),
}

_COLUMN_ID = re.compile(r"(t\d{6})(\d{3})$", re.ASCII)
_NAMED = {
    **{field: field for field in COUNT_FIELDS},
    **dict.fromkeys(("人口総数", "人口(総数)", "総人口", "人口", "jinko"), "people"),
    **dict.fromkeys(("世帯総数", "世帯数", "総世帯数", "世帯数(総数)", "setai"), "households"),
}
_MEASURE = re.compile(r"[-_(]?(事業所|従業者)(?:総数|数)?\)?[-_]?")
_BY_SEX = re.compile(r"^[男女]|[男女]性?\)?$")
_TOTAL_MARK = re.compile(r"[-_(]?(?:総数|男女計)\)?[-_]?")
_DIVISION = re.compile(r"([a-r])_?[^a-z0-9~_,・]")
_HIDDEN = ("*", "x", "...", "***")
_ZERO = ("-", "−", "‐", "―", "ー")
_SMALL_AREA_YEAR = re.compile(r"(?<![a-z])([hr])(\d\d?)ka|^a00200521(20\d\d)", re.ASCII)


def table_id(headings: Sequence[str]) -> str:
    """Return the statistical table's number, such as "T001101", from its column ids; "" without any."""
    ids = Counter(match[1].upper() for heading in headings if (match := _COLUMN_ID.search(fold(heading))))
    return ids.most_common(1)[0][0] if ids else ""


def find_count_columns(headings: Sequence[str], labels: Sequence[str], name: str) -> dict[str, int]:
    """Return each field's position: by label, then by heading, then by a known table's column id."""
    found = _by_label(headings, labels, name) or _by_label(headings, headings, name)
    return _by_column_id(headings) | found


def read_counts(cells: Mapping[str, Any], where: str) -> Counts:
    """Read one row's cells by field. A hidden count is None; a dash is zero."""
    counts = {field: _count(value, field, where) for field, value in cells.items()}
    secondary, tertiary, tertiary_with_s, all_with_s = (counts.pop(key, None) for key in _SUBTOTALS.values())
    for total, services in ((counts.get("employees"), tertiary), (all_with_s, tertiary_with_s)):
        if total is not None and secondary is not None and services is not None:
            counts.setdefault("emp_a", max(total - secondary - services, 0.0))
    return counts


def with_standard_fields(layer: Table) -> Table:
    """Return a layer that kept e-Stat's own columns (JINKO, SETAI, T001101034, ...) with ours added.

    Fields that the layer already has are left alone, so the importer's output comes back as it is.
    """
    headings = list(layer.columns)
    found = _by_column_id(headings)
    found |= {_NAMED[fold(heading)]: i for i, heading in enumerate(headings) if fold(heading) in _NAMED}
    columns = {field: headings[index] for field, index in found.items() if not layer.find(field)}
    if not columns:
        return layer
    known = [KNOWN_TABLES.get(table_id([column])) for column in columns.values()]
    year = max((table.year for table in known if table), default=small_area_year(layer))
    extra = {} if layer.find("year") else {"year": year}
    rows = []
    for index, row in enumerate(layer.rows):
        counts = read_counts(
            {field: row.get(column) for field, column in columns.items()}, place(layer.name, index)
        )
        rows.append({**extra, **counts, **row})
    added = {
        field: float for field in COUNT_FIELDS if not layer.find(field) and any(field in row for row in rows)
    }
    return replace(layer, columns={**layer.columns, **dict.fromkeys(extra, int), **added}, rows=rows)


def small_area_year(layer: Table) -> int | None:
    """Read the era year in a small-area file's name (r2ka13) or fields (R2KAxx)."""
    for text in (*reversed(layer.name.split("/")), *layer.columns):
        if match := _SMALL_AREA_YEAR.search(fold(text)):
            return int(match[3]) if match[3] else parse_year(match[1] + match[2])
    return None


def _count(value: Any, field: str, where: str) -> float | None:
    if isinstance(value, str) and len(value) < 10 and value.isascii() and value.isdigit():
        return float(value)
    text = fold(parse_text(value))
    if not text or text in _HIDDEN:
        return None
    try:
        number = 0.0 if text in _ZERO else parse_number(value)
    except ValueError:
        number = None
    if number is None or not 0 <= number < 1e9:
        raise InputError(
            tr('{place}: {field} is "{value}", which is not a count. Download the file again.').format(
                place=where, field=field, value=text[:20]
            )
        )
    return number


def _by_column_id(headings: Sequence[str]) -> dict[str, int]:
    """Where a layer has several tables joined to it, the newest gives each field."""
    found = []
    for index, heading in enumerate(headings):
        match = _COLUMN_ID.search(fold(heading))
        table = KNOWN_TABLES.get(match[1].upper()) if match else None
        if match and table:
            found += [(table.year, field, index) for field, n in table.numbers.items() if n == int(match[2])]
    return {field: index for _, field, index in sorted(found)}


def _by_label(headings: Sequence[str], labels: Sequence[str], name: str) -> dict[str, int]:
    def column_number(index: int) -> int:
        match = _COLUMN_ID.search(fold(headings[index]))
        return int(match[2]) if match else 0

    found: dict[str, int] = {}
    industries: dict[str, list[tuple[int, str]]] = {}
    for index in sorted(range(min(len(labels), len(headings))), key=column_number):
        label = fold(labels[index]).replace("〜", "~")
        if label in _NAMED:
            found.setdefault(_NAMED[label], index)
        elif industry := _industry(label):
            measure = _MEASURE.search(label)
            industries.setdefault(industry, []).append((index, measure[1] if measure else ""))
    return _business_columns(industries, name, bool(_by_column_id(headings))) | found


def _industry(label: str) -> str:
    """Return "a~r" or "all" for a total, a subtotal's name, a division's field, or "" for anything else."""
    if _BY_SEX.search(_TOTAL_MARK.sub("", label)):
        return ""
    text = _TOTAL_MARK.sub("", _MEASURE.sub("", label))
    if text.startswith("a~r") or re.match(r"全産業.*公務.*除", text):
        return "a~r"
    if text.startswith(("a~s", "全産業")) or (not text and _MEASURE.search(label)):
        return "all"
    if re.match(r"a[~,・]?b", text):
        return "emp_a"
    if division := _DIVISION.match(text):
        return f"emp_{division[1]}"
    return _SUBTOTALS.get(text[:3], "")


def _business_columns(
    industries: Mapping[str, list[tuple[int, str]]], name: str, ids_known: bool
) -> dict[str, int]:
    """Establishments and employees can carry the very same labels. Establishments come first."""
    found = {}
    # The total without government comes last and so wins: it is the one that the divisions add up to.
    for industry in sorted(industries, key=lambda key: key == "a~r"):
        stated = {measure: index for index, measure in reversed(industries[industry]) if measure}
        unstated = [index for index, measure in industries[industry] if not measure]
        is_total = industry in ("a~r", "all")
        if len(unstated) + len(stated) >= 2:
            stated = dict(zip((m for m in ("事業所", "従業者") if m not in stated), unstated)) | stated
        elif unstated and is_total and not ids_known:
            raise InputError(
                tr(
                    "{name} has one column for all industries, and it could be offices or employees. "
                    "Use the file as downloaded, or label the column offices or employees."
                ).format(name=name)
            )
        if is_total and "事業所" in stated:
            found["offices"] = stated["事業所"]
        if "従業者" in stated:
            found["employees" if is_total else industry] = stated["従業者"]
            if industry == "all":
                found["all_with_s"] = stated["従業者"]
    return found
