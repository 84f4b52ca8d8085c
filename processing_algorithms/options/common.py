"""Options that mean the same in every tool that has them."""

from __future__ import annotations

from ...engine.language import tr
from ..support.options import Number


def threads_option() -> Number:
    return Number("THREADS", "threads", tr("Threads (0 uses every core)"), 0, 1024, integer=True)


def seed_option() -> Number:
    return Number("SEED", "seed", tr("Random seed"), 0, integer=True)


def cover_choices(*covers: str) -> list[tuple[str, str]]:
    """Label a slope's covers, in the order in which a tool offers them."""
    labels = {
        "good": tr("Good grass"),
        "average": tr("Average grass"),
        "poor": tr("Poor grass"),
        "bare": tr("Bare soil"),
    }
    return [(cover, labels[cover]) for cover in covers]
