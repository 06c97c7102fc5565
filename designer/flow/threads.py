"""Plain threads that share a mesh's columns. They need no threading library beside Python's."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numba

# Under this, waking a thread costs more than it saves.
_LEAST_CELLS_PER_THREAD = 2000


class Threads(ThreadPoolExecutor):
    """As many as there are cores, unless NUMBA_NUM_THREADS says fewer."""

    def __init__(self) -> None:
        self._count: int = numba.config.NUMBA_NUM_THREADS
        super().__init__(self._count)

    def over_columns(
        self, kernel: Callable[..., None], columns: int, across: int, *arguments: Any
    ) -> None:
        """Calls `kernel(first, last, *arguments)` for shares of columns 1 to `columns`."""
        count = max(1, min(self._count, columns * across // _LEAST_CELLS_PER_THREAD))
        edges = [1 + columns * share // count for share in range(count + 1)]
        others = [self.submit(kernel, *edges[k : k + 2], *arguments) for k in range(1, count)]
        kernel(*edges[:2], *arguments)
        for other in others:
            other.result()
