"""Gives a test prefix what Windows has and Wine 8 lacks. None of it ever goes into the product."""

import subprocess
from pathlib import Path

from installer.binaries import exported_names

SOURCES = Path(__file__).with_name("shims")
# Python's _wmi calls a function that Wine lacks, and Python does without it when it cannot load.
OVERRIDES = "ucrtbase,mscms=n,b;_wmi.pyd=d"
COMPLEX = "cabs carg catan ccos ccosh cexp cimag clog cpow creal csin csinh csqrt ctan ctanh"


def fill_gaps(system: Path, work: Path) -> None:
    """`system` is the prefix's system32. The next process started with OVERRIDES has the shims."""
    # Wine makes up a function that an existing library lacks, and aborts only if it is called.
    for name in ("bcryptprimitives", "icuuc", "mscms"):
        _compile(name, {}, system, work)

    # Wine's own C library stays under another name, and gets every call but the missing ones.
    wines = (system / "ucrtbase.dll").rename(system / "ucrtwine.dll")
    exports = {name: f'"ucrtwine.{name}"' for name in exported_names(wines) - {"_FCbuild"}}
    for name in COMPLEX.split():
        # These come from MinGW's library. On Windows a long double is a double.
        exports |= {name: name, f"{name}f": f"{name}f", f"{name}l": name}
    _compile("ucrtbase", exports, system, work)


def _compile(name: str, exports: dict[str, str], system: Path, work: Path) -> None:
    definition = work / f"{name}.def"
    lines = [f'"{export}" = {target}\n' for export, target in sorted(exports.items())]
    definition.write_text("".join(["EXPORTS\n", *lines]), encoding="ascii")
    gcc = ["x86_64-w64-mingw32-gcc", "-shared", "-static-libgcc", "-O1"]
    sources = [SOURCES / f"{name}.c", definition]
    subprocess.run([*gcc, "-o", system / f"{name}.dll", *sources], check=True)
