"""Reading a study folder. docs/formats/study.md describes the format; `folder_writer` writes it."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...errors import DamError, InputError
from ...files import safe_file_name
from ...gis.grid import plane_grid
from ...language import tr
from .flood_record import FloodRecord, joint_flood

FORMAT_VERSION = 1
MANIFEST, RESULT = "study.json", "result.json"


@dataclass(frozen=True)
class StudyDam:
    """One dam's entry. Points are x, y in the study's CRS."""

    dam_id: str
    name: str
    point: Sequence[float]
    breach_point: Sequence[float]
    height_m: float
    volume_m3: float
    # The key and the start in seconds of its own flood, then of each pond that fails with it.
    floods: Sequence[Sequence[Any]]
    # The fields that `breach` wrote, such as flood_m2, households and damage_jpy.
    values: Mapping[str, Any]
    terms_jpy: Mapping[str, float | None]
    notes: Sequence[str]
    # For each raster beside the entry, a hash of its values and one of its file.
    rasters: Mapping[str, Any]

    @property
    def label(self) -> str:
        return f"{self.dam_id} {self.name}".strip()


def flood_path(folder: Path, key: str) -> Path:
    return folder / "floods" / f"{safe_file_name(key)}.npz"


def dam_folder(folder: Path, dam_id: str) -> Path:
    # The hash keeps apart ids that differ only in case or in characters that a file name cannot hold.
    return folder / "dams" / f"{safe_file_name(dam_id, 40)}-{hashlib.sha256(dam_id.encode()).hexdigest()[:8]}"


def read_json(path: Path) -> dict[str, Any]:
    """Return an empty dictionary for a file that is missing or damaged."""
    try:
        content = json.loads(path.read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return {}
    return content if isinstance(content, dict) else {}


def read_manifest(folder: Path) -> dict[str, Any]:
    manifest = read_json(folder / MANIFEST)
    version = manifest.get("format_version")
    if not isinstance(version, int):
        return {}
    if version > FORMAT_VERSION:
        raise InputError(
            tr(
                "The study folder {folder} was written by a newer Tameike Risk (format {found}; this one "
                "reads up to {known}). Update the plugin, or choose another folder."
            ).format(folder=folder, found=version, known=FORMAT_VERSION)
        )
    return manifest


class Study:
    """A finished study. Its floods lie on `grid`, whose `centres` gives their cells' x and y."""

    def __init__(self, folder: Path) -> None:
        manifest = read_manifest(folder)
        if not {"crs", "cell_m", "dams"} <= manifest.keys():
            raise InputError(
                tr(
                    "{folder} is not a study folder. Choose the one that a breach or assessment run wrote."
                ).format(folder=folder)
            )
        if not manifest.get("complete"):
            raise InputError(
                tr("The run in {folder} did not finish. Run it again; it goes on where it stopped.").format(
                    folder=folder
                )
            )
        self.folder = folder
        self.crs: str = manifest["crs"]
        self.cell_m: float = manifest["cell_m"]
        self.grid = plane_grid(self.crs, self.cell_m)
        self.dam_ids: list[str] = manifest["dams"]
        # Names and paths of the inputs: {"dem": {"name": …, "path": …}, "landuse": …}.
        self.inputs: Mapping[str, Any] = manifest.get("inputs", {})
        self.settings: Mapping[str, Any] = manifest.get("settings", {})
        # What was assumed of floods and prices, as (label, text) in the language of the run.
        self.basis: Sequence[Sequence[str]] = manifest.get("basis", [])

    def dam(self, dam_id: str) -> StudyDam:
        try:
            return StudyDam(**read_json(dam_folder(self.folder, dam_id) / RESULT))
        except TypeError:
            raise _damaged() from None

    def flood(self, dam: StudyDam) -> FloodRecord:
        """Return a dam's flood, joined with those of the ponds that fail with it."""
        chain = []
        for key, start_s in dam.floods:
            record = FloodRecord.load(flood_path(self.folder, key))
            if record is None:
                raise _damaged()
            chain.append((record, start_s))
        return joint_flood(chain)


def _damaged() -> DamError:
    return DamError(
        tr("Its result in the study folder is missing or damaged. Run the breach simulation again.")
    )
