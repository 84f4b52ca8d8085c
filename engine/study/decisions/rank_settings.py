"""Settings of the ranking."""

from dataclasses import dataclass


@dataclass(frozen=True)
class RankSettings:
    # Off, a dam whose probability rests on an unknown spillway keeps its risk but takes no rank.
    rank_unknown: bool = True
