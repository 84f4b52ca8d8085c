"""The small maps of the assessment report: all the dams, and one dam's flood."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..gis.crs import ground_cell_size_m
from ..gis.grid import Bounds, Grid, dense
from ..gis.raster import Raster
from ..gis.sampling import resample
from ..language import tr
from ..study.store.flood_record import FloodRecord
from ..study.store.folder import StudyDam
from .charts import COLOURS, chart, plain
from .document import Html
from .map_classes import depth_classes

_WIDTH_IN = 7.0
_RELIEF_CELLS = 420
# Beyond this many DEM cells, the relief would take longer than it is worth.
_MOST_DEM_CELLS = 4e7
_FLOOD_COLOUR = "#3f8fd0"


def overview_map(
    dem: Raster,
    grid: Grid,
    xy: NDArray[Any],
    risks_jpy: NDArray[Any],
    is_unknown: NDArray[np.bool_],
    labels: Sequence[tuple[int, str]],
    floods: Sequence[FloodRecord],
) -> Html:
    """Draw each dam as a circle whose area follows its risk. `labels` holds the index and text of some."""
    bounds = _framed(np.vstack([xy, *(_corners(grid, flood) for flood in floods)]), 0.72)
    sizes = 6 + 320 * risks_jpy / max(risks_jpy.max(), 1.0)

    def draw(figure: Any) -> None:
        from matplotlib.colors import ListedColormap
        from matplotlib.patheffects import withStroke

        axes = figure.add_subplot()
        _draw_ground(axes, dem, grid.crs, bounds)
        for flood in floods:
            _flood_image(axes, grid, flood, cmap=ListedColormap([_FLOOD_COLOUR]), alpha=0.7)
        groups = (
            (~is_unknown, COLOURS[1], tr("Computed probability")),
            (is_unknown, "none", tr("Unknown spillway")),
        )
        for members, fill, label in groups:
            if members.any():
                style = {"facecolors": fill, "edgecolors": "#30363d", "linewidths": 0.6, "alpha": 0.8}
                axes.scatter(*xy[members].T, sizes[members], label=label, rasterized=len(xy) > 1000, **style)
        halo = [withStroke(linewidth=2.5, foreground="white")]
        for index, text in labels:
            offset = np.sqrt(sizes[index]) / 2 + 1
            axes.annotate(plain(text), xy[index], (offset, 2), textcoords="offset points", path_effects=halo)
        legend = axes.legend(loc="upper left", frameon=True, framealpha=0.85, edgecolor="none")
        for handle in getattr(legend, "legend_handles", None) or legend.legendHandles:
            handle.set_sizes([40])

    return chart(draw, _WIDTH_IN, _WIDTH_IN * 0.72)


def flood_map(dem: Raster, grid: Grid, dam: StudyDam, flood: FloodRecord) -> Html:
    bounds = _framed(np.vstack([_corners(grid, flood), dam.point]), 0.6)
    classes = depth_classes()

    def draw(figure: Any) -> None:
        from matplotlib.colors import BoundaryNorm, ListedColormap
        from matplotlib.patches import Patch

        # The legend gets a panel of its own: the layout makes no room for one beside axes of fixed shape.
        axes, key = figure.subplots(1, 2, gridspec_kw={"width_ratios": (2.7, 1)})
        _draw_ground(axes, dem, grid.crs, bounds)
        norm = BoundaryNorm([*(entry.lower for entry in classes), 1e4], len(classes))
        _flood_image(axes, grid, flood, cmap=ListedColormap([entry.colour for entry in classes]), norm=norm)
        deepest_m = flood.depth_m.max()
        handles = [
            Patch(fc=c.colour, ec="#888", lw=0.4, label=c.label) for c in classes if c.lower <= deepest_m
        ]
        handles += axes.plot(*dam.point, "o", color=COLOURS[0], mec="white", label=tr("Dam"))
        handles += axes.plot(*dam.breach_point, "x", color="#c00000", mew=2, label=tr("Breach point"))
        key.axis("off")
        key.legend(handles=handles, loc="upper left", borderaxespad=0, title=tr("Greatest depth"))

    return chart(draw, _WIDTH_IN, 3.2)


def _corners(grid: Grid, flood: FloodRecord) -> NDArray[Any]:
    rows, columns = flood.cells.rows, flood.cells.columns
    return np.column_stack(grid.centres([rows.min(), rows.max()], [columns.min(), columns.max()]))


def _framed(points: NDArray[Any], aspect: float) -> Bounds:
    (x, y), (width_m, height_m) = (points.min(axis=0) + points.max(axis=0)) / 2, np.ptp(points, axis=0)
    half_m = 0.57 * max(width_m, height_m / aspect, 500.0)
    return Bounds(x - half_m, y - aspect * half_m, x + half_m, y + aspect * half_m)


def _extent(bounds: Bounds) -> tuple[float, ...]:
    return bounds.west, bounds.east, bounds.south, bounds.north


def _flood_image(axes: Any, grid: Grid, flood: FloodRecord, **style: Any) -> None:
    window, depth_m = dense(flood.cells.rows, flood.cells.columns, flood.depth_m, np.float32(np.nan))
    axes.imshow(depth_m, extent=_extent(grid.part(window).bounds), interpolation="none", **style)


def _draw_ground(axes: Any, dem: Raster, crs: str, bounds: Bounds) -> None:
    """Make the axes a north-up map with shaded relief and a scale bar."""
    axes.set_aspect("equal")
    axes.set(xlim=(bounds.west, bounds.east), ylim=(bounds.south, bounds.north), xticks=[], yticks=[])
    axes.autoscale(False)
    for spine in axes.spines.values():
        spine.set(visible=True, color="#9aa3ad")
    width_m, height_m = bounds.east - bounds.west, bounds.north - bounds.south
    if width_m * height_m / np.prod(ground_cell_size_m(dem.grid)) <= _MOST_DEM_CELLS:
        cell_m = width_m / _RELIEF_CELLS
        relief = Grid(
            bounds.west, bounds.north, cell_m, cell_m, _RELIEF_CELLS, int(height_m / cell_m) + 1, crs
        )
        to_south, to_east = np.gradient(resample(dem, relief), cell_m)
        # Lit from the north-west, and kept dark enough for the pale official depth colours to show.
        shade = 0.74 + 0.22 * np.tanh(1.5 * (to_south + to_east))
        axes.imshow(shade, "gray", vmin=0, vmax=1, extent=_extent(relief.bounds), interpolation="none")

    power = 10 ** np.floor(np.log10(width_m / 5))
    bar_m = max(step * power for step in (1, 2, 5) if step * power <= width_m / 5)
    x, y = bounds.west + 0.03 * width_m, bounds.south + 0.04 * height_m
    axes.plot([x, x + bar_m], [y, y], color="black", linewidth=2, solid_capstyle="butt")
    text = f"{bar_m / 1000:g} km" if bar_m >= 1000 else f"{bar_m:g} m"
    axes.annotate(text, (x + bar_m / 2, y), (0, 4), textcoords="offset points", ha="center")
    axes.text(0.975, 0.96, "▲\nN", transform=axes.transAxes, ha="center", va="top")
