"""The whole sample folder, as `sampledata` writes it."""

from __future__ import annotations

from pathlib import Path

from ..errors import InputError
from ..files import write_text
from ..gis.raster import open_raster
from ..language import tr
from ..progress import Part, Progress
from . import plan
from .district import lonlat, write_sample
from .downloads import write_downloads
from .earthquake import write_earthquake_sample
from .extras import write_decision_sample, write_flood_sample
from .levee import write_levee_sample

# The first line of README.txt, by which an earlier sample is known.
_MARK = "Tameike Risk sample (synthetic)"


def write_sample_folder(folder: Path, progress: Progress) -> None:
    contents = _contents()
    _refuse_to_overwrite(folder, [*contents, "README.txt"])
    lines = [_MARK, tr("Nothing in this folder is real."), ""]
    lines += [f"{name}\t{what}" for name, what in contents.items()]
    write_text(folder / "README.txt", "\r\n".join([*lines, ""]), "utf-8-sig")
    district = write_sample(folder, Part(progress, 0, 0.4))
    with open_raster(folder / "dem.tif") as dem:
        write_downloads(folder / "downloads", district, dem, Part(progress, 0.4, 1))
    write_flood_sample(folder / "flood", district)
    write_decision_sample(folder / "decisions", district)
    write_earthquake_sample(folder / "earthquake", [lonlat(pond.x, pond.y) for pond in district.ponds])
    write_levee_sample(folder / "levee", plan.LEVEE_WEST_END)


def _contents() -> dict[str, str]:
    return {
        "dams.geojson": tr("Dams"),
        "dem.tif": tr("Elevation (DEM, m)"),
        "landuse.tif": tr("Land use"),
        "estat.geojson": tr("Households and business (e-Stat)"),
        "rainfall.csv": tr("Design rain"),
        "downloads/register.csv": tr("A prefecture's pond register"),
        "downloads/dem": tr("Elevation, as GSI delivers it"),
        "downloads/landuse": tr("Land use, as the National Land Numerical Information delivers it"),
        "downloads/estat": tr("The census and the economic census, as e-Stat delivers them"),
        "downloads/rain": tr("Thirty years of hourly rain, as JMA delivers it"),
        "flood/inflow.geojson": tr("Inflow points"),
        "flood/hydrograph.csv": tr("Hydrograph (time_s, q_m3s)"),
        "flood/gauges.geojson": tr("Gauge points"),
        "decisions/options.csv": tr("Options for each dam"),
        "decisions/facilities.geojson": tr("Facilities (schools, hospitals, shelters)"),
        "earthquake/jshis": tr("Seismic hazard, as J-SHIS curves"),
        "earthquake/hazard_matrix.csv": tr("Seismic hazard, as a table"),
        "earthquake/borings": tr("Boring logs"),
        "earthquake/settlement.csv": tr("Crest settlement curve"),
        "earthquake/rehabilitation.csv": tr("Rehabilitation options"),
        "levee/segments.geojson": tr("Bank segments"),
        "levee/discharge.csv": tr("Statistics of the peak discharge"),
        "levee/floods.csv": tr("Simulated floods"),
    }


def _refuse_to_overwrite(folder: Path, names: list[str]) -> None:
    """Names such as dem.tif may well be the user's own."""
    readme = folder / "README.txt"
    if readme.is_file() and readme.read_text(encoding="utf-8-sig", errors="replace").startswith(_MARK):
        return
    for name in names:
        if (folder / name).exists():
            raise InputError(
                tr("{path} already exists, and the sample would replace it. Choose an empty folder.").format(
                    path=folder / name
                )
            )
