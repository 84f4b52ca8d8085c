"""When a breach flood has run long enough."""

from __future__ import annotations

SHORTEST_S = 3600.0
LONGEST_S = 6 * 3600.0
# The flood is over once the area that has been deeper than this grows by less than 1 % in ten minutes.
DEPTH_M = 0.1
_GROWTH = 0.01
_WINDOW_S = 600.0
_CHECK_EVERY_S = 60.0


class StoppingRule:
    """Run for an hour, and then until the sources are empty and the flood has stopped spreading."""

    def __init__(self, sources_empty_s: float) -> None:
        self.earliest_s = min(max(SHORTEST_S, sources_empty_s), LONGEST_S)
        self.next_check_s = SHORTEST_S - _WINDOW_S
        self.cut_short = False
        self._sources_empty_s = sources_empty_s
        self._areas: dict[float, float] = {}

    def is_over(self, deep_area: float) -> bool:
        """Take the area deeper than `DEPTH_M` at `next_check_s`, in any unit, and schedule the next check."""
        now_s = self.next_check_s
        self.next_check_s += _CHECK_EVERY_S
        self._areas[now_s] = deep_area
        earlier = self._areas.get(now_s - _WINDOW_S)
        if earlier is None:
            return False
        spreading = deep_area > earlier and deep_area - earlier >= _GROWTH * earlier
        if now_s >= self._sources_empty_s and not spreading:
            return True
        self.cut_short = now_s >= LONGEST_S
        return self.cut_short
