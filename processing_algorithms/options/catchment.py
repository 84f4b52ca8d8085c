"""The options of the catchments derived from a DEM."""

from __future__ import annotations

from ...engine.language import tr
from ...engine.study.hydrology.catchment_settings import CatchmentSettings
from ..support.options import Number, OptionSet
from .common import threads_option
from .overflow import pond_options


def catchment_options() -> OptionSet[CatchmentSettings]:
    return OptionSet(
        CatchmentSettings(),
        [
            Number(
                "CATCHMENT_CELL",
                "cell_m",
                tr("Cell size for catchments (m)"),
                1,
                250,
                help=tr("Empty takes the DEM's own, and at least 5 m."),
            ),
            Number(
                "STREAM_AREA",
                "stream_ha",
                tr("Least area that makes a valley line (ha)"),
                0.01,
                help=tr(
                    "Where the DEM shows no pond, the dam is put on the nearest valley line within 60 m."
                ),
            ),
            Number("LARGEST_CATCHMENT", "largest_km2", tr("Largest believable catchment (km²)"), 0.01),
            *(option for option in pond_options() if option.field in ("runoff", "kadoya_c")),
            Number(
                "TC_RAIN",
                "daily_rain_mm",
                tr("Daily rain for the concentration time, without design rain (mm)"),
                10,
                2000,
            ),
            threads_option(),
        ],
    )
