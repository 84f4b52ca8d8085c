"""Risk and rank from each dam's failure probabilities and damage."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...decision.ranking import shared_ranks
from ...errors import DamError
from ...language import tr
from ...notes import Note, Status, assumed, failed
from ...progress import LOGGED, Progress, tracked
from ..dam_table import DamResult, DamTable
from ..modes import MODE_FIELDS, Basis, ModeReader, mode_label, read_damage_jpy
from .rank_settings import RankSettings


def rank_dams(dams: DamTable, settings: RankSettings | None = None, progress: Progress = LOGGED) -> DamTable:
    rank_unknown = (settings or RankSettings()).rank_unknown
    dams = dams.before("rank")
    reader = ModeReader(dams)
    results = [_risk(dams, index, reader) for index in tracked(range(len(dams.table)), progress)]
    ranked = []
    for index, result in enumerate(results):
        if "risk_jpy" not in result.values:
            continue
        if rank_unknown or result.values["p_basis"] != Basis.UNKNOWN.value:
            ranked.append(index)
        else:
            note = Note(tr("Dams with an unknown spillway were left out of the ranking."))
            results[index] = replace(result, notes=[*result.notes, note])
    ranks = shared_ranks([results[index].values["risk_jpy"] for index in ranked])
    for index, rank in zip(ranked, ranks.tolist()):
        results[index] = replace(results[index], values={**results[index].values, "rank": rank})
    return dams.with_results("rank", results)


def _risk(dams: DamTable, index: int, reader: ModeReader) -> DamResult:
    dam = dams.dams[index]
    values: dict[str, Any] = {}
    try:
        modes = reader.read(dam)
        values = {
            "p_fail": modes.p_fail,
            "mode": modes.dominant,
            "p_basis": modes.bases[modes.dominant].value,
        }
        values["risk_jpy"] = modes.p_fail * read_damage_jpy(dam)
    except DamError as error:
        return DamResult(values, [failed(str(error))])
    failures = {tool_id for tool_id, note in dams.notes(index) if note.status is Status.FAILED}
    text = tr("The risk may be higher, since one mode could not be assessed: {mode}.")
    missing = [mode for mode in MODE_FIELDS if mode in failures and mode not in modes.shown]
    return DamResult(values, [assumed(text.format(mode=mode_label(mode))) for mode in missing])
