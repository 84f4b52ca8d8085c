"""The response surface of Nishimura, Shuku and Shibata: damage regressed on five factors of a pond.

A row of factors is storage (1,000 m³), route gradient (%), households and employees per km², and the height
of building land above the route (m). Damage is in millions of yen.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..language import tr
from .surface_settings import LEAST_RUNS, SurfaceForm

STORAGE, GRADIENT, HOUSEHOLDS, EMPLOYEES, HEIGHT = ALL_FACTORS = range(5)
# Smaller values are raised to these before a logarithm is taken.
FACTOR_FLOORS = np.array([0.001, 0.1, 1.0, 1.0, 0.1])
DAMAGE_FLOOR = 0.1
_SINGULAR = 1e-9


@dataclass(frozen=True)
class Surface:
    form: SurfaceForm
    factors: tuple[int, ...]
    # The intercept, then one for each of `factors`.
    coefficients: np.ndarray
    # Corrects the log form's bias: the mean of exp(residual). 1 for the linear form.
    smearing: float
    # Both are of the logarithms in the log form. q2 leaves one site out at a time.
    r2: float
    q2: float
    # The damage of each run as predicted without its own site.
    left_out: np.ndarray
    lowest: np.ndarray
    highest: np.ndarray

    def predict(self, rows: np.ndarray) -> np.ndarray:
        """Return the damage. The linear form's may be negative; the caller clips it, and says so."""
        fitted = _design(rows, self.form, self.factors) @ self.coefficients
        return np.exp(fitted) * self.smearing if self.form is SurfaceForm.LOG else fitted

    def outside(self, rows: np.ndarray) -> np.ndarray:
        """Return for each row and each of the five factors whether it lies beyond the runs."""
        beyond = (rows < self.lowest) | (rows > self.highest)
        return np.asarray(beyond & np.isin(ALL_FACTORS, self.factors))


def fit_surface(
    rows: np.ndarray,
    damage: np.ndarray,
    form: SurfaceForm,
    factors: Sequence[int] = ALL_FACTORS,
    sites: np.ndarray | None = None,
) -> Surface:
    """Fit by least squares. Runs with the same number in `sites` are variants of one pond."""
    require_runs(len(damage))
    design = _design(rows, form, factors)
    target = (
        np.log(np.maximum(damage, DAMAGE_FLOOR)) if form is SurfaceForm.LOG else np.asarray(damage, float)
    )
    scale = np.maximum(np.linalg.norm(design, axis=0), _SINGULAR)
    basis, strengths, directions = np.linalg.svd(design / scale, full_matrices=False)
    if strengths[-1] < _SINGULAR * strengths[0] or np.ptp(target) == 0:
        raise InputError(
            tr("The simulated dams are too much alike for a fit. Simulate other sizes and places.")
        )
    coefficients = directions.T @ (basis.T @ target / strengths) / scale
    residuals = target - design @ coefficients
    misses = _left_out_residuals(basis, residuals, np.arange(len(target)) if sites is None else sites)
    smearing = float(np.exp(residuals).mean()) if form is SurfaceForm.LOG else 1.0
    variation = float(((target - target.mean()) ** 2).sum())
    return Surface(
        form=form,
        factors=tuple(factors),
        coefficients=coefficients,
        smearing=smearing,
        r2=1 - float(residuals @ residuals) / variation,
        q2=1 - float(misses @ misses) / variation,
        left_out=np.exp(target - misses) * smearing if form is SurfaceForm.LOG else target - misses,
        lowest=rows.min(axis=0),
        highest=rows.max(axis=0),
    )


def require_runs(count: int) -> None:
    if count < LEAST_RUNS:
        raise InputError(
            tr(
                "A fit needs at least {needed} dams with simulated damage, and there are {count}. "
                "Simulate {more} more."
            ).format(needed=LEAST_RUNS, count=count, more=LEAST_RUNS - count)
        )


def spread_rows(rows: np.ndarray, count: int) -> list[int]:
    """Choose rows that span the factors: each next is the farthest from those chosen (Kennard-Stone)."""
    logs = np.log(np.maximum(rows, FACTOR_FLOORS))
    logs = logs[:, np.isfinite(logs).all(axis=0)]
    points = (logs - logs.mean(axis=0)) / np.maximum(logs.std(axis=0), _SINGULAR)
    chosen = [int(np.argmax(rows[:, STORAGE]))]
    apart = np.full(len(rows), np.inf)
    while len(chosen) < min(count, len(rows)):
        apart = np.minimum(apart, ((points - points[chosen[-1]]) ** 2).sum(axis=1))
        apart[chosen[-1]] = -1
        chosen.append(int(np.argmax(apart)))
    return chosen[:count]


def _design(rows: np.ndarray, form: SurfaceForm, factors: Sequence[int]) -> np.ndarray:
    values = np.log(np.maximum(rows, FACTOR_FLOORS)) if form is SurfaceForm.LOG else rows
    return np.column_stack([np.ones(len(rows)), values[:, list(factors)]])


def _left_out_residuals(basis: np.ndarray, residuals: np.ndarray, sites: np.ndarray) -> np.ndarray:
    """Return each run's miss when its site is left out; NaN where the other sites cannot fix the surface."""
    misses = np.full(len(residuals), np.nan)
    order = np.argsort(sites, kind="stable")
    for runs in np.split(order, np.flatnonzero(np.diff(sites[order])) + 1):
        own = basis[runs]
        others = np.eye(basis.shape[1]) - own.T @ own
        if np.linalg.eigvalsh(others)[0] > _SINGULAR:
            misses[runs] = residuals[runs] + own @ np.linalg.solve(others, own.T @ residuals[runs])
    return misses
