"""The hazard map's print layout: ours, or the user's edited one."""

from __future__ import annotations

import sys
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsExpressionContextUtils,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsPrintLayout,
    QgsReadWriteContext,
)
from qgis.PyQt.QtXml import QDomDocument

from ...engine import RESOURCES
from ...engine.errors import InputError
from ...engine.language import tr
from ...engine.report.hazardmap import common_texts
from .wrapping import fitted

_TEMPLATE = RESOURCES / "layouts" / "hazard_map.qpt"
_MAP_ID = "map"
# Left to itself, Qt may borrow the kanji from a Chinese font.
_FONT = {"win32": "Yu Gothic", "darwin": "Hiragino Sans"}.get(sys.platform, "Noto Sans CJK JP")


def standard_layout(project: Any) -> Any:
    text = _TEMPLATE.read_text(encoding="utf-8").replace("sans-serif", _FONT)
    return _from_template(project, text.encode(), _TEMPLATE.name)


def layout_from_file(project: Any, path: Path) -> Any:
    try:
        return _from_template(project, path.read_bytes(), path.name)
    except OSError:
        raise _not_a_template(path.name) from None


def editable_layout(project: Any, preview_extent: Any) -> Any:
    """Return the project's own copy of the layout, adding it the first time."""
    name, layouts = tr("Pond hazard map"), project.layoutManager()
    if layouts.layoutByName(name) is None:
        layout = standard_layout(project)
        layout.setName(name)
        set_texts(layout, common_texts())
        if not preview_extent.isEmpty():
            main_map(layout).zoomToExtent(preview_extent)
        layouts.addLayout(layout)
    return layouts.layoutByName(name)


def set_texts(layout: Any, texts: Mapping[str, str]) -> None:
    """As variables, so that a dam's name is never read as an expression."""
    labels = {item.text().strip(): item for item in layout.items() if isinstance(item, QgsLayoutItemLabel)}
    for name, text in texts.items():
        label = labels.get(f"[% @{name} %]")
        QgsExpressionContextUtils.setLayoutVariable(
            layout, name, text if label is None else fitted(text, label)
        )


def main_map(layout: Any) -> Any:
    """Return the map item called "map", or else the largest."""
    maps = [item for item in layout.items() if isinstance(item, QgsLayoutItemMap)]
    if not maps:
        raise InputError(tr("The layout has no map. Add one, with the item ID map."))
    return max(maps, key=lambda item: (item.id() == _MAP_ID, item.rect().width() * item.rect().height()))


def _from_template(project: Any, content: bytes, name: str) -> Any:
    document = QDomDocument()
    document.setContent(content)
    layout = QgsPrintLayout(project)
    context = QgsReadWriteContext()
    context.setPathResolver(project.pathResolver())
    if document.documentElement().tagName() != "Layout" or not layout.loadFromTemplate(document, context)[1]:
        raise _not_a_template(name)
    return layout


def _not_a_template(name: str) -> InputError:
    return InputError(
        tr("{file} is not a layout template. Save one with Layout > Save as Template.").format(file=name)
    )
