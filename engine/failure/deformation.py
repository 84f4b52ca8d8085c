"""Permanent deformation of a slope during shaking. All three models assume that the soil keeps its strength.

`ky_g` is the yield coefficient and must be positive. Accelerations are in g.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtr

from .erosion import GRAVITY_M_S2, Floats, Values

RIGID_PERIOD_S = 0.05
_TINY = 1e-30


@dataclass(frozen=True)
class Deformation:
    """A lognormal displacement that occurs with the probability `p_moves`."""

    median_m: Floats
    log_sd: float
    p_moves: Floats

    def exceeds(self, limit_m: float) -> Floats:
        score = np.log(np.maximum(self.median_m, _TINY) / max(limit_m, _TINY)) / self.log_sd
        return np.asarray(self.p_moves * ndtr(score))


def sliding_period_s(height_m: float, shear_velocity_ms: float) -> float:
    """The fundamental period of a triangular section."""
    return 2.6 * height_m / shear_velocity_ms


def yegian(ky_g: float, peak_g: Values, cycles: Values, period_s: float) -> Deformation:
    """Yegian, Marciano & Ghahraman (1991). `period_s` is the predominant period of the motion."""
    r = ky_g / np.maximum(peak_g, ky_g)
    moves = np.asarray(r < 1, dtype=float)
    normalised = 10 ** (0.22 - 10.12 * r + 16.38 * r**2 - 11.48 * r**3)
    median_m = moves * normalised * GRAVITY_M_S2 * peak_g * cycles * period_s**2
    return Deformation(median_m, 0.45 * math.log(10), moves)


def bray_travasarou(ky_g: float, spectral_g: Values, magnitude: Values, period_s: float) -> Deformation:
    """Bray & Travasarou (2007). `spectral_g` is at 1.5 times the mass's period, or the PGA if it is rigid."""
    k, s = math.log(ky_g), np.log(np.maximum(spectral_g, _TINY))
    p_moves = ndtr(-1.76 - 3.22 * k - 0.484 * period_s * k + 3.52 * s)
    constant = -0.22 if period_s < RIGID_PERIOD_S else -1.10 + 1.50 * period_s
    log_cm = constant + _yield_terms(k, 0.566 * s - 2.83, 0.333) + 3.04 * s - 0.244 * s**2
    return Deformation(np.exp(log_cm + 0.278 * (magnitude - 7)) / 100, 0.66, p_moves)


def bray_macedo(ky_g: float, spectral_g: Values, magnitude: Values, period_s: float) -> Deformation:
    """Bray & Macedo (2019), ordinary crustal motions. `spectral_g` is at 1.3 times the mass's period."""
    k, s, t = math.log(ky_g), np.log(np.maximum(spectral_g, _TINY)), period_s
    if t <= 0.7:
        score = -2.48 + _yield_terms(k, -2.97 - 0.72 * t, 0.12) + 1.70 * t + 2.78 * s
    else:
        score = -3.42 + _yield_terms(k, -4.93 - 0.35 * t, 0.30) - 0.62 * t + 2.86 * s
    constant = -5.981 + 3.223 * t - 0.945 * t**2 if t >= 0.1 else -4.684 - 9.471 * t
    log_cm = constant + _yield_terms(k, 0.344 * s - 2.482, 0.244) + 2.649 * s - 0.090 * s**2
    return Deformation(np.exp(log_cm + 0.603 * magnitude) / 100, 0.72, ndtr(score))


def _yield_terms(log_ky: float, linear: Values, quadratic: float) -> Floats:
    """The fitted parabola in ln(ky), held at its top: past it, a weaker slope would move less."""
    k = np.maximum(log_ky, linear / (2 * quadratic))
    return np.asarray(linear * k - quadratic * k**2)
