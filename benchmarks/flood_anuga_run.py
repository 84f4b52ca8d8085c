"""Runs one case in ANUGA's own environment for `flood_speed.py --anuga`, and prints its figures as JSON.

ANUGA gets its fastest settings: the default DE0 scheme, its C time loop, and skipping of dry cells.
"""

from __future__ import annotations

import json
import sys
import time
from typing import Any

import anuga
import numpy as np

# ANUGA keeps no greatest depth by itself, so it is read this often.
_SAMPLE_EVERY_S = 5.0


def build_domain(case: Any) -> tuple[Any, Any]:
    """Two triangles for each cell with a bed, and walls all round. Also return each triangle's cell."""
    rows, columns = np.nonzero(np.isfinite(case["bed_m"]))
    stride = case["bed_m"].shape[1] + 1
    north_west = rows * stride + columns
    north_east, south_west, south_east = north_west + 1, north_west + stride, north_west + stride + 1
    corners = np.column_stack([north_west, south_west, south_east, north_west, south_east, north_east])
    used, triangles = np.unique(corners.ravel(), return_inverse=True)
    points = np.column_stack([used % stride, -(used // stride)]) * float(case["cell_m"])
    domain = anuga.Domain(points, triangles.reshape(-1, 3))
    cells = (np.repeat(rows, 2), np.repeat(columns, 2))
    bed_m = case["bed_m"][cells].astype(float)
    domain.set_store(False)
    domain.set_quantity("elevation", bed_m, location="centroids")
    domain.set_quantity("stage", bed_m + case["depth_m"][cells], location="centroids")
    domain.set_quantity("friction", float(case["manning_n"]))
    domain.set_boundary({"exterior": anuga.Reflective_boundary(domain)})
    domain.set_compute_mode("unified")
    domain.set_use_active_set(True)
    return domain, cells


def main() -> None:
    case = dict(np.load(sys.argv[1]))
    cell_m2 = float(case["cell_m"]) ** 2
    domain, cells = build_domain(case)
    if case["source"].any():
        rates_ms = case["discharges_m3s"] / (case["source"].sum() * cell_m2)
        triangles = np.flatnonzero(case["source"][cells])
        anuga.Rate_operator(domain, lambda t: np.interp(t, case["times_s"], rates_ms), indices=triangles)
    stage, bed = (domain.quantities[name] for name in ("stage", "elevation"))
    deepest_m = np.zeros(len(domain))
    steps, cpu_s = 0, 0.0
    started = time.process_time()
    for now_s in domain.evolve(yieldstep=_SAMPLE_EVERY_S, finaltime=float(case["duration_s"])):
        # Only the stepping is timed: not the set-up before the first yield, nor the sampling.
        cpu_s += time.process_time() - started if now_s > 0 else 0.0
        steps += domain.number_of_steps
        np.maximum(deepest_m, stage.centroid_values - bed.centroid_values, out=deepest_m)
        started = time.process_time()
    flooded_ha = float((deepest_m > 0.1).sum() * cell_m2 / 2e4)
    print(
        json.dumps({"version": anuga.__version__, "cpu_s": cpu_s, "steps": steps, "flooded_ha": flooded_ha})
    )


if __name__ == "__main__":
    main()
