"""Matplotlib charts as inline SVG, drawn without pyplot so that any thread may draw."""

from __future__ import annotations

import io
import re
import threading
import warnings
from collections.abc import Callable
from typing import Any

from ..language import tr
from .document import Html, to_html

COLOURS = ("#1f6f9f", "#d9622b", "#3a8f5a", "#8a5fb0", "#b8962e", "#6b7280")
_STYLE = {
    # Text stays text, so the browser supplies the Japanese font that Matplotlib lacks.
    "svg.fonttype": "none",
    "svg.hashsalt": "tameike",
    "font.size": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.axisbelow": True,
    "grid.color": "#e3e6ea",
    "legend.frameon": False,
}
_JAPANESE_FONTS = ("Yu Gothic", "Meiryo", "Hiragino Sans", "Noto Sans CJK JP", "IPAexGothic", "MS Gothic")
# Matplotlib's settings are global.
_drawing = threading.Lock()


def plain(text: str) -> str:
    """Keep a user's text from being read as a formula in a chart."""
    return text.replace("$", r"\$")


def chart(draw: Callable[[Any], None], width_in: float = 7.0, height_in: float = 3.6) -> Html:
    """Call `draw` with an empty Matplotlib figure and return the picture."""
    try:
        from matplotlib import cycler, font_manager, rc_context
        from matplotlib.figure import Figure
    except ImportError:
        return Html(to_html(tr("This chart needs the Python package matplotlib, which is not installed.")))
    # A Japanese font, where there is one, lets the layout measure labels rightly.
    installed = {font.name for font in font_manager.fontManager.ttflist}
    families = ["DejaVu Sans", *(name for name in _JAPANESE_FONTS if name in installed)]
    style = {**_STYLE, "font.family": families, "axes.prop_cycle": cycler(color=COLOURS)}
    svg = io.StringIO()
    with _drawing, rc_context(style), warnings.catch_warnings():
        warnings.filterwarnings("ignore", message="(Glyph|Matplotlib currently does not support)")
        figure = Figure(figsize=(width_in, height_in), constrained_layout=True)
        draw(figure)
        figure.savefig(svg, format="svg", dpi=110)
    text = svg.getvalue()
    return Html(re.sub(r"<metadata>.*?</metadata>", "", text[text.index("<svg") :], flags=re.DOTALL))
