"""The two plain formats that the sample's layers and tables are written in."""

from __future__ import annotations

import csv
import io
import json
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ..files import write_text


def csv_text(rows: Iterable[Sequence[Any]]) -> str:
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue()


def write_csv(path: Path, rows: Iterable[Sequence[Any]], encoding: str = "utf-8-sig") -> None:
    write_text(path, csv_text(rows), encoding)


def write_geojson(path: Path, kind: str, features: Iterable[tuple[Any, dict[str, Any]]]) -> None:
    """Each feature is its coordinates in degrees, and its fields."""
    lines = (
        json.dumps(
            {
                "type": "Feature",
                "properties": fields,
                "geometry": {"type": kind, "coordinates": np.round(coordinates, 10).tolist()},
            },
            ensure_ascii=False,
        )
        for coordinates, fields in features
    )
    write_text(path, '{"type": "FeatureCollection", "features": [\n' + ",\n".join(lines) + "\n]}\n")


def rectangle(west: float, south: float, east: float, north: float) -> list[list[tuple[float, float]]]:
    return [[(west, south), (east, south), (east, north), (west, north), (west, south)]]
