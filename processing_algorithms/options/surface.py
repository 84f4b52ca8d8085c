"""The options of the response surface, which `responsesurface` and `assess` share."""

from __future__ import annotations

from ...engine.decision.surface_settings import SurfaceSettings, form_labels
from ...engine.language import tr
from ..support.options import Choice, Number, OptionSet


def surface_options() -> OptionSet[SurfaceSettings]:
    return OptionSet(
        SurfaceSettings(),
        (
            Choice("SURFACE_FORM", "form", tr("Form of the surface"), form_labels()),
            Number("ROUTE_LENGTH", "route_m", tr("Length of the flood route (m)"), 200, 5000),
            Number(
                "ROUTE_WIDTH", "half_width_m", tr("Land counted to either side of the route (m)"), 20, 1000
            ),
        ),
    )
