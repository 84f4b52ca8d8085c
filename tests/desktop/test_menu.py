"""The plugin in a window, with just enough of QGIS's interface around it."""

import subprocess
import sys

import pytest
from qgis.core import QgsApplication
from qgis.gui import QgsMapCanvas, QgsMessageBar
from qgis.PyQt.QtCore import QCoreApplication, QEvent
from qgis.PyQt.QtWidgets import QFileDialog, QMainWindow, QPushButton

import tameike_risk
from tameike_risk.plugin import main
from tameike_risk.plugin.guide import GuideWindow, first_page
from tameike_risk.plugin.provider import TameikeProvider


class Interface:
    def __init__(self):
        window = QMainWindow()
        parts = (window, window.menuBar().addMenu("Plugins"), QgsMapCanvas(window), QgsMessageBar(window))
        self.mainWindow, self.pluginMenu, self.mapCanvas, self.messageBar = (lambda p=p: p for p in parts)
        self.toolbar = window.addToolBar("Plugins")
        self.addToolBarIcon, self.removeToolBarIcon = self.toolbar.addAction, self.toolbar.removeAction

    def choose(self, text):
        (menu,) = (action.menu() for action in self.pluginMenu().actions())
        next(action for action in menu.actions() if action.text().startswith(text)).trigger()


class SecondProvider(TameikeProvider):
    """The tests' own provider is already registered."""

    def id(self):
        return "second"


@pytest.fixture
def iface(project, monkeypatch):
    monkeypatch.setattr(main, "TameikeProvider", SecondProvider)
    return Interface()


def traces(iface):
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    canvas = iface.mapCanvas()
    return (
        [provider.id() for provider in QgsApplication.processingRegistry().providers()],
        iface.pluginMenu().actions(),
        iface.toolbar.actions(),
        len(iface.mainWindow().children()),
        canvas.receivers(canvas.selectionChanged),
        list(sys.path),
    )


def test_unloading_leaves_nothing_behind(iface):
    before = traces(iface)
    plugin = tameike_risk.classFactory(iface)
    plugin.initGui()
    iface.choose("Guide")
    assert iface.mainWindow().findChild(GuideWindow).pages.toPlainText().strip()
    assert first_page().name == "README.md"
    assert all(loaded != unloaded for loaded, unloaded in zip(traces(iface)[:-1], before))
    plugin.unload()
    assert traces(iface) == before


def test_the_sample_leads_on_to_the_assess_dialog(iface, project, processing, tmp_path, monkeypatch):
    (tmp_path / "tameike_sample").mkdir()
    opened = []
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *arguments: str(tmp_path))
    monkeypatch.setattr(processing, "execAlgorithmDialog", lambda *arguments: opened.append(arguments))
    plugin = tameike_risk.classFactory(iface)
    plugin.initGui()
    try:
        iface.choose("Open the sample")
        QCoreApplication.processEvents()
        iface.messageBar().currentItem().findChild(QPushButton).click()
    finally:
        plugin.unload()
    assert (tmp_path / "tameike_sample_2" / "dem.tif").exists() and project.crs().authid() == "EPSG:6673"
    assert opened == [("tameike:assess",)]
    assert not iface.messageBar().items()


def test_disabling_and_enabling_the_plugin_gives_every_tool_again():
    code = """
import sys
from qgis import core, utils
app = core.QgsApplication([], False)
utils.available_plugins.append("tameike_risk")
for _ in range(2):
    assert utils.loadPlugin("tameike_risk") and utils.startProcessingPlugin("tameike_risk")
    print(len(app.processingRegistry().providerById("tameike").algorithms()))
    assert utils.unloadPlugin("tameike_risk")
print([name for name in sys.modules if name.startswith("tameike_risk")])
"""
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=False)
    assert done.stdout.count("\n") == 3, done.stderr
    first, again, left = done.stdout.splitlines()
    assert int(first) == int(again) > 20 and left == "[]"
