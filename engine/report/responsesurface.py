"""The report of `responsesurface`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

from ..decision.surface import DAMAGE_FLOOR, FACTOR_FLOORS
from ..decision.surface_settings import SurfaceForm, form_labels
from ..language import tr
from ..study.prediction.responsesurface import JPY_PER_MILLION, SurfaceResult, factor_labels
from .charts import chart
from .document import Document
from .numbers import MISSING, format_jpy, format_number

_DAMS_LISTED = 50


def write_surface_report(path: Path, result: SurfaceResult) -> None:
    document = Document(tr("Damage by response surface"))
    document.paragraph(
        tr("A prediction is for screening only. Simulate the dams at the top before deciding on them.")
    )
    _add_fit(document, result)
    _add_predictions(document, result)
    document.write(path)


def _add_fit(document: Document, result: SurfaceResult) -> None:
    surface, settings, predicted = result.surface, result.factors.settings, result.predicted()
    for caution in result.cautions:
        document.caution(caution)
    corridor = tr("The first {length:,.0f} m of the route, {width:,.0f} m to either side")
    document.facts(
        [
            (tr("Form of the surface"), dict(form_labels())[surface.form]),
            (tr("Dams fitted on"), f"{len(result.fitted):,}"),
            (tr("Dams predicted"), f"{len(predicted):,}"),
            (
                tr("Of these, outside the fitted range"),
                f"{sum(result.dams.table.rows[i]['outside'] for i in predicted):,}",
            ),
            ("r²", f"{surface.r2:.3f}"),
            (tr("Leave-one-out r²"), MISSING if np.isnan(surface.q2) else f"{surface.q2:.3f}"),
            (tr("Typical miss when left out"), _typical_miss(result)),
            (tr("Land counted"), corridor.format(length=settings.route_m, width=settings.half_width_m)),
        ]
    )
    document.figure(
        chart(lambda figure: _draw_fit(figure, result), 6.0, 4.6),
        tr("Each simulated dam against the surface. On the line, the two agree."),
    )
    labels = factor_labels()
    rows = [(tr("Constant"), format_number(surface.coefficients[0], 4), "", "")] + [
        (
            labels[factor],
            format_number(coefficient, 4),
            format_number(surface.lowest[factor]),
            format_number(surface.highest[factor]),
        )
        for factor, coefficient in zip(surface.factors, surface.coefficients[1:])
    ]
    document.table([tr("Factor"), tr("Coefficient"), tr("Lowest fitted"), tr("Highest fitted")], rows)
    if surface.form is SurfaceForm.LOG:
        floors = ", ".join(f"{FACTOR_FLOORS[factor]:g}" for factor in surface.factors)
        text = tr(
            "The fit and both r² are of natural logarithms, with damage in millions of yen and at least "
            "{damage:g}, and the factors at least {floors}. Predictions are multiplied by {smearing:.2f} "
            "to correct the bias of logarithms."
        )
        document.paragraph(text.format(damage=DAMAGE_FLOOR, floors=floors, smearing=surface.smearing))
    else:
        document.paragraph(
            tr("The coefficients give damage in millions of yen. A negative result counts as 0.")
        )


def _typical_miss(result: SurfaceResult) -> str:
    pairs = np.maximum([result.surface.left_out, result.simulated_jpy / JPY_PER_MILLION], DAMAGE_FLOOR)
    ratios = pairs.max(axis=0) / pairs.min(axis=0)
    if np.isnan(ratios).any():
        return MISSING
    return tr("Half the dams are within a factor of {factor:.1f}").format(factor=np.median(ratios))


def _draw_fit(figure: Any, result: SurfaceResult) -> None:
    surface, axes = result.surface, figure.subplots()
    is_log = surface.form is SurfaceForm.LOG
    series = [
        result.simulated_jpy / JPY_PER_MILLION,
        surface.predict(result.factors.rows[result.fitted]),
        surface.left_out,
    ]
    simulated, fitted, left_out = points = np.maximum(series, DAMAGE_FLOOR if is_log else 0)
    ends = [np.nanmin(points), np.nanmax(points)]
    axes.plot(ends, ends, color="#6b7280", linewidth=1)
    many = len(simulated) > 2000
    axes.scatter(simulated, fitted, s=16, label=tr("Fitted"), rasterized=many)
    axes.scatter(
        simulated,
        left_out,
        s=18,
        marker="x",
        linewidths=0.9,
        label=tr("Left out of the fit"),
        rasterized=many,
    )
    if is_log:
        axes.set(xscale="log", yscale="log")
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter("{x:,.10g}")
    axes.set(xlabel=tr("Simulated damage (million JPY)"), ylabel=tr("Predicted damage (million JPY)"))
    axes.legend(loc="lower right", frameon=True)


def _add_predictions(document: Document, result: SurfaceResult) -> None:
    dams, rows = result.dams, []
    for index in result.predicted():
        row = dams.table.rows[index]
        rows.append(
            (dams.dams[index].label, format_jpy(row["dmg_pred"]), tr("Yes") if row["outside"] else "")
        )
    if rows:
        document.heading(tr("Greatest predicted damage"))
        headings = [tr("Dam"), tr("Damage"), tr("Outside the fitted range")]
        document.table(headings, rows, text_columns=(0, 2), max_rows=_DAMS_LISTED)
