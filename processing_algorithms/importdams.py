"""Import a pond register."""

from __future__ import annotations

from dataclasses import replace

from qgis.core import QgsProcessingParameterCrs

from ..engine.formats.import_settings import RegisterSettings
from ..engine.language import tr
from ..engine.progress import Part
from .support import compat
from .support.form import Form
from .support.job import Job
from .support.layers import crs_text
from .support.options import Choice, OptionSet, Switch
from .support.tool import Group, Tool


def _options() -> OptionSet[RegisterSettings]:
    stated = ("", tr("As the file states"))
    areas = [stated, ("ha", "ha"), ("km2", "km²"), ("m2", "m²")]
    unit_help = tr("Used only where neither the heading nor the cell gives a unit.")
    volumes = [stated, ("千m3", tr("Thousand m³")), ("m3", "m³"), ("万m3", tr("Ten thousand m³"))]
    directions = [
        (None, tr("Not stated")),
        (True, tr("North, as in surveys")),
        (False, tr("East, as in GIS")),
    ]
    return OptionSet(
        RegisterSettings(),
        (
            Choice("VOLUME_UNIT", "volume_unit", tr("Unit of storage"), volumes, unit_help),
            Choice("POND_UNIT", "pond_unit", tr("Unit of water surface"), areas, unit_help),
            Choice("CATCHMENT_UNIT", "catchment_unit", tr("Unit of catchment area"), areas, unit_help),
            Choice("X_AXIS", "x_is_north", tr("Direction of X"), directions, tr("For plane coordinates.")),
            Switch("PACKED_DMS", "packed_decimals", tr("34.2839 means 34°28′39″")),
        ),
    )


class ImportDams(Tool):
    tool_id = "importdams"
    tool_group = Group.IMPORT

    def title(self) -> str:
        return tr("Import a pond register")

    def help(self) -> tuple[str, str, str]:
        return (
            tr(
                "Turns the national pond list or a local register into points with the fields that the other "
                "tools read. It keeps every row and column, and flags duplicates, abandoned ponds, and "
                "positions and sizes that look wrong."
            ),
            tr(
                "CSV, text or XLSX files as you received them, with headings such as 名称, 緯度, 経度, "
                "堤高(m) and 総貯水量(千m3)."
            ),
            tr(
                "Blank, 0 and 9999 mean unknown. Latitude and longitude are JGD2011 unless you choose "
                "another system. If a unit or a plane zone is unclear, the tool stops and names the option."
            ),
        )

    def declare(self, form: Form) -> None:
        form.files("INPUT", tr("Register files (CSV or XLSX)"))
        form.add(
            QgsProcessingParameterCrs("CRS", tr("Coordinate system"), None, True),
            tr("Needed only for plane coordinates, or for degrees on the old Tokyo datum."),
            advanced=True,
        )
        form.options(_options())
        form.field_names()
        form.table_output("OUTPUT", tr("Dams"), compat.POINTS)

    def execute(self, job: Job) -> None:
        from ..engine.study.importdams import import_dams

        crs = crs_text(self.parameterAsCrs(job.parameters, "CRS", job.context)) if job.has("CRS") else ""
        settings = replace(job.options(_options()), crs=crs, chosen_columns=job.field_names())
        dams = import_dams(job.paths("INPUT"), settings, Part(job.progress, 0.0, 0.7))
        job.write_table("OUTPUT", dams.table, "dams")
