import struct

import pytest

_SECTION = 0x1000


def windows_binary(imports=(), delayed=(), machine=0x8664, linker=(14, 30)):
    """A minimal 64-bit PE file. `imports` and `delayed` map libraries to function names."""
    body = bytearray()

    def put(data):
        body.extend(b"\0" * (-len(body) % 8) + data)
        return _SECTION + len(body) - len(data)

    def entry(library, functions):
        names = [put(b"\0\0" + name.encode() + b"\0") for name in functions]
        return put(library.encode() + b"\0"), put(struct.pack(f"<{len(names) + 1}Q", *names, 0))

    put(b"\0" * 8)
    directories = [(0, 0)] * 16
    if imports:
        entries = [entry(*each) for each in imports.items()]
        table = b"".join(struct.pack("<5I", at, 0, 0, name, at) for name, at in entries)
        directories[1] = put(table + bytes(20)), len(table) + 20
    if delayed:
        entries = [entry(*each) for each in delayed.items()]
        table = b"".join(struct.pack("<8I", 1, name, 0, at, at, 0, 0, 0) for name, at in entries)
        directories[13] = put(table + bytes(32)), len(table) + 32
    body.extend(bytes(512 + -len(body) % 512))

    optional = bytearray(112)
    struct.pack_into("<HBB", optional, 0, 0x20B, *linker)
    struct.pack_into("<II", optional, 32, 0x1000, 512)
    struct.pack_into("<II", optional, 56, _SECTION + len(body), 512)
    struct.pack_into("<I", optional, 108, 16)
    header = b"MZ".ljust(60, b"\0") + struct.pack("<I", 64)
    header += b"PE\0\0" + struct.pack("<HHIIIHH", machine, 1, 0, 0, 0, 240, 0x2022)
    header += optional + b"".join(struct.pack("<II", *each) for each in directories)
    header += struct.pack("<8s4I12xI", b".rdata", len(body), _SECTION, len(body), 512, 0x40000040)
    return header.ljust(512, b"\0") + body


@pytest.fixture
def binary():
    return windows_binary


@pytest.fixture
def tree(tmp_path):
    """Writes files, given by relative path, and returns their folder."""

    def write(files, folder="tree"):
        for name, content in files.items():
            path = tmp_path / folder / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / folder

    return write
