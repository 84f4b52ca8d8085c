"""Bring the Japanese translation up to date with the code, and list what is still to translate.

Collects every `tr("...")`, rewrites i18n/tameike_ja.ts and compiles it with lrelease. Exits with 1 while a
text is untranslated or its placeholders differ.
"""

from __future__ import annotations

import argparse
import ast
import string
import subprocess
import sys
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
PACKAGES = ("processing_algorithms", "plugin", "engine")
CATALOGUE = ROOT / "i18n" / "tameike_ja.ts"
CONTEXT = "tameike"


def literals_in(path: Path) -> list[str]:
    """Return the texts that a module passes to `tr`, in reading order."""
    calls = [
        node
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id == "tr"
    ]
    return [_literal(call, path) for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset))]


def _literal(call: ast.Call, path: Path) -> str:
    argument = call.args[0] if len(call.args) == 1 else None
    if isinstance(argument, ast.Constant) and isinstance(argument.value, str):
        return argument.value
    raise ValueError(f"{path}:{call.lineno}: tr takes one string literal; call format on its result")


def source_texts(root: Path = ROOT) -> dict[str, str]:
    """Map each text to the first file that uses it."""
    files: dict[str, str] = {}
    for package in PACKAGES:
        for path in sorted((root / package).rglob("*.py")):
            for text in literals_in(path):
                files.setdefault(text, path.relative_to(root).as_posix())
    return files


def read_catalogue(path: Path = CATALOGUE) -> dict[str, str]:
    """Map each English text to its Japanese, which is empty while the entry is marked unfinished."""
    translations = {}
    for message in ElementTree.parse(path).iter("message"):
        is_finished = message.find("translation[@type]") is None
        translations[message.findtext("source", "")] = (
            message.findtext("translation", "") if is_finished else ""
        )
    return translations


def write_catalogue(
    files: Mapping[str, str], translations: Mapping[str, str], path: Path = CATALOGUE
) -> None:
    """Write one entry for each text in `files`. Line numbers would move with every edit, so none is kept."""
    root = ElementTree.Element("TS", version="2.1", language="ja_JP", sourcelanguage="en")
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text, file in files.items():
        japanese = translations.get(text, "")
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{file}")
        ElementTree.SubElement(message, "source").text = text
        ElementTree.SubElement(
            message, "translation", {} if japanese else {"type": "unfinished"}
        ).text = japanese
    ElementTree.indent(root)
    body = ElementTree.tostring(root, encoding="unicode")
    path.write_bytes(f'<?xml version="1.0" encoding="utf-8"?>\n<!DOCTYPE TS>\n{body}\n'.encode())


def placeholders(text: str) -> set[tuple[str, str | None, str | None]]:
    """Return each `{name:spec!conversion}` of a text."""
    return {(name, spec, how) for _, name, spec, how in string.Formatter().parse(text) if name is not None}


def problems(texts: Iterable[str], translations: Mapping[str, str]) -> Iterator[tuple[str, str]]:
    """Yield each text whose translation is missing or would break `format`, with what is wrong."""
    for text in texts:
        japanese = translations.get(text)
        if not japanese:
            yield text, "untranslated"
            continue
        try:
            if placeholders(japanese) != placeholders(text):
                yield text, "placeholders differ"
        except ValueError:
            yield text, "unpaired brace"


def compile_catalogue(path: Path = CATALOGUE) -> None:
    subprocess.run(["lrelease", "-silent", "-nounfinished", str(path)], check=True)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--set",
        nargs=2,
        action="append",
        default=[],
        metavar=("ENGLISH", "JAPANESE"),
        help="add or replace one translation; may be repeated",
    )
    given = dict(parser.parse_args().set)
    try:
        files = source_texts()
    except ValueError as error:
        parser.error(str(error))
    for text in given.keys() - files.keys():
        parser.error(f"the code has no tr({text!r})")
    translations = read_catalogue() | given
    write_catalogue(files, translations)
    compile_catalogue()
    for text in sorted(translations.keys() - files.keys()):
        print(f"dropped: {text!r} -> {translations[text]!r}")
    found = list(problems(files, translations))
    for text, problem in found:
        print(f"{files[text]}: {problem}: {text!r}")
    print(f"{len(files) - len(found)} of {len(files)} texts are translated.")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
