"""One suite for both of GDAL's Python bindings."""

import importlib
import pickle

import numpy as np
import pytest
from shapely import wkb

from tameike_risk.engine.errors import InputError
from tameike_risk.engine.gis import crs, raster
from tameike_risk.engine.gis.grid import Grid, plane_grid
from tameike_risk.engine.gis.raster import create_raster, open_raster, write_raster
from tameike_risk.engine.gis.sampling import resample
from tameike_risk.engine.gis.sparse import SparseRaster

GRID = Grid(1000.0, 2000.0, 10.0, 10.0, 4, 3, "EPSG:6671")
VALUES = np.array([[1, 2, 3, 4], [5, np.nan, 7, 8], [9, 10, 11, 12]], np.float32)


@pytest.fixture(autouse=True, params=["osgeo", "rasterio"])
def backend(request, monkeypatch):
    module = importlib.import_module(f"tameike_risk.engine.gis.{request.param}_backend")
    for user in (crs, raster):
        monkeypatch.setattr(user, "backend", lambda: module)
    crs.to_wkt.cache_clear()
    return module


def test_a_raster_comes_back_as_written_and_reads_beyond_its_edge(tmp_path):
    write_raster(tmp_path / "標高 1.tif", GRID, VALUES)
    with pickle.loads(pickle.dumps(open_raster(tmp_path / "標高 1.tif"))) as opened:
        assert opened.grid.bounds == (1000, 1970, 1040, 2000) and "6671" in opened.grid.crs
        np.testing.assert_array_equal(
            opened.read(-1, -2, 5, 8), np.pad(VALUES, ((1, 1), (2, 2)), constant_values=np.nan)
        )


def test_a_failed_write_leaves_the_old_file_alone(tmp_path):
    path = tmp_path / "depth.tif"
    write_raster(path, GRID, VALUES)
    before = path.read_bytes()
    with pytest.raises(KeyError), create_raster(path, GRID):
        raise KeyError
    assert path.read_bytes() == before and list(tmp_path.iterdir()) == [path]


def test_a_file_that_is_no_raster_is_refused_by_name(tmp_path):
    (tmp_path / "notes.tif").write_text("memo", encoding="utf-8")
    with pytest.raises(InputError, match=r"notes\.tif cannot be read"):
        open_raster(tmp_path / "notes.tif")


def test_zone_origins_map_to_zero_and_axes_are_east_then_north():
    x, y = crs.transform_points(
        crs.LONLAT, crs.plane_zone(8), [138.5, 138.5, np.nan, 138], [36, 36.01, 36, 99]
    )
    # 0.01° of the GRS80 meridian at 36° N is 1109.59 m; the zones' scale is 0.9999.
    np.testing.assert_allclose([x[:2], y[:2]], [[0, 0], [0, 1109.48]], atol=0.01)
    assert np.isnan(x[2:]).all()
    assert crs.is_geographic(crs.LONLAT) and not crs.is_geographic(crs.plane_zone(8))


@pytest.mark.parametrize(
    ("lonlat", "expected"),
    [
        ((132.46, 34.39), 6671),
        ((138.1, 34.75), 6676),
        ((141.35, 43.06), 6680),
        ((127.7, 26.2), 6683),
        ((6.8, 43.5), 32632),
    ],
)
def test_local_plane(lonlat, expected):
    assert crs.local_plane_crs(*lonlat) == f"EPSG:{expected}"


@pytest.mark.parametrize("span_m", [2_000, 900_000])
def test_the_fast_transform_is_true_to_a_centimetre(span_m):
    x, y = np.random.default_rng(1).uniform(-span_m / 2, span_m / 2, (2, 500))
    arguments = (crs.plane_zone(3), crs.LONLAT, x, y)
    np.testing.assert_allclose(
        crs.transform_nearby(*arguments), crs.transform_points(*arguments), atol=1e-7, rtol=0
    )


@pytest.mark.parametrize("samples", [1, 3])
def test_a_tilted_plane_in_degrees_survives_warping(tmp_path, samples):
    def height_m(lon, lat):
        return 3000 * (lon - 132.4) - 5000 * (lat - 34.4)

    source = Grid(132.4, 34.42, 1e-4, 1e-4, 200, 200, crs.LONLAT)
    write_raster(
        tmp_path / "dem.tif", source, height_m(*np.meshgrid(*source.centres(np.arange(200), np.arange(200))))
    )
    west, north = crs.transform_points(crs.LONLAT, "EPSG:6671", 132.405, 34.415)
    target = Grid(float(west), float(north), 25, 25, 30, 20, "EPSG:6671")
    centres = np.meshgrid(*target.centres(np.arange(20), np.arange(30)))
    with open_raster(tmp_path / "dem.tif") as dem:
        expected_m = height_m(*crs.transform_points("EPSG:6671", crs.LONLAT, *centres))
        np.testing.assert_allclose(resample(dem, target, samples), expected_m, atol=1e-3)


@pytest.mark.parametrize(("combine", "shared"), [(np.maximum, 5), (np.minimum, 2), (np.add, 7)])
def test_scattered_cells_make_a_small_file_however_far_apart(tmp_path, combine, shared):
    with SparseRaster(plane_grid("EPSG:6671", 10), combine) as sparse:
        sparse.add(np.array([-3, 20_000]), np.array([-1, 20_000]), np.array([2.0, 1.0]))
        sparse.add(np.array([-3]), np.array([-1]), np.array([5.0]))
        sparse.write(tmp_path / "sparse.tif")
    with open_raster(tmp_path / "sparse.tif") as opened:
        found = [
            opened.read(*map(int, opened.grid.cells_at(*xy)), 1, 1)[0, 0]
            for xy in ((-5, 25), (200_005, -200_005), (5e4, -5e4))
        ]
    np.testing.assert_array_equal(found, [shared, 1, np.nan])
    assert (tmp_path / "sparse.tif").stat().st_size < 200_000


def test_an_outline_keeps_its_holes(backend):
    outline = wkb.loads(backend.outline_wkb(np.isfinite(VALUES).astype(np.uint8), GRID))
    assert (outline.area, outline.bounds, len(outline.geoms[0].interiors)) == (1100, GRID.bounds, 1)


def test_a_raster_opened_by_a_relative_path_reaches_a_worker_in_another_folder(tmp_path, monkeypatch):
    write_raster(tmp_path / "data" / "dem.tif", GRID, VALUES)
    monkeypatch.chdir(tmp_path / "data")
    with open_raster("dem.tif") as opened:
        packed = pickle.dumps(opened)
    monkeypatch.chdir(tmp_path)
    with pickle.loads(packed) as on_worker:
        np.testing.assert_array_equal(on_worker.read_all(), VALUES)
