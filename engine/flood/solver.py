"""Runs one flood from its problem to its result. The physics is in `scheme`, the loops in `stepping`."""

from __future__ import annotations

import contextlib
import math
import threading
import time
from collections.abc import Callable
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from ..errors import DamError
from ..jit import load_numba
from ..language import tr
from ..progress import LOGGED, Progress
from . import stopping
from .problem import Cells, FloodProblem, FloodResult
from .stepping import clock, layout
from .stepping.gauges import GaugeRecorder
from .stepping.ground import Ground
from .stepping.numpy_stepper import NumpyStepper
from .stepping.water import Sources, place_inflows, place_initial_water

# Raise this when a change moves results, so that stored floods are simulated again.
SCHEME_VERSION = 1
MOST_MASS_ERROR = 1e-4
# A flood is given up early if its pace over this many steps would take it far past the limit.
_STEPS_TO_JUDGE_PACE = 10_000
_FAR_PAST = 5


class Stepper(Protocol):
    cell_updates_a_call: int

    @property
    def awake_cells(self) -> int: ...

    def advance(self) -> None:
        """Step until the clock's `STOP_S`, `PAUSE_S` or `LAST_STEP`, and leave the water in the ground."""

    def close(self) -> None: ...


StepperType = Callable[[Ground, Sources, NDArray[np.float64], int], Stepper]


class _Compilation(threading.Thread):
    """Compiles on a thread of its own, so that those who wait for it can still be cancelled."""

    stepper: StepperType | None = None
    error: Exception | None = None

    def run(self) -> None:
        try:
            from .stepping.numba_stepper import NumbaStepper
        except Exception as error:  # Whatever is wrong with this Numba, NumPy gives the same flood.
            self.error = error
        else:
            self.stepper = NumbaStepper


_compilation = _Compilation(name="tameike-compile")
_compilation_lock = threading.Lock()


def prepare(progress: Progress = LOGGED) -> str:
    """Compile or load the fast solver, telling the user. Return "numba" or "numpy", whichever will run."""
    if _stepper_type(progress) is not NumpyStepper:
        return "numba"
    if _compilation.error is not None:
        progress.warn(
            tr("Numba could not compile the flood solver: {error}").format(error=_compilation.error)
        )
    progress.info(tr("Floods run without Numba. The results are the same, but they take longer."))
    return "numpy"


def _stepper_type(progress: Progress) -> StepperType:
    if load_numba() is None:
        return NumpyStepper
    with _compilation_lock:
        if _compilation.ident is None:
            progress.info(tr("Preparing the flood solver. The first time, this takes several seconds."))
            _compilation.start()
    while _compilation.is_alive():
        progress.check_cancelled()
        _compilation.join(0.1)
    return _compilation.stepper or NumpyStepper


def simulate(problem: FloodProblem, progress: Progress = LOGGED) -> FloodResult:
    """Route the water. Raises `DamError` if the flood outgrows a limit or its volume does not balance."""
    _check(problem)
    run = _Run(problem, _stepper_type(progress), progress)
    with contextlib.closing(run.stepper):
        if problem.duration_s is not None:
            run.advance_to(problem.duration_s, problem.duration_s)
            return run.result(cut_short=False)
        rule = stopping.StoppingRule(max((inflow.end_s for inflow in problem.inflows), default=0.0))
        while True:
            run.advance_to(rule.next_check_s, rule.earliest_s)
            if rule.is_over(np.count_nonzero(run.ground.field(layout.MAX_DEPTH) > stopping.DEPTH_M)):
                return run.result(rule.cut_short)


def _check(problem: FloodProblem) -> None:
    amounts = {
        "cell_m": problem.terrain.cell_m,
        "duration_s": 1.0 if problem.duration_s is None else problem.duration_s,
        "wet_depth_m": problem.wet_depth_m,
        "arrival_depth_m": problem.arrival_depth_m,
        "film_m": problem.film_m,
        "courant": problem.courant,
        "gauge_interval_s": problem.gauge_interval_s,
    }
    for name, amount in amounts.items():
        if not 0 < amount < math.inf:
            raise ValueError(f"{name} must be above zero, not {amount}")


class _Run:
    def __init__(self, problem: FloodProblem, stepper_type: StepperType, progress: Progress) -> None:
        self._problem = problem
        self._progress = progress
        self.ground = Ground(problem, progress)
        self._clock = numbers = np.zeros(clock.SIZE)
        numbers[clock.CELL_M] = problem.terrain.cell_m
        numbers[clock.REACH_M] = problem.courant * problem.terrain.cell_m
        numbers[clock.HORIZON_S] = problem.duration_s or stopping.LONGEST_S
        numbers[clock.FILM_M] = problem.film_m
        numbers[clock.WET_M] = problem.wet_depth_m
        numbers[clock.ARRIVAL_M] = problem.arrival_depth_m
        numbers[clock.WAVE_MS] = place_initial_water(problem, self.ground)
        self._initial_m = self._total_m(layout.DEPTH)
        self._sources = place_inflows(problem, self.ground, numbers[clock.HORIZON_S])
        self._gauges = GaugeRecorder(problem, problem.gauges, self.ground) if problem.gauges else None
        self.stepper = stepper_type(self.ground, self._sources, numbers, max(problem.threads, 1))
        self._seconds = 0.0

    def advance_to(self, stop_s: float, expected_end_s: float) -> None:
        numbers = self._clock
        numbers[clock.STOP_S] = stop_s
        while numbers[clock.TIME] < stop_s:
            self._progress.report(min(float(numbers[clock.TIME]) / expected_end_s, 1.0))
            self._check_steps(expected_end_s)
            # The flood may grow during the call, so a small one counts as larger.
            steps = 1 + self.stepper.cell_updates_a_call // (self.stepper.awake_cells + 20_000)
            pause_s = math.inf if self._gauges is None else self._gauges.next_s
            self._take_steps(steps, pause_s)
            if numbers[clock.PAUSED]:
                self._take_steps(1, math.inf)

    def _take_steps(self, steps: int, pause_s: float) -> None:
        numbers = self._clock
        numbers[clock.PAUSE_S], numbers[clock.PAUSED] = pause_s, False
        numbers[clock.LAST_STEP] = min(numbers[clock.STEPS] + steps, self._problem.max_steps)
        started = time.perf_counter()
        self.stepper.advance()
        self._seconds += time.perf_counter() - started
        if self._gauges is not None:
            self._gauges.observe(float(numbers[clock.TIME]))
        if not numbers[clock.WAVE_MS] < clock.WILDEST_WAVE_MS:
            raise _unstable()

    def _check_steps(self, expected_end_s: float) -> None:
        steps, time_s, limit = self._clock[clock.STEPS], self._clock[clock.TIME], self._problem.max_steps
        hopeless = steps >= _STEPS_TO_JUDGE_PACE and steps * expected_end_s > _FAR_PAST * limit * time_s
        if steps >= limit or hopeless:
            raise DamError(
                tr(
                    "The flood needs more than the limit of {steps:,} time steps. "
                    "Look for false pits in the DEM, use larger cells, or raise the limit."
                ).format(steps=limit)
            )

    def _total_m(self, field: int) -> float:
        return float(self.ground.field(field).sum(dtype=np.float64))

    def _in_reading_order(
        self, chosen: NDArray[np.bool_]
    ) -> tuple[Cells, NDArray[np.intp], NDArray[np.intp]]:
        blocks, lanes = np.nonzero(chosen)
        cells = self.ground.cells_at(blocks, lanes)
        order = np.lexsort((cells.columns, cells.rows))
        return Cells(cells.rows[order], cells.columns[order]), blocks[order], lanes[order]

    def result(self, cut_short: bool) -> FloodResult:
        problem, numbers, field = self._problem, self._clock, self.ground.field
        area_m2 = problem.terrain.cell_m**2
        deepest_m = field(layout.MAX_DEPTH)
        listed = deepest_m > 0 if problem.list_films else deepest_m >= problem.wet_depth_m
        cells, blocks, lanes = self._in_reading_order(listed)
        outlets, outlet_blocks, outlet_lanes = self._in_reading_order(field(layout.GONE) > problem.film_m)
        arrival_s = field(layout.ARRIVAL)[blocks, lanes]
        poured_m = self._sources.supplied_m(numbers[clock.TIME] / numbers[clock.HORIZON_S])
        result = FloodResult(
            cells=cells,
            max_depth_m=deepest_m[blocks, lanes],
            max_speed_ms=field(layout.MAX_SPEED)[blocks, lanes],
            arrival_s=np.where(np.isfinite(arrival_s), arrival_s, np.float32(np.nan)),
            final_depth_m=field(layout.DEPTH)[blocks, lanes],
            supplied_m3=(self._initial_m + poured_m) * area_m2,
            stored_m3=self._total_m(layout.DEPTH) * area_m2,
            outflow_m3=self._total_m(layout.GONE) * area_m2,
            outlets=outlets,
            outlet_m3=field(layout.GONE)[outlet_blocks, outlet_lanes].astype(np.float64) * area_m2,
            duration_s=float(numbers[clock.TIME]),
            cut_short=cut_short,
            steps=int(numbers[clock.STEPS]),
            cell_updates=int(numbers[clock.CELL_UPDATES]),
            solver_seconds=self._seconds,
            series=None if self._gauges is None else self._gauges.series(),
        )
        if not (result.mass_error <= MOST_MASS_ERROR and np.isfinite(result.max_speed_ms).all()):
            raise _unstable()
        return result


def _unstable() -> DamError:
    return DamError(tr("The flood calculation became unstable. Look for false heights in the DEM."))
