"""Jobs for the runner's tests. A worker imports them by name."""

import os
import sys
import time

from designer.errors import InputError


def process_id(monitor):
    return os.getpid()


def until_cancelled(monitor):
    while not monitor.cancelled():
        monitor.report("half way", 0.5)
        time.sleep(0.01)
    return "best so far"


def deaf(monitor):
    monitor.report("busy", None)
    time.sleep(600)


def refuse(monitor):
    raise InputError("too small", "flow")


def fault(monitor):
    return 1 / 0


def crash(monitor):
    os._exit(3)


def loaded(name, monitor):
    return name in sys.modules
