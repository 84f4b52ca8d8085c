import pytest
from table_fuzzing import TARGETS, fuzz


@pytest.mark.parametrize("target", TARGETS)
def test_damaged_files_raise_only_our_own_error(target, tmp_path):
    outcomes = fuzz(target, 250, tmp_path)
    # Both must occur, or the damage is too light or too heavy to test anything.
    assert min(outcomes["read"], outcomes["refused"]) > 20
