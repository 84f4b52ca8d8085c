"""What QGIS starts and stops."""

from __future__ import annotations

import sys
from contextlib import ExitStack
from html import escape
from typing import Any

from qgis.core import QgsApplication, QgsProject

from ..engine.language import tr
from . import numba_setup
from .menu import Menu
from .own_flood import remove_own_floods, show_selected_floods
from .provider import TameikeProvider
from .translation import Translation, interface_language


class TameikePlugin:
    """`iface` is None under qgis_process, which calls `initProcessing` alone."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._provider: TameikeProvider | None = None
        self._undo = ExitStack()

    def initProcessing(self) -> None:
        if self._provider is not None:
            return
        # First, since the tools' labels are translated as they load.
        self._undo.callback(Translation(interface_language(self._iface is not None)).remove)
        numba_setup.start()
        self._undo.callback(numba_setup.stop)
        self._provider = TameikeProvider()
        QgsApplication.processingRegistry().addProvider(self._provider)
        self._undo.callback(QgsApplication.processingRegistry().removeProvider, self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        self.menu = Menu(self._iface)
        self._undo.callback(self.menu.remove)
        selection_changed = self._iface.mapCanvas().selectionChanged
        selection_changed.connect(self._on_selection)
        self._undo.callback(selection_changed.disconnect, self._on_selection)
        self._undo.callback(remove_own_floods, QgsProject.instance())

    def unload(self) -> None:
        self._undo.close()
        self._provider = None
        _declare_modules()

    def _on_selection(self, layer: Any) -> None:
        bar = self._iface.messageBar()
        show_selected_floods(layer, lambda reason: bar.pushInfo(tr("Tameike Risk"), escape(reason)))


def _declare_modules() -> None:
    """Have QGIS forget all our modules, so that enabling or upgrading the plugin starts afresh.

    It drops only those that passed through its `__import__`. Tools found with importlib would stay, tied to
    the old base class, and none would load again.
    """
    prefix = __name__.partition(".")[0] + "."
    for name in [name for name in sys.modules if name.startswith(prefix)]:
        __import__(name, fromlist=["__name__"])
