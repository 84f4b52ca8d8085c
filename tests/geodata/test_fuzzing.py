"""Damaged files must be read or refused with our own error. Set TAMEIKE_FUZZ_ROUNDS for a long run."""

import os
import random
import zipfile
from contextlib import suppress

import numpy as np
import pytest
from geodata_cases import Listener, census_text, geojson_bytes, put

from tameike_risk.engine.errors import InputError
from tameike_risk.engine.formats.estat import read_estat
from tameike_risk.engine.gis.grid import Grid
from tameike_risk.engine.gis.raster import write_raster
from tameike_risk.engine.sample import geodata_downloads as downloads
from tameike_risk.engine.study.ground.importdem import import_dem
from tameike_risk.engine.study.ground.importlanduse import import_landuse

ROUNDS = int(os.environ.get("TAMEIKE_FUZZ_ROUNDS", "60"))
GRID = Grid(138.0, 34.75, 1 / 800, 1 / 1200, 3, 2, "EPSG:6668")
CODES = np.array([[100, 700, 500], [200, 1500, 901]], np.uint16)
TOKENS = [
    *b', " < > & { } [ ] : - . * 0 9 nan inf 1e999 99999999999999999999 null true'.split(),
    b"\n",
    b"\0",
]
TOKENS += [b"\xff\xff\xff\xff", "²".encode(), "①".encode("cp932"), "９".encode("cp932"), b"\xed\xa0\x80"]
CENSUS = census_text({"523800001": (30, 10), "523800002": (5, 2)}).encode("cp932")
MESH_LIST = "都道府県市区町村コード,市区町村名,基準メッシュ・コード\n22213,掛川市,52380000\n".encode("cp932")
RICE = "水稲 耕地\n年産,市町村コード,作付面積(ha),10a当たり収量,田\n令和5年,22213,15,520,20\n"
TILE = downloads.gsi_tile_xml("52387400", np.array([[np.nan, 2, 3], [4, np.nan, 6]])).encode()


def damaged(data, rng):
    data = bytearray(data)
    for _ in range(rng.choice((1, 1, 2, 5))):
        start = rng.randrange(len(data) + 1)
        end = start + rng.choice((0, 1, 1, 2, 4, 12, 60))
        other = rng.randrange(len(data) + 1)
        data[start:end] = rng.choice(
            [b"", rng.choice(TOKENS), rng.randbytes(end - start), data[other : other + 20]]
        )
    return bytes(data[: rng.randrange(len(data) + 1)] if rng.random() < 0.1 else data)


def members(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def land_shapefile(folder):
    return members(downloads.write_l03b_downloads(folder, GRID, CODES)[0])


def land_raster(folder):
    write_raster(folder / "a.tif", GRID, (CODES // 10 + CODES % 10).astype(np.uint8), 0)
    return {"L03-b-14_5238.tif": (folder / "a.tif").read_bytes()}


def area_shapefile(folder):
    fields = {"KEY_CODE": [f"22213001{n}" for n in range(6)], "S_NAME": ["池田"] * 6, "SETAI": list("123456")}
    parts = {f"r2ka22{name[-4:]}": data for name, data in land_shapefile(folder).items()}
    return parts | {"r2ka22.dbf": downloads.dbf_bytes(fields)}


def estat(paths, _output, progress):
    return read_estat(paths, progress)


SQUARE = (138, 34.6, 138.1, 34.7)
CASES = {
    "gsi": (import_dem, lambda _: {"FG-GML-5238-74-00-DEM5A.xml": TILE}),
    "zip": (
        import_dem,
        lambda _: {"a.zip": downloads.zip_bytes({"b.zip": downloads.zip_bytes({"a.xml": TILE})})},
    ),
    "land dbf": (import_landuse, lambda f: {n: d for n, d in land_shapefile(f).items() if n.endswith("dbf")}),
    "land raster": (import_landuse, land_raster),
    "land geojson": (
        import_landuse,
        lambda _: {
            "L03-b-21_5238.geojson": geojson_bytes(
                2 * [({"L03b_001": "5238000000", "L03b_002": "0100"}, SQUARE)]
            )
        },
    ),
    "census": (estat, lambda _: {"tblT001101H22.txt": CENSUS, "tblT001101H23.txt": CENSUS}),
    "business": (
        estat,
        lambda f: members(downloads.write_economic_downloads(f, {"523800001": ({"e": 2}, {"e": 30})})[0]),
    ),
    "area shapefile": (estat, area_shapefile),
    "area geojson": (
        estat,
        lambda _: {
            "r2ka22.geojson": geojson_bytes(
                [({"KEY_CODE": "222130010", "CITY": "22213", "SETAI": 5}, SQUARE)]
            ),
            "tblT001081C22.txt": "KEY_CODE,HYOSYO,T001081001\n,,人口総数\n222130010,2,9\n".encode("cp932"),
            "census.txt": CENSUS,
        },
    ),
    "municipal": (
        estat,
        lambda _: {
            "census.txt": CENSUS,
            "22.csv": MESH_LIST,
            "rice.csv": RICE.encode(),
        },
    ),
}


@pytest.mark.parametrize("case", CASES)
def test_damage_raises_only_our_own_error(tmp_path, case):
    read, make = CASES[case]
    files, folder, rng = make(tmp_path), tmp_path / "in", random.Random(case)
    for name, data in files.items():
        put(folder / name, data)
    read([folder], tmp_path / "out.tif", Listener())
    for _ in range(ROUNDS):
        name = rng.choice(list(files))
        put(folder / name, damaged(files[name], rng))
        with suppress(InputError):
            read([folder], tmp_path / "out.tif", Listener())
        put(folder / name, files[name])
    assert not list(tmp_path.glob("*partial*"))
