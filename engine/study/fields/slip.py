"""The fields that `slip` writes."""

from ...language import tr
from ..stability.slip_settings import RETURN_PERIODS_YR
from . import ResultField, Step


def step() -> Step:
    by_storm = tr("Safety factor in the {years}-year rain")
    return Step(
        "slip",
        (
            ResultField("p_slip", float, tr("Yearly probability of slip"), user_may_give=True),
            ResultField("basis_slip", str, tr("Basis of the slip probability")),
            ResultField("fs_min", float, tr("Lowest safety factor")),
            ResultField("fs_start", float, tr("Safety factor before the rain")),
            *(ResultField(f"fs_{years}", float, by_storm.format(years=years)) for years in RETURN_PERIODS_YR),
            ResultField("fs_weak", float, tr("Lowest safety factor on weak soil")),
            ResultField("p_slip_wk", float, tr("Yearly probability of slip on weak soil")),
            ResultField("seep_err", float, tr("Water balance error of the seepage")),
        ),
        reads=("catchment",),
    )
