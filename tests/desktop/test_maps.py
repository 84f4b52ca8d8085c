import numpy as np
import pytest
from qgis.core import (
    QgsExpression,
    QgsExpressionContextUtils,
    QgsFeature,
    QgsFeatureRequest,
    QgsGeometry,
    QgsRasterLayer,
    QgsRenderContext,
    QgsVectorLayer,
)

from tameike_risk.engine.gis.grid import Grid
from tameike_risk.engine.gis.raster import write_raster
from tameike_risk.plugin.own_flood import STUDY_PROPERTY, show_selected_floods
from tameike_risk.plugin.suggestions import suggested_inputs
from tameike_risk.processing_algorithms.maps.styles import apply_style, style_of
from tameike_risk.processing_algorithms.support.compat import new_field

TEMPORARY = "TEMPORARY_OUTPUT"


def drawn(tmp_path, style, values):
    """Return the colour that QGIS draws for each value; None where it draws nothing."""
    write_raster(
        tmp_path / "row.tif", Grid(0, 0, 5, 5, len(values), 1, "EPSG:6673"), np.array([values], float)
    )
    layer = QgsRasterLayer(str(tmp_path / "row.tif"))
    apply_style(layer, style)
    layer.renderer().setOpacity(1)
    picture = layer.renderer().block(1, layer.extent(), len(values), 1).image()
    colours = [picture.pixelColor(column, 0) for column in range(len(values))]
    return [colour.getRgb()[:3] if colour.alpha() else None for colour in colours]


def test_depth_has_the_national_colours_with_lower_bounds_inclusive(qgis_app, tmp_path):
    expected = {
        0.0: None,
        0.01: (255, 255, 179),
        0.299: (255, 255, 179),
        0.3: (247, 245, 169),
        0.5: (248, 225, 166),
        1.0: (255, 216, 192),
        3.0: (255, 183, 183),
        5.0: (255, 145, 145),
        10.0: (242, 133, 201),
        20.0: (220, 122, 220),
        90.0: (220, 122, 220),
        np.nan: None,
    }
    assert drawn(tmp_path, "depth", list(expected)) == list(expected.values())


@pytest.mark.parametrize(
    ("style", "values"),
    [
        ("arrival", [0, 60, 180, 300, 600, 1200, 1800, 3600]),
        ("velocity", [0.1, 0.5, 1, 2, 4]),
        ("walking", [1, 2, 3]),
        ("damage", [1, 1e4, 1e5, 1e6, 1e7]),
        ("risk", [1, 1e2, 1e3, 1e4, 1e5, 1e6]),
        ("landuse", [100, 200, 500, 600, 700, 901, 902, 1000, 1100, 1400, 1500, 1600]),
    ],
)
def test_each_class_has_a_colour_of_its_own(qgis_app, tmp_path, style, values):
    assert len(set(drawn(tmp_path, style, values)) - {None}) == len(values)


@pytest.mark.parametrize("shape", ["Point (0 0)", "Polygon ((0 0, 1 0, 1 1, 0 0))"])
def test_every_dam_is_drawn_once_by_its_risk_and_labelled_by_rank(qgis_app, shape):
    fields = "field=name:string&field=risk_jpy:double&field=rank:integer&field=p_basis:string"
    layer = QgsVectorLayer(f"{shape.split()[0]}?crs=EPSG:6673&{fields}", "dams", "memory")
    for row in (
        ["大池", 4e6, 1, "computed"],
        ["B", 1e6, 2, "unknown"],
        ["C", 0.0, 3, None],
        ["D", None, None, None],
    ):
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(shape))
        feature.setAttributes(row)
        layer.dataProvider().addFeature(feature)
    apply_style(layer, "dams")

    context, sizes_mm, colours, labels = QgsRenderContext(), [], [], []
    scope = QgsExpressionContextUtils.layerScope(layer)
    scope.setVariable("map_scale", 10_000)
    context.expressionContext().appendScope(scope)
    layer.renderer().startRender(context, layer.fields())
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        (symbol,) = layer.renderer().symbolsForFeature(feature, context)
        marker = symbol if shape.startswith("Point") else symbol.symbolLayer(1).subSymbol()
        sizes_mm.append(marker.dataDefinedSize().valueAsDouble(context.expressionContext())[0])
        colours.append(marker.color().name())
        labels.append(
            QgsExpression(layer.labeling().settings().fieldName).evaluate(context.expressionContext())
        )
    layer.renderer().stopRender(context)
    # A quarter of the risk is half of the way from the smallest circle to the largest.
    assert sizes_mm[0] > sizes_mm[1] == pytest.approx((sizes_mm[0] + sizes_mm[2]) / 2)
    assert colours[0] == colours[2] and len(set(colours)) == 3
    assert labels == ["1 大池", "2 B", "3 C", "D"]


def visible(project):
    return [node.layer() for node in project.layerTreeRoot().findLayers() if node.isVisible()]


@pytest.fixture
def load_breach(processing, flood_inputs, small_study):
    outputs = dict.fromkeys(("OUTPUT", "DAMAGE", "ARRIVAL", "DEPTH", "EXTENTS", "BREACH_SITES"), TEMPORARY)
    return lambda: processing.runAndLoadResults(
        "tameike:breach", flood_inputs | outputs | {"STUDY": str(small_study)}
    )


def test_outputs_load_stacked_with_only_the_newest_depth_on(project, load_breach):
    load_breach()
    load_breach()
    newest, _ = project.layerTreeRoot().children()
    styles = [style_of(node.layer()) for node in newest.findLayers()]
    assert styles == ["dams", "breach_points", "extents", "depth", "arrival", "damage"]
    assert visible(project) == [node.layer() for node in newest.findLayers()[:4]]
    assert visible(project)[0].fields().field("damage_jpy").alias() == "Damage (JPY)"


def select(dams, condition):
    told = []
    dams.selectByExpression(condition)
    show_selected_floods(dams, told.append)
    return " ".join(told)


def test_selecting_a_dam_shows_its_own_flood_until_it_is_deselected(project, load_breach):
    load_breach()
    before, count = visible(project), project.count()
    dams, all_floods = before[0], before[-1]
    for dam_id in ("S01", "S10"):
        assert select(dams, f"dam_id = '{dam_id}'") == ""
        (own,) = (layer for layer in visible(project) if style_of(layer) == "depth")
        assert own is not all_floods and own.name().startswith(dam_id)
        wet_cells = own.dataProvider().bandStatistics(1).elementCount
        assert wet_cells * 10**2 == dams.selectedFeatures()[0]["flood_m2"]
    select(dams, "false")
    assert (visible(project), project.count()) == (before, count)


def test_the_own_flood_is_of_the_kind_that_was_on(project, load_breach):
    load_breach()
    for node in project.layerTreeRoot().findLayers():
        node.setItemVisibilityChecked(style_of(node.layer()) in ("dams", "arrival"))
    select(visible(project)[0], "dam_id = 'S01'")
    assert [layer.name() for layer in visible(project)[1:]] == ["S01 大池: Arrival time"]


def test_a_failed_dam_or_a_study_run_again_shows_no_flood_as_its_own(project, load_breach):
    load_breach()
    before = visible(project)
    dams = before[0]
    assert "No flood was simulated" in select(dams, "dam_id = 'S04'")
    first = next(dams.getFeatures("dam_id = 'S01'"))
    dams.dataProvider().changeAttributeValues({first.id(): {dams.fields().indexOf("flood_m2"): 100.0}})
    assert "has been run again" in select(dams, "dam_id = 'S01'")
    assert visible(project) == before


def test_the_sample_loads_as_the_inputs_of_assess_and_results_are_not_mistaken_for_them(
    project, processing, load_breach, tmp_path
):
    processing.runAndLoadResults("tameike:sampledata", {"FOLDER": str(tmp_path)})
    load_breach()
    inputs = suggested_inputs(project)
    (inputs["ESTAT"],) = inputs["ESTAT"]
    assert {
        key: project.mapLayer(layer_id).source().partition("|")[0] for key, layer_id in inputs.items()
    } == {
        "DAMS": str(tmp_path / "dams.geojson"),
        "DEM": str(tmp_path / "dem.tif"),
        "LANDUSE": str(tmp_path / "landuse.tif"),
        "ESTAT": str(tmp_path / "estat.geojson"),
        "RAINFALL": str(tmp_path / "rainfall.csv"),
    }


def test_a_register_with_japanese_headings_is_suggested_as_the_dams(project):
    register = QgsVectorLayer(
        "Point?field=名称:string&field=堤高:double&field=総貯水量:double", "台帳", "memory"
    )
    project.addMapLayer(register)
    assert suggested_inputs(project) == {"DAMS": register.id()}


def rank_into(processing, path, damages, **more):
    fields = "".join(f"&field={name}:double" for name in ("p_overflow", "damage_jpy", *more))
    dams = QgsVectorLayer(f"Point?crs=EPSG:4326&field=name{fields}", "dams", "memory")
    for name, damage in zip("ABC", damages):
        feature = QgsFeature(dams.fields())
        feature.setGeometry(QgsGeometry.fromWkt("Point (134.5 34.5)"))
        feature.setAttributes([name, 0.5, damage, *more.values()])
        dams.dataProvider().addFeature(feature)
    processing.runAndLoadResults("tameike:rank", {"DAMS": dams, "OUTPUT": str(path)})


def test_a_file_written_again_shows_its_new_numbers(project, processing, tmp_path):
    def risks():
        (layer,) = visible(project)
        return [feature["risk_jpy"] for feature in layer.getFeatures()]

    rank_into(processing, tmp_path / "ranked.gpkg", [10, 20])
    assert risks() == [5, 10]
    rank_into(processing, tmp_path / "ranked.gpkg", [40, 30, 2], height_m=5.0)
    assert risks() == [20, 15, 1]


def test_the_attribute_table_opens_on_the_ranking(project, processing, tmp_path):
    rank_into(processing, tmp_path / "ranked.gpkg", [None, 10, 20], height_m=5.0)
    (layer,) = visible(project)
    table = layer.attributeTableConfig()
    assert [column.name for column in table.columns()[:4]] == ["rank", "name", "risk_jpy", "p_fail"]
    in_order = layer.getFeatures(QgsFeatureRequest().addOrderBy(table.sortExpression()))
    assert [feature["name"] for feature in in_order] == ["C", "B", "A"]
    assert layer.fields().field("height_m").alias() == "Dam height (m)"


def test_a_result_built_on_another_keeps_its_study(project, processing, load_breach, small_study):
    dams = project.mapLayer(load_breach()["OUTPUT"])
    dams.dataProvider().addAttributes([new_field("p_fail", float)])
    dams.updateFields()
    dams.dataProvider().changeAttributeValues({1: {dams.fields().indexOf("p_fail"): 0.01}})
    ranked = processing.runAndLoadResults("tameike:rank", {"DAMS": dams, "OUTPUT": TEMPORARY})["OUTPUT"]
    assert project.mapLayer(ranked).customProperty(STUDY_PROPERTY) == str(small_study)


def test_imported_backdrops_do_not_hide_what_came_before(project, processing, tmp_path):
    processing.run("tameike:sampledata", {"FOLDER": str(tmp_path), "LOAD": False})
    for tool, name in (("importdams", "register.csv"), ("importdem", "dem"), ("importlanduse", "landuse")):
        files = [str(tmp_path / "downloads" / name)]
        processing.runAndLoadResults(f"tameike:{tool}", {"INPUT": files, "OUTPUT": TEMPORARY})
    assert [style_of(layer) for layer in visible(project)] == ["dams", "landuse", "dem"]
