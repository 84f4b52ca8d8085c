"""Parts that the reports on works, uncertainty and surveys share."""

from __future__ import annotations

from typing import Any

from ..decision.ranges import Ranges
from ..language import language, tr
from ..notes import Status
from ..study.dam_table import DamTable
from .document import Document, Html, to_html

_SHORT_NAME = 16


def unbroken(name: str) -> Html:
    """Keep a short name on one line; a browser would break Japanese at any character."""
    text = to_html(name)
    return Html(f'<span style="white-space:nowrap">{text}</span>' if len(name) <= _SHORT_NAME else text)


def label_money_axis(axis: Any, title: str) -> None:
    """Show an axis of yen in a unit that suits its range and the language."""
    if language() == "ja":
        units = ((1e8, "億円"), (1e4, "万円"))
    else:
        units = ((1e9, "billion JPY"), (1e6, "million JPY"))
    size, name = units[0] if max(axis.get_view_interval()) >= 2 * units[0][0] else units[1]
    axis.set_major_formatter(lambda yen, _: f"{yen / size:,g}")
    axis.set_label_text(f"{title} ({name})")


def list_failed_dams(page: Document, dams: DamTable, tool_id: str) -> None:
    rows = [
        (dam.label, note.text)
        for index, dam in enumerate(dams.dams)
        for writer, note in dams.notes(index)
        if writer == tool_id and note.status is Status.FAILED
    ]
    if rows:
        page.heading(tr("Dams not assessed"))
        page.table([tr("Dam"), tr("Reason")], rows, text_columns=(0, 1))


def range_labels() -> dict[str, str]:
    """Name each field of `Ranges`, for dialogs and reports alike."""
    return {
        "rain_factor": tr("Design rain: error factor"),
        "runoff_factor": tr("Runoff: error factor"),
        "unknown_spillway_share": tr("Unknown spillway: median capacity over the 200-year flood"),
        "unknown_spillway_factor": tr("Unknown spillway: error factor"),
        "spillway_from_width_factor": tr("Spillway capacity from its width: error factor"),
        "other_modes_factor": tr("Probability of other failure modes: error factor"),
        "breach_peak_factor": tr("Peak breach outflow: error factor"),
        "peak_exponent": tr("Power of the peak outflow by which damage varies"),
        "price_factor": tr("Unit prices, alike for all dams: error factor"),
        "assets_factor": tr("Value of the assets in each flood: error factor"),
    }


def error_factor_text() -> str:
    return tr("An error factor of 2 means between half and double, two times in three. 1 means no error.")


def state_ranges(page: Document, ranges: Ranges, fields: tuple[str, ...]) -> None:
    page.heading(tr("Assumptions"))
    page.paragraph(tr("These ranges are assumptions, not measurements. You can change each in the tool."))
    labels = range_labels()
    page.facts((labels[field], f"{getattr(ranges, field):g}") for field in fields)
    page.paragraph(error_factor_text())
