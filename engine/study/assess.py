"""The main job: probabilities, breach floods and the ranking, from the same calls as the single tools."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from ..errors import DamError
from ..gis.raster import Raster
from ..language import tr
from ..progress import LOGGED, Part, Progress
from ..table import Table
from .assess_settings import AssessSettings
from .breaching.breach import BreachOutputs, BreachRun
from .breaching.breach_plan import BreachInputs, open_pricer
from .dam_table import DamTable
from .decisions.rank import rank_dams
from .earthquake.bin_tables import DamageMatrices
from .earthquake.hazard import Hazard
from .earthquake.liquefaction import assess_liquefaction
from .earthquake.liquefiable import NO_EVIDENCE, SoilEvidence
from .earthquake.seismic import SeismicInputs, assess_seismic
from .fields import all_steps
from .ground.landuse import LandUse
from .hydrology.catchment import derive_catchments
from .hydrology.overflow import assess_overflow, check_overflow_inputs
from .hydrology.rainfall import Rainfall
from .modes import MODE_FIELDS, ModeReader
from .screening import screen
from .stability.slip import assess_slip
from .stability.surveyed_sections import Surveys
from .store.folder import Study


@dataclass(frozen=True)
class AssessInputs:
    dams: DamTable
    dem: Raster
    landuse: LandUse
    statistics: Sequence[Table]
    rainfall: Rainfall
    hazard: Hazard | None = None
    evidence: SoilEvidence = NO_EVIDENCE
    sections: Table | None = None
    damage_matrix: Table | None = None
    prices: Table | None = None
    breach_points: Table | None = None
    terrain_edits: Table | None = None


@dataclass(frozen=True)
class Assessment:
    dams: DamTable
    run: BreachRun


def assess_dams(
    inputs: AssessInputs,
    settings: AssessSettings,
    outputs: BreachOutputs,
    report: Path | None = None,
    progress: Progress = LOGGED,
) -> Assessment:
    """Every input is opened and checked before the first long step."""
    check_overflow_inputs(inputs.rainfall, settings.overflow)
    pricer = open_pricer(
        inputs.dams,
        inputs.landuse,
        inputs.statistics,
        settings.pricing,
        inputs.prices,
        Part(progress, 0, 0.02),
    )
    breach_inputs = BreachInputs(
        inputs.dem, inputs.landuse, pricer, inputs.breach_points, inputs.terrain_edits
    )
    with BreachRun(inputs.dams, breach_inputs, settings.breach, outputs, progress) as run:
        dams, cautions = _failure_probabilities(inputs, settings, Part(progress, 0.02, 0.2))
        cautions = [*cautions, *_set_aside_cautions(inputs.dams, dams, progress)]
        probabilities = _joined_probabilities(run.dams(dams))

        floods = Part(progress, 0.2, 0.93)
        floods.report(0, tr("Simulating the breaches"))
        if settings.screening and len(dams.table) > settings.screening_sample:
            dams = screen(run, dams, inputs.dem, pricer, probabilities, settings, floods)
        else:
            run.simulate(range(len(dams.table)), floods, probabilities)
            dams = run.dams(dams)
        dams = _with_every_mode(rank_dams(dams, settings.rank, Part(progress, 0.93, 0.94)))
        run.finish(Part(progress, 0.94, 0.96))

        if report is not None:
            from ..report.assessment import write_assessment_report

            progress.report(0.96, tr("Writing the report"))
            write_assessment_report(
                report, dams, Study(run.folder), inputs, settings, cautions, Part(progress, 0.96, 1)
            )
    return Assessment(dams, run)


def _failure_probabilities(
    inputs: AssessInputs, settings: AssessSettings, progress: Progress
) -> tuple[DamTable, Sequence[str]]:
    """Run each failure mode that the data allows. Also return what the report must say of them all."""
    dams, rainfall, hazard = inputs.dams.before("catchment"), inputs.rainfall, inputs.hazard
    surveys = None if inputs.sections is None else Surveys(inputs.sections)
    matrices = None if inputs.damage_matrix is None else DamageMatrices(inputs.damage_matrix)

    if _count_with(dams, "catch_km2") < len(dams.table) or _count_with(inputs.dams, "catch_dem"):
        progress.report(0, tr("Deriving catchments"))
        only_missing = replace(settings.catchment, only_missing=True)
        dams = derive_catchments(
            inputs.dams, inputs.dem, inputs.landuse, only_missing, Part(progress, 0, 0.3), rainfall
        ).dams
    progress.report(0.3, tr("Assessing overflow"))
    dams = assess_overflow(dams, rainfall, settings.overflow, Part(progress, 0.3, 0.4))
    if (
        settings.slip.use_default_soil
        or surveys is not None
        or _count_with(dams, "c_kpa")
        or _count_with(dams, "phi_deg")
    ):
        progress.report(0.4, tr("Assessing slip"))
        dams = assess_slip(dams, rainfall, settings.slip, Part(progress, 0.4, 0.8), surveys).dams

    has_shaking = hazard is not None or settings.liquefaction.pga_g or _count_with(dams, "pga_g")
    # Without a settlement, liquefaction gives no probability of failure.
    if has_shaking and (inputs.evidence.settlement or _count_with(dams, "settle_m")):
        progress.report(0.8, tr("Assessing earthquakes"))
        lenient = replace(settings.liquefaction, skip_without_shaking=True)
        dams = assess_liquefaction(dams, hazard, lenient, Part(progress, 0.8, 0.85), inputs.evidence).dams
    if hazard is not None:
        progress.report(0.85, tr("Assessing earthquakes"))
        extras = SeismicInputs(inputs.evidence, surveys, matrices)
        result = assess_seismic(dams, hazard, settings.seismic, Part(progress, 0.85, 1), extras)
        return result.dams, result.cautions
    if matrices is not None:
        progress.warn(tr("The damage matrix is not used, because no seismic hazard is given."))
    return dams, ()


def _set_aside_cautions(given: DamTable, assessed: DamTable, progress: Progress) -> list[str]:
    """Say which of the user's own probabilities a step has replaced, since they no longer count."""
    text = tr("Your own {field} is kept as {column}, but is not used in the ranking.")
    cautions = [
        text.format(field=field, column=column)
        for field in MODE_FIELDS.values()
        if (column := assessed.users_column(field)) not in (None, given.users_column(field))
    ]
    for caution in cautions:
        progress.warn(caution)
    return cautions


def _count_with(dams: DamTable, field: str) -> int:
    """Count the dams that give a field. An unreadable cell counts, so that its own step reports it."""
    count = 0
    for dam in dams.dams:
        try:
            count += dam.size(field) is not None
        except DamError:
            count += 1
    return count


def _joined_probabilities(dams: DamTable) -> list[float | None]:
    reader = ModeReader(dams)
    probabilities: list[float | None] = []
    for dam in dams.dams:
        try:
            probabilities.append(reader.read(dam).p_fail)
        except DamError:
            probabilities.append(None)
    return probabilities


def _with_every_mode(dams: DamTable) -> DamTable:
    """Add NULL fields for the modes that did not run, so that scripts always find them."""
    table, steps = dams.table, all_steps()
    always = (*MODE_FIELDS.values(), "fs_min", "p_trigger")
    results = (result for mode in MODE_FIELDS for result in steps[mode].fields if result.name in always)
    absent = {result.name: result.alias for result in results if table.find(result.name) is None}
    columns: dict[str, type] = {}
    for column, kind in table.columns.items():
        if column == "p_fail":
            columns |= dict.fromkeys(absent, float)
        columns[column] = kind
    rows = [{**row, **dict.fromkeys(absent)} for row in table.rows]
    return replace(
        dams, table=replace(table, columns=columns, rows=rows, aliases={**table.aliases, **absent})
    )
