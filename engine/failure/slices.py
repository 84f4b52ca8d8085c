"""The method of slices, for many circles at once. Forces are in kN for each metre of embankment.

A trial circle is a row (entry x, exit x, bulge): it meets the surface at the two x, and its bulge runs
from 0 (the straight line between them) to 1 (vertical at the entry).
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from .section import Points, Section
from .slip_method import SlipMethod
from .soil import WATER_KNM3

LEAST_BISHOP_DENOMINATOR = 0.2
_TOLERANCE = 1e-6
_MOST_ITERATIONS = 60


class Water(Protocol):
    def pressure_head_m(self, x_m: np.ndarray, z_m: np.ndarray) -> np.ndarray:
        """Pore pressure as a height of water; negative for suction."""

    def level_m(self, x_m: np.ndarray) -> np.ndarray:
        """The level of open water. Wherever it is above the surface, that water loads the slope."""


@dataclass(frozen=True)
class WaterLine:
    """Hydrostatic water under a line, which continues level beyond its ends."""

    points: Points

    def level_m(self, x_m: np.ndarray) -> np.ndarray:
        return np.interp(x_m, *np.transpose(self.points))

    def pressure_head_m(self, x_m: np.ndarray, z_m: np.ndarray) -> np.ndarray:
        return self.level_m(x_m) - z_m


DRY = WaterLine(((0.0, -1e9),))


@dataclass(frozen=True)
class Circle:
    centre_x_m: float
    centre_z_m: float
    radius_m: float
    entry_x_m: float
    exit_x_m: float

    def arc(self, points: int = 60) -> tuple[np.ndarray, np.ndarray]:
        """Return x and z along the slip surface."""
        ends = (np.array([self.entry_x_m, self.exit_x_m]) - self.centre_x_m) / self.radius_m
        first, last = np.arcsin(np.clip(ends, -1, 1))
        angle = np.linspace(first, last, points)
        return self.centre_x_m + self.radius_m * np.sin(angle), self.centre_z_m - self.radius_m * np.cos(
            angle
        )


@dataclass(frozen=True)
class Slices:
    """Arrays of (circle, slice), or (circle, 1). The base angle is positive where weight drives the slide."""

    trials: np.ndarray
    centre_x_m: np.ndarray
    centre_z_m: np.ndarray
    radius_m: np.ndarray
    x_m: np.ndarray
    base_m: np.ndarray
    top_m: np.ndarray
    rise_m: np.ndarray  # of the surface across the slice
    width_m: np.ndarray
    sine: np.ndarray
    cosine: np.ndarray
    weight_kn: np.ndarray
    sway_kn: np.ndarray  # weight x the centre's height above the centroid / radius
    c_kpa: np.ndarray
    tan_phi: np.ndarray

    def circle(self, index: int) -> Circle:
        centre = (self.centre_x_m[index, 0], self.centre_z_m[index, 0], self.radius_m[index, 0])
        return Circle(*map(float, (*centre, *self.trials[index, :2])))

    def select(self, chosen: np.ndarray) -> Slices:
        return Slices(**{name: values[chosen] for name, values in vars(self).items()})

    def with_strength(self, where: np.ndarray, strength_kpa: np.ndarray) -> Slices:
        """Give some slices an undrained strength."""
        return replace(
            self, c_kpa=np.where(where, strength_kpa, self.c_kpa), tan_phi=np.where(where, 0.0, self.tan_phi)
        )


@dataclass(frozen=True)
class Loads:
    """What water adds to each slice."""

    pore_kpa: np.ndarray
    weight_kn: np.ndarray  # soil and the water standing on it
    thrust_kn: np.ndarray  # of standing water, positive downstream


def cut_slices(section: Section, trials: np.ndarray, count: int) -> Slices:
    """Cut each circle into slices of equal arc, which follow a steep entry better than equal widths."""
    entry_x, exit_x, bulge = np.hsplit(trials, 3)
    entry_z, exit_z = section.surface_at(entry_x), section.surface_at(exit_x)
    dip = np.arctan2(entry_z - exit_z, exit_x - entry_x)
    half_angle = bulge * (np.pi / 2 - np.abs(dip))
    radius = np.hypot(exit_x - entry_x, entry_z - exit_z) / (2 * np.sin(half_angle))
    centre_x = entry_x + radius * np.sin(dip + half_angle)
    centre_z = entry_z + radius * np.cos(dip + half_angle)

    angle = dip + half_angle * (1 - (2 * np.arange(count) + 1) / count)
    sine, cosine = np.sin(angle), np.cos(angle)
    # The middle of each slice's chord, and the chord's horizontal length.
    reach = radius * np.cos(half_angle / count)
    x, base = centre_x - reach * sine, centre_z - reach * cosine
    width = 2 * radius * np.sin(half_angle / count) * cosine
    edges = section.surface_at(np.hstack([x - width / 2, exit_x]))

    column_kpa, moment = section.column(x, base)
    soil = section.soil_index_at(x, base)
    return Slices(
        trials=trials,
        centre_x_m=centre_x,
        centre_z_m=centre_z,
        radius_m=radius,
        x_m=x,
        base_m=base,
        top_m=section.surface_at(x),
        rise_m=np.diff(edges, axis=1),
        width_m=width,
        sine=sine,
        cosine=cosine,
        weight_kn=column_kpa * width,
        sway_kn=(column_kpa * (centre_z - base) - moment) * width / radius,
        c_kpa=np.array([each.c_kpa for each in section.soils])[soil],
        tan_phi=np.tan(np.radians([each.phi_deg for each in section.soils]))[soil],
    )


def water_loads(slices: Slices, pressure_head_m: np.ndarray, level_m: np.ndarray) -> Loads:
    """Suction adds no strength."""
    standing_kpa = WATER_KNM3 * np.maximum(level_m - slices.top_m, 0)
    return Loads(
        pore_kpa=WATER_KNM3 * np.maximum(pressure_head_m, 0),
        weight_kn=slices.weight_kn + standing_kpa * slices.width_m,
        thrust_kn=standing_kpa * slices.rise_m,
    )


def loads_of(slices: Slices, water: Water) -> Loads:
    return water_loads(slices, water.pressure_head_m(slices.x_m, slices.base_m), water.level_m(slices.x_m))


def safety_factors(slices: Slices, loads: Loads, method: SlipMethod, kh: float = 0.0) -> np.ndarray:
    """Return each circle's resisting moment over its driving one; inf where it cannot slide."""
    driving = _static_driving(slices, loads) + kh * slices.sway_kn.sum(axis=1)
    slides = driving > 1e-9 * slices.weight_kn.sum(axis=1)
    driving = np.where(slides, driving, 1.0)
    factor = _fellenius_resistance(slices, loads, method, kh) / driving
    if method is SlipMethod.BISHOP:
        factor = _bishop(slices, loads, driving, factor)
    return np.where(slides, factor, np.inf)


def yield_coefficients(slices: Slices, loads: Loads, method: SlipMethod) -> np.ndarray:
    """Return the seismic coefficient that brings each circle's safety factor to 1; negative if it is less."""
    driving, sway = _static_driving(slices, loads), slices.sway_kn.sum(axis=1)
    if method is SlipMethod.BISHOP:
        denominator = slices.cosine + slices.sine * slices.tan_phi
        resisting = _bishop_strength(slices, loads) / np.maximum(denominator, LEAST_BISHOP_DENOMINATOR)
        sound = denominator.min(axis=1) >= LEAST_BISHOP_DENOMINATOR
        return np.where(sound, (resisting.sum(axis=1) - driving) / sway, np.inf)
    # The surplus is piecewise linear in kh, and this slope is never gentler than the true one.
    steepest = sway + (slices.weight_kn * np.maximum(slices.sine, 0) * slices.tan_phi).sum(axis=1)
    kh = np.zeros_like(sway)
    for _ in range(_MOST_ITERATIONS):
        step = (_fellenius_resistance(slices, loads, method, kh[:, None]) - driving - kh * sway) / steepest
        kh += step
        if np.abs(step).max(initial=0) < _TOLERANCE:
            break
    return kh


def _static_driving(slices: Slices, loads: Loads) -> np.ndarray:
    thrust_arm = (slices.centre_z_m - slices.top_m) / slices.radius_m
    return (loads.weight_kn * slices.sine + loads.thrust_kn * thrust_arm).sum(axis=1)


def _fellenius_resistance(
    slices: Slices, loads: Loads, method: SlipMethod, kh: float | np.ndarray
) -> np.ndarray:
    length_m = slices.width_m / slices.cosine
    shaken = kh * slices.weight_kn * slices.sine
    if method is SlipMethod.ORDINARY_FELLENIUS:
        normal = loads.weight_kn * slices.cosine - loads.thrust_kn * slices.sine - loads.pore_kpa * length_m
        normal = normal - shaken
    else:
        # The buoyant weight stands for all the water pressure on the slice, so the thrust is not added.
        normal = np.maximum((loads.weight_kn - loads.pore_kpa * slices.width_m) * slices.cosine - shaken, 0)
    return (slices.c_kpa * length_m + normal * slices.tan_phi).sum(axis=1)


def _bishop_strength(slices: Slices, loads: Loads) -> np.ndarray:
    buoyant_kn = np.maximum(loads.weight_kn - loads.pore_kpa * slices.width_m, 0)
    return slices.c_kpa * slices.width_m + buoyant_kn * slices.tan_phi


def _bishop(slices: Slices, loads: Loads, driving: np.ndarray, first_guess: np.ndarray) -> np.ndarray:
    """Solve Bishop's equation by Newton's method: plain substitution crawls on steep slopes."""
    strength = _bishop_strength(slices, loads) / driving[:, None]
    friction = slices.sine * slices.tan_phi
    factor = np.maximum(first_guess, _TOLERANCE)
    for _ in range(_MOST_ITERATIONS):
        denominator = slices.cosine + friction / factor[:, None]
        bounded = np.maximum(denominator, LEAST_BISHOP_DENOMINATOR)
        share = strength / bounded
        slope = (share * friction / bounded).sum(axis=1) / factor**2
        step = (share.sum(axis=1) - factor) / np.maximum(1 - slope, 0.1)
        factor = np.maximum(factor + step, np.maximum(factor / 2, _TOLERANCE))
        if (np.abs(step) <= _TOLERANCE * np.maximum(factor, 1)).all():
            break
    return np.where(denominator.min(axis=1) >= LEAST_BISHOP_DENOMINATOR, factor, np.inf)
