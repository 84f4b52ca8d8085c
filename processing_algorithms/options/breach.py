"""The inputs, options and outputs of the breach simulation, which `breach` and `assess` share."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingUtils

from ...engine.language import tr
from ...engine.study.breaching.breach_settings import BreachSettings, peak_formula_labels, shape_labels
from ..support import compat
from ..support.form import Form
from ..support.job import Job
from ..support.options import Choice, Number, OptionSet, Switch, Text
from .common import threads_option

if TYPE_CHECKING:
    from ...engine.study.breaching.breach import BreachOutputs, BreachRun


def breach_options() -> OptionSet[BreachSettings]:
    return OptionSet(
        BreachSettings(),
        [
            Number(
                "CELL_SIZE",
                "cell_m",
                tr("Cell size (m)"),
                0,
                500,
                help=tr(
                    "Empty takes the DEM's own resolution, at least 5 m. "
                    "Half the size takes about eight times as long."
                ),
                advanced=False,
            ),
            Switch(
                "CASCADE",
                "cascade",
                tr("Ponds in series fail together"),
                tr("A pond that the flood reaches breaches too, with the upper storage added to its own."),
            ),
            Choice("PEAK_FORMULA", "peak_formula", tr("Peak outflow formula"), peak_formula_labels()),
            Number("PEAK_FACTOR", "peak_factor", tr("Factor on the peak outflow"), 0.01, 100),
            Choice("HYDROGRAPH_SHAPE", "shape", tr("Hydrograph shape"), shape_labels()),
            Number("MANNING", "manning_n", tr("Manning's n (s/m^(1/3))"), 0.005, 1),
            Switch("MANNING_BY_LANDUSE", "manning_by_landuse", tr("Take Manning's n from the land use")),
            Number(
                "SEA_LEVEL",
                "sea_level_m",
                tr("Sea level (m)"),
                help=tr(
                    "Ground at or below it is sea, and lets water out. The land use's sea needs no setting."
                ),
            ),
            Number(
                "DURATION",
                "duration_s",
                tr("Simulated time (s)"),
                0,
                help=tr("Empty runs each flood until it stops growing: at least one hour and at most six."),
            ),
            Number("WALKING_SLOW", "walking_slow_ms", tr("Walking difficulty: lower speed limit (m/s)"), 0),
            Number("WALKING_FAST", "walking_fast_ms", tr("Walking difficulty: upper speed limit (m/s)"), 0),
            Number(
                "MAX_CELLS",
                "max_cells",
                tr("Most cells in one flood"),
                1,
                integer=True,
                help=tr("A flood that needs more fails. A cell takes about 75 bytes of memory."),
            ),
            Number("MAX_STEPS", "max_steps", tr("Most time steps in one flood"), 1, integer=True),
            threads_option(),
            Text(
                "SCHEDULER",
                "scheduler",
                tr("Dask scheduler address"),
                tr("Runs the floods on a cluster that you trust. Leave it empty to use this computer."),
            ),
        ],
    )


def declare_corrections(form: Form) -> None:
    form.table(
        "BREACH_POINTS",
        tr("Corrected breach points"),
        [compat.POINTS],
        optional=True,
        help=tr(
            "Points with a dam_id, at the embankment's downstream toe. Start from the breach points output."
        ),
        advanced=True,
    )
    form.table(
        "TERRAIN_EDITS",
        tr("Terrain edits (culverts and walls)"),
        [compat.LINES],
        optional=True,
        help=tr(
            "A bare line is a culvert, cut between its ends. Optional fields: action (cut or raise), "
            "width_m, and height_m or level_m."
        ),
        advanced=True,
    )


def declare_flood_outputs(form: Form, with_risk: bool) -> None:
    form.raster_output("DEPTH", tr("Greatest depth (m)"))
    form.raster_output("DAMAGE", tr("Damage (JPY a cell)"))
    if with_risk:
        form.raster_output("RISK", tr("Yearly risk (JPY a cell)"))
    form.raster_output("ARRIVAL", tr("Arrival time (s)"), by_default=False)
    form.raster_output("VELOCITY", tr("Greatest speed (m/s)"), by_default=False)
    form.raster_output("WALKING", tr("Walking difficulty"), by_default=False)
    form.table_output(
        "EXTENTS", tr("Flood extents"), compat.POLYGONS, optional=True, by_default=not with_risk
    )
    form.table_output("BREACH_SITES", tr("Breach points"), compat.POINTS, optional=True)
    form.folder_output(
        "STUDY",
        tr("Study folder"),
        optional=True,
        help=tr(
            "Keeps each dam's flood. Choose the same folder next time, and only what changed is simulated."
        ),
    )


def read_flood_outputs(job: Job, is_priced: bool) -> BreachOutputs:
    from ...engine.study.breaching.breach import BreachOutputs
    from ...engine.study.breaching.breach_maps import FloodMap

    kinds = [kind for kind in FloodMap if job.tool.parameterDefinition(kind.name) is not None]
    if not is_priced:
        kinds.remove(FloodMap.DAMAGE)
        job.leave_out("DAMAGE")
    study = job.output_path("STUDY")
    if study is None or Path(QgsProcessingUtils.tempFolder()) in study.parents:
        job.progress.info(tr("The floods will not be kept. For a long run, choose a study folder."))
    maps = {kind: path for kind in kinds if (path := job.raster_path(kind.name, kind.value))}
    return BreachOutputs(study, maps, job.has("EXTENTS"))


def write_flood_layers(job: Job, run: BreachRun) -> None:
    job.write_table("EXTENTS", run.extents(), "extents", if_empty="MultiPolygon")
    job.write_table("BREACH_SITES", run.breach_points(), "breach_points")
