"""Runs four published cases through the `flood` tool, scores them and draws the plots of docs/validation.md.

source scripts/environment.sh; python benchmarks/flood_validation.py [--plots docs/images]
"""

from __future__ import annotations

import argparse
import csv
import json
import os
import subprocess
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray
from real_data import DATA

from tameike_risk.engine.gis.raster import open_raster

Columns = dict[str, NDArray[Any]]

# LISFLOOD-FP 8.1 with its first-order HLL solver, run on the same files. We may be 10 % worse than it.
_ALLOWANCE = 1.1
_PEER_TEST_4_DEPTH_M = 0.007
_PEER_TEST_4_FRONT_S = 360.0
_PEER_TEST_5_PEAKS_M = np.array([3.41, 3.54, 5.38, 5.59, 4.07, 1.47, 2.91])
_PEER_TEST_5_ARRIVALS_MIN = np.array([27, 44, 57, 93, 205, 31, 62])
_PEER_BUILDING_RMSE_M = np.array([0.015, 0.029, 0.016, 0.020, 0.015, 0.009])


class Score(NamedTuple):
    name: str
    value: float
    # The least and the most that pass. With no upper bound, the figure is only reported.
    least: float
    most: float

    @property
    def passes(self) -> bool:
        return self.least <= self.value <= self.most


class Outcome(NamedTuple):
    scores: list[Score]
    draw: Callable[[Any], None]


def read_columns(path: Path) -> Columns:
    with path.open(encoding="utf-8-sig", newline="") as file:
        rows = list(csv.DictReader(file))
    return {
        name: np.array([row[name] for row in rows], dtype=str if name in ("id", "gauge") else float)
        for name in rows[0]
    }


class Run:
    """One run of the tool, with closed boundaries as in all four cases."""

    def __init__(self, flood: Callable[..., Any], folder: Path) -> None:
        self._flood, self._folder = flood, folder

    def points(self, name: str, x: Sequence[float] | NDArray[Any], y: Sequence[float] | NDArray[Any]) -> Path:
        features = [
            {"type": "Feature", "properties": {}, "geometry": {"type": "Point", "coordinates": point}}
            for point in np.column_stack([x, y]).tolist()
        ]
        path = self._folder / f"{name}.geojson"
        path.write_text(json.dumps({"type": "FeatureCollection", "features": features}), encoding="utf-8")
        return path

    def inflow(self, source: Path, x: Sequence[float], y: Sequence[float]) -> dict[str, Path]:
        """The parameters that share a hydrograph among points."""
        whole, path = read_columns(source), self._folder / "hydrograph.csv"
        rows = np.column_stack([whole["t_s"], whole["q_m3s"] / len(x)])
        np.savetxt(path, rows, delimiter=",", header="time_s,q_m3s", comments="")
        return {"INFLOWS": self.points("inflows", x, y), "HYDROGRAPH": path}

    def start(self, gauges: Columns, **parameters: Any) -> None:
        outputs = {key: self._folder / f"{key}.tif" for key in ("DEPTH", "VELOCITY", "ARRIVAL")}
        series = self._folder / "series.csv"
        points = self.points("gauges", gauges["x_m"], gauges["y_m"])
        results = self._flood(BOUNDARY=1, GAUGES=points, SERIES=series, **outputs, **parameters)
        self.balance = Score("mass error", results["MASS_ERROR"], 0, 1e-4)
        # Each column as (gauges, times).
        self.series = {
            name: values.reshape(len(gauges["id"]), -1) for name, values in read_columns(series).items()
        }
        self.times_s = self.series["time_s"][0]

    def raster(self, key: str) -> NDArray[np.float32]:
        with open_raster(self._folder / f"{key}.tif") as raster:
            self.grid = raster.grid
            return raster.read_all()

    def at(self, key: str, points: Columns) -> NDArray[np.float32]:
        values = self.raster(key)
        return values[self.grid.cells_at(points["x_m"], points["y_m"])]


def _rmse(errors: NDArray[Any]) -> float:
    return float(np.sqrt(np.mean(np.square(errors))))


def _within_a_tenth(name: str, value: float, reference: float) -> Score:
    return Score(name, value, 0.9 * reference, 1.1 * reference)


def _gauge_panels(figure: Any, names: NDArray[Any], x_label: str) -> list[Any]:
    axes = list(figure.subplots(2, (len(names) + 1) // 2, sharex=True).ravel())
    for axis, name in zip(axes, names):
        axis.set_title(f"Gauge {name}")
    for axis in axes[len(names) :]:
        axis.remove()
    figure.supxlabel(x_label)
    figure.supylabel("Depth (m)")
    return axes[: len(names)]


def malpasset(run: Run, data: Path) -> Outcome:
    marks, transformers, model = (
        read_columns(data / f"{name}.csv") for name in ("police_marks", "transformers", "model_gauges")
    )
    run.start(
        model,
        DEM=data / "dem.tif",
        INITIAL_DEPTH=data / "initial_depth.tif",
        MANNING=0.033,
        DURATION=2500,
        ARRIVAL_DEPTH=0.1,
    )
    level_m = marks["bed_15m_m"] + np.nan_to_num(run.at("DEPTH", marks))
    model_level_m = run.series["level_m"].max(axis=1)
    arrival_s, observed_s = run.at("ARRIVAL", transformers), transformers["shutdown_s"]
    scores = [Score("RMSE at the 17 police marks, m", _rmse(level_m - marks["max_level_m"]), 0, 3.3)]
    for index, name in enumerate(transformers["id"]):
        scores.append(
            _within_a_tenth(f"arrival at transformer {name}, s", arrival_s[index], observed_s[index])
        )
        if index:
            gaps_s = (times[index] - times[0] for times in (arrival_s, observed_s))
            scores.append(_within_a_tenth(f"gap from A to {name}, s", *gaps_s))
    scores.append(
        Score("RMSE at the scale model's 9 gauges, m", _rmse(model_level_m - model["max_level_m"]), 0, np.inf)
    )

    def draw(figure: Any) -> None:
        axes = figure.subplot_mosaic(
            [["map", "map"], ["marks", "times"]], gridspec_kw={"height_ratios": [3, 2]}
        )
        depth_m = run.raster("DEPTH")
        west, south, east, north = np.array(run.grid.bounds) / 1000
        image = axes["map"].imshow(depth_m, extent=(west, east, south, north), cmap="YlGnBu", vmax=30)
        figure.colorbar(image, ax=axes["map"], label="Greatest depth (m)", extend="max")
        axes["map"].plot(marks["x_m"] / 1000, marks["y_m"] / 1000, "k.", label="Police marks")
        axes["map"].plot(transformers["x_m"] / 1000, transformers["y_m"] / 1000, "r^", label="Transformers")
        axes["map"].set(xlabel="km", ylabel="km")
        numbers = np.arange(1, len(level_m) + 1)
        axes["marks"].plot(numbers, level_m, "o-", label="Simulated")
        axes["marks"].plot(numbers, marks["max_level_m"], "k.", label="Surveyed")
        axes["marks"].set(xlabel="Police mark", ylabel="Highest level (m)", xticks=numbers[::2])
        axes["times"].plot(transformers["id"], arrival_s, "o-", label="Simulated")
        axes["times"].plot(transformers["id"], observed_s, "k.", label="Power failed")
        axes["times"].set(xlabel="Transformer", ylabel="Arrival (s)")
        for axis in axes.values():
            axis.legend()

    return Outcome([*scores, run.balance], draw)


def ea_test4(run: Run, data: Path) -> Outcome:
    gauges = read_columns(data / "gauges.csv")
    inflow = run.inflow(data / "inflow.csv", [2.5] * 4, [992.5, 997.5, 1002.5, 1007.5])
    run.start(gauges, DEM=data / "dem.tif", MANNING=0.05, DURATION=18_000, GAUGE_INTERVAL=60, **inflow)
    depth_m, hours = run.series["depth_m"], np.array([1, 2, 3])
    reference_m = np.column_stack([gauges[f"ref_depth_{3600 * hour}s_m"] for hour in hours])
    errors_m = (depth_m[:, 60 * hours] - reference_m)[:, 1:]
    lead_s = gauges["ref_first_output_over_1cm_s"] - run.times_s[(depth_m > 0.01).argmax(axis=1)]
    scores = [
        Score(
            "worst depth error at 2 and 3 h, m", np.abs(errors_m).max(), 0, _ALLOWANCE * _PEER_TEST_4_DEPTH_M
        ),
        Score("worst error of the front, s", np.abs(lead_s).max(), 0, _ALLOWANCE * _PEER_TEST_4_FRONT_S),
    ]

    def draw(figure: Any) -> None:
        axes = _gauge_panels(figure, gauges["id"], "Time (h)")
        for index, axis in enumerate(axes):
            axis.plot(run.times_s / 3600, depth_m[index], label="Simulated")
            front_h = gauges["ref_first_output_over_1cm_s"][index] / 3600
            axis.plot([front_h, *hours], [0.01, *reference_m[index]], "k.", label="LISFLOOD-FP DG2")
        axes[0].legend()

    return Outcome([*scores, run.balance], draw)


def ea_test5(run: Run, data: Path) -> Outcome:
    gauges, along_m = read_columns(data / "gauges.csv"), 50.0 * np.arange(4)
    inflow = run.inflow(data / "inflow.csv", list(232_600 + along_m), list(830_450 - along_m))
    run.start(
        gauges,
        DEM=data / "dem.tif",
        MANNING=0.04,
        DURATION=108_000,
        GAUGE_INTERVAL=60,
        ARRIVAL_DEPTH=0.05,
        **inflow,
    )
    reference_m = gauges["lisflood_dg2_50m_peak_depth_m"]
    errors_m, peer_errors_m = run.at("DEPTH", gauges) - reference_m, _PEER_TEST_5_PEAKS_M - reference_m
    speed_ms, arrival_min = run.at("VELOCITY", gauges), run.at("ARRIVAL", gauges) / 60
    scores = [
        Score("RMSE of the 7 peak depths, m", _rmse(errors_m), 0, _ALLOWANCE * _rmse(peer_errors_m)),
        Score(
            "worst error of a peak depth, m",
            np.abs(errors_m).max(),
            0,
            _ALLOWANCE * np.abs(peer_errors_m).max(),
        ),
        # Published packages: almost 3 h. The peer takes 205 min.
        Score("arrival at gauge 5, min", arrival_min[4], 180 - _ALLOWANCE * 25, 180 + _ALLOWANCE * 25),
        Score(
            "worst ratio of arrival to the peer's, less 1",
            np.abs(arrival_min / _PEER_TEST_5_ARRIVALS_MIN - 1).max(),
            0,
            np.inf,
        ),
        # Published packages agree within 0.4 m, and TUFLOW gives 148.6 to 148.9 m. The peer gives 148.56 m.
        Score("final level at gauge 5, m", run.series["level_m"][4, -1], 148.9 - 0.4, 148.6 + 0.4),
        Score("peak speed at gauge 4, m/s", speed_ms[3], 1.5, 2.2),
        Score("peak speed at gauge 7, m/s", speed_ms[6], 1.2, 1.6),
    ]

    def draw(figure: Any) -> None:
        axes = _gauge_panels(figure, gauges["id"], "Time (h)")
        for index, axis in enumerate(axes):
            axis.plot(run.times_s / 3600, run.series["depth_m"][index], label="Simulated")
            axis.axhline(reference_m[index], color="k", lw=1, label="Peak, LISFLOOD-FP DG2")
            axis.axhline(
                _PEER_TEST_5_PEAKS_M[index], color="grey", lw=1, ls="--", label="Peak, LISFLOOD-FP FV1"
            )
            axis.set_xlim(0, 12)
        figure.legend(*axes[0].get_legend_handles_labels(), loc="lower right", bbox_to_anchor=(1, 0.2))

    return Outcome([*scores, run.balance], draw)


def isolated_building(run: Run, data: Path) -> Outcome:
    gauges, observed = read_columns(data / "gauges.csv"), read_columns(data / "depth_observed.csv")
    run.start(
        gauges,
        DEM=data / "dem.tif",
        INITIAL_DEPTH=data / "initial_depth.tif",
        MANNING=0.01,
        DURATION=30,
        GAUGE_INTERVAL=0.05,
    )
    scores = []
    for name, depth_m, peer_m in zip(gauges["id"], run.series["depth_m"], _PEER_BUILDING_RMSE_M):
        errors_m = np.interp(observed["t_s"], run.times_s, depth_m) - observed[f"{name}_m"]
        scores.append(Score(f"RMSE of depth at {name}, m", _rmse(errors_m), 0, _ALLOWANCE * peer_m))

    def draw(figure: Any) -> None:
        axes = _gauge_panels(figure, gauges["id"], "Time (s)")
        for axis, name, depth_m in zip(axes, gauges["id"], run.series["depth_m"]):
            axis.plot(observed["t_s"], observed[f"{name}_m"], color="grey", lw=0.6, label="Measured")
            axis.plot(run.times_s, depth_m, label="Simulated")
        axes[-1].legend()

    return Outcome([*scores, run.balance], draw)


CASES = {case.__name__: case for case in (malpasset, ea_test4, ea_test5, isolated_building)}


def through_qgis_process(**parameters: Any) -> Any:
    command = [os.environ["QGIS_PROCESS"], "--json", "run", "tameike:flood", "--"]
    output = subprocess.check_output([*command, *(f"{key}={value}" for key, value in parameters.items())])
    return json.loads(output[output.index(b"{") :])["results"]


def main() -> None:
    from matplotlib.figure import Figure

    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--plots", type=Path, help="the folder to draw the plots in")
    plots = parser.parse_args().plots
    failures = 0
    for name, case in CASES.items():
        with tempfile.TemporaryDirectory() as folder:
            outcome = case(Run(through_qgis_process, Path(folder)), DATA / "validation" / name)
            print(name)
            for score in outcome.scores:
                verdict = "ok" if score.passes else "FAILS"
                target = f"({score.least:.5g} to {score.most:.5g}) {verdict}" if score.most < np.inf else ""
                print(f"  {score.name}: {score.value:.5g} {target}")
                failures += not score.passes
            if plots:
                figure = Figure(figsize=(9, 7 if case is malpasset else 4.5), constrained_layout=True)
                outcome.draw(figure)
                plots.mkdir(parents=True, exist_ok=True)
                figure.savefig(plots / f"validation_{name}.png", dpi=90)
    raise SystemExit(1 if failures else 0)


if __name__ == "__main__":
    main()
