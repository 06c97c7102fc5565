"""Runs one check: `python -m designer.self_test MODULE:FUNCTION FOLDER FINDING_FILE`."""

import io
import pkgutil
import sys
from pathlib import Path

if __name__ == "__main__":
    if isinstance(sys.stderr, io.TextIOWrapper):
        sys.stderr.reconfigure(encoding="utf-8")
    target, folder, finding = sys.argv[1:]
    Path(finding).write_text(pkgutil.resolve_name(target)(Path(folder)), encoding="utf-8")
