from pathlib import Path

import pytest


@pytest.fixture
def published():
    """The folder of the papers' tables."""
    return Path(__file__).parent / "data"
