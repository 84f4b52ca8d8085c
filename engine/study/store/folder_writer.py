"""Writing a study folder so that a run stopped at any moment loses only the floods in progress."""

from __future__ import annotations

import hashlib
import json
import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ... import VERSION
from ...files import PARTIAL_MARK, write_text
from ...flood.problem import Cells
from ...gis.grid import Grid, dense
from ...gis.raster import write_raster
from .folder import FORMAT_VERSION, MANIFEST, RESULT, StudyDam, dam_folder, read_json, read_manifest
from .lock import locked

_RASTER_NAMES = ("depth", "velocity", "arrival", "damage")


class StudyWriter:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._manifest = read_manifest(folder)

    @property
    def earlier_crs(self) -> str:
        return str(self._manifest.get("crs", ""))

    def begin(self, description: Mapping[str, Any]) -> None:
        """Start a run. Dams of earlier runs stay in the study while its inputs and settings are the same."""
        if not self._manifest.get("complete", True):
            self._remove_partial_files()
        description = json.loads(_to_json(description))
        is_same = all(
            self._manifest.get(key) == value for key, value in description.items() if key != "basis"
        )
        dam_ids = self._manifest.get("dams", []) if is_same else []
        self._manifest = {"format_version": FORMAT_VERSION, "software": VERSION, **description}
        self._write_manifest(False, dam_ids)

    def finish(self, done_ids: Sequence[str], failed_ids: Sequence[str]) -> None:
        for dam_id in failed_ids:
            shutil.rmtree(dam_folder(self.folder, dam_id), ignore_errors=True)
        in_this_run = {*done_ids, *failed_ids}
        self._write_manifest(True, [*done_ids, *(i for i in self._manifest["dams"] if i not in in_this_run)])

    def write_dam(self, dam: StudyDam, grid: Grid, cells: Cells, layers: Mapping[str, NDArray[Any]]) -> None:
        """Write a dam's entry, and those of its rasters that differ from the ones already there."""
        folder = dam_folder(self.folder, dam.dam_id)
        earlier = read_json(folder / RESULT)
        stamps, earlier_stamps = {}, earlier.get("rasters")
        for name in _RASTER_NAMES:
            path = folder / f"{name}.tif"
            if name not in layers or not len(cells):
                with suppress(OSError):
                    path.unlink()
                continue
            content = _hash(
                repr(grid).encode(), cells.rows.tobytes(), cells.columns.tobytes(), layers[name].tobytes()
            )
            if not isinstance(earlier_stamps, dict) or earlier_stamps.get(name) != [
                content,
                _file_hash(path),
            ]:
                window, values = dense(cells.rows, cells.columns, layers[name], np.float32(np.nan))
                write_raster(path, grid.part(window), values)
            stamps[name] = [content, _file_hash(path)]
        entry = _to_json(asdict(replace(dam, rasters=stamps)))
        if json.loads(entry) != earlier:
            write_text(folder / RESULT, entry)

    def _write_manifest(self, complete: bool, dam_ids: Sequence[str]) -> None:
        self._manifest |= {"complete": complete, "dams": list(dam_ids)}
        write_text(self.folder / MANIFEST, _to_json(self._manifest))

    def _remove_partial_files(self) -> None:
        for pattern in ("floods/*", "dams/*/*"):
            for path in self.folder.glob(f"{pattern}{PARTIAL_MARK}.*"):
                with suppress(OSError):
                    path.unlink()


@contextmanager
def writing_study(folder: Path) -> Iterator[StudyWriter]:
    # A folder from a newer version is refused before anything in it is touched.
    read_manifest(folder)
    with locked(folder):
        yield StudyWriter(folder)


def _to_json(content: Mapping[str, Any]) -> str:
    return json.dumps(
        content, ensure_ascii=False, indent=1, default=lambda item: getattr(item, "value", str(item))
    )


def _hash(*parts: bytes) -> str:
    return hashlib.blake2b(b"".join(parts), digest_size=8).hexdigest()


def _file_hash(path: Path) -> str:
    try:
        return _hash(path.read_bytes())
    except OSError:
        return ""
