import pickle
import sys
import zipfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from geodata_cases import Listener, census_text, put
from hypothesis import given
from hypothesis import strategies as st
from shapely.affinity import translate
from shapely.geometry import MultiPolygon, Point, box

from tameike_risk.engine import land_classes
from tameike_risk.engine.errors import InputError
from tameike_risk.engine.formats.estat import read_estat
from tameike_risk.engine.formats.vector import read_vector
from tameike_risk.engine.gis.crs import transform_geometry, transform_points
from tameike_risk.engine.gis.grid import Grid
from tameike_risk.engine.gis.raster import write_raster
from tameike_risk.engine.sample.geodata_downloads import write_l03b_downloads
from tameike_risk.engine.study.ground.landuse import LandUse
from tameike_risk.engine.table import Table

GRID = Grid(138.0, 34.75, 1 / 800, 1 / 1200, 12, 10, "EPSG:6668")
CODES = np.random.default_rng(3).choice(land_classes.CODES, (10, 12)).astype(np.uint16)
LON, LAT = GRID.centres(*np.indices(CODES.shape))
PLANE = "EPSG:6676"


@pytest.fixture(scope="module")
def shapefile(tmp_path_factory):
    folder = tmp_path_factory.mktemp("l03b")
    zipfile.ZipFile(write_l03b_downloads(folder, GRID, CODES)[0]).extractall(folder)
    return folder / "L03-b-21_5238.shp"


def polygons(shapes, values, column="code"):
    return Table("parcels", {column: str}, [{column: value} for value in values], shapes, PLANE)


def raster(tmp_path, values, grid=GRID):
    write_raster(tmp_path / "land.tif", replace(grid, height=len(values), width=len(values[0])), values, 0)
    return tmp_path / "land.tif"


def test_the_study_area_gives_its_check_values(shared_data):
    landuse = LandUse.open(shared_data / "japan/study-kakegawa/landuse_100m.tif")
    codes = landuse.read(-3, -3, 300, 300)
    assert [np.count_nonzero(codes == code) for code in (100, 200, 700, 1500)] == [4291, 7876, 5187, 2471]
    assert landuse.bounds_lonlat == pytest.approx((138, 34.6667, 138.25, 34.8333), abs=1e-4)


def test_a_dem_is_refused_by_name(shared_data):
    with pytest.raises(InputError, match=r"dem10b_5238-00-01-10-11\.tif is not land use"):
        LandUse.open(shared_data / "japan/study-kakegawa/dem10b_5238-00-01-10-11.tif")


def test_points_in_another_crs_outside_and_undefined(tmp_path):
    landuse = LandUse.open(raster(tmp_path, CODES))
    assert (landuse.codes_at(PLANE, *transform_points(GRID.crs, PLANE, LON, LAT)) == CODES).all()
    assert landuse.codes_at(GRID.crs, [137.9, np.nan, LON[0, 0]], LAT[0, 0]).tolist() == [0, 0, CODES[0, 0]]
    assert landuse.codes_at(PLANE, [], []).shape == (0,)


@pytest.mark.parametrize(
    ("values", "expected"),
    [([10, 100, 70], [100, 1000, 700]), ([100, 100], [100, 100]), ([100, 703, 1003], [100, 700, 1000])],
)
def test_100_is_read_by_the_codes_around_it(tmp_path, values, expected):
    assert (
        LandUse.open(raster(tmp_path, np.array([values], np.uint16)))
        .read(0, 0, 1, 3)[0]
        .tolist()[: len(values)]
        == expected
    )


def test_stray_values_are_unknown_and_other_legends_are_refused(tmp_path):
    listener = Listener()
    landuse = LandUse.open(raster(tmp_path, np.array([[255] + [700] * 20], np.uint16)), listener)
    assert landuse.read(0, 0, 1, 2).tolist() == [[0, 700]]
    assert "(255)" in listener.warned
    with pytest.raises(InputError, match="not land use"):
        LandUse.open(raster(tmp_path, np.arange(1, 13, dtype=np.uint8)[np.newaxis]))


def test_raw_l03b_is_read_by_mesh_code_even_when_garbled_or_reprojected(shapefile):
    layer = read_vector(shapefile)
    garbled = replace(
        layer,
        columns={"fid": int, "\ufffd1": str, "\ufffd2": str},
        rows=[{"fid": 1, "\ufffd1": row["L03b_001"], "\ufffd2": row["L03b_002"]} for row in layer.rows],
    )
    moved = replace(
        layer, crs=PLANE, geometries=[transform_geometry(layer.crs, PLANE, s) for s in layer.geometries]
    )
    for source in (shapefile, layer, garbled, moved, replace(layer, crs="")):
        landuse = LandUse.open(source)
        assert landuse.grid.bounds == pytest.approx(GRID.bounds)
        assert (landuse.read(0, 0, 10, 12) == CODES).all()


def test_a_layer_on_the_tokyo_datum_is_shifted(shapefile):
    layer = read_vector(shapefile)
    # Here JGD is 12.0 seconds further north and 10.9 further west.
    east, north = -10.9 / 3600, 12.0 / 3600
    converted = replace(layer, geometries=[translate(shape, east, north) for shape in layer.geometries])
    for source in (replace(layer, crs="EPSG:4301"), converted):
        assert (LandUse.open(source).codes_at(GRID.crs, LON + east, LAT + north) == CODES).all()


def test_dissolved_polygons_are_read_by_outline(shapefile):
    layer = read_vector(shapefile)
    kept = [{"kind": int(row["L03b_002"]), "area": 1.06} for row in layer.rows]
    landuse = LandUse.open(replace(layer, columns={"area": float, "kind": int}, rows=kept))
    assert (landuse.read(0, 0, 200, 240) == np.kron(CODES, np.ones((20, 20)))).all()


def test_holes_parts_and_class_names():
    ring = box(0, 0, 2000, 1500).difference(box(100, 100, 200, 300))
    landuse = LandUse.open(polygons([MultiPolygon([ring, box(3000, 0, 3050, 50)])], ["建物用地"]))
    codes = landuse.read(0, 0, landuse.grid.height, landuse.grid.width)
    assert np.count_nonzero(codes == 700) * 25 == 2000 * 1500 - 100 * 200 + 50 * 50


@given(
    st.lists(st.tuples(st.floats(0, 1500), st.floats(0, 1500), st.floats(20, 400)), min_size=1, max_size=3)
)
def test_outlines_agree_with_shapely(circles):
    shapes = [Point(x, y).buffer(radius, 3) for x, y, radius in circles]
    landuse = LandUse.open(polygons(shapes, [100, 700, 500][: len(shapes)]))
    x, y = np.random.default_rng(0).integers(0, 300, (2, 40)) * 5 + 2.5
    for point, code in zip(map(Point, x, y), landuse.codes_at(PLANE, x, y)):
        inside = [value for shape, value in zip(shapes, (100, 700, 500)) if shape.contains(point)]
        assert code == [0, *inside][-1] or min(shape.exterior.distance(point) for shape in shapes) < 1e-6


@pytest.mark.parametrize(
    ("layer", "message"),
    [
        (polygons([box(0, 0, 9, 9)], [37], "households"), "parcels has no single field of L03-b codes"),
        (polygons([box(0, 0, 9, 9)], [100], "households"), "parcels has no single field of L03-b codes"),
        (polygons([box(0, 0, 9, 9)], [37], "landuse"), "parcels is not land use"),
        (polygons([Point(0, 0)], [100]), "parcels has no polygons"),
        (polygons([], []), "parcels has no polygons"),
        (replace(polygons([box(0, 0, 9, 9)], [100]), crs=""), "parcels has no coordinate system"),
    ],
)
def test_layers_that_are_not_land_use(layer, message):
    with pytest.raises(InputError, match=message):
        LandUse.open(layer)


def test_imported_statistics_are_not_taken_for_land_use(tmp_path):
    # Their mesh sizes, 100, 500 and 1000 m, are all land-use codes too.
    cells = {"5238000009": (3, 1)}, {"523900001": (7, 2)}, {"52400000": (5, 5)}
    paths = [put(tmp_path / f"{n}.txt", census_text(counts, "T009999")) for n, counts in enumerate(cells)]
    for chosen in (paths, paths[:1]):
        with pytest.raises(InputError, match="no single field of L03-b codes"):
            LandUse.open(read_estat(chosen))


def test_every_kind_pickles_and_serves_threads(tmp_path, shapefile):
    for source in (raster(tmp_path, CODES), shapefile, polygons([box(0, 0, 40, 30)], [700])):
        landuse = LandUse.open(source)
        copy = pickle.loads(pickle.dumps(landuse))
        assert copy.fingerprint == landuse.fingerprint
        with ThreadPoolExecutor(4) as pool:
            rows = list(pool.map(copy.read, range(6), [0] * 6, [1] * 6, [8] * 6))
        assert np.vstack(rows).all()
        assert (np.vstack(rows) == landuse.read(0, 0, 6, 8)).all()


def test_the_fingerprint_follows_the_classes(shapefile):
    layer = read_vector(shapefile)
    edited = replace(layer, rows=[{**row, "L03b_002": "0100"} for row in layer.rows])
    assert LandUse.open(layer).fingerprint == LandUse.open(shapefile).fingerprint
    assert LandUse.open(layer).fingerprint != LandUse.open(edited).fingerprint


def test_geopandas_reads_what_gdal_reads(shapefile, monkeypatch):
    pytest.importorskip("geopandas")
    ours = read_vector(shapefile)
    monkeypatch.setitem(sys.modules, "osgeo", None)
    theirs = read_vector(shapefile)
    assert (theirs.columns, theirs.rows, theirs.crs) == (ours.columns, ours.rows, "EPSG:6668")
    assert all(a.equals(b) for a, b in zip(theirs.geometries, ours.geometries))


def test_defaults_by_class():
    assert tuple(land_classes.land_classes()) == land_classes.CODES
    values = land_classes.values_by_class(np.array([100, 1500, 0, 60000], np.uint16), "kadoya_c", -1)
    assert values.tolist() == [1000, -1, -1, -1]
