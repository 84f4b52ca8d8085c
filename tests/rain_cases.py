"""Small tables for the tests of overflow, ranking and decisions."""

import csv

from shapely.geometry import Point

from tameike_risk.engine.study.dam_table import DamTable
from tameike_risk.engine.study.hydrology.rainfall import Rainfall
from tameike_risk.engine.table import Table

PERIODS_YR = (10, 50, 100, 200, 400)
# Shibata et al. (2021), Tables 1 and 8 to 10: catchment km2, spillway m3/s, the five peak inflows,
# return period of slip, damage in million JPY, rank.
SHIBATA = {
    "A": (0.32, 1.96, (3.73, 4.89, 5.38, 5.87, 6.36), 400, 11670, 1),
    "B": (0.20, 2.85, (2.33, 3.05, 3.36, 3.67, 3.97), 400, 18642, 4),
    "C": (2.50, 25.40, (27.90, 34.20, 36.61, 38.79, 40.85), 400, 18495, 2),
    "D": (0.72, None, (8.83, 11.17, 12.16, 13.13, 14.12), 400, 3476, 3),
    "E": (0.193, 3.04, (2.62, 3.66, 4.14, 4.62, 5.10), 400, 10, 9),
    "F": (0.709, 0.23, (8.89, 12.04, 13.37, 14.67, 15.92), 400, 338, 5),
    "G": (0.23, 11.30, (2.77, 3.64, 4.01, 4.37, 4.74), 400, 9233, 8),
    "H": (0.54, 11.45, (6.50, 8.55, 9.42, 10.27, 11.14), 400, 54457, 6),
    "I": (0.03, 23.27, (0.32, 0.40, 0.43, 0.45, 0.48), 50, 16, 10),
    "J": (0.01, 3.00, (0.12, 0.15, 0.17, 0.18, 0.20), 400, 22890, 7),
}


def rain_rows(station="Gauge", hourly=(60, 80), daily=(160, 240), periods=(10, 100)):
    """By default the hourly rain is 40 + 20 log10(T) mm."""
    return [
        {"station": station, "duration_h": hours, "return_yr": years, "rain_mm": depth_mm}
        for hours, depths_mm in ((1, hourly), (24, daily))
        for years, depth_mm in zip(periods, depths_mm)
    ]


def shibata_dams():
    return [
        {
            "dam_id": name,
            "station": name,
            "catch_km2": area_km2,
            "spill_m3s": capacity_m3s,
            "p_slip": 1 / slip_yr,
            "damage_jpy": million_jpy * 1e6,
        }
        for name, (area_km2, capacity_m3s, _, slip_yr, million_jpy, _) in SHIBATA.items()
    ]


def shibata_rain():
    """The paper prints no hourly rain, so each dam gets the rain that gives its printed inflows."""
    return [
        row
        for name, (area_km2, _, inflows_m3s, *_) in SHIBATA.items()
        for row in rain_rows(name, [3.6 * flow / (0.75 * area_km2) for flow in inflows_m3s], (), PERIODS_YR)
    ]


def table(rows, name="table", lonlats=None):
    columns = dict.fromkeys((key for row in rows for key in row), object)
    points = lonlats and [Point(lonlat) for lonlat in lonlats]
    return Table(name, columns, [dict.fromkeys(columns) | row for row in rows], points, "EPSG:6668")


def dam_table(*rows, lonlats=None):
    return DamTable(table(rows, "dams", lonlats))


def rainfall(rows=None, record=None):
    return Rainfall.read(table(rows or rain_rows(), "rain"), record and table(record, "record"))


def write_csv(path, rows, encoding="utf-8"):
    with path.open("w", encoding=encoding, newline="") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(key for row in rows for key in row)))
        writer.writeheader()
        writer.writerows(rows)
    return path
