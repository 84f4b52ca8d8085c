"""Time, peak memory and the longest wait for Cancel of the geodata importers, on synthetic downloads.

Usage: python benchmarks/import_geodata.py [--tiles 100 10000]
Each import runs in a process of its own, so that its peak memory is its own. Needs Linux.
"""

from __future__ import annotations

import argparse
import re
import subprocess  # nosec B404
import sys
import tempfile
import time
import zipfile
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

from tameike_risk.engine.formats.estat import read_estat
from tameike_risk.engine.formats.mesh import MeshSize, code_of, codes_of
from tameike_risk.engine.gis.grid import Grid
from tameike_risk.engine.land_classes import CODES
from tameike_risk.engine.progress import LoggedProgress
from tameike_risk.engine.sample import geodata_downloads as downloads
from tameike_risk.engine.study.ground.importdem import import_dem
from tameike_risk.engine.study.ground.importlanduse import import_landuse

SHEET_ROW, SHEET_COLUMN = 52, 34
RNG = np.random.default_rng(0)


class CancelClock(LoggedProgress):
    """Measures the longest stretch of CPU time between two chances to cancel."""

    def __init__(self) -> None:
        self.last_s, self.longest_s = time.process_time(), 0.0

    def check_cancelled(self) -> None:
        now_s = time.process_time()
        self.last_s, self.longest_s = now_s, max(self.longest_s, now_s - self.last_s)

    def warn(self, text: str) -> None:
        pass


def write_tiles(folder: Path, count: int) -> None:
    """Write full DEM5A tiles as GSI packs them: 100 to a ZIP, inside one ZIP."""
    heights_m = 100 + RNG.normal(0, 0.3, (150, 225)).cumsum(axis=1)
    tuples = downloads.gsi_tile_xml("52340000", heights_m).split("tupleList>")[1]
    with zipfile.ZipFile(folder / "PackDLMap.zip", "w") as pack:
        for first in range(0, count, 100):
            north, east = divmod(first // 100, 10)
            members = {}
            for index in range(min(100, count - first)):
                row, column = SHEET_ROW * 80 + north * 10, SHEET_COLUMN * 80 + east * 10
                code = code_of(row + index // 10, column + index % 10, MeshSize.KM)
                head, _, tail = downloads.gsi_tile_xml(code, heights_m * np.nan).split("tupleList>")
                members[f"FG-GML-{code}-DEM5A.xml"] = "tupleList>".join([head, tuples, tail]).encode()
            pack.writestr(f"{first}.zip", downloads.zip_bytes(members))


def write_land_sheet(folder: Path) -> None:
    size = MeshSize.M100
    grid = Grid(100 + SHEET_COLUMN, (SHEET_ROW + 1) / 1.5, size.width_deg, size.height_deg, 800, 800)
    downloads.write_l03b_downloads(folder, grid, RNG.choice(CODES, (800, 800)))


def write_land_geojson(folder: Path) -> None:
    rows, columns = np.indices((800, 800)).reshape(2, -1)
    ring = ", ".join(["[134.00125, 34.66666666666667]"] * 5)
    features = (
        f'{{"type": "Feature", "properties": {{"細分メッシュコード": "{code}", "土地利用種別": "0500"}}, '
        f'"geometry": {{"type": "Polygon", "coordinates": [[{ring}]]}}}}'
        for code in codes_of(SHEET_ROW * 800 + rows, SHEET_COLUMN * 800 + columns, MeshSize.M100).tolist()
    )
    text = '{"type": "FeatureCollection", "features": [\n' + ",\n".join(features) + "]}"
    (folder / "L03-b-21_5234.geojson").write_text(text, encoding="utf-8")


def write_census_sheet(folder: Path) -> None:
    rows, columns = np.indices((320, 320)).reshape(2, -1)
    codes = codes_of(SHEET_ROW * 320 + rows, SHEET_COLUMN * 320 + columns, MeshSize.M250)
    downloads.write_census_downloads(folder, dict.fromkeys(map(str, codes.tolist()), (30, 12)))


def measure(tool: str, folder: Path) -> None:
    start_s, clock = time.process_time(), CancelClock()
    if tool == "estat":
        read_estat([folder], clock)
    else:
        (import_dem if tool == "dem" else import_landuse)([folder], folder.parent / "out.tif", clock)
    clock.check_cancelled()
    peak_kb = re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text(encoding="utf-8"))[0]
    print(f"{time.process_time() - start_s:8.1f} {int(peak_kb) / 1024:8.0f} {clock.longest_s:9.2f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--tiles", type=int, nargs="*", default=[100, 10_000])
    parser.add_argument("--measure", nargs=2, help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.measure:
        measure(arguments.measure[0], Path(arguments.measure[1]))
        return
    cases: list[tuple[str, str, Callable[[Path], None]]] = [
        ("L03-b shapefile, 640,000 cells", "landuse", write_land_sheet),
        ("L03-b GeoJSON, 640,000 cells", "landuse", write_land_geojson),
        ("census, 102,400 cells", "estat", write_census_sheet),
        *((f"DEM5A, {count:,} tiles", "dem", partial(write_tiles, count=count)) for count in arguments.tiles),
    ]
    print(f"{'':32}{'CPU s':>8} {'peak MB':>8} {'Cancel s':>9}")
    for title, tool, write in cases:
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch, "downloads")
            folder.mkdir()
            write(folder)
            print(f"{title:32}", end="", flush=True)
            subprocess.run([sys.executable, __file__, "--measure", tool, str(folder)], check=True)  # nosec B603


if __name__ == "__main__":
    main()
