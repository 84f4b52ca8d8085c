"""What the tools' dialogs open with, and what they let through."""

import pytest
from qgis.core import QgsApplication, QgsProcessingContext, QgsVectorLayer
from qgis.gui import QgsGui, QgsProcessingGui


def opened(tool_id):
    """Return the values that the tool suggests when QGIS is about to open its dialog."""
    tool = QgsApplication.processingRegistry().createAlgorithmById(f"tameike:{tool_id}")
    assert tool.createCustomParametersWidget(None) is None
    return {
        p.name(): p.guiDefaultValueOverride()
        for p in tool.parameterDefinitions()
        if p.guiDefaultValueOverride()
    }


def test_each_dialog_opens_on_the_layers_that_fit(project, processing, flood_inputs, small_study, tmp_path):
    assert opened("assess") == {}
    processing.runAndLoadResults("tameike:sampledata", {"FOLDER": str(tmp_path)})
    record = QgsVectorLayer("None?field=station&field=year:int&field=rain_mm:double", "record", "memory")
    project.addMapLayer(record)
    outputs = {"OUTPUT": "TEMPORARY_OUTPUT", "DEPTH": "TEMPORARY_OUTPUT", "STUDY": str(small_study)}
    processing.runAndLoadResults("tameike:breach", flood_inputs | outputs)

    def names(tool_id, *keys):
        return [project.mapLayer(opened(tool_id)[key]).name() for key in keys]

    assert set(opened("assess")) == {"DAMS", "DEM", "LANDUSE", "ESTAT", "RAINFALL"}
    assert names("assess", "DAMS", "LANDUSE", "RAINFALL") == ["Dams", "Land use", "Design rain"]
    assert names("overflow", "DAMS", "RAINFALL") == ["Dams with flood and damage", "Design rain"]
    assert names("damage", "DEPTH") == ["Greatest depth (m)"]
    assert names("rainfrequency", "INPUT") == ["record"]
    assert opened("hazardmap") == {"STUDY": str(small_study)}
    assert set(opened("legalscreening")) == {"STUDY", "LANDUSE"}


@pytest.mark.parametrize(
    ("tool_id", "key"),
    [("countermeasures", "BUDGET"), ("countermeasures", "REPAIR_JPY"), ("seismic", "LOSS")],
)
def test_billions_of_yen_can_be_typed(qgis_app, tool_id, key):
    tool = QgsApplication.processingRegistry().createAlgorithmById(f"tameike:{tool_id}")
    wrapper = QgsGui.processingGuiRegistry().createParameterWidgetWrapper(
        tool.parameterDefinition(key), QgsProcessingGui.WidgetType.Standard
    )
    box = wrapper.createWrappedWidget(QgsProcessingContext())
    box.setValue(25e9)
    assert wrapper.parameterValue() == 25e9
