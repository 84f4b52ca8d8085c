"""Time `importdams` through qgis_process on a synthetic national list, as CSV and as XLSX.

Run after `source scripts/environment.sh`: python benchmarks/import_register.py
"""

from __future__ import annotations

import resource
import sqlite3
import tempfile
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np
from timed_tool import time_tool

from tameike_risk.engine.sample.table_downloads import write_register

ROWS = 161_846
PONDS_A_TOWN = 150


def synthetic_dams() -> list[tuple[tuple[float, float], dict[str, Any]]]:
    random = np.random.default_rng(1)
    towns = random.uniform((131, 33), (140, 37), (ROWS // PONDS_A_TOWN + 1, 2))
    dams = []
    for index in range(ROWS):
        town = index // PONDS_A_TOWN
        lon, lat = (towns[town] + random.normal(0, 0.03, 2)).tolist()
        height_m = round(random.lognormal(1.5, 0.4), 1)
        fields = {
            "name": f"仮想池{index % 5000}" + ("（廃止）" if index % 200 == 0 else ""),
            "prefecture": f"仮想県{town // 25}",
            "city": f"仮想市{town}",
            "address": f"大字仮想{index}",
            "height_m": 9999 if index % 20 == 0 else height_m,
            "length_m": round(random.uniform(10, 200)),
            "volume_m3": round(height_m**3 * random.lognormal(3.5, 1)),
            "pond_m2": round(height_m**2 * 200),
        }
        dams.append(((lon, lat), fields))
    return dams


def time_import(register: Path) -> None:
    output = register.with_name(f"{register.suffix[1:]}.gpkg")
    time_tool(register.name, "importdams", INPUT=register, OUTPUT=output)
    with closing(sqlite3.connect(output)) as database:
        (rows,) = database.execute("SELECT feature_count FROM gpkg_ogr_contents").fetchone()
    peak_mb = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
    print(f"  {rows:,} rows written; peak memory so far {peak_mb:.0f} MB")


def main() -> None:
    dams = synthetic_dams()
    with tempfile.TemporaryDirectory() as folder:
        for name in ("register.csv", "register.xlsx"):
            write_register(Path(folder, name), dams)
            time_import(Path(folder, name))


if __name__ == "__main__":
    main()
