"""Run by the setup program: `path_entry.py add|remove user|machine FOLDER`.

NSIS cuts a string at 1,024 characters, and so would destroy a long PATH.
"""

import ntpath
import sys

_KEYS = {
    "user": "Environment",
    "machine": r"SYSTEM\CurrentControlSet\Control\Session Manager\Environment",
}


def with_entry(path: str, folder: str) -> str:
    """Keeps a trailing separator, so that `without_entry` gives the old value back."""
    if ";" in folder:
        raise ValueError("PATH cannot hold a folder with a semicolon in its name.")
    if any(_same(entry, folder) for entry in path.split(";")):
        return path
    if path.endswith(";"):
        return f"{path}{folder};"
    return f"{path};{folder}" if path else folder


def without_entry(path: str, folder: str) -> str:
    return ";".join(entry for entry in path.split(";") if not _same(entry, folder))


def _same(entry: str, folder: str) -> bool:
    return ntpath.normpath(entry.strip(' "')).lower() == ntpath.normpath(folder).lower()


if sys.platform == "win32" and __name__ == "__main__":
    import winreg

    action, scope, bin_folder = sys.argv[1:]
    root = winreg.HKEY_CURRENT_USER if scope == "user" else winreg.HKEY_LOCAL_MACHINE
    with winreg.CreateKeyEx(root, _KEYS[scope], 0, winreg.KEY_READ | winreg.KEY_WRITE) as key:
        try:
            old, kind = winreg.QueryValueEx(key, "Path")
        except FileNotFoundError:
            old, kind = "", winreg.REG_EXPAND_SZ
        new = {"add": with_entry, "remove": without_entry}[action](old, bin_folder)
        if new != old:
            winreg.SetValueEx(key, "Path", 0, kind, new)
