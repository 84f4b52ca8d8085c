"""Predict the damage of dams that were not simulated."""

from __future__ import annotations

from ..engine.decision.surface_settings import LEAST_RUNS
from ..engine.language import tr
from .options.surface import surface_options
from .support import compat
from .support.form import Form
from .support.job import Job
from .support.tool import Group, Tool


class ResponseSurface(Tool):
    tool_id = "responsesurface"
    tool_group = Group.FLOOD

    def title(self) -> str:
        return tr("Predict damage (response surface)")

    def help(self) -> tuple[str, str, str]:
        return (
            tr("Fits a formula to the simulated dams, and predicts the damage of the others."),
            tr(
                "Dams with height and volume, at least {count} of them with damage_jpy or in the study "
                "folder; a DEM, land use and statistics."
            ).format(count=LEAST_RUNS),
            tr(
                "Damage follows from storage, the gradient of the flood route, and the households, "
                "employees and height of the land along it. A prediction can be several times too high "
                "or too low: use it to choose which dams to simulate."
            ),
        )

    def declare(self, form: Form) -> None:
        form.dams()
        form.dem()
        form.landuse()
        form.estat()
        form.folder(
            "STUDY",
            tr("Study folder"),
            optional=True,
            help=tr("Gives the damage of the dams simulated in it."),
        )
        form.options(surface_options())
        form.table_output("OUTPUT", tr("Dams with damage"), compat.POINTS)
        form.report_output()
        form.number_output("R2", tr("r² of the fit"))
        form.number_output("Q2", tr("Leave-one-out r²"))

    def execute(self, job: Job) -> None:
        from ..engine.progress import Part
        from ..engine.report.responsesurface import write_surface_report
        from ..engine.study.losses.exposure.index import Exposure
        from ..engine.study.prediction.responsesurface import (
            predict_damage,
            require_simulated,
            study_damage_jpy,
        )
        from ..engine.study.prediction.surface_factors import derive_factors
        from ..engine.study.store.folder import Study

        dams, dem, progress = job.dams(), job.raster("DEM"), job.progress
        from_study = {}
        if job.has("STUDY"):
            from_study = study_damage_jpy(Study(job.folder("STUDY")), dams, Part(progress, 0, 0.02))
        require_simulated(dams, from_study)
        exposure = Exposure.build(job.landuse(), job.tables("ESTAT"), Part(progress, 0.02, 0.1))
        factors = derive_factors(dams, dem, exposure, job.options(surface_options()), Part(progress, 0.1, 1))
        result = predict_damage(dams, factors, progress, from_study)
        job.write_dams(result.dams)
        if report := job.output_path("REPORT"):
            write_surface_report(report, result)
        job.results.update(R2=result.surface.r2, Q2=result.surface.q2)
