"""Installing Numba from its two wheels into a folder of its own, so that QGIS's packages stay as they are."""

from __future__ import annotations

import os
import platform
import sys
import sysconfig
import tempfile
import zipfile
import zlib
from collections.abc import Sequence
from email.parser import BytesParser
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from ..files import unwritable
from ..language import tr

DISTRIBUTIONS = ("numba", "llvmlite")
_PYTHON_VERSION = f"{sys.version_info.major}.{sys.version_info.minor}"
PYTHON_TAG = f"cp{_PYTHON_VERSION.replace('.', '')}"


def package_folder(parent: Path) -> Path:
    """Named after Python and NumPy, so that an upgraded QGIS does not pick up a Numba that no longer fits."""
    return parent / f"{PYTHON_TAG}-numpy{'.'.join(np.__version__.split('.')[:2])}"


def find_python() -> Path | None:
    """Return this Python's own program; `sys.executable` may be QGIS itself."""
    name = "python.exe" if os.name == "nt" else f"python{_PYTHON_VERSION}"
    folders = (Path(sys.exec_prefix), Path(sys.exec_prefix) / "bin", Path(sys.executable or ".").parent)
    return next((folder / name for folder in folders if (folder / name).is_file()), None)


def download_arguments(folder: Path | str) -> list[str]:
    """Return the arguments to Python that fetch the newest Numba that works with this NumPy."""
    wanted = ["numba", f"numpy=={np.__version__}"]
    return ["-m", "pip", "download", "--only-binary=:all:", "--dest", str(folder), *wanted]


def download_command_elsewhere() -> str:
    """Return the command that fetches this computer's wheels on any other that has Python."""
    machine = platform.machine()
    platforms = {
        "linux": [f"manylinux_2_28_{machine}", f"manylinux2014_{machine}"],
        "darwin": [f"macosx_{platform.mac_ver()[0].partition('.')[0]}_0_{machine}"],
    }.get(sys.platform, [sysconfig.get_platform().replace("-", "_")])
    target = ["--python-version", _PYTHON_VERSION, *(f"--platform {name}" for name in platforms)]
    return " ".join(["python", *download_arguments("numba_wheels"), *target])


def install_wheels(wheels: Sequence[Path], target: Path) -> str:
    """Unpack Numba and llvmlite, and nothing else among `wheels`, as `target`. Return Numba's version."""
    chosen = {name: _fitting_wheel(name, wheels) for name in DISTRIBUTIONS}
    try:
        about = {name: _metadata(wheel) for name, wheel in chosen.items()}
        _check_requirements(chosen["numba"], about)
        target.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=target.parent) as scratch:
            for wheel in chosen.values():
                _unpack(wheel, Path(scratch) / "new")
            if target.exists():
                target.rename(Path(scratch) / "old")
            (Path(scratch) / "new").rename(target)
    except OSError as error:
        raise unwritable(target, error.strerror or error) from error
    return str(about["numba"]["Version"])


def _fitting_wheel(name: str, wheels: Sequence[Path]) -> Path:
    # Matplotlib depends on `packaging`, so every QGIS has it.
    from packaging.tags import sys_tags
    from packaging.utils import parse_wheel_filename

    fitting, supported = [], set(sys_tags())
    for wheel in wheels:
        try:
            distribution, version, _, tags = parse_wheel_filename(wheel.name)
        except ValueError:
            continue
        if distribution == name and tags & supported:
            fitting.append((version, wheel))
    if not fitting:
        raise InputError(
            tr(
                "None of the files is {package} for this QGIS. It needs a file named like {example}, "
                "under its original name."
            ).format(package=name, example=wheel_example(name))
        )
    return max(fitting)[1]


def wheel_example(name: str) -> str:
    return f"{name}-*-{PYTHON_TAG}-*{platform.machine().lower()}.whl"


def _metadata(wheel: Path) -> Any:
    try:
        with zipfile.ZipFile(wheel) as archive:
            member = next(name for name in archive.namelist() if name.endswith(".dist-info/METADATA"))
            return BytesParser().parsebytes(archive.read(member))
    except (OSError, zipfile.BadZipFile, zlib.error, StopIteration) as error:
        raise _damaged(wheel) from error


def _check_requirements(numba_wheel: Path, about: dict[str, Any]) -> None:
    from packaging.requirements import Requirement

    present = {"numpy": np.__version__, "llvmlite": about["llvmlite"]["Version"]}
    for requirement in map(Requirement, about["numba"].get_all("Requires-Dist", [])):
        version = present.get(requirement.name)
        applies = requirement.marker is None or requirement.marker.evaluate({"extra": ""})
        if version and applies and not requirement.specifier.contains(version, prereleases=True):
            raise InputError(
                tr(
                    "{file} needs {requirement}, but version {version} is here. "
                    "Get the files with the command that the setup check shows."
                ).format(file=numba_wheel.name, requirement=requirement, version=version)
            )


def _unpack(wheel: Path, folder: Path) -> None:
    try:
        with zipfile.ZipFile(wheel) as archive:
            # zipfile drops "..", drives and leading slashes from members' names.
            for member in archive.namelist():
                archive.extract(member, folder)
    except (zipfile.BadZipFile, zlib.error, EOFError) as error:
        raise _damaged(wheel) from error


def _damaged(wheel: Path) -> InputError:
    return InputError(tr("{file} is damaged. Download it again.").format(file=wheel.name))
