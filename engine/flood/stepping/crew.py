"""The threads that help with one large flood."""

from __future__ import annotations

import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

T = TypeVar("T")

# Long enough for the 16 ms ticks in which Windows counts a thread's time.
_REVIEW_EVERY_S = 0.2
_FAIR_SHARE = 0.75
_GOOD_REVIEWS_TO_GROW = 5


class Crew:
    """Helpers wait by spinning, which pays only while each has a core. So a starved crew shrinks."""

    def __init__(self, helpers: int) -> None:
        self.helpers = self._most = helpers
        self._pool = ThreadPoolExecutor(max(helpers, 1), "tameike-flood")
        self._offered_s = self._used_s = self._wall_s = 0.0
        self._good_reviews = 0

    def run(
        self, lead: Callable[[], T], assist: Callable[[int], None], dismiss: Callable[[], None], most: int
    ) -> T:
        """Call `lead` here, and `assist` with 1, 2, ... on up to `most` helpers, which `dismiss` ends."""
        started_s, own_s = time.perf_counter(), time.thread_time()
        try:
            helping = [self._pool.submit(_timed, assist, k + 1) for k in range(min(self.helpers, most))]
            result = lead()
        finally:
            dismiss()
        used_s = time.thread_time() - own_s + sum(helper.result() for helper in helping)
        self.review(time.perf_counter() - started_s, 1 + len(helping), used_s)
        return result

    def review(self, wall_s: float, threads: int, used_s: float) -> None:
        """Take note that so many threads got `used_s` of processor time between them."""
        self._wall_s += wall_s
        self._offered_s += wall_s * threads
        self._used_s += used_s
        if self._wall_s < _REVIEW_EVERY_S:
            return
        if self._used_s < _FAIR_SHARE * self._offered_s:
            self.helpers, self._good_reviews = self.helpers // 2, 0
        else:
            self._good_reviews += 1
            if self._good_reviews >= _GOOD_REVIEWS_TO_GROW:
                self.helpers = min(self.helpers + 1, self._most)
        self._offered_s = self._used_s = self._wall_s = 0.0

    def close(self) -> None:
        self._pool.shutdown()


def _timed(assist: Callable[[int], None], number: int) -> float:
    started_s = time.thread_time()
    assist(number)
    return time.thread_time() - started_s
