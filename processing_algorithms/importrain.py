"""Import JMA rain."""

from __future__ import annotations

from ..engine.formats.import_settings import RainImportSettings
from ..engine.language import tr
from ..engine.progress import Part
from .support.form import Form
from .support.job import Job
from .support.options import Number, OptionSet, Switch, Text
from .support.tool import Group, Tool


def _options() -> OptionSet[RainImportSettings]:
    return OptionSet(
        RainImportSettings(),
        (
            Text(
                "STATION",
                "station",
                tr("Station name"),
                tr("For a file that names no station. If empty, the file's name is used."),
            ),
            Number(
                "DURATION",
                "duration_h",
                tr("Duration of unlabelled yearly maxima (h)"),
                minimum=0.1,
                maximum=720,
                help=tr("For your own table with years in the first column and a station in each other one."),
            ),
            Switch("TEN_MINUTES", "ten_minutes", tr("Also import the 10-minute maxima")),
        ),
    )


class ImportRain(Tool):
    tool_id = "importrain"
    tool_group = Group.IMPORT

    def title(self) -> str:
        return tr("Import JMA rain")

    def help(self) -> tuple[str, str, str]:
        return (
            tr("Joins JMA's rain files into one table, from which design rain can be worked out."),
            tr(
                "Hourly or daily CSV downloads (過去の気象データ・ダウンロード), or yearly tables copied "
                "from JMA's pages. Choose any number of files or a folder, in any order."
            ),
            tr(
                "Missing and doubtful values stay empty; they are never zero. The time is the end of the "
                "period, so the hour stamped 0:00 belongs to the day before."
            ),
        )

    def declare(self, form: Form) -> None:
        form.files("INPUT", tr("JMA files or folder"))
        form.options(_options())
        form.table_output("OUTPUT", tr("Observed rain"))

    def execute(self, job: Job) -> None:
        from ..engine.study.hydrology.importrain import import_rain

        table = import_rain(job.paths("INPUT"), job.options(_options()), Part(job.progress, 0.0, 0.7))
        job.write_table("OUTPUT", table)
