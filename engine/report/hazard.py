"""What both earthquake reports say about the hazard."""

from __future__ import annotations

from ..formats.archive import name_some
from ..language import tr
from ..study.hazard import Hazard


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
