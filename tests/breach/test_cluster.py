"""A real Dask scheduler and two worker processes, on loopback."""

import os
import socket
import subprocess
import sys
import time

import pytest
import valley
from distributed import Client, LocalCluster

from tameike_risk.engine.errors import InputError
from tameike_risk.engine.progress import LoggedProgress
from tameike_risk.engine.study.breaching import cluster

DAMS = valley.dams(*((x, 5) for x in range(505, 3505, 100)))


@pytest.fixture
def dem(tmp_path):
    return valley.write_dem(tmp_path / "dem.tif", valley.ground())


@pytest.fixture
def scheduler():
    options = {"host": "127.0.0.1", "protocol": "tcp", "dashboard_address": None}
    with LocalCluster(n_workers=0, scheduler_kwargs={"dashboard_address": "127.0.0.1:0"}, **options) as local:
        yield local.scheduler_address


@pytest.fixture
def workers(scheduler, tmp_path):
    command = [sys.executable, "-m", "distributed.cli.dask_worker", scheduler, "--nthreads=1", "--no-nanny"]
    command += ["--host=127.0.0.1", "--no-dashboard", "--dashboard-address=127.0.0.1:0"]
    processes = [
        subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.DEVNULL, env=os.environ) for _ in "ab"
    ]
    try:
        with Client(scheduler, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=120)
        yield processes
    finally:
        for process in processes:
            process.kill()
            process.wait()


def test_a_cluster_that_loses_a_worker_gives_what_threads_give(dem, scheduler, workers, tmp_path):
    expected = valley.breach(dem, DAMS).dams().table.rows

    class KillMidway(LoggedProgress):
        killed_at = None

        def check_cancelled(self):
            done = len(list(tmp_path.glob("study/floods/*.npz")))
            if done >= 8 and self.killed_at is None:
                self.killed_at = done
                workers[0].kill()
                time.sleep(0.1)

    progress = KillMidway()
    rows = (
        valley.breach(dem, DAMS, tmp_path / "study", progress=progress, scheduler=scheduler).dams().table.rows
    )
    assert progress.killed_at < len(expected)
    assert rows == expected


def test_a_scheduler_without_workers_is_refused(dem, scheduler):
    with pytest.raises(InputError, match="no workers"):
        valley.breach(dem, DAMS, scheduler=scheduler)


def test_a_scheduler_that_does_not_answer_is_refused(dem, monkeypatch):
    monkeypatch.setattr(cluster, "_CONNECT_TIMEOUT_S", 0.5)
    with socket.socket() as unanswered:
        unanswered.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{unanswered.getsockname()[1]}"
        with pytest.raises(InputError, match=address):
            valley.breach(dem, DAMS, scheduler=address)
