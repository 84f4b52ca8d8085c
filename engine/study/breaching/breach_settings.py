"""The choices that shape a breach flood, and where its work is done."""

from __future__ import annotations

import os
from dataclasses import dataclass

from ...flood.hydrograph import PeakFormula, Shape
from ...language import tr

DEFAULT_MANNING_N = 0.035


@dataclass(frozen=True)
class BreachSettings:
    # None takes the DEM's own resolution.
    cell_m: float | None = None
    peak_formula: PeakFormula = PeakFormula.COSTA
    # Scales the formula's peak, whose scatter is a factor of about two.
    peak_factor: float = 1.0
    shape: Shape = Shape.TRIANGLE
    manning_by_landuse: bool = False
    manning_n: float = DEFAULT_MANNING_N
    sea_level_m: float | None = None
    # None applies the stopping rule.
    duration_s: float | None = None
    cascade: bool = False
    walking_slow_ms: float = 0.5
    walking_fast_ms: float = 1.0
    max_cells: int = 8_000_000
    max_steps: int = 1_000_000
    # 0 uses every core.
    threads: int = 0
    # The address of a Dask scheduler; empty runs on this computer.
    scheduler: str = ""

    @property
    def thread_count(self) -> int:
        return self.threads or os.cpu_count() or 1

    def describe(self, cell_m: float) -> list[tuple[str, str]]:
        """Return what was assumed of every flood, for the log and the report."""
        peak = dict(peak_formula_labels())[self.peak_formula]
        duration = tr("Until the flood stops growing (1 to 6 hours)")
        return [
            (tr("Cell size (m)"), f"{cell_m:g}"),
            (tr("Peak outflow formula"), peak if self.peak_factor == 1 else f"{peak} × {self.peak_factor:g}"),
            (tr("Hydrograph shape"), dict(shape_labels())[self.shape]),
            (
                tr("Manning's n (s/m^(1/3))"),
                tr("By land use") if self.manning_by_landuse else f"{self.manning_n:g}",
            ),
            (tr("Simulated time (s)"), duration if self.duration_s is None else f"{self.duration_s:g}"),
            (tr("Ponds in series fail together"), tr("Yes") if self.cascade else tr("No")),
        ]


def peak_formula_labels() -> list[tuple[PeakFormula, str]]:
    return [
        (PeakFormula.COSTA, tr("Costa (1985)")),
        (PeakFormula.FROEHLICH, tr("Froehlich (1995)")),
        (PeakFormula.MACDONALD, tr("MacDonald and Langridge-Monopolis (1984)")),
        (PeakFormula.LAND_IMPROVEMENT, tr("Land improvement cost-benefit form (unverified)")),
    ]


def shape_labels() -> list[tuple[Shape, str]]:
    return [(Shape.TRIANGLE, tr("Triangle")), (Shape.EXPONENTIAL, tr("Exponential decay"))]
