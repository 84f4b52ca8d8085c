"""The yearly probability that overflow strips a pond's bank, with ponds in series simulated together."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from scipy.special import ndtri
from scipy.stats import qmc

from ...cells import fold
from ...errors import DamError
from ...failure.erosion import COVER_OF_WORD, COVERS, GrassCover
from ...failure.pond_erosion import NEVER, Bank, erode, outflow_with_breach_m3s
from ...failure.routing import CREST_COEFFICIENT, step_means
from ...flood.hydrograph import BreachHydrograph, breach_hydrograph
from ...language import tr
from ...notes import Note, assumed
from ...progress import Progress
from ...rain.hyetograph import HOUR_S, Hyetograph
from .overflow_case import Case, Estimate, Outcome
from .overflow_settings import OverflowSettings
from .pond import Catchment, Pond
from .pond_network import Network, networks

LONGEST_RETURN_YR = 1e5
STEP_S = 300.0
DEFAULT_SLOPE = 1.8
_DRAINING_S = 6 * HOUR_S  # after the rain, for the water stored upstream to come down


@dataclass(frozen=True)
class _Site:
    case: Case
    pond: Pond
    slope_h_per_v: float
    cover: GrassCover
    # None for a pond with no other below it.
    breach: BreachHydrograph | None


@dataclass(frozen=True)
class _Trials:
    """Storms in order of return period, each standing for a share of the years, with their draws."""

    return_yr: np.ndarray
    weights: np.ndarray
    runoff_shift: np.ndarray
    # For each pond: standard normal draws of its crest level and of its grass.
    normals: np.ndarray

    @classmethod
    def draw(cls, ponds: int, settings: OverflowSettings) -> _Trials:
        points = _sobol_points(2 + 2 * ponds, math.ceil(math.log2(settings.erosion_trials)), settings.seed)
        edges_yr = np.geomspace(1.0, LONGEST_RETURN_YR, points.shape[1] + 1)
        return cls(
            return_yr=np.sqrt(edges_yr[:-1] * edges_yr[1:]),
            weights=-np.diff(1 / edges_yr[:-1], append=0.0),
            runoff_shift=(2 * points[1] - 1) * settings.runoff_spread,
            normals=ndtri(np.clip(points[2:], 1e-9, 1 - 1e-9)).reshape(ponds, 2, -1),
        )

    def probability(self, happens: np.ndarray) -> float:
        return 1.0 if happens.all() else float(self.weights[happens].sum())

    def standard_error(self, happens: np.ndarray) -> float:
        """Estimate it from how often neighbouring storms disagree; an even sample errs less than this."""
        return float(np.sqrt((self.weights[1:][happens[1:] != happens[:-1]] ** 2).sum() / 2))


@lru_cache(maxsize=4)
def _sobol_points(dimensions: int, power: int, seed: int) -> np.ndarray:
    points = qmc.Sobol(dimensions, seed=seed).random_base2(power)
    return points[np.argsort(points[:, 0])].T


def erosion_estimates(
    cases: Sequence[Case], links: dict[str, str], settings: OverflowSettings, progress: Progress
) -> list[Estimate | DamError]:
    """`links` gives the next pond downstream, by id; the cases' ids are unique."""
    results: dict[str, Estimate | DamError] = {}
    sites = {}
    for case in cases:
        progress.check_cancelled()
        dam_id = case.dam.dam_id
        if case.capacity_m3s is None and dam_id not in links:
            results[dam_id] = Estimate(1.0)
            continue
        try:
            sites[dam_id] = _read_site(case, dam_id in links)
        except DamError as error:
            results[dam_id] = error
    _note_gaps(sites, links)
    for network in networks(sites, links):
        progress.report(len(results) / len(cases))
        results.update(_simulate(network, sites, settings, progress))
    return [results[case.dam.dam_id] for case in cases]


def _read_site(case: Case, feeds_another: bool) -> _Site:
    dam, notes, pond = case.dam, case.notes, case.pond()
    if dam.size("length_m") is None:
        text = tr("A crest length of {value:.0f} m is assumed.")
        notes.append(assumed(text.format(value=pond.storage.crest_length_m)))
    slope = dam.size("slope_dn")
    if slope is None:
        slope = DEFAULT_SLOPE
        notes.append(assumed(tr("A downstream slope of 1:{value:g} is assumed.").format(value=slope)))
    breach = None
    if feeds_another:
        breach = breach_hydrograph(dam.required_size("height_m"), dam.required_size("volume_m3"))
    return _Site(case, pond, slope, _read_cover(case), breach)


def _read_cover(case: Case) -> GrassCover:
    name = fold(case.dam.text("cover"))
    if not name:
        name = case.settings.cover
        case.notes.append(
            assumed(tr('The cover of the slope is assumed to be "{cover}".').format(cover=name))
        )
    cover = COVERS.get(COVER_OF_WORD.get(name, name))
    if cover is None:
        raise DamError(
            tr('cover is "{value}". Write one of these: {names}.').format(value=name, names=", ".join(COVERS))
        )
    limit_m3s2 = case.settings.work_limit_m3s2
    return cover if limit_m3s2 is None else replace(cover, work_limit_m3s2=limit_m3s2)


def _note_gaps(sites: dict[str, _Site], links: dict[str, str]) -> None:
    for upper, lower in links.items():
        if lower not in sites:
            continue
        if upper not in sites:
            text = tr("The pond upstream, {dam}, could not be assessed, so its breach is left out.")
        elif sites[upper].pond.capacity_m3s is None:
            text = tr("The pond upstream, {dam}, is routed without its unknown spillway.")
        else:
            continue
        sites[lower].case.notes.append(assumed(text.format(dam=upper)))


def _simulate(
    network: Network, sites: dict[str, _Site], settings: OverflowSettings, progress: Progress
) -> dict[str, Estimate]:
    trials = _Trials.draw(len(network.order), settings)
    outlet = sites[network.order[-1]].pond.catchment
    storm = outlet.rain.storm(trials.return_yr, block_s=outlet.block_s)
    longest_s = max(sites[dam_id].pond.catchment.concentration_s for dam_id in network.order)
    end_s = storm.duration_s + longest_s + (_DRAINING_S if len(network.order) > 1 else HOUR_S)
    time_s = np.arange(0.0, end_s, STEP_S)

    outflows_m3s: dict[str, np.ndarray] = {}
    first_breach_above: dict[str, np.ndarray] = {}
    failure_steps: dict[str, np.ndarray] = {}
    estimates = {}
    for dam_id, normals in zip(network.order, trials.normals):
        site, above = sites[dam_id], network.above[dam_id]
        catchment = _own_catchment(site, [sites[upper] for upper in above])
        inflow_m3s = _runoff_m3s(catchment, storm, time_s, trials.runoff_shift)
        first_breach_above[dam_id] = np.full(len(trials.weights), NEVER)
        for upper in above:
            inflow_m3s += outflows_m3s.pop(upper)
            earliest = np.minimum(failure_steps[upper], first_breach_above[upper])
            first_breach_above[dam_id] = np.minimum(first_breach_above[dam_id], earliest)
        overtopped, failure_steps[dam_id], outflows_m3s[dam_id] = _run_pond(
            site, inflow_m3s, normals, progress
        )
        fails = failure_steps[dam_id] != NEVER
        values = {
            "p_over_se": trials.standard_error(fails),
            "p_crest": trials.probability(overtopped),
            "p_cascade": trials.probability(fails & (first_breach_above[dam_id] < failure_steps[dam_id])),
        }
        estimates[dam_id] = Estimate(trials.probability(fails), 1 / LONGEST_RETURN_YR, values)
        site.case.notes.extend(_rain_notes(site, outlet))
    if len(network.order) > 1:
        lowest = network.order[-1]
        estimates[lowest] = replace(estimates[lowest], outcomes=_outcomes(failure_steps, trials))
    return estimates


def _own_catchment(site: _Site, above: Sequence[_Site]) -> Catchment:
    """Return the part of the catchment that does not drain through another pond."""
    whole = site.pond.catchment
    above_km2 = sum(upper.pond.catchment.area_km2 for upper in above)
    if above_km2 <= 1.01 * whole.area_km2:  # rounded areas may add up to a little more than the whole
        return replace(whole, area_km2=max(whole.area_km2 - above_km2, 0.0))
    text = tr("The catchment is smaller than those of the ponds upstream, so it is assumed to exclude them.")
    site.case.notes.append(assumed(text))
    return whole


def _runoff_m3s(catchment: Catchment, storm: Hyetograph, time_s: np.ndarray, shift: np.ndarray) -> np.ndarray:
    factor = np.clip(catchment.runoff + shift, 0.0, 1.0) / catchment.runoff
    return step_means(catchment.inflow_m3s(storm, time_s)) * factor


def _run_pond(
    site: _Site, inflow_m3s: np.ndarray, normals: np.ndarray, progress: Progress
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return, by trial, whether the pond is overtopped, its failure step, and the flow to the pond below."""
    settings, storage, pool, breach = site.case.settings, site.pond.storage, site.pond.pool, site.breach
    crest_m = np.maximum(storage.freeboard_m + settings.crest_sd_m * normals[0], 0.0)
    # Where nothing lies below, only storms that outrun the spillway matter.
    routed = (inflow_m3s.max(axis=0) > pool.spillway_rating * crest_m**1.5) | (breach is not None)
    length_m = storage.crest_length_m * settings.overflowing_crest_pct / 100
    velocities_ms = site.cover.critical_velocities_ms(normals[1][routed])
    erosion = erode(
        replace(pool, crest_m=crest_m[routed], crest_rating=CREST_COEFFICIENT * length_m),
        Bank(length_m, site.slope_h_per_v, velocities_ms, site.cover.work_limit_m3s2),
        np.ascontiguousarray(inflow_m3s[:, routed]),
        STEP_S,
        progress,
    )
    overtopped, failure_step = np.zeros(len(routed), dtype=bool), np.full(len(routed), NEVER)
    overtopped[routed], failure_step[routed] = erosion.overtopped, erosion.failure_step
    if breach is None:
        return overtopped, failure_step, np.empty(0)
    stored_m3 = breach.volume_m3 + storage.area_m2 * erosion.failure_level_m
    outflow_m3s = outflow_with_breach_m3s(
        erosion, inflow_m3s, STEP_S, stored_m3, lambda time_s: breach.released_m3(time_s) / breach.volume_m3
    )
    return overtopped, failure_step, outflow_m3s


def _rain_notes(site: _Site, outlet: Catchment) -> list[Note]:
    notes = outlet.rain.storm_notes(site.case.settings.floor_yr)
    if site.pond.catchment.rain is not outlet.rain:
        text = tr("Ponds in series share one storm, that of station {station}.")
        notes.append(assumed(text.format(station=outlet.rain.name)))
    return notes


def _outcomes(failure_steps: dict[str, np.ndarray], trials: _Trials) -> list[Outcome]:
    ids, fails = np.array(list(failure_steps)), np.array(list(failure_steps.values())).T != NEVER
    patterns, which = np.unique(fails, axis=0, return_inverse=True)
    return [
        Outcome(str(ids[-1]), tuple(ids[pattern].tolist()), trials.probability(which.ravel() == number))
        for number, pattern in enumerate(patterns)
    ]
