"""Translation of user-facing text. The plugin installs Qt's translator here; without it, text is English."""

from __future__ import annotations

from collections.abc import Callable

_translate: Callable[[str], str] = str
_language = "en"


def install_translator(translate: Callable[[str], str] = str, language: str = "en") -> None:
    """Route `tr` through `translate`. With no arguments, return to English."""
    global _translate, _language
    _translate, _language = translate, language


def tr(text: str) -> str:
    """Translate a string literal. Call it at run time, never at import, and `format` afterwards."""
    return _translate(text)


def language() -> str:
    """Return "en" or "ja"."""
    return _language
