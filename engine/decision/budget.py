"""The set of works with the greatest total effect within a budget, at most one a dam.

This is a multiple-choice knapsack. Its linear relaxation puts a price on money, which settles all dams but
those near the margin, and SciPy's MILP solver chooses among those. The solver cannot be cancelled and accepts
a small overspend, so it gets a small problem; a last search over every dam proves its answer or betters it.
"""

from __future__ import annotations

import warnings
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import csr_matrix

from ..progress import LOGGED, Progress

_SOLVER_DAMS = 40
_SOLVER_NODES = 500
_MOST_STATES = 1_000_000
_MOST_STATES_KEPT = 50_000_000
_RELATIVE_TOLERANCE = 1e-12


@dataclass(frozen=True)
class Selection:
    """`funded` masks the works. `doubt` is the most effect that may be missing: zero once proven."""

    funded: np.ndarray
    doubt: float = 0.0


@dataclass(frozen=True)
class _Choices:
    """Works sorted by dam, where each dam takes exactly one. Doing nothing is a choice, with `work` -1."""

    work: np.ndarray
    dam: np.ndarray
    cost: np.ndarray
    effect: np.ndarray

    def subset(self, keep: np.ndarray) -> _Choices:
        return _Choices(self.work[keep], self.dam[keep], self.cost[keep], self.effect[keep])

    @property
    def starts(self) -> np.ndarray:
        return np.flatnonzero(np.diff(self.dam, prepend=-1))

    def regret(self, price: float) -> np.ndarray:
        """Return how far each choice falls short of its dam's best, when money has this price."""
        net = self.effect - price * self.cost
        starts = self.starts
        return np.repeat(np.maximum.reduceat(net, starts), np.diff(starts, append=len(net))) - net

    def best(self, price: float) -> np.ndarray:
        """Return the index of each dam's best choice at this price, the cheapest among equals."""
        leaders = np.flatnonzero(self.regret(price) <= 0)
        return leaders[np.diff(self.dam[leaders], prepend=-1) > 0]


def choose_works(
    dam: np.ndarray, cost: np.ndarray, effect: np.ndarray, budget: float, progress: Progress = LOGGED
) -> Selection:
    """Choose the works to fund. `dam` numbers each work's dam; costs are not negative."""
    funded = np.zeros(len(dam), dtype=bool)
    useful = np.flatnonzero((effect > 0) & (cost <= budget))
    if not len(useful):
        return Selection(funded)
    budget = _spendable(cost[useful], budget)
    choices = _list_choices(useful, dam[useful], cost[useful], effect[useful])
    price = _price_of_money(choices, budget)
    chosen, doubt = choices.best(price), 0.0
    if price > 0:
        margin = _Margin(choices, price, budget)
        chosen, doubt = margin.search(margin.solve_core(), progress)
    works = choices.work[chosen]
    funded[works[works >= 0]] = True
    return Selection(funded, doubt)


def _spendable(cost: np.ndarray, budget: float) -> float:
    """Round the budget down to the costs' common unit: the remainder could never be spent."""
    if cost.max() == 0 or cost.max() > 2**53 or (cost % 1).any() or np.isinf(budget):
        return budget
    unit = float(np.gcd.reduce(cost.astype(np.int64)))
    return budget // unit * unit


def _list_choices(work: np.ndarray, dam: np.ndarray, cost: np.ndarray, effect: np.ndarray) -> _Choices:
    dams, dam = np.unique(dam, return_inverse=True)
    nothing = np.zeros(len(dams))
    choices = _Choices(
        np.concatenate([np.full(len(dams), -1), work]),
        np.concatenate([np.arange(len(dams)), dam]),
        np.concatenate([nothing, cost]),
        np.concatenate([nothing, effect]),
    )
    return choices.subset(np.lexsort((-choices.effect, choices.cost, choices.dam)))


def _price_of_money(choices: _Choices, budget: float) -> float:
    """Return the least effect per unit of cost that works must reach for the budget to cover them all."""
    if choices.cost[choices.best(0.0)].sum() <= budget:
        return 0.0
    paid = choices.cost > 0
    low, high = 0.0, 2 * float((choices.effect[paid] / choices.cost[paid]).max())
    while low < (middle := (low + high) / 2) < high:
        if choices.cost[choices.best(middle)].sum() <= budget:
            high = middle
        else:
            low = middle
    return high


class _Margin:
    """Changes to the plan that is best at the price of money.

    No plan's effect exceeds `ceiling`, and each falls short of it by its choices' regrets plus the price of
    its unspent money. So a choice whose regret exceeds a known plan's shortfall is in no better plan.
    """

    def __init__(self, choices: _Choices, price: float, budget: float) -> None:
        self.choices, self.price, self.budget = choices, price, budget
        self.base = choices.best(price)
        # Dams exactly at the price are indifferent: let as many as the budget covers take the dearer choice.
        dearer = choices.best(np.nextafter(price, 0))
        covered = np.cumsum(choices.cost[dearer] - choices.cost[self.base]) + choices.cost[self.base].sum()
        self.base = np.where(covered <= budget, dearer, self.base)
        self.regret = choices.regret(price)
        self.spare = budget - float(choices.cost[self.base].sum())
        self.ceiling = float(choices.effect[self.base].sum()) + price * self.spare
        other = self.regret.copy()
        other[self.base] = np.inf
        self.least_regret = np.minimum.reduceat(other, choices.starts)
        self.closest_first = np.argsort(self.least_regret, kind="stable")

    def solve_core(self) -> np.ndarray:
        """Return the best plan that changes only the dams closest to the margin."""
        core = np.sort(self.closest_first[:_SOLVER_DAMS])
        index = np.flatnonzero(np.isin(self.choices.dam, core))
        free = self.choices.subset(index)
        money = self.spare + self.choices.cost[self.base[core]].sum()
        one_each = csr_matrix((np.ones(len(index)), (np.searchsorted(core, free.dam), np.arange(len(index)))))
        unit = free.cost.max() or 1.0
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Unrecognized options")  # SciPy 1.9 passes the gap on as it is
            result = milp(
                -free.effect * (1e6 / free.effect.max()),
                integrality=np.ones(len(index)),
                bounds=Bounds(0, 1),
                constraints=[
                    LinearConstraint(one_each, 1, 1),
                    LinearConstraint(free.cost[None, :] / unit, -np.inf, money / unit),
                ],
                options={"mip_rel_gap": 0.0, "node_limit": _SOLVER_NODES},
            )
        if result.x is None:
            return self.base
        plan = self.base.copy()
        plan[core] = index[result.x > 0.5]
        return plan if self.choices.cost[plan].sum() <= self.budget else self.base

    def search(self, known: np.ndarray, progress: Progress) -> tuple[np.ndarray, float]:
        """Return the best plan and its doubt, by extending every set of changes that could beat `known`."""
        choices, tolerance = self.choices, _RELATIVE_TOLERANCE * self.ceiling
        shortfall = self.ceiling - float(choices.effect[known].sum())
        bounds = np.append(choices.starts, len(choices.dam))
        extra_cost, regret = np.zeros(1), np.zeros(1)
        history: list[tuple[np.ndarray, np.ndarray]] = []  # for each state: its parent, and its last choice
        kept = 0
        for dam in self.closest_first:
            progress.check_cancelled()
            options = np.arange(bounds[dam], bounds[dam + 1])
            alive = np.flatnonzero(regret + self.least_regret[dam] < shortfall - tolerance)
            if not len(alive):
                break
            if len(alive) * len(options) > _MOST_STATES or kept > _MOST_STATES_KEPT:
                return known, shortfall
            added_cost = choices.cost[options] - choices.cost[self.base[dam]]
            extra_cost = np.add.outer(added_cost, extra_cost[alive]).ravel()
            regret = np.add.outer(self.regret[options], regret[alive]).ravel()
            front = _undominated(extra_cost, self.price * extra_cost - regret)
            extra_cost, regret = extra_cost[front], regret[front]
            history.append(
                (alive[front % len(alive)].astype("i4"), options[front // len(alive)].astype("i4"))
            )
            kept += len(front)
            best = int(np.searchsorted(extra_cost, self.spare, side="right")) - 1
            missing = regret[best] + self.price * (self.spare - extra_cost[best])
            if best >= 0 and missing < shortfall - tolerance:
                known, shortfall = self._trace(history, best), float(missing)
        return known, 0.0

    def _trace(self, history: list[tuple[np.ndarray, np.ndarray]], state: int) -> np.ndarray:
        plan = self.base.copy()
        for parents, last_choices in reversed(history):
            plan[self.choices.dam[last_choices[state]]] = last_choices[state]
            state = parents[state]
        return plan


def _undominated(cost: np.ndarray, effect: np.ndarray) -> np.ndarray:
    """Return, cheapest first, the states that beat every cheaper one."""
    order = np.lexsort((-effect, cost))
    best_so_far = np.maximum.accumulate(effect[order])
    return order[np.diff(best_so_far, prepend=-np.inf) > 0]


def spending_order(dam: np.ndarray, cost: np.ndarray, effect: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Return the works in the order that a growing budget takes them up, and the work each replaces, or -1.

    After any number of these steps, no plan of the same cost has a greater effect.
    """
    steps: list[_Upgrade] = []
    costs, effects = [*cost.tolist(), 0.0], [*effect.tolist(), 0.0]  # so that work -1 is doing nothing
    for _, works in groupby(np.lexsort((-effect, cost, dam)).tolist(), key=dam.__getitem__):
        steps += _upgrades(works, costs, effects)
    steps.sort(key=lambda step: -step.rate)
    return np.array([step.work for step in steps], int), np.array([step.replaced for step in steps], int)


class _Upgrade(NamedTuple):
    rate: float  # extra effect for each unit of extra cost
    work: int
    replaced: int


def _upgrades(cheapest_first: Iterable[int], costs: list[float], effects: list[float]) -> list[_Upgrade]:
    """Return the upper convex hull of one dam's works."""
    hull = [_Upgrade(np.inf, -1, -1)]
    for work in cheapest_first:
        while effects[work] > effects[hull[-1].work]:
            last = hull[-1]
            extra = costs[work] - costs[last.work]
            rate = (effects[work] - effects[last.work]) / extra if extra else np.inf
            if len(hull) > 1 and rate >= last.rate:
                hull.pop()
            else:
                hull.append(_Upgrade(rate, work, last.work))
    return hull[1:]
