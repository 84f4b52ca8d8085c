"""Settling, for one quantity, which zone has the say at each spot."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ....damage.lattice import NOWHERE, Runs, ZoneMap, overlay
from ....damage.spreading import Ground, shares_per_cell
from ....language import tr
from ....progress import Progress
from .columns import COUNTS, PREFECTURE
from .zones import Claim, Kind, Source, Zones, precedence

_NOTICEABLE_SHARE = 0.02


@dataclass(frozen=True)
class DrawnZones:
    """The zones on the lattice."""

    zones: Zones
    runs: Runs
    # Those that hold no cell's centre, and were given the cell they lie in.
    is_tiny: np.ndarray
    # Each zone's number of cells of each `Ground`.
    ground_cells: np.ndarray


@dataclass(frozen=True)
class Quantity:
    """One quantity over the whole area. The last row of its arrays stands for `NOWHERE`."""

    map: ZoneMap
    values: np.ndarray
    # Each zone's share of its values on one lattice cell of each `Ground`; NaN where unknown.
    shares: np.ndarray
    is_empty: np.ndarray
    lacks_landuse: np.ndarray
    sources: tuple[Source, ...]

    @cached_property
    def totals(self) -> np.ndarray:
        return self.values.sum(axis=1)


def settle(name: str, drawn: DrawnZones, progress: Progress) -> Quantity:
    """The result numbers the zones afresh, in the order of the quantity's claims."""
    progress.check_cancelled()
    claims = drawn.zones.claims[name]
    numbers = np.concatenate([claim.zones for claim in claims])
    claim_of = np.repeat(np.arange(len(claims)), [len(claim.zones) for claim in claims])
    kinds = np.array([claim.kind for claim in claims])[claim_of]
    values = np.vstack([claim.values for claim in claims])
    renumbered = np.full(len(drawn.is_tiny), NOWHERE, np.int32)
    renumbered[numbers] = np.arange(len(numbers))
    runs = replace(drawn.runs, zone=renumbered[drawn.runs.zone])
    zone_map, overlaps = overlay(runs, precedence(claims, drawn.zones.area_m2, drawn.is_tiny))

    winners, losers = overlaps.T
    joins = _joining(winners, losers, claim_of, drawn.is_tiny[numbers], drawn.zones.bounds[numbers])
    if name in COUNTS:
        np.add.at(values, winners[joins], values[losers[joins]])
    _tell_overlaps(name, claims, claim_of[overlaps[~joins & (kinds[losers] == Kind.ROW)]], progress)

    cells = drawn.ground_cells[numbers]
    shares = shares_per_cell(cells)
    shares[kinds == Kind.MARGIN, Ground.BUILDING] = np.nan
    shares[np.isnan(values[:, 0])] = np.nan
    used = [claims[claim] for claim in np.unique(claim_of[zone_map.zones[zone_map.zones != NOWHERE]])]
    return Quantity(
        map=zone_map,
        values=np.pad(values, ((0, 1), (0, 0)), constant_values=np.nan),
        shares=np.pad(shares, ((0, 1), (0, 0)), constant_values=np.nan),
        is_empty=np.r_[kinds == Kind.EMPTY, False],
        lacks_landuse=np.r_[cells[:, Ground.UNKNOWN] > _NOTICEABLE_SHARE * cells.sum(axis=1), False],
        sources=tuple(dict.fromkeys(claim.source for claim in used if claim.kind is Kind.ROW)),
    )


def _joining(
    winners: np.ndarray, losers: np.ndarray, claim_of: np.ndarray, is_tiny: np.ndarray, bounds: np.ndarray
) -> np.ndarray:
    """Return which losers are tiny zones that join the neighbour who has their cell. Repeated rows do not."""
    _, first_of_each_shape = np.unique(np.c_[claim_of, bounds][is_tiny], axis=0, return_index=True)
    is_original = np.isin(losers, np.flatnonzero(is_tiny)[first_of_each_shape])
    return (
        is_original
        & (claim_of[winners] == claim_of[losers])
        & (bounds[winners] != bounds[losers]).any(axis=1)
    )


def _tell_overlaps(name: str, claims: Sequence[Claim], pairs: np.ndarray, progress: Progress) -> None:
    sources = ((claims[winner].source, claims[loser].source) for winner, loser in np.unique(pairs, axis=0))
    for winner, loser in dict.fromkeys(sources):
        # The importer repeats a municipality's figures on rows that overlap.
        if name == PREFECTURE or (name not in COUNTS and winner.layer == loser.layer):
            continue
        if winner == loser:
            text = tr("{field}: some polygons of {used} overlap. Only one is used there; they are not added.")
        else:
            text = tr("{field}: {used} is used in place of {unused} where they overlap. They are not added.")
        progress.warn(text.format(field=name, used=winner.label, unused=loser.label))
