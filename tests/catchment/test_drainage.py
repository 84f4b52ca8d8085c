"""Flow routing against a plain priority flood and against counting by hand."""

import heapq

import numpy as np
import pytest

from tameike_risk.engine.flood.drainage import route_drainage


def priority_flood(ground):
    padded = np.pad(ground, 1, constant_values=np.nan)
    filled, seen = padded.copy(), np.isnan(padded)
    queue = [(-np.inf, row, column) for row, column in np.argwhere(seen)]
    while queue:
        level, row, column = heapq.heappop(queue)
        for r in range(max(row - 1, 0), min(row + 2, padded.shape[0])):
            for c in range(max(column - 1, 0), min(column + 2, padded.shape[1])):
                if not seen[r, c]:
                    seen[r, c], filled[r, c] = True, max(padded[r, c], level)
                    heapq.heappush(queue, (filled[r, c], r, c))
    return filled[1:-1, 1:-1]


def rough_ground(seed):
    """Whole metres, so that flats abound; with a little sea."""
    random = np.random.default_rng(seed)
    ground = random.integers(-3, 3 + 5 * seed, (23, 31)).astype(float)
    ground[random.random(ground.shape) < 0.01 * (seed % 2)] = np.nan
    return ground


@pytest.mark.parametrize("seed", range(6))
def test_filling_equals_a_priority_flood(seed):
    ground = rough_ground(seed)
    np.testing.assert_array_equal(route_drainage(ground, 10.0).filled_m, priority_flood(ground))


@pytest.mark.parametrize("seed", range(6))
def test_every_cell_runs_downhill_to_a_way_out_and_is_counted_once(seed):
    ground = rough_ground(seed)
    drainage = route_drainage(ground, (12.0, 10.0))
    outside = np.pad(np.isnan(ground), 1, constant_values=True)
    counted = np.zeros(ground.size)
    for start in np.flatnonzero(np.isfinite(ground)):
        path = drainage.path(start)
        counted[path] += 120
        row, column = divmod(path[-1], ground.shape[1])
        assert (np.diff(drainage.filled_m.flat[path]) <= 0).all()
        assert (drainage.step_m(path) <= np.hypot(12, 10)).all()
        assert outside[row : row + 3, column : column + 3].any()
    np.testing.assert_array_equal(drainage.area_m2().ravel(), counted)


def test_a_valley_gathers_its_sides():
    row, column = np.mgrid[:9, :7]
    drainage = route_drainage(5.0 * np.abs(column - 3) - 0.1 * row, 10.0)
    target = (row == 4) & (column == 3)
    np.testing.assert_array_equal(drainage.upstream(target), row <= 4)
    assert drainage.area_m2()[4, 3] == 35 * 100


def test_water_crosses_a_filled_hollow_along_its_bed():
    ground = np.full((11, 30), 9.0)
    ground[1:-1, 1:-1] = 4.9
    ground[2, 1:-1] = 0
    ground[5, -1] = 5
    drainage = route_drainage(ground, 10.0)
    rows, columns = np.divmod(drainage.path(drainage.cell_at(5, 1)), 30)
    assert rows[columns == 15].tolist() == [2]
    assert (rows[-1], columns[-1]) == (5, 29)


@pytest.mark.parametrize("ground", [np.zeros((1, 1)), np.zeros((1, 5)), np.full((4, 4), np.nan)])
def test_grids_without_an_inside_drain_in_place(ground):
    np.testing.assert_array_equal(route_drainage(ground, 5.0).receiver, np.arange(ground.size))
