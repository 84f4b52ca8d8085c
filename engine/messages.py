"""Pieces that many messages share."""

from __future__ import annotations

from collections.abc import Sequence

from .language import tr


def name_some(names: Sequence[str], most: int = 3) -> str:
    """List the first few, and count the rest."""
    return ", ".join(names[:most]) + (f", ... (+{len(names) - most})" if len(names) > most else "")


def place(name: str, index: int) -> str:
    """Name a row of a file or table by its index from 0."""
    return tr("{name}, row {row}").format(name=name, row=index + 1)
