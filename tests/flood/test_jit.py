"""Numba as an option, and its cache."""

import importlib.util
import subprocess
import sys

import pytest

from tameike_risk.engine import jit

FLOOD = """
import sys
import numpy as np
{damage}
from tameike_risk.engine.flood.array_terrain import ArrayTerrain
from tameike_risk.engine.flood.problem import Cells, FloodProblem, Inflow
from tameike_risk.engine.flood.solver import prepare, simulate
inflow = Inflow(Cells(np.array([1]), np.array([1])), lambda t: t, 9)
terrain = ArrayTerrain(np.zeros((3, 3)), 5.0)
result = simulate(FloodProblem(terrain, (inflow,), duration_s=9, open_boundary=False))
print(prepare(), round(result.stored_m3, 3))
"""


def load(path):
    spec = importlib.util.spec_from_file_location(path.stem, path)
    module = importlib.util.module_from_spec(spec)
    # Not through the loader, whose bytecode cache would miss an edit within the same second.
    exec(compile(path.read_bytes(), path, "exec"), vars(module))
    return module


@pytest.fixture
def kernel(tmp_path, monkeypatch):
    """Compiles, as a new process would, a function that takes a constant from another file."""
    numba = pytest.importorskip("numba")
    monkeypatch.setattr(numba.config, "CACHE_DIR", "")
    (tmp_path / "scaled.py").write_text("def scaled(x):\n    return FACTOR * x\n", encoding="utf-8")

    def compiled(factor):
        (tmp_path / "factor.py").write_text(f"FACTOR = {factor}\n", encoding="utf-8")
        constants, module = load(tmp_path / "factor.py"), load(tmp_path / "scaled.py")
        module.FACTOR = constants.FACTOR
        monkeypatch.setitem(sys.modules, "scaled", module)
        return jit.compile_kernel(module.scaled, (numba.int64,), [constants])

    return compiled


def test_the_cache_is_used_and_notices_a_change_in_another_file(kernel):
    assert kernel(2)(5) == 10
    assert kernel(2).stats.cache_hits
    assert kernel(3)(5) == 15


def test_a_damaged_cache_is_survived_and_mended(kernel, tmp_path):
    kernel(2)
    damaged = list(tmp_path.rglob("*.nb[ic]"))
    for path in damaged:
        path.write_bytes(path.read_bytes()[:40])
    assert damaged
    assert kernel(2)(5) == 10
    assert kernel(2).stats.cache_hits


def test_the_setting_turns_numba_off():
    jit.set_numba_enabled(False)
    try:
        assert jit.load_numba() is None
    finally:
        jit.set_numba_enabled(True)


@pytest.mark.parametrize(
    "damage",
    ["sys.modules['numba'] = None", "sys.modules['tameike_risk.engine.flood.stepping.lanes'] = None"],
)
def test_floods_run_when_numba_is_missing_or_cannot_compile(damage):
    output = subprocess.check_output([sys.executable, "-c", FLOOD.format(damage=damage)])
    assert output.split() == [b"numpy", b"9.0"]
