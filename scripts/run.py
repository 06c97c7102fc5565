"""Sets up the environment if needed, then runs nozzle-designer with these arguments."""

import signal
import subprocess
import sys

from environment import prepare

if __name__ == "__main__":
    job = subprocess.Popen([prepare(), "-m", "designer", *sys.argv[1:]])
    # Ctrl+C is for the job, which stops in good order.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    sys.exit(job.wait())
