"""From GSI's elevation downloads to one raster."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from ...errors import InputError
from ...formats import gsi_dem
from ...formats.archive import Member, describe, walk
from ...gis.crs import LONLAT
from ...gis.grid import Grid
from ...language import tr
from ...progress import LOGGED, Part, Progress
from .dem_mosaic import Extent, new_mosaic

_JGD2000_LONLAT = "EPSG:4612"
_HEAD_BYTES = 2**13
_NOMINAL_METRES_PER_SECOND = 25  # GSI calls cells of 0.2 seconds "5 m"


def import_dem(paths: Sequence[Path | str], output: Path, progress: Progress = LOGGED) -> Grid:
    """Write the tiles in files, ZIPs and folders as one GeoTIFF, on the grid of the finest product."""
    _check_names(paths, Part(progress, 0.0, 0.03))
    datums: Counter[str] = Counter()
    products: Counter[str] = Counter()
    with new_mosaic() as mosaic:
        for member in _tile_files(paths, Part(progress, 0.03, 0.75)):
            for tile in gsi_dem.parse_tiles(member.read(gsi_dem.MAX_TILE_BYTES), member.name):
                mosaic.add(tile, member.name)
                datums[tile.datum] += 1
                products[_product(tile)] += 1
        if not products:
            raise InputError(
                tr(
                    "{name} has no GSI elevation tiles. Download 基盤地図情報 数値標高モデル (FG-GML-…-DEM…)."
                ).format(name=describe(paths))
            )
        # JGD2024 changed the heights but kept JGD2011's latitudes and longitudes.
        crs = _JGD2000_LONLAT if set(datums) == {"JGD2000"} else LONLAT
        filled = mosaic.write(output, crs, Part(progress, 0.75, 1.0))
    grid = mosaic.extent.grid(crs)
    _tell(grid, filled, products, datums, progress)
    return grid


def _check_names(paths: Sequence[Path | str], progress: Progress) -> None:
    """Meet every limit now, from the names alone, and not after minutes of reading."""
    extent = Extent()
    for member in walk(paths, progress):
        if member.suffix == ".xml" and (place := gsi_dem.place_from_name(member.file_name)):
            extent.add(place, member.name)


def _tile_files(paths: Sequence[Path | str], progress: Progress) -> Iterator[Member]:
    vector_file, has_tiles = "", False
    for member in walk(paths, progress):
        if member.suffix not in (".xml", ".gml") and not member.chosen:
            continue
        head = member.head(_HEAD_BYTES)
        if gsi_dem.is_vector_product(member.file_name, head):
            vector_file = vector_file or member.name
        elif gsi_dem.looks_like_tile(member.file_name, head):
            has_tiles = True
            yield member
        elif member.chosen and not member.file_name.lower().startswith("fmdid"):
            raise InputError(
                tr(
                    "{name} is not a GSI elevation file. Choose the XML or ZIP files named FG-GML-…-DEM…."
                ).format(name=member.name)
            )
    if vector_file:
        text = tr(
            "{name} is GSI's vector map (基本項目), which has no elevation grid. "
            "For elevation, choose 数値標高モデル on the download site."
        ).format(name=vector_file)
        if not has_tiles:
            raise InputError(text)
        progress.warn(text)


def _product(tile: gsi_dem.Tile) -> str:
    metres = round(tile.place.lattice.height_deg * 3600 * _NOMINAL_METRES_PER_SECOND)
    return f"DEM{metres}{tile.grade}"


def _tell(grid: Grid, filled: int, products: Counter[str], datums: Counter[str], progress: Progress) -> None:
    def listed(counts: Counter[str]) -> str:
        return ", ".join(f"{key} × {count:,}" for key, count in sorted(counts.items()))

    progress.info(
        tr("Tiles: {tiles}. The raster has {width:,} by {height:,} cells, {filled:,} with a height.").format(
            tiles=listed(products), width=grid.width, height=grid.height, filled=filled
        )
    )
    if len(products) > 1:
        progress.info(tr("Where products overlap, the finest was used, and coarser ones filled its gaps."))
    if len(datums) > 1:
        progress.warn(
            tr(
                "The tiles are on different datums ({datums}) and were joined as they are. "
                "Heights can step by some tens of centimetres where they meet."
            ).format(datums=listed(datums))
        )
    if not filled:
        progress.warn(tr("The tiles have no heights at all. Check that you downloaded the right area."))
