"""The levee tool's results as tables."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...cells import fold
from ...decision.ranking import shared_ranks
from ...failure.fragility import standard_error
from ...language import tr
from ...notes import Status
from ...table import Table
from ..fields import ResultField
from ..result_table import result_table
from .levee import Branch, LeveeResult

CLASS_FIELDS = ("p_short", "p_middle", "p_long")


def sensitivity_labels() -> dict[str, str]:
    return {
        "p_all": tr("All three uncertain"),
        "p_level": tr("Only the water level uncertain"),
        "p_crest": tr("Only the crest level uncertain"),
        "p_grass": tr("Only the grass uncertain"),
        "p_none": tr("Nothing uncertain"),
    }


def class_labels() -> tuple[str, str, str]:
    return tr("Shortest 20 % of floods"), tr("Middle 60 % of floods"), tr("Longest 20 % of floods")


def _section_fields() -> list[ResultField]:
    return [
        ResultField("climate", str, tr("Climate")),
        ResultField("p_section", float, tr("Yearly probability: this section, by itself")),
        ResultField("p_fail", float, tr("Yearly probability: this section, and none upstream")),
        ResultField("risk_jpy", float, tr("Risk of the section (JPY a year)")),
        ResultField("rank", int, tr("Rank")),
        ResultField("p_branch", float, tr("Yearly probability: anywhere on the branch")),
        ResultField("p_low", float, tr("Lower bound: all segments fail together")),
        ResultField("p_high", float, tr("Upper bound: all segments independent")),
    ]


def section_rows(result: LeveeResult, climate: str) -> list[dict[str, Any]]:
    """Return a row for each section, ranked by risk."""
    rows = [
        {
            "branch": branch.name or None,
            "section": section.name,
            "seg_id": branch.weakest(section.segments).segment.seg_id,
            "damage_jpy": section.damage_jpy,
            "climate": climate or None,
            "p_section": branch.yearly(branch.curves.sections[place], climate),
            "p_fail": branch.yearly(branch.curves.scenarios[place], climate),
            "risk_jpy": branch.section_risk_jpy(place, climate),
            "rank": None,
            "p_branch": branch.yearly(branch.curves.total, climate),
            "p_low": branch.yearly(branch.curves.fully_dependent, climate),
            "p_high": branch.yearly(branch.curves.independent, climate),
        }
        for branch in result.branches
        for place, section in enumerate(branch.sections)
    ]
    priced = [row for row in rows if row["risk_jpy"] is not None]
    for row, rank in zip(priced, shared_ranks(np.array([row["risk_jpy"] for row in priced])).tolist()):
        row["rank"] = rank
    return rows


def sections_table(result: LeveeResult) -> Table:
    """One row for each section and climate, at the middle of the section's weakest segment."""
    fields = [
        ResultField("branch", str, tr("Branch")),
        ResultField("section", str, tr("Section")),
        ResultField("seg_id", str, tr("Weakest segment")),
        ResultField("damage_jpy", float, tr("Damage (JPY)")),
        *_section_fields(),
    ]
    rows = [row for climate in result.climates for row in section_rows(result, climate)]
    table, source = result_table(fields, rows), result.source
    if source.geometries is None:
        return table
    shapes = {segment.seg_id: source.geometries[segment.row] for segment in result.segments}
    return replace(table, geometries=[_middle(shapes[row["seg_id"]]) for row in rows], crs=source.crs)


def _middle(shape: Any) -> Any:
    if shape is None:
        return None
    return (
        shape.interpolate(0.5, normalized=True) if "Line" in shape.geom_type else shape.representative_point()
    )


def segments_table(result: LeveeResult) -> Table:
    """The input with the first climate's results, and each later climate's probability and risk."""
    first, *later = result.climates
    fields = [
        ResultField("p_segment", float, tr("Yearly probability: this segment, by itself")),
        *_section_fields(),
    ]
    if result.damage_from_table:
        fields.append(ResultField("damage_jpy", float, tr("Damage (JPY)")))
    for number, climate in enumerate(later, start=2):
        fields.append(
            ResultField(f"p_fail_{number}", float, tr("Yearly probability ({name})").format(name=climate))
        )
        fields.append(
            ResultField(f"risk_{number}", float, tr("Risk, JPY a year ({name})").format(name=climate))
        )
    fields += [ResultField("status", str, tr("Status")), ResultField("notes", str, tr("Notes"))]

    values: list[dict[str, Any]] = [
        {
            "damage_jpy": segment.damage_jpy,
            "status": max((note.status for note in segment.notes), default=Status.OK).name.lower(),
            "notes": " ".join(note.text for note in sorted(segment.notes, key=lambda n: -n.status)) or None,
        }
        for segment in result.segments
    ]
    sections = [(branch, section) for branch in result.branches for section in branch.sections]
    by_climate = [section_rows(result, climate) for climate in result.climates]
    for (branch, section), row, *later_rows in zip(sections, *by_climate):
        for number, other in enumerate(later_rows, start=2):
            row |= {f"p_fail_{number}": other["p_fail"], f"risk_{number}": other["risk_jpy"]}
        for curves in section.segments:
            values[curves.segment.row] |= row | {"p_segment": branch.yearly(curves.p_fail, first)}
    return _beside(result.source, fields, values)


def _beside(source: Table, fields: Sequence[ResultField], values: Sequence[Mapping[str, Any]]) -> Table:
    """Add fields to a table. Those of an earlier run are replaced; a user's column in the way is renamed."""
    ours, rerun = {field.name for field in fields}, source.find("p_segment") and source.find("p_branch")
    taken, kept = {fold(column) for column in source.columns}, {}
    for column in source.columns:
        name = fold(column)
        of_later_climate = name.rstrip("0123456789") in ("p_fail_", "risk_")
        if rerun and name != "damage_jpy" and (name in ours or of_later_climate):
            continue
        kept[column] = column
        if name in ours:
            candidates = (f"u{number or ''}_{name}"[:10] for number in range(len(taken) + 1))
            kept[column] = next(candidate for candidate in candidates if candidate not in taken)
            taken.add(kept[column])
    rows = [
        {new: row.get(old) for old, new in kept.items()} | {name: found.get(name) for name in ours}
        for row, found in zip(source.rows, values)
    ]
    return replace(
        source,
        columns={new: source.columns[old] for old, new in kept.items()} | {f.name: f.kind for f in fields},
        rows=rows,
        aliases={**source.aliases, **{field.name: field.alias for field in fields}},
    )


def fragility_table(result: LeveeResult) -> Table:
    fields = [
        ResultField("branch", str, tr("Branch")),
        ResultField("section", str, tr("Section")),
        ResultField("seg_id", str, tr("Segment")),
        ResultField("q_m3s", float, tr("Peak discharge (m³/s)")),
        ResultField("level_m", float, tr("Peak water level (m)")),
        ResultField("p_fail", float, tr("Probability of a breach")),
        ResultField("std_error", float, tr("Standard error")),
        ResultField("p_section", float, tr("This section, by itself")),
        ResultField("p_scenario", float, tr("This section, and none upstream")),
        *(ResultField(name, float, label) for name, label in sensitivity_labels().items()),
    ]
    if any(branch.classes for branch in result.branches):
        fields += [ResultField(name, float, label) for name, label in zip(CLASS_FIELDS, class_labels())]
    return result_table(
        fields, [row for branch in result.branches for row in _fragility_rows(branch, result)]
    )


def _fragility_rows(branch: Branch, result: LeveeResult) -> Iterator[dict[str, Any]]:
    for place, section in enumerate(branch.sections):
        for curves in section.segments:
            on_grid = {
                "q_m3s": branch.discharge_m3s,
                "level_m": curves.peak_level_m,
                "p_fail": curves.p_fail,
                "p_section": branch.curves.sections[place],
                "p_scenario": branch.curves.scenarios[place],
                **dict(zip(CLASS_FIELDS if branch.classes else (), curves.by_class)),
            }
            if not result.settings.exact:
                on_grid["std_error"] = standard_error(curves.p_fail, result.settings.trials)
            columns = {name: values[::2] for name, values in on_grid.items()} | dict(curves.sensitivity)
            names = {"branch": branch.name or None, "section": section.name, "seg_id": curves.segment.seg_id}
            for numbers in np.column_stack(list(columns.values())).tolist():
                yield names | dict(zip(columns, numbers))
