"""Ranking without simulating every dam, for a computer on which that would take too long."""

from __future__ import annotations

from collections.abc import Sequence

from ..gis.raster import Raster
from ..language import tr
from ..progress import Part, Progress, Silent
from .assess_settings import AssessSettings
from .breaching.breach import BreachRun
from .dam_table import DamTable
from .decisions.rank import rank_dams
from .losses.pricing import Pricer
from .modes import Basis
from .prediction.responsesurface import predict_damage
from .prediction.surface_factors import derive_factors


def screen(
    run: BreachRun,
    dams: DamTable,
    dem: Raster,
    pricer: Pricer,
    probabilities: Sequence[float | None],
    settings: AssessSettings,
    progress: Progress,
) -> DamTable:
    """Simulate a well-spread sample, predict the rest, and simulate the top until none of it is predicted."""
    factors = derive_factors(dams, dem, pricer.exposure, settings.surface, Part(progress, 0, 0.1))
    chosen, start, end = factors.spread_sample(settings.screening_sample), 0.1, 0.4
    while chosen:
        run.simulate(chosen, Part(progress, start, end), probabilities)
        predicted = predict_damage(run.dams(dams), factors, Silent(progress)).dams
        leading = _leading(rank_dams(predicted, None, Silent(progress)), settings.screening_top)
        chosen = [index for index in leading if not run.is_simulated(index)]
        # The number of rounds is not known beforehand, and each is shorter than the last.
        start, end = end, end + 0.7 * (1 - end)
    # A dam that the surface cannot predict is simulated rather than left without a rank.
    rows = predict_damage(run.dams(dams), factors, Silent(progress)).dams.table.rows
    unpredicted = [index for index, row in enumerate(rows) if row["damage_jpy"] is None]
    run.simulate(unpredicted, Part(progress, start, 1), probabilities)
    progress.info(
        tr("Screening simulated {count:,} of {total:,} dams. The maps show only those.").format(
            count=sum(map(run.is_simulated, range(len(rows)))), total=len(rows)
        )
    )
    return predict_damage(run.dams(dams), factors, progress).dams


def _leading(dams: DamTable, count: int) -> set[int]:
    """Return the top of the whole list, and the top of it without the unknown spillways that crowd it."""
    rows = dams.table.rows
    order = sorted(
        (index for index, row in enumerate(rows) if row["rank"]), key=lambda index: rows[index]["rank"]
    )
    known = [index for index in order if rows[index]["p_basis"] != Basis.UNKNOWN.value]
    return {*order[:count], *known[:count]}
