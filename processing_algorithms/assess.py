"""The tool `assess`."""

from __future__ import annotations

from dataclasses import replace

from ..engine.language import tr
from ..engine.study.assess_settings import AssessSettings
from .options import earthquake
from .options.breach import (
    breach_options,
    declare_corrections,
    declare_flood_outputs,
    read_flood_outputs,
    write_flood_layers,
)
from .options.catchment import catchment_options
from .options.overflow import declare_rain, overflow_options
from .options.pricing import declare_pricing, pricing_options
from .options.rank import rank_options
from .options.slip import declare_sections, slip_options
from .options.surface import surface_options
from .support.form import Form
from .support.job import Job
from .support.options import Number, OptionSet, Switch
from .support.tool import Group, Tool


def _own_options() -> OptionSet[AssessSettings]:
    return OptionSet(
        AssessSettings(),
        [
            Number(
                "REPORT_SHEETS", "report_sheets", tr("Leading dams with a sheet in the report"), 0, 200, True
            ),
            Switch(
                "SCREENING",
                "screening",
                tr("Screening: simulate only a sample and the top of the list"),
                tr(
                    "For a slow computer. The other dams' damage is predicted, "
                    "and a dangerous one can be missed."
                ),
            ),
            Number(
                "SCREENING_SAMPLE", "screening_sample", tr("Screening: dams in the sample"), 12, integer=True
            ),
            Number(
                "SCREENING_TOP", "screening_top", tr("Screening: leading dams to simulate"), 0, integer=True
            ),
        ],
    )


class AssessTool(Tool):
    tool_id = "assess"
    tool_group = Group.ASSESS

    def title(self) -> str:
        return tr("Assess and rank dams")

    def help(self) -> tuple[str, str, str]:
        return (
            tr(
                "Works out each dam's yearly failure probability, simulates its breach, prices the flood, "
                "and ranks the dams by risk (probability × damage). Keep the study folder: a stopped run "
                "goes on from it, and a later run simulates only what changed."
            ),
            tr(
                "Dams with a height and a storage, a DEM, land use, e-Stat statistics and design rain. Add "
                "spillway capacities where you have them. Missing catchment areas come from the DEM. Slip is "
                "assessed for dams with soil data, and earthquakes when a seismic hazard is given."
            ),
            tr(
                "An unknown spillway counts as probability 1; the report lists those dams apart. The "
                "probability is an index for ranking, not a forecast. Piping and loss of life are not "
                "assessed. The notes field says what was assumed for each dam."
            ),
        )

    def declare(self, form: Form) -> None:
        form.dams()
        form.dem()
        form.landuse()
        form.estat()
        declare_rain(form)
        declare_corrections(form)
        form.options(breach_options())
        with form.section(tr("Damage: {label}")):
            declare_pricing(form)
        with form.section(tr("Overflow: {label}"), all_advanced=True):
            form.options(overflow_options())
        with form.section(tr("Catchment: {label}"), all_advanced=True):
            form.options(catchment_options())
        with form.section(tr("Slip: {label}"), all_advanced=True):
            form.options(slip_options(use_default_soil=False))
            declare_sections(form)
        with form.section(tr("Earthquake: {label}")):
            earthquake.declare_hazard(form, optional=True)
        with form.section(tr("Earthquake: {label}"), all_advanced=True):
            form.table("DAMAGE_MATRIX", tr("Your own damage matrix"), optional=True)
            earthquake.declare_seismic(form)
            earthquake.declare_soil(form)
            form.options(earthquake.liquefaction_options())
        form.options(rank_options())
        form.options(_own_options())
        with form.section(tr("Screening: {label}"), all_advanced=True):
            form.options(surface_options())

        form.table_output("OUTPUT", tr("Ranked dams"))
        form.report_output()
        declare_flood_outputs(form, with_risk=True)
        form.file_output("XLSX", tr("Ranking for Excel"), "Excel (*.xlsx)", by_default=False)
        form.file_output("CSV", tr("Ranking as CSV"), "CSV (*.csv)", by_default=False)

    def execute(self, job: Job) -> None:
        from ..engine.formats.spreadsheet import write_excel_csv, write_xlsx
        from ..engine.progress import Quiet
        from ..engine.study.assess import AssessInputs, assess_dams
        from ..engine.study.decisions.ranking_table import ranking_table
        from ..engine.study.hydrology.rainfall import Rainfall

        inputs = AssessInputs(
            dams=job.dams(),
            dem=job.raster("DEM"),
            landuse=job.landuse(),
            statistics=job.tables("ESTAT"),
            rainfall=Rainfall.read(job.table("RAINFALL"), job.optional_table("RECORD"), job.progress),
            hazard=earthquake.read_hazard(job),
            evidence=earthquake.read_evidence(job),
            sections=job.optional_table("SECTIONS"),
            damage_matrix=job.optional_table("DAMAGE_MATRIX"),
            prices=job.optional_table("PRICES"),
            breach_points=job.optional_table("BREACH_POINTS"),
            terrain_edits=job.optional_table("TERRAIN_EDITS"),
        )
        outputs, report = read_flood_outputs(job, is_priced=True), job.output_path("REPORT")
        assessment = assess_dams(inputs, _settings(job), outputs, report, job.progress)
        write_flood_layers(job, assessment.run)
        job.write_dams(assessment.dams, "dams")
        for key, write in (("XLSX", write_xlsx), ("CSV", write_excel_csv)):
            if path := job.output_path(key):
                write(path, ranking_table(assessment.dams), Quiet(job.progress))


def _settings(job: Job) -> AssessSettings:
    return replace(
        job.options(_own_options()),
        catchment=job.options(catchment_options()),
        overflow=job.options(overflow_options()),
        slip=job.options(slip_options(use_default_soil=False)),
        liquefaction=job.options(earthquake.liquefaction_options()),
        seismic=earthquake.read_seismic_settings(job),
        breach=job.options(breach_options()),
        pricing=job.options(pricing_options()),
        surface=job.options(surface_options()),
        rank=job.options(rank_options()),
    )
