"""The `breach` step: many dams' floods, their damage, the maps over them all and the study folder."""

from __future__ import annotations

import tempfile
from collections.abc import Mapping, Sequence
from contextlib import ExitStack, closing
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from shapely.geometry import Point

from ...cells import is_blank
from ...gis.outline import Outlines
from ...language import tr
from ...progress import Part, Progress
from ...table import Table
from ..batch import run_batch
from ..dam_table import DamResult, DamTable
from ..fields import all_steps
from ..store.flood_record import FloodFacts
from ..store.folder_writer import writing_study
from .breach_dam import DamBreacher, DamOutcome
from .breach_maps import FloodMap, FloodMaps
from .breach_notes import site_label
from .breach_plan import BreachInputs, BreachPlan, check_breach_inputs, open_terrain
from .breach_settings import BreachSettings
from .cluster import Cluster
from .flood_source import FloodSource
from .pond_chain import PondChains

_MAX_CLUSTER_TASKS = 256
_WHERE_IT_RUNS = ("threads", "scheduler")


@dataclass(frozen=True)
class BreachOutputs:
    """Without `study`, nothing is kept for a later run."""

    study: Path | None = None
    maps: Mapping[FloodMap, Path] = field(default_factory=dict)
    with_extents: bool = False


class BreachRun(ExitStack):
    """Enter it, `simulate` all the dams or some at a time, then `finish`. It locks the study meanwhile."""

    def __init__(
        self,
        dams: DamTable,
        inputs: BreachInputs,
        settings: BreachSettings,
        outputs: BreachOutputs,
        progress: Progress,
    ) -> None:
        super().__init__()
        self._dams, self._inputs, self._settings, self._outputs = (
            dams.before("breach"),
            inputs,
            settings,
            outputs,
        )
        self._progress = progress
        self._results: dict[int, DamResult] = {}
        self._facts: dict[int, FloodFacts] = {}
        self._outlines: dict[int, bytes] = {}
        check_breach_inputs(self._dams, inputs, settings)

    def __enter__(self) -> BreachRun:
        with ExitStack() as opened:
            self._open(opened)
            self.enter_context(opened.pop_all())
        return self

    def simulate(
        self, indexes: Sequence[int], progress: Progress, probabilities: Sequence[float | None] | None = None
    ) -> None:
        """`probabilities`, one for each dam of the table, weight the risk map."""
        if not self._results:
            self._writer.begin(self._description())
        order = self._plan.nearby_order([index for index in indexes if index not in self._results])
        with closing(run_batch(self._breacher, order, self._threads, progress)) as outcomes:
            for outcome, index in zip(outcomes, order):
                self._keep(index, outcome, probabilities[index] if probabilities else None)

    def dams(self, base: DamTable | None = None) -> DamTable:
        """Return the dams, or the same after other steps, with the results so far and NULLs for the rest."""
        table, results = self._dams.table, []
        column = table.find("dam_id")
        for index, (dam, row) in enumerate(zip(self._plan.dams, table.rows)):
            lacks_id = column is None or (table.columns[column] is str and is_blank(row[column]))
            filled = {"dam_id": dam.dam_id} if lacks_id else {}
            results.append(replace(self._results.get(index, DamResult()), filled=filled))
        return (base or self._dams).with_results("breach", results)

    def is_simulated(self, index: int) -> bool:
        return index in self._results

    def finish(self, progress: Progress) -> None:
        dams = self._plan.dams
        done = [dams[index].dam_id for index in sorted(self._facts)]
        self._writer.finish(done, [dams[index].dam_id for index in self._results.keys() - self._facts.keys()])
        for label, text in self._basis():
            progress.info(f"{label}: {text}")
        progress.info(
            tr("Floods: {simulated:,} simulated, {reused:,} taken from the study folder.").format(
                simulated=self._source.simulated, reused=self._source.reused
            )
        )
        progress.report(0, tr("Writing the maps"))
        self._maps.write(progress)

    def breach_points(self) -> Table:
        """Return where each flood was released, in a form that can be corrected and given back."""
        indexes = sorted(self._facts)
        rows = [self._identity(i) | {"basis": site_label(self._facts[i].site_basis)} for i in indexes]
        points = [Point(*map(float, self.terrain.grid.centres(*self._facts[i].toe))) for i in indexes]
        columns = {"dam_id": str, "name": str, "basis": str}
        return Table(tr("Breach points"), columns, rows, points, self.terrain.grid.crs, self._aliases())

    def extents(self) -> Table:
        indexes = sorted(self._outlines)
        figures = {"flood_m2": float, "depth_m": float, "households": float, "damage_jpy": float}
        rows = [
            self._identity(i) | {name: self._results[i].values.get(name) for name in figures} for i in indexes
        ]
        outlines = Outlines([self._outlines[index] for index in indexes])
        columns = {"dam_id": str, "name": str, **figures}
        return Table(tr("Flood extents"), columns, rows, outlines, self.terrain.grid.crs, self._aliases())

    def _open(self, opened: ExitStack) -> None:
        inputs, settings, outputs = self._inputs, self._settings, self._outputs
        self.folder = outputs.study or Path(
            opened.enter_context(tempfile.TemporaryDirectory(prefix="tameike-"))
        )
        self._writer = opened.enter_context(writing_study(self.folder))
        self.terrain = open_terrain(self._dams, inputs, settings, self._writer.earlier_crs)
        self._plan = BreachPlan(self._dams, inputs, settings, self.terrain, self._progress)
        cluster, self._threads = None, settings.thread_count
        if settings.scheduler:
            cluster = opened.enter_context(closing(Cluster(settings.scheduler, self.terrain)))
            # Each of these threads mostly waits for a worker; twice their number leaves none idle.
            self._threads = min(2 * cluster.threads, _MAX_CLUSTER_TASKS)
        self._source = FloodSource(self.folder, self.terrain, cluster)
        self._maps = opened.enter_context(FloodMaps(self.terrain.grid, outputs.maps, settings))
        chains = PondChains(self._plan, self._source, self.terrain)
        self._breacher = DamBreacher(
            self._plan,
            chains,
            self.terrain,
            inputs,
            settings,
            self._writer,
            bool(outputs.study),
            outputs.with_extents,
        )

    def _basis(self) -> list[tuple[str, str]]:
        pricer = self._inputs.pricer
        return self._settings.describe(self.terrain.cell_m) + (pricer.basis() if pricer else [])

    def _description(self) -> dict[str, Any]:
        inputs = self._inputs
        layers = {"dem": {"name": inputs.dem.name, "path": inputs.dem.path, "stamp": inputs.dem.fingerprint}}
        if inputs.landuse is not None:
            layers["landuse"] = {"name": inputs.landuse.name, "stamp": inputs.landuse.fingerprint}
        return {
            "crs": self.terrain.grid.crs,
            "cell_m": self.terrain.cell_m,
            "inputs": layers,
            "settings": {
                key: value for key, value in asdict(self._settings).items() if key not in _WHERE_IT_RUNS
            },
            "pricing": inputs.pricer and inputs.pricer.stamp(),
            "basis": self._basis(),
        }

    def _keep(self, index: int, outcome: DamOutcome, probability: float | None) -> None:
        self._results[index] = outcome.result
        if outcome.flood is not None:
            self._facts[index] = outcome.flood.facts
            self._maps.add(outcome.flood, outcome.cell_jpy, probability)
        if outcome.outline is not None:
            self._outlines[index] = outcome.outline

    def _identity(self, index: int) -> dict[str, Any]:
        return {"dam_id": self._plan.dams[index].dam_id, "name": self._plan.dams[index].name or None}

    @staticmethod
    def _aliases() -> dict[str, str]:
        aliases = {result.name: result.alias for result in all_steps()["breach"].fields}
        return aliases | {"dam_id": tr("Dam ID"), "name": tr("Name"), "basis": tr("How the point was chosen")}


def breach_dams(
    dams: DamTable, inputs: BreachInputs, settings: BreachSettings, outputs: BreachOutputs, progress: Progress
) -> BreachRun:
    """Simulate every dam, and return the finished run."""
    with BreachRun(dams, inputs, settings, outputs, progress) as run:
        run.simulate(range(len(dams.table)), Part(progress, 0, 0.97))
        run.finish(Part(progress, 0.97, 1))
    return run
