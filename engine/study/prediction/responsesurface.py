"""The `responsesurface` step: fit on the dams that were simulated, and predict the damage of the others."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...decision.surface import ALL_FACTORS, EMPLOYEES, HOUSEHOLDS, Surface, fit_surface, require_runs
from ...decision.surface_settings import ADVISED_RUNS, LEAST_RUNS
from ...errors import DamError
from ...language import tr
from ...notes import Note, Status, assumed, failed
from ...progress import LOGGED, Progress, tracked
from ..dam_table import DamResult, DamTable
from ..store.folder import Study
from ..store.study_dams import entry_of
from .surface_factors import DamFactors

TOOL_ID = "responsesurface"
DETAILED, PREDICTED = "detailed", "response surface"
JPY_PER_MILLION = 1e6
_POOR_Q2 = 0.5
_FACTOR_FIELDS = ("route_pct", "hh_km2", "emp_km2", "built_m")


@dataclass(frozen=True)
class SurfaceResult:
    dams: DamTable
    factors: DamFactors
    surface: Surface
    # The indexes of the dams that were fitted on, in the order of `surface.left_out`, and their damage.
    fitted: np.ndarray
    simulated_jpy: np.ndarray
    cautions: Sequence[str]

    def predicted(self) -> list[int]:
        """Return the indexes of the dams whose damage is a prediction, the greatest first."""
        rows = self.dams.table.rows
        indexes = [index for index, row in enumerate(rows) if row["dmg_basis"] == PREDICTED]
        return sorted(indexes, key=lambda index: -rows[index]["dmg_pred"])


def factor_labels() -> list[str]:
    return [
        tr("Storage (1,000 m³)"),
        tr("Gradient of the flood route (%)"),
        tr("Households along the route (per km²)"),
        tr("Employees along the route (per km²)"),
        tr("Height of building land above the route (m)"),
    ]


def study_damage_jpy(study: Study, dams: DamTable, progress: Progress) -> dict[int, float]:
    """Return the damage that a study holds for some of the dams, by their index."""
    damage_jpy, simulated = {}, set(study.dam_ids)
    for index, dam in enumerate(tracked(dams.dams, progress)):
        if dam.dam_id not in simulated:
            continue
        try:
            entry = entry_of(study, dam)
        except DamError as error:
            progress.warn(f"{dam.label}: {error}")
            continue
        if entry.values.get("damage_jpy") is not None:
            damage_jpy[index] = entry.values["damage_jpy"]
    return damage_jpy


def require_simulated(dams: DamTable, from_study_jpy: Mapping[int, float]) -> None:
    """Refuse too few simulated dams before any time goes on their factors."""
    if not from_study_jpy:
        dams.require("damage_jpy")
    require_runs(int(np.isfinite(_simulated_jpy(dams.before(TOOL_ID), from_study_jpy)[0]).sum()))


def predict_damage(
    dams: DamTable,
    factors: DamFactors,
    progress: Progress = LOGGED,
    from_study_jpy: Mapping[int, float] | None = None,
) -> SurfaceResult:
    """Fit on the dams that have `damage_jpy`, and fill it in for the others."""
    dams = dams.before(TOOL_ID)
    simulated_jpy, unreadable = _simulated_jpy(dams, from_study_jpy or {})
    runs = np.isfinite(simulated_jpy) & np.isfinite(factors.rows[:, HOUSEHOLDS])
    used = _usable_factors(factors.rows[runs])
    fitted = np.flatnonzero(runs & np.isfinite(factors.rows[:, used]).all(axis=1))
    sites = np.unique([dams.dams[index].required_lonlat() for index in fitted], axis=0, return_inverse=True)[
        1
    ]
    damage = simulated_jpy[fitted] / JPY_PER_MILLION
    surface = fit_surface(factors.rows[fitted], damage, factors.settings.form, used, sites.ravel())

    predicted_jpy, outside = surface.predict(factors.rows) * JPY_PER_MILLION, surface.outside(factors.rows)
    results = [
        DamResult.failure(unreadable[index])
        if index in unreadable
        else _result(dams, index, factors, simulated_jpy[index], predicted_jpy[index], outside[index])
        for index in range(len(dams.dams))
    ]
    cautions = _cautions(surface)
    text = tr("The response surface was fitted on {count:,} dams: r² {r2:.2f}, leave-one-out {q2:.2f}.")
    progress.info(text.format(count=len(fitted), r2=surface.r2, q2=surface.q2))
    for caution in cautions:
        progress.warn(caution)
    return SurfaceResult(
        dams.with_results(TOOL_ID, results), factors, surface, fitted, simulated_jpy[fitted], cautions
    )


def _simulated_jpy(
    dams: DamTable, from_study_jpy: Mapping[int, float]
) -> tuple[np.ndarray, dict[int, DamError]]:
    damage_jpy, unreadable = np.full(len(dams.dams), np.nan), {}
    for index, dam in enumerate(dams.dams):
        try:
            is_given = dam.number("damage_jpy") is not None
            damage_jpy[index] = (
                (dam.size("damage_jpy") or 0.0) if is_given else from_study_jpy.get(index, np.nan)
            )
        except DamError as error:
            unreadable[index] = error
    return damage_jpy, unreadable


def _usable_factors(rows: np.ndarray) -> list[int]:
    """Do without employees where there is no economic census, or it finds none along any route."""
    employees = rows[np.isfinite(rows[:, EMPLOYEES]), EMPLOYEES]
    has_employees = len(employees) >= LEAST_RUNS and (employees > 1).any()
    return [factor for factor in ALL_FACTORS if factor != EMPLOYEES or has_employees]


def _result(
    dams: DamTable,
    index: int,
    factors: DamFactors,
    simulated_jpy: float,
    predicted_jpy: float,
    outside: np.ndarray,
) -> DamResult:
    values: dict[str, object] = {
        name: float(value)
        for name, value in zip(_FACTOR_FIELDS, factors.rows[index, 1:])
        if np.isfinite(value)
    }
    notes = list(factors.notes[index])
    if np.isfinite(predicted_jpy):
        values |= {"dmg_pred": max(float(predicted_jpy), 0.0), "outside": int(outside.any())}
    elif not any(note.status is Status.FAILED for note in notes):
        notes.append(failed(tr("Its flood route lies outside the cover of the business statistics.")))

    if np.isfinite(simulated_jpy):
        # Its damage stands whatever became of its factors.
        text = tr("It is left out of the fit. {reason}")
        notes = [Note(text.format(reason=note.text)) for note in notes if note.status is Status.FAILED]
        from_study = dams.dams[index].number("damage_jpy") is None
        return DamResult(
            values | {"dmg_basis": DETAILED},
            notes,
            {"damage_jpy": float(simulated_jpy)} if from_study else {},
        )
    breach_failed = any(tool == "breach" and note.status is Status.FAILED for tool, note in dams.notes(index))
    if breach_failed or "dmg_pred" not in values:
        return DamResult(values, [] if breach_failed else notes)
    notes += _prediction_notes(predicted_jpy, outside)
    if "emp_km2" not in values:
        notes.append(assumed(tr("Without an economic census, the prediction may leave out business.")))
    return DamResult(values | {"dmg_basis": PREDICTED}, notes, {"damage_jpy": values["dmg_pred"]})


def _prediction_notes(predicted_jpy: float, outside: np.ndarray) -> list[Note]:
    notes = [assumed(tr("The damage is predicted by the response surface, not simulated."))]
    if predicted_jpy < 0:
        notes.append(assumed(tr("The prediction was negative and is set to 0.")))
    if outside.any():
        beyond = "; ".join(label for label, is_outside in zip(factor_labels(), outside) if is_outside)
        notes.append(assumed(tr("Outside the fitted range: {factors}.").format(factors=beyond)))
    return notes


def _cautions(surface: Surface) -> list[str]:
    cautions = []
    if len(surface.left_out) < ADVISED_RUNS:
        text = tr("The fit rests on only {count} dams. Simulate at least {advised}.")
        cautions.append(text.format(count=len(surface.left_out), advised=ADVISED_RUNS))
    if np.isnan(surface.q2):
        cautions.append(
            tr("The fit cannot be checked, because part of it rests on one site. Simulate more dams.")
        )
    elif surface.q2 < _POOR_Q2:
        text = tr("The surface predicts poorly (leave-one-out {q2:.2f}). Simulate the dams that matter.")
        cautions.append(text.format(q2=surface.q2))
    if EMPLOYEES not in surface.factors:
        cautions.append(tr("The statistics give no employees along the routes, so the fit has four factors."))
    return cautions
