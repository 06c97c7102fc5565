"""A thread for what cannot go to a worker process: imports, plots and autosaves."""

import functools
import gc
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, ClassVar

from PySide6.QtCore import QObject, Qt, Signal


class Background(QObject):
    """Runs functions one after another. They must not touch widgets.

    The garbage collector rests meanwhile: run in this thread, it would destroy Qt's objects here.
    """

    _ended = Signal(object)
    _unfinished: ClassVar[dict[Future[Any], Callable[[Any], object] | None]] = {}

    def __init__(self) -> None:
        super().__init__()
        self._thread = ThreadPoolExecutor(1)
        self._own: set[Future[Any]] = set()
        self._stopped = False
        self._ended.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        return bool(self._own)

    def submit(self, work: Callable[[], Any], done: Callable[[Any], object] | None = None) -> None:
        """`done` gets the result on the GUI thread. An error is raised there instead."""
        if self._stopped:
            return
        gc.disable()
        future = self._thread.submit(work)
        self._own.add(future)
        self._unfinished[future] = done
        future.add_done_callback(self._ended.emit)

    def stop(self) -> None:
        """Wait for the function that is running, and drop the rest."""
        self._stopped = True
        self._thread.shutdown(cancel_futures=True)
        for future in list(self._own):
            self._forget(future)

    def _deliver(self, future: Future[Any]) -> None:
        if future in self._own:
            done = self._forget(future)
            result = future.result()
            if done:
                done(result)

    def _forget(self, future: Future[Any]) -> Callable[[Any], object] | None:
        self._own.remove(future)
        done = self._unfinished.pop(future)
        if not self._unfinished:
            gc.enable()
        return done


@functools.cache
def library_thread() -> Background:
    """The only thread that uses matplotlib, whose settings are global."""
    return Background()
