"""Renderers and labels for vector layers."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCentroidFillSymbolLayer,
    QgsEditorWidgetSetup,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProperty,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsTextFormat,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...engine.formats.register_fields import field_aliases
from ...engine.language import tr

_POINTS, _POLYGONS = QgsWkbTypes.GeometryType.PointGeometry, QgsWkbTypes.GeometryType.PolygonGeometry
_SMALLEST_MM, _LARGEST_MM = 2.2, 9.0
# From afar only the leading dams are labelled, which keeps a prefecture's map legible and quick.
_ALWAYS_LABELLED_RANKS = 30
_ALL_LABELS_SCALE = 60_000
_NAMES_SCALE = 30_000
_BLUE, _RED, _AMBER, _GREY = "#1f6fb5", "#d7301f", "#fdb338", "#666666"
# A result has some eighty fields, with these among the last.
_LEADING_FIELDS = ("rank", "dam_id", "name", "risk_jpy", "p_fail", "damage_jpy", "p_basis", "status", "notes")
# With all its decimals, an amount overflows its cell and is cut short.
_SHOWN_DECIMALS = {"risk_jpy": 0, "damage_jpy": 0}
_WIDTHS_PX = {"risk_jpy": 170, "damage_jpy": 130, "notes": 500}


def show_dams(layer: Any) -> None:
    """Size the dams by risk, or by damage until they are ranked, and label them."""
    _arrange_table(layer)
    if layer.geometryType() not in (_POINTS, _POLYGONS):
        return
    fields = layer.fields().names()
    measure = next((field for field in ("risk_jpy", "damage_jpy") if _largest(layer, field) > 0), None)
    if measure is None:
        layer.setRenderer(QgsSingleSymbolRenderer(_fitted(layer, _marker("circle", _BLUE, 2.8))))
    else:
        layer.setRenderer(_sized_renderer(layer, measure))
    name = f"if(@map_scale < {_NAMES_SCALE}, \"name\", '')" if "name" in fields else "''"
    if "rank" in fields:
        shown = f'"rank" <= {_ALWAYS_LABELLED_RANKS} or @map_scale < {_ALL_LABELS_SCALE}'
        labels = _labels(f"if({shown}, trim(concat(\"rank\", ' ', {name})), '')")
        first = QgsProperty.fromExpression('max(0, 10 - coalesce(ln("rank"), 10))')
        labels.dataDefinedProperties().setProperty(QgsPalLayerSettings.Property.Priority, first)
        labels.dist = 1.0
        labels.offsetType = QgsPalLayerSettings.OffsetType.FromSymbolBounds
        labels.placement = QgsPalLayerSettings.Placement.OrderedPositionsAroundPoint
    else:
        labels = _labels(name)
        labels.dist = 2.0
    _label(layer, labels)


def _arrange_table(layer: Any) -> None:
    """Have the attribute table open on the ranking. The order of the stored fields stays."""
    for name, alias in field_aliases().items():
        if (index := layer.fields().indexOf(name)) >= 0 and not layer.attributeAlias(index):
            layer.setFieldAlias(index, alias)
    if "rank" not in layer.fields().names():
        return
    table = layer.attributeTableConfig()
    places = {name: place for place, name in enumerate(_LEADING_FIELDS)}
    table.setColumns(sorted(table.columns(), key=lambda column: places.get(column.name, len(places))))
    for index, field in enumerate(layer.fields()):
        if field.name() in _SHOWN_DECIMALS:
            shown = {"Precision": _SHOWN_DECIMALS[field.name()], "Min": 0.0, "Max": 1e15, "AllowNull": True}
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", shown))
    for index, column in enumerate(table.columns()):
        if column.name in _WIDTHS_PX:
            table.setColumnWidth(index, _WIDTHS_PX[column.name])
    # Empty values would sort first.
    table.setSortExpression('coalesce("rank", 1e9)')
    layer.setAttributeTableConfig(table)


def _sized_renderer(layer: Any, measure: str) -> Any:
    has_basis = measure == "risk_jpy" and "p_basis" in layer.fields().names()
    unknown = "\"p_basis\" is 'unknown'" if has_basis else "false"
    title = tr("Sized by yearly risk") if measure == "risk_jpy" else tr("Sized by damage")
    # A circle's area, not its width, follows the amount.
    size = f'{_SMALLEST_MM} + {_LARGEST_MM - _SMALLEST_MM} * sqrt("{measure}" / {_largest(layer, measure)!r})'
    root = QgsRuleBasedRenderer.Rule(None)

    def add_rule(marker: Any, condition: str, label: str) -> None:
        root.appendChild(QgsRuleBasedRenderer.Rule(_fitted(layer, marker), 0, 0, condition, label))

    def sized(colour: str) -> Any:
        marker = _marker("circle", colour, 4.0)
        marker.setDataDefinedSize(QgsProperty.fromExpression(size))
        return marker

    add_rule(sized(_RED), f'"{measure}" is not null and not ({unknown})', title)
    if has_basis:
        add_rule(
            sized(_AMBER), f'"{measure}" is not null and {unknown}', tr("Spillway unknown (taken as 1/1)")
        )
    add_rule(_marker("square", _GREY, 2.4), f'"{measure}" is null', tr("Not assessed"))
    renderer = QgsRuleBasedRenderer(root)
    small_on_top = QgsFeatureRequest.OrderByClause(f'"{measure}"', False)
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([small_on_top]))
    renderer.setOrderByEnabled(True)
    return renderer


def show_breach_points(layer: Any, size_mm: float = 3.0) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_marker("triangle", "#111111", size_mm)))


def show_pond(layer: Any) -> None:
    """A point labelled with its field `label`."""
    layer.setRenderer(QgsSingleSymbolRenderer(_marker("circle", _BLUE, 5.0)))
    labels = _labels('"label"')
    labels.dist = 3.0
    _label(layer, labels)


def show_extents(layer: Any) -> None:
    _show_outlines(layer, _BLUE, "solid")


def show_catchments(layer: Any) -> None:
    _show_outlines(layer, "#2b7a3d", "dash")


def show_statistics(layer: Any) -> None:
    _show_outlines(layer, _GREY, "dot")


def show_contours(layer: Any) -> None:
    """Lines labelled with their field `label`."""
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": _BLUE, "width": "0.4"})))
    labels = _labels('"label"', _BLUE)
    labels.placement = QgsPalLayerSettings.Placement.Horizontal
    _label(layer, labels)


def _show_outlines(layer: Any, colour: str, line: str) -> None:
    # A faint fill, so that a selected polygon lights up and overlaps show.
    look = {
        "color": f"#0c{colour[1:]}",
        "outline_color": colour,
        "outline_style": line,
        "outline_width": "0.25",
    }
    layer.setRenderer(QgsSingleSymbolRenderer(QgsFillSymbol.createSimple(look)))


def _marker(shape: str, colour: str, size_mm: float) -> Any:
    return QgsMarkerSymbol.createSimple(
        {
            "name": shape,
            "color": colour,
            "size": str(size_mm),
            "outline_color": "white",
            "outline_width": "0.3",
        }
    )


def _fitted(layer: Any, marker: Any) -> Any:
    """Return the marker itself for points, and in the middle of an outline for ponds drawn as polygons."""
    if layer.geometryType() == _POINTS:
        return marker
    symbol = QgsFillSymbol.createSimple({"color": f"#40{_BLUE[1:]}", "outline_color": _BLUE})
    centre = QgsCentroidFillSymbolLayer()
    centre.setPointOnAllParts(False)
    centre.setSubSymbol(marker)
    symbol.appendSymbolLayer(centre)
    return symbol


def _largest(layer: Any, field: str) -> float:
    index = layer.fields().indexOf(field)
    largest = layer.maximumValue(index) if index >= 0 else None
    return float(largest) if isinstance(largest, (int, float)) else 0.0


def _labels(expression: str, colour: str = "#111111") -> Any:
    text = QgsTextFormat()
    text.setSize(10)
    text.setColor(QColor(colour))
    text.buffer().setEnabled(True)
    text.buffer().setSize(0.8)
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.isExpression = expression, True
    labels.setFormat(text)
    return labels


def _label(layer: Any, labels: Any) -> None:
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)
