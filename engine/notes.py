"""What a tool has to say about one dam."""

from __future__ import annotations

from dataclasses import dataclass
from enum import IntEnum


class Status(IntEnum):
    """Ordered from best to worst. The `status` field holds the lower-case name."""

    OK = 0
    ASSUMED = 1
    FAILED = 2


@dataclass(frozen=True)
class Note:
    text: str
    status: Status = Status.OK


def assumed(text: str) -> Note:
    """A value was assumed, or the result is partial."""
    return Note(text, Status.ASSUMED)


def failed(text: str) -> Note:
    return Note(text, Status.FAILED)
