"""Run one tool under qgis_process and print how long it took."""

from __future__ import annotations

import os
import subprocess
import time
from pathlib import Path

QGIS_PROCESS = Path(__file__).resolve().parent.parent / "scripts" / "qgis_process"


def time_tool(label: str, tool: str, **parameters: object) -> None:
    command = [str(QGIS_PROCESS), "run", f"tameike:{tool}", "--"]
    command += [f"{key}={value}" for key, value in parameters.items()]
    before, start = os.times(), time.perf_counter()
    done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
    wall_s, after = time.perf_counter() - start, os.times()
    if done.returncode:
        raise SystemExit(done.stdout + done.stderr)
    cpu_s = after.children_user + after.children_system - before.children_user - before.children_system
    counts = next((line[line.index("Dams:") :] for line in done.stdout.splitlines() if "Dams:" in line), "")
    print(f"{label}: {wall_s:.1f} s wall, {cpu_s:.1f} s CPU. {counts}", flush=True)
