"""The report of `survey`."""

from __future__ import annotations

from pathlib import Path

from ..decision.measurements import Measurement
from ..decision.ranges import MEASURABLE_FIELDS
from ..language import tr
from ..study.decisions.survey import SurveyList, Visit
from .decision_parts import list_failed_dams, state_ranges, unbroken
from .document import Document
from .numbers import format_jpy, format_number, format_percent


def _measurement_texts() -> dict[Measurement, tuple[str, str]]:
    return {
        Measurement.SPILLWAY: (
            tr("Spillway"),
            tr(
                "Measure the spillway's width and the crest's height above it (spill_w_m, freeboard), or "
                "find its capacity in the design papers (spill_m3s)."
            ),
        ),
        Measurement.SOIL: (
            tr("Soil"),
            tr("Test the bank's soil (gamma_knm3, c_kpa, phi_deg, k_ms), then assess slip."),
        ),
        Measurement.RUNOFF: (
            tr("Catchment"),
            tr("Check the catchment's boundary, ditches and land cover on site (catch_km2, runoff)."),
        ),
        Measurement.ASSETS: (
            tr("Assets"),
            tr("Check which homes and businesses stand in the flood, and their floor heights (damage_jpy)."),
        ),
    }


def write_survey_report(path: Path, result: SurveyList) -> None:
    settings, texts = result.settings, _measurement_texts()
    page = Document(tr("What to survey first"))
    text = tr(
        "Each row is one measurement at one dam, with the chance that its result would move that dam into or "
        "out of the top {count} or the funded works. Enter the results, then assess again."
    )
    page.paragraph(text.format(count=settings.top_n))
    if not result.has_budget:
        page.paragraph(tr("The dams carry no budget plan, so only the top group is considered."))
    if result.visits:
        used = {visit.measurement for visit in result.visits}
        page.facts(texts[measurement] for measurement in Measurement if measurement in used)
        headings = [
            tr("Order of survey"),
            tr("Dam"),
            tr("What to measure"),
            tr("Chance that it changes the top group"),
            tr("Chance that it changes the funded works"),
            tr("Risk rank"),
            tr("Damage"),
            tr("Capacity that passes the 200-year flood (m³/s)"),
        ]
        rows = [
            [number, *_row(result, visit, texts[visit.measurement][0])]
            for number, visit in enumerate(result.visits, start=1)
        ]
        page.table(headings, rows, text_columns=(1, 2))
    else:
        page.caution(tr("No single measurement is likely to change the result."))
    state_ranges(page, settings, MEASURABLE_FIELDS)
    page.facts(
        [
            (tr("Untested banks that would prove weak (%)"), f"{settings.weak_soil_pct:g}"),
            (tr("Least chance worth listing (%)"), f"{settings.least_chance_pct:g}"),
        ]
    )
    list_failed_dams(page, result.dams, "survey")
    page.write(path)


def _row(result: SurveyList, visit: Visit, measurement: str) -> list[object]:
    portfolio = result.portfolio
    dam, risk = result.dams.dams[portfolio.indexes[visit.place]], portfolio.risks[visit.place]
    return [
        unbroken(dam.label),
        measurement,
        format_percent(visit.top_chance),
        format_percent(visit.funding_chance),
        portfolio.ranks[visit.place],
        format_jpy(risk.damage_jpy),
        format_number(dam.size("q200_m3s") if portfolio.model.has_overflow[visit.place] else None),
    ]
