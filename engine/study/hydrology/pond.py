"""A dam's catchment, spillway and pond, with the defaults that stand in for what the register lacks."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ...dam import Dam
from ...errors import DamError
from ...failure.inflow import SHORTEST_CONCENTRATION_MIN, concentration_time_min, rational_inflow_m3s
from ...failure.routing import CREST_COEFFICIENT, Pool, Routed, route, weir_flow_m3s
from ...language import tr
from ...notes import Note, assumed
from ...progress import LOGGED, Progress
from ...rain.hyetograph import HOUR_S, Hyetograph
from .overflow_settings import PondSettings
from .rainfall import StationRain

DESIGN_RETURN_YR = 200.0
STEP_S = 60.0
_FINE_BLOCK_S = 60 * SHORTEST_CONCENTRATION_MIN


def default_freeboard_m(height_m: float) -> float:
    """Return a usual height of the crest above full water: 0.05 H + 1 m of margin over 0.5 m of flood."""
    return min(0.05 * height_m + 1.5, height_m / 2)


def read_freeboard_m(dam: Dam, notes: list[Note]) -> float:
    freeboard_m, height_m = dam.size("freeboard"), dam.size("height_m")
    if freeboard_m is None:
        freeboard_m = default_freeboard_m(dam.required_size("height_m"))
        note = assumed(tr("The crest is assumed {value:.2f} m above full water.").format(value=freeboard_m))
        if note not in notes:
            notes.append(note)
    elif height_m is not None and freeboard_m >= height_m:
        raise DamError(tr("The freeboard is not less than the dam's height. Correct it in the register."))
    return freeboard_m


def _flood_head_m(freeboard_m: float, settings: PondSettings) -> float:
    if freeboard_m <= settings.reserve_m:
        raise DamError(
            tr("The freeboard of {value:.2f} m leaves no room for a flood. Keep less of it free.").format(
                value=freeboard_m
            )
        )
    return freeboard_m - settings.reserve_m


def read_capacity_m3s(dam: Dam, settings: PondSettings, notes: list[Note]) -> float | None:
    """Return the register's spillway capacity, else one from the spillway's width, else None."""
    capacity_m3s = dam.size("spill_m3s")
    if capacity_m3s is not None:
        return capacity_m3s
    width_m = dam.size("spill_w_m")
    if width_m is None:
        return None
    head_m = _flood_head_m(read_freeboard_m(dam, notes), settings)
    capacity_m3s = weir_flow_m3s(settings.spillway_coefficient, width_m, head_m)
    text = tr("A spillway capacity of {value:.3g} m³/s is assumed from its width, with coefficient {weir:g}.")
    notes.append(assumed(text.format(value=capacity_m3s, weir=settings.spillway_coefficient)))
    return capacity_m3s


@dataclass(frozen=True)
class Catchment:
    """`block_s` is the time step of a design storm that is not an observed one."""

    rain: StationRain
    area_km2: float
    runoff: float
    concentration_s: float = HOUR_S
    block_s: float = HOUR_S

    @classmethod
    def of(cls, dam: Dam, rain: StationRain, settings: PondSettings, notes: list[Note]) -> Catchment:
        area_km2, runoff = dam.required_size("catch_km2"), dam.size("runoff")
        if runoff is None:
            runoff = settings.runoff
            notes.append(assumed(tr("A runoff coefficient of {value:g} is assumed.").format(value=runoff)))
        elif runoff > 1:
            raise DamError(
                tr("runoff is {value:g}, but cannot exceed 1. Correct it in the register.").format(
                    value=runoff
                )
            )
        if not settings.use_concentration_time:
            return cls(rain, area_km2, runoff)
        minutes = dam.size("tc_min")
        if minutes is None:
            minutes = concentration_time_min(
                settings.kadoya_c,
                area_km2,
                runoff,
                lambda span_min: float(rain.design.intensity_mm_h(span_min / 60, DESIGN_RETURN_YR)),
            )
            text = tr("A concentration time of {value:.0f} minutes is assumed.")
            notes.append(assumed(text.format(value=minutes)))
        return cls(rain, area_km2, runoff, 60 * max(minutes, SHORTEST_CONCENTRATION_MIN), _FINE_BLOCK_S)

    @property
    def concentration_h(self) -> float:
        return self.concentration_s / HOUR_S

    @property
    def m3s_per_mm_h(self) -> float:
        return rational_inflow_m3s(self.runoff, 1.0, self.area_km2)

    def peak_inflow_m3s(self, return_yr: ArrayLike) -> np.ndarray:
        return self.m3s_per_mm_h * self.rain.design.intensity_mm_h(self.concentration_h, return_yr)

    def exceedance(self, flow_m3s: float) -> float:
        """Return the yearly probability that the peak inflow exceeds a flow, with no floor."""
        rain_mm = flow_m3s / self.m3s_per_mm_h * self.concentration_h
        return math.exp(-max(self.rain.design.log_return_period(self.concentration_h, rain_mm), 0.0))

    def inflow_m3s(self, storm: Hyetograph, time_s: np.ndarray) -> np.ndarray:
        return self.m3s_per_mm_h * storm.mean_intensity_mm_h(time_s, self.concentration_s)


@dataclass(frozen=True)
class Storage:
    """The pond. `flood_head_m` is the level above full water at which the spillway has its capacity."""

    area_m2: float
    freeboard_m: float
    flood_head_m: float
    crest_length_m: float
    volume_m3: float | None
    depth_m: float | None

    @classmethod
    def of(cls, dam: Dam, settings: PondSettings, notes: list[Note]) -> Storage:
        freeboard_m, area_m2 = read_freeboard_m(dam, notes), dam.size("pond_m2")
        height_m = dam.size("height_m")
        if area_m2 is None:
            area_m2 = 3 * dam.required_size("volume_m3") / (dam.required_size("height_m") - freeboard_m)
            text = tr("A pond area of {value:,.0f} m² is assumed from its volume and depth.")
            notes.append(assumed(text.format(value=area_m2)))
        return cls(
            area_m2,
            freeboard_m,
            _flood_head_m(freeboard_m, settings),
            dam.size("length_m") or math.sqrt(area_m2),
            dam.size("volume_m3"),
            None if height_m is None else height_m - freeboard_m,
        )

    def emptied_m3(self, drawdown_m: float) -> float:
        """Return the room that lowering the water makes, with volume a power of depth."""
        if self.volume_m3 is None or self.depth_m is None:
            return min(self.area_m2 * drawdown_m, self.volume_m3 or math.inf)
        power = self.area_m2 * self.depth_m / self.volume_m3
        return self.volume_m3 * (1 - max(1 - drawdown_m / self.depth_m, 0.0) ** power)


@dataclass(frozen=True)
class Pond:
    """A pond whose spillway capacity is None, or unknown, is routed as if it had no spillway."""

    catchment: Catchment
    capacity_m3s: float | None
    storage: Storage
    drawdown_m: float = 0.0

    @classmethod
    def of(cls, dam: Dam, rain: StationRain, settings: PondSettings, notes: list[Note]) -> Pond:
        return cls(
            Catchment.of(dam, rain, settings, notes),
            read_capacity_m3s(dam, settings, notes),
            Storage.of(dam, settings, notes),
            settings.drawdown_m,
        )

    @property
    def pool(self) -> Pool:
        storage = self.storage
        return Pool(
            area_m2=storage.area_m2,
            spillway_rating=(self.capacity_m3s or 0.0) / storage.flood_head_m**1.5,
            crest_m=storage.freeboard_m,
            crest_rating=CREST_COEFFICIENT * storage.crest_length_m,
            start_m=-storage.emptied_m3(self.drawdown_m) / storage.area_m2,
        )

    def route(self, storm: Hyetograph, after_s: float = 0.0, progress: Progress = LOGGED) -> Routed:
        """Route the storm until `after_s` beyond the end of its inflow."""
        time_s = np.arange(0.0, storm.duration_s + self.catchment.concentration_s + after_s + STEP_S, STEP_S)
        return route(self.pool, time_s, self.catchment.inflow_m3s(storm, time_s), progress)
