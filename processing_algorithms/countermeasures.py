"""The tool `countermeasures`."""

from __future__ import annotations

from ..engine.language import tr
from .options.decisions import works_options
from .options.overflow import declare_rain, overflow_options
from .support.form import Form
from .support.job import Job
from .support.tool import Group, Tool


class CountermeasuresTool(Tool):
    tool_id = "countermeasures"
    tool_group = Group.DECIDE

    def title(self) -> str:
        return tr("Countermeasures and budget")

    def help(self) -> tuple[str, str, str]:
        return (
            tr(
                "Compares each dam's expected cost over its service life, as it is and after works, and "
                "orders the dams by the fall. With a budget, it funds the set of works with the greatest "
                "total effect, at most one a dam."
            ),
            tr(
                "Dams with a probability and a damage, and either a table of options or unit costs. Give the "
                "design rain, with the same overflow method as before, to have the probability after the "
                "works recomputed. Without costs, only the avoided damage is given."
            ),
            tr(
                "The 1/400 floor is not used, so a safe dam shows no benefit. A dam that breaches is rebuilt "
                "to the improved standard. A benefit that rests on an unknown spillway is marked. Loss of "
                "life is not counted."
            ),
        )

    def declare(self, form: Form) -> None:
        form.dams()
        form.table(
            "OPTIONS",
            tr("Options for each dam"),
            optional=True,
            help=tr(
                "A table with the fields dam_id, option, cost_jpy and p_after. p_after may be empty for the "
                "options spillway, repair, lower and decommission."
            ),
        )
        declare_rain(form, optional=True)
        form.options(works_options())
        form.options(overflow_options(), all_advanced=True)
        form.table_output("OUTPUT", tr("Dams with countermeasures"))
        form.table_output("WORKS", tr("Every option of every dam"), optional=True, by_default=False)
        form.report_output()
        form.number_output("SPENT_JPY", tr("Cost of the funded works"))
        form.number_output("EFFECT_JPY", tr("Fall in expected total cost"))

    def execute(self, job: Job) -> None:
        from ..engine.report.countermeasures import write_countermeasures_report
        from ..engine.study.decisions.countermeasures import plan_works
        from ..engine.study.hydrology.rainfall import Rainfall

        dams, options, rainfall = job.dams(), job.optional_table("OPTIONS"), None
        if job.has("RAINFALL"):
            rainfall = Rainfall.read(job.table("RAINFALL"), job.optional_table("RECORD"), job.progress)
        settings, overflow = job.options(works_options()), job.options(overflow_options())
        plan = plan_works(dams, options, settings, rainfall, overflow, job.progress)
        job.write_dams(plan.dams, "dams")
        if job.has("WORKS"):
            job.write_table("WORKS", plan.works_table())
        if path := job.output_path("REPORT"):
            write_countermeasures_report(path, plan)
        job.results.update(SPENT_JPY=float(plan.spent_jpy), EFFECT_JPY=float(plan.effect_jpy))
