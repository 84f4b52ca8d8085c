"""What a flood costs, and what has to be said about that figure."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ...language import tr
from ...notes import Note, assumed
from ...prefectures import PREFECTURES

SHALLOW_M = 0.1
LANDUSE = "landuse"
# What each term is counted from.
TERM_NEEDS = {
    **dict.fromkeys(("house", "furniture", "cars", "response"), "households"),
    **dict.fromkeys(("depreciable", "stock", "stoppage"), "employees"),
    **dict.fromkeys(("rice", "soy", "golf"), LANDUSE),
    "emergency": "offices",
    "farm_assets": "farms",
}
# Smaller gaps come from the rounding of edges.
_LEAST_GAP_M2 = 1.0


def term_labels() -> dict[str, str]:
    return {
        "house": tr("Houses"),
        "furniture": tr("Furniture"),
        "cars": tr("Cars"),
        "response": tr("Clean-up and extra living costs"),
        "depreciable": tr("Depreciable assets"),
        "stock": tr("Stock"),
        "stoppage": tr("Stoppage of business"),
        "emergency": tr("Emergency costs"),
        "rice": tr("Rice"),
        "soy": tr("Other crops (as soy)"),
        "golf": tr("Golf courses"),
        "farm_assets": tr("Assets of farm households"),
    }


def group_labels() -> dict[str, str]:
    return {"residential": tr("Homes"), "business": tr("Business"), "farm": tr("Farms")}


@dataclass
class Tally:
    """Sums over a flood, which may be added up part by part."""

    flooded_m2: float = 0.0
    shallow_jpy: float = 0.0
    hh_floor: float = 0.0
    unclassified_employees: float = 0.0
    # Households of zones that the land use covers only in part.
    unplaced_households: float = 0.0
    unlisted_building_m2: float = 0.0
    terms_jpy: dict[str, float] = field(default_factory=dict)
    counts: dict[str, float] = field(default_factory=dict)
    # For the land use and each count: the flooded area where it is unknown.
    unknown_m2: dict[str, float] = field(default_factory=dict)
    # By land-use code.
    land_m2: dict[int, float] = field(default_factory=dict)
    # By the prefecture whose prices apply; 0 stands for the national figures.
    prefecture_m2: dict[int, float] = field(default_factory=dict)

    def add(self, other: Tally) -> None:
        for name, value in vars(other).items():
            ours = getattr(self, name)
            if isinstance(value, dict):
                ours.update({key: ours.get(key, 0.0) + amount for key, amount in value.items()})
            else:
                setattr(self, name, ours + value)

    def gap_m2(self, name: str) -> float:
        gap = self.unknown_m2.get(name, 0.0)
        return gap if gap >= min(_LEAST_GAP_M2, self.flooded_m2 / 2) else 0.0

    def is_unknown(self, name: str) -> bool:
        """Whether the land use or a count is unknown over the whole flood."""
        return self.gap_m2(name) > (1 - 1e-6) * self.flooded_m2 > 0

    @property
    def prefectures(self) -> list[int]:
        return [code for code in PREFECTURES if self.prefecture_m2.get(code)]


@dataclass(frozen=True)
class PricedFlood:
    """None and NaN mean that there were no data, never that there was no damage."""

    # For each cell that was given: all damage, and that of each of `GROUPS`.
    cell_jpy: np.ndarray
    group_cell_jpy: Mapping[str, np.ndarray]
    terms_jpy: Mapping[str, float | None]
    households: float | None
    people: float | None
    hh_floor: float | None
    offices: float | None
    employees: float | None
    # Whether some term or some ground could not be priced.
    partial: bool
    notes: Sequence[Note]
    tally: Tally

    @property
    def total_jpy(self) -> float | None:
        return _sum_known(list(self.terms_jpy.values()))

    def remark(self, term: str) -> str:
        """Return why a term is missing or too low, or nothing."""
        if self.terms_jpy[term] is None:
            return tr("Not priced: no data.")
        gap_m2 = self.tally.gap_m2(TERM_NEEDS[term])
        return tr("Partial: no data for {area:,.0f} m² of the flood.").format(area=gap_m2) if gap_m2 else ""

    @property
    def shallow(self) -> float | None:
        """The share of the damage that comes from water under `SHALLOW_M`."""
        total = self.total_jpy
        return total and min(self.tally.shallow_jpy / total, 1.0)


def _sum_known(amounts: Sequence[float | None]) -> float | None:
    known = [amount for amount in amounts if amount is not None]
    return float(sum(known)) if known else None


def gap_notes(
    tally: Tally, given: Sequence[str], needed: Sequence[str], unpriced_golf_m2: float
) -> list[Note]:
    """Return a note for each reason why the total is partial."""
    lacking = [name for name in needed if name not in given]
    texts = []
    if "households" in lacking:
        texts.append(tr("The total is partial: the statistics give no households, so homes are not priced."))
    if "employees" in lacking and "offices" in lacking:
        texts.append(tr("The total is partial: without an economic census, business is not priced."))
    else:
        no_field = tr("The total is partial: the statistics have no field {field}.")
        texts += [no_field.format(field=name) for name in ("employees", "offices") if name in lacking]
    if "farms" in lacking:
        texts.append(tr("The total is partial: the statistics have no field {field}.").format(field="farms"))

    business = tr(
        "The total is partial: {area:,.0f} m² of the flood lie outside the cover of the business statistics."
    )
    outside = {
        LANDUSE: tr(
            "The total is partial: {area:,.0f} m² of the flood lie outside the cover of the land use."
        ),
        "households": tr(
            "The total is partial: {area:,.0f} m² of the flood lie outside the cover of the census."
        ),
        "employees": business,
        "offices": business,
        "farms": tr(
            "The total is partial: {area:,.0f} m² of the flood lie outside the cover of the farm statistics."
        ),
    }
    texts += [
        outside[name].format(area=tally.gap_m2(name))
        for name in needed
        if name in given and tally.gap_m2(name)
    ]
    if unpriced_golf_m2:
        text = tr(
            "The total is partial: {area:,.0f} m² of golf course are flooded. Enter its cost to price it."
        )
        texts.append(text.format(area=unpriced_golf_m2))
    return [assumed(text) for text in dict.fromkeys(texts)]


def assumption_notes(tally: Tally) -> list[Note]:
    notes = []
    if tally.prefecture_m2.get(0):
        notes.append(assumed(tr("No layer names the prefecture, so the national mean house value is used.")))
    if tally.gap_m2("people") > tally.gap_m2("households") + _LEAST_GAP_M2 and not tally.is_unknown("people"):
        text = tr("The count of people is partial: it is unknown for {area:,.0f} m² of the flood.")
        notes.append(assumed(text.format(area=tally.gap_m2("people"))))
    if tally.unclassified_employees >= 0.05:
        text = tr("{count:,.1f} employees have no priced industry and are priced as other services.")
        notes.append(assumed(text.format(count=tally.unclassified_employees)))
    if tally.unplaced_households >= 0.05:
        text = tr("{count:,.1f} households are placed roughly: part of their area has no land use.")
        notes.append(assumed(text.format(count=tally.unplaced_households)))
    if tally.unlisted_building_m2 >= _LEAST_GAP_M2:
        text = tr(
            "{area:,.0f} m² of flooded building land have no row in the census and count as uninhabited."
        )
        notes.append(Note(text.format(area=tally.unlisted_building_m2)))
    return notes
