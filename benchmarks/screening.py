"""How much of Kakegawa's true top 30 the screening mode finds, and at what share of the cost.

python benchmarks/screening.py
"""

from __future__ import annotations

import tempfile
import time
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from kakegawa_study import AREA, DEM, LANDUSE

from tameike_risk.engine.decision.surface_settings import SurfaceForm, SurfaceSettings
from tameike_risk.engine.flood.solver import prepare
from tameike_risk.engine.formats.estat import read_estat
from tameike_risk.engine.formats.text import read_table
from tameike_risk.engine.formats.vector import read_vector
from tameike_risk.engine.gis.raster import open_raster
from tameike_risk.engine.progress import LOGGED, Silent
from tameike_risk.engine.study.assess import AssessInputs, assess_dams
from tameike_risk.engine.study.assess_settings import AssessSettings
from tameike_risk.engine.study.breaching.breach import BreachOutputs
from tameike_risk.engine.study.breaching.breach_settings import BreachSettings
from tameike_risk.engine.study.dam_table import DamTable
from tameike_risk.engine.study.ground.landuse import LandUse
from tameike_risk.engine.study.hydrology.rainfall import Rainfall
from tameike_risk.engine.study.losses.exposure.index import Exposure
from tameike_risk.engine.study.prediction.responsesurface import DETAILED, predict_damage
from tameike_risk.engine.study.prediction.surface_factors import derive_factors
from tameike_risk.engine.table import Row

TOP = 30
PROGRESS = Silent(LOGGED)
EVERY_DAM = AssessSettings(breach=BreachSettings(cell_m=10, threads=1))
SCREENING = replace(EVERY_DAM, screening=True)
VARIANTS = {
    "defaults": SCREENING,
    "linear form": replace(SCREENING, surface=SurfaceSettings(SurfaceForm.LINEAR)),
    "sample 21, top 30": replace(SCREENING, screening_sample=21, screening_top=30),
}


def top(rows: Sequence[Row], known_spillways: bool = False) -> set[str]:
    ranked = [row for row in rows if row["rank"] and not (known_spillways and row["p_basis"] == "unknown")]
    return {row["dam_id"] for row in sorted(ranked, key=lambda row: row["rank"])[:TOP]}


def timed(inputs: AssessInputs, settings: AssessSettings) -> tuple[DamTable, float]:
    """Each run has a study folder of its own, so that it pays for all of its floods."""
    with tempfile.TemporaryDirectory() as study:
        started = time.process_time()
        dams = assess_dams(inputs, settings, BreachOutputs(Path(study)), None, PROGRESS).dams
        return dams, time.process_time() - started


def print_fits(inputs: AssessInputs, simulated: DamTable) -> None:
    exposure = Exposure.build(inputs.landuse, inputs.statistics, PROGRESS)
    started = time.process_time()
    factors = derive_factors(simulated, inputs.dem, exposure, SurfaceSettings(), PROGRESS)
    print(f"factors: {1000 * (time.process_time() - started) / len(factors.rows):.0f} ms a dam")
    for form in SurfaceForm:
        surface = predict_damage(
            simulated, replace(factors, settings=SurfaceSettings(form)), PROGRESS
        ).surface
        print(
            f"{form.value}, all dams: r2 {surface.r2:.2f}, q2 {surface.q2:.2f}, bias {surface.smearing:.1f}"
        )


def main() -> None:
    inputs = AssessInputs(
        DamTable(read_vector(AREA / "ponds.geojson")),
        open_raster(DEM),
        LandUse.open(LANDUSE),
        [read_estat([AREA / "tblT001100S5238.zip"], PROGRESS)],
        Rainfall.read(read_table(AREA / "rainfall.csv")),
    )
    print("solver:", prepare(PROGRESS))
    full, full_s = timed(inputs, EVERY_DAM)
    print(f"every dam: {full_s:.0f} s of CPU")
    print_fits(inputs, full)
    for name, settings in VARIANTS.items():
        dams, seconds = timed(inputs, settings)
        rows, truth = dams.table.rows, full.table.rows
        print(
            f"{name}: {sum(row['dmg_basis'] == DETAILED for row in rows)} of {len(rows)} dams simulated, "
            f"{seconds / full_s:.0%} of the CPU time; {len(top(rows) & top(truth))} of the top {TOP}, "
            f"{len(top(rows, True) & top(truth, True))} of the top {TOP} with a known spillway",
            flush=True,
        )


if __name__ == "__main__":
    main()
