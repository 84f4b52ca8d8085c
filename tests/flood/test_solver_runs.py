"""Volume, records, threads, limits and Cancel."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np
import pytest
from flood.floods import G, cell, cells_of, on_grid, ritter_depth_m, rough_valley, standing, steady
from hypothesis import given, settings
from hypothesis import strategies as st

from tameike_risk.engine.errors import Cancelled, DamError
from tameike_risk.engine.flood.array_terrain import ArrayTerrain
from tameike_risk.engine.flood.problem import Cells, FloodProblem, Inflow, TerrainPatch
from tameike_risk.engine.flood.solver import simulate
from tameike_risk.engine.progress import LoggedProgress

RECORDS = ("max_depth_m", "max_speed_ms", "arrival_s", "final_depth_m", "outlet_m3")


class EndlessPlain:
    cell_m = 10.0

    def __init__(self):
        self.cells_read = 0

    def read(self, row, column, height, width):
        self.cells_read += height * width
        return TerrainPatch(np.zeros((height, width), np.float32), 0.035)


def assert_identical(one, other):
    for name in RECORDS:
        np.testing.assert_array_equal(getattr(one, name), getattr(other, name))
    assert one.steps == other.steps


@pytest.mark.usefixtures("both_paths")
def test_the_volume_balances_and_the_outlets_lie_beyond_the_edge():
    result = simulate(rough_valley(list_films=True))
    assert result.supplied_m3 == pytest.approx(120 * 200, rel=1e-9)
    assert result.mass_error < 1e-6
    assert result.final_depth_m.sum(dtype=float) * 100 == pytest.approx(result.stored_m3)
    assert result.outlet_m3.sum() == pytest.approx(result.outflow_m3, rel=1e-4)
    assert result.outflow_m3 > 1000
    assert set(result.outlets.columns) == {100}


@pytest.mark.usefixtures("with_numba")
@settings(max_examples=40)
@given(
    st.integers(0, 10_000), st.sampled_from([0.01, 1.0, 30.0]), st.sampled_from([0.0, 0.035]), st.booleans()
)
def test_no_ground_makes_or_loses_water(seed, relief_m, manning_n, open_boundary):
    random = np.random.default_rng(seed)
    shape = (20, 23)
    bed_m = np.where(random.random(shape) < 0.05, np.nan, random.normal(0, relief_m, shape))
    wall = random.random(shape) < 0.05
    depth_m = random.exponential(2, shape) * (random.random(shape) < 0.3) * ~wall * ~np.isnan(bed_m)
    terrain = ArrayTerrain(bed_m, 5.0, manning_n, wall)
    result = simulate(
        FloodProblem(terrain, initial_water=standing(depth_m), duration_s=60, open_boundary=open_boundary)
    )
    assert result.stored_m3 + result.outflow_m3 == pytest.approx(depth_m.sum() * 25, rel=1e-5)
    assert open_boundary or result.outflow_m3 == 0
    assert result.final_depth_m.min() >= 0
    assert not (wall | np.isnan(bed_m))[result.cells.rows, result.cells.columns].any()


@pytest.mark.usefixtures("with_numba")
def test_numpy_gives_the_flood_that_numba_does(monkeypatch):
    problem, shape = rough_valley(), (90, 100)
    fast = simulate(problem)
    monkeypatch.setenv("TAMEIKE_NUMBA", "0")
    plain = simulate(problem)
    for name, tolerance in (("max_depth_m", 1e-4), ("final_depth_m", 1e-3), ("max_speed_ms", 1e-3)):
        one, other = (on_grid(result, getattr(result, name), shape) for result in (fast, plain))
        assert np.abs(one - other).sum() < tolerance * one.sum()
    assert plain.outflow_m3 == pytest.approx(fast.outflow_m3, rel=1e-4)
    assert plain.arrival_s.mean() == pytest.approx(fast.arrival_s.mean(), rel=1e-3)


@pytest.mark.usefixtures("with_numba")
@pytest.mark.parametrize("threads", [2, 3])
def test_threads_change_no_bit(threads):
    rows, columns = np.indices((130, 130))
    bed_m = np.random.default_rng(2).normal(0, 0.2, rows.shape)
    depth_m = 4.0 * (np.hypot(rows - 50, columns - 60) < 40)
    problem = FloodProblem(ArrayTerrain(bed_m, 10.0), initial_water=standing(depth_m), duration_s=80)
    assert_identical(simulate(problem), simulate(replace(problem, threads=threads)))


@pytest.mark.usefixtures("both_paths")
def test_floods_side_by_side_do_not_disturb_each_other():
    problem = rough_valley(duration_s=200)
    alone = simulate(problem)
    with ThreadPoolExecutor(3) as pool:
        for result in pool.map(simulate, [problem] * 3):
            assert_identical(result, alone)


@pytest.mark.usefixtures("both_paths")
def test_a_flood_on_an_endless_plain_is_symmetric_and_reads_only_nearby_ground():
    plain = EndlessPlain()
    result = simulate(FloodProblem(plain, (steady(cell(-70_000, 1), 50.0),), duration_s=300))
    depth_m = np.zeros((81, 81))
    depth_m[result.cells.rows + 70_040, result.cells.columns + 39] = result.max_depth_m
    for mirrored in (depth_m.T, depth_m[::-1], depth_m[:, ::-1]):
        assert mirrored == pytest.approx(depth_m, abs=2e-4)
    assert plain.cells_read < 30_000


@pytest.mark.usefixtures("both_paths")
@pytest.mark.parametrize(("slope", "turns"), [(0.0, 0), (0.0, 1), (0.0005, 2), (-0.0002, 3)])
def test_an_open_edge_on_flat_ground_neither_backs_water_up_nor_draws_it_down(slope, turns):
    def greatest_depths_m(length):
        bed_m = np.pad(-slope * 10 * np.arange(length)[None], ((1, 1), (1, 0)), constant_values=9)
        source = np.zeros(bed_m.shape, bool)
        source[1, 1] = True
        bed_m, source = np.rot90(bed_m, turns), np.rot90(source, turns)
        inflow = steady(cells_of(source), 3.0, until_s=900)
        result = simulate(FloodProblem(ArrayTerrain(bed_m, 10.0), (inflow,), duration_s=1200))
        return np.rot90(on_grid(result, result.max_depth_m, bed_m.shape), -turns)[1, 1:21]

    assert greatest_depths_m(20) == pytest.approx(greatest_depths_m(200), rel=0.08)


@pytest.mark.usefixtures("both_paths")
def test_drained_ground_is_no_longer_stepped():
    bed_m = np.tile(-2.0 * np.arange(30), (4, 1))
    problem = FloodProblem(ArrayTerrain(bed_m, 10.0), (steady(cells_of(bed_m == 0), 5.0, 60),), film_m=2e-3)
    first, both = (simulate(replace(problem, duration_s=hours * 3600)) for hours in (1, 2))
    late_cells = (both.cell_updates - first.cell_updates) / (both.steps - first.steps)
    assert late_cells <= 32


@pytest.mark.usefixtures("both_paths")
def test_gauges_and_arrival_follow_ritter_and_do_not_change_the_flood():
    x_m = np.arange(-299.5, 300)
    depth_m = 5.0 * (x_m < 0)[::-1, None]
    terrain = ArrayTerrain(np.full(depth_m.shape, 50.0), 1.0, 0.0)
    problem = FloodProblem(
        terrain, initial_water=standing(depth_m), duration_s=20.5, open_boundary=False, arrival_depth_m=0.5
    )
    result = simulate(replace(problem, gauges=cell(249, 0), gauge_interval_s=1.0))
    assert_identical(result, simulate(problem))
    series, celerity = result.series, np.sqrt(5 * G)
    assert series.time_s.tolist() == [*range(21), 20.5]
    late_s = series.time_s[10:]
    assert series.depth_m[10:, 0] == pytest.approx(ritter_depth_m(50.5, late_s), rel=0.03)
    assert series.north_ms[10:, 0] == pytest.approx(2 / 3 * (celerity + 50.5 / late_s), rel=0.03)
    assert series.level_m == pytest.approx(50 + series.depth_m)
    assert np.abs(series.east_ms).max() < 1e-6
    arrival_s = on_grid(result, result.arrival_s, depth_m.shape)[:, 0]
    assert arrival_s[199] == pytest.approx(100.5 / (2 * celerity - np.sqrt(4.5 * G)), rel=0.03)
    assert arrival_s[400] == 0
    assert np.isnan(arrival_s[120])


@pytest.mark.usefixtures("both_paths")
def test_the_first_step_onto_dry_ground_pours_no_tower():
    result = simulate(FloodProblem(EndlessPlain(), (steady(cell(0, 0), 300.0),), duration_s=60))
    source = (result.cells.rows == 0) & (result.cells.columns == 0)
    assert result.max_depth_m[source] < 1.25 * result.final_depth_m[source]


@pytest.mark.usefixtures("both_paths")
def test_inflows_add_up_and_skip_walls():
    wall = np.array([[False, True, False]])
    twice_first = Cells(np.zeros(4, np.int32), np.array([0, 0, 1, 2], np.int32))
    inflows = (steady(twice_first, 3.0, 10), steady(cell(0, 2), 5.0, 10))
    terrain = ArrayTerrain(np.zeros((1, 3)), 10.0, wall=wall)
    result = simulate(FloodProblem(terrain, inflows, duration_s=100, open_boundary=False))
    assert result.final_depth_m == pytest.approx([0.2, 0.6], rel=1e-4)
    with pytest.raises(DamError, match="no ground"):
        simulate(FloodProblem(terrain, (steady(cell(0, 1), 1.0),)))


@pytest.mark.parametrize(("empty_s", "duration_s"), [(100, 3600), (5000, 5040)])
def test_a_breach_runs_for_an_hour_and_until_its_source_is_empty(empty_s, duration_s):
    inflow = Inflow(cell(1, 1), lambda times_s: 4500 * np.minimum(times_s / empty_s, 1), empty_s)
    result = simulate(FloodProblem(ArrayTerrain(np.zeros((3, 3)), 50.0), (inflow,), open_boundary=False))
    assert (result.duration_s, result.cut_short) == (duration_s, False)


@pytest.mark.usefixtures("with_numba")
def test_a_flood_still_spreading_stops_at_six_hours():
    inflow = replace(steady(cell(0, 0), 30.0), end_s=0.0)
    result = simulate(FloodProblem(ArrayTerrain(np.zeros((90, 90)), 50.0), (inflow,), open_boundary=False))
    assert (result.duration_s, result.cut_short) == (21600, True)


@pytest.mark.usefixtures("both_paths")
def test_limits_fail_the_dam_with_the_reason():
    with pytest.raises(DamError, match="10,000 cells"):
        simulate(rough_valley(max_cells=10_000))
    with pytest.raises(DamError, match="50 time steps"):
        simulate(rough_valley(max_steps=50))


@pytest.mark.usefixtures("with_numba")
def test_a_hopeless_flood_is_given_up_long_before_its_limit():
    class Watching(LoggedProgress):
        def report(self, fraction, text=""):
            self.fraction = fraction

    # Steps of 1 ms: the limit would be reached at 2.9 % of the run.
    progress = Watching()
    terrain, water = ArrayTerrain(np.zeros((1, 1)), 0.1), standing(np.array([[200.0]]))
    with pytest.raises(DamError, match="time steps"):
        simulate(FloodProblem(terrain, initial_water=water, duration_s=36_000), progress)
    assert progress.fraction < 0.001


@pytest.mark.usefixtures("both_paths")
@pytest.mark.parametrize("threads", [1, 2])
def test_cancel_stops_a_flood_that_reads_no_more_ground(threads):
    class CancelsOnceUnderWay(LoggedProgress):
        def report(self, fraction, text=""):
            if fraction > 0:
                raise Cancelled(fraction)

    depth_m = np.ones((60, 60))
    terrain = ArrayTerrain(0 * depth_m, 10.0)
    with pytest.raises(Cancelled) as stop:
        simulate(
            FloodProblem(terrain, initial_water=standing(depth_m), duration_s=1e6, threads=threads),
            CancelsOnceUnderWay(),
        )
    assert stop.value.args[0] < 0.01


def test_no_water_gives_an_empty_flood():
    result = simulate(FloodProblem(EndlessPlain()))
    assert (len(result.cells), result.mass_error, result.duration_s) == (0, 0, 3600)


def test_impossible_numbers_are_refused():
    with pytest.raises(ValueError, match="duration_s"):
        simulate(FloodProblem(EndlessPlain(), duration_s=float("nan")))
    with pytest.raises(DamError, match="not a number"):
        simulate(FloodProblem(EndlessPlain(), (steady(cell(0, 0), float("nan")),)))


@pytest.mark.usefixtures("both_paths")
def test_an_undeclared_nodata_height_fails_the_dam():
    bed_m = np.zeros((5, 5))
    bed_m[2, 3] = -3.4e38
    with pytest.raises(DamError, match="DEM"):
        simulate(FloodProblem(ArrayTerrain(bed_m, 10.0), (steady(cell(2, 2), 5.0),), duration_s=600))
