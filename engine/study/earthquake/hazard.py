"""The `HAZARD` input: `Hazard.read` takes any mix of matrices and curves, and gives each dam its own bins."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...bounds import field_within
from ...cells import fold, parse_number
from ...dam import Dam
from ...errors import DamError, InputError
from ...failure import shaking
from ...failure.erosion import Floats
from ...failure.shaking import HazardBins
from ...formats import hazard_curves, mesh, text
from ...formats.archive import describe, walk
from ...formats.hazard_curves import HazardCurve
from ...formats.mesh import MeshSize
from ...gis.distance import distances_km
from ...language import tr
from ...notes import Note, assumed
from ...progress import LOGGED, Progress
from ...table import Table
from .bin_tables import is_hazard_matrix, read_hazard_matrix
from .quake_settings import HazardSettings

_DEFAULT_SETTINGS = HazardSettings()
_USUAL_WINDOW_YR = 30
_HARMLESS = 0.01


@dataclass(frozen=True)
class SiteHazard:
    bins: HazardBins
    source: str
    """The mesh, edition and period of the curve, or the file's name."""
    notes: tuple[Note, ...] = ()

    def truncation_notes(self, probability: Floats) -> list[Note]:
        """Warn if the weakest shaking in the hazard already does harm: weaker events are not counted."""
        weakest_g = self.bins.lowest_pga_g.min()
        if weakest_g == 0 or probability[self.bins.lowest_pga_g == weakest_g].max() < _HARMLESS:
            return []
        note = tr("The hazard starts at {pga:.2g} g, which already does harm, so the probability is too low.")
        return [assumed(note.format(pga=weakest_g))]


@dataclass(frozen=True)
class _Source:
    """A matrix as `bins`, or a curve as levels and yearly rates of exceedance."""

    name: str
    mesh_code: str
    label: str
    bins: HazardBins | None = None
    levels: tuple[float, ...] = ()
    rates: tuple[float, ...] = ()
    is_velocity: bool = False
    window_yr: int = 0
    notes: tuple[Note, ...] = ()


class Hazard:
    """A source that names a 1 km mesh serves the dams in it; one that names none serves all other dams."""

    def __init__(self, sources: Sequence[_Source], settings: HazardSettings) -> None:
        self.settings = settings
        self._magnitudes, self._weights = parse_magnitudes(settings.magnitudes)
        chosen: dict[str, _Source] = {}
        for source in sources:
            chosen[source.mesh_code] = self._better(chosen.get(source.mesh_code), source)
        self.names = list(dict.fromkeys(source.name for source in chosen.values()))
        self.has_curves = any(source.bins is None for source in chosen.values())
        self.has_velocities = any(source.is_velocity for source in chosen.values())
        self._everywhere = chosen.pop("", None)
        self._by_cell = {mesh.cell_of(code, MeshSize.KM): source for code, source in chosen.items()}
        self._sources = list(self._by_cell.values())
        bounds = np.array([mesh.cell_bounds(*cell, MeshSize.KM) for cell in self._by_cell if cell]).reshape(
            -1, 4
        )
        self._centres = (bounds[:, :2] + bounds[:, 2:]) / 2

    @classmethod
    def read(
        cls,
        inputs: Sequence[Path | str | Table],
        settings: HazardSettings = _DEFAULT_SETTINGS,
        progress: Progress = LOGGED,
    ) -> Hazard:
        """Read tables, and CSV, XLSX or JSON files, also in folders and ZIPs. The content tells the kind."""
        paths = [item for item in inputs if not isinstance(item, Table)]
        sources = [
            source for item in inputs if isinstance(item, Table) for source in _of_table(item, settings)
        ]
        for member in walk(paths, progress) if paths or not sources else ():
            if member.chosen or member.suffix in (".csv", ".json", ".xlsx"):
                sources += _of_file(member.read(text.MAX_FILE_BYTES), member.name, settings)
        if not sources:
            raise _no_hazard(describe(paths))
        return cls(sources, settings)

    def for_dam(self, dam: Dam) -> SiteHazard:
        source, notes = self._source_of(dam)
        if source.bins is not None:
            return SiteHazard(source.bins, source.label, tuple(notes))
        levels = np.array(source.levels)
        acting, rates = shaking.curve_bins(levels, np.array(source.rates))
        if source.is_velocity:
            amplification = field_within(dam, "arv", 0.1, 10) or self.settings.site_amplification
            if amplification is None:
                amplification = 1.0
                notes.append(
                    assumed(tr("arv is unknown, so the ground is taken not to amplify the shaking."))
                )
            acting, levels = shaking.pga_from_pgv(
                amplification * np.array([acting, levels]), self.settings.gal_per_cms
            )
        notes.append(
            assumed(tr("Magnitude {magnitude} is assumed.").format(magnitude=self.settings.magnitudes))
        )
        bins = shaking.split_by_magnitude(acting, levels, rates, self._magnitudes, self._weights)
        return SiteHazard(bins, source.label, (*notes, *source.notes))

    def _source_of(self, dam: Dam) -> tuple[_Source, list[Note]]:
        if self._everywhere is not None and not self._by_cell:
            return self._everywhere, [Note(tr("The hazard names no mesh, so it serves every dam."))]
        cell = self._cell_of(dam)
        if cell in self._by_cell:
            return self._by_cell[cell], []
        if self.settings.reach_km > 0 and dam.lonlat is not None:
            away_km = distances_km(self._centres, dam.lonlat)
            if away_km.min() <= self.settings.reach_km:
                note = tr("The hazard is that of another mesh, {distance:.1f} km away.")
                return self._sources[away_km.argmin()], [assumed(note.format(distance=away_km.min()))]
        if self._everywhere is not None:
            return self._everywhere, [assumed(tr("The dam's mesh has no hazard of its own."))]
        raise DamError(
            tr(
                "The hazard has no curve for mesh {mesh}. Add it, or allow the nearest mesh in the settings."
            ).format(mesh=mesh.code_of(*cell, MeshSize.KM))
        )

    @staticmethod
    def _cell_of(dam: Dam) -> tuple[int, int]:
        if not (code := dam.text("mesh")):
            return mesh.cell_at(*dam.required_lonlat(), MeshSize.KM)
        if cell := mesh.cell_of(code[: MeshSize.KM.digits], MeshSize.KM):
            return cell
        raise DamError(tr('"{code}" is not an 8-digit code of a 1 km mesh. Correct it.').format(code=code))

    def _better(self, known: _Source | None, new: _Source) -> _Source:
        if known is None:
            return new
        if known.window_yr and new.window_yr and known.window_yr != new.window_yr:
            horizon_yr = self.settings.horizon_yr
            return min(known, new, key=lambda source: (abs(source.window_yr - horizon_yr), source.window_yr))
        if (
            known.bins is None
            and new.bins is None
            and replace(new, name=known.name, label=known.label) == known
        ):
            return known
        raise InputError(
            tr(
                "{first} and {second} give different hazards for the same place. Choose one, "
                "or put each curve's 8-digit mesh code in its file name."
            ).format(first=known.name, second=new.name)
        )


def parse_magnitudes(written: str) -> tuple[Floats, Floats]:
    """Return the magnitudes and weights of "7.5" or "7.0:0.4; 8.0:0.6"."""
    parts = [part.partition(":") for part in re.split("[;,、]", fold(written)) if part]
    try:
        pairs = [(parse_number(magnitude), parse_number(weight or "1")) for magnitude, _, weight in parts]
    except ValueError:
        pairs = []
    magnitudes, weights = np.array(pairs, dtype=float).reshape(-1, 2).T
    if abs(weights.sum() - 1) > 1e-3 or not ((magnitudes >= 4) & (magnitudes <= 9.5) & (weights >= 0)).all():
        raise InputError(
            tr(
                '"{text}" is not a list of magnitudes from 4 to 9.5 with weights that add up to 1. '
                "Write 7.5, or 7.0:0.4; 8.0:0.6"
            ).format(text=written)
        )
    return magnitudes, weights / weights.sum()


def _of_file(data: bytes, name: str, settings: HazardSettings) -> Iterator[_Source]:
    content = "" if data.startswith(b"PK") else text.decode(data, name)
    if content.lstrip().startswith(("{", "[")):
        return (_of_curve(curve, settings) for curve in hazard_curves.curves_from_json(content, name))
    if hazard_curves.is_commented(content):
        table, about = hazard_curves.commented_table(content, name)
        return _of_table(table, settings, about)
    return _of_table(text.sheet_table(text.parse_sheets(data, name)[0]), settings)


def _of_table(table: Table, settings: HazardSettings, about: str = "") -> Iterator[_Source]:
    if is_hazard_matrix(table):
        for code, rows in hazard_curves.rows_by_mesh(table).items():
            yield _Source(table.name, code, code or table.name, read_hazard_matrix(table, rows))
    elif hazard_curves.is_curve_table(table):
        for curve in hazard_curves.curves_from_table(table, about):
            yield _of_curve(curve, settings)
    else:
        raise _no_hazard(table.name)


def _of_curve(curve: HazardCurve, settings: HazardSettings) -> _Source:
    levels, rates, notes = np.array(curve.levels), np.array(curve.exceedance), []
    keep = (levels > 0) & (curve.is_rate | (rates < shaking.CERTAIN))
    if np.count_nonzero(keep) < 2 or not rates[keep].any():
        raise InputError(
            tr("{name} has too few points to be a hazard curve. Check that it is complete.").format(
                name=curve.name
            )
        )
    window_yr = 0 if curve.is_rate else curve.window_yr or settings.window_yr or _USUAL_WINDOW_YR
    if not (curve.is_rate or curve.window_yr or settings.window_yr):
        notes.append(assumed(tr("The hazard curve names no period, so it is taken as the 30-year one.")))
    if curve.sources != hazard_curves.ALL_SOURCES:
        note = tr("The hazard curve covers only some earthquakes ({sources}), so the probability is too low.")
        notes.append(assumed(note.format(sources=curve.sources)))
    parts = (curve.mesh or curve.name, curve.edition and f"Y{curve.edition}", window_yr and f"T{window_yr}")
    return _Source(
        curve.name,
        curve.mesh,
        " ".join(part for part in parts if part),
        levels=tuple(levels[keep].tolist()),
        rates=tuple(
            (rates[keep] if curve.is_rate else shaking.poisson_rate(rates[keep], window_yr)).tolist()
        ),
        is_velocity=curve.is_velocity,
        window_yr=window_yr,
        notes=tuple(notes),
    )


def _no_hazard(name: str) -> InputError:
    return InputError(
        tr(
            "{name} holds no seismic hazard. Choose J-SHIS hazard curves (JSON or CSV), "
            "or a table with pga_min_g, pga_max_g, mag_min, mag_max and annual_rate."
        ).format(name=name)
    )
