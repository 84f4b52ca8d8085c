"""`flood`: any water on any DEM."""

from __future__ import annotations

from ..engine.language import tr
from ..engine.progress import Part
from ..engine.study.single_flood.flood_settings import FloodSettings
from .options.common import threads_option
from .support import compat
from .support.form import Form
from .support.job import Job
from .support.options import Choice, Number, OptionSet
from .support.tool import Group, Tool


def _options() -> OptionSet[FloodSettings]:
    return OptionSet(
        FloodSettings(),
        [
            Number("MANNING", "manning_n", tr("Roughness (Manning's n)"), 0, 1, advanced=False),
            Number("DURATION", "duration_s", tr("Duration (s)"), 0.001, 1e8, advanced=False),
            Choice(
                "BOUNDARY",
                "open_boundary",
                tr("Edge of the DEM"),
                [(True, tr("Open: water flows out")), (False, tr("Closed: a wall"))],
                help=tr("This also applies to nodata that is joined to the edge."),
                advanced=False,
            ),
            Number("ARRIVAL_DEPTH", "arrival_depth_m", tr("Depth that counts as arrival (m)"), 0.0001, 1000),
            Number("MIN_DEPTH", "min_depth_m", tr("Least depth that counts as flooded (m)"), 0.0001, 1000),
            Number(
                "GAUGE_INTERVAL",
                "gauge_interval_s",
                tr("Gauge interval (s)"),
                0.001,
                help=tr("Leave empty for some hundreds of readings."),
            ),
            Number(
                "CELL_SIZE",
                "cell_m",
                tr("Cell size (m)"),
                0.01,
                10_000,
                help=tr("Leave empty for the DEM's own resolution."),
            ),
            threads_option(),
            Number(
                "MAX_CELLS",
                "max_cells",
                tr("Limit of cells in memory"),
                10_000,
                integer=True,
                help=tr("A million cells take about 150 MB."),
            ),
            Number("MAX_STEPS", "max_steps", tr("Limit of time steps"), 1, integer=True),
        ],
    )


class FloodTool(Tool):
    tool_id = "flood"
    tool_group = Group.FLOOD

    def title(self) -> str:
        return tr("Simulate a flood")

    def help(self) -> tuple[str, str, str]:
        return (
            tr(
                "Lets water flow over a DEM, and maps its greatest depth and speed and when it arrives. "
                "Use it for your own scenario; for dam breaches, the breach tool sets everything up."
            ),
            tr(
                "A DEM, and water: a raster of depth at the start, or inflow points with a hydrograph table "
                "(time_s, q_m3s). Each point receives the whole hydrograph. Gauge points are optional."
            ),
            tr(
                "Water starts at rest and does not soak in. Buildings and culverts exist only as the DEM "
                "shows them. Enclosed nodata is filled level with its lowest bank. "
                "A DEM with no CRS is taken to be in metres."
            ),
        )

    def declare(self, form: Form) -> None:
        form.dem()
        form.raster("INITIAL_DEPTH", tr("Water depth at the start (m)"), optional=True)
        form.table("INFLOWS", tr("Inflow points"), [compat.POINTS], optional=True)
        form.table(
            "HYDROGRAPH",
            tr("Hydrograph (time_s, q_m3s)"),
            optional=True,
            help=tr("The discharge at each inflow point: linear between rows, and zero after the last."),
        )
        form.options(_options())
        form.table("GAUGES", tr("Gauge points"), [compat.POINTS], optional=True)
        form.raster(
            "ROUGHNESS",
            tr("Roughness by cell (Manning's n)"),
            optional=True,
            help=tr("Where this raster has no value, the single roughness applies."),
            advanced=True,
        )
        form.raster_output("DEPTH", tr("Greatest depth (m)"))
        form.raster_output("VELOCITY", tr("Greatest speed (m/s)"))
        form.raster_output("ARRIVAL", tr("Arrival time (s)"))
        form.raster_output("FINAL_DEPTH", tr("Depth at the end (m)"), by_default=False)
        form.table_output("SERIES", tr("Series at the gauges"), optional=True, by_default=False)
        form.number_output("MASS_ERROR", tr("Error of the volume balance (share)"))
        form.number_output("CELL_UPDATES", tr("Cell updates"))
        form.number_output("SOLVER_SECONDS", tr("Time spent stepping (s)"))
        form.number_output("SUPPLIED_M3", tr("Water supplied (m³)"))
        form.number_output("OUTFLOW_M3", tr("Water that left the DEM (m³)"))

    def execute(self, job: Job) -> None:
        from ..engine.study.single_flood.flood import Flood, FloodLayers, run_flood

        layers = FloodLayers(
            dem=job.raster("DEM"),
            initial_depth=job.raster("INITIAL_DEPTH") if job.has("INITIAL_DEPTH") else None,
            inflows=job.optional_table("INFLOWS"),
            hydrograph=job.optional_table("HYDROGRAPH"),
            gauges=job.optional_table("GAUGES"),
            roughness=job.raster("ROUGHNESS") if job.has("ROUGHNESS") else None,
        )
        if job.has("GAUGES") != job.has("SERIES"):
            job.progress.warn(tr("A series needs both gauge points and the series output."))
        rasters = [
            (job.raster_path("DEPTH", "depth"), Flood.depth_m),
            (job.raster_path("VELOCITY", "velocity"), Flood.speed_ms),
            (job.raster_path("ARRIVAL", "arrival"), Flood.arrival_s),
            (job.raster_path("FINAL_DEPTH", "depth"), Flood.final_depth_m),
        ]
        flood = run_flood(layers, job.options(_options()), Part(job.progress, 0, 0.92))
        # An output may replace an input, which Windows refuses while that is open.
        job.resources.close()
        for number, (path, values) in enumerate(rasters):
            if path is not None:
                flood.write(
                    path, values(flood), Part(job.progress, 0.92 + 0.02 * number, 0.94 + 0.02 * number)
                )
        job.write_table("SERIES", flood.series())
        result = flood.result
        job.results.update(
            MASS_ERROR=result.mass_error,
            CELL_UPDATES=result.cell_updates,
            SOLVER_SECONDS=result.solver_seconds,
            SUPPLIED_M3=result.supplied_m3,
            OUTFLOW_M3=result.outflow_m3,
        )
