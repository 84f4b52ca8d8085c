"""The fields that `breach` writes."""

from ...language import tr
from . import ResultField, Step


def step() -> Step:
    return Step(
        "breach",
        (
            ResultField("peak_m3s", float, tr("Peak breach outflow (m³/s)")),
            ResultField("flood_m2", float, tr("Flooded area (m²)")),
            ResultField("depth_m", float, tr("Greatest flood depth (m)")),
            ResultField("households", float, tr("Households flooded"), user_may_give=True),
            ResultField("people", float, tr("People in the flood")),
            ResultField("hh_floor", float, tr("Households flooded above floor level")),
            ResultField("damage_jpy", float, tr("Damage (JPY)"), user_may_give=True),
            ResultField("shallow", float, tr("Share of damage from water under 0.1 m")),
            ResultField("reaches", str, tr("Ponds that the flood reaches")),
            ResultField("mass_err", float, tr("Volume error of the simulation")),
        ),
        # What ties a dam to its flood in the study folder and to its breach point.
        fills=(ResultField("dam_id", str, tr("Dam ID")),),
    )
