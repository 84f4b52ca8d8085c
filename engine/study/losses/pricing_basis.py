"""What a damage figure rests on, in words for a report."""

from __future__ import annotations

from collections.abc import Sequence

from ...damage.prices import BY_PREFECTURE, NATIONAL, Address, Figure, PriceBook, UnitPrices
from ...damage.settings import PricingSettings
from ...formats.estat_layer import field_aliases
from ...language import tr
from ...prefectures import prefecture_name
from .exposure.columns import PREFECTURE
from .exposure.index import Exposure
from .price_table import USER, item_labels


def describe_basis(
    settings: PricingSettings,
    exposure: Exposure,
    book: PriceBook,
    prices: UnitPrices,
    prefectures: Sequence[int],
) -> list[tuple[str, str]]:
    labels = item_labels()
    used = _used_in(book, prefectures)
    house_years = sorted({figure.year or "?" for at, figure in used.items() if at.item == "house_value"})
    places = [(prefecture_name(code), code) for code in prefectures] or [(tr("National mean"), 0)]
    house = tr("{prefecture} (houses at {value:,.0f} JPY/m²)")
    facts = [
        (tr("Edition of the damage rates"), settings.edition),
        (tr("Price year of houses"), ", ".join(house_years)),
        (
            tr("Prefecture"),
            ", ".join(
                house.format(prefecture=name, value=prices.house_jpy_m2[code]) for name, code in places
            ),
        ),
        (tr("Least depth that does damage (m)"), f"{settings.min_depth_m:g}"),
        (tr("Ground slope group"), settings.slope_group),
        (tr("Least days under water"), str(settings.flood_days)),
        (labels["floor_area"], f"{prices.floor_m2:g} m²"),
        (tr("Land use"), exposure.landuse.name),
    ]
    if settings.sediment_m:
        facts.append((tr("Depth of the deposit (m)"), f"{settings.sediment_m:g}"))
    if settings.storeys != 1:
        facts.append((tr("Mean number of storeys"), f"{settings.storeys:g}"))
    for name, quantity in exposure.quantities.items():
        if name != PREFECTURE and quantity.sources:
            sources = "; ".join(source.label for source in quantity.sources)
            facts.append((tr("Statistics: {field}").format(field=field_aliases().get(name, name)), sources))
    if borrowed := book.borrowed_items():
        facts.append(
            (
                tr("Taken from the other edition"),
                "; ".join(labels[item] for item in borrowed),
            )
        )
    by_source: dict[str, dict[str, None]] = {}
    for address, figure in used.items():
        by_source.setdefault(_citation(figure), {})[labels[address.item]] = None
    return facts + [(citation, "; ".join(items)) for citation, items in by_source.items()]


def _used_in(book: PriceBook, prefectures: Sequence[int]) -> dict[Address, Figure]:
    """Return the figures that were looked up, without those of other prefectures."""
    wanted = {
        Address(item, key=str(code) if book.has(item, str(code)) else NATIONAL)
        for item in BY_PREFECTURE
        for code in prefectures or [0]
    }
    return {at: figure for at, figure in book.used.items() if at in wanted or at.item not in BY_PREFECTURE}


def _citation(figure: Figure) -> str:
    wording = {
        USER: tr("Your own figures: {source}"),
        "recalled": tr("Defaults that were not checked against a source"),
        "choice": tr("Assumed"),
        "derived": tr("Mean of the prefectures"),
        "second-hand": tr("{source}, from a transcription"),
    }.get(figure.basis, "{source}")
    dated = figure.year and figure.basis != "recalled" and figure.year not in figure.source
    return wording.format(source=_source_label(figure.source)) + (f" [{figure.year}]" if dated else "")


def _source_label(source: str) -> str:
    """Name a ministry's document in the reader's language. Papers and users' own sources stay as written."""
    return {
        "MAFF normal yield": tr("MAFF normal yield"),
        "MLIT asset unit prices (June 2025)": tr("MLIT asset unit prices (June 2025)"),
        "MLIT flood control economic survey manual (July 2025)": tr(
            "MLIT flood control economic survey manual (July 2025)"
        ),
        "MLIT River Bureau release (November 2000); seven groups mapped to divisions": tr(
            "MLIT River Bureau release (November 2000); seven groups mapped to divisions"
        ),
    }.get(source, source)
