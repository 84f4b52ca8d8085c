"""Import GSI elevation tiles."""

from __future__ import annotations

from ..engine.language import tr
from .support.form import Form
from .support.job import Job
from .support.tool import Group, Tool


class ImportDem(Tool):
    tool_id = "importdem"
    tool_group = Group.IMPORT

    def title(self) -> str:
        return tr("Import elevation (GSI DEM)")

    def help(self) -> tuple[str, str, str]:
        return (
            tr("Joins GSI elevation tiles into one raster, keeping their own grid and heights."),
            tr(
                "基盤地図情報 数値標高モデル (DEM1A, 5A, 5B, 5C, 10A or 10B), as downloaded: "
                "XML files, ZIP files, a ZIP of ZIP files, or a folder."
            ),
            tr(
                "Where products overlap, the finest is used and coarser ones fill its gaps. "
                "Cells without a height, such as ponds and the sea, stay empty."
            ),
        )

    def declare(self, form: Form) -> None:
        form.files("INPUT", tr("GSI elevation files or folders"))
        form.raster_output("OUTPUT", tr("Elevation (DEM, m)"), optional=False)

    def execute(self, job: Job) -> None:
        from ..engine.study.ground.importdem import import_dem

        if output := job.raster_path("OUTPUT", "dem"):
            import_dem(job.paths("INPUT"), output, job.progress)
