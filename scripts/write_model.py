"""Write the example model. Run it, after `source scripts/environment.sh`, when a tool's parameters change.

The model designer wants a value for every parameter, so the model has to spell out each tool's defaults.
"""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
)
from qgis.core import QgsProcessingModelChildParameterSource as Source
from qgis.PyQt.QtCore import QPointF, QSizeF

import tameike_risk
from tameike_risk.plugin.menu import EXAMPLE_MODEL
from tameike_risk.processing_algorithms.support import compat

# A model file is not translated, so its labels are in both languages.
NAME = "ダウンロードから順位まで / Downloads to ranking"
GROUP = "ため池リスク評価 / Tameike Risk"
HELP = (
    "ダウンロードしたファイルを取り込み、決壊確率と被害額を求めて順位を付けます。"
    "サンプルの downloads フォルダで試せます。\n"
    "Imports the downloaded files, finds each failure probability and damage, and ranks the dams. "
    "Try it on the sample's downloads folder."
)
# Each input's key, label and importer, in the order of the designer's columns.
DOWNLOADS = (
    ("RAIN_FILES", "雨量 / Rain", "importrain"),
    ("REGISTER", "ため池一覧 / Register", "importdams"),
    ("DEM_FILES", "標高 / Elevation", "importdem"),
    ("LANDUSE_FILES", "土地利用 / Land use", "importlanduse"),
    ("ESTAT_FILES", "統計 / e-Stat", "importestat"),
)
# Tool, label, column, row, and for each input the tool whose OUTPUT it takes.
_RAIN, _GROUND = {"RAINFALL": "rainfrequency"}, {"DEM": "importdem", "LANDUSE": "importlanduse"}
STEPS = (
    ("rainfrequency", "確率雨量 / Design rain", 0, 2, {"INPUT": "importrain"}),
    ("catchment", "流域 / Catchments", 1.5, 3, {"DAMS": "importdams", **_GROUND, **_RAIN}),
    ("overflow", "越流 / Overflow", 1.5, 4, {"DAMS": "catchment", **_RAIN}),
    ("slip", "すべり / Slip", 1.5, 5, {"DAMS": "overflow", **_RAIN}),
    ("breach", "被害額 / Damage", 3, 6, {"DAMS": "slip", "ESTAT": "importestat", **_GROUND}),
    ("rank", "順位 / Rank", 3, 7, {"DAMS": "breach"}),
)
# Where `assess` differs from the single tools.
SETTINGS = {"catchment": {"ONLY_MISSING": True}, "slip": {"DEFAULT_SOIL": False}}
# Name, tool, the tool's output, and row.
OUTPUTS = (
    ("DEPTH", "breach", "DEPTH", 6),
    ("STUDY", "breach", "STUDY", 6.5),
    ("RANKING", "rank", "OUTPUT", 7.3),
)


def placed(box: Any, column: float, row: float) -> Any:
    box.setPosition(QPointF(130 + 250 * column, 40 + 95 * row))
    box.setSize(QSizeF(215, 30))
    return box


def step(tool: str, label: str, sources: dict[str, Any]) -> Any:
    child = QgsProcessingModelChildAlgorithm(f"tameike:{tool}")
    child.setChildId(tool)
    child.setDescription(label)
    definitions = child.algorithm().parameterDefinitions()
    defaults = {d.name(): d.defaultValue() for d in definitions if not compat.is_null(d.defaultValue())}
    values = defaults | SETTINGS.get(tool, {})
    for key, source in (
        {key: Source.fromStaticValue(value) for key, value in values.items()} | sources
    ).items():
        child.addParameterSources(key, [source])
    outputs = {}
    for name, _, key, row in (output for output in OUTPUTS if output[1] == tool):
        outputs[name] = placed(QgsProcessingModelOutput(name, name), 4.2, row)
        outputs[name].setChildId(tool)
        outputs[name].setChildOutputName(key)
    child.setModelOutputs(outputs)
    return child


def example_model() -> Any:
    model = QgsProcessingModelAlgorithm(NAME, GROUP)
    model.setHelpContent({"ALG_DESC": HELP})
    for place, (key, label, tool) in enumerate(DOWNLOADS):
        files = QgsProcessingParameterMultipleLayers(key, label, compat.FILES)
        model.addModelParameter(files, placed(QgsProcessingModelParameter(key), place, 0))
        importer = step(tool, f"取込 / {tool}", {"INPUT": Source.fromModelParameter(key)})
        model.addChildAlgorithm(placed(importer, place, 1))
    cell = QgsProcessingParameterNumber("CELL_SIZE", "格子 / Cell size (m)", compat.DOUBLE, None, True, 1)
    model.addModelParameter(cell, placed(QgsProcessingModelParameter("CELL_SIZE"), 4.2, 4.5))
    model.setParameterOrder([*(key for key, _, _ in DOWNLOADS), "CELL_SIZE"])
    for tool, label, column, row, inputs in STEPS:
        sources = {key: Source.fromChildOutput(earlier, "OUTPUT") for key, earlier in inputs.items()}
        if tool == "breach":
            sources["CELL_SIZE"] = Source.fromModelParameter("CELL_SIZE")
        model.addChildAlgorithm(placed(step(tool, label, sources), column, row))
    return model


if __name__ == "__main__":
    application = QgsApplication([], False)
    plugin = tameike_risk.classFactory(None)
    plugin.initProcessing()
    if not example_model().toFile(str(EXAMPLE_MODEL)):
        raise SystemExit(f"{EXAMPLE_MODEL} could not be written.")
    plugin.unload()
