"""Renderers for rasters."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsBilinearRasterResampler,
    QgsColorRampShader,
    QgsHillshadeRenderer,
    QgsPalettedRasterRenderer,
    QgsRasterShader,
    QgsRasterTransparency,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...engine.gis.crs import METRES_PER_DEGREE
from ...engine.report.map_classes import MapClass

_OPACITY = 0.9
# QGIS puts a value equal to a bound in the class below; hazard maps put it in the class above.
_JUST_UNDER = 1 - 1e-6


def show_ranges(layer: Any, classes: Sequence[MapClass], hide_zero: bool = True) -> None:
    uppers = [above.lower * _JUST_UNDER for above in classes[1:]] + [math.inf]
    ramp = QgsColorRampShader(classes[0].lower, classes[-1].lower, None, QgsColorRampShader.Type.Discrete)
    ramp.setColorRampItemList(
        [
            QgsColorRampShader.ColorRampItem(upper, QColor(entry.colour), entry.label)
            for upper, entry in zip(uppers, classes)
        ]
    )
    shader = QgsRasterShader()
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(classes[0].lower)
    renderer.setClassificationMax(classes[-1].lower)
    if hide_zero:
        renderer.setRasterTransparency(_zero_hidden())
    renderer.setOpacity(_OPACITY)
    layer.setRenderer(renderer)


def show_codes(layer: Any, classes: Sequence[MapClass], opacity: float = _OPACITY) -> None:
    entries = [
        QgsPalettedRasterRenderer.Class(code, QColor(colour), label) for code, colour, label in classes
    ]
    renderer = QgsPalettedRasterRenderer(layer.dataProvider(), 1, entries)
    renderer.setOpacity(opacity)
    layer.setRenderer(renderer)


def show_hillshade(layer: Any) -> None:
    """A pale relief, lit from the north-west, that leaves the colours above it readable."""
    renderer = QgsHillshadeRenderer(layer.dataProvider(), 1, 315, 45)
    renderer.setZFactor(1 / METRES_PER_DEGREE if layer.crs().isGeographic() else 1)
    layer.setRenderer(renderer)
    layer.brightnessFilter().setBrightness(50)
    # Without resampling, a hillshade seen from close by turns into a lattice.
    layer.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
    layer.resampleFilter().setZoomedOutResampler(QgsBilinearRasterResampler())


def _zero_hidden() -> Any:
    zero = QgsRasterTransparency.TransparentSingleValuePixel()
    zero.min = zero.max = 0.0
    zero.percentTransparent = 100.0
    transparency = QgsRasterTransparency()
    transparency.setTransparentSingleValuePixelList([zero])
    return transparency
