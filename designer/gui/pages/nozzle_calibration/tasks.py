"""The page's job."""

from designer.calibration.nozzle.calibration import NozzleCalibration
from designer.progress import Monitor
from designer.project.calibration.details import Details
from designer.project.calibration.records import Record, calibrate_nozzle_from, read_throat
from designer.project.readings import Content


def calibrate(
    runs: Content, sweep: Content | None, throat: str | None, details: Details, _monitor: Monitor
) -> Record[NozzleCalibration]:
    return calibrate_nozzle_from(runs, sweep, read_throat(throat), details)
