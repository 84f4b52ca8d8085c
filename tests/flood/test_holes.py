import numpy as np

from tameike_risk.engine.flood.holes import fill_enclosed_holes

N = np.nan


def test_each_hole_takes_its_lowest_rim_and_the_sea_stays():
    bed_m = np.array(
        [[9, 8, 9, 9, 9, N], [7, N, N, 9, N, 9], [1, 9, 6, 9, 4, N], [9, 9, 9, 9, N, N]], np.float32
    )
    expected = bed_m.copy()
    expected[1, 1:3], expected[1, 4] = 6, 4
    np.testing.assert_array_equal(fill_enclosed_holes(bed_m), expected)
    assert np.isnan(bed_m[1, 1])


def test_all_sea_and_all_land_come_back_unchanged():
    for value in (N, 3.0):
        bed_m = np.full((2, 3), value, np.float32)
        np.testing.assert_array_equal(fill_enclosed_holes(bed_m), bed_m)
