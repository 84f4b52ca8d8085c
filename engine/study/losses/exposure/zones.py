"""All statistics layers as one list of zones, and the order in which they have their say."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from ....damage.lattice import Outlines
from ....language import tr
from ....progress import Progress
from ....table import Table
from .columns import COUNTS, LayerValues, read_values
from .shapes import Shapes, join_outlines, mesh_cover, read_shapes

# Zones whose sizes are closer than this are equally fine, and the year decides.
_SAME_SIZE_RATIO = 1.2


class Kind(IntEnum):
    ROW = 0
    # A mesh cell without a row, inside the table's cover: a true zero.
    EMPTY = 1
    # The same just beyond the outermost rows: zero, unless there is building land to say otherwise.
    MARGIN = 2


@dataclass(frozen=True)
class Source:
    """The rows of one layer that share a year and a kind of zone."""

    layer: int
    name: str
    year: int
    is_mesh: bool
    size_m: float

    @property
    def label(self) -> str:
        zones = tr("{size:,.0f} m mesh") if self.is_mesh else tr("areas of about {size:,.0f} m")
        details = [zones.format(size=self.size_m), *([str(self.year)] if self.year else [])]
        return f"{self.name} ({', '.join(details)})"


@dataclass(frozen=True)
class Claim:
    """What one source says about one quantity in some zones."""

    source: Source
    kind: Kind
    zones: np.ndarray
    values: np.ndarray


@dataclass(frozen=True)
class Zones:
    outlines: Outlines
    bounds: np.ndarray
    area_m2: np.ndarray
    # The zones from here on are not rows of a layer, but cover.
    row_count: int
    claims: dict[str, list[Claim]]

    @property
    def centres(self) -> np.ndarray:
        return (self.bounds[:, :2] + self.bounds[:, 2:]) / 2


def read_zones(tables: Sequence[Table], progress: Progress) -> Zones:
    parts = [read_shapes(table, progress) for table in tables]
    row_count = sum(len(table) for table in tables)
    claims: dict[str, list[Claim]] = {}
    for layer, table in enumerate(tables):
        shapes, values = parts[layer], read_values(table, progress)
        first_zone = sum(len(earlier) for earlier in tables[:layer])
        if lost := int(np.isnan(shapes.area_m2).sum()):
            text = tr("{layer}: rows without a polygon are left out ({count}).")
            progress.warn(text.format(layer=table.name, count=lost))
        mesh_m = shapes.mesh_sizes_m()
        surveyed = np.any([values.rows_of(name) for name in COUNTS], axis=0)
        covers: dict[bytes, tuple[np.ndarray, np.ndarray]] = {}
        for name, quantity in values.quantities.items():
            progress.check_cancelled()
            for source, rows in _sources(layer, table.name, name, values, shapes, mesh_m):
                claims.setdefault(name, []).append(Claim(source, Kind.ROW, rows + first_zone, quantity[rows]))
                if not (source.is_mesh and name in COUNTS):
                    continue
                if rows.tobytes() not in covers:
                    cover, margin = mesh_cover(
                        shapes.centres[surveyed & (mesh_m == source.size_m)], shapes.centres[rows]
                    )
                    zones = sum(len(part.bounds) for part in parts) + np.arange(len(margin))
                    covers[rows.tobytes()] = zones[~margin], zones[margin]
                    parts.append(cover)
                for kind, zones in zip((Kind.EMPTY, Kind.MARGIN), covers[rows.tobytes()]):
                    claims[name].append(Claim(source, kind, zones, np.zeros((len(zones), quantity.shape[1]))))
    bounds, area_m2 = (
        np.concatenate([getattr(part, key) for part in parts]) for key in ("bounds", "area_m2")
    )
    return Zones(join_outlines(parts), bounds, area_m2, row_count, claims)


def _sources(
    layer: int, layer_name: str, name: str, values: LayerValues, shapes: Shapes, mesh_m: np.ndarray
) -> list[tuple[Source, np.ndarray]]:
    stated = np.isfinite(values.quantities[name][:, 0])
    # A mesh row that withholds its count must stay, or its cell would pass for uninhabited.
    listed = stated | (values.rows_of(name) & (mesh_m > 0)) if name in COUNTS else stated
    listed = listed & np.isfinite(shapes.area_m2)
    sources = []
    for size_m, year in np.unique(np.column_stack([mesh_m, values.years])[stated & listed], axis=0):
        rows = np.flatnonzero(listed & (mesh_m == size_m) & (values.years == year))
        typical_m = float(size_m or np.sqrt(np.median(shapes.area_m2[rows])))
        sources.append((Source(layer, layer_name, int(year), bool(size_m), typical_m), rows))
    return sources


def precedence(claims: Sequence[Claim], area_m2: np.ndarray, is_tiny: np.ndarray) -> np.ndarray:
    """Return the order of all the claims' zones, best first: the finest, then the newest."""
    sizes = np.unique([claim.source.size_m for claim in claims])
    levels = np.cumsum(np.r_[0, sizes[1:] > _SAME_SIZE_RATIO * sizes[:-1]])
    keys = []
    for claim in claims:
        source = claim.source
        of_source = (
            claim.kind is Kind.MARGIN,
            levels[np.searchsorted(sizes, source.size_m)],
            -source.year,
            claim.kind,
            0 if source.is_mesh else source.layer + 1,
        )
        # Of a cell that two prefectures' layers share, the larger part is the better guess.
        of_zone = (
            is_tiny[claim.zones],
            0 if source.is_mesh else np.round(area_m2[claim.zones]),
            -np.nan_to_num(claim.values.sum(axis=1), nan=-1),
        )
        keys.append(np.broadcast_arrays(*of_source, *of_zone))
    return np.lexsort(np.hstack(keys)[::-1])
