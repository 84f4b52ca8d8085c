"""Triangle meshes of a section: graded away from the bank, with thin layers where rain soaks in.

The mesh is a Delaunay triangulation that follows the outline and the zones, so water never flows
uphill between two nodes, as it can in a sheared grid.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.spatial import Delaunay, cKDTree

from ...errors import DamError
from ...language import tr
from ..section import Section, rings

ELEMENTS_PER_HEIGHT = 12
_GROWTH = 0.4  # of the element size, for each metre away from the bank
_SKIN_DEPTHS = np.array([0.1, 0.28, 0.6])  # as shares of the element size
_COARSEST_LEVEL = 3
_MOST_NODES = 60_000


@dataclass(frozen=True)
class Mesh:
    x_m: np.ndarray
    z_m: np.ndarray
    triangles: np.ndarray  # (element, 3) node numbers
    soil_index: np.ndarray  # by element

    def areas_m2(self) -> np.ndarray:
        x, z = self.x_m[self.triangles].T, self.z_m[self.triangles].T
        return np.abs((x[1] - x[0]) * (z[2] - z[0]) - (x[2] - x[0]) * (z[1] - z[0])) / 2


@dataclass(frozen=True)
class SectionMesh(Mesh):
    surface_nodes: np.ndarray  # from left to right
    triangulation: Delaunay  # of the nodes and four far corners

    def interpolation(self, x_m: np.ndarray, z_m: np.ndarray) -> sparse.csr_matrix:
        """Return the matrix that takes nodal values to these points, flattened."""
        points = np.column_stack([np.ravel(x_m), np.ravel(z_m)])
        element = self.triangulation.find_simplex(points)
        affine = self.triangulation.transform[element]
        shares = np.einsum("pij,pj->pi", affine[:, :2], points - affine[:, 2])
        shares = np.column_stack([shares, 1 - shares.sum(axis=1)])
        # A point on the outline may fall to the triangle outside, whose far corner then has no weight.
        nodes = np.minimum(self.triangulation.simplices[element], len(self.x_m) - 1)
        starts = np.arange(0, shares.size + 1, 3)
        return sparse.csr_matrix((shares.ravel(), nodes.ravel(), starts), shape=(len(points), len(self.x_m)))


@dataclass(frozen=True)
class _Sizes:
    """The wanted element size: least in the bank downstream of the shore, and finer still at the toe."""

    section: Section
    shore_x_m: float
    fineness: float

    @property
    def bank_m(self) -> float:
        return self.section.height_m / ELEMENTS_PER_HEIGHT / self.fineness

    def at(self, points: np.ndarray) -> np.ndarray:
        x, z = points.T
        toe_x, toe_z = self.section.toe_x_m, self.section.crest_m - self.section.height_m
        beside = np.maximum(np.maximum(self.shore_x_m - x, x - toe_x), 0)
        growth = _GROWTH / self.fineness
        return np.minimum(
            self.bank_m + growth * np.hypot(beside, np.maximum(toe_z - z, 0)),
            self.bank_m / 2 + growth * np.hypot(x - toe_x, z - toe_z),
        )


def mesh_section(section: Section, shore_x_m: float, fineness: float = 1.0) -> SectionMesh:
    """`shore_x_m` is where the full pond meets the surface. A `fineness` of 2 halves every element."""
    sizes = _Sizes(section, shore_x_m, fineness)
    if section.outline.area / sizes.bank_m**2 > 50 * _MOST_NODES:
        raise _too_intricate()
    segments = np.concatenate([_divide(side, sizes) for side in _sides(section, sizes)])
    for _ in range(4):
        segments = _split_crowded(segments)
    held = np.unique(segments.reshape(-1, 2), axis=0)
    skin = _clear_of(_skin_points(section, segments, sizes), segments, section)
    lattice = _clear_of(_lattice_points(section, sizes), segments, section)
    lattice = lattice[cKDTree(np.vstack([held, skin])).query(lattice)[0] > 0.45 * sizes.at(lattice)]
    points = np.vstack([held, skin, lattice])
    if len(points) > _MOST_NODES:
        raise _too_intricate()
    return _triangulate(section, points, len(held))


def _too_intricate() -> DamError:
    return DamError(tr("The section could not be divided into elements. Simplify or shorten it."))


def _sides(section: Section, sizes: _Sizes) -> list[np.ndarray]:
    """Return the straight lines that elements must not cross, each once and cut where another joins it."""
    snap_m = sizes.bank_m / 20
    outline = np.array(section.outline.exterior.coords)
    corners = list(outline[:-1])

    def snapped(point: np.ndarray) -> int:
        """Surveyed corners miss each other by centimetres, which would leave slivers."""
        on_outline = _nearest_on(outline[:-1], outline[1:], point)
        gaps = np.hypot(*(on_outline - point).T)
        point = on_outline[gaps.argmin()] if gaps.min() < snap_m else point
        gaps = np.hypot(*(np.array(corners) - point).T)
        if gaps.min() < snap_m:
            return int(gaps.argmin())
        corners.append(point)
        return len(corners) - 1

    loops = [[*range(len(corners)), 0]]
    snapped(np.array([sizes.shore_x_m, section.surface_at(np.array(sizes.shore_x_m))]))
    for shape in (shape for shapes in section.zone_shapes for shape in shapes):
        loops += [[snapped(np.array(point)) for point in ring.coords] for ring in rings(shape)]

    points, pairs = np.array(corners), set()
    for number, loop in enumerate(loops):
        for start, end in ((a, b) for a, b in zip(loop, loop[1:]) if a != b):
            feet = _nearest_on(points[start], points[end], points)
            joining = np.flatnonzero(np.hypot(*(feet - points).T) < (snap_m if number else 1e-9))
            chain = joining[np.argsort((points[joining] - points[start]) @ (points[end] - points[start]))]
            pairs |= {(min(a, b), max(a, b)) for a, b in zip(chain, chain[1:])}
    return [points[list(pair)] for pair in sorted(pairs)]


def _nearest_on(start: np.ndarray, end: np.ndarray, point: np.ndarray) -> np.ndarray:
    along = end - start
    share = ((point - start) * along).sum(axis=-1) / (along * along).sum(axis=-1)
    return start + np.clip(share, 0, 1)[..., None] * along


def _divide(side: np.ndarray, sizes: _Sizes) -> np.ndarray:
    """Return (segment, end, xz)."""
    samples = np.linspace(side[0], side[1], 201)
    density = np.hypot(*(side[1] - side[0])) / 200 / sizes.at((samples[1:] + samples[:-1]) / 2)
    elements = np.append(0, np.cumsum(density))
    marks = np.linspace(0, elements[-1], max(round(elements[-1]), 1) + 1)
    points = np.column_stack([np.interp(marks, elements, axis) for axis in samples.T])
    return np.stack([points[:-1], points[1:]], axis=1)


def _crowding(segments: np.ndarray, points: np.ndarray) -> list[list[int]]:
    """For each segment, the points inside the circle on it. Without any, it is a side of the mesh."""
    radius = np.hypot(*(segments[:, 1] - segments[:, 0]).T) / 2
    return cKDTree(points).query_ball_point(segments.mean(axis=1), radius * (1 - 1e-6))


def _split_crowded(segments: np.ndarray) -> np.ndarray:
    crowded = np.array([bool(inside) for inside in _crowding(segments, segments.reshape(-1, 2))])
    middle = segments[crowded].mean(axis=1)
    halves = [np.stack([segments[crowded, end], middle], axis=1) for end in (0, 1)]
    return np.concatenate([segments[~crowded], *halves])


def _clear_of(points: np.ndarray, segments: np.ndarray, section: Section) -> np.ndarray:
    x, z = points.T
    keep = (x > section.x_m[0]) & (x < section.x_m[-1]) & (z > section.base_m) & (z < section.surface_at(x))
    keep[[point for inside in _crowding(segments, points) for point in inside]] = False
    gap_m = cKDTree(segments.reshape(-1, 2)).query(points)[0]
    return points[keep & (gap_m > 1e-4 * section.height_m)]


def _on_surface(section: Section, points: np.ndarray) -> np.ndarray:
    """Return the numbers of the points on the surface, from left to right."""
    found = np.flatnonzero(np.abs(points[:, 1] - section.surface_at(points[:, 0])) < 1e-7)
    return found[np.argsort(points[found, 0])]


def _skin_points(section: Section, segments: np.ndarray, sizes: _Sizes) -> np.ndarray:
    """Rows of nodes square under those of the surface that rain falls on."""
    nodes = np.unique(segments.reshape(-1, 2), axis=0)
    nodes = nodes[_on_surface(section, nodes)]
    along = np.diff(nodes, axis=0)
    along /= np.hypot(*along.T)[:, None]
    along = along[:-1] + along[1:]
    inward = np.column_stack([along[:, 1], -along[:, 0]]) / np.hypot(*along.T)[:, None]
    rained_on = nodes[1:-1, 0] >= sizes.shore_x_m - sizes.bank_m / 10
    nodes, inward = nodes[1:-1][rained_on], inward[rained_on]
    depth_m = np.minimum(sizes.at(nodes), 2 * sizes.bank_m)
    return np.vstack([nodes + inward * (share * depth_m)[:, None] for share in _SKIN_DEPTHS])


def _lattice_points(section: Section, sizes: _Sizes) -> np.ndarray:
    """Square lattices, each twice as coarse as the last, kept where they are fine enough to be wanted."""
    toe = np.array([section.toe_x_m, section.crest_m - section.height_m])
    unit_m = sizes.bank_m / 2
    low = np.ceil((np.array([section.x_m[0], section.base_m]) - toe) / unit_m).astype(int)
    high = np.floor((np.array([section.x_m[-1], section.crest_m]) - toe) / unit_m).astype(int)
    steps = np.mgrid[low[0] : high[0] + 1, low[1] : high[1] + 1].reshape(2, -1).T
    points = toe + steps * unit_m
    level = np.clip(np.round(np.log2(sizes.at(points) / unit_m)), 0, _COARSEST_LEVEL + 1).astype(int)
    return points[(steps % 2 ** level[:, None] == 0).all(axis=1)]


def _triangulate(section: Section, points: np.ndarray, held: int) -> SectionMesh:
    # Far corners keep the outline's rows of points off the hull, where they would make flat triangles.
    reach_m = np.ptp(points, axis=0).max()
    far = points.mean(axis=0) + 2 * reach_m * np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])
    triangulation = Delaunay(np.vstack([points, far]))
    triangles = triangulation.simplices[(triangulation.simplices < len(points)).all(axis=1)]
    x, z = points[triangles].mean(axis=1).T
    inside = z < section.surface_at(x)
    mesh = SectionMesh(
        x_m=points[:, 0],
        z_m=points[:, 1],
        triangles=triangles[inside],
        soil_index=section.soil_index_at(x[inside], z[inside]),
        surface_nodes=_on_surface(section, points[:held]),
        triangulation=triangulation,
    )
    areas = mesh.areas_m2()
    whole = np.isclose(areas.sum(), section.outline.area, rtol=1e-4) and areas.min() > 0
    if not whole or len(np.unique(mesh.triangles)) < len(points):
        raise _too_intricate()
    return mesh
