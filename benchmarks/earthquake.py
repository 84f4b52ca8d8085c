"""Time 20,000 synthetic dams through `liquefaction` and `seismic`, each with its own J-SHIS mesh.

    python benchmarks/earthquake.py [DAMS]

The tools run under qgis_process, so the times include starting QGIS, all reading and writing, and the report.
"""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

import numpy as np
from timed_tool import time_tool

from tameike_risk.engine.sample.earthquake import write_earthquake_sample
from tameike_risk.engine.sample.writing import write_geojson


def write_dams(path: Path, sites: np.ndarray, with_n: bool) -> Path:
    """No two dams are alike, so that nothing is saved by a cache."""
    random = np.random.default_rng(2)
    ranges = {"height_m": (3, 15), "freeboard": (0.6, 1.4), "ky_g": (0.05, 0.4), "arv": (0.8, 2)}
    ranges |= {"spt_n": (2, 25), "fines_pct": (5, 40)} if with_n else {}
    features = [
        (site, {"dam_id": f"D{number}", **{name: random.uniform(*span) for name, span in ranges.items()}})
        for number, site in enumerate(sites)
    ]
    write_geojson(path, "Point", features)
    return path


def main(count: int) -> None:
    sites = np.random.default_rng(1).uniform((134.4, 34.7), (135.2, 35.2), (count, 2))
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_earthquake_sample(folder, sites.tolist())
        print(f"{count:,} dams in {len(list((folder / 'jshis').iterdir())):,} meshes")
        plain, with_n = (write_dams(folder / f"dams{n}.geojson", sites, bool(n)) for n in (0, 1))
        shared = {"HAZARD": folder / "jshis", "REPORT": folder / "report.html"}
        settlement, first = {"SETTLEMENT": folder / "settlement.csv"}, folder / "first.gpkg"
        time_tool("liquefaction", "liquefaction", DAMS=with_n, OUTPUT=first, **shared, **settlement)
        for label, inputs in (
            ("seismic on that output", {"DAMS": first, **settlement}),
            ("seismic, deformation alone", {"DAMS": plain}),
            ("seismic, searching each dam for a slide after liquefaction", {"DAMS": with_n}),
        ):
            time_tool(label, "seismic", OUTPUT=folder / "second.gpkg", **inputs, **shared)


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 20_000)
