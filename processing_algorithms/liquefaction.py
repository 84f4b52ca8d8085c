"""Failure by liquefaction of the embankment."""

from __future__ import annotations

from ..engine.language import tr
from ..engine.progress import Part
from .options.earthquake import declare_hazard, declare_soil, liquefaction_options, read_evidence, read_hazard
from .support.form import Form
from .support.job import Job
from .support.tool import Group, Tool


class Liquefaction(Tool):
    tool_id = "liquefaction"
    tool_group = Group.PROBABILITY

    def title(self) -> str:
        return tr("Liquefaction probability")

    def help(self) -> tuple[str, str, str]:
        return (
            tr(
                "Finds how likely each embankment is to liquefy, and the yearly probability that its crest "
                "then settles enough to breach. With boring logs it also gives FL and PL."
            ),
            tr(
                "Dams with height_m, and either pga_g or a seismic hazard. freeboard, spt_n and fines_pct "
                "improve the result. The probability of failure also needs a settlement curve or the field "
                "settle_m."
            ),
            tr(
                "Unknown soil is a loose silty sand (N 9, 20 % fines) at half the dam's height, as in a "
                "Korean study. It liquefies in almost any strong Japanese earthquake, so use a hazard curve "
                "and measured N values. FL and PL do not replace a check to the design code."
            ),
        )

    def declare(self, form: Form) -> None:
        form.dams()
        declare_hazard(form, optional=True)
        declare_soil(form)
        form.options(liquefaction_options())
        form.table_output("OUTPUT", tr("Assessed dams"))
        form.table_output("LOGS", tr("N values and FL of the boring logs"), optional=True, by_default=False)
        form.report_output()

    def execute(self, job: Job) -> None:
        from ..engine.report.liquefaction import write_liquefaction_report
        from ..engine.study.earthquake.liquefaction import assess_liquefaction, logs_table

        result = assess_liquefaction(
            job.dams(),
            read_hazard(job),
            job.options(liquefaction_options()),
            Part(job.progress, 0, 0.8),
            read_evidence(job),
        )
        job.write_dams(result.dams)
        job.write_table("LOGS", logs_table(result))
        if path := job.output_path("REPORT"):
            write_liquefaction_report(result, path, job.progress)
