import json
import re
import shutil
import subprocess
import unicodedata
from types import SimpleNamespace

import numpy as np
import pytest
from qgis.core import (
    QgsFillSymbol,
    QgsProcessingContext,
    QgsProcessingException,
    QgsReadWriteContext,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QImage

from tameike_risk.engine.gis.grid import Bounds, Grid
from tameike_risk.engine.study.residents.hazardmap import arrival_contours, framed, pdf_name
from tameike_risk.engine.study.store.folder import Study, flood_path
from tameike_risk.processing_algorithms.maps.layout import editable_layout, set_texts, standard_layout


def pdf_text(path):
    text = subprocess.run(
        ["pdftotext", "-raw", path, "-"], capture_output=True, encoding="utf-8", check=True
    ).stdout
    return re.sub(r"\s", "", unicodedata.normalize("NFKC", text))


def map_pixels(path):
    """Return the RGB pixels inside the map frame, at two a millimetre."""
    subprocess.run(["pdftoppm", "-r", "50.8", "-png", "-singlefile", path, path], check=True)
    picture = QImage(f"{path}.png").convertToFormat(QImage.Format.Format_RGBX8888)
    assert (picture.width(), picture.height()) == pytest.approx((2 * 420, 2 * 297), abs=2)
    pixels = np.frombuffer(picture.constBits().asstring(picture.sizeInBytes()), np.uint8)
    return pixels.reshape(picture.height(), -1, 4)[54:550, 24:636, :3].astype(int)


def only(dam_id, tmp_path):
    (tmp_path / "chosen.csv").write_text(f"dam_id,name\n{dam_id},x\n", encoding="utf-8")
    return tmp_path / "chosen.csv"


@pytest.fixture(scope="module", autouse=True)
def extractable_font():
    """Qt embeds Noto's Japanese digits without their character codes, so pdftotext would drop them."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("tameike_risk.processing_algorithms.maps.layout._FONT", "DejaVu Sans")
        yield


@pytest.fixture(scope="module")
def printed(run_tool, small_study, tmp_path_factory):
    folder = tmp_path_factory.mktemp("地図 maps")
    assert run_tool("hazardmap", STUDY=small_study, FOLDER=folder, CREDITS="見本県")["MAPS"] == 3
    return sorted(folder.iterdir())


def test_a_sheet_has_its_legend_contours_scale_and_credits(printed):
    text = pdf_text(printed[0])
    for words in (
        "S01大池",
        "Damheight(m):8.5",
        "0.5mtounder1m",
        "Breachpoint",
        "3min",
        "見本県",
        "10mcells",
    ):
        assert words in text
    assert "Band" not in text and "[%" not in text


def test_the_flood_is_printed_whole_at_the_stated_scale(qgis_process, printed, small_study, tmp_path):
    qgis_process("hazardmap", STUDY=small_study, DAMS=only("S01", tmp_path), FOLDER=tmp_path)
    scale = int(re.search(r"1:([\d,]+)\(A3\)", pdf_text(printed[0]))[1].replace(",", ""))
    red, _, blue = np.moveaxis(map_pixels(tmp_path / "S01 大池.pdf"), 2, 0)
    # The relief is grey and the depths are warm. Labels and lines cover a little of the flood.
    area_m2 = np.count_nonzero(red - blue > 25) * (scale / 2000) ** 2
    assert area_m2 == pytest.approx(Study(small_study).dam("S01").values["flood_m2"], rel=0.1)
    assert np.count_nonzero((red == blue) & (red < 250)) > 0.4 * red.size


def test_a_name_stays_text_on_the_sheet_and_in_the_file_name(printed):
    assert [path.name for path in printed] == ["S01 大池.pdf", "S06 [% 1+1 %] _b_.._池.pdf", "S10 蓮池.pdf"]
    assert "S06[%1+1%]<b>../池" in pdf_text(printed[1])


def test_an_edited_layout_is_used_from_the_project_or_a_template(run_tool, project, small_study, tmp_path):
    layout = editable_layout(project, QgsRectangle())
    layout.itemById("title").setText("Draft for [% @tameike_dam_id %]")
    layout.saveAsTemplate(str(tmp_path / "mine.qpt"), QgsReadWriteContext())
    assert editable_layout(project, QgsRectangle()) is layout
    context = QgsProcessingContext()
    context.setProject(project)
    for key, value in (("LAYOUT", layout.name()), ("TEMPLATE", tmp_path / "mine.qpt")):
        chosen = {"DAMS": only("S10", tmp_path), "FOLDER": tmp_path / key, key: value}
        run_tool("hazardmap", context=context, STUDY=small_study, **chosen)
        (pdf,) = (tmp_path / key).iterdir()
        assert "DraftforS10" in pdf_text(pdf)
    assert not layout.itemById("map").layers() and project.count() == 0


def test_a_base_map_replaces_the_relief(run_tool, sample, small_study, tmp_path):
    base = QgsVectorLayer(str(sample / "estat.geojson"))
    base.renderer().setSymbol(QgsFillSymbol.createSimple({"color": "0,200,0"}))
    run_tool("hazardmap", STUDY=small_study, DAMS=only("S01", tmp_path), BASE_MAP=[base], FOLDER=tmp_path)
    assert (map_pixels(tmp_path / "S01 大池.pdf") == (0, 200, 0)).all(axis=2).mean() > 0.7


def test_overlays_cover_the_flood_and_join_the_legend(run_tool, sample, small_study, tmp_path):
    shelters = QgsVectorLayer(str(sample / "estat.geojson"), "Shelters")
    shelters.renderer().setSymbol(QgsFillSymbol.createSimple({"color": "0,200,0"}))
    run_tool("hazardmap", STUDY=small_study, DAMS=only("S01", tmp_path), OVERLAYS=[shelters], FOLDER=tmp_path)
    red, _, blue = np.moveaxis(map_pixels(tmp_path / "S01 大池.pdf"), 2, 0)
    assert not (red - blue > 25).any()
    assert "Shelters" in pdf_text(tmp_path / "S01 大池.pdf")


def test_a_damaged_flood_and_a_moved_dem_do_not_stop_the_rest(run_tool, small_study, tmp_path):
    copy = shutil.copytree(small_study, tmp_path / "study")
    for dam_id in ("S01", "S06"):
        flood_path(copy, Study(copy).dam(dam_id).floods[0][0]).write_bytes(b"cut short")
    manifest = json.loads((copy / "study.json").read_text(encoding="utf-8"))
    manifest["inputs"]["dem"]["path"] = str(tmp_path / "gone.tif")
    (copy / "study.json").write_text(json.dumps(manifest), encoding="utf-8")
    results = run_tool("hazardmap", STUDY=copy, FOLDER=tmp_path / "maps")
    assert [path.name for path in (tmp_path / "maps").iterdir()] == ["S10 蓮池.pdf"]
    assert "S01: Its result" in results.log and "gone.tif cannot be read" in results.log


def test_wrong_inputs_are_refused_by_name(run_tool, small_study, tmp_path):
    (tmp_path / "style.qpt").write_text("<qgis/>", encoding="utf-8")
    for wrong, message in (
        ({"STUDY": tmp_path}, "is not a study folder"),
        ({"DAMS": only("S04", tmp_path)}, "holds no flood of these dams"),
        ({"TEMPLATE": tmp_path / "style.qpt"}, r"style\.qpt is not a layout template"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            run_tool("hazardmap", **{"STUDY": small_study, "FOLDER": tmp_path / "maps"} | wrong)
    assert not (tmp_path / "maps").exists()


def test_japanese_is_broken_into_lines_and_cut_to_its_box(project):
    layout = standard_layout(project)
    sentence = "𠮷田池の堤体は、標高データに見当たりません。"
    set_texts(layout, {"tameike_caution": 3 * sentence, "tameike_notes": 100 * sentence})
    lines = layout.itemById("caution").currentText().split("\n")
    assert "".join(lines) == 3 * sentence
    # 80 mm hold 25 full-width characters of 9 points.
    assert 23 <= max(map(len, lines)) <= 25 and not any(line[0] in "、。" for line in lines)
    notes = layout.itemById("notes").currentText()
    assert notes.endswith("…") and len(notes.split("\n")) * 8 * 25.4 / 72 < 50


def test_contours_are_never_late_and_cross_even_a_stream_one_cell_wide():
    grid = Grid(0, 0, 10, 10, 1, 40, "EPSG:6673")
    _, y = grid.centres(np.arange(40)[:, None], 0)
    lines = dict(arrival_contours(grid, -y / 1.0))  # southwards at 1 m/s
    assert list(lines) == [1, 3, 5]
    for minutes, line in lines.items():
        assert -line[:, 1] == pytest.approx(60 * minutes + 10)


def test_the_frame_takes_the_largest_usual_scale_that_fits():
    assert framed(Bounds(0, 0, 100, 1000), 300, 250) == (-700, -125, 800, 1125)  # 1:5,000


def test_names_that_windows_would_confuse_get_files_of_their_own():
    taken = set()
    names = [pdf_name(SimpleNamespace(label=label), taken) for label in ("a/1", "A:1", "con")]
    assert names == ["a_1.pdf", "A_1 (2).pdf", "_con.pdf"]
