"""Dams and rain written as a synthetic national pond list and JMA downloads, laid out like the real ones."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from datetime import date, timedelta
from pathlib import Path
from typing import Any

from ..files import write_text
from ..formats.spreadsheet import write_xlsx
from ..progress import LOGGED, Progress
from ..table import Table
from .writing import write_csv

_NAMES = {"name": "名称", "prefecture": "都道府県", "city": "市区町村", "address": "町域名、番地"}
_POSITION = ("緯度", "分", "秒", "経度", "分2", "秒2")
# Each field's heading, and how many of the field's units make one of the heading's; None for text.
_SIZES = {
    "height_m": ("堤高(m)", 1),
    "length_m": ("堤頂長(m)", 1),
    "volume_m3": ("総貯水量(千m3)", 1e3),
    "pond_m2": ("満水面積(km2)", 1e6),
}
# What a prefecture adds to the national list's 14 columns.
_SURVEYED = {
    "dam_id": ("ため池コード", None),
    "catch_km2": ("流域面積(ha)", 0.01),
    "crest_w_m": ("天端幅(m)", 1),
    "slope_up": ("上流法勾配", 1),
    "slope_dn": ("下流法勾配", 1),
    "freeboard": ("満水位上の高さ(m)", 1),
    "runoff": ("ピーク流出係数", 1),
    "spill_m3s": ("洪水吐能力(m3/s)", 1),
    "spill_w_m": ("洪水吐幅(m)", 1),
}


def write_register(path: Path, dams: Sequence[tuple[tuple[float, float], Mapping[str, Any]]]) -> None:
    """Write each dam's position in degrees and its fields as XLSX, or else as CSV in cp932."""
    given = {name for _, fields in dams for name in fields}
    columns = {**_SIZES, **{name: column for name, column in _SURVEYED.items() if name in given}}
    kinds = dict.fromkeys(_NAMES.values(), str) | dict.fromkeys(_POSITION, float)
    kinds |= {heading: str if unit is None else float for heading, unit in columns.values()}
    rows = [
        [
            *(fields.get(name) for name in _NAMES),
            *_sexagesimal(lat),
            *_sexagesimal(lon),
            *(_in_unit(fields.get(name), unit) for name, (_, unit) in columns.items()),
        ]
        for (lon, lat), fields in dams
    ]
    if path.suffix.lower() == ".xlsx":
        write_xlsx(path, Table("ため池一覧", kinds, [dict(zip(kinds, row)) for row in rows]))
    else:
        write_csv(path, [list(kinds), *rows], "cp932")


def write_jma_downloads(
    folder: Path, station: str, hourly_mm: Mapping[int, Any], progress: Progress = LOGGED
) -> None:
    """Write an AMeDAS file for each year's hours from 1 January. NaN is a missing hour."""
    for number, (year, hours_mm) in enumerate(hourly_mm.items()):
        progress.check_cancelled()
        lines = [
            f"ダウンロードした時刻：{max(hourly_mm) + 1}/04/01 09:00:00",
            "",
            *_jma_lines(station, year, hours_mm),
        ]
        write_text(
            folder / (f"data ({number}).csv" if number else "data.csv"), "\r\n".join([*lines, ""]), "cp932"
        )


def _in_unit(value: Any, unit: float | None) -> Any:
    return value if value is None or unit is None else float(f"{value / unit:.10g}")


def _sexagesimal(degrees: float) -> tuple[int, int, float]:
    minutes, hundredths = divmod(round(degrees * 360_000), 6000)
    return minutes // 60, minutes % 60, hundredths / 100


def _jma_lines(station: str, year: int, hours_mm: Any) -> Iterator[str]:
    """An hour is stamped at its end, and 24:00 as 0:00 of the next day."""
    yield 3 * f",{station}"
    yield "年月日時" + 3 * ",降水量(mm)"
    yield ",,品質情報,均質番号"
    days = [date(year, 1, 1) + timedelta(days) for days in range(len(hours_mm) // 24 + 1)]
    for end, rain_mm in enumerate(map(float, hours_mm), start=1):
        day = days[end // 24]
        cells = ",1" if math.isnan(rain_mm) else f"{rain_mm:g},8"
        yield f"{day.year}/{day.month}/{day.day} {end % 24}:00:00,{cells},1"
