"""Pricing a raster of flood depths, window by window."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import ExitStack
from pathlib import Path

import numpy as np

from ...damage.losses import TERM_GROUPS
from ...errors import InputError
from ...gis.crs import LONLAT, ground_cell_size_m, transform_bounds, transform_nearby
from ...gis.grid import Grid, Window
from ...gis.raster import Raster, create_raster
from ...language import tr
from ...progress import LOGGED, Progress, tracked
from ...table import Table
from .priced_flood import PricedFlood, Tally, group_labels, term_labels
from .pricing import Pricer

TOTAL = "total"
_WINDOW_CELLS = 256
# Deeper than any flood on land: the layer is a DEM, a water level, or in centimetres.
_IMPOSSIBLE_DEPTH_M = 100.0
_SUSPECT_DEPTH_M = 20.0


def price_raster(
    depth: Raster,
    pricer: Pricer,
    maps: Mapping[str, Path],
    sediment: Raster | None = None,
    progress: Progress = LOGGED,
) -> PricedFlood:
    """Price every wet cell. `maps` names the rasters to write, by `TOTAL` or by one of the damage groups."""
    _require_overlap(depth, pricer)
    if sediment is not None:
        _require_overlap(sediment, pricer)
    tally, deepest_m = Tally(), 0.0
    with ExitStack() as stack:
        writers = {name: stack.enter_context(create_raster(path, depth.grid)) for name, path in maps.items()}
        for window in tracked(list(depth.grid.windows(_WINDOW_CELLS)), progress):
            depth_m = depth.read(*window)
            wet = pricer.is_wet(depth_m)
            if not wet.any():
                continue
            deepest_m = max(deepest_m, _checked_greatest_m(depth, depth_m))
            flood = _price_window(depth.grid, window, wet, depth_m[wet], pricer, sediment)
            tally.add(flood.tally)
            for name, writer in writers.items():
                cell_jpy = np.full(wet.shape, np.nan)
                cell_jpy[wet] = flood.cell_jpy if name == TOTAL else flood.group_cell_jpy[name]
                writer.write(window.row, window.column, cell_jpy)
        flood = pricer.summarise(tally)
        if flood.total_jpy is None:
            raise _apart(depth)
    if not tally.flooded_m2:
        text = tr("{layer} has no cell as deep as {depth:g} m, so there is no damage.")
        progress.warn(text.format(layer=depth.name, depth=pricer.settings.min_depth_m))
    if deepest_m > _SUSPECT_DEPTH_M:
        text = tr("{layer} reaches {depth:,.0f} m. Check that it holds depths in metres, not levels.")
        progress.warn(text.format(layer=depth.name, depth=deepest_m))
    return flood


def breakdown(flood: PricedFlood) -> Table:
    """Return a row for each term. They add up to the total; one without data is NULL."""
    labels, groups, total = term_labels(), group_labels(), flood.total_jpy
    rows = [
        {
            "term": term,
            "group": TERM_GROUPS[term],
            "name": f"{groups[TERM_GROUPS[term]]}: {labels[term]}",
            "damage_jpy": jpy,
            "share": jpy / total if total and jpy is not None else None,
            "notes": flood.remark(term) or None,
        }
        for term, jpy in flood.terms_jpy.items()
    ]
    return Table(
        tr("Damage by term"),
        {"term": str, "group": str, "name": str, "damage_jpy": float, "share": float, "notes": str},
        rows,
        aliases={
            "name": tr("Term"),
            "damage_jpy": tr("Damage (JPY)"),
            "share": tr("Share"),
            "notes": tr("Notes"),
        },
    )


def _price_window(
    grid: Grid, window: Window, wet: np.ndarray, depth_m: np.ndarray, pricer: Pricer, sediment: Raster | None
) -> PricedFlood:
    part = grid.part(window)
    x, y = part.centres(*np.nonzero(wet))
    sediment_m = None
    if sediment is not None:
        sediment_m = _values_at(sediment, grid.crs, x, y)
        sediment_m = np.where(np.isnan(sediment_m), pricer.settings.sediment_m, sediment_m)
    return pricer.price(grid.crs, x, y, _cell_area_m2(part), depth_m, sediment_m, (grid.cell_x, grid.cell_y))


def _cell_area_m2(grid: Grid) -> float:
    """Return the area on the ground, which degrees and Web Mercator do not give; plane metres do."""
    width_m, height_m = ground_cell_size_m(grid)
    nominal = grid.cell_x * grid.cell_y
    return nominal if abs(width_m * height_m / nominal - 1) < 0.004 else width_m * height_m


def _values_at(raster: Raster, crs: str, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    rows, columns = raster.grid.cells_at(*transform_nearby(crs, raster.grid.crs, x, y))
    top, left = int(rows.min()), int(columns.min())
    values = raster.read(top, left, int(rows.max()) - top + 1, int(columns.max()) - left + 1)
    _checked_greatest_m(raster, values)
    return values[rows - top, columns - left]


def _checked_greatest_m(raster: Raster, values_m: np.ndarray) -> float:
    greatest_m = float(np.nan_to_num(values_m).max())
    if greatest_m > _IMPOSSIBLE_DEPTH_M:
        raise InputError(
            tr(
                "{layer} holds {value:,.0f}, which cannot be a depth in metres. "
                "Check that it is the right layer, its unit and its nodata value."
            ).format(layer=raster.name, value=greatest_m)
        )
    return greatest_m


def _require_overlap(raster: Raster, pricer: Pricer) -> None:
    if not transform_bounds(raster.require_crs(), LONLAT, raster.grid.bounds).overlaps(pricer.bounds_lonlat):
        raise _apart(raster)


def _apart(raster: Raster) -> InputError:
    return InputError(
        tr(
            "{layer} lies outside the land use or the statistics. "
            "Choose layers of the same area, and check each layer's CRS."
        ).format(layer=raster.name)
    )
