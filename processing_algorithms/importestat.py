"""Import e-Stat statistics."""

from __future__ import annotations

from ..engine.formats.estat_table import EstatSettings
from ..engine.formats.mesh import MeshSize
from ..engine.language import tr
from .support import compat
from .support.form import Form
from .support.job import Job
from .support.options import Choice, Number, OptionSet
from .support.tool import Group, Tool


def _options() -> OptionSet[EstatSettings]:
    sizes = [(None, tr("Automatic")), (MeshSize.M250, "250 m"), (MeshSize.M100, "100 m")]
    return OptionSet(
        EstatSettings(),
        [
            Choice("MESH_SIZE", "ten_digit_size", tr("Size of 10-digit mesh codes"), sizes),
            Number("YEAR", "year", tr("Year of tables that do not state it"), 1950, 2100, integer=True),
        ],
    )


class ImportEstat(Tool):
    tool_id = "importestat"
    tool_group = Group.IMPORT

    def title(self) -> str:
        return tr("Import households and business (e-Stat)")

    def help(self) -> tuple[str, str, str]:
        return (
            tr("Turns e-Stat downloads into one polygon layer of households, people, offices and employees."),
            tr(
                "Census and economic census mesh tables (統計データ), or small-area boundaries (小地域), as "
                "downloaded: ZIP, text or a folder. Mesh boundaries are not needed. Tables by municipality "
                "can replace the default floor area and crop yields."
            ),
            tr(
                "A cell split between prefectures is added up; a file given twice is counted once. Where "
                "tables overlap, the newest is used, then the finest. Hidden counts stay empty."
            ),
        )

    def declare(self, form: Form) -> None:
        form.files("INPUT", tr("e-Stat files or folders"))
        form.files(
            "MUNICIPAL",
            tr("Tables by municipality"),
            optional=True,
            help=tr(
                "Floor area, households by dwelling type, and rice and soy acreage and yield. For mesh "
                "tables, add the municipal boundaries or the list 市区町村別メッシュ・コード一覧."
            ),
        )
        form.options(_options())
        form.table_output("OUTPUT", tr("Households and business"), compat.POLYGONS)

    def execute(self, job: Job) -> None:
        from ..engine.formats.estat import read_estat

        municipal = job.paths("MUNICIPAL") if job.has("MUNICIPAL") else []
        table = read_estat(job.paths("INPUT"), job.progress, job.options(_options()), municipal)
        job.write_table("OUTPUT", table, "statistics", "Polygon")
