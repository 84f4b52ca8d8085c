"""Seismic hazard as yearly rates of events in bins of acceleration and magnitude."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .erosion import Floats, Values

GAL_PER_G = 981.0
# A level that is exceeded almost surely says nothing about how often.
CERTAIN = 1 - 1e-6
# After Seed & Idriss (1982), with their ranges replaced by midpoints.
_MAGNITUDES = (5.25, 6.0, 6.75, 7.5, 8.5)
_CYCLES = (2.5, 5.5, 10.0, 15.0, 26.0)


@dataclass(frozen=True)
class HazardBins:
    """One entry a bin. A rate counts the events IN the bin, not those that exceed it."""

    pga_g: Floats
    lowest_pga_g: Floats
    magnitude: Floats
    cycles: Floats
    rate_per_yr: Floats

    def exceedance(self) -> tuple[Floats, Floats]:
        """Return rising accelerations and the yearly rate of exceeding each, without zeros."""
        levels, which = np.unique(self.lowest_pga_g, return_inverse=True)
        rates = np.cumsum(np.bincount(which, self.rate_per_yr)[::-1])[::-1]
        keep = (levels > 0) & (rates > 0)
        return levels[keep], rates[keep]


def equivalent_cycles(magnitude: Values) -> Floats:
    return np.asarray(np.interp(magnitude, _MAGNITUDES, _CYCLES))


def magnitude_of_cycles(cycles: Values) -> Floats:
    return np.asarray(np.interp(cycles, _CYCLES, _MAGNITUDES))


def poisson_rate(probability: Values, years: float) -> Floats:
    """Return the yearly rate of an event that has this probability of coming within `years`."""
    return np.asarray(-np.log1p(-probability) / years)


def poisson_probability(rate_per_yr: float, years: float = 1.0) -> float:
    return float(-np.expm1(-rate_per_yr * years))


def level_at_rate(levels: Floats, exceedance_rates: Floats, rate_per_yr: float) -> float:
    """Read a hazard curve on logarithmic axes, holding its ends."""
    return float(np.exp(np.interp(-np.log(rate_per_yr), -np.log(exceedance_rates), np.log(levels))))


def jma_intensity(pgv_cms: Values) -> Floats:
    """Fujimoto & Midorikawa (2005)."""
    log_pgv = np.log10(pgv_cms)
    return np.asarray(2.002 + 2.603 * log_pgv - 0.213 * log_pgv**2)


def pga_from_pgv(pgv_cms: Values, gal_per_cms: float | None = None) -> Floats:
    """Return PGA in g by a plain ratio, or else through the intensity (Tong & Yamazaki 1996, inverted)."""
    if gal_per_cms:
        return np.asarray(gal_per_cms * pgv_cms / GAL_PER_G)
    return np.asarray(10 ** ((jma_intensity(pgv_cms) - 0.59) / 1.89) / GAL_PER_G)


def curve_bins(levels: Floats, exceedance_rates: Floats) -> tuple[Floats, Floats]:
    """Return the level at which each bin acts, and its rate. The open top bin acts at the last level."""
    acting = np.sqrt(levels * np.append(levels[1:], levels[-1]))
    return acting, exceedance_rates - np.append(exceedance_rates[1:], 0.0)


def split_by_magnitude(
    pga_g: Floats, lowest_pga_g: Floats, rate_per_yr: Floats, magnitudes: Floats, weights: Floats
) -> HazardBins:
    magnitude = np.tile(magnitudes, len(pga_g))
    return HazardBins(
        np.repeat(pga_g, len(weights)),
        np.repeat(lowest_pga_g, len(weights)),
        magnitude,
        equivalent_cycles(magnitude),
        np.outer(rate_per_yr, weights).ravel(),
    )
