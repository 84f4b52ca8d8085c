"""The tool `slip`."""

from __future__ import annotations

from dataclasses import replace

from ..engine.language import tr
from ..engine.study.stability.slip_settings import SlipSettings
from .options.overflow import declare_rain
from .options.slip import declare_sections, slip_options
from .support.form import Form
from .support.job import Job
from .support.options import Number, OptionSet
from .support.tool import Group, Tool


def _options() -> OptionSet[SlipSettings]:
    drawn = Number("DRAWN_DAMS", "drawn_dams", tr("Number of dams drawn in the report"), 0, 500, integer=True)
    shared = slip_options()
    return replace(shared, options=[*shared.options, drawn])


class SlipTool(Tool):
    tool_id = "slip"
    tool_group = Group.PROBABILITY

    def title(self) -> str:
        return tr("Slip probability")

    def help(self) -> tuple[str, str, str]:
        return (
            tr(
                "Follows rain and pond water as they seep into each embankment during the 10- to 400-year "
                "storms, and finds the lowest safety factor of the downstream slope. The yearly probability "
                "is that of the first storm to bring it below 1. It takes a few seconds a dam."
            ),
            tr(
                "Dams with a height, and a table of design rain. Add the soil (gamma_knm3, c_kpa, phi_deg, "
                "k_ms), the shape (crest_w_m, slope_up, slope_dn, freeboard) or a surveyed section where "
                "you have them. The catchment area, volume and spillway give the pond's level."
            ),
            tr(
                "Missing soil and shape take default values, and a weak soil is tried beside them. Such "
                "results are only a guide to where to survey. A slope that stands every storm gets 1/400. "
                "Piping, cracks and the upstream slope are not assessed."
            ),
        )

    def declare(self, form: Form) -> None:
        form.dams()
        declare_rain(form)
        declare_sections(form)
        form.options(_options())
        form.table_output("OUTPUT", tr("Dams with slip probability"))
        form.report_output()

    def execute(self, job: Job) -> None:
        from ..engine.report.slip import write_slip_report
        from ..engine.study.hydrology.rainfall import Rainfall
        from ..engine.study.stability.slip import assess_slip
        from ..engine.study.stability.surveyed_sections import Surveys

        dams, settings, sections = job.dams(), job.options(_options()), job.optional_table("SECTIONS")
        rainfall = Rainfall.read(job.table("RAINFALL"), job.optional_table("RECORD"), job.progress)
        surveys = None if sections is None else Surveys(sections)
        results = assess_slip(dams, rainfall, settings, job.progress, surveys)
        job.write_dams(results.dams)
        if report := job.output_path("REPORT"):
            write_slip_report(report, results, settings, job.progress)
