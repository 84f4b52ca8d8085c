"""tameike:hazardmap"""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterFile,
    QgsProcessingParameterLayout,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterString,
    QgsProject,
)

from ..engine.errors import DamError, InputError
from ..engine.language import tr
from .support import compat
from .support.form import Form
from .support.job import Job
from .support.tool import Group, Tool

if TYPE_CHECKING:
    from ..engine.gis.raster import Raster
    from ..engine.study.store.folder import Study


class HazardMap(Tool):
    tool_id = "hazardmap"
    tool_group = Group.FLOOD

    def title(self) -> str:
        return tr("Print hazard maps")

    def help(self) -> tuple[str, str, str]:
        return (
            tr("Prints an A3 PDF for each dam, with its flood depth, arrival times and breach point."),
            tr(
                "The study folder of a breach or assessment run. To print only some dams, give the dams too. "
                'To change the look, choose "Edit the hazard map layout" in the Tameike Risk menu.'
            ),
            tr(
                "The map shows the stored flood and simulates nothing. It is a draft: add shelters and "
                "routes, and check it on site, before you publish it."
            ),
        )

    def flags(self) -> Any:
        # Print layouts work on the main thread only.
        return super().flags() | compat.NO_THREADING

    def declare(self, form: Form) -> None:
        form.folder("STUDY", tr("Study folder"))
        form.dams(optional=True)
        any_layer = QgsProcessing.SourceType.TypeMapLayer
        form.add(
            QgsProcessingParameterMultipleLayers("BASE_MAP", tr("Base map"), any_layer, None, True),
            tr("Layers to draw under the flood, the topmost first. Without any, the terrain is shaded."),
        )
        form.add(
            QgsProcessingParameterMultipleLayers(
                "OVERLAYS", tr("Layers over the flood"), any_layer, None, True
            ),
            tr("Such as shelters and evacuation routes. They keep their styles and join the legend."),
        )
        form.add(
            QgsProcessingParameterString("CREDITS", tr("Credits"), None, False, True),
            tr("Printed at the foot of each map: your office, and the sources of your data and base map."),
        )
        form.add(
            QgsProcessingParameterLayout("LAYOUT", tr("Print layout"), None, True),
            tr("A layout of this project, in place of the standard one."),
        )
        form.add(
            QgsProcessingParameterFile(
                "TEMPLATE", tr("Layout template (.qpt)"), extension="qpt", optional=True
            ),
            advanced=True,
        )
        form.raster(
            "DEM",
            tr("Elevation (DEM, m)"),
            optional=True,
            help=tr("For shading the terrain, if the study's DEM has been moved."),
            advanced=True,
        )
        form.folder_output("FOLDER", tr("Folder of PDFs"))
        form.number_output("MAPS", tr("Maps printed"))

    def execute(self, job: Job) -> None:
        from ..engine.study.residents.hazardmap import chosen_dam_ids, hazard_sheet, pdf_name
        from ..engine.study.store.folder import Study
        from .maps.printing import Printer

        study, folder = Study(job.folder("STUDY")), job.output_path("FOLDER")
        if folder is None:
            raise InputError(tr("Choose a folder to write to."))
        dam_ids = chosen_dam_ids(study, job.dams() if job.has("DAMS") else None, job.progress)
        base, overlays = self._layers(job, "BASE_MAP"), self._layers(job, "OVERLAYS")
        rights = [right for layer in (*overlays, *base) for right in layer.metadata().rights()]
        dem = None if base else self._dem(job, study)
        printer = Printer(
            self._layout(job), study, overlays, base, dem, " ".join([job.text("CREDITS"), *rights]).strip()
        )
        names: set[str] = set()
        for done, dam_id in enumerate(dam_ids):
            # Each new text also lets the window answer a click on Cancel.
            job.progress.report(done / len(dam_ids), dam_id)
            try:
                sheet = hazard_sheet(study, dam_id)
            except DamError as error:
                job.progress.warn(f"{dam_id}: {error}")
                continue
            printer.print_sheet(sheet, folder / pdf_name(sheet.dam, names))
        job.results["MAPS"] = len(names)
        summary = tr("Maps printed: {done:,} of {total:,}, in {folder}").format(
            done=len(names), total=len(dam_ids), folder=folder
        )
        if not names:
            raise InputError(summary)
        job.progress.info(summary)

    def _layers(self, job: Job, key: str) -> list[Any]:
        return self.parameterAsLayerList(job.parameters, key, job.context) if job.has(key) else []

    def _layout(self, job: Job) -> Any:
        from .maps import layout

        project = job.context.project() or QgsProject.instance()
        if job.has("LAYOUT"):
            chosen = self.parameterAsLayout(job.parameters, "LAYOUT", job.context)
            if chosen is None:
                raise InputError(
                    tr("The project has no layout called {name}.").format(name=job.text("LAYOUT"))
                )
            return chosen.clone()
        if job.has("TEMPLATE"):
            return layout.layout_from_file(project, Path(job.text("TEMPLATE")))
        return layout.standard_layout(project)

    def _dem(self, job: Job, study: Study) -> Raster | None:
        from ..engine.gis.raster import open_raster

        path = study.inputs.get("dem", {}).get("path", "")
        if job.has("DEM"):
            dem = job.raster("DEM")
            dem.require_crs()
            return dem
        try:
            dem = job.resources.enter_context(open_raster(path))
            dem.require_crs()
        except InputError:
            job.progress.warn(
                tr(
                    "{path} cannot be read, so the maps have no background. Give the DEM or a base map."
                ).format(path=path)
            )
            return None
        return dem
