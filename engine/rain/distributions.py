"""The three distributions of annual maximum rain that Japanese practice compares.

Each is written through its Gumbel reduced variate y = -ln(-ln F), so all three share one probability paper.
`fit` takes annual maxima in any order, and raises `DamError` where the distribution cannot describe them.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import ClassVar

import numpy as np
from numpy.typing import ArrayLike

from ..errors import DamError
from ..language import tr

_GUMBEL_LIKE_SHAPE = 1e-6
# exp(-t) must not underflow in the SQRT-ET likelihood, nor its parameter a overflow.
_LARGEST_ROOT = 650.0
_LEAST_RAIN_MM = 1e-6


def reduced_variate(probability: ArrayLike) -> np.ndarray:
    """Return y for a non-exceedance probability."""
    return -np.log(-np.log(np.asarray(probability, dtype=float)))


def l_moments(maxima_mm: ArrayLike) -> tuple[float, float, float]:
    """Return the sample's mean, L-scale and L-skewness."""
    ordered = np.sort(np.asarray(maxima_mm, dtype=float))
    count = len(ordered)
    if count < 3 or not np.isfinite(ordered).all() or np.ptp(ordered) <= 1e-9 * abs(ordered[-1]):
        raise DamError(tr("The annual maxima are too few or all the same, so no distribution fits them."))
    below = np.arange(count)
    b0 = ordered.mean()
    b1 = (ordered * below).mean() / (count - 1)
    b2 = (ordered * below * (below - 1)).mean() / ((count - 1) * (count - 2))
    scale = 2 * b1 - b0
    return float(b0), float(scale), float((6 * b2 - 6 * b1 + b0) / scale)


class Distribution:
    name: ClassVar[str]

    @classmethod
    def fit(cls, maxima_mm: ArrayLike) -> Distribution:
        raise NotImplementedError

    def variate(self, rain_mm: ArrayLike) -> np.ndarray:
        """Return the reduced variate of each depth; infinite beyond the distribution's range."""
        raise NotImplementedError

    def rain_at_variate_mm(self, variate: ArrayLike) -> np.ndarray:
        raise NotImplementedError

    def quantile_mm(self, probability: ArrayLike) -> np.ndarray:
        """Return the depth that a year's maximum stays under with this probability."""
        return self.rain_at_variate_mm(reduced_variate(probability))

    def depth_mm(self, return_yr: ArrayLike) -> np.ndarray:
        return self.rain_at_variate_mm(-np.log(-np.log1p(-1 / np.asarray(return_yr, dtype=float))))

    def probability(self, rain_mm: ArrayLike) -> np.ndarray:
        """Return the probability that a year's maximum stays under each depth."""
        with np.errstate(over="ignore"):
            return np.exp(-np.exp(-self.variate(rain_mm)))


@dataclass(frozen=True)
class Gumbel(Distribution):
    name: ClassVar[str] = "Gumbel"
    location_mm: float
    scale_mm: float

    @classmethod
    def fit(cls, maxima_mm: ArrayLike) -> Gumbel:
        """Fit by L-moments."""
        mean_mm, l_scale_mm, _ = l_moments(maxima_mm)
        scale_mm = l_scale_mm / math.log(2)
        return cls(mean_mm - np.euler_gamma * scale_mm, scale_mm)

    def variate(self, rain_mm: ArrayLike) -> np.ndarray:
        return (np.asarray(rain_mm, dtype=float) - self.location_mm) / self.scale_mm

    def rain_at_variate_mm(self, variate: ArrayLike) -> np.ndarray:
        return self.location_mm + self.scale_mm * np.asarray(variate, dtype=float)


@dataclass(frozen=True)
class Gev(Distribution):
    """The generalised extreme value distribution. A negative shape is a heavy tail, as in SciPy."""

    name: ClassVar[str] = "GEV"
    location_mm: float
    scale_mm: float
    shape: float

    @classmethod
    def fit(cls, maxima_mm: ArrayLike) -> Gev:
        """Fit by L-moments, with Hosking's approximation of the shape."""
        mean_mm, l_scale_mm, skewness = l_moments(maxima_mm)
        d = 2 / (3 + skewness) - math.log(2) / math.log(3)
        shape = 7.8590 * d + 2.9554 * d**2
        if abs(shape) < _GUMBEL_LIKE_SHAPE:
            gumbel = Gumbel.fit(maxima_mm)
            return cls(gumbel.location_mm, gumbel.scale_mm, 0.0)
        gamma = math.gamma(1 + shape)
        scale_mm = shape * l_scale_mm / ((1 - 2**-shape) * gamma)
        return cls(mean_mm - scale_mm * (1 - gamma) / shape, scale_mm, shape)

    def variate(self, rain_mm: ArrayLike) -> np.ndarray:
        standard = (np.asarray(rain_mm, dtype=float) - self.location_mm) / self.scale_mm
        if not self.shape:
            return standard
        with np.errstate(divide="ignore"):
            return -np.log1p(np.maximum(-self.shape * standard, -1)) / self.shape

    def rain_at_variate_mm(self, variate: ArrayLike) -> np.ndarray:
        y = np.asarray(variate, dtype=float)
        standard = -np.expm1(-self.shape * y) / self.shape if self.shape else y
        return self.location_mm + self.scale_mm * standard


@dataclass(frozen=True)
class SqrtEt(Distribution):
    """The square-root exponential type maximum: F = exp(-a (1 + t) exp(-t)), with t = sqrt(b x)."""

    name: ClassVar[str] = "SQRT-ET"
    a: float
    b_per_mm: float

    @classmethod
    def fit(cls, maxima_mm: ArrayLike) -> SqrtEt:
        """Fit by maximum likelihood: find the b at which both likelihood equations give the same a."""
        from scipy.optimize import brentq

        l_moments(maxima_mm)
        rain_mm = np.asarray(maxima_mm, dtype=float)
        no_fit = DamError(tr("The SQRT-ET distribution cannot be fitted to these annual maxima."))
        if rain_mm.min() < _LEAST_RAIN_MM:
            raise no_fit
        roots = np.sqrt(rain_mm)

        def imbalance(root_b: float) -> float:
            t = root_b * roots
            weights = np.exp(t.min() - t)
            return float(t.mean() - 2 - (t**2 * weights).sum() / ((1 + t) * weights).sum())

        low, high = 2 / roots.mean(), _LARGEST_ROOT / roots.min()
        if imbalance(high) <= 0:
            raise no_fit
        root_b = brentq(imbalance, low, high, xtol=1e-13)
        t = root_b * roots
        return cls(float(1 / ((1 + t) * np.exp(-t)).mean()), float(root_b**2))

    def variate(self, rain_mm: ArrayLike) -> np.ndarray:
        depth_mm = np.asarray(rain_mm, dtype=float)
        t = np.sqrt(self.b_per_mm * np.maximum(depth_mm, 0))
        return np.where(depth_mm < 0, -np.inf, t - np.log1p(t) - math.log(self.a))

    def rain_at_variate_mm(self, variate: ArrayLike) -> np.ndarray:
        # Solves t - ln(1 + t) = excess. The curve is convex, so Newton's steps from above never overshoot.
        excess = math.log(self.a) + np.asarray(variate, dtype=float)
        wanted = np.clip(excess, 1e-12, 1e12)
        t = wanted + np.sqrt(2 * wanted)
        for _ in range(8):
            t = t - (t - np.log1p(t) - wanted) * (1 + t) / t
        return np.where(excess <= 0, 0.0, t**2 / self.b_per_mm)


DISTRIBUTIONS: tuple[type[Distribution], ...] = (Gumbel, Gev, SqrtEt)
