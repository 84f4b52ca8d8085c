"""The plugin ZIP, in an empty QGIS profile outside the checkout."""

import configparser
import json
import os
import subprocess
import zipfile
from pathlib import Path

import pytest

import tameike_risk

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    subprocess.run([ROOT / "scripts" / "package", "zip", folder], check=True)
    with zipfile.ZipFile(folder / f"tameike_risk-{tameike_risk.__version__}.zip") as opened:
        yield opened


def test_it_is_what_the_plugin_repository_asks_for(archive):
    names = [Path(name) for name in archive.namelist() if not name.endswith("/")]
    assert {name.parts[0] for name in names} == {"tameike_risk"}
    assert Path(archive.filename).stat().st_size < 25e6
    assert not [
        name
        for name in names
        if name.suffix in (".pyc", ".so", ".dll", ".nbi", ".nbc") or "tests" in name.parts
    ]
    metadata = configparser.ConfigParser()
    metadata.read_string(archive.read("tameike_risk/metadata.txt").decode())
    assert metadata["general"]["version"] == tameike_risk.__version__
    assert {
        Path("tameike_risk", name) for name in ("LICENSE", "README.md", metadata["general"]["icon"])
    } <= set(names)


def test_it_assesses_the_sample_in_japanese_in_an_empty_profile(archive, tmp_path):
    home = tmp_path / "利用者 home"
    archive.extractall(home / "profiles" / "default" / "python" / "plugins")
    # Without the development environment, so with what a stock QGIS has.
    environment = {
        name: value for name, value in os.environ.items() if name not in ("PYTHONPATH", "VIRTUAL_ENV")
    }
    environment |= {"QGIS_CUSTOM_CONFIG_PATH": str(home), "PATH": os.defpath, "TAMEIKE_NUMBA": "0"}
    environment["TAMEIKE_LANGUAGE"] = "ja"

    def qgis_process(*arguments):
        command = [os.environ["QGIS_PROCESS"], *arguments]
        done = subprocess.run(command, cwd=home, env=environment, capture_output=True, text=True, check=False)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    qgis_process("plugins", "enable", "tameike_risk")
    qgis_process("run", "tameike:sampledata", "--", f"FOLDER={home}")
    files = (
        "DAMS=dams.geojson",
        "DEM=dem.tif",
        "LANDUSE=landuse.tif",
        "ESTAT=estat.geojson",
        "RAINFALL=rainfall.csv",
    )
    paths = [
        text.replace("=", f"={home}/") for text in (*files, "OUTPUT=ranked.geojson", "REPORT=report.html")
    ]
    qgis_process("run", "tameike:assess", "--", *paths, "CELL_SIZE=30")
    dams = json.loads((home / "ranked.geojson").read_text(encoding="utf-8"))["features"]
    risks_jpy = [dam["risk_jpy"] for dam in sorted((d["properties"] for d in dams), key=lambda d: d["rank"])]
    assert len(risks_jpy) == 12 and risks_jpy == sorted(risks_jpy, reverse=True) and risks_jpy[5] > 0
    report = (home / "report.html").read_text(encoding="utf-8")
    assert '<html lang="ja">' in report and "ため池リスク評価" in report
