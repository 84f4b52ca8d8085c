"""The tool `survey`."""

from __future__ import annotations

from ..engine.language import tr
from .options.decisions import survey_options
from .support.form import Form
from .support.job import Job
from .support.tool import Group, Tool


class SurveyTool(Tool):
    tool_id = "survey"
    tool_group = Group.DECIDE

    def title(self) -> str:
        return tr("What to survey first")

    def help(self) -> tuple[str, str, str]:
        return (
            tr(
                "Lists the dams where one measurement could change the top group or the funded works, the "
                "most likely first, with what to measure: spillway, soil, catchment or assets."
            ),
            tr(
                "Dams with a probability and a damage. To consider the funded works too, use the output of "
                "the countermeasures tool, run with a budget."
            ),
            tr(
                "Each measurement is judged alone, with the other dams as assessed, so run the tool again "
                "after each round of surveys. The ranges are assumptions that you can change."
            ),
        )

    def declare(self, form: Form) -> None:
        form.dams()
        form.options(survey_options())
        form.table_output("OUTPUT", tr("Dams with survey order"))
        form.report_output()

    def execute(self, job: Job) -> None:
        from ..engine.report.survey import write_survey_report
        from ..engine.study.decisions.survey import list_surveys

        result = list_surveys(job.dams(), job.options(survey_options()), job.progress)
        job.write_dams(result.dams, "dams")
        if path := job.output_path("REPORT"):
            write_survey_report(path, result)
