"""Ponds in series, as the `next_dam` field links them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass

from ...dam import Dam
from ...errors import InputError
from ...language import tr


@dataclass(frozen=True)
class Network:
    """Ponds that drain to one lowest pond. `order` lists each after all those above it."""

    order: Sequence[str]
    above: dict[str, list[str]]


def read_links(dams: Sequence[Dam], table_name: str) -> dict[str, str]:
    """Return the next pond downstream of each dam that has one in the table. A loop is refused."""
    rows = {dam.dam_id: row for row, dam in enumerate(dams, start=1)}
    links = {dam.dam_id: dam.text("next_dam") for dam in dams if dam.text("next_dam") in rows}
    cleared: set[str] = set()
    for dam_id in links:
        path: dict[str, None] = {}
        while dam_id in links and dam_id not in cleared:
            if dam_id in path:
                loop = [*list(path)[list(path).index(dam_id) :], dam_id]
                raise InputError(
                    tr("{table}, row {row}: the ponds drain in a loop ({loop}). Correct next_dam.").format(
                        table=table_name, row=rows[dam_id], loop=" → ".join(loop)
                    )
                )
            path[dam_id] = None
            dam_id = links[dam_id]
        cleared.update(path)
    return links


def networks(members: Collection[str], links: dict[str, str]) -> list[Network]:
    """Group the members. Water passes straight through a pond that is not one."""
    above: dict[str, list[str]] = defaultdict(list)
    lowest: list[str] = []
    for dam_id in sorted(members):
        below = links.get(dam_id)
        while below is not None and below not in members:
            below = links.get(below)
        (lowest if below is None else above[below]).append(dam_id)
    found = []
    for outlet in lowest:
        order, waiting = [], [outlet]
        while waiting:
            order.append(waiting.pop())
            waiting += above[order[-1]]
        found.append(Network(order[::-1], {dam_id: above[dam_id] for dam_id in order}))
    return found
