"""The return period of the storm that, routed through the pond, just fills it to its limit."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...errors import DamError
from ...failure.routing import Pool, advance, step_means
from ...progress import Part, Progress
from ...rain.hyetograph import Hyetograph
from .overflow_case import Case, Estimate
from .pond import STEP_S, Pond

LONGEST_RETURN_YR = 1e6
_HALVINGS = 8
_PONDS_AT_ONCE = 2000


def routed_estimates(cases: Sequence[Case], progress: Progress) -> list[Estimate | DamError]:
    results: dict[int, Estimate | DamError] = {}
    ponds = {}
    for index, case in enumerate(cases):
        progress.check_cancelled()
        try:
            ponds[index] = case.pond()
        except DamError as error:
            results[index] = error
    indexes = sorted(ponds, key=lambda index: ponds[index].catchment.rain.name)
    for first in range(0, len(indexes), _PONDS_AT_ONCE):
        batch = indexes[first : first + _PONDS_AT_ONCE]
        part = Part(progress, first / len(indexes), (first + len(batch)) / len(indexes))
        for index, years in zip(batch, filling_return_yr([ponds[index] for index in batch], part).tolist()):
            case = cases[index]
            case.notes.extend(case.catchment.rain.storm_notes(min(years, case.settings.floor_yr)))
            results[index] = Estimate(1 / years)
    return [results[index] for index in range(len(cases))]


def filling_return_yr(ponds: Sequence[Pond], progress: Progress) -> np.ndarray:
    """Bisect in ln T, for all ponds together, between one year and a million."""
    # Flow over the crest only begins at the level sought; without it the excess is smooth there.
    pool = replace(Pool.stack([pond.pool for pond in ponds]), crest_rating=0.0)
    limit_m = np.array([pond.storage.flood_head_m for pond in ponds])

    def excess_m(log_years: np.ndarray) -> np.ndarray:
        return _peak_level_m(pool, _inflows_m3s(ponds, np.exp(log_years), progress), progress) - limit_m

    low, high = np.zeros(len(ponds)), np.full(len(ponds), np.log(LONGEST_RETURN_YR))
    low_m, high_m = excess_m(low), excess_m(high)
    for done in range(_HALVINGS):
        progress.report((done + 2) / (_HALVINGS + 2))
        middle = (low + high) / 2
        middle_m = excess_m(middle)
        over = middle_m > 0
        low, low_m = np.where(over, low, middle), np.where(over, low_m, middle_m)
        high, high_m = np.where(over, middle, high), np.where(over, middle_m, high_m)
    share = np.clip(-low_m / np.maximum(high_m - low_m, 1e-12), 0.0, 1.0)
    return np.exp(low + share * (high - low))


def _inflows_m3s(ponds: Sequence[Pond], return_yr: np.ndarray, progress: Progress) -> np.ndarray:
    """Return each step's mean inflow (steps x ponds), each pond under the storm of its own return period."""
    alike = defaultdict(list)
    for index, pond in enumerate(ponds):
        alike[pond.catchment.rain, pond.catchment.block_s].append(index)
    storms = {}
    for (rain, block_s), indexes in alike.items():
        progress.check_cancelled()
        group = rain.storm(return_yr[indexes], block_s=block_s)
        storms.update({index: Hyetograph(group.block_s, mm) for index, mm in zip(indexes, group.rain_mm)})
    end_s = max(storms[index].duration_s + pond.catchment.concentration_s for index, pond in enumerate(ponds))
    time_s = np.arange(0.0, end_s + STEP_S, STEP_S)
    return step_means(
        np.array([pond.catchment.inflow_m3s(storms[i], time_s) for i, pond in enumerate(ponds)])
    )


def _peak_level_m(pool: Pool, inflows_m3s: np.ndarray, progress: Progress) -> np.ndarray:
    level_m = peak_m = np.asarray(pool.start_m)
    for inflow_m3s in inflows_m3s:
        progress.check_cancelled()
        level_m = advance(pool, level_m, inflow_m3s, STEP_S).level_m
        peak_m = np.maximum(peak_m, level_m)
    return peak_m
