"""Earthquake damage and failure, and the comparison of rehabilitation options."""

from __future__ import annotations

from dataclasses import replace

from ..engine.errors import InputError
from ..engine.language import tr
from ..engine.progress import Part
from ..engine.study.earthquake.quake_settings import RehabilitationSettings
from .options import earthquake
from .options.decisions import MOST_JPY
from .options.slip import declare_sections
from .support.form import Form
from .support.job import Job
from .support.options import Number, OptionSet
from .support.tool import Group, Tool


def _loss_options() -> OptionSet[RehabilitationSettings]:
    label = tr("Loss on failure, where loss_jpy and damage_jpy are unknown (JPY)")
    return OptionSet(RehabilitationSettings(), [Number("LOSS", "loss_jpy", label, 0, MOST_JPY)])


class Seismic(Tool):
    tool_id = "seismic"
    tool_group = Group.PROBABILITY

    def title(self) -> str:
        return tr("Earthquake failure probability")

    def help(self) -> tuple[str, str, str]:
        return (
            tr(
                "Finds the yearly and 50-year probability of minor damage, heavy damage and failure in "
                "earthquakes, and compares rehabilitation options by cost plus expected loss."
            ),
            tr(
                "Dams with height_m, and a seismic hazard. ky_g, freeboard, arv and spt_n improve the "
                "result; without ky_g the slip search finds it. You may give your own damage matrix "
                "instead."
            ),
            tr(
                "A dam fails when it deforms by its freeboard, or slides after liquefying. The soil keeps "
                "its strength during shaking, unlike in the Newmark-D method. Turning J-SHIS's velocity "
                "into acceleration is rough, so use the results to compare dams and not for design."
            ),
        )

    def declare(self, form: Form) -> None:
        form.dams()
        earthquake.declare_hazard(form)
        form.table(
            "DAMAGE_MATRIX",
            tr("Your own damage matrix"),
            optional=True,
            help=tr(
                "The bins of a hazard table, with p_minor, p_heavy and p_failure, or with settle_m. "
                "Add dam_id and option to give several."
            ),
        )
        form.table(
            "REHABILITATION",
            tr("Rehabilitation options"),
            optional=True,
            help=tr(
                "A table with option and cost_jpy, and what each changes: raise_m, ky_g, spt_n, fs_res or "
                "settle_m. Rows without a dam_id apply to every dam."
            ),
        )
        form.options(_loss_options())
        earthquake.declare_seismic(form)
        earthquake.declare_soil(form)
        declare_sections(form, advanced=True)
        form.table_output("OUTPUT", tr("Assessed dams"))
        form.table_output("COMPARISON", tr("Comparison of the options"), optional=True, by_default=False)
        form.report_output()

    def execute(self, job: Job) -> None:
        from ..engine.report.seismic import write_seismic_report
        from ..engine.study.earthquake.bin_tables import DamageMatrices
        from ..engine.study.earthquake.rehabilitation import Options, comparison_table
        from ..engine.study.earthquake.seismic import SeismicInputs, assess_seismic
        from ..engine.study.stability.surveyed_sections import Surveys

        hazard = earthquake.read_hazard(job)
        if hazard is None:
            raise InputError(tr("Choose at least one file or folder."))
        inputs = SeismicInputs(
            earthquake.read_evidence(job),
            Surveys(job.table("SECTIONS")) if job.has("SECTIONS") else None,
            DamageMatrices(job.table("DAMAGE_MATRIX")) if job.has("DAMAGE_MATRIX") else None,
            Options(job.table("REHABILITATION")) if job.has("REHABILITATION") else None,
            replace(job.options(_loss_options()), horizon_yr=hazard.settings.horizon_yr),
        )
        settings = earthquake.read_seismic_settings(job)
        result = assess_seismic(job.dams(), hazard, settings, Part(job.progress, 0, 0.9), inputs)
        job.write_dams(result.dams)
        if job.has("COMPARISON"):
            job.write_table("COMPARISON", comparison_table(result.comparisons))
        if path := job.output_path("REPORT"):
            write_seismic_report(result, path, job.progress)
