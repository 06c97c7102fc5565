"""The page's jobs."""

from designer.progress import Monitor
from designer.project.result import Design
from designer.project.rig_uncertainty import RigUncertainty, rig_uncertainty
from designer.project.verification import Verification, verify_run


def plan(design: Design, _monitor: Monitor) -> RigUncertainty:
    return rig_uncertainty(design)


def verify_typed(design: Design, readings: dict[str, str], _monitor: Monitor) -> Verification:
    return verify_run(design, **readings)
