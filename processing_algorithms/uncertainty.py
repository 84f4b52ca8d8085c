"""The tool `uncertainty`."""

from __future__ import annotations

from ..engine.language import tr
from .options.decisions import uncertainty_options
from .support.form import Form
from .support.job import Job
from .support.tool import Group, Tool


class UncertaintyTool(Tool):
    tool_id = "uncertainty"
    tool_group = Group.DECIDE

    def title(self) -> str:
        return tr("How sure is the ranking?")

    def help(self) -> tuple[str, str, str]:
        return (
            tr(
                "Varies the rain, runoff, unknown spillways, breach outflow and prices many times. Gives a "
                "5 to 95 % interval of each dam's risk and rank, and its chance of being in the top group."
            ),
            tr("Dams with a probability and a damage, such as the output of an assessment."),
            tr(
                "The ranges are assumptions that you can change under the advanced parameters. No flood is "
                "simulated again. The same seed gives the same result."
            ),
        )

    def declare(self, form: Form) -> None:
        form.dams()
        form.options(uncertainty_options())
        form.table_output("OUTPUT", tr("Dams with rank intervals"))
        form.report_output()

    def execute(self, job: Job) -> None:
        from ..engine.report.uncertainty import write_uncertainty_report
        from ..engine.study.decisions.uncertainty import assess_uncertainty

        result = assess_uncertainty(job.dams(), job.options(uncertainty_options()), job.progress)
        job.write_dams(result.dams, "dams")
        if path := job.output_path("REPORT"):
            write_uncertainty_report(path, result)
