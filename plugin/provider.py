"""The Processing provider: one tool for each module of `processing_algorithms`."""

from __future__ import annotations

import importlib
import pkgutil
import traceback
from collections.abc import Mapping
from typing import Any

from qgis.core import QgsMessageLog, QgsProcessingProvider, QgsProject
from qgis.PyQt.QtGui import QIcon

from .. import processing_algorithms
from ..engine import RESOURCES, VERSION
from ..engine.language import tr
from ..processing_algorithms.support.tool import Tool
from .loading import OutputLoader
from .suggestions import fill_in

ICON = str(RESOURCES / "icons" / "tameike.svg")


class TameikeProvider(QgsProcessingProvider):
    def __init__(self) -> None:
        super().__init__()
        self._loader = OutputLoader()

    def id(self) -> str:
        return "tameike"

    def name(self) -> str:
        return tr("Tameike Risk")

    def icon(self) -> Any:
        return QIcon(ICON)

    def svgIconPath(self) -> str:
        return ICON

    def versionInfo(self) -> str:
        return VERSION

    def loadAlgorithms(self) -> None:
        for entry in pkgutil.iter_modules(processing_algorithms.__path__):
            if entry.ispkg:
                continue
            try:
                module = importlib.import_module(f"{processing_algorithms.__name__}.{entry.name}")
                for member in vars(module).values():
                    if isinstance(member, type) and issubclass(member, Tool) and member is not Tool:
                        # Declared once here, where an exception can be caught: QGIS would abort on it.
                        member().initAlgorithm()
                        self.addAlgorithm(member())
            except Exception:
                # One tool that cannot load must not take the others with it.
                QgsMessageLog.logMessage(traceback.format_exc(), self.name())

    def suggest_inputs(self, tool: Tool) -> None:
        fill_in(tool, QgsProject.instance())

    def style_on_load(
        self,
        context: Any,
        destination: str,
        style: str,
        aliases: Mapping[str, str],
        results: Mapping[str, Any],
    ) -> None:
        """Arrange for an output that QGIS is about to load to get a named style and field aliases."""
        self._loader.expect(context, destination, style, aliases, results)
