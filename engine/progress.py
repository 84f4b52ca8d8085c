"""How progress, messages and Cancel cross the border between the engine and its caller."""

from __future__ import annotations

import logging
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Protocol, TypeVar

T = TypeVar("T")
_LOG = logging.getLogger("tameike_risk")


class Progress(Protocol):
    """Safe to call from any thread."""

    def report(self, fraction: float, text: str = "") -> None:
        """Show how much is done, from 0 to 1. Raises `Cancelled` once the user has cancelled."""

    def check_cancelled(self) -> None:
        """Raise `Cancelled` once the user has cancelled. Long work calls this at least every second."""

    def info(self, text: str) -> None: ...

    def warn(self, text: str) -> None: ...


class LoggedProgress:
    """For callers without a user interface: messages go to the `tameike_risk` logger."""

    def report(self, fraction: float, text: str = "") -> None:
        self.check_cancelled()

    def check_cancelled(self) -> None:
        pass

    def info(self, text: str) -> None:
        _LOG.info(text)

    def warn(self, text: str) -> None:
        _LOG.warning(text)


LOGGED: Progress = LoggedProgress()


@dataclass(frozen=True)
class Part:
    """The stretch of a progress bar from `start` to `end`, seen as a whole bar."""

    whole: Progress
    start: float
    end: float

    def report(self, fraction: float, text: str = "") -> None:
        self.whole.report(self.start + fraction * (self.end - self.start), text)

    def check_cancelled(self) -> None:
        self.whole.check_cancelled()

    def info(self, text: str) -> None:
        self.whole.info(text)

    def warn(self, text: str) -> None:
        self.whole.warn(text)


class Quiet(Part):
    """For one of many tasks that run side by side: it honours Cancel but leaves the bar alone."""

    def __init__(self, whole: Progress) -> None:
        super().__init__(whole, 0.0, 0.0)

    def report(self, fraction: float, text: str = "") -> None:
        self.check_cancelled()


class Silent(Quiet):
    """For a trial whose messages would mislead: it only honours Cancel."""

    def info(self, text: str) -> None:
        pass

    def warn(self, text: str) -> None:
        pass


def tracked(items: Sequence[T], progress: Progress) -> Iterator[T]:
    """Yield the items, reporting progress and honouring Cancel before each."""
    for done, item in enumerate(items):
        progress.report(done / len(items))
        yield item
