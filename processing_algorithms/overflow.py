"""The tool `overflow`."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterFile

from ..engine.language import tr
from .options.overflow import declare_rain, overflow_options
from .support import compat
from .support.form import Form
from .support.job import Job
from .support.tool import Group, Tool


class OverflowTool(Tool):
    tool_id = "overflow"
    tool_group = Group.PROBABILITY

    def title(self) -> str:
        return tr("Overflow probability")

    def help(self) -> tuple[str, str, str]:
        return (
            tr(
                "Finds the yearly probability that heavy rain overflows each dam, and the spillway capacity "
                "that would pass the 200-year flood."
            ),
            tr(
                "Dams with a catchment area (catch_km2) and a spillway capacity (spill_m3s) or width "
                "(spill_w_m), and a table of design rain. Routing and erosion also need the height and "
                "volume. The Monte Carlo method needs ten years or more of observed hourly rain."
            ),
            tr(
                "An unknown spillway counts as probability 1. The peak-inflow method ignores the pond's "
                "storage and the bank's resistance, so it is a cautious index for ranking: 1 does not mean "
                "that the dam fails every year. With peak inflow or routing, a dam safe at 400 years gets "
                "1/400. The default coefficients are customary values; change them if you know better."
            ),
        )

    def declare(self, form: Form) -> None:
        form.dams()
        declare_rain(form)
        form.options(overflow_options())
        form.add(
            QgsProcessingParameterFile(
                "STUDY", tr("Erosion: study folder of a breach run"), compat.FOLDER, optional=True
            ),
            tr("With it, the damage of ponds that fail together counts each place once."),
            advanced=True,
        )
        form.table_output("OUTPUT", tr("Dams with overflow probability"))
        form.table_output(
            "OUTCOMES", tr("Erosion: outcomes of ponds in series"), optional=True, by_default=False
        )

    def execute(self, job: Job) -> None:
        from ..engine.study.hydrology.overflow import overflow_with_outcomes
        from ..engine.study.hydrology.rainfall import Rainfall
        from ..engine.study.hydrology.series_outcomes import outcome_table
        from ..engine.study.store.folder import Study

        dams = job.dams()
        study = Study(job.folder("STUDY")) if job.has("STUDY") else None
        rainfall = Rainfall.read(job.table("RAINFALL"), job.optional_table("RECORD"), job.progress)
        result = overflow_with_outcomes(dams, rainfall, job.options(overflow_options()), job.progress)
        job.write_dams(result.dams)
        if job.has("OUTCOMES"):
            job.write_table("OUTCOMES", outcome_table(result.outcomes, result.dams, study, job.progress))
