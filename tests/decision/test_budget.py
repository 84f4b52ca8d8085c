import itertools

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tameike_risk.engine.decision import budget
from tameike_risk.engine.decision.budget import choose_works


def brute_force(dam, cost, effect, money):
    alternatives = [[None, *np.flatnonzero(dam == one)] for one in set(dam)]
    plans = ([work for work in plan if work is not None] for plan in itertools.product(*alternatives))
    return max(effect[plan].sum() for plan in plans if cost[plan].sum() <= money)


def table_optimum(dam, cost, effect, money):
    """The textbook table over whole units of money."""
    best = np.zeros(money + 1)
    for one in set(dam):
        before = best.copy()
        for work in np.flatnonzero((dam == one) & (cost <= money)):
            price = int(cost[work])
            best[price:] = np.maximum(best[price:], before[: money + 1 - price] + effect[work])
    return best[-1]


def greedy(dam, cost, effect, money):
    total, served = 0.0, set()
    for work in np.argsort(-effect / cost):
        if dam[work] not in served and cost[work] <= money:
            served.add(dam[work])
            money, total = money - cost[work], total + effect[work]
    return total


def chosen_effect(dam, cost, effect, money):
    selection = choose_works(dam, cost, effect, money)
    assert selection.doubt == 0
    assert cost[selection.funded].sum() <= money
    assert len(set(dam[selection.funded])) == selection.funded.sum()
    return effect[selection.funded].sum()


WORK = st.tuples(st.integers(0, 5), st.integers(0, 10**9), st.integers(-(10**8), 10**10))


@settings(max_examples=120, deadline=None)
@given(st.lists(WORK, min_size=1, max_size=12), st.floats(0, 1))
def test_the_choice_equals_brute_force(works, share):
    dam, cost, effect = np.array(works, dtype=float).T
    money = share * cost.sum()
    assert chosen_effect(dam, cost, effect, money) == pytest.approx(brute_force(dam, cost, effect, money))


def test_the_choice_equals_brute_force_where_greedy_loses():
    rng = np.random.default_rng(1)
    greedy_losses = 0
    for _ in range(40):
        dam, cost = np.repeat(np.arange(5), 2), rng.uniform(1e7, 1e8, 10)
        effect, money = cost * rng.uniform(1, 1.5, 10), rng.uniform(5e7, 2e8)
        best = brute_force(dam, cost, effect, money)
        assert chosen_effect(dam, cost, effect, money) == pytest.approx(best, rel=1e-12)
        greedy_losses += greedy(dam, cost, effect, money) < 0.99 * best
    assert greedy_losses > 20


@pytest.mark.parametrize("solver_dams", [1, 40])
@pytest.mark.parametrize("seed", range(5))
def test_hundreds_of_dams_match_the_textbook_table(seed, solver_dams, monkeypatch):
    monkeypatch.setattr(budget, "_SOLVER_DAMS", solver_dams)
    rng = np.random.default_rng(seed)
    dam, cost = np.repeat(np.arange(200), 3), rng.integers(20, 300, 600).astype(float)
    effect = cost * rng.uniform(1, 1 + 10.0**-seed, 600) + 10 * (seed % 2)
    assert chosen_effect(dam, cost, effect, 5003) == pytest.approx(
        table_optimum(dam, cost, effect, 5003), rel=1e-10
    )


def test_one_yen_over_the_budget_is_over_the_budget():
    cost, effect = np.array([5e9 + 1, 5e9, 4e9]), np.array([9e9, 8e9, 1e9])
    assert choose_works(np.arange(3), cost, effect, 1e10).funded.tolist() == [True, False, True]


def test_works_that_do_not_pay_are_left_out_however_large_the_budget():
    selection = choose_works(np.arange(3), np.array([1.0, 1.0, 0.0]), np.array([-1.0, 0.0, 2.0]), 1e12)
    assert selection.funded.tolist() == [False, False, True]


def test_a_search_cut_short_says_how_much_may_be_missing(monkeypatch):
    monkeypatch.setattr(budget, "_SOLVER_DAMS", 1)
    monkeypatch.setattr(budget, "_MOST_STATES", 4)
    dam, cost = np.arange(12), np.random.default_rng(0).uniform(1, 2, 12)
    selection = choose_works(dam, cost, cost, 7.0)
    found = cost[selection.funded].sum()
    assert found < brute_force(dam, cost, cost, 7.0) <= found + selection.doubt
