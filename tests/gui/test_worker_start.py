import threading
from multiprocessing import connection

import pytest

from designer.gui.jobs.process import WorkerProcess


@pytest.mark.parametrize("size", [1, 5_000_000])
def test_a_worker_can_be_stopped_before_it_has_taken_its_pipes(qapp, monkeypatch, size):
    # On Windows the worker's ends stay open in this process until the worker takes them.
    kept = []
    with monkeypatch.context() as patch:
        patch.setattr(connection.Connection, "close", lambda end: kept.append(end))
        worker = WorkerProcess()
    worker.start(0, bytes(size))
    stopping = threading.Thread(target=worker.stop, daemon=True)
    stopping.start()
    stopping.join(60)
    assert not stopping.is_alive()
