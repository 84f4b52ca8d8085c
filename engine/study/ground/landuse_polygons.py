"""A polygon layer as land use: by its mesh codes if it is L03-b itself, else by its outlines."""

from __future__ import annotations

import hashlib
import math
import re
from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...cells import parse_text
from ...errors import InputError
from ...formats import l03b
from ...formats.estat_columns import COUNT_FIELDS
from ...formats.landuse_codes import CLASS_HEADINGS, Legend, check_legend, choose_legend
from ...formats.mesh import MeshSize, cell_bounds, cell_of
from ...formats.tokyo_datum import tokyo_to_jgd
from ...gis.crs import LONLAT, is_geographic, transform_points
from ...gis.grid import Grid, Window
from ...language import tr
from ...progress import Progress
from ...table import Table
from .landuse_mosaic import Edition, LandUseMosaic

if TYPE_CHECKING:
    from shapely.geometry.base import BaseGeometry

OUTLINE_CELL_M = 5.0
_CELLS_PER_MESH_SIDE = 20  # for a layer in degrees: about 5 m, and nested in the 100 m mesh
_ROWS_SAMPLED = 2000
_POSITIONS_CHECKED = 25
_TELLING_NAME = re.compile(r"code|class|land|^lu|^dn$|コード|利用", re.IGNORECASE)


class PolygonLandUse:
    """Polygons drawn onto a fine grid a window at a time. Where they overlap, the later one wins."""

    def __init__(
        self, shapes: Sequence[BaseGeometry], codes: np.ndarray, crs: str, progress: Progress
    ) -> None:
        self._codes = codes
        self._edges = []
        digest = hashlib.sha256(crs.encode() + codes.tobytes())
        for shape in shapes:
            progress.check_cancelled()
            self._edges.append(_edges(shape))
            digest.update(self._edges[-1].tobytes())
        self.fingerprint = digest.hexdigest()
        self._bounds = np.array([(*edges[:, :2].min(0), *edges[:, :2].max(0)) for edges in self._edges])
        self.grid = _covering_grid(self._bounds, crs)

    def read(self, window: Window) -> np.ndarray:
        part = self.grid.part(window)
        west, south, east, north = self._bounds.T
        near = (
            (west < part.bounds.east)
            & (east > part.west)
            & (south < part.north)
            & (north > part.bounds.south)
        )
        codes = np.zeros((window.height, window.width), np.uint16)
        for index in np.flatnonzero(near):
            edges = self._edges[index]
            x = (edges[:, 0::2] - self.grid.west) / self.grid.cell_x - window.column
            y = (self.grid.north - edges[:, 1::2]) / self.grid.cell_y - window.row
            _draw(codes, x, y, self._codes[index])
        return codes


def read_polygon_layer(table: Table, progress: Progress) -> LandUseMosaic | PolygonLandUse:
    l03b.refuse_other_products(table.name, table.columns)
    shapes = {i: shape for i, shape in enumerate(table.geometries or []) if shape is not None}
    drawn = list(shapes)
    if not drawn or not any(_is_polygon(shapes[i]) for i in _spread(drawn, _ROWS_SAMPLED)):
        raise InputError(tr("{layer} has no polygons. Choose the land-use layer.").format(layer=table.name))
    mosaic = _by_mesh_code(table, shapes, progress)
    if mosaic:
        return mosaic
    column, legend = _class_column(table, drawn)
    check_legend(legend, table.name, progress)
    progress.info(
        tr("Land use is read from the field {field} of {layer}.").format(field=column, layer=table.name)
    )
    if not table.crs:
        raise InputError(
            tr("{layer} has no coordinate system. Set its CRS in the layer's properties.").format(
                layer=table.name
            )
        )
    drawn = [index for index in drawn if _is_polygon(shapes[index])]
    codes = np.array([legend.code(table.rows[index].get(column)) for index in drawn], np.uint16)
    return PolygonLandUse([shapes[index] for index in drawn], codes, table.crs, progress)


def _by_mesh_code(table: Table, shapes: dict[int, BaseGeometry], progress: Progress) -> LandUseMosaic | None:
    """Return the layer as a mosaic if its polygons are the cells that its mesh codes name."""
    headings, drawn = list(table.columns), list(shapes)
    if headings and headings[0].lower() in ("fid", "id", "objectid"):
        headings.pop(0)
    if len(headings) < 2 or (_is_statistics(table) and not table.find(*CLASS_HEADINGS)):
        return None
    mesh_column, class_column = (headings[index] for index in l03b.find_columns(headings))
    sample = [table.rows[index] for index in _spread(drawn, _ROWS_SAMPLED)]
    if not choose_legend(Counter(parse_text(row.get(class_column)) for row in sample), True).fits:
        return None
    checked = {i: shapes[i] for i in _spread(drawn, _POSITIONS_CHECKED) if _is_polygon(shapes[i])}
    on_jgd = _codes_are_on_jgd(table, checked, mesh_column)
    if on_jgd is None:
        return None
    meshes = [table.rows[index].get(mesh_column) for index in drawn]
    classes = [table.rows[index].get(class_column) for index in drawn]
    cells = l03b.cells_from_values(meshes, classes, table.name, progress)
    if not cells.codes.any():
        return None
    if not table.crs:
        on_jgd = not l03b.is_tokyo_datum(table.name, "")
        progress.warn(
            tr("{layer} has no coordinate system. It was taken to be on {datum}.").format(
                layer=table.name, datum="JGD2011" if on_jgd else tr("the Tokyo datum")
            )
        )
    mosaic = LandUseMosaic()
    # Sheets of several years in one layer, or cells that the user has split: only the outlines can tell.
    if np.unique(cells.rows * 2**20 + cells.columns).size < cells.rows.size and not cells.legend.before_2009:
        return None
    mosaic.add(cells, Edition(0, on_jgd))
    return mosaic


def _codes_are_on_jgd(table: Table, sample: dict[int, BaseGeometry], column: str) -> bool | None:
    """Compare codes with positions, since a reprojected layer keeps the codes of its first datum."""
    cells = [cell_of(parse_text(table.rows[index].get(column)), MeshSize.M100) for index in sample]
    if not cells or not all(cells):
        return None
    named = np.array([cell_bounds(*cell, MeshSize.M100) for cell in cells if cell])
    lon, lat = named[:, 0::2].mean(axis=1), named[:, 1::2].mean(axis=1)
    drawn = np.array([shape.bounds for shape in sample.values()])
    x, y = transform_points(
        table.crs or LONLAT, LONLAT, drawn[:, 0::2].mean(axis=1), drawn[:, 1::2].mean(axis=1)
    )
    for on_jgd, (east, north) in ((True, (lon, lat)), (False, tokyo_to_jgd(lon, lat))):
        misfit_cells = np.hypot((x - east) / MeshSize.M100.width_deg, (y - north) / MeshSize.M100.height_deg)
        if np.all(misfit_cells < 0.75):
            return on_jgd
    return None


def _class_column(table: Table, drawn: list[int]) -> tuple[str, Legend]:
    def legend(column: str, indexes: list[int]) -> Legend | None:
        counts = Counter(parse_text(table.rows[index].get(column)) for index in indexes)
        found = choose_legend(counts)
        return found if found.foreign or any(map(found.code, counts)) else None

    named = table.find(*CLASS_HEADINGS)
    sample = _spread(drawn, _ROWS_SAMPLED)
    fitting = [column for column in table.columns if (found := legend(column, sample)) and found.fits]
    # Round numbers look like codes, so a field with no telling name must show several classes.
    candidates = [column for column in fitting if column == named] or [
        column for column in fitting if _TELLING_NAME.search(column)
    ]
    if not candidates and not _is_statistics(table):
        candidates = [column for column in fitting if len({table.rows[i].get(column) for i in drawn}) > 1]
    # A class's name beside its code is no ambiguity.
    readings = {
        tuple(found.code(table.rows[index].get(column)) for index in sample)
        for column in candidates
        if (found := legend(column, sample))
    }
    chosen = candidates[0] if len(readings) == 1 else named
    whole = legend(chosen, drawn) if chosen else None
    if chosen is None or whole is None:
        raise InputError(
            tr(
                "{layer} has no single field of L03-b codes (100 paddy, 700 building land, …). "
                "Choose the land-use layer, or name that field landuse. Its fields are: {fields}."
            ).format(layer=table.name, fields=", ".join(table.columns) or "-")
        )
    return chosen, whole


def _is_polygon(shape: BaseGeometry) -> bool:
    return bool(shape.geom_type.endswith("Polygon") and not shape.is_empty)


def _is_statistics(table: Table) -> bool:
    return bool(table.find("key_code", *COUNT_FIELDS))


def _spread(indexes: list[int], most: int) -> list[int]:
    return indexes[:: math.ceil(len(indexes) / most)]


def _edges(shape: BaseGeometry) -> np.ndarray:
    """Return x and y of each edge's start and end, for all rings."""
    parts = [part for part in getattr(shape, "geoms", [shape]) if not part.is_empty]
    rings = [np.asarray(ring.coords)[:, :2] for part in parts for ring in (part.exterior, *part.interiors)]
    return np.concatenate([np.hstack([ring[:-1], ring[1:]]) for ring in rings])


def _covering_grid(bounds: np.ndarray, crs: str) -> Grid:
    cell_x = cell_y = OUTLINE_CELL_M
    if is_geographic(crs):
        cell_x = MeshSize.M100.width_deg / _CELLS_PER_MESH_SIDE
        cell_y = MeshSize.M100.height_deg / _CELLS_PER_MESH_SIDE
    west, south = np.floor(np.round(bounds[:, :2].min(axis=0) / (cell_x, cell_y), 3)).tolist()
    east, north = np.ceil(np.round(bounds[:, 2:].max(axis=0) / (cell_x, cell_y), 3)).tolist()
    width, height = max(int(east - west), 1), max(int(north - south), 1)
    return Grid(west * cell_x, north * cell_y, cell_x, cell_y, width, height, crs)


def _draw(codes: np.ndarray, x: np.ndarray, y: np.ndarray, code: int) -> None:
    """Fill the cells whose centres have an odd number of edges to their west. `x` and `y` are in cells."""
    first, last = np.ceil(np.sort(y, axis=1) - 0.5).clip(0, codes.shape[0]).astype(np.intp).T
    crossed = last - first
    edge = np.repeat(np.arange(len(x)), crossed)
    if not edge.size:
        return
    rows = first[edge] + np.arange(edge.size) - np.repeat(np.cumsum(crossed) - crossed, crossed)
    along = (rows + 0.5 - y[edge, 0]) / (y[edge, 1] - y[edge, 0])
    crossings = x[edge, 0] + along * (x[edge, 1] - x[edge, 0])
    columns = np.ceil(crossings - 0.5).clip(0, codes.shape[1]).astype(np.intp)
    top, left = rows.min(), columns.min()
    flips = np.zeros((rows.max() - top + 1, columns.max() - left + 1), np.intp)
    np.add.at(flips, (rows - top, columns - left), 1)
    inside = np.cumsum(flips, axis=1)[:, :-1] % 2 == 1
    codes[top : top + inside.shape[0], left : left + inside.shape[1]][inside] = code
