import numpy as np
import pytest

from tameike_risk.engine.decision.life_cost import ServiceLife


@pytest.mark.parametrize(
    ("discount_pct", "as_it_is", "improved"),
    [
        (0, [1.049000, 1.044986, 0.694536, 0.120585], 0.05),
        (4, [0.982059, 0.850647, 0.346951, 0.052394], 0.021482),
    ],
)
def test_expected_breaches_match_the_year_by_year_sums(discount_pct, as_it_is, improved):
    life = ServiceLife(50, discount_pct)
    assert life.breaches_before([1, 1 / 5, 1 / 45, 1 / 400], 0.001) == pytest.approx(as_it_is, abs=1e-6)
    assert life.breaches_after(0.001) == pytest.approx(improved, abs=1e-6)


def test_a_dam_rebuilt_as_it_was_breaches_at_its_old_rate():
    assert ServiceLife(50, rebuilt_as_it_was=True).breaches_before(0.2, 0.001) == pytest.approx(10)


def test_works_that_change_nothing_or_make_it_worse_avoid_nothing():
    assert ServiceLife().breaches_avoided([0.0, 0.01, 0.01], [0.0, 0.01, 0.5]).tolist() == [0, 0, 0]


def test_a_tiny_probability_keeps_its_precision():
    assert ServiceLife().breaches_avoided(np.array(1e-15), 0.0) == pytest.approx(5e-14, rel=1e-9, abs=0)
