"""The chance that one measurement at one dam changes the top group or the funded works.

Each measurement's possible results are run through the risk model while every other dam stays as assessed.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from enum import Enum

import numpy as np
from scipy.special import ndtri

from ..progress import LOGGED, Progress
from .life_cost import ServiceLife
from .ranges import Ranges
from .ranking import shared_ranks
from .risk_model import RiskModel

_RESULTS = 200  # equally likely results of a measurement
_WEAK_SOIL_YR = (10, 50, 100, 200)  # the storms at which slip is checked, short of the floor


class Measurement(Enum):
    """The values are written to the `measure` field."""

    SPILLWAY = "spillway"
    SOIL = "soil"
    RUNOFF = "runoff"
    ASSETS = "assets"


@dataclass(frozen=True)
class Funding:
    """Each dam's work. The cost is NaN for a dam with none."""

    life: ServiceLife
    funded: np.ndarray
    cost_jpy: np.ndarray
    p_before: np.ndarray
    p_after: np.ndarray

    def benefit_over_cost(self, p_before: np.ndarray, damage_jpy: np.ndarray) -> np.ndarray:
        return (
            damage_jpy * self.life.breaches_avoided(p_before, self.p_after) / np.maximum(self.cost_jpy, 1.0)
        )

    def entry_ratio(self, damage_jpy: np.ndarray) -> float:
        """Return the benefit over cost at the budget's margin: 1 if every work that pays is funded."""
        ratio = self.benefit_over_cost(self.p_before, damage_jpy)
        waiting, paid = ratio[~self.funded & (ratio > 1)], ratio[self.funded]
        if not len(waiting):
            return 1.0
        lowest_paid = paid.min() if len(paid) else np.inf
        passed_over = waiting[waiting < lowest_paid]
        return float(np.sqrt(lowest_paid * (passed_over.max() if len(passed_over) else 1.0)))


@dataclass(frozen=True)
class Chances:
    top: np.ndarray
    funding: np.ndarray
    either: np.ndarray


@dataclass(frozen=True)
class _Result:
    chance: float
    capacity: np.ndarray
    other_rain: np.ndarray
    damage_jpy: np.ndarray


@dataclass(frozen=True)
class Survey:
    model: RiskModel
    ranges: Ranges
    soil_untested: np.ndarray
    weak_soil_share: float
    top_n: int
    funding: Funding | None

    def chances(self, measurement: Measurement, progress: Progress = LOGGED) -> Chances:
        model, funding = self.model, self.funding
        assessed = _Result(1.0, model.capacity, model.other_rain, model.damage_jpy)
        risk_jpy = self._probability(assessed) * model.damage_jpy
        in_top, rival_jpy = _top_and_rivals(risk_jpy, self.top_n)
        if funding is not None:
            entry, unfloored = (
                funding.entry_ratio(model.damage_jpy),
                self._probability(assessed, floored=False),
            )
            # A work may have been judged by another model than the ranking's; keep the two in proportion.
            scale = np.divide(funding.p_before, unfloored, out=np.ones(len(model)), where=unfloored > 0)
            pays = funding.benefit_over_cost(funding.p_before, model.damage_jpy) > entry
        top, funded, either = np.zeros((3, len(model)))
        for result in self._results(measurement, assessed):
            progress.check_cancelled()
            new_jpy = self._probability(result) * result.damage_jpy
            moves = np.where(in_top, new_jpy < rival_jpy * (1 - 1e-9), new_jpy > rival_jpy * (1 + 1e-9))
            flips = np.zeros(len(model), dtype=bool)
            if funding is not None:
                p_before = np.minimum(scale * self._probability(result, floored=False), 1.0)
                now_pays = funding.benefit_over_cost(p_before, result.damage_jpy) > entry
                flips = (now_pays != pays) & (now_pays != funding.funded)
            top += result.chance * moves
            funded += result.chance * flips
            either += result.chance * (moves | flips)
        return Chances(*np.round([top, funded, either], 9))

    def _probability(self, result: _Result, floored: bool = True) -> np.ndarray:
        return self.model.probability(result.capacity, result.other_rain, self.model.earthquake, floored)

    def _results(self, measurement: Measurement, assessed: _Result) -> Iterator[_Result]:
        model, ranges = self.model, self.ranges
        if measurement is Measurement.SOIL:
            outcomes = [(self.weak_soil_share / len(_WEAK_SOIL_YR), 1 / years) for years in _WEAK_SOIL_YR]
            for chance, p_slip in [*outcomes, (1 - self.weak_soil_share, 0.0)]:
                yield replace(
                    assessed, chance=chance, other_rain=np.where(self.soil_untested, p_slip, model.other_rain)
                )
            return
        even = replace(assessed, chance=1 / _RESULTS)
        for score in ndtri((np.arange(_RESULTS) + 0.5) / _RESULTS):
            if measurement is Measurement.SPILLWAY:
                yield replace(even, capacity=model.drawn_capacity(score))
            elif measurement is Measurement.RUNOFF:
                yield replace(even, capacity=model.capacity / ranges.runoff_factor**score)
            else:
                yield replace(even, damage_jpy=model.damage_jpy * ranges.assets_factor**score)


def _top_and_rivals(risk_jpy: np.ndarray, top_n: int) -> tuple[np.ndarray, np.ndarray]:
    """Return who is in the top group, and the risk that each dam must cross to leave it or to join it."""
    in_top = shared_ranks(risk_jpy) <= top_n
    if len(risk_jpy) <= top_n:
        return in_top, np.zeros(len(risk_jpy))
    descending = np.sort(risk_jpy)[::-1]
    return in_top, np.where(in_top, descending[top_n], descending[top_n - 1])
