"""The options of the overflow methods."""

from __future__ import annotations

from ...engine.language import tr
from ...engine.study.hydrology.overflow_settings import OverflowSettings, method_labels
from ..support.form import Form
from ..support.options import Choice, Number, OptionSet, Switch
from .common import cover_choices, seed_option


def declare_rain(form: Form, optional: bool = False) -> None:
    """`RAINFALL` and `RECORD`."""
    form.table(
        "RAINFALL",
        tr("Design rain"),
        optional=optional,
        help=tr("A table with the fields station, duration_h, return_yr and rain_mm."),
    )
    form.table(
        "RECORD",
        tr("Observed hourly rain"),
        optional=True,
        help=tr("The imported rain record. It gives storms their shape; the Monte Carlo method needs it."),
    )


def pond_options() -> list[Number | Switch]:
    """The options that set the fields of `PondSettings`."""
    return [
        Number("RUNOFF", "runoff", tr("Runoff coefficient where a dam has none"), 0.01, 1),
        Switch(
            "USE_TC",
            "use_concentration_time",
            tr("Use each catchment's concentration time in place of one hour"),
            help=tr("Small catchments peak in under an hour, so this raises their inflow."),
        ),
        Number("KADOYA_C", "kadoya_c", tr("Kadoya's constant where a dam has no concentration time"), 1),
        Number(
            "SPILL_COEFFICIENT",
            "spillway_coefficient",
            tr("Weir coefficient, for a capacity from the spillway's width"),
            0.1,
            4,
            help=tr("About 1.5 for a plain channel, 1.7 for a broad crest and 2.1 for a rounded crest."),
        ),
        Number("RESERVE", "reserve_m", tr("Freeboard that a flood must leave free (m)"), 0),
        Number(
            "DRAWDOWN",
            "drawdown_m",
            tr("Starting level below full water (m)"),
            0,
            help=tr("Only the methods that route the flood through the pond use it."),
        ),
    ]


def overflow_options() -> OptionSet[OverflowSettings]:
    covers = cover_choices("average", "good", "poor", "bare")
    return OptionSet(
        OverflowSettings(),
        [
            Choice("METHOD", "method", tr("Overflow method"), method_labels(), advanced=False),
            *pond_options(),
            Number("FLOOR_YEARS", "floor_yr", tr("Longest return period of overflow (years)"), 1, 1e6),
            seed_option(),
            Number(
                "RUNOFF_SPREAD", "runoff_spread", tr("Sampled range of the runoff coefficient (±)"), 0, 0.5
            ),
            Number("STORMS", "storms", tr("Monte Carlo: number of storms"), 100, 1_000_000, integer=True),
            Switch("ROUTE_STORMS", "route_storms", tr("Monte Carlo: route each storm through the pond")),
            Number(
                "GUMBEL_LOCATION",
                "gumbel_location_mm",
                tr("Monte Carlo: Gumbel location of the 72-hour rain (mm)"),
                1,
                help=tr("Leave both Gumbel values empty to fit them to the record."),
            ),
            Number(
                "GUMBEL_SCALE",
                "gumbel_scale_mm",
                tr("Monte Carlo: Gumbel scale of the 72-hour rain (mm)"),
                0.1,
            ),
            Number(
                "EROSION_TRIALS", "erosion_trials", tr("Erosion: number of trials"), 128, 16384, integer=True
            ),
            Choice("POND_COVER", "cover", tr("Erosion: cover of the slope where a dam has none"), covers),
            Number(
                "POND_WORK_LIMIT",
                "work_limit_m3s2",
                tr("Erosion: work that strips the cover (m³/s²)"),
                0,
                help=tr("Empty takes each cover's own. Those of average and poor grass are unverified."),
            ),
            Number(
                "POND_CREST_SD", "crest_sd_m", tr("Erosion: standard deviation of the crest level (m)"), 0, 1
            ),
            Number(
                "OVERFLOW_SHARE",
                "overflowing_crest_pct",
                tr("Erosion: share of the crest that overflows (%)"),
                1,
                100,
                help=tr("An uneven crest overflows at its low spots, which erode sooner."),
            ),
        ],
    )
