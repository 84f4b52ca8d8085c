"""tameike:checksetup"""

from __future__ import annotations

from qgis.core import Qgis
from qgis.PyQt.QtCore import qVersion

from ..engine.language import tr
from .support.form import Form
from .support.job import Job
from .support.tool import Group, Tool


class CheckSetup(Tool):
    tool_id = "checksetup"
    tool_group = Group.START

    def title(self) -> str:
        return tr("Check the setup")

    def help(self) -> tuple[str, str, str]:
        return (
            tr(
                "Lists what is installed, times a test flood on this computer, and explains how to get "
                "Numba, which makes floods faster."
            ),
            tr("Nothing. It changes nothing and uses no network."),
            tr("Other programs that are running slow the test flood down."),
        )

    def declare(self, form: Form) -> None:
        form.report_output()
        form.number_output("CELL_UPDATES_PER_S", tr("Cell updates a second"))

    def execute(self, job: Job) -> None:
        from ..engine.report.checksetup import verdict, write_setup_report
        from ..engine.setup import inventory
        from ..engine.setup.speed import measure_speed

        packages, numba = inventory.packages(), inventory.numba_state()
        speed = measure_speed(job.progress)
        job.results["CELL_UPDATES_PER_S"] = speed.cell_updates_per_s
        if speed.solver != "numba" and numba is inventory.NumbaState.WORKING:
            numba = inventory.NumbaState.BROKEN
        job.progress.info(verdict(packages, numba))
        if path := job.output_path("REPORT"):
            host = [("QGIS", Qgis.version()), ("Qt", qVersion())]
            write_setup_report(path, host, packages, numba, speed)
