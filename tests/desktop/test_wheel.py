"""The wheel and a git URL, in a new environment without QGIS. These download the dependencies with pip.

TAMEIKE_PYTHON names another Python to build the environment from, such as the oldest that is supported.
"""

import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
CELL_M = 30
ASSESS = f"""
import importlib, importlib.util, json, pkgutil, sys
import numpy, tameike_risk, tameike_risk.engine

for module in pkgutil.walk_packages(tameike_risk.engine.__path__, "tameike_risk.engine."):
    try:
        importlib.import_module(module.name)
    except ModuleNotFoundError as error:
        assert error.name in ("numba", "llvmlite", "osgeo"), error
dams = tameike_risk.assess(
    dams="dams.geojson", dem="dem.tif", landuse="landuse.tif", estat="estat.geojson", rainfall="rainfall.csv",
    study=sys.argv[1] + "/study", report=sys.argv[1] + "/report.html", cell_size={CELL_M},
)
print(json.dumps(dict(
    home=tameike_risk.__file__, numpy=numpy.__version__, kind=type(dams).__name__,
    present=[name for name in ("qgis", "osgeo") if importlib.util.find_spec(name)],
    rank=dams["rank"].tolist(), risk_jpy=dams["risk_jpy"].tolist(),
)))
"""


def run(*command, cwd=None):
    # rasterio's wheel carries its own PROJ, which cannot read the system's database.
    environment = {
        name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "PROJ_DATA")
    }
    done = subprocess.run(command, cwd=cwd, env=environment, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.fixture(scope="module")
def python(tmp_path_factory):
    folder = tmp_path_factory.mktemp("clean")
    run(os.environ.get("TAMEIKE_PYTHON", sys.executable), "-m", "venv", folder)
    yield folder / "bin" / "python"
    shutil.rmtree(folder)


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    return run(ROOT / "scripts" / "package", "wheel", tmp_path_factory.mktemp("dist")).strip()


@pytest.fixture(scope="module")
def git_url(tmp_path_factory):
    """A repository of the work tree as it is now, committed or not."""
    folder = tmp_path_factory.mktemp("any checkout name")
    git = (
        "git",
        "--git-dir",
        folder / ".git",
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.invalid",
    )
    run("git", "init", folder)
    run(*git, "--work-tree", ROOT, "add", "--all", cwd=ROOT)
    run(*git, "--work-tree", ROOT, "commit", "--message", "Snapshot", cwd=ROOT)
    return f"git+{folder.as_uri()}"


@pytest.fixture(scope="module")
def in_qgis(run_tool, sample):
    files = {"DAMS": "dams.geojson", "DEM": "dem.tif", "LANDUSE": "landuse.tif", "RAINFALL": "rainfall.csv"}
    inputs = {key: sample / name for key, name in files.items()} | {"ESTAT": [sample / "estat.geojson"]}
    return run_tool("assess", **inputs, CELL_SIZE=CELL_M, OUTPUT="TEMPORARY_OUTPUT").rows()


def test_the_wheel_holds_the_whole_engine_and_nothing_of_qgis(wheel):
    with zipfile.ZipFile(wheel) as archive:
        names = {
            name.removeprefix("tameike_risk/") for name in archive.namelist() if ".dist-info/" not in name
        }
    modules = {path.relative_to(ROOT).as_posix() for path in (ROOT / "engine").rglob("*.py")}
    assert {name for name in names if name.endswith(".py")} == {"__init__.py", *modules}


@pytest.mark.parametrize("source", ["wheel", "git_url"])
def test_it_installs_and_ranks_as_qgis_does(request, source, python, sample, in_qgis, tmp_path):
    run(python, "-m", "pip", "uninstall", "--yes", "tameike-risk")
    run(python, "-m", "pip", "install", "--no-compile", request.getfixturevalue(source))
    found = json.loads(run(python, "-c", ASSESS, tmp_path, cwd=sample).splitlines()[-1])
    assert Path(found["home"]).is_relative_to(python.parents[1])
    assert (found["kind"], found["present"], found["numpy"][:2]) == ("GeoDataFrame", [], "2.")
    assert found["rank"] == [dam["rank"] for dam in in_qgis]
    assert found["risk_jpy"] == pytest.approx([dam["risk_jpy"] for dam in in_qgis], rel=0.01)
