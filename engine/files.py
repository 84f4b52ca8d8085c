"""Writing files so that a failure or Cancel never leaves half of one."""

from __future__ import annotations

import re
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from .errors import InputError
from .language import tr

PARTIAL_MARK = ".partial"
_UNSAFE_IN_NAMES = re.compile(r'[\x00-\x1f<>:"/\\|?*]')
_WINDOWS_DEVICES = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


def unwritable(path: Path, reason: object) -> InputError:
    return InputError(
        tr(
            "{path} could not be written ({reason}). Check that the disk has room, and that "
            "the file is not open in QGIS or another program."
        ).format(path=path, reason=reason)
    )


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a temporary path with the same suffix, which becomes `path` if the block succeeds."""
    partial = path.with_name(f"{uuid.uuid4().hex[:12]}{PARTIAL_MARK}{path.suffix}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield partial
        partial.replace(path)
    except OSError as error:
        raise unwritable(path, error.strerror or error) from error
    finally:
        with suppress(OSError):
            partial.unlink()


def write_text(path: Path, text: str, encoding: str = "utf-8") -> None:
    with replacing(path) as partial:
        partial.write_bytes(text.encode(encoding))


def safe_file_name(text: str, max_length: int = 60) -> str:
    """Turn a user's text into one file name that Windows accepts. Different texts may give the same name."""
    name = _UNSAFE_IN_NAMES.sub("_", text)[:max_length].strip(" .")
    return f"_{name}" if not name or _WINDOWS_DEVICES.fullmatch(name) else name
