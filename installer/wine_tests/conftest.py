"""Wine prefixes, and small setup programs with the real scripts, launchers and runtime.

The product in those is a stand-in of a few lines, which reports how it was started.
"""

import json
import os
import subprocess
import time
from pathlib import Path

import pytest

from installer import runtime
from installer.pack import add_programs, pack

ENTRY = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\NozzleDesigner"
STAND_IN = """
import json, multiprocessing, os, sys, time

def main():
    if sys.argv[1:2] == ["report"]:
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            worker = pool.apply(os.getpid)
        seen = {"arguments": sys.argv[3:], "python": sys.executable, "worker": worker}
        with open(sys.argv[2] + "~", "w") as file:
            json.dump(seen, file)
        os.replace(sys.argv[2] + "~", sys.argv[2])
        while "stay" in sys.argv and os.path.exists(sys.argv[2]):
            time.sleep(0.1)
    return 3 if "fail" in sys.argv else 0

if __name__ == "__main__":
    sys.exit(main())
"""
REGISTRY = """
import json, sys, winreg
root, name, *change = json.loads(sys.stdin.read())
try:
    key = winreg.OpenKey(getattr(winreg, root), name, 0, winreg.KEY_ALL_ACCESS)
except FileNotFoundError:
    sys.exit(print("{}"))
if change:
    winreg.SetValueEx(key, change[0], 0, winreg.REG_EXPAND_SZ, change[1])
values = [winreg.EnumValue(key, n)[:2] for n in range(winreg.QueryInfoKey(key)[1])]
print(json.dumps(dict(values)))
"""


def pytest_addoption(parser):
    parser.addoption("--runtime", type=Path, help="as for installer/build.py")
    parser.addoption("--setup", type=Path, help="a setup program that installer/build.py made")


class Wine:
    def __init__(self, prefix, python=None, patience=180):
        self.drive, self.python, self.patience = prefix / "drive_c", python, patience
        self.environment = {
            **os.environ,
            "LC_ALL": "C.UTF-8",
            "WINEPREFIX": str(prefix),
            "WINEDEBUG": "-all",
            # Or Wine would offer to download Mono and Gecko.
            "WINEDLLOVERRIDES": "mscoree,mshtml=;winemenubuilder.exe=d",
        }

    def run(self, *command, given=b""):
        return subprocess.run(
            ["wine", *command],
            env=self.environment,
            input=given,
            capture_output=True,
            timeout=self.patience,
        )

    def start(self, *command):
        # Under Wine, Python cannot start with a Unix file for a standard stream.
        pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
        return subprocess.Popen(["wine", *command], env=self.environment, **pipes)

    def status(self, *command, last=""):
        """NSIS takes its last switch unquoted, and Wine would quote one that has a space."""
        return self.run(*command, *last.split()).returncode

    def name(self, path):
        return "C:\\" + str(path.relative_to(self.drive)).replace("/", "\\")

    def install(self, setup, folder, *switches):
        return self.status(setup, "/S", *switches, last=f"/D={self.name(folder)}")

    def uninstall(self, folder):
        """As Windows does it: the uninstaller goes on from a copy, and removes itself."""
        program = folder / "Uninstall Nozzle Designer.exe"
        self.status(program, "/S")
        self.until(lambda: not program.exists())
        time.sleep(0.5)

    def registry(self, key=ENTRY, *change, root="HKEY_CURRENT_USER"):
        asked = json.dumps([root, key, *change]).encode()
        return json.loads(self.run(self.python, "-c", REGISTRY, given=asked).stdout)

    def shortcuts(self):
        return sorted(str(path.parent.name) for path in self.drive.rglob("Nozzle Designer.lnk"))

    @staticmethod
    def until(condition):
        deadline = time.monotonic() + 90
        while not condition():
            assert time.monotonic() < deadline
            time.sleep(0.1)


@pytest.fixture(scope="session")
def setups(request, tmp_path_factory):
    """By version. Each has a package that the other lacks, and its own compressor."""
    source = request.config.getoption("--runtime") or pytest.skip("needs --runtime")
    made = {}
    for version in ("1.0", "2.0"):
        work = tmp_path_factory.mktemp("build")
        tree = work / "tree"
        runtime.lay_out(source, tree / "runtime")
        product = tree / "runtime" / runtime.PACKAGES / "designer"
        (product / f"only_{version[0]}").mkdir(parents=True)
        (product / f"only_{version[0]}" / "page.py").touch()
        (product / "__init__.py").touch()
        (product / "__main__.py").write_text(STAND_IN)
        add_programs(tree, work, version)
        made[version] = work / "dist" / f"stand-in-{version}.exe"
        pack(tree, work, version, made[version], fast=version == "1.0")
    return made


@pytest.fixture(scope="session")
def wine(setups, new_wine):
    return new_wine(python=setups["1.0"].parents[1] / "tree" / "runtime" / "python.exe")


@pytest.fixture(scope="session")
def new_wine(request, tmp_path_factory):
    def start(**options):
        wine = Wine(tmp_path_factory.mktemp("wine"), **options)
        quiet = {"env": wine.environment, **dict.fromkeys(("stdout", "stderr"), subprocess.DEVNULL)}
        # A server that stays up spares each command Wine's start, and ends with this prefix alone.
        subprocess.run(["wineserver", "--persistent"], check=True, **quiet)
        request.addfinalizer(lambda: subprocess.run(["wineserver", "--kill"], **quiet))
        subprocess.run(["wine", "winecfg", "-v", "win10"], check=True, **quiet)
        # Wine may link the desktop to the real one.
        for link in filter(Path.is_symlink, wine.drive.glob("users/*/*")):
            link.unlink()
            link.mkdir()
        return wine

    return start
