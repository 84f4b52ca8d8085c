"""The district as the government sites and a prefecture's register would deliver it."""

from __future__ import annotations

from pathlib import Path

from ..gis.raster import Raster
from ..gis.sampling import resample
from ..progress import Part, Progress
from . import climate, geodata_downloads, plan, table_downloads
from .district import District, lonlat
from .terrain import lonlat_bounds


def write_downloads(folder: Path, district: District, dem: Raster, progress: Progress) -> None:
    """Write register.csv and the folders dem, landuse, estat and rain, one for each import tool."""
    dams = [(lonlat(pond.x, pond.y), pond.fields) for pond in district.ponds]
    table_downloads.write_register(folder / "register.csv", dams)
    grid = geodata_downloads.dem5_grid(lonlat_bounds())
    geodata_downloads.write_gsi_download(folder / "dem", grid, resample(dem, grid))
    geodata_downloads.write_l03b_downloads(folder / "landuse", district.landuse.grid, district.landuse.codes)
    # e-Stat has no row for a mesh where nobody lives or works.
    meshes = [mesh for mesh in district.statistics if mesh.people]
    census = {mesh.code: (mesh.people, mesh.households) for mesh in meshes}
    geodata_downloads.write_census_downloads(folder / "estat", census)
    businesses = {mesh.code: (mesh.offices, mesh.employees) for mesh in meshes}
    geodata_downloads.write_economic_downloads(folder / "estat", businesses)
    rain_mm = climate.hourly_rain_mm()
    table_downloads.write_jma_downloads(folder / "rain", plan.STATION, rain_mm, Part(progress, 0.6, 1))
