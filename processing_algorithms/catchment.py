"""The tool `catchment`."""

from __future__ import annotations

from dataclasses import replace

from ..engine.language import tr
from ..engine.study.hydrology.catchment_settings import CatchmentSettings
from .options.catchment import catchment_options
from .support import compat
from .support.form import Form
from .support.job import Job
from .support.options import OptionSet, Switch
from .support.tool import Group, Tool


def _options() -> OptionSet[CatchmentSettings]:
    only_missing = Switch("ONLY_MISSING", "only_missing", tr("Only dams without a catchment area"))
    shared = catchment_options()
    return replace(shared, options=[only_missing, *shared.options])


class CatchmentTool(Tool):
    tool_id = "catchment"
    tool_group = Group.PROBABILITY

    def title(self) -> str:
        return tr("Catchments from the DEM")

    def help(self) -> tuple[str, str, str]:
        return (
            tr(
                "Traces the ground that drains to each pond. It fills in the catchment area, the runoff "
                "coefficient, the concentration time and the next pond downstream, where the register "
                "lacks them."
            ),
            tr(
                "Dams with positions, and a DEM that reaches the ridges above them. The point may lie "
                "anywhere on the pond. Land use gives the runoff coefficient, and design rain the "
                "concentration time."
            ),
            tr(
                "Water follows the ground: channels, culverts and diversions are not seen. The area includes "
                "the catchments of ponds upstream. Where the DEM shows no pond, the catchment is that of the "
                "valley at the point. Check the outlines on the map, above all on flat land."
            ),
        )

    def declare(self, form: Form) -> None:
        form.dams()
        form.dem()
        form.landuse(optional=True)
        form.table("RAINFALL", tr("Design rain"), optional=True, help=tr("For the concentration time."))
        form.options(_options())
        form.table_output("OUTPUT", tr("Dams with catchments"))
        form.table_output("CATCHMENTS", tr("Catchments"), compat.POLYGONS, optional=True)

    def execute(self, job: Job) -> None:
        from ..engine.study.hydrology.catchment import derive_catchments
        from ..engine.study.hydrology.rainfall import Rainfall

        dams, rain = job.dams(), job.optional_table("RAINFALL")
        rainfall = None if rain is None else Rainfall.read(rain, None, job.progress)
        settings = job.options(_options())
        found = derive_catchments(
            dams, job.raster("DEM"), job.optional_landuse(), settings, job.progress, rainfall
        )
        job.write_dams(found.dams)
        job.write_table("CATCHMENTS", found.catchments, "catchments", if_empty="MultiPolygon")
