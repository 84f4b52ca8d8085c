"""Screen ponds against the criteria for priority ponds, and list the facilities that their floods reach."""

from __future__ import annotations

from ..engine.decision.legal import LegalSettings
from ..engine.language import tr
from .support import compat
from .support.form import Form
from .support.job import Job
from .support.options import Number, OptionSet, Switch
from .support.tool import Group, Tool


def _options() -> OptionSet[LegalSettings]:
    return OptionSet(
        LegalSettings(),
        (
            Number("MIN_DEPTH", "min_depth_m", tr("Least depth that counts as flooded (m)"), minimum=0),
            Switch(
                "HARD_WALKING_ONLY",
                "hard_walking_only",
                tr("Count only homes where walking is difficult"),
                tr("The criteria leave out homes whose evacuation the flood would not make difficult."),
            ),
        ),
    )


class LegalScreening(Tool):
    tool_id = "legalscreening"
    tool_group = Group.DECIDE

    def title(self) -> str:
        return tr("Screen for priority ponds and facilities")

    def help(self) -> tuple[str, str, str]:
        return (
            tr(
                "Reports which criteria for 防災重点農業用ため池 each pond meets, and lists the facilities "
                "that each flood reaches, with depth and arrival time. It screens; it designates nothing."
            ),
            tr(
                "A study folder, and the land use or a building layer. For criterion 4, add the dams with "
                "1 in a field named special."
            ),
            tr(
                "Every building, all building land and every facility counts as a home. Distances are from "
                "the pond's outline if you give one, else from its point."
            ),
        )

    def declare(self, form: Form) -> None:
        form.folder("STUDY", tr("Study folder"))
        form.dams(optional=True)
        form.landuse(optional=True)
        shapes = [compat.POINTS, compat.POLYGONS]
        form.table(
            "BUILDINGS", tr("Buildings"), shapes, optional=True, help=tr("Used in place of building land.")
        )
        form.table("FACILITIES", tr("Facilities (schools, hospitals, shelters)"), shapes, optional=True)
        form.table(
            "OUTLINES",
            tr("Pond outlines"),
            [compat.POLYGONS],
            optional=True,
            help=tr("Matched by dam_id, or else by lying at the dam's point."),
        )
        form.options(_options())
        form.table_output("OUTPUT", tr("Screened dams"), compat.POINTS)
        form.table_output("REACHED", tr("Facilities reached"), compat.ANY_GEOMETRY, optional=True)
        form.report_output()

    def execute(self, job: Job) -> None:
        from ..engine.report.legalscreening import write_legal_report
        from ..engine.study.residents.legalscreening import LegalInputs, screen_legally
        from ..engine.study.store.folder import Study

        settings = job.options(_options())
        inputs = LegalInputs(
            Study(job.folder("STUDY")),
            job.dams() if job.has("DAMS") else None,
            job.optional_landuse(),
            *(job.optional_table(key) for key in ("BUILDINGS", "FACILITIES", "OUTLINES")),
        )
        result = screen_legally(inputs, settings, job.progress)
        job.write_dams(result.dams)
        if inputs.facilities is None:
            job.leave_out("REACHED")
        else:
            job.write_table("REACHED", result.reached)
        if report := job.output_path("REPORT"):
            write_legal_report(report, inputs, settings, result)
