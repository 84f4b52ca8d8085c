from dataclasses import replace

import numpy as np
import pytest
from geodata_cases import Listener, geojson_bytes, put

from tameike_risk.engine.errors import InputError
from tameike_risk.engine.formats.l03b import parse_l03b_geojson
from tameike_risk.engine.gis.grid import Grid
from tameike_risk.engine.gis.raster import open_raster, write_raster
from tameike_risk.engine.sample.geodata_downloads import (
    JGD2011_PRJ,
    dbf_bytes,
    write_l03b_downloads,
    write_zip,
)
from tameike_risk.engine.study.ground.importlanduse import import_landuse
from tameike_risk.engine.study.ground.landuse_settings import Datum, LandUseImportSettings

TODAY = [100, 200, 500, 600, 700, 901, 902, 1000, 1100, 1400, 1500, 1600]
RASTER_EDITION = [10, 20, 50, 60, 70, 91, 92, 100, 110, 140, 150, 160]
TOKYO_PRJ = 'GEOGCS["GCS_Tokyo",DATUM["D_Tokyo",SPHEROID["Bessel_1841",6377397.155,299.1528128]]]'


def row_codes(count):
    """Codes of a row of cells that starts at 139 E, 35 1/3 N and runs east."""
    return [f"5339000{n // 10}0{n % 10}" for n in range(count)]


def sheet(classes, headings=("L03b_001", "L03b_002"), encoding="cp932"):
    return dbf_bytes(dict(zip(headings, (row_codes(len(classes)), classes))), encoding)


def imported(tmp_path, *paths, progress=None, datum=Datum.AUTOMATIC):
    import_landuse(paths, tmp_path / "out/land.tif", progress or Listener(), LandUseImportSettings(datum))
    with open_raster(tmp_path / "out/land.tif") as raster:
        return raster.grid, np.nan_to_num(raster.read_all()).astype(int)


def test_sheets_join_on_their_own_grid(tmp_path):
    grid = Grid(139 - 300 / 800, 35 + 1 / 3 + 10 / 1200, 1 / 800, 1 / 1200, 600, 30, "EPSG:6668")
    codes = np.random.default_rng(2).choice(TODAY, (30, 600))
    assert len(write_l03b_downloads(tmp_path / "in", grid, codes)) == 4
    listener = Listener()
    found, values = imported(tmp_path, tmp_path / "in", progress=listener)
    assert found.bounds == pytest.approx(grid.bounds, abs=1e-10)
    assert (values == codes).all()
    assert not listener.warnings


@pytest.mark.parametrize(
    ("stem", "data", "expected"),
    [
        ("L03-b-21_5339", sheet([f"{code:04d}" for code in TODAY]), TODAY),
        ("L03-b-16_5339", sheet(["0100", "0", "0700"], ("メッシュ", "土地利用種")), [100, 0, 700]),
        ("L03-b-16_5339", sheet(["100", "700"], ("ÉÅÉb", "ìyín"), "latin-1"), [100, 700]),
        ("L03-b-21_5339", dbf_bytes({"L03b_002": ["0500"], "l03b_001": row_codes(1)}), [500]),
        (
            "L03-b-u-21_5339",
            sheet(["0701", "0702", "0703", "0704", "1001", "1002", "1003"], ("L03b_u_001", "L03b_u_002")),
            [700, 700, 700, 700, 1000, 1000, 1000],
        ),
        (
            "L03-b-06_5339_LandUseSubdivisionMesh",
            sheet(list("123456789ABCDEFG")),
            [100, 200, 200, 200, 500, 600, 700, 700, 901, 1000, 1100, 1100, 1100, 1400, 1500, 1600],
        ),
    ],
    ids=["2021", "2016", "garbled", "reordered", "urban", "old codes"],
)
def test_every_edition_gives_todays_codes(tmp_path, stem, data, expected):
    members = {"KS-META.xml": b"<a/>", f"{stem}\\{stem}.dbf": data, f"{stem}\\{stem}.shp": b"never read"}
    grid, codes = imported(tmp_path, write_zip(tmp_path / f"{stem[:-5]}_5339-jgd_GML.zip", members))
    assert codes.tolist() == [expected]
    assert grid.bounds[:2] == pytest.approx((139, 35 + 1 / 3))


@pytest.mark.parametrize("name", ["renamed.geojson", "renamed.shp"])
def test_sheets_as_gdal_writes_them(tmp_path, name):
    gdal = pytest.importorskip("osgeo.gdal")
    grid = Grid(139, 35.5, 1 / 800, 1 / 1200, 12, 1, "EPSG:6668")
    (download,) = write_l03b_downloads(tmp_path, grid, np.array([TODAY]))
    query = 'SELECT L03b_003, CAST(L03b_002 AS integer), L03b_001 FROM "L03-b-21_5339"'
    (tmp_path / "in").mkdir()
    gdal.VectorTranslate(str(tmp_path / "in" / name), f"/vsizip/{download.as_posix()}", SQLStatement=query)
    listener = Listener()
    assert imported(tmp_path, tmp_path / "in", progress=listener)[1].tolist() == [TODAY]
    assert not listener.warnings


def test_geojson_whatever_the_chunks():
    features = [
        ({"細分メッシュコード": code, "土地利用種別": f"{land:04d}"}, (0, 0, 1, 1))
        for code, land in zip(row_codes(12), TODAY)
    ]
    data = geojson_bytes(features)
    for size in (7, 100, len(data)):
        chunks = [data[start : start + size] for start in range(0, len(data), size)]
        assert parse_l03b_geojson(chunks, "a.geojson", Listener()).codes.tolist() == TODAY
    with pytest.raises(InputError, match=r"a\.geojson is broken or cut short after row 12"):
        parse_l03b_geojson([data[:-2]], "a.geojson", Listener())


@pytest.mark.parametrize(("values", "expected"), [([*RASTER_EDITION, 0], [*TODAY, 0]), ([100], [1000])])
def test_the_raster_edition(tmp_path, values, expected):
    grid = Grid(139, 36, 0.00125, 0.000833333, len(values), 1, "EPSG:4612")
    write_raster(tmp_path / "a.tif", grid, np.array([values], np.uint8), 255)
    download = write_zip(tmp_path / "a.zip", {"L03-b-14_5339.tif": (tmp_path / "a.tif").read_bytes()})
    found, codes = imported(tmp_path, download)
    assert codes.tolist() == [expected]
    assert (found.west, found.north) == pytest.approx((139, 36))


def test_a_raster_off_the_mesh_is_not_resampled(tmp_path):
    grid = Grid(139, 36, 0.001, 0.001, 20, 20, "EPSG:6668")
    for other in (grid, replace(grid, west=0, north=0, cell_x=100, cell_y=100, crs="EPSG:6677")):
        write_raster(tmp_path / "a.tif", other, np.full((20, 20), 700, np.uint16), 0)
        with pytest.raises(InputError, match=r"a\.tif is not on the 100 m mesh"):
            imported(tmp_path, tmp_path / "a.tif")


@pytest.mark.parametrize(
    ("name", "prj", "datum"),
    [
        ("L03-b-16_5339-tky_GML/L03-b-16_5339", None, Datum.AUTOMATIC),
        ("in/L03-b-97_5339", None, Datum.AUTOMATIC),
        ("in/renamed", TOKYO_PRJ, Datum.AUTOMATIC),
        ("in/renamed", None, Datum.TOKYO),
    ],
)
def test_the_tokyo_datum_is_shifted(tmp_path, name, prj, datum):
    path = put(tmp_path / f"{name}.dbf", sheet(["0100", "0700"]))
    if prj:
        put(path.with_suffix(".prj"), prj)
    grid, codes = imported(tmp_path, path.parent, datum=datum)
    assert imported(tmp_path, path, datum=datum)[0] == grid
    # Near Tokyo, JGD is 11.7 seconds further north and 11.3 further west: 3.9 rows and 2.5 columns.
    assert codes[codes > 0].tolist() == [100, 700]
    assert (grid.bounds.south - 35 - 1 / 3) * 1200 == pytest.approx(4)
    assert (grid.west - 139) * 800 == pytest.approx(-2.5, abs=0.51)


def test_a_tokyo_sheet_that_was_reprojected_keeps_its_old_codes(tmp_path):
    corner = np.array([139 - 11.3 / 3600, 35 + 1 / 3 + 11.7 / 3600, 0, 0], "<f8")
    put(tmp_path / "a.shp", bytes(112) + corner.tobytes())
    put(tmp_path / "a.prj", JGD2011_PRJ)
    grid, _ = imported(tmp_path, put(tmp_path / "a.dbf", sheet(["0100"])))
    assert (grid.bounds.south - 35 - 1 / 3) * 1200 == pytest.approx(4)


def test_shifted_sheets_leave_no_seam(tmp_path):
    grid = Grid(138.5, 36 + 5 / 1200, 1 / 800, 1 / 1200, 800, 10, "EPSG:6668")
    write_l03b_downloads(tmp_path / "in", grid, np.full((10, 800), 500))
    _, codes = imported(tmp_path, tmp_path / "in", datum=Datum.TOKYO)
    assert (codes[1:-1, 1:-1] == 500).all()
    assert np.count_nonzero(codes) == pytest.approx(8000, abs=10)


def test_an_unclear_datum_is_never_guessed_silently(tmp_path):
    with pytest.raises(InputError, match=r"old\.dbf does not show its datum.*DATUM"):
        imported(tmp_path, put(tmp_path / "old.dbf", sheet(["1", "A"])))
    listener = Listener()
    imported(tmp_path, put(tmp_path / "new.dbf", sheet(["0100"])), progress=listener)
    assert "JGD was assumed" in listener.warned


def test_the_newest_year_wins_and_older_ones_fill_its_gaps(tmp_path):
    old = put(tmp_path / "L03-b-16_5339.dbf", sheet(["0100", "0100", "0100"]))
    new = put(tmp_path / "L03-b-21_5339.dbf", sheet(["0700", "0"]))
    for order in ((old, new), (new, old)):
        listener = Listener()
        assert imported(tmp_path, *order, progress=listener)[1].tolist() == [[700, 100, 100]]
        assert "2021, 2016" in listener.warned


def test_any_part_of_a_shapefile_can_be_chosen(tmp_path):
    parts = {".shp": b"", ".dbf": sheet(["0100"]), ".prj": JGD2011_PRJ, ".shx": b""}
    paths = [put(tmp_path / f"land{suffix}", data) for suffix, data in parts.items()]
    for chosen in (paths, paths[:1]):
        assert imported(tmp_path, *chosen)[1].tolist() == [[100]]


@pytest.mark.parametrize(
    ("name", "data", "message"),
    [
        ("a.dbf", sheet(["0100"] * 9)[:-40], "cut short after row 6 of 9"),
        ("a.dbf", sheet(["0100"] * 3).replace(b"5339000001", b"5339990001"), 'row 2: "5339990001"'),
        ("a.dbf", sheet(["12", "345"]), "is not land use"),
        ("a.dbf", dbf_bytes({"KEY_CODE": ["53390000"], "n": ["100"]}), "no 100 m mesh codes"),
        ("L03-a-16_5339.dbf", sheet(["0100"]), "L03-a"),
        ("a.shp", b"", "lacks its .dbf"),
        ("a.tif", b"not a raster", "damaged"),
        ("L03-b-16_5339.xml", b"<a/>", "Choose the ZIP"),
    ],
    ids=lambda value: str(len(value)),
)
def test_a_bad_file_is_named_and_nothing_is_written(tmp_path, name, data, message):
    with pytest.raises(InputError, match=f"{name}.*{message}"):
        imported(tmp_path, put(tmp_path / name, data))
    assert not list(tmp_path.glob("out/*"))
