"""The options of the ranking."""

from __future__ import annotations

from ...engine.language import tr
from ...engine.study.decisions.rank_settings import RankSettings
from ..support.options import OptionSet, Switch


def rank_options() -> OptionSet[RankSettings]:
    return OptionSet(
        RankSettings(),
        [
            Switch(
                "RANK_UNKNOWN",
                "rank_unknown",
                tr("Rank dams with an unknown spillway too"),
                help=tr("Their probability is taken as 1, so they tend to fill the top of the list."),
            )
        ],
    )
