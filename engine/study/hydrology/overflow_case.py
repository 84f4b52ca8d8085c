"""What the overflow methods take and give."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ...dam import Dam
from ...notes import Note
from .overflow_settings import OverflowSettings
from .pond import Catchment, Pond, Storage, read_capacity_m3s
from .rainfall import StationRain


@dataclass(frozen=True)
class Case:
    """One dam as it is, or as it would be after works. The methods add to its `notes`."""

    dam: Dam
    catchment: Catchment
    capacity_m3s: float | None
    settings: OverflowSettings
    notes: list[Note]

    @classmethod
    def of(cls, dam: Dam, rain: StationRain, settings: OverflowSettings, notes: list[Note]) -> Case:
        catchment = Catchment.of(dam, rain, settings, notes)
        return cls(dam, catchment, read_capacity_m3s(dam, settings, notes), settings, notes)

    def pond(self) -> Pond:
        storage = Storage.of(self.dam, self.settings, self.notes)
        return Pond(self.catchment, self.capacity_m3s, storage, self.settings.drawdown_m)


@dataclass(frozen=True)
class Outcome:
    """The yearly probability that, of the ponds draining to `lowest`, exactly these fail."""

    lowest: str
    failing: tuple[str, ...]
    probability: float


@dataclass(frozen=True)
class Estimate:
    """A yearly probability with no floor."""

    probability: float
    # Set by the sampling methods: the least probability that their trials can show. They take no floor.
    resolution: float | None = None
    # Further fields of the dam.
    values: Mapping[str, float | None] = field(default_factory=dict)
    # On the lowest of several ponds in series.
    outcomes: Sequence[Outcome] = ()
