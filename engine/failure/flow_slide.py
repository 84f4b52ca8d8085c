"""The stability of an embankment after its saturated soil has liquefied.

Only circles that cut the crest count: a liquefied toe sloughs at almost any strength, but that does not
release the pond. They are few enough for a search of about a millisecond.
"""

from __future__ import annotations

import math
from dataclasses import replace
from itertools import product

import numpy as np

from .section import Section
from .slices import WaterLine, cut_slices, safety_factors, water_loads
from .slip_method import SlipMethod

_SLICES = 16
# A circle is a point of the unit cube: where it enters, where it leaves (0.5 is the toe), and how deep it
# goes (0.5 just touches the bottom of the liquefied soil, as the critical circle mostly does).
_GRID = np.array(list(product((0, 0.15, 0.3, 0.5, 0.75, 1), (0.4, 0.43, 0.455, 0.475, 0.49, 0.5), (0.5,))))
_FINE_GRID = np.array(list(product(np.linspace(0, 1, 9), np.linspace(0.05, 1, 20), np.linspace(0.1, 1, 19))))
_PATTERN = np.array(list(product((0, -1, 1), repeat=3)))
_STEP = np.array([0.1, 0.015, 0.04])


def seepage_line(section: Section, pool_m: float) -> WaterLine:
    """Dupuit's parabola from the pond's edge to Schaffernak's exit point on the downstream slope."""
    pond_side = section.pond_side(section.x_m)
    edge_x_m = float(np.interp(pool_m, np.maximum.accumulate(section.z_m[pond_side]), section.x_m[pond_side]))
    toe_x_m, ground_m = section.toe_x_m, section.crest_m - section.height_m
    slope = (toe_x_m - section.crest_x_m[1]) / section.height_m
    depth_m, path_m = max(pool_m - ground_m, 0.0), toe_x_m - edge_x_m
    run_m = path_m - math.sqrt(max(path_m**2 - (slope * depth_m) ** 2, 0.0))
    exit_m = run_m / max(slope, 1e-6)
    points = [
        (
            edge_x_m + share * (path_m - run_m),
            ground_m + math.sqrt(depth_m**2 * (1 - share) + exit_m**2 * share),
        )
        for share in (0.0, 0.25, 0.5, 0.75, 1.0)
    ]
    return WaterLine((*points, (toe_x_m, ground_m)))


def crest_safety_factor(
    section: Section,
    water: WaterLine,
    strength_ratio: float,
    layer_m: tuple[float, float],
    low_enough: float = 0.0,
) -> float:
    """Return the lowest safety factor of a downstream slide through the crest.

    Saturated soil between the two levels of `layer_m` keeps `strength_ratio` x its effective vertical stress.
    The search stops early at a factor under `low_enough`.
    """
    # A single layer is easy to miss, so it gets many more circles than a bank that liquefies as a whole.
    whole_bank = layer_m[1] >= section.crest_m and abs(section.crest_m - section.height_m - layer_m[0]) < 1e-6
    circles, moves = (_GRID, 3) if whole_bank and not section.zones else (_FINE_GRID, 4)
    for move in range(moves + 1):
        factors = circle_safety_factors(section, water, strength_ratio, layer_m, circles)
        if factors.min() < low_enough or (move and factors.argmin() == 0):
            break
        circles = np.clip(circles[factors.argmin()] + _PATTERN * _STEP, (0, 0.02, 0.02), 1)
    return float(factors.min())


def circle_safety_factors(
    section: Section,
    water: WaterLine,
    strength_ratio: float,
    layer_m: tuple[float, float],
    circles: np.ndarray,
) -> np.ndarray:
    (crest_start, crest_end), toe = section.crest_x_m, section.toe_x_m
    first_entry = max(crest_start - section.height_m, section.x_m[0])
    entry_x = crest_end + circles[:, 0] * (first_entry - crest_end)
    exit_x = np.interp(circles[:, 1], (0, 0.5, 1), (crest_end, toe, section.x_m[-1]))
    touching, depth = _touching_bulge(section, entry_x, exit_x, layer_m[0]), 2 * circles[:, 2]
    bulge = np.where(depth <= 1, depth * touching, touching + (depth - 1) * (1 - touching))
    slices = cut_slices(section, np.column_stack([entry_x, exit_x, bulge]), _SLICES)
    level_m = water.level_m(slices.x_m)
    loads = water_loads(slices, level_m - slices.base_m, level_m)
    stress_kpa = np.maximum(loads.weight_kn / slices.width_m - loads.pore_kpa, 0)
    residual_kpa = np.minimum(strength_ratio * stress_kpa, slices.c_kpa + stress_kpa * slices.tan_phi)

    # The share of each slice's base that lies in the liquefied soil.
    half_m = np.maximum(slices.width_m * np.abs(slices.sine) / slices.cosine / 2, 1e-6)
    top_m = np.minimum(slices.base_m + half_m, np.minimum(level_m, layer_m[1]))
    share = np.maximum(top_m - np.maximum(slices.base_m - half_m, layer_m[0]), 0) / (2 * half_m)
    weakened = replace(
        slices,
        c_kpa=slices.c_kpa + share * (residual_kpa - slices.c_kpa),
        tan_phi=(1 - share) * slices.tan_phi,
    )
    inside = ((slices.top_m >= slices.base_m) & (slices.base_m >= section.base_m)).all(axis=1)
    return np.where(inside, safety_factors(weakened, loads, SlipMethod.MODIFIED_FELLENIUS), np.inf)


def _touching_bulge(section: Section, entry_x: np.ndarray, exit_x: np.ndarray, level_m: float) -> np.ndarray:
    """Return the bulge of the circle whose lowest point is at `level_m`, or the nearest that exists."""
    entry_z = section.surface_at(entry_x)
    run, fall = exit_x - entry_x, entry_z - section.surface_at(exit_x)
    rest = 2 * (entry_z - level_m) - fall
    half_angle = np.arctan2(rest, run) + np.arccos(np.minimum(np.hypot(run, fall) / np.hypot(run, rest), 1))
    return np.asarray(np.clip(half_angle / (np.pi / 2 - np.abs(np.arctan2(fall, run))), 0.05, 1))
