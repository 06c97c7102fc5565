"""Gathers the third-party licences, one file for each distribution. Run it before pruning."""

import re
import shutil
from importlib.metadata import Distribution
from pathlib import Path

from installer.common import HERE, BuildError
from installer.distributions import PRODUCT, shipped
from installer.runtime import PACKAGES

TEXTS = HERE / "licences"
_LICENCE_FILE = re.compile(r"(^|/)(licen[cs]e|copying|notice|copyright)", re.IGNORECASE)
_CODE = (".py", ".pyi", ".pyc")
# Their wheels lack the text of the licence under which they are passed on.
_SUPPLIED = {
    "cadquery-ocp": ("Apache-2.0.txt", "Open-CASCADE.txt", "LGPL-2.1.txt"),
    "cadquery-ocp-proxy": ("Apache-2.0.txt",),
    "pyside6-essentials": ("LGPL-3.0.txt", "GPL-3.0.txt"),
    "shiboken6": ("LGPL-3.0.txt", "GPL-3.0.txt"),
}


def write_notices(runtime: Path, folder: Path) -> None:
    shutil.copytree(TEXTS, folder)
    shutil.copyfile(runtime / "LICENSE.txt", folder / "python.txt")
    (folder / "distlib.txt").write_text(
        _texts("distlib", Distribution.from_name("distlib")), "utf-8"
    )
    index = []
    for name, distribution in shipped(runtime / PACKAGES).items():
        if name != PRODUCT:
            (folder / f"{name}.txt").write_text(_texts(name, distribution), encoding="utf-8")
            index.append(f"{name} {distribution.version}: {_licence_name(distribution)}\n")
    with (folder / "README.txt").open("a", encoding="utf-8") as readme:
        readme.writelines(index)


def _texts(name: str, distribution: Distribution) -> str:
    texts = [f"See {file} in this folder.\n" for file in _SUPPLIED.get(name, ())]
    for file in distribution.files or ():
        if _LICENCE_FILE.search(str(file)) and file.suffix not in _CODE:
            text = file.read_binary().decode("utf-8", "replace").replace("\r\n", "\n")
            texts.append(f"\n===== {file} =====\n\n{text}")
    if not texts:
        raise BuildError(f"{name} comes with no licence text. Supply one in notices.py.")
    return "".join(texts)


def _licence_name(distribution: Distribution) -> str:
    """Some metadata hold the whole text where its name belongs."""
    metadata = distribution.metadata
    classified = [
        entry.rpartition(" :: ")[2]
        for entry in metadata.get_all("Classifier", [])
        if entry.startswith("License ::")
    ]
    stated = [*metadata.get_all("License-Expression", []), *metadata.get_all("License", [])]
    short = [name for name in (*stated, *classified) if "\n" not in name and len(name) < 120]
    return str(short[0]) if short else "see its file"
