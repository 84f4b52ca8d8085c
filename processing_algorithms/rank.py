"""The tool `rank`."""

from __future__ import annotations

from ..engine.language import tr
from .options.rank import rank_options
from .support.form import Form
from .support.job import Job
from .support.tool import Group, Tool


class RankTool(Tool):
    tool_id = "rank"
    tool_group = Group.DECIDE

    def title(self) -> str:
        return tr("Rank by risk")

    def help(self) -> tuple[str, str, str]:
        return (
            tr("Multiplies each dam's yearly failure probability by its damage. Rank 1 is the highest risk."),
            tr(
                "Dams with damage_jpy and at least one of p_overflow, p_slip, p_liquef and p_seismic. "
                "Your own p_fail is used for a dam that has none of these."
            ),
            tr(
                "The larger rain mode and the larger earthquake mode are joined as independent. Equal risks "
                "share a rank. Piping and loss of life are not assessed."
            ),
        )

    def declare(self, form: Form) -> None:
        form.dams()
        form.options(rank_options())
        form.table_output("OUTPUT", tr("Ranked dams"))

    def execute(self, job: Job) -> None:
        from ..engine.study.decisions.rank import rank_dams

        job.write_dams(rank_dams(job.dams(), job.options(rank_options()), job.progress), "dams")
