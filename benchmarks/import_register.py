"""Time `importdams` through qgis_process on a synthetic national list, as CSV and as XLSX.

Run after `source scripts/environment.sh`: python benchmarks/import_register.py
"""

from __future__ import annotations

import os
import sqlite3
import subprocess
import tempfile
import time
from contextlib import closing
from pathlib import Path
from typing import Any

import numpy as np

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
    command = [
        os.environ["QGIS_PROCESS"],
        "run",
        "tameike:importdams",
        "--",
        f"INPUT={register}",
        f"OUTPUT={output}",
    ]
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    wall_s = time.perf_counter() - start
    if status:
        raise SystemExit(f"failed: {' '.join(command)}")
    with closing(sqlite3.connect(output)) as database:
        (rows,) = database.execute("SELECT feature_count FROM gpkg_ogr_contents").fetchone()
    print(
        f"{register.name}: {rows:,} rows, {wall_s:.1f} s wall, {usage.ru_utime + usage.ru_stime:.1f} s CPU, "
        f"{usage.ru_maxrss / 1024:.0f} MB peak"
    )


def main() -> None:
    dams = synthetic_dams()
    with tempfile.TemporaryDirectory() as folder:
        for name in ("register.csv", "register.xlsx"):
            write_register(Path(folder, name), dams)
            time_import(Path(folder, name))


if __name__ == "__main__":
    main()
