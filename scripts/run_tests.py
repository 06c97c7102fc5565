"""Sets up the environment if needed, then runs pytest with these arguments."""

import subprocess
import sys

from environment import ROOT, prepare

if __name__ == "__main__":
    pytest = [prepare(), "-m", "pytest", "-q", "--numprocesses=auto", "--maxprocesses=4"]
    sys.exit(subprocess.call([*pytest, "--dist=loadfile", *sys.argv[1:]], cwd=ROOT))
