"""The fields that `seismic` writes."""

from ...language import tr
from . import ResultField, Step


def step() -> Step:
    return Step(
        "seismic",
        (
            ResultField("p_seismic", float, tr("Yearly probability of failure in an earthquake")),
            ResultField("p_heavy", float, tr("Yearly probability of heavy damage")),
            ResultField("p_minor", float, tr("Yearly probability of minor or no damage")),
            ResultField("p50_fail", float, tr("Probability of failure in 50 years")),
            ResultField("p50_heavy", float, tr("Probability of heavy damage in 50 years")),
            ResultField("p50_minor", float, tr("Probability of minor or no damage in 50 years")),
            ResultField("t_seis_yr", float, tr("Return period of earthquake failure (years)")),
            ResultField("rate_fail", float, tr("Earthquakes a year that cause failure")),
            ResultField("rate_heavy", float, tr("Earthquakes a year that cause heavy damage")),
            ResultField("rate_minor", float, tr("Earthquakes a year that cause minor or no damage")),
            ResultField("p_deform", float, tr("Yearly probability of failure by deformation alone")),
            ResultField("seis_ky_g", float, tr("Yield coefficient used (g)")),
            ResultField("seis_t_s", float, tr("Period used (s)")),
            ResultField("seis_fs", float, tr("Safety factor after liquefaction")),
            ResultField("seis_src", str, tr("Hazard used")),
            ResultField(
                "seis_opt",
                str,
                tr("Rehabilitation of lowest total cost"),
                reads=("breach", "responsesurface"),
            ),
        ),
    )
