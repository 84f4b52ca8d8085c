"""Import the national land-use mesh."""

from __future__ import annotations

from ..engine.language import tr
from ..engine.study.ground.landuse_settings import Datum, LandUseImportSettings
from .support.form import Form
from .support.job import Job
from .support.options import Choice, OptionSet
from .support.tool import Group, Tool


def _options() -> OptionSet[LandUseImportSettings]:
    datums = [
        (Datum.AUTOMATIC, tr("Automatic")),
        (Datum.JGD, tr("JGD2000 or JGD2011")),
        (Datum.TOKYO, tr("Tokyo datum")),
    ]
    hint = tr("Needed only for a file that was renamed and has lost its .prj file.")
    return OptionSet(LandUseImportSettings(), [Choice("DATUM", "datum", tr("Datum"), datums, hint)])


class ImportLandUse(Tool):
    tool_id = "importlanduse"
    tool_group = Group.IMPORT

    def title(self) -> str:
        return tr("Import land use (L03-b)")

    def help(self) -> tuple[str, str, str]:
        return (
            tr("Joins sheets of the 100 m land-use mesh into one raster with today's codes."),
            tr(
                "国土数値情報 土地利用細分メッシュ (L03-b or L03-b-u) of any year, as downloaded: "
                "ZIP files, shapefiles, GeoJSON, the raster edition, or a folder."
            ),
            tr(
                "Where years overlap, the newest is used. Sheets on the Tokyo datum are shifted to the "
                "nearest cell on JGD. The urban kinds of building land are joined into one class."
            ),
        )

    def declare(self, form: Form) -> None:
        form.files("INPUT", tr("Land-use files or folders"))
        form.options(_options())
        form.raster_output("OUTPUT", tr("Land use"), optional=False)

    def execute(self, job: Job) -> None:
        from ..engine.study.ground.importlanduse import import_landuse

        if output := job.raster_path("OUTPUT", "landuse"):
            import_landuse(job.paths("INPUT"), output, job.progress, job.options(_options()))
