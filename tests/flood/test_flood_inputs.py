"""Hydrographs, and the ground of a single flood."""

import numpy as np
import pytest

from tameike_risk.engine.errors import InputError
from tameike_risk.engine.flood.holes import fill_enclosed_holes
from tameike_risk.engine.gis.grid import Grid
from tameike_risk.engine.gis.raster import open_raster, write_raster
from tameike_risk.engine.progress import LOGGED
from tameike_risk.engine.study.single_flood.flood_inputs import read_hydrograph
from tameike_risk.engine.study.single_flood.flood_settings import FloodSettings
from tameike_risk.engine.study.single_flood.flood_terrain import GridTerrain
from tameike_risk.engine.table import Table


def table(*rows):
    return Table("inflow", {"time_s": str, "q_m3s": str}, [{"time_s": t, "q_m3s": q} for t, q in rows])


def test_a_hydrograph_releases_the_area_under_its_rows():
    hydrograph = read_hydrograph(table(("10", "2"), ("20", "4"), ("", ""), ("20", "１０"), ("30", "10")))
    released_m3 = hydrograph.released_m3(np.array([0, 10, 15, 20, 25, 30, 999.0]))
    assert released_m3 == pytest.approx([0, 0, 12.5, 30, 80, 130, 130])


@pytest.mark.parametrize(
    ("rows", "message"),
    [
        ([(0, 1)], "at least two rows"),
        ([(0, 1), (9, -1)], "row 2: q_m3s cannot be negative"),
        ([(0, 1), (9, 1), (5, 1)], "row 3: the time goes back"),
        ([(0, 1), (9, None)], "row 2: q_m3s is empty"),
        ([(0, 1), ("0:10", 1)], "row 2: time_s"),
    ],
)
def test_a_bad_hydrograph_is_refused_by_row(rows, message):
    with pytest.raises(InputError, match=message):
        read_hydrograph(table(*rows))


def test_holes_filled_block_by_block_are_those_of_the_whole_dem(tmp_path):
    bed_m = np.random.default_rng(3).uniform(5, 9, (700, 1300)).astype(np.float32)
    bed_m[500:520, 100:1200] = np.nan  # A lake across three blocks.
    bed_m[200:203, 300:] = np.nan  # A river that meets the edge two blocks away.
    declared = bed_m.copy()
    declared[50, 50], bed_m[50, 50] = -32768, np.nan
    write_raster(tmp_path / "dem.tif", Grid(0, 0, 2, 2, 1300, 700), declared)
    with open_raster(tmp_path / "dem.tif") as dem:
        read_m = GridTerrain(dem, None, FloodSettings(), LOGGED).read(0, 0, 700, 1300).bed_m
    np.testing.assert_array_equal(read_m, fill_enclosed_holes(bed_m))
    assert np.isnan(read_m).sum() == 3 * 1000
