"""The two programs that a user starts. Neither needs a C compiler."""

import io
import zipfile
from importlib.resources import files
from pathlib import Path

from installer.makensis import compile_script

_MAIN = "import sys\nfrom designer.__main__ import main\nsys.exit(main())\n"


def write_window_launcher(tree: Path, work: Path, version: str) -> None:
    compile_script("launcher.nsi", work, version, OUTPUT=tree / "Nozzle Designer.exe")


def write_console_launcher(tree: Path) -> None:
    """The kind that pip makes: a stub, a line that names the interpreter, and a zipped script."""
    script = io.BytesIO()
    with zipfile.ZipFile(script, "w") as archive:
        archive.writestr(zipfile.ZipInfo("__main__.py"), _MAIN)
    stub = files("distlib").joinpath("t64.exe").read_bytes()
    interpreter = b"#!<launcher_dir>\\..\\runtime\\python.exe\n"
    # In a folder of its own, so that PATH gains no python.exe and no DLL.
    (tree / "bin").mkdir()
    (tree / "bin" / "nozzle-designer.exe").write_bytes(stub + interpreter + script.getvalue())
