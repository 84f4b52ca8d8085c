"""Running flood tasks on a Dask cluster. Workers read the DEM and land use; all writing stays here."""

from __future__ import annotations

import pickle  # nosec B403 - only our own terrain object is sent, to workers that the user started
import threading
import uuid
from concurrent.futures import CancelledError
from functools import lru_cache
from typing import Any

from ... import VERSION
from ...errors import DamError, InputError
from ...language import tr
from ...progress import Progress
from ..ground.terrain import DemTerrain
from ..store.flood_record import FloodRecord
from .flood_task import FloodTask, run_flood

_CONNECT_TIMEOUT_S = 10
_POLL_S = 0.2


@lru_cache(maxsize=1)
def _terrain_on_worker(run_id: str, packed: bytes) -> DemTerrain:
    """Unpack the terrain once a run, so that a worker's floods share its cache."""
    return pickle.loads(packed)  # nosec B301


def _flood_on_worker(run_id: str, packed: bytes, version: str, task: FloodTask) -> FloodRecord | Exception:
    if version != VERSION:
        return InputError(f"Tameike Risk {VERSION} ≠ {version}")
    try:
        return run_flood(_terrain_on_worker(run_id, packed), task)
    except (DamError, InputError) as error:
        # Returned, since Dask logs whatever is raised as a fault of the cluster.
        return error


class Cluster:
    """Stands in for `run_flood`. Dask runs a task again elsewhere when its worker dies."""

    def __init__(self, address: str, terrain: DemTerrain) -> None:
        try:
            from distributed import Client
        except ImportError:
            raise InputError(
                tr(
                    "A cluster needs the Python package dask[distributed]. "
                    "Install it, or leave the scheduler empty."
                )
            ) from None
        self._address, self._run_id = address, uuid.uuid4().hex
        try:
            self._client = Client(address, timeout=_CONNECT_TIMEOUT_S, set_as_default=False)
        except (OSError, ValueError) as error:
            raise self._failure(error) from error
        self.threads = sum(self._client.nthreads().values())
        if not self.threads:
            self.close()
            raise self._failure(tr("it has no workers"))
        # A task's result, not scattered data, so that it can be made again if its worker dies.
        self._terrain = self._client.submit(bytes, pickle.dumps(terrain), pure=False)

    def run_flood(self, task: FloodTask, progress: Progress) -> FloodRecord:
        from distributed import KilledWorker

        finished = threading.Event()
        future: Any = None
        try:
            future = self._client.submit(
                _flood_on_worker, self._run_id, self._terrain, VERSION, task, pure=False
            )
            future.add_done_callback(lambda _: finished.set())
            while not finished.wait(_POLL_S):
                progress.check_cancelled()
            outcome = future.result()
        except KilledWorker:
            raise DamError(tr("Cluster workers kept dying on this flood. Give them more memory.")) from None
        except (OSError, ImportError, CancelledError, RuntimeError) as error:
            raise self._failure(error) from error
        finally:
            if future is not None:
                future.release()
        if isinstance(outcome, InputError):
            raise self._failure(outcome)
        if isinstance(outcome, Exception):
            raise outcome
        return outcome

    def close(self) -> None:
        self._client.close()

    def _failure(self, reason: object) -> InputError:
        return InputError(
            tr(
                "The cluster at {address} cannot be used ({reason}). Check that it runs, "
                "and that each worker has this version of Tameike Risk and can read the DEM and land use. "
                "Finished floods are kept."
            ).format(address=self._address, reason=reason)
        )
