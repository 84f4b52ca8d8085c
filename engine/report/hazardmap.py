"""The words on a hazard map, as the variables that its print layout shows."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from .. import VERSION
from ..language import tr
from .map_classes import minutes_label
from .numbers import format_number

if TYPE_CHECKING:
    from ..study.residents.hazardmap import HazardSheet


def common_texts() -> dict[str, str]:
    """Return what every map says, and a word in place of what each dam brings."""
    return {
        "tameike_title": tr("Breach flood map: {dam}").format(dam=tr("Name")),
        "tameike_dam_id": tr("Dam id"),
        "tameike_name": tr("Name"),
        "tameike_facts": tr("The dam and its flood"),
        "tameike_notes": tr("Notes"),
        "tameike_scale": tr("Scale"),
        "tameike_caution": tr(
            "This map assumes that the full pond breaches at once. Flooding from rain and rivers is not "
            "shown. A real flood may be deeper, come sooner, or reach ground that is dry here."
        ),
        "tameike_credits": f"{tr('Tameike Risk')} {VERSION}",
    }


def sheet_texts(sheet: HazardSheet, terrain_name: str, credits: str) -> dict[str, str]:
    dam, texts = sheet.dam, common_texts()
    method = tr("Simulated for {minutes:.0f} minutes on {cell:g} m cells. Terrain: {terrain}.").format(
        minutes=sheet.duration_s / 60, cell=sheet.grid.cell_x, terrain=terrain_name
    )
    return texts | {
        "tameike_title": tr("Breach flood map: {dam}").format(dam=dam.label),
        "tameike_dam_id": dam.dam_id,
        "tameike_name": dam.name,
        "tameike_facts": _facts(sheet),
        "tameike_notes": " ".join(dam.notes),
        "tameike_credits": "  |  ".join(filter(None, (method, credits, texts["tameike_credits"]))),
    }


def labelled_contours(sheet: HazardSheet) -> list[tuple[Any, str]]:
    """Return each line with its label. Scraps beside a much longer line of their time get none."""
    longest: dict[int, int] = {}
    for minutes, line in sheet.contours:
        longest[minutes] = max(longest.get(minutes, 0), len(line))
    return [
        (line, minutes_label(minutes) if 3 * len(line) >= longest[minutes] else "")
        for minutes, line in sheet.contours
    ]


def _facts(sheet: HazardSheet) -> str:
    dam, values = sheet.dam, sheet.dam.values
    figures = (
        (tr("Dam height (m)"), dam.height_m, 1),
        (tr("Storage (m³)"), dam.volume_m3, 0),
        (tr("Peak breach outflow (m³/s)"), values.get("peak_m3s"), 0),
        (tr("Flooded area (ha)"), values["flood_m2"] / 1e4, 1),
        (tr("Households flooded"), values.get("households"), 0),
        (tr("People in the flood"), values.get("people"), 0),
    )
    return "\n".join(f"{name}: {_figure(value, decimals)}" for name, value, decimals in figures)


def _figure(value: float | None, decimals: int) -> str:
    # A small amount must not round to a reassuring zero.
    return format_number(value, 1) if value is None or value < 1 else f"{value:,.{decimals}f}"
