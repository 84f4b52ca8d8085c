"""Time 20,000 synthetic dams through ranking, the budget choice, the rank intervals and the survey list.

    python benchmarks/decisions.py [DAMS]

The tools run under qgis_process, so the times include starting QGIS, all reading and writing, and the report.
"""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

import numpy as np
from timed_tool import time_tool

from tameike_risk.engine.sample.writing import write_geojson

RAIN = "station,duration_h,return_yr,rain_mm\nsynthetic,1,10,58\nsynthetic,1,400,99\n"
UNIT_COSTS = {"SPILLWAY_JPY": 2e7, "SPILLWAY_JPY_PER_M3S": 3e6, "REPAIR_JPY": 1.2e8}
UNIT_COSTS |= {"DECOMMISSION_JPY": 4e7, "DECOMMISSION_JPY_PER_M3": 5e3}


def write_inputs(folder: Path, count: int) -> None:
    """One spillway in five is unknown."""
    random, features, options = np.random.default_rng(1), [], ["dam_id,option,cost_jpy,p_after"]
    for number, site in enumerate(random.uniform((134.4, 34.7), (135.2, 35.2), (count, 2))):
        catch_km2 = random.lognormal(-1.6, 0.8)
        dam = {"dam_id": f"D{number}", "catch_km2": catch_km2, "volume_m3": random.lognormal(8.5, 1.2)}
        dam["spill_m3s"] = 19 * catch_km2 * random.lognormal(-0.3, 0.5) if number % 5 else None
        features.append((site, dam | {"damage_jpy": random.lognormal(19, 1.6)}))
        for name, median_jpy, p_after in (("small", 2e7, 0.01), ("middling", 5e7, 0.001), ("large", 1e8, 0)):
            options.append(f"D{number},{name},{median_jpy * random.lognormal(0, 0.5):.0f},{p_after}")
    write_geojson(folder / "dams.geojson", "Point", features)
    (folder / "options.csv").write_text("\n".join(options), encoding="utf-8")
    (folder / "rain.csv").write_text(RAIN, encoding="utf-8")


def main(count: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_inputs(folder, count)
        flooded, ranked, planned, last = (folder / f"{step}.gpkg" for step in range(4))
        rain, report = folder / "rain.csv", folder / "report.html"
        time_tool("overflow", "overflow", DAMS=folder / "dams.geojson", RAINFALL=rain, OUTPUT=flooded)
        time_tool("rank", "rank", DAMS=flooded, OUTPUT=ranked)
        shared = {"DAMS": ranked, "BUDGET": 5e6 * count + 1234, "OUTPUT": planned, "REPORT": report}
        time_tool(
            "three options a dam from a table", "countermeasures", OPTIONS=folder / "options.csv", **shared
        )
        time_tool("three options a dam, recomputed", "countermeasures", RAINFALL=rain, **UNIT_COSTS, **shared)
        time_tool("rank intervals, 1,000 trials", "uncertainty", DAMS=ranked, OUTPUT=last, REPORT=report)
        time_tool("survey list", "survey", DAMS=planned, OUTPUT=last, REPORT=report)


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 20_000)
