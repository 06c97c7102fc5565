"""Making sure that every native file will load on a Windows with nothing else installed."""

import re
import shutil
from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from pathlib import Path, PurePosixPath

from installer.binaries import exported_names, file_version, is_native, read_windows_binary
from installer.common import BuildError, files_under
from installer.runtime import PACKAGES

# In every edition of Windows 10 version 1809. The Visual C++ runtime is not, nor Media Foundation.
_WINDOWS_LIBRARIES = """
    advapi32 authz bcrypt bcryptprimitives combase comctl32 comdlg32 crypt32 d2d1 d3d9 d3d11 d3d12
    dbghelp dwmapi dwrite dxgi gdi32 icuuc imagehlp imm32 iphlpapi kernel32 mpr mscms msvcrt
    netapi32 ntdll ole32 oleaut32 opengl32 propsys psapi rpcrt4 setupapi shcore shell32 shlwapi
    ucrtbase uiautomationcore user32 userenv uxtheme version winmm ws2_32 wsock32 wtsapi32
"""
_PART_OF_WINDOWS = re.compile(
    rf"({'|'.join(_WINDOWS_LIBRARIES.split())}|api-ms-win-[\w-]+)\.dll|winspool\.drv"
)
_VISUAL_CPP = re.compile(r"(vcruntime|msvcp|vcomp|concrt|vcamp|vccorlib)140(_\w+)?\.dll")
# Folders that a package adds to the search on import, besides its own NAME.libs.
_ALSO_SEARCHED = {
    "ocp": ("cadquery_ocp.libs", "vtk.libs"),
    "cadquery_ocp.libs": ("vtk.libs",),
    "pyside6": ("pyside6", "shiboken6"),
}


def gather_visual_cpp(runtime: Path) -> None:
    """Leave one copy of each library, the newest, beside python.exe.

    A process holds only one library of a name. With several copies, an old one might load first.
    """
    copies = defaultdict(list)
    for path in files_under(runtime):
        if _VISUAL_CPP.fullmatch(name := Path(path).name.lower()):
            copies[name].append(runtime / path)
    for name, paths in copies.items():
        *older, newest = sorted(paths, key=file_version)
        for copy in older:
            copy.unlink()
        shutil.move(newest, runtime / name)


def check_imports(runtime: Path) -> int:
    """Returns the number of files read."""
    natives = {path.lower(): path for path in files_under(runtime) if is_native(path)}
    faults = [
        f"{path} {fault}" for path in natives.values() for fault in _faults(runtime, path, natives)
    ]
    if faults:
        raise BuildError("\n  ".join(["This would not start on a clean Windows:", *faults]))
    return len(natives)


def _faults(runtime: Path, path: str, natives: dict[str, str]) -> Iterator[str]:
    binary = read_windows_binary(runtime / path)
    if not binary.amd64:
        yield "is not built for 64-bit Intel or AMD processors"
    for library, functions in binary.imports.items():
        places = (str(folder / library) for folder in _search_path(path.lower()))
        found = next((runtime / natives[place] for place in places if place in natives), None)
        if found is None:
            if not _PART_OF_WINDOWS.fullmatch(library):
                yield f"needs {library}, which is neither within its reach nor part of Windows"
        elif _VISUAL_CPP.fullmatch(library):
            if lacking := functions - _exports(found):
                yield f"needs {min(lacking)} from {library}, which is too old to have it"
            # An older C++ library has every function, and yet crashes at the first lock.
            if library == "msvcp140.dll" and binary.linker > file_version(found)[:2]:
                yield f"needs version {binary.linker[0]}.{binary.linker[1]} of {library}"


def _search_path(path: str) -> list[PurePosixPath]:
    """Python does not search PATH, nor the folders of other packages."""
    file, packages = PurePosixPath(path), PurePosixPath(PACKAGES.lower())
    folders = [file.parent, PurePosixPath()]
    if file.is_relative_to(packages):
        top = file.relative_to(packages).parts[0]
        folders += [packages / name for name in (f"{top}.libs", *_ALSO_SEARCHED.get(top, ()))]
    return folders


_exports = cache(exported_names)
