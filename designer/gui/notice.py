"""A message for the user, apart from where it is shown."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

Kind = Literal["info", "good", "warning", "error"]


@dataclass(frozen=True)
class Notice:
    """`action` is the text of a button and what it does."""

    kind: Kind
    text: str
    action: tuple[str, Callable[[], object]] | None = None
