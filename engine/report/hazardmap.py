"""The words on a hazard map, as the variables that its print layout shows."""

from __future__ import annotations

from typing import TYPE_CHECKING

from .. import VERSION
from ..language import tr
from .numbers import format_number

if TYPE_CHECKING:
    from ..study.hazardmap import HazardSheet

_LONGEST_TITLE, _LONGEST_NOTES = 40, 700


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
        "tameike_title": tr("Breach flood map: {dam}").format(dam=_shortened(dam.label, _LONGEST_TITLE)),
        "tameike_dam_id": dam.dam_id,
        "tameike_name": dam.name,
        "tameike_facts": _facts(sheet),
        "tameike_notes": _shortened(" ".join(dam.notes), _LONGEST_NOTES),
        "tameike_credits": "  |  ".join(filter(None, (method, credits, texts["tameike_credits"]))),
    }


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


def _shortened(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"
