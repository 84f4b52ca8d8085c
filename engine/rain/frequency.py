"""Fitting three distributions to annual maxima, judging them by SLSC and jackknife, and choosing one."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import DamError
from ..language import tr
from ..notes import Note, assumed
from ..progress import LOGGED, Progress
from .distributions import DISTRIBUTIONS, Distribution, l_moments, reduced_variate
from .frequency_settings import FrequencySettings, Rule, SlscScale

SHORT_RECORD_YEARS = 30
# A return period beyond this many times the record's length is a long extrapolation.
REACH = 4


@dataclass(frozen=True)
class Fit:
    """One distribution fitted to a series, and fitted again with each year left out in turn."""

    distribution: Distribution
    slsc: float
    # Empty if some year cannot be left out.
    refits: tuple[Distribution, ...]

    def jackknife_mm(self, return_yr: float) -> tuple[float, float] | None:
        """Return the bias-corrected estimate of the rain, and its standard error."""
        if not self.refits:
            return None
        depths_mm = np.array([refit.depth_mm(return_yr) for refit in self.refits])
        count = len(depths_mm)
        estimate_mm = count * self.distribution.depth_mm(return_yr) - (count - 1) * depths_mm.mean()
        return float(estimate_mm), float(np.sqrt((count - 1) * depths_mm.var()))


@dataclass(frozen=True)
class Analysis:
    fits: tuple[Fit, ...]
    # Why each of the other distributions, by name, gives no fit.
    rejected: dict[str, str]
    chosen: Fit
    notes: tuple[Note, ...]


def plotting_positions(count: int) -> np.ndarray:
    """Return Cunnane's non-exceedance probabilities of a sorted sample."""
    return (np.arange(1, count + 1) - 0.4) / (count + 0.2)


def slsc(distribution: Distribution, maxima_mm: ArrayLike, scale: SlscScale = SlscScale.REDUCED) -> float:
    """Return the standard least-squares criterion: the misses' root mean square over the 1 to 99 % range."""
    ordered_mm = np.sort(np.asarray(maxima_mm, dtype=float))
    if scale is SlscScale.LINEAR:
        observed, on_scale = ordered_mm, distribution.quantile_mm
    else:
        observed, on_scale = distribution.variate(ordered_mm), reduced_variate
    misses = observed - on_scale(plotting_positions(len(ordered_mm)))
    return float(np.sqrt(np.mean(misses**2)) / abs(on_scale(0.99) - on_scale(0.01)))


def fit_series(
    kind: type[Distribution], maxima_mm: np.ndarray, scale: SlscScale, progress: Progress = LOGGED
) -> Fit:
    distribution = kind.fit(maxima_mm)
    if not np.isfinite(distribution.variate(maxima_mm)).all():
        raise DamError(tr("An observed year lies outside the range that this fit allows."))
    refits = []
    for year in range(len(maxima_mm)):
        progress.check_cancelled()
        try:
            refits.append(kind.fit(np.delete(maxima_mm, year)))
        except DamError:
            refits = []
            break
    return Fit(distribution, slsc(distribution, maxima_mm, scale), tuple(refits))


def analyse(maxima_mm: ArrayLike, settings: FrequencySettings, progress: Progress = LOGGED) -> Analysis:
    """Raise `DamError` for a series that cannot be fitted."""
    sample_mm = np.asarray(maxima_mm, dtype=float)
    if len(sample_mm) < settings.least_years:
        raise DamError(
            tr("Too few usable years: {count}, where at least {least} are needed. Add more years.").format(
                count=len(sample_mm), least=settings.least_years
            )
        )
    if not (sample_mm > 0).all():
        raise DamError(tr("A year's maximum is 0 mm. Leave a year without data empty."))
    l_moments(sample_mm)
    fits, rejected = [], {}
    for kind in DISTRIBUTIONS:
        try:
            fits.append(fit_series(kind, sample_mm, settings.slsc_scale, progress))
        except DamError as error:
            rejected[kind.name] = str(error)
    if settings.rule.value in rejected:
        raise DamError(f"{settings.rule.value}: {rejected[settings.rule.value]}")
    chosen = _choose(fits, settings)
    if chosen.distribution.depth_mm(min(settings.return_periods_yr)) <= 0:
        raise DamError(tr("The fit gives no rain at the shortest return period. Ask for longer ones."))
    return Analysis(tuple(fits), rejected, chosen, tuple(_cautions(chosen, len(sample_mm), settings)))


def _choose(fits: list[Fit], settings: FrequencySettings) -> Fit:
    for fit in fits:
        if fit.distribution.name == settings.rule.value:
            return fit
    good = [fit for fit in fits if fit.slsc <= settings.slsc_limit]
    if not good:
        return min(fits, key=lambda fit: fit.slsc)
    if settings.rule is Rule.LARGEST:
        return max(good, key=lambda fit: float(fit.distribution.depth_mm(settings.comparison_yr)))
    return min(good, key=lambda fit: (fit.jackknife_mm(settings.comparison_yr) or (0, np.inf))[1])


def _cautions(chosen: Fit, years: int, settings: FrequencySettings) -> list[Note]:
    notes = []
    if chosen.slsc > settings.slsc_limit:
        if settings.rule in (Rule.LARGEST, Rule.STEADIEST):
            text = tr("No distribution fits well, so the closest is used (SLSC {slsc:.3f}, limit {limit:g}).")
        else:
            text = tr("The distribution does not fit well (SLSC {slsc:.3f}, limit {limit:g}).")
        notes.append(assumed(text.format(slsc=chosen.slsc, limit=settings.slsc_limit)))
    if years < SHORT_RECORD_YEARS:
        text = tr("The record is short: {count} years, where {wanted} or more are desirable.")
        notes.append(assumed(text.format(count=years, wanted=SHORT_RECORD_YEARS)))
    return notes


def reach_caution(years: int, return_yr: float) -> list[Note]:
    if return_yr <= REACH * years:
        return []
    text = tr("Return periods above {reach} years reach far beyond the {count}-year record.")
    return [assumed(text.format(reach=REACH * years, count=years))]
