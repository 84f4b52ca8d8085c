"""Layers that QGIS garbles as it loads them."""

import pytest
from messages import Messages
from table_cases import REGISTER, cells_of, save, workbook

from tameike_risk.engine.errors import InputError
from tameike_risk.engine.study.dam_table import DamTable

NAMES, VOLUMES_M3 = ["能登池", "新池", "髙表池"], [12_333, 410, 1_433_000]
# Empty rows and a line break in a cell set the providers' feature ids apart from the row numbers.
AWKWARD = REGISTER.replace("甲市,34,28", '"甲\r\n市",34,28').replace("\r\n新池", "\r\n\r\n,,,,,,,,,,\r\n新池")
TWO_LINES = REGISTER.replace(
    "(m),総貯水量(千m3),満水面積(ha)", ",総貯水量,満水面積\r\n,,,,,,,,(m),(千m3),(ha)"
)

pytestmark = pytest.mark.usefixtures("qgis_app")


def load(path, provider="ogr", options="geomType=none"):
    from qgis.core import QgsVectorLayer

    layer = QgsVectorLayer(
        str(path) if provider == "ogr" else f"{path.as_uri()}?type=csv&{options}", "台帳", provider
    )
    assert layer.isValid()
    return layer


def read(layer, selected=None):
    from qgis.core import QgsVectorLayerSelectedFeatureSource

    from tameike_risk.processing_algorithms.support.layers import read_source

    if selected is not None:
        layer.selectByIds([[feature.id() for feature in layer.getFeatures()][selected]])
    return read_source(
        layer if selected is None else QgsVectorLayerSelectedFeatureSource(layer), layer, Messages()
    )


def dams_of(table):
    return [(dam.name, dam.size("volume_m3")) for dam in DamTable(table).dams if dam.name]


@pytest.mark.parametrize("provider", ["ogr", "delimitedtext"])
@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (AWKWARD, "utf-8-sig"),
        (AWKWARD, "cp932"),
        ("一覧,,,,,,,,,,\r\n" + AWKWARD, "cp932"),
        (TWO_LINES, "utf-8"),
    ],
    ids=["utf-8", "cp932", "title", "two lines"],
)
def test_a_csv_is_recovered_with_its_selection(tmp_path, provider, text, encoding):
    layer = load(save(tmp_path, text, "台帳 1.csv", encoding), provider)
    assert dams_of(read(layer)) == list(zip(NAMES, VOLUMES_M3))
    assert dams_of(read(layer, selected=-1)) == [("髙表池", 1_433_000)]
    assert DamTable(read(layer, selected=-2)).dams[0].lonlat == pytest.approx((133.222222, 34.48375))


@pytest.mark.parametrize(("provider", "condition"), [("ogr", "\"h\" = '7'"), ("delimitedtext", '"h" = 7')])
def test_a_filter_is_followed(tmp_path, provider, condition):
    layer = load(save(tmp_path, "名称,h\n甲池,5\n乙池,7\n丙池,9\n"), provider)
    assert layer.setSubsetString(condition)
    assert [row["名称"] for row in read(layer).rows] == ["乙池"]


def test_points_types_and_virtual_fields_are_kept(tmp_path):
    from tameike_risk.processing_algorithms.support.compat import new_field

    path = save(tmp_path, "名称,x,y\n表池,133.2,34.5\n")
    layer = load(path, "delimitedtext", "xField=x&yField=y&crs=EPSG:6668")
    layer.addExpressionField('"y" * 2', new_field("twice", float))
    table = read(layer)
    assert table.rows == [{"名称": "表池", "x": 133.2, "y": 34.5, "twice": 69.0}]
    assert table.geometries[0].coords[0] == (133.2, 34.5)


def test_utf8_loaded_as_shift_jis(tmp_path):
    layer = load(
        save(tmp_path, REGISTER, encoding="utf-8"), "delimitedtext", "geomType=none&encoding=Shift_JIS"
    )
    assert dams_of(read(layer)) == list(zip(NAMES, VOLUMES_M3))


def test_utf16_is_read_whole_and_a_selection_in_it_is_refused(tmp_path):
    layer = load(save(tmp_path, REGISTER, encoding="utf-16"), "delimitedtext")
    assert dams_of(read(layer)) == list(zip(NAMES, VOLUMES_M3))
    with pytest.raises(InputError, match="selection and filter cannot be followed"):
        read(layer, selected=0)


@pytest.mark.parametrize("title", [[], [["一覧"], []]])
def test_a_workbook_loses_its_furigana(tmp_path, title):
    layer = load(save(tmp_path, workbook({"一覧": title + cells_of(REGISTER)}), "台帳.xlsx"))
    assert dams_of(read(layer)) == list(zip(NAMES, VOLUMES_M3))
    assert dams_of(read(layer, selected=-2)) == [("新池", 410)]


def test_cells_pushed_along_by_a_comma_are_refused(tmp_path):
    with pytest.raises(InputError, match="row 3: The row has more cells"):
        read(load(save(tmp_path, "name,volume_m3,height_m\na,900,5\nb,12,333,6\n")))


def shapefile(folder, language_byte, encoding):
    from osgeo import ogr

    dataset = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(str(folder / "池.shp"))
    layer = dataset.CreateLayer("池", geom_type=ogr.wkbPoint)
    for name in ("AAAAAAAAAA", "BBBBBBBBBB"):
        layer.CreateField(ogr.FieldDefn(name))
    for number in range(3):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetField(0, f"name{number}".ljust(9, "_"))
        feature.SetField(1, str(number + 5))
        layer.CreateFeature(feature)
    del layer, dataset
    data = bytearray((folder / "池.dbf").read_bytes())
    data[29] = language_byte
    for old, new in (("A" * 10, "名称"), ("B" * 10, "堤高(m)")):
        data = data.replace(old.encode(), new.encode(encoding).ljust(10, b"\0"))
    for number, name in enumerate(NAMES):
        data = data.replace(f"name{number}".ljust(9, "_").encode(), name.encode(encoding).ljust(9))
    (folder / "池.dbf").write_bytes(data)
    return folder / "池.shp"


@pytest.mark.parametrize("language_byte", [0, 0x57, 0x13])
@pytest.mark.parametrize("encoding", ["cp932", "utf-8"])
def test_a_shapefile_without_cpg(tmp_path, language_byte, encoding):
    layer = load(shapefile(tmp_path, language_byte, encoding))
    assert read(layer).rows == [{"名称": name, "堤高(m)": str(n + 5)} for n, name in enumerate(NAMES)]
    assert read(layer, selected=1).rows == [{"名称": "新池", "堤高(m)": "6"}]


@pytest.mark.parametrize("encoding", ["cp932", "utf-16"])
def test_a_tool_takes_the_path_of_a_plain_csv(tmp_path, run_tool, encoding):
    text = "名称,緯度,経度,p_fail,damage_jpy\n表池,34.51,133.21,0.01,100\n能登池,34.52,133.22,0.1,100\n"
    table = run_tool("rank", DAMS=save(tmp_path, text, encoding=encoding), OUTPUT="TEMPORARY_OUTPUT").table()
    assert [(row["名称"], row["rank"]) for row in table.rows] == [("表池", 2), ("能登池", 1)]
