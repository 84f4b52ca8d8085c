"""Seismic hazard curves: J-SHIS's JSON and CSV, and plain tables of a level against its exceedance."""

from __future__ import annotations

import json
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import PurePosixPath

from ..bounds import cell_within, required_rows, rising_cells, row_error
from ..cells import fold, parse_text
from ..errors import InputError
from ..language import tr
from ..table import Table
from .mesh import MeshSize, cell_of

ALL_SOURCES = "TTL_MTTL"
STRONGEST_PGA_G = 20.0
MESH_HEADINGS = ("mesh", "meshcode", "mesh_code", "code", "メッシュコード")
_VELOCITY_HEADINGS = ("bedrock_pgv_cm_s", "pgv_cm_s", "bv", "sim", "pgv")
_PROBABILITY_HEADINGS = (ALL_SOURCES, "prob", "p_exceed")
_WINDOW_HEADING = re.compile(r"p_exceed_([1-9]\d*)yr")
_WINDOW = re.compile(r"(?<![A-Za-z0-9])T(30|50)(?!\d)", re.IGNORECASE)
_EDITION = re.compile(r"(?<![A-Za-z0-9])Y(20\d\d)(?!\d)")
_MESH = re.compile(r"(?<!\d)(?<!\d\.)\d{8}(?!\d)")


@dataclass(frozen=True)
class HazardCurve:
    name: str
    mesh: str
    """The 1 km mesh code, or empty."""
    is_velocity: bool
    """Levels are peak velocity on bedrock in cm/s; otherwise surface acceleration in g."""
    levels: tuple[float, ...]
    exceedance: tuple[float, ...]
    is_rate: bool
    """Exceedances are yearly rates; otherwise probabilities within `window_yr`."""
    window_yr: int | None = None
    edition: str = ""
    sources: str = ALL_SOURCES


def curves_from_json(text: str, name: str) -> list[HazardCurve]:
    """Read one answer of J-SHIS's hazard curve service (hzcv.json), or a list of them."""
    try:
        content = json.loads(text)
        answers = content if isinstance(content, list) else [content]
        return [curve for answer in answers for curve in _answer_curves(answer, name)]
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        raise InputError(
            tr("{name} is not a whole J-SHIS hazard curve (hzcv.json). Download it again.").format(name=name)
        ) from None


def _answer_curves(answer: dict, name: str) -> list[HazardCurve]:
    if answer.get("status", "Success") != "Success":
        raise InputError(
            tr("{name} holds an error from J-SHIS instead of a curve. Download it again.").format(name=name)
        )
    levels, probabilities = answer["sim"]["value"], answer["prob"]["value"]
    if not isinstance(levels, list) or len(levels) != len(probabilities):
        raise ValueError("the two lists differ")
    rows = [{"sim": level, "prob": probability} for level, probability in zip(levels, probabilities)]
    about = json.dumps({key: value for key, value in answer.items() if key not in ("sim", "prob")})
    return curves_from_table(Table(name, {"sim": str, "prob": str}, rows), about)


def is_commented(text: str) -> bool:
    return text.lstrip().startswith("#")


def commented_table(text: str, name: str) -> tuple[Table, str]:
    """Split J-SHIS's CSV into its table and its # comments. The headings may be the last comment."""
    lines = [line.strip() for line in text.splitlines() if line.strip()]
    comments = [line.lstrip("# ") for line in lines if line.startswith("#")]
    body = [line for line in lines if not line.startswith("#")]
    if body and re.match(r"[\d.]", body[0]):
        headings = next((line for line in reversed(comments) if "," in line and "=" not in line), "sim,prob")
    else:
        headings, body = "".join(body[:1]), body[1:]
    names = [heading.strip() for heading in headings.split(",")]
    rows = [dict(zip(names, line.split(","))) for line in body]
    about = "\n".join(line for line in comments if line != headings)
    return Table(name, dict.fromkeys(names, str), rows), about


def is_curve_table(table: Table) -> bool:
    return table.find(*_VELOCITY_HEADINGS, "pga_g") is not None


def curves_from_table(table: Table, about: str = "") -> list[HazardCurve]:
    """Return a curve for each mesh and window. What the table lacks is sought in `about` and its name."""
    velocity_column = table.find(*_VELOCITY_HEADINGS)
    level_column = velocity_column or table.require("pga_g")
    hints = f"{about}\n{PurePosixPath(table.name).name}\n{table.name}"
    edition = _EDITION.search(hints)
    sources = re.search(r'"eqcode": "(\w+)"', about)
    curves = []
    for mesh, rows in rows_by_mesh(table, hints).items():
        levels = rising_cells(
            table, rows, level_column, 0, STRONGEST_PGA_G if velocity_column is None else 1e4
        )
        for column, is_rate, window_yr in _exceedance_columns(table, hints):
            exceedance = _exceedance(table, rows, column, is_rate)
            curves.append(
                HazardCurve(
                    *(table.name, mesh, velocity_column is not None, levels, exceedance, is_rate, window_yr),
                    edition=edition[1] if edition else "",
                    sources=sources[1] if sources else ALL_SOURCES,
                )
            )
    return curves


def rows_by_mesh(table: Table, hints: str = "") -> dict[str, list[int]]:
    """Group the rows by their 1 km mesh. Without a mesh column, the first code in `hints` is taken."""
    column, filled = table.find(*MESH_HEADINGS), required_rows(table)
    if column is None:
        return {next((code for code in _MESH.findall(hints) if cell_of(code, MeshSize.KM)), ""): filled}
    groups = defaultdict(list)
    for row in filled:
        groups[parse_text(table.rows[row].get(column))].append(row)
    for code, rows in groups.items():
        if len(code) != MeshSize.KM.digits or cell_of(code, MeshSize.KM) is None:
            problem = tr('"{code}" is not an 8-digit code of a 1 km mesh. Correct it.')
            raise row_error(table, rows[0], problem.format(code=code))
    return groups


def _exceedance_columns(table: Table, hints: str) -> list[tuple[str, bool, int | None]]:
    named = [(column, _WINDOW_HEADING.fullmatch(fold(column))) for column in table.columns]
    if found := [(column, False, int(match[1])) for column, match in named if match]:
        return list(found)
    if column := table.find("exceed_rate"):
        return [(column, True, None)]
    window = _WINDOW.search(hints)
    return [
        (table.require("p_exceed_30yr", *_PROBABILITY_HEADINGS), False, int(window[1]) if window else None)
    ]


def _exceedance(table: Table, rows: Sequence[int], column: str, is_rate: bool) -> tuple[float, ...]:
    values = [cell_within(table, row, column, 0, 1e9 if is_rate else 1) for row in rows]
    for row, value, previous in zip(rows[1:], values[1:], values):
        if value > previous:
            problem = tr(
                "The hazard curve rises from {previous:g} to {value:g}, but stronger shaking "
                "cannot be more likely. Correct the row."
            )
            raise row_error(table, row, problem.format(previous=previous, value=value))
    return tuple(values)
