import json

import numpy as np
import pytest
from qgis.core import QgsProcessingException
from scipy import ndimage

from tameike_risk.engine import land_classes as land
from tameike_risk.engine.formats.mesh import MeshSize, code_at
from tameike_risk.engine.gis.crs import LONLAT, transform_points
from tameike_risk.engine.gis.raster import open_raster
from tameike_risk.engine.sample.district import write_sample


def features(path):
    return json.loads(path.read_text(encoding="utf-8"))["features"]


def read(path):
    with open_raster(path) as raster:
        return raster.grid, raster.read_all()


def test_it_is_the_same_every_time(sample, tmp_path):
    write_sample(tmp_path)
    for name in ("dams.geojson", "estat.geojson", "rainfall.csv"):
        assert (tmp_path / name).read_bytes() == (sample / name).read_bytes()
    np.testing.assert_array_equal(read(tmp_path / "dem.tif")[1], read(sample / "dem.tif")[1])


def test_each_pond_shows_in_the_dem_as_its_register_says(sample):
    grid, ground = read(sample / "dem.tif")
    dams, holes = features(sample / "dams.geojson"), []
    assert len(dams) == 12
    for dam in dams:
        fields = dam["properties"]
        row, column = map(
            int, grid.cells_at(*transform_points(LONLAT, grid.crs, *dam["geometry"]["coordinates"]))
        )
        # Four cells north of a point on the crest is water too.
        level = ground[row - 4, column]
        parts, _ = ndimage.label(np.isnan(ground) if np.isnan(level) else ground == level)
        water = parts == parts[row - 4, column]
        assert water.sum() * 25 == pytest.approx(fields["pond_m2"], rel=0.03)
        depth_m = fields["height_m"] - fields["freeboard"]
        # A pond in a valley holds between a cone's third and a half of area x depth, roughly.
        assert 0.25 < fields["volume_m3"] / (fields["pond_m2"] * depth_m) < 0.6
        if np.isnan(level):
            holes.append(fields["dam_id"])
            continue
        rim = ndimage.binary_dilation(water) & ~water
        assert ground[rim].min() >= level
        toe_m = ground[ndimage.binary_dilation(water, iterations=6)].min()
        assert level - toe_m == pytest.approx(depth_m, abs=1.0)
    assert holes == ["S05"]


def test_households_live_where_there_is_building_land(sample):
    grid, codes = read(sample / "landuse.tif")
    assert {land.PADDY, land.FOREST, land.BUILDING, land.GOLF, land.SEA} <= set(np.unique(codes))
    centres = zip(*grid.centres(*np.nonzero(codes == land.BUILDING)))
    built = {code_at(lon, lat, MeshSize.M500) for lon, lat in centres}
    meshes = features(sample / "estat.geojson")
    assert {mesh["properties"]["mesh"] for mesh in meshes if mesh["properties"]["households"]} == built
    for mesh in meshes:
        lon, lat = np.mean(mesh["geometry"]["coordinates"][0], axis=0)
        assert mesh["properties"]["mesh"] == code_at(lon, lat, MeshSize.M500)


def test_the_tool_writes_what_its_readme_lists_and_may_run_again(run_tool, tmp_path):
    for _ in range(2):
        assert run_tool("sampledata", FOLDER=tmp_path)["FOLDER"] == str(tmp_path)
    lines = (tmp_path / "README.txt").read_text(encoding="utf-8-sig").splitlines()
    listed = {tmp_path / line.split("\t")[0] for line in lines if "\t" in line}
    written = {path for path in tmp_path.rglob("*") if path.is_file() and path.name != "README.txt"}
    assert all(path.exists() for path in listed)
    assert all(listed & {path, path.parent} for path in written)


def test_the_users_own_file_is_never_replaced(run_tool, tmp_path):
    (tmp_path / "dem.tif").write_bytes(b"mine")
    with pytest.raises(QgsProcessingException, match=r"dem\.tif already exists"):
        run_tool("sampledata", FOLDER=tmp_path)
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"mine"]
