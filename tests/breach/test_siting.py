import numpy as np
import pytest
import valley

from tameike_risk.engine.errors import DamError
from tameike_risk.engine.flood.coarsening import coarsen_bed
from tameike_risk.engine.flood.inland_water import fill_inland_water
from tameike_risk.engine.flood.siting import PondSize, SiteBasis, locate_breach

SIZE = PondSize(valley.HEIGHT_M, 6000.0, 16.0)


def cell(x, y):
    return tuple(int(index) for index in valley.GRID.cells_at(x, y))


def locate(bed_m, x, y, given=None):
    site = locate_breach(fill_inland_water(bed_m, 10.0), 10.0, cell(x, y), SIZE, given and cell(*given))
    return site, [float(axis) for axis in valley.GRID.centres(*site.toe)]


@pytest.mark.parametrize("surface", ["level", "hole", "dry"])
@pytest.mark.parametrize("point", [(880, 5), (970, 15), (985, -10), (950, 60)])
def test_the_toe_is_found_from_anywhere_on_or_beside_the_pond(surface, point):
    bed_m, pond = valley.with_pond(valley.ground(), 1000, surface)
    site, (x, y) = locate(bed_m, *point)
    # The downstream face meets the valley floor at x = 1017.7.
    assert site.basis is SiteBasis.EMBANKMENT
    assert 1010 <= x <= 1035 and abs(y - 5) <= 20
    assert site.wall[pond].all()
    assert not site.wall[valley.X > 1020].any()
    assert len(site.inflow) >= 2 and not any(site.wall[inflow] for inflow in site.inflow)


def test_of_two_ponds_in_series_each_takes_its_own_embankment():
    bed_m, _ = valley.with_pond(valley.with_pond(valley.ground(), 1280)[0], 1000)
    assert locate(bed_m, 960, 5)[1][0] == pytest.approx(1020, abs=15)
    assert locate(bed_m, 1200, 5)[1][0] == pytest.approx(1300, abs=15)


def test_without_a_pond_in_the_dem_the_toe_is_the_valley_floor_at_the_point():
    steep_sided = valley.floor_m(valley.X) + 0.4 * np.abs(valley.Y - 5)
    site, (x, y) = locate(steep_sided.astype(np.float32), 1005, 45)
    assert site.basis is SiteBasis.VALLEY_FLOOR
    assert y == 5 and abs(x - 1005) <= 40
    # The wall spans the valley up to the crest's level, so no water gets round it.
    assert site.wall[np.abs(valley.Y - 5) <= 10][valley.X[np.abs(valley.Y - 5) <= 10] == x - 10].all()
    assert not site.wall[x <= valley.X].any()


def test_a_paddy_is_not_taken_for_the_pond():
    bed_m = valley.ground()
    bed_m[(np.abs(valley.X - 1000) < 40) & (np.abs(valley.Y - 5) < 30)] = valley.floor_m(1020)
    assert locate(bed_m, 1005, 5)[0].basis is SiteBasis.VALLEY_FLOOR


def test_a_given_point_is_used_as_it_is_and_the_pond_stays_walled():
    bed_m, pond = valley.with_pond(valley.ground(), 1000)
    site, xy = locate(bed_m, 950, 5, given=(1045, 25))
    assert (site.basis, xy) == (SiteBasis.GIVEN, [1045, 25])
    assert site.wall[pond].all()


def test_a_point_far_out_in_nodata_is_refused():
    bed_m = valley.ground()
    bed_m[valley.X > 2000] = np.nan
    with pytest.raises(DamError, match="outside the DEM"):
        locate(bed_m, 2500, 5)


def test_inland_water_is_filled_from_its_banks_and_the_sea_is_not():
    bed_m = valley.ground()
    river, sea = np.abs(valley.Y - 5) <= 10, valley.X > 3000
    bed_m[river | sea] = np.nan
    filled_m = fill_inland_water(bed_m, 10.0)
    assert np.isnan(filled_m[sea]).all() and np.isfinite(filled_m[~sea]).all()
    # The banks stand 3 m above the valley's axis; the river follows them down and never tops them.
    below_bank_m = (valley.floor_m(valley.X) + 3 - filled_m)[river & ~sea]
    assert below_bank_m.min() >= 0 and below_bank_m.max() < 1


def test_large_cells_keep_a_plains_mean_and_add_no_pit_to_a_slanting_gorge():
    rows, columns = np.mgrid[:100, :100]
    plain_m = np.random.default_rng(0).uniform(10, 11, rows.shape).astype(np.float32)
    assert coarsen_bed(plain_m, 5, 25.0).mean() == pytest.approx(plain_m.mean())

    gorge_m = (100 - 0.1 * (rows + columns) + 2 * np.abs(columns - 0.6 * rows - 20)).astype(np.float32)
    means_m = gorge_m.reshape(20, 5, 20, 5).mean(axis=(1, 3))
    assert (
        deepest_pit_m(coarsen_bed(gorge_m, 5, 25.0))
        <= deepest_pit_m(gorge_m) + 1e-4
        < deepest_pit_m(means_m) / 2
    )


def deepest_pit_m(bed_m):
    around_m = np.pad(bed_m, 1, mode="edge")
    sides_m = [around_m[:-2, 1:-1], around_m[2:, 1:-1], around_m[1:-1, :-2], around_m[1:-1, 2:]]
    return (np.minimum.reduce(sides_m) - bed_m).max()
