"""The page's jobs."""

from designer.calibration.nozzle.calibration import NozzleCalibration
from designer.progress import Monitor
from designer.project.calibration.details import Details
from designer.project.calibration.records import Record, calibrate_nozzle_from, read_throat
from designer.project.measurements import record_calibration
from designer.project.model import Project
from designer.project.readings import Content
from designer.project.result import Design


def calibrate(
    runs: Content, sweep: Content | None, throat: str | None, details: Details, _monitor: Monitor
) -> Record[NozzleCalibration]:
    return calibrate_nozzle_from(runs, sweep, read_throat(throat), details)


def put_into_project(
    design: Design, nozzle: str, record: Record[NozzleCalibration], _monitor: Monitor
) -> Project:
    return record_calibration(design, nozzle, record)
