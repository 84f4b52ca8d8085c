"""The fields that `catchment` writes."""

from ...language import tr
from . import ResultField, Step


def step() -> Step:
    return Step(
        "catchment",
        (
            ResultField("catch_dem", float, tr("Catchment area in the DEM (km²)")),
            ResultField("pond_dem", float, tr("Pond area in the DEM (m²)")),
            ResultField("runoff_lu", float, tr("Runoff coefficient from land use")),
        ),
        fills=(
            ResultField("catch_km2", float, tr("Catchment area (km²)")),
            ResultField("runoff", float, tr("Runoff coefficient")),
            ResultField("tc_min", float, tr("Concentration time (minutes)")),
            ResultField("next_dam", str, tr("Next pond downstream")),
        ),
    )
