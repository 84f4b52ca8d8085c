"""The solver alone on Kakegawa's ponds at 10 m: its time, and what its short cuts do to the damage.

source scripts/environment.sh; python benchmarks/flood_tuning.py [--every 10] [--numpy-every 1]
"""

from __future__ import annotations

import argparse
import time
from dataclasses import replace
from typing import Any
from unittest import mock

import numpy as np
from real_data import DATA

from tameike_risk.engine.errors import DamError
from tameike_risk.engine.flood.problem import FloodProblem
from tameike_risk.engine.flood.solver import prepare, simulate
from tameike_risk.engine.formats.estat import read_estat
from tameike_risk.engine.formats.vector import read_vector
from tameike_risk.engine.gis.grid import Grid
from tameike_risk.engine.gis.raster import open_raster
from tameike_risk.engine.jit import set_numba_enabled
from tameike_risk.engine.progress import LOGGED
from tameike_risk.engine.study.breaching import flood_task
from tameike_risk.engine.study.breaching.breach_plan import BreachInputs, BreachPlan, open_terrain
from tameike_risk.engine.study.breaching.breach_settings import BreachSettings
from tameike_risk.engine.study.dam_table import DamTable
from tameike_risk.engine.study.ground.landuse import LandUse
from tameike_risk.engine.study.losses.pricing import Pricer

FOLDER = DATA / "japan" / "study-kakegawa"
# Textbook settings: no ground sleeps once wetted, since a micrometre of water still flows, and half the step.
UNTUNED = {"film_m": 1e-6, "courant": 0.45}


def breach_problems(every: int) -> tuple[list[FloodProblem], Grid, Pricer]:
    """The problems exactly as `breach` poses them. Posing them also fills the terrain's cache."""
    dams = DamTable(read_vector(FOLDER / "ponds.geojson"))
    landuse = LandUse.open(FOLDER / "landuse_100m.tif", LOGGED)
    pricer = Pricer.open(landuse, [read_estat([FOLDER / "tblT001100S5238.zip"], LOGGED)])
    inputs = BreachInputs(open_raster(FOLDER / "dem10b_5238-00-01-10-11.tif"), landuse)
    settings = BreachSettings(cell_m=10.0)
    terrain = open_terrain(dams, inputs, settings, "")
    plan = BreachPlan(dams, inputs, settings, terrain, LOGGED)
    with mock.patch.object(flood_task, "simulate", wraps=simulate) as watched:
        for index in range(0, len(dams.table), every):
            try:
                flood_task.run_flood(terrain, plan.task(index))
            except DamError as error:
                print(f"{dams.dams[index].label}: {error}")
    return [call.args[0] for call in watched.call_args_list], terrain.grid, pricer


def measure(name: str, problems: list[FloodProblem], grid: Grid, pricer: Pricer, **changes: Any) -> Any:
    """Print the time a pond, and return each pond's damage."""
    figures = []
    for problem in problems:
        started = time.process_time()
        result = simulate(replace(problem, **changes))
        cpu_s = time.process_time() - started
        x, y = grid.centres(result.cells.rows, result.cells.columns)
        damage_jpy = pricer.price(grid.crs, x, y, grid.cell_x**2, result.max_depth_m).total_jpy
        figures.append((cpu_s, result.steps, result.cell_updates, result.mass_error, damage_jpy or 0.0))
    times_s, steps, updates, mass_errors, damages_jpy = np.array(figures).T
    print(
        f"{name}: {times_s.mean():.3f} CPU s a pond "
        f"(median {np.median(times_s):.3f}, most {times_s.max():.2f}), "
        f"{steps.mean():.0f} steps, {updates.sum() / times_s.sum() / 1e6:.0f} million cell updates/s, "
        f"worst mass error {mass_errors.max():.0e}",
        flush=True,
    )
    return damages_jpy


def compare(name: str, damages_jpy: Any, reference_jpy: Any) -> None:
    priced = reference_jpy > 0
    changes = np.abs(damages_jpy[priced] / reference_jpy[priced] - 1)
    print(
        f"  damage against {name}: total {damages_jpy.sum() / reference_jpy.sum() - 1:+.3%}; "
        f"by pond, median {np.median(changes):.3%}, 95th percentile {np.percentile(changes, 95):.3%}, "
        f"most {changes.max():.3%}"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--every", type=int, default=1, help="take every nth pond")
    parser.add_argument("--numpy-every", type=int, default=5, help="of those, run every nth without Numba")
    options = parser.parse_args()
    if prepare() != "numba":
        raise SystemExit("This benchmark needs a working Numba.")
    problems, grid, pricer = breach_problems(options.every)
    print(f"{len(problems)} ponds")
    untuned_jpy = measure("Untuned", problems, grid, pricer, **UNTUNED)
    tuned_jpy = measure("Numba", problems, grid, pricer)
    compare("untuned", tuned_jpy, untuned_jpy)
    some = problems[:: options.numpy_every]
    print(f"{len(some)} of them")
    some_jpy = measure("Numba", some, grid, pricer)
    set_numba_enabled(False)
    compare("Numba", measure("NumPy", some, grid, pricer), some_jpy)


if __name__ == "__main__":
    main()
