"""Which of the installed distributions the product needs."""

import re
from collections.abc import Callable
from importlib.metadata import Distribution, distributions
from pathlib import Path

from installer.rules import UNUSED_DISTRIBUTIONS

PRODUCT = "nozzle-designer"


def installed(packages: Path) -> dict[str, Distribution]:
    found = {_canonical(each.name): each for each in distributions(path=[str(packages)])}
    return dict(sorted(found.items()))


def needed(find: Callable[[str], Distribution | None], wanted: list[str]) -> set[str]:
    """The names that the `wanted` requirements lead to, short of the unused distributions."""
    names: set[str] = set()
    waiting = list(wanted)
    while waiting:
        requirement = waiting.pop()
        name = _canonical(re.split(r"[^\w.-]", requirement)[0])
        if name in names or name in UNUSED_DISTRIBUTIONS or re.search(r"\bextra\s*==", requirement):
            continue
        if distribution := find(name):
            names.add(name)
            waiting += distribution.requires or ()
    return names


def shipped(packages: Path) -> dict[str, Distribution]:
    everything = installed(packages)
    names = needed(everything.get, [PRODUCT])
    return {name: each for name, each in everything.items() if name in names}


def _canonical(name: str) -> str:
    return re.sub(r"[-_.]+", "-", name).lower()
