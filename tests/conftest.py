"""Fixtures for all tests. QGIS starts only for the tests that ask for it."""

import json
import os
import subprocess
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")

ROOT = Path(__file__).resolve().parent.parent


@pytest.fixture(scope="session")
def shared_data():
    """The folder of real data beside the checkout, or wherever TAMEIKE_DATA points."""
    folder = Path(os.environ.get("TAMEIKE_DATA", ROOT.parent / "shared" / "data"))
    if not folder.is_dir():
        pytest.skip("the folder of real data is absent; set TAMEIKE_DATA")
    return folder


@pytest.fixture(scope="session")
def sample(tmp_path_factory):
    """The synthetic district. Shared by all tests, so copy a file before changing it."""
    from tameike_risk.engine.progress import LOGGED
    from tameike_risk.engine.sample.district import write_sample

    folder = tmp_path_factory.mktemp("ため池 sample")
    write_sample(folder, LOGGED)
    return folder


@pytest.fixture(scope="session")
def qgis_app(tmp_path_factory):
    from qgis.core import QgsApplication

    import tameike_risk

    app = QgsApplication([], True, str(tmp_path_factory.mktemp("profile")))
    app.initQgis()
    plugin = tameike_risk.classFactory(None)
    plugin.initProcessing()
    yield app
    plugin.unload()


@pytest.fixture(scope="session")
def run_tool(qgis_app):
    """`run_tool("rank", DAMS=path, OUTPUT=path)` in this process; see `qgis_tools.run`."""
    import qgis_tools

    return qgis_tools.run


@pytest.fixture(scope="session")
def qgis_process():
    """Like `run_tool`, through the real command. It takes seconds to start, and returns the results alone."""

    def run(tool, environment=None, **parameters):
        arguments = [
            f"{key}={item}"
            for key, value in parameters.items()
            for item in (value if isinstance(value, list) else [value])
        ]
        name = tool if isinstance(tool, Path) else f"tameike:{tool}"
        command = [os.environ["QGIS_PROCESS"], "--json", "run", str(name), "--", *arguments]
        done = subprocess.run(
            command, capture_output=True, encoding="utf-8", env=os.environ | (environment or {}), check=False
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return json.loads(done.stdout[done.stdout.index("{") :])["results"]

    return run
