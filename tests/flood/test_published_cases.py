"""The four published cases, through the tool. The scoring is that of the validation script."""

import runpy
from functools import partial
from pathlib import Path

import pytest

SCRIPT = runpy.run_path(str(Path(__file__).resolve().parents[2] / "benchmarks" / "flood_validation.py"))


@pytest.mark.usefixtures("with_numba")
@pytest.mark.parametrize("name", SCRIPT["CASES"])
def test_the_case_meets_its_references(name, run_tool, shared_data, tmp_path):
    run = SCRIPT["Run"](partial(run_tool, "flood", THREADS=1), tmp_path)
    scores = SCRIPT["CASES"][name](run, shared_data / "validation" / name).scores
    assert len(scores) > 2
    assert [score for score in scores if not score.passes] == []
