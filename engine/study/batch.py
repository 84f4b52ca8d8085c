"""Running one task for each dam on threads, with results in order, progress and a prompt Cancel."""

from __future__ import annotations

import math
import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from itertools import islice
from typing import TypeVar

from ..errors import Cancelled
from ..language import tr
from ..progress import Progress, Quiet

Item = TypeVar("Item")
Result = TypeVar("Result")

# Enough finished results may wait behind one long flood to keep the other threads busy, and no more.
_AHEAD_PER_THREAD = 64
_POLL_S = 0.2
_TEXT_INTERVAL_S = 5.0


class _Stoppable(Quiet):
    """Also cancels the running tasks when the batch ends for another reason."""

    def __init__(self, whole: Progress) -> None:
        super().__init__(whole)
        self.stop = threading.Event()

    def check_cancelled(self) -> None:
        if self.stop.is_set():
            raise Cancelled
        super().check_cancelled()


def run_batch(
    work: Callable[[Item, Progress], Result], items: Sequence[Item], threads: int, progress: Progress
) -> Generator[Result, None, None]:
    """Yield each item's result in order, so that sums over them do not depend on the number of threads."""
    stoppable, waiting = _Stoppable(progress), iter(items)
    pending: deque[Future[Result]] = deque()
    started_s = shown_s = time.monotonic()
    with ThreadPoolExecutor(threads, "tameike") as pool:
        try:
            for yielded in range(len(items)):
                room = _AHEAD_PER_THREAD * threads - len(pending)
                pending.extend(pool.submit(work, item, stoppable) for item in islice(waiting, room))
                while True:
                    is_ready = bool(wait([pending[0]], _POLL_S).done)
                    done, now_s, text = yielded + sum(task.done() for task in pending), time.monotonic(), ""
                    if done and now_s - shown_s >= _TEXT_INTERVAL_S:
                        shown_s, text = now_s, _time_left(done, len(items), now_s - started_s)
                    progress.report(done / len(items), text)
                    if is_ready:
                        break
                yield pending.popleft().result()
        finally:
            stoppable.stop.set()
            pool.shutdown(cancel_futures=True)


def _time_left(done: int, total: int, elapsed_s: float) -> str:
    left_s = elapsed_s * (total - done) / done
    if left_s < 60:
        pattern, left = tr("{done:,} of {total:,} dams done, about {left} s left"), left_s
    else:
        pattern, left = tr("{done:,} of {total:,} dams done, about {left} min left"), left_s / 60
    return pattern.format(done=done, total=total, left=math.ceil(left))
