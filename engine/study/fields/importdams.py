"""The field that `importdams` writes beside the register's own."""

from ...language import tr
from . import ResultField, Step


def step() -> Step:
    return Step("importdams", (ResultField("imp_flags", str, tr("Import flags")),))
