"""`tameike_risk.assess`: the main job from Python, without QGIS."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any, TypeVar

from ..damage.settings import EDITIONS
from ..errors import InputError
from ..formats.estat import read_estat
from ..formats.register_positions import with_points
from ..formats.text import read_table
from ..formats.vector import read_vector, table_from_frame
from ..gis.raster import open_raster
from ..language import tr
from ..progress import LOGGED, Progress
from ..table import Table
from .assess import AssessInputs, assess_dams
from .assess_settings import AssessSettings
from .breaching.breach import BreachOutputs
from .breaching.breach_maps import FloodMap
from .dam_table import DamTable
from .earthquake.hazard import Hazard
from .ground.landuse import LandUse
from .hydrology.rainfall import Rainfall

Settings = TypeVar("Settings")
_SHEET_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx")


def assess(
    dams: Any,
    dem: str | Path,
    landuse: Any,
    estat: Any,
    rainfall: Any,
    study: str | Path | None = None,
    *,
    cell_size: float | None = None,
    edition: int | str | None = None,
    prefecture: int | None = None,
    threads: int | None = None,
    scheduler: str | None = None,
    record: Any = None,
    hazard: Any = None,
    prices: Any = None,
    sections: Any = None,
    breach_points: Any = None,
    terrain_edits: Any = None,
    field_names: Mapping[str, str] | None = None,
    maps: Mapping[str, str | Path] | None = None,
    report: str | Path | None = None,
    settings: AssessSettings | None = None,
    progress: Progress = LOGGED,
) -> Any:
    """Rank dams by risk, and return them as a GeoDataFrame with their own columns and the results.

    Each layer or table is a path or a (Geo)DataFrame; `estat` and `hazard` may be lists, and may be the
    downloads themselves. `study` is a folder that keeps the floods for the next run. `maps` names GeoTIFFs
    to write: {"depth": path}, and likewise damage, risk, arrival, velocity and walking. `settings` holds
    every other option of the `assess` tool. Unusable input raises `engine.errors.InputError`.
    """
    settings = settings or AssessSettings()
    if edition is not None and str(edition) not in EDITIONS:
        raise InputError(tr("The edition must be one of: {editions}.").format(editions=", ".join(EDITIONS)))
    settings = replace(
        settings,
        breach=_with_given(settings.breach, cell_m=cell_size, threads=threads, scheduler=scheduler),
        pricing=_with_given(settings.pricing, edition=edition and str(edition), prefecture=prefecture),
    )
    rasters = {FloodMap(name): Path(path) for name, path in (maps or {}).items()}
    outputs = BreachOutputs(None if study is None else Path(study), rasters)

    def optional(source: Any, name: str) -> Table | None:
        return None if source is None else _table(source, name)

    chosen = field_names or {}
    with open_raster(dem) as raster:
        inputs = AssessInputs(
            dams=DamTable(with_points(_table(dams, "dams"), chosen), chosen),
            dem=raster,
            landuse=LandUse.open(_path_or_table(landuse, "landuse"), progress),
            statistics=_statistics(_listed(estat), progress),
            rainfall=Rainfall.read(_table(rainfall, "rainfall"), optional(record, "record"), progress),
            hazard=None if hazard is None else _hazard(_listed(hazard), progress),
            sections=optional(sections, "sections"),
            prices=optional(prices, "prices"),
            breach_points=optional(breach_points, "breach_points"),
            terrain_edits=optional(terrain_edits, "terrain_edits"),
        )
        assessment = assess_dams(
            inputs, settings, outputs, None if report is None else Path(report), progress
        )
    return _frame(assessment.dams.table, getattr(dams, "index", None) if not _is_path(dams) else None)


def _with_given(settings: Settings, **values: Any) -> Settings:
    given = {name: value for name, value in values.items() if value is not None}
    return replace(settings, **given)  # type: ignore[type-var]


def _is_path(source: Any) -> bool:
    return isinstance(source, (str, os.PathLike))


def _listed(sources: Any) -> list[Any]:
    return list(sources) if isinstance(sources, (list, tuple)) else [sources]


def _path_or_table(source: Any, name: str) -> Path | Table:
    return Path(source) if _is_path(source) else table_from_frame(source, name)


def _table(source: Any, name: str) -> Table:
    if not _is_path(source):
        return table_from_frame(source, name)
    return read_table(source) if Path(source).suffix.lower() in _SHEET_SUFFIXES else read_vector(source)


def _hazard(sources: list[Any], progress: Progress) -> Hazard:
    return Hazard.read([_path_or_table(source, "hazard") for source in sources], progress=progress)


def _statistics(sources: list[Any], progress: Progress) -> list[Table]:
    def is_download(source: Any) -> bool:
        return _is_path(source) and (
            Path(source).is_dir() or Path(source).suffix.lower() in (".zip", *_SHEET_SUFFIXES)
        )

    tables = [_table(source, "estat") for source in sources if not is_download(source)]
    downloads = [source for source in sources if is_download(source)]
    return [*tables, read_estat(downloads, progress)] if downloads else tables


def _frame(table: Table, index: Any) -> Any:
    import geopandas
    import pandas

    # Missing numbers are NaN, whole numbers too, as they are when geopandas reads the tool's output.
    def column(name: str, kind: type) -> Any:
        values = [row.get(name) for row in table.rows]
        is_float = kind is float or (kind is int and None in values)
        return pandas.Series(values, dtype=float if is_float else None)

    columns = {name: column(name, kind) for name, kind in table.columns.items()}
    geometry = geopandas.GeoSeries(list(table.geometries or ()), crs=table.crs or None)
    frame = geopandas.GeoDataFrame(columns, geometry=geometry)
    return frame if index is None else frame.set_axis(index)
