"""A dam's liquefiable layer and what follows if it liquefies, from whatever is known of its soil."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...bounds import cell_within, field_within, required_rows, rising_cells, row_error
from ...cells import fold
from ...dam import Dam
from ...errors import DamError
from ...failure.erosion import Floats, Values
from ...failure.liquefaction import (
    ANY_OVERTOPPING,
    BreachResponse,
    SettlementCurve,
    SoilLayer,
    residual_strength_ratio,
    trigger_probability,
)
from ...formats.boring import BoringLog
from ...language import tr
from ...notes import Note, assumed
from ...table import Table
from ..hydrology.pond import read_freeboard_m
from .boring_check import BoringLogs
from .quake_settings import LiquefactionSettings

_HIGHEST_DAM_M = 200.0
_COLLAR_TOLERANCE_M = 1.0


@dataclass(frozen=True)
class SoilEvidence:
    """The optional inputs that both earthquake tools share."""

    logs: Sequence[BoringLog] = ()
    settlement: SettlementCurve | None = None
    response: BreachResponse | None = None


NO_EVIDENCE = SoilEvidence()


def read_settlement_curve(table: Table) -> SettlementCurve:
    strength_column, settlement_column = table.require("sr_ratio", "sr_kpa"), table.require("s_over_h")
    in_kpa = fold(strength_column) == "sr_kpa"
    rows = sorted(required_rows(table), key=lambda row: table.required_number(row, strength_column))
    strengths = rising_cells(table, rows, strength_column, 0, 1e4 if in_kpa else 2)
    settlements = tuple(cell_within(table, row, settlement_column, 0, 1) for row in rows)
    for row, value, previous in zip(rows[1:], settlements[1:], settlements):
        if value > previous:
            raise row_error(table, row, tr("A stronger soil cannot settle more. Correct the row."))
    return SettlementCurve(strengths, settlements, in_kpa)


def read_breach_response(table: Table) -> BreachResponse:
    depth_column, p_column = table.require("overtopping_depth_m"), table.require("p_fail")
    rows = required_rows(table)
    depths_m = rising_cells(table, rows, depth_column, 0, 100)
    probabilities = tuple(cell_within(table, row, p_column, 0, 1) for row in rows)
    for row, value, previous in zip(rows[1:], probabilities[1:], probabilities):
        if value < previous:
            raise row_error(table, row, tr("Deeper water cannot make a breach less likely. Correct the row."))
    return BreachResponse(depths_m, probabilities)


def freeboard_of(dam: Dam, notes: list[Note]) -> float:
    """The register's freeboard, else the difference of its two elevations, else the usual one."""
    crest_m, water_m = dam.number("crest_el_m"), dam.number("water_el_m")
    if dam.size("freeboard") is not None or crest_m is None or water_m is None:
        return read_freeboard_m(dam, notes)
    freeboard_m = round(crest_m - water_m, 3)
    if not 0 < freeboard_m < (dam.size("height_m") or _HIGHEST_DAM_M):
        raise DamError(
            tr("water_el_m must lie between the dam's foot and crest_el_m. Correct it in the register.")
        )
    return freeboard_m


@dataclass(frozen=True)
class Liquefiable:
    layer: SoilLayer
    span_m: tuple[float, float]
    """The depths below the crest between which saturated soil liquefies along with `layer`."""
    crest_amplification: float
    strength_ratio: float
    settlement_m: float | None
    response: BreachResponse
    is_measured: bool
    """Whether N is the dam's own and not the default."""
    logs: Sequence[BoringLog]
    notes: Sequence[Note]

    def p_trigger(self, base_pga_g: Values, magnitude: Values) -> Floats:
        return trigger_probability(self.layer, self.crest_amplification * base_pga_g, magnitude)

    def overtopping_m(self, raise_m: float = 0.0) -> float | None:
        if self.settlement_m is None:
            return None
        return round(self.settlement_m - self.layer.water_depth_m - raise_m, 9)

    def p_breach(self, raise_m: float = 0.0) -> float | None:
        depth_m = self.overtopping_m(raise_m)
        return None if depth_m is None else self.response.at(depth_m)


class SoilReader:
    def __init__(self, dams: Sequence[Dam], settings: LiquefactionSettings, evidence: SoilEvidence) -> None:
        self._settings, self._curve = settings, evidence.settlement
        self.logs = BoringLogs(evidence.logs, dams, settings.boring_reach_m)
        graded = evidence.response or BreachResponse()
        self._response = ANY_OVERTOPPING if settings.breach_at_any_overtopping else graded

    def has_data_for(self, dam: Dam) -> bool:
        """Whether anything but defaults speaks of this dam's liquefaction."""
        own = (dam.number("spt_n"), dam.size("fs_res"), dam.number("settle_m"))
        if self._curve is not None or any(value is not None for value in own):
            return True
        return bool(self.logs.for_dam(dam)) and self.read(dam).is_measured

    def read(self, dam: Dam) -> Liquefiable:
        settings, logs = self._settings, self.logs.for_dam(dam)
        notes: list[Note] = []
        field_within(dam, "height_m", 0, _HIGHEST_DAM_M)
        height_m, freeboard_m = dam.required_size("height_m"), freeboard_of(dam, notes)
        own_n, own_fines = field_within(dam, "spt_n", 0, 300), field_within(dam, "fines_pct", 0, 100)
        own_depth_m = field_within(dam, "layer_m", 0, _HIGHEST_DAM_M) or None
        layer = SoilLayer(
            own_depth_m or round(settings.depth_over_height * height_m, 6),
            freeboard_m,
            settings.spt_n if own_n is None else own_n,
            settings.fines_pct if own_fines is None else own_fines,
            settings.moist_knm3,
            settings.saturated_knm3,
            settings.energy_factor,
        )
        logged = _loosest_layer(dam, logs, layer, notes) if own_n is None and logs else None
        layer, span_m = logged or (layer, (0.0, max(height_m, layer.depth_m + 0.5)))
        defaults = [
            f"{field} {value:g}"
            for field, value, is_default in (
                ("spt_n", layer.spt_n, own_n is None and not logged),
                ("fines_pct", layer.fines_pct, own_fines is None),
                ("layer_m", layer.depth_m, own_depth_m is None and not logged),
            )
            if is_default
        ]
        if defaults:
            notes.append(assumed(tr("Assumed: {values}.").format(values=", ".join(defaults))))
        if not layer.saturated:
            note = tr("The layer lies above full water, so it cannot liquefy. Deeper soil was not checked.")
            notes.append(assumed(note))
        friction_deg = field_within(dam, "phi_deg", 0, 60) or settings.friction_deg
        ratio = residual_strength_ratio(layer, friction_deg, settings.void_redistribution)
        settlement_m = field_within(dam, "settle_m", 0, 2 * height_m)
        if settlement_m is None and self._curve is not None:
            settlement_m = self._curve.settlement_m(height_m, ratio, layer.effective_stress_kpa)
        measured = own_n is not None or logged is not None
        return Liquefiable(
            layer,
            span_m,
            settings.crest_amplification,
            ratio,
            settlement_m,
            self._response,
            measured,
            logs,
            notes,
        )


def _loosest_layer(
    dam: Dam, logs: Sequence[BoringLog], layer: SoilLayer, notes: list[Note]
) -> tuple[SoilLayer, tuple[float, float]] | None:
    """The lowest N of sand or fill, at the middle of its stratum.

    Tests above full water are passed over: a loose dry top would hide a wet layer that does liquefy.
    """
    crest_m, freeboard_m = dam.number("crest_el_m"), layer.water_depth_m
    collars_m = [log.collar_elevation_m for log in logs]
    if crest_m is None or any(m is None or abs(m - crest_m) > _COLLAR_TOLERANCE_M for m in collars_m):
        notes.append(assumed(tr("The boring is taken to start at the crest.")))
    candidates = [
        (test.spt_n, stratum.top_m, stratum.bottom_m)
        for log in logs
        for test in log.tests
        if (stratum := log.stratum_at(test.depth_m))
        and stratum.kind in ("sand", "fill")
        and min(test.depth_m, stratum.bottom_m) > freeboard_m
    ]
    if not candidates:
        notes.append(assumed(tr("The boring log has no test in sand or fill below full water.")))
        return None
    spt_n, top_m, bottom_m = min(candidates)
    middle_m = (top_m + bottom_m) / 2
    depth_m = middle_m if middle_m > freeboard_m else (freeboard_m + bottom_m) / 2
    return replace(layer, depth_m=round(depth_m, 6), spt_n=spt_n), (top_m, bottom_m)
