"""Time the four overflow methods on synthetic ponds, and show that their time steps are fine enough.

python benchmarks/overflow.py
"""

from __future__ import annotations

import time
from dataclasses import replace
from unittest import mock

import numpy as np

from tameike_risk.engine.progress import LoggedProgress
from tameike_risk.engine.rain.design import DesignRain, RainCurve
from tameike_risk.engine.rain.record import HourlyRecord
from tameike_risk.engine.study.dam_table import DamTable
from tameike_risk.engine.study.hydrology import overflow_erosion, overflow_routed
from tameike_risk.engine.study.hydrology.overflow import assess_overflow
from tameike_risk.engine.study.hydrology.overflow_settings import Method, OverflowSettings
from tameike_risk.engine.study.hydrology.rainfall import Rainfall, StationRain
from tameike_risk.engine.table import Table

PERIODS_YR = (10, 50, 100, 200, 400)
DESIGN = DesignRain(
    "synthetic",
    {
        1.0: RainCurve(PERIODS_YR, (58, 76, 84, 91, 99)),
        24.0: RainCurve(PERIODS_YR, (158, 219, 248, 278, 310)),
    },
)


class Watch(LoggedProgress):
    """Measures the longest stretch of work during which Cancel would go unheard."""

    def __init__(self) -> None:
        self.last_s, self.longest_s = time.process_time(), 0.0

    def check_cancelled(self) -> None:
        now_s = time.process_time()
        self.last_s, self.longest_s = now_s, max(self.longest_s, now_s - self.last_s)


def synthetic_ponds(count: int) -> DamTable:
    """Every third pond drains into the next, and spillways pass a third to twice the 200-year flood."""
    random, rows = np.random.default_rng(1), []
    catchments_km2 = random.lognormal(-1.6, 0.8, count)
    for number, own_km2 in enumerate(catchments_km2):
        catch_km2 = own_km2 + (catchments_km2[number - 1] if number % 3 == 1 else 0)
        row = {"dam_id": f"D{number}", "next_dam": f"D{number + 1}" if number % 3 == 0 else None}
        row |= {"catch_km2": catch_km2, "spill_m3s": 19 * catch_km2 * random.lognormal(-0.3, 0.5)}
        rows.append(row | {"height_m": random.uniform(3, 12), "volume_m3": random.lognormal(8.5, 1.2)})
    return DamTable(Table("ponds", dict.fromkeys(rows[0], object), rows))


def synthetic_record(years: int = 45) -> HourlyRecord:
    random, rain_mm = np.random.default_rng(2), np.zeros((years, 8766))
    for year_mm in rain_mm:
        shape = random.gamma(0.5, size=72) * np.exp(-(((np.arange(72) - 40) / 10) ** 2))
        year_mm[4500:4572] = random.gumbel(150, 50) * shape / shape.sum()
    return HourlyRecord(np.datetime64("1975-01-01"), rain_mm.ravel()[: years * 8766 // 24 * 24])


def run(count: int, settings: OverflowSettings, label: str = "") -> np.ndarray:
    record = synthetic_record() if settings.method is Method.MONTE_CARLO else None
    dams, rainfall = synthetic_ponds(count), Rainfall("rain", {"synthetic": StationRain(DESIGN, record)}, {})
    start_s, watch = time.process_time(), Watch()
    rows = assess_overflow(dams, rainfall, settings, watch).table.rows
    watch.check_cancelled()
    if label:
        each_ms = 1000 * (time.process_time() - start_s) / count
        print(f"{label}, {count:,} dams: {each_ms:.2f} ms CPU a dam; Cancel within {watch.longest_s:.2f} s")
    return np.array([row["p_over_raw"] for row in rows])


def show_change(label: str, usual: np.ndarray, finer: np.ndarray) -> None:
    change = np.abs(usual[finer > 1e-4] / finer[finer > 1e-4] - 1)
    print(
        f"{label}: {len(change)} probabilities change by {np.median(change):.1%}, at most {change.max():.1%}"
    )


def main() -> None:
    routed, sampled, erosion = (OverflowSettings(method=method) for method in list(Method)[1:])
    run(20_000, OverflowSettings(), "peak inflow")
    run(4000, routed, "routed")
    run(300, sampled, "Monte Carlo, 100,000 storms, drawing them included")
    run(100, replace(sampled, route_storms=True), "the same, routed")
    usual = run(90, erosion, "erosion, two ponds in three in series")
    show_change("erosion, 8 times the trials", usual, run(90, replace(erosion, erosion_trials=16384)))
    with mock.patch.object(overflow_erosion, "STEP_S", 60.0):
        show_change("erosion, 60 s steps", usual, run(90, erosion))
    usual = run(90, routed)
    with mock.patch.object(overflow_routed, "STEP_S", 10.0):
        show_change("routed, 10 s steps", usual, run(90, routed))


if __name__ == "__main__":
    main()
