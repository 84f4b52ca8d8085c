"""Speed and memory of the whole `assess` on Kakegawa.

Usage: assess_speed.py [threads] [numpy] [dem] [ponds] [prefecture]
"""

from __future__ import annotations

import sys
import tempfile

from kakegawa_study import measured, total


def threads(folder: str) -> None:
    one = measured("10 m, one thread", folder=folder, study="one", cell_m=10, threads=1)
    two = measured("10 m, two threads", folder=folder, study="two", cell_m=10, threads=2)
    measured("10 m, finished study again", folder=folder, study="two", cell_m=10, threads=2)
    print(f"two threads over one: {one['seconds'] / two['seconds']:.2f}")
    print(f"same numbers: {one['rows'] == two['rows']}")
    print(f"largest volume error: {max(row['mass_err'] for row in one['rows']):.1e}")


def numpy(folder: str) -> None:
    arguments = {"folder": folder, "cell_m": 10, "threads": 2}
    fast = measured("10 m, Numba, two threads", study="numba", **arguments)
    slow = measured("10 m, NumPy, two threads", False, study="numpy", **arguments)
    change = total(slow["rows"], "damage_jpy") / total(fast["rows"], "damage_jpy") - 1
    print(f"NumPy takes {slow['seconds'] / fast['seconds']:.1f} times as long; total damage {change:+.3%}")


def dem(folder: str) -> None:
    arguments = {"folder": folder, "cell_m": 10, "threads": 2}
    small = measured("the area's own DEM", study="small", **arguments)
    large = measured("a DEM 1,089 times larger", study="large", dem_copies=33**2, **arguments)
    print(
        f"time × {large['seconds'] / small['seconds']:.2f}, "
        f"memory × {large['peak_mb'] / small['peak_mb']:.2f}"
    )


def ponds(folder: str) -> None:
    arguments = {"folder": folder, "cell_m": 10, "threads": 2}
    few = measured("300 ponds, 10 m", study="300", **arguments)
    many = measured("3,000 ponds, 10 m", study="3000", ponds=3000, **arguments)
    print(f"time a pond × {many['seconds'] / few['seconds'] / 10:.2f}")


def prefecture(folder: str) -> None:
    arguments = {"folder": folder, "study": "prefecture", "cell_m": 25, "threads": 2, "ponds": 20_000}
    measured("20,000 ponds, 25 m", **arguments)


if __name__ == "__main__":
    cases = {case.__name__: case for case in (threads, numpy, dem, ponds, prefecture)}
    with tempfile.TemporaryDirectory() as scratch:
        measured("warming up the solver", folder=scratch, study="warm", cell_m=25, threads=1, ponds=2)
    for name in sys.argv[1:] or ["threads"]:
        with tempfile.TemporaryDirectory() as scratch:
            cases[name](scratch)
