"""Reading what a native file links to: PE for Windows, ELF for the proof on Linux."""

import itertools
import re
import struct
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import pefile
from elftools.common.exceptions import ELFError
from elftools.elf.elffile import ELFFile

from installer.common import BuildError

_NATIVE = re.compile(r"\.(dll|pyd|exe|so(\.\d+)*)$", re.IGNORECASE)
_WINDOWS = (".dll", ".pyd", ".exe")


class _Layout(NamedTuple):
    """The bytes in an entry of an import table, and the places of three of its 32-bit words."""

    size: int
    name: int
    lookup: int
    addresses: int


_IMPORT_TABLES = {"IMPORT": _Layout(20, 3, 0, 4), "DELAY_IMPORT": _Layout(32, 1, 4, 3)}


@dataclass(frozen=True)
class WindowsBinary:
    """`imports` maps a library's lower-case name to the functions taken from it by name."""

    amd64: bool
    linker: tuple[int, int]
    imports: dict[str, frozenset[str]]


def is_native(name: str) -> bool:
    return _NATIVE.search(name) is not None


def linked_libraries(path: Path) -> set[str]:
    """Their names, in lower case."""
    if path.suffix.lower() in _WINDOWS:
        return set(read_windows_binary(path).imports)
    with path.open("rb") as stream:
        try:
            segments = ELFFile(stream).iter_segments("PT_DYNAMIC")
            return {tag.needed.lower() for each in segments for tag in each.iter_tags("DT_NEEDED")}
        except ELFError as error:
            raise BuildError(f"{path} is no Linux library: {error}") from error


def read_windows_binary(path: Path) -> WindowsBinary:
    """Delay-loaded libraries count too: they fail later, but as surely."""
    image = _parse(path)
    imports: dict[str, frozenset[str]] = {}
    try:
        for library, lookup in _import_entries(image):
            imports[library] = imports.get(library, frozenset()).union(_functions(image, lookup))
    except (pefile.PEFormatError, struct.error, AttributeError) as error:
        raise BuildError(f"The import table of {path} cannot be read.") from error
    header = image.OPTIONAL_HEADER
    return WindowsBinary(
        image.FILE_HEADER.Machine == pefile.MACHINE_TYPE["IMAGE_FILE_MACHINE_AMD64"],
        (header.MajorLinkerVersion, header.MinorLinkerVersion),
        imports,
    )


def exported_names(path: Path) -> set[str]:
    table = getattr(_parse(path, "EXPORT"), "DIRECTORY_ENTRY_EXPORT", None)
    return {each.name.decode() for each in table.symbols if each.name} if table else set()


def file_version(path: Path) -> tuple[int, ...]:
    """Empty if the file states none."""
    for stated in getattr(_parse(path, "RESOURCE"), "VS_FIXEDFILEINFO", ()):
        return (*divmod(stated.FileVersionMS, 0x10000), *divmod(stated.FileVersionLS, 0x10000))
    return ()


def _import_entries(image: pefile.PE) -> Iterator[tuple[str, int]]:
    """Each library, and the address of its list of functions.

    pefile's own reader silently stops at 8,192 functions, half-way through the CAD kernel's table.
    """
    for table, layout in _IMPORT_TABLES.items():
        directory = pefile.DIRECTORY_ENTRY[f"IMAGE_DIRECTORY_ENTRY_{table}"]
        start = image.OPTIONAL_HEADER.DATA_DIRECTORY[directory].VirtualAddress
        for address in itertools.count(start, layout.size) if start else ():
            entry = struct.unpack(f"<{layout.size // 4}I", image.get_data(address, layout.size))
            if not entry[layout.name]:
                break
            library = image.get_string_at_rva(entry[layout.name]).decode().lower()
            yield library, entry[layout.lookup] or entry[layout.addresses]


def _functions(image: pefile.PE, lookup: int) -> Iterator[str]:
    size = 8 if image.PE_TYPE == pefile.OPTIONAL_HEADER_MAGIC_PE_PLUS else 4
    for address in itertools.count(lookup, size):
        entry = int.from_bytes(image.get_data(address, size), "little", signed=True)
        if not entry:
            return
        # The top bit marks a function taken by number. A name follows a two-byte hint.
        if entry > 0:
            yield image.get_string_at_rva(entry + 2).decode()


def _parse(path: Path, *tables: str) -> pefile.PE:
    try:
        # Given a path, pefile would collect garbage at every close, which is slow.
        image = pefile.PE(data=path.read_bytes(), fast_load=True)
    except pefile.PEFormatError as error:
        raise BuildError(f"{path} is no Windows program or library: {error}") from error
    wanted = [pefile.DIRECTORY_ENTRY[f"IMAGE_DIRECTORY_ENTRY_{table}"] for table in tables]
    image.parse_data_directories(wanted)
    return image
