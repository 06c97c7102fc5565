"""Applies the pruning rules to a folder of installed packages."""

import os
import shutil
from collections import defaultdict
from pathlib import Path

from installer import rules
from installer.binaries import is_native, linked_libraries
from installer.common import HERE, BuildError, files_under, megabytes
from installer.distributions import shipped

LARGEST_SHARE = 0.5


def prune(packages: Path) -> None:
    owned = {str(file) for each in shipped(packages).values() for file in each.files or ()}
    everything = files_under(packages)
    useful = [path for path in everything if path in owned and not rules.is_dead_weight(path)]
    kept = _with_linked_libraries(packages, useful)
    for path in set(everything) - kept:
        (packages / path).unlink()
    for folder, _, _ in os.walk(packages, topdown=False):
        if not any(Path(folder).iterdir()):
            Path(folder).rmdir()
    for path in rules.PLACEHOLDERS:
        (packages / path).parent.mkdir(exist_ok=True)
        shutil.copyfile(HERE / "payload" / "left_out.py", packages / path)


def describe_sizes(before: int, after: int) -> str:
    return f"Pruning leaves {megabytes(after)} of {megabytes(before)} ({after / before:.1%})."


def require_halved(before: int, after: int) -> None:
    if after > LARGEST_SHARE * before:
        raise BuildError("Pruning must leave at most half. Add to installer/rules.py.")


def _with_linked_libraries(packages: Path, paths: list[str]) -> set[str]:
    kept = set()
    optional = defaultdict(list)
    for path in paths:
        if rules.stays_only_if_linked(path):
            optional[Path(path).name.lower()].append(path)
        else:
            kept.add(path)
    waiting = list(filter(is_native, kept))
    while waiting:
        for library in linked_libraries(packages / waiting.pop()):
            found = optional.pop(library, [])
            kept.update(found)
            waiting += found
    return kept
