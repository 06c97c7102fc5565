"""The steps that undo and redo walk through."""

import itertools
from collections import deque
from dataclasses import dataclass, replace
from typing import Any

_MOST_STEPS = 200
_clock = itertools.count()


@dataclass(frozen=True)
class Step:
    """Leads to `values` by changing `keys`. `moment` orders the steps of different histories."""

    values: dict[str, Any]
    keys: tuple[str, ...]
    moment: int


class History:
    """The values are never changed in place, so the steps can share them."""

    def __init__(self, present: dict[str, Any]) -> None:
        self.present = present
        self.past: deque[Step] = deque(maxlen=_MOST_STEPS)
        self.future: deque[Step] = deque()
        self._typing = False

    def record(self, values: dict[str, Any], keys: tuple[str, ...], typed: bool = False) -> None:
        """Key presses in one field make one step, until `end_typing`."""
        joins = typed and self._typing and self.past[-1].keys == keys
        before = self.past.pop().values if joins else self.present
        if values != before:
            self.past.append(Step(before, keys, next(_clock)))
        self._typing = typed and values != before
        self.present = values
        self.future.clear()

    def end_typing(self) -> None:
        self._typing = False

    def steps(self, forward: bool) -> deque[Step]:
        return self.future if forward else self.past

    def move(self, forward: bool) -> Step:
        step = self.steps(forward).pop()
        self.steps(not forward).append(replace(step, values=self.present, moment=next(_clock)))
        self.present, self._typing = step.values, False
        return step
