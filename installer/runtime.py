"""The embedded CPython: where it comes from, and the proof that it is one."""

import hashlib
import shutil
import urllib.request
import zipfile
from pathlib import Path

from installer.binaries import exported_names, read_windows_binary
from installer.common import BuildError

PYTHON = "3.13"
RELEASE = "3.13.7"
ARCHIVE = f"python-{RELEASE}-embed-amd64.zip"
ADDRESS = f"https://www.python.org/ftp/python/{RELEASE}/{ARCHIVE}"
SHA256 = "f6cca216a359be84797cabb54149ce5e062afb16cc7567eb7fc51cacb2d86b65"

PACKAGES = "Lib/site-packages"
_STEM = "python" + PYTHON.replace(".", "")
_PROGRAMS = ("python.exe", "pythonw.exe")
_NEEDED = (*_PROGRAMS, f"{_STEM}.dll", f"{_STEM}.zip", "python3.dll", "LICENSE.txt")
# Loaded by name, so no import table speaks for them.
_MODULES = (
    "_ctypes",
    "_decimal",
    "_multiprocessing",
    "_socket",
    "pyexpat",
    "select",
    "unicodedata",
)
_ADVICE = f"Give --runtime the “Windows embeddable package (64-bit)” of Python {PYTHON}."


def download(cache: Path) -> Path:
    archive = cache / ARCHIVE
    if not archive.exists() or _digest(archive.read_bytes()) != SHA256:
        try:
            with urllib.request.urlopen(ADDRESS, timeout=60) as response:
                content = response.read()
        except OSError as error:
            raise BuildError(f"{ARCHIVE} cannot be downloaded: {error}. {_ADVICE}") from error
        if _digest(content) != SHA256:
            raise BuildError(f"The download of {ARCHIVE} has the wrong SHA-256. {_ADVICE}")
        cache.mkdir(parents=True, exist_ok=True)
        archive.write_bytes(content)
    return archive


def lay_out(source: Path, target: Path) -> None:
    """Copy the runtime from a zip file or a folder, and confine it to the bundle's packages."""
    if source.is_dir():
        # The package is flat; a subfolder would be something that was installed into it.
        target.mkdir(parents=True)
        for file in filter(Path.is_file, source.iterdir()):
            shutil.copyfile(file, target / file.name)
    else:
        try:
            with zipfile.ZipFile(source) as archive:
                archive.extractall(target)
        except (OSError, zipfile.BadZipFile) as error:
            raise BuildError(f"{source} cannot be unpacked: {error}. {_ADVICE}") from error
    if fault := _fault(target):
        raise BuildError(f"{source} is no real runtime: {fault}. {_ADVICE}")
    # With this file, Python ignores PYTHONPATH, the registry and the user's own packages.
    lines = (f"{_STEM}.zip", ".", PACKAGES.replace("/", "\\"), "")
    (target / f"{_STEM}._pth").write_text("\n".join(lines), encoding="ascii", newline="\r\n")


def _fault(folder: Path) -> str | None:
    needed = (*_NEEDED, *(f"{module}.pyd" for module in _MODULES))
    if missing := [name for name in needed if not (folder / name).is_file()]:
        return f"it lacks {', '.join(missing)}"
    try:
        for name in _PROGRAMS:
            program = read_windows_binary(folder / name)
            if not program.amd64 or f"{_STEM}.dll" not in program.imports:
                return f"{name} is no 64-bit Python {PYTHON}"
        if "Py_Main" not in exported_names(folder / f"{_STEM}.dll"):
            return f"{_STEM}.dll holds no interpreter"
        with zipfile.ZipFile(folder / f"{_STEM}.zip") as library:
            if library.testzip() or "encodings/__init__.pyc" not in library.namelist():
                return f"{_STEM}.zip is no whole standard library"
    except (BuildError, zipfile.BadZipFile) as error:
        return str(error)
    return None


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
