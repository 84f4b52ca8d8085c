"""The report of `slip`: every dam's safety factors, and drawings of the least safe."""

from __future__ import annotations

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ..failure.section import Section
from ..failure.seepage.bank import SeepageWater
from ..failure.slip_method import SlipMethod
from ..failure.slip_storms import HOUR_S, StormResponse
from ..language import tr
from ..notes import Status
from ..progress import LOGGED, Progress
from ..study.dam_table import DamTable
from ..study.stability.slip import SlipAnalysis, SlipResults
from ..study.stability.slip_settings import RETURN_PERIODS_YR, SlipSettings, retention_names
from .charts import COLOURS, chart, plain
from .document import Document, Html, link
from .numbers import MISSING, format_percent, format_probability

_WATER, _SLIDE, _INK = COLOURS[0], "#c0392b", "#333333"
# A millimetre of suction, so that the water table follows a seepage face instead of breaking up on it.
_SATURATED_HEAD_M = -1e-3
_SOIL_COLOURS = ("#eadcbf", "#c9b58d", "#d3d8c4", "#d9b9a3", "#bfc5cc", "#e8e0a0")
_WET_SOIL = "#c5c8b9"  # the first of them under the shading


def write_slip_report(
    path: Path, results: SlipResults, settings: SlipSettings, progress: Progress = LOGGED
) -> None:
    page = Document(tr("Slip probability"))
    rows = results.dams.table.rows
    assessed = sorted(
        (i for i, row in enumerate(rows) if row["fs_min"] is not None), key=lambda i: rows[i]["fs_min"]
    )
    _summary(page, results.dams, assessed, settings)
    if assessed:
        _overview(page, results, assessed)
    _failures(page, results.dams)
    for index, analysis in results.analyses.items():
        progress.check_cancelled()
        _dam(page, results.dams, index, analysis)
    page.write(path)


def _factor(value: float | None) -> str:
    """Rounded down, so that a slope that slides never shows 1.00."""
    return MISSING if value is None else f"{math.floor(value * 100) / 100:.2f}"


def _summary(page: Document, dams: DamTable, assessed: Sequence[int], settings: SlipSettings) -> None:
    rows = [dams.table.rows[index] for index in assessed]
    page.facts(
        [
            (tr("Dams assessed"), f"{len(rows):,} / {len(dams.table):,}"),
            (tr("Dams with a safety factor below 1"), f"{sum(row['fs_min'] < 1 for row in rows):,}"),
            (
                tr("Slip method"),
                tr("Bishop") if settings.method is SlipMethod.BISHOP else tr("Modified Fellenius"),
            ),
            (tr("Seismic coefficient during the rain"), f"{settings.kh:g}"),
            (
                tr("Largest water balance error"),
                format_percent(max((r["seep_err"] for r in rows), default=None), 3),
            ),
        ]
    )
    page.paragraph(
        tr(
            "The safety factor is the slope's strength over the force that drives it to slide. The yearly "
            "probability is that of the first storm to bring it below 1, or 1/400 if none does. Piping, "
            "cracks and the upstream slope are not assessed."
        )
    )
    if any(_status(dams, index) is Status.ASSUMED for index in assessed):
        page.caution(
            tr(
                "Some results rest on assumed values: see each dam's notes. Where the soil is assumed, the "
                "safety factor is only a guide to where to survey."
            )
        )


def _notes(dams: DamTable, index: int) -> list[str]:
    return [note.text for tool_id, note in dams.notes(index) if tool_id == "slip"]


def _status(dams: DamTable, index: int) -> Status:
    return max((note.status for tool_id, note in dams.notes(index) if tool_id == "slip"), default=Status.OK)


def _overview(page: Document, results: SlipResults, assessed: Sequence[int]) -> None:
    page.heading(tr("Safety factors, lowest first"))
    factors = ["fs_start", *(f"fs_{years}" for years in RETURN_PERIODS_YR)]
    table = []
    for index in assessed:
        row, label = results.dams.table.rows[index], results.dams.dams[index].label
        table.append(
            [
                link(label, f"dam{index}") if index in results.analyses else label,
                *(_factor(row[field]) for field in factors),
                format_probability(row["p_slip"]),
                _factor(row["fs_weak"]),
                format_probability(row["p_slip_wk"]),
            ]
        )
    storms = [_storm_name(years) for years in RETURN_PERIODS_YR]
    weak = [tr("Lowest on weak soil"), tr("Probability on weak soil")]
    page.table([tr("Dam"), tr("Before the rain"), *storms, tr("Yearly probability"), *weak], table)


def _storm_name(years: int) -> str:
    return tr("{years} years").format(years=years)


def _failures(page: Document, dams: DamTable) -> None:
    failed = [index for index in range(len(dams.table)) if _status(dams, index) is Status.FAILED]
    if failed:
        page.heading(tr("Dams that could not be assessed"))
        rows = [[dams.dams[index].label, " ".join(_notes(dams, index))] for index in failed]
        page.table([tr("Dam"), tr("Reason")], rows, text_columns=(0, 1))


def _dam(page: Document, dams: DamTable, index: int, analysis: SlipAnalysis) -> None:
    page.heading(dams.dams[index].label, anchor=f"dam{index}", new_page=True)
    # Of equally bad storms, the rarest.
    years, worst = min(
        zip(RETURN_PERIODS_YR[::-1], analysis.responses[::-1]), key=lambda pair: pair[1].lowest
    )
    caption = tr("The lowest safety factor, {factor}, comes {hours:.1f} hours into the {years}-year rain.")
    page.figure(
        section_chart(analysis, worst),
        caption.format(factor=_factor(worst.lowest), hours=worst.worst_time_s / HOUR_S, years=years),
    )
    page.figure(history_chart(analysis))
    _soils(page, analysis.embankment.section)
    page.bullets(_notes(dams, index))


def _soils(page: Document, section: Section) -> None:
    rest = tr("Outside the zones") if section.zones else tr("Embankment and foundation")
    rows = [
        [
            name,
            *(f"{value:g}" for value in (soil.gamma_knm3, soil.c_kpa, soil.phi_deg)),
            f"{soil.k_ms:.2e}",
            retention_names().get(soil.retention),
        ]
        for name, soil in zip([rest, *(zone.name for zone in section.zones)], section.soils)
    ]
    headings = [
        tr("Soil"),
        tr("Unit weight (kN/m³)"),
        tr("Cohesion (kPa)"),
        tr("Friction angle (°)"),
        tr("Permeability (m/s)"),
        tr("How the soil holds water"),
    ]
    page.table(headings, rows, text_columns=(0, 5))


def section_chart(analysis: SlipAnalysis, worst: StormResponse) -> Html:
    section, circle = analysis.embankment.section, worst.circle
    arc_x_m, arc_z_m = circle.arc()
    height_m = section.height_m
    left_m = max(min(section.crest_x_m[0] - 2.2 * height_m, arc_x_m[0] - height_m / 2), section.x_m[0])
    right_m = min(max(section.toe_x_m, arc_x_m[-1]) + 0.7 * height_m, section.x_m[-1])
    bottom_m = max(min(section.crest_m - 1.5 * height_m, arc_z_m.min() - 0.2 * height_m), section.base_m)
    top_m = section.crest_m + 0.15 * height_m

    def draw(figure: Any) -> None:
        axes = figure.subplots()
        axes.grid(False)
        _draw_ground(axes, analysis, worst.water)
        _shade_saturated(axes, worst.water)
        _draw_water_table(axes, analysis.start, "--", tr("Water table before the rain"))
        _draw_water_table(axes, worst.water, "-", tr("Water table at the worst time"))
        axes.plot(arc_x_m, arc_z_m, color=_SLIDE, linewidth=2, label=tr("Critical circle"))
        axes.set(xlim=(left_m, right_m), ylim=(bottom_m, top_m), aspect="equal")
        axes.set(xlabel=tr("Distance (m)"), ylabel=tr("Level (m)"))
        axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncol=3)

    legend_in = 0.1 + 0.22 * math.ceil((4 + len(section.zones)) / 3)
    height_in = min(6.3 * (top_m - bottom_m) / (right_m - left_m), 4.0) + 0.55 + legend_in
    return chart(draw, height_in=height_in)


def _draw_ground(axes: Any, analysis: SlipAnalysis, water: SeepageWater) -> None:
    section = analysis.embankment.section
    pond_x_m = section.x_m[section.pond_side(section.x_m)][[0, -1]]
    axes.fill_between(pond_x_m, section.base_m, water.pool_m, color="#cfe4f2", linewidth=0)
    axes.fill(*section.outline.exterior.xy, color=_SOIL_COLOURS[0], linewidth=0)
    for number, (zone, shapes) in enumerate(zip(section.zones, section.zone_shapes)):
        colour = _SOIL_COLOURS[1 + number % (len(_SOIL_COLOURS) - 1)]
        for piece, shape in enumerate(shapes):
            # A leading space keeps a name that starts with an underscore in the legend.
            label = None if piece else " " + plain(zone.name)
            axes.fill(*shape.exterior.xy, facecolor=colour, edgecolor="#8a8272", linewidth=0.5, label=label)
    axes.plot(section.x_m, section.z_m, color=_INK, linewidth=1)


def _shade_saturated(axes: Any, water: SeepageWater) -> None:
    """A soaked bank has no water table left to draw, so the line alone would show nothing."""
    mesh, levels_m = water.mesh, [_SATURATED_HEAD_M, water.nodal_head_m.max() + 1]
    axes.tricontourf(
        mesh.x_m, mesh.z_m, mesh.triangles, water.nodal_head_m, levels_m, colors=[_WATER], alpha=0.18
    )
    axes.fill([], [], color=_WET_SOIL, linewidth=0, label=tr("Saturated at the worst time"))


def _draw_water_table(axes: Any, water: SeepageWater, style: str, label: str) -> None:
    mesh = water.mesh
    if water.nodal_head_m.min() < _SATURATED_HEAD_M:
        axes.tricontour(
            mesh.x_m,
            mesh.z_m,
            mesh.triangles,
            water.nodal_head_m,
            [_SATURATED_HEAD_M],
            colors=_WATER,
            linestyles=style,
        )
    axes.plot([], [], style, color=_WATER, label=label)


def history_chart(analysis: SlipAnalysis) -> Html:
    def draw(figure: Any) -> None:
        rain, pond, safety = figure.subplots(3, 1, sharex=True, gridspec_kw={"height_ratios": (1, 1, 2.2)})
        for years, loading, response in zip(RETURN_PERIODS_YR, analysis.loadings, analysis.responses):
            marks_s = np.arange(0, loading.time_s[-1], HOUR_S / 6)
            rain.stairs(
                6000 * np.diff(np.interp(marks_s, loading.time_s, loading.fallen_m)), marks_s / HOUR_S
            )
            pond.plot(loading.time_s / HOUR_S, loading.pool_m - analysis.embankment.full_pool_m, linewidth=1)
            safety.plot(response.time_s / HOUR_S, response.safety_factor, label=_storm_name(years))
        highest = max(response.safety_factor.max() for response in analysis.responses)
        # A scale of at least this span keeps a change in the third decimal from looking dramatic.
        margin = max(0.05, 0.15 * (highest - analysis.lowest))
        safety.set_ylim(analysis.lowest - margin, highest + 1.5 * margin)
        safety.axhline(1, color=_SLIDE, linewidth=1, linestyle=":")
        rain.set_ylabel(tr("Rain (mm/h)"))
        pond.set_ylabel(tr("Pond rise (m)"))
        safety.set(xlabel=tr("Time (hours)"), ylabel=tr("Safety factor"), xlim=(0, None))
        safety.legend(ncol=5, loc="upper center")

    return chart(draw, height_in=4.4)
