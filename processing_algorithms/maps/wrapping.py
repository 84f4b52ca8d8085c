"""Fitting text into a layout's label. Newer QGIS breaks lines only at spaces, which Japanese lacks."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.PyQt.QtGui import QFont, QFontMetricsF, QTextLayout, QTextOption

# Measured large, where hinting does not distort the widths.
_PIXELS_PER_POINT = 10
_PIXELS_PER_MM = _PIXELS_PER_POINT * 72 / 25.4
_SLACK = 0.97


def fitted(text: str, label: Any) -> str:
    """Return the text broken into lines of the label's width, and cut with "…" where the label ends."""
    font = QFont(label.textFormat().toQFont() if hasattr(label, "textFormat") else label.font())
    font.setPixelSize(max(1, round(_PIXELS_PER_POINT * font.pointSizeF())))
    width_px = _SLACK * _PIXELS_PER_MM * (label.rect().width() - 2 * label.marginX())
    height_px = _PIXELS_PER_MM * (label.rect().height() - 2 * label.marginY())
    room = max(1, int(height_px / QFontMetricsF(font).lineSpacing()))
    lines = [line for paragraph in text.split("\n") for line in _lines(paragraph, font, width_px)]
    return "\n".join(lines) if len(lines) <= room else "\n".join(lines[:room])[:-1] + "…"


def _lines(paragraph: str, font: Any, width_px: float) -> Iterator[str]:
    option = QTextOption()
    option.setWrapMode(QTextOption.WrapMode.WrapAtWordBoundaryOrAnywhere)
    layout = QTextLayout(paragraph, font)
    layout.setTextOption(option)
    layout.beginLayout()
    # Qt counts in UTF-16 units, and some kanji of names take two.
    units = paragraph.encode("utf-16-le", "replace")
    while (line := layout.createLine()).isValid():
        line.setLineWidth(width_px)
        start, end = 2 * line.textStart(), 2 * (line.textStart() + line.textLength())
        yield units[start:end].decode("utf-16-le", "replace").rstrip()
    layout.endLayout()
