"""From downloads of the 100 m land-use mesh to one raster with today's codes."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

import numpy as np

from ...errors import InputError
from ...formats import l03b
from ...formats.archive import Member, describe, scratch_folder, walk, with_main_part
from ...formats.l03b import LandCells
from ...gis.grid import Grid
from ...gis.raster import Raster, create_raster, open_raster
from ...land_classes import CODES, UNKNOWN, land_classes
from ...language import tr
from ...messages import name_some
from ...progress import LOGGED, Part, Progress, tracked
from .landuse_mosaic import Edition, LandUseMosaic, north_west_cell
from .landuse_raster import raster_legend, read_codes
from .landuse_settings import Datum, LandUseImportSettings

_GEOJSON, _RASTER = (".geojson", ".json"), (".tif", ".tiff")
_RASTER_PARTS = (".tfw", ".tifw", ".wld", ".prj")
_WINDOW_CELLS = 1024
_MAX_PRJ_BYTES = 2**20


def import_landuse(
    paths: Sequence[Path | str],
    output: Path,
    progress: Progress = LOGGED,
    settings: LandUseImportSettings = LandUseImportSettings(),  # noqa: B008 (frozen)
) -> Grid:
    """Write shapefiles, GeoJSON and rasters of any edition as one GeoTIFF on the JGD 100 m mesh."""
    mosaic = read_sheets(paths, Part(progress, 0.0, 0.8), settings.datum)
    _write(mosaic, output, Part(progress, 0.8, 1.0))
    return mosaic.grid


def read_sheets(
    paths: Sequence[Path | str], progress: Progress, datum: Datum = Datum.AUTOMATIC
) -> LandUseMosaic:
    mosaic = LandUseMosaic()
    for member in _sheet_files(paths, progress):
        edition, contradictions = None, 0
        for cells, crs_text in _read(member, progress):
            edition = edition or _edition(member, crs_text, cells, datum, progress)
            contradictions += mosaic.add(cells, edition)
        if contradictions:
            progress.warn(
                tr(
                    "{name} differs from an earlier file in {count:,} cells. The earlier file was used."
                ).format(name=member.name, count=contradictions)
            )
    if not mosaic.editions:
        raise _no_sheet(describe(paths))
    years = sorted({edition.year for edition in mosaic.editions}, reverse=True)
    if len(years) > 1:
        progress.warn(
            tr("The files are of several years ({years}). Each cell takes the newest.").format(
                years=", ".join(str(year or "?") for year in years)
            )
        )
    return mosaic


def _sheet_files(paths: Sequence[Path | str], progress: Progress) -> Iterator[Member]:
    """Yield each sheet once, in its quickest form. A ZIP can hold both a shapefile and GeoJSON."""
    ignored = []
    for member in walk(with_main_part(paths, ".dbf"), progress):
        if (
            member.suffix == ".shp"
            and not member.sibling(".dbf")
            and (member.chosen or l03b.named_as_l03b(member.name))
        ):
            raise InputError(
                tr("{name} lacks its .dbf or .shx file. Choose the ZIP as it was downloaded.").format(
                    name=member.name
                )
            )
        if member.suffix in (".dbf", *_GEOJSON, *_RASTER):
            if member.suffix != ".dbf" and not member.chosen and member.sibling(".dbf"):
                continue
            if member.chosen or _looks_like_sheet(member):
                yield member
            else:
                ignored.append(member.name)
        elif member.chosen and not any(map(member.sibling, (".dbf", *_RASTER))):
            raise _no_sheet(member.name)
    if ignored:
        progress.warn(
            tr("These files are not the land-use mesh and were left out: {names}.").format(
                names=name_some(ignored, 10)
            )
        )


def _looks_like_sheet(member: Member) -> bool:
    """A folder can hold other layers too. A renamed sheet still has its mesh codes."""
    if l03b.named_as_l03b(member.name):
        return True
    l03b.refuse_other_products(member.name)
    if member.suffix in _RASTER:
        try:
            with _opened(member) as raster:
                return north_west_cell(raster.grid) is not None
        except InputError:
            return False
    return l03b.starts_like_sheet(member.head(), is_dbf=member.suffix == ".dbf")


def _read(member: Member, progress: Progress) -> Iterator[tuple[LandCells, str]]:
    """Yield a file's cells, in pieces if it is large, each with whatever the file says about its CRS."""
    l03b.refuse_other_products(member.name)
    if member.suffix in _RASTER:
        yield from _read_raster(member, progress)
    elif member.suffix in _GEOJSON:
        yield (
            l03b.parse_l03b_geojson(member.chunks(), member.name, progress),
            member.head(500).decode("latin-1"),
        )
    else:
        prj = member.sibling(".prj")
        crs_text = prj.read(_MAX_PRJ_BYTES).decode("latin-1") if prj else ""
        cells = l03b.parse_l03b_dbf(member.read(l03b.MAX_DBF_BYTES), member.name, progress)
        shp = member.sibling(".shp")
        yield cells, l03b.TOKYO_LONLAT if shp and l03b.was_converted(shp.head(), cells) else crs_text


@contextmanager
def _opened(member: Member) -> Iterator[Raster]:
    if not member.head(4).startswith((b"II", b"MM")):
        raise InputError(tr("{name} is damaged or incomplete. Download it again.").format(name=member.name))
    with scratch_folder() as folder:
        if not member.path:
            for part in filter(None, [member, *map(member.sibling, _RASTER_PARTS)]):
                part.copy_to(Path(folder, f"sheet{part.suffix}"))
        with open_raster(member.path or Path(folder, f"sheet{member.suffix}"), member.name) as raster:
            yield raster


def _read_raster(member: Member, progress: Progress) -> Iterator[tuple[LandCells, str]]:
    with _opened(member) as raster:
        corner = north_west_cell(raster.grid)
        if corner is None:
            raise InputError(
                tr(
                    "{name} is not on the 100 m mesh. If it is land use with L03-b codes, "
                    "give it to the other tools as it is."
                ).format(name=member.name)
            )
        legend = raster_legend(raster, progress)
        for window in raster.grid.windows(_WINDOW_CELLS):
            progress.check_cancelled()
            rows, columns = np.indices((window.height, window.width)).reshape(2, -1)
            codes = read_codes(raster, legend, window).ravel()
            rows, columns = corner[0] - window.row - rows, corner[1] + window.column + columns
            yield LandCells(rows, columns, codes, legend), raster.grid.crs


def _edition(member: Member, crs_text: str, cells: LandCells, datum: Datum, progress: Progress) -> Edition:
    name = member.name
    # A ZIP is unpacked into a folder of its own name, and only that name may tell the datum.
    whole_name = "/".join(member.path.parts[-3:]) if member.path else name
    tokyo = l03b.is_tokyo_datum(whole_name, crs_text) if datum is Datum.AUTOMATIC else datum is Datum.TOKYO
    if tokyo is None:
        unclear = tr(
            "{name} does not show its datum, and JGD and the Tokyo datum (日本測地系) lie 450 m apart."
        ).format(name=name)
        if cells.legend.before_2009:
            raise InputError(unclear + " " + tr('Choose which in "Datum" (DATUM).'))
        progress.warn(unclear + " " + tr('JGD was assumed. If that is wrong, choose "Datum" (DATUM).'))
    if tokyo:
        progress.info(tr("{name} is on the Tokyo datum and was shifted to JGD.").format(name=name))
    if cells.legend.before_2009:
        progress.info(
            tr("{name} has the codes used until 2006. Its railways count as roads.").format(name=name)
        )
    return Edition(l03b.year_from_name(name) or 0, not tokyo)


def _write(mosaic: LandUseMosaic, output: Path, progress: Progress) -> None:
    counts = np.zeros(max(CODES) + 1, np.int64)
    with create_raster(output, mosaic.grid, "uint16", UNKNOWN) as raster:
        for window in tracked(list(mosaic.grid.windows()), progress):
            codes = mosaic.read(window)
            if codes.any():
                raster.write(window.row, window.column, codes)
                counts += np.bincount(codes.ravel(), minlength=counts.size)
        if not counts[1:].any():
            raise InputError(
                tr("Every cell lies outside the survey. Check that you downloaded the right area.")
            )
    listed = ", ".join(
        f"{land.name} {counts[code]:,}" for code, land in land_classes().items() if counts[code]
    )
    progress.info(tr("Cells by land use: {counts}.").format(counts=listed))


def _no_sheet(name: str) -> InputError:
    return InputError(
        tr(
            "{name} has no land-use shapefile, GeoJSON or GeoTIFF. "
            "Choose the ZIP of 土地利用細分メッシュ (L03-b) as it was downloaded."
        ).format(name=name)
    )
