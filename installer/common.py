"""What every step of the build shares."""

import os
import subprocess
from collections.abc import Mapping
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent


class BuildError(Exception):
    """The build cannot go on. The message says what to do."""


def run(
    *command: str | Path, cwd: Path = ROOT, environment: Mapping[str, str] | None = None
) -> str:
    """The command's standard output."""
    try:
        done = subprocess.run(
            command,
            cwd=cwd,
            env=environment,
            capture_output=True,
            encoding="utf-8",
            errors="replace",
        )
    except OSError as error:
        raise BuildError(f"{command[0]} cannot be started: {error}") from error
    if done.returncode:
        printed = (done.stdout + done.stderr).strip()
        raise BuildError(f"This failed: {' '.join(map(str, command))}\n{printed}")
    return done.stdout


def files_under(folder: Path) -> list[str]:
    """Relative paths with forward slashes, sorted."""
    found = []
    for parent, _, names in os.walk(folder):
        prefix = Path(parent).relative_to(folder)
        found += [(prefix / name).as_posix() for name in names]
    return sorted(found)


def size_of(folder: Path) -> int:
    return sum((folder / name).stat().st_size for name in files_under(folder))


def megabytes(size: int) -> str:
    return f"{size / 1e6:,.0f} MB"
