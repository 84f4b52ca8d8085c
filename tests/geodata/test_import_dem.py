import numpy as np
import pytest
from geodata_cases import Listener, put
from hypothesis import given
from hypothesis import strategies as st
from hypothesis.extra.numpy import arrays

from tameike_risk.engine.errors import Cancelled, InputError
from tameike_risk.engine.formats.gsi_dem import parse_tiles
from tameike_risk.engine.gis.grid import Bounds
from tameike_risk.engine.gis.raster import open_raster
from tameike_risk.engine.sample.geodata_downloads import (
    dem5_grid,
    gsi_tile_xml,
    write_gsi_download,
    write_zip,
)
from tameike_risk.engine.study.ground.importdem import import_dem

SMALL = gsi_tile_xml("52387400", np.array([[1.0, 2, 3], [4, -0.5, 6]]))
VECTOR = '<Dataset xmlns="http://fgd.gsi.go.jp/spec/2008/FGD_GMLSchema"><BldA><area></area></BldA></Dataset>'


def imported(tmp_path, *paths, progress=None):
    import_dem(paths, tmp_path / "out/dem.tif", progress or Listener())
    with open_raster(tmp_path / "out/dem.tif") as raster:
        return raster.grid, raster.read_all()


def tile(folder, code, product, heights, **details):
    name = f"FG-GML-{code[:4]}-{code[4:6]}-{code[6:]}-{product}.xml".replace("--", "-")
    return put(folder / name, gsi_tile_xml(code, heights, **details), "utf-8")


@pytest.mark.parametrize(
    ("name", "bounds", "valid", "lowest", "highest", "mean"),
    [
        (
            "5238-74-00-DEM5A-20161001.xml",
            (138.5, 35.25, 138.5125, 35.2583),
            33750 - 302,
            120,
            608.39,
            280.34,
        ),
        ("3624-30-DEM5B.zip", (124.075, 24.3083, 124.1125, 24.3333), 134630, -0.1, 20.21, None),
        ("3926-76-DEM10B.zip", (126.75, 26.5833, 126.875, 26.6667), 297, None, 16.6, None),
        ("543745-DEM10B-20161001.zip", (137.625, 36.3333, 137.75, 36.4167), 843750, 1309, 3181.4, 2144.94),
    ],
)
def test_real_files_give_their_check_values(
    shared_data, tmp_path, name, bounds, valid, lowest, highest, mean
):
    grid, heights = imported(tmp_path, shared_data / f"japan/dem/FG-GML-{name}")
    known = heights[~np.isnan(heights)].astype(float)
    assert grid.bounds == pytest.approx(bounds, abs=1e-4)
    assert grid.cell_x * 3600 == pytest.approx(0.2 if "DEM5" in name else 0.4)
    assert ("JGD2000" if "543745" in name else "JGD2011") in grid.crs
    assert known.size == valid
    for ours, expected in ((known.min(), lowest), (known.max(), highest), (known.mean(), mean)):
        assert expected is None or ours == pytest.approx(expected, abs=0.006)


def test_real_tiles_start_where_they_say(shared_data, tmp_path):
    _, full = imported(tmp_path, shared_data / "japan/dem/FG-GML-5238-74-00-DEM5A-20161001.xml")
    assert (full[0, 0], full[-1, -1]) == pytest.approx((145.30, 261.59))
    _, island = imported(tmp_path, shared_data / "japan/dem/FG-GML-3624-30-DEM5B.zip")
    assert np.argwhere(~np.isnan(island[:150, 450:])).tolist() == [[94, 1]]  # tile 98 holds one value


@given(arrays(float, (4, 5), elements=st.just(np.nan) | st.integers(-500, 377_600).map(lambda cm: cm / 100)))
def test_short_and_empty_tiles_keep_every_cell_in_place(heights):
    (parsed,) = parse_tiles(gsi_tile_xml("52387400", heights).encode(), "tile.xml")
    np.testing.assert_array_equal(parsed.heights_m, heights.astype(np.float32))


def test_a_zip_of_zips_across_four_sheets(tmp_path):
    grid = dem5_grid(Bounds(134 - 0.025, 34 + 2 / 3 - 2 / 120, 134.0125, 34 + 2 / 3 + 2 / 120))
    heights = np.random.default_rng(1).integers(0, 50_000, (grid.height, grid.width)) / 100
    heights[100:400, 200:300] = np.nan
    found, values = imported(tmp_path, write_gsi_download(tmp_path, grid, heights))
    assert found.bounds == pytest.approx(grid.bounds, abs=1e-10)
    np.testing.assert_array_equal(values, heights.astype(np.float32))


@pytest.mark.parametrize(
    "data",
    [
        SMALL.replace("UTF-8", "Shift_JIS").encode("cp932"),
        SMALL.encode("utf-16"),
        SMALL.replace("\r\n", "\r").encode("utf-8-sig"),
        SMALL.replace("jgd2011", "jgd2024").encode(),
        SMALL.replace("<mesh>", "<extra>1</extra><mesh> ")
        .replace("2 1<", "\t2  1 <")
        .replace(",", " , ")
        .encode(),
        SMALL.replace("gml:", "g:").replace("地表面", "その他").encode(),
    ],
    ids=["shift-jis", "utf-16", "bom", "jgd2024", "spacing", "prefix"],
)
def test_other_spellings_of_a_renamed_tile(tmp_path, data):
    put(tmp_path / "in/標高.XML", data)
    put(tmp_path / "in/fmdid15-3101.xml", "<MD_Metadata/>")
    assert imported(tmp_path, tmp_path / "in")[1].tolist() == [[1, 2, 3], [4, -0.5, 6]]


def test_the_finest_wins_and_coarser_products_fill_its_gaps(tmp_path):
    coarse = np.full((750, 1125), np.nan)
    coarse[600:] = np.arange(150 * 1125).reshape(150, 1125) / 100
    laser, photo = np.full((150, 225), 5.0), np.full((150, 225), 7.0)
    laser[10:30, 10:30] = photo[20:30, 10:30] = np.nan
    paths = [
        tile(tmp_path, "523874", "DEM10B", coarse),
        tile(tmp_path, "52387401", "DEM5B", photo, date="2024-01-01"),
        tile(tmp_path, "52387401", "DEM5A", laser),
    ]
    expected = np.kron(coarse, np.ones((2, 2)))
    for finer in (photo, laser):
        np.copyto(expected[1350:, 225:450], finer, where=~np.isnan(finer))
    for order in (paths, paths[::-1]):
        np.testing.assert_array_equal(imported(tmp_path, *order)[1], expected.astype(np.float32))


def test_one_metre_tiles_set_the_grid(tmp_path):
    fine = np.full((750, 1125), np.nan)
    fine[0, :3] = 1
    tile(tmp_path / "in", "52387400", "DEM1A", fine)
    tile(tmp_path / "in", "52387400", "DEM5A", np.full((150, 225), 5.0))
    grid, heights = imported(tmp_path, tmp_path / "in")
    assert grid.cell_y * 3600 == pytest.approx(0.04)
    assert (heights[0, :4].tolist(), np.count_nonzero(heights == 5)) == ([1, 1, 1, 5], 750 * 1125 - 3)


def test_the_newer_survey_wins_and_mixed_datums_are_reported(tmp_path):
    listener = Listener()
    old = tile(tmp_path / "a", "52387400", "DEM5A", np.full((2, 3), 1.0), date="2016-10-01")
    new = tile(tmp_path / "b", "52387400", "DEM5A", np.full((2, 3), 2.0), date="2025-04-01", datum="jgd2024")
    assert (imported(tmp_path, old, new, progress=listener)[1] == 2).all()
    assert "JGD2011 × 1, JGD2024 × 1" in listener.warned


def test_a_tile_without_heights_is_reported(tmp_path):
    listener = Listener()
    path = tile(tmp_path, "52387400", "DEM5A", np.full((150, 225), np.nan))
    assert np.isnan(imported(tmp_path, path, progress=listener)[1]).all()
    assert "no heights at all" in listener.warned


@pytest.mark.parametrize("name", ["FG-GML-523874-BldA-20240101-0001.xml", "renamed.xml"])
def test_the_vector_product_is_named_as_such(tmp_path, name):
    vector = write_zip(tmp_path / "FG-GML-523874-ALL-20240101.zip", {name: VECTOR.encode()})
    with pytest.raises(InputError, match="vector map"):
        imported(tmp_path, vector)
    listener = Listener()
    imported(tmp_path, vector, put(tmp_path / "tile.xml", SMALL), progress=listener)
    assert "vector map" in listener.warned


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (SMALL[: SMALL.index("4.00")], "line 23: the XML is broken or cut short"),
        (SMALL.replace("4.00", "4.o0"), 'line 23: "地表面,4.o0"'),
        (SMALL.replace("4.00", "nan"), "line 23"),
        (SMALL.replace("地表面,4.00", "地表面,"), "line 23"),
        (SMALL.replace("<gml:startPoint>0 0", "<gml:startPoint>1 0"), "more heights than"),
        (SMALL.replace("<gml:startPoint>0 0", "<gml:startPoint>0 9"), "startPoint"),
        (SMALL.replace(">2 1<", ">99999 99999<"), "high"),
        (SMALL.replace("52387400", "52387401"), "lowerCorner"),
        (SMALL.replace("+x-y", "+x+y"), "sequenceRule"),
        (SMALL.replace("jgd2011", "tokyo"), "datum"),
        ("name,height\n", "not a GSI elevation file"),
        ("", "not a GSI elevation file"),
    ],
    ids=lambda value: str(len(value)),
)
def test_a_bad_file_is_named_and_the_old_output_survives(tmp_path, text, message):
    output = put(tmp_path / "out/dem.tif", b"earlier")
    good = tile(tmp_path, "52387402", "DEM5A", np.ones((2, 3)))
    with pytest.raises(InputError, match=rf"bad\.xml.*{message}"):
        import_dem([good, put(tmp_path / "bad.xml", text, "utf-8")], output)
    assert [path.read_bytes() for path in output.parent.iterdir()] == [b"earlier"]


def test_too_large_a_raster_is_refused_before_any_tile_is_read(tmp_path):
    paths = [put(tmp_path / f"FG-GML-{code}-DEM5A.xml", "unread") for code in ("3624-30-00", "6544-00-00")]
    with pytest.raises(InputError, match="above the limit"):
        imported(tmp_path, *paths)


@pytest.mark.parametrize("fraction", [0.3, 0.8])
def test_cancel_leaves_nothing(tmp_path, fraction):
    paths = [tile(tmp_path, f"5238740{n}", "DEM5A", np.ones((2, 3))) for n in range(5)]
    with pytest.raises(Cancelled):
        imported(tmp_path, *paths, progress=Listener(fraction))
    assert not list(tmp_path.glob("out/*"))
