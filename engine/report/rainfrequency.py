"""The report of a rain frequency analysis: each station on probability paper, with its three fits."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..language import tr
from ..notes import Status
from ..progress import LOGGED, Progress, tracked
from ..rain.distributions import DISTRIBUTIONS, Distribution, Gev, Gumbel, SqrtEt, reduced_variate
from ..rain.frequency import Analysis, Fit, plotting_positions
from ..rain.frequency_settings import FrequencySettings
from ..study.hydrology.rainfrequency import FrequencyStudy, StationSeries, series_title, year_ranges
from .charts import COLOURS, chart
from .document import Document, link

_MARKED_YEARS = (1.1, 2, 5, 10, 20, 50, 100, 200, 400, 1000, 10_000, 100_000)
_LINE_STYLES = ("-", "--", "-.")


def write_frequency_report(path: Path, study: FrequencyStudy, progress: Progress = LOGGED) -> None:
    document = Document(tr("Rain frequency analysis"))
    _summary(document, study)
    for index, series in enumerate(tracked(study.series, progress)):
        document.heading(series_title(series), anchor=f"series{index}", new_page=series.analysis is not None)
        for note in series.notes_at(max(study.settings.return_periods_yr)):
            (document.paragraph if note.status is Status.OK else document.caution)(note.text)
        if series.analysis:
            _fits(document, series, series.analysis, study.settings)
    _method(document, study)
    document.write(path)


def _year_headings(settings: FrequencySettings) -> list[str]:
    return [tr("{years:g} yr").format(years=years) for years in settings.return_periods_yr]


def _summary(document: Document, study: FrequencyStudy) -> None:
    settings = study.settings
    document.heading(tr("Design rain (mm)"))
    if settings.climate_factor != 1:
        text = tr("This table includes a climate factor of {factor:g}. The fits further down do not.")
        document.caution(text.format(factor=settings.climate_factor))
    rows = []
    for index, series in enumerate(study.series):
        cells: list[object] = [tr("Not fitted"), None, *[None] * len(settings.return_periods_yr)]
        if series.analysis:
            fit = series.analysis.chosen
            depths_mm = settings.climate_factor * fit.distribution.depth_mm(settings.return_periods_yr)
            cells = [fit.distribution.name, f"{fit.slsc:.3f}", *(f"{depth:.1f}" for depth in depths_mm)]
        rows.append(
            [link(series.station, f"series{index}"), f"{series.duration_h:.3g}", len(series.used), *cells]
        )
    headings = [tr("Rain station"), tr("Duration (h)"), tr("Years used"), tr("Distribution"), "SLSC"]
    document.table([*headings, *_year_headings(settings)], rows, text_columns=(0, 3))


def _fits(document: Document, series: StationSeries, analysis: Analysis, settings: FrequencySettings) -> None:
    caption = tr("Annual maxima of {years} on Gumbel probability paper, and by year.")
    document.figure(
        chart(partial(_draw, series, analysis, settings), width_in=8.6, height_in=4.0),
        caption.format(years=year_ranges([maximum.year for maximum in series.used])),
    )
    headings = [
        tr("Distribution"),
        tr("Parameters"),
        "SLSC",
        *_year_headings(settings),
        tr("Jackknife estimate ± error, {years:g} yr").format(years=settings.comparison_yr),
    ]
    document.table(
        headings, [_fit_row(fit, analysis, settings) for fit in analysis.fits], text_columns=(0, 1)
    )
    for name, reason in analysis.rejected.items():
        document.paragraph(f"{name}: {reason}")


def _fit_label(fit: Fit, analysis: Analysis) -> str:
    name = fit.distribution.name
    return tr("{distribution} (chosen)").format(distribution=name) if fit is analysis.chosen else name


def _fit_row(fit: Fit, analysis: Analysis, settings: FrequencySettings) -> Sequence[object]:
    jackknife_mm = fit.jackknife_mm(settings.comparison_yr)
    slsc = f"{fit.slsc:.4f}"
    return [
        _fit_label(fit, analysis),
        _parameters(fit.distribution),
        slsc if fit.slsc <= settings.slsc_limit else tr("{slsc} (poor)").format(slsc=slsc),
        *(f"{depth:.1f}" for depth in fit.distribution.depth_mm(settings.return_periods_yr)),
        jackknife_mm and "{:.1f} ± {:.1f}".format(*jackknife_mm),
    ]


def _parameters(distribution: Distribution) -> str:
    if isinstance(distribution, SqrtEt):
        return f"a={distribution.a:.4g}, b={distribution.b_per_mm:.4g}"
    if isinstance(distribution, (Gumbel, Gev)):
        shape = f", k={distribution.shape:.3f}" if isinstance(distribution, Gev) else ""
        return f"c={distribution.location_mm:.4g}, a={distribution.scale_mm:.4g}{shape}"
    return ""


def _draw(series: StationSeries, analysis: Analysis, settings: FrequencySettings, figure: Any) -> None:
    paper, history = figure.subplots(1, 2, gridspec_kw={"width_ratios": (3, 2)})
    ordered_mm = np.sort([maximum.rain_mm for maximum in series.used])
    observed = reduced_variate(plotting_positions(len(ordered_mm)))
    top = max(observed[-1], float(reduced_variate(1 - 1 / max(settings.return_periods_yr)))) + 0.3
    variates = np.linspace(observed[0] - 0.2, top, 80)
    for fit in analysis.fits:
        order = DISTRIBUTIONS.index(type(fit.distribution))
        paper.plot(
            fit.distribution.rain_at_variate_mm(variates),
            variates,
            _LINE_STYLES[order],
            color=COLOURS[order],
            linewidth=2.4 if fit is analysis.chosen else 1.1,
            label=_fit_label(fit, analysis),
        )
    paper.plot(
        ordered_mm, observed, "o", color="#222222", markersize=3.5, fillstyle="none", label=tr("Observed")
    )
    paper.set_yticks(
        reduced_variate(1 - 1 / np.array(_MARKED_YEARS)), [f"{years:g}" for years in _MARKED_YEARS]
    )
    paper.set(xlabel=tr("Rain (mm)"), ylabel=tr("Return period (years)"), ylim=(variates[0], top))
    paper.legend(loc="lower right")
    _draw_history(history, series)


def _draw_history(axes: Any, series: StationSeries) -> None:
    for maxima, colour, label in (
        (series.used, COLOURS[0], tr("Used")),
        (series.dropped, "#b9bec6", tr("Left out")),
    ):
        known = [(maximum.year, maximum.rain_mm) for maximum in maxima if maximum.rain_mm > 0]
        if known:
            axes.bar(*zip(*known), color=colour, label=label)
    axes.set(xlabel=tr("Year"), ylabel=tr("Annual maximum (mm)"))
    axes.locator_params(axis="x", integer=True, nbins=6)
    axes.margins(y=0.15)
    axes.legend(loc="upper left", ncol=2)


def _method(document: Document, study: FrequencyStudy) -> None:
    settings = study.settings
    document.heading(tr("Method"))
    document.facts(
        [
            (tr("Observed rain"), study.rainfall.name),
            (tr("Choice of distribution"), settings.rule.label()),
            (tr("Return period for the choice (years)"), f"{settings.comparison_yr:g}"),
            (tr("Largest SLSC of a good fit"), f"{settings.slsc_limit:g}"),
            (tr("Scale of the SLSC"), settings.slsc_scale.label()),
            (tr("Most that a year may lack (%)"), f"{settings.most_missing_pct:g}"),
            (tr("Climate factor"), f"{settings.climate_factor:g}"),
        ]
    )
    document.bullets(
        [
            tr("Gumbel and GEV are fitted by L-moments, and SQRT-ET by maximum likelihood."),
            tr("The SLSC measures the distance from the points, at Cunnane's positions. Smaller is better."),
            tr("The jackknife error shows how much the result depends on single years."),
            tr("24-hour rain from JMA's files is that of a calendar day. The wettest 24 hours hold more."),
        ]
    )
