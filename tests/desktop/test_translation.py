import shutil
import subprocess

import pytest
from qgis.core import QgsSettings

from tameike_risk.engine.language import language, tr
from tameike_risk.plugin.translation import Translation, interface_language

SOURCE = """<?xml version="1.0" encoding="utf-8"?>
<TS version="2.1" language="ja"><context><name>tameike</name>
<message><source>Storage (m³), 100 %</source><translation>総貯水量（m³）</translation></message>
</context></TS>
"""


@pytest.fixture
def translations(qgis_app, tmp_path):
    (tmp_path / "tameike_ja.ts").write_text(SOURCE, encoding="utf-8")
    subprocess.run([shutil.which("lrelease"), "-silent", tmp_path / "tameike_ja.ts"], check=True)
    return tmp_path


def test_a_translation_reaches_the_engine_until_it_is_removed(translations):
    translation = Translation("ja", translations)
    try:
        assert (tr("Storage (m³), 100 %"), tr("Not in the file"), language()) == (
            "総貯水量（m³）",
            "Not in the file",
            "ja",
        )
    finally:
        translation.remove()
    assert (tr("Storage (m³), 100 %"), language()) == ("Storage (m³), 100 %", "en")


def test_a_language_without_a_translation_is_english(translations):
    translation = Translation("de", translations)
    assert language() == "en"
    translation.remove()


@pytest.mark.parametrize(
    ("has_window", "is_chosen", "variable", "expected"),
    [(True, False, "", "eo"), (False, True, "", "eo"), (True, True, "ja_JP", "ja"), (False, False, "", None)],
)
def test_the_language_follows_qgis(qgis_app, monkeypatch, has_window, is_chosen, variable, expected):
    monkeypatch.setenv("TAMEIKE_LANGUAGE", variable)
    settings = QgsSettings()
    settings.setValue("locale/userLocale", "eo")
    settings.setValue("locale/overrideFlag", is_chosen)
    try:
        found = interface_language(has_window)
    finally:
        settings.remove("locale")
    assert found == expected if expected else found != "eo"
