import pytest

from tameike_risk.engine.decision.ranking import join_causes, shared_ranks


def test_equal_risks_share_a_rank_and_the_next_is_skipped():
    assert shared_ranks([5, 9, 5, 0, 0, 1]).tolist() == [2, 1, 2, 5, 5, 4]
    assert shared_ranks([0.1 * 3, 0.3]).tolist() == [1, 1]
    assert shared_ranks([]).tolist() == []


def test_causes_join_as_independent_events():
    assert join_causes(0.2, 0.5) == pytest.approx(1 - 0.8 * 0.5)
    assert join_causes([1 / 400, 1.0], [0.0, 0.3]).tolist() == [1 / 400, 1.0]
