"""The files in what a user downloaded: loose files, folders, ZIPs and ZIPs of ZIPs.

Nothing is unpacked under a name that an archive supplies, so no member can land outside its folder.
"""

from __future__ import annotations

import io
import os
import re
import shutil
import struct
import tempfile
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, NamedTuple

from ..errors import InputError
from ..files import unwritable
from ..language import tr
from ..messages import name_some
from ..progress import Progress

SHAPEFILE_PARTS = (".shp", ".dbf", ".shx", ".prj", ".cpg")
MAX_MEMBER_BYTES = 4 * 2**30
MAX_UNPACKED_BYTES = 2 * 2**40
MAX_MEMBERS = 2_000_000
MAX_NESTING = 5
# Real downloads pack up to about 500 to 1 (a tile of nothing but sea). Only ZIPs of ZIPs can go far beyond.
MAX_PACKING_RATIO = 2000
_RATIO_APPLIES_FROM_BYTES = 2**28
_CHUNK_BYTES = 2**22
_INNER_ZIP_IN_MEMORY_BYTES = 2**24
_UTF8_NAME_FLAG, _ENCRYPTED_FLAG = 0x800, 0x1
_DAMAGE = (zipfile.BadZipFile, zlib.error, struct.error, EOFError, OSError, ValueError, NotImplementedError)


@dataclass(frozen=True)
class Member:
    """One file. A member of a ZIP can be read only until the walk leaves that ZIP."""

    name: str  # for messages: the way to it, such as "PackDLMap.zip/FG-GML-5238-74-DEM5A.zip/tile.xml"
    size_bytes: int
    chosen: bool  # the user picked this very file, not a folder or ZIP that holds it
    path: Path | None  # None inside a ZIP
    _open: Callable[[], IO[bytes]]
    _find_sibling: Callable[[str], Member | None]
    _progress: Progress

    @property
    def file_name(self) -> str:
        return PurePosixPath(self.name).name

    @property
    def suffix(self) -> str:
        return PurePosixPath(self.name).suffix.lower()

    def sibling(self, suffix: str) -> Member | None:
        """Return the file beside this one that differs only in its suffix, such as a shapefile's ".prj"."""
        return self._find_sibling(suffix)

    def chunks(self, limit_bytes: int = MAX_MEMBER_BYTES) -> Iterator[bytes]:
        if self.size_bytes > limit_bytes:
            raise _too_large(self.name, limit_bytes)
        yield from self._chunks(_CHUNK_BYTES)

    def read(self, limit_bytes: int = MAX_MEMBER_BYTES) -> bytes:
        return b"".join(self.chunks(limit_bytes))

    def head(self, size_bytes: int = 4096) -> bytes:
        return next(self._chunks(size_bytes), b"")

    def copy_to(self, target: Path) -> Path:
        with target.open("wb") as stream:
            stream.writelines(self.chunks())
        return target

    def _chunks(self, size_bytes: int) -> Iterator[bytes]:
        try:
            with self._open() as stream:
                while chunk := stream.read(size_bytes):
                    self._progress.check_cancelled()
                    yield chunk
        except _DAMAGE as error:
            raise (_unreadable(self.name, error) if self.path else _damaged(self.name)) from error


def walk(paths: Sequence[Path | str], progress: Progress) -> Iterator[Member]:
    """Yield every file under `paths` in name order, reporting progress by the bytes passed."""
    files = _files_on_disk(paths, progress)
    total_bytes = sum(file.size_bytes for file in files) or 1
    walker = _Walker(progress)
    start = 0.0
    for file in files:
        share = file.size_bytes / total_bytes
        yield from walker.visit_download(_disk_member(file, progress), start, share)
        start += share


def with_main_part(paths: Sequence[Path | str], suffix: str) -> list[Path]:
    """Let any chosen part of a shapefile stand for its part with `suffix`, where that exists."""
    chosen = []
    for path in map(Path, paths):
        mains = [
            path.with_suffix(end)
            for end in (suffix, suffix.upper())
            if path.suffix.lower() in SHAPEFILE_PARTS
        ]
        chosen.append(next((main for main in mains if main.is_file()), path))
    return chosen


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """Yield a temporary folder. Failing to remove it, as Windows can, never hides another error."""
    folder = None
    try:
        folder = Path(tempfile.mkdtemp(prefix="tameike-"))
        yield folder
    except OSError as error:
        raise unwritable(folder or Path(tempfile.gettempdir()), error.strerror or error) from error
    finally:
        if folder:
            shutil.rmtree(folder, ignore_errors=True)


def describe(paths: Sequence[Path | str]) -> str:
    """Name the user's choice of files in a message."""
    return name_some([Path(path).name or str(path) for path in paths])


class _DiskFile(NamedTuple):
    """Lighter than a `Member`: a folder can hold tens of thousands."""

    path: str
    name: str
    chosen: bool
    size_bytes: int


def _files_on_disk(paths: Sequence[Path | str], progress: Progress) -> list[_DiskFile]:
    if not paths:
        raise InputError(tr("Choose at least one file or folder."))
    found: dict[str, _DiskFile] = {}
    for path in map(Path, paths):
        try:
            if path.is_dir():
                for file in _files_in_folder(path, progress):
                    name = file.relative_to(path.parent).as_posix()
                    found.setdefault(str(file.resolve()), _disk_file(file, name, False))
            elif path.is_file():
                found[str(path.resolve())] = _disk_file(path, path.name, True)
            else:
                raise InputError(tr("{name} was not found. Choose it again.").format(name=path))
        except OSError as error:
            raise _unreadable(str(error.filename or path), error) from error
    return list(found.values())


def _disk_file(path: Path, name: str, chosen: bool) -> _DiskFile:
    return _DiskFile(str(path), name, chosen, path.stat().st_size)


def _files_in_folder(folder: Path, progress: Progress) -> Iterator[Path]:
    def refuse(error: OSError) -> None:
        raise error

    for parent, folders, names in os.walk(folder, onerror=refuse):
        progress.check_cancelled()
        folders[:] = sorted(name for name in folders if not _is_litter(name))
        files = (Path(parent, name) for name in sorted(names) if not _is_litter(name))
        yield from (file for file in files if file.is_file())


def _is_litter(name: str) -> bool:
    """Tell the files that operating systems and Excel leave behind."""
    return name == "__MACOSX" or (name.startswith((".", "~$")) and name not in (".", ".."))


def _disk_member(file: _DiskFile, progress: Progress) -> Member:
    path = Path(file.path)

    def find_sibling(suffix: str) -> Member | None:
        for spelling in (suffix, suffix.upper()):
            if path.with_suffix(spelling).is_file():
                name = str(PurePosixPath(file.name).with_suffix(spelling))
                return _disk_member(_disk_file(path.with_suffix(spelling), name, file.chosen), progress)
        return None

    return Member(
        file.name, file.size_bytes, file.chosen, path, lambda: path.open("rb"), find_sibling, progress
    )


class _Walker:
    """Goes down into ZIPs, keeping count against the limits."""

    def __init__(self, progress: Progress) -> None:
        self._progress = progress
        self._members = 0
        self._unpacked_bytes = 0
        self._allowed_bytes = 0

    def visit_download(self, member: Member, start: float, share: float) -> Iterator[Member]:
        self._unpacked_bytes = 0
        believable_bytes = max(member.size_bytes * MAX_PACKING_RATIO, _RATIO_APPLIES_FROM_BYTES)
        self._allowed_bytes = min(believable_bytes, MAX_UNPACKED_BYTES)
        yield from self._visit(member, start, share, 1)

    def _visit(self, member: Member, start: float, share: float, depth: int) -> Iterator[Member]:
        self._progress.report(min(start, 1.0))
        if member.suffix != ".zip":
            yield member
            return
        if depth > MAX_NESTING:
            raise InputError(
                tr("{name} lies more than {limit} ZIP files deep. Unzip the outer ones first.").format(
                    name=member.name, limit=MAX_NESTING
                )
            )
        with _seekable(member) as stream, _open_zip(stream, member.name) as archive:
            entries = self._entries(archive, member.name)
            total_bytes = sum(entry.file_size for _, entry in entries) or 1
            by_name = {name.lower(): (name, entry) for name, entry in entries}
            for name, entry in entries:
                part = share * entry.file_size / total_bytes
                yield from self._visit(self._member(archive, name, entry, by_name), start, part, depth + 1)
                start += part

    def _entries(self, archive: zipfile.ZipFile, zip_name: str) -> list[tuple[str, zipfile.ZipInfo]]:
        entries = []
        for entry in archive.infolist():
            parts = re.split(r"[/\\]", _entry_name(entry))
            if parts[-1] and not any(map(_is_litter, parts)):
                entries.append(("/".join([zip_name, *filter(None, parts)]), entry))
        self._members += len(entries)
        self._unpacked_bytes += sum(entry.file_size for _, entry in entries)
        if self._members > MAX_MEMBERS:
            raise InputError(
                tr("{name} brings the number of files above {limit:,}. Import fewer at a time.").format(
                    name=zip_name, limit=MAX_MEMBERS
                )
            )
        if self._unpacked_bytes > self._allowed_bytes:
            raise _too_large(zip_name, self._allowed_bytes)
        for name, entry in entries:
            _check_entry(name, entry)
        return sorted(entries, key=lambda pair: pair[0])

    def _member(
        self,
        archive: zipfile.ZipFile,
        name: str,
        entry: zipfile.ZipInfo,
        by_name: dict[str, tuple[str, zipfile.ZipInfo]],
    ) -> Member:
        def find_sibling(suffix: str) -> Member | None:
            found = by_name.get(name.lower().rpartition(".")[0] + suffix)
            return self._member(archive, *found, by_name) if found else None

        opener = partial(archive.open, entry)
        return Member(name, entry.file_size, False, None, opener, find_sibling, self._progress)


def _seekable(member: Member) -> IO[bytes]:
    """Open a ZIP for random access. One inside another is copied out, to disk if it is large."""
    try:
        if member.path:
            return member.path.open("rb")
        small = member.size_bytes <= _INNER_ZIP_IN_MEMORY_BYTES
        stream: IO[bytes] = io.BytesIO() if small else tempfile.TemporaryFile()  # noqa: SIM115
        try:
            stream.writelines(member.chunks())
        except BaseException:
            stream.close()
            raise
        return stream
    except OSError as error:
        raise _unreadable(member.name, error) from error


def _open_zip(stream: IO[bytes], name: str) -> zipfile.ZipFile:
    try:
        return zipfile.ZipFile(stream)
    except _DAMAGE as error:
        raise _damaged(name) from error


def _entry_name(entry: zipfile.ZipInfo) -> str:
    """Undo `zipfile`'s reading of unmarked names as cp437: Japanese Windows writes them in cp932."""
    if not entry.flag_bits & _UTF8_NAME_FLAG:
        for encoding in ("utf-8", "cp932"):
            with suppress(UnicodeError):
                return entry.orig_filename.encode("cp437").decode(encoding)
    return entry.filename


def _check_entry(name: str, entry: zipfile.ZipInfo) -> None:
    if entry.file_size > MAX_MEMBER_BYTES:
        raise _too_large(name, MAX_MEMBER_BYTES)
    # Only these two methods can be unpacked a bounded piece at a time.
    plain = entry.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
    if entry.flag_bits & _ENCRYPTED_FLAG or not plain:
        raise InputError(
            tr("{name} has a password or an unusual compression. Unzip it and choose the folder.").format(
                name=name
            )
        )


def _too_large(name: str, limit_bytes: int) -> InputError:
    return InputError(
        tr(
            "{name} unpacks to more than {limit:,} MB, far more than a real download of this kind. "
            "Check that it is the right file."
        ).format(name=name, limit=limit_bytes // 2**20)
    )


def _damaged(name: str) -> InputError:
    return InputError(tr("{name} is damaged or incomplete. Download it again.").format(name=name))


def _unreadable(name: str, error: Exception) -> InputError:
    return InputError(
        tr("{name} could not be read ({reason}). Close it in other programs and try again.").format(
            name=name, reason=getattr(error, "strerror", None) or error
        )
    )
