"""The liquefaction tool's report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..failure.liquefaction_index import Motion
from ..language import tr
from ..progress import LOGGED, Progress
from ..study.earthquake.boring_check import LogCheck
from ..study.earthquake.liquefaction import TOOL_ID, LiquefactionCase, LiquefactionResult, needs_settlement
from ..study.earthquake.quake_settings import ground_labels, motion_labels
from .charts import chart, plain
from .decision_parts import unbroken
from .document import Document
from .hazard import acceleration_axis, hazard_facts
from .note_counts import add_dam_notes
from .numbers import format_number, format_percent, format_probability

_FINES_PCT = (5, 10, 20, 35)
_DRAWN_DAMS = 4
_DRAWN_LOGS = 10
_SATURATED = 0.99
_SOIL_COLOURS = {
    "fill": "#d8c9a8",
    "sand": "#f4e58a",
    "gravel": "#eeb77a",
    "fine": "#b5d3e7",
    "rock": "#c4c4c4",
    "unknown": "#ffffff",
}


def write_liquefaction_report(result: LiquefactionResult, path: Path, progress: Progress = LOGGED) -> None:
    document = Document(tr("Liquefaction probability"))
    document.paragraph(
        tr(
            "An earthquake may liquefy the wet soil of an embankment. The crest then settles, and if it "
            "sinks below the water, the dam may breach."
        )
    )
    if result.cases:
        _ranking(document, result)
        document.heading(tr("Probability against acceleration"))
        document.figure(
            chart(
                partial(_draw_curves, result.cases[:_DRAWN_DAMS]), 8.5, 2.9 if len(result.cases) < 3 else 5.4
            ),
            tr(
                "The first dams of the table, each for several fines contents. The dot is the dam in its "
                "design earthquake."
            ),
        )
    _logs(document, result, progress)
    _basis(document, result)
    add_dam_notes(document, result.dams, TOOL_ID)
    document.write(path)


def _ranking(document: Document, result: LiquefactionResult) -> None:
    cases = result.cases
    if any(case.values["p_liquef"] is None for case in cases):
        document.caution(needs_settlement())
    if result.hazard is None and 2 * sum(case.values["p_trigger"] > _SATURATED for case in cases) > len(
        cases
    ):
        document.caution(
            tr(
                "Most dams are almost sure to liquefy at this one acceleration, so it cannot tell them "
                "apart. Use a hazard curve."
            )
        )
    document.heading(tr("Dams, worst first"))
    headings = [tr("Rank"), tr("Dam"), tr("N value"), tr("Design earthquake (g)"), tr("Liquefies in it")]
    headings += [
        tr("Liquefies, a year"),
        tr("Settlement (m)"),
        tr("Then breaches"),
        tr("Fails, a year"),
        "FL",
        "PL",
    ]
    document.table(headings, [_row(case) for case in cases], text_columns=(1,), max_rows=100)
    legend = tr("An N value marked * is the default. FL and PL are for another earthquake: {motion}.")
    document.paragraph(legend.format(motion=motion_labels()[result.settings.motion]))


def _row(case: LiquefactionCase) -> list[object]:
    values = case.values
    return [
        values.get("liq_rank"),
        unbroken(case.dam.label),
        f"{values['liq_n']:.3g}" + ("" if case.soil.is_measured else "*"),
        format_number(values["liq_pga_g"]),
        format_percent(values["p_trigger"], 1),
        format_probability(values["p_trig_yr"]),
        format_number(values["liq_set_m"]),
        format_percent(values["liq_breach"], 1),
        format_probability(values["p_liquef"]),
        format_number(values["fl_min"]),
        format_number(values.get("pl"), 2),
    ]


def _draw_curves(cases: Sequence[LiquefactionCase], figure: Any) -> None:
    wide_g = np.geomspace(0.01, 3, 200)
    for place, case in enumerate(cases):
        axes = figure.add_subplot((len(cases) + 1) // 2, min(len(cases), 2), place + 1)
        soil, earthquake = case.soil, case.earthquake
        soils = [replace(soil, layer=replace(soil.layer, fines_pct=fines)) for fines in _FINES_PCT]
        rising_g = wide_g[abs(earthquake.p_trigger(soil, wide_g) - 0.5) < 0.499]
        shown_g = np.append(rising_g, earthquake.pga_g)
        pga_g = np.geomspace(0.7 * shown_g.min(), 1.3 * shown_g.max(), 300)
        acceleration_axis(axes, pga_g[0], pga_g[-1])
        for fines, each in zip(_FINES_PCT, soils):
            axes.plot(
                pga_g, earthquake.p_trigger(each, pga_g), label=tr("{percent} % fines").format(percent=fines)
            )
        axes.plot(earthquake.pga_g, case.values["p_trigger"], "ko")
        axes.set(
            ylabel=tr("Probability of liquefaction"),
            ylim=(-0.03, 1.04),
        )
        axes.set_title(plain(f"{case.dam.label} (N {soil.layer.spt_n:.3g})"), fontsize=10)
        if not place:
            axes.legend(fontsize=8)


def _logs(document: Document, result: LiquefactionResult, progress: Progress) -> None:
    if not result.logs:
        return
    labels = motion_labels()
    document.heading(tr("Boring logs"), new_page=True)
    document.paragraph(
        tr(
            "A layer liquefies where FL is 1 or less. PL sums this over depth: over 5 is high, and over 15 "
            "very high."
        )
    )
    rows = [
        [
            check.log.file_name,
            dam.label if dam else None,
            format_number(check.water_depth_m),
            *(format_number(check.potential.get(motion), 2) for motion in Motion),
        ]
        for dam, check in result.logs
    ]
    headings = [
        tr("File"),
        tr("Dam"),
        tr("Depth of the water table (m)"),
        *(f"PL: {label}" for label in labels.values()),
    ]
    document.table(headings, rows, text_columns=(0, 1), max_rows=100)
    for _, check in [entry for entry in result.logs if entry[1].tests][:_DRAWN_LOGS]:
        progress.check_cancelled()
        document.figure(
            chart(partial(_draw_log, check), 8.5, 3.8), f"{check.log.name} ({check.log.file_name})"
        )


def _draw_log(check: LogCheck, figure: Any) -> None:
    blows, factors = figure.subplots(1, 2, sharey=True)
    depths_m = [each.test.depth_m for each in check.tests]
    deepest_m = max([depths_m[-1] + 0.5, *(stratum.bottom_m for stratum in check.log.strata)])
    for stratum in check.log.strata:
        blows.axhspan(
            stratum.top_m, stratum.bottom_m, facecolor=_SOIL_COLOURS[stratum.kind], edgecolor="white"
        )
        if stratum.bottom_m - stratum.top_m > deepest_m / 22:
            blows.text(
                84,
                (stratum.top_m + stratum.bottom_m) / 2,
                plain(stratum.name[:12]),
                ha="right",
                va="center",
                fontsize=8,
            )
    blows.plot([min(each.test.spt_n, 50) for each in check.tests], depths_m, "k.-", linewidth=1)
    blows.set(
        xlabel=tr("N value"),
        ylabel=tr("Depth (m)"),
        xlim=(0, 85),
        xticks=range(0, 51, 10),
        ylim=(deepest_m, 0),
    )
    for motion, label in motion_labels().items():
        factors.plot(
            [min(each.factors.get(motion, np.nan), 3) for each in check.tests],
            depths_m,
            "o-",
            label=label,
            markersize=4,
            clip_on=False,
        )
    factors.axvline(1, color="black", linewidth=1)
    factors.set(xlabel="FL", xlim=(0, 3))
    if check.water_depth_m is not None:
        for axes in (blows, factors):
            axes.axhline(
                check.water_depth_m, color="#1f6f9f", linestyle="--", linewidth=1, label=tr("Water table")
            )
    factors.legend(loc="upper left", bbox_to_anchor=(1.02, 1), fontsize=8)


def _basis(document: Document, result: LiquefactionResult) -> None:
    settings = result.settings
    rule = (
        tr("At any overtopping") if settings.breach_at_any_overtopping else tr("By the depth of overtopping")
    )
    document.heading(tr("Basis"))
    document.facts(
        [
            (tr("Triggering"), tr("Boulanger and Idriss (2012)")),
            (tr("Residual strength"), tr("Idriss and Boulanger (2008)")),
            (
                tr("Yearly probability of the design earthquake"),
                format_probability(settings.p_design_earthquake),
            ),
            *(hazard_facts(result.hazard) if result.hazard else ()),
            (tr("Acceleration at the crest / at the base"), f"{settings.crest_amplification:g}"),
            (tr("Hammer energy / 60 %"), f"{settings.energy_factor:g}"),
            (tr("When a settled crest breaches"), rule),
            (tr("FL: design motion"), motion_labels()[settings.motion]),
            (tr("FL: ground class"), ground_labels()[settings.ground_class]),
            (tr("FL: seismic zone"), settings.zone.name),
        ]
    )
    document.paragraph(tr("FL and PL do not replace a check to the design code."))
