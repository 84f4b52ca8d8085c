"""Times the slip analysis on one core, and shows that its mesh and time step are converged.

source scripts/environment.sh; python benchmarks/slip_speed.py [--speed-only]
"""

from __future__ import annotations

import argparse
import datetime
import sys
import time
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np

from tameike_risk.engine.failure.seepage.bank import BankSeepage
from tameike_risk.engine.failure.slip_method import SlipMethod
from tameike_risk.engine.failure.slip_search import SearchRules
from tameike_risk.engine.failure.slip_storms import respond_to_storms
from tameike_risk.engine.study.stability.slip import SlipAnalysis, assess_slip
from tameike_risk.engine.study.stability.slip_settings import SlipSettings

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))
from rain_cases import dam_table
from slip_cases import PAPER_DAMS, paper_rainfall

TARGET_S, TARGET_CHANGE = 5.0, 0.01
WEAK = {"gamma_knm3": 19.35, "c_kpa": 5, "phi_deg": 30, "k_ms": 1e-5}
# Rain moves a low bank of permeable soil the most, so it is the hardest case to converge.
DAMS = PAPER_DAMS | {"weak 3 m": PAPER_DAMS["G"] | WEAK | {"height_m": 3}}


def long_storm() -> list[dict[str, Any]]:
    """Synthetic showers for 83 hours, the length of the paper's storms."""
    rain_mm = np.pad(np.random.default_rng(0).gamma(0.8, 6, 83), 72)
    start = datetime.datetime(2000, 7, 1)
    return [
        {
            "station": "Kure",
            "time": start + datetime.timedelta(hours=hour),
            "duration_h": 1,
            "rain_mm": depth_mm,
        }
        for hour, depth_mm in enumerate(rain_mm.tolist(), start=1)
    ]


def timed(dam: dict[str, Any], settings: SlipSettings, record: Any = None) -> tuple[float, SlipAnalysis]:
    """Return the CPU time of routing, meshing, seepage and search for all five return periods."""
    started_s = time.process_time()
    analysis = assess_slip(dam_table(dam), paper_rainfall(record), settings).analyses[0]
    return time.process_time() - started_s, analysis


def refined_change(analysis: SlipAnalysis, mesh: float = 1, steps: float = 1, slices: int = 50) -> float:
    """Return how far refining moves the lowest safety factor of the 400-year storm."""
    seepage = BankSeepage(analysis.embankment.section, analysis.embankment.full_pool_m, mesh)
    rules = SearchRules(slices=slices)
    (response,) = respond_to_storms(seepage, seepage.steady(), analysis.loadings[-1:], rules, steps)
    return response.lowest - analysis.responses[-1].lowest


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--speed-only", action="store_true")
    converge = not parser.parse_args().speed_only
    settings = SlipSettings()
    print("dam       nodes steps  CPU s  balance  Fs 400 | change with: mesh / 2  step / 4  both, 200 slices")
    times_s, changes = [], []
    cases = [*((name, dam, None) for name, dam in DAMS.items()), ("B, 83 h", PAPER_DAMS["B"], long_storm())]
    for name, dam, record in cases:
        seconds, analysis = timed(dam, settings, record)
        times_s.append(seconds)
        balance = max(response.balance_error for response in analysis.responses)
        line = f"{name:9} {len(analysis.start.mesh.x_m):5} {len(analysis.responses[0].time_s) - 1:5} "
        line += f"{seconds:6.2f} {balance:8.0e} {analysis.lowest:7.3f} |"
        if converge:
            refinements = ({"mesh": 2}, {"steps": 4}, {"mesh": 2, "steps": 4, "slices": 200})
            changes += [refined_change(analysis, **refinement) for refinement in refinements]
            line += " " * 12 + "".join(f"{change:+10.4f}" for change in changes[-3:])
        print(line, flush=True)
    print(f"Slowest dam: {max(times_s):.2f} s (target {TARGET_S:g} s)")
    if changes:
        print(f"Largest change: {max(map(abs, changes)):.4f} (target {TARGET_CHANGE:g})")
    bishop = replace(settings, method=SlipMethod.BISHOP)
    print(f"Dam B by Bishop's method: {timed(PAPER_DAMS['B'], bishop)[0]:.2f} s")
    without_soil = PAPER_DAMS["B"] | dict.fromkeys(WEAK)
    print(f"Dam B on default soil, with the weak case: {timed(without_soil, settings)[0]:.2f} s")


if __name__ == "__main__":
    main()
