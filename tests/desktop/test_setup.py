import sys
import zipfile
from pathlib import Path

import numpy as np
import pytest
from qgis.PyQt.QtWidgets import QFileDialog, QMessageBox

from tameike_risk.engine import jit
from tameike_risk.engine.errors import InputError
from tameike_risk.engine.report.checksetup import verdict
from tameike_risk.engine.setup import inventory, numba_wheels
from tameike_risk.plugin import numba_setup


def wheel(folder, name, version="1.0", tag="py3-none-any", requires=()):
    path = folder / f"{name}-{version}-{tag}.whl"
    about = [f"Name: {name}", f"Version: {version}", *(f"Requires-Dist: {text}" for text in requires)]
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(f"{name}/v{version}.txt", "synthetic")
        archive.writestr(
            f"{name}-{version}.dist-info/METADATA", "\n".join(["Metadata-Version: 2.1", *about, ""])
        )
    return path


def test_the_check_reports_versions_and_speed(run_tool, tmp_path):
    results = run_tool("checksetup", REPORT=tmp_path / "setup.html")
    page = (tmp_path / "setup.html").read_text(encoding="utf-8")
    assert results["CELL_UPDATES_PER_S"] > 0
    assert np.__version__ in page
    assert ("full speed" in page) == (jit.load_numba() is not None)


def test_without_numba_the_check_says_how_to_get_it_offline(run_tool, tmp_path, monkeypatch):
    monkeypatch.setenv("TAMEIKE_NUMBA", "0")
    monkeypatch.setattr(inventory, "_installed_version", lambda name: None)
    run_tool("checksetup", REPORT=tmp_path / "setup.html")
    page = (tmp_path / "setup.html").read_text(encoding="utf-8")
    assert f"numba numpy=={np.__version__} --python-version 3.{sys.version_info.minor}" in page
    assert "<td>NumPy</td>" in page


def test_a_missing_required_package_is_named(monkeypatch):
    monkeypatch.setitem(sys.modules, "shapely", None)
    assert "lacks Shapely" in verdict(inventory.packages(), inventory.NumbaState.MISSING)


def test_the_setting_turns_numba_off_from_the_next_start_too(qgis_app):
    try:
        numba_setup.want_numba(False)
        assert inventory.numba_state() is inventory.NumbaState.TURNED_OFF
        jit.set_numba_enabled(True)
        numba_setup.start()
        assert not jit.numba_enabled()
    finally:
        numba_setup.want_numba(True)


def test_only_numba_and_llvmlite_are_installed_and_an_older_pair_goes(tmp_path):
    target = tmp_path / "パッケージ" / "here"
    for version in ("1.0", "2.0"):
        wheels = [wheel(tmp_path, name, version) for name in ("numba", "llvmlite", "numpy")]
        assert numba_wheels.install_wheels(wheels, target) == version
    installed = {path.relative_to(target.parent).as_posix() for path in target.parent.rglob("*.txt")}
    assert installed == {"here/numba/v2.0.txt", "here/llvmlite/v2.0.txt"}


@pytest.mark.parametrize(
    ("numba", "message"),
    [
        ({"tag": "cp27-cp27m-win32"}, "None of the files is numba"),
        ({"requires": ["numpy<1.0"]}, "needs numpy<1.0"),
        ({"requires": ["llvmlite>=2"]}, "needs llvmlite>=2, but version 1.0"),
    ],
)
def test_wheels_that_do_not_fit_are_refused(tmp_path, numba, message):
    wheels = [wheel(tmp_path, "numba", **numba), wheel(tmp_path, "llvmlite")]
    with pytest.raises(InputError, match=message):
        numba_wheels.install_wheels(wheels, tmp_path / "target")
    assert not (tmp_path / "target").exists()


def test_a_damaged_wheel_leaves_the_installed_numba_alone(tmp_path):
    wheels = [wheel(tmp_path, "numba"), wheel(tmp_path, "llvmlite")]
    numba_wheels.install_wheels(wheels, tmp_path / "target")
    wheels[1].write_bytes(wheels[1].read_bytes().replace(b"synthetic", b"scrambled"))
    with pytest.raises(InputError, match=r"llvmlite.* is damaged"):
        numba_wheels.install_wheels(wheels, tmp_path / "target")
    assert (tmp_path / "target" / "llvmlite" / "v1.0.txt").read_bytes() == b"synthetic"


@pytest.fixture
def answer(qgis_app, tmp_path, monkeypatch):
    """Offer the installation, press a button, and return what the user is then told."""
    monkeypatch.setattr(numba_setup, "profile_packages", lambda: tmp_path / "profile")

    def press(label):
        told = []
        monkeypatch.setattr(
            QMessageBox, "exec", lambda box: next(b for b in box.buttons() if b.text() == label).click()
        )
        for kind in ("information", "warning"):
            monkeypatch.setattr(QMessageBox, kind, lambda window, title, text: told.append(text))
        numba_setup.offer_installation(None)
        return " ".join(told)

    return press


def test_the_menu_installs_from_files_only_after_a_yes(answer, tmp_path, monkeypatch):
    names = [str(wheel(tmp_path, name)) for name in ("numba", "llvmlite")]
    monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *arguments: (names, ""))
    assert answer("Cancel") == ""
    assert not (tmp_path / "profile").exists()
    assert "Numba 1.0 is installed" in answer("From files")
    numba_setup.start()
    assert Path(sys.path[0], "numba").is_dir()
    numba_setup.stop()
    assert str(tmp_path / "profile") not in sys.path


def test_a_failed_download_points_to_the_offline_way(answer, monkeypatch):
    monkeypatch.setattr(
        numba_wheels, "download_arguments", lambda folder: ["-c", "raise SystemExit('no route')"]
    )
    assert "could not be downloaded (no route)" in answer("Download")
