"""The user's choices about Numba: whether to use it, and installing it into the QGIS profile."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication, QgsSettings
from qgis.PyQt.QtCore import QEventLoop, QProcess, Qt
from qgis.PyQt.QtWidgets import QFileDialog, QMessageBox, QProgressDialog

from ..engine.errors import Cancelled, InputError
from ..engine.jit import set_numba_enabled
from ..engine.language import tr
from ..engine.setup import numba_wheels

_USE_NUMBA = "tameike/use_numba"


def profile_packages() -> Path:
    profile = Path(QgsApplication.qgisSettingsDirPath())
    return numba_wheels.package_folder(profile / "python" / "tameike_packages")


def start() -> None:
    set_numba_enabled(is_numba_wanted())
    # First, so that it replaces a broken Numba. The folder holds nothing else.
    if profile_packages().is_dir():
        sys.path.insert(0, str(profile_packages()))


def stop() -> None:
    if str(profile_packages()) in sys.path:
        sys.path.remove(str(profile_packages()))


def is_numba_wanted() -> bool:
    return bool(QgsSettings().value(_USE_NUMBA, True, type=bool))


def want_numba(wanted: bool) -> None:
    QgsSettings().setValue(_USE_NUMBA, wanted)
    set_numba_enabled(wanted)


def offer_installation(window: Any) -> None:
    """Ask, and install from the internet or from files. Nothing happens without a yes."""
    title = tr("Install Numba")
    question = QMessageBox(window)
    question.setWindowTitle(title)
    question.setText(tr("Numba makes floods many times faster, with the same results. Install it?"))
    question.setInformativeText(
        tr(
            "It takes about 200 MB in this folder, and changes none of QGIS's own packages:\n{folder}\n\n"
            "Without an internet connection, the setup check tells you which files to bring."
        ).format(folder=profile_packages())
    )
    download = question.addButton(tr("Download"), QMessageBox.ButtonRole.AcceptRole)
    from_files = question.addButton(tr("From files"), QMessageBox.ButtonRole.ActionRole)
    question.addButton(tr("Cancel"), QMessageBox.ButtonRole.RejectRole)
    question.exec()
    choice = question.clickedButton()
    question.deleteLater()
    if choice not in (download, from_files):
        return
    try:
        with tempfile.TemporaryDirectory() as scratch:
            wheels = _download(window, Path(scratch)) if choice is download else _choose_files(window)
            version = numba_wheels.install_wheels(wheels, profile_packages())
    except Cancelled:
        return
    except InputError as error:
        QMessageBox.warning(window, title, str(error))
        return
    want_numba(True)
    message = tr("Numba {version} is installed. Restart QGIS to use it.").format(version=version)
    QMessageBox.information(window, title, message)


def _choose_files(window: Any) -> list[Path]:
    caption = tr("Choose the numba and llvmlite files")
    names, _ = QFileDialog.getOpenFileNames(window, caption, "", "Wheel (*.whl)")
    if not names:
        raise Cancelled
    return [Path(name) for name in names]


def _download(window: Any, folder: Path) -> list[Path]:
    python = numba_wheels.find_python()
    if python is None:
        raise _download_failed(tr("Python was not found"))
    pip, waiting = QProcess(), QEventLoop()
    dialog = QProgressDialog(tr("Downloading Numba…"), tr("Cancel"), 0, 0, window)
    dialog.setWindowTitle(tr("Install Numba"))
    dialog.setWindowModality(Qt.WindowModality.WindowModal)
    dialog.canceled.connect(pip.kill)
    pip.finished.connect(waiting.quit)
    pip.start(str(python), numba_wheels.download_arguments(folder))
    has_started = pip.waitForStarted()
    if has_started:
        dialog.show()
        waiting.exec()
    was_cancelled = dialog.wasCanceled()
    dialog.reset()
    dialog.deleteLater()
    if was_cancelled:
        raise Cancelled
    if not has_started or pip.exitStatus() != QProcess.ExitStatus.NormalExit or pip.exitCode() != 0:
        complaints = bytes(pip.readAllStandardError()).decode("utf-8", "replace").strip().splitlines()
        raise _download_failed(complaints[-1] if complaints else pip.errorString())
    return list(folder.glob("*.whl"))


def _download_failed(reason: str) -> InputError:
    return InputError(
        tr(
            "Numba could not be downloaded ({reason}). The setup check tells you how to bring it as files."
        ).format(reason=reason)
    )
