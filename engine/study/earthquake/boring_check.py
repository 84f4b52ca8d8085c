"""Which boring logs belong to a dam, and FL and PL down each of them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import PurePosixPath

import numpy as np

from ...cells import fold
from ...dam import Dam
from ...errors import DamError
from ...failure import liquefaction_index as index
from ...failure.liquefaction import SoilLayer
from ...failure.liquefaction_index import Grading, Motion
from ...formats.boring import BoringLog, PenetrationTest, Stratum
from ...gis.distance import distances_km
from ...language import tr
from .quake_settings import LiquefactionSettings

# A log names its soils but gives no grain sizes. At this size gravel gets no correction either way.
_GRAVEL = Grading(0.0, d50_mm=2.0)


class BoringLogs:
    """A dam takes the logs that its `boring` field names, else unclaimed ones to which it is nearest."""

    def __init__(self, logs: Sequence[BoringLog], dams: Sequence[Dam], reach_m: float) -> None:
        self._by_name: dict[str, list[BoringLog]] = defaultdict(list)
        for log in logs:
            path = PurePosixPath(log.file_name)
            endings = ("/".join(path.parts[start:]) for start in range(len(path.parts)))
            for name in {fold(name) for name in (*endings, path.stem, log.name)}:
                self._by_name[name].append(log)
        self._nearby: dict[str, list[BoringLog]] = defaultdict(list)
        named = {id(log) for dam in dams for name in _names(dam) for log in self._by_name.get(fold(name), ())}
        placed = [dam for dam in dams if dam.lonlat is not None]
        positions = np.array([dam.lonlat for dam in placed])
        for log in logs:
            if placed and log.lonlat is not None and id(log) not in named:
                distances_m = 1000 * distances_km(positions, log.lonlat)
                if distances_m.min() <= reach_m:
                    self._nearby[placed[distances_m.argmin()].dam_id].append(log)

    def for_dam(self, dam: Dam) -> list[BoringLog]:
        if not self._by_name:
            return []
        return [self._named(name) for name in _names(dam)] or self._nearby.get(dam.dam_id, [])

    def _named(self, name: str) -> BoringLog:
        found = self._by_name.get(fold(name), [])
        if len(found) != 1:
            raise DamError(
                tr(
                    '{count} boring logs are called "{name}". Write the file name of one log '
                    "in the field boring, with its folder if needed."
                ).format(count=len(found), name=name)
            )
        return found[0]


def _names(dam: Dam) -> list[str]:
    return [name.strip() for name in dam.text("boring").replace("\\", "/").split(";") if name.strip()]


@dataclass(frozen=True)
class TestCheck:
    test: PenetrationTest
    stratum: Stratum | None
    factors: dict[Motion, float]
    """FL; empty where the method does not apply."""


@dataclass(frozen=True)
class LogCheck:
    log: BoringLog
    water_depth_m: float | None
    tests: tuple[TestCheck, ...]
    potential: dict[Motion, float]
    """PL; empty where the water level is unknown or there is no test."""
    untested_m: float = 0.0
    """The thickness of saturated sand, gravel and fill that holds no test, and so is missing from PL."""

    def lowest_factor(self, motion: Motion) -> float | None:
        return min((test.factors[motion] for test in self.tests if test.factors), default=None)


def resistance_factors(
    layer: SoilLayer, grading: Grading, settings: LiquefactionSettings
) -> dict[Motion, float]:
    if not index.is_checked(layer.depth_m, layer.water_depth_m, grading):
        return {}
    effective_kpa = layer.effective_stress_kpa
    strength = index.cyclic_strength(index.corrected_blow_count(layer.spt_n, effective_kpa, grading))
    return {
        motion: index.resistance_factor(
            layer.depth_m,
            layer.total_stress_kpa / effective_kpa,
            strength,
            motion,
            index.seismic_coefficient(motion, settings.ground_class, settings.zone),
        )
        for motion in Motion
    }


def check_log(
    log: BoringLog, freeboard_m: float | None, sand: Grading, settings: LiquefactionSettings
) -> LogCheck:
    """The water table is the one measured in the hole, else the full water level."""
    water_m = freeboard_m if log.water_depth_m is None else log.water_depth_m
    checks = [TestCheck(test, log.stratum_at(test.depth_m), {}) for test in log.tests]
    if water_m is None or not checks:
        return LogCheck(log, water_m, tuple(checks), {})
    weights = (settings.moist_knm3, settings.saturated_knm3)
    for place, check in enumerate(checks):
        if grading := _grading(check.stratum, sand):
            layer = SoilLayer(check.test.depth_m, water_m, check.test.spt_n, grading.fines_pct, *weights)
            checks[place] = replace(check, factors=resistance_factors(layer, grading, settings))
    spans = [(*_span(check, checks, water_m), check.factors) for check in checks if check.factors]
    potential = {
        motion: index.potential_index((top, bottom, factors[motion]) for top, bottom, factors in spans)
        for motion in Motion
    }
    tested = {check.stratum for check in checks if check.test.depth_m > water_m}
    untested_m = sum(
        max(min(stratum.bottom_m, index.DEEPEST_LAYER_M) - max(stratum.top_m, water_m), 0.0)
        for stratum in log.strata
        if stratum not in tested and _grading(stratum, sand)
    )
    return LogCheck(log, water_m, tuple(checks), potential, untested_m)


def _grading(stratum: Stratum | None, sand: Grading) -> Grading | None:
    """Soil that the log does not identify is checked as sand."""
    kind = stratum.kind if stratum else "unknown"
    if kind in ("fine", "rock"):
        return None
    return _GRAVEL if kind == "gravel" else sand


def _span(check: TestCheck, checks: Sequence[TestCheck], water_m: float) -> tuple[float, float]:
    """A test stands for its stratum below the water table, as far as halfway to the next checked test."""
    depth_m, stratum = check.test.depth_m, check.stratum
    others = [other.test.depth_m for other in checks if other.factors and other.stratum == stratum]
    top_m, bottom_m = (stratum.top_m, stratum.bottom_m) if stratum else (depth_m - 0.5, depth_m + 0.5)
    return (
        max(top_m, water_m, *((other + depth_m) / 2 for other in others if other < depth_m)),
        min([max(bottom_m, depth_m), *((other + depth_m) / 2 for other in others if other > depth_m)]),
    )
