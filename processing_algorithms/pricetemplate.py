"""Write the price table for editing."""

from __future__ import annotations

from ..engine.errors import InputError
from ..engine.language import tr
from .support.form import Form
from .support.job import Job
from .support.tool import Group, Tool


class PriceTemplate(Tool):
    tool_id = "pricetemplate"
    tool_group = Group.FLOOD

    def title(self) -> str:
        return tr("Price table template")

    def help(self) -> tuple[str, str, str]:
        return (
            tr("Writes every unit price and damage rate, with its source and year, to a table for Excel."),
            tr("Nothing. Change the value column, save, and choose the file as your own prices in any tool."),
            tr("Money is in yen, not thousands of yen. Rows that you delete keep the plugin's figures."),
        )

    def declare(self, form: Form) -> None:
        form.file_output("OUTPUT", tr("Price table"), "CSV (*.csv);;Excel (*.xlsx)", optional=False)

    def execute(self, job: Job) -> None:
        from ..engine.formats.spreadsheet import write_excel_csv, write_xlsx
        from ..engine.study.losses.price_table import price_template

        path = job.output_path("OUTPUT")
        if path is None or path.suffix.lower() not in (".csv", ".xlsx"):
            raise InputError(tr("End the price table's name with .csv or .xlsx."))
        write = write_xlsx if path.suffix.lower() == ".xlsx" else write_excel_csv
        write(path, price_template(), job.progress)
