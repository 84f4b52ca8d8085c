"""Time 200 synthetic bank segments x 5,000 trials x 50 discharges through `levee`.

    python benchmarks/levee.py

The tool runs under qgis_process, so the times include starting QGIS, all outputs and the report.
"""

from __future__ import annotations

import tempfile
from pathlib import Path

import numpy as np
from timed_tool import time_tool

from tameike_risk.engine.sample.levee import write_levee_sample
from tameike_risk.engine.sample.writing import write_csv


def main() -> None:
    random = np.random.default_rng(1)
    segments = [
        (
            place // 8,
            place,
            *random.uniform((6, 28, 1.5), (7, 32, 3)),
            0,
            1,
            ("good", "average", "poor")[place % 3],
        )
        for place in range(200)
    ]
    discharges = [(q_m3s, np.exp(-(q_m3s - 500) / 130)) for q_m3s in np.geomspace(600, 2200, 50)]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_levee_sample(folder, (134.5, 34.5))
        headings = ("section", "order", "crest_m", "rating_a", "slope_dn", "rating_b", "base_m", "cover")
        write_csv(folder / "segments.csv", [headings, *segments])
        write_csv(folder / "discharge.csv", [("q_m3s", "p_exceed"), *discharges])
        parameters = {
            "SEGMENTS": folder / "segments.csv",
            "DISCHARGE": folder / "discharge.csv",
            "TRIALS": 5000,
            "LEVELS": 50,
            "OUTPUT": folder / "output.gpkg",
            "FRAGILITY": folder / "fragility.gpkg",
            "REPORT": folder / "report.html",
        }
        time_tool("cosine floods", "levee", **parameters)
        time_tool(
            "three classes of simulated floods", "levee", HYDROGRAPHS=folder / "floods.csv", **parameters
        )


if __name__ == "__main__":
    main()
