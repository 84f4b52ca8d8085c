"""The options of every tool that prices a flood."""

from __future__ import annotations

from ...engine.damage.settings import EDITIONS, FLOOD_DAYS, SLOPE_GROUPS, PricingSettings
from ...engine.language import tr
from ...engine.prefectures import PREFECTURES, prefecture_name
from ..support.form import Form
from ..support.options import Choice, Number, OptionSet, Switch


def declare_pricing(form: Form) -> None:
    """Add the pricing options and `PRICES`."""
    form.options(pricing_options())
    form.table(
        "PRICES",
        tr("Your own prices"),
        optional=True,
        help=tr("Replaces any unit price or damage rate. Start from the price table template."),
        advanced=True,
    )


def pricing_options() -> OptionSet[PricingSettings]:
    editions = (tr("2005 (as in the published method)"), tr("2025"))
    prefectures = [
        (0, tr("Automatic")),
        *((code, f"{code:02} {prefecture_name(code)}") for code in PREFECTURES),
    ]
    slopes = (tr("A: under 1/1000"), tr("B: 1/1000 to 1/500"), tr("C: 1/500 or steeper"))
    days = (tr("1 to 2 days"), tr("3 to 4 days"), tr("5 to 6 days"), tr("7 days or more"))
    return OptionSet(
        PricingSettings(),
        (
            Choice(
                "EDITION",
                "edition",
                tr("Edition of the damage rates"),
                list(zip(EDITIONS, editions)),
                advanced=False,
            ),
            Choice(
                "PREFECTURE",
                "prefecture",
                tr("Prefecture"),
                prefectures,
                tr("Sets the house value. Automatic reads it from the layers, else takes a mean."),
                advanced=False,
            ),
            Number(
                "MIN_DEPTH",
                "min_depth_m",
                tr("Least depth that does damage (m)"),
                minimum=0,
                help=tr("A film of water costs as much as water up to the floor. Raise this to omit it."),
            ),
            Choice("SLOPE_GROUP", "slope_group", tr("Ground slope group"), list(zip(SLOPE_GROUPS, slopes))),
            Choice(
                "FLOOD_DAYS",
                "flood_days",
                tr("Time that crops stay under water"),
                list(zip(FLOOD_DAYS, days)),
            ),
            Number(
                "SEDIMENT_DEPTH",
                "sediment_m",
                tr("Depth of the deposit (m)"),
                minimum=0,
                help=tr("Above 0, the rates for sediment apply to the whole flood."),
            ),
            Number("GOLF_COST", "golf_jpy_m2", tr("Construction cost of a golf course (JPY/m²)"), minimum=0),
            Number(
                "STOREYS",
                "storeys",
                tr("Mean number of storeys"),
                minimum=1,
                help=tr("From 3 storeys, only the assets of the lowest two are counted."),
            ),
            Switch("CARS", "cars", tr("Count cars")),
            Switch(
                "HOUSEHOLD_RESPONSE",
                "household_response",
                tr("Count households' clean-up and extra living costs"),
            ),
            Switch(
                "FARM_ASSETS",
                "farm_assets",
                tr("Count the assets of farm households"),
                tr("Needs the number of farm households in a statistics field named farms."),
            ),
        ),
    )
