"""Seepage through an embankment with a pond on one side and rain on top."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...errors import DamError
from ...language import tr
from ...progress import LOGGED, Progress
from ..section import Section
from .marching import History, march, steady_flow
from .mesh import SectionMesh, mesh_section
from .richards import Boundary, Richards


@dataclass(frozen=True)
class Loading:
    """A storm as the embankment feels it. Both series are linear between the times."""

    time_s: np.ndarray
    fallen_m: np.ndarray  # rain since the start
    pool_m: np.ndarray  # the pond's level in the section's coordinates


@dataclass(frozen=True)
class SeepageWater:
    """One moment of a seepage analysis, as the slip search wants it."""

    section: Section
    mesh: SectionMesh
    nodal_head_m: np.ndarray  # pressure head
    pool_m: float

    def pressure_head_m(self, x_m: np.ndarray, z_m: np.ndarray) -> np.ndarray:
        return (self.mesh.interpolation(x_m, z_m) @ self.nodal_head_m).reshape(np.shape(x_m))

    def level_m(self, x_m: np.ndarray) -> np.ndarray:
        return np.where(self.section.pond_side(x_m), self.pool_m, self.section.base_m)


class BankSeepage:
    """The base and the upstream end pass no water. The downstream end has its water table at the ground."""

    def __init__(self, section: Section, full_pool_m: float, fineness: float = 1.0) -> None:
        self.section = section
        self.full_pool_m = full_pool_m
        self._shore_x_m = shore_x_m(section, full_pool_m)
        self.mesh = mesh = mesh_section(section, self._shore_x_m, fineness)
        self._model = Richards(mesh, section.soils)
        self._surface = np.isin(np.arange(len(mesh.x_m)), mesh.surface_nodes)
        self._pond_side = self._surface & section.pond_side(mesh.x_m)
        self._far_end = np.isclose(mesh.x_m, section.x_m[-1], rtol=0, atol=1e-9) & ~self._surface
        x_m = mesh.x_m[mesh.surface_nodes]
        self._plan_width_m = np.zeros(len(mesh.x_m))
        self._plan_width_m[mesh.surface_nodes] = np.diff([x_m[0], *(x_m[1:] + x_m[:-1]) / 2, x_m[-1]])

    def water(self, nodal_head_m: np.ndarray, pool_m: float) -> SeepageWater:
        return SeepageWater(self.section, self.mesh, nodal_head_m, min(pool_m, self.section.crest_m))

    def steady(self, progress: Progress = LOGGED) -> SeepageWater:
        """Return the flow under a pond that has long been full, without rain."""
        ends = (self._shore_x_m, self.section.toe_x_m), (self.full_pool_m, self.section.z_m[-1])
        guess_m = np.interp(self.mesh.x_m, *ends) - self.mesh.z_m
        step = steady_flow(self._model, guess_m, self._boundary(self.full_pool_m, 0.0), progress)
        return self.water(step.pressure_head_m, self.full_pool_m)

    def through(
        self, loading: Loading, start: SeepageWater, time_s: np.ndarray, progress: Progress = LOGGED
    ) -> History:
        def boundary_between(start_s: float, end_s: float) -> Boundary:
            before_m, after_m = np.interp([start_s, end_s], loading.time_s, loading.fallen_m)
            pool_m = float(np.interp(end_s, loading.time_s, loading.pool_m))
            return self._boundary(pool_m, (after_m - before_m) / (end_s - start_s))

        return march(self._model, start.nodal_head_m, time_s, boundary_between, progress)

    def _boundary(self, pool_m: float, rain_ms: float) -> Boundary:
        pool_m = min(pool_m, self.section.crest_m)
        drowned = self._pond_side & (self.mesh.z_m <= pool_m + 1e-9)
        exposed = self._surface & ~drowned
        head_m = np.where(drowned, pool_m, self.section.z_m[-1])
        return Boundary(
            drowned | self._far_end, head_m - self.mesh.z_m, exposed, rain_ms * self._plan_width_m * exposed
        )


def shore_x_m(section: Section, pool_m: float) -> float:
    """Return where the pond meets the upstream face."""
    crest = int(section.z_m.argmax())
    under = np.flatnonzero(section.z_m[:crest] < pool_m)
    if pool_m >= section.crest_m or not len(under):
        raise DamError(tr("The full water level must lie between the pond's bed and the crest."))
    face = slice(under[-1], under[-1] + 2)
    return float(np.interp(pool_m, section.z_m[face], section.x_m[face]))
