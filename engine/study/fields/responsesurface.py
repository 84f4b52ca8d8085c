"""The fields that `responsesurface` writes."""

from ...language import tr
from . import ResultField, Step


def step() -> Step:
    return Step(
        "responsesurface",
        (
            ResultField("dmg_basis", str, tr("Basis of the damage")),
            ResultField("dmg_pred", float, tr("Damage by the response surface (JPY)")),
            ResultField("outside", int, tr("1 if outside the fitted range")),
            ResultField("route_pct", float, tr("Gradient of the flood route (%)")),
            ResultField("hh_km2", float, tr("Households along the route (per km²)")),
            ResultField("emp_km2", float, tr("Employees along the route (per km²)")),
            ResultField("built_m", float, tr("Height of building land above the route (m)")),
        ),
        reads=("breach",),
        fills=(ResultField("damage_jpy", float, tr("Damage (JPY)")),),
    )
