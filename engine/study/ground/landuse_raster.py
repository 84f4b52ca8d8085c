"""A raster as land use, with today's codes or those of the raster edition."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ...errors import InputError
from ...formats.l03b import TOKYO_LONLAT, is_tokyo_datum, named_as_l03b
from ...formats.landuse_codes import Legend, check_legend, choose_legend
from ...gis.crs import LONLAT
from ...gis.grid import Window
from ...gis.raster import Raster
from ...land_classes import OTHER_FARMLAND, UNKNOWN
from ...language import tr
from ...progress import Progress
from .landuse_mosaic import north_west_cell

_WINDOWS_SAMPLED = 32
_VALUES_COUNTED = 1000  # of a DEM's many values, the commonest are enough to refuse it


class RasterLandUse:
    def __init__(self, raster: Raster, progress: Progress) -> None:
        self._raster, self._legend = raster, raster_legend(raster, progress)
        self.grid, self.fingerprint = raster.grid, raster.fingerprint
        if not self.grid.crs and north_west_cell(self.grid):
            tokyo = is_tokyo_datum(Path(raster.path).as_posix(), "")
            self.grid = replace(self.grid, crs=TOKYO_LONLAT if tokyo else LONLAT)
            progress.warn(
                tr("{layer} has no coordinate system. It was taken to be on {datum}.").format(
                    layer=raster.name, datum=tr("the Tokyo datum") if tokyo else "JGD2011"
                )
            )
        else:
            raster.require_crs()

    def read(self, window: Window) -> NDArray[np.uint16]:
        return read_codes(self._raster, self._legend, window)


def raster_legend(raster: Raster, progress: Progress) -> Legend:
    """Tell a raster's edition from windows spread over it, and refuse a raster that is not land use."""
    windows = list(raster.grid.windows())
    counts: Counter[float] = Counter()
    filled = 0
    for index in np.random.default_rng(0).permutation(len(windows)):
        progress.check_cancelled()
        cells = raster.read(*windows[index])
        values, numbers = np.unique(cells[~np.isnan(cells) & (cells != UNKNOWN)], return_counts=True)
        common = np.argsort(-numbers)[:_VALUES_COUNTED]
        counts.update(dict(zip(values[common].astype(float).round(4).tolist(), numbers[common].tolist())))
        filled += bool(values.size)
        if filled == _WINDOWS_SAMPLED:
            break
    if not counts:
        raise InputError(tr("{layer} is empty. Choose the land-use layer.").format(layer=raster.name))
    legend = choose_legend(counts, raster_edition=named_as_l03b(raster.name) and max(counts) < OTHER_FARMLAND)
    check_legend(legend, raster.name, progress)
    if legend.raster_edition:
        progress.info(
            tr("{layer} has the codes of the raster edition (10 paddy, 70 building land, …).").format(
                layer=raster.name
            )
        )
    return legend


def read_codes(raster: Raster, legend: Legend, window: Window) -> NDArray[np.uint16]:
    values, choice = np.unique(np.nan_to_num(raster.read(*window)).ravel(), return_inverse=True)
    codes = np.array([legend.code(value) for value in values.tolist()], np.uint16)
    return codes[choice].reshape(window.height, window.width)
