import pytest

from tameike_risk.engine.flood.solver import prepare


@pytest.fixture
def with_numba():
    pytest.importorskip("numba")
    assert prepare() == "numba"


@pytest.fixture(params=["numba", "numpy"])
def both_paths(request, monkeypatch):
    if request.param == "numba":
        request.getfixturevalue("with_numba")
    else:
        monkeypatch.setenv("TAMEIKE_NUMBA", "0")
        assert prepare() == "numpy"
