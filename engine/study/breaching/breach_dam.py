"""One dam from its flood task to its priced result and its entry in the study folder."""

from __future__ import annotations

import logging
import math
from dataclasses import dataclass
from typing import Any

from numpy.typing import NDArray

from ...errors import Cancelled, DamError, InputError
from ...gis.outline import packed_outline
from ...language import tr
from ...progress import Progress
from ..dam_table import DamResult
from ..ground.terrain import DemTerrain
from ..store.flood_record import FloodRecord, joint_flood
from ..store.folder import StudyDam
from ..store.folder_writer import StudyWriter
from .breach_notes import chain_notes, flood_notes, site_notes
from .breach_plan import BreachInputs, BreachPlan
from .breach_settings import BreachSettings
from .pond_chain import Link, PondChains

_PRICED_FIELDS = ("households", "people", "hh_floor", "shallow")


@dataclass(frozen=True)
class DamOutcome:
    """A failed dam has its result alone."""

    result: DamResult
    flood: FloodRecord | None = None
    cell_jpy: NDArray[Any] | None = None
    outline: bytes | None = None


@dataclass(frozen=True)
class DamBreacher:
    plan: BreachPlan
    chains: PondChains
    terrain: DemTerrain
    inputs: BreachInputs
    settings: BreachSettings
    writer: StudyWriter
    with_rasters: bool
    with_outlines: bool

    def __call__(self, index: int, progress: Progress) -> DamOutcome:
        try:
            return self._breach(index, progress)
        except DamError as error:
            return DamOutcome(DamResult.failure(error))
        except (InputError, Cancelled):
            raise
        except Exception as error:
            # Not even a fault of ours on one odd dam may cost a night's run.
            logging.getLogger("tameike_risk").exception("dam %s", self.plan.dams[index].dam_id)
            reason = tr("The simulation stopped unexpectedly ({reason}). Please report this.")
            return DamOutcome(DamResult.failure(reason.format(reason=repr(error))))

    def _breach(self, index: int, progress: Progress) -> DamOutcome:
        if self.settings.cascade:
            chain, left_out = self.chains.cascade(index, progress)
        else:
            chain, left_out = [self.chains.single(index, progress)], []
        flood = joint_flood([(link.record, link.start_s) for link in chain])
        grid, dams, cell_m2 = self.terrain.grid, self.plan.dams, self.terrain.cell_m**2
        reached = [
            other for other in dict.fromkeys(o for link in chain for o in link.reached_s) if other != index
        ]
        failing = [link.index for link in chain[1:]]
        holding = [other for other in reached if other not in failing + left_out]

        values: dict[str, Any] = {
            "peak_m3s": flood.facts.peak_m3s,
            "flood_m2": len(flood.cells) * cell_m2,
            "depth_m": float(flood.depth_m.max(initial=0)),
            "reaches": ", ".join(dams[other].dam_id for other in reached) or None,
            "mass_err": max(link.record.facts.mass_error for link in chain),
        }
        knows_sea = self.inputs.landuse is not None or self.settings.sea_level_m is not None
        from_point_m = math.dist(self.plan.xy[index], grid.centres(*flood.facts.toe))
        notes = [
            *site_notes(flood.facts.site_basis, from_point_m),
            *flood_notes([link.record.facts for link in chain], values["flood_m2"], knows_sea),
            *chain_notes(*([dams[other] for other in group] for group in (holding, failing, left_out))),
        ]
        layers = {"depth": flood.depth_m, "velocity": flood.speed_ms, "arrival": flood.arrival_s}
        terms_jpy = {}
        if self.inputs.pricer is not None:
            x, y = grid.centres(flood.cells.rows, flood.cells.columns)
            priced = self.inputs.pricer.price(grid.crs, x, y, cell_m2, flood.depth_m)
            values |= {name: getattr(priced, name) for name in _PRICED_FIELDS} | {
                "damage_jpy": priced.total_jpy
            }
            notes += priced.notes
            layers["damage"], terms_jpy = priced.cell_jpy, dict(priced.terms_jpy)

        result = DamResult(values, notes)
        entry = self._entry(chain, result, terms_jpy)
        self.writer.write_dam(entry, grid, flood.cells, layers if self.with_rasters else {})
        wants_outline = self.with_outlines and len(flood.cells)
        outline = packed_outline(grid, flood.cells.rows, flood.cells.columns) if wants_outline else None
        return DamOutcome(result, flood, layers.get("damage"), outline)

    def _entry(self, chain: list[Link], result: DamResult, terms_jpy: dict[str, float | None]) -> StudyDam:
        index, facts = chain[0].index, chain[0].record.facts
        dam = self.plan.dams[index]
        return StudyDam(
            dam_id=dam.dam_id,
            name=dam.name,
            point=self.plan.xy[index].tolist(),
            breach_point=[float(axis) for axis in self.terrain.grid.centres(*facts.toe)],
            height_m=dam.required_size("height_m"),
            volume_m3=facts.volume_m3,
            floods=[(link.key, link.start_s) for link in chain],
            values=result.values,
            terms_jpy=terms_jpy,
            notes=[note.text for note in result.notes],
            rasters={},
        )
