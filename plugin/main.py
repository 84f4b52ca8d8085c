"""What QGIS starts and stops."""

from __future__ import annotations

from contextlib import ExitStack
from typing import Any

from qgis.core import QgsApplication

from . import numba_setup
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
        from .menu import Menu

        self.initProcessing()
        self.menu = Menu(self._iface)
        self._undo.callback(self.menu.remove)

    def unload(self) -> None:
        self._undo.close()
        self._provider = None
