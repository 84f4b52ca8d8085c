"""The solver against closed-form solutions, with Numba and without."""

import numpy as np
import pytest
from flood.floods import (
    G,
    cells_of,
    normal_depth_m,
    on_grid,
    relative_error,
    ritter_depth_m,
    standing,
    steady,
)
from scipy.optimize import brentq

from tameike_risk.engine.flood.array_terrain import ArrayTerrain
from tameike_risk.engine.flood.problem import FloodProblem
from tameike_risk.engine.flood.solver import simulate

pytestmark = pytest.mark.usefixtures("both_paths")
X_M = np.arange(-499.0, 500, 2)


def dam_break(downstream_m, turns=0, x_m=X_M, duration_s=20.0, open_boundary=False):
    """The final depths along a frictionless channel, which is turned by quarter turns for the run."""
    depth_m = np.rot90(np.tile(np.where(x_m < 0, 5.0, downstream_m), (3, 1)), turns)
    terrain = ArrayTerrain(np.zeros(depth_m.shape), 2.0, 0.0)
    result = simulate(
        FloodProblem(
            terrain, initial_water=standing(depth_m), duration_s=duration_s, open_boundary=open_boundary
        )
    )
    return np.rot90(on_grid(result, result.final_depth_m, depth_m.shape), -turns)[1]


def stoker_depth_m(x_m, time_s):
    def speed_ms(depth_m):
        return 2 * (np.sqrt(5 * G) - np.sqrt(G * depth_m))

    middle_m = brentq(lambda h: speed_ms(h) - (h - 1) * np.sqrt(G * (h + 1) / (2 * h)), 1, 5)
    bore_m = time_s * middle_m * speed_ms(middle_m) / (middle_m - 1)
    return np.where(x_m > bore_m, 1.0, np.maximum(ritter_depth_m(x_m, time_s), middle_m))


@pytest.mark.parametrize("turns", range(4))
def test_ritter_dam_break_onto_dry_ground(turns):
    assert relative_error(dam_break(0.0, turns), ritter_depth_m(X_M, 20)) < 0.01


def test_stoker_dam_break_into_standing_water():
    assert relative_error(dam_break(1.0), stoker_depth_m(X_M, 20)) < 0.01


@pytest.mark.parametrize("turns", range(4))
def test_a_bore_leaves_through_an_open_edge_without_an_echo(turns):
    x_m = X_M[X_M < 100]
    depth_m = dam_break(1.0, turns, x_m, duration_s=40.0, open_boundary=True)
    assert depth_m[x_m > 0] == pytest.approx(stoker_depth_m(x_m, 40)[x_m > 0], rel=0.02)


def test_a_closed_edge_reflects_a_bore_to_its_exact_height():
    # The bore of Stoker's case (2.53936 m at 4.02494 m/s) is brought to rest by a second one.
    h, u = 2.53936, 4.02494
    exact_m = brentq(lambda d: u - (d - h) * np.sqrt(G * (d + h) / (2 * d * h)), h, 10)
    depth_m = dam_break(1.0, x_m=X_M[X_M < 100], duration_s=27.0)
    assert depth_m[-15:-2] == pytest.approx(exact_m, rel=0.02)


@pytest.mark.parametrize(("size", "tolerance"), [(100, 0.25), (200, 0.14)])
def test_thacker_surface_circles_its_bowl(size, tolerance):
    centres = (np.arange(size) + 0.5) * 4 / size - 2
    x, y = np.meshgrid(centres, -centres)
    bed_m = -0.1 * (1 - x**2 - y**2)
    frequency = np.sqrt(2 * G * 0.1)
    start_m = np.maximum(0.05 * (2 * x - 0.5) - bed_m, 0)
    quarter_m = np.maximum(0.05 * (2 * y - 0.5) - bed_m, 0)
    still = np.zeros((start_m > 0).sum(), np.float32)
    for periods, exact_m in ((0.25, quarter_m), (1, start_m)):
        problem = FloodProblem(
            ArrayTerrain(bed_m, 4 / size, 0.0),
            initial_water=standing(start_m),
            initial_velocity_ms=(still, still + 0.5 * frequency),
            duration_s=periods * 2 * np.pi / frequency,
            list_films=True,
        )
        result = simulate(problem)
        assert relative_error(on_grid(result, result.final_depth_m, x.shape), exact_m) < tolerance


@pytest.mark.parametrize("open_boundary", [False, True])
def test_a_lake_with_islands_stays_still_at_900_m(open_boundary):
    bed_m = np.random.default_rng(1).normal(900, 2, (40, 70))
    depth_m = np.maximum(901.3 - bed_m, 0)
    result = simulate(
        FloodProblem(
            ArrayTerrain(bed_m, 10.0),
            initial_water=standing(depth_m),
            duration_s=600,
            open_boundary=open_boundary,
        )
    )
    assert result.max_speed_ms.max() < 0.002
    assert result.final_depth_m == pytest.approx(depth_m[result.cells.rows, result.cells.columns], abs=3e-4)


@pytest.mark.parametrize(
    ("slope", "flow_m2s", "cell_m", "turns"),
    [(0.1, 0.1, 25, 0), (0.02, 0.5, 25, 1), (0.01, 1.0, 5, 2), (0.001, 1.0, 10, 3), (0.3, 1.0, 10, 0)],
)
def test_uniform_flow_keeps_its_normal_depth_right_up_to_an_open_edge(slope, flow_m2s, cell_m, turns):
    bed_m = np.rot90(np.tile(-slope * cell_m * np.arange(40), (3, 1)), turns)
    inflow = steady(cells_of(bed_m == 0), flow_m2s * 3 * cell_m)
    result = simulate(
        FloodProblem(ArrayTerrain(bed_m, cell_m), (inflow,), duration_s=3000 if slope < 0.1 else 1000)
    )
    final_m, greatest_m, speed_ms = (
        np.rot90(on_grid(result, values, bed_m.shape), -turns)[:, 8:]
        for values in (result.final_depth_m, result.max_depth_m, result.max_speed_ms)
    )
    normal_m = normal_depth_m(flow_m2s, slope)
    assert final_m == pytest.approx(normal_m, rel=0.005)
    # The front must not pile up on its way down, since the greatest depth is what gets priced.
    assert greatest_m == pytest.approx(normal_m, rel=0.05)
    assert speed_ms.min() > 0.99 * flow_m2s / normal_m


def test_roughness_is_read_cell_by_cell():
    bed_m = np.tile(-0.5 * np.arange(100), (2, 1))
    manning_n = np.where(np.indices(bed_m.shape)[1] < 50, 0.03, 0.09)
    inflow = steady(cells_of(bed_m == 0), 10.0)
    result = simulate(FloodProblem(ArrayTerrain(bed_m, 10.0, manning_n), (inflow,), duration_s=1500))
    depth_m = on_grid(result, result.final_depth_m, bed_m.shape)[0]
    assert depth_m[[25, 75]] == pytest.approx(normal_depth_m(0.5, 0.05, np.array([0.03, 0.09])), rel=0.005)
