"""The fields that `overflow` writes."""

from ...language import tr
from . import ResultField, Step


def step() -> Step:
    return Step(
        "overflow",
        (
            ResultField("p_overflow", float, tr("Yearly probability of overflow"), user_may_give=True),
            ResultField("p_basis", str, tr("Basis of the probability"), user_may_give=True),
            ResultField("t_over_yr", float, tr("Return period of overflow (years)")),
            ResultField("cap_m3s", float, tr("Spillway capacity used (m³/s)")),
            ResultField("q200_m3s", float, tr("Capacity that passes the 200-year flood (m³/s)")),
            ResultField("q10_m3s", float, tr("10-year peak inflow (m³/s)")),
            ResultField("rain_stn", str, tr("Rain station used")),
            ResultField("over_meth", str, tr("Overflow method")),
            ResultField("basis_over", str, tr("Basis of the overflow probability")),
            ResultField("p_over_raw", float, tr("Overflow probability without the floor")),
            ResultField("p_over_se", float, tr("Standard error of the overflow probability")),
            ResultField("p_crest", float, tr("Yearly probability of any flow over the crest")),
            ResultField("p_cascade", float, tr("Yearly probability of failing after a pond upstream")),
        ),
        reads=("catchment",),
    )
