"""Price a flood."""

from __future__ import annotations

from ..engine.language import tr
from .options.pricing import declare_pricing, pricing_options
from .support.form import Form
from .support.job import Job
from .support.tool import Group, Tool

_MAPS = {"DAMAGE": "total", "RESIDENTIAL": "residential", "BUSINESS": "business", "FARM": "farm"}


class Damage(Tool):
    tool_id = "damage"
    tool_group = Group.FLOOD

    def title(self) -> str:
        return tr("Damage from a flood")

    def help(self) -> tuple[str, str, str]:
        return (
            tr("Prices a flood's damage to homes, business and farms, by cell and by term."),
            tr("A raster of depths in metres, land use, and statistics of households and business."),
            tr(
                "Households and workplaces are spread over the building land of their statistics cell. "
                "Some prices are defaults that were not checked against a source; the report lists them, "
                "and your own table can replace any. Lives, roads and the dam itself are not counted."
            ),
        )

    def declare(self, form: Form) -> None:
        form.raster("DEPTH", tr("Flood depth (m)"))
        form.landuse()
        form.estat()
        declare_pricing(form)
        form.raster(
            "SEDIMENT",
            tr("Map of the deposit's depth (m)"),
            optional=True,
            help=tr("Where it is above 0, the rates for sediment apply."),
            advanced=True,
        )
        form.raster_output("DAMAGE", tr("Damage (JPY a cell)"))
        form.table_output("BREAKDOWN", tr("Damage by term"), optional=True)
        form.report_output()
        form.raster_output("RESIDENTIAL", tr("Damage to homes (JPY a cell)"), by_default=False)
        form.raster_output("BUSINESS", tr("Damage to business (JPY a cell)"), by_default=False)
        form.raster_output("FARM", tr("Damage to farms (JPY a cell)"), by_default=False)
        form.number_output("TOTAL_JPY", tr("Damage (JPY)"))
        form.number_output("HOUSEHOLDS", tr("Households flooded"))
        form.number_output("HH_FLOOR", tr("Households flooded above floor level"))
        form.number_output("PEOPLE", tr("People in the flood"))
        form.number_output("PARTIAL", tr("1 if the total is partial"))

    def execute(self, job: Job) -> None:
        from ..engine.progress import Part
        from ..engine.report.damage import write_damage_report
        from ..engine.report.numbers import format_jpy
        from ..engine.study.losses.damage import breakdown, price_raster
        from ..engine.study.losses.pricing import Pricer

        depth, progress = job.raster("DEPTH"), job.progress
        depth.require_crs()
        sediment = job.raster("SEDIMENT") if job.has("SEDIMENT") else None
        maps = {name: path for key, name in _MAPS.items() if (path := job.raster_path(key, "damage"))}
        settings, prices = job.options(pricing_options()), job.optional_table("PRICES")
        pricer = Pricer.open(
            job.landuse(), job.tables("ESTAT"), settings, prices, None, Part(progress, 0, 0.3)
        )
        flood = price_raster(depth, pricer, maps, sediment, Part(progress, 0.3, 1))

        job.write_table("BREAKDOWN", breakdown(flood))
        basis = pricer.basis(flood.tally.prefectures)
        if sediment is not None:
            basis.insert(3, (tr("Map of the deposit's depth (m)"), sediment.name))
        if report := job.output_path("REPORT"):
            write_damage_report(report, depth.name, flood, basis)
        for name, value in basis[:3]:
            progress.info(f"{name}: {value}")
        for note in flood.notes:
            (progress.warn if note.status else progress.info)(note.text)
        progress.info(f"{tr('Damage')}: {format_jpy(flood.total_jpy)}")
        job.results.update(
            TOTAL_JPY=flood.total_jpy,
            HOUSEHOLDS=flood.households,
            HH_FLOOR=flood.hh_floor,
            PEOPLE=flood.people,
            PARTIAL=int(flood.partial),
        )
