"""The Japanese catalogue is complete, current and in force. On a failure, run scripts/translate.py."""

import importlib.util
import re
from pathlib import Path

import pytest

from tameike_risk.engine.language import tr

_spec = importlib.util.spec_from_file_location(
    "translate", Path(__file__).parents[2] / "scripts" / "translate.py"
)
translate = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(translate)

JAPANESE_LETTER = re.compile("[ぁ-ヿ一-鿿]")
WORD = re.compile("[A-Za-z]{3,}")
CITATION = re.compile(r"[A-Z][\w .-]+ \(\d{4}\)")


@pytest.fixture(scope="module")
def texts():
    return translate.source_texts()


@pytest.fixture(scope="module")
def catalogue():
    return translate.read_catalogue()


@pytest.fixture
def japanese(qgis_app):
    from tameike_risk.plugin.translation import Translation

    translation = Translation("ja")
    yield
    translation.remove()


def test_every_text_is_translated_with_its_placeholders(texts, catalogue):
    assert len(texts) > 1000
    assert list(translate.problems(texts, catalogue)) == []


def test_no_entry_is_obsolete(texts, catalogue):
    assert catalogue.keys() - texts.keys() == set()


def test_english_is_not_passed_off_as_a_translation(catalogue):
    phrases = {english: text for english, text in catalogue.items() if len(WORD.findall(english)) >= 2}
    without_japanese = [
        english for english, text in phrases.items() if text and not JAPANESE_LETTER.search(text)
    ]
    assert [english for english in without_japanese if not CITATION.fullmatch(english)] == []


def test_field_names_and_parameter_keys_survive(catalogue):
    name = re.compile(r"(?<![{\w])[A-Za-z]\w*_\w+|(?<=\()[A-Z]{5,}(?=\))", re.ASCII)
    lost = [
        (key, english)
        for english, text in catalogue.items()
        for key in name.findall(english)
        if key not in text
    ]
    assert lost == []


def test_the_compiled_file_gives_what_the_catalogue_says(japanese, catalogue):
    # Among them are texts with m³, ×, %, quotation marks, line breaks and Japanese words.
    assert [english for english, text in catalogue.items() if tr(english) != (text or english)] == []


def test_every_dialog_is_in_japanese(japanese, qgis_app):
    tools = [tool.create() for tool in qgis_app.processingRegistry().providerById("tameike").algorithms()]
    labels = [text for tool in tools for text in (tool.displayName(), tool.group(), tool.shortHelpString())]
    labels += [
        part.description()
        for tool in tools
        for part in tool.parameterDefinitions() + tool.outputDefinitions()
    ]
    assert len(tools) > 20
    assert [label for label in labels if not JAPANESE_LETTER.search(label)] == []


def test_the_japanese_headings_of_an_exported_ranking_can_be_imported_again(japanese):
    from tameike_risk.engine.formats.register_fields import field_aliases, read_heading

    readings = {name: read_heading(label) for name, label in field_aliases().items()}
    assert len(readings) > 20
    assert [name for name, reading in readings.items() if not reading or reading.field.name != name] == []


def test_a_tool_writes_its_report_and_notes_in_japanese(qgis_process, tmp_path):
    dams = tmp_path / "dams.csv"
    dams.write_text("dam_id,p_fail,damage_jpy\nA,0.1,2e9\nB,0.02,3e8\nC,0.5,\n", encoding="utf-8")
    output, report = tmp_path / "out.csv", tmp_path / "report.html"
    qgis_process("uncertainty", {"TAMEIKE_LANGUAGE": "ja"}, DAMS=dams, OUTPUT=output, REPORT=report)
    assert "被害額がないため、年期待被害額は不明です。" in output.read_text(encoding="utf-8")
    html = report.read_text(encoding="utf-8")
    assert '<html lang="ja">' in html and "順位の不確実性" in html and "億円" in html
    shown = re.sub(r"<style.*?</style>|<[^>]+>", "\n", html, flags=re.DOTALL)
    assert re.findall("[A-Za-z]{2,} [a-z]{2,}", shown) == []


@pytest.mark.parametrize(
    "call", ["tr(text)", 'tr(f"Dam {n}")', 'tr("Dam {}".format(n))', 'tr("a" + b)', "tr()"]
)
def test_a_text_that_is_no_literal_is_refused(tmp_path, call):
    module = tmp_path / "module.py"
    module.write_text(f'tr("Fine")\n{call}\n', encoding="utf-8")
    with pytest.raises(ValueError, match=r"module\.py:2"):
        translate.literals_in(module)


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("", "untranslated"),
        ("{count:,} か所", "placeholders differ"),
        ("{total} か所中 {count:,} か所", "placeholders differ"),
        ("{total:,} か所中 {count:, か所", "unpaired brace"),
        ("{total:,} か所中 {count:,} か所", None),
    ],
)
def test_a_faulty_translation_is_found(text, problem):
    english = "{count:,} of {total:,} dams"
    assert dict(translate.problems([english], {english: text})).get(english) == problem


def test_an_update_keeps_adds_and_drops(tmp_path):
    path = tmp_path / "tameike_ja.ts"
    files = {"<Kept> & m³\n": "a.py", "New": "b.py"}
    translate.write_catalogue(files, {"<Kept> & m³\n": "<残す> & m³\n", "Gone": "削除"}, path)
    assert translate.read_catalogue(path) == {"<Kept> & m³\n": "<残す> & m³\n", "New": ""}


def test_a_draft_marked_unfinished_does_not_count(tmp_path):
    path = tmp_path / "tameike_ja.ts"
    translate.write_catalogue({"Dam": "a.py"}, {"Dam": "ため池"}, path)
    draft = path.read_text(encoding="utf-8").replace("<translation>", '<translation type="unfinished">')
    path.write_text(draft, encoding="utf-8")
    assert translate.read_catalogue(path) == {"Dam": ""}
