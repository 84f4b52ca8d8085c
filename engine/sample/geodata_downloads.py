"""Arrays and counts written as synthetic GSI, L03-b and e-Stat downloads, laid out like the real ones."""

from __future__ import annotations

import io
import math
import struct
import zipfile
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import numpy as np

from ..files import replacing
from ..formats.mesh import MeshSize, cell_at, cell_bounds, cell_of, code_of, codes_of
from ..gis.crs import LONLAT
from ..gis.grid import Bounds, Grid
from .writing import csv_text

_DEM5_SHAPE = (150, 225)
_SIZE_LETTERS = {8: "S", 9: "H", 10: "Q"}
_CENSUS_TABLES = {8: "T001100", 9: "T001101", 10: "T001102"}
_ECONOMIC_TABLE = "T000918"
_INDUSTRIES = {
    "abcdefghijklmnopqr": "Ａ～Ｒ全産業（Ｓ公務を除く）",
    "cde": "Ｃ～Ｅ第２次産業",
    "c": "Ｃ鉱業，採石業，砂利採取業",
    "d": "Ｄ建設業",
    "e": "Ｅ製造業",
    "fghijklmnopqr": "Ｆ～Ｒ第３次産業",
    "f": "Ｆ電気・ガス・熱供給・水道業",
    "g": "Ｇ情報通信業",
    "h": "Ｈ運輸業，郵便業",
    "i": "Ｉ卸売業，小売業",
    "j": "Ｊ金融業，保険業",
    "k": "Ｋ不動産業，物品賃貸業",
    "l": "Ｌ学術研究，専門・技術サービス業",
    "m": "Ｍ宿泊業，飲食サービス業",
    "n": "Ｎ生活関連サービス業，娯楽業",
    "o": "Ｏ教育，学習支援業",
    "p": "Ｐ医療，福祉",
    "q": "Ｑ複合サービス事業",
    "r": "Ｒサービス業（他に分類されないもの）",
}
JGD2011_PRJ = (
    'GEOGCS["GCS_JGD_2011",DATUM["D_JGD_2011",SPHEROID["GRS_1980",6378137.0,298.257222101]],'
    'PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]'
)
_GML = """<?xml version="1.0" encoding="UTF-8"?>
<Dataset xmlns:gml="http://www.opengis.net/gml/3.2"
 xmlns="http://fgd.gsi.go.jp/spec/2008/FGD_GMLSchema" gml:id="Dataset1">
<gml:description>Synthetic heights, not a survey</gml:description>
<DEM gml:id="DEM001">
<devDate gml:id="DEM001-2"><gml:timePosition>{date}</gml:timePosition></devDate>
<type>{metres}mメッシュ（標高）</type>
<mesh>{code}</mesh>
<coverage gml:id="DEM001-3">
<gml:boundedBy><gml:Envelope srsName="fguuid:{datum}.bl">
<gml:lowerCorner>{south:.9f} {west:.9f}</gml:lowerCorner>
<gml:upperCorner>{north:.9f} {east:.9f}</gml:upperCorner>
</gml:Envelope></gml:boundedBy>
<gml:gridDomain><gml:Grid dimension="2" gml:id="DEM001-4"><gml:limits><gml:GridEnvelope>
<gml:low>0 0</gml:low>
<gml:high>{last_column} {last_row}</gml:high>
</gml:GridEnvelope></gml:limits><gml:axisLabels>x y</gml:axisLabels></gml:Grid></gml:gridDomain>
<gml:rangeSet><gml:DataBlock>
<gml:tupleList>
{tuples}</gml:tupleList>
</gml:DataBlock></gml:rangeSet>
<gml:coverageFunction><gml:GridFunction>
<gml:sequenceRule order="+x-y">Linear</gml:sequenceRule>
<gml:startPoint>{start_column} {start_row}</gml:startPoint>
</gml:GridFunction></gml:coverageFunction>
</coverage>
</DEM>
</Dataset>
"""


def zip_bytes(members: Mapping[str, bytes]) -> bytes:
    """The same members always give the same bytes."""
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for name, data in members.items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED, 3)
    return packed.getvalue()


def write_zip(path: Path, members: Mapping[str, bytes]) -> Path:
    with replacing(path) as partial:
        partial.write_bytes(zip_bytes(members))
    return path


def gsi_tile_xml(code: str, heights_m: np.ndarray, datum: str = "jgd2011", date: str = "2020-01-01") -> str:
    """Return one tile, north row first. As in real ones, NaN at the start and the end is left out."""
    size = MeshSize.KM if len(code) == MeshSize.KM.digits else MeshSize.SECOND
    cell = cell_of(code, size)
    if cell is None:
        raise ValueError(code)
    rows, columns = heights_m.shape
    known = np.flatnonzero(~np.isnan(heights_m))
    first, last = (int(known[0]), int(known[-1])) if known.size else (0, -1)
    values = heights_m.ravel()[first : last + 1].tolist()
    return _GML.format(
        **dict(zip(("west", "south", "east", "north"), cell_bounds(*cell, size))),
        date=date,
        metres=10 if size is MeshSize.SECOND else 5 if rows <= _DEM5_SHAPE[0] else 1,
        code=code,
        datum=datum,
        last_column=columns - 1,
        last_row=rows - 1,
        tuples="".join(
            "内水面,-9999.\n" if math.isnan(value) else f"地表面,{value:.2f}\n" for value in values
        ),
        start_column=first % columns,
        start_row=first // columns,
    ).replace("\n", "\r\n")


def _mesh_cell(grid: Grid, row: int, column: int, size: MeshSize) -> tuple[int, int]:
    lon, lat = grid.centres(row, column)
    return cell_at(float(lon), float(lat), size)


def dem5_grid(bounds: Bounds) -> Grid:
    """Return GSI's 5 m grid over the whole 1 km meshes nearest to bounds in degrees."""
    rows = round((bounds.north - bounds.south) / MeshSize.KM.height_deg)
    columns = round((bounds.east - bounds.west) / MeshSize.KM.width_deg)
    corner = bounds.west + MeshSize.KM.width_deg / 2, bounds.north - MeshSize.KM.height_deg / 2
    west, _, _, north = cell_bounds(*cell_at(*corner, MeshSize.KM), MeshSize.KM)
    cell_deg = MeshSize.KM.height_deg / _DEM5_SHAPE[0]
    return Grid(west, north, cell_deg, cell_deg, columns * _DEM5_SHAPE[1], rows * _DEM5_SHAPE[0], LONLAT)


def write_gsi_download(folder: Path, grid: Grid, heights_m: np.ndarray) -> Path:
    """Write DEM5A tiles as a ZIP of ZIPs. The grid must be one that `dem5_grid` gives."""
    tile_rows, tile_columns = _DEM5_SHAPE
    sizes = (
        grid.cell_y * tile_rows / MeshSize.KM.height_deg,
        grid.cell_x * tile_columns / MeshSize.KM.width_deg,
    )
    if not np.allclose(sizes, 1) or grid.height % tile_rows or grid.width % tile_columns:
        raise ValueError(grid)
    zips: dict[str, dict[str, bytes]] = {}
    for row in range(0, grid.height, tile_rows):
        for column in range(0, grid.width, tile_columns):
            code = code_of(*_mesh_cell(grid, row, column, MeshSize.KM), MeshSize.KM)
            tile = heights_m[row : row + tile_rows, column : column + tile_columns]
            name = f"FG-GML-{code[:4]}-{code[4:6]}-{code[6:]}-DEM5A-20200101.xml"
            members = zips.setdefault(f"FG-GML-{code[:6]}-DEM5A-20200101.zip", {})
            members[name] = gsi_tile_xml(code, tile).encode("utf-8")
    return write_zip(folder / "PackDLMap.zip", {name: zip_bytes(members) for name, members in zips.items()})


def dbf_bytes(columns: Mapping[str, Sequence[str]], encoding: str = "cp932") -> bytes:
    """Return a dBASE table of text fields."""
    fields = [np.char.encode(np.asarray(values, dtype=str), encoding) for values in columns.values()]
    count, widths = len(fields[0]), [field.itemsize for field in fields]
    header = struct.pack("<B3BIHH20x", 3, 120, 1, 1, count, 33 + 32 * len(fields), 1 + sum(widths))
    for name, width in zip(columns, widths):
        header += struct.pack("<10sxc4xB15x", name.encode(encoding), b"C", width)
    cells = [field.view(np.uint8).reshape(count, -1) for field in fields]
    records = np.hstack([np.zeros((count, 1), np.uint8), *cells])
    return header + b"\r" + np.where(records, records, np.uint8(ord(" "))).tobytes() + b"\x1a"


def _square_shapes(bounds: np.ndarray) -> tuple[bytes, bytes]:
    """Return the .shp and .shx of rectangles, each a row of west, south, east and north."""
    record = np.dtype(
        [("head", ">i4", 2), ("kind", "<i4"), ("box", "<f8", 4), ("parts", "<i4", 3), ("ring", "<f8", 10)]
    )
    polygon, words, header_words = 5, record.itemsize // 2, 50
    shapes = np.zeros(len(bounds), record)
    shapes["head"][:, 0], shapes["head"][:, 1] = np.arange(len(bounds)) + 1, words - 4
    shapes["kind"], shapes["box"], shapes["parts"] = polygon, bounds, (1, 5, 0)
    shapes["ring"] = bounds[:, [0, 1, 0, 3, 2, 3, 2, 1, 0, 1]]
    index = np.column_stack([header_words + words * np.arange(len(bounds)), shapes["head"][:, 1]]).astype(
        ">i4"
    )

    def with_header(body: bytes) -> bytes:
        box = (*bounds[:, :2].min(axis=0), *bounds[:, 2:].max(axis=0))
        length = struct.pack(">i20xi", 9994, header_words + len(body) // 2)
        return length + struct.pack("<2i4d32x", 1000, polygon, *box) + body

    return with_header(shapes.tobytes()), with_header(index.tobytes())


def write_l03b_downloads(folder: Path, grid: Grid, codes: np.ndarray) -> list[Path]:
    """Write today's codes on the 100 m mesh as 2021 shapefile ZIPs, one for each first-level mesh."""
    north_row, west_column = _mesh_cell(grid, 0, 0, MeshSize.M100)
    down, along = np.nonzero(codes)
    rows, columns, classes = north_row - down, west_column + along, codes[down, along]
    meshes = codes_of(rows, columns, MeshSize.M100)
    sheets = codes_of(rows // MeshSize.M100.value, columns // MeshSize.M100.value, MeshSize.SHEET)
    bounds = np.array([cell_bounds(*cell, MeshSize.M100) for cell in zip(rows.tolist(), columns.tolist())])
    paths = []
    for sheet in np.unique(sheets).tolist():
        here = sheets == sheet
        fields = {
            "L03b_001": list(map(str, meshes[here].tolist())),
            "L03b_002": [f"{code:04d}" for code in classes[here].tolist()],
            "L03b_003": ["20210101"] * int(here.sum()),
        }
        shp, shx = _square_shapes(bounds[here])
        parts = {"shp": shp, "shx": shx, "dbf": dbf_bytes(fields), "prj": JGD2011_PRJ.encode("ascii")}
        members = {f"L03-b-21_{sheet}.{suffix}": data for suffix, data in parts.items()}
        paths.append(write_zip(folder / f"L03-b-21_{sheet}-jgd2011_GML.zip", members))
    return paths


def write_census_downloads(folder: Path, counts: Mapping[str, tuple[int, int]]) -> list[Path]:
    """Write (people, households) by mesh code as 2020 census ZIPs, with only the columns that are read."""
    table = _CENSUS_TABLES[len(next(iter(counts)))]
    headings = [
        ["KEY_CODE", "HTKSYORI", "HTKSAKI", "GASSAN", f"{table}001", f"{table}034"],
        ["", "", "", "", "　人口（総数）", "　世帯総数"],
    ]
    rows = [[code, 0, "", "", *pair] for code, pair in counts.items() if any(pair)]
    return _write_tables(folder, table, headings, rows)


def write_economic_downloads(
    folder: Path, counts: Mapping[str, tuple[Mapping[str, int], Mapping[str, int]]]
) -> list[Path]:
    """Write (offices, employees) by 500 m code, each by division "a" to "r", as economic census ZIPs."""
    labels = 2 * list(_INDUSTRIES.values())
    headings = [["KEY_CODE", *(f"{_ECONOMIC_TABLE}{n + 1:03d}" for n in range(len(labels)))], ["", *labels]]
    rows = [
        [code, *(sum(block.get(letter, 0) for letter in group) for block in blocks for group in _INDUSTRIES)]
        for code, blocks in counts.items()
        if any(blocks[0].values())
    ]
    return _write_tables(folder, _ECONOMIC_TABLE, headings, rows)


def _write_tables(
    folder: Path, table: str, headings: Sequence[Sequence[str]], rows: Iterable[Sequence[object]]
) -> list[Path]:
    files: dict[str, list[Sequence[object]]] = {}
    for row in sorted(rows, key=lambda row: str(row[0])):
        code = str(row[0])
        files.setdefault(f"tbl{table}{_SIZE_LETTERS[len(code)]}{code[:4]}", list(headings)).append(row)
    return [
        write_zip(folder / f"{stem}.zip", {f"{stem}.txt": csv_text(lines).encode("cp932")})
        for stem, lines in files.items()
    ]
