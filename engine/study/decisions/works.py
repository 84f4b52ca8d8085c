"""The works on offer for each dam: the user's table, and the standard kinds at the user's unit costs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum

from ...cells import fold, parse_text
from ...dam import Dam
from ...errors import InputError
from ...language import tr
from ...messages import name_some
from ...notes import Note
from ...progress import Progress, tracked
from ...table import Table
from .decision_settings import WorksSettings

_ROWS_NAMED = 10


class Kind(Enum):
    """The values are written to the `option` field."""

    SPILLWAY = "spillway"
    REPAIR = "repair"
    LOWER = "lower"
    DECOMMISSION = "decommission"

    def label(self) -> str:
        return {
            Kind.SPILLWAY: tr("Larger spillway"),
            Kind.REPAIR: tr("Full repair"),
            Kind.LOWER: tr("Lowered water level"),
            Kind.DECOMMISSION: tr("Decommissioning"),
        }[self]

    def unit(self) -> str:
        """What the unit cost is counted by."""
        return {
            Kind.SPILLWAY: tr("m³/s of new capacity"),
            Kind.REPAIR: tr("m of crest"),
            Kind.LOWER: tr("m³ of water given up"),
            Kind.DECOMMISSION: tr("m³ of storage"),
        }[self]

    def unit_costs(self, settings: WorksSettings) -> tuple[float | None, float | None]:
        """Return the cost for each dam, and for each unit of its size."""
        return {
            Kind.SPILLWAY: (settings.spillway_jpy, settings.spillway_jpy_per_m3s),
            Kind.REPAIR: (settings.repair_jpy, settings.repair_jpy_per_m),
            Kind.LOWER: (settings.lower_jpy, settings.lower_jpy_per_m3),
            Kind.DECOMMISSION: (settings.decommission_jpy, settings.decommission_jpy_per_m3),
        }[self]


_KIND_OF_NAME = {
    **{kind.value: kind for kind in Kind},
    "洪水吐改修": Kind.SPILLWAY,
    "全面改修": Kind.REPAIR,
    "低水位管理": Kind.LOWER,
    "廃止": Kind.DECOMMISSION,
}


@dataclass
class Work:
    """One option for the dam at `index`. What the user leaves out is filled in step by step."""

    index: int
    name: str
    kind: Kind | None
    cost_jpy: float | None = None
    p_after: float | None = None
    p_before: float | None = None
    notes: list[Note] = field(default_factory=list)

    @property
    def label(self) -> str:
        return self.kind.label() if self.kind and self.name == self.kind.value else self.name


def list_works(
    dams: Sequence[Dam], options: Table | None, settings: WorksSettings, progress: Progress
) -> list[Work]:
    """With neither a table nor a unit cost, every dam is offered a full repair of unknown cost."""
    works = [] if options is None else _read_options(options, dams, progress)
    kinds = [kind for kind in Kind if kind.unit_costs(settings) != (None, None)]
    if options is None and not kinds:
        kinds = [Kind.REPAIR]
    listed = {(work.index, work.kind) for work in works}
    return works + [
        Work(index, kind.value, kind)
        for index in range(len(dams))
        for kind in kinds
        if (index, kind) not in listed
    ]


def _read_options(table: Table, dams: Sequence[Dam], progress: Progress) -> list[Work]:
    id_column, name_column = table.require("dam_id"), table.require("option")
    cost_column, after_column = table.find("cost_jpy") or "", table.find("p_after") or ""
    indexes = {dam.dam_id: index for index, dam in enumerate(dams)}
    repeated = {dam.text("dam_id") for dam in dams if dam.dam_id != dam.text("dam_id")} - {""}
    works, strays = [], []
    for row in tracked(table.filled_rows(), progress):
        dam_id, name = (parse_text(table.rows[row].get(column)) for column in (id_column, name_column))
        kind = _KIND_OF_NAME.get(fold(name))
        work = Work(
            indexes.get(dam_id, -1),
            name,
            kind,
            table.number(row, cost_column),
            table.number(row, after_column),
        )
        if dam_id in repeated:
            text = tr("{table}, row {row}: several dams have the id {dam}. Give each its own.")
            raise InputError(text.format(table=table.name, row=row + 1, dam=dam_id))
        _check(work, table.name, row + 1)
        if work.index < 0:
            strays.append(row + 1)
        else:
            works.append(work)
    if not works:
        raise InputError(
            tr("No dam_id of {table} is among the dams. Check that both use the same ids.").format(
                table=table.name
            )
        )
    if strays:
        rows = name_some([str(row) for row in strays], _ROWS_NAMED)
        text = tr("{table}: rows whose dam_id is not among the dams are left out ({rows}).")
        progress.warn(text.format(table=table.name, rows=rows))
    return works


def _check(work: Work, table_name: str, row: int) -> None:
    if not work.name:
        text = tr("{table}, row {row}: the option has no name. Give it one.")
    elif work.cost_jpy is not None and work.cost_jpy < 0:
        text = tr("{table}, row {row}: cost_jpy cannot be negative. Correct it.")
    elif work.p_after is not None and not 0 <= work.p_after <= 1:
        text = tr("{table}, row {row}: p_after is a yearly probability between 0 and 1. Correct it.")
    elif work.p_after is None and work.kind is None:
        text = tr("{table}, row {row}: p_after is empty. Fill it in, or name one of these options: {names}.")
    else:
        return
    raise InputError(text.format(table=table_name, row=row, names=", ".join(kind.value for kind in Kind)))
