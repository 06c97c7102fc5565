"""Sets up .venv with the pinned dependencies. Needs nothing but Python 3.11 or later."""

import ctypes
import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
LOCK = ROOT / "requirements.lock"
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")

# What Qt and the CAD kernel load on Linux, and the Debian package of each.
LINUX_LIBRARIES = {
    "libGL.so.1": "libgl1",
    "libEGL.so.1": "libegl1",
    "libXrender.so.1": "libxrender1",
    "libdbus-1.so.3": "libdbus-1-3",
    "libfontconfig.so.1": "libfontconfig1",
    "libglib-2.0.so.0": "libglib2.0-0",
    "libxkbcommon-x11.so.0": "libxkbcommon-x11-0",
    "libxcb-cursor.so.0": "libxcb-cursor0",
    "libxcb-icccm.so.4": "libxcb-icccm4",
    "libxcb-keysyms.so.1": "libxcb-keysyms1",
    "libxcb-shape.so.0": "libxcb-shape0",
}


def prepare() -> Path:
    """The environment's Python. Nothing is installed again unless the pins have changed."""
    if sys.version_info < (3, 11):  # noqa: UP036 - the message is for those with an older one
        sys.exit("Nozzle Designer needs Python 3.11 or later.")
    stamp = VENV / "installed.sha256"
    inputs = LOCK.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)
    wanted = hashlib.sha256(inputs).hexdigest()
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return PYTHON
    print("Setting up .venv. This takes a minute or two, once.", file=sys.stderr)
    if sys.platform == "linux":
        _install_linux_libraries()
    venv.create(VENV, with_pip=True, symlinks=os.name != "nt")
    pip = [str(PYTHON), "-m", "pip", "install", "--quiet", "--no-deps", "--no-compile"]
    _run([*pip, "--requirement", str(LOCK)])
    _run([*pip, "--editable", str(ROOT)])
    stamp.write_text(wanted)
    return PYTHON


def _install_linux_libraries() -> None:
    missing = [package for name, package in LINUX_LIBRARIES.items() if not _loads(name)]
    if not missing:
        return
    sudo = [] if os.geteuid() == 0 else ["sudo"]
    if not all(map(shutil.which, [*sudo, "apt-get"])):
        print(f"Qt may need these system packages: {' '.join(missing)}", file=sys.stderr)
        return
    print(f"Installing system packages: {' '.join(missing)}", file=sys.stderr)
    _run([*sudo, "apt-get", "update", "-qq"])
    _run([*sudo, "apt-get", "install", "-qq", "-y", "--no-install-recommends", *missing])


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _run(command: list[str]) -> None:
    # Standard output belongs to the job, which may be asked for JSON.
    if subprocess.run(command, stdout=sys.stderr).returncode:
        sys.exit(f"Set-up failed at: {' '.join(command)}")
