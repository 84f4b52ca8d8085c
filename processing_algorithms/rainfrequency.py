"""Design rain from a gauge's record."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsProcessingParameterString

from ..engine.language import tr
from ..engine.progress import Part
from ..engine.rain.frequency_settings import FrequencySettings, Rule, SlscScale
from .support.form import Form
from .support.job import Job
from .support.options import Choice, Number, OptionSet
from .support.tool import Group, Tool


def _options() -> OptionSet[FrequencySettings]:
    return OptionSet(
        FrequencySettings(),
        (
            Number(
                "CLIMATE_FACTOR",
                "climate_factor",
                tr("Climate factor"),
                0.5,
                3,
                help=tr(
                    "Every design rain is multiplied by this. 1.1 means 10 % more rain than in the record."
                ),
                advanced=False,
            ),
            Choice("RULE", "rule", tr("Choice of distribution"), [(rule, rule.label()) for rule in Rule]),
            Number("COMPARE_AT", "comparison_yr", tr("Return period for the choice (years)"), 2, 100_000),
            Number("SLSC_LIMIT", "slsc_limit", tr("Largest SLSC of a good fit"), 0.001, 1),
            Choice("SLSC_SCALE", "slsc_scale", tr("Scale of the SLSC"), [(s, s.label()) for s in SlscScale]),
            Number("MAX_MISSING", "most_missing_pct", tr("Most that a year may lack (%)"), 0, 99),
            Number("MIN_YEARS", "least_years", tr("Fewest years to fit"), 5, 1000, integer=True),
        ),
    )


class RainFrequency(Tool):
    tool_id = "rainfrequency"
    tool_group = Group.IMPORT

    def title(self) -> str:
        return tr("Design rain from a rain record")

    def help(self) -> tuple[str, str, str]:
        return (
            tr(
                "Fits Gumbel, GEV and SQRT-ET distributions to each station's annual maxima, chooses one, "
                "and writes the design rain table that the other tools read."
            ),
            tr(
                "The table from Import JMA rain, or annual maxima with the fields station, year, duration_h "
                "and rain_mm. With station points, each dam later takes its nearest station."
            ),
            tr(
                "A year with over 20 % missing is left out. A station with under 10 years gets a reason "
                "and no rain; 30 years or more are desirable. Daily rain runs from midnight to midnight."
            ),
        )

    def declare(self, form: Form) -> None:
        form.table("INPUT", tr("Observed rain or annual maxima"))
        form.table(
            "STATIONS",
            tr("Station points"),
            optional=True,
            help=tr("Points, or a table with latitude and longitude, with the names in a station field."),
        )
        periods = ", ".join(f"{years:g}" for years in FrequencySettings().return_periods_yr)
        form.add(QgsProcessingParameterString("RETURN_PERIODS", tr("Return periods (years)"), periods))
        form.options(_options())
        form.table_output("OUTPUT", tr("Design rain"))
        form.report_output()

    def execute(self, job: Job) -> None:
        from ..engine.report.rainfrequency import write_frequency_report
        from ..engine.study.hydrology.rainfrequency import analyse_rain, parse_return_periods

        periods_yr = parse_return_periods(job.text("RETURN_PERIODS"))
        settings = replace(job.options(_options()), return_periods_yr=periods_yr)
        rain, stations = job.table("INPUT"), job.optional_table("STATIONS")
        study = analyse_rain(rain, stations, settings, Part(job.progress, 0.0, 0.6))
        if report := job.output_path("REPORT"):
            write_frequency_report(report, study, Part(job.progress, 0.6, 1.0))
        job.write_table("OUTPUT", study.rainfall)
