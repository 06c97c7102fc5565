"""Sets up the environment if needed, then builds the Windows installer. Try --help."""

import os
import runpy
import subprocess
import sys
from pathlib import Path

if __name__ == "__main__":
    root = Path(__file__).resolve().parent.parent
    python = runpy.run_path(str(root / "scripts" / "environment.py"))["prepare"]()
    command = [python, "-m", "installer", *sys.argv[1:]]
    sys.exit(subprocess.call(command, env={**os.environ, "PYTHONPATH": str(root)}))
