"""Putting the engine's `tr` on Qt's translations, in the desktop and in qgis_process alike."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import QgsSettings
from qgis.PyQt.QtCore import QCoreApplication, QLocale, QTranslator

from ..engine.language import install_translator

CONTEXT = "tameike"
TRANSLATIONS = Path(__file__).resolve().parent.parent / "i18n"


def interface_language(has_window: bool) -> str:
    """Return the two letters of `TAMEIKE_LANGUAGE`, or else of the language that QGIS speaks."""
    settings = QgsSettings()
    # The desktop stores the language it started in; without a window, that counts only if it was chosen.
    is_stored = has_window or settings.value("locale/overrideFlag", False, type=bool)
    stored = settings.value("locale/userLocale", "", type=str) if is_stored else ""
    return str(os.environ.get("TAMEIKE_LANGUAGE") or stored or QLocale.system().name())[:2].lower()


class Translation:
    """In force until `remove`. A language without a translation leaves the text in English."""

    def __init__(self, language: str, folder: Path = TRANSLATIONS) -> None:
        self._translator = QTranslator()
        if self._translator.load(str(folder / f"tameike_{language}.qm")):
            QCoreApplication.installTranslator(self._translator)
            install_translator(lambda text: QCoreApplication.translate(CONTEXT, text), language)

    def remove(self) -> None:
        install_translator()
        QCoreApplication.removeTranslator(self._translator)
