"""Installing the product and its pinned dependencies into a folder, for another platform."""

import sys
from pathlib import Path

from installer.common import ROOT, BuildError, run
from installer.runtime import PYTHON

WINDOWS = "x86_64-pc-windows-msvc"
LOCK = ROOT / "requirements.lock"
_FOR_WINDOWS = ("--python-platform", WINDOWS, "--python-version", PYTHON)


def windows_pins() -> list[str]:
    """What the product needs under Windows' markers, without the development tools."""
    printed = uv(
        *("pip", "compile", "pyproject.toml", "--constraint", LOCK.name, *_FOR_WINDOWS),
        *("--only-binary", ":all:", "--no-header", "--no-annotate"),
    )
    pins = printed.split()
    require_locked(pins, LOCK.read_text(encoding="utf-8"))
    return pins


def require_locked(pins: list[str], lock: str) -> None:
    locked = {line.partition(";")[0].strip() for line in lock.splitlines()}
    if loose := [pin for pin in pins if pin not in locked]:
        raise BuildError(f"{LOCK.name} does not pin {', '.join(loose)}. Compile it again.")


def install(packages: Path, work: Path, python: Path | None = None) -> None:
    """The versions are always Windows'. The wheels are too, unless a `python` is given."""
    uv("build", "--wheel", "--python", sys.executable, "--out-dir", work / "wheel")
    (product,) = (work / "wheel").glob("*.whl")
    platform = ["--python", str(python or sys.executable), *(() if python else _FOR_WINDOWS)]
    options = ["--no-deps", "--only-binary", ":all:", "--link-mode", "copy"]
    uv("pip", "install", "--target", packages, *platform, *options, product, *windows_pins())


def uv(*arguments: str | Path) -> str:
    return run(sys.executable, "-m", "uv", "--no-python-downloads", *arguments)
