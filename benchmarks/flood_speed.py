"""Times the flood solver: with Numba and without, on two threads, and against ANUGA.

source scripts/environment.sh; python benchmarks/flood_speed.py [--anuga] [--debian-numba]
"""

from __future__ import annotations

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from flood_cases import Case, malpasset, pond

from tameike_risk.engine.flood.problem import FloodResult
from tameike_risk.engine.flood.solver import prepare, simulate
from tameike_risk.engine.jit import load_numba, set_numba_enabled

HERE = Path(__file__).resolve().parent
DEV = Path(os.environ.get("TAMEIKE_DEV", HERE.parent / ".dev"))
ANUGA = "anuga==4.2.0"


class Timing(NamedTuple):
    """Of the whole of `simulate`, with its set-up and its reading of terrain."""

    cpu_s: float
    wall_s: float
    result: FloodResult


def timed(case: Case, repeats: int, threads: int = 1) -> Timing:
    """The median run, by the wall clock."""
    timings = []
    for _ in range(repeats):
        problem = case.problem(threads)
        cpu, wall = time.process_time(), time.perf_counter()
        result = simulate(problem)
        timings.append(Timing(time.process_time() - cpu, time.perf_counter() - wall, result))
    return sorted(timings, key=lambda timing: timing.wall_s)[repeats // 2]


def run_anuga(case: Case) -> dict[str, Any]:
    python = DEV / "anuga" / "bin" / "python"
    environment = {**os.environ, "PYTHONPATH": "", "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    if not python.exists():
        subprocess.run([sys.executable, "-m", "venv", str(DEV / "anuga")], check=True, env=environment)
    subprocess.run([str(python), "-m", "pip", "install", "--quiet", ANUGA], check=True, env=environment)
    with tempfile.TemporaryDirectory() as folder:
        np.savez(Path(folder, "case.npz"), **case._asdict())
        command = [str(python), str(HERE / "flood_anuga_run.py"), "case.npz"]
        output = subprocess.check_output(command, cwd=folder, env=environment, encoding="utf-8")
    return json.loads(next(line for line in output.splitlines() if line.startswith('{"version"')))


def rerun_on_debian_numba() -> None:
    """Unpack the distribution's Numba into the development folder, leaving the system's Python alone."""
    folder = DEV / "debian-numba"
    packages = folder / "usr" / "lib" / "python3" / "dist-packages"
    if not packages.exists():
        folder.mkdir(parents=True, exist_ok=True)
        subprocess.run(["apt-get", "download", "python3-numba", "python3-llvmlite"], cwd=folder, check=True)
        for package in folder.glob("*.deb"):
            subprocess.run(["dpkg", "--extract", str(package), str(folder)], check=True)
    path = os.pathsep.join([str(packages), os.environ.get("PYTHONPATH", "")])
    subprocess.run(
        [sys.executable, __file__, "--no-numpy"], env={**os.environ, "PYTHONPATH": path}, check=True
    )


def compile_seconds(cache: str) -> float:
    """CPU time of `prepare` in a new process, the import of Numba included."""
    script = (
        "import time; from tameike_risk.engine.flood.solver import prepare\n"
        "started = time.process_time(); prepare(); print(time.process_time() - started)"
    )
    environment = {**os.environ, "NUMBA_CACHE_DIR": cache}
    return float(subprocess.check_output([sys.executable, "-c", script], env=environment))


def report(name: str, case: Case, timing: Timing, anuga: dict[str, Any] | None) -> None:
    result = timing.result
    flooded_ha = (result.max_depth_m > 0.1).sum() * case.cell_m**2 / 1e4
    against = f", {anuga['cpu_s'] / timing.cpu_s:.0f} times ANUGA" if anuga else ""
    print(
        f"  {name}: {timing.cpu_s:.3f} CPU s, {result.steps} steps, {flooded_ha:.1f} ha over 0.1 m, "
        f"{result.cell_updates / timing.cpu_s / 1e6:.0f} million cell updates/s, "
        f"mass error {result.mass_error:.0e}{against}",
        flush=True,
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--anuga", action="store_true", help="also run ANUGA (about five minutes)")
    parser.add_argument("--debian-numba", action="store_true", help="repeat with the Numba that apt offers")
    parser.add_argument("--no-numpy", action="store_true", help="skip the NumPy path")
    options = parser.parse_args()
    numba = load_numba()
    if numba is None or prepare() != "numba":
        raise SystemExit("This benchmark needs a working Numba.")
    with tempfile.TemporaryDirectory() as cache:
        first_s, later_s = compile_seconds(cache), compile_seconds(cache)
    print(f"Numba {numba.__version__}: compiles in {first_s:.1f} s, loads in {later_s:.1f} s")

    large = malpasset(15)
    for name, case in (("Pond", pond()), ("Malpasset 30 m", malpasset(30)), ("Malpasset 15 m", large)):
        print(name, flush=True)
        anuga = run_anuga(case) if options.anuga and case is not large else None
        if anuga:
            print("  ANUGA {version}: {cpu_s:.1f} CPU s, {steps} steps, {flooded_ha:.1f} ha".format(**anuga))
        alone = timed(case, repeats=3)
        report("Numba", case, alone, anuga)
        if case is large:
            shared = timed(case, repeats=3, threads=2)
            print(f"  two threads: {shared.wall_s:.2f} s, {alone.wall_s / shared.wall_s:.2f} times one")
        if not options.no_numpy:
            set_numba_enabled(False)
            report("NumPy", case, timed(case, repeats=1), anuga)
            set_numba_enabled(True)
    if options.debian_numba:
        sys.stdout.flush()
        rerun_on_debian_numba()


if __name__ == "__main__":
    main()
