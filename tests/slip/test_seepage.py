"""The seepage solver against exact solutions."""

from dataclasses import dataclass

import numpy as np
import pytest

from tameike_risk.engine.errors import DamError
from tameike_risk.engine.failure.seepage.marching import march, steady_flow
from tameike_risk.engine.failure.seepage.mesh import Mesh
from tameike_risk.engine.failure.seepage.richards import Boundary, Richards
from tameike_risk.engine.failure.soil import CLAY_LOAM, LOAM, SANDY_LOAM, Soil, VanGenuchten, Wetness

DAY_S = 86400


def rectangle(width, height, columns, rows):
    x, z = np.meshgrid(np.linspace(0, width, columns + 1), np.linspace(0, height, rows + 1))
    node = np.arange(x.size).reshape(x.shape)
    a, b, c, d = (corner.ravel() for corner in (node[:-1, :-1], node[:-1, 1:], node[1:, 1:], node[1:, :-1]))
    triangles = np.vstack([np.column_stack([a, b, c]), np.column_stack([a, c, d])])
    return Mesh(x.ravel(), z.ravel(), triangles, np.zeros(len(triangles), int))


def soil(k_ms, retention):
    return Soil(19, 0, 30, k_ms, retention)


def held(fixed, pressure_head_m, exposed=None):
    exposed = np.zeros_like(fixed) if exposed is None else exposed
    return Boundary(fixed, pressure_head_m, exposed, np.zeros(len(fixed)))


@pytest.mark.parametrize("retention", [LOAM, SANDY_LOAM, CLAY_LOAM])
def test_the_curves_follow_van_genuchten_and_their_slopes_are_derivatives(retention):
    psi = -np.geomspace(0.002, 20, 50)
    m = 1 - 1 / retention.n
    saturation = (1 + (-retention.alpha_per_m * psi) ** retention.n) ** -m
    mualem = saturation**0.5 * (1 - (1 - saturation ** (1 / m)) ** m) ** 2
    now, above, below = (retention.wetness(psi * factor) for factor in (1, 1 - 1e-5, 1 + 1e-5))
    assert now.content == pytest.approx(
        retention.residual + (retention.saturated - retention.residual) * saturation
    )
    assert now.conductivity[psi < -0.02] == pytest.approx(mualem[psi < -0.02], abs=2e-9)
    assert (now.conductivity_slope > 0).all()
    assert now.content_slope == pytest.approx((below.content - above.content) / (2e-5 * psi), rel=1e-4)
    assert now.conductivity_slope == pytest.approx(
        (below.conductivity - above.conductivity) / (2e-5 * psi), rel=1e-3
    )


@pytest.mark.parametrize(
    ("width", "tail", "exit_height", "free_surface"),
    [(10, 2, 3.940, (9.39, 8.53, 7.46, 6.09)), (5, 2, 6.345, (9.66, 9.16, 8.51, 7.66)), (5, 5, 6.624, ())],
)
def test_rectangular_dam(width, tail, exit_height, free_surface):
    """Charny's discharge and Polubarinova-Kochina's free surface, under 10 m of water."""
    mesh = rectangle(width, 10, 4 * width, 40)
    left, right = mesh.x_m == 0, mesh.x_m == width
    boundary = held(
        left | right & (mesh.z_m <= tail), np.where(left, 10, tail) - mesh.z_m, right & (mesh.z_m > tail)
    )
    model = Richards(mesh, [soil(1e-5, VanGenuchten(0.05, 0.4, 10, 2))])
    flow = steady_flow(model, 10 - (10 - tail) * mesh.x_m / width - mesh.z_m, boundary)
    assert flow.inflow_m2s[left].sum() == pytest.approx(1e-5 * (100 - tail**2) / (2 * width), rel=0.02)
    assert flow.inflow_m2s.sum() == pytest.approx(0, abs=1e-8)
    assert mesh.z_m[right & (flow.pressure_head_m > -1e-6)].max() == pytest.approx(exit_height, abs=0.3)
    for fifth, height in enumerate(free_surface, start=1):
        column = np.isclose(mesh.x_m, fifth * width / 5)
        assert np.interp(0, -flow.pressure_head_m[column], mesh.z_m[column]) == pytest.approx(height, abs=0.3)


def test_celia_infiltration_column():
    mesh = rectangle(0.01, 1, 1, 100)
    start = np.where(mesh.z_m == 1, -0.75, -10.0)
    model = Richards(mesh, [soil(9.22e-5, VanGenuchten(0.102, 0.368, 3.35, 2))], specific_storage_per_m=0)
    boundary = held((mesh.z_m == 0) | (mesh.z_m == 1), start)
    history = march(model, np.full_like(start, -10), np.linspace(0, DAY_S, 145), lambda *_: boundary)
    psi = history.pressure_head_m[-1].reshape(-1, 2).mean(axis=1)[::-1]
    assert psi[[10, 20, 30, 40]] == pytest.approx([-0.769, -0.803, -0.867, -1.005], abs=0.01)
    assert np.interp(5, -psi, np.linspace(0, 1, 101)) == pytest.approx(0.565, abs=0.015)
    assert history.inflow_m2 / 0.01 == pytest.approx(0.0411, rel=0.02)
    # The gain in water, added up here from the profile and not by the solver.
    content = 0.102 + 0.266 / np.sqrt(1 + (3.35 * np.array([psi, np.full(101, -10)])) ** 2)
    gain = content[0] - content[1]
    assert (history.inflow_m2 - history.outflow_m2) / 0.01 == pytest.approx(
        (gain[1:] + gain[:-1]).sum() / 200, rel=1e-3
    )


@dataclass(frozen=True)
class Gardner:
    saturated = 0.45
    alpha_per_m: float = 0.328

    def wetness(self, pressure_head_m):
        k = np.exp(self.alpha_per_m * np.minimum(pressure_head_m, 0))
        slope = self.alpha_per_m * k * (pressure_head_m < 0)
        return Wetness(0.15 + 0.3 * k, 0.3 * slope, k, slope)


def test_tracy_two_dimensional_infiltration():
    side, floor = 15.24, np.exp(-0.328 * 15.24)
    mesh = rectangle(side, side, 60, 60)
    top = np.log(floor + (1 - floor) * np.sin(np.pi * mesh.x_m / side)) / 0.328
    outline = np.isin(mesh.x_m, (0, side)) | np.isin(mesh.z_m, (0, side))
    boundary = held(outline, np.where(mesh.z_m == side, top, -side))
    model = Richards(mesh, [soil(1e-5, Gardner())], specific_storage_per_m=0)
    probes = [row * 61 + 30 for row in (54, 45, 30)]
    history = march(model, np.full(61 * 61, -side), np.linspace(0, DAY_S, 145), lambda *_: boundary)
    assert history.pressure_head_m[-1, probes] == pytest.approx([-0.6808, -2.0475, -5.5466], abs=0.03)
    steady = steady_flow(model, history.pressure_head_m[-1], boundary)
    assert steady.pressure_head_m[probes] == pytest.approx([-0.4598, -1.1517, -2.3402], abs=0.03)


def test_layers_in_series_pass_their_harmonic_mean():
    grid = rectangle(4, 1, 8, 2)
    mesh = Mesh(grid.x_m, grid.z_m, grid.triangles, (grid.x_m[grid.triangles].mean(axis=1) > 1).astype(int))
    boundary = held(np.isin(mesh.x_m, (0, 4)), 9 - mesh.x_m - mesh.z_m)
    model = Richards(mesh, [soil(1e-7, CLAY_LOAM), soil(1e-5, SANDY_LOAM)])
    inflow = steady_flow(model, np.ones(27), boundary).inflow_m2s[mesh.x_m == 0].sum()
    assert inflow == pytest.approx(4 / (1 / 1e-7 + 3 / 1e-5), rel=1e-6)


@pytest.mark.parametrize(("rain_ms", "taken_ms"), [(2e-6, 2e-6), (9e-5, 1e-5)])
def test_steady_rain_soaks_in_up_to_the_permeability_and_the_rest_runs_off(rain_ms, taken_ms):
    mesh = rectangle(0.1, 3, 1, 30)
    top = mesh.z_m == 3
    boundary = Boundary(mesh.z_m == 0, np.zeros(62), top, top * rain_ms * 0.05)
    flow = steady_flow(Richards(mesh, [soil(1e-5, LOAM)]), -mesh.z_m, boundary)
    assert flow.inflow_m2s[top].sum() / 0.1 == pytest.approx(taken_ms, rel=1e-3)
    assert flow.pressure_head_m.max() < 1e-3


def test_a_run_that_cannot_converge_gives_a_reason():
    """Sealed, full and incompressible, the soil has nowhere to put the water."""
    mesh = rectangle(1, 1, 2, 2)
    nowhere = np.zeros(9, bool)
    boundary = Boundary(nowhere, np.zeros(9), nowhere, np.full(9, 1e-3))
    model = Richards(mesh, [soil(1e-5, Gardner())], specific_storage_per_m=0)
    with pytest.raises(DamError, match="did not converge"):
        march(model, 2 - mesh.z_m, np.array([0, 600.0]), lambda *_: boundary)
