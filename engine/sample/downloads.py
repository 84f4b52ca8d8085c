"""The district as the government sites and a prefecture's register would deliver it."""

from __future__ import annotations

import calendar
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..files import write_text
from ..gis.raster import Raster
from ..gis.sampling import resample
from ..progress import Progress
from . import climate, geodata_downloads, plan
from .district import District, lonlat
from .terrain import lonlat_bounds
from .writing import write_csv

# A register's heading for each field, and how many of the field's units make one of the heading's.
_REGISTER_COLUMNS = {
    "height_m": ("堤高(m)", 1),
    "length_m": ("堤頂長(m)", 1),
    "volume_m3": ("総貯水量(千m3)", 1000),
    "pond_m2": ("満水面積(ha)", 10_000),
    "catch_km2": ("流域面積(km2)", 1),
    "crest_w_m": ("天端幅(m)", 1),
    "slope_up": ("上流法勾配", 1),
    "slope_dn": ("下流法勾配", 1),
    "freeboard": ("満水位上の高さ(m)", 1),
    "runoff": ("ピーク流出係数", 1),
    "spill_m3s": ("洪水吐能力(m3/s)", 1),
    "spill_w_m": ("洪水吐幅(m)", 1),
}


def write_downloads(folder: Path, district: District, dem: Raster, progress: Progress) -> None:
    """Write register.csv and the folders dem, landuse, estat and rain, one for each import tool."""
    _write_register(folder / "register.csv", district)
    grid = geodata_downloads.dem5_grid(lonlat_bounds())
    geodata_downloads.write_gsi_download(folder / "dem", grid, resample(dem, grid))
    progress.report(0.6)
    geodata_downloads.write_l03b_downloads(folder / "landuse", district.landuse.grid, district.landuse.codes)
    # e-Stat has no row for a mesh where nobody lives or works.
    meshes = [mesh for mesh in district.statistics if mesh.people]
    geodata_downloads.write_census_downloads(
        folder / "estat", {m.code: (m.people, m.households) for m in meshes}
    )
    geodata_downloads.write_economic_downloads(
        folder / "estat", {m.code: (m.offices, m.employees) for m in meshes}
    )
    for number, (year, hours_mm) in enumerate(climate.hourly_rain_mm().items()):
        progress.check_cancelled()
        name = f"data ({number}).csv" if number else "data.csv"
        write_text(folder / "rain" / name, "\r\n".join(_jma_lines(year, hours_mm.tolist())) + "\r\n", "cp932")


def _write_register(path: Path, district: District) -> None:
    headings = ["ため池コード", "名称", "都道府県", "緯度", "分", "秒", "経度", "分2", "秒2"]
    rows: list[list[Any]] = [[*headings, *(heading for heading, _ in _REGISTER_COLUMNS.values())]]
    for pond in district.ponds:
        fields, (lon, lat) = pond.fields, lonlat(pond.x, pond.y)
        sizes = [fields[name] and f"{fields[name] / unit:g}" for name, (_, unit) in _REGISTER_COLUMNS.items()]
        rows.append(
            [
                fields["dam_id"],
                fields["name"],
                plan.PREFECTURE,
                *_sexagesimal(lat),
                *_sexagesimal(lon),
                *sizes,
            ]
        )
    write_csv(path, rows, "cp932")


def _sexagesimal(degrees: float) -> tuple[int, int, float]:
    minutes, hundredths = divmod(round(degrees * 360_000), 6000)
    return minutes // 60, minutes % 60, hundredths / 100


def _jma_lines(year: int, hours_mm: list[float]) -> Iterator[str]:
    """An hour is stamped at its end, and 24:00 as 0:00 of the next day."""
    yield f"ダウンロードした時刻：{climate.RECORD_YEARS.stop}/04/01 09:00:00"
    yield ""
    yield 3 * f",{plan.STATION}"
    yield "年月日時" + 3 * ",降水量(mm)"
    yield ",,品質情報,均質番号"
    months = ((month, calendar.monthrange(year, month)[1]) for month in range(1, 13))
    days = [f"{year}/{month}/{day + 1}" for month, length in months for day in range(length)] + [
        f"{year + 1}/1/1"
    ]
    for end, rain_mm in enumerate(hours_mm, start=1):
        yield f"{days[end // 24]} {end % 24}:00:00,{rain_mm:g},8,1"
