"""Richards' equation on linear triangles, with lumped storage, backward Euler steps and Newton's method.

Storage is written in water content (Celia et al. 1990), so a converged step conserves water. Flows are
in m²/s, for each metre of embankment, and positive into the soil.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..soil import SMOOTHED_SUCTION_M, Soil, Wetness
from .band import BandSolver
from .mesh import Mesh

SPECIFIC_STORAGE_PER_M = 1e-4
HEAD_TOLERANCE_M = 1e-3
_EASY_ITERATIONS = 4
_MOST_ITERATIONS = 20
_DRAINING_RATE = 1.5  # half the slope of ln K against pressure head, in units of alpha


@dataclass(frozen=True)
class Boundary:
    """Arrays by node. Any other node on the outline passes no water."""

    fixed: np.ndarray  # mask of the nodes whose pressure is given
    pressure_head_m: np.ndarray  # at those nodes
    exposed: np.ndarray  # mask of the nodes open to the air: they take their rain, or stand at zero pressure
    rain_m2s: np.ndarray


@dataclass(frozen=True)
class Step:
    pressure_head_m: np.ndarray
    inflow_m2s: np.ndarray  # across the outline, by node
    stored_m2: float  # gained during the step
    iterations: int


class Richards:
    def __init__(
        self, mesh: Mesh, soils: Sequence[Soil], specific_storage_per_m: float = SPECIFIC_STORAGE_PER_M
    ) -> None:
        self.mesh = mesh
        self._size = len(mesh.x_m)
        self._specific_storage_per_m = specific_storage_per_m
        self._retentions = list(dict.fromkeys(soil.retention for soil in soils))
        curve = np.array([self._retentions.index(soil.retention) for soil in soils])[mesh.soil_index]
        corner_site = self._place_sites(curve)
        self._link_sites(corner_site, np.array([soil.k_ms for soil in soils])[mesh.soil_index])
        self._band = BandSolver(self._size, self._from, self._to)

    def _place_sites(self, curve: np.ndarray) -> np.ndarray:
        """A site is a node's share of one retention curve: a node between zones has one in each."""
        keys, corner_site = np.unique(
            (curve[:, None] * self._size + self.mesh.triangles).ravel(), return_inverse=True
        )
        site_curve, self._node = np.divmod(keys, self._size)
        self._sites_by_curve = np.split(
            self._node, np.searchsorted(site_curve, range(1, len(self._retentions)))
        )
        self._area_m2 = np.bincount(corner_site, np.repeat(self.mesh.areas_m2() / 3, 3))
        self._porosity = np.array([each.saturated for each in self._retentions])[site_curve]
        self._alpha_per_m = np.array([each.alpha_per_m for each in self._retentions])[site_curve]
        self._drains_over_m = np.full(self._size, np.inf)
        np.minimum.at(self._drains_over_m, self._node, 1 / self._alpha_per_m)
        return corner_site.reshape(-1, 3)

    def _link_sites(self, corner_site: np.ndarray, k_ms: np.ndarray) -> None:
        """Write the elements' conductance matrices as links along their sides."""
        x, z = self.mesh.x_m[self.mesh.triangles], self.mesh.z_m[self.mesh.triangles]
        ahead, behind = [1, 2, 0], [2, 0, 1]
        dot = (x[:, ahead] - x) * (x[:, behind] - x) + (z[:, ahead] - z) * (z[:, behind] - z)
        shape = dot / (4 * self.mesh.areas_m2()[:, None])  # half the cotangent of the opposite angle
        one, other = corner_site[:, ahead], corner_site[:, behind]
        keys = np.minimum(one, other) * len(self._node) + np.maximum(one, other)
        carries = np.abs(shape) > 1e-9  # the side opposite a right angle carries nothing
        keys, link = np.unique(keys[carries], return_inverse=True)
        # Only a sliver between two zones gives a negative link, and it would suck dry soil drier for ever.
        self._conductance = np.bincount(link, (shape * k_ms[:, None])[carries]).clip(min=0)
        self._from_site, self._to_site = np.divmod(keys, len(self._node))
        self._from, self._to = self._node[self._from_site], self._node[self._to_site]
        # A link takes the mean conductivity of its ends. Where it is much longer than the suction over
        # which the soil drains, the mean oscillates, so it leans upstream by the least share that does not.
        length_m = np.hypot(*(each[self._from] - each[self._to] for each in (self.mesh.x_m, self.mesh.z_m)))
        self._lean = (
            np.maximum(1 - 1 / (_DRAINING_RATE * self._alpha_per_m[self._from_site] * length_m), 0) / 2
        )

    def _gather(self, at_from: np.ndarray, at_to: np.ndarray) -> np.ndarray:
        return np.bincount(self._from, at_from, self._size) + np.bincount(self._to, at_to, self._size)

    def _wetness(self, pressure_head_m: np.ndarray) -> Wetness:
        parts = [
            retention.wetness(pressure_head_m[nodes])
            for retention, nodes in zip(self._retentions, self._sites_by_curve)
        ]
        return parts[0] if len(parts) == 1 else Wetness(*map(np.concatenate, zip(*parts)))

    def step(self, before_m: np.ndarray, step_s: float, boundary: Boundary) -> Step | None:
        """Advance the pressure heads; an infinite step gives steady flow. None if it does not converge."""
        content = self._wetness(before_m).content
        psi = np.where(boundary.fixed, boundary.pressure_head_m, before_m)
        change_m = np.inf
        for iteration in range(_MOST_ITERATIONS + 1):
            wetness = self._wetness(psi)
            stored, capacity = self._storage(wetness, content, psi - before_m)
            demand, by_from, by_to = self._flow(psi, wetness)
            demand += stored / step_s
            brimming = self._brimming(psi, demand, boundary)
            held = boundary.fixed | brimming
            if change_m < HEAD_TOLERANCE_M and np.abs(psi[brimming]).max(initial=0) < HEAD_TOLERANCE_M:
                return Step(psi, np.where(held, demand, boundary.rain_m2s), float(stored.sum()), iteration)
            diagonal = self._gather(by_from, -by_to) + capacity / step_s
            wanted = np.where(held, -psi * brimming, boundary.rain_m2s - demand)
            change = self._band.solve(diagonal, by_to, -by_from, held, wanted)
            change_m = np.abs(change).max()
            if not np.isfinite(change_m):
                break
            psi = np.where(held, psi + change, self._restrained(psi, change, iteration >= _EASY_ITERATIONS))
        return None

    def relax(self, psi: np.ndarray, boundary: Boundary, rounds: int) -> np.ndarray:
        """Approach steady flow from a poor guess, by under-relaxed Picard iterations."""
        brimming = boundary.exposed & (psi >= 0)
        for _ in range(rounds):
            frozen = self._wetness(psi)._replace(conductivity_slope=np.zeros(len(self._node)))
            demand, by_from, by_to = self._flow(psi, frozen)
            held = boundary.fixed | brimming
            target = np.where(boundary.fixed, boundary.pressure_head_m, 0)
            wanted = np.where(held, target - psi, -demand)
            change = self._band.solve(self._gather(by_from, -by_to), by_to, -by_from, held, wanted)
            head = psi + change + self.mesh.z_m
            flow = by_from * (head[self._from] - head[self._to])
            brimming = boundary.exposed & np.where(brimming, self._gather(flow, -flow) <= 0, psi + change > 0)
            psi = psi + 0.4 * change
        return psi

    def _storage(
        self, now: Wetness, content: np.ndarray, rise_m: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Return the water that each node has gained, and its derivative by pressure head."""
        elastic = self._specific_storage_per_m * content / self._porosity
        gained = self._area_m2 * (now.content - content + elastic * rise_m[self._node])
        capacity = self._area_m2 * (now.content_slope + elastic)
        return np.bincount(self._node, gained, self._size), np.bincount(self._node, capacity, self._size)

    def _flow(self, psi: np.ndarray, wetness: Wetness) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Return each node's net outflow to its neighbours, and each link's derivatives by its two ends."""
        head = psi + self.mesh.z_m
        fall = head[self._from] - head[self._to]
        from_share = self._conductance * (0.5 + np.copysign(self._lean, fall))
        to_share = self._conductance - from_share
        k, slope = wetness.conductivity, wetness.conductivity_slope
        conductance = from_share * k[self._from_site] + to_share * k[self._to_site]
        flow = conductance * fall
        by_from = from_share * slope[self._from_site] * fall + conductance
        by_to = to_share * slope[self._to_site] * fall - conductance
        return self._gather(flow, -flow), by_from, by_to

    def _brimming(self, psi: np.ndarray, demand: np.ndarray, boundary: Boundary) -> np.ndarray:
        """The exposed nodes that stand at zero pressure: they seep, or take less than the rain."""
        return boundary.exposed & ((psi > 1e-9) | ((psi > -1e-9) & (demand <= boundary.rain_m2s)))

    def _restrained(self, psi: np.ndarray, change: np.ndarray, struggling: bool) -> np.ndarray:
        """Newton overshoots where the retention curve is flat: into dry soil, and out of saturated soil."""
        reach = self._drains_over_m - np.minimum(psi, 0)
        wetted = psi + change / (1 + np.maximum(change, 0) * (psi < 0) / reach)
        moved = np.maximum(wetted, np.minimum(psi, 0) - reach / 2)
        if struggling:
            # Conductivity is steepest here, and Newton cannot cycle if it sets out from the steepest point.
            steepest_m = -SMOOTHED_SUCTION_M / 2
            moved[(psi - steepest_m) * (moved - steepest_m) < 0] = steepest_m
        return moved
