"""Nothing is lost, and nothing stale is kept."""

import errno
import json
import shutil
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pytest
import valley
from shapely.geometry import LineString

from tameike_risk.engine.errors import Cancelled, InputError
from tameike_risk.engine.gis.raster import open_raster
from tameike_risk.engine.progress import LoggedProgress
from tameike_risk.engine.study.breaching.breach_maps import FloodMap
from tameike_risk.engine.study.store.folder import Study, dam_folder
from tameike_risk.engine.study.store.lock import locked
from tameike_risk.engine.table import Table

POINTS = [(x, 5) for x in range(505, 3505, 250)]
DAMS = valley.dams(*POINTS)


class Log(LoggedProgress):
    def info(self, text):
        self.last = text


@pytest.fixture(scope="module")
def dem(tmp_path_factory):
    return valley.write_dem(tmp_path_factory.mktemp("dem") / "dem.tif", valley.ground())


@pytest.fixture(scope="module")
def unbroken(dem):
    return valley.breach(dem, DAMS, threads=1).dams().table.rows


@pytest.fixture
def study(tmp_path):
    return tmp_path / "調査 1"


def rerun(dem, study, dams=DAMS, **options):
    """Return the rows, and how many floods were simulated."""
    log = Log()
    rows = valley.breach(dem, dams, study, progress=log, **options).dams().table.rows
    return rows, int(log.last.split()[1])


def floods(study):
    return [path for path in study.glob("floods/*.npz") if "partial" not in path.name]


def test_results_and_maps_do_not_depend_on_the_threads(dem, tmp_path, unbroken):
    def depth(threads):
        path = tmp_path / f"{threads}.tif"
        assert (
            valley.breach(dem, DAMS, maps={FloodMap.DEPTH: path}, threads=threads).dams().table.rows
            == unbroken
        )
        with open_raster(path) as raster:
            return raster.read_all()

    one = depth(1)
    np.testing.assert_array_equal(one, depth(5))
    assert np.nanmax(one) == pytest.approx(max(row["depth_m"] for row in unbroken))


def test_only_what_changed_is_simulated_again(dem, study, unbroken, tmp_path):
    assert rerun(dem, study) == (unbroken, 12)
    assert rerun(dem, study) == (unbroken, 0)
    assert rerun(dem, study, valley.dams(*POINTS, volume_m3=[9000] + [valley.VOLUME_M3] * 11))[1] == 1

    # A dam's flood and its search for the pond reach less than 1 km upstream.
    edit = Table(
        "edits", {"height_m": float}, [{"height_m": 1.0}], [LineString([(605, -50), (605, 50)])], valley.CRS
    )
    rows, simulated = rerun(dem, study, inputs={"terrain_edits": edit})
    assert 1 <= simulated <= 5 and rows[0] != unbroken[0] and rows[5:] == unbroken[5:]

    assert rerun(dem, study, manning_n=0.05)[1] == 12
    assert (
        rerun(valley.write_dem(tmp_path / "dem.tif", valley.ground() * 1.1), study, manning_n=0.05)[1] == 12
    )


def test_damaged_files_are_made_again(dem, study, unbroken):
    rerun(dem, study)
    cut, flipped, *_ = floods(study)
    cut.write_bytes(cut.read_bytes()[:500])
    content = bytearray(flipped.read_bytes())
    content[len(content) // 2] ^= 1
    flipped.write_bytes(content)
    (dam_folder(study, "D1") / "depth.tif").write_bytes(b"x")
    (dam_folder(study, "D2") / "result.json").write_bytes(b"{")
    (study / "study.json").write_bytes(b"")
    assert rerun(dem, study) == (unbroken, 2)
    with open_raster(dam_folder(study, "D1") / "depth.tif") as raster:
        assert np.nanmax(raster.read_all()) == pytest.approx(unbroken[0]["depth_m"])
    assert Study(study).dam("D2").values["flood_m2"] == unbroken[1]["flood_m2"]


def test_a_cancelled_run_resumes(dem, study, unbroken):
    class CancelAfterThree(LoggedProgress):
        def check_cancelled(self):
            if len(floods(study)) >= 3:
                raise Cancelled

    with pytest.raises(Cancelled):
        valley.breach(dem, DAMS, study, progress=CancelAfterThree(), threads=1)
    with pytest.raises(InputError, match="did not finish"):
        Study(study)
    assert rerun(dem, study, threads=3) == (unbroken, 9)


def test_a_killed_run_resumes(dem, study, unbroken):
    code = (
        "import pathlib, sys, valley; dem, study = map(pathlib.Path, sys.argv[1:]);"
        f"dams = valley.dams(*{POINTS} * 5, volume_m3=[12000 + i // 12 for i in range(60)]);"
        "valley.breach(dem, dams, study)"
    )
    process = subprocess.Popen([sys.executable, "-c", code, dem, study], cwd=Path(valley.__file__).parent)
    while len(floods(study)) < 3 and process.poll() is None:
        time.sleep(0.01)
    process.kill()
    assert process.wait() != 0
    rows, simulated = rerun(dem, study)
    assert rows == unbroken and simulated < 12
    assert not list(study.rglob("*partial*"))


def test_a_full_disk_stops_the_run_clearly_and_it_resumes(dem, study, unbroken, monkeypatch):
    save = np.savez_compressed

    def fill_up(path, **arrays):
        if len(floods(study)) >= 4:
            path.write_bytes(b"PK")
            raise OSError(errno.ENOSPC, "No space left on device")
        save(path, **arrays)

    with monkeypatch.context() as patch, pytest.raises(InputError, match="No space left"):
        patch.setattr(np, "savez_compressed", fill_up)
        valley.breach(dem, DAMS, study, threads=1)
    assert rerun(dem, study) == (unbroken, 8)


def test_a_folder_in_use_or_from_a_newer_version_is_refused_untouched(dem, study):
    with locked(study), pytest.raises(InputError, match="Another run"):
        rerun(dem, study)
    (study / "study.json").write_text(json.dumps({"format_version": 2}), encoding="utf-8")
    with pytest.raises(InputError, match="newer Tameike Risk"):
        rerun(dem, study)
    assert sorted(path.name for path in study.iterdir()) == ["study.json", "study.lock"]


def test_a_run_on_one_dam_keeps_the_others_unless_the_settings_changed(dem, study):
    rerun(dem, study, valley.dams(*POINTS[:3]))
    rerun(dem, study, valley.dams(POINTS[0]))
    assert Study(study).dam_ids == ["D1", "D2", "D3"]
    rerun(dem, study, valley.dams(POINTS[0]), manning_n=0.05)
    assert Study(study).dam_ids == ["D1"]


def test_any_dam_id_stays_inside_the_folder(dem, study):
    ids = ["../../池", "CON", "a", "A"]
    rerun(dem, study, valley.dams(*POINTS[-4:], dam_id=ids))
    assert [Study(study).dam(dam_id).dam_id for dam_id in ids] == ids
    assert len(list(study.glob("dams/*/depth.tif"))) == 4 and list(study.parent.iterdir()) == [study]


def test_a_folder_of_format_version_1_opens_whole_and_can_be_run_again(dem, study):
    shutil.copytree(Path(__file__).with_name("released_study"), study)
    opened = Study(study)
    dam = opened.dam("D1")
    flood = opened.flood(dam)
    assert (opened.dam_ids, opened.cell_m, dam.name, dam.volume_m3) == (
        ["D1"],
        10,
        "合成池",
        valley.VOLUME_M3,
    )
    assert dam.point == pytest.approx([3505, 5]) and len(flood.cells) * 100 == dam.values["flood_m2"]
    with open_raster(dam_folder(study, "D1") / "depth.tif") as raster:
        cells = raster.grid.cells_at(*opened.grid.centres(flood.cells.rows, flood.cells.columns))
        np.testing.assert_array_equal(raster.read_all()[cells], flood.depth_m)
    assert rerun(dem, study, valley.dams((3505, 5)))[0][0]["flood_m2"] > 0
