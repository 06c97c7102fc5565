"""Calibrating nozzles and meters, transferring a calibration, and judging a standard."""
