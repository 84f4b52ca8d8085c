"""The tool `breach`."""

from __future__ import annotations

from ..engine.errors import InputError
from ..engine.language import tr
from .options.breach import (
    breach_options,
    declare_corrections,
    declare_flood_outputs,
    read_flood_outputs,
    write_flood_layers,
)
from .options.pricing import declare_pricing, pricing_options
from .support.form import Form
from .support.job import Job
from .support.tool import Group, Tool


class BreachTool(Tool):
    tool_id = "breach"
    tool_group = Group.FLOOD

    def title(self) -> str:
        return tr("Breach floods and damage")

    def help(self) -> tuple[str, str, str]:
        return (
            tr(
                "Simulates the flood from each dam's breach and prices it. The maps hold the worst single "
                "breach in each cell; the study folder holds each dam's own."
            ),
            tr(
                "Dams with a height (height_m) and a storage (volume_m3), and a DEM that reaches well "
                "downstream. Damage also needs land use and e-Stat statistics."
            ),
            tr(
                "The pond is full, breaches at once and empties, with no added rain. The water starts at the "
                "embankment's toe, which is found in the DEM: check the breach points. The DEM knows no "
                "culverts, so draw the ones that matter as terrain edits."
            ),
        )

    def declare(self, form: Form) -> None:
        form.dams()
        form.dem()
        form.landuse(optional=True)
        form.estat(optional=True)
        declare_corrections(form)
        form.options(breach_options())
        declare_pricing(form)
        form.table_output("OUTPUT", tr("Dams with flood and damage"))
        declare_flood_outputs(form, with_risk=False)

    def execute(self, job: Job) -> None:
        from ..engine.study.breaching.breach import breach_dams
        from ..engine.study.breaching.breach_plan import BreachInputs, open_pricer

        dams, dem, landuse, pricer = job.dams(), job.raster("DEM"), job.optional_landuse(), None
        if statistics := job.tables("ESTAT"):
            if landuse is None:
                raise InputError(tr("Damage needs land use as well as statistics. Choose a land-use layer."))
            pricing, prices = job.options(pricing_options()), job.optional_table("PRICES")
            pricer = open_pricer(dams, landuse, statistics, pricing, prices, job.progress)
        corrections = job.optional_table("BREACH_POINTS"), job.optional_table("TERRAIN_EDITS")
        inputs = BreachInputs(dem, landuse, pricer, *corrections)
        outputs = read_flood_outputs(job, is_priced=pricer is not None)
        run = breach_dams(dams, inputs, job.options(breach_options()), outputs, job.progress)
        write_flood_layers(job, run)
        job.write_dams(run.dams(), "dams")
