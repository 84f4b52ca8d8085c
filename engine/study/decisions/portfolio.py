"""The assessed dams as a risk model whose inputs can be varied."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ...dam import Dam
from ...decision.ranges import Ranges
from ...decision.ranking import shared_ranks
from ...decision.risk_model import RiskModel, capacity_share
from ...errors import DamError, InputError
from ...language import tr
from ...notes import Note, assumed
from ...progress import Progress
from ..dam_table import DamResult, DamTable
from ..hydrology.overflow_settings import Method, OverflowSettings
from ..modes import GIVEN, LIQUEFACTION, OVERFLOW, SEISMIC, SLIP, Basis, DamRisk, read_risks

# Q10 / Q200 where the layer does not tell; Shibata et al. (2021) have 0.57 to 0.72.
USUAL_GROWTH = 0.63
_LEAST_PROBABILITY = 1e-300
_SAMPLED_METHODS = (Method.MONTE_CARLO.value, Method.EROSION.value)


@dataclass(frozen=True)
class Portfolio:
    """`indexes` gives the row of each of the model's dams; the other sequences follow the model too.

    The dams are in order of id, so that sorting the layer does not change the random draws.
    """

    indexes: Sequence[int]
    risks: Sequence[DamRisk]
    ranks: Sequence[int]
    notes: Sequence[list[Note]]
    model: RiskModel
    errors: Mapping[int, DamError]

    @classmethod
    def read(cls, dams: DamTable, ranges: Ranges, progress: Progress) -> Portfolio:
        risks, errors = read_risks(dams, progress)
        floors = [
            risk.modes.shown[OVERFLOW]
            for risk in risks.values()
            if risk.modes.bases.get(OVERFLOW) is Basis.FLOOR
        ]
        floor = min(floors, default=1 / OverflowSettings().floor_yr)
        stations: dict[str, int] = {}
        rows, notes = {}, {}
        for index in sorted(risks, key=lambda index: dams.dams[index].dam_id):
            progress.check_cancelled()
            dam = dams.dams[index]
            station = stations.setdefault(dam.text("rain_stn") or dam.text("station"), len(stations))
            try:
                overflow, notes[index] = _overflow_terms(dam, risks[index], floor, ranges)
                rows[index] = {**overflow, **_other_terms(risks[index]), "station": station}
            except DamError as error:
                errors[index] = error
        if not rows:
            raise InputError(str(errors[0]))
        kept = [risks[index] for index in rows]
        ranks = shared_ranks([risk.risk_jpy for risk in kept]).tolist()
        return cls(
            list(rows), kept, ranks, list(notes.values()), RiskModel.from_rows(list(rows.values())), errors
        )

    def in_table_order(self, results: Sequence[DamResult]) -> list[DamResult]:
        """Put the model's results back in their rows, among the dams that have no risk."""
        by_index = dict(zip(self.indexes, results))
        by_index.update({index: DamResult.failure(error) for index, error in self.errors.items()})
        return [by_index[index] for index in range(len(by_index))]


def _overflow_terms(
    dam: Dam, risk: DamRisk, floor: float, ranges: Ranges
) -> tuple[dict[str, float], list[Note]]:
    modes, notes = risk.modes, []
    # A probability of the user's own that stands for an unknown spillway is an overflow probability.
    if OVERFLOW not in modes.shown and not modes.spillway_unknown:
        unused = dict.fromkeys(("has_overflow", "capacity_log_sd", "overflow_floor"), 0.0)
        return {**unused, "growth": USUAL_GROWTH, "capacity": 1.0, "capacity_median": 1.0}, []
    frequent_m3s, design_m3s = dam.size("q10_m3s"), dam.size("q200_m3s")
    if frequent_m3s and design_m3s and frequent_m3s < design_m3s:
        growth = frequent_m3s / design_m3s
    else:
        growth = USUAL_GROWTH
        text = tr("The 10-year flood is assumed to be {share:.0%} of the 200-year flood.")
        notes.append(assumed(text.format(share=growth)))
    terms = {"has_overflow": 1.0, "growth": growth}
    if dam.text("over_meth") in _SAMPLED_METHODS:
        floor = 0.0
    if modes.spillway_unknown:
        notes.append(assumed(tr("The unknown spillway is given a wide range of capacities.")))
        median, log_sd = ranges.unknown_spillway_share, math.log(ranges.unknown_spillway_factor)
        capacity = min(capacity_share(1.0, growth), 0.0)
    else:
        shown, unfloored = modes.shown[OVERFLOW], modes.unfloored[OVERFLOW]
        # Without its unfloored value, a dam at a limit is only known to be at least that safe.
        capacity = median = _capacity(dam, unfloored or shown, growth, design_m3s)
        from_width = dam.size("cap_m3s") is not None and dam.size("spill_m3s") is None
        log_sd = math.log(ranges.spillway_from_width_factor) if from_width else 0.0
        floor = shown if modes.bases[OVERFLOW] is Basis.FLOOR else min(floor, shown)
    terms |= {"capacity": capacity, "capacity_median": median, "capacity_log_sd": log_sd}
    return terms | {"overflow_floor": floor}, notes


def _capacity(dam: Dam, probability: float, growth: float, design_m3s: float | None) -> float:
    share = capacity_share(max(probability, _LEAST_PROBABILITY), growth)
    capacity_m3s = dam.size("cap_m3s")
    if probability >= 1 and capacity_m3s and design_m3s:  # the probability no longer tells how small it is
        return min(share, capacity_m3s / design_m3s)
    return share


def _other_terms(risk: DamRisk) -> dict[str, float]:
    modes = risk.modes
    rain = [mode for mode in (SLIP, GIVEN) if modes.bases.get(mode, Basis.UNKNOWN) is not Basis.UNKNOWN]
    return {
        "other_rain": max((modes.unfloored[mode] for mode in rain), default=0.0),
        "other_rain_floor": max(
            (modes.shown[mode] for mode in rain if modes.bases[mode] is Basis.FLOOR), default=0.0
        ),
        "earthquake": max(modes.shown.get(mode, 0.0) for mode in (LIQUEFACTION, SEISMIC)),
        "damage_jpy": risk.damage_jpy,
    }
