"""The fields that `survey` writes."""

from ...language import tr
from . import ResultField, Step
from .rank import SOURCES


def step() -> Step:
    return Step(
        "survey",
        (
            ResultField("survey_no", int, tr("Order of survey")),
            ResultField("measure", str, tr("What to measure")),
            ResultField("p_chg_top", float, tr("Chance that it changes the top group")),
            ResultField("p_chg_fund", float, tr("Chance that it changes the funded works")),
        ),
        reads=(*SOURCES, "rank", "countermeasures"),
    )
