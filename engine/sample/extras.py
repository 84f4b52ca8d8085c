"""Inputs for `flood`, `countermeasures` and `legalscreening`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from . import plan
from .district import District, lonlat
from .terrain import centre_line_m
from .writing import write_csv, write_geojson

_VALLEY = "middle"
_HYDROGRAPH = ((0, 0), (60, 80), (300, 40), (900, 0))


def write_flood_sample(folder: Path, district: District) -> None:
    """A flood wave in the middle valley, with gauges on its way through the town."""

    def on_stream(name: str, north_m: float) -> tuple[Any, dict[str, Any]]:
        return _place(district, float(centre_line_m(_VALLEY, north_m)), north_m), {"name": name}

    write_geojson(folder / "inflow.geojson", "Point", [on_stream("流入点", 1550)])
    write_geojson(folder / "gauges.geojson", "Point", [on_stream("谷口", 1150), on_stream("町中", 700)])
    write_csv(folder / "hydrograph.csv", [("time_s", "q_m3s"), *_HYDROGRAPH])


def write_decision_sample(folder: Path, district: District) -> None:
    options: list[tuple[Any, ...]] = [("dam_id", "option", "cost_jpy", "p_after")]
    for fields in (pond.fields for pond in district.ponds):
        face_m2 = fields["height_m"] * fields["length_m"]
        options += [
            (fields["dam_id"], "spillway", int(round(8e6 + 2.5e7 * fields["catch_km2"], -5)), 1 / 200),
            (fields["dam_id"], "repair", int(round(3e7 + 2e5 * face_m2, -5)), 1 / 1000),
        ]
        if fields["volume_m3"] < 10_000:
            options.append((fields["dam_id"], "decommission", int(round(1e7 + 4e4 * face_m2, -5)), 0))
    write_csv(folder / "options.csv", options)
    facilities = [
        (_place(district, east_m, north_m), {"name": name, "kind": kind})
        for name, kind, east_m, north_m in plan.FACILITIES
    ]
    write_geojson(folder / "facilities.geojson", "Point", facilities)


def _place(district: District, east_m: float, north_m: float) -> tuple[float, float]:
    return lonlat(district.grid.west + east_m, district.grid.bounds.south + north_m)
