"""The attribute table of a shapefile, as whole columns of bytes. Far quicker than feature by feature."""

from __future__ import annotations

import struct
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..language import tr

_BLOCK_BYTES = 32  # of the file header, and of each field's description
_END_OF_FIELDS = 0x0D
_DELETED = ord("*")


@dataclass(frozen=True)
class Dbf:
    names: list[str]
    columns: list[np.ndarray]  # of fixed-width byte strings, padded as in the file; without deleted records


def parse_dbf(data: bytes, name: str) -> Dbf:
    if len(data) < _BLOCK_BYTES:
        raise _damaged(name)
    count, header_bytes, record_bytes = struct.unpack_from("<IHH", data, 4)
    fields = _fields(data[:header_bytes])
    widths = [width for _, width in fields]
    if not fields or 0 in widths or 1 + sum(widths) > record_bytes:
        raise _damaged(name)
    if len(data) < header_bytes + count * record_bytes:
        raise InputError(
            tr("{name} is cut short after row {row:,} of {count:,}. Download it again.").format(
                name=name, row=max(len(data) - header_bytes, 0) // record_bytes, count=count
            )
        )
    records = np.frombuffer(data, np.uint8, count * record_bytes, header_bytes).reshape(count, record_bytes)
    records = records[records[:, 0] != _DELETED]
    starts = np.cumsum([1, *widths])
    columns = [
        np.ascontiguousarray(records[:, start : start + width]).view(f"S{width}").ravel()
        for start, width in zip(starts, widths)
    ]
    return Dbf([field_name for field_name, _ in fields], columns)


def field_names(head: bytes) -> list[str]:
    """Return the field names from the first bytes of a file."""
    return [name for name, _ in _fields(head)]


def _fields(header: bytes) -> list[tuple[str, int]]:
    fields = []
    for start in range(_BLOCK_BYTES, len(header) - _BLOCK_BYTES + 1, _BLOCK_BYTES):
        if header[start] == _END_OF_FIELDS:
            break
        fields.append((_decode_name(header[start : start + 11].partition(b"\0")[0]), header[start + 16]))
    return fields


def _decode_name(raw: bytes) -> str:
    try:
        return raw.decode("utf-8").strip()
    except UnicodeDecodeError:
        return raw.decode("cp932", "replace").strip()


def _damaged(name: str) -> InputError:
    return InputError(tr("{name} is damaged or incomplete. Download it again.").format(name=name))
