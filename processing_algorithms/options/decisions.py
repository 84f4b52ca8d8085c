"""The options of the choice of works, of the rank's uncertainty and of the survey list."""

from __future__ import annotations

from collections.abc import Iterable

from ...engine.decision.ranges import MEASURABLE_FIELDS
from ...engine.language import tr
from ...engine.report.decision_parts import error_factor_text, range_labels
from ...engine.study.decisions.decision_settings import SurveySettings, UncertaintySettings, WorksSettings
from ..support.options import Number, OptionSet, Switch
from .common import seed_option

# Without a maximum, QGIS's dialog stops at 999,999,999.
MOST_JPY = 1e13


def works_options() -> OptionSet[WorksSettings]:
    costs = (
        ("spillway_jpy", tr("Larger spillway: cost a dam (JPY)")),
        ("spillway_jpy_per_m3s", tr("Larger spillway: cost for each m³/s of new capacity (JPY)")),
        ("repair_jpy", tr("Full repair: cost a dam (JPY)")),
        ("repair_jpy_per_m", tr("Full repair: cost for each m of crest (JPY)")),
        ("lower_jpy", tr("Lowered water level: cost a dam (JPY)")),
        ("lower_jpy_per_m3", tr("Lowered water level: cost for each m³ of water given up (JPY)")),
        ("decommission_jpy", tr("Decommissioning: cost a dam (JPY)")),
        ("decommission_jpy_per_m3", tr("Decommissioning: cost for each m³ of storage (JPY)")),
    )
    offered = tr(
        "These works are offered to every dam once either of their costs is given. The two are added."
    )
    return OptionSet(
        WorksSettings(),
        [
            Number("BUDGET", "budget_jpy", tr("Budget (JPY)"), 0, MOST_JPY, advanced=False),
            Number("YEARS", "years", tr("Service life (years)"), 1, 1000, integer=True, advanced=False),
            Number(
                "DISCOUNT",
                "discount_pct",
                tr("Discount rate (%)"),
                0,
                100,
                help=tr("Appraisals of public works commonly use 4."),
                advanced=False,
            ),
            *(
                Number(field.upper(), field, label, 0, MOST_JPY, help=offered, advanced=False)
                for field, label in costs
            ),
            Number("DESIGN_YEARS", "design_return_yr", tr("New spillway: return period (years)"), 2),
            Number("DESIGN_MARGIN", "design_margin", tr("New spillway: multiple of that flood"), 1),
            Number("LOWERING", "lowering_m", tr("Lowering of the water level (m)"), 0),
            Number(
                "P_IMPROVED",
                "improved_probability",
                tr("Yearly probability after the works, where it is not recomputed"),
                0,
                1,
                help=tr("For slip and earthquake after a full repair, and for overflow without design rain."),
            ),
            Switch("REBUILT_AS_IT_WAS", "rebuilt_as_it_was", tr("A breached dam is rebuilt as it was")),
        ],
    )


def _top_n() -> Number:
    return Number("TOP_N", "top_n", tr("Number of dams in the top group"), 1, integer=True, advanced=False)


def _ranges(fields: Iterable[str]) -> list[Number]:
    labels = range_labels()
    return [
        Number(field.upper(), field, labels[field], 1, 100, help=error_factor_text())
        if field.endswith("_factor")
        else Number(field.upper(), field, labels[field], 0, 10)
        for field in fields
    ]


def uncertainty_options() -> OptionSet[UncertaintySettings]:
    return OptionSet(
        UncertaintySettings(),
        [
            _top_n(),
            *_ranges(range_labels()),
            Number("TRIALS", "trials", tr("Number of trials"), 100, 10_000, integer=True),
            seed_option(),
        ],
    )


def survey_options() -> OptionSet[SurveySettings]:
    return OptionSet(
        SurveySettings(),
        [
            _top_n(),
            *_ranges(MEASURABLE_FIELDS),
            Number("WEAK_SOIL", "weak_soil_pct", tr("Untested banks that would prove weak (%)"), 0, 100),
            Number("LEAST_CHANCE", "least_chance_pct", tr("Least chance worth listing (%)"), 0, 100),
        ],
    )
