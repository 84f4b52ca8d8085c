"""A cross-section through an embankment and its foundation.

x runs downstream and z up, both in metres. The pond is on the left, and slides move to the right.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from shapely.geometry import LinearRing, Polygon
from shapely.geometry.base import BaseGeometry
from shapely.geometry.polygon import orient

from ..errors import DamError
from ..language import tr
from .soil import Soil

Points = tuple[tuple[float, float], ...]

# Ground within this share of the slope's height of its top or foot counts as crest or as level ground.
_LEVEL_SHARE = 0.02


@dataclass(frozen=True)
class Zone:
    name: str
    outline: Points
    soil: Soil


@dataclass(frozen=True)
class Section:
    """All the ground between `surface` and `base_m`. It is `soil`, except in the zones; later zones win."""

    surface: Points
    base_m: float
    soil: Soil
    zones: tuple[Zone, ...] = ()

    def __post_init__(self) -> None:
        if len(self.surface) < 2 or not (np.diff(self.x_m) > 0).all():
            raise DamError(tr("The section's surface must run from the pond to the downstream side."))
        if not self.base_m < self.z_m.min():
            raise DamError(tr("The section's base must lie below all of its surface."))
        for zone in self.zones:
            if len(set(zone.outline)) < 3 or not Polygon(zone.outline).is_valid:
                message = tr("Zone {zone} needs three or more corners, in order around its outline.")
                raise DamError(message.format(zone=zone.name))
            if Polygon(zone.outline).intersection(self.outline).area == 0:
                raise DamError(tr("Zone {zone} lies outside the section.").format(zone=zone.name))

    @cached_property
    def x_m(self) -> np.ndarray:
        return np.array([x for x, _ in self.surface], dtype=float)

    @cached_property
    def z_m(self) -> np.ndarray:
        return np.array([z for _, z in self.surface], dtype=float)

    @cached_property
    def outline(self) -> Polygon:
        return Polygon([*self.surface, (self.x_m[-1], self.base_m), (self.x_m[0], self.base_m)])

    @property
    def soils(self) -> tuple[Soil, ...]:
        """What `soil_index_at` points into."""
        return (self.soil, *(zone.soil for zone in self.zones))

    @property
    def crest_m(self) -> float:
        return float(self.z_m.max())

    @cached_property
    def height_m(self) -> float:
        """From the crest to the lowest ground downstream of it."""
        return self.crest_m - float(self.z_m[self.z_m.argmax() :].min())

    @cached_property
    def crest_x_m(self) -> tuple[float, float]:
        top = self.x_m[self.z_m >= self.crest_m - _LEVEL_SHARE * self.height_m]
        return float(top[0]), float(top[-1])

    @cached_property
    def toe_x_m(self) -> float:
        low = self.z_m <= self.crest_m - (1 - _LEVEL_SHARE) * self.height_m
        return float(self.x_m[low & (self.x_m >= self.x_m[self.z_m.argmax()])][0])

    def surface_at(self, x_m: np.ndarray) -> np.ndarray:
        return np.interp(x_m, self.x_m, self.z_m)

    def pond_side(self, x_m: np.ndarray) -> np.ndarray:
        return x_m <= self.x_m[self.z_m.argmax()]

    @cached_property
    def zone_shapes(self) -> tuple[tuple[Polygon, ...], ...]:
        """The pieces of each zone that lie in the section and under no later zone."""
        shapes = []
        free = self.outline
        for zone in reversed(self.zones):
            drawn = Polygon(zone.outline)
            shapes.append(tuple(_polygons(drawn.intersection(free))))
            free = free.difference(drawn)
        return tuple(reversed(shapes))

    def soil_index_at(self, x_m: np.ndarray, z_m: np.ndarray) -> np.ndarray:
        index = np.zeros(np.shape(x_m), dtype=np.intp)
        for number, sign, edge_z_m in self._zone_edges_above(x_m, z_m):
            index += number * sign * (edge_z_m > z_m)
        return index

    def column(self, x_m: np.ndarray, z_m: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return the weight of the soil above each point (kPa), and its moment about that level (kN/m)."""
        height_m = np.maximum(self.surface_at(x_m) - z_m, 0)
        weight = self.soil.gamma_knm3 * height_m
        moment = weight * height_m / 2
        for number, sign, edge_z_m in self._zone_edges_above(x_m, z_m):
            extra = sign * (self.soils[number].gamma_knm3 - self.soil.gamma_knm3) * (edge_z_m - z_m)
            weight += extra
            moment += extra * (edge_z_m - z_m) / 2
        return weight, moment

    def _zone_edges_above(self, x_m: np.ndarray, z_m: np.ndarray) -> Iterator[tuple[int, int, np.ndarray]]:
        """For each edge of each zone: the soil's index, +1 for a roof or -1 for a floor, and the edge's
        level over each point. Where the edge does not pass over a point, that is the point's own level."""
        for number, shapes in enumerate(self.zone_shapes, start=1):
            for ring in (ring for shape in shapes for ring in rings(shape)):
                corners = list(ring.coords)
                for (x0, z0), (x1, z1) in zip(corners, corners[1:]):
                    if x0 != x1:
                        over = (x_m >= min(x0, x1)) & (x_m < max(x0, x1))
                        level = np.maximum(z0 + (x_m - x0) * (z1 - z0) / (x1 - x0), z_m)
                        yield number, 1 if x1 < x0 else -1, np.where(over, level, z_m)


def rings(shape: Polygon) -> list[LinearRing]:
    return [shape.exterior, *shape.interiors]


def _polygons(geometry: BaseGeometry) -> Iterator[Polygon]:
    for part in getattr(geometry, "geoms", [geometry]):
        if part.geom_type == "Polygon" and part.area > 0:
            yield orient(part)


def trapezoid_section(
    height_m: float, crest_width_m: float, slope_up: float, slope_down: float, soil: Soil
) -> Section:
    """A uniform bank on level ground at z = 0, which is one height deep and reaches two beyond each toe."""
    shoulder_m = slope_up * height_m
    toe_m = shoulder_m + crest_width_m + slope_down * height_m
    surface = (
        (-2 * height_m, 0.0),
        (0.0, 0.0),
        (shoulder_m, height_m),
        (shoulder_m + crest_width_m, height_m),
        (toe_m, 0.0),
        (toe_m + 2 * height_m, 0.0),
    )
    return Section(surface, -height_m, soil)
