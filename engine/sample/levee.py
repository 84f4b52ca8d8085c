"""Synthetic inputs for the levee tool: a bank three kilometres long, its floods and its damage."""

from __future__ import annotations

import math
from pathlib import Path

import numpy as np

from .writing import write_csv, write_geojson

_SEGMENTS, _PER_SECTION, _LENGTH_M = 15, 5, 200.0
_DEGREES_PER_M = 1 / 91_700
_RATING_A = 30.0
# Location and scale of a Gumbel law, in m3/s.
_CLIMATES = {"past": (380.0, 125.0), "future": (430.0, 160.0)}
_RETURN_PERIODS_YR = (1.5, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 10_000, 100_000)
_BANK_HEIGHT_M = {"A": 6.6, "B": 6.3, "C": 6.0}
_DAMAGE_JPY = {"A": 4e8, "B": 2.6e9, "C": 1.1e9}


def write_levee_sample(folder: Path, upstream_end: tuple[float, float]) -> None:
    """The bank runs east from `upstream_end`, a longitude and latitude."""
    random = np.random.default_rng(7)
    corners = [
        (upstream_end[0] + step * _LENGTH_M * _DEGREES_PER_M, upstream_end[1] + 0.0006 * math.sin(step / 2.5))
        for step in range(_SEGMENTS + 1)
    ]
    segments = []
    for place in range(_SEGMENTS):
        bed_m, section = round(6 - 0.25 * place, 2), "ABC"[place // _PER_SECTION]
        fields = {
            "seg_id": f"L{place + 1:02}",
            "branch": "見本川",
            "section": section,
            "kp_km": round((_SEGMENTS - place) * _LENGTH_M / 1000, 1),
            "crest_m": round(bed_m + _BANK_HEIGHT_M[section] + random.normal(0, 0.1), 2),
            "crest_sd": 0.05,
            "rating_a": _RATING_A,
            "rating_b": -bed_m,
            "base_m": bed_m + 1,
            "level_bias": 0.0,
            "level_sd": 0.29,
            "slope_dn": 2.0,
            "cover": "average" if place % 4 == 3 else "good",
            "damage_jpy": _DAMAGE_JPY[section],
        }
        segments.append((corners[place : place + 2], fields))
    write_geojson(folder / "segments.geojson", "LineString", segments)

    statistics = [
        (climate, years, round(location - scale * math.log(-math.log1p(-1 / years))))
        for climate, (location, scale) in _CLIMATES.items()
        for years in _RETURN_PERIODS_YR
    ]
    write_csv(folder / "discharge.csv", [("climate", "return_yr", "q_m3s"), *statistics])

    floods = []
    for flood in range(1, 21):
        peak_m3s, peak_h, sharpness = (
            random.uniform(900, 1100),
            random.integers(10, 20),
            random.uniform(2, 25),
        )
        for hour in range(61):
            wave = (hour / peak_h * math.exp(1 - hour / peak_h)) ** sharpness
            floods.append((flood, hour, round(30 + (peak_m3s - 30) * wave, 1)))
    write_csv(folder / "floods.csv", [("flood", "time_h", "q_m3s"), *floods])
