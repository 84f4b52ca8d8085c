"""The charts of the assessment report."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..cells import parse_number
from ..language import tr
from ..study.modes import MODE_FIELDS, Basis, mode_label
from ..table import Row
from .charts import COLOURS, chart, plain
from .document import Html
from .numbers import format_jpy, format_probability

_LONGEST_LABEL = 22


def mode_probabilities(row: Row) -> dict[str, float]:
    """Return the assessed modes of a dam that has a risk. A user's own probabilities may be text."""
    if row["risk_jpy"] is None:
        return {}
    return {mode: p for mode, name in MODE_FIELDS.items() if (p := parse_number(row.get(name))) is not None}


def mode_risks_jpy(row: Row) -> dict[str, float]:
    """Return what the risk would be if each assessed mode were the only one."""
    return {mode: p * row["damage_jpy"] for mode, p in mode_probabilities(row).items()}


def leading_chart(labels: Sequence[str], rows: Sequence[Row]) -> Html:
    """Bars of risk, coloured by the dominant mode."""

    def draw(figure: Any) -> None:
        axes = figure.add_subplot()
        colours = dict(zip(MODE_FIELDS, COLOURS))
        for mode in dict.fromkeys(row["mode"] for row in rows):
            places = [place for place, row in enumerate(rows) if row["mode"] == mode]
            risks_jpy = [rows[place]["risk_jpy"] for place in places]
            bars = axes.barh(places, risks_jpy, color=colours.get(mode, COLOURS[-1]), label=mode_label(mode))
            axes.bar_label(bars, [format_jpy(risk) for risk in risks_jpy], padding=3)
        axes.set_yticks(range(len(rows)), [plain(label[:_LONGEST_LABEL]) for label in labels])
        axes.set(xticks=[], xlabel=tr("Risk (JPY a year)"), ylim=(len(rows) - 0.4, -0.6))
        axes.margins(x=0.25)
        axes.grid(False)
        axes.legend(loc="lower right", title=tr("Dominant failure mode"))

    return chart(draw, 7.0, 0.9 + 0.22 * max(len(rows), 4))


def probability_damage_chart(rows: Sequence[Row]) -> Html:
    """Each dam by probability and damage, over lines of equal risk. Rows must have a risk above zero."""
    p_fail, damage_jpy = (np.array([row[name] for row in rows], float) for name in ("p_fail", "risk_jpy"))
    damage_jpy /= p_fail
    is_unknown = np.array([row["p_basis"] == Basis.UNKNOWN.value for row in rows])

    def draw(figure: Any) -> None:
        axes = figure.add_subplot(xscale="log", yscale="log")
        groups = (
            (~is_unknown, COLOURS[1], tr("Computed probability")),
            (is_unknown, "none", tr("Unknown spillway")),
        )
        for members, fill, label in groups:
            if members.any():
                style = {"facecolors": fill, "edgecolors": "#30363d", "linewidths": 0.5, "alpha": 0.7}
                axes.scatter(
                    p_fail[members],
                    damage_jpy[members],
                    18,
                    label=label,
                    rasterized=len(rows) > 1000,
                    **style,
                )
        across = np.array([min(p_fail.min() / 1.5, 1 / 600), 1.5])
        axes.set(xlim=across, ylim=(damage_jpy.min() / 4, damage_jpy.max() * 4))
        for risk_jpy in 10.0 ** np.arange(13):
            axes.plot(across, risk_jpy / across, ":", color="#9aa3ad", linewidth=0.8, zorder=0)
        axes.xaxis.set_major_formatter(lambda value, _: format_probability(value))
        axes.yaxis.set_major_formatter(lambda value, _: format_jpy(value))
        axes.minorticks_off()
        axes.set(xlabel=tr("Yearly probability of failure"), ylabel=tr("Damage"))
        axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncol=2)

    return chart(draw)
