"""What users must know about a dam's flood before they trust its figures."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...dam import Dam
from ...flood.siting import SiteBasis
from ...language import tr
from ...messages import name_some
from ...notes import Note, assumed
from ..store.flood_record import NOTICEABLE_SHARE, FloodFacts
from .flood_task import TRAPPED_REACH_M

_FAR_FROM_POINT_M = 150.0
_NAMES_SHOWN = 5


def site_label(basis: str) -> str:
    return {
        SiteBasis.EMBANKMENT: tr("Toe of the embankment in the DEM"),
        SiteBasis.VALLEY_FLOOR: tr("Valley floor at the dam's point"),
        SiteBasis.GIVEN: tr("Given breach point"),
    }[SiteBasis(basis)]


def site_notes(basis: str, from_point_m: float) -> Iterator[Note]:
    if basis == SiteBasis.VALLEY_FLOOR.value:
        yield assumed(
            tr("The DEM shows no embankment, so the breach is on the valley floor at the dam's point.")
        )
    elif basis == SiteBasis.GIVEN.value:
        yield Note(tr("The breach is at the given breach point."))
    elif from_point_m > _FAR_FROM_POINT_M:
        text = tr("The embankment was found {distance:.0f} m from the dam's point. Check the breach point.")
        yield Note(text.format(distance=from_point_m))


def flood_notes(chain: Sequence[FloodFacts], flood_m2: float, knows_sea: bool) -> Iterator[Note]:
    """`chain` holds the dam's own flood, then those of the ponds that fail with it."""
    own = chain[0]
    off_dem = max(facts.off_dem_m3 / facts.volume_m3 for facts in chain)
    if off_dem >= NOTICEABLE_SHARE:
        yield assumed(
            tr("{share:.1%} of the water leaves the DEM, so the damage is partial. Extend the DEM.").format(
                share=off_dem
            )
        )
    if any(facts.to_sea_m3 >= NOTICEABLE_SHARE * facts.volume_m3 for facts in chain):
        yield Note(tr("The flood reaches the sea."))
    if not knows_sea and max(facts.at_zero_m2 for facts in chain) > 0.02 * flood_m2:
        yield assumed(
            tr("Part of the flood lies at exactly 0 m, which may be the sea. Give land use or a sea level.")
        )
    if len(chain) == 1 and own.trapped_m3 > own.volume_m3 / 2:
        yield assumed(
            tr(
                "{share:.0%} of the water is trapped within {distance:.0f} m of the dam. "
                "If a culvert drains it, draw the culvert as a terrain edit."
            ).format(share=own.trapped_m3 / own.volume_m3, distance=TRAPPED_REACH_M)
        )
    if any(facts.cut_short for facts in chain):
        yield assumed(tr("The flood was still growing when the simulation stopped at six hours."))
    if not own.has_emptied:
        yield assumed(
            tr("Only {share:.0%} of the pond had emptied in the simulated time. Set a longer time.").format(
                share=own.released_m3 / own.volume_m3
            )
        )


def chain_notes(reached: Sequence[Dam], failing: Sequence[Dam], left_out: Sequence[Dam]) -> Iterator[Note]:
    if failing:
        yield assumed(
            tr("These ponds fail with it, and the figures cover them all: {ponds}.").format(
                ponds=_names(failing)
            )
        )
    if left_out:
        yield assumed(
            tr("These ponds could not be simulated and are taken to hold: {ponds}.").format(
                ponds=_names(left_out)
            )
        )
    if reached:
        yield Note(
            tr("The flood reaches these ponds, which are taken to hold: {ponds}.").format(
                ponds=_names(reached)
            )
        )


def _names(dams: Sequence[Dam]) -> str:
    return name_some([dam.label for dam in dams], _NAMES_SHOWN)
