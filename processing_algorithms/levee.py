"""River bank failure by overflow erosion."""

from __future__ import annotations

from ..engine.language import tr
from ..engine.notes import Status
from ..engine.progress import Part
from ..engine.study.river.levee_settings import LeveeSettings
from .options.common import cover_choices, seed_option
from .support.form import Form
from .support.job import Job
from .support.options import Choice, Number, OptionSet
from .support.tool import Group, Tool

_FAILURES_SHOWN = 20


def levee_options() -> OptionSet[LeveeSettings]:
    covers = cover_choices("good", "average", "poor", "bare")
    methods = [(False, tr("Monte Carlo")), (True, tr("Exact integration"))]
    for_cover = tr("Leave empty to use the value of the grass cover.")
    return OptionSet(
        LeveeSettings(),
        [
            Choice("COVER", "cover", tr("Grass cover, where unknown"), covers, advanced=False),
            Number("DURATION_H", "duration_h", tr("Duration of a flood (h)"), 0.01, 1e4, advanced=False),
            Choice(
                "INTEGRATION",
                "exact",
                tr("Fragility curves"),
                methods,
                tr("Exact integration has no sampling error, so it is better for very small probabilities."),
            ),
            Number("TRIALS", "trials", tr("Number of trials"), 100, 100_000, integer=True),
            seed_option(),
            Number("LEVELS", "levels", tr("Least number of discharges on a curve"), 2, 2000, integer=True),
            Number("SLOPE", "slope_h_per_v", tr("Landward slope, where unknown (1:n)"), 0.1, 50),
            Number(
                "LEVEL_BIAS", "level_bias_m", tr("Mean error of the water level, where unknown (m)"), -5, 5
            ),
            Number(
                "LEVEL_SD", "level_sd_m", tr("Standard deviation of the water level, where unknown (m)"), 0, 5
            ),
            Number(
                "CREST_SD", "crest_sd_m", tr("Standard deviation of the crest level, where unknown (m)"), 0, 5
            ),
            Number(
                "CRITICAL_VELOCITY",
                "critical_velocity_ms",
                tr("Critical velocity of the grass (m/s)"),
                0,
                20,
                help=for_cover,
            ),
            Number(
                "CRITICAL_VELOCITY_SD",
                "critical_velocity_sd_ms",
                tr("Standard deviation of the critical velocity (m/s)"),
                0,
                10,
                help=for_cover,
            ),
            Number(
                "WORK_LIMIT", "work_limit_m3s2", tr("Work limit of the grass (m³/s²)"), 0, 1e9, help=for_cover
            ),
            Number("FRICTION", "friction", tr("Friction factor of the slope"), 0.001, 2),
            Number(
                "DISCHARGE_COEFFICIENT",
                "discharge_coefficient",
                tr("Discharge coefficient of the crest"),
                0.1,
                2,
                help=tr("1 is on the safe side. An ideal broad-crested weir has 0.5443."),
            ),
            Number(
                "TARGET_DISCHARGE", "target_m3s", tr("Use only simulated floods with a peak near (m³/s)"), 0
            ),
            Number("TARGET_TOLERANCE", "target_tolerance", tr("How near, as a share of that peak"), 0, 1),
            Number(
                "OVERFLOW_DISCHARGE",
                "overflow_m3s",
                tr("Sort simulated floods by their time above (m³/s)"),
                0,
                help=tr("Leave empty to use half the peak."),
            ),
        ],
    )


class Levee(Tool):
    tool_id = "levee"
    tool_group = Group.PROBABILITY

    def title(self) -> str:
        return tr("River bank failure by overflow")

    def help(self) -> tuple[str, str, str]:
        return (
            tr(
                "Finds how likely overflow is to wear through each stretch of a river bank, at each "
                "discharge and in a year, under one or more climates. With a damage for each section it "
                "gives the risk."
            ),
            tr(
                "Bank segments with crest_m and a rating curve Q = a (H + b)² in rating_a and rating_b; "
                "section, branch and kp_km to join them. A table of peak discharges with q_m3s, "
                "p_exceed or return_yr, and climate."
            ),
            tr(
                "Losing the grass counts as a breach, and a breach spares the banks downstream. Seepage, "
                "waves and scour are not assessed. The work limits of average and poor grass were not "
                "checked against their source."
            ),
        )

    def declare(self, form: Form) -> None:
        form.table("SEGMENTS", tr("Bank segments"))
        form.table("DISCHARGE", tr("Statistics of the peak discharge"))
        form.table(
            "HYDROGRAPHS",
            tr("Simulated floods"),
            optional=True,
            help=tr("A table with flood, time_h and q_m3s. Without it, floods rise and fall as a cosine."),
        )
        form.table(
            "SECTION_DAMAGE",
            tr("Damage by section"),
            optional=True,
            help=tr("A table with section and damage_jpy. The segments may hold damage_jpy instead."),
        )
        form.options(levee_options())
        form.table_output("OUTPUT", tr("Assessed segments"))
        form.table_output("FRAGILITY", tr("Fragility curves"), optional=True)
        form.table_output("SECTIONS", tr("Sections, by climate"), optional=True, by_default=False)
        form.report_output()

    def execute(self, job: Job) -> None:
        from ..engine.report.levee import write_levee_report
        from ..engine.study.river import levee_tables
        from ..engine.study.river.levee import assess_levee

        result = assess_levee(
            job.table("SEGMENTS"),
            job.table("DISCHARGE"),
            job.options(levee_options()),
            Part(job.progress, 0.0, 0.8),
            job.optional_table("HYDROGRAPHS"),
            job.optional_table("SECTION_DAMAGE"),
        )
        failures = [
            (s.seg_id, note.text) for s in result.segments for note in s.notes if note.status is Status.FAILED
        ]
        cautions = [(branch.name, note.text) for branch in result.branches for note in branch.cautions]
        for name, text in failures[:_FAILURES_SHOWN] + cautions:
            job.progress.warn(f"{name}: {text}" if name else text)
        job.write_table("OUTPUT", levee_tables.segments_table(result))
        if job.has("FRAGILITY"):
            job.write_table("FRAGILITY", levee_tables.fragility_table(result))
        job.write_table("SECTIONS", levee_tables.sections_table(result))
        if path := job.output_path("REPORT"):
            write_levee_report(result, path)
