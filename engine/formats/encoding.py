"""Telling which of the encodings used in Japan a text is in."""

from __future__ import annotations

import codecs
import re
from contextlib import suppress

from ..errors import InputError
from ..language import tr

# UTF-32's mark starts with UTF-16's, so it comes first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Plain EUC-JP lacks signs such as ㎡, which the 2004 edition has where Windows puts them.
_LEGACY = ("cp932", "euc_jp", "euc_jis_2004")
_SAMPLE = 2**18
# Text in one legacy encoding, read in the other, is mostly half-width kana and private-use characters.
_UNLIKELY = re.compile("[\x80-\x9f\uff61-\uff9f\ue000-\uf8ff]")
_BINARY = re.compile("[\x00-\x08]")


def detect_encoding(data: bytes) -> str:
    """Return the codec that the bytes are most likely in. They may still be damaged."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:4096]
    if head.rstrip(b"\0").count(0) * 50 > len(head):
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    if data.isascii():
        return "iso2022_jp_ext" if re.search(rb"\x1b\$[B@]", data) else "utf-8"
    if _is_mostly_utf8(data):
        return "utf-8"
    readable, stops = {}, {}
    for encoding in _LEGACY:
        try:
            readable[encoding] = len(_UNLIKELY.findall(data.decode(encoding), 0, _SAMPLE))
        except UnicodeDecodeError as error:
            stops[encoding] = error.start
    return min(readable, key=readable.__getitem__) if readable else max(stops, key=stops.__getitem__)


def decode(data: bytes, name: str) -> str:
    """Return the text without its byte-order mark. `name` is what messages call the file."""
    encoding = detect_encoding(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        before = data[: error.start].decode(encoding, "replace")
        if _BINARY.search(data[:4096].decode(encoding, "replace")):
            raise _not_text(name) from None
        raise InputError(
            tr(
                "{name}, line {line}: the text is damaged, cut short or in an unknown encoding. "
                "Download the file again, or save it as UTF-8."
            ).format(name=name, line=before.count("\n") + 1)
        ) from None
    # Old Windows programs end a file with Ctrl-Z.
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if "\0" in text or _BINARY.search(text, 0, 4096):
        raise _not_text(name)
    return text


def _is_mostly_utf8(data: bytes) -> bool:
    """True for damaged UTF-8 too, which cp932 would often read as nonsense without complaint."""
    with suppress(UnicodeDecodeError):
        data.decode("utf-8")
        return True
    text = data.decode("utf-8", "replace")
    faults = text.count("\ufffd")
    return len(text) - len(text.encode("ascii", "ignore")) - faults >= 2 * faults


def _not_text(name: str) -> InputError:
    return InputError(
        tr("{name} is not a text file, or is damaged. Check that it is the right file.").format(name=name)
    )
