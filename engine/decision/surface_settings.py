"""What the user chooses about the response surface."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum

from ..language import tr

LEAST_RUNS = 12
# The number of runs that the published surface was fitted on.
ADVISED_RUNS = 21


class SurfaceForm(Enum):
    LOG = "log"
    LINEAR = "linear"


@dataclass(frozen=True)
class SurfaceSettings:
    form: SurfaceForm = SurfaceForm.LOG
    # The corridor that stands in for the flood area: this much of the route, and this far to either side.
    route_m: float = 2000.0
    half_width_m: float = 200.0


def form_labels() -> list[tuple[SurfaceForm, str]]:
    return [(SurfaceForm.LOG, tr("Logarithmic")), (SurfaceForm.LINEAR, tr("Linear (as published)"))]
