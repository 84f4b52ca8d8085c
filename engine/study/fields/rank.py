"""The fields that `rank` writes."""

from ...language import tr
from . import ResultField, Step

# The tools that give a probability or a damage.
SOURCES = ("overflow", "slip", "liquefaction", "seismic", "breach", "responsesurface")


def step() -> Step:
    return Step(
        "rank",
        (
            ResultField("p_fail", float, tr("Yearly probability of failure"), user_may_give=True),
            ResultField("mode", str, tr("Dominant failure mode")),
            ResultField("p_basis", str, tr("Basis of the probability"), user_may_give=True),
            ResultField("risk_jpy", float, tr("Risk (JPY a year)")),
            ResultField("rank", int, tr("Risk rank")),
        ),
        reads=SOURCES,
    )
