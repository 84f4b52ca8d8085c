"""One dam's page in the assessment report: inputs, probability, flood, damage by term and assumptions."""

from __future__ import annotations

from collections.abc import Iterator

from ..cells import is_blank
from ..errors import DamError, InputError
from ..formats.register_fields import field_aliases
from ..gis.raster import Raster
from ..language import tr
from ..study.dam_table import DamTable
from ..study.losses.priced_flood import term_labels
from ..study.modes import MODE_FIELDS, mode_label
from ..study.store.flood_record import FloodRecord
from ..study.store.folder import Study, StudyDam
from .document import Document
from .flood_maps import flood_map
from .numbers import MISSING, format_jpy, format_number, format_percent, format_probability
from .risk_charts import mode_probabilities, mode_risks_jpy

_INPUT_FIELDS = (
    "height_m", "volume_m3", "length_m", "crest_w_m", "freeboard", "pond_m2", "catch_km2", "runoff",
    "spill_m3s", "spill_w_m", "gamma_knm3", "c_kpa", "phi_deg", "spt_n", "pga_g", "ky_g",
)  # fmt: skip
_RESULT_FIELDS = ("q200_m3s", "fs_min", "peak_m3s", "flood_m2", "depth_m", "households", "hh_floor", "people")


def anchor(index: int) -> str:
    return f"dam-{index}"


def simulated_flood(study: Study, dams: DamTable, index: int) -> tuple[StudyDam, FloodRecord] | None:
    """Return None for a dam whose damage was predicted, or whose flood wets no ground."""
    if not dams.table.rows[index]["flood_m2"]:
        return None
    entry = study.dam(dams.dams[index].dam_id)
    return entry, study.flood(entry)


def add_dam_sheet(
    document: Document, dams: DamTable, index: int, study: Study, dem: Raster, new_page: bool
) -> None:
    row, label = dams.table.rows[index], dams.dams[index].label
    title = tr("Rank {rank}: {dam}").format(rank=row["rank"], dam=label) if row["rank"] else label
    document.heading(title, 3, anchor(index), new_page)
    document.paragraph(
        tr("Risk {risk} a year = probability {probability} × damage {damage}").format(
            risk=format_jpy(row["risk_jpy"]),
            probability=format_probability(row["p_fail"]),
            damage=format_jpy(row["damage_jpy"]),
        )
    )
    simulated = simulated_flood(study, dams, index)
    if simulated is not None:
        document.figure(flood_map(dem, study.grid, *simulated))

    with document.columns():
        with document.column(tr("Inputs")):
            document.facts(_inputs(dams, index))
        with document.column(tr("Results")):
            shown = [name for name in _RESULT_FIELDS if not is_blank(row.get(name))]
            facts = [(dams.table.aliases.get(name, name), _as_shown(row[name])) for name in shown]
            document.facts([*facts, (dams.table.aliases["shallow"], format_percent(row["shallow"]))])
        with document.column(tr("Risk by failure mode")):
            probabilities, risks_jpy = mode_probabilities(row), mode_risks_jpy(row)
            rows = [
                [mode_label(mode), format_probability(probabilities[mode]), format_jpy(risks_jpy[mode])]
                if mode in risks_jpy
                else [mode_label(mode), tr("Not assessed"), MISSING]
                for mode in MODE_FIELDS
            ]
            document.table([tr("Failure mode"), tr("Yearly probability"), tr("Risk a year")], rows)
        if simulated is not None:
            with document.column(tr("Damage by term")):
                labels = term_labels()
                document.facts(
                    (labels[term], tr("No data") if jpy is None else format_jpy(jpy))
                    for term, jpy in simulated[0].terms_jpy.items()
                )
    if notes := dams.notes(index):
        document.heading(tr("Assumptions and notes"), 4)
        document.bullets(dict.fromkeys(note.text for _, note in notes))


def _as_shown(value: float | str) -> str:
    """The field of a step that did not run may be the user's own, and hold text."""
    return value if isinstance(value, str) else format_number(value)


def _inputs(dams: DamTable, index: int) -> Iterator[tuple[str, str]]:
    dam, aliases = dams.dams[index], field_aliases()
    for name in _INPUT_FIELDS:
        try:
            value = dam.number(name)
        except (DamError, InputError):
            yield aliases.get(name, name), dam.text(name)
            continue
        if value is not None:
            yield aliases.get(name, name), format_number(value)
        elif name == "spill_m3s":
            yield aliases[name], tr("Unknown")
    if station := dams.table.rows[index].get("rain_stn"):
        yield dams.table.aliases["rain_stn"], station
