"""What both earthquake reports say about the hazard."""

from __future__ import annotations

from typing import Any

from ..language import tr
from ..messages import name_some
from ..study.earthquake.hazard import Hazard

_TICKS_G = (0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5)


def acceleration_axis(axes: Any, low_g: float, high_g: float) -> None:
    """Logarithmic, since damage often sets in at a small part of the strongest shaking."""
    axes.set_xscale("log")
    axes.set_xticks(_TICKS_G)
    axes.set_xticklabels([f"{tick:g}" for tick in _TICKS_G])
    axes.tick_params(axis="x", which="minor", labelbottom=False)
    axes.set(xlim=(low_g, high_g), xlabel=tr("Acceleration at the base (g)"))


def hazard_facts(hazard: Hazard) -> list[tuple[str, str]]:
    settings = hazard.settings
    facts = [(tr("Seismic hazard"), name_some(hazard.names))]
    if hazard.has_curves:
        facts.append((tr("Magnitude on a hazard curve"), settings.magnitudes))
    if hazard.has_velocities:
        conversion = (
            f"× {settings.gal_per_cms:g}"
            if settings.gal_per_cms
            else tr("Through the JMA intensity, without scatter")
        )
        facts.append((tr("From velocity to acceleration"), conversion))
    return facts
