"""The window's end of one worker process."""

import contextlib
import multiprocessing
import threading
from multiprocessing.connection import wait

from PySide6.QtCore import QObject, Signal

from designer.gui.jobs.worker import Reply, serve


class WorkerProcess(QObject):
    """`replied` carries this object, the kind of reply and its pickled content."""

    replied = Signal(object, object, object)

    def __init__(self) -> None:
        super().__init__()
        # Forking a process that holds Qt's threads is unsafe, and Windows cannot do it.
        context = multiprocessing.get_context("spawn")
        self._jobs, their_jobs = context.Pipe()
        their_control, self._control = context.Pipe(duplex=False)
        self._process = context.Process(target=serve, args=(their_jobs, their_control), daemon=True)
        self._process.start()
        their_jobs.close()
        their_control.close()
        self._thread: threading.Thread | None = None
        self._greeted = False

    @property
    def alive(self) -> bool:
        return self._process.is_alive()

    def start(self, number: int, request: bytes) -> None:
        # Even sending blocks, while the worker is still loading.
        self._thread = threading.Thread(target=self._converse, args=(number, request), daemon=True)
        self._thread.start()

    def cancel(self, number: int) -> None:
        with contextlib.suppress(OSError):
            self._control.send(number)

    def stop(self) -> None:
        self._process.kill()
        self._process.join()
        if self._thread:
            self._thread.join()
        self._jobs.close()
        self._control.close()

    def _converse(self, number: int, request: bytes) -> None:
        try:
            self._await_greeting()
            self._jobs.send((number, request))
            reply = Reply.PROGRESS
            while reply is Reply.PROGRESS:
                reply, content = self._jobs.recv()
                self.replied.emit(self, reply, content)
        except (EOFError, OSError):
            self.replied.emit(self, Reply.DEATH, b"")

    def _await_greeting(self) -> None:
        """On Windows, a worker that dies before it has taken its pipe leaves the pipe open."""
        if not self._greeted:
            if self._process.sentinel in wait([self._jobs, self._process.sentinel]):
                raise EOFError
            self._jobs.recv()
            self._greeted = True
