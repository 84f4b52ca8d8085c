"""The closing part of the assessment report: how the figures were made, and from what."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ..language import tr
from ..study.assess_settings import AssessSettings
from ..study.hydrology.overflow_settings import method_labels
from ..study.store.folder import Study
from .document import Document

if TYPE_CHECKING:
    from ..study.assess import AssessInputs


def add_method(document: Document, study: Study, inputs: AssessInputs, settings: AssessSettings) -> None:
    document.heading(tr("Method"), new_page=True)
    document.bullets(
        [
            tr(
                "Risk is the yearly probability of failure times the damage of one breach, after Shibata et "
                "al. (2021), International Journal of Geoengineering Case Histories 6(4)."
            ),
            tr(
                "The probability is the larger of overflow and slip, joined as independent with the larger "
                "earthquake mode. A dam that is safe in the 400-year rain still gets 1/400."
            ),
            tr(
                "Each pond is full and breaches at once. Its water is followed over the DEM with the "
                "two-dimensional shallow-water equations. Buildings, and channels finer than a cell, "
                "are not seen."
            ),
            tr(
                "Damage is the assets in each cell times a rate for its greatest depth. Statistics are "
                "spread evenly over building land, so figures for a few houses are rough."
            ),
            tr("This is a ranking aid. It has not been checked for conformity with any ministry manual."),
        ]
    )
    document.heading(tr("Settings, prices and their sources"), 3)
    overflow = (tr("Overflow method"), dict(method_labels())[settings.overflow.method])
    document.facts([overflow, *((label, text) for label, text in study.basis)])

    document.heading(tr("Data"), 3)
    document.facts(
        [
            (tr("Dams"), inputs.dams.table.name),
            (tr("Elevation (DEM, m)"), inputs.dem.name),
            (tr("Land use"), inputs.landuse.name),
            (tr("Households and business (e-Stat)"), ", ".join(table.name for table in inputs.statistics)),
            (tr("Design rain"), inputs.rainfall.name),
        ]
    )
    document.paragraph(
        tr(
            "Where public data was used, these results are made by processing: elevation from the Geospatial "
            "Information Authority of Japan; land use from National Land Numerical Information (MLIT); the "
            "census and economic census from e-Stat; rain from the Japan Meteorological Agency; and seismic "
            "hazard from J-SHIS (NIED). Check the credits against the layers above before you publish."
        )
    )
