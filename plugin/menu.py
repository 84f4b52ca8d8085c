"""The plugin's menu."""

from __future__ import annotations

from collections.abc import Callable
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingModelAlgorithm,
    QgsProject,
)
from qgis.PyQt.QtCore import QStandardPaths, QTimer
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QFileDialog, QMenu, QMessageBox, QPushButton

from ..engine import RESOURCES
from ..engine.language import tr
from . import numba_setup
from .guide import GuideWindow
from .provider import ICON
from .suggestions import suggested_inputs

EXAMPLE_MODEL = RESOURCES / "models" / "downloads_to_ranking.model3"
_SAMPLE_FOLDER = "tameike_sample"


class Menu:
    """In QGIS's Plugins menu until `remove`."""

    def __init__(self, iface: Any) -> None:
        self._iface = iface
        self._guide: GuideWindow | None = None
        self._sample_hint: Any = None
        self._menu = QMenu(tr("Tameike Risk"), iface.mainWindow())
        self._menu.setIcon(QIcon(ICON))
        self._add(tr("Open the sample project…"), self._ask_for_sample)
        self._assess = self._add(tr("Assess dams…"), self._open_assess)
        self._assess.setIcon(QIcon(ICON))
        self._add(tr("Guide"), self._open_guide)
        self._menu.addSeparator()
        self._add(tr("Edit the hazard map layout…"), self._edit_layout)
        self._add(tr("Open the example model…"), self._open_model)
        self._menu.addSeparator()
        self._add(tr("Check the setup") + "…", lambda: self._open_tool("checksetup"))
        self._add(tr("Install Numba") + "…", lambda: numba_setup.offer_installation(iface.mainWindow()))
        use_numba = self._menu.addAction(tr("Use Numba"))
        use_numba.setCheckable(True)
        use_numba.triggered.connect(numba_setup.want_numba)
        self._menu.aboutToShow.connect(lambda: use_numba.setChecked(numba_setup.is_numba_wanted()))
        iface.pluginMenu().addMenu(self._menu)
        iface.addToolBarIcon(self._assess)

    def remove(self) -> None:
        self._iface.removeToolBarIcon(self._assess)
        self._iface.pluginMenu().removeAction(self._menu.menuAction())
        self._remove_sample_hint()
        for widget in filter(None, (self._menu, self._guide)):
            widget.setParent(None)
            widget.deleteLater()

    def _add(self, text: str, react: Callable[[], None]) -> Any:
        action = self._menu.addAction(text)
        action.triggered.connect(lambda _checked=False: react())
        return action

    def _ask_for_sample(self) -> None:
        documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
        caption = tr("Choose where to put the sample")
        if parent := QFileDialog.getExistingDirectory(self._iface.mainWindow(), caption, documents):
            self.open_sample(Path(parent))

    def open_sample(self, parent: Path) -> None:
        """Write the sample into a new folder under `parent`, load it, and point to the next step."""
        import processing

        from ..engine.sample.plan import CRS

        folders = (parent / (_SAMPLE_FOLDER + (f"_{number}" if number > 1 else "")) for number in count(1))
        folder = next(folder for folder in folders if not folder.exists())
        project = QgsProject.instance()
        was_empty = project.count() == 0
        try:
            processing.runAndLoadResults("tameike:sampledata", {"FOLDER": str(folder)})
        except QgsProcessingException as error:
            QMessageBox.warning(self._iface.mainWindow(), tr("Tameike Risk"), str(error))
            return
        # After QGIS has given an empty project the CRS of whichever layer came first.
        QTimer.singleShot(0, lambda: self._zoom_to_sample(CRS if was_empty else ""))
        self._show_sample_hint()

    def _zoom_to_sample(self, crs: str) -> None:
        project, canvas = QgsProject.instance(), self._iface.mapCanvas()
        if crs:
            project.setCrs(QgsCoordinateReferenceSystem(crs))
        if dem := project.mapLayer(suggested_inputs(project).get("DEM", "")):
            canvas.setExtent(canvas.mapSettings().layerExtentToOutputExtent(dem, dem.extent()))
            canvas.refresh()

    def _show_sample_hint(self) -> None:
        self._remove_sample_hint()
        bar = self._iface.messageBar()
        self._sample_hint = bar.createMessage(tr("The synthetic sample is loaded. Next, assess its dams."))
        button = QPushButton(self._assess.text())
        button.clicked.connect(self._assess.trigger)
        self._sample_hint.layout().addWidget(button)
        bar.pushWidget(self._sample_hint, duration=0)

    def _remove_sample_hint(self) -> None:
        if self._sample_hint is not None and self._sample_hint in self._iface.messageBar().items():
            self._iface.messageBar().popWidget(self._sample_hint)
        self._sample_hint = None

    def _open_assess(self) -> None:
        self._remove_sample_hint()
        self._open_tool("assess")

    def _open_tool(self, tool_id: str) -> None:
        import processing

        processing.execAlgorithmDialog(f"tameike:{tool_id}")

    def _open_guide(self) -> None:
        self._guide = self._guide or GuideWindow(self._iface.mainWindow())
        self._guide.show()
        self._guide.raise_()

    def _edit_layout(self) -> None:
        from ..processing_algorithms.maps.layout import editable_layout

        self._iface.openLayoutDesigner(
            editable_layout(QgsProject.instance(), self._iface.mapCanvas().extent())
        )

    def _open_model(self) -> None:
        from processing.modeler.ModelerDialog import ModelerDialog

        model = QgsProcessingModelAlgorithm()
        model.fromFile(str(EXAMPLE_MODEL))
        # Running a model that has no provider crashes QGIS.
        model.setProvider(QgsApplication.processingRegistry().providerById("model"))
        # So that Save asks for a place: the plugin's folder is replaced at each upgrade.
        model.setSourceFilePath("")
        ModelerDialog.create(model).show()
