"""tameike:sampledata"""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingContext, QgsProcessingParameterBoolean

from ..engine.errors import InputError
from ..engine.language import tr
from .support.form import Form
from .support.job import Job
from .support.tool import Group, Tool


class SampleData(Tool):
    tool_id = "sampledata"
    tool_group = Group.START

    def title(self) -> str:
        return tr("Make sample data")

    def help(self) -> tuple[str, str, str]:
        return (
            tr(
                "Makes a synthetic district of twelve ponds, with inputs for the tools. The same data is "
                "also written as the government sites deliver it, for trying the import tools."
            ),
            tr("A folder to write to. README.txt in it lists the files."),
            tr("Nothing in it is real. The district lies in the open sea, so a base map shows only water."),
        )

    def declare(self, form: Form) -> None:
        form.add(QgsProcessingParameterBoolean("LOAD", tr("Add the sample to the map"), True))
        form.folder_output("FOLDER", tr("Sample folder"))

    def execute(self, job: Job) -> None:
        from ..engine.sample.folder import write_sample_folder

        folder = job.output_path("FOLDER")
        if folder is None:
            raise InputError(tr("Choose a folder to write to."))
        write_sample_folder(folder, job.progress)
        if job.context.project() and self.parameterAsBoolean(job.parameters, "LOAD", job.context):
            self._load(job, folder / "dams.geojson", tr("Dams"), "dams")
            self._load(job, folder / "estat.geojson", tr("Households and business (e-Stat)"), "statistics")
            self._load(job, folder / "landuse.tif", tr("Land use"), "landuse")
            self._load(job, folder / "dem.tif", tr("Elevation (DEM, m)"), "dem")
            self._load(job, folder / "rainfall.csv", tr("Design rain"), "")

    def _load(self, job: Job, path: Path, name: str, style: str) -> None:
        details = QgsProcessingContext.LayerDetails(name, job.context.project(), path.stem)
        details.forceName = True
        job.context.addLayerToLoadOnCompletion(str(path), details)
        self.provider().style_on_load(job.context, str(path), style, {}, job.results)
