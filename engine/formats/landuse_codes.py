"""The class codes of every edition of the land-use mesh, translated to today's."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from .. import land_classes as land
from ..cells import fold, parse_text
from ..errors import InputError
from ..language import tr
from ..messages import name_some
from ..progress import Progress

MAX_FOREIGN_SHARE = 0.1  # with more unknown codes than this, a layer is not land use
MESH_HEADINGS = ("L03b_001", "L03b_u_001", "細分メッシュコード", "メッシュ", "メッシュコード", "mesh_code")
CLASS_HEADINGS = ("L03b_002", "L03b_u_002", "土地利用種別", "土地利用種", "土地利用", "landuse", "land_use")

_TODAY = {str(code): code for code in land.CODES}
_URBAN = dict.fromkeys(("701", "702", "703", "704"), land.BUILDING)
_URBAN |= dict.fromkeys(("1001", "1002", "1003"), land.OTHER_LAND)
# The raster edition must fit a byte, so it drops a digit.
_RASTER_EDITION = {str(code // 10 + code % 10): code for code in land.CODES}
# The editions of 1976 to 2006 differ in which codes they use, but no code changes its class.
_BEFORE_2009 = {
    "1": land.PADDY,
    **dict.fromkeys("234", land.OTHER_FARMLAND),
    "5": land.FOREST,
    "6": land.WASTELAND,
    **dict.fromkeys("78", land.BUILDING),
    "9": land.ROAD,  # roads and railways were one class
    "a": land.OTHER_LAND,
    **dict.fromkeys("bcd", land.RIVER_LAKE),
    "e": land.BEACH,
    "f": land.SEA,
    "g": land.GOLF,
}


@dataclass(frozen=True)
class Legend:
    """What the values of one layer mean."""

    codes: Mapping[str, int]
    foreign: tuple[str, ...]  # values that are no class, most frequent first
    foreign_share: float
    before_2009: bool
    raster_edition: bool

    def code(self, value: Any) -> int:
        return self.codes.get(_key(value), land.UNKNOWN)

    @property
    def fits(self) -> bool:
        return self.foreign_share <= MAX_FOREIGN_SHARE


def choose_legend(
    counts: Mapping[Any, int], by_mesh_code: bool = False, raster_edition: bool = False
) -> Legend:
    """Return the edition that explains most cells, from the number of cells that have each value.

    The old one-character codes count only beside mesh codes: other maps number other classes 1, 2, 3.
    A layer of nothing but 100 is paddy, unless `raster_edition` says where it came from.
    """
    known = {value: count for value, count in counts.items() if _key(value)}
    names = {fold(land_class.name_ja): code for code, land_class in land.land_classes().items()}
    today = _TODAY | _URBAN | names
    editions = [_RASTER_EDITION, today] if raster_edition else [today, _RASTER_EDITION]
    if by_mesh_code:
        editions.append(_BEFORE_2009)
    best = max(editions, key=lambda codes: sum(n for value, n in known.items() if _key(value) in codes))
    foreign = sorted((value for value in known if _key(value) not in best), key=lambda value: -known[value])
    share = sum(known[value] for value in foreign) / sum(known.values()) if known else 0.0
    shown = tuple(parse_text(value)[:20] for value in foreign)
    return Legend(best, shown, share, best is _BEFORE_2009, best is _RASTER_EDITION and bool(known))


def check_legend(legend: Legend, name: str, progress: Progress) -> None:
    """Refuse a layer that is not land use, and warn of stray values in one that is."""
    values = name_some(legend.foreign, 5)
    if not legend.fits:
        raise InputError(
            tr(
                "{layer} is not land use: values such as {values} are not L03-b codes "
                "(100 paddy, 700 building land, …). Choose the land-use layer."
            ).format(layer=name, values=values)
        )
    if legend.foreign:
        progress.warn(
            tr("{layer} has values that are not L03-b codes ({values}). Their land use is unknown.").format(
                layer=name, values=values
            )
        )


def _key(value: Any) -> str:
    """Reduce "0100", 100 and 100.0 to one spelling; blank and 0, outside the survey, to ""."""
    text = fold(parse_text(value))
    whole, point, decimals = text.partition(".")
    return (whole if point and not decimals.strip("0") else text).lstrip("0")
