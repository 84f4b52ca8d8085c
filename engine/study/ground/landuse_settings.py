"""The settings of the land-use import."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum


class Datum(Enum):
    AUTOMATIC = "automatic"
    JGD = "jgd"
    TOKYO = "tokyo"


@dataclass(frozen=True)
class LandUseImportSettings:
    datum: Datum = Datum.AUTOMATIC
