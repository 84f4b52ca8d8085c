"""Measure how damage varies with the breach's peak outflow, for the default of the rank intervals.

    python benchmarks/peak_exponent.py KAKEGAWA_FOLDER

Every tenth pond of the study area is simulated with its peak divided, then multiplied, by its scatter.
"""

from __future__ import annotations

import sys
from pathlib import Path

import geopandas
import numpy as np

from tameike_risk.engine.decision.ranges import Ranges
from tameike_risk.engine.study.api import assess
from tameike_risk.engine.study.assess_settings import AssessSettings
from tameike_risk.engine.study.breaching.breach_settings import BreachSettings


def main(folder: Path) -> None:

    ponds, factor = geopandas.read_file(folder / "ponds.geojson").iloc[::10], Ranges().breach_peak_factor
    inputs = [
        next(folder.glob(name)) for name in ("dem10b*.tif", "landuse_100m.tif", "tblT001100*", "rainfall.csv")
    ]
    low, high = (
        assess(ponds, *inputs, settings=AssessSettings(breach=BreachSettings(peak_factor=scale)))[
            "damage_jpy"
        ]
        for scale in (1 / factor, factor)
    )
    exponents = np.log(high / low) / np.log(factor**2)
    quartiles = ", ".join(f"{value:.2f}" for value in np.nanquantile(exponents, [0.25, 0.5, 0.75]))
    print(f"{len(ponds)} ponds: quartiles of the exponent {quartiles}")
    print(f"of their total damage: {np.log(high.sum() / low.sum()) / np.log(factor**2):.2f}")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
