"""Runs each check in a process of its own, so that a crash or a hang fails that check alone."""

import os
import re
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

from designer.self_test.catalogue import Check
from designer.self_test.expect import CYRILLIC

# The first run of the flow solver compiles it, perhaps under a virus scanner.
PATIENCE_S = 600.0
_PACKAGE_HOME = Path(__file__).parents[2]


@dataclass(frozen=True)
class Outcome:
    """`log` is all that the check printed, with any traceback."""

    check: Check
    passed: bool
    finding: str
    log: str
    seconds: float


def run_check(check: Check, patience: float = PATIENCE_S) -> Outcome:
    started = time.monotonic()
    try:
        # Native libraries often fail on spaces and on letters outside ASCII.
        with tempfile.TemporaryDirectory(prefix=CYRILLIC, ignore_cleanup_errors=True) as scratch:
            passed, finding, log = _run_in(Path(scratch), check, patience)
    except OSError as error:
        passed, finding, log = False, f"could not be started: {error}", ""
    return Outcome(check, passed, finding, log, time.monotonic() - started)


def _run_in(scratch: Path, check: Check, patience: float) -> tuple[bool, str, str]:
    folder, finding, log = scratch / "files", scratch / "finding", scratch / "log"
    folder.mkdir()
    command = [_python(), "-P", "-m", __package__, check.target, str(folder), str(finding)]
    # A file, because a pipe would stay open for as long as a stray grandchild lives.
    with log.open("wb") as output:
        try:
            status = subprocess.call(
                command,
                env=_environment(scratch),
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                timeout=patience,
            )
        except subprocess.TimeoutExpired:
            status = None
    printed = log.read_text(encoding="utf-8", errors="replace").strip()
    if status is None:
        return False, f"gave no answer in {patience:g} s", printed
    if status == 0 and finding.exists():
        return True, finding.read_text(encoding="utf-8"), printed
    return False, _cause(status, printed), printed


def _python() -> str:
    """On Windows the window runs without a console, so the checks do too."""
    windowed = Path(sys.executable).with_name("pythonw.exe")
    return str(windowed) if windowed.exists() else sys.executable


def _environment(scratch: Path) -> dict[str, str]:
    search = [*filter(None, [os.environ.get("PYTHONPATH")]), str(_PACKAGE_HOME)]
    return {
        **os.environ,
        "PYTHONPATH": os.pathsep.join(search),
        "QT_QPA_PLATFORM": "offscreen",
        "NOZZLE_DESIGNER_HOME": str(scratch / "settings"),
    }


def _cause(status: int, log: str) -> str:
    if status == 1 and (
        errors := re.findall(r"^(?:\w+\.)*(\w*(?:Error|Exception)\b.*)", log, re.M)
    ):
        return str(errors[-1])
    if status < 0:
        return f"crashed with signal {-status}"
    # Windows reports a crash as a status such as 0xc0000005.
    return f"crashed with status {status:#x}" if status > 255 else f"ended with status {status}"
