"""A study of three sample ponds, and a project that loads outputs as the QGIS desktop does."""

import json
import sys
from pathlib import Path

import pytest
from qgis.core import QgsApplication, QgsProject

# Text that would be lost or obeyed if it were taken for an expression, markup or a path.
AWKWARD_NAME = "[% 1+1 %] <b>../池"


@pytest.fixture(scope="session")
def three_dams(sample, tmp_path_factory):
    """S01, S06 and S10, and S04 without its volume, so that it fails."""
    layer = json.loads((sample / "dams.geojson").read_text(encoding="utf-8"))
    dams = {feature["properties"]["dam_id"]: feature for feature in layer["features"]}
    dams["S04"]["properties"]["volume_m3"] = None
    dams["S06"]["properties"]["name"] = AWKWARD_NAME
    path = tmp_path_factory.mktemp("dams") / "dams.geojson"
    chosen = [dams[dam_id] for dam_id in ("S01", "S04", "S06", "S10")]
    path.write_text(json.dumps(layer | {"features": chosen}), encoding="utf-8")
    return path


@pytest.fixture(scope="session")
def flood_inputs(sample, three_dams):
    files = {"DEM": "dem.tif", "LANDUSE": "landuse.tif"}
    inputs = {key: str(sample / name) for key, name in files.items()}
    return inputs | {"DAMS": str(three_dams), "ESTAT": [str(sample / "estat.geojson")], "CELL_SIZE": 10}


@pytest.fixture(scope="session")
def small_study(run_tool, flood_inputs, tmp_path_factory):
    folder = tmp_path_factory.mktemp("解析 study")
    run_tool("breach", **flood_inputs, OUTPUT="TEMPORARY_OUTPUT", STUDY=folder)
    return folder


@pytest.fixture
def project(qgis_app):
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def processing(project, monkeypatch):
    """QGIS's own Processing plugin, whose code loads a tool's outputs."""
    monkeypatch.setattr(
        sys, "path", [*sys.path, str(Path(QgsApplication.pkgDataPath(), "python", "plugins"))]
    )
    import processing
    from processing.core.ProcessingConfig import ProcessingConfig

    ProcessingConfig.initialize()
    return processing
